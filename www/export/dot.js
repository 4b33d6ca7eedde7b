// A figure for Graphviz. `dot` lays it out anew, and `neato -n` keeps the explorer's places.

import { BUNDLE_OPACITY, fillOpacity, lookOfNode } from "../drawing/marks.js";
import { layersOf } from "../layout/boxes.js";
import { rounded } from "../ui/measure.js";
import { grouped } from "../ui/words.js";

/** @import { SceneNode } from "../layout/scene.js" */
/** @import { Figure } from "./figure.js" */

/** Graphviz's hexagon is far wider than its label, so a leaf has its corners cut instead. */
const STYLES = { infinite: "rounded", finite: "", leaf: "diagonals" };

const quoted = (/** @type {string} */ text) => JSON.stringify(text);
/** @type {(tone: string, opacity: number) => string} */
const tinted = (tone, opacity) =>
  tone +
  Math.round(opacity * 255)
    .toString(16)
    .padStart(2, "0");
/** @type {(x: number, y: number) => string} */
const position = (x, y) => `pos="${rounded(x)},${rounded(-y)}"`;

/**
 * Graphviz makes its own room, so every node has its name.
 * @param {Figure} figure
 * @param {string} link
 * @param {boolean} asDots
 */
export function toDot({ nodes, edges, bundles, scene, camera }, link, asDots) {
  const keys = new Set(nodes.map(({ node }) => node.key));
  const isDrawn = (/** @type {SceneNode} */ { key }) => keys.has(key);
  const statements = [
    `graph [rankdir=${camera.sideways ? "LR" : "TB"}${scene.isTree ? ", ordering=out" : ""}]`,
    'node [fontname="serif", height=0.3, width=0.3, margin="0.1,0.03"]',
    'edge [fontname="serif", fontsize=10, dir=none]',
    ...nodes.map((placed) => {
      const look = lookOfNode(placed);
      const style = ["filled", STYLES[look.branch], !look.member && "dashed"].filter(Boolean).join();
      const shape = asDots
        ? 'label="", shape=point, width=0.06, height=0.06'
        : `label=${quoted(placed.node.label.text)}, shape=box`;
      return `${quoted(placed.node.key)} [${shape}, style="${style}", color="${look.tone}", fillcolor="${tinted(look.tone, fillOpacity(look, !asDots))}", ${position(placed.x, placed.y)}]`;
    }),
    ...edges
      .filter(({ edge }) => isDrawn(edge.from) && isDrawn(edge.to))
      .map(({ edge: { from, to, link, isRun }, isStrong }) => {
        const isOneStep = to.genus === from.genus + 1;
        const attributes = [
          isOneStep && scene.namesEdges && !asDots && `label=" ${link.element}"`,
          isRun && "style=dotted",
          !isOneStep && !isRun && `minlen=${to.genus - from.genus}`,
          isStrong && "penwidth=2.5",
        ].filter(Boolean);
        return `${quoted(from.key)} -> ${quoted(to.key)}${attributes.length > 0 ? ` [${attributes.join(", ")}]` : ""}`;
      }),
    ...bundles.flatMap(({ kind, top, count, tone, corners: [, , [x, y]] }) => {
      const [name, text] = [quoted(`bundle ${top.key}`), top.count?.text ?? grouped(count)];
      const joins = [
        isDrawn(top) && `${quoted(top.key)} -> ${name}`,
        kind === "strand" && isDrawn(top.below[0]) && `${name} -> ${quoted(top.below[0].key)}`,
      ];
      return [
        `${name} [label="${text} more", shape=${kind === "wedge" ? "trapezium" : "box"}, style=filled, penwidth=0, fillcolor="${tinted(tone, BUNDLE_OPACITY.wedge)}", ${position(x, y)}]`,
        ...joins.flatMap((join) => (join ? `${join} [style=dotted]` : [])),
      ];
    }),
    ...[...layersOf(scene).values()].flatMap((layer) => {
      const drawn = layer.filter(isDrawn).map(({ key }) => quoted(key));
      return drawn.length > 0 ? `{ rank=same; ${drawn.join("; ")} }` : [];
    }),
  ];
  return `// ${link}\ndigraph arf {\n${statements.map((statement) => `  ${statement};\n`).join("")}}\n`;
}
