// The names of a Hasse diagram. Inside it a name lies over edges wherever it goes, so each takes the form and the side
// that hide fewest, and one that would hide many waits for a zoom.

import { assignment } from "./assignment.js";
import { labelIn, namesWanted } from "./labels.js";
import { AIR, LINES, clash, countBundles } from "./names.js";

/** @import { Geometry, Name, PlacedNode } from "./geometry.js" */
/** @import { NamePlacer } from "./names.js" */
/** @import { Scene } from "./scene.js" */

/** A way to name a node, and how many edges it hides. @typedef {{ placed: PlacedNode, name: Name, hidden: number, cost: number }} Option */

/** [right, down], and the cost of that side in hidden edges. @typedef {[number[], number][]} Sides */
/** @type {Sides} */
const SIDES = [
  [[1, 0], 0],
  [[-1, 0], 0.1],
  [[0, -1], 0.3],
  [[1, -1], 0.6],
  [[-1, -1], 0.6],
];
/** Among many nodes, a name below its dot could be taken for the next row's. @type {Sides} */
const SIDES_BELOW = [
  [[0, 1], 0.5],
  [[1, 1], 0.8],
  [[-1, 1], 0.8],
];
/** A name gives way to the Arf generators only where that saves this many ems. */
const LEAST_SAVING = 0.8;
/** In hidden edges: that of a short name, and that of a name at its dot's corner which could be taken for another's. */
const COST = { short: 0.7, doubt: 3 };
/** Up to this many nodes, all are named if that can be done. Among more, a full name would take the room of two. */
export const FEW_NODES = 30;
/** The edges that a name may hide unless the picture has too few names, and the most that are worth counting. */
const HIDDEN = { usual: 2, counted: 12 };
/** In ems. A name with another dot just past its far end could be that one's. */
const FAR_END = 0.6;

/**
 * The ways to name a node that cover no dot and no name, cheapest first.
 * @param {NamePlacer} placer
 * @param {Scene} scene
 * @param {PlacedNode} placed
 * @param {{ most?: number, mayBeBelow?: boolean }} [limits] `most` is where the counting of hidden edges stops
 * @returns {Option[]}
 */
export function optionsFor(placer, { slice }, placed, { most = HIDDEN.counted, mayBeBelow = false } = {}) {
  const [{ short, label: full }, { viewport }] = [placed.node, placer];
  const usual = labelIn(placed.node, viewport);
  const hasEdges = slice.genera[0] < slice.genera[1];
  const isWorthShortening = short && hasEdges && short.ems < usual.ems - LEAST_SAVING;
  const isTangle = slice.members > FEW_NODES;
  const labels = !isWorthShortening ? [usual] : isTangle ? [short] : [usual, short];
  const isLast = !placer.sideways && placed.node.genus === slice.genera[1];
  const sides = mayBeBelow || isLast ? [...SIDES, ...SIDES_BELOW] : SIDES;
  const options = [];
  for (const label of labels)
    for (const [side, costOfSide] of sides) {
      const name = placer.beside(placed, label, side);
      const extra = side[1] ? 0 : FAR_END * viewport.fontSize;
      const reach = { ...name, x: name.x + (side[0] * extra) / 2, width: name.width + extra };
      if (!placer.isFree(reach, LINES, AIR.count, placed)) continue;
      const hidden = placer.linesUnder(name, most);
      const doubt = side[0] && side[1] && placer.passesDot(name, placed) ? COST.doubt : 0;
      const cost = hidden + costOfSide + doubt + (label === full ? 0 : COST.short);
      options.push({ placed, name, hidden, cost });
    }
  return options.sort((a, b) => a.cost - b.cost);
}

/**
 * Names every node of a small diagram, or none. The best place for one name may leave none for another.
 * @param {NamePlacer} placer
 * @param {Scene} scene
 * @param {PlacedNode[]} nodes
 */
export function nameAll(placer, scene, nodes) {
  if (scene.slice.members > FEW_NODES) return;
  const unnamed = nodes.filter(({ name }) => !name);
  const lists = unnamed.map((placed) => optionsFor(placer, scene, placed, { mayBeBelow: true }));
  const chosen = assignment(lists, (one, other) => clash(one.name, other.name));
  for (const { name, placed } of chosen ?? []) placer.write(name, placed);
}

/**
 * The names that hide least come first, and among those the top and then the nodes with most covers.
 * @param {NamePlacer} placer
 * @param {Scene} scene
 * @param {Pick<Geometry, "nodes" | "bundles">} parts
 */
export function nameLayers(placer, scene, { nodes, bundles }) {
  const weight = (/** @type {Option} */ { placed: { node } }) =>
    node.count ? -1 : node.above.length + node.below.length + (node.genus === 0 ? 99 : 0);
  const isSlanted = (/** @type {Option} */ { name }) => Number(Boolean(name.leader));
  const optionsUpTo = (/** @type {number} */ most) =>
    nodes
      .filter(({ name, isCovered }) => !name && !isCovered)
      .flatMap((placed) => optionsFor(placer, scene, placed, { most }))
      .sort((a, b) => a.hidden - b.hidden || isSlanted(a) - isSlanted(b) || weight(b) - weight(a));
  let missing = namesWanted(placer.viewport) - nodes.filter(({ name }) => name).length;
  const write = (/** @type {Option} */ { placed, name }) => {
    const air = placed.node.count
      ? AIR.bundled
      : name.leader
        ? AIR.crowd
        : placer.sideways
          ? AIR.count
          : AIR.rim;
    if (placed.name || !placer.isFree(name, LINES, air, placed)) return;
    placer.write(name, placed);
    missing--;
  };
  // A bar counts as one line, and stands for many nodes.
  for (const option of optionsUpTo(HIDDEN.usual + 1))
    if (option.hidden <= (option.placed.node.count ? 0 : HIDDEN.usual)) write(option);
  if (missing > 0) for (const option of optionsUpTo(HIDDEN.counted)) if (missing > 0) write(option);
  countBundles(placer, bundles, LINES, AIR.bundled);
}
