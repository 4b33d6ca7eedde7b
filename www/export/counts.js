// Tables of counts as files. Every count is written exactly.

import { isProperty } from "../state/invariants.js";
import { permalink } from "../state/store.js";
import { headingInFile, inFile, valueInWords } from "../ui/bins.js";
import { grouped, titleOf } from "../ui/words.js";
import { bFile } from "./b-file.js";
import { ExcelCheck } from "./excel.js";
import { save } from "./save.js";

/** @import { State } from "../state/state.js" */
/** @import { Counts } from "../views/counts/panels.js" */

/**
 * Each value with its count in every series, and last the members that have none, so that the rows add up to the total.
 * A series that is not counted so far has nothing.
 * @param {Counts} counts
 * @returns {{ value?: number, numbers: (bigint | undefined)[] }[]}
 */
export function rowsOf({ values, series }) {
  const rows = values.map((value, index) => ({
    value,
    numbers: series.map(({ counts, last = Infinity }) => (value <= last ? counts[index] : undefined)),
  }));
  const numbers = series.map(({ valueless = 0n, last }) => (last === undefined ? valueless : undefined));
  return numbers.some(Boolean) ? [...rows, { numbers }] : rows;
}

/**
 * The heading and the rows.
 * @param {Counts} counts
 * @param {string} corner
 * @param {(axis: string, value?: number) => string | number | undefined} written
 */
function grid(counts, corner, written) {
  const { axis, series, measures = [] } = counts;
  return [
    [corner, ...[...series, ...measures].map(({ name }) => name)],
    ...rowsOf(counts).map(({ value, numbers }, index) => [
      written(axis, value),
      ...numbers,
      ...measures.map(({ cells }) => cells[index]?.text ?? ""),
    ]),
  ];
}

/** Each may give advice on its file. @type {{ name: string, write: (counts: Counts, state: State) => Promise<string | void> }[]} */
export const COUNT_FORMATS = [
  {
    name: "CSV",
    async write(counts, state) {
      const rows = grid(
        counts,
        state.panel === "heat" ? "genus by conductor" : headingInFile(counts.axis),
        inFile,
      );
      const text = rows.map((row) => `${row.join(",")}\r\n`).join("");
      await save(text, state, ".csv");
      return new ExcelCheck().read(text).advice;
    },
  },
  {
    name: "OEIS b-file",
    write: (counts, state) => save(bFile(counts, state, permalink(state)), state, "-b-file.txt"),
  },
];

/**
 * A file of an unfinished count looks like a whole one.
 * @param {Counts} counts
 */
export const unfinishedAdvice = ({ axis, values, isPartial }) =>
  isPartial
    ? `The count is unfinished, so the file has only what is on show, to ${titleOf(axis)} ${grouped(values[values.length - 1])}.`
    : undefined;

/**
 * The headings and rows of a table for print. A heat map's zeros are left blank.
 * @type {(counts: Counts, state: State) => [string[], string[][]]}
 */
export function countsInPrint(counts, { panel }) {
  const isHeat = panel === "heat";
  /** @type {Parameters<typeof grid>[2]} */
  const written = (axis, value) =>
    isProperty(axis) || value === undefined ? valueInWords(axis, value) : value;
  const [head, ...rows] = grid(counts, isHeat ? "g ∖ c" : titleOf(counts.axis), written).map((row) =>
    row.map((cell) => (isHeat && cell === 0n ? "" : String(cell ?? ""))),
  );
  return [head, rows];
}
