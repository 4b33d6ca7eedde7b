// A scene as a figure on a page: with its genus scale and legend, and restyled as the user asks.

import { genusLabels } from "../diagram/genus-scale.js";
import { INK } from "../ui/palette.js";
import { SWATCH } from "../diagram/marks.js";
import { textWidth } from "../ui/measure.js";
import { boundsOf } from "../diagram/scene.js";

/** @import { LegendEntry } from "../diagram/colouring.js" */
/** @import { Scene, SceneNode } from "../diagram/scene.js" */

/**
 * @typedef {Omit<Scene, "legend"> & {
 *   scale: { text: string, x: number, y: number }[],
 *   legend: (LegendEntry & { x: number, y: number })[],
 * }} Figure
 */

export const NOTE_SIZE = 13;
const DOTTED = { width: 1000, height: 640 };

/**
 * @param {Scene} scene
 * @param {(node: SceneNode) => Partial<SceneNode>} change
 * @returns {Scene}
 */
function withNodes(scene, change) {
  const copies = new Map(scene.nodes.map((node) => [node, { ...node, ...change(node) }]));
  const copy = (/** @type {SceneNode} */ node) => copies.get(node) ?? node;
  return {
    ...scene,
    nodes: [...copies.values()],
    edges: scene.edges.map((edge) => ({ ...edge, from: copy(edge.from), to: copy(edge.to) })),
    layers: scene.layers.map(({ genus, nodes }) => ({
      genus,
      nodes: nodes.map(copy),
      at: copy(nodes[0])[scene.sideways ? "x" : "y"],
    })),
    bounds: boundsOf([...copies.values()]),
  };
}

/**
 * The scene as the page shows it when zoomed out.
 * @param {Scene} scene
 */
function dotted(scene) {
  const [kx, ky] = [
    Math.min(DOTTED.width / scene.bounds.width, 0.6),
    Math.min(DOTTED.height / scene.bounds.height, 0.6),
  ];
  const size = Math.max(2, Math.min(8, Math.min(kx, ky) * 50));
  const dots = withNodes(scene, ({ x, y }) => ({
    x: x * kx,
    y: y * ky,
    width: size,
    height: size,
    reach: 0,
    label: "",
    young: undefined,
    hidden: 0,
  }));
  return { ...dots, edges: dots.edges.map((edge) => ({ ...edge, labelAt: undefined })) };
}

/**
 * Without colour, only the shapes need a legend.
 * @param {Scene} scene
 */
function inBlack(scene) {
  const legend = scene.legend.filter((entry) => !entry.isColour).map((entry) => ({ ...entry, tone: INK }));
  return { ...withNodes(scene, () => ({ tone: INK })), legend };
}

/**
 * @param {Scene} shown
 * @param {{ asDots: boolean, isPlain: boolean }} options
 * @returns {Figure}
 */
export function figureOf(shown, { asDots, isPlain }) {
  const sized = asDots ? dotted(shown) : shown;
  const scene = isPlain ? inBlack(sized) : sized;
  const [x, y] = [scene.bounds.x - 54, scene.bounds.y - 34];
  const labels = genusLabels(scene, (at) => at - (scene.sideways ? x : y), [0, Infinity]);
  const right = Math.max(scene.bounds.x + scene.bounds.width + 26, x + 240);
  let [left, line] = [x + 10, scene.bounds.y + scene.bounds.height + 42];
  // One kind of node needs no legend.
  const legend = (scene.legend.length > 1 ? scene.legend : []).map((entry) => {
    const width = SWATCH.width + textWidth(entry.text, NOTE_SIZE) * 1.1 + 22;
    if (left + width > right) [left, line] = [x + 10, line + 20];
    left += width;
    return { ...entry, x: left - width + SWATCH.width / 2, y: line };
  });
  return {
    ...scene,
    legend,
    scale: labels.map((label) => ({ ...label, x: label.x + x, y: label.y + y })),
    bounds: { x, y, width: right - x, height: line + (legend.length > 0 ? 16 : -16) - y },
  };
}
