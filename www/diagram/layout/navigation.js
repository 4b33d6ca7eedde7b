// Where the arrow keys lead in a diagram.

import { layersOf } from "./boxes.js";

/** @import { Scene, SceneNode } from "./scene.js" */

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
  const layers = layersOf(scene);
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
