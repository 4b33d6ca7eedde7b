// Numbers and selections in words.

import { INVARIANTS } from "../generated/invariants.js";
import {
  AXES,
  CHECKED_CONDITIONS,
  CHECKED_QUANTITIES,
  invariantNamed,
  isProperty,
} from "../state/invariants.js";
import { VIEW_NAMES } from "../state/keys.js";

/** @import { Axis, Bound, Candidate, Named, Selection, Sum } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */

/** A longer expression would crowd a legend or an axis. */
const LONGEST_TITLE = 40;

/** @param {string} quantity */
export const titleOf = (quantity) =>
  invariantNamed(quantity)?.title ??
  shortened(CHECKED_QUANTITIES.get(quantity)?.title ?? quantity, LONGEST_TITLE);

/** An expression keeps its case. @param {string} quantity */
export const headingOf = (quantity) =>
  invariantNamed(quantity) ? capitalised(titleOf(quantity)) : titleOf(quantity);

/**
 * “genus 3”, “c - g = 3” or “g > 3 (yes)”.
 * @param {string} quantity
 * @param {string | number} value
 */
export function titled(quantity, value) {
  if (invariantNamed(quantity)) return `${titleOf(quantity)} ${value}`;
  return `${titleOf(quantity)} ${isProperty(quantity) || value === "none" ? `(${value})` : `= ${value}`}`;
}

/**
 * The invariants as the groups of a menu.
 * @param {(name: string) => string} [valueOf]
 */
export function invariantOptions(valueOf = (name) => name) {
  const group = (/** @type {string} */ wanted) =>
    Object.fromEntries(
      INVARIANTS.filter(({ kind }) => kind === wanted).map(({ name, title }) => [valueOf(name), title]),
    );
  return { Numbers: group("number"), Properties: group("boolean") };
}

/** The value for ℕ, where “up to” starts. @type {Record<string, number>} */
export const AXIS_STARTS = { genus: 0, conductor: 0, frobenius: -1, multiplicity: 1 };

/** The bound “up to” a number. @type {(axis: Axis, most: number) => [number, number]} */
export const upTo = (axis, most) => [Math.min(AXIS_STARTS[axis], most), most];

export const NOTATION_NAMES = {
  generators: "generators",
  elements: "small elements",
  sequence: "multiplicity sequence",
  characters: "Arf generators",
  gaps: "gaps",
  kunz: "Kunz coordinates",
};

export const list = new Intl.ListFormat("en-GB");
const grouping = new Intl.NumberFormat("en");

/** @param {number | bigint} number */
export const grouped = (number) => grouping.format(number).replace("-", "−");

/** With enough decimals that neither a few nor nearly all look like none or all. @param {number} share */
export function percent(share) {
  if (share > 0 && share < 0.001) return "< 0.1%";
  return share < 1 && share > 0.999 ? "> 99.9%" : `${(100 * share).toFixed(1)}%`;
}

export const UNFINISHED =
  "The search is unfinished, so this is not final and cannot be saved. Let it finish, or start it again.";

/** @param {import("./app.js").SoFar} soFar */
export const foundSoFar = ({ total, done }) =>
  `${counted(total, "semigroup")} found in the first ${percent(done)} of the search`;

/** @type {(text: string, most: number) => string} */
export const shortened = (text, most) =>
  text.length > most ? `${text.slice(0, most - 1).toWellFormed()}…` : text;

/** @param {string} text */
export const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

/**
 * @param {number | bigint} count
 * @param {string} one
 * @param {string} [many]
 */
export const counted = (count, one, many = `${one}s`) =>
  `${grouped(count)} ${Number(count) === 1 ? one : many}`;

/**
 * The end of a heading in Families, where a conductor or else its residue keeps only some rows.
 * @param {number | bigint} kept
 * @param {number | undefined} conductor
 */
export const ofWhichFit = (kept, conductor) =>
  `, of which ${counted(kept, "fits", "fit")} the ${conductor === undefined ? "residue" : "conductor"}`;

