// Which names are written, as on a map: in order of importance, each on the best side that is free, or not at all.

import { pointOn } from "./geometry.js";
import { labelIn, labelOf, sizeOf } from "./labels.js";
import { DOTS, LINES, NOTHING, clash } from "./lettering.js";
import { isClosed, isEnd } from "./scene.js";

/** @import { Bundle, Geometry, Name, PlacedEdge, PlacedNode } from "./geometry.js" */
/** @import { NamePlacer } from "./lettering.js" */
/** @import { SceneNode } from "./scene.js" */

/** No text in a picture is smaller than this. */
const LEAST_FONT_SIZE = 11;
/** With fewer names than this in a tree, names may lie over lines. */
const ENOUGH_NAMES = 16;
/** How far a name keeps from the others, in pixels up and down and in fours of them sideways. */
const AIR = { tight: 0.01, count: 1, inner: 3, run: 7, rim: 5, crowd: 9, bundled: 16 };

const [RIGHT, LEFT, UP, DOWN] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];
const [UP_LEFT, DOWN_LEFT, UP_RIGHT, DOWN_RIGHT] = [
  [-1, -1],
  [-1, 1],
  [1, -1],
  [1, 1],
];
const EVERY_SIDE = [UP, DOWN, UP_LEFT, DOWN_LEFT, UP_RIGHT, DOWN_RIGHT, RIGHT, LEFT];

/**
 * The sides of a node of the tree that its own edges leave clear, best first.
 * @param {SceneNode} node
 * @param {boolean} sideways
 */
function sidesInRows(node, sideways) {
  const rise = Math.sign((node.above[0]?.at ?? node.at) - node.at);
  if (!sideways) return isEnd(node) ? [DOWN, RIGHT, LEFT] : rise > 0 ? [LEFT, RIGHT] : [RIGHT, LEFT];
  if (isEnd(node)) return [RIGHT];
  if (node.above.length === 0) return [LEFT, UP, DOWN];
  // Along a run every name is above, so that those of two rows do not mingle.
  return rise < 0 ? [DOWN_LEFT, DOWN, UP] : rise > 0 ? [UP, UP_LEFT] : [UP];
}

/**
 * @param {NamePlacer} placer
 * @param {PlacedNode} placed
 * @param {number[][]} sides
 * @param {number} mayCover
 * @param {number} air
 */
function nameNode(placer, placed, sides, mayCover, air) {
  if (placed.name || placed.isCovered) return;
  const { node } = placed;
  for (const side of sides) {
    const name = placer.beside(placed, labelIn(node, placer.viewport), side);
    if (placer.isFree(name, mayCover, air, placed)) return void placer.write(name, placed);
  }
}

/**
 * The first choice of one name from each list in which no two clash.
 * @param {Name[][]} lists
 * @returns {Name[] | undefined}
 */
function together([first, ...others]) {
  if (!first) return [];
  for (const name of first) {
    const rest = together(others.map((list) => list.filter((other) => !clash(name, other))));
    if (rest) return [name, ...rest];
  }
  return undefined;
}

/**
 * Names these nodes whatever it takes, short of covering each other. The first three, which in a tree are the selected node
 * and its children, are placed together, since the best side for one may leave none for the next.
 * @param {NamePlacer} placer
 * @param {Pick<Geometry, "nodes" | "bundles">} parts
 * @param {{ hasRows: boolean, sideways: boolean }} arrangement
 */
export function nameEssentials(placer, { nodes, bundles }, { hasRows, sideways }) {
  placer.essential = new Set(nodes);
  // What the user has closed must be found again, however thin its row.
  const closed = bundles.filter(({ kind, top }) => kind === "wedge" && isClosed(top));
  countBundles(placer, closed, sideways, DOTS, AIR.tight);
  const choices = (/** @type {PlacedNode} */ placed) => {
    const { node } = placed;
    const best = hasRows ? sidesInRows(node, sideways) : [RIGHT, UP, LEFT];
    const on = (/** @type {number[][]} */ sides, label = labelIn(node, placer.viewport)) =>
      sides.map((side) => placer.beside(placed, label, side));
    const all = on([...best, ...EVERY_SIDE]);
    return /** @type {const} */ ([
      [NOTHING, on(best)],
      [LINES, all],
      [DOTS, [...all, ...on(node.short ? EVERY_SIDE : [], node.short)]],
    ]).flatMap(([mayCover, names]) =>
      names.filter((name) => placer.isFree(name, mayCover, AIR.tight, placed)),
    );
  };
  const unnamed = [...placer.essential].filter(({ name }) => !name);
  together(unnamed.slice(0, 3).map(choices))?.forEach((name, index) => placer.write(name, unnamed[index]));
  for (const placed of unnamed) {
    const [name] = placed.name ? [] : choices(placed);
    if (name) placer.write(name, placed);
  }
}

