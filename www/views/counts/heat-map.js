// Counts by genus and conductor as a heat map. A few cells have their own links, and thousands share one path a shade.

import { cell, text } from "@observablehq/plot";
import { svg } from "../../ui/dom.js";
import { textWidth } from "../../ui/measure.js";
import { TONES } from "../../ui/palette.js";
import { PANELS_OF, plotAxis } from "../../ui/plot-data.js";
import { grouped } from "../../ui/words.js";
import { linkedPlot, probe } from "./linked-plot.js";

/** @import { State } from "../../state/state.js" */
/** @import { Counts } from "./panels.js" */

const MOST_LINKED_CELLS = 1_000;
const SHADES = 64;
const [LEFT, TOP] = [50, 44];

/**
 * One rectangle for each run of a shade along a row, where a cell is one unit wide and high.
 * @param {Counts} counts
 * @param {(count: bigint) => number} opacityOf
 */
function shadedRuns({ values, series }, opacityOf) {
  const paths = Array.from({ length: SHADES + 1 }, () => "");
  for (const row of values.keys()) {
    let [start, current] = [0, 0];
    for (let column = 0; column <= series.length; column++) {
      const count = series[column]?.counts[row];
      const shade = count ? Math.round(opacityOf(count) * SHADES) : 0;
      if (shade === current) continue;
      if (current > 0) paths[current] += `M${start} ${row}H${column}v1H${start}z`;
      [start, current] = [column, shade];
    }
  }
  return paths.flatMap((d, shade) => (d ? svg("path", { d, "fill-opacity": shade / SHADES }) : []));
}

/**
 * @param {Counts} counts with one series for each conductor
 * @param {Pick<State, "log">} state
 * @param {number} width
 */
export function heatMap(counts, { log }, width) {
  const { values, series } = counts;
  const conductors = series.map(({ name }) => name);
  const side = Math.min((width - 70) / conductors.length, 34);
  const tall = Math.max(side, Math.min(16, 240 / values.length));
  const present = series.flatMap((column) => column.counts.filter(Boolean));
  const largest = present.reduce((most, count) => (count > most ? count : most), 1n);
  const strength = (/** @type {bigint} */ count) => (log ? Math.log(Number(count) + 1) : Number(count));
  const isDense = present.length > MOST_LINKED_CELLS;
  // Only large cells have numbers, which must show against their colour.
  const [palest, range] = isDense ? [0.3, 0.7] : [0.12, 0.68];
  const opacityOf = (/** @type {bigint} */ count) => palest + (range * strength(count)) / strength(largest);
  const subjectAt = (/** @type {number} */ row, /** @type {number} */ column) => ({
    title: `genus ${values[row]}, conductor ${conductors[column]}: ${grouped(series[column].counts[row])}`,
    selection: { ...series[column].selection, genus: values[row] },
  });

  const cells = (isDense ? [] : series).flatMap(({ name, counts }, column) =>
    counts.flatMap((count, row) => (count ? { name, genus: values[row], count, row, column } : [])),
  );
  const place = { x: "name", y: "genus" };
  const fontSize = Math.min(13, (side - 3) / (0.5 * String(largest).length), side * 0.7);
  const every = (/** @type {number} */ values) =>
    [1, 2, 5, 10, 20, 50, 100].find((step) => step >= values) ?? 200;
  const labelWidth = 10 + 7 * conductors[conductors.length - 1].length;
  const area = { x: LEFT, y: TOP, width: side * conductors.length, height: tall * values.length };
  const { element } = linkedPlot(
    {
      width: area.width + 70,
      height: area.height + 70,
      marginLeft: LEFT,
      marginRight: 20,
      marginTop: TOP,
      marginBottom: 26,
      padding: 0,
      round: false,
      x: {
        label: "conductor",
        axis: "top",
        type: "band",
        domain: conductors,
        ticks: conductors.filter((name) => Number(name) % every(labelWidth / side) === 0),
      },
      y: {
        label: "genus",
        type: "band",
        domain: values,
        ticks: values.filter((genus) => genus % every((isDense ? 30 : 15) / tall) === 0),
      },
      opacity: { type: "identity" },
      marks: [
        cell(cells, {
          ...place,
          fill: TONES.blue,
          fillOpacity: ({ count }) => opacityOf(count),
          inset: side > 8 ? 0.5 : 0,
          href: (_, index) => String(index),
        }),
        fontSize >= 8
          ? text(cells, { ...place, text: ({ count }) => String(count), fontSize, pointerEvents: "none" })
          : null,
      ],
    },
    "Heat map of the counts by genus and conductor.",
    (index) => subjectAt(cells[index].row, cells[index].column),
  );
  if (isDense) {
    const transform = `translate(${LEFT} ${TOP}) scale(${side} ${tall})`;
    const markAt = (/** @type {number} */ x, /** @type {number} */ y) => {
      const [row, column] = [Math.floor((y - TOP) / tall), Math.floor((x - LEFT) / side)];
      if (!series[column]?.counts[row]) return undefined;
      return { ...subjectAt(row, column), x: LEFT + (column + 0.5) * side, y: TOP + (row + 0.5) * tall };
    };
    element.append(
      svg("g", { transform, fill: TONES.blue }, shadedRuns(counts, opacityOf)),
      probe(area, markAt),
    );
  }
  const scale = `${log ? "log" : "linear"} scale up to ${grouped(largest)}.`;
  const key = [`Stronger colour is more, on a ${scale}`, `On a ${scale}`].find(
    (one) => textWidth(one, 13) < area.width,
  );
  if (key) element.append(svg("text", { x: LEFT, y: area.height + 63, "text-anchor": "start" }, key));
  /** @type {() => [number, number, bigint][]} */
  const all = () =>
    series.flatMap(({ name, counts }) => counts.map((count, row) => [Number(name), values[row], count]));
  const axes = { x: plotAxis("conductor"), y: plotAxis("genus") };
  PANELS_OF.set(element, [
    { kind: "cells", ...axes, steps: [1, 1], isLog: log, isDownward: true, cells: all },
  ]);
  return element;
}
