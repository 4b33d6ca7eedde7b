// The least and the greatest value of a quantity for each genus, with a semigroup that attains each.

import { workers } from "../../engine/workers.js";
import { LIMITS } from "../../generated/limits.js";
import { isProperty, operandOf, withCondition, withValue } from "../../state/invariants.js";
import { showing } from "../../state/state.js";
import { inFile, tickNames, valueInWords } from "../../ui/bins.js";
import { semigroupLink, stateLink } from "../../ui/links.js";
import { extent } from "../../ui/measure.js";
import { plotAxis } from "../../ui/plot-data.js";
import { inPrint } from "../../ui/typeset.js";
import { grouped, titleOf } from "../../ui/words.js";
import { scatter } from "../counts/scatter.js";

/** @import { ChartMaker, ChartOf } from "./index.js" */

/** @typedef {NonNullable<import("../../generated/core/arf_explorer.js").TallyCell["extremes"]>[0]} Extreme */

const ENDS = ["least", "greatest"];

/** @type {ChartMaker} */
export async function extremes({ selection, of }, caller) {
  const [least, greatest] = await workers.view.call(caller, "bounds", selection, "genus");
  if (greatest - least >= LIMITS.TABLE_ROWS.most) throw new Error(LIMITS.TABLE_ROWS.refusal);
  return { axes: [["genus", 1]], measure: of, chartOf };
}

/** @type {ChartOf} */
function chartOf({ selection, of }, { cells, done }) {
  const levels = cells.flatMap(({ values: [genus = 0], extremes }) => (extremes ? { genus, extremes } : []));
  /** @type {(genus: number, extreme: Extreme) => typeof selection} */
  const attaining = (genus, [value, , fraction]) => {
    const level = withValue(selection, "genus", genus);
    return fraction ? withCondition(level, `${operandOf(of)} = ${fraction}`) : withValue(level, of, value);
  };
  /** @type {(extreme: Extreme) => string} */
  const inWords = ([value, , fraction]) => fraction?.replace("-", "−") ?? valueInWords(of, value);
  const hasFractions = levels.some(({ extremes }) => extremes.some(([, , fraction]) => fraction));
  const series = ENDS.map((name, end) => ({
    name,
    points: levels.map(({ genus, extremes: { [end]: extreme } }) => ({
      value: genus,
      height: extreme[0],
      subject: () => ({
        title: `genus ${genus}, ${name} ${titleOf(of)}: ${inWords(extreme)}`,
        selection: attaining(genus, extreme),
      }),
    })),
  }));
  return {
    done,
    headings: ["Genus", "Least", "Attained by", "Greatest", "Attained by"],
    rows: levels.map(({ genus, extremes }) => [
      { text: grouped(genus) },
      ...extremes.flatMap((extreme) => [
        {
          text: inWords(extreme),
          link: () => stateLink(showing("list", attaining(genus, extreme)), inWords(extreme)),
        },
        { text: inPrint(extreme[1].label), link: () => semigroupLink(extreme[1]) },
      ]),
    ]),
    file: [
      ["genus", "least", "leastAt", "greatest", "greatestAt"],
      ...levels.map(({ genus, extremes }) => [
        genus,
        ...extremes.flatMap(([value, { name }]) => [
          inFile(of, value),
          name.startsWith("arf:") ? `"Arf(${name.slice(4)})"` : `"<${name}>"`,
        ]),
      ]),
    ],
    caption: [
      "Each value leads to all that attain it. The table names the first.",
      levels.length < cells.length && " A genus at which it never has a value is left out.",
    ],
    plot(width) {
      const [low, high] = isProperty(of)
        ? [0, 1]
        : extent(series.flatMap(({ points }) => points.map(({ height }) => height)));
      const leftmost = levels.slice(0, Math.ceil(levels.length / 3));
      return scatter({ axis: "genus", values: levels.map(({ genus }) => genus) }, series, {
        width,
        height: Math.min(400, width * 0.8),
        plainY: plotAxis(of),
        description: `Plot of the least and greatest ${titleOf(of)} by genus.`,
        y: {
          label: titleOf(of),
          domain: [low, high > low ? high : low + 1],
          insetBottom: 6,
          // The legend is in the top left corner.
          insetTop: leftmost.some(({ extremes }) => extremes[1][0] > (low + high) / 2) ? 56 : 4,
          tickFormat: hasFractions ? undefined : tickNames(of),
        },
      });
    },
  };
}
