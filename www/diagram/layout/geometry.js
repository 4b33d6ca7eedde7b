// Puts the nodes, edges and bundles of a scene in the window.

import { inWindow, lengthsOf, turned } from "./camera.js";
import { boxOf, labelIn } from "./labels.js";
import { clamped } from "./numbers.js";
import { clipped, cornersOf } from "./rectangles.js";
import { isClosed, rowOf } from "./scene.js";

/** @import { Projection } from "./camera.js" */
/** @import { Label, boxesFor } from "./labels.js" */
/** @import { Scene, SceneEdge, SceneNode } from "./scene.js" */

/** A centre in the window, and a size. @typedef {{ x: number, y: number, width: number, height: number }} Mark */

/**
 * A label in its place. `leader` is a segment that joins it to its node, measured from that node. It is dotted
 * if the name `isFar`, so as not to look like an edge.
 * @typedef {Mark & { label: Label, fontSize: number, leader?: number[], isFar?: boolean }} Name
 */

/**
 * @typedef {object} NodeParts
 * @property {SceneNode} node
 * @property {number[][]} stubs short lines for the children that are not shown
 * @property {Name | undefined} name
 * @property {boolean} isCovered whether a more important name lies over it
 */
/** @typedef {Mark & NodeParts} PlacedNode */

/**
 * @typedef {object} PlacedEdge
 * @property {SceneEdge} edge
 * @property {number[][]} points two, or four where it runs straight out of and into boxes, with any bends between
 * @property {boolean} isCurved between the middle two
 * @property {Name | undefined} name
 */

/**
 * A wedge for a subtree, a strand for a run of only children, or a bar for neighbours in a layer.
 * @typedef {object} Bundle
 * @property {"wedge" | "strand" | "bar"} kind
 * @property {SceneNode} top
 * @property {number} count
 * @property {string} tone
 * @property {number[][]} corners
 * @property {Name | undefined} name
 */

/** @typedef {{ nodes: PlacedNode[], edges: PlacedEdge[], bundles: Bundle[], shades: number[][][] }} Geometry */

/** Up to this many nodes, those outside the window are placed too. */
const ALWAYS_PLACED = 300;
const BEYOND_WINDOW = 30;
/** The radius of a dot in ems, at its largest. One with a name is larger, which tells whose name that is. */
export const DOT = { unnamed: 0.23, named: 0.35 };
const LEAST_RADIUS = 1.1;
/** The share of its room that a dot's radius takes. A larger dot is easier to hit, and runs into its neighbours. */
const DOT_SHARE = 0.36;
/** Half a wedge, as a share of its band and at its tip in pixels. The rest of the band parts it from the next. */
const WEDGE = { share: 0.46, tip: 0.35 };
/** The wedge of a closed node has a size in ems, so that it can be found in any row. Its breadths are halves. */
export const CLOSED_WEDGE = { length: 1.6, share: 0.4, least: 0.4, most: 0.6 };
/** Half the thickness of a bar or a strand: a share of its room, within bounds at which it shows and hides no name. */
const BAND = { share: 0.2, mostBarEms: 0.3, leastStrand: 0.8, mostStrand: 2 };
/** In ems. A longer stub would look like an edge, and one of a pair that slants less would merge with the other. */
const STUB = { length: 1.2, slant: 0.55, most: 7 };

/** @param {Scene} scene */
const isSmall = ({ slice }) => slice.isWhole && slice.spots.length <= ALWAYS_PLACED;

/**
 * @param {Projection} projection
 * @param {ReturnType<typeof boxesFor>} boxes
 * @returns {Geometry}
 */
