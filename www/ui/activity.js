// What the page is working on: `aria-busy`, the progress bar, and cancelling.

import { CANCELLED } from "../engine/workers.js";
import { fill, html } from "./dom.js";
import { button } from "./widgets.js";

/** @import { Caller } from "../engine/workers.js" */

/** Quick work should not flash a progress bar. */
const QUIET_MILLISECONDS = 250;

export class Activity {
  element = html("div", { class: "activity", hidden: true });
  /** Called when the user asks to take up cancelled work again. */
  onResume = () => {};
  /** Each piece of work, with whether the view is incomplete without it. @type {Map<AbortController, boolean>} */
  #running = new Map();
  #bar = html("progress", { "aria-label": "Progress" });
  #main;
  #timer = 0;
  #wasCancelled = false;
  #holds = 0;

  /** @param {HTMLElement} main */
  constructor(main) {
    this.#main = main;
  }

  /**
   * @template T
   * @param {AbortController} controller
   * @param {(caller: Caller) => Promise<T>} work
   * @param {{ inBackground?: boolean }} [options]
   */
  async track(controller, work, { inBackground = false } = {}) {
    const progress = (/** @type {number} */ fraction) => void (this.#bar.value = fraction);
    this.#running.set(controller, !inBackground);
    this.#wasCancelled = false;
    this.#refresh();
    try {
      return await work({ signal: controller.signal, progress });
    } finally {
      this.#running.delete(controller);
      this.#refresh();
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
    this.#main.setAttribute(
      "aria-busy",
      String(this.#holds > 0 || [...this.#running.values()].includes(true)),
    );
    if (this.#running.size > 0) {
      this.#timer ||= window.setTimeout(() => this.#showProgress(), QUIET_MILLISECONDS);
      return;
    }
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#bar.removeAttribute("value");
    this.#main.classList.remove("slow");
    this.element.hidden = !this.#wasCancelled;
  }

  #showProgress() {
    const action = button("Cancel", () => {
      if (this.#wasCancelled) return this.onResume();
      this.#wasCancelled = true;
      for (const controller of this.#running.keys()) controller.abort(CANCELLED);
      this.#bar.replaceWith(html("span", { role: "status" }, "Cancelled."));
      action.textContent = "Start again";
    });
    fill(this.element, this.#bar, action);
    this.element.hidden = false;
    this.#main.classList.add("slow");
  }
}
