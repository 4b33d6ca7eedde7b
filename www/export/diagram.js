// Saves the whole of a diagram, whatever part of it is in the window.

import { genusScale } from "../diagram/genus-scale.js";
import { SWATCH, edgeAttributes, edgeLabel, nodeParts, swatch } from "../diagram/marks.js";
import { polyline, rounded } from "../ui/measure.js";
import { route } from "../diagram/scene.js";
import { permalink } from "../state/store.js";
import { svg } from "../ui/dom.js";
import { toDot } from "./dot.js";
import { NOTE_SIZE, figureOf } from "./figure.js";
import { toPng } from "./png.js";
import { save } from "./save.js";
import { standalone } from "./svg.js";
import { tikzDocument, tikzPicture } from "./tikz.js";

/** @import { Scene } from "../diagram/scene.js" */
/** @import { State } from "../state/state.js" */
/** @import { Figure } from "./figure.js" */

/** @param {Figure} figure */
function toSvg({ nodes, edges, legend, scale, bounds, sideways }) {
  const placed = (/** @type {{ x: number, y: number }} */ { x, y }) =>
    `translate(${rounded(x)} ${rounded(y)})`;
  const lines = edges.map((edge) =>
    svg("path", {
      "data-edge": `${edge.from.key} ${edge.to.key}`,
      d: polyline(route(edge, sideways).points),
      ...edgeAttributes(edge),
    }),
  );
  return svg(
    "svg",
    { viewBox: [bounds.x, bounds.y, bounds.width, bounds.height].map(rounded).join(" ") },
    svg("g", { fill: "none", "stroke-width": nodes[0]?.height < 3 ? 0.35 : 1 }, lines),
    svg(
      "g",
      {},
      edges.map((edge) => edgeLabel(edge, sideways)),
    ),
    svg(
      "g",
      {},
      nodes.map((node) =>
        svg("g", { "data-semigroup": node.key, transform: placed(node) }, nodeParts(node, sideways)),
      ),
    ),
    genusScale(scale),
    legend.map((entry) =>
      svg(
        "g",
        { transform: placed(entry) },
        swatch(entry),
        svg("text", { x: SWATCH.width / 2 + 5, y: 4, "font-size": NOTE_SIZE }, entry.text),
      ),
    ),
  );
}

/**
 * @param {"svg" | "png" | "tikz" | "tex" | "dot"} format
 * @param {Scene} scene
 * @param {State} state
 * @param {{ asDots: boolean, isPlain: boolean }} options
 */
export async function exportDiagram(format, scene, state, options) {
  if (scene.nodes.length === 0) throw new Error("The diagram is empty, so there is nothing to export.");
  const [figure, link] = [figureOf(scene, options), permalink(state)];
  if (format === "dot") return save(toDot(figure, link), state, ".dot");
  if (format === "tikz") return save(tikzPicture(figure, link), state, "-snippet.tex");
  if (format === "tex") return save(tikzDocument(tikzPicture(figure, link)), state, ".tex");
  const file = new Blob([standalone(toSvg(figure), state)], { type: "image/svg+xml" });
  return save(format === "svg" ? file : await toPng(file, link), state, `.${format}`);
}
