// An axis for pgfplots. TeX has about five digits to compute with, so the range and the ticks are found here.

import { binWidth } from "../ui/bins.js";
import { extent } from "../ui/measure.js";
import { powerOfTen } from "../ui/typeset.js";
import { toLatexLabel } from "./latex.js";

/** @import { PlotAxis } from "../ui/plot-data.js" */

/** The share of its distance from zero that a range needs. Less is drawn coarsely, or overflows on a log axis. */
const LEAST_SPAN = { linear: 0.01, log: 0.04 };
const MOST_TICKS = 6;

/** Without a float's noise. @type {(value: number, digits?: number) => number} */
const exactly = (value, digits = 12) => Number(value.toPrecision(digits));
const written = new Intl.NumberFormat("en", { maximumSignificantDigits: 12 });

/**
 * At least two, and round ones if the range has them.
 * @param {number[]} range
 * @param {number} most
 * @param {boolean} isWhole
 */
function roundTicks([low, high], most, isWhole) {
  const unit = Math.max(10 ** (Math.floor(Math.log10(high - low)) - 1), Number(isWhole));
  const [first, last] = [Math.ceil(exactly(low / unit)), Math.floor(exactly(high / unit))];
  const step = binWidth(first, last, most);
  const ticks = [];
  for (let tick = Math.ceil(first / step) * step; tick <= last; tick += step) ticks.push(tick);
  return [...new Set(ticks.length > 1 ? ticks : [first, last])].map((tick) => exactly(tick * unit));
}

/**
 * Very large or small numbers are in a unit of 10^`power`, if that saves two digits. The width is in ems.
 * @param {number[]} ticks
 */
function labelsOf(ticks) {
  const size = Math.max(...ticks.map(Math.abs));
  const powers = size >= 1e6 || (size > 0 && size < 1e-3) ? [0, 3 * Math.floor(Math.log10(size) / 3)] : [0];
  return powers
    .map((power) => {
      const texts = ticks.map((tick) => written.format(tick / 10 ** power));
      const ems = texts.map((text) => 0.5 * text.length - 0.2 * text.replace(/[^,.]/g, "").length);
      const labels = texts.map((text) => `$${text.replaceAll(",", "{,}")}$`);
      return { power, labels, width: Math.max(...ems) + (ticks[0] < 0 ? 0.3 : 0) };
    })
    .reduce((plain, inUnit) => (inUnit.width <= plain.width - 1 ? inUnit : plain));
}

/**
 * @param {PlotAxis} axis
 * @param {number[]} range
 * @param {boolean} isWhole
 * @param {(width: number) => number} countFor how many labels of that width have room
 */
function ticksOf({ isLog, words }, [low, high], isWhole, countFor) {
  if (words) {
    const ticks = [0, 1].filter((tick) => low <= tick && tick <= high);
    return { ticks, labels: ticks.map((tick) => words[tick]), power: 0, width: 1.5 };
  }
  if (low === high) return { ticks: [low], ...labelsOf([exactly(low, isWhole && low < 1e10 ? 10 : 5)]) };
  if (isLog && high >= 100 * low) {
    const powers = roundTicks([low, high].map(Math.log10), countFor(2), true);
    const labels = powers.map((power) => `$10^{${power}}$`);
    return { ticks: powers.map((power) => exactly(10 ** power)), labels, power: 0, width: 2 };
  }
  // Even steps crowd at the end of a log axis.
  const within = (/** @type {number} */ most) =>
    isLog && high >= 5 * low ? logTicks(low, high, most) : roundTicks([low, high], most, isWhole);
  const ticks = within(countFor(labelsOf(within(MOST_TICKS)).width));
  return { ticks, ...labelsOf(ticks) };
}

/** Those of 1, 2, 5, 10, … in a range of under two decades. @type {(low: number, high: number, most: number) => number[]} */
function logTicks(low, high, most) {
  const unit = 10 ** Math.floor(Math.log10(low));
  const ticks = [1, 2, 5, 10, 20, 50, 100, 200, 500]
    .map((times) => exactly(times * unit))
    .filter((tick) => low <= tick && tick <= high);
  return ticks.filter((_, index) => index % Math.ceil(ticks.length / most) === 0);
}

/**
 * `place` is given if TeX cannot tell the values apart. They are then plotted by their places, from 0 to 1.
 * @param {PlotAxis} axis
 * @param {number[]} values
 * @param {{ reach?: number[], margin?: number, room?: number }} [options] further values to show, the share of the range
 *   to leave free at each end, and the ems that the labels have if they stand side by side
 */
export function axisOf(axis, values, { reach = [], margin = 0, room = Infinity } = {}) {
  const [least, most] = extent(values.length > 0 ? [...values, ...reach] : [1]);
  const isNearZero = !axis.isLog && least > 0 && least < margin * most;
  const range = [isNearZero ? 0 : least, most - least > 1e-10 * Math.abs(most) ? most : least];
  const countFor = (/** @type {number} */ width) =>
    Math.min(Math.max(Math.floor(room / (width + 0.8)), 2), MOST_TICKS);
  const { ticks, labels, power, width } = ticksOf(axis, range, values.every(Number.isInteger), countFor);

  const along = axis.isLog ? Math.log : Number;
  const [from, to] = range.map(along);
  const isNarrow = to - from <= LEAST_SPAN[axis.isLog ? "log" : "linear"] * Math.max(-from, to);
  const place = isNarrow
    ? (/** @type {number} */ value) =>
        from < to ? Number(((along(value) - from) / (to - from)).toFixed(5)) : 0.5
    : undefined;
  const isLog = axis.isLog && !isNarrow;
  const [start, end] = isNarrow ? [0, 1] : [from, to];
  const limits = [start - margin * (end - start), end + margin * (end - start)].map((limit) =>
    exactly(isLog ? Math.exp(limit) : limit, 7),
  );
  const label = toLatexLabel(axis.label && power ? `${axis.label} (× ${powerOfTen(power)})` : axis.label);
  return {
    place,
    width,
    /** @param {"x" | "y"} name */
    options: (name) => [
      `${name}label={${label}}, ${isLog ? `${name}mode=log, ` : ""}${name}min=${limits[0]}, ${name}max=${limits[1]}`,
      `${name}tick={${ticks.map(place ?? Number).join(", ")}}, ${name}ticklabels={${labels.join(", ")}}`,
    ],
  };
}
