// What a pointer means, where dots and wedges are too fine to hit exactly, and where an arrow key leads.

import { turned } from "./camera.js";

/** @import { Bundle, PlacedNode } from "./geometry.js" */
/** @import { Picture } from "./picture.js" */
/** @import { Scene, SceneNode } from "./scene.js" */

/**
 * The nearest dot within `reach` pixels.
 * @param {Picture} picture
 * @param {number[]} point
 * @param {number} reach
 */
export function nodeNear({ nodes }, [x, y], reach) {
  /** @type {PlacedNode | undefined} */
  let nearest;
  for (const placed of nodes) {
    const distance = Math.hypot(placed.x - x, placed.y - y);
    if (distance < reach && !placed.isCovered) [nearest, reach] = [placed, distance];
  }
  return nearest;
}

/**
 * The nearest bundle whose bounds are within `reach` pixels.
 * @param {Picture} picture
 * @param {number[]} point
 * @param {number} reach
 */
export function bundleNear({ bundles, camera: { sideways } }, [x, y], reach) {
  const point = turned(sideways, x, y);
  /** @type {Bundle | undefined} */
  let nearest;
  for (const bundle of bundles) {
    const corners = bundle.corners.map(([x, y]) => turned(sideways, x, y));
    const gaps = point.map((value, way) => {
      const values = corners.map((corner) => corner[way]);
      return Math.max(Math.min(...values) - value, value - Math.max(...values), 0);
    });
    if (Math.hypot(...gaps) < reach) [nearest, reach] = [bundle, Math.hypot(...gaps)];
  }
  return nearest;
}

/**
 * The node that a key leads to, if it is a key for moving.
 * @param {Scene} scene
 * @param {boolean} sideways
 * @param {SceneNode} node
 * @param {string} key
 * @returns {SceneNode | undefined}
 */
export function neighbour(scene, sideways, node, key) {
  const [up, down, before, after] = sideways
    ? ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"]
    : ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight"];
  const { layers } = scene;
  const row = layers.get(node.genus) ?? [];
  /** @type {(joined: SceneNode[], genus: number) => SceneNode | undefined} */
  const nearest = (joined, genus) =>
    (joined.length > 0 ? joined : layers.get(genus))?.toSorted(
      (a, b) => Math.abs(a.at - node.at) - Math.abs(b.at - node.at),
    )[0];
  const moves = {
    [up]: () => nearest(node.above, node.genus - 1),
    [down]: () => nearest(node.below, node.genus + 1),
    [before]: () => row[row.indexOf(node) - 1],
    [after]: () => row[row.indexOf(node) + 1],
    Home: () => scene.nodes[0],
    End: () => scene.nodes.at(-1),
  };
  return Object.hasOwn(moves, key) ? (moves[key]() ?? node) : undefined;
}
