// Series of points along the axis of a count. A few are marks with their own links, and thousands are one path each.

import { axisX, dot, line } from "@observablehq/plot";
import { legendEntry } from "../../plots/plot.js";
import { isProperty } from "../../state/invariants.js";
import { tickNames } from "../../ui/bins.js";
import { svg } from "../../ui/dom.js";
import { rounded } from "../../ui/measure.js";
import { TONES } from "../../ui/palette.js";
import { PANELS_OF, plotAxis } from "../../ui/plot-data.js";
import { titleOf } from "../../ui/words.js";
import { linkedPlot, probe } from "./linked-plot.js";

/** @import { Subject } from "./linked-plot.js" */
/** @import { Counts } from "./panels.js" */

/** @typedef {{ value: number, height: number, exact?: string, subject: () => Subject }} Point */

const MOST_LINKED_VALUES = 300;
export const MARGINS = { marginLeft: 62, marginTop: 34, marginRight: 20, marginBottom: 42 };
const CIRCLE = "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0";
const STYLES = /** @type {const} */ ([
  { tone: TONES.blue, symbol: "circle", key: CIRCLE },
  { tone: TONES.red, symbol: "diamond", key: "M0-5 3 0 0 5-3 0Z" },
  { tone: TONES.amber, symbol: "square", key: "M-3.5-3.5h7v7h-7Z" },
  { tone: TONES.green, symbol: "triangle", key: "M0-4.5 4.5 3.5h-9Z" },
]);

const wholeNumber = (/** @type {number} */ value) =>
  Number.isInteger(value) ? String(value).replace("-", "−") : "";

/**
 * The horizontal axis. On a log scale it has ticks at 1, 2 and 5 times the powers of ten, or just at those powers.
 * @param {Counts["axis"]} axis
 * @param {number[]} domain
 * @param {number} width
 * @param {boolean} isLog
 */
function across(axis, domain, width, isLog) {
  const leads = width > 150 * Math.log10(domain[1] / domain[0]) ? [1, 2, 5] : [1];
  const round = Array.from({ length: 7 }, (_, power) => leads.map((lead) => lead * 10 ** power)).flat();
  const within = round.filter((tick) => tick >= domain[0] && tick <= domain[1]);
  const ticks =
    isLog && within.length > 2 ? within : Math.min(width / 80, Math.max(domain[1] - domain[0], 1));
  return axisX({
    label: titleOf(axis),
    labelAnchor: "center",
    labelArrow: "none",
    ticks,
    text: isProperty(axis) ? tickNames(axis) : wholeNumber,
  });
}

/**
 * @param {Pick<Counts, "axis" | "values">} counts
 * @param {{ name: string, points: Point[] }[]} series
 * @param {object} options
 * @param {number} options.width
 * @param {number} options.height
 * @param {import("@observablehq/plot").ScaleOptions} options.y with its domain
 * @param {import("../../ui/plot-data.js").PlotAxis} [options.plainY] the vertical axis without a unit
 * @param {string} options.description
 * @param {boolean} [options.isLogAcross]
 * @param {boolean} [options.hasLegend]
 */
export function scatter({ axis, values }, series, options) {
  const { width, height, description, isLogAcross = false, hasLegend = series.length > 1 } = options;
  const isDense = values.length > MOST_LINKED_VALUES;
  const all = series.flatMap(({ points }) => points);
  const radius = Math.max(1.2, Math.min(3.5, width / values.length / 3));
  const place = { x: "value", y: "height" };
  const marks = (isDense ? [] : series).flatMap(({ points }, index) => {
    const { tone, symbol } = STYLES[index];
    const first = all.indexOf(points[0]);
    return [
      axis === "genus" ? line(points, { ...place, stroke: tone, strokeWidth: 0.7 }) : null,
      dot(points, { ...place, r: radius, fill: tone, symbol, href: (_, later) => String(first + later) }),
    ];
  });
  const domain = [isLogAcross ? Math.max(values[0], 1) : values[0], values[values.length - 1]];
  const { element, x, y } = linkedPlot(
    {
      width,
      height,
      marks: [across(axis, domain, width, isLogAcross), ...marks],
      ...MARGINS,
      x: { domain, type: isLogAcross ? "log" : "linear", inset: 8 },
      y: { labelArrow: "none", grid: true, insetTop: 4, ...options.y },
    },
    description,
    (index) => all[index].subject(),
  );
  if (isDense) {
    const placed = (/** @type {Point} */ point) => ({ x: x(point.value), y: y(point.height), point });
    const spots = series.map(({ points }) => points.map(placed));
    element.append(...spots.map(dotsAsPath), nearestOf(spots.flat(), width, height));
  }
  const drawn = series.flatMap(({ name, points }, index) =>
    points.length > 0 ? { name, ...STYLES[index] } : [],
  );
  if (hasLegend)
    element.append(
      ...drawn.map(({ name, tone, key }, row) =>
        legendEntry(84, 48 + 18 * row, name, { d: isDense ? CIRCLE : key, fill: tone }),
      ),
    );
  const plain = series.map(({ name, points }, index) => ({
    name,
    ...STYLES[index],
    points: points.map(({ value, height, exact }) => [value, exact ?? height]),
  }));
  const axes = { x: plotAxis(axis, isLogAcross), y: options.plainY ?? { label: String(options.y.label) } };
  PANELS_OF.set(element, [{ kind: "points", ...axes, isJoined: axis === "genus", series: plain }]);
  return element;
}

/**
 * @param {{ x: number, y: number }[]} spots
 * @param {number} index of the series
 */
const dotsAsPath = (spots, index) =>
  svg("path", {
    d: spots.map(({ x, y }) => `M${rounded(x)} ${rounded(y)}h.01`).join(""),
    fill: "none",
    stroke: STYLES[index].tone,
    "stroke-width": 2.4,
    "stroke-linecap": "round",
  });

/**
 * @param {{ x: number, y: number, point: Point }[]} spots
 * @param {number} width
 * @param {number} height
 */
function nearestOf(spots, width, height) {
  const { marginLeft: left, marginTop: top, marginBottom: bottom } = MARGINS;
  const area = { x: left, y: top, width: width - left, height: height - top - bottom };
  return probe(area, (x, y) => {
    // The pointer's column picks the value, and its height only chooses among the points near that.
    const distance = (/** @type {(typeof spots)[0]} */ spot) => (spot.x - x) ** 2 + Math.abs(spot.y - y) / 20;
    const nearest = spots.reduce((best, spot) => (distance(spot) < distance(best) ? spot : best), spots[0]);
    return nearest && { ...nearest, ...nearest.point.subject() };
  });
}
