// One worker for each core, and the sharing of tasks among them.

import { CoreWorker } from "./workers.js";

/** @import { Caller } from "./workers.js" */

/** A module never gives memory back, so a worker that holds more than this ends once it is idle. */
const MOST_IDLE_BYTES = 50e6;

export const pool = Array.from(
  { length: Math.min(navigator.hardwareConcurrency || 2, 32) },
  () => new CoreWorker(MOST_IDLE_BYTES),
);

/**
 * Hands out tasks to the workers, in order, and reports the progress of them all. A failure stops only the later tasks,
 * so neither the error nor the results before it depend on which worker is quicker.
 * @param {Caller} caller
 * @param {number[]} sizes about how long each task takes, in any unit
 * @param {(worker: CoreWorker, caller: Caller, index: number) => Promise<void>} perform
 * @param {CoreWorker[]} [workers]
 */
export async function shareOut(caller, sizes, perform, workers = pool) {
  const whole = sizes.reduce((total, size) => total + size, 0);
  const queue = sizes.entries();
  let done = 0;
  /** @type {AbortController[]} */
  const started = [];
  /** @type {{ index: number, error: unknown } | undefined} */
  let failure;
  // Safari 16 has no `AbortSignal.any`.
  const abortAll = () => started.forEach((task) => task.abort(caller.signal.reason));
  caller.signal.addEventListener("abort", abortAll);
  const work = async (/** @type {CoreWorker} */ worker) => {
    for (const [index, size] of queue) {
      if (failure) return;
      let reached = 0;
      const progress = (/** @type {number} */ fraction) => {
        done += size * Math.max(fraction - reached, 0);
        reached = Math.max(fraction, reached);
        caller.progress?.(done / (whole || 1));
      };
      const { signal } = (started[index] = new AbortController());
      if (caller.signal.aborted) abortAll();
      await perform(worker, { signal, progress }, index).then(
        () => progress(1),
        (error) => {
          if (!failure || index < failure.index) failure = { index, error };
          started.slice(index).forEach((later) => later.abort());
        },
      );
    }
  };
  await Promise.all(workers.slice(0, sizes.length).map(work));
  caller.signal.removeEventListener("abort", abortAll);
  if (failure) throw failure.error;
}
