// Counts on every core. The module splits a count into jobs, and the rows that they return add up.

import { AXES, isAxis } from "../state/invariants.js";
import { isSameSelection } from "../state/state.js";
import { pool, shareOut } from "./pool.js";
import { needsSearch, search, surveys } from "./search.js";
import { tallies, tally } from "./tally.js";
import { SharedWork } from "./tasks.js";

/** @import { Axis, CountRow, Selection } from "../generated/core/arf_explorer.js" */
/** @import { Caller } from "./workers.js" */

/** @typedef {{ selection: Selection, axis?: Axis }} Question */

const counts = new SharedWork(countAnew, 24);

/**
 * Spares a count whose rows have come to light in another way.
 * @type {(selection: Selection, axis: Axis | undefined, rows: CountRow[]) => unknown}
 */
export const remember = (selection, axis, rows) => counts.keep({ selection, axis }, rows);

/** @type {(selection: Selection, count: bigint) => unknown} */
export const rememberTotal = (selection, count) => remember(selection, undefined, [{ value: 0, count }]);

/**
 * The rows of an earlier count of this selection, or of one with a longer range of the axis that it was along.
 * @param {Selection} selection
 * @param {string | undefined} wanted with none, any axis will do, and so will the total of a search
 */
function recall(selection, wanted) {
  for (const { question, answer } of wanted ? [] : [...surveys.kept, ...tallies.kept])
    if (isSameSelection(selection, question.selection)) return [{ value: 0, count: BigInt(answer.total) }];
  for (const { question, answer: rows } of counts.kept) {
    const { selection: other, axis } = question;
    if (wanted && wanted !== axis) continue;
    if (isSameSelection(selection, other)) return rows;
    if (!axis || !isSameSelection({ ...selection, [axis]: other[axis] }, other)) continue;
    const [low = NaN, high = low] = [selection[axis]].flat();
    const [least = NaN, greatest = least] = [other[axis]].flat();
    if (least <= low && high <= greatest) return rows.filter(({ value }) => low <= value && value <= high);
  }
  return undefined;
}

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
  const along = axis ?? AXES.find((axis) => counts.has({ selection, axis }));
  return counts.ask(caller, { selection, axis: along }, onStage);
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
 * @param {Question} question
 * @param {(rows: CountRow[]) => void} onStage
 */
async function countAnew(caller, { selection, axis }, onStage) {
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
  return rows;
}
