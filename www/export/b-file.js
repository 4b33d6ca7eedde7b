// Counts as an OEIS b-file: ASCII comments, then a line "n a(n)" for every index from the offset on, zeros too.
// The format is at https://oeis.org/wiki/B-files.

import { LIMITS } from "../generated/limits.js";
import { CHECKED_CONDITIONS, CHECKED_QUANTITIES, isAxis, isProperty } from "../state/invariants.js";
import { AXIS_STARTS, selectionInWords, titleOf } from "../ui/words.js";

/** @import { Axis, Selection } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */
/** @import { Counts } from "../views/counts/panels.js" */

/** @typedef {(counts: Counts, state: State) => { comments: (string | false)[], offset: number, terms: bigint[] }} Lister */

/** The OEIS asks for lines of at most 1,000 characters, and a link can be longer. */
const COMMENT_LINE = /.{1,998}/g;

/** @type {Record<string, string | undefined>} */
const IN_ASCII = { "−": "-", "–": "-", "…": "..." };

/** An expression is written whole, and in ASCII. @param {string} axis */
function nameOf(axis) {
  const { plain } = CHECKED_QUANTITIES.get(axis) ?? {};
  return plain ? `(${plain})` : titleOf(axis);
}

/** @type {(first: number, last: number) => number[]} */
const integers = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/**
 * The values of an axis that the selection asks for, whether or not a semigroup has them.
 * @param {string} axis
 * @param {Selection} selection
 */
function askedRange(axis, selection) {
  if (!isAxis(axis)) return [0, Infinity];
  /** @type {(key: Axis, shift?: number) => number[]} */
  const ends = (key, shift = 0) =>
    [selection[key] ?? [AXIS_STARTS[key], Infinity]].flat().map((end) => end + shift);
  const bounds = [ends(axis), [AXIS_STARTS[axis], Infinity]];
  if (axis === "conductor") bounds.push(ends("frobenius", 1));
  if (axis === "frobenius") bounds.push(ends("conductor", -1));
  return [Math.max(...bounds.map(([low]) => low)), Math.min(...bounds.map(([low, high = low]) => high))];
}

/**
 * The range to write: all that was asked for, but for zeros that would make it longer than `most`, and for values
 * that are not counted yet.
 * @param {Counts} counts
 * @param {Selection} selection
 * @param {number} most
 */
function writtenRange({ axis, values, isPartial }, selection, most) {
  const [low, high] = askedRange(axis, selection);
  const [least, greatest] = [values[0], values[values.length - 1]];
  const first = greatest - low < most ? Math.min(low, least) : least;
  const last = !isPartial && high - first < most ? high : greatest;
  const name = nameOf(axis);
  const omissions = [
    first > low && `There are none with ${name} below ${first}.`,
    last < high &&
      (isPartial ? `The count stopped at ${name} ${last}.` : `There are none with ${name} above ${last}.`),
  ];
  return { first, last, omissions };
}

/** The selection's own series. @type {Lister} */
function sequence(counts, { panel, selection }) {
  if (panel === "among")
    throw new Error("A b-file has one sequence, and this table has three. Choose Totals, or download CSV.");
  const own = counts.series[panel === "saturated" && selection.saturated ? 1 : 0];
  if (!own) throw new Error("The saturated semigroups are not counted yet.");
  if (isProperty(counts.axis) || counts.values.length === 0)
    throw new Error("A b-file needs counts by a number, and this table has none. Download CSV instead.");
  const { first, last, omissions } = writtenRange(counts, selection, LIMITS.TABLE_ROWS.most);
  return {
    comments: [
      `a(n) is the number of these with ${nameOf(counts.axis)} n, for n = ${first}..${last}.`,
      ...omissions,
      Boolean(own.valueless) && `No term counts the ${own.valueless} with no ${nameOf(counts.axis)}.`,
    ],
    offset: first,
    terms: integers(first, last).map((value) => own.counts[value - counts.values[0]] ?? 0n),
  };
}

/**
 * Row g has the g conductors that genus g allows. As in the OEIS, the offset is the number of the first row.
 * The counts have one series for each conductor.
 * @type {Lister}
 */
function triangle(counts, { selection }) {
  const { first, last, omissions } = writtenRange(counts, selection, LIMITS.HEAT_MAP_GENUS.most + 1);
  if (last === 0) throw new Error("The triangle starts at genus 1, and this selection has only genus 0.");
  const offset = Math.max(first, 1);
  const columns = new Map(counts.series.map((column) => [Number(column.name), column.counts]));
  const row = (/** @type {number} */ genus) =>
    integers(genus + 1, 2 * genus).map(
      (conductor) => columns.get(conductor)?.[genus - counts.values[0]] ?? 0n,
    );
  return {
    comments: [
      "T(g,c) is the number of these with genus g and conductor c.",
      `Triangle read by rows g = ${offset}..${last}, each with the columns c = g+1..2g.`,
      first === 0 && "Genus 0, which has only conductor 0, is outside the triangle.",
      ...omissions,
    ],
    offset,
    terms: integers(offset, last).flatMap(row),
  };
}

/**
 * @param {Counts} counts
 * @param {State} state
 * @param {string} link
 */
export function bFile(counts, state, link) {
  const { comments, offset, terms } = (state.panel === "heat" ? triangle : sequence)(counts, state);
  const { where } = state.selection;
  const subject = selectionInWords({
    ...state.selection,
    where: CHECKED_CONDITIONS.get(where)?.plain ?? where,
  });
  const head = [`Counts of the ${subject}.`, ...comments, `Offset ${offset}.`, link].flatMap(
    (comment) =>
      (comment && comment.replace(/[^ -~]/gu, (mark) => IN_ASCII[mark] ?? "?").match(COMMENT_LINE)) || [],
  );
  const lines = [
    ...head.map((line) => `# ${line}`),
    ...terms.map((term, index) => `${offset + index} ${term}`),
  ];
  return `${lines.join("\n")}\n`;
}
