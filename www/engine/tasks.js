// How the page runs anything that takes time: which request wins, what Cancel means, and which answers are kept.
//
// A `Task` is one part of the page, such as the view or the inspector. Only its latest run counts.
//
//     const heading = new Task(async (caller, state) => fill(element, await nameOf(caller, state.s)));
//     heading.run(store.state); // on every change of state
//
// The work gets its input through a proxy that notes each key that it reads, before or after an `await`. `run` starts
// anew only if one of those has another value, and otherwise the last run stands, whether it is running, done, failed
// or cancelled. So nobody lists keys. Take just the keys that you need, as `{ ...state }` reads them all, and use
// `untracked` for one whose change should not start the work again.
//
// `SharedWork` is a long computation that several tasks may want, such as a count. It depends on its question alone.
// Asking again joins the computation or gets its kept answer. So when Log scale redraws a plot, the count goes on. If
// the count was cancelled, the plot gets the rows so far and is cancelled in its turn.

import { fingerprint, isSame } from "../state/state.js";
import { Fault } from "./module.js";

/** @import { Caller } from "./workers.js" */

/** Why a signal is aborted when the user cancels, rather than asks for something else. */
export const CANCELLED = new DOMException("Cancelled", "AbortError");

/** @typedef {"running" | "done" | "failed" | "cancelled"} Status */
/** @typedef {Omit<Task<object, unknown>, "start" | "update">} AnyTask */

/**
 * One question of some shared work, with the callers that have asked it and how far it has got.
 * @template Answer
 * @typedef {object} Computation
 * @property {Task<object, Answer>} task
 * @property {{ caller: Caller, onStage?: (soFar: Answer) => void }[]} askers
 * @property {number} [fraction]
 * @property {Answer} [soFar]
 */

/** @type {Set<AnyTask>} */
const unfinishedTasks = new Set();
/** @type {Map<string, { task: AnyTask, askers: { caller: Caller }[] }>} */
const computations = new Map();

/** All the work of the page. */
export const allWork = {
  onChange: () => {},
  /** @type {(fraction: number) => void} */
  onProgress: () => {},
  /** @param {Status} status */
  has: (status) => [...unfinishedTasks].some((task) => task.status === status),
  /** Whether the page is incomplete until some task ends. */
  isBusy: () => [...unfinishedTasks].some((task) => task.status === "running" && !task.inBackground),
  cancel() {
    for (const { task } of computations.values()) task.cancel();
    for (const task of unfinishedTasks) task.cancel();
  },
  startAgain() {
    dropUnwanted(true);
    for (const task of [...unfinishedTasks]) task.startAgain();
  },
};

/**
 * Ends the computations that nobody waits for. That is put off until others need the cores or the page is complete,
 * since a task that starts anew often asks the same again.
 * @param {boolean} evenCancelled
 * @returns {void}
 */
function dropUnwanted(evenCancelled) {
  for (const [key, { task, askers }] of computations) {
    const isWanted = askers.some(({ caller }) => !caller.signal.aborted);
    if (task.status === "running" ? isWanted : task.status === "cancelled" && !evenCancelled) continue;
    computations.delete(key);
    task.stop();
    // It may have been the last to wait for another.
    return dropUnwanted(evenCancelled);
  }
}

const UNTRACKED = Symbol();

/**
 * A task's input as plain data, which the task does not come to depend on.
 * @template {object} Input
 * @param {Input} input
 * @returns {Input}
 */
export const untracked = (input) => /** @type {{ [UNTRACKED]?: Input }} */ (input)[UNTRACKED] ?? input;

/**
 * @template {object} Input
 * @template Result
 */
export class Task {
  inBackground;
  /** @type {{ status: Status, input: Input, read: Map<keyof Input, unknown>, controller: AbortController, result?: Promise<Result>, mayPass?: boolean } | undefined} */
  #run;
  #work;
  #onError;
  #onCancel;
  #isQuiet;

  /**
   * @param {(caller: Caller, input: Input) => Promise<Result>} work Its signal is aborted when the run is cancelled or
   * ceases to stand, even after it is done.
   * @param {object} [options]
   * @param {(error: unknown, input: Input) => void} [options.onError] not called for a run that was dropped or cancelled
   * @param {() => void} [options.onCancel]
   * @param {boolean} [options.inBackground] the page is complete without it
   * @param {boolean} [options.isQuiet] it is no work to the user, so it shows no progress and cannot be cancelled
   */
  constructor(work, { onError, onCancel, inBackground = false, isQuiet = false } = {}) {
    this.#work = work;
    this.#onError = onError;
    this.#onCancel = onCancel;
    this.#isQuiet = isQuiet;
    this.inBackground = inBackground;
  }

  /** That of the run that stands, if one does. */
  get status() {
    return this.#run?.status;
  }

  get isUnfinished() {
    return this.status === "running" || this.status === "cancelled";
  }

  /**
   * Starts the work, unless the last run stands for this input too. The result need not be awaited. It rejects as soon
   * as the run fails, is cancelled or is dropped.
   * @param {Input} input
   */
  run(input) {
    const result = this.#follow(input) && !this.#run?.mayPass && this.#run?.result;
    return result || this.#start(input, false);
  }

  /**
   * Starts the work whatever it has read, as for a click. It takes up any cancelled computation that it needs.
   * @param {Input} input
   */
  start(input) {
    return this.#start(input, true);
  }

