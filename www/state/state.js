// Everything that a link holds.

/** @import { Axis, Column, Selection } from "../generated/core/arf_explorer.js" */

export const AXES = /** @type {const} */ (["genus", "conductor", "frobenius", "multiplicity"]);
const NOTATIONS = /** @type {const} */ (["generators", "elements", "sequence", "characters", "gaps", "kunz"]);
export const LABELS = /** @type {const} */ ([...NOTATIONS, "young"]);
export const COLOURS = /** @type {const} */ ([
  "branch",
  "multiplicity",
  "conductor",
  "saturated",
  "irreducible",
  "none",
]);
export const PANELS = /** @type {const} */ (["counts", "saturated", "heat", "children"]);
export const SECTIONS = /** @type {const} */ ([
  "lists",
  "pictures",
  "closures",
  "blowups",
  "kunz",
  "operations",
  "tree",
  "irreducibles",
]);
export const COLUMNS = /** @type {const} */ ([
  ...NOTATIONS,
  "multiplicity",
  "genus",
  "conductor",
  "frobenius",
  "saturated",
  "children",
]);

/**
 * See docs/links.md for the meaning of each field.
 * @typedef {object} State
 * @property {(typeof import("./views.js").VIEWS)[number]} view
 * @property {Selection} selection
 * @property {string} s
 * @property {(typeof SECTIONS)[number][]} unfold
 * @property {(typeof LABELS)[number]} labels
 * @property {(typeof COLOURS)[number]} colour
 * @property {boolean} sideways
 * @property {string} root
 * @property {number[]} closed
 * @property {number[]} open
 * @property {boolean} added
 * @property {boolean} treeedges
 * @property {string} near
 * @property {number} distance
 * @property {string} to
 * @property {bigint} at
 * @property {Column[]} columns
 * @property {(typeof PANELS)[number]} panel
 * @property {Axis | ""} by
 * @property {boolean} log
 * @property {number} classes
 * @property {number | null} residue
 * @property {number} page
 * @property {number} family
 * @property {number[]} repeats
 */

/** Stored links leave these values out, so they must never change. @type {Readonly<State>} */
export const DEFAULTS = {
  view: "tree",
  selection: { genus: [0, 6] },
  s: "",
  unfold: [],
  labels: "generators",
  colour: "branch",
  sideways: false,
  root: "",
  closed: [],
  open: [],
  added: false,
  treeedges: false,
  near: "",
  distance: 1,
  to: "",
  at: 1n,
  columns: ["generators", "sequence", "multiplicity", "genus", "conductor"],
  panel: "counts",
  by: "",
  log: false,
  classes: 0,
  residue: null,
  page: 1,
  family: 0,
  repeats: [],
};

/**
 * Text that is the same exactly when the values are.
 * @param {unknown[]} values
 */
export const fingerprint = (...values) =>
  JSON.stringify(values, (_, value) => (typeof value === "bigint" ? String(value) : value));

/**
 * The state after a change. Positions within a selection lose their meaning when it changes.
 * @param {State} state
 * @param {Partial<State>} change
 * @returns {State}
 */
export function changed(state, change) {
  const conditions = (/** @type {Selection} */ selection) =>
    fingerprint(
      Object.entries(selection)
        .filter(([, value]) => value !== undefined)
        .sort(),
    );
  if (!change.selection || conditions(change.selection) === conditions(state.selection))
    return { ...state, ...change };
  const { closed, open, at, classes, residue, page, family, repeats } = DEFAULTS;
  return { ...state, closed, open, at, classes, residue, page, family, repeats, ...change };
}

/**
 * The change that shows the whole of a selection in a view.
 * @param {State["view"]} view
 * @param {Selection} selection
 * @returns {Partial<State>}
 */
export const showing = (view, selection) => ({ view, selection, root: "", near: "", to: "" });
