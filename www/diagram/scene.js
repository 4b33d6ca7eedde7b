// Turns a graph into a scene: everything placed and coloured, with no DOM. The page and every export draw scenes.

import { colouring } from "./colouring.js";
import { placeEdgeLabels } from "./edge-labels.js";
import { placeLayers } from "./layered-layout.js";
import { EDGE_FONT_SIZE, FONT_SIZE, textWidth } from "../ui/measure.js";
import { POINT, youngDiagram } from "./shapes.js";
import { placeTree } from "./tree-layout.js";

/** @import { Graph, Node } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */
/** @import { LegendEntry } from "./colouring.js" */

/**
 * @typedef {object} Placement
 * @property {number} x
 * @property {number} y
 * @property {number} width
 * @property {number} height
 * @property {number} reach half the thickness of its layer, where its edges start to slant
 * @property {string} tone
 * @property {number[][] | undefined} young the segments of its Young diagram, where that is the label
 * @property {number} shown how many of its children a tree shows
 * @property {number} hidden how many it does not
 * @property {SceneNode[]} above
 * @property {SceneNode[]} below
 */
/** @typedef {Node & Placement} SceneNode */
/** @typedef {{ from: SceneNode, to: SceneNode, element: number, labelAt: number | undefined, isStrong: boolean }} SceneEdge */

/**
 * @typedef {object} Scene
 * @property {boolean} isTree
 * @property {boolean} sideways
 * @property {SceneNode[]} nodes
 * @property {SceneEdge[]} edges
 * @property {{ genus: number, at: number, nodes: SceneNode[] }[]} layers
 * @property {{ x: number, y: number, width: number, height: number }} bounds
 * @property {LegendEntry[]} legend
 */

const NODE_HEIGHT = 24;

/**
 * @param {Node} node
 * @param {string} tone
 * @returns {SceneNode}
 */
function sized(node, tone) {
  const young = node.partition?.length ? youngDiagram(node.partition) : undefined;
  const width =
    Math.max((young?.width ?? textWidth(node.label, FONT_SIZE)) + 16, 30) +
    (node.branch === "leaf" ? POINT : 0);
  const height = Math.max((young?.height ?? 0) + 14, NODE_HEIGHT);
  // One literal keeps these objects fast; copying the node's fields by spread or assignment led the profile.
  const { key, label, genus, conductor, multiplicity, saturated, irreducible, branch, children, member } =
    node;
  // prettier-ignore
  return {
    key, label, genus, conductor, multiplicity, saturated, irreducible, branch, children, member,
    x: 0, y: 0, width, height, reach: 0, tone, young: young?.segments, shown: 0, hidden: 0, above: [], below: [],
  };
}

/**
 * @param {Graph} graph
 * @param {Pick<State, "view" | "colour" | "sideways" | "added" | "treeedges">} options
 * @returns {Scene}
 */
