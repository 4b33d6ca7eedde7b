// Text widths from the bundled font's own metrics, so that a link gives the same picture everywhere.

import { ADVANCES } from "../generated/advances.js";

/** In thousandths of an em, with a guess for characters that the font lacks. */
const BY_CODE = new Uint16Array(2 ** 16).fill(600);
for (const [character, advance = 0] of Object.entries(ADVANCES)) BY_CODE[character.charCodeAt(0)] = advance;

/**
 * @param {string} text
 * @param {number} size
 */
export function textWidth(text, size) {
  let width = 0;
  for (let index = 0; index < text.length; index++) width += BY_CODE[text.charCodeAt(index)];
  return (width * size) / 1000;
}

/** @param {number} value */
export const rounded = (value) => Math.round(value * 100) / 100;

/** @param {number[][]} points */
export const polyline = (points) =>
  points.reduce((path, [x, y]) => `${path}${path ? "L" : "M"}${rounded(x)} ${rounded(y)}`, "");

/** @param {number[]} numbers */
export const extent = (numbers) =>
  numbers.reduce(([low, high], one) => [Math.min(low, one), Math.max(high, one)], [Infinity, -Infinity]);
