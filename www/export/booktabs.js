// A table for booktabs. A long or wide one is cut into blocks, which flow side by side and over pages.

import { textWidth } from "../ui/measure.js";
import { POWER, SIZE_FOR_POWERS, spelledFor, toLatex, toLatexText } from "./latex.js";
import { PAPERS, inMillimetres } from "./paper.js";

/** @import { Room } from "./paper.js" */

/** In points, on each side of a column. */
const PADDING = 4;
/** Each size of type, with the size at which the page's font is as wide. A smaller one is taken only to save a cut. */
const SIZES = [
  [10, 10.8],
  [9, 10],
  [8, 9.3],
];
/** A column of semigroups wraps where it would take more than this share of the line. */
const WIDEST_SHARE = 0.55;
/** What the heading and the rules of a block take. */
const HEAD_LINES = 5;

/** `wrap` is the width of a column that wraps. @typedef {{ index: number, heading: string, width: number, isList: boolean, wrap?: number }} Column */
/** @typedef {(text: string) => number} Measure */

const isSemigroup = (/** @type {string} */ text) => /^(ℕ|[⟨[{]|[A-Z][a-z]*\()/.test(text);

/** @param {string} text */
function cell(text) {
  if (/^\d+(\.\d+)?$/.test(text)) return text;
  if (/^[−-]?[\d,./]+$/.test(text)) return `$${text.replace("−", "-").replaceAll(",", "{,}")}$`;
  return isSemigroup(text) ? `$${toLatex(text)}$` : toLatexText(text);
}

/**
 * A heading that is wider than its column takes two lines.
 * @type {(heading: string, index: number, rows: string[][], widthOf: Measure, room: Room) => Column}
 */
function columnOf(heading, index, rows, widthOf, room) {
  const widest = rows.reduce((width, row) => Math.max(width, widthOf(row[index])), 0);
  const [isList, most] = [rows.some((row) => isSemigroup(row[index])), Math.floor(WIDEST_SHARE * room.width)];
  const wrap = isList && widest > most ? most : undefined;
  const isFormula = heading === "g ∖ c" || heading === "x";
  const space =
    widthOf(heading) > widest && !isFormula ? heading.lastIndexOf(" ", (heading.length * 2) / 3) : -1;
  const lines = space > 0 ? [heading.slice(0, space), heading.slice(space + 1)] : [heading];
  // A rule would take a bracket after it for its option.
  const words = lines.map(toLatexText).join("\\\\{}").replace(/^\[/, "{}[");
  const stacked = space > 0 ? `\\shortstack[${isList ? "l" : "r"}]{${words}}` : words;
  const width = Math.max(wrap ?? widest, ...lines.map(widthOf)) + 2 * PADDING;
  return { index, isList, wrap, heading: isFormula ? `$${toLatex(heading)}$` : stacked, width };
}

/** The columns in groups that fit the line, each led by the first. @type {(columns: Column[], room: Room) => Column[][]} */
function stripsOf([first, ...others], room) {
  const strips = [[first]];
  for (const column of others) {
    const strip = strips[strips.length - 1];
    const width = strip.reduce((sum, { width }) => sum + width, column.width);
    if (width > room.width && strip.length > 1) strips.push([first, column]);
    else strip.push(column);
  }
  return strips;
}

/** The rows in blocks of about equal height. @type {(strip: Column[], rows: string[][], widthOf: Measure, most: number) => string[][][]} */
function blocksOf(strip, rows, widthOf, most) {
  const linesOf = (/** @type {string[]} */ row) =>
    Math.max(...strip.map(({ index, wrap }) => (wrap ? Math.ceil(widthOf(row[index]) / (0.9 * wrap)) : 1)));
  const lines = rows.reduce((sum, row) => sum + linesOf(row), 0);
  const share = Math.ceil(lines / Math.ceil(lines / most));
  /** @type {string[][][]} */
  const blocks = [];
  let taken = Infinity;
  for (const row of rows) {
    if (taken + linesOf(row) > share) [blocks[blocks.length], taken] = [[], 0];
    blocks[blocks.length - 1].push(row);
    taken += linesOf(row);
  }
  return blocks;
}

/** @type {(columns: Column[], rows: string[][], baseline: string) => string} */
function tabular(columns, rows, baseline) {
  // After \raggedright, \\ would end only the line.
  const end = columns.some(({ wrap }) => wrap) ? "\\tabularnewline" : "\\\\";
  const line = (/** @type {string[]} */ cells) => `    ${cells.join(" & ")} ${end}\n`;
  /** @type {(row: string[], column: Column) => string} */
  const entry = (row, { index, wrap }) =>
    wrap ? `\\raggedright ${cell(row[index]).replaceAll(", ", ",\\allowbreak ")}` : cell(row[index]);
  const kinds = columns.map(({ isList, wrap }) => (wrap ? `p{${wrap}pt}` : isList ? "l" : "r"));
  return `  \\begin{tabular}[${baseline}]{${kinds.join("")}}
    \\toprule
${line(columns.map(({ heading }) => heading))}    \\midrule
${rows.map((row) => line(columns.map((column) => entry(row, column)))).join("")}    \\bottomrule
  \\end{tabular}`;
}

/**
 * @param {string[]} headings
 * @param {string[][]} rows each headed by its first cell, which every block repeats
 * @param {{ link: string, room: Room }} target
 */
export function booktabs(headings, rows, { link, room }) {
  const layouts = SIZES.flatMap(([size, asWide]) => {
    const spelled = rows.map((row) => row.flatMap((text) => spelledFor(text, size) ?? []));
    const hasRaisedHeading = size < SIZE_FOR_POWERS && headings.some((heading) => heading.match(POWER));
    if (hasRaisedHeading || spelled.some((row) => row.length < headings.length)) return [];
    const widthOf = (/** @type {string} */ text) => textWidth(text.replace(POWER, "00"), asWide);
    const columns = headings.map((heading, index) => columnOf(heading, index, spelled, widthOf, room));
    return { size, spelled, widthOf, strips: stripsOf(columns, room) };
  });
  const [{ size, spelled, widthOf, strips }] = layouts.sort(
    (one, other) => one.strips.length - other.strips.length,
  );
  const most = Math.floor(room.height / (1.2 * size)) - HEAD_LINES;
  // beamer breaks a frame by the heights of its lines, and overlooks what hangs below one.
  const isSlide = room === PAPERS.slide.room;
  const blocks = strips.flatMap((strip) =>
    blocksOf(strip, spelled, widthOf, most).map((some) => tabular(strip, some, isSlide ? "b" : "t")),
  );
  const frames = isSlide && blocks.length > 1 ? ", in a frame with [allowframebreaks]" : "";
  return `% ${link}
% Needs \\usepackage{booktabs,amssymb}. It is laid out for a line of ${inMillimetres(room.width)}${frames}.
\\begin{center}
  \\fontsize{${size}}{${(1.2 * size).toFixed(1)}}\\selectfont\\setlength{\\tabcolsep}{${PADDING}pt}${blocks.length > 1 ? "\\setlength{\\lineskip}{12pt}" : ""}
${blocks.join("\\hspace{1em}\n")}
\\end{center}
`;
}
