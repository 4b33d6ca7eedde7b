// Bounds and extremes.

/** @type {(value: number, least: number, most: number) => number} */
export const clamped = (value, least, most) => Math.max(least, Math.min(value, most));

/** @type {<T>(items: Iterable<T>, value: (item: T) => number, least?: number) => number} */
export function largest(items, value, least = 0) {
  for (const item of items) least = Math.max(least, value(item));
  return least;
}

/** @type {<T>(items: Iterable<T>, value: (item: T) => number) => number} */
export const smallest = (items, value) => -largest(items, (item) => -value(item), -Infinity);

/** The first item of least cost, if that is under `most`. @type {<T>(items: T[], costOf: (item: T) => number, most?: number) => T | undefined} */
export function cheapest(items, costOf, most = Infinity) {
  let best;
  for (const item of items) {
    const cost = costOf(item);
    if (cost < most) [best, most] = [item, cost];
  }
  return best;
}

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
