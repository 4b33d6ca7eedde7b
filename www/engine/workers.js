// One worker and the calls waiting for it.

import { LIMITS } from "../generated/limits.js";
import { Fault, OPENING, buildFor, fitsOpening, load } from "./module.js";
import { withRows } from "./tables.js";

/** @import { Refusal as Thrown } from "../generated/core/arf_explorer.js" */

/** @typedef {typeof import("../generated/core/arf_explorer.js")} Core */

/**
 * @typedef {object} Caller
 * @property {AbortSignal} signal
 * @property {(fraction: number) => void} [progress]
 * @property {boolean} [resumes] shared work that was cancelled starts again for this caller
 */

/**
 * @typedef {object} Call
 * @property {{ name: string, args: unknown[] }} message
 * @property {WebAssembly.Module} module one that has the function
 * @property {Parameters<Core["adoptIndex"]>} [index] what the worker must have adopted
 * @property {Caller} caller
 * @property {(result: never) => void} resolve
 * @property {(error: unknown) => void} reject
 * @property {boolean} [isRetry]
 */

/** A refusal from the module. Its message is for the user, and the page acts on `code` and `limit`. */
export class Refusal extends Error {
  /** @param {Thrown} error */
  constructor({ message, code, limit, ...details }) {
    super(message);
    this.code = code;
    this.limit = limit;
    /**
     * Where an expression has its mistake, or that a selection for which no end was found may have one.
     * @type {Pick<Thrown, "expression" | "position" | "suggestion"> & { mayEnd?: boolean }}
     */
    this.details = details;
  }
}

/** @param {unknown} error */
export const isInfinite = (error) => error instanceof Refusal && error.code === "infinite";

/**
 * The name of the limit that the module or the page itself has refused by.
 * @param {unknown} error
 */
export const limitOf = (error) =>
  error instanceof Refusal
    ? error.limit
    : Object.entries(LIMITS).find(
        ([, { refusal }]) => error instanceof Error && error.message === refusal,
      )?.[0];

/**
 * A handler for a refusal of a diagram's size, where the caller knows better what to try than the module does.
 * @param {string} advice
 * @returns {(error: unknown) => never}
 */
export const withAdvice = (advice) => (error) => {
  if (!(error instanceof Refusal && error.limit?.startsWith("DIAGRAM"))) throw error;
  const { most } = LIMITS[/** @type {"DIAGRAM_NODES"} */ (error.limit)];
  const what = error.limit === "DIAGRAM_NODES" ? "nodes" : "for the sum of the nodes’ conductors";
  throw new Error(`That would pass the limit of ${most.toLocaleString("en")} ${what}. ${advice}`, {
    cause: error,
  });
};

/** For calls that are never aborted, as that would cost the worker what it has counted. @type {Caller} */
export const LASTING = { signal: new AbortController().signal };

/** Fires "death" when a worker stops by itself. */
export const workerEvents = new EventTarget();

/** An abandoned call may finish within this time, which is cheaper than starting another worker. */
const GRACE_MILLISECONDS = 60;
/** A worker with no call for this long is idle. */
const IDLE_MILLISECONDS = 3000;

export class CoreWorker {
  /** For the calls to come. @type {Call["index"]} */
  #index;
  /** The bytes of the index that the worker has been sent. @type {unknown} */
  #adopted;
  /** What the worker runs. @type {WebAssembly.Module | undefined} */
  #module;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Call[]} */
  #waiting = [];
  /** @type {Call | undefined} */
  #running;
  #mostIdleBytes;
  #idleTimer = 0;

  /** @param {number} [mostIdleBytes] An idle worker whose module holds more memory is ended, to free it. */
  constructor(mostIdleBytes = Infinity) {
    this.#mostIdleBytes = mostIdleBytes;
  }

  /**
   * Spares the calls that follow a scan that other workers have done. The index goes with the first call that needs it,
   * and so reaches a worker that has taken the place of another.
   * @param {{ index?: Uint8Array, selection: { stage?: number } } | undefined} found
   */
  adopt(found) {
    if (found?.index) this.#index = [found.index, found.selection.stage ?? 0];
  }

