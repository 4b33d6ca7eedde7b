// Counts on every core. The module splits a count into jobs, and the rows that they return add up.

import { AXES } from "../state/keys.js";
import { fingerprint } from "../state/state.js";
import { recall, remember } from "./known-counts.js";
import { Lane } from "./lane.js";
import { joinOrStart } from "./shared-work.js";

/** @import { Axis, CountRow, Selection } from "../generated/core/arf_explorer.js" */
/** @import { Job } from "./lane.js" */

/** A module never gives memory back, so a worker that holds more than this ends once it is idle. */
const MOST_IDLE_BYTES = 50e6;

export const pool = Array.from(
  { length: Math.min(navigator.hardwareConcurrency || 2, 32) },
  () => new Lane(MOST_IDLE_BYTES),
);

/** @param {CountRow[]} rows */
export const sum = (rows) => rows.reduce((total, row) => total + row.count, 0n);

/**
 * Adds up the rows with the same value, and leaves out zeros.
 * @param {Iterable<CountRow[]>} parts
 */
export function merged(parts) {
  /** @type {Map<number, bigint>} */
  const sums = new Map();
  for (const rows of parts)
    for (const { value, count } of rows) if (count > 0n) sums.set(value, (sums.get(value) ?? 0n) + count);
  return Array.from(sums, ([value, count]) => ({ value, count })).sort(
    (one, other) => one.value - other.value,
  );
}

/**
 * Hands out tasks to the lanes, in order, and reports the progress of them all.
 * @param {Job} job
 * @param {number[]} sizes about how long each task takes, in any unit
 * @param {(lane: Lane, job: Job, index: number) => Promise<void>} perform
 * @param {Lane[]} [lanes]
 */
export async function shareOut(job, sizes, perform, lanes = pool) {
  const whole = sizes.reduce((total, size) => total + size, 0);
  const queue = sizes.entries();
  let done = 0;
  // When one task fails, the others stop.
  const failure = new AbortController();
  const signal = AbortSignal.any([job.signal, failure.signal]);
  const work = async (/** @type {Lane} */ lane) => {
    for (const [index, size] of queue) {
      let reached = 0;
      const progress = (/** @type {number} */ fraction) => {
        done += size * Math.max(fraction - reached, 0);
        reached = Math.max(fraction, reached);
        job.progress?.(done / (whole || 1));
      };
      await perform(lane, { signal, progress }, index);
      progress(1);
    }
  };
  await Promise.all(lanes.slice(0, sizes.length).map(work)).finally(() => failure.abort());
}

/**
 * The non-zero counts along an axis, ascending.
 * @param {Job} job
 * @param {Selection} selection
 * @param {Axis | undefined} axis with none, only the sum of the rows has a meaning
 * @param {(rows: CountRow[]) => void} [onStage] gets the rows that are final so far
 */
export async function countBy(job, selection, axis, onStage) {
  const keys = (axis ? [axis] : [undefined, ...AXES]).map((along) => fingerprint(selection, along));
  return (
    recall(selection, axis) ??
    joinOrStart(keys, job, (shared, report) => countAnew(shared, selection, axis, report), onStage)
  );
}

/**
 * @param {Job} job
 * @param {Selection} selection
 * @param {Axis | undefined} axis
 * @param {(rows: CountRow[]) => void} onStage
 */
async function countAnew(job, selection, axis, onStage) {
  const plan = await pool[0].call(job, "countPlan", selection, axis);
  let rows = merged([plan.rows]);
  const unfinished = new Set(plan.jobs);
  const firstOpenValue = () => ([...unfinished][0]?.values[0] ?? Infinity) - (axis === "frobenius" ? 1 : 0);
  const sizes = plan.jobs.map(({ values: [, last] }) => (last + 1) ** 4);
  /** @type {Parameters<typeof shareOut>[2]} */
  const perform = async (lane, share, index) => {
    const found = await lane.call(share, "countJob", selection, plan.jobs[index]);
    rows = merged([rows, found]);
    const before = firstOpenValue();
    unfinished.delete(plan.jobs[index]);
    const open = firstOpenValue();
    if (open > before && unfinished.size > 0) onStage(rows.filter((row) => row.value < open));
  };
  // More workers than shares would only hold the memory of the earlier stages.
  await shareOut(job, sizes, perform, pool.slice(0, plan.jobs.at(-1)?.share?.[1]));
  remember(selection, axis, rows);
  return rows;
}
