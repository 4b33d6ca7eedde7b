// A figure in TikZ, with named nodes and styles that are easy to edit.

import {
  BUNDLE_OPACITY,
  LEADER_WIDTH,
  PATCH_OPACITY,
  SHADE_OPACITY,
  SWATCH,
  fillOpacity,
  lineStyle,
  lookOfNode,
  sampleOf,
} from "../drawing/marks.js";
import { LIMITS } from "../generated/limits.js";
import { axisRoom, turned } from "../layout/camera.js";
import { POINT } from "../layout/shapes.js";
import { INK } from "../ui/palette.js";
import { toLatex } from "./latex.js";

/** @import { Branch } from "../generated/core/arf_explorer.js" */
/** @import { Name, PlacedEdge } from "../layout/geometry.js" */
/** @import { Figure } from "./figure.js" */

/** Names are set in this many points. TeX's spaces after commas are narrower than the page's, so they fit. */
const NAME_POINTS = 10;
/** TeX stops at 16,383 pt, and PDF readers at 14,400 pt. */
const LARGEST_SIDE = 14_000;

/**
 * How much of TeX's memory a figure takes, counted in shapes and short labels.
 * @param {Figure} figure
 */
function load({ nodes, edges, bundles }) {
  const ofName = (/** @type {{ name: Name | undefined }} */ { name }) =>
    !name
      ? 0
      : name.label.young
        ? 1 + name.label.young.segments.length / 8
        : 1 + name.label.text.length / 150;
  const ofNames = [...nodes, ...edges, ...bundles].reduce((sum, owner) => sum + ofName(owner), 0);
  return (
    nodes.length +
    bundles.length +
    edges.reduce((sum, { edge }) => sum + 1 + edge.link.bends.length / 2, 0) / 3 +
    ofNames
  );
}

/**
 * @param {Figure} figure
 * @param {string} link
 */
