// Where a name may be written: inside the window, and clear of other names, of dots and of lines.

import { clamped } from "./camera.js";
import { DOT, pointOn } from "./geometry.js";
import { sizeOf } from "./labels.js";
import { Grid, around, clipped, holds, meet } from "./rectangles.js";

/** @import { Viewport } from "./camera.js" */
/** @import { Geometry, Name, PlacedNode } from "./geometry.js" */
/** @import { Label } from "./labels.js" */
/** @import { Rect } from "./rectangles.js" */

/** What a name may lie over. Each allows those before it. */
export const [NOTHING, LINES, DOTS] = [0, 1, 2];
/** Names in one line keep this many pixels apart. */
const WORD_SPACE = 2;
/** A name that is not level with its dot is joined to it by a line this long. */
const LEADER = 3.5;

/** @param {Name} name */
const rectOf = ({ x, y, width, height }, air = 0) =>
  around(x, y, width + 4 * air + (air && 2 * WORD_SPACE), height + air);

/** @type {(one: Name, other: Name) => boolean} */
export const clash = (one, other) =>
  meet(around(one.x, one.y, one.width + 2 * WORD_SPACE, one.height), rectOf(other));

export class NamePlacer {
  /** The dots that no name may cover. @type {Set<PlacedNode>} */
  essential = new Set();
  viewport;
  bounds;
  /** @type {Grid<Rect>} */
  #taken;
  /** @type {Grid<{ rect: Rect, placed: PlacedNode }>} */
  #dots;
  /** @type {Grid<number[][]>} */
  #lines;

  /**
   * @param {Geometry} geometry
   * @param {Viewport} viewport
   * @param {Rect} bounds where names may be
   * @param {Rect | undefined} reserved where they may not
   */
  constructor({ nodes, edges, bundles }, viewport, bounds, reserved) {
    this.viewport = viewport;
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
      this.#addLine((isBent ? [0, 0.25, 0.75, 1] : [0, 1]).map((share) => pointOn(edge, share)));
    }
    for (const { corners, kind } of bundles)
      if (kind !== "bar") this.#addLine([corners[1], corners[0], corners[2]]);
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
    const [gapX, gapY] = right && down ? [1, radius + 1.5] : [radius + 2.5, radius + LEADER];
    // Above or below, a name slides to stay in the window.
    const inside = clamped(
      placed.x,
      this.bounds.left + width / 2 + 0.01,
      this.bounds.right - width / 2 - 0.01,
    );
    const x = right ? placed.x + right * (width / 2 + gapX) : inside;
    const reach = right ? [radius * 0.7, radius * 0.7, gapX + 4, gapY + 2.5] : [0, radius, 0, gapY + 1.5];
    const leader = down ? reach.map((length, index) => length * (index % 2 ? down : right)) : undefined;
    return { label, width, height, fontSize, x, y: placed.y + down * (height / 2 + gapY), leader };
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
    const ink = around(name.x, name.y, name.width - 2, name.height - 3);
    return mayCover >= LINES || !this.#lines.some(ink, ([from, to]) => clipped(from, to, ink));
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
    if (owner)
      [owner.name, owner.width, owner.height] = [
        name,
        this.#namedDiameter(owner),
        this.#namedDiameter(owner),
      ];
    return name;
  }

  /** @param {PlacedNode} placed */
  #namedDiameter({ width }) {
    const full = 2 * DOT.named * this.viewport.fontSize;
    return clamped(width * 1.55, 0.7 * full, full);
  }

  /** @param {number[][]} points */
  #addLine(points) {
    for (let next = 1; next < points.length; next++) {
      const line = [points[next - 1], points[next]];
      const [[x, y], [endX, endY]] = line;
      this.#lines.add(around((x + endX) / 2, (y + endY) / 2, Math.abs(endX - x), Math.abs(endY - y)), line);
    }
  }
}
