// The list as a table for LaTeX.

import { listColumns } from "../../engine/expressions.js";
import { workers } from "../../engine/workers.js";
import { adopt, search } from "../../engine/search.js";
import { LIMITS } from "../../generated/limits.js";
import { sorted } from "../../state/columns.js";
import { capitalised, grouped } from "../../ui/words.js";
import { columnName } from "./columns.js";
import { fetchRows } from "./rows.js";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { State } from "../../state/state.js" */

/**
 * @param {Caller} caller
 * @param {State} state
 * @param {bigint} listed the rows on show, which are not all if their search was cancelled
 * @returns {Promise<[string[], string[][]]>} the headings and the rows
 */
export async function listInPrint(caller, state, listed) {
  const [selection, columns] = [sorted(state), await listColumns(caller, state)];
  const survey = await search(caller, selection);
  const [total, { most }] = [Number(survey?.total ?? listed), LIMITS.TABLE_ROWS];
  if (total === 0) throw new Error("The list is empty, so there is no table to save.");
  if (total > most)
    throw new Error(
      `A LaTeX table is limited to ${grouped(most)} rows. Narrow the selection, or download CSV.`,
    );
  await adopt(caller, workers.view, survey);
  const [, conductor] = await workers.view.call(caller, "bounds", state.selection, "conductor");
  const rows = await fetchRows(
    caller,
    { selection, fields: columns.map(({ field }) => field) },
    0n,
    total,
    conductor,
  );
  const headings = columns.map(({ field, invariant, key, text }) =>
    invariant ? capitalised(invariant.title) : (text ?? key ?? capitalised(columnName(String(field)))),
  );
  const numbered = rows.map(({ cells }, index) => [String(index + 1), ...cells]);
  return [["", ...headings], numbered];
}
