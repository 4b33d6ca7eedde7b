// A figure in TikZ, with named nodes and styles that are easy to edit.

import { INK } from "../ui/palette.js";
import { SWATCH, fillOpacity } from "../diagram/marks.js";
import { route } from "../diagram/scene.js";
import { POINT, stubs } from "../diagram/shapes.js";
import { LIMITS } from "../generated/limits.js";
import { toLatex } from "./latex.js";

/** @import { SceneNode } from "../diagram/scene.js" */
/** @import { Figure } from "./figure.js" */

/** At this many points to a unit, labels are the size of 10 pt text. */
const POINTS_PER_UNIT = 2 / 3;
/** TeX stops at 16,383 pt, and PDF readers at 14,400 pt. */
const LARGEST_SIDE = 14_000;

/**
 * How much of TeX's memory a figure takes, counted in shapes and short labels.
 * @param {Figure["nodes"]} nodes
 * @param {Figure["edges"]} edges
 */
function load(nodes, edges) {
  const ofLabel = (/** @type {SceneNode} */ { young, label }) =>
    young ? 1 + young.length / 8 : label ? 1 + label.length / 150 : 0;
  const ofNodes = nodes.reduce((sum, node) => sum + 1 + ofLabel(node), 0);
  return ofNodes + edges.length / 3 + edges.filter((edge) => edge.labelAt).length;
}

/**
 * @param {Figure} figure
 * @param {string} link
 */
export function tikzPicture({ nodes, edges, legend, scale, bounds, sideways }, link) {
  if (load(nodes, edges) > LIMITS.TIKZ_PARTS.most) throw new Error(LIMITS.TIKZ_PARTS.refusal);
  const shrink = Math.min(1, LARGEST_SIDE / (Math.max(bounds.width, bounds.height) * POINTS_PER_UNIT));
  const length = (/** @type {number} */ units) => Number((units * POINTS_PER_UNIT * shrink).toFixed(3));
  const at = (/** @type {number[]} */ [x, y]) => `(${length(x - bounds.x)},${length(y - bounds.y)})`;
  const tones = [...new Set([...nodes, ...legend].map(({ tone }) => tone))].filter((tone) => tone !== INK);
  const colour = (/** @type {string} */ tone) => (tone === INK ? "black" : `arf${tones.indexOf(tone) + 1}`);

  /** @param {Pick<SceneNode, "x" | "y" | "width" | "height" | "branch" | "tone" | "member">} node */
  function shape({ x, y, width, height, branch, tone, member }) {
    const [dx, dy] = [width / 2, height / 2];
    const inner = Math.max(dx - POINT, 0);
    const style = [
      `draw=${colour(tone)}`,
      `fill=${colour(tone)}!${Math.round(fillOpacity({ tone, member }, height) * 100)}`,
      ...(member || height < 10 ? [] : ["outside"]),
      ...(branch === "infinite" ? [`rounded corners=${length(Math.min(dx, dy, 12) * 0.99)}pt`] : []),
    ];
    const corners = [
      [-dx, 0],
      [-inner, -dy],
      [inner, -dy],
      [dx, 0],
      [inner, dy],
      [-inner, dy],
    ].map(([i, j]) => at([x + i, y + j]));
    return `\\path[${style.join(", ")}] ${branch === "leaf" ? `${corners.join(" -- ")} -- cycle` : `${at([x - dx, y - dy])} rectangle ${at([x + dx, y + dy])}`};`;
  }

  /** @type {(style: string, node: SceneNode, segments: number[][]) => string[]} */
  const strokes = (style, { x, y }, segments) =>
    segments.length === 0
      ? []
      : [
          `\\draw[${style}] ${segments.map(([a, b, c, d]) => `${at([x + a, y + b])} -- ${at([x + c, y + d])}`).join(" ")};`,
        ];
  const routes = edges.map((edge) => ({ ...edge, ...route(edge, sideways) }));
  const body = [
    `\\useasboundingbox (0,0) rectangle ${at([bounds.x + bounds.width, bounds.y + bounds.height])};`,
    ...routes.map(
      ({ points, isStrong }) => `\\draw[${isStrong ? "tree edge" : "cover"}] ${points.map(at).join(" -- ")};`,
    ),
    ...routes.flatMap(({ label, element }) =>
      label ? `\\node[element] at ${at(label)} {$${element}$};` : [],
    ),
    ...nodes.flatMap((node) => [
      shape(node),
      ...strokes("cover, densely dotted", node, stubs(node, sideways)),
      ...strokes("young", node, node.young ?? []),
      ...(node.label && !node.young
        ? [
            `\\node (s${node.key.length < 40 ? node.key.replaceAll(",", "-") : nodes.indexOf(node)}) at ${at([node.x, node.y])} {$${toLatex(node.label)}$};`,
          ]
        : []),
    ]),
    ...scale.map(({ text, x, y }) => `\\node[note] at ${at([x, y])} {${text}};`),
    ...legend.flatMap((entry) => [
      shape({ ...entry, ...SWATCH }),
      `\\node[note, anchor=west] at ${at([entry.x + SWATCH.width / 2 + 4, entry.y])} {${entry.text.replace("–", "--")}};`,
    ]),
  ];
  const grey = tones.length > 0 ? "black!55" : "black";
  return `% ${link}
% Needs \\usepackage{tikz} and \\usepackage{amssymb}. To fit a page, wrap it in \\resizebox{\\linewidth}{!}{...}.
\\begin{tikzpicture}[x=1pt, y=-1pt, line width=${length(nodes[0].height < 3 ? 0.3 : 0.8)}pt,
  every node/.style={inner sep=0pt, font=\\fontsize{10}{12}\\selectfont, scale=${shrink.toFixed(4)}},
  cover/.style={${grey}}, tree edge/.style={black, line width=${length(2)}pt}, young/.style={line width=${length(0.5)}pt},
  outside/.style={dash pattern=on ${length(3)}pt off ${length(2.5)}pt},
  element/.style={fill=white, inner sep=1pt, font=\\fontsize{7}{8}\\selectfont},
  note/.style={font=\\fontsize{8}{9}\\selectfont}]
${[...tones.map((tone) => `\\definecolor{${colour(tone)}}{HTML}{${tone.slice(1).toUpperCase()}}`), ...body].map((line) => `  ${line}\n`).join("")}\\end{tikzpicture}
`;
}

/** @param {string} picture */
export const tikzDocument = (picture) =>
  `\\documentclass[tikz, border=2pt]{standalone}\n\\usepackage{amssymb}\n\\begin{document}\n${picture}\\end{document}\n`;