  /**
   * Calls a function of the module. Aborting stops it even in the middle, by ending the worker.
   * @template {keyof Core} Name
   * @param {Caller} caller
   * @param {Name} name
   * @param {Parameters<Core[Name]>} args
   * @returns {Promise<ReturnType<Core[Name]>>}
   */
  async call(caller, name, ...args) {
    // After the first time, an idle worker has the call before this returns.
    const build = buildFor({ name, args });
    const module = build.module ?? (await load(build));
    const coming = withRows(args);
    const message = { name, args: coming ? await coming : args };
    caller.signal.throwIfAborted();
    let abandon = () => {};
    try {
      const result = await new Promise((resolve, reject) => {
        const call = { message, module, index: this.#index, caller, resolve, reject };
        abandon = () => {
          reject(caller.signal.reason);
          setTimeout(() => this.#running === call && this.#restart(), GRACE_MILLISECONDS);
        };
        caller.signal.addEventListener("abort", abandon);
        this.#waiting.push(call);
        this.#next();
      });
      caller.signal.throwIfAborted();
      return result;
    } finally {
      caller.signal.removeEventListener("abort", abandon);
    }
  }

  #next() {
    if (this.#running) return;
    this.#waiting = this.#waiting.filter((call) => !call.caller.signal.aborted);
    this.#running = this.#waiting.shift();
    if (!this.#running) return;
    clearTimeout(this.#idleTimer);
    const { message, module, index } = this.#running;
    if (this.#module === OPENING.module && (index || !fitsOpening(message))) this.#stop();
    const isNew = index?.[0] !== this.#adopted;
    this.#adopted = index?.[0];
    (this.#worker ??= this.#start(module)).postMessage({ ...message, index: isNew && index });
  }

  #stop() {
    this.#worker?.terminate();
    this.#worker = this.#adopted = undefined;
  }

  #restart() {
    this.#stop();
    this.#running = undefined;
    this.#next();
  }

  /** @param {WebAssembly.Module} module */
  #start(module) {
    this.#module = module;
    const worker = new Worker(new URL("./worker-script.js", import.meta.url), { type: "module" });
    const lock = `arf-explorer-${Math.random()}`;
    const died = () => {
      if (this.#worker !== worker) return;
      const call = this.#running;
      if (call?.isRetry) {
        call.reject(
          new Fault(
            "The worker that does the computing stopped twice on this, or could not be loaded. Try again, or ask for less.",
          ),
        );
      } else {
        if (call) this.#waiting.unshift(Object.assign(call, { isRetry: true }));
        workerEvents.dispatchEvent(new Event("death"));
      }
      this.#restart();
    };
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      died();
    });
    worker.addEventListener("message", ({ data }) => {
      const call = this.#running;
      if (data.isLocked) return void navigator.locks.request(lock, died);
      if (this.#worker !== worker || !call) return;
      if ("progress" in data) return call.caller.signal.aborted || call.caller.progress?.(data.progress);
      if (data.error) call.reject(new Refusal(data.error));
      else call.resolve(/** @type {never} */ (data.result));
      if (data.error?.code === "memory") return this.#restart();
      if (data.memoryBytes > this.#mostIdleBytes)
        this.#idleTimer = window.setTimeout(() => this.#restart(), IDLE_MILLISECONDS);
      this.#running = undefined;
      this.#next();
    });
    worker.postMessage({ module, lock });
    return worker;
  }
}

/** Each kind of work has its own worker, so that a long call in one never holds up another. */
export const workers = {
  view: new CoreWorker(),
  inspector: new CoreWorker(),
  download: new CoreWorker(),
  /** Looks for a selection to offer in place of one that is empty or endless. */
  advice: new CoreWorker(),
  /** Takes only calls that answer at once, as for a tooltip or the check of typed text. */
  quick: new CoreWorker(),
};
