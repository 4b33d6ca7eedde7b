// As much of the path from ℕ as one line has room for.

import { textWidth } from "../../ui/measure.js";

export const SEPARATOR = " › ";
/** Stands for steps that are left out, and for the end of a name that is cut. */
export const ELLIPSIS = "…";

/**
 * The steps to write, with an ellipsis wherever genera are skipped. The last step always stays. Those in the middle
 * go first, then ℕ, and then the end of the last one's name.
 * @template {{ text: string, genus: number }} Step
 * @param {Step[]} path
 * @param {number} ems the room
 * @returns {(Step | typeof ELLIPSIS)[]}
 */
export function stepsWithin(path, ems) {
  const last = path.at(-1);
  if (!last) return [];
  for (const kept = [...path]; kept.length > 0; kept.splice(kept.length > 2 ? 1 : 0, 1)) {
    const parts = kept.flatMap((step, index) =>
      step.genus > (kept[index - 1]?.genus ?? -1) + 1 ? /** @type {const} */ ([ELLIPSIS, step]) : [step],
    );
    const line = parts.map((part) => (part === ELLIPSIS ? part : part.text)).join(SEPARATOR);
    if (textWidth(line, 1) <= ems) return parts;
  }
  return [{ ...last, text: cut(last.text, ems) }];
}

/**
 * A name is cut between its numbers, and loses its closing bracket. An ellipsis in its middle would mean a range, and
 * so name another semigroup.
 * @param {string} name
 * @param {number} ems
 */
function cut(name, ems) {
  const starts = [...name.matchAll(/\d, /g)].map(({ index }) => name.slice(0, index + 3) + ELLIPSIS);
  return [...starts, name].findLast((text) => textWidth(text, 1) <= ems) ?? ELLIPSIS;
}
