// The ends of a selection, and selections that are near to a given one.

/** @import { Bound, Selection } from "../generated/core/arf_explorer.js" */

/** The levels to show of a selection that has no end, and how many a multiplicity needs to branch out. */
const [FIRST_LEVELS, LEVELS_OF_MULTIPLICITY] = [6, 10];

/** @param {Bound} [bound] */
export const lowerEnd = (bound = 0) => (Array.isArray(bound) ? bound[0] : bound);

/** Whether it has an upper end. @param {Bound} [bound] */
export const hasEnd = (bound) => Number.isFinite([bound].flat().at(-1));

/**
 * Whether a condition says how deep in the tree the selection ends.
 * @param {Selection} selection
 */
export const hasDepthBound = ({ genus, conductor, frobenius }) => [genus, conductor, frobenius].some(hasEnd);

/**
 * The selection without those upper ends. It keeps the lower ones that say anything.
 * @param {Selection} selection
 * @returns {Selection}
 */
export function withoutDepthBound({ genus, conductor, frobenius, ...others }) {
  const ends = Object.entries({ genus, conductor, frobenius }).map(
    ([axis, bound]) => /** @type {const} */ ([axis, lowerEnd(bound)]),
  );
  const kept = ends.filter(
    ([axis, low]) => low > 0 || (axis === "frobenius" && frobenius !== undefined && low === 0),
  );
  return { ...Object.fromEntries(kept.map(([axis, low]) => [axis, [low, Infinity]])), ...others };
}

/**
 * The first few levels of a selection that has no end.
 * @param {Selection} selection
 */
export function withGenusBound(selection) {
  const { genus, conductor, frobenius, multiplicity } = selection;
  // The conductor is at most twice the genus.
  const first = Math.max(lowerEnd(genus), lowerEnd(conductor) / 2, lowerEnd(frobenius) / 2);
  const top = Math.max(
    Math.ceil(first) + FIRST_LEVELS,
    multiplicity === undefined ? 0 : Math.max(lowerEnd(multiplicity), 1) + LEVELS_OF_MULTIPLICITY,
  );
  return { ...selection, genus: /** @type {[number, number]} */ ([lowerEnd(genus), top]) };
}

/**
 * Whether the bound on genus is the one that the page would have chosen for the other conditions.
 * @param {Selection} selection
 */
export function hasPresetGenus({ genus, ...others }) {
  if (hasDepthBound(others) || others.contains || typeof others.among === "object") return false;
  return String(genus) === String(withGenusBound(others).genus);
}

/** @type {(selection: Selection, most: number) => Selection} */
export const withSmallMultiplicity = (selection, most) => ({
  ...selection,
  multiplicity: [lowerEnd(selection.multiplicity ?? 1), most],
});

/** @type {(selection: Selection, key: keyof Selection) => Selection} */
export const without = (selection, key) =>
  Object.fromEntries(Object.entries(selection).filter(([other]) => other !== key));
