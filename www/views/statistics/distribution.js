// How many members have each value of a quantity.

import { rect } from "@observablehq/plot";
import { membersIn } from "../../engine/answers.js";
import { isProperty, withValue } from "../../state/invariants.js";
import { binStart, binWidth, headingInFile, inFile, valueInWords } from "../../ui/bins.js";
import { groupBy } from "../../ui/groups.js";
import { stateLink } from "../../ui/links.js";
import { showing } from "../../state/state.js";
import { extent } from "../../ui/measure.js";
import { TONES } from "../../ui/palette.js";
import { PANELS_OF, plotAxis } from "../../ui/plot-data.js";
import { grouped, headingOf, percent, titleOf, titled } from "../../ui/words.js";
import { linkedPlot } from "../counts/linked-plot.js";
import { linearScale, logScale } from "../counts/plots.js";
import { MARGINS } from "../counts/scatter.js";
import { binScale, countCell } from "./axes.js";

/** @import { ChartMaker, ChartOf } from "./index.js" */

const MOST_BARS = 110;
const WIDEST_BAR = 130;

/** @type {ChartMaker} */
export const distribution = async ({ of }) => ({ axes: [[of, 1]], chartOf });

/** @type {ChartOf} */
function chartOf({ selection, of, log }, { cells, total, done }) {
  const known = cells.flatMap(({ values: [value], count }) => (value === undefined ? [] : { value, count }));
  const [least, greatest] = extent(known.map(({ value }) => value));
  const step = binWidth(least, greatest, MOST_BARS);
  const bins = [...groupBy(cells, ({ values: [value] }) => value && binStart(value, step))].map(
    ([low, some]) => {
      const [count, name] = [membersIn(some), valueInWords(of, low, step)];
      const own = withValue(selection, of, low, low === undefined ? low : low + step - 1);
      return { low, count, name, title: `${titled(of, name)}: ${grouped(count)}`, selection: own };
    },
  );
  const bars = bins.flatMap(({ low, ...bin }) => (low === undefined ? [] : { low, ...bin }));
  const valued = known.reduce((sum, { count }) => sum + count, 0);
  const mean = known.reduce((sum, { value, count }) => sum + (value * count) / valued, 0);
  const end = (/** @type {number} */ value) =>
    stateLink(showing("list", withValue(selection, of, value)), grouped(value));
  return {
    done,
    headings: [headingOf(of), "Count", "Share"],
    rows: (bars.length === 0 ? [] : bins).map((bin) => [
      { text: bin.name },
      countCell(bin.count, bin.selection),
      { text: percent(bin.count / total) },
    ]),
    file: [
      [headingInFile(of), "count"],
      ...cells.map(({ values: [value], count }) => [inFile(of, value), count]),
    ],
    caption: isProperty(of)
      ? []
      : [
          "Least ",
          end(least),
          ", greatest ",
          end(greatest),
          `, mean ${grouped(Number(mean.toFixed(2)))}.`,
          step > 1 && ` Each bar has ${grouped(step)} values.`,
        ],
    plot(room) {
      const width = Math.min(room, 100 + WIDEST_BAR * Math.max((greatest - least) / step + 1, 2));
      const [height, range] = [Math.min(440, room * 0.8), extent(bars.map(({ count }) => count))];
      // A bar of 1 needs some height.
      const y = log
        ? {
            ...logScale(range, height),
            domain: [0.6 * 10 ** Math.floor(Math.log10(range[0])), Math.max(range[1], 10)],
            insetBottom: 0,
          }
        : linearScale(range);
      const [floor, top] = [...(y.domain ?? [])];
      const boxes = bars.map(({ low, count }) => ({
        x1: low - 0.5 + step * 0.07,
        x2: low - 0.5 + step * 0.93,
        // The rarest values are the ones to click.
        y2: log ? count : Math.max(count, (1.5 * top) / height),
      }));
      const place = { x1: "x1", x2: "x2", y1: floor, y2: "y2" };
      const starts = bars.map(({ low }) => low);
      const { element } = linkedPlot(
        {
          width,
          height,
          ...MARGINS,
          x: { ...binScale(of, starts, step, width), inset: 4 },
          y: { labelArrow: "none", grid: true, ...y },
          marks: [rect(boxes, { ...place, fill: TONES.blue, href: (_, index) => String(index) })],
        },
        `Distribution by ${titleOf(of)}.`,
        (index) => bars[index],
      );
      const axes = { x: plotAxis(of), y: { label: "semigroups", isLog: log } };
      PANELS_OF.set(element, [
        { kind: "bars", ...axes, width: step, bars: bars.map(({ low, count }) => [low, count]) },
      ]);
      return element;
    },
  };
}
