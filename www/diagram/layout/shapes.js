// The geometry of nodes, as points and SVG paths around the origin.

import { rounded } from "../../ui/measure.js";

/** @import { Branch } from "../../generated/core/arf_explorer.js" */

/** How far a leaf's points stand out from its label. */
export const POINT = 7;
/** The radius of a round end. A larger one would cut the corners of a Young diagram. */
export const MOST_ROUNDING = 12;
const CELL = 8;
const LARGEST_YOUNG = 150;

/**
 * Round ends for an infinite branch, a rectangle for a finite one, and pointed ends for a leaf. With equal sides
 * these are a circle, a square and a diamond.
 * @param {Branch} branch
 * @param {number} width
 * @param {number} height
 */
export function outline(branch, width, height) {
  const [x, y] = [rounded(width / 2), rounded(height / 2)];
  if (branch === "finite") return `m${-x} ${-y}h${2 * x}v${2 * y}h${-2 * x}Z`;
  if (branch === "leaf") {
    const tip = Math.min(x, POINT);
    const side = rounded(2 * (x - tip));
    return `m${-x} 0l${tip} ${-y}h${side}l${tip} ${y}l${-tip} ${y}h${-side}Z`;
  }
  const r = Math.min(x, y, MOST_ROUNDING);
  const arc = (/** @type {number} */ dx, /** @type {number} */ dy) => `a${r} ${r} 0 0 1 ${dx} ${dy}`;
  const [h, v] = [rounded(2 * (x - r)), rounded(2 * (y - r))];
  return `m${rounded(r - x)} ${-y}h${h}${arc(r, r)}v${v}${arc(-r, r)}h${-h}${arc(-r, -r)}v${-v}${arc(r, -r)}Z`;
}

/**
 * A Young diagram as line segments. One too large for its cells to show is scaled down to its outline.
 * @param {number[]} partition
 * @returns {{ width: number, height: number, segments: number[][] }}
 */
export function youngDiagram(partition) {
  const cell = Math.min(CELL, LARGEST_YOUNG / Math.max(partition[0], partition.length));
  const [width, height] = [partition[0] * cell, partition.length * cell];
  const segments = [
    [0, 0, partition[0], 0],
    [0, 0, 0, partition.length],
  ];
  if (cell < CELL / 3) {
    const step = Math.ceil(partition.length / 60);
    for (let row = 0; row < partition.length; row += step) {
      const next = Math.min(row + step, partition.length);
      segments.push(
        [partition[row], row, partition[row], next],
        [partition[row], next, partition[next] ?? 0, next],
      );
    }
  } else {
    partition.forEach((length, row) => {
      segments.push([0, row + 1, length, row + 1]);
      for (let column = length; column > (partition[row + 1] ?? 0); column--)
        segments.push([column, 0, column, row + 1]);
    });
  }
  const centred = (/** @type {number} */ value, /** @type {number} */ index) =>
    rounded(value * cell - (index % 2 ? height : width) / 2);
  return { width, height, segments: segments.map((segment) => segment.map(centred)) };
}

/** @param {number[][]} segments */
export const segmentsPath = (segments) =>
  segments.map(([x1, y1, x2, y2]) => `M${rounded(x1)} ${rounded(y1)}L${rounded(x2)} ${rounded(y2)}`).join("");