export function tikzPicture(figure, link) {
  if (load(figure) > LIMITS.TIKZ_PARTS.most) throw new Error(LIMITS.TIKZ_PARTS.refusal);
  const { nodes, edges, bundles, shades, legend, axis, window, bounds, isBoxed, camera, frame } = figure;
  const pointsPerUnit = NAME_POINTS / (nodes.find(({ name }) => name)?.name?.fontSize ?? frame.fontSize);
  const shrink = Math.min(1, LARGEST_SIDE / (Math.max(bounds.right, bounds.bottom) * pointsPerUnit));
  const length = (/** @type {number} */ units) => Number((units * pointsPerUnit * shrink).toFixed(3));
  const at = (/** @type {number[]} */ [x, y]) => `(${length(x)},${length(y)})`;
  const polygon = (/** @type {number[][]} */ corners) => `${corners.map(at).join(" -- ")} -- cycle`;
  const tones = [
    ...new Set([...nodes.map(({ node }) => node), ...bundles, ...legend].map(({ tone }) => tone)),
  ].filter((tone) => tone !== INK);
  const colour = (/** @type {string} */ tone) => (tone === INK ? "black" : `arf${tones.indexOf(tone) + 1}`);
  /** @type {(tone: string, opacity: number, corners: number[][]) => string} */
  const area = (tone, opacity, corners) =>
    `\\fill[${colour(tone)}!${Math.round(opacity * 100)}] ${polygon(corners)};`;

  /** @param {{ x: number, y: number, width: number, height: number, branch: Branch, tone: string, member: boolean }} node */
  function shape({ x, y, width, height, branch, tone, member }) {
    const [dx, dy] = [width / 2, height / 2];
    const inner = Math.max(dx - POINT, 0);
    const style = [
      ...(isBoxed || !member ? [`draw=${colour(tone)}`] : []),
      `fill=${colour(tone)}!${Math.round(fillOpacity({ tone, member }, isBoxed) * 100)}`,
      ...(isBoxed && !member ? ["outside"] : []),
      ...(branch === "infinite" && isBoxed
        ? [`rounded corners=${length(Math.min(dx, dy, 12) * 0.99)}pt`]
        : []),
    ];
    const corners = [
      [-dx, 0],
      [-inner, -dy],
      [inner, -dy],
      [dx, 0],
      [inner, dy],
      [-inner, dy],
    ].map(([i, j]) => [x + i, y + j]);
    const round = branch === "infinite" && !isBoxed && `${at([x, y])} circle (${length(dx)}pt)`;
    return `\\path[${style.join(", ")}] ${round || (branch === "leaf" ? polygon(corners) : `${at([x - dx, y - dy])} rectangle ${at([x + dx, y + dy])}`)};`;
  }

  /** @type {(style: string, segments: number[][], origin?: { x: number, y: number }) => string[]} */
  const strokes = (style, segments, { x, y } = { x: 0, y: 0 }) =>
    segments.length === 0
      ? []
      : [
          `\\draw[${style}] ${segments.map(([a, b, c, d]) => `${at([x + a, y + b])} -- ${at([x + c, y + d])}`).join(" ")};`,
        ];

  /** @param {PlacedEdge} edge */
  function route({ points, isCurved }) {
    if (!isCurved) return points.map(at).join(" -- ");
    const split = points.length / 2;
    const [[x, y], [endX, endY]] = points.slice(split - 1);
    const join = ` .. controls ${at([(x + endX) / 2, y])} and ${at([(x + endX) / 2, endY])} .. `;
    return [points.slice(0, split), points.slice(split)].map((half) => half.map(at).join(" -- ")).join(join);
  }

  /** @type {(style: string, name: Name | undefined) => string[]} */
  const number = (style, name) =>
    name ? [`\\node[${style}] at ${at([name.x, name.y])} {${name.label.text}};`] : [];
  const sight = [turned(camera.sideways, axisRoom(camera.sideways, frame), 0), [window.right, window.bottom]];
  const body = [
    `\\useasboundingbox (0,0) rectangle ${at([bounds.right, bounds.bottom])};`,
    "\\begin{scope}",
    `\\clip ${sight.map(at).join(" rectangle ")};`,
    ...shades.map((corners) => area(INK, SHADE_OPACITY / 2, corners)),
    ...edges.map((edge) => `\\draw[${edge.isStrong ? "tree edge" : "cover"}] ${route(edge)};`),
    ...bundles.map(({ kind, tone, corners }) => area(tone, BUNDLE_OPACITY[kind], corners)),
    ...bundles.flatMap(({ name }) => number("count", name)),
    ...edges.flatMap(({ name }) => number("element", name)),
    ...nodes.flatMap((placed) => [
      shape({ ...placed, ...lookOfNode(placed) }),
      ...strokes("cover, densely dotted", placed.stubs),
    ]),
    ...nodes.flatMap(({ name, node: { key } }, index) => {
      if (!name || name.label.young) return strokes("young", name?.label.young?.segments ?? [], name);
      return `\\node${isBoxed ? "" : "[beside]"} (s${key.length < 40 ? key.replaceAll(",", "-") : index}) at ${at([name.x, name.y])} {$${toLatex(name.label.text)}$};`;
    }),
    ...nodes.flatMap((placed) => strokes("leader", placed.name?.leader ? [placed.name.leader] : [], placed)),
    "\\end{scope}",
    ...axis.map(({ text, x, y }) => `\\node[note] at ${at([x, y])} {${text}};`),
    ...legend.flatMap((entry) => {
      const sample = sampleOf(entry, isBoxed);
      return [
        sample.corners
          ? area(
              entry.tone,
              sample.opacity,
              sample.corners.map(([x, y]) => [x + entry.x, y + entry.y]),
            )
          : shape({ ...entry, ...sample }),
        `\\node[note, anchor=west] at ${at([entry.x + SWATCH.width / 2 + 4, entry.y])} {${entry.text.replace("–", "--")}};`,
      ];
    }),
  ];
  const grey = tones.length > 0 ? "black!55" : "black";
  return `% ${link}
% Needs \\usepackage{tikz} and \\usepackage{amssymb}. To fit a page, wrap it in \\resizebox{\\linewidth}{!}{...}.
\\begin{tikzpicture}[x=1pt, y=-1pt, line width=${length(0.8 * lineStyle(figure)["stroke-width"])}pt,
  every node/.style={inner sep=0pt, font=\\fontsize{${NAME_POINTS}}{12}\\selectfont, scale=${shrink.toFixed(4)}},
  cover/.style={${grey}}, tree edge/.style={black, line width=${length(2)}pt}, young/.style={line width=${length(0.5)}pt},
  outside/.style={dash pattern=on ${length(3)}pt off ${length(2.5)}pt},
  beside/.style={fill=white, fill opacity=${PATCH_OPACITY}, text opacity=1}, leader/.style={line width=${length(LEADER_WIDTH)}pt},
  element/.style={fill=white, inner sep=1pt, font=\\fontsize{7}{8}\\selectfont},
  note/.style={font=\\fontsize{8}{9}\\selectfont}, count/.style={note, beside}]
${[...tones.map((tone) => `\\definecolor{${colour(tone)}}{HTML}{${tone.slice(1).toUpperCase()}}`), ...body].map((line) => `  ${line}\n`).join("")}\\end{tikzpicture}
`;
}

/** @param {string} picture */
export const tikzDocument = (picture) =>
  `\\documentclass[tikz, border=2pt]{standalone}\n\\usepackage{amssymb}\n\\begin{document}\n${picture}\\end{document}\n`;
