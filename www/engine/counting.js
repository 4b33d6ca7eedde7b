// Counts on every core. The module splits a count into jobs, and the rows that they return add up.

import { fingerprint } from "../state/state.js";
import { Lane } from "./lane.js";

/** @import { Axis, CountRow, Selection } from "../generated/core/arf_explorer.js" */
/** @import { Job } from "./lane.js" */

const pool = Array.from({ length: Math.min(navigator.hardwareConcurrency || 2, 32) }, () => new Lane());

/** The latest answers, so that changing the scale or going back does not count again. @type {Map<string, CountRow[]>} */
const remembered = new Map();
const MOST_REMEMBERED = 24;

/**
 * @param {string} key
 * @param {CountRow[]} rows
 */
function remember(key, rows) {
  remembered.set(key, rows);
  for (const old of [...remembered.keys()].slice(0, -MOST_REMEMBERED)) remembered.delete(old);
}

/**
 * Spares a count whose total has come to light in another way.
 * @param {Selection} selection
 * @param {bigint} count
 */
export const rememberTotal = (selection, count) =>
  remember(fingerprint(selection, undefined), [{ value: 0, count }]);

/** @param {CountRow[]} rows */
export const sum = (rows) => rows.reduce((total, row) => total + row.count, 0n);

/**
 * The non-zero counts along an axis, ascending.
 * @param {Job} job
 * @param {Selection} selection
 * @param {Axis | undefined} axis with none, only the sum of the rows has a meaning
 * @param {(rows: CountRow[]) => void} [onStage] gets the rows that are final so far
 */
export async function countBy(job, selection, axis, onStage) {
  const known = remembered.get(fingerprint(selection, axis));
  if (known) return known;
  const plan = await pool[0].call(job, "countPlan", selection, axis);
  const counts = new Map(plan.rows.map((row) => [row.value, row.count]));
  const sorted = () =>
    Array.from(counts, ([value, count]) => ({ value, count })).sort((a, b) => a.value - b.value);
  const unfinished = new Set(plan.jobs);
  const queue = plan.jobs.values();
  const firstOpenValue = () => ([...unfinished][0]?.values[0] ?? Infinity) - (axis === "frobenius" ? 1 : 0);
  const work = async (/** @type {Lane} */ lane) => {
    for (const part of queue) {
      const rows = await lane.call({ signal: job.signal }, "countJob", selection, part);
      for (const { value, count } of rows) counts.set(value, (counts.get(value) ?? 0n) + count);
      const before = firstOpenValue();
      unfinished.delete(part);
      job.progress?.(1 - unfinished.size / plan.jobs.length);
      const open = firstOpenValue();
      if (open > before && unfinished.size > 0) onStage?.(sorted().filter((row) => row.value < open));
    }
  };
  await Promise.all(pool.slice(0, plan.jobs.length).map(work));
  const rows = sorted();
  remember(fingerprint(selection, axis), rows);
  remember(fingerprint(selection, undefined), rows);
  return rows;
}
