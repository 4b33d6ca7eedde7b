// Counts of a selection's members by one or two expressions.

import { answers } from "./answers.js";

/** @import { Merged, Selection, TallyCell } from "../generated/core/arf_explorer.js" */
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
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {[expression: string, width: number][]} axes
 * @param {{ measure?: string, onStage?: (first: Tally) => void }} [options] each cell gets the extremes of `measure`
 */
export async function tally(caller, selection, axes, { measure, onStage } = {}) {
  /** @type {(merged: Merged) => Tally} */
  const asTally = ({ cells, total, done }) => ({ cells, total: Number(total), done });
  const asked = { selection, question: { statistic: { by: axes, measure } } };
  return asTally(await answers.statistics.ask(caller, asked, (soFar) => onStage?.(asTally(soFar))));
}
