// Counts of a selection's members by one or two expressions.

import { inParts } from "./search.js";
import { SharedWork } from "./tasks.js";

/** @import { Selection, TallyCell } from "../generated/core/arf_explorer.js" */
/** @import { Caller } from "./workers.js" */

/**
 * @typedef {object} Tally
 * @property {TallyCell[]} cells ascending by their values, with those that have none last
 * @property {number} total
 * @property {number} done the share of the candidates that it covers
 */

/** @param {TallyCell[]} cells */
export const membersIn = (cells) => cells.reduce((sum, { count }) => sum + count, 0);

/**
 * @param {TallyCell[][]} parts in order, so that the first member with an extreme value is the one named
 * @param {number} done
 * @returns {Tally}
 */
function combine(parts, done) {
  /** @type {Map<string, TallyCell>} */
  const byValues = new Map();
  for (const cell of parts.flat()) {
    const earlier = byValues.get(String(cell.values));
    const [one = cell.extremes, other = one] = [earlier?.extremes, cell.extremes];
    byValues.set(String(cell.values), {
      values: cell.values,
      count: cell.count + (earlier?.count ?? 0),
      extremes: one &&
        other && [other[0][0] < one[0][0] ? other[0] : one[0], other[1][0] > one[1][0] ? other[1] : one[1]],
    });
  }
  /** @type {(cell: TallyCell, axis: number) => number} */
  const place = ({ values }, axis) => values[axis] ?? Number.MAX_VALUE;
  const cells = [...byValues.values()].sort((a, b) => place(a, 0) - place(b, 0) || place(a, 1) - place(b, 1));
  return { cells, total: membersIn(cells), done };
}

/** @type {SharedWork<{ selection: Selection, axes: [string, number][], measure?: string }, Tally>} */
export const tallies = new SharedWork(
  (caller, { selection, axes, measure }, onStage) =>
    inParts(
      caller,
      selection,
      (worker, share, from, to) => worker.call(share, "tallyPart", selection, from, to, axes, measure),
      combine,
      onStage,
    ),
  6,
);

/**
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {[expression: string, width: number][]} axes
 * @param {{ measure?: string, onStage?: (first: Tally) => void }} [options] each cell gets the extremes of `measure`
 */
export const tally = (caller, selection, axes, { measure, onStage } = {}) =>
  tallies.ask(caller, { selection, axes, measure }, onStage);
