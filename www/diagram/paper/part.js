// The nodes that a figure shows, in layers, and how they are to look.

import { INK } from "../../ui/palette.js";
import { inWindow, lengthsOf } from "../layout/camera.js";

/** @import { Comparables } from "../../generated/core/arf_explorer.js" */
/** @import { Projection } from "../layout/camera.js" */
/** @import { Scene, SceneEdge, SceneNode } from "../layout/scene.js" */
/** @import { Appearance, FigureEdge } from "./figure.js" */

/**
 * A node, the bundle below one, or the place where an edge passes a layer.
 * @typedef {{ node?: SceneNode, isBundle?: boolean, at: number, layer: number, children: Item[], hasParent?: boolean }} Item
 */

/**
 * @typedef {object} Part
 * @property {Scene} scene
 * @property {Map<SceneNode, Item>} items
 * @property {Item[][]} layers each in its order across
 * @property {{ source?: SceneEdge, path: Item[] }[]} links
 * @property {number} genus of the first layer
 * @property {boolean} isDrawable whether it has no bundles but those that hang below a node
 */

/**
 * @typedef {object} Style
 * @property {boolean} isPlain
 * @property {boolean} hasLegend
 * @property {boolean} hasAxis
 * @property {boolean} hasEdgeNumbers
 * @property {{ key: string, cones?: Comparables }} [highlight]
 */

/** @param {Projection} projection */
export function nodesInSight({ scene, camera, viewport }) {
  const lengths = lengthsOf(camera.sideways, viewport);
  return scene.nodes.filter((node) =>
    inWindow(camera, node).every((at, way) => at >= 0 && at <= lengths[way]),
  );
}

/** A node and all that lie below it. @param {SceneNode | undefined} top */
export function nodesBelow(top) {
  const found = new Set(top ? [top] : []);
  for (const node of found) node.below.forEach((lower) => found.add(lower));
  return [...found];
}

/**
 * @param {Scene} scene
 * @param {SceneNode[]} nodes
 * @returns {Part}
 */
export function partOf(scene, nodes) {
  const genus = nodes.reduce((least, node) => Math.min(least, node.genus), Infinity);
  /** @type {Item[][]} */
  const layers = [];
  /** @type {(own: Omit<Item, "children">) => Item} */
  const add = (own) => {
    const item = { ...own, children: [] };
    while (layers.length <= item.layer) layers.push([]);
    layers[item.layer].push(item);
    return item;
  };
  const items = new Map(nodes.map((node) => [node, add({ node, at: node.at, layer: node.genus - genus })]));
  /** @type {Part["links"]} */
  const links = scene.edges.flatMap((source) => {
    const [from, to] = [items.get(source.from), items.get(source.to)];
    if (!from || !to) return [];
    const bends = source.link.bends.map(([passed, at]) => add({ at, layer: passed - genus }));
    return { source, path: [from, ...bends, to] };
  });
  for (const [node, item] of scene.kind.bundleShape === "wedge" ? items : [])
    if (node.count)
      links.push({ path: [item, add({ node, isBundle: true, at: node.at, layer: item.layer + 1 })] });
  for (const { path } of links) {
    path[0].children.push(path[1]);
    path[1].hasParent = true;
  }
  for (const layer of layers) layer.sort((one, other) => one.at - other.at);
  const isDrawable = scene.kind.hasSubtrees
    ? links.every(({ source }) => !source?.isRun)
    : scene.slice.shades.length === 0 && nodes.every((node) => !node.count);
  return { scene, items, layers, links, genus, isDrawable };
}

/**
 * How nodes and edges look in a style.
 * @param {Scene} scene
 * @param {Style} style
 */
export function appearancesIn(scene, { isPlain, highlight }) {
  const cones = { larger: new Set(highlight?.cones?.above), smaller: new Set(highlight?.cones?.below) };
  /** The first cone that has all of these nodes. @param {string[]} keys */
  const coneOf = (...keys) =>
    /** @type {const} */ (["larger", "smaller"]).find((cone) => keys.every((key) => cones[cone].has(key)));
  return {
    /** @type {(node: SceneNode) => Appearance} */
    ofNode: ({ key, tone, shape, spot: { node } }) => ({
      branch: shape,
      member: node.member,
      tone: isPlain ? INK : tone,
      role: key === highlight?.key ? "selected" : coneOf(key),
    }),
    /** @type {(edge: SceneEdge | undefined) => FigureEdge["style"]} */
    ofEdge(edge) {
      if (!edge) return "to bundle";
      const cone = coneOf(edge.from.key, edge.to.key);
      if (cone) return `${cone} cover`;
      return edge.stress?.style ?? "cover";
    },
  };
}