export function placeScene({ scene, camera, viewport }, boxes) {
  const { sideways, scale, step } = camera;
  const [{ kind }, { fontSize }] = [scene, viewport];
  const lengths = lengthsOf(sideways, viewport);
  const reach = isSmall(scene) ? Infinity : BEYOND_WINDOW;
  const near = { left: -reach, top: -reach, right: viewport.width + reach, bottom: viewport.height + reach };
  /** @type {(across: number, along: number) => number[]} */
  const point = (across, along) => turned(sideways, across, along);
  /** Browsers and TeX lose their way among coordinates far outside the window. @type {(place: number[], way: 0 | 1) => number} */
  const bounded = (place, way) => clamped(place[way], -lengths[way] - reach, 2 * lengths[way] + reach);
  const boundedPoint = (/** @type {number[]} */ place) => point(bounded(place, 0), bounded(place, 1));
  /** @type {(from: number[], to: number[]) => boolean} */
  const isNear = (from, to) =>
    [0, 1].every(
      (way) => Math.max(from[way], to[way]) >= -reach && Math.min(from[way], to[way]) <= lengths[way] + reach,
    );
  const sizeAt = (/** @type {SceneNode} */ node) => {
    if (boxes) return boxOf(node, viewport, boxes.fontSize);
    const { band } = node.spot;
    const room = Math.min(step, scale * (kind.hasSubtrees ? band[1] - band[0] : node.count ? 0 : 1));
    const diameter = 2 * clamped(room * DOT_SHARE, LEAST_RADIUS, DOT.unnamed * fontSize);
    return { width: diameter, height: diameter };
  };
  const halfThickness = (/** @type {SceneNode} */ node) =>
    boxes ? lengthsOf(sideways, sizeAt(node))[1] / 2 : 0;

  /** @type {Geometry} */
  const geometry = { nodes: [], edges: [], bundles: [], shades: [] };
  /** @type {(kind: Bundle["kind"], top: SceneNode, count: number, outline: number[][]) => void} */
  const addBundle = (kind, top, count, outline) => {
    if (!isNear(outline[0], outline[2]) && !isNear(outline[1], outline[2])) return;
    const corners = outline.map(boundedPoint);
    geometry.bundles.push({ kind, top, count, tone: top.bundleTone, corners, name: undefined });
  };

  for (const node of scene.nodes) {
    const place = inWindow(camera, node);
    const [across, along] = place;
    const { band, deepest, hidden, unopened } = node.spot;
    if (node.count) {
      const [from, to] = band.map((at) => camera.offset + scale * at);
      if (kind.bundleShape === "wedge") {
        const start = along + halfThickness(node);
        const { length, share, least, most } = CLOSED_WEDGE;
        const end = isClosed(node) ? start + length * fontSize : along + step * (deepest - node.genus);
        const half = isClosed(node)
          ? clamped((to - from) * share, fontSize * least, fontSize * most)
          : Math.max((to - from) * WEDGE.share, (to - from) / 2 - 1);
        addBundle("wedge", node, hidden, [
          [across - Math.min(half, WEDGE.tip), start],
          [(from + to) / 2 - half, end],
          [(from + to) / 2 + half, end],
          [across + Math.min(half, WEDGE.tip), start],
        ]);
      } else {
        const half = clamped(step * BAND.share, 1, fontSize * BAND.mostBarEms);
        const inset = Math.min(1, (to - from) / 4);
        addBundle("bar", node, hidden, cornersOf(from + inset, along - half, to - inset, along + half));
      }
    }
    if (!isNear(place, place)) continue;
    const [[x, y], { width, height }] = [point(across, along), sizeAt(node)];
    const fan = Math.min(unopened, STUB.most);
    const forks =
      fan > 1
        ? Array.from({ length: fan }, (_, at) => STUB.slant * Math.sqrt(fan - 1) * ((2 * at) / (fan - 1) - 1))
        : [node.below.length > 0 ? 1 : 0];
    const slants = unopened > 0 && boxes ? forks : [];
    const start = along + halfThickness(node);
    const stubs = slants.map((slant) => [
      ...point(across, start),
      ...point(across + slant * fontSize, start + STUB.length * fontSize),
    ]);
    const name = boxes && { label: labelIn(node, viewport), x, y, width, height, fontSize: boxes.fontSize };
    geometry.nodes.push({ node, x, y, width, height, stubs, name, isCovered: false });
  }

  const isCurved = kind.curvesEdges && sideways;
  for (const edge of scene.edges) {
    const [from, to] = [inWindow(camera, edge.from), inWindow(camera, edge.to)];
    const bends = edge.link.bends.flatMap(([genus, at]) => {
      const [[across, along], half] = [inWindow(camera, { at, genus }), boxes?.reaches.get(genus) ?? 0];
      return (half > 0 ? [-half, half] : [0]).map((shift) => [across, along + shift]);
    });
    if (![...bends, to].some((next, index) => isNear(bends[index - 1] ?? from, next))) continue;
    if (edge.link.skipped > 0) {
      const half = clamped(scale * rowOf(edge.to) * BAND.share, BAND.leastStrand, BAND.mostStrand);
      const corners = cornersOf(from[0] - half, from[1], from[0] + half, to[1]);
      addBundle("strand", edge.from, edge.link.skipped, corners);
      continue;
    }
    // An edge runs straight to the edge of a box's layer, so that it never passes through a thicker neighbour.
    const [out, into] = [edge.from, edge.to].map(({ genus }) => boxes?.reaches.get(genus) ?? 0);
    const middle = [[from[0], from[1] + out], ...bends, [to[0], to[1] - into]].map((end) =>
      kind.edgesCross ? point(end[0], end[1]) : boundedPoint(end),
    );
    const points = boxes
      ? [
          point(from[0], from[1] + halfThickness(edge.from)),
          ...middle,
          point(to[0], to[1] - halfThickness(edge.to)),
        ]
      : !kind.edgesCross || isSmall(scene) || bends.length > 0
        ? middle
        : clipped(middle[0], middle[1], near);
    if (points) geometry.edges.push({ edge, points, isCurved, name: undefined });
  }

  for (const { genera, upper, lower } of scene.slice.shades) {
    const corners = [upper, lower.toReversed()].flatMap((ends, deeper) =>
      ends.map((at) => inWindow(camera, { at, genus: genera[deeper] })),
    );
    geometry.shades.push(corners.map((corner) => point(bounded(corner, 0), corner[1])));
  }
  return geometry;
}

/** From 0 to 1, slowly at both ends. @param {number} share */
export const eased = (share) => share * share * (3 - 2 * share);

/**
 * The point at a share of the way along an edge.
 * @param {PlacedEdge} edge
 * @param {number} share
 */
export function pointOn({ points, isCurved }, share) {
  const [[x, y], [endX, endY]] = points.length === 2 ? points : points.slice(1);
  // The curve is a cubic whose two control points are halfway along.
  const [right, down] = isCurved
    ? [(3 / 2) * share * (1 - share) + share ** 3, eased(share)]
    : [share, share];
  return [x + (endX - x) * right, y + (endY - y) * down];
}
