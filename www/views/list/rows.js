// The rows of the list: how far they go, and fetching them for the page or for a LaTeX table.

import { countBy, indexOf, sum } from "../../engine/answers.js";
import { listColumns } from "../../engine/expressions.js";
import { workers } from "../../engine/workers.js";
import { LIMITS } from "../../generated/limits.js";
import { sorted } from "../../state/columns.js";
import { withSmallMultiplicity } from "../../state/selection.js";
import { advice } from "../../ui/dom.js";
import { asGaps, inPrint } from "../../ui/typeset.js";
import { capitalised, grouped } from "../../ui/words.js";
import { columnName } from "./columns.js";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { Row, Selection } from "../../generated/core/arf_explorer.js" */
/** @import { ListColumn } from "../../state/columns.js" */
/** @import { State } from "../../state/state.js" */

/**
 * The part that can be listed, if that is not the whole. The list starts with it, so its rows keep their numbers.
 * @param {Caller} caller
 * @param {Selection} selection
 */
export async function partInReach(caller, selection) {
  if (!(await workers.view.call(caller, "onlyAxis", selection))) return undefined;
  const part = withSmallMultiplicity(selection, LIMITS.FAMILY_MULTIPLICITY.most);
  return { selection: part, total: sum(await countBy(caller, part, undefined)) };
}

/** @param {bigint} rows */
export const reachNote = (rows) =>
  advice(
    `Past genus ${grouped(LIMITS.WIDE_GENUS.most)} the list ends after multiplicity ${LIMITS.FAMILY_MULTIPLICITY.most}. It has the first ${grouped(rows)} of the total above, and Last, Random and Download keep to those.`,
  );

/**
 * @param {Caller} caller
 * @param {{ selection: Selection, columns: ListColumn[], conductor: number }} list with the largest conductor that a member may have
 * @param {bigint} first
 * @param {number} count
 */
export async function fetchRows(caller, { selection, columns, conductor }, first, count) {
  const fields = columns.map(({ field }) => field);
  // Every entry but the last is at least 2.
  const perCall = Math.floor(LIMITS.LIST_ENTRIES.most / (conductor / 2 + 1));
  /** @type {Row[]} */
  const rows = [];
  for (let done = 0; done < count && rows.length === done; done += perCall) {
    const wanted = Math.min(perCall, count - done);
    rows.push(
      ...(await workers.view.call(caller, "listRows", selection, first + BigInt(done), wanted, fields)),
    );
  }
  /** @type {(cell: string, column: number) => string} */
  const printed = (cell, column) => inPrint(fields[column] === "gaps" ? asGaps(cell) : cell);
  return rows.map((row) => ({ ...row, cells: row.cells.map(printed) }));
}

/**
 * @param {Caller} caller
 * @param {State} state
 * @param {bigint} listed the rows on show, which are not all if their search was cancelled
 * @returns {Promise<[string[], string[][]]>} the headings and the rows
 */
export async function listInPrint(caller, state, listed) {
  const [selection, columns] = [sorted(state), await listColumns(caller, state)];
  const index = await indexOf(caller, selection);
  const [total, { most }] = [Number(index?.total ?? listed), LIMITS.TABLE_ROWS];
  if (total === 0) throw new Error("The list is empty, so there is no table to save.");
  if (total > most)
    throw new Error(
      `A LaTeX table is limited to ${grouped(most)} rows. Narrow the selection, or download CSV.`,
    );
  workers.view.adopt(index);
  const [, conductor] = await workers.view.call(caller, "bounds", state.selection, "conductor");
  const rows = await fetchRows(caller, { selection, columns, conductor }, 0n, total);
  const headings = columns.map(({ field, invariant, key, text }) =>
    invariant ? capitalised(invariant.title) : (text ?? key ?? capitalised(columnName(String(field)))),
  );
  const numbered = rows.map(({ cells }, index) => [String(index + 1), ...cells]);
  return [["", ...headings], numbered];
}
