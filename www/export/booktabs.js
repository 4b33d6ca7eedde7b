// A table for booktabs. A long or wide one is cut into blocks, which flow side by side and over pages.

import { textWidth } from "../ui/measure.js";
import { POWER, toLatex, toLatexText } from "./latex.js";

/** In points: a text width, and the space on each side of a column. */
const [ROOM, PADDING] = [340, 4];
/** TeX's type is 10 pt, and a little wider than the page's. */
const TYPE_SIZE = 10.8;
/** A wider column of semigroups wraps. */
const WIDEST_COLUMN = 170;
const BLOCK_LINES = 25;

/** @typedef {{ index: number, heading: string, width: number, isList: boolean, wraps: boolean }} Column */

const isSemigroup = (/** @type {string} */ text) => /^(ℕ|[⟨[{]|[A-Z][a-z]*\()/.test(text);
const widthOf = (/** @type {string} */ text) => textWidth(text.replace(POWER, "00"), TYPE_SIZE);

/** @param {string} text */
function cell(text) {
  if (/^\d+(\.\d+)?$/.test(text)) return text;
  if (/^[−-]?[\d,./]+$/.test(text)) return `$${text.replace("−", "-").replaceAll(",", "{,}")}$`;
  return isSemigroup(text) || text.includes("∖") ? `$${toLatex(text)}$` : toLatexText(text);
}

/**
 * A heading that is wider than its column takes two lines.
 * @type {(heading: string, index: number, rows: string[][]) => Column}
 */
function columnOf(heading, index, rows) {
  const widest = rows.reduce((width, row) => Math.max(width, widthOf(row[index])), 0);
  const isList = rows.some((row) => isSemigroup(row[index]));
  const wraps = isList && widest > WIDEST_COLUMN;
  const space =
    widthOf(heading) > widest && !heading.includes("∖")
      ? heading.lastIndexOf(" ", (heading.length * 2) / 3)
      : -1;
  const lines = space > 0 ? [heading.slice(0, space), heading.slice(space + 1)] : [heading];
  return {
    ...{ index, isList, wraps },
    heading:
      lines.length > 1
        ? `\\shortstack[${isList ? "l" : "r"}]{${lines.map(toLatexText).join("\\\\{}")}}`
        : (heading.includes("∖") ? cell : toLatexText)(heading),
    width: Math.max(wraps ? WIDEST_COLUMN : widest, ...lines.map(widthOf)) + 2 * PADDING,
  };
}

/** @type {(columns: Column[], rows: string[][]) => string} */
function tabular(columns, rows) {
  // After \raggedright, \\ would end only the line.
  const end = columns.some(({ wraps }) => wraps) ? "\\tabularnewline" : "\\\\";
  const line = (/** @type {string[]} */ cells) => `    ${cells.join(" & ")} ${end}\n`;
  /** @type {(row: string[], column: Column) => string} */
  const entry = (row, { index, wraps }) =>
    wraps ? `\\raggedright ${cell(row[index]).replaceAll(", ", ",\\allowbreak ")}` : cell(row[index]);
  const kinds = columns.map(({ isList, wraps }) => (wraps ? `p{${WIDEST_COLUMN}pt}` : isList ? "l" : "r"));
  return `  \\begin{tabular}[t]{${kinds.join("")}}
    \\toprule
${line(columns.map(({ heading }) => heading))}    \\midrule
${rows.map((row) => line(columns.map((column) => entry(row, column)))).join("")}    \\bottomrule
  \\end{tabular}`;
}

/**
 * @param {string[]} headings
 * @param {string[][]} rows each headed by its first cell, which every block repeats
 * @param {string} link
 */
export function booktabs(headings, rows, link) {
  const [first, ...others] = headings.map((heading, index) => columnOf(heading, index, rows));
  const strips = [[first]];
  for (const column of others) {
    const strip = strips[strips.length - 1];
    const width = strip.reduce((sum, { width }) => sum + width, column.width);
    if (width > ROOM && strip.length > 1) strips.push([first, column]);
    else strip.push(column);
  }
  const blocks = strips.flatMap((strip) => {
    const linesOf = (/** @type {string[]} */ row) =>
      Math.max(
        ...strip.map(({ index, wraps }) => (wraps ? Math.ceil(widthOf(row[index]) / WIDEST_COLUMN) : 1)),
      );
    const lines = rows.reduce((sum, row) => sum + linesOf(row), 0);
    // A few lines more are better than a block of their own.
    const share = lines / Math.max(Math.ceil(lines / BLOCK_LINES - 0.2), 1);
    let before = 0;
    const groups = Map.groupBy(rows, (row) =>
      Math.floor(((before += linesOf(row)) - linesOf(row)) / share + 1e-9),
    );
    return [...groups.values()].map((some) => tabular(strip, some));
  });
  return `% ${link}
% Needs \\usepackage{booktabs,amssymb}, and a line of up to 120 mm.
\\begin{center}
  \\setlength{\\tabcolsep}{${PADDING}pt}${blocks.length > 1 ? "\\setlength{\\lineskip}{12pt}" : ""}
${blocks.join("\\quad\n")}
\\end{center}
`;
}
