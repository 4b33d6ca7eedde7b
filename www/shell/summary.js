// The sentence that says what is selected and how many there are.

import { countBy, sum } from "../engine/counting.js";
import { Task } from "../engine/tasks.js";
import { Refusal, isInfinite } from "../engine/workers.js";
import { fill, html } from "../ui/dom.js";
import { countLink } from "../ui/links.js";
import { capitalised, grouped, selectionInWords } from "../ui/words.js";
import { whyEmpty } from "./conflict.js";

/** @import { Caller } from "../engine/workers.js" */
/** @import { Selection } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */

export class Summary {
  /** Says why the selection is empty, if it is. */
  conflict = html("p", { class: "advice", role: "status" });
  /** Completes the sentence. @type {Task<State, void>} */
  counting = new Task((caller, { selection }) => this.#count(caller, selection), {
    inBackground: true,
    onError: (error, { selection }) => {
      const subject = selectionInWords(selection);
      if (isInfinite(error) && !selection.where) fill(this.#element, `Infinitely many ${subject}`);
      if (error instanceof Refusal && error.code === "memory")
        fill(this.#element, `${capitalised(subject)}: not enough memory for the total`);
    },
  });
  /** @type {Task<State, void>} */
  #naming = new Task(async (_, { selection }) => {
    this.counting.stop();
    fill(this.#element, capitalised(selectionInWords(selection)));
    fill(this.conflict);
  });
  #element;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
  }

  /**
   * Says what is selected, and takes back what was said of anything else.
   * @param {State} state
   */
  announce(state) {
    this.#naming.run(state);
  }

  /**
   * @param {Caller} caller
   * @param {Selection} selection
   */
  async #count(caller, selection) {
    const showSoFar = (/** @type {Parameters<typeof sum>[0]} */ rows) =>
      selection.where && fill(this.#element, `At least ${grouped(sum(rows))} ${selectionInWords(selection)}`);
    const total = sum(await countBy(caller, selection, undefined, showSoFar));
    caller.signal.throwIfAborted();
    const number = total === 0n ? "No" : countLink(total, selection);
    fill(this.#element, number, ` ${selectionInWords(selection, total === 1n)}`);
    if (total === 0n) fill(this.conflict, await whyEmpty(caller, selection));
  }
}
