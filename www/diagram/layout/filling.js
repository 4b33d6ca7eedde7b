// Keeps a window filled. The rows of a tree reach over only some of its layers, and the layers of a Hasse diagram over
// only some of its breadth, so a plain zoom would mostly end in the blank beside them.

import { inWindow, lengthsOf, onMap, putting } from "./camera.js";
import { overhang } from "./fitting.js";
import { cheapest, clamped, largest, smallest } from "./numbers.js";
import { isEnd, rowOf } from "./scene.js";

/** @import { Camera, Projection } from "./camera.js" */
/** @import { SceneNode } from "./scene.js" */

/** The share of the window's length and breadth that the map should reach over, not counting a margin at each end. */
const FILL = { share: 0.6, margin: 0.08 };
/** The shares of the rows in sight that may start before the occupied layers, and end after them. */
const OUTLIERS = { before: 0.35, after: 0.45 };
/** With this share of its rows in sight, a tree is read as a whole, trunk and all. */
const NEARLY_ALL = 0.5;
/** A pointer is on a dot within so many ems, and on a row within a share of its breadth. */
const AIM = { dot: 1.5, row: 0.2 };

/**
 * The nodes whose rows pass through the window.
 * @param {Projection} projection
 */
export function rowsInSight({ scene, camera: { sideways, offset, scale }, viewport }) {
  const [across] = lengthsOf(sideways, viewport);
  return scene.nodes.filter(
    ({ below, spot: { band } }) =>
      below.length === 0 && offset + scale * band[1] > 0 && offset + scale * band[0] < across,
  );
}

/** The genus at which a row parts from the others. @param {SceneNode} node */
function startOf(node) {
  let top = node;
  while (top.above[0]?.below.length === 1) top = top.above[0];
  return (top.above[0] ?? top).genus;
}

/** A row in sight: the genera that it lies between, and how much of its breadth is in the window. @typedef {{ start: number, end: number, weight: number }} Span */

/** @param {Span[]} spans */
const weightOf = (spans) => spans.reduce((sum, { weight }) => sum + weight, 0);

/**
 * The genus that a share of the rows start, or end, before.
 * @param {Span[]} spans
 * @param {"start" | "end"} side
 * @param {number} share
 */
function quantile(spans, side, share) {
  let left = share * weightOf(spans);
  const sorted = spans.toSorted((a, b) => a[side] - b[side]);
  return (sorted.find(({ weight }) => (left -= weight) < 0) ?? sorted[sorted.length - 1])[side];
}

/**
 * Where one subtree ends and the next starts, rows lie in groups with nothing between them. Gives the largest.
 * @param {Span[]} spans
 * @param {number} gap the genera that part two groups
 */
function largestGroup(spans, gap) {
  /** @type {Span[][]} */
  const groups = [];
  let reach = -Infinity;
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    if (span.start > reach + gap) groups.push([]);
    groups[groups.length - 1].push(span);
    reach = Math.max(reach, span.end);
  }
  return cheapest(groups, (group) => -weightOf(group)) ?? spans;
}

/**
 * The genera that most rows in sight lie between, and those up to the pointer if that is on a longer row.
 * @param {Projection} projection
 * @param {number[]} pivot [across, along]
 */
