// Small pictures of a semigroup. They carry their own colours, so that they export as they are.

import { svg } from "../ui/dom.js";
import { polyline, rounded, textWidth } from "../ui/measure.js";
import { LINE, TONES } from "../ui/palette.js";
import { grouped } from "../ui/words.js";

/** @import { Pictures } from "../generated/core/arf_explorer.js" */
/** @import { Attributes, Child } from "../ui/dom.js" */

const CELL = 22;
const OUTLINE = { width: 240, height: 140, left: 56, top: 22 };
/** The strength of each fill. It tells the marks apart, and leaves the numbers on them legible. */
const TINTS = { element: 0.2, region: 0.3, cell: 0.12 };
/** In pixels. */
const REGION_LINE = 0.6;
/** For text that matters less. */
export const FAINT = 0.7;

/** @type {(tone: string, tint: number, rim?: number) => Attributes} */
const outlined = (tone, tint, rim) => ({
  fill: tone,
  "fill-opacity": tint,
  stroke: tone,
  "stroke-width": rim,
});

/**
 * @param {string} description
 * @param {number} width
 * @param {number} height
 * @param {(Child | Child[])[]} parts
 */
export const picture = (description, width, height, ...parts) =>
  svg(
    "svg",
    {
      class: "sketch",
      role: "img",
      "aria-label": description,
      width: rounded(width),
      height,
      viewBox: `0 0 ${rounded(width)} ${height}`,
      "font-size": 12,
      "text-anchor": "middle",
      fill: "currentColor",
    },
    ...parts,
  );

/** @type {(x: number, y: number, text: Child, attributes?: Attributes) => SVGElement} */
export const label = (x, y, text, attributes = {}) =>
  svg("text", { x: rounded(x), y: rounded(y + 4), ...attributes }, text);

/** @type {(x: number, y: number, r: number, attributes: Attributes) => SVGElement} */
const square = (x, y, r, attributes) =>
  svg("rect", { x: x - r, y: y - r, width: 2 * r, height: 2 * r, ...attributes });

/**
 * A shaded region hanging from the top left corner of a frame, for what is too large to draw cell by cell.
 * @param {string} description
 * @param {number[][]} corners
 * @param {number} columns
 * @param {number} rows
 */
function outlinePicture(description, corners, columns, rows) {
  const { width, height, left, top } = OUTLINE;
  const points = corners.map(([column, row]) => [
    left + (column / columns) * width,
    top + (row / rows) * height,
  ]);
  return picture(
    description,
    left + width + 4,
    top + height + 4,
    svg("path", {
      d: `${polyline([[left, top], ...points])}Z`,
      ...outlined(TONES.blue, TINTS.region, REGION_LINE),
    }),
    svg("rect", { x: left, y: top, width, height, fill: "none", stroke: LINE }),
    label(left + width / 2, 9, `${grouped(columns)} columns`),
    label(left / 2, top + height / 2 - 7, grouped(rows)),
    label(left / 2, top + height / 2 + 7, "rows"),
  );
}

/** The gaps among the integers in rows of the multiplicity. @param {Pictures} data */
export function gapsOutline({ multiplicity, rows, columns }) {
  const corners = columns.flatMap(([residue, gaps], index) => [
    [residue, gaps],
    [columns[index + 1]?.[0] ?? multiplicity, gaps],
  ]);
  const description = `The integers in ${rows} rows of ${multiplicity}, with the gaps shaded`;
  return outlinePicture(description, [...corners, [multiplicity, 0]], multiplicity, rows);
}

/** @param {Pictures} data */
export function stepsPicture({ steps, multiplicity }) {
  const [height, base] = [90, 112];
  let x = 2;
  // A long run is drawn as six steps, with its true length beneath.
  const parts = steps.flatMap(([entry, times]) => {
    const step = Math.max(16, textWidth(String(entry), 12) + 6);
    const [shown, top, left] = [Math.min(times, 6), base - Math.max((entry / multiplicity) * height, 2), x];
    x += shown * step;
    const bar = (/** @type {unknown} */ _, /** @type {number} */ index) =>
      svg("rect", {
        x: rounded(left + index * step),
        y: rounded(top),
        width: rounded(step),
        height: rounded(base - top),
        ...outlined(TONES.blue, TINTS.element),
      });
    return [
      ...Array.from({ length: shown }, bar),
      label((left + x) / 2, top - 9, entry),
      times > 1 && label((left + x) / 2, base + 10, `× ${grouped(times)}`),
    ];
  });
  return picture("The multiplicity sequence as a staircase", x + 2, base + 20, parts);
}

/** @param {Pictures} data of a semigroup other than ℕ */
export function youngPicture({ partition, parts, hooks }) {
  const columns = partition[0][1];
  if (hooks.length === 0) {
    const corners = partition.flatMap(([row, length], index) => [
      [length, row],
      [length, partition[index + 1]?.[0] ?? parts],
    ]);
    return outlinePicture("The outline of the Young diagram", [...corners, [0, parts]], columns, parts);
  }
  const cells = hooks.flatMap((row, i) =>
    row.flatMap((hook, j) => {
      const [x, y] = [1 + (j + 0.5) * CELL, 1 + (i + 0.5) * CELL];
      return [square(x, y, CELL / 2, outlined(TONES.blue, TINTS.cell)), label(x, y, hook)];
    }),
  );
  return picture("The Young diagram with its hook lengths", columns * CELL + 2, parts * CELL + 2, cells);
}
