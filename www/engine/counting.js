// Counts of a selection, which earlier answers often settle.

import { AXES, isAxis } from "../state/invariants.js";
import { isSameSelection } from "../state/state.js";
import { answers } from "./answers.js";
import { needsSearch, search } from "./search.js";

/** @import { CountRow, Selection } from "../generated/core/arf_explorer.js" */
/** @import { Caller } from "./workers.js" */

/** @param {CountRow[]} rows */
export const sum = (rows) => rows.reduce((total, row) => total + row.count, 0n);

/** @type {(count: bigint) => CountRow[]} */
const asRows = (count) => [{ value: 0, count }];

/** @type {(selection: Selection, axis?: string) => Parameters<typeof answers.counts.has>[0]} */
const countOf = (selection, axis) => ({ selection, question: { count: axis ? [axis] : [] } });

/**
 * Spares a count whose total has come to light in another way.
 * @type {(selection: Selection, total: bigint) => unknown}
 */
export const rememberTotal = (selection, total) =>
  answers.counts.keep(countOf(selection), { total, done: 1, rows: asRows(total), series: [], cells: [] });

/**
 * The rows of an earlier answer for this selection, or for one with a longer range of the axis that it was along.
 * @param {Selection} selection
 * @param {string | undefined} wanted with none, the total of any answer will do
 */
function recall(selection, wanted) {
  for (const { question: asked, answer } of Object.values(answers).flatMap(({ kept }) => kept)) {
    const { selection: other, question } = asked;
    const axis = question !== "index" && "count" in question ? question.count.at(-1) : undefined;
    if (wanted && wanted !== axis) continue;
    if (isSameSelection(selection, other)) return wanted ? answer.rows : asRows(answer.total);
    if (!axis || !isAxis(axis) || !isSameSelection({ ...selection, [axis]: other[axis] }, other)) continue;
    const [low = NaN, high = low] = [selection[axis]].flat();
    const [least = NaN, greatest = least] = [other[axis]].flat();
    if (least <= low && high <= greatest)
      return answer.rows.filter(({ value }) => low <= value && value <= high);
  }
  return undefined;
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
  const along = axis ?? AXES.find((axis) => answers.counts.has(countOf(selection, axis)));
  // The list and the diagrams need the index too, so one scan serves them all.
  if (!axis && selection.where && (await needsSearch(caller, selection)))
    return asRows((await search(caller, selection, ({ total }) => onStage?.(asRows(total))))?.total ?? 0n);
  return (await answers.counts.ask(caller, countOf(selection, along), ({ rows }) => onStage?.(rows))).rows;
}

/**
 * The counts by genus, of all and in a series for each conductor or number of children that occurs.
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {"conductor" | "children"} key
 */
export async function countSeries(caller, selection, key) {
  const { rows, series } = await answers.tables.ask(caller, {
    selection,
    question: { count: [key, "genus"] },
  });
  return { all: rows, byKey: new Map(series) };
}
