// The latest counts, so that changing the scale, going back or following a table's link does not count again.

import { fingerprint, isSameSelection } from "../state/state.js";

/** @import { Axis, CountRow, Selection } from "../generated/core/arf_explorer.js" */

/** @type {Map<string, { selection: Selection, axis?: Axis, rows: CountRow[] }>} */
const known = new Map();
const MOST_KNOWN = 24;

/**
 * @param {Selection} selection
 * @param {Axis | undefined} axis
 * @param {CountRow[]} rows
 */
export function remember(selection, axis, rows) {
  known.set(fingerprint(selection, axis), { selection, axis, rows });
  for (const old of [...known.keys()].slice(0, -MOST_KNOWN)) known.delete(old);
}

/**
 * Spares a count whose total has come to light in another way.
 * @param {Selection} selection
 * @param {bigint} count
 */
export const rememberTotal = (selection, count) => remember(selection, undefined, [{ value: 0, count }]);

/**
 * The rows of an earlier count of this selection, or of one with a longer range of the axis that it was along.
 * @param {Selection} selection
 * @param {string | undefined} wanted with none, any axis will do
 */
export function recall(selection, wanted) {
  for (const { selection: other, axis, rows } of known.values()) {
    if (wanted && wanted !== axis) continue;
    if (isSameSelection(selection, other)) return rows;
    if (!axis || !isSameSelection({ ...selection, [axis]: other[axis] }, other)) continue;
    const [low = NaN, high = low] = [selection[axis]].flat();
    const [least = NaN, greatest = least] = [other[axis]].flat();
    if (least <= low && high <= greatest) return rows.filter(({ value }) => low <= value && value <= high);
  }
  return undefined;
}
