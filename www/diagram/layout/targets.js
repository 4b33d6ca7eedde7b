// What a pointer means, where dots and wedges are too fine to hit exactly, and where an arrow key leads.

import { cheapest } from "./numbers.js";

/** @import { Bundle, PlacedNode } from "./geometry.js" */
/** @import { Picture } from "./picture.js" */
/** @import { Scene, SceneNode } from "./scene.js" */

/**
 * @template T
 * @typedef {(picture: Picture, point: number[], reach: number) => T | undefined} Finder
 */

/** The nearest dot within `reach` pixels. @type {Finder<PlacedNode>} */
export const nodeNear = ({ nodes }, [x, y], reach) =>
  cheapest(nodes, (placed) => (placed.isCovered ? Infinity : Math.hypot(placed.x - x, placed.y - y)), reach);

/** The nearest bundle whose bounds are within `reach` pixels. @type {Finder<Bundle>} */
export function bundleNear({ bundles }, point, reach) {
  const distance = (/** @type {Bundle} */ { corners }) => {
    const gaps = point.map((value, way) => {
      const values = corners.map((corner) => corner[way]);
      return Math.max(Math.min(...values) - value, value - Math.max(...values), 0);
    });
    return Math.hypot(...gaps);
  };
  return cheapest(bundles, distance, reach);
}

/**
 * The node that a key leads to, if it is a key for moving.
 * @param {Scene} scene
 * @param {boolean} sideways
 * @param {SceneNode} node
 * @param {string} key
 * @returns {SceneNode | undefined}
 */
export function neighbour({ nodes, layers }, sideways, node, key) {
  const [up, down, before, after] = sideways
    ? ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"]
    : ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight"];
  const row = layers.get(node.genus) ?? [];
  /** @type {(joined: SceneNode[], genus: number) => SceneNode | undefined} */
  const nearest = (joined, genus) =>
    cheapest(joined.length > 0 ? joined : (layers.get(genus) ?? []), ({ at }) => Math.abs(at - node.at));
  const moves = {
    [up]: () => nearest(node.above, node.genus - 1),
    [down]: () => nearest(node.below, node.genus + 1),
    [before]: () => row[row.indexOf(node) - 1],
    [after]: () => row[row.indexOf(node) + 1],
    Home: () => nodes[0],
    End: () => nodes.at(-1),
  };
  return Object.hasOwn(moves, key) ? (moves[key]() ?? node) : undefined;
}
