// The integers in rows of the multiplicity, each marked with what it is. The picture carries its own colours, so that
// it exports as it is.

import { svg } from "../ui/dom.js";
import { rounded, textWidth } from "../ui/measure.js";
import { TONES } from "../ui/palette.js";
import { FAINT, gapsOutline, label, picture } from "./pictures.js";

/** @import { IntegerCell, Pictures } from "../generated/core/arf_explorer.js" */

/** @typedef {Pick<IntegerCell, "number" | "kind"> & { round?: number }} Cell */

/**
 * @typedef {object} Mark
 * @property {string} name
 * @property {"square" | "circle" | "diamond"} shape
 * @property {keyof typeof TONES} tone
 * @property {number} tint the strength of its fill. On a full one the number is white.
 * @property {"solid" | "dashed"} [rim]
 */

/** In the order of the key, and of drawing. @satisfies {Record<string, Mark>} */
export const MARKS = {
  element: { name: "element", shape: "square", tone: "blue", tint: 0.2 },
  apery: { name: "Apéry element", shape: "square", tone: "blue", tint: 0.2, rim: "solid" },
  generator: { name: "generator", shape: "circle", tone: "navy", tint: 1 },
  earlier: { name: "added before", shape: "square", tone: "green", tint: 0.2 },
  added: { name: "added in this round", shape: "square", tone: "green", tint: 0.4, rim: "solid" },
  next: { name: "added in the next round", shape: "square", tone: "green", tint: 0, rim: "dashed" },
  frobenius: { name: "Frobenius number", shape: "diamond", tone: "red", tint: 0.15, rim: "solid" },
};

/** @typedef {keyof typeof MARKS} MarkName */

/** The radius of each shape, as a share of the cell's side. */
export const RADII = { square: 0.45, circle: 0.38, diamond: 0.43 };
const [SMALL_SIDE, RIM, KEY_SIZE, LEAST_WIDTH] = [26, 1.3, 13, 260];

/**
 * The marks of a cell after some rounds towards the Arf closure.
 * @param {Cell} cell
 * @param {{ multiplicity: number, round: number }} setting
 * @returns {MarkName[]}
 */
export function marksOf({ number, kind, round: adding }, { multiplicity, round }) {
  // Every generator but the multiplicity is an Apéry element too.
  if (kind === "generator") return [number === multiplicity ? "element" : "apery", kind];
  /** @type {MarkName[]} */
  const own = kind === "gap" ? [] : [kind];
  if (!adding || adding > round + 1) return own;
  return [adding > round ? "next" : adding === round ? "added" : "earlier", ...own];
}

/** @param {MarkName[]} marks */
export const isReversed = (marks) => marks.some((name) => MARKS[name].tint === 1);

/** Those that the key of a picture has. @type {(...given: [Cell[][], Parameters<typeof marksOf>[1]]) => MarkName[]} */
export function marksIn(cells, setting) {
  const used = new Set(cells.flat().flatMap((cell) => marksOf(cell, setting)));
  return /** @type {MarkName[]} */ (Object.keys(MARKS)).filter((name) => used.has(name));
}

/** @type {(mark: Mark, x: number, y: number, side: number) => SVGElement} */
function drawn({ shape, tone, tint, rim }, x, y, side) {
  const r = rounded(RADII[shape] * side);
  const paint = {
    fill: TONES[tone],
    "fill-opacity": tint,
    stroke: rim && TONES[tone],
    "stroke-width": rim && RIM,
    "stroke-dasharray": rim === "dashed" && "3 3",
  };
  if (shape === "circle") return svg("circle", { cx: x, cy: y, r, ...paint });
  const [left, top] = [x, y].map((middle) => rounded(middle - r));
  if (shape === "diamond")
    return svg("path", { d: `M${left} ${y}l${r} ${-r}l${r} ${r}l${-r} ${r}Z`, ...paint });
  return svg("rect", { x: left, y: top, width: 2 * r, height: 2 * r, rx: rounded(r / 5), ...paint });
}

/**
 * The picture with its key, and the group of each cell, by rows.
 * @param {Cell[][]} cells
 * @param {Parameters<typeof marksOf>[1]} setting
 * @param {number} wanted the side of a cell, which grows for long numbers
 */
export function integersDrawing(cells, setting, wanted) {
  const size = Math.max(12, Math.round(wanted * 0.38));
  const side = Math.max(wanted, Math.ceil(textWidth(String(cells.at(-1)?.at(-1)?.number), size)) + 8);
  const groups = cells.map((row, i) =>
    row.map((cell, j) => {
      const [x, y, marks] = [(j + 0.5) * side, (i + 0.5) * side, marksOf(cell, setting)];
      const isFaint = cell.kind === "gap" && marks.every((name) => name === "next");
      return svg(
        "g",
        {},
        svg("rect", {
          x: j * side + 1,
          y: i * side + 1,
          width: side - 2,
          height: side - 2,
          rx: 4,
          fill: "none",
        }),
        marks.map((name) => drawn(MARKS[name], x, y, side)),
        svg(
          "text",
          {
            x,
            y: rounded(y + size * 0.33),
            "fill-opacity": isFaint && FAINT,
            fill: isReversed(marks) && "#fff",
          },
          cell.number,
        ),
      );
    }),
  );
  const width = Math.max(cells[0].length * side, LEAST_WIDTH);
  let [x, y] = [2, cells.length * side + 14];
  const key = marksIn(cells, setting).flatMap((name) => {
    const length = textWidth(MARKS[name].name, KEY_SIZE) + 30;
    if (x + length - 12 > width) [x, y] = [2, y + 19];
    x += length;
    return [drawn(MARKS[name], rounded(x - length + 7), y, 15), label(x - length + 18, y, MARKS[name].name)];
  });
  const grid = svg(
    "g",
    { "font-size": size },
    groups.map((row) => svg("g", {}, row)),
  );
  const element = picture(
    `The integers in rows of ${setting.multiplicity}, with the elements marked`,
    width,
    y + 10,
    grid,
    svg("g", { "text-anchor": "start", "font-size": KEY_SIZE }, key),
  );
  return { element, grid, groups, side, size };
}

/** A small picture, or the outline of the gaps if they are too many. @param {Pictures} data */
export function integersPicture(data) {
  const { multiplicity, roles } = data;
  if (roles.length === 0) return gapsOutline(data);
  const cells = Array.from({ length: Math.ceil(roles.length / multiplicity) }, (_, row) =>
    roles
      .slice(row * multiplicity, (row + 1) * multiplicity)
      .map((kind, column) => ({ kind, number: row * multiplicity + column })),
  );
  return integersDrawing(cells, { multiplicity, round: 0 }, SMALL_SIDE).element;
}
