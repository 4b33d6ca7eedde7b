// Every key of a link, declared once. The state's type, its defaults and the link's reader and writer follow from
// these tables. docs/links.md has the meaning of each key.

import { among } from "./among.js";
import { NAMES, NOTATIONS, keyOf } from "./invariants.js";
import { look } from "./look.js";
import {
  bound,
  expression,
  expressions,
  flag,
  freeText,
  integer,
  listOf,
  marks,
  nameOrExpression,
  naturals,
  oneOf,
  position,
  positions,
  semigroup,
  turn,
} from "./values.js";

/** @import { Selection } from "../generated/core/arf_explorer.js" */
/** @import { Codec } from "./values.js" */

/** Every view, in the order of the tabs. Each has a folder of its name in www/views. */
export const VIEW_NAMES = {
  semigroup: "Semigroup",
  tree: "Tree",
  hasse: "Hasse diagram",
  list: "List",
  counts: "Counts",
  statistics: "Statistics",
  conjecture: "Conjecture",
  families: "Families",
};

export const VIEWS = /** @type {(keyof typeof VIEW_NAMES)[]} */ (Object.keys(VIEW_NAMES));

/** Of those that a semigroup's page explains. The module adds two of them in 32 bits. */
const LARGEST_INTEGER = 1e9;
export const LABELS = [...NOTATIONS, "young", ...NAMES.map(keyOf)];
/** As a colour, `irreducible` is an older name for `arfIrreducible`. So the invariant of that name has another. */
export const COLOURED_BY = new Map([
  ["irreducible", "arfIrreducible"],
  ["isIrreducible", "irreducible"],
]);
/** @param {{ colour: string }} state */
export const colourOf = ({ colour }) => COLOURED_BY.get(colour) ?? colour;
export const COLOURS = ["branch", "none", "isIrreducible", ...NAMES];
export const CHARTS = /** @type {const} */ (["distribution", "extremes", "pair"]);
export const PANELS = /** @type {const} */ (["counts", "growth", "saturated", "among", "heat", "children"]);
/** The sections of the report on a semigroup, in their order. */
export const SECTION_NAMES = {
  invariants: "All invariants",
  lists: "Generators, elements and gaps",
  presentation: "Minimal presentation",
  pictures: "Pictures",
  closures: "Closures",
  blowups: "Lipman blow-ups",
  kunz: "Apéry set and Kunz criterion",
  operations: "Quotient and intersection",
  tree: "Parent and descendants",
  irreducibles: "Special gaps and decomposition",
  curves: "Enriques diagram and curves",
  codes: "Codes",
};
export const SECTIONS = /** @type {(keyof typeof SECTION_NAMES)[]} */ (Object.keys(SECTION_NAMES));
export const COLUMNS = [...NOTATIONS, ...NAMES.map(keyOf)];

/**
 * The sort order is a setting, as only the list has one.
 * @type {{ [Key in Exclude<keyof Selection, "sort">]-?: Codec<NonNullable<Selection[Key]>> }}
 */
export const CONDITIONS = {
  among,
  genus: bound(0),
  conductor: bound(0),
  frobenius: bound(-1),
  multiplicity: bound(0),
  contains: naturals,
  saturated: flag,
  children: { read: (text) => Number(oneOf(["0", "1", "2"]).read(text)), write: String },
  where: expression,
};

/**
 * @template T
 * @param {Codec<T>} codec
 * @param {NoInfer<T>} initial Stored links leave this value out, so it must never change.
 * @param {string[]} meantFor the parts of the state whose change takes the meaning from this one, and so resets it. `among` is a part too.
 */
const setting = (codec, initial, ...meantFor) => ({ codec, initial: /** @type {T} */ (initial), meantFor });

/**
 * A setting that may have no value, which it then has by default.
 * @template T
 * @template {null | undefined} None
 * @param {Codec<T>} codec
 * @param {None} none
 * @param {string[]} meantFor
 */
const optional = (codec, none, ...meantFor) => ({ codec, initial: /** @type {T | None} */ (none), meantFor });

/** The keys besides the selection, in the order written. The long ones come last, so that a cut link loses least. */
export const SETTINGS = {
  view: setting(oneOf(VIEWS), "tree"),
  embed: optional(flag, undefined),
  labels: setting(nameOrExpression(LABELS), "generators"),
  colour: setting(nameOrExpression(COLOURS), "branch"),
  sideways: setting(turn, false),
  added: setting(flag, false),
  treeedges: setting(flag, false),
  covariety: optional(flag, undefined),
  near: setting(freeText, ""),
  distance: setting(integer(0), 1),
  to: setting(freeText, ""),
  sort: optional(expression, undefined),
  at: setting(position, 1n, "selection", "sort"),
  columns: setting(listOf(oneOf(COLUMNS)), ["generators", "sequence", "multiplicity", "genus", "conductor"]),
  extra: optional(expressions, undefined),
  claim: optional(expression, undefined),
  beyond: optional(flag, undefined, "claim", "among"),
  chart: optional(oneOf(CHARTS), undefined),
  of: optional(nameOrExpression(NAMES), undefined),
  against: optional(nameOrExpression(NAMES), undefined),
  panel: setting(oneOf(PANELS), "counts"),
  by: setting(nameOrExpression([...NAMES, ""]), ""),
  log: setting(flag, false),
  classes: setting(integer(0), 0, "selection"),
  residue: optional(integer(0), null, "selection"),
  page: setting(integer(1), 1, "selection"),
  family: setting(integer(0), 0, "selection"),
  repeats: setting(listOf(integer(0)), [], "selection"),
  formpage: optional(integer(1), undefined, "selection", "residue", "member"),
  member: optional(freeText, undefined, "selection"),
  root: setting(freeText, ""),
  look: optional(look, undefined, "view", "selection", "sideways", "root", "near", "distance", "to"),
  integer: optional(integer(0, LARGEST_INTEGER), undefined, "s"),
  round: optional(integer(1), undefined, "s"),
  s: setting(semigroup, ""),
  unfold: setting(listOf(oneOf(SECTIONS)), []),
  marks: optional(marks, undefined, "root", "among"),
  closed: setting(positions, [], "selection", "root"),
  open: setting(positions, [], "selection", "root"),
};
