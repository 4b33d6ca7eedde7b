// The inspector's plots, which are a few named lines each.

import { line } from "@observablehq/plot";
import { extent, textWidth } from "../ui/measure.js";
import { TONES } from "../ui/palette.js";
import { PANELS_OF } from "../ui/plot-data.js";
import { powerOfTen } from "../ui/typeset.js";
import { grouped } from "../ui/words.js";
import { legendEntry, plotted } from "./plot.js";
import { withReadout } from "./readout.js";

/** @import { CodesReport, Trace } from "../generated/core/arf_explorer.js" */
/** @import { Line } from "../ui/plot-data.js" */

const [LINE_WIDTH, DASHES] = [1.5, "5 3"];

const tick = (/** @type {number} */ value) =>
  value.toLocaleString("en", { maximumSignificantDigits: 6 }).replace("-", "−");

/**
 * @param {string} description
 * @param {Line[]} lines
 * @param {string[]} labels of the two axes
 * @param {(value: number) => string} tickFormat
 */
function linePlot(
  description,
  lines,
  [across, up],
  tickFormat,
  { width, height } = { width: 320, height: 240 },
) {
  const [xs, ys] = [0, 1].map((axis) =>
    extent(lines.flatMap(({ points }) => points.map((point) => point[axis]))),
  );
  const marginLeft = 16 + Math.max(...ys.map((end) => textWidth(tick(Number(end.toPrecision(2))), 12)), 12);
  const marks = lines.map(({ points, tone, isStepped, isDashed }) =>
    line(points, {
      stroke: tone,
      strokeWidth: LINE_WIDTH,
      curve: isStepped ? "step-after" : "linear",
      strokeDasharray: isDashed ? DASHES : undefined,
    }),
  );
  const axis = { labelArrow: /** @type {const} */ ("none"), tickFormat, inset: 5 };
  const picture = plotted(
    {
      width,
      height,
      marks,
      marginLeft,
      marginTop: 24,
      marginRight: 24,
      marginBottom: 36,
      x: { ...axis, label: across, labelAnchor: "center", ticks: xs[1] >= 1e5 ? 3 : 4 },
      y: { ...axis, label: up, ticks: 5, grid: true },
    },
    { class: "sketch", role: "img", "aria-label": description, "font-size": 12 },
  );
  // Above the plot, the legend hides no line.
  let x = width - 8;
  for (const { name, tone, isDashed } of lines.toReversed()) {
    x -= textWidth(name, 12) + 34;
    const paint = { stroke: tone, "stroke-width": LINE_WIDTH, "stroke-dasharray": isDashed && DASHES };
    picture.append(legendEntry(Math.round(x + 20), 8, name, { d: "M-8 0H6", ...paint }));
  }
  PANELS_OF.set(picture, [{ kind: "lines", lines, x: { label: across }, y: { label: up } }]);
  return picture;
}

/** @param {Trace} trace */
export function tracePlot({ points: exact, units }) {
  const points = exact.map((point) => point.map((value) => Number(value.toPrecision(6))));
  const middle = points.length >> 1;
  return linePlot(
    "The real points of the branch near its centre",
    [
      { name: "t > 0", tone: TONES.blue, points: points.slice(middle) },
      { name: "t < 0", tone: TONES.red, points: points.slice(0, middle + 1).reverse(), isDashed: true },
    ],
    units.map((unit, axis) => `${"xy"[axis]}${unit === 0 ? "" : ` (× ${powerOfTen(unit)})`}`),
    tick,
  );
}

/** @param {CodesReport} report
 * @param {{ width: number, height: number }} [size]
 */
export function distancesPlot({ plotted: rows, last }, size) {
  const isStepped = rows.length === last;
  const column = (/** @type {number} */ place) => rows.map((row) => [row[0], row[place]]);
  const goppa = column(3).filter(([, bound]) => bound >= 0);
  const picture = linePlot(
    "The first and second Feng–Rao distances, and the Goppa bound",
    [
      { name: "δ¹", tone: TONES.blue, points: column(1), isStepped },
      { name: "δ²", tone: TONES.amber, points: column(2), isStepped },
      { name: "Goppa", tone: TONES.red, points: goppa, isStepped, isDashed: true },
    ],
    ["x", "distance"],
    (value) => (Number.isInteger(value) ? tick(value) : ""),
    size,
  );
  withReadout(picture, rows, (row) => {
    const [x, first, second, bound] = row.map(grouped);
    return `x = ${x}: δ¹ = ${first}, δ² = ${second}${row[3] < 0 ? "" : `, Goppa ${bound}`}`;
  });
  return picture;
}
