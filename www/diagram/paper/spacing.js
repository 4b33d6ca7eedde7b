// Whether a part fits some room in one way of drawing it, and where the items of each layer then lie.

import { hierarchy, tree } from "d3-hierarchy";
import { lengthsOf } from "../layout/camera.js";
import { clamped, largest } from "../layout/numbers.js";
import { BOX_HEIGHT, PADDING, STUB, formulaWidth, inkOf, noteSize, wordsWidth } from "./sizes.js";

/** @import { Room } from "../../export/paper.js" */
/** @import { FigureNode } from "./figure.js" */
/** @import { Item, Part, Style } from "./part.js" */

/** @typedef {(item: Item) => number} Breadth */
/** Centres run from 0 to `extent`, with their breadths. @typedef {{ centres: Map<Item, number>, extent: number }} Arrangement */
/** @typedef {(part: Part, breadthOf: Breadth, gap: number) => Arrangement} Arranger */

/** @type {(centres: Map<Item, number>, breadthOf: Breadth) => Arrangement} */
function fromZero(centres, breadthOf) {
  const [start, end] = [-1, 1].map(
    (side) => side * largest(centres, ([item, centre]) => side * centre + breadthOf(item) / 2, -Infinity),
  );
  for (const [item, centre] of centres) centres.set(item, centre - start);
  return { centres, extent: end - start };
}

/** Each parent is midway between its children. Several roots hang from one that is not drawn. @type {Arranger} */
function tidy({ layers }, breadthOf, gap) {
  const roots = layers.flat().filter((item) => !item.hasParent);
  const hung = roots
    .sort((one, other) => one.at - other.at)
    .map((top) => {
      while (top.layer > 0) top = { at: top.at, layer: top.layer - 1, children: [top] };
      return top;
    });
  const above = hierarchy(/** @type {Item} */ ({ at: 0, layer: -1, children: hung }));
  const laidOut = /** @type {import("d3-hierarchy").TreeLayout<Item>} */ (tree())
    .nodeSize([1, 1])
    .separation((one, other) => (breadthOf(one.data) + breadthOf(other.data)) / 2 + gap)(above);
  const drawn = laidOut.descendants().filter(({ data }) => data.node);
  return fromZero(new Map(drawn.map(({ data, x }) => [data, x])), breadthOf);
}

/** The page's own places, at the least scale that keeps neighbours apart. @type {Arranger} */
function scaled({ layers }, breadthOf, gap) {
  const scale = largest(layers, (layer) =>
    largest(layer.keys(), (place) => {
      const [one, other] = [layer[place - 1], layer[place]];
      return one ? ((breadthOf(one) + breadthOf(other)) / 2 + gap) / Math.max(other.at - one.at, 0.5) : 0;
    }),
  );
  return fromZero(new Map(layers.flat().map((item) => [item, item.at * scale])), breadthOf);
}

/** @type {Arranger} */
const arranged = (part, breadthOf, gap) =>
  (part.scene.kind.hasSubtrees ? tidy : scaled)(part, breadthOf, gap);

/** The least extent for any arrangement. @type {(part: Part, breadthOf: Breadth, gap: number) => number} */
const leastExtent = ({ layers }, breadthOf, gap) =>
  largest(layers, (layer) => layer.reduce((sum, item) => sum + breadthOf(item) + gap, -gap));

/**
 * Shrinks an arrangement to an extent that every layer has room in. Items that would then meet move apart as little as
 * they can, in the sense of least squares, by pooling adjacent violators.
 * @type {(part: Part, breadthOf: Breadth, gap: number, wide: Arrangement, extent: number) => Arrangement}
 */
function squeezed({ layers }, breadthOf, gap, wide, extent) {
  const centres = new Map();
  for (const layer of layers) {
    let taken = -gap;
    const packed = layer.map((item) => (taken += gap + breadthOf(item)) - breadthOf(item) / 2);
    /** @type {{ shift: number, size: number }[]} */
    const pools = [];
    layer.forEach((item, place) => {
      let pool = { shift: ((wide.centres.get(item) ?? 0) * extent) / wide.extent - packed[place], size: 1 };
      for (let last; (last = pools.at(-1)) && last.shift > pool.shift; pools.pop()) {
        const size = last.size + pool.size;
        pool = { shift: (last.shift * last.size + pool.shift * pool.size) / size, size };
      }
      pools.push(pool);
    });
    const shifts = pools.flatMap(({ shift, size }) => Array(size).fill(clamped(shift, 0, extent - taken)));
    layer.forEach((item, place) => centres.set(item, packed[place] + shifts[place]));
  }
  return { centres, extent };
}

/**
 * One way to draw a part. Without labels, its nodes are dots.
 * @typedef {{ size: number, sideways: boolean, labels?: Map<Item, NonNullable<FigureNode["label"]>>, numbersEdges: boolean }} Way
 */

/** In ems, between neighbours: the first that fits. */
const GAPS = [1.4, 0.9, 0.6, 0.36];
/** A tree squeezed to less than this has its parents too far from their children. */
const LEAST_SQUEEZE = 0.6;
/** A dot's diameter. It shrinks once the figure is squeezed by more than `squeeze`, or it would fill `ofEdge` of an edge. */
const DOT = { most: 4, least: 1.4, squeeze: 2.2, ofEdge: 0.7 };
/**
 * In ems, between layers: the least, the least that is wanted, the most that is wanted or that crossing edges need,
 * and what a number needs besides itself. Longer edges are easier to follow, and cost the paper height.
 */