  /**
   * Drops the last run unless it stands for this input too, and starts nothing.
   * @param {Input} input
   */
  update(input) {
    if (!this.#follow(input)) this.stop();
  }

  stop() {
    const run = this.#run;
    this.#run = undefined;
    run?.controller.abort();
    this.#report();
  }

  cancel() {
    const run = this.#run;
    if (run?.status !== "running") return;
    run.status = "cancelled";
    run.controller.abort(CANCELLED);
    this.#onCancel?.();
    this.#report();
  }

  startAgain() {
    if (this.#run?.status === "cancelled") this.start(this.#run.input);
  }

  /**
   * Whether the last run stands for an input. If so, it reads any further keys from that one.
   * @param {Input} input
   */
  #follow(input) {
    const run = this.#run;
    if (!run || [...run.read].some(([key, value]) => !isSame(value, input[key]))) return false;
    run.input = input;
    return true;
  }

  /**
   * @param {Input} input
   * @param {boolean} resumes
   */
  #start(input, resumes) {
    const [last, controller] = [this.#run, new AbortController()];
    this.#run = { status: "running", input, read: new Map(), controller };
    const [run, { signal }] = [this.#run, controller];
    last?.controller.abort();
    this.#report();
    const tracked = new Proxy(/** @type {Input} */ ({ ...untracked(input) }), {
      get(_, name) {
        if (name === UNTRACKED) return untracked(run.input);
        const key = /** @type {keyof Input} */ (name);
        if (run.status === "running" && !run.read.has(key)) run.read.set(key, run.input[key]);
        return run.read.has(key) ? run.read.get(key) : run.input[key];
      },
    });
    const perform = async () => {
      try {
        const result = await this.#work({ signal, progress: allWork.onProgress, resumes }, tracked);
        if (!signal.aborted) run.status = "done";
        return result;
      } catch (error) {
        if (error === CANCELLED && !signal.aborted) this.cancel();
        if (!signal.aborted) {
          this.#onError?.(error, tracked);
          [run.status, run.mayPass] = ["failed", error instanceof Fault];
        }
        throw error;
      } finally {
        this.#report();
      }
    };
    run.result = unlessAborted(signal, perform());
    run.result.catch(() => {});
    return run.result;
  }

  #report() {
    if (this.#isQuiet) return;
    if (this.isUnfinished) unfinishedTasks.add(this);
    else unfinishedTasks.delete(this);
    if (!allWork.isBusy()) dropUnwanted(!allWork.has("cancelled"));
    allWork.onChange();
  }
}

/**
 * @template T
 * @param {AbortSignal} signal
 * @param {Promise<T>} promise
 * @returns {Promise<T>}
 */
const unlessAborted = (signal, promise) =>
  new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    if (signal.aborted) reject(signal.reason);
    promise.then(resolve, reject);
  });

/**
 * @template Question plain data
 * @template Answer
 */
export class SharedWork {
  static #made = 0;
  /** Tells its questions from the same ones of other work. */
  #id = SharedWork.#made++;
  /** The oldest comes first. @type {Map<string, { question: Question, answer: Answer }>} */
  #kept = new Map();
  #work;
  #mostKept;

  /**
   * @param {(caller: Caller, question: Question, onStage: (soFar: Answer) => void) => Promise<Answer>} work
   * @param {number} mostKept how many answers
   */
  constructor(work, mostKept) {
    this.#work = work;
    this.#mostKept = mostKept;
  }

  /** The latest answers, for a caller that can derive its own from another. */
  get kept() {
    return [...this.#kept.values()];
  }

  /**
   * Whether a question is answered, being answered or cancelled.
   * @param {Question} question
   */
  has(question) {
    const key = fingerprint(this.#id, question);
    return this.#kept.has(key) || Boolean(computations.get(key)?.task.isUnfinished);
  }

  /**
   * Keeps an answer, which may have come to light in another way.
   * @param {Question} question
   * @param {Answer} answer
   */
  keep(question, answer) {
    const key = fingerprint(this.#id, question);
    this.#kept.delete(key);
    this.#kept.set(key, { question, answer });
    for (const old of [...this.#kept.keys()].slice(0, -this.#mostKept)) this.#kept.delete(old);
    return answer;
  }

  /**
   * @param {Caller} caller
   * @param {Question} question
   * @param {(soFar: Answer) => void} [onStage] gets the latest partial answer at once, and then each further one
   * @returns {Promise<Answer>}
   */
  async ask(caller, question, onStage) {
    caller.signal.throwIfAborted();
    const key = fingerprint(this.#id, question);
    const known = this.#kept.get(key);
    if (known) return this.keep(question, known.answer);
    const { status } = computations.get(key)?.task ?? {};
    if (status !== "running" && (status !== "cancelled" || caller.resumes)) {
      dropUnwanted(false);
      computations.set(key, this.#computationOf(question));
    }
    const { task, askers, fraction, soFar } = /** @type {Computation<Answer>} */ (computations.get(key));
    askers.push({ caller, onStage });
    if (fraction) caller.progress?.(fraction);
    if (soFar) onStage?.(soFar);
    return unlessAborted(caller.signal, task.run({}));
  }

  /** @param {Question} question */
  #computationOf(question) {
    const waiting = () => computation.askers.filter(({ caller }) => !caller.signal.aborted);
    const progress = (/** @type {number} */ fraction) => {
      computation.fraction = fraction;
      for (const { caller } of waiting()) caller.progress?.(fraction);
    };
    const report = (/** @type {Answer} */ soFar) => {
      computation.soFar = soFar;
      for (const { onStage } of waiting()) onStage?.(soFar);
    };
    const work = async (/** @type {Caller} */ { signal }) =>
      this.keep(question, await this.#work({ signal, progress, resumes: true }, question, report));
    /** @type {Computation<Answer>} */
    const computation = { task: new Task(work, { isQuiet: true }), askers: [] };
    return computation;
  }
}
