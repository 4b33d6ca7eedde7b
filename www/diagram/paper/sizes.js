// The sizes of a figure's text and of what surrounds it. TeX sets the text in the document's font, so it gets the room
// of a wide one.

import { textWidth } from "../../ui/measure.js";

/** @import { Label } from "../layout/labels.js" */

export const LEAST_SIZE = 7;
export const SIZES = [10, 9, 8, LEAST_SIZE];
/** Of a line, in ems. */
export const LEADING = 1.25;
/** In ems: the room between a name and its box, and the height of a box with one line. */
export const [PADDING, BOX_HEIGHT] = [0.32, 1.45];
/** In points: the length of a stub, and how far a patch reaches to each side of its text. */
export const [STUB, PATCH_PADDING] = [5, 0.75];
/** In ems, the radius of a round box. A Young diagram needs the corners. */
const ROUNDING = { text: 0.7, young: 0.4 };
/** In ems: a sample in the legend, and the space after it. */
export const SAMPLE = { width: 1.7, height: 0.9, dot: 0.65, space: 0.4, rounding: 0.44 };

/** Computer Modern is drawn wider at small sizes, and is then wider than Times, Palatino and beamer's sans serif. @type {Record<number, number>} */
const WIDENING = { 7: 1.18, 8: 1.07, 9: 1.04, 10: 1.01 };

/** How much wider than the page's font Computer Modern is at 10 pt. A lower guess would let boxes touch. */
const WIDER = { words: 1.08, signs: 1.1 };

/** In ems of Computer Modern, with the space that TeX adds around each. @type {Record<string, number | undefined>} */
const IN_FORMULAS = {
  " ": 0,
  ",": 0.445,
  "⟨": 0.39,
  "⟩": 0.39,
  "(": 0.39,
  ")": 0.39,
  "{": 0.5,
  "}": 0.5,
  "…": 1.34,
  "→": 1,
  "∖": 0.95,
  "−": 0.78,
};

/** Of the axis, the legend and the numbers on edges. @param {number} size */
export const noteSize = (size) => Math.max(size - 1, LEAST_SIZE);

/** @type {(words: string, size: number) => number} */
export const wordsWidth = (words, size) => textWidth(words, size) * WIDER.words * WIDENING[size];

/** @type {(text: string, size: number) => number} */
export function formulaWidth(text, size) {
  let ems = 0;
  for (const sign of text) ems += IN_FORMULAS[sign] ?? (/\d/.test(sign) ? 0.5 : textWidth(sign, WIDER.signs));
  return Math.max(ems * size * WIDENING[size], textWidth(text, size));
}

/** A Young diagram's points for each pixel that it has on the page. @param {number} size */
export const youngScale = (size) => size / 18;

/** @type {(label: Pick<Label, "text" | "young">, size: number) => { width: number, height: number }} */
export const inkOf = ({ text, young }, size) =>
  young
    ? {
        width: young.width * youngScale(size) + 2,
        height: Math.max(young.height * youngScale(size) + 1, size),
      }
    : { width: formulaWidth(text, size), height: size };

/** Of an infinite branch's box. @param {{ size: number, hasYoung?: boolean }} figure */
export const roundingOf = ({ size, hasYoung }) => (hasYoung ? ROUNDING.young : ROUNDING.text) * size;
