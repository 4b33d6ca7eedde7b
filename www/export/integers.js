// The integers in rows of the multiplicity for TikZ, in the document's own type.

import { MARKS, RADII, isReversed, marksIn, marksOf } from "../plots/integers.js";
import { TONES } from "../ui/palette.js";
import { definedColour, inAnyLanguage, indented } from "./latex.js";
import { PAPERS } from "./paper.js";

/** @import { Cell, Mark } from "../plots/integers.js" */

/** In TeX's points: the usual side of a cell and its type, and a line of the key. */
const [SIDE, SIZE, KEY_LINE] = [22, 10, 12];
/** A digit is half as wide as its type is high. */
const DIGIT = 0.5;

const short = (/** @type {number} */ length) => Number(length.toFixed(2));

/** @param {Mark} mark */
function styleOf({ tone, tint, rim }) {
  const paint = [
    tint > 0 && `fill=arf-${tone}!${Math.round(100 * tint)}`,
    rim && `draw=arf-${tone}`,
    rim === "dashed" && "densely dashed",
  ];
  return paint.filter(Boolean).join(", ");
}

/** @type {(name: keyof typeof MARKS, at: string, side: number) => string} */
function path(name, at, side) {
  const { shape } = /** @type {Mark} */ (MARKS[name]);
  const r = short(RADII[shape] * side);
  const outline = {
    square: `+(-${r},-${r}) rectangle +(${r},${r})`,
    circle: `circle[radius=${r}]`,
    diamond: `+(-${r},0) -- +(0,${r}) -- +(${r},0) -- +(0,-${r}) -- cycle`,
  }[shape];
  return `\\path[${name}] ${at} ${outline}; `;
}

/**
 * It shrinks, type and all, to fit a page of text.
 * @param {Cell[][]} cells
 * @param {Parameters<typeof marksOf>[1]} setting
 * @param {string} link
 */
export function integersTikz(cells, setting, link) {
  const used = marksIn(cells, setting);
  const wanted = Math.max(SIDE, (String(cells.at(-1)?.at(-1)?.number).length * DIGIT + 0.7) * SIZE);
  const { width, height } = PAPERS.text.room;
  const side = Math.min(
    wanted,
    width / cells[0].length,
    (height - KEY_LINE * (used.length + 1)) / cells.length,
  );
  const numbers = cells.flatMap((row, i) =>
    row.map((cell, j) => {
      const [at, marks] = [`(${short(j * side)},${short(-i * side)})`, marksOf(cell, setting)];
      const shapes = marks.map((name) => path(name, at, side)).join("");
      return `${shapes}\\node[number${isReversed(marks) ? ", white" : marks.length > 0 ? "" : ", black!60"}] at ${at} {$${cell.number}$};`;
    }),
  );
  const key = used.map((name, line) => {
    const y = short((0.5 - cells.length) * side - (line + 1) * KEY_LINE);
    return `${path(name, `(0,${y})`, SIZE)}\\node[key] at (8,${y}) {${MARKS[name].name.replace("é", "\\'e")}};`;
  });
  const picture = inAnyLanguage([
    "\\begin{tikzpicture}[x=1pt, y=1pt,",
    ...used.map((name) => `    ${name}/.style={${styleOf(MARKS[name])}},`),
    `    number/.style={inner sep=0pt, scale=${short(side / wanted)}},`,
    "    key/.style={right, inner sep=0pt, font=\\footnotesize}]",
    ...indented([
      ...new Set(used.map((name) => definedColour(`arf-${MARKS[name].tone}`, TONES[MARKS[name].tone]))),
      ...numbers,
      ...key,
    ]),
    "\\end{tikzpicture}%",
  ]);
  return `% ${link}\n% Needs \\usepackage{tikz}.\n${picture}`;
}
