// What part of a diagram is in sight, as a link holds it.

/** @import { Codec } from "./values.js" */

/**
 * @typedef {object} Region
 * @property {boolean} sideways
 * @property {[number, number]} across as fractions of the diagram's breadth
 * @property {[number, number]} along as genera
 */
/** A region, or the whole diagram fitted to any window. @typedef {Region | { sideways: boolean, across?: undefined }} Look */

const NUMBER = String.raw`(-?\d{1,7}(?:\.\d{1,24})?(?:e-\d\d?)?)`;
const FORMAT = new RegExp(`^([su]),${NUMBER},${NUMBER},${NUMBER},${NUMBER}$`);
/** Closer than any single node of any diagram needs, and still far from the end of a float's digits. */
const LEAST_SPAN = { across: 1e-11, along: 0.1 };
/** The digits kept of a range. This many place it within a pixel of a large window, and more would lengthen the link. */
const DIGITS = 3.5;

/** @type {Codec<Look>} */
export const look = {
  read(text) {
    if (text === "s" || text === "u") return { sideways: text === "s" };
    const [, turn, ...ends] = text.match(FORMAT) ?? [];
    const [a, b, c, d] = ends.map((end) => Number(end) + 0);
    if (!(b - a >= LEAST_SPAN.across && d - c >= LEAST_SPAN.along))
      throw new Error("must be as the explorer wrote it");
    return { sideways: turn === "s", across: [a, b], along: [c, d] };
  },
  write: (look) =>
    [look.sideways ? "s" : "u", ...(look.across ? [...look.across, ...look.along] : [])].join(),
};

/**
 * Drops the digits that would move the picture by less than a pixel.
 * @param {Region} exact
 * @returns {Region}
 */
export function shortened({ sideways, across, along }) {
  /** @type {(range: number[]) => [number, number]} */
  const rounded = ([from, to]) => {
    const digits = Math.max(Math.ceil(DIGITS - Math.log10(to - from)), 0);
    return [Number(from.toFixed(digits)) + 0, Number(to.toFixed(digits)) + 0];
  };
  return { sideways, across: rounded(across), along: rounded(along) };
}
