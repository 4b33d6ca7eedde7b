// What a selection is among: the Arf semigroups by default, the MED ones, all, or the rows of a pasted table.

import { CutShort, freeText } from "./values.js";

/** @import { Selection } from "../generated/core/arf_explorer.js" */
/** @import { Codec } from "./values.js" */

/** Mail programs and servers take a link of this many characters. A longer table stays in the browser. */
export const LONGEST_TABLE_IN_LINK = 6000;
/** What stands for such a table, with the number of its rows. */
const KEPT = /^kept-\w+-(\d+)$/;

/** @param {string} table */
export const isKept = (table) => KEPT.test(table);

/** Its rows, each on a line, or what stands for them. @param {Selection} selection */
export const tableOf = ({ among }) => (typeof among === "object" ? among.table : undefined);

/** @param {string} table */
export const rowsIn = (table) => Number(KEPT.exec(table)?.[1] ?? table.split("\n").length);

/**
 * A table is written in brackets, so that a link that is cut within it shows that.
 * @type {Codec<NonNullable<Selection["among"]>>}
 */
export const among = {
  read(text) {
    const kind = /** @type {const} */ (["arf", "med", "all"]).find((kind) => kind === text.toLowerCase());
    if (kind) return kind;
    if (!/\d/.test(text) || (text.startsWith("kept") && !isKept(text)))
      throw new Error("must be arf, med, all, or semigroups with semicolons between them");
    const [, rows = text, end] = /^\(([^()]*)(\)?)$/.exec(text) ?? [];
    const table = freeText.read(rows).replaceAll(";", "\n");
    if (end !== "") return { table };
    const whole = table.slice(0, Math.max(0, table.lastIndexOf("\n")));
    throw new CutShort(
      /\d/.test(whole) ? { table: whole } : undefined,
      "the last rows of its table are lost",
    );
  },
  write(value) {
    if (typeof value === "string") return value;
    const rows = value.table.replaceAll("\n", ";");
    return freeText.write(isKept(rows) || /[()]/.test(rows) ? rows : `(${rows})`);
  },
};

/** Whether its members have to be looked at one by one, unless the core finds a shortcut. @param {Selection} selection */
export const isSearched = ({ where, among }) => Boolean(where || among);

/**
 * Whether a semigroup is of the kind that a selection is among. A table may hold any.
 * @type {(selection: Selection, semigroup: { arf?: unknown, isMed: boolean }) => boolean}
 */
export const mayHold = ({ among }, { arf, isMed }) => Boolean(arf || (among === "med" ? isMed : among));

/**
 * Why a view has no meaning for what the selection is among, if it has none.
 * @param {{ view: string, selection: Selection, panel: string }} state
 */
export function whyMeaningless(state) {
  const { view } = state;
  if (view === "semigroup" || !state.selection.among) return undefined;
  const isTable = tableOf(state.selection) !== undefined;
  if (view === "families")
    return "Families are patterns of multiplicity sequences, which only Arf semigroups have.";
  if (view === "tree" && isTable) return "The rows of a table form no tree.";
  if (view !== "counts") return undefined;
  if (state.panel === "children")
    return "This panel counts children in the Arf tree, which has only Arf semigroups.";
  return state.panel === "among" && isTable
    ? "This panel compares whole classes, and a table is none."
    : undefined;
}