export function buildScene(graph, { view, colour, sideways, added, treeedges }) {
  const isTree = view === "tree";
  const { toneOf, legend } = colouring(graph.nodes, colour);
  const nodes = graph.nodes.map((node) => sized(node, toneOf(node)));
  const edges = graph.edges.map(({ larger, smaller, element, inTree }) => {
    const [from, to] = [nodes[larger], nodes[smaller]];
    from.below.push(to);
    to.above.push(from);
    return {
      from,
      to,
      element,
      labelAt: isTree ? 0.64 : undefined,
      isStrong: !isTree && treeedges && inTree,
    };
  });
  if (isTree)
    for (const node of nodes)
      [node.shown, node.hidden] = [node.below.length, node.children - node.below.length];

  const [across, along, breadth, depth] = sideways
    ? /** @type {const} */ (["y", "x", "height", "width"])
    : /** @type {const} */ (["x", "y", "width", "height"]);
  const labelSize = (/** @type {number} */ element) => ({
    width: textWidth(String(element), EDGE_FONT_SIZE) + 4,
    height: EDGE_FONT_SIZE + 3,
  });
  const indices = [...grouped([...nodes.keys()], (index) => nodes[index].genus)].sort(([a], [b]) => a - b);
  // In a tree, the labels of two sibling edges are only part of the way apart.
  const room = nodes.map((node) =>
    Math.max(node[breadth] + (sideways ? 10 : 14), isTree ? labelSize(node.conductor)[breadth] * 1.7 : 0),
  );
  const centres = isTree
    ? placeTree(room, graph.edges)
    : placeLayers(
        room,
        graph.edges,
        indices.map(([, layer]) => layer),
      );
  nodes.forEach((node, index) => (node[across] = centres[index]));

  const bands = grouped(edges, (edge) => edge.from.genus);
  let reached = 0;
  const layers = indices.map(([genus, members]) => {
    const layer = members.map((index) => nodes[index]);
    const thickness = largest(layer, (node) => node[depth]);
    for (const node of layer) [node[along], node.reach] = [reached + thickness / 2, thickness / 2];
    const band = bands.get(genus) ?? [];
    const labelDepth = largest(band, (edge) => labelSize(edge.element)[depth]);
    // Long slanting edges need more room between the layers to be told apart.
    const slant = largest(band, (edge) => Math.abs(edge.to[across] - edge.from[across]));
    let gap = Math.max(44, labelDepth + 34, isTree ? 0 : Math.min(slant / 7, 130));
    if (!isTree && added) {
      const { rows, fractions } = placeEdgeLabels(
        band.map(({ from, to, element }) => ({
          from: from[across],
          to: to[across],
          breadth: labelSize(element)[breadth],
        })),
      );
      band.forEach((edge, index) => (edge.labelAt = fractions[index]));
      gap = Math.max(gap, (rows + 2) * labelDepth);
    }
    reached += thickness + gap;
    return { genus, at: layer[0][along], nodes: layer };
  });
  return { isTree, sideways, nodes, edges, layers, legend, bounds: boundsOf(nodes) };
}

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} value
 * @param {number} [least]
 */
const largest = (items, value, least = 0) => items.reduce((most, item) => Math.max(most, value(item)), least);

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} keyOf
 */
function grouped(items, keyOf) {
  /** @type {Map<number, T[]>} */
  const groups = new Map(items.map((item) => [keyOf(item), []]));
  for (const item of items) groups.get(keyOf(item))?.push(item);
  return groups;
}

/**
 * A node as text that the module reads.
 * @param {Pick<Node, "key">} node
 */
export const typed = ({ key }) => `sequence ${key}`;

/** @param {SceneNode[]} nodes */
export function boundsOf(nodes) {
  if (nodes.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const x = -largest(nodes, (node) => node.width / 2 - node.x, -Infinity);
  const y = -largest(nodes, (node) => node.height / 2 - node.y, -Infinity);
  const width = largest(nodes, (node) => node.x + node.width / 2 - x);
  return { x, y, width, height: largest(nodes, (node) => node.y + node.height / 2 - y) };
}

/**
 * An edge's corners, and the place of its label. It runs straight out of each node to the edge of that node's
 * layer, so that it never passes through a thicker neighbour.
 * @param {SceneEdge} edge
 * @param {boolean} sideways
 * @returns {{ points: number[][], label: number[] | undefined }}
 */
export function route({ from, to, labelAt }, sideways) {
  /** @type {(node: SceneNode, distance: number) => number[]} */
  const beside = (node, distance) => (sideways ? [node.x + distance, node.y] : [node.x, node.y + distance]);
  const [out, into] = [from, to].map((node) => (sideways ? node.width : node.height) / 2);
  const [start, end] = [beside(from, from.reach), beside(to, -to.reach)];
  return {
    points: [
      ...(out < from.reach ? [beside(from, out)] : []),
      start,
      end,
      ...(into < to.reach ? [beside(to, -into)] : []),
    ],
    label:
      labelAt === undefined ? undefined : start.map((value, axis) => value + (end[axis] - value) * labelAt),
  };
}
