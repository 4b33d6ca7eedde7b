// Equal ranges of an integer quantity, for bars, cells and colours.

import { CHECKED_QUANTITIES, isProperty } from "../state/invariants.js";
import { grouped } from "./words.js";

/**
 * The least round width at which a range meets no more than `most` bins. Bins start at the multiples of their width.
 * @param {number} least
 * @param {number} greatest
 * @param {number} most
 */
export function binWidth(least, greatest, most) {
  for (let power = 1; ; power *= 10) {
    const fits = (/** @type {number} */ width) =>
      !(Math.floor(greatest / width) - Math.floor(least / width) >= most);
    const width = [power, 2 * power, 5 * power].find(fits);
    if (width) return width;
  }
}

/** @type {(value: number, width: number) => number} */
export const binStart = (value, width) => Math.floor(value / width) * width;

/**
 * “5”, “10–19”, “yes” or “none”.
 * @param {string} name of the quantity
 * @param {number | undefined} low
 * @param {number} [width]
 */
export function valueInWords(name, low, width = 1) {
  if (low === undefined) return "none";
  if (isProperty(name)) return low ? "yes" : "no";
  return width > 1 ? `${grouped(low)}${low < 0 ? " to " : "–"}${grouped(low + width - 1)}` : grouped(low);
}

/** Names the ticks of an axis that are at whole values. @type {(name: string) => (value: number) => string} */
export const tickNames = (name) => (value) => (Number.isInteger(value) ? valueInWords(name, value + 0) : "");

/** A value for a program. @type {(name: string, value?: number) => string | number | undefined} */
export const inFile = (name, value) =>
  isProperty(name) && value !== undefined ? String(value === 1) : value;

/**
 * The heading of a column in CSV. An expression is in brackets, or a spreadsheet would take `-g` for a formula.
 * @param {string} name
 */
export function headingInFile(name, ending = "") {
  const { plain } = CHECKED_QUANTITIES.get(name) ?? {};
  return plain ? `"(${plain})${ending}"` : name + ending;
}
