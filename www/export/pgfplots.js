// A plot for pgfplots, with its data in tables. It fills the line that it is put in, in the document's own type.

import { LIMITS } from "../generated/limits.js";
import { binWidth } from "../ui/bins.js";
import { extent } from "../ui/measure.js";
import { TONES } from "../ui/palette.js";
import { powerOfTen } from "../ui/typeset.js";
import { grouped } from "../ui/words.js";
import { definedColour, inAnyLanguage, indented, toLatexLabel } from "./latex.js";

/** @import { Panel, PlotAxis } from "../ui/plot-data.js" */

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
 * TeX has about five digits to compute with, so an axis's range and ticks are found here.
 * `place` is given if TeX cannot tell the values apart. They are then plotted by their places, from 0 to 1.
 * @param {PlotAxis} axis
 * @param {number[]} values
 * @param {{ reach?: number[], margin?: number, room?: number }} [options] further values to show, the share of the range
 *   to leave free at each end, and the ems that the labels have if they stand side by side
 */
function axisOf(axis, values, { reach = [], margin = 0, room = Infinity } = {}) {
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

/** @type {Record<string, string>} */
const MARKS = { circle: "*", diamond: "diamond*", square: "square*", triangle: "triangle*" };
/** More points than this have no marks, which would run together and fill TeX's memory. */
const MOST_MARKED = 600;
/** In ems: the narrowest line, what the vertical axis takes of it beside its numbers, and what a colour bar does. */
const [LINE, AXIS, COLOUR_BAR] = [22, 3, 4];

const colourOf = (/** @type {string} */ tone) =>
  `arf-${Object.entries(TONES).find(([, own]) => own === tone)?.[0]}`;

/** @type {(rows: (number | string)[][], axes: { x: PlotAxis, y: PlotAxis }) => string} */
function emptiestCorner(rows, { x, y }) {
  const [east, north] = [x, y].map(({ isLog }, axis) => {
    const places = rows.map((row) => (isLog ? Math.log(Number(row[axis])) : Number(row[axis])));
    const [least, most] = extent(places);
    return places.map((place) => place > (least + most) / 2);
  });
  const quarters = rows.map(
    (_, index) => `${north[index] ? "north" : "south"} ${east[index] ? "east" : "west"}`,
  );
  const crowd = (/** @type {string} */ corner) => quarters.filter((quarter) => quarter === corner).length;
  return ["north west", "south east", "north east", "south west"].sort(
    (one, other) => crowd(one) - crowd(other),
  )[0];
}

/** @type {(rows: (number | string)[][], axes: { x: PlotAxis, y: PlotAxis }, size: string) => string} */
const legendOptions = (rows, axes, size) =>
  `legend pos=${emptiestCorner(rows, axes)}, legend cell align=left, legend style={draw=none, fill opacity=0.8, text opacity=1, font=\\${size}}`;

/** @typedef {(number | string | bigint)[]} Row */
/** `reading` are the options of its table. @typedef {{ style: string, rows: Row[], reading?: string, entry?: string }} Plot */

/**
 * @typedef {object} Drawing
 * @property {Plot[]} plots
 * @property {string[]} options
 * @property {string[]} tones
 * @property {string[]} [columns] of its tables, if not x and y
 * @property {(number[] | undefined)[]} [reach] where each axis ends, if not a little past the data
 * @property {number} [side] the ems that it takes to the right
 */

/** @type {(panel: Panel & { kind: "points" }) => Drawing} */
function points({ series: all, isJoined, x, y }) {
  const series = all.filter(({ points }) => points.length > 0);
  const rows = series.flatMap(({ points }) => points);
  const hasMarks = rows.length <= MOST_MARKED;
  const size = rows.length > 60 * series.length ? 0.7 : 1.3;
  return {
    plots: series.map(({ name, tone, symbol, points }) => ({
      style: `${colourOf(tone)}, ${hasMarks ? `${isJoined ? "" : "only marks, "}mark=${MARKS[symbol]}, mark size=${size}pt` : "no marks"}`,
      rows: points,
      entry: all.length > 1 ? name : undefined,
    })),
    tones: series.map(({ tone }) => tone),
    options: ["ymajorgrids", ...(all.length > 1 ? [legendOptions(rows, { x, y }, "footnotesize")] : [])],
  };
}

/** @type {(panel: Panel & { kind: "lines" }) => Drawing} */
function lines({ lines, x, y }) {
  const rows = lines.flatMap(({ points }) => points);
  return {
    plots: lines.map(({ name, tone, points, isStepped, isDashed }) => ({
      style: `${colourOf(tone)}, thick, no marks${isStepped ? ", const plot" : ""}${isDashed ? ", dashed" : ""}`,
      rows: points,
      entry: name,
    })),
    tones: lines.map(({ tone }) => tone),
    // Small type would set the exponent of δ¹ under 7 pt.
    options: ["ymajorgrids", legendOptions(rows, { x, y }, "normalsize")],
  };
}

/** @type {(panel: Panel & { kind: "bars" }) => Drawing} */
function bars({ bars, width, y }) {
  const rows = bars.map(([low, count]) => [low + (width - 1) / 2, count]);
  const [first, last] = extent(rows.map(([x]) => x));
  const [from, to] = [first - 0.7 * width, last + 0.7 * width];
  const share = ((0.86 * width) / (to - from)).toFixed(4);
  const style = `ybar, bar width={${share}*(\\pgfkeysvalueof{/pgfplots/width})}, draw=none, fill=${colourOf(TONES.blue)}`;
  return {
    plots: [{ style, rows }],
    columns: ["x", "count"],
    reach: [
      [from, to],
      [y.isLog ? 0.6 : 0, 1.08 * extent(rows.map(([, count]) => count))[1]],
    ],
    tones: [TONES.blue],
    options: [`ymajorgrids${y.isLog ? ", log origin=infty" : ""}`],
  };
}

/** A matrix plot needs every place of a grid with at least two rows and columns. @type {(panel: Panel & { kind: "cells" }) => Drawing} */
function cells({ steps, isLog, isDownward, ...panel }) {
  const present = panel.cells();
  const [across, up] = steps.map((step, axis) => {
    const [least, most] = extent(present.map((cell) => Number(cell[axis])));
    return Array.from({ length: Math.max((most - least) / step + 1, 2) }, (_, index) => least + index * step);
  });
  const { most } = LIMITS.TIKZ_PARTS;
  if (across.length * up.length > most)
    throw new Error(
      `A heat map for pgfplots is limited to ${grouped(most)} cells, which is what fits TeX’s memory. Export SVG, or narrow the selection.`,
    );
  const counts = new Map(present.map(([x, y, count]) => [`${x} ${y}`, count]));
  const rows = up.flatMap((y) =>
    across.map((x) => [x + (steps[0] - 1) / 2, y + (steps[1] - 1) / 2, counts.get(`${x} ${y}`) ?? 0]),
  );
  const blue = colourOf(TONES.blue);
  const shades = present.map(([, , count]) => (isLog ? Math.log1p(Number(count)) : Number(count)));
  const [, darkest] = extent([...shades, 1]);
  const reading = isLog ? "meta expr={ln(1 + \\thisrow{count})}" : "meta=count";
  const bar = axisOf({ label: isLog ? "log(1 + count)" : "count" }, shades, { reach: [0, darkest] });
  return {
    plots: [{ style: `matrix plot*, mesh/cols=${across.length}, point meta=explicit`, rows, reading }],
    columns: ["x", "y", "count"],
    reach: [across, up].map((lows, axis) => [lows[0] - 0.5, lows[lows.length - 1] + steps[axis] - 0.5]),
    side: COLOUR_BAR + bar.width,
    tones: [TONES.blue],
    options: [
      `axis on top${isDownward ? ", y dir=reverse" : ""}, point meta min=0, point meta max=${darkest}`,
      `colormap={counts}{color(0)=(white) color(10)=(${blue}!20) color(1000)=(${blue}!80!black)}`,
      `colorbar, colorbar style={width=5pt, at={(1.03,1)}, scaled ticks=false, ${bar.options("y").join(", ")}}`,
    ],
  };
}

/**
 * The table has the exact data, and then the places on any axis that needs them.
 * @param {Plot} plot
 * @param {string[]} columns
 * @param {ReturnType<typeof axisOf>[]} axes
 */
function plotLines({ style, rows, reading, entry }, columns, axes) {
  const placed = axes.flatMap(({ place }, axis) => (place ? { name: "xy"[axis], place, axis } : []));
  const options = [...placed.map(({ name }) => `${name}=${name}place`), ...(reading ? [reading] : [])];
  const table = [
    [...columns, ...placed.map(({ name }) => `${name}place`)],
    ...rows.map((row) => [...row, ...placed.map(({ place, axis }) => place(Number(row[axis])))]),
  ];
  return [
    `\\addplot[${style}]`,
    // A line end would be lost in a beamer frame.
    `  table[${[...options, "row sep=\\\\"].join(", ")}] {`,
    ...table.map((row) => `    ${row.join(" ")} \\\\`),
    "  };",
    ...(entry === undefined ? [] : [`\\addlegendentry{${toLatexLabel(entry)}}`]),
  ];
}

/** @type {(drawing: Drawing, axis: number) => number[]} */
const valuesOf = ({ plots }, axis) => plots.flatMap(({ rows }) => rows.map((row) => Number(row[axis])));

/**
 * @param {Panel[]} panels which share their horizontal axis
 * @param {string} link
 */
export function pgfplots(panels, link) {
  const drawings = panels.map((panel) =>
    ({ points, lines, bars, cells })[panel.kind](/** @type {never} */ (panel)),
  );
  const ups = drawings.map((drawing, index) =>
    axisOf(panels[index].y, valuesOf(drawing, 1), {
      reach: drawing.reach?.[1],
      margin: drawing.reach ? 0 : 0.06,
    }),
  );
  const left = AXIS + Math.max(...ups.map(({ width }) => width));
  const xs = drawings.flatMap((drawing) => valuesOf(drawing, 0));
  const axes = drawings.flatMap(({ plots, options, reach, columns = ["x", "y"], side = 0 }, index) => {
    const { x } = panels[index];
    const across = axisOf(index === panels.length - 1 ? x : { ...x, label: "" }, xs, {
      reach: reach?.[0],
      margin: reach ? 0 : 0.03,
      room: LINE - left - Math.max(side, 2),
    });
    const sides = (left + Math.max(side, across.width / 2)).toFixed(1);
    // Two panels must fit a slide, and each must be as high as its label is long.
    const height = panels.length > 1 ? "76pt" : "0.5\\linewidth";
    const below = index > 0 ? `, at={(panel${index}.below south)}, anchor=above north` : "";
    const all = [
      `scale only axis, width=\\linewidth-${sides}em, height=${height}`,
      ...(panels.length > 1 ? [`name=panel${index + 1}${below}`] : []),
      ...across.options("x"),
      ...ups[index].options("y"),
      "scaled ticks=false, tick align=outside, tick pos=left, grid style={black!12}",
      ...options,
    ];
    return [
      "\\begin{axis}[",
      ...all.map((line) => `  ${line},`),
      "]",
      ...indented(plots.flatMap((plot) => plotLines(plot, columns, [across, ups[index]]))),
      "\\end{axis}",
    ];
  });
  const colours = [...new Set(drawings.flatMap(({ tones }) => tones))].map((tone) =>
    definedColour(colourOf(tone), tone),
  );
  const picture = inAnyLanguage([
    "\\begin{tikzpicture}",
    ...indented(["\\pgfplotsset{compat=1.13}", ...colours, ...axes]),
    "\\end{tikzpicture}%",
  ]);
  return `% ${link}\n% Needs \\usepackage{pgfplots}.\n${picture}`;
}
