// A slice of a map, joined up and coloured, with its names measured. It does not depend on the camera.

import { grouped } from "../ui/words.js";
import { colouring } from "./colouring.js";
import { labelOf } from "./labels.js";

/** @import { Link, Slice, Spot } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */
/** @import { LegendEntry } from "./colouring.js" */
/** @import { Label } from "./labels.js" */

/**
 * @typedef {object} SceneNode
 * @property {Spot} spot
 * @property {string} key
 * @property {number} genus
 * @property {number} at
 * @property {string} tone
 * @property {string} bundleTone
 * @property {Label} label
 * @property {Label | undefined} short
 * @property {Label | undefined} count what its bundle is labelled with, if it has one
 * @property {SceneNode[]} above
 * @property {SceneNode[]} below
 */
/** @typedef {{ from: SceneNode, to: SceneNode, link: Link }} SceneEdge */

/**
 * @typedef {object} Scene
 * @property {Slice} slice
 * @property {boolean} isTree
 * @property {boolean} namesEdges
 * @property {boolean} stressesTree
 * @property {SceneNode[]} nodes
 * @property {SceneEdge[]} edges
 * @property {Map<string, SceneNode>} byKey
 * @property {LegendEntry[]} legend
 */

/** @typedef {Pick<State, "view" | "colour" | "added" | "treeedges">} SceneOptions */

/**
 * Opened nodes outside the selection are counted in brackets.
 * @param {Spot} spot
 */
const countOf = ({ hidden, outside }) =>
  hidden + outside === 0 ? undefined : labelOf(hidden > 0 ? grouped(hidden) : `(${grouped(outside)})`);

/**
 * @param {Slice} slice
 * @param {SceneOptions} options
 * @returns {Scene}
 */
export function buildScene(slice, { view, colour, added, treeedges }) {
  const isTree = view === "tree";
  const { toneOf, bundleToneOf, legend } = colouring(slice, colour, isTree);
  /** @type {SceneNode[]} */
  const nodes = slice.spots.map((spot) => ({
    spot,
    key: spot.node.key,
    genus: spot.node.genus,
    at: spot.at,
    tone: toneOf(spot.node),
    bundleTone: bundleToneOf(spot.node),
    label: labelOf(spot.node.label, spot.node.partition),
    short: spot.short && !spot.node.partition ? labelOf(spot.short) : undefined,
    count: countOf(spot),
    above: [],
    below: [],
  }));
  const edges = slice.links.map((link) => {
    const [from, to] = [nodes[link.larger], nodes[link.smaller]];
    from.below.push(to);
    to.above.push(from);
    return { from, to, link };
  });
  const byKey = new Map(nodes.map((node) => [node.key, node]));
  const [namesEdges, stressesTree] = [isTree || added, !isTree && treeedges];
  return { slice, isTree, namesEdges, stressesTree, nodes, edges, byKey, legend };
}

/**
 * A node of the tree with nothing below it on show.
 * @param {SceneNode} node
 */
export const isEnd = (node) => node.below.length === 0 && !node.count;

/**
 * A node of the tree whose bundle is what the user has collapsed.
 * @param {SceneNode} node
 */
export const isClosed = ({ count, spot, genus }) => count !== undefined && spot.deepest === genus;

/**
 * How much of the breadth each end below a node has, or at least has.
 * @param {SceneNode} node
 */
export const rowOf = ({ spot: { band, ends } }) => (ends === 0 ? 1 : (band[1] - band[0]) / ends);

/**
 * A node as text that the module reads.
 * @param {{ key: string }} node
 */
export const typed = ({ key }) => `sequence ${key}`;
