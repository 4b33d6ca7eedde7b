// A quantity is what an axis, a colour or a label shows: an invariant by its name, or an expression by its text.

import { CHECKED_QUANTITIES, invariantNamed } from "../state/invariants.js";

/** @import { Caller, CoreWorker } from "./workers.js" */

/**
 * Refuses an unsound quantity, and lets the page describe a sound one. An expression that is just an invariant, such as
 * `g`, gives way to that invariant's name.
 * @param {Caller} caller
 * @param {CoreWorker} worker is asked each time, which moves it from the first screen's module to the whole
 * @param {string} quantity or the empty text
 */
export async function checked(caller, worker, quantity) {
  if (!quantity || invariantNamed(quantity)) return quantity;
  const texts = await worker.call(caller, "checkExpression", quantity, "any");
  CHECKED_QUANTITIES.set(quantity, texts);
  return invariantNamed(texts.key)?.name ?? quantity;
}
