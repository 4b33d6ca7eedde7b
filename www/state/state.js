// Everything that a link holds.

import { NAMES, isAxis } from "./invariants.js";
import { COLOURS, CONDITIONS, LABELS, SETTINGS } from "./keys.js";

/** @import { Selection } from "../generated/core/arf_explorer.js" */

/** @typedef {{ selection: Selection } & { [Key in keyof typeof SETTINGS]: (typeof SETTINGS)[Key]["initial"] }} State */

const ALL_SETTINGS = Object.entries(SETTINGS);

/** What a link with no key opens. */
export const DEFAULTS = /** @type {Readonly<State>} */ ({
  selection: { genus: [0, 6] },
  ...Object.fromEntries(ALL_SETTINGS.map(([key, { initial }]) => [key, initial])),
});

/** Most semigroups beyond Arf have no multiplicity sequence. */
const COLUMNS_BEYOND_ARF = ["generators", "multiplicity", "genus", "conductor", "embeddingDimension", "arf"];

/** The columns of a link that names none. @param {Selection} selection */
export const usualColumns = ({ among }) => (among ? COLUMNS_BEYOND_ARF : DEFAULTS.columns);

/**
 * Text that is the same exactly when the values are, in whatever order an object has its keys.
 * @param {unknown[]} values
 */
export const fingerprint = (...values) =>
  JSON.stringify(values, (_, value) => {
    if (typeof value === "bigint" || value === Infinity) return String(value);
    if (value?.constructor !== Object) return value;
    return Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)));
  });

/**
 * Whether two values are equal. It is quick for most, as a table has thousands of links to write at each change.
 * @param {unknown} one
 * @param {unknown} other
 */
export const isSame = (one, other) =>
  one === other ||
  (typeof one === "object" && typeof other === "object" && fingerprint(one) === fingerprint(other));

/**
 * Whether two selections have the same conditions, however they are sorted.
 * @param {Selection} one
 * @param {Selection} other
 */
export const isSameSelection = (one, other) =>
  /** @type {(keyof Selection)[]} */ (Object.keys(CONDITIONS)).every((key) => isSame(one[key], other[key]));

/**
 * The state after a change, without the settings that were meant for what it changes.
 * @param {State} state
 * @param {Partial<State>} change
 * @returns {State}
 */
export function changed(state, change) {
  const next = { ...state, ...change };
  /** @type {Record<string, unknown>[]} */
  const [before, after] = [state, next];
  const differing = Object.keys(change).filter((key) =>
    key === "selection" ? !isSameSelection(state.selection, next.selection) : before[key] !== after[key],
  );
  if (!isSame(state.selection.among, next.selection.among)) {
    differing.push("among");
    if (isSame(next.columns, usualColumns(state.selection))) next.columns = usualColumns(next.selection);
  }
  for (const [key, { initial, meantFor }] of ALL_SETTINGS) {
    if (!(key in change) && meantFor.some((part) => differing.includes(part))) after[key] = initial;
  }
  // The kind of branch means nothing in a Hasse diagram. A link to one that names no colour still has it.
  if (differing.includes("view") && !("colour" in change)) {
    if (next.view === "hasse" && state.colour === "branch") next.colour = "none";
    if (state.view === "hasse" && state.colour === "none") next.colour = "branch";
  }
  return next;
}

/**
 * The change that shows the whole of a selection in a view, without an order that was meant for another.
 * @param {State["view"]} view
 * @param {Selection} selection
 * @returns {Partial<State>}
 */
export const showing = (view, selection) => ({
  view,
  selection,
  root: "",
  near: "",
  to: "",
  sort: undefined,
});

/**
 * The settings that give the view an expression as an axis, a colour or a label, each with its text.
 * @param {State} state
 */
export function typedQuantities(state) {
  /** @type {(key: "labels" | "colour" | "by" | "of" | "against", names?: string[]) => { key: typeof key, text: string }[]} */
  const typed = (key, names = NAMES) => {
    const text = state[key];
    return text && !names.includes(text) ? [{ key, text }] : [];
  };
  const { view } = state;
  if (view === "tree" || view === "hasse") return [...typed("labels", LABELS), ...typed("colour", COLOURS)];
  if (view === "statistics") return [...typed("of"), ...(state.chart === "pair" ? typed("against") : [])];
  return view === "counts" && hasAxis(state) ? typed("by") : [];
}

/**
 * What a view's search evaluates at each member, beside the condition and the sort order.
 * @param {State} state
 * @returns {string[]}
 */
export function evaluatedIn(state) {
  const texts = {
    counts: () => [hasAxis(state) && !isAxis(state.by) && state.by],
    statistics: () => ["genus", state.of, state.chart === "pair" && state.against],
    // The genus is both an axis and the measure.
    conjecture: () => ["genus", state.claim, "genus"],
  }[/** @type {string} */ (state.view)];
  return (texts?.() ?? []).flatMap((text) => text || []);
}

/** What Statistics shows where the link does not say. */
export const USUAL_QUANTITIES = { of: "wilf", against: "multiplicity" };

/** Whether a panel of Counts takes any axis. @param {Pick<State, "panel">} state */
export const hasAxis = ({ panel }) => panel !== "heat" && panel !== "children";

/**
 * How a tree differs from the plain picture of its selection.
 * @param {Pick<State, "root" | "marks" | "open" | "closed">} state
 */
export const shapeOf = ({ root, marks, open, closed }) => ({ root, marks, open, closed });
