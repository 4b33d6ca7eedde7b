// The plot of each panel, and the words under it.

import { isAxis, isProperty, withValue } from "../../state/invariants.js";
import { html, joined } from "../../ui/dom.js";
import { countLink, stateLink } from "../../ui/links.js";
import { formula } from "../../ui/typeset.js";
import { AXIS_STARTS, grouped, titleOf } from "../../ui/words.js";
import { heatMap } from "./heat-map.js";
import { countsPlot, growthPlots } from "./plots.js";
import { growthInWords } from "./table.js";

/** @import { State } from "../../state/state.js" */
/** @import { Child } from "../../ui/dom.js" */
/** @import { Counts } from "./panels.js" */

/** A table longer than this has its last counts under the plot too. */
const ROWS_IN_REACH = 100;

/**
 * @param {Counts} counts
 * @returns {Child[]}
 */
function lastCounts({ axis, values, series, isPartial }) {
  if (!isPartial && (values.length <= ROWS_IN_REACH || axis === "multiplicity" || !isAxis(axis))) return [];
  const last = values.length - 1;
  const numbers = series.map(({ name, selection, counts }) =>
    html(
      "span",
      {},
      countLink(counts[last], withValue(selection, axis, values[last])),
      name !== "count" && ` ${name}`,
    ),
  );
  return [
    `${isPartial ? "So far, at" : "At"} ${titleOf(axis)} ${grouped(values[last])}: `,
    ...joined(numbers, " and "),
    ". ",
  ];
}

/**
 * A link to the same table from the axis's first value on, if it starts later.
 * @param {Counts} counts
 * @param {State} state
 */
function fromTheStart({ axis }, { selection }) {
  if (!isAxis(axis)) return [];
  const [low = 0, high = low] = [selection[axis]].flat();
  const change = { selection: { ...selection, [axis]: [AXIS_STARTS[axis], high] } };
  return low > 2
    ? [" ", stateLink(change, `Count from ${titleOf(axis)} ${grouped(AXIS_STARTS[axis])}`), "."]
    : [];
}

/**
 * @param {Counts} counts
 * @param {State} state
 * @param {number} width
 * @returns {{ plot?: SVGSVGElement, caption: Child[] }}
 */
export function plotOfPanel(counts, state, width) {
  if (counts.values.length === 0) return { caption: ["There is nothing to plot."] };
  if (state.panel === "heat") {
    const isPale = !state.log && counts.values.length > ROWS_IN_REACH;
    const hint = ["The ", stateLink({ log: true }, "log scale"), " tells the smaller counts apart."];
    return { plot: heatMap(counts, state, width), caption: isPale ? hint : [] };
  }
  if (state.panel === "growth") {
    if (isProperty(counts.axis))
      return { caption: ["Growth needs counts by a number, and this is a property."] };
    const { plot, caption } = growthPlots(counts, state, width);
    const unfinished = counts.isPartial ? lastCounts(counts) : [];
    return { plot, caption: [...unfinished, ...formula(caption), ...fromTheStart(counts, state)] };
  }
  const caption = state.panel === "children" ? [growthInWords(counts)] : lastCounts(counts);
  return { plot: countsPlot(counts, state, width), caption };
}
