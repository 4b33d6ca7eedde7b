// The SVG elements of a scene. They carry their own colours, so that an export needs no style sheet.

import { svg } from "../ui/dom.js";
import { EDGE_FONT_SIZE, FONT_SIZE, rounded, textWidth } from "../ui/measure.js";
import { INK, LINE } from "../ui/palette.js";
import { route } from "./scene.js";
import { outline, segmentsPath, stubs } from "./shapes.js";

/** @import { LegendEntry } from "./colouring.js" */
/** @import { SceneEdge, SceneNode } from "./scene.js" */

/**
 * A dot is solid, a label is tinted, and what is outside the selection or in black and white is left blank.
 * @param {Pick<SceneNode, "tone" | "member">} node
 * @param {number} height
 */
export const fillOpacity = ({ tone, member }, height) =>
  !member ? 0 : height < 10 ? 1 : tone === INK ? 0 : 0.14;

/**
 * @param {Pick<SceneNode, "tone" | "member">} node
 * @param {number} height
 */
export const paint = ({ tone, member }, height) => ({
  fill: tone,
  "fill-opacity": fillOpacity({ tone, member }, height),
  stroke: tone,
  "stroke-dasharray": !member && height >= 10 && "3 2.5",
});

/**
 * The parts of a labelled node, around the origin.
 * @param {SceneNode} node
 * @param {boolean} sideways
 */
export function nodeParts(node, sideways) {
  const label = node.young
    ? svg("path", { d: segmentsPath(node.young), stroke: "currentColor", "stroke-width": 0.6, fill: "none" })
    : node.label &&
      svg(
        "text",
        { y: 4.5, fill: "currentColor", "font-size": FONT_SIZE, "text-anchor": "middle" },
        node.label,
      );
  const more =
    node.hidden > 0 &&
    svg("path", {
      class: "stubs",
      d: segmentsPath(stubs(node, sideways)),
      stroke: LINE,
      "stroke-dasharray": "2 2",
    });
  return [
    svg("path", {
      class: "shape",
      d: outline(node.branch, node.width, node.height),
      ...paint(node, node.height),
    }),
    label,
    more,
  ];
}

/** @param {Pick<SceneEdge, "isStrong">} edge */
export const edgeAttributes = ({ isStrong }) => ({
  stroke: isStrong ? "currentColor" : LINE,
  "stroke-width": isStrong && 2,
});

/**
 * The number beside an edge, on a patch of paper that hides the line.
 * @param {SceneEdge} edge
 * @param {boolean} sideways
 */
export function edgeLabel(edge, sideways) {
  const { label } = route(edge, sideways);
  if (!label) return undefined;
  const width = rounded(textWidth(String(edge.element), EDGE_FONT_SIZE) + 3);
  return svg(
    "g",
    { transform: `translate(${label.map(rounded)})` },
    svg("rect", { class: "patch", x: -width / 2, y: -6, width, height: 12, rx: 3, fill: "#fff" }),
    svg(
      "text",
      { y: 3.8, fill: "currentColor", "font-size": EDGE_FONT_SIZE, "text-anchor": "middle" },
      edge.element,
    ),
  );
}

export const SWATCH = { width: 24, height: 12 };

/** @param {LegendEntry} entry */
export const swatch = (entry) =>
  svg("path", { d: outline(entry.branch, SWATCH.width, SWATCH.height), ...paint(entry, SWATCH.height) });
