// A figure for Graphviz. `dot` lays it out anew, and `neato -n` keeps the explorer's places.

import { fillOpacity } from "../diagram/marks.js";
import { rounded } from "../ui/measure.js";

/** @import { Figure } from "./figure.js" */

/** Graphviz's hexagon is far wider than its label, so a leaf has its corners cut instead. */
const STYLES = { infinite: "rounded", finite: "", leaf: "diagonals" };

/**
 * @param {Figure} figure
 * @param {string} link
 */
export function toDot({ nodes, edges, layers, sideways, isTree }, link) {
  const quoted = (/** @type {string} */ text) => JSON.stringify(text);
  const statements = [
    `graph [rankdir=${sideways ? "LR" : "TB"}${isTree ? ", ordering=out" : ""}]`,
    'node [fontname="serif", height=0.3, width=0.3, margin="0.1,0.03"]',
    'edge [fontname="serif", fontsize=10, dir=none]',
    ...nodes.map((node) => {
      const style = ["filled", STYLES[node.branch], !node.member && "dashed"].filter(Boolean).join();
      const alpha = Math.round(fillOpacity(node, node.height) * 255)
        .toString(16)
        .padStart(2, "0");
      const shape = node.label ? "box" : "point, width=0.06, height=0.06";
      return `${quoted(node.key)} [label=${quoted(node.label)}, shape=${shape}, style="${style}", color="${node.tone}", fillcolor="${node.tone}${alpha}", pos="${rounded(node.x)},${rounded(-node.y)}"]`;
    }),
    ...edges.map(({ from, to, element, labelAt, isStrong }) => {
      const attributes = [labelAt !== undefined && `label=" ${element}"`, isStrong && "penwidth=2.5"].filter(
        Boolean,
      );
      return `${quoted(from.key)} -> ${quoted(to.key)}${attributes.length > 0 ? ` [${attributes.join(", ")}]` : ""}`;
    }),
    ...layers.map((layer) => `{ rank=same; ${layer.nodes.map((node) => quoted(node.key)).join("; ")} }`),
  ];
  return `// ${link}\ndigraph arf {\n${statements.map((statement) => `  ${statement};\n`).join("")}}\n`;
}
