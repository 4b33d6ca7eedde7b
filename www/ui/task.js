// One part of the page's work, of which only the latest request counts.

/** @import { Caller } from "../engine/workers.js" */
/** @import { Activity } from "./activity.js" */

export class Task {
  #activity;
  /** @type {string | undefined} */
  #key;
  #controller = new AbortController();
  /** Whether the latest request succeeded. */
  #done = Promise.resolve(true);

  /** @param {Activity} activity */
  constructor(activity) {
    this.#activity = activity;
  }

  /**
   * Drops the earlier request and starts this one, unless they are the same. A failed or cancelled one is not kept.
   * @param {string} key
   * @param {(caller: Caller) => Promise<unknown>} work
   * @param {(error: unknown) => void} onError not called for work that was dropped or cancelled
   * @param {{ inBackground?: boolean }} [options]
   */
  run(key, work, onError, options) {
    if (key === this.#key && !this.#controller.signal.aborted) return this.#done;
    this.stop();
    const controller = (this.#controller = new AbortController());
    this.#key = key;
    const attempt = async (/** @type {Caller} */ caller) => {
      try {
        await work(caller);
        return true;
      } catch (error) {
        if (!caller.signal.aborted) onError(error);
        controller.abort();
        return false;
      }
    };
    return (this.#done = this.#activity.track(controller, attempt, options));
  }

  stop() {
    this.#controller.abort();
  }
}
