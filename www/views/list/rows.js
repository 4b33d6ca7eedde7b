// Rows of the list, in as many calls as their length needs.

import { workers } from "../../engine/workers.js";
import { LIMITS } from "../../generated/limits.js";
import { asGaps, inPrint } from "../../ui/typeset.js";

/** @import { Field, Row, Selection } from "../../generated/core/arf_explorer.js" */
/** @import { Caller } from "../../engine/workers.js" */

/**
 * @param {Caller} caller
 * @param {{ selection: Selection, fields: Field[] }} subject
 * @param {bigint} first
 * @param {number} count
 * @param {number} conductor the largest that a member may have
 */
export async function fetchRows(caller, { selection, fields }, first, count, conductor) {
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
