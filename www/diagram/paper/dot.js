// A figure for Graphviz. `dot` lays it out anew, and `neato -n` keeps the figure's places.

import { groupBy } from "../../ui/groups.js";
import { rounded } from "../../ui/measure.js";
import { TINT } from "../../ui/palette.js";
import { grouped } from "../../ui/words.js";
import { inHex } from "./figure.js";

/** @import { FigureNode, Format } from "./figure.js" */

/** Graphviz's hexagon is far wider than its label, so a leaf has its corners cut instead. */
const STYLES = { infinite: "rounded", finite: "", leaf: "diagonals" };
/** Graphviz's type is 14 pt. */
const FONT_SIZE = 14;

const quoted = (/** @type {string} */ text) => JSON.stringify(text);
/** @type {(tone: string, opacity: number) => string} */
const tinted = (tone, opacity) => tone + inHex(opacity * 255);
/** @param {FigureNode} node */
const nameOf = ({ source, isBundle }) => quoted(`${isBundle ? "bundle " : ""}${source.key}`);

/** Graphviz makes its own room, so every node has its whole name, unless the figure has none. @type {Format} */
export function figureDot({ nodes, edges, areas, names, sideways, kind, isPlain, size, title }, link) {
  /** @type {(x: number, y: number) => string} */
  const position = (x, y) => `pos="${[x, -y].map((length) => rounded((length * FONT_SIZE) / size))}"`;
  const byKey = new Map(nodes.filter(({ isBundle }) => !isBundle).map((node) => [node.source.key, node]));
  const asDots = names === "none";
  const statements = [
    `graph [rankdir=${sideways ? "LR" : "TB"}${kind.hasSubtrees ? ", ordering=out" : ""}]`,
    'node [fontname="serif", height=0.3, width=0.3, margin="0.1,0.03"]',
    'edge [fontname="serif", fontsize=10, dir=none]',
    ...nodes.map((node) => {
      const { source, branch, member, tone, role } = node;
      const place = position(node.x, node.y);
      if (node.isBundle) return `${nameOf(node)} [label="${source.count?.text} more", shape=plain, ${place}]`;
      const style = ["filled", STYLES[branch], !member && "dashed", role && "bold"].filter(Boolean).join();
      const shape = asDots
        ? 'label="", shape=point, width=0.06, height=0.06'
        : `label=${quoted(source.label.text)}, shape=box`;
      const fill = tinted(tone, !member ? 0 : asDots ? 1 : isPlain ? 0 : TINT);
      return `${nameOf(node)} [${shape}, style="${style}", color="${tone}", fillcolor="${fill}", ${place}]`;
    }),
    ...edges.flatMap(({ source, from, to, style, label }) => {
      if (!from || !to) return [];
      const levels = source ? source.to.genus - source.from.genus : 1;
      const attributes = [
        label && `label=" ${label.text}"`,
        (!source || source.isRun) && "style=dotted",
        levels > 1 && !source?.isRun && `minlen=${levels}`,
        style !== "cover" && source && "penwidth=2.5",
        source?.stress?.dashes && "style=dashed",
      ].filter(Boolean);
      return `${nameOf(from)} -> ${nameOf(to)}${attributes.length > 0 ? ` [${attributes.join(", ")}]` : ""}`;
    }),
    ...areas.flatMap(({ bundle, tone, opacity, corners: [, , [x, y]] }) => {
      if (!bundle) return [];
      const [name, top] = [quoted(`bundle ${bundle.key}`), byKey.get(bundle.key)];
      const end = bundle.isStrand ? byKey.get(top?.source.below[0]?.key ?? "") : undefined;
      const joins = [
        top && kind.bundleShape === "wedge" && `${nameOf(top)} -> ${name}`,
        end && `${name} -> ${nameOf(end)}`,
      ];
      return [
        `${name} [label="${grouped(bundle.count)} more", shape=box, style=filled, penwidth=0, fillcolor="${tinted(tone, opacity)}", ${position(x, y)}]`,
        ...joins.flatMap((join) => (join ? `${join} [style=dotted]` : [])),
      ];
    }),
    ...[...groupBy(byKey.values(), ({ source }) => source.genus).values()].map(
      (layer) => `{ rank=same; ${layer.map(nameOf).join("; ")} }`,
    ),
  ];
  return `// ${link}\n// ${title}.\ndigraph arf {\n${statements.map((statement) => `  ${statement};\n`).join("")}}\n`;
}
