// The colour of each node, and the legend that explains colours and shapes.

import { TONES } from "../ui/palette.js";

/** @import { Branch, Node, Slice } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */

/**
 * @typedef {object} LegendEntry
 * @property {string} text
 * @property {string} tone
 * @property {Branch | "wedge" | "bar" | "shade"} shape
 * @property {boolean} member
 * @property {boolean} [isColour]
 */

const RAMP = ["#8763b8", "#4a7fb8", "#2f9ea3", "#4f9a62", "#9a9f2b", "#c48620", "#c8553d", "#bb4f8e"];

const SLATE = "#7f8fa4";

const BRANCHES = /** @type {const} */ ([
  ["infinite", "infinite branch", TONES.blue],
  ["finite", "finite branch", TONES.amber],
  ["leaf", "leaf", TONES.red],
]);

/**
 * The values to share the colours among. A part of a map cannot know which occur elsewhere, and takes all that may.
 * @param {Slice} slice
 * @param {"multiplicity" | "conductor"} invariant
 */
function valuesOf({ spots, isWhole, mostConductor, mostMultiplicity }, invariant) {
  const values = [...new Set(spots.map(({ node }) => node[invariant]))].sort((a, b) => a - b);
  if (isWhole) return values;
  const most = invariant === "conductor" ? mostConductor : mostMultiplicity;
  const least = Math.min(spots[0].node[invariant], ...values.slice(0, 1));
  return Array.from({ length: Math.max(most - least, 0) + 1 }, (_, index) => least + index);
}

/**
 * @param {Slice} slice
 * @param {Exclude<State["colour"], "branch" | "none">} colour
 * @returns {{ text: string, tone: string, holds: (node: Node) => boolean }[]}
 */
function classes(slice, colour) {
  if (colour === "saturated" || colour === "irreducible") {
    const word = colour === "saturated" ? "saturated" : "Arf-irreducible";
    return [
      { text: word, tone: TONES.green, holds: (node) => node[colour] },
      { text: `not ${word}`, tone: TONES.grey, holds: (node) => !node[colour] },
    ];
  }
  const values = valuesOf(slice, colour);
  const count = Math.min(values.length, RAMP.length);
  const start = (/** @type {number} */ bin) => Math.floor((bin * values.length) / count);
  return Array.from({ length: count }, (_, bin) => {
    const [low, high] = [values[start(bin)], values[start(bin + 1) - 1]];
    return {
      text: `${bin === 0 ? `${colour} ` : ""}${low === high ? low : `${low}–${high}`}`,
      tone: RAMP[Math.round((bin * (RAMP.length - 1)) / Math.max(count - 1, 1))],
      holds: (node) => low <= node[colour] && node[colour] <= high,
    };
  });
}

/**
 * @param {Slice} slice
 * @param {State["colour"]} colour
 * @param {boolean} isTree
 * @returns {{ toneOf: (node: Node) => string, bundleToneOf: (node: Node) => string, legend: LegendEntry[] }}
 */
export function colouring(slice, colour, isTree) {
  const shapes = BRANCHES.map(([shape, text, tone]) => ({
    text,
    shape,
    tone: colour === "branch" ? tone : TONES.grey,
    member: true,
    holds: (/** @type {Node} */ node) => node.branch === shape,
  }));
  const base = /** @type {const} */ ({ shape: "infinite", member: true, tone: TONES.grey });
  const colours =
    colour === "branch" || colour === "none"
      ? []
      : classes(slice, colour).map((each) => ({ ...base, ...each, isColour: true }));
  const outside = {
    ...base,
    text: "outside the selection",
    member: false,
    holds: (/** @type {Node} */ node) => !node.member,
  };
  const deciding = colours.length > 0 ? colours : shapes;
  const toneOf = (/** @type {Node} */ node) =>
    deciding.find((entry) => entry.holds(node))?.tone ?? TONES.grey;
  // A bundle has its top node's colour only where that says something of all of it. Below ⟨m..2m − 1⟩ the multiplicity grows.
  const isShared = (/** @type {Node} */ node) =>
    isTree && (colour === "branch" || (colour === "multiplicity" && node.conductor > node.multiplicity));
  /** @type {LegendEntry[]} */
  const legend = [...colours, ...shapes, outside].filter((entry) =>
    slice.spots.some(({ node }) => entry.holds(node)),
  );
  if (
    slice.spots.some(({ hidden, outside }) => hidden + outside > 0) ||
    slice.links.some(({ skipped }) => skipped > 0)
  )
    legend.push({
      ...base,
      shape: isTree ? "wedge" : "bar",
      text: "bundle",
      tone: isTree && colour === "branch" ? shapes[0].tone : SLATE,
    });
  if (slice.shades.length > 0) legend.push({ ...base, shape: "shade", text: "further covers" });
  return { toneOf, bundleToneOf: (node) => (isShared(node) ? toneOf(node) : SLATE), legend };
}
