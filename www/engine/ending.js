// An end for a selection that has none. Only the module knows where a condition's semigroups start.

import { LIMITS } from "../generated/limits.js";
import { isSearched } from "../state/among.js";
import { lowerEnd, withGenusBound } from "../state/selection.js";
import { isInfinite, workers } from "./workers.js";

/** @import { Selection } from "../generated/core/arf_explorer.js" */
/** @import { Caller } from "./workers.js" */

/** A search to this genus takes well under a second. */
const QUICK_GENUS = 100;

/**
 * @param {Caller} caller
 * @param {Selection} selection
 * @returns {Promise<"none" | "some" | "endless" | "refused">}
 */
export async function membersOf(caller, selection) {
  try {
    const first = await workers.advice.call(caller, "listRows", selection, 0n, 1, []);
    // A search that is too long may still give its first member.
    if (isSearched(selection) && !(await workers.advice.call(caller, "canScan", selection))) return "refused";
    return first.length > 0 ? "some" : "none";
  } catch (error) {
    caller.signal.throwIfAborted();
    return isInfinite(error) ? "endless" : "refused";
  }
}

/**
 * As `withGenusBound`, and past any levels that the conditions leave empty. Where no member is found, `emptyTo` is the
 * genus to which there is none. `members` is what `membersOf` said of the levels, if it was asked.
 * @param {Caller} caller
 * @param {Selection} selection
 * @returns {Promise<{ levels: ReturnType<typeof withGenusBound>, emptyTo?: number, members?: Awaited<ReturnType<typeof membersOf>> }>}
 */
export async function firstLevels(caller, selection) {
  const near = withGenusBound(selection);
  if (!selection.where && !selection.conductor && !selection.frobenius) return { levels: near };
  /** @type {(top: number) => typeof near} */
  const upTo = (top) => ({ ...selection, genus: [lowerEnd(selection.genus), top] });
  const [least] = await workers.advice.call(caller, "bounds", upTo(LIMITS.GENUS.most), "genus");
  const first = Math.max(near.genus[1], withGenusBound({ genus: least }).genus[1]);
  // A condition such as weight > 100 gives no bound, so only a search shows where it starts. A least
  // conductor is reached by twice the genus that it allows.
  let top = first;
  for (; top <= Math.max(QUICK_GENUS, 2 * first); top *= 2) {
    const members = await membersOf(caller, upTo(top));
    if (members !== "none") return { levels: upTo(top), members };
  }
  return { levels: upTo(first), emptyTo: top / 2 };
}

/**
 * The selection itself if it has an end, and else its first levels.
 * @param {Caller} caller
 * @param {Selection} selection
 * @returns {Promise<Selection>}
 */
export async function withEnd(caller, selection) {
  const isEndless = await workers.advice
    .call(caller, "bounds", selection, "genus")
    .then(() => false, isInfinite);
  caller.signal.throwIfAborted();
  return isEndless ? (await firstLevels(caller, selection)).levels : selection;
}
