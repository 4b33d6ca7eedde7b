// The SVG elements of a picture on the page, and the parts of them that the canvas and the figures for paper share.

import { svg } from "../../ui/dom.js";
import { polyline, rounded } from "../../ui/measure.js";
import { LINE, TINT } from "../../ui/palette.js";
import { outline, segmentsPath } from "../layout/shapes.js";

/** @import { Comparables } from "../../generated/core/arf_explorer.js" */
/** @import { Attributes } from "../../ui/dom.js" */
/** @import { LegendEntry } from "../layout/colouring.js" */
/** @import { Bundle, Name, PlacedEdge, PlacedNode } from "../layout/geometry.js" */
/** @import { Kind } from "../layout/kinds.js" */
/** @import { Picture } from "../layout/picture.js" */
/** @import { SceneEdge } from "../layout/scene.js" */

/** How far the baseline is below the middle of a line, in ems. */
export const BASELINE = 0.28;
export const BUNDLE_OPACITY = { wedge: 0.3, strand: 0.6, bar: 0.5 };
export const PATCH_OPACITY = 0.92;
export const SHADE_OPACITY = 0.13;
/** Widths of lines, in pixels. Edges have three, and are finer from these numbers on so as not to merge. */
export const LINES = { edges: [1, 0.7, 0.45], strong: 2, leader: 0.8, young: 0.6 };
const MANY_EDGES = { fine: 150, finest: 600 };
/** The dashes around a box that is outside the selection. */
export const OUTSIDE_DASHES = [3, 2.5];
/** The dots that lead to a name that is far from its node. */
export const FAR_DASHES = [1, 3];
/** The widths of the lit covers, among few, some and many edges. Broad ones would merge in a dense diagram. */
const GLOW = { few: 2.2, some: 1.3, many: 1 };
/** The page's style sheet gives this class the colour of its paper. */
const PAPER = { class: "patch", fill: "#fff" };

/** @param {{ x: number, y: number }} point */
export const translation = ({ x, y }) => `translate(${rounded(x)} ${rounded(y)})`;

/** The attributes of a rectangle with this centre. @type {(x: number, y: number, width: number, height: number) => Attributes} */
export const centredRect = (x, y, width, height) => ({
  x: rounded(x - width / 2),
  y: rounded(y - height / 2),
  width: rounded(width),
  height: rounded(height),
});

/** Text whose line has its middle at `y`. @type {(note: { text: string, x: number, y: number }, size: number, attributes?: Attributes) => SVGElement} */
export const textMark = ({ text, x, y }, size, attributes) =>
  svg("text", { x: rounded(x), y: rounded(y + BASELINE * size), ...attributes }, text);

/** Which of three widths so many edges get. @type {(edges: number, kind: Kind) => number} */
export const faintness = (edges, { edgesCross }) =>
  edges < MANY_EDGES.fine ? 0 : edgesCross && edges >= MANY_EDGES.finest ? 2 : 1;

/**
 * A dot is solid, a box is tinted, and what is outside the selection is left blank.
 * @param {{ tone: string, member: boolean }} node
 * @param {boolean} isBoxed
 */
const paint = ({ tone, member }, isBoxed) =>
  member || isBoxed
    ? {
        class: "shape",
        fill: tone,
        "fill-opacity": !member ? 0 : isBoxed ? TINT : 1,
        stroke: isBoxed && tone,
        "stroke-dasharray": !member && OUTSIDE_DASHES.join(" "),
      }
    : { ...PAPER, class: "shape patch", stroke: tone };

/**
 * A name, on a patch of paper that hides the lines behind it.
 * @param {Name} name
 * @param {{ x: number, y: number }} origin
 * @param {boolean} [hasPatch]
 */
function nameParts({ label, width, height, fontSize, ...centre }, origin = { x: 0, y: 0 }, hasPatch = true) {
  const [x, y] = [rounded(centre.x - origin.x), rounded(centre.y - origin.y)];
  const ink = label.young
    ? svg("path", {
        d: segmentsPath(label.young.segments),
        transform: translation({ x, y }),
        stroke: "currentColor",
        "stroke-width": LINES.young,
        fill: "none",
      })
    : textMark({ text: label.text, x, y }, fontSize, {
        fill: "currentColor",
        "font-size": rounded(fontSize),
        "text-anchor": "middle",
      });
  const patch = { ...PAPER, ...centredRect(x, y, width, height), rx: 3, "fill-opacity": PATCH_OPACITY };
  return [hasPatch && svg("rect", patch), ink];
}

/**
 * The parts of a node, around the origin.
 * @param {PlacedNode} placed
 * @param {boolean} isBoxed
 */
export function nodeParts(placed, isBoxed) {
  const [{ tone, shape: branch }, { member }] = [placed.node, placed.node.spot.node];
  const d = outline(branch, placed.width, placed.height);
  const shape = svg("path", { d, ...paint({ tone, member }, isBoxed) });
  if (!placed.name) return [shape];
  const { leader, isFar } = placed.name;
  return [
    shape,
    ...nameParts(placed.name, placed, !isBoxed),
    leader &&
      svg("path", {
        d: segmentsPath([leader]),
        stroke: "currentColor",
        "stroke-width": LINES.leader,
        "stroke-dasharray": isFar && FAR_DASHES.join(" "),
      }),
  ];
}