/**
 * @param {Axis} axis
 * @param {Bound} bound
 */
function boundInWords(axis, bound) {
  if (!Array.isArray(bound)) return `${titleOf(axis)} ${grouped(bound)}`;
  if (bound[1] === Infinity) return `${titleOf(axis)} at least ${grouped(bound[0])}`;
  const from = bound[0] <= AXIS_STARTS[axis] ? "up" : grouped(bound[0]);
  return `${titleOf(axis)} ${from} to ${grouped(bound[1])}`;
}

/** @param {number[]} numbers */
const numbersInWords = (numbers) =>
  list.format(
    (numbers.length > 8 ? [...numbers.slice(0, 6), `${numbers.length - 6} more`] : numbers).map(String),
  );

/** A condition for a sentence that goes on after it. Until it is checked, that is as it was typed. */
export const conditionTitle = (text = "") => CHECKED_CONDITIONS.get(text)?.title ?? text;

/** What goes before “semigroups”. @param {Selection} selection */
export const amongInWords = ({ among = "arf" }) =>
  typeof among === "string" ? { arf: "Arf", med: "MED", all: "numerical" }[among] : "pasted";

/**
 * One condition of a selection: “genus up to 6”.
 * @param {Selection} selection
 * @param {keyof Selection} key
 */
export function conditionInWords(selection, key) {
  if (key === "saturated") return key;
  if (key === "among") return `among ${amongInWords(selection)} semigroups`;
  if (key === "where" || key === "sort") return shortened(conditionTitle(selection[key]), 70);
  if (key === "contains") return `contains ${numbersInWords(selection.contains ?? [])}`;
  return key === "children"
    ? counted(selection.children ?? 0, "child", "children")
    : boundInWords(key, selection[key] ?? 0);
}

/**
 * “saturated semigroups with genus up to 6 that contain 5 and 7”
 * @param {Selection} selection
 * @param {boolean} [isOne]
 */
export function selectionInWords(selection, isOne = false) {
  const { contains = [] } = selection;
  const bounds = [...AXES, /** @type {const} */ ("children")].flatMap((key) =>
    selection[key] === undefined ? [] : conditionInWords(selection, key),
  );
  return [
    selection.saturated && "saturated",
    (!selection.saturated || typeof selection.among === "object") && amongInWords(selection),
    `semigroup${isOne ? "" : "s"}`,
    bounds.length > 0 && `with ${list.format(bounds)}`,
    contains.length > 0 && `that contain${isOne ? "s" : ""} ${numbersInWords(contains)}`,
    selection.where && `where ${conditionInWords(selection, "where")}`,
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * A view and what it is of.
 * @param {Pick<State, "view" | "selection" | "s">} state
 * @param {string} separator
 */
export function viewInWords(state, separator) {
  const subject = state.view === "semigroup" ? shortened(state.s, 70) : selectionInWords(state.selection);
  return VIEW_NAMES[state.view] + (subject && separator + subject);
}

/**
 * What becomes of a semigroup without one of the two elements that a child could lack.
 * @template T
 * @param {Candidate} candidate
 * @param {(child: Named) => T} named
 */
export function candidateInWords({ removed, child, witness }, named) {
  if (child) return [`Without ${removed}: `, named(child), "."];
  if (!witness) return [`Without ${removed}: no semigroup.`];
  const [x, y, z] = witness;
  return [
    `Without ${removed}: ${z === 0 ? `no semigroup, as ${x} + ${y}` : `not Arf, as ${x} + ${y} − ${z}`} = ${removed} is missing.`,
  ];
}

/** A term that is taken more often is written as a product. */
const MOST_REPEATS = 3;

/** “3 + 3 + 7” or “4 × 3 + 7”. @param {Sum} terms */
export const sumInWords = (terms) =>
  terms
    .flatMap(([generator, times]) =>
      times > MOST_REPEATS ? `${times} × ${generator}` : Array(times).fill(generator),
    )
    .join(" + ");
