// The sentence that says what is selected and how many there are.

import { countBy, sum } from "../engine/counting.js";
import { Refusal, isInfinite } from "../engine/workers.js";
import { fingerprint } from "../state/state.js";
import { fill } from "../ui/dom.js";
import { countLink } from "../ui/links.js";
import { capitalised, grouped, selectionInWords } from "../ui/words.js";
import { Task } from "../ui/task.js";

/** @import { Selection } from "../generated/core/arf_explorer.js" */
/** @import { Store } from "../state/store.js" */
/** @import { Activity } from "../ui/activity.js" */

export class Summary {
  #element;
  #store;
  #task;
  #key = "";
  #isCounting = false;
  /** @type {Promise<bigint>} */
  #total = Promise.resolve(0n);

  /**
   * @param {HTMLElement} element
   * @param {Store} store
   * @param {Activity} activity
   */
  constructor(element, store, activity) {
    this.#element = element;
    this.#store = store;
    this.#task = new Task(activity);
  }

  /**
   * Says what is selected, and drops the count of anything else.
   * @param {Selection} selection
   */
  announce(selection) {
    if (fingerprint(selection) === this.#key) return;
    this.#key = fingerprint(selection);
    this.#task.stop();
    fill(this.#element, capitalised(selectionInWords(selection)));
  }

  /** Lets go of an unfinished count, until the total is next asked for. */
  defer() {
    if (this.#isCounting) this.#task.stop();
  }

  /**
   * Counts the selection, once however many ask, and completes the sentence.
   * @param {Selection} selection
   */
  total(selection) {
    this.#task.run(
      fingerprint(selection),
      async (caller) => {
        this.#isCounting = true;
        const showSoFar = (/** @type {Parameters<typeof sum>[0]} */ rows) =>
          selection.where &&
          fill(this.#element, `At least ${grouped(sum(rows))} ${selectionInWords(selection)}`);
        const total = await (this.#total = countBy(caller, selection, undefined, showSoFar).then(sum));
        this.#isCounting = false;
        const number = total === 0n ? "No" : countLink(this.#store, total, selection);
        fill(this.#element, number, ` ${selectionInWords(selection, total === 1n)}`);
      },
      (error) => {
        const subject = selectionInWords(selection);
        if (isInfinite(error) && !selection.where) fill(this.#element, `Infinitely many ${subject}`);
        if (error instanceof Refusal && error.code === "memory")
          fill(this.#element, `${capitalised(subject)}: not enough memory for the total`);
      },
      { inBackground: true },
    );
    return this.#total;
  }
}
