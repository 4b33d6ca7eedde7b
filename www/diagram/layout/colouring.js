// The colour of each node, and the legend that explains colours and shapes.

import { invariantNamed, isProperty } from "../../state/invariants.js";
import { binStart, binWidth, valueInWords } from "../../ui/bins.js";
import { TONES } from "../../ui/palette.js";
import { grouped, titleOf, titled } from "../../ui/words.js";

/** @import { Branch, Slice, Spot } from "../../generated/core/arf_explorer.js" */
/** @import { State } from "../../state/state.js" */
/** @import { Kind } from "./kinds.js" */

/**
 * @typedef {object} LegendEntry
 * @property {string} text
 * @property {string} tone
 * @property {Branch | "wedge" | "bar" | "shade" | "none"} shape
 * @property {boolean} member
 * @property {boolean} [isColour]
 * @property {(spot: Spot) => boolean} [holds] for the nodes that it is about
 */

/** @typedef {{ text: string, tone: string, holds: (spot: Spot) => boolean }} Class */

/** @type {LegendEntry} */
export const SHORT_NAMES = { text: "Arf(…): the Arf closure", tone: TONES.grey, shape: "none", member: true };

const RAMP = ["#8763b8", "#4a7fb8", "#2f9ea3", "#4f9a62", "#9a9f2b", "#c48620", "#c8553d", "#bb4f8e"];

const SLATE = "#7f8fa4";

const BRANCHES = /** @type {const} */ ([
  ["infinite", "infinite branch", TONES.blue, "round"],
  ["finite", "finite branch", TONES.amber, "square"],
  ["leaf", "leaf", TONES.red, "pointed"],
]);

/** A numerator and a positive denominator. @typedef {NonNullable<Spot["values"][0]>} Exact */

/** @type {(one: Exact, other: Exact) => number} */
const compare = ([a, b], [c, d]) => Number(a * d - c * b);

/**
 * “1,200”, “7/2”, “yes” or “none”.
 * @param {string} quantity
 * @param {Exact | undefined} value
 */
export function exactInWords(quantity, value) {
  if (!value || isProperty(quantity)) return valueInWords(quantity, value && Number(value[0]));
  return value[1] === 1n ? grouped(value[0]) : value.join("/").replace("-", "−");
}

/**
 * The ranges to share the colours among. A part of a map cannot know which values occur elsewhere. It takes all that
 * may, where the map has a bound on them, and else round ranges, which seldom change as the window moves. Fractions and
 * huge numbers have no round ranges.
 * @param {Slice} slice
 * @param {string} name
 * @returns {Exact[][]}
 */
function rangesOf({ spots, isWhole, mostConductor, mostMultiplicity }, name) {
  const present = spots.flatMap(({ values: [value] }) => (value ? [value] : []));
  let values = [...new Map(present.map((value) => [String(value), value])).values()].sort(compare);
  if (!isWhole && values.every(([top, bottom]) => bottom === 1n && Math.abs(Number(top)) < 1e15)) {
    const exact = (/** @type {number} */ value) => /** @type {Exact} */ ([BigInt(value), 1n]);
    const [least, greatest] = [values[0], values.at(-1)].map((value) => Number(value?.[0] ?? 0));
    const most =
      name === "conductor" ? mostConductor : name === "multiplicity" ? mostMultiplicity : undefined;
    if (most === undefined) {
      const width = binWidth(least, greatest, RAMP.length);
      const lows = Array.from(RAMP, (_, bin) => binStart(least, width) + bin * width);
      return lows.filter((low) => low <= greatest).map((low) => [low, low + width - 1].map(exact));
    }
    values = Array.from({ length: Math.max(most - least, 0) + 1 }, (_, index) => exact(least + index));
  }
  const count = Math.min(values.length, RAMP.length);
  const start = (/** @type {number} */ bin) => Math.floor((bin * values.length) / count);
  return Array.from({ length: count }, (_, bin) => [values[start(bin)], values[start(bin + 1) - 1]]);
}

/**
 * @param {Slice} slice
 * @param {string} name of a quantity
 * @returns {Class[]}
 */
