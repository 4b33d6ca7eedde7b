// A figure that is laid out, from which every format is written. Lengths are points, and y runs down.

import { INK, LINE } from "../../ui/palette.js";
import { SWATCH, faintness, sampleOf } from "../screen/marks.js";

/** @import { Branch } from "../../generated/core/arf_explorer.js" */
/** @import { LegendEntry } from "../layout/colouring.js" */
/** @import { Kind } from "../layout/kinds.js" */
/** @import { Label } from "../layout/labels.js" */
/** @import { SceneEdge, SceneNode } from "../layout/scene.js" */

/** @typedef {{ x: number, y: number }} Point */
/** @typedef {"selected" | "larger" | "smaller"} Role in the highlight */
/** @typedef {{ branch: Branch, tone: string, member: boolean, role?: Role }} Appearance */

/**
 * A semigroup, or a bundle of those below `source`. Its label is inside it, unless it has an `offset`.
 * @typedef {object} NodeParts
 * @property {SceneNode} source
 * @property {boolean} isBundle
 * @property {number} width
 * @property {number} height
 * @property {Pick<Label, "text" | "young">} [label]
 * @property {Point & { leader?: number[] }} [offset]
 * @property {(-1 | 1)[]} stubs the ways along the genus in which edges leave the figure
 */
/** @typedef {Point & Appearance & NodeParts} FigureNode */

/**
 * @typedef {object} FigureEdge
 * @property {SceneEdge} [source]
 * @property {FigureNode} [from] an end may lie outside the figure
 * @property {FigureNode} [to]
 * @property {number[][]} points
 * @property {boolean} isCurved
 * @property {"cover" | "tree edge" | "to bundle" | "larger cover" | "smaller cover"} style
 * @property {Point & { text: string, share?: number }} [label] with how far along the edge it is, if it is on it
 */

/** An entry of the legend, whose sample may be an edge or a highlighted node. @typedef {LegendEntry & { edge?: FigureEdge["style"], role?: Role }} Entry */
/** @typedef {Point & { text: string }} Note */
/** @typedef {{ numbers: number, names: number, rows: [string, string][] }} KeyColumn where its numbers end and its names start */

/**
 * What stands below the diagram, from its own top left corner.
 * @typedef {object} Notes
 * @property {number} width
 * @property {number} height
 * @property {(Entry & Point & { indent: number })[]} legend each at the middle of its sample, from where its text is indented
 * @property {{ left: number, columns: KeyColumn[] }} [key]
 * @property {boolean} [isLeftOut] for want of room
 */

/**
 * @typedef {object} Figure
 * @property {string} [title]
 * @property {number} width of the diagram without its notes
 * @property {number} height
 * @property {number} size of the names
 * @property {"full" | "short" | "numbers" | "some" | "none"} names
 * @property {boolean} [isShort] whether some names are Arf generators
 * @property {Kind} kind
 * @property {boolean} sideways
 * @property {boolean} isBoxed
 * @property {boolean} [hasYoung] whether its boxes hold Young diagrams
 * @property {boolean} [isSlide]
 * @property {boolean} isPlain in black and white
 * @property {{ across: number, along: number }} [gaps] between nodes and between layers, if it is a tidy tree
 * @property {number} lineWidth
 * @property {FigureNode[]} nodes
 * @property {FigureEdge[]} edges
 * @property {{ tone: string, opacity: number, corners: number[][], bundle?: { key: string, count: number, isStrand: boolean }, label?: Note }[]} areas
 * @property {number[][]} [clip] two corners
 * @property {{ title: Point, marks: (Note & { genus: number })[] }} [axis]
 * @property {LegendEntry[]} classes what the colours mean, whether or not the legend is shown
 * @property {Notes} notes
 */

/** In ems: the room between a name and its box, and the height of a box with one line. */
export const [PADDING, BOX_HEIGHT] = [0.32, 1.45];
export const STUB = 5;
/** Widths of lines, and for `leaf` how far inside its box the second line is. */
export const STROKES = { box: 0.45, strong: 1.1, young: 0.3, leaf: 1.3, edges: [0.5, 0.35, 0.2] };
/** Around a box that is outside the selection, and along an edge that is not drawn in full. */
export const DASHES = { outside: [2, 1.5], dotted: [0.6, 1] };
/** The share of black in a bundle's box, and the points that a patch reaches to each side of its text. */
export const [BUNDLE_TINT, PATCH_PADDING] = [0.08, 0.75];
/** In ems: the gap above the notes, and the radius of a round box. A Young diagram needs the corners. */
const [NOTES_GAP, ROUNDING] = [0.9, { text: 0.7, young: 0.4 }];
/** Where the axis's title starts, just inside the figure. */
export const AXIS_TITLE_X = 0.8;
export const HIGHLIGHTS = { selected: "#fbe7b5", larger: "#2a68ad", smaller: "#a85206" };

/** Above the notes. @param {Figure} figure */
export const notesGap = ({ notes, size }) => (notes.height > 0 ? NOTES_GAP * size : 0);

/** @param {Figure} figure */
export const boundsOf = (figure) => ({
  width: Math.max(figure.width, figure.notes.width),
  height: figure.height + notesGap(figure) + figure.notes.height,
});

/** Without colour, dashes tell the two cones from each other and from the tree. */
const CONES = {
  "larger cover": { tone: HIGHLIGHTS.larger, dashes: [5, 1.5] },
  "smaller cover": { tone: HIGHLIGHTS.smaller, dashes: [1.8, 1.5] },
};

/** @type {(figure: Pick<Figure, "isPlain" | "lineWidth">, style: FigureEdge["style"]) => { tone: string, width: number, dashes?: number[] }} */
export function strokeOf({ isPlain, lineWidth }, style) {
  if (style === "cover" || style === "to bundle")
    return {
      tone: isPlain ? INK : LINE,
      width: lineWidth,
      dashes: style === "cover" ? undefined : DASHES.dotted,
    };
  if (style === "tree edge") return { tone: INK, width: STROKES.strong };
  const { tone, dashes } = CONES[style];
  return isPlain ? { tone: INK, width: STROKES.strong, dashes } : { tone, width: STROKES.strong };
}

/** The more edges, the fainter. @type {(edges: number, kind: Kind) => number} */
export const lineWidthFor = (edges, kind) => STROKES.edges[faintness(edges, kind)];

/** In ems: a sample in the legend, and the space after it. */
export const SAMPLE = { width: 1.7, height: 0.9, dot: 0.65, space: 0.4, rounding: 0.44 };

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

/** Of an infinite branch's box.  @param {Figure} figure */
export const roundingOf = ({ size, hasYoung }) => (hasYoung ? ROUNDING.young : ROUNDING.text) * size;
