// One choice from each of some lists, so that no two clash.

import { cheapest } from "./numbers.js";

/** The search may take exponential time and runs in each frame, so it gives up after this many choices. */
const MOST_TRIES = 400;

/**
 * Backtracks, always choosing from the list that has fewest choices left.
 * @template T
 * @param {T[][]} lists each with its best choice first
 * @param {(one: T, other: T) => boolean} clash
 * @returns {T[] | undefined} in the order of the lists, or nothing if none was found
 */
export function assignment(lists, clash) {
  /** @type {T[]} */
  const chosen = [];
  let tries = 0;
  /** @type {(open: { index: number, left: T[] }[]) => boolean} */
  const completes = (open) => {
    const next = cheapest(open, ({ left }) => left.length);
    if (!next) return true;
    const others = open.filter((list) => list !== next);
    return next.left.some((choice) => {
      if (tries++ >= MOST_TRIES) return false;
      chosen[next.index] = choice;
      return completes(
        others.map(({ index, left }) => ({ index, left: left.filter((one) => !clash(choice, one)) })),
      );
    });
  };
  return completes(lists.map((left, index) => ({ index, left }))) ? chosen : undefined;
}
