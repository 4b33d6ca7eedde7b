// What the page is working on: `aria-busy`, the progress bar with Cancel and Start again, and what clicks have asked for.

import { Task, allWork } from "../engine/tasks.js";
import { fill, html } from "./dom.js";
import { afterPress } from "./leaving.js";
import { alertOf, button, ignoreSecondClicks } from "./widgets.js";

/** @import { Caller } from "../engine/workers.js" */
/** @import { State } from "../state/state.js" */
/** @import { Manner, Store } from "../state/store.js" */

/** Quick work should not flash a progress bar. */
/** @typedef {{ inBackground?: boolean, beside?: (error: unknown) => HTMLElement | undefined }} AttemptOptions what to show `beside` its error */

const QUIET_MILLISECONDS = 250;

export class Activity {
  /** Called when the user has started cancelled work again. */
  onResume = () => {};
  #bar = html("progress", { "aria-label": "Progress" });
  #status = html("span", { role: "status" }, "Cancelled.");
  // Text that a press on Cancel has applied starts its work first, so that it is cancelled too.
  #button = button("Cancel", () =>
    this.#bar.isConnected ? afterPress(() => setTimeout(allWork.cancel)) : this.startAgain(),
  );
  element = html("div", { class: "activity", hidden: true }, this.#status, this.#button);
  /** @type {Set<Task<State, unknown>>} */
  #attempts = new Set();
  #main;
  #store;
  #notice;
  #timer = 0;
  #holds = 0;

  /**
   * @param {HTMLElement} main
   * @param {Store} store
   * @param {HTMLElement} notice where the error of an attempt goes
   */
  constructor(main, store, notice) {
    this.#main = main;
    this.#store = store;
    this.#notice = notice;
    ignoreSecondClicks(this.element);
    allWork.onChange = () => this.#refresh();
    allWork.onProgress = (fraction) => void (this.#bar.value = fraction);
  }

  /**
   * Runs what a click asked for, as a task of its own, and shows its error if it fails. A change of a key that it has
   * read from its `state` drops it. The result never rejects.
   * @param {(caller: Caller, state: State) => Promise<unknown>} work
   * @param {AttemptOptions} [options]
   */
  async attempt(work, options) {
    this.#forgetAttempts(true);
    const onError = (/** @type {unknown} */ error) =>
      fill(this.#notice, alertOf(error), options?.beside?.(error));
    const task = new Task(work, { inBackground: options?.inBackground, onError });
    this.#attempts.add(task);
    await task.start(this.#store.state).catch(() => {});
  }

  startAgain() {
    allWork.startAgain();
    this.onResume();
  }

  /**
   * Tells the attempts of a new state.
   * @param {Manner} manner
   */
  follow({ replace }) {
    this.#forgetAttempts(!replace);
    for (const task of this.#attempts) task.update(this.#store.state);
  }

  /** @param {boolean} hasMovedOn the user has done something else, so a cancelled attempt is given up too */
  #forgetAttempts(hasMovedOn) {
    for (const task of this.#attempts) {
      if (task.status === "cancelled" && hasMovedOn) task.stop();
      if (!task.isUnfinished) this.#attempts.delete(task);
    }
  }

  /** Marks the view as incomplete, with no progress bar, until the result is called. A moving camera is no work. */
  hold() {
    this.#holds++;
    this.#refresh();
    return () => {
      this.#holds--;
      this.#refresh();
    };
  }

  #refresh() {
    this.#main.setAttribute("aria-busy", String(this.#holds > 0 || allWork.isBusy()));
    if (allWork.has("running")) {
      this.#timer ||= window.setTimeout(() => this.#show(true), QUIET_MILLISECONDS);
    } else {
      clearTimeout(this.#timer);
      this.#timer = 0;
      this.#bar.removeAttribute("value");
    }
    if (!this.#timer || !this.#bar.isConnected) this.#show(false);
  }

  /** @param {boolean} isSlow */
  #show(isSlow) {
    const sign = isSlow ? this.#bar : this.#status;
    if (!sign.isConnected) this.element.firstChild?.replaceWith(sign);
    this.#button.textContent = isSlow ? "Cancel" : "Start again";
    this.element.hidden = !isSlow && !allWork.has("cancelled");
    this.#main.classList.toggle("slow", isSlow);
  }
}
