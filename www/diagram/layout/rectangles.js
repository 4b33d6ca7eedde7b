// Rectangles, and a grid of them in which a name finds its room quickly.

/** @typedef {{ left: number, top: number, right: number, bottom: number }} Rect */

const CELL = 40;

/** @type {(x: number, y: number, width: number, height: number) => Rect} */
export const around = (x, y, width, height) => ({
  left: x - width / 2,
  top: y - height / 2,
  right: x + width / 2,
  bottom: y + height / 2,
});

/** @type {(left: number, top: number, right: number, bottom: number) => number[][]} */
export const cornersOf = (left, top, right, bottom) => [
  [left, top],
  [left, bottom],
  [right, bottom],
  [right, top],
];

/** @type {(a: Rect, b: Rect) => boolean} */
export const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** @type {(outer: Rect, inner: Rect) => boolean} */
export const holds = (outer, inner) =>
  inner.left >= outer.left &&
  inner.right <= outer.right &&
  inner.top >= outer.top &&
  inner.bottom <= outer.bottom;

/**
 * The part of a segment that is inside a rectangle, by the method of Liang and Barsky.
 * @param {number[]} from
 * @param {number[]} to
 * @param {Rect} rect
 * @returns {number[][] | undefined}
 */
export function clipped([x, y], [endX, endY], { left, top, right, bottom }) {
  const [dx, dy] = [endX - x, endY - y];
  let [enter, leave] = [0, 1];
  /** @type {(change: number, toLow: number, toHigh: number) => boolean} */
  const passes = (change, toLow, toHigh) => {
    if (change === 0) return toLow <= 0 && toHigh >= 0;
    enter = Math.max(enter, Math.min(toLow / change, toHigh / change));
    leave = Math.min(leave, Math.max(toLow / change, toHigh / change));
    return enter <= leave;
  };
  if (!passes(dx, left - x, right - x) || !passes(dy, top - y, bottom - y)) return undefined;
  return [enter, leave].map((share) => [x + dx * share, y + dy * share]);
}

/**
 * Things in a window, by the cells that they touch.
 * @template T
 */
export class Grid {
  /** @type {T[][]} */
  #cells = [];
  #columns;
  #rows;

  /** @param {{ width: number, height: number }} window */
  constructor({ width, height }) {
    this.#columns = Math.ceil(width / CELL);
    this.#rows = Math.ceil(height / CELL);
  }

  /**
   * @param {Rect} bounds
   * @param {T} thing
   */
  add(bounds, thing) {
    this.#someCell(bounds, (cell) => void (this.#cells[cell] ??= []).push(thing));
  }

  /**
   * Whether a thing near a rectangle passes a test.
   * @param {Rect} bounds
   * @param {(thing: T) => unknown} test
   */
  some(bounds, test) {
    return this.#someCell(bounds, (cell) => this.#cells[cell]?.some(test));
  }

  /**
   * @param {Rect} bounds
   * @param {(cell: number) => unknown} test
   */
  #someCell({ left, top, right, bottom }, test) {
    const [lastColumn, lastRow] = [
      Math.min(right / CELL, this.#columns - 1),
      Math.min(bottom / CELL, this.#rows - 1),
    ];
    for (let row = Math.max(Math.floor(top / CELL), 0); row <= lastRow; row++) {
      for (let column = Math.max(Math.floor(left / CELL), 0); column <= lastColumn; column++)
        if (test(row * this.#columns + column)) return true;
    }
    return false;
  }
}
