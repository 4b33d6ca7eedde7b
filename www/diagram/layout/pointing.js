// What a pointer means, where dots and wedges are too fine to hit exactly.

import { turned } from "./camera.js";

/** @import { Bundle, PlacedNode } from "./geometry.js" */
/** @import { Picture } from "./picture.js" */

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
