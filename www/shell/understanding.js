// Whether typed text is a semigroup, a curve or a condition.

import { check } from "../engine/expressions.js";
import { Refusal } from "../engine/workers.js";
import { read } from "../inspector/reading.js";

/** @import { Caller, CoreWorker } from "../engine/workers.js" */
/** @import { Doubt, Inspection } from "../inspector/reading.js" */

/** What a semigroup or a curve has, and a condition seldom: numbers in a row, a list that opens, or a power of t. */
const LIKE_SUBJECT =
  /\d\s*[,;]\s*\d+\s*([^\s\w<>=≤≥]|$)|\d\s+\d|^<|=\s*<\s*\d+\s*,|[⟨{[]|\bt\s*(\^|\*\*|[²³¹⁰-⁹])/i;
/** A comparison after a name, a word of logic, or no number at all. */
const LIKE_CONDITION = /[a-z].*[<>=≤≥≠∈]|[<>≤≥].*[a-z]|\b(and|or|not|implies)\b|^[^\d]*[a-z][^\d]*$/i;

/**
 * A condition comes first, since the reader of semigroups takes “m = 1” for a name and its generator. The `inspection`
 * is then that other reading. Text that is neither gets the refusal of what it looks more like.
 * @param {Caller} caller
 * @param {string} text
 * @param {CoreWorker} worker
 * @returns {Promise<{ kind?: "semigroup" | "curve" | "condition", inspection?: Inspection, doubt?: Doubt }>}
 */
export async function understand(caller, text, worker) {
  const refusal = await check(caller, worker, text, "condition").then(
    () => undefined,
    (error) => (error instanceof Refusal ? error : Promise.reject(error)),
  );
  const found = await read(caller, text, worker);
  const inspection = "overview" in found ? found : undefined;
  if (!refusal) return { kind: "condition", inspection };
  if ("overview" in found) return { kind: found.branch ? "curve" : "semigroup", inspection };
  const isCondition = found.offers.length === 0 && LIKE_CONDITION.test(text) && !LIKE_SUBJECT.test(text);
  return { doubt: isCondition ? { refusal, offers: [] } : found };
}