export function occupiedGenera(projection, pivot) {
  const { scene, camera, viewport } = projection;
  const rows = scene.kind.hasRows ? rowsInSight(projection) : [];
  if (rows.length === 0) return scene.slice.genera;
  const [from, to] = [onMap(camera, [0, 0]), onMap(camera, lengthsOf(camera.sideways, viewport))];
  if (to.at - from.at >= NEARLY_ALL * scene.slice.breadth) return scene.slice.genera;
  const spans = rows.map((row) => ({
    start: startOf(row),
    end: row.spot.deepest,
    weight: Math.min(row.spot.band[1], to.at) - Math.max(row.spot.band[0], from.at),
  }));
  const group = largestGroup(spans, (1 - FILL.share) * (to.genus - from.genus));
  // Among bundles only the forks that lead to them have names, so those all count.
  const isBundled = 2 * rows.filter(isEnd).length < rows.length;
  const [first, last] = [
    quantile(group, "start", isBundled ? 0 : OUTLIERS.before),
    quantile(group, "end", 1 - OUTLIERS.after),
  ];
  const { at, genus } = onMap(camera, pivot);
  const followed = rows.find(
    (row) =>
      isEnd(row) &&
      Math.abs(row.at - at) <= AIM.row * rowOf(row) &&
      genus >= startOf(row) &&
      genus <= row.genus + overhang(row, camera.sideways, viewport) / camera.step,
  );
  const pointed = followed ? Math.min(genus, followed.genus) : first;
  return [Math.min(first, pointed), Math.max(last, pointed)];
}

/**
 * The part of the map's breadth that is taken at the pointer's genus.
 * @param {Projection} projection
 * @param {number[]} pivot [across, along]
 */
export function occupiedBreadth({ scene, camera }, pivot) {
  const pointed = clamped(onMap(camera, pivot).genus, ...scene.slice.genera);
  const nodes = scene.kind.hasRows ? [] : scene.nodes.filter(({ genus }) => Math.abs(genus - pointed) < 1);
  if (nodes.length === 0) return [0, scene.slice.breadth];
  return [smallest(nodes, ({ spot }) => spot.band[0]), largest(nodes, ({ spot }) => spot.band[1])];
}

/**
 * The least shift after which a range of pixels fills its share of a length, or lies wholly within it.
 * @param {number[]} range
 * @param {number} length
 */
function shiftToFill([start, end], length) {
  const wanted = Math.min(end - start, FILL.share * length) + FILL.margin * length;
  return clamped(0, wanted - end, length - wanted - start);
}

/**
 * Whether the pointer is on a dot, which must then stay under it.
 * @param {Projection} projection
 * @param {number[]} pivot
 */
export const isOnDot = ({ scene, camera, viewport }, pivot) =>
  scene.nodes.some((node) => {
    const [across, along] = inWindow(camera, node);
    return Math.hypot(across - pivot[0], along - pivot[1]) <= AIM.dot * viewport.fontSize;
  });

/**
 * The nearest camera that fills the window, as far as some limits allow. It spreads the layers about the pointer, or
 * about the nearest occupied layer, and slides only if that is not enough. A row under the pointer stays there.
 * @param {Projection} projection
 * @param {number[]} pivot [across, along]
 * @param {{ step: number, slide: number }} most `slide` is a share of the window
 * @returns {Camera}
 */
export function filled(projection, pivot, most) {
  const { camera, viewport } = projection;
  const [across, along] = lengthsOf(camera.sideways, viewport);
  const shift = (/** @type {number[]} */ range, /** @type {number} */ length) =>
    clamped(shiftToFill(range, length), -most.slide * length, most.slide * length);
  const breadth = occupiedBreadth(projection, pivot).map((at) => camera.offset + camera.scale * at);
  const isBeside = pivot[0] < breadth[0] || pivot[0] > breadth[1];
  const offset = camera.offset + (isBeside ? shift(breadth, across) : 0);
  const genera = occupiedGenera({ ...projection, camera: { ...camera, offset } }, pivot);
  const step = Math.max(camera.step, Math.min((FILL.share * along) / (genera[1] - genera[0]), most.step));
  const pointed = onMap(camera, pivot).genus;
  const held = { at: 0, genus: most.slide > 0 ? clamped(pointed, genera[0], genera[1]) : pointed };
  const { origin } = putting({ ...camera, step }, held, inWindow(camera, held));
  const layers = genera.map((genus) => origin + step * genus);
  return { ...camera, offset, step, origin: origin + shift(layers, along) };
}
