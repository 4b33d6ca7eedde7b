// The catalogue of invariants, as links and selections use it. A quantity is an invariant's name or an expression's text.

import { INVARIANTS } from "../generated/invariants.js";

/** @import { Axis, ExpressionTexts, Selection } from "../generated/core/arf_explorer.js" */

/** The invariants that a selection has keys for. */
export const AXES = /** @type {const} */ (["genus", "conductor", "frobenius", "multiplicity"]);
export const NOTATIONS = /** @type {const} */ ([
  "generators",
  "elements",
  "sequence",
  "characters",
  "gaps",
  "kunz",
]);
export const NAMES = INVARIANTS.map(({ name }) => name);

/**
 * @param {string} name
 * @returns {name is Axis}
 */
export const isAxis = (name) => AXES.some((axis) => axis === name);

/** @param {string} name */
export const invariantNamed = (name) => INVARIANTS.find((invariant) => invariant.name === name);

/**
 * What the module said of each expression that it accepted as a quantity. A view is drawn once its own are here.
 * @type {Map<string, ExpressionTexts>}
 */
export const CHECKED_QUANTITIES = new Map();

/** Whether it is true or false. @param {string} quantity */
export const isProperty = (quantity) =>
  invariantNamed(quantity)?.kind === "boolean" || CHECKED_QUANTITIES.get(quantity)?.cases !== undefined;

/**
 * What stands for an invariant among the labels and columns, where a notation may have its name.
 * @param {string} name
 */
export const keyOf = (name) => (NOTATIONS.some((notation) => notation === name) ? `${name}Count` : name);

/** @param {string} key of a label or column */
export const invariantKeyed = (key) => INVARIANTS.find(({ name }) => keyOf(name) === key);

/** Names are compared by their letters alone. @param {string} text */
export const lettersOf = (text) => text.toLowerCase().replace(/[^a-z]/g, "");

/** The invariant that has these words as its name or title. @param {string} text */
export const invariantSpelt = (text) =>
  INVARIANTS.find(({ name, title }) => [name, title].map(lettersOf).includes(lettersOf(text)));

/**
 * What the module said of each text that it accepted as a condition. A view is drawn once its conditions are here.
 * @type {Map<string | undefined, ExpressionTexts>}
 */
export const CHECKED_CONDITIONS = new Map();

/**
 * The conditions that a checked one is true, is false and has no value. Each can stand beside “and”.
 * @param {string | undefined} condition
 */
export const casesOf = (condition) => CHECKED_CONDITIONS.get(condition)?.cases ?? [];

/**
 * What is in a box, and a further condition. Text that has not been checked may need its brackets.
 * @type {(typed: string, further: string) => string}
 */
export const conjoined = (typed, further) =>
  typed.trim() ? `${casesOf(typed.trim())[0] ?? `(${typed})`} and ${further}` : further;

/**
 * @param {Selection} selection whose condition has been checked, or was made here
 * @param {string} further fit to stand beside “and”
 * @returns {Selection}
 */
export function withCondition(selection, further) {
  const [own = selection.where] = casesOf(selection.where);
  return { ...selection, where: own ? `${own} and ${further}` : further };
}

/**
 * A quantity with the brackets that it needs beside any sign, as it has them after the minus of its descending order.
 * @param {string} name
 */
export const operandOf = (name) => CHECKED_QUANTITIES.get(name)?.orders[1].slice(1) ?? name;

/**
 * The members at which a quantity lies in a range, where a property is 0 or 1.
 * @param {Selection} selection
 * @param {string} name
 * @param {number | undefined} low with none, those at which it has no value
 * @param {number} [high]
 * @returns {Selection}
 */
export function withValue(selection, name, low, high = low) {
  const { key = name, cases = [name, `not ${name}`] } = CHECKED_QUANTITIES.get(name) ?? {};
  if (low === undefined || high === undefined) return withCondition(selection, `not defined(${key})`);
  if (isProperty(name)) return withCondition(selection, cases[low ? 0 : 1]);
  const operand = operandOf(name);
  if (!isAxis(name))
    return withCondition(selection, low === high ? `${operand} = ${low}` : `${low} <= ${operand} <= ${high}`);
  if (low === high) return { ...selection, [name]: low };
  const [least, greatest = least] = [selection[name] ?? [-1, Infinity]].flat();
  return { ...selection, [name]: [Math.max(low, least), Math.min(high, greatest)] };
}
