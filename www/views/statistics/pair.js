// One quantity against another, as a heat map.

import { rect, text } from "@observablehq/plot";
import { workers } from "../../engine/workers.js";
import { tally } from "../../engine/answers.js";
import { isAxis, isProperty, withValue } from "../../state/invariants.js";
import { binWidth, headingInFile, inFile, valueInWords } from "../../ui/bins.js";
import { extent, textWidth } from "../../ui/measure.js";
import { TONES } from "../../ui/palette.js";
import { PANELS_OF, plotAxis } from "../../ui/plot-data.js";
import { grouped, headingOf, titleOf, titled } from "../../ui/words.js";
import { linkedPlot } from "../counts/linked-plot.js";
import { binScale, countCell } from "./axes.js";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { Tally } from "../../engine/answers.js" */
/** @import { Selection } from "../../generated/core/arf_explorer.js" */
/** @import { Chart, ChartMaker, Question } from "./index.js" */

/** Each cell is a link of its own, and large enough to click. */
const MOST_BINS = { across: 52, up: 36 };
const LARGEST_CELL = { width: 110, height: 44 };
const MARGINS = { marginLeft: 68, marginTop: 14, marginRight: 20, marginBottom: 42 };

/**
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {string} name
 * @param {number} most
 */
async function widthFor(caller, selection, name, most) {
  if (isProperty(name)) return 1;
  // A condition may leave the bounds far from attained.
  const [least, greatest] =
    isAxis(name) && !selection.where
      ? await workers.view.call(caller, "bounds", selection, name)
      : extent(
          (await tally(caller, selection, [[name, 1]])).cells.flatMap(({ values: [value] }) => value ?? []),
        );
  return binWidth(least, greatest, most);
}

/** @type {ChartMaker} */
export async function pair({ selection, of, against }, caller) {
  const steps = [
    await widthFor(caller, selection, against, MOST_BINS.across),
    await widthFor(caller, selection, of, MOST_BINS.up),
  ];
  return {
    axes: [against, of].map((name, axis) => [name, steps[axis]]),
    chartOf: (question, found) => chartOf(question, steps, found),
  };
}

/**
 * @param {Question} question
 * @param {number[]} steps the widths of the bins across and up
 * @param {Tally} found
 * @returns {Chart}
 */
function chartOf({ selection, of, against, log }, steps, { cells, done }) {
  const names = [against, of];
  const all = cells.map(({ values, count }) => {
    const words = values.map((low, axis) => valueInWords(names[axis], low, steps[axis]));
    const own = values.reduce(
      (some, low, axis) => withValue(some, names[axis], low, low === undefined ? low : low + steps[axis] - 1),
      selection,
    );
    const title = `${titled(against, words[0])}, ${titled(of, words[1])}: ${grouped(count)}`;
    return { values, count, words, title, selection: own };
  });
  const drawn = all.flatMap(({ values: [x, y], ...cell }) =>
    x === undefined || y === undefined ? [] : { x, y, ...cell },
  );
  /** @typedef {(typeof drawn)[0]} Drawn */
  const [, largest] = extent(drawn.map(({ count }) => count));
  const strength = (/** @type {number} */ count) => (log ? Math.log(count + 1) : count);
  /** @type {(axis: number, low: number | undefined) => (string | number | undefined)[]} */
  const ends = (axis, low) =>
    steps[axis] > 1 ? [low, low === undefined ? low : low + steps[axis] - 1] : [inFile(names[axis], low)];
  return {
    done,
    headings: [...names.map(headingOf), "Count"],
    rows:
      drawn.length === 0
        ? []
        : all.map((cell) => [...cell.words.map((text) => ({ text })), countCell(cell.count, cell.selection)]),
    file: [
      [
        ...names.flatMap((name, axis) =>
          (steps[axis] > 1 ? ["From", "To"] : [""]).map((end) => headingInFile(name, end)),
        ),
        "count",
      ],
      ...all.map(({ values, count }) => [...values.flatMap((low, axis) => ends(axis, low)), count]),
    ],
    caption: [
      `Stronger colour is more, on a ${log ? "log" : "linear"} scale up to ${grouped(largest)}. An empty place has none.`,
    ],
    plot(room) {
      const starts = [drawn.map(({ x }) => x), drawn.map(({ y }) => y)];
      const [columns, rows] = starts
        .map(extent)
        .map(([low, high], axis) => (isProperty(names[axis]) ? 2 : (high - low) / steps[axis] + 1));
      const across = MARGINS.marginLeft + MARGINS.marginRight;
      const down = MARGINS.marginTop + MARGINS.marginBottom;
      const titles = names.map((name) => textWidth(titleOf(name), 13));
      const width = Math.min(room, across + Math.max(LARGEST_CELL.width * columns, 160, titles[0]));
      const height = Math.min(
        Math.max(room * 0.72, 320),
        500,
        down + Math.max(LARGEST_CELL.height * rows, 170, titles[1]),
      );
      const hasNumbers =
        textWidth(grouped(largest), 12) + 4 < (width - across) / columns && (height - down) / rows > 14;
      const marks = [
        rect(drawn, {
          x1: (/** @type {Drawn} */ { x }) => x - 0.5,
          x2: (/** @type {Drawn} */ { x }) => x + steps[0] - 0.5,
          y1: (/** @type {Drawn} */ { y }) => y - 0.5,
          y2: (/** @type {Drawn} */ { y }) => y + steps[1] - 0.5,
          inset: 0.4,
          fill: TONES.blue,
          fillOpacity: ({ count }) =>
            0.24 + ((hasNumbers ? 0.52 : 0.76) * strength(count)) / strength(largest),
          href: (_, index) => String(index),
        }),
        text(hasNumbers ? drawn : [], {
          x: (/** @type {Drawn} */ { x }) => x + (steps[0] - 1) / 2,
          y: (/** @type {Drawn} */ { y }) => y + (steps[1] - 1) / 2,
          text: ({ count }) => grouped(count),
          fontSize: 12,
          pointerEvents: "none",
        }),
      ];
      const [x, y] = [width, height].map((pixels, axis) =>
        binScale(names[axis], starts[axis], steps[axis], pixels),
      );
      const { element } = linkedPlot(
        { width, height, ...MARGINS, x, y, opacity: { type: "identity" }, marks },
        `Heat map of ${titleOf(of)} against ${titleOf(against)}.`,
        (index) => drawn[index],
      );
      const axes = { x: plotAxis(against), y: plotAxis(of) };
      /** @type {() => [number, number, number][]} */
      const numbers = () => drawn.map(({ x, y, count }) => [x, y, count]);
      PANELS_OF.set(element, [{ kind: "cells", ...axes, steps, isLog: log, cells: numbers }]);
      return element;
    },
  };
}