/** @param {Pick<PlacedEdge, "points" | "isCurved">} edge */
export function edgePath({ points, isCurved }) {
  if (!isCurved) return polyline(points);
  const split = points.length / 2;
  const [[x, y], [endX, endY]] = points.slice(split - 1);
  const middle = (x + endX) / 2;
  const curve = [middle, y, middle, endY, endX, endY].map(rounded).join(" ");
  return `${polyline(points.slice(0, split))}C${curve}${split > 1 ? `L${points[3].map(rounded).join(" ")}` : ""}`;
}

/** For `data-edge`. A run is no single edge, and has none. @param {SceneEdge} edge */
export const edgeKey = ({ from, to, isRun }) => !isRun && `${from.key} ${to.key}`;

/** @param {SceneEdge["stress"]} stress */
export const stressPaint = (stress) => ({
  stroke: stress && (stress.tone ?? "currentColor"),
  "stroke-width": stress && LINES.strong,
  "stroke-dasharray": stress?.dashes?.join(" "),
});

/** @param {PlacedEdge} edge */
export const edgeAttributes = (edge) => ({
  "data-edge": edgeKey(edge.edge),
  d: edgePath(edge),
  ...stressPaint(edge.edge.stress),
});

/** @param {Picture} picture */
export const edgeWidth = ({ edges, scene }) => LINES.edges[faintness(edges.length, scene.kind)];

/** @param {Bundle} bundle */
export const bundleMark = (bundle) =>
  svg(
    "g",
    { "data-bundle": bundle.top.key, "data-count": bundle.count },
    svg("polygon", {
      points: bundle.corners.flat().map(rounded).join(),
      fill: bundle.tone,
      "fill-opacity": BUNDLE_OPACITY[bundle.kind],
    }),
    bundle.name && nameParts(bundle.name),
  );

/**
 * What lies behind the nodes and belongs to none: shades, and the stubs of children that are not shown.
 * @param {Picture} picture
 */
export function backdrop({ shades, nodes }) {
  const stubs = nodes.flatMap((node) => node.stubs);
  const outlines = shades.map((shade) => `${polyline(shade)}Z`).join("");
  return [
    shades.length > 0 && svg("path", { d: outlines, fill: LINE, "fill-opacity": SHADE_OPACITY }),
    stubs.length > 0 && svg("path", { d: segmentsPath(stubs), stroke: LINE, "stroke-dasharray": "2 2" }),
  ];
}

/**
 * What lights the cones of a node, from behind the picture.
 * @param {Picture} picture
 * @param {Comparables} cones
 */
export function glow({ nodes, edges }, cones) {
  const lineWidth = edges.length < 80 ? GLOW.few : edges.length < 400 ? GLOW.some : GLOW.many;
  return Object.entries(cones).flatMap(([side, keys]) => {
    const cone = new Set(keys);
    const covers = edges.filter(({ edge }) => cone.has(edge.from.key) && cone.has(edge.to.key));
    const halos = nodes
      .filter(({ node }) => cone.has(node.key))
      .map(
        ({ node, x, y, width, height }) =>
          `M${rounded(x)} ${rounded(y)}${outline(node.shape, width + 5, height + 5)}`,
      );
    return [
      svg("path", { class: `covers ${side}`, d: covers.map(edgePath).join(""), "stroke-width": lineWidth }),
      svg("path", { class: `halos ${side}`, d: halos.join("") }),
    ];
  });
}

/** @param {Picture} picture */
export const edgeNames = ({ edges }) => edges.flatMap(({ name }) => (name ? nameParts(name) : []));

/** @param {Picture} picture */
export const genusAxis = ({ axis, viewport: { fontSize } }) =>
  svg(
    "g",
    { class: "genus-scale", fill: "#666", "font-size": fontSize, "text-anchor": "middle" },
    axis.map((mark) => textMark(mark, fontSize)),
  );

export const SWATCH = { width: 22, height: 12 };

/**
 * The size of a legend's sample, and its corners unless it is a node.
 * @param {LegendEntry} entry
 * @param {boolean} isBoxed
 */
export function sampleOf({ shape }, isBoxed) {
  const [x, y] = [SWATCH.width / 2, shape === "bar" ? 3 : SWATCH.height / 2];
  const at = (/** @type {number} */ right, /** @type {number} */ down) => [right * x, down * y];
  const rectangle = [at(-1, -1), at(1, -1), at(1, 1), at(-1, 1)];
  if (shape === "none") return { corners: [at(0, 0)], opacity: 0 };
  if (shape === "wedge") return { corners: [at(-1, 0), at(1, -1), at(1, 1)], opacity: BUNDLE_OPACITY.wedge };
  if (shape === "bar") return { corners: rectangle, opacity: BUNDLE_OPACITY.bar };
  if (shape === "shade") return { corners: rectangle, opacity: SHADE_OPACITY };
  return { branch: shape, ...(isBoxed ? SWATCH : { width: 9, height: 9 }) };
}

/**
 * @param {LegendEntry} entry
 * @param {boolean} isBoxed
 */
export function swatch(entry, isBoxed) {
  const sample = sampleOf(entry, isBoxed);
  return sample.corners
    ? svg("polygon", { points: sample.corners.join(), fill: entry.tone, "fill-opacity": sample.opacity })
    : svg("path", { d: outline(sample.branch, sample.width, sample.height), ...paint(entry, isBoxed) });
}
