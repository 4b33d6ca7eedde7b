// Which names are written, as on a map: in order of importance, each on the best side that is free, or not at all.

import { DOT, pointOn } from "./geometry.js";
import { labelIn, labelOf, sizeOf } from "./labels.js";
import { clamped } from "./numbers.js";
import { Grid, around, clipped, holds, meet } from "./rectangles.js";
import { isClosed, isEnd, isStep } from "./scene.js";

/** @import { Projection } from "./camera.js" */
/** @import { Bundle, Geometry, Name, PlacedEdge, PlacedNode } from "./geometry.js" */
/** @import { Label } from "./labels.js" */
/** @import { Rect } from "./rectangles.js" */
/** @import { SceneNode } from "./scene.js" */

/** What a name may lie over. Each allows those before it. */
export const [NOTHING, LINES, DOTS] = [0, 1, 2];
/** Names in one line keep this many pixels apart. */
const WORD_SPACE = 2;
/** In pixels, from a dot to a name that is beside it, above or below it, and at a corner. Further reads as another's. */
const NAME_GAP = { beside: 2.5, above: 3.5, corner: 1.5 };
/** A line joins a name to a dot that is not level with it. It starts within the radius, and ends some pixels into the name. */
const LEADER = { start: 0.7, end: 1.5, cornerEnd: 2.5 };
/** In pixels: between the places that are tried for a far name, and the room for its line. */
const FAR = { stride: 4, line: 2 };
/** A named dot grows by this factor, and to at least this share of its full size. */
const NAMED_DOT = { growth: 1.55, least: 0.7 };
/** In pixels. It keeps a name inside the window despite rounding errors. */
const HAIR = 0.01;
/** A curved edge counts as straight lines through these shares of it. More would slow every name. */
const CURVE_SAMPLES = [0, 0.25, 0.75, 1];

/** @param {Name} name */
const rectOf = ({ x, y, width, height }, air = 0) =>
  around(x, y, width + 4 * air + (air && 2 * WORD_SPACE), height + air);

/** @type {(one: Name, other: Name) => boolean} */
export const clash = (one, other) =>
  2 * Math.abs(one.x - other.x) < one.width + other.width + 2 * WORD_SPACE &&
  2 * Math.abs(one.y - other.y) < one.height + other.height;

/** Knows where a name may be written: inside the window, and clear of other names, of dots and of lines. */
export class NamePlacer {
  /** The dots that no name may cover. @type {Set<PlacedNode>} */
  essential = new Set();
  viewport;
  sideways;
  hasRows;
  bounds;
  /** @type {Grid<Rect>} */
  #taken;
  /** @type {Grid<{ rect: Rect, placed: PlacedNode }>} */
  #dots;
  /** @type {Grid<{ from: number[], to: number[], bounds: Rect, line: number[][] }>} */
  #lines;

