// Three pictures of a semigroup. They carry their own colours, so that they export as they are.

import { svg } from "../ui/dom.js";
import { polyline, rounded, textWidth } from "../ui/measure.js";
import { LINE, TONES } from "../ui/palette.js";
import { grouped } from "../ui/words.js";

/** @import { Pictures, Role } from "../generated/core/arf_explorer.js" */
/** @import { Attributes, Child } from "../ui/dom.js" */

const CELL = 26;
const OUTLINE = { width: 240, height: 140, left: 56, top: 22 };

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

/** @type {Record<Role, { name: string, mark: (x: number, y: number, r: number) => Child }>} */
const ROLES = {
  gap: { name: "gap", mark: () => undefined },
  element: { name: "element", mark: (x, y, r) => square(x, y, r, { fill: TONES.blue, "fill-opacity": 0.2 }) },
  apery: {
    name: "Apéry element",
    mark: (x, y, r) =>
      square(x, y, r, { fill: TONES.blue, "fill-opacity": 0.2, stroke: TONES.blue, "stroke-width": 1.5 }),
  },
  generator: {
    name: "generator",
    mark: (cx, cy, r) =>
      svg("circle", {
        cx,
        cy,
        r,
        fill: TONES.amber,
        "fill-opacity": 0.3,
        stroke: TONES.amber,
        "stroke-width": 1.5,
      }),
  },
  frobenius: {
    name: "Frobenius number",
    mark: (x, y, r) =>
      svg("path", {
        d: `M${x - r} ${y}l${r} ${-r}l${r} ${r}l${-r} ${r}Z`,
        fill: TONES.red,
        "fill-opacity": 0.15,
        stroke: TONES.red,
      }),
  },
};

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
      fill: TONES.blue,
      "fill-opacity": 0.3,
      stroke: TONES.blue,
      "stroke-width": 0.6,
    }),
    svg("rect", { x: left, y: top, width, height, fill: "none", stroke: LINE }),
    label(left + width / 2, 9, `${grouped(columns)} columns`),
    label(left / 2, top + height / 2 - 7, grouped(rows)),
    label(left / 2, top + height / 2 + 7, "rows"),
  );
}

/** @param {Pictures} data */
export function integersPicture({ multiplicity, rows, roles, columns }) {
  const description = `The integers in ${rows} rows of ${multiplicity}, with the elements marked`;
  if (roles.length === 0) {
    const corners = columns.flatMap(([residue, gaps], index) => [
      [residue, gaps],
      [columns[index + 1]?.[0] ?? multiplicity, gaps],
    ]);
    return outlinePicture(description, [...corners, [multiplicity, 0]], multiplicity, rows);
  }
  const side = roles.length > 1000 ? CELL + 6 : CELL;
  const cells = roles.flatMap((role, number) => {
    const [x, y] = [((number % multiplicity) + 0.5) * side, (Math.floor(number / multiplicity) + 0.5) * side];
    // Every generator but the multiplicity is an Apéry element too.
    const frame = role === "generator" && number !== multiplicity && ROLES.apery.mark(x, y, side / 2 - 1.5);
    return [
      frame,
      ROLES[role].mark(x, y, side / 2 - (frame ? 3 : 1.5)),
      label(x, y, number, { "fill-opacity": role === "gap" && 0.7 }),
    ];
  });
  const width = Math.max(multiplicity * side, 250);
  let [x, y] = [2, rows * side + 14];
  const key = Object.values(ROLES).flatMap(({ name, mark }) => {
    const length = textWidth(name, 12) + 28;
    if (x + length > width) [x, y] = [2, y + 18];
    x += length;
    return [
      mark(x - length + 6, y, 6) ?? label(x - length + 6, y, "n", { "fill-opacity": 0.7 }),
      label(x - length + 16, y, name, { "text-anchor": "start" }),
    ];
  });
  return picture(description, width, y + 10, cells, key);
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
        fill: TONES.blue,
        "fill-opacity": 0.2,
        stroke: TONES.blue,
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
  const side = CELL - 4;
  const cells = hooks.flatMap((row, i) =>
    row.flatMap((hook, j) => {
      const [x, y] = [1 + (j + 0.5) * side, 1 + (i + 0.5) * side];
      return [
        square(x, y, side / 2, { fill: TONES.blue, "fill-opacity": 0.12, stroke: TONES.blue }),
        label(x, y, hook),
      ];
    }),
  );
  return picture("The Young diagram with its hook lengths", columns * side + 2, parts * side + 2, cells);
}
