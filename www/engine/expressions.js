// Only the module reads expressions. The page asks it once for each text.

import { columnsOf } from "../state/columns.js";
import { CHECKED_CONDITIONS, CHECKED_QUANTITIES, invariantNamed } from "../state/invariants.js";
import { workers } from "./workers.js";

/** @import { ExpressionTexts } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */
/** @import { Caller, CoreWorker } from "./workers.js" */

/** @typedef {"condition" | "order" | "any"} Role */

/** @type {Record<Role, typeof CHECKED_CONDITIONS>} */
const checked = { condition: CHECKED_CONDITIONS, order: new Map(), any: new Map() };

/**
 * Refuses unsound text.
 * @param {Caller} caller
 * @param {CoreWorker} worker
 * @param {string} text
 * @param {Role} role
 * @returns {Promise<ExpressionTexts>}
 */
export async function check(caller, worker, text, role) {
  const texts = checked[role].get(text.trim()) ?? (await worker.call(caller, "checkExpression", text, role));
  checked[role].set(text.trim(), texts);
  return texts;
}

/**
 * Refuses an unsound axis, colour or label, and lets the page describe a sound one. An expression that is just an
 * invariant, such as `g`, gives way to that invariant's name.
 * @param {Caller} caller
 * @param {CoreWorker} worker
 * @param {string} quantity or the empty text
 */
export async function checkQuantity(caller, worker, quantity) {
  if (!quantity || invariantNamed(quantity)) return quantity;
  const texts = await check(caller, worker, quantity, "any");
  CHECKED_QUANTITIES.set(quantity, texts);
  return invariantNamed(texts.key)?.name ?? quantity;
}

/**
 * The columns of the list and of its downloads. The sort key is one of them.
 * @param {Caller} caller
 * @param {Pick<State, "columns" | "extra" | "sort">} state
 */
export async function listColumns(caller, { columns, extra = [], sort }) {
  /** @type {Parameters<typeof columnsOf>[1]} */
  const expressions = [];
  for (const text of extra) expressions.push({ ...(await check(caller, workers.view, text, "any")), text });
  if (sort) {
    const texts = await check(caller, workers.view, sort, "order");
    expressions.push(
      texts.isDescending ? { ...texts, way: "descending" } : { ...texts, text: sort, way: "ascending" },
    );
  }
  return columnsOf(columns, expressions);
}
