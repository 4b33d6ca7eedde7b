// Only the module reads expressions. The page asks it once for each text.

import { columnsOf } from "../state/columns.js";
import { PLAIN_FORMS } from "../state/invariants.js";
import { workers } from "./workers.js";

/** @import { State } from "../state/state.js" */
/** @import { Caller, CoreWorker } from "./workers.js" */

/** @typedef {"condition" | "order" | "any"} Role */

/** @type {Set<string>} */
const sound = new Set();
/** @type {Map<string, [key: string, isDescending: boolean]>} */
const keys = new Map();

/**
 * Refuses unsound text, and makes the plain form of any other known to `plainOf`.
 * @param {Caller} caller
 * @param {CoreWorker} worker
 * @param {string} text
 * @param {Role} role
 */
export async function check(caller, worker, text, role) {
  if (!sound.has(role + text))
    PLAIN_FORMS.set(text.trim(), await worker.call(caller, "checkExpression", text, role));
  sound.add(role + text);
}

/** @type {(caller: Caller, text: string, role: "order" | "any") => Promise<{ key: string, isDescending: boolean }>} */
async function keyOf(caller, text, role) {
  const found = keys.get(role + text) ?? (await workers.view.call(caller, "columnKey", text, role));
  keys.set(role + text, found);
  return { key: found[0], isDescending: found[1] };
}

/**
 * The columns of the list and of its downloads. The sort key is one of them.
 * @param {Caller} caller
 * @param {Pick<State, "columns" | "extra" | "sort">} state
 */
export async function listColumns(caller, { columns, extra = [], sort }) {
  /** @type {Parameters<typeof columnsOf>[1]} */
  const expressions = [];
  for (const text of extra) expressions.push({ key: (await keyOf(caller, text, "any")).key, text });
  if (sort) {
    const { key, isDescending } = await keyOf(caller, sort, "order");
    expressions.push(isDescending ? { key, way: "descending" } : { key, text: sort, way: "ascending" });
  }
  return columnsOf(columns, expressions);
}
