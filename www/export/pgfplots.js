// A plot for pgfplots, with its data in tables. It fills the line that it is put in, in the document's own type.

import { LIMITS } from "../generated/limits.js";
import { extent } from "../ui/measure.js";
import { TONES } from "../ui/palette.js";
import { grouped } from "../ui/words.js";
import { axisOf } from "./axis.js";
import { definedColour, inAnyLanguage, toLatexLabel } from "./latex.js";

/** @import { Panel, PlotAxis } from "../ui/plot-data.js" */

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
  const bar = axisOf({ label: isLog ? "log(1 + count)" : "count" }, shades, { reach: [0, darkest] });
  return {
    plots: [
      {
        style: `matrix plot*, mesh/cols=${across.length}, point meta=explicit`,
        rows,
        reading: isLog ? "meta expr={ln(1 + \\thisrow{count})}" : "meta=count",
      },
    ],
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
    const all = [
      `scale only axis, width=\\linewidth-${sides}em, height=${height}`,
      ...(panels.length > 1
        ? [
            `name=panel${index + 1}${index > 0 ? `, at={(panel${index}.below south)}, anchor=above north` : ""}`,
          ]
        : []),
      ...across.options("x"),
      ...ups[index].options("y"),
      "scaled ticks=false, tick align=outside, tick pos=left, grid style={black!12}",
      ...options,
    ];
    return [
      "\\begin{axis}[",
      ...all.map((line) => `  ${line},`),
      "]",
      ...plots.flatMap((plot) => plotLines(plot, columns, [across, ups[index]])).map((line) => `  ${line}`),
      "\\end{axis}",
    ];
  });
  const colours = [...new Set(drawings.flatMap(({ tones }) => tones))].map((tone) =>
    definedColour(colourOf(tone), tone),
  );
  const picture = inAnyLanguage([
    "\\begin{tikzpicture}",
    ...["\\pgfplotsset{compat=1.13}", ...colours, ...axes].map((line) => `  ${line}`),
    "\\end{tikzpicture}%",
  ]);
  return `% ${link}\n% Needs \\usepackage{pgfplots}.\n${picture}`;
}
