// The columns of the list and of its downloads.

import { invariantKeyed, invariantNamed } from "./invariants.js";

/** @import { ExpressionTexts, Field, Invariant, Selection } from "../generated/core/arf_explorer.js" */
/** @import { State } from "./state.js" */

/**
 * @typedef {object} ListColumn
 * @property {Field} field
 * @property {Invariant} [invariant]
 * @property {string} [key] of an invariant or an expression, and the same however that is spelt
 * @property {string} [text] of an expression, as it was typed
 * @property {string[]} [orders] that ascend and descend by it
 * @property {"ascending" | "descending"} [way] in which the list is sorted by it
 */

/**
 * The selection in the list's order.
 * @param {Pick<State, "selection" | "sort">} state
 * @returns {Selection}
 */
export const sorted = ({ selection, sort }) => (sort ? { ...selection, sort } : selection);

/**
 * The chosen columns, and then each expression that is not among them.
 * @param {State["columns"]} columns
 * @param {(ExpressionTexts & Pick<ListColumn, "text" | "way">)[]} expressions
 */
export function columnsOf(columns, expressions) {
  /** @type {ListColumn[]} */
  const all = columns.map((column) => {
    const invariant = invariantKeyed(column);
    const key = invariant?.name;
    // The module has its own column for this one, whose heading in files is released.
    const field = !key || key === "saturated" ? column : /** @type {[string]} */ ([key]);
    return { field, invariant, key, orders: key ? [key, `-${key}`] : undefined };
  });
  for (const { key, orders, text, way } of expressions) {
    const [same, invariant] = [all.find((column) => column.key === key), invariantNamed(key)];
    if (same) same.way = way;
    else all.push({ field: [invariant?.name ?? text ?? key], invariant, key, orders, text, way });
  }
  return all;
}

/**
 * The sort order after a click on a column: ascending, descending, and none.
 * @param {ListColumn} column
 */
export const nextOrder = ({ orders, way }) => (way === "descending" ? undefined : orders?.[way ? 1 : 0]);
