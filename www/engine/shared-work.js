// Long work that goes on while the page is redrawn: a new request for the same thing joins it.

import { CANCELLED } from "./workers.js";

/** @import { Caller } from "./workers.js" */

/** Work that nobody waits for lasts this long, unless other work needs the cores. */
const GRACE_MILLISECONDS = 500;

/** @type {Map<string, SharedWork<never>>} */
const running = new Map();

/** @template T */
class SharedWork {
  #controller = new AbortController();
  /** @type {Set<{ caller: Caller, onStage?: (stage: T) => void }>} */
  #waiting = new Set();
  /** @type {{ fraction?: number, stage?: T }} */
  #latest = {};
  #timer = 0;
  #result;

  /** @param {(caller: Caller, onStage: (stage: T) => void) => Promise<T>} work */
  constructor(work) {
    const progress = (/** @type {number} */ fraction) => {
      this.#latest.fraction = fraction;
      for (const { caller } of this.#waiting) caller.progress?.(fraction);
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
   * @param {Caller} caller
   * @param {(stage: T) => void} [onStage]
   * @returns {Promise<T>}
   */
  join(caller, onStage) {
    const waiter = { caller, onStage };
    return new Promise((resolve, reject) => {
      const leave = () => {
        this.#waiting.delete(waiter);
        reject(caller.signal.reason);
        clearTimeout(this.#timer);
        if (caller.signal.reason === CANCELLED) this.stopIfUnwanted();
        else this.#timer = window.setTimeout(() => this.stopIfUnwanted(), GRACE_MILLISECONDS);
      };
      this.#waiting.add(waiter);
      caller.signal.addEventListener("abort", leave);
      this.#result.then(resolve, reject).finally(() => caller.signal.removeEventListener("abort", leave));
      if (this.#latest.fraction) caller.progress?.(this.#latest.fraction);
      if (this.#latest.stage) onStage?.(this.#latest.stage);
    });
  }
}

/**
 * Joins the work that runs under any of `keys`, or else starts `work` under the first.
 * @template T
 * @param {string[]} keys
 * @param {Caller} caller
 * @param {(caller: Caller, onStage: (stage: T) => void) => Promise<T>} work
 * @param {(stage: T) => void} [onStage]
 * @returns {Promise<T>}
 */
export function joinOrStart(keys, caller, work, onStage) {
  caller.signal.throwIfAborted();
  const all = /** @type {Map<string, SharedWork<T>>} */ (/** @type {unknown} */ (running));
  for (const [key, shared] of all) if (shared.isOver) all.delete(key);
  let shared = keys.map((key) => all.get(key)).find(Boolean);
  if (!shared) {
    for (const other of all.values()) other.stopIfUnwanted();
    all.set(keys[0], (shared = new SharedWork(work)));
  }
  return shared.join(caller, onStage);
}
