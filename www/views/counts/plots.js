// The plots of counts and of their growth. Positions are floats; what is written and linked is exact.

import { isProperty, withValue } from "../../state/invariants.js";
import { valueInWords } from "../../ui/bins.js";
import { assign, svg } from "../../ui/dom.js";
import { extent } from "../../ui/measure.js";
import { PANELS_OF } from "../../ui/plot-data.js";
import { powerOfTen } from "../../ui/typeset.js";
import { counted, grouped, titleOf, titled } from "../../ui/words.js";
import { scatter } from "./scatter.js";

/** @import { ScaleOptions } from "@observablehq/plot" */
/** @import { State } from "../../state/state.js" */
/** @import { Counts, Measure } from "./panels.js" */
/** @import { Point } from "./scatter.js" */

const decade = (/** @type {number} */ power) => (power < 4 ? grouped(10 ** power) : powerOfTen(power));

/** In a long table, this share of the first ratios may leave the scale, or they would flatten all the others. */
const [LONG_FROM_ROWS, EARLY_SHARE] = [101, 0.05];

/**
 * Large counts are in a unit that the label names.
 * @param {number[]} range
 * @returns {ScaleOptions}
 */
export function linearScale([, largest]) {
  const power = largest < 1e6 ? 0 : 3 * Math.floor(Math.log10(largest) / 3);
  return {
    label: power > 0 ? `semigroups (× ${powerOfTen(power)})` : "semigroups",
    domain: [0, Math.max(largest, 1)],
    tickFormat: (count) => (Number.isInteger(count) ? grouped(count / 10 ** power) : ""),
  };
}

/**
 * From one power of ten to another, so that even a narrow range has two ticks.
 * @param {number[]} range
 * @param {number} height
 * @returns {ScaleOptions}
 */
export function logScale([least, largest], height) {
  const first = largest > 0 ? Math.floor(Math.log10(least)) : 0;
  const top = Math.max(largest, 10 ** (first + 1));
  const decades = Math.floor(Math.log10(top)) - first;
  const stride = Math.ceil((decades * 24) / height);
  return {
    label: "semigroups",
    type: "log",
    domain: [10 ** first, top],
    ticks: Array.from(
      { length: Math.floor(decades / stride) + 1 },
      (_, step) => 10 ** (first + step * stride),
    ),
    tickFormat: (count) => decade(Math.round(Math.log10(count))),
    insetBottom: 6,
  };
}

/**
 * @param {Counts} counts
 * @param {Pick<State, "log">} state
 * @param {number} width
 * @param {number} [height]
 */
export function countsPlot(counts, { log }, width, height = Math.min(460, width * 0.8)) {
  const { axis, values } = counts;
  const series = counts.series.map(({ name, selection, counts: column }) => ({
    name,
    points: values.flatMap((value, index) => {
      const subject = () => ({
        title: `${titled(axis, isProperty(axis) ? valueInWords(axis, value) : value)}${counts.series.length > 1 ? `, ${name}` : ""}: ${grouped(column[index])}`,
        selection: withValue(selection, axis, value),
      });
      return column[index] > 0n
        ? { value, height: Number(column[index]), exact: String(column[index]), subject }
        : [];
    }),
  }));
  const range = extent(series.flatMap(({ points }) => points.map((point) => point.height)));
  return scatter(counts, series, {
    width,
    height,
    description: `Plot of the counts by ${titleOf(axis)}.`,
    y: log ? logScale(range, height) : linearScale(range),
    plainY: { label: "semigroups", isLog: log },
  });
}

/**
 * @param {Counts} counts
 * @param {Measure} measure
 * @returns {Point[]}
 */
const pointsOf = ({ axis, values, series: [{ selection }] }, { name, cells }) =>
  values.flatMap((value, index) => {
    const cell = cells[index];
    const subject = () => ({
      title: `${titled(axis, value)}, ${name}: ${cell?.text.replace("-", "−")}`,
      selection: withValue(selection, axis, value),
    });
    return cell && value > 0 ? { value, height: cell.number, exact: cell.text, subject } : [];
  });

/**
 * The ratio above the local exponent, as one plot, with what its reader should know.
 * @param {Counts} counts with the measures of its growth
 * @param {Pick<State, "log">} state
 * @param {number} width
 * @returns {{ plot?: SVGSVGElement, caption: string }}
 */
export function growthPlots(counts, { log }, width) {
  const [ratios, steps, doublings] = (counts.measures ?? []).map((measure) => pointsOf(counts, measure));
  const axis = titleOf(counts.axis);
  if (ratios.length === 0) return { caption: `Growth needs counts at two successive values of the ${axis}.` };
  const heights = (/** @type {Point[]} */ points) => extent(points.map((point) => point.height));
  const early = ratios.length >= LONG_FROM_ROWS && !log ? Math.floor(ratios.length * EARLY_SHARE) : 0;
  const [[low, high], [lowest, highest]] = [heights(ratios.slice(early)), heights(ratios)];
  const isFlattened = highest - lowest > 3 * (high - low);
  const kept = ratios.filter(({ height }) => !isFlattened || (height >= low && height <= high));
  const isUneven = doublings.length > 0 && ratios.slice(ratios.length >> 1).some(({ height }) => height < 1);
  const exponents = [
    { name: "over a step", points: isUneven ? [] : steps },
    { name: "over a doubling", points: doublings },
  ];

  const height = Math.round(Math.min(270, width * 0.7));
  /** @type {(label: string, series: typeof exponents, hasLegend: boolean) => SVGSVGElement} */
  const part = (label, series, hasLegend) =>
    scatter(counts, series, {
      width,
      height,
      hasLegend,
      isLogAcross: log,
      description: `Plots of the ratio of successive counts and of the local exponent, by ${axis}.`,
      y: { label, domain: heights(series.flatMap(({ points }) => points)), nice: true, insetBottom: 6 },
    });
  const plot = part("ratio to previous", [{ name: "", points: kept }], false);
  if (steps.length + doublings.length > 0) {
    const lower = part("local exponent", exponents, true);
    PANELS_OF.get(plot)?.push(...(PANELS_OF.get(lower) ?? []));
    plot.append(svg("g", { transform: `translate(0 ${height})` }, [...lower.childNodes]));
    assign(plot, { height: 2 * height, viewBox: `0 0 ${width} ${2 * height}` });
  }
  const caption = [
    `The local exponent at ${axis} n is the slope of log count against log n: over a step from n − 1, or over a doubling from the whole part of n/2.`,
    counts.values[0] > 2 && "The doubling starts where the table has n/2.",
    isUneven && "These counts rise and fall, so only the second is plotted.",
    kept.length < ratios.length &&
      `The scale leaves out ${counted(ratios.length - kept.length, "early ratio")}, which the log scale and the table have.`,
  ];
  return { plot, caption: caption.filter(Boolean).join(" ") };
}
