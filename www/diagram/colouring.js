// The colour of each node, and the legend that explains colours and shapes.

import { TONES } from "../ui/palette.js";

/** @import { Branch, Node } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */

/** @typedef {{ text: string, tone: string, branch: Branch, member: boolean, isColour?: boolean }} LegendEntry */

const RAMP = ["#8763b8", "#4a7fb8", "#2f9ea3", "#4f9a62", "#9a9f2b", "#c48620", "#c8553d", "#bb4f8e"];

const BRANCHES = /** @type {const} */ ([
  ["infinite", "infinite branch", TONES.blue],
  ["finite", "finite branch", TONES.amber],
  ["leaf", "leaf", TONES.red],
]);

/**
 * @param {Node[]} nodes
 * @param {Exclude<State["colour"], "branch" | "none">} colour
 * @returns {{ text: string, tone: string, holds: (node: Node) => boolean }[]}
 */
function classes(nodes, colour) {
  if (colour === "saturated" || colour === "irreducible") {
    const word = colour === "saturated" ? "saturated" : "Arf-irreducible";
    return [
      { text: word, tone: TONES.green, holds: (node) => node[colour] },
      { text: `not ${word}`, tone: TONES.grey, holds: (node) => !node[colour] },
    ];
  }
  const values = [...new Set(nodes.map((node) => node[colour]))].sort((a, b) => a - b);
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
 * @param {Node[]} nodes
 * @param {State["colour"]} colour
 * @returns {{ toneOf: (node: Node) => string, legend: LegendEntry[] }}
 */
export function colouring(nodes, colour) {
  const shapes = BRANCHES.map(([branch, text, tone]) => ({
    text,
    branch,
    tone: colour === "branch" ? tone : TONES.grey,
    member: true,
    holds: (/** @type {Node} */ node) => node.branch === branch,
  }));
  const base = { branch: /** @type {Branch} */ ("infinite"), member: true };
  const colours =
    colour === "branch" || colour === "none"
      ? []
      : classes(nodes, colour).map((each) => ({ ...base, ...each, isColour: true }));
  const outside = {
    ...base,
    text: "outside the selection",
    tone: TONES.grey,
    member: false,
    holds: (/** @type {Node} */ node) => !node.member,
  };
  const deciding = colours.length > 0 ? colours : shapes;
  return {
    toneOf: (node) => deciding.find((entry) => entry.holds(node))?.tone ?? TONES.grey,
    legend: [...colours, ...shapes, outside].filter((entry) => nodes.some(entry.holds)),
  };
}
