// Three pictures of a semigroup. They carry their own colours, so that they export as they are.

import { svg } from "../ui/dom.js";
import { polyline, rounded, textWidth } from "../ui/measure.js";
import { LINE, TONES } from "../ui/palette.js";
import { grouped } from "../ui/words.js";

/** @import { Pictures, Role } from "../generated/core/arf_explorer.js" */
/** @import { Attributes, Child } from "../ui/dom.js" */

const CELL = 26;
const OUTLINE = { width: 240, height: 140, left: 56, top: 22 };
/** The strength of each fill. It tells the marks apart, and leaves the numbers on them legible. */
const TINTS = { element: 0.2, generator: 0.3, frobenius: 0.15, region: 0.3, cell: 0.12 };
/** In pixels: the line around a mark, which is also its distance from its cell's edge, and that around a region. */
const [RIM, REGION_LINE] = [1.5, 0.6];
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

/** @type {Record<Role, { name: string, mark: (x: number, y: number, r: number) => Child }>} */
const ROLES = {
  gap: { name: "gap", mark: () => undefined },
  element: {
    name: "element",
    mark: (x, y, r) => square(x, y, r, { fill: TONES.blue, "fill-opacity": TINTS.element }),
  },
  apery: {
    name: "Apéry element",
    mark: (x, y, r) => square(x, y, r, outlined(TONES.blue, TINTS.element, RIM)),
  },
  generator: {
    name: "generator",
    mark: (cx, cy, r) => svg("circle", { cx, cy, r, ...outlined(TONES.amber, TINTS.generator, RIM) }),
  },
  frobenius: {
    name: "Frobenius number",
    mark: (x, y, r) => svg("path", { d: diamond(x, y, r), ...outlined(TONES.red, TINTS.frobenius) }),
  },
};

/** @type {(x: number, y: number, r: number) => string} */
const diamond = (x, y, r) => `M${x - r} ${y}l${r} ${-r}l${r} ${r}l${-r} ${r}Z`;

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
    const outer = role === "generator" && number !== multiplicity && ROLES.apery.mark(x, y, side / 2 - RIM);
    return [
      outer,
      ROLES[role].mark(x, y, side / 2 - (outer ? 2 : 1) * RIM),
      label(x, y, number, { "fill-opacity": role === "gap" && FAINT }),
    ];
  });
  const width = Math.max(multiplicity * side, 250);
  let [x, y] = [2, rows * side + 14];
  const key = Object.values(ROLES).flatMap(({ name, mark }) => {
    const length = textWidth(name, 12) + 28;
    if (x + length > width) [x, y] = [2, y + 18];
    x += length;
    return [
      mark(x - length + 6, y, 6) ?? label(x - length + 6, y, "n", { "fill-opacity": FAINT }),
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
  const side = CELL - 4;
  const cells = hooks.flatMap((row, i) =>
    row.flatMap((hook, j) => {
      const [x, y] = [1 + (j + 0.5) * side, 1 + (i + 0.5) * side];
      return [square(x, y, side / 2, outlined(TONES.blue, TINTS.cell)), label(x, y, hook)];
    }),
  );
  return picture("The Young diagram with its hook lengths", columns * side + 2, parts * side + 2, cells);
}