function classes(slice, name) {
  const [title, isTyped] = [titleOf(name), !invariantNamed(name)];
  /** @type {Class} */
  const none = {
    text: isTyped ? titled(name, "none") : name === "ratio" ? "no ratio" : "no value",
    tone: isProperty(name) ? TONES.amber : TONES.grey,
    holds: ({ values }) => !values[0],
  };
  if (isProperty(name)) {
    return [
      { text: title, tone: TONES.green, holds: ({ values }) => values[0]?.[0] === 1n },
      {
        text: isTyped ? `not (${title})` : `not ${title}`,
        tone: TONES.grey,
        holds: ({ values }) => values[0]?.[0] === 0n,
      },
      none,
    ];
  }
  const ranges = rangesOf(slice, name);
  /** @type {Class[]} */
  const valued = ranges.map(([low, high], bin) => {
    const ends = new Set([low, high].map((end) => exactInWords(name, end)));
    const words = [...ends].join(low[0] < 0n || low[1] * high[1] > 1n ? " to " : "–");
    return {
      text: bin === 0 ? titled(name, words) : words,
      tone: RAMP[Math.round((bin * (RAMP.length - 1)) / Math.max(ranges.length - 1, 1))],
      holds: ({ values: [value] }) =>
        value !== undefined && compare(low, value) <= 0 && compare(value, high) <= 0,
    };
  });
  return [...valued, none];
}

/**
 * @param {Slice} slice
 * @param {State["colour"]} colour
 * @param {Kind} kind
 * @returns {{ toneOf: (spot: Spot) => string, shapeOf: (spot: Spot) => Branch, bundleToneOf: (spot: Spot) => string, legend: LegendEntry[] }}
 */
export function colouring(slice, colour, { bundleShape, hasSubtrees }) {
  const hasClasses = colour !== "branch" && colour !== "none";
  const isPlain = colour === "none" && !hasSubtrees;
  const shapes = (isPlain ? [] : BRANCHES).map(([shape, text, tone, outline]) => ({
    // Beside colours, a grey sample would read as one more.
    text: hasClasses ? `${outline}: ${text}` : text,
    shape,
    tone: colour === "branch" ? tone : TONES.grey,
    member: true,
    holds: (/** @type {Spot} */ { node }) => node.branch === shape,
  }));
  const base = /** @type {const} */ ({ shape: "infinite", member: true, tone: TONES.grey });
  const colours = hasClasses
    ? classes(slice, colour).map((each) => ({ ...base, ...each, isColour: true }))
    : [];
  const outside = {
    ...base,
    text: "outside the selection",
    member: false,
    holds: (/** @type {Spot} */ { node }) => !node.member,
  };
  const deciding = colours.length > 0 ? colours : shapes;
  const toneOf = (/** @type {Spot} */ spot) =>
    deciding.find((entry) => entry.holds(spot))?.tone ?? TONES.grey;
  // A bundle has its top node's colour only where that says something of all of it. Below ⟨m..2m − 1⟩ the multiplicity grows.
  const isShared = (/** @type {Spot} */ { node }) =>
    hasSubtrees && (colour === "branch" || (colour === "multiplicity" && node.conductor > node.multiplicity));
  /** @type {LegendEntry[]} */
  const legend = [...colours, ...shapes, outside].filter(({ holds }) => slice.spots.some(holds));
  const hasBundles =
    slice.spots.some(({ hidden, outside }) => hidden + outside > 0) ||
    slice.links.some(({ skipped }) => skipped > 0);
  const bundleTone = hasSubtrees && colour === "branch" ? shapes[0].tone : SLATE;
  if (hasBundles) legend.push({ ...base, shape: bundleShape, text: "bundle", tone: bundleTone });
  if (slice.shades.length > 0) legend.push({ ...base, shape: "shade", text: "further covers" });
  const shapeOf = (/** @type {Spot} */ { node }) => (isPlain ? "infinite" : node.branch);
  return { toneOf, shapeOf, bundleToneOf: (spot) => (isShared(spot) ? toneOf(spot) : SLATE), legend };
}
