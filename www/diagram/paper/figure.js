// A figure that is laid out, from which every format is written. Lengths are points, and y runs down.

import { INK, LINE } from "../../ui/palette.js";
import { STRESSES } from "../layout/stresses.js";
import { faintness } from "../screen/marks.js";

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
 * @property {"cover" | (typeof STRESSES)[number]["style"] | "to bundle" | "larger cover" | "smaller cover"} style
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

/** The text of a file, with the link that it is from. @typedef {(figure: Figure, link: string) => string} Format */

/** Widths of lines, and for `leaf` how far inside its box the second line is. */
export const STROKES = { box: 0.45, strong: 1.1, young: 0.3, leaf: 1.3, edges: [0.5, 0.35, 0.2] };
/** Around a box that is outside the selection, and along an edge that is not drawn in full. */
export const DASHES = { outside: [2, 1.5], dotted: [0.6, 1], stressed: [3.2, 1] };
/** The share of black in a bundle's box. */
export const BUNDLE_TINT = 0.08;
/** In ems, above the notes. */
const NOTES_GAP = 0.9;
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
  const thin = { tone: isPlain ? INK : LINE, width: lineWidth };
  if (style === "cover") return thin;
  if (style === "to bundle") return { ...thin, dashes: DASHES.dotted };
  const stress = STRESSES.find((one) => one.style === style);
  if (stress) {
    const dashes = stress.dashes && DASHES.stressed;
    return { tone: (!isPlain && stress.tone) || INK, width: STROKES.strong, dashes };
  }
  const { tone, dashes } = CONES[/** @type {keyof typeof CONES} */ (style)];
  return isPlain ? { tone: INK, width: STROKES.strong, dashes } : { tone, width: STROKES.strong };
}

/** Of the layer that a node is in. @param {FigureNode} node */
export const genusOf = ({ source, isBundle }) => source.genus + Number(isBundle);

/** One channel of a colour, from 0 to 255. @param {number} level */
export const inHex = (level) => Math.round(level).toString(16).padStart(2, "0");

/** The more edges, the fainter. @type {(edges: number, kind: Kind) => number} */
export const lineWidthFor = (edges, kind) => STROKES.edges[faintness(edges, kind)];
