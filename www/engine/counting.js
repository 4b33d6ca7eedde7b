// Counts on every core. The module splits a count into jobs, and the rows that they return add up.

import { AXES, isAxis } from "../state/invariants.js";
import { fingerprint } from "../state/state.js";
import { recall, remember } from "./known-counts.js";
import { pool, shareOut } from "./pool.js";
import { needsSearch, search } from "./search.js";
import { joinOrStart } from "./shared-work.js";
import { tally } from "./tally.js";

/** @import { Axis, CountRow, Selection } from "../generated/core/arf_explorer.js" */
/** @import { Caller } from "./workers.js" */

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
 * The non-zero counts along an axis, ascending.
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {string | undefined} axis any invariant. With none, only the sum of the rows has a meaning
 * @param {(rows: CountRow[]) => void} [onStage] gets the rows that are final so far, or the total so far
 * @returns {Promise<CountRow[]>}
 */
export async function countBy(caller, selection, axis, onStage) {
  const known = recall(selection, axis);
  if (known) return known;
  if ((axis !== undefined && !isAxis(axis)) || (selection.where && (await needsSearch(caller, selection))))
    return countBySearch(caller, selection, axis, onStage);
  const keys = (axis ? [axis] : [undefined, ...AXES]).map((along) => fingerprint(selection, along));
  return joinOrStart(keys, caller, (shared, report) => countAnew(shared, selection, axis, report), onStage);
}

/** @type {(...args: Parameters<typeof countBy>) => Promise<CountRow[]>} */
async function countBySearch(caller, selection, axis, onStage) {
  const asRows = (/** @type {{ total: bigint } | undefined} */ found) => [
    { value: 0, count: found?.total ?? 0n },
  ];
  if (!axis) return asRows(await search(caller, selection, (first) => onStage?.(asRows(first))));
  const { cells } = await tally(caller, selection, [[axis, 1]]);
  return cells.flatMap(({ values: [value], count }) =>
    value === undefined ? [] : { value, count: BigInt(count) },
  );
}

/**
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {Axis | undefined} axis
 * @param {(rows: CountRow[]) => void} onStage
 */
async function countAnew(caller, selection, axis, onStage) {
  const plan = await pool[0].call(caller, "countPlan", selection, axis);
  let rows = merged([plan.rows]);
  const unfinished = new Set(plan.jobs);
  const firstOpenValue = () => ([...unfinished][0]?.values[0] ?? Infinity) - (axis === "frobenius" ? 1 : 0);
  const sizes = plan.jobs.map(({ values: [, last] }) => (last + 1) ** 4);
  /** @type {Parameters<typeof shareOut>[2]} */
  const perform = async (worker, share, index) => {
    const found = await worker.call(share, "countJob", selection, plan.jobs[index]);
    rows = merged([rows, found]);
    const before = firstOpenValue();
    unfinished.delete(plan.jobs[index]);
    const open = firstOpenValue();
    if (open > before && unfinished.size > 0) onStage(rows.filter((row) => row.value < open));
  };
  // More workers than shares would only hold the memory of the earlier stages.
  await shareOut(caller, sizes, perform, pool.slice(0, plan.jobs.at(-1)?.share?.[1]));
  remember(selection, axis, rows);
  return rows;
}