/**
 * The ends first, then the counts of the largest bundles, then the roots of large subtrees.
 * @param {NamePlacer} placer
 * @param {Geometry} geometry
 * @param {boolean} sideways
 */
export function nameRows(placer, { nodes, bundles }, sideways) {
  const breadth = (/** @type {SceneNode} */ { spot: { band } }) => band[1] - band[0];
  // Beside bundles, the forks that lead to them matter more than a member does.
  const outside = (/** @type {SceneNode} */ { spot }) => Number(bundles.length === 0 && !spot.node.member);
  const wedges = bundles.filter(({ kind }) => kind === "wedge");
  const ends = nodes.filter(({ node }) => isEnd(node));
  for (const mayCover of [NOTHING, LINES])
    for (const end of ends) nameNode(placer, end, sidesInRows(end.node, sideways), mayCover, AIR.tight);
  countBundles(placer, wedges, sideways, NOTHING, AIR.count);
  const inner = nodes.filter(({ node }) => !isEnd(node));
  inner.sort(
    ({ node: a }, { node: b }) =>
      a.above.length - b.above.length ||
      outside(a) - outside(b) ||
      breadth(b) - breadth(a) ||
      b.below.length - a.below.length,
  );
  for (const placed of inner)
    nameNode(
      placer,
      placed,
      sidesInRows(placed.node, sideways),
      NOTHING,
      placed.node.below.length === 1 ? AIR.run : AIR.inner,
    );
  let missing = ENOUGH_NAMES - nodes.filter(({ name }) => name).length;
  for (const placed of [...ends, ...inner].filter(({ name }) => !name)) {
    if (missing <= 0) break;
    nameNode(placer, placed, isEnd(placed.node) ? [UP_LEFT, DOWN_LEFT] : EVERY_SIDE, LINES, AIR.inner);
    missing -= Number(Boolean(placed.name));
  }
}

/**
 * The top, and then the nodes with most covers. Those at the rim have clear space beside them, and get it.
 * @param {NamePlacer} placer
 * @param {Geometry} geometry
 * @param {boolean} sideways
 */
export function nameLayers(placer, { nodes, bundles }, sideways) {
  const weight = (/** @type {PlacedNode} */ { node }) =>
    node.count ? -1 : node.above.length + node.below.length + (node.genus === 0 ? 99 : 0);
  const order = nodes.toSorted((a, b) => weight(b) - weight(a));
  for (const placed of order)
    nameNode(placer, placed, [RIGHT, LEFT], NOTHING, sideways ? AIR.count : AIR.rim);
  // Inside the diagram a name is never below its dot, where it could be taken for the next row's.
  for (const placed of order)
    nameNode(placer, placed, [UP, RIGHT, LEFT], LINES, placed.node.count ? AIR.bundled : AIR.crowd);
  countBundles(placer, bundles, sideways, LINES, AIR.bundled);
}

/**
 * @param {NamePlacer} placer
 * @param {Bundle[]} bundles
 * @param {boolean} sideways
 * @param {number} mayCover
 * @param {number} air
 */
function countBundles(placer, bundles, sideways, mayCover, air) {
  const fontSize = Math.max(placer.viewport.fontSize - 1, LEAST_FONT_SIZE);
  for (const bundle of bundles.toSorted((a, b) => b.count - a.count)) {
    const {
      top: { count: label },
      corners,
      kind,
    } = bundle;
    if (!label || bundle.name) continue;
    const size = sizeOf(label, fontSize);
    const [x, y] = corners[1].map(
      (value, way) => value + (corners[2][way] - value) * (kind === "bar" ? 0.22 : 0.5),
    );
    const name = {
      label,
      fontSize,
      ...size,
      ...(sideways ? { x: x + size.width / 2 + 2, y } : { x, y: y + size.height / 2 + 1 }),
    };
    if (placer.isFree(name, mayCover, air)) bundle.name = placer.write(name);
  }
}

/**
 * Writes on each edge the element that it removes.
 * @param {NamePlacer} placer
 * @param {PlacedEdge[]} edges
 */
export function nameEdges(placer, edges) {
  const fontSize = Math.max(placer.viewport.fontSize * 0.85, LEAST_FONT_SIZE);
  for (const placed of edges.filter(({ edge }) => edge.to.genus === edge.from.genus + 1)) {
    const label = labelOf(String(placed.edge.link.element));
    const places = [0.55, 0.7, 0.4, 0.27, 0.8].map((share) => pointOn(placed, share));
    const name = places
      .map(([x, y]) => ({ label, fontSize, ...sizeOf(label, fontSize), x, y }))
      .find((name) => placer.isFree(name, LINES, AIR.tight));
    placed.name = name && placer.write(name);
  }
}
