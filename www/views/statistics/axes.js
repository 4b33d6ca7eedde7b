// What the charts share: an axis of bins, and cells that link to their semigroups.

import { isProperty } from "../../state/invariants.js";
import { tickNames } from "../../ui/bins.js";
import { countLink } from "../../ui/links.js";
import { textWidth } from "../../ui/measure.js";
import { grouped, titleOf } from "../../ui/words.js";

/** @import { Selection } from "../../generated/core/arf_explorer.js" */

/**
 * A scale on which each integer has the unit around it, so that a bin runs from half below its first value.
 * @param {string} name
 * @param {number[]} starts of the bins
 * @param {number} width of a bin
 * @param {number} pixels
 * @returns {import("@observablehq/plot").ScaleOptions}
 */
export function binScale(name, starts, width, pixels) {
  const [least, greatest] = isProperty(name)
    ? [0, 1]
    : [Math.min(...starts), Math.max(...starts) + width - 1];
  const room = pixels / (textWidth(grouped(greatest), 13) + 34);
  const isShort = greatest - least < room;
  return {
    label: titleOf(name),
    labelAnchor: "center",
    labelArrow: "none",
    domain: [least - 0.5, greatest + 0.5],
    ticks: isShort
      ? Array.from({ length: greatest - least + 1 }, (_, index) => least + index)
      : Math.min(room * 0.7, greatest - least),
    tickFormat: tickNames(name),
  };
}

/** @type {(count: number, selection: Selection) => import("../counts/long-table.js").Cell} */
export const countCell = (count, selection) => ({
  text: grouped(count),
  link: () => countLink(BigInt(count), selection),
});