const EDGE = { least: 1.2, wanted: 2.2, most: 3.5, mostInTangle: 12, aroundNumber: 1.15 };
/** In ems: the room for an axis above the figure, with its numbers' `middle`, and the measures of one at the side. */
export const AXIS = { room: 2.9, middle: 1.85, gap: 0.7, title: 0.9, line: 1.3 };
/** For the lines themselves. */
const MARGIN = 1;

/**
 * The room before the first node, across and along.
 * @type {(part: Part, way: Way, style: Style, hasStubs: boolean) => number[]}
 */
function marginsOf({ genus, layers }, { size, sideways }, { hasAxis }, hasStubs) {
  const small = noteSize(size);
  const number = wordsWidth(String(genus + layers.length), small);
  const axis = !hasAxis
    ? [0, 0]
    : sideways
      ? [AXIS.room * small, 0]
      : [number + AXIS.gap * small, AXIS.title * small];
  return [axis[0] + MARGIN, Math.max(axis[1], hasStubs ? STUB : 0) + MARGIN];
}

/** @type {(part: Part, breadthOf: Breadth, size: number, room: number) => { centres: Map<Item, number>, extent: number, gap: number, squeeze: number } | undefined} */
function boxesAcross(part, breadthOf, size, room) {
  const least = GAPS[GAPS.length - 1] * size;
  if (leastExtent(part, breadthOf, least) > room) return undefined;
  for (const gap of GAPS.slice(part.items.size > 150 ? 2 : 0).map((ems) => ems * size)) {
    const wide = arranged(part, breadthOf, gap);
    if (wide.extent <= room) return { ...wide, gap, squeeze: 1 };
    if (gap > least) continue;
    const squeeze = room / wide.extent;
    if (squeeze >= LEAST_SQUEEZE || part.scene.kind.edgesCross)
      return { ...squeezed(part, breadthOf, gap, wide, room), gap, squeeze };
  }
  return undefined;
}

/** Dots shrink with the room. @type {(part: Part, room: number) => ReturnType<typeof boxesAcross>} */
function dotsAcross(part, room) {
  const { centres, extent } = arranged(part, () => DOT.most, 2 * DOT.most);
  const squeeze = Math.min((room - DOT.most) / extent, 1);
  for (const [item, centre] of centres) centres.set(item, centre * squeeze + DOT.most / 2);
  return { centres, extent: extent * squeeze + DOT.most, gap: 0, squeeze };
}

/**
 * @param {Part} part
 * @param {Way} way
 * @param {Room} room
 * @param {Style} style
 * @param {boolean} hasStubs
 */
export function spacingOf(part, way, room, style, hasStubs) {
  const { size, sideways, labels } = way;
  const { layers, links, scene } = part;
  const [start, first] = marginsOf(part, way, style, hasStubs);
  const last = MARGIN + Math.max(hasStubs ? STUB : 0, labels || !style.hasAxis ? 0 : size);
  const [roomAcross, roomAlong] = lengthsOf(sideways, room);
  const boxes = new Map(
    [...(labels ?? [])].map(([item, label]) => {
      const ink = inkOf(label, size);
      const height = ink.height + (BOX_HEIGHT - 1) * size;
      const width = Math.max(ink.width + 2 * PADDING * size, BOX_HEIGHT * size);
      return [item, lengthsOf(sideways, { width, height })];
    }),
  );
  // All boxes of a layer are equally thick, so that no edge passes through one.
  const thickest = layers.map((layer) => largest(layer, (item) => boxes.get(item)?.[1] ?? 0));
  const left = roomAlong - first - last - thickest.reduce((sum, one) => sum + one, labels ? 0 : DOT.most);
  const gaps = Math.max(layers.length - 1, 1);
  if (labels && left < (layers.length - 1) * EDGE.least * size) return undefined;

  const breadthOf = (/** @type {Item} */ item) => boxes.get(item)?.[0] ?? 0;
  const across = labels
    ? boxesAcross(part, breadthOf, size, roomAcross - start - MARGIN)
    : dotsAcross(part, roomAcross - start - MARGIN);
  if (!across) return undefined;
  const centreOf = (/** @type {Item} */ item) => start + (across.centres.get(item) ?? 0);

  // The further edges run across, the more room they need to be told apart.
  const slant = largest(links, ({ path }) => Math.abs(centreOf(path[1]) - centreOf(path[0])));
  const number = largest(links, ({ source }) =>
    formulaWidth(String(source?.link.element ?? ""), noteSize(size)),
  );
  const forNumbers = way.numbersEdges ? (sideways ? number : noteSize(size)) + EDGE.aroundNumber * size : 0;
  const { edgesCross } = scene.kind;
  const least = labels ? Math.max(forNumbers, edgesCross ? Math.min(slant / 7, EDGE.most * size) : 0) : 0;
  const wanted = clamped(slant / 3, EDGE.wanted * size, (edgesCross ? EDGE.mostInTangle : EDGE.most) * size);
  const step = Math.min(Math.max(wanted, least), left / gaps);
  if (step < least) return undefined;

  const dot = clamped(
    Math.min(across.squeeze * DOT.squeeze * DOT.most, DOT.ofEdge * step),
    DOT.least,
    DOT.most,
  );
  let end = first - step + (labels ? 0 : DOT.most / 2);
  const middles = thickest.map((thickness) => (end += step + thickness) - thickness / 2);
  return {
    centreOf,
    middles,
    /** @type {(item: Item) => number[]} */
    lengthsOf: (item) => (labels ? [breadthOf(item), thickest[item.layer]] : [dot, dot]),
    extents: [start + across.extent + MARGIN, end + last + (labels ? 0 : DOT.most / 2)],
    start,
    squeeze: across.squeeze,
    gaps: { across: across.gap, along: step },
    crowding: 1 - Math.min(step / wanted, 1),
  };
}
