// The genus of each layer, along the edge of a diagram.

import { svg } from "../ui/dom.js";
import { rounded } from "../ui/measure.js";

/** @import { Scene } from "./scene.js" */

/**
 * @param {Scene} scene
 * @param {(at: number) => number} position where a layer is along the scale
 * @param {number[]} range the part of the scale to mark
 * @returns {{ text: string, x: number, y: number }[]} relative to the corner that the scale starts from
 */
export function genusLabels({ layers, sideways }, position, [first, last]) {
  if (layers.length === 0) return [];
  const spacing =
    (position(layers[layers.length - 1].at) - position(layers[0].at)) / (layers.length - 1) || Infinity;
  const every =
    [1, 2, 5, 10, 20, 50, 100, 200, 500].find((step) => step * spacing >= (sideways ? 30 : 16)) ?? 1000;
  const marks = layers
    .filter(({ genus, at }) => genus % every === 0 && position(at) >= first && position(at) <= last)
    .map(({ genus, at }) => ({
      text: String(genus),
      x: sideways ? position(at) : 22,
      y: sideways ? 14 : position(at),
    }));
  return [{ text: "genus", x: 22, y: 14 }, ...marks];
}

/** @param {ReturnType<typeof genusLabels>} labels */
export const genusScale = (labels) =>
  svg(
    "g",
    { class: "genus-scale", fill: "#666", "font-size": 13, "text-anchor": "middle" },
    labels.map(({ text, x, y }) => svg("text", { x: rounded(x), y: rounded(y + 4) }, text)),
  );
