// Where there is room for all of them, nodes are boxes that hold their names, as in a printed figure.

import { largest, lengthsOf } from "./camera.js";
import { boxOf } from "./labels.js";

/** @import { Camera, Viewport } from "./camera.js" */
/** @import { Scene, SceneNode } from "./scene.js" */

const GAP = 5;
/** In ems, between one layer's boxes and the next. */
const LEAST_EDGE = 1.9;

/** @type {WeakMap<Scene, Map<number, SceneNode[]>>} */
const LAYERS = new WeakMap();

/**
 * The nodes of each genus, in their order across.
 * @param {Scene} scene
 */
export function layersOf(scene) {
  const layers = LAYERS.get(scene) ?? new Map();
  if (!LAYERS.has(scene))
    for (const node of scene.nodes) layers.get(node.genus)?.push(node) ?? layers.set(node.genus, [node]);
  LAYERS.set(scene, layers);
  return /** @type {Map<number, SceneNode[]>} */ (layers);
}

/**
 * The least scales at which every node can be a box, and half the thickness of each layer.
 * @param {Scene} scene
 * @param {boolean} sideways
 * @param {Viewport} viewport
 * @param {number} [fontSize]
 */
export function roomForBoxes(scene, sideways, viewport, fontSize = viewport.fontSize) {
  /** @type {Map<number, number>} */
  const reaches = new Map();
  const hasBends = scene.edges.some(({ link }) => link.bends.length > 0);
  let scale = 0;
  for (const [genus, layer] of layersOf(scene)) {
    const boxes = layer.map((node) => lengthsOf(sideways, boxOf(node, viewport, fontSize)));
    reaches.set(
      genus,
      largest(boxes, ([, along]) => along / 2),
    );
    // An edge that passes a layer does so half a unit from its nodes.
    if (hasBends)
      scale = Math.max(
        scale,
        largest(boxes, ([across]) => across),
      );
    for (let next = 1; next < layer.length; next++) {
      const apart = (boxes[next - 1][0] + boxes[next][0]) / 2 + GAP;
      scale = Math.max(scale, apart / (layer[next].at - layer[next - 1].at));
    }
  }
  const step = largest(
    reaches,
    ([genus, reach]) => reach + (reaches.get(genus + 1) ?? 0) + LEAST_EDGE * fontSize,
  );
  return { scale, step, reaches, fontSize };
}

/**
 * The boxes that a camera has room for, in the largest type that fits.
 * @param {Scene} scene
 * @param {Camera} camera
 * @param {Viewport} viewport
 */
export function boxesFor(scene, { sideways, scale, step }, viewport) {
  if (!scene.slice.isWhole || step < 3 * viewport.fontSize) return undefined;
  for (const larger of [2, 1, 0]) {
    const room = roomForBoxes(scene, sideways, viewport, viewport.fontSize + larger);
    if (room.scale <= scale * 1.0001 && room.step <= step * 1.0001) return room;
  }
  return undefined;
}
