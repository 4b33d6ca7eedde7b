// What stands below a diagram: the key to its numbers, and its legend.

import { INK } from "../../ui/palette.js";
import { SHORT_NAMES } from "../layout/colouring.js";
import { largest } from "../layout/numbers.js";
import { STRESSES } from "../layout/stresses.js";
import { SWATCH, sampleOf } from "../screen/marks.js";
import { appearancesIn } from "./part.js";
import { LEADING, SAMPLE, formulaWidth, noteSize, wordsWidth } from "./sizes.js";

/** @import { Branch } from "../../generated/core/arf_explorer.js" */
/** @import { LegendEntry } from "../layout/colouring.js" */
/** @import { Scene, SceneEdge, SceneNode } from "../layout/scene.js" */
/** @import { Entry, FigureEdge, KeyColumn, Notes } from "./figure.js" */
/** @import { Style } from "./part.js" */

/** In ems. */
export const KEY_SPACES = { name: 0.5, column: 1.2 };
const ENTRY_SPACE = 1.1;
/** In ems: the gap below the key, and the height of a line of the legend. Both are taken from the diagram. */
const [BELOW_KEY, LEGEND_LINE] = [0.6, 1.5];

/** @type {Partial<Record<FigureEdge["style"], string>>} */
const EDGES = {
  "larger cover": "what contains it",
  "smaller cover": "what it contains",
  ...Object.fromEntries(STRESSES.map(({ style, name }) => [style, name])),
  "to bundle": "edges not drawn",
};

/** @type {(text: string, own?: Partial<Entry>) => Entry} */
const entryOf = (text, own) => ({ text, tone: INK, shape: "none", member: true, ...own });

/**
 * What a figure has in it. Without areas, a bundle is a box.
 * @typedef {object} Content
 * @property {SceneNode[]} nodes
 * @property {(SceneEdge | undefined)[]} edges with a gap for any dotted line
 * @property {boolean} [hasAreas]
 * @property {boolean} [hasNumbers] on its edges
 * @property {boolean} [isShort] whether some names are Arf generators
 */

/**
 * The entries that a figure needs. Without colour, only the shapes tell nodes apart.
 * @param {Scene} scene
 * @param {Content} content
 * @param {Style} style
 * @returns {Entry[]}
 */
export function legendOf(scene, { nodes, edges, hasAreas, hasNumbers, isShort }, style) {
  const { isPlain, hasLegend } = style;
  if (!hasLegend) return [];
  /** @param {LegendEntry} entry */
  const isNeeded = ({ holds, isColour, shape }) =>
    holds ? !(isColour && isPlain) && nodes.some(({ spot }) => holds(spot)) : hasAreas || shape === "none";
  const entries = scene.legend.filter(isNeeded);
  // One kind of node needs no legend.
  const kinds = entries.length === 1 && entries[0].holds ? [] : entries;

  const { ofNode, ofEdge } = appearancesIn(scene, style);
  const appearances = nodes.map(ofNode);
  const selected = appearances.find(({ role }) => role === "selected");
  // The nodes of a cone are marked even where none of its edges is drawn.
  const styles = new Set([...edges.map(ofEdge), ...appearances.map(({ role }) => `${role} cover`)]);
  const lines = /** @type {[FigureEdge["style"], string][]} */ (Object.entries(EDGES));
  return [
    ...kinds.map((entry) => (isPlain ? { ...entry, tone: INK } : entry)),
    !hasAreas && nodes.some(({ count }) => count) && entryOf("bundle", { shape: "shade" }),
    selected && entryOf("highlighted node", { ...selected, shape: selected.branch, holds: () => true }),
    ...lines.map(([edge, text]) => styles.has(edge) && entryOf(text, { shape: "shade", edge })),
    hasNumbers && entryOf(`edges: ${scene.kind.edgeMeaning}`),
    isShort && entryOf(SHORT_NAMES.text),
  ].flatMap((entry) => entry || []);
}

/**
 * As many columns as there is room for, or none if one name is too wide.
 * @param {string[]} names
 * @param {number} size
 * @param {number} room
 */
function keyOf(names, size, room) {
  const widths = names.map((name) => formulaWidth(name, size));
  for (let count = Math.min(Math.ceil(names.length / 3), Math.ceil(room / (3 * size))); count > 0; count--) {
    const lines = Math.ceil(names.length / count);
    /** @type {KeyColumn[]} */
    const columns = [];
    let right = -KEY_SPACES.column * size;
    for (let first = 0; first < names.length && right <= room; first += lines) {
      const rows = names
        .slice(first, first + lines)
        .map((name, row) => /** @type {[string, string]} */ ([String(first + row + 1), name]));
      const numbers = right + KEY_SPACES.column * size + formulaWidth(rows[rows.length - 1][0], size);
      columns.push({ numbers, names: numbers + KEY_SPACES.name * size, rows });
      right = numbers + KEY_SPACES.name * size + largest(widths.slice(first, first + lines), Number);
    }
    if (right <= room) return { columns, width: right, height: lines * LEADING * size };
  }
  return undefined;
}

/**
 * @param {{ legend: Entry[], key: string[], isBoxed: boolean }} content the key has the names of the numbered nodes
 * @param {number} size
 * @param {number} room
 * @returns {Notes | undefined} nothing if they do not fit
 */
export function notesOf({ legend: entries, key: names, isBoxed }, size, room) {
  const key = names.length > 0 ? keyOf(names, size, room) : undefined;
  if (names.length > 0 && !key) return undefined;
  const small = noteSize(size);
  const sampleWidth = (/** @type {LegendEntry} */ { holds, shape }) =>
    small * (shape === "none" ? 0 : holds && !isBoxed ? SAMPLE.dot : SAMPLE.width);
  /** @type {{ width: number, entries: [Entry, number][] }[]} */
  const lines = [];
  for (const entry of entries) {
    const width = sampleWidth(entry) + SAMPLE.space * small + wordsWidth(entry.text, small);
    if (width > room) return undefined;
    let line = lines.at(-1);
    if (!line || line.width + ENTRY_SPACE * small + width > room)
      lines.push((line = { width: -ENTRY_SPACE * small, entries: [] }));
    line.entries.push([entry, line.width + ENTRY_SPACE * small]);
    line.width += ENTRY_SPACE * small + width;
  }
  const width = largest(lines, (line) => line.width, key?.width);
  const [top, step] = [key ? key.height + (lines.length > 0 ? BELOW_KEY * size : 0) : 0, LEGEND_LINE * small];
  const legend = lines.flatMap((line, row) =>
    line.entries.map(([entry, left]) => ({
      ...entry,
      x: (width - line.width) / 2 + left + sampleWidth(entry) / 2,
      indent: sampleWidth(entry) / 2 + SAMPLE.space * small,
      y: top + (row + 0.5) * step,
    })),
  );
  return {
    width,
    height: top + lines.length * step,
    legend,
    key: key && { left: (width - key.width) / 2, columns: key.columns },
  };
}

/**
 * The kind of node that stands for an entry of the legend, or else the area.
 * @type {(entry: LegendEntry, size: number) => { branch: Branch } | { branch?: undefined, corners: number[][], opacity: number }}
 */
export function sampleArea(entry, size) {
  const sample = sampleOf(entry, true);
  if (!sample.corners) return sample;
  const scaled = (/** @type {number} */ length) => (length * SAMPLE.width * size) / SWATCH.width;
  return { corners: sample.corners.map((corner) => corner.map(scaled)), opacity: sample.opacity };
}
