// Long work that goes on while the page is redrawn: a new request for the same thing joins it.

import { CANCELLED } from "./lane.js";

/** @import { Job } from "./lane.js" */

/** Work that nobody waits for lasts this long, unless other work needs the cores. */
const GRACE_MILLISECONDS = 500;

/** @type {Map<string, SharedWork<never>>} */
const running = new Map();

/** @template T */
class SharedWork {
  #controller = new AbortController();
  /** @type {Set<{ job: Job, onStage?: (stage: T) => void }>} */
  #waiting = new Set();
  /** @type {{ fraction?: number, stage?: T }} */
  #latest = {};
  #timer = 0;
  #result;

  /** @param {(job: Job, onStage: (stage: T) => void) => Promise<T>} work */
  constructor(work) {
    const progress = (/** @type {number} */ fraction) => {
      this.#latest.fraction = fraction;
      for (const { job } of this.#waiting) job.progress?.(fraction);
    };
    this.#result = work({ signal: this.#controller.signal, progress }, (stage) => {
      this.#latest.stage = stage;
      for (const { onStage } of this.#waiting) onStage?.(stage);
    }).finally(() => this.#controller.abort());
  }

  get isOver() {
    return this.#controller.signal.aborted;
  }

  stopIfUnwanted() {
    // Work that this one has joined in its turn is then given no grace either.
    if (this.#waiting.size === 0) this.#controller.abort(CANCELLED);
  }

  /**
   * @param {Job} job
   * @param {(stage: T) => void} [onStage]
   * @returns {Promise<T>}
   */
  join(job, onStage) {
    const waiter = { job, onStage };
    return new Promise((resolve, reject) => {
      const leave = () => {
        this.#waiting.delete(waiter);
        reject(job.signal.reason);
        clearTimeout(this.#timer);
        if (job.signal.reason === CANCELLED) this.stopIfUnwanted();
        else this.#timer = window.setTimeout(() => this.stopIfUnwanted(), GRACE_MILLISECONDS);
      };
      this.#waiting.add(waiter);
      job.signal.addEventListener("abort", leave);
      this.#result.then(resolve, reject).finally(() => job.signal.removeEventListener("abort", leave));
      if (this.#latest.fraction) job.progress?.(this.#latest.fraction);
      if (this.#latest.stage) onStage?.(this.#latest.stage);
    });
  }
}

/**
 * Joins the work that runs under any of `keys`, or else starts `work` under the first.
 * @template T
 * @param {string[]} keys
 * @param {Job} job
 * @param {(job: Job, onStage: (stage: T) => void) => Promise<T>} work
 * @param {(stage: T) => void} [onStage]
 * @returns {Promise<T>}
 */
export function joinOrStart(keys, job, work, onStage) {
  job.signal.throwIfAborted();
  const all = /** @type {Map<string, SharedWork<T>>} */ (/** @type {unknown} */ (running));
  for (const [key, shared] of all) if (shared.isOver) all.delete(key);
  let shared = keys.map((key) => all.get(key)).find(Boolean);
  if (!shared) {
    for (const other of all.values()) other.stopIfUnwanted();
    all.set(keys[0], (shared = new SharedWork(work)));
  }
  return shared.join(job, onStage);
}
