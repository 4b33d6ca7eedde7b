// Where the items of each layer lie across a figure, given how broad each is.

import { hierarchy, tree } from "d3-hierarchy";
import { clamped, largest } from "../layout/camera.js";

/** @import { Item, Part } from "./part.js" */

/** @typedef {(item: Item) => number} Breadth */
/** Centres run from 0 to `extent`, with their breadths. @typedef {{ centres: Map<Item, number>, extent: number }} Arrangement */

/** @type {(centres: Map<Item, number>, breadthOf: Breadth) => Arrangement} */
function fromZero(centres, breadthOf) {
  const [start, end] = [-1, 1].map(
    (side) => side * largest(centres, ([item, centre]) => side * centre + breadthOf(item) / 2, -Infinity),
  );
  for (const [item, centre] of centres) centres.set(item, centre - start);
  return { centres, extent: end - start };
}

/**
 * Each parent is midway between its children. Several roots hang from one that is not drawn.
 * @type {(part: Part, breadthOf: Breadth, gap: number) => Arrangement}
 */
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

/**
 * The page's own places, at the least scale that keeps neighbours apart.
 * @type {(part: Part, breadthOf: Breadth, gap: number) => Arrangement}
 */
function scaled({ layers }, breadthOf, gap) {
  const scale = largest(layers, (layer) =>
    largest(layer.keys(), (place) => {
      const [one, other] = [layer[place - 1], layer[place]];
      return one ? ((breadthOf(one) + breadthOf(other)) / 2 + gap) / Math.max(other.at - one.at, 0.5) : 0;
    }),
  );
  return fromZero(new Map(layers.flat().map((item) => [item, item.at * scale])), breadthOf);
}

/** @type {(part: Part, breadthOf: Breadth, gap: number) => Arrangement} */
export const arranged = (part, breadthOf, gap) =>
  (part.scene.kind.hasSubtrees ? tidy : scaled)(part, breadthOf, gap);

/** The least extent for any arrangement. @type {(part: Part, breadthOf: Breadth, gap: number) => number} */
export const leastExtent = ({ layers }, breadthOf, gap) =>
  largest(layers, (layer) => layer.reduce((sum, item) => sum + breadthOf(item) + gap, -gap));

/**
 * Shrinks an arrangement to an extent that every layer has room in. Items that would then meet move apart as little as
 * they can, in the sense of least squares, by pooling adjacent violators.
 * @type {(part: Part, breadthOf: Breadth, gap: number, wide: Arrangement, extent: number) => Arrangement}
 */
export function squeezed({ layers }, breadthOf, gap, wide, extent) {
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