  /**
   * @param {Geometry} geometry
   * @param {Projection} projection
   * @param {Rect} bounds where names may be
   * @param {Rect | undefined} reserved where they may not
   */
  constructor({ nodes, edges, bundles }, { scene, camera, viewport }, bounds, reserved) {
    this.viewport = viewport;
    this.sideways = camera.sideways;
    this.hasRows = scene.kind.hasRows;
    this.bounds = bounds;
    [this.#taken, this.#dots, this.#lines] = [new Grid(viewport), new Grid(viewport), new Grid(viewport)];
    if (reserved) this.#taken.add(reserved, reserved);
    for (const placed of nodes) {
      const rect = around(placed.x, placed.y, placed.width, placed.height);
      if (placed.name) this.#taken.add(rect, rect);
      else this.#dots.add(rect, { rect, placed });
    }
    for (const edge of edges) {
      const isBent = edge.isCurved && Math.abs(edge.points[0][1] - edge.points[1][1]) > 2;
      const shares = isBent ? CURVE_SAMPLES : [0, 1];
      this.#addLine(edge.isCurved ? shares.map((share) => pointOn(edge, share)) : edge.points);
    }
    for (const { corners, kind } of bundles)
      this.#addLine(kind === "bar" ? [corners[0], corners[2]] : [corners[1], corners[0], corners[2]]);
  }

  /**
   * A label on one side of a dot.
   * @param {PlacedNode} placed
   * @param {Label} label
   * @param {number[]} side [right, down], each −1, 0 or 1
   * @returns {Name}
   */
  beside(placed, label, [right, down]) {
    const { fontSize } = this.viewport;
    const { width, height } = sizeOf(label, fontSize);
    const radius = this.#namedDiameter(placed) / 2;
    const [gapX, gapY] =
      right && down ? [1, radius + NAME_GAP.corner] : [radius + NAME_GAP.beside, radius + NAME_GAP.above];
    // Above or below, a name slides to stay in the window.
    const inset = width / 2 + HAIR;
    const inside = clamped(placed.x, this.bounds.left + inset, this.bounds.right - inset);
    const x = right ? placed.x + right * (width / 2 + gapX) : inside;
    const reach = right
      ? [radius * LEADER.start, radius * LEADER.start, gapX + 4, gapY + LEADER.cornerEnd]
      : [0, radius, 0, gapY + LEADER.end];
    const leader = down ? reach.map((length, index) => length * (index % 2 ? down : right)) : undefined;
    return { label, width, height, fontSize, x, y: placed.y + down * (height / 2 + gapY), leader };
  }

  /**
   * Names an end past the names of the rows around it, with a dotted line between those.
   * @param {PlacedNode} placed
   */
  writeFar(placed) {
    const near = this.beside(placed, labelIn(placed.node, this.viewport), RIGHT);
    const radius = this.#namedDiameter(placed) / 2;
    for (let x = near.x; x + near.width / 2 < this.bounds.right; x += FAR.stride) {
      const length = x - near.width / 2 - placed.x;
      const name = { ...near, x, leader: [radius, 0, length, 0], isFar: true };
      if (!this.isFree(name, NOTHING, AIR.count, placed)) continue;
      const line = around(placed.x + length / 2, placed.y, length, FAR.line);
      if (this.#taken.some(line, (other) => meet(line, other))) return;
      this.#taken.add(line, line);
      return void this.write(name, placed);
    }
  }

  /**
   * @param {Name} name
   * @param {number} mayCover
   * @param {number} air how far it keeps from other names
   * @param {PlacedNode} [owner]
   */
  isFree(name, mayCover, air, owner) {
    const rect = rectOf(name);
    // A name that touched the dots of two rows could be of either.
    const clear = around(name.x, name.y, name.width, name.height + 2 * Math.min(air, 3));
    const isInTheWay = (/** @type {{ rect: Rect, placed: PlacedNode }} */ { rect: dot, placed }) =>
      placed !== owner &&
      meet(owner && placed.width > 4 && Math.abs(placed.y - owner.y) > 4 ? clear : rect, dot) &&
      (mayCover < DOTS || this.essential.has(placed));
    if (!holds(this.bounds, rect) || this.#dots.some(clear, isInTheWay)) return false;
    const spaced = rectOf(name, air);
    if (this.#taken.some(spaced, (other) => meet(spaced, other))) return false;
    return mayCover >= LINES || this.linesUnder(name, 1) === 0;
  }

  /**
   * Whether another dot is as close above or below a name as its own could be.
   * @param {Name} name
   * @param {PlacedNode} owner
   */
  passesDot({ x, y, width, height }, owner) {
    const near = around(x, y, width, height + 4 * NAME_GAP.above);
    return this.#dots.some(near, ({ rect, placed }) => placed !== owner && meet(near, rect));
  }

  /**
   * How many lines a name would hide.
   * @param {Name} name
   * @param {number} most where the counting stops
   */
  linesUnder({ x, y, width, height }, most) {
    const ink = around(x, y, width - 2, height - 3);
    const hidden = new Set();
    this.#lines.some(
      ink,
      ({ from, to, bounds, line }) =>
        meet(bounds, ink) && clipped(from, to, ink) && hidden.add(line).size >= most,
    );
    return hidden.size;
  }

  /**
   * @param {Name} name
   * @param {PlacedNode} [owner]
   */
  write(name, owner) {
    const rect = rectOf(name);
    this.#taken.add(rect, rect);
    this.#dots.some(
      rect,
      (dot) => void (dot.placed.isCovered ||= dot.placed !== owner && meet(rect, dot.rect)),
    );
    if (owner) {
      owner.name = name;
      owner.width = owner.height = this.#namedDiameter(owner);
    }
    return name;
  }

  /** @param {PlacedNode} placed */
  #namedDiameter({ width }) {
    const full = 2 * DOT.named * this.viewport.fontSize;
    return clamped(width * NAMED_DOT.growth, NAMED_DOT.least * full, full);
  }

  /** @param {number[][]} line */
  #addLine(line) {
    for (let next = 1; next < line.length; next++) {
      const [from, to] = [line[next - 1], line[next]];
      const [[x, y], [endX, endY]] = [from, to];
      const bounds = around((x + endX) / 2, (y + endY) / 2, Math.abs(endX - x), Math.abs(endY - y));
      this.#lines.add(bounds, { from, to, bounds, line });
    }
  }
}

/** No text in a picture is smaller than this. */
const LEAST_FONT_SIZE = 11;
/** With fewer names than this in a tree, names may lie over lines. */
const ENOUGH_NAMES = 16;
/** How far a name keeps from the others, in pixels up and down and in fours of them sideways. */
export const AIR = { tight: 0.01, count: 1, inner: 3, run: 7, rim: 5, crowd: 9, bundled: 16 };
/** The number on an edge is this share of a name's size, and tries these places along the edge in turn. */
const EDGE_NUMBER = { size: 0.85, shares: [0.55, 0.7, 0.4, 0.27, 0.8] };
/** How far along a bar its count is, which leaves the middle to its node's name. */
const COUNT_ON_BAR = 0.22;

