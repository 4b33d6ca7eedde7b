// Numbers and selections in words.

import { AXES } from "../state/keys.js";

/** @import { Axis, Bound, Selection } from "../generated/core/arf_explorer.js" */

export const AXIS_NAMES = {
  genus: "genus",
  conductor: "conductor",
  frobenius: "Frobenius number",
  multiplicity: "multiplicity",
};

/** The value for ℕ, where “up to” starts. */
export const AXIS_STARTS = { genus: 0, conductor: 0, frobenius: -1, multiplicity: 1 };

export const NOTATION_NAMES = {
  generators: "generators",
  elements: "small elements",
  sequence: "multiplicity sequence",
  characters: "Arf generators",
  gaps: "gaps",
  kunz: "Kunz coordinates",
};

const list = new Intl.ListFormat("en-GB");
const grouping = new Intl.NumberFormat("en");

/** @param {number | bigint} number */
export const grouped = (number) => grouping.format(number).replace("-", "−");

/** @param {string} text */
export const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

/**
 * @param {number | bigint} count
 * @param {string} one
 * @param {string} [many]
 */
export const counted = (count, one, many = `${one}s`) =>
  `${grouped(count)} ${Number(count) === 1 ? one : many}`;

/**
 * @param {Axis} axis
 * @param {Bound} bound
 */
function boundInWords(axis, bound) {
  if (!Array.isArray(bound)) return `${AXIS_NAMES[axis]} ${grouped(bound)}`;
  const from = bound[0] <= AXIS_STARTS[axis] ? "up" : grouped(bound[0]);
  return `${AXIS_NAMES[axis]} ${from} to ${grouped(bound[1])}`;
}

/**
 * “saturated semigroups with genus up to 6 that contain 5 and 7”
 * @param {Selection} selection
 * @param {boolean} [isOne]
 */
export function selectionInWords(selection, isOne = false) {
  const { contains = [], children } = selection;
  const bounds = AXES.flatMap((axis) =>
    selection[axis] === undefined ? [] : boundInWords(axis, selection[axis]),
  );
  if (children !== undefined) bounds.push(counted(children, "child", "children"));
  const numbers = contains.length > 8 ? [...contains.slice(0, 6), `${contains.length - 6} more`] : contains;
  return [
    `${selection.saturated ? "saturated" : "Arf"} semigroup${isOne ? "" : "s"}`,
    bounds.length > 0 && `with ${list.format(bounds)}`,
    contains.length > 0 && `that contain${isOne ? "s" : ""} ${list.format(numbers.map(String))}`,
  ]
    .filter(Boolean)
    .join(" ");
}