const RIGHT = [1, 0];
const LEFT = [-1, 0];
const UP = [0, -1];
const DOWN = [0, 1];
const UP_LEFT = [-1, -1];
const DOWN_LEFT = [-1, 1];
const UP_RIGHT = [1, -1];
const DOWN_RIGHT = [1, 1];
const EVERY_SIDE = [UP, DOWN, UP_LEFT, DOWN_LEFT, UP_RIGHT, DOWN_RIGHT, RIGHT, LEFT];

/**
 * The sides of a node of the tree that its own edges leave clear, best first.
 * @param {SceneNode} node
 * @param {NamePlacer} placer
 */
function sidesInRows(node, { sideways }) {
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
 * @param {(placed: PlacedNode) => Name[]} [preferred] free places, which are tried before the usual ones
 */
export function nameEssentials(placer, { nodes, bundles }, preferred) {
  placer.essential = new Set(nodes);
  // What the user has closed must be found again, however thin its row.
  const closed = bundles.filter(({ kind, top }) => kind === "wedge" && isClosed(top));
  countBundles(placer, closed, DOTS, AIR.tight);
  const choices = (/** @type {PlacedNode} */ placed) => {
    const { node } = placed;
    const best = placer.hasRows ? sidesInRows(node, placer) : [];
    const on = (/** @type {number[][]} */ sides, label = labelIn(node, placer.viewport)) =>
      sides.map((side) => placer.beside(placed, label, side));
    const all = on([...best, ...EVERY_SIDE]);
    return /** @type {const} */ ([
      [LINES, preferred?.(placed) ?? []],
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
 * @param {Pick<Geometry, "nodes" | "bundles">} parts
 * @param {boolean} isStaggered whether an end with no room beside its dot is named further out
 */
export function nameRows(placer, { nodes, bundles }, isStaggered) {
  const breadth = (/** @type {SceneNode} */ { spot: { band } }) => band[1] - band[0];
  // Beside bundles, the forks that lead to them matter more than a member does.
  const outside = (/** @type {SceneNode} */ { spot }) => Number(bundles.length === 0 && !spot.node.member);
  const wedges = bundles.filter(({ kind }) => kind === "wedge");
  const ends = nodes.filter(({ node }) => isEnd(node));
  for (const mayCover of [NOTHING, LINES])
    for (const end of ends) nameNode(placer, end, sidesInRows(end.node, placer), mayCover, AIR.tight);
  for (const end of ends) if (isStaggered && !end.name && !end.isCovered) placer.writeFar(end);
  countBundles(placer, wedges, NOTHING, AIR.count);
  const inner = nodes.filter(({ node }) => !isEnd(node));
  inner.sort(
    ({ node: a }, { node: b }) =>
      a.above.length - b.above.length ||
      outside(a) - outside(b) ||
      breadth(b) - breadth(a) ||
      b.below.length - a.below.length,
  );
  for (const placed of inner) {
    const air = placed.node.below.length === 1 ? AIR.run : AIR.inner;
    nameNode(placer, placed, sidesInRows(placed.node, placer), NOTHING, air);
  }
  let missing = ENOUGH_NAMES - nodes.filter(({ name }) => name).length;
  for (const placed of [...ends, ...inner].filter(({ name }) => !name)) {
    if (missing <= 0) break;
    nameNode(placer, placed, isEnd(placed.node) ? [UP_LEFT, DOWN_LEFT] : EVERY_SIDE, LINES, AIR.inner);
    missing -= Number(Boolean(placed.name));
  }
}

/**
 * @param {NamePlacer} placer
 * @param {Bundle[]} bundles
 * @param {number} mayCover
 * @param {number} air
 */
export function countBundles(placer, bundles, mayCover, air) {
  const fontSize = Math.max(placer.viewport.fontSize - 1, LEAST_FONT_SIZE);
  for (const bundle of bundles.toSorted((a, b) => b.count - a.count)) {
    const [{ corners, kind }, label] = [bundle, bundle.top.count];
    if (!label || bundle.name) continue;
    const size = sizeOf(label, fontSize);
    const [x, y] = corners[1].map(
      (value, way) => value + (corners[2][way] - value) * (kind === "bar" ? COUNT_ON_BAR : 0.5),
    );
    const centre = placer.sideways ? { x: x + size.width / 2 + 2, y } : { x, y: y + size.height / 2 + 1 };
    const name = { label, fontSize, ...size, ...centre };
    if (placer.isFree(name, mayCover, air)) bundle.name = placer.write(name);
  }
}

/**
 * Writes on each edge the element that it removes.
 * @param {NamePlacer} placer
 * @param {PlacedEdge[]} edges
 */
export function nameEdges(placer, edges) {
  const fontSize = Math.max(placer.viewport.fontSize * EDGE_NUMBER.size, LEAST_FONT_SIZE);
  for (const placed of edges.filter(({ edge }) => isStep(edge))) {
    const label = labelOf(String(placed.edge.link.element));
    const places = EDGE_NUMBER.shares.map((share) => pointOn(placed, share));
    const name = places
      .map(([x, y]) => ({ label, fontSize, ...sizeOf(label, fontSize), x, y }))
      .find((name) => placer.isFree(name, LINES, AIR.tight));
    placed.name = name && placer.write(name);
  }
}
