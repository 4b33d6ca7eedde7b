// A figure in TikZ as a person would write it: styles, then a named node for each semigroup, then edges between names.

import { inAnyLanguage, toLatex } from "../../export/latex.js";
import { LIMITS } from "../../generated/limits.js";
import { turned } from "../layout/camera.js";
import { groupBy } from "../../ui/groups.js";
import { STUB, boundsOf, notesGap } from "./figure.js";
import { area, at, cm, indented, labelOf, namesOf, notesLines, preface } from "./tikz-parts.js";
import { Styles, pt, usualDot } from "./tikz-styles.js";

/** @import { Note, Figure, FigureEdge, FigureNode } from "./figure.js" */

/** @typedef {{ figure: Figure, styles: Styles, names: Map<FigureNode | undefined, string> }} Writer */

/** TeX stops at 16,383 pt, and PDF readers at 14,400 pt. */
const LARGEST_SIDE = 14_000;
/** beamer keeps a frame in memory several times over. */
const SLIDE_COPIES = 4;

/** Refuses what TeX's memory would not hold, counted in shapes and short labels. @param {Figure} figure */
export function checkLoad(figure) {
  const { nodes, edges, areas, notes } = figure;
  const ofLabel = (/** @type {FigureNode} */ { label, source }) =>
    !label
      ? 0
      : label.young
        ? 1 + (source.spot.node.partition ?? []).reduce((sum, row) => sum + row / 4, 0)
        : 1 + label.text.length / 150;
  const load =
    nodes.reduce((sum, node) => sum + 1 + ofLabel(node) + (notes.key ? 0.5 : 0), areas.length) +
    edges.reduce((sum, { points }) => sum + points.length / 6, 0) +
    [...edges, ...areas].filter(({ label }) => label).length;
  if (load > LIMITS.TIKZ_PARTS.most) throw new Error(LIMITS.TIKZ_PARTS.refusal);
  if (figure.isSlide && load * SLIDE_COPIES > LIMITS.TIKZ_PARTS.most)
    throw new Error(`${LIMITS.TIKZ_PARTS.refusal} A slide holds only a quarter as many.`);
  if (Math.max(...Object.values(boundsOf(figure))) > LARGEST_SIDE)
    throw new Error(
      "This figure is longer than the 5 m that TeX can measure. Choose a width, or export SVG.",
    );
}

/** The anchors at which an edge leaves and enters a box. @param {Figure} figure */
export const anchorsOf = ({ sideways }) => (sideways ? ["east", "west"] : ["south", "north"]);

/** @param {Writer} writer */
function axisLines({ figure: { axis, sideways }, styles }) {
  if (!axis || axis.marks.length === 0) return [];
  const { title, marks } = axis;
  const places = marks.map(({ text, x, y }) => `${text}/${cm(sideways ? x : -y)}`);
  const [along, place] = sideways ? ["\\x", `(\\x,${cm(-marks[0].y)})`] : ["\\y", `(${cm(marks[0].x)},\\y)`];
  return [
    "",
    "% the genus axis",
    `\\node[${styles.of("genus")}, anchor=west] at ${at([title.x, title.y])} {genus};`,
    `\\foreach \\g/${along} in {${places.join(", ")}}`,
    `  \\node[${styles.of("genus")}] at ${place} {$\\g$};`,
  ];
}

/** @param {Writer} writer */
function nodeLines({ figure, styles, names }) {
  const dot = usualDot(figure.nodes);
  const layers = groupBy(figure.nodes, ({ source, isBundle }) => source.genus + Number(isBundle));
  return [...layers]
    .sort(([one], [other]) => one - other)
    .flatMap(([genus, layer]) => {
      const lines = layer.map((node) => {
        const own = figure.isBoxed
          ? styles.ofLayer(node)
          : Math.abs(node.width - dot) > 0.1 && `minimum size=${pt(node.width)}`;
        const style = [node.isBundle ? styles.of("bundle") : styles.ofNode(node), own]
          .filter(Boolean)
          .join(", ");
        return `\\node[${style}] (${names.get(node)}) at ${at([node.x, node.y])} {${figure.isBoxed ? labelOf(figure, styles, node) : ""}};`;
      });
      return [`% genus ${genus}`, ...lines];
    });
}

/** @type {(writer: Writer, edge: FigureEdge) => string} */
function edgeLine({ figure, styles, names }, { from, to, points, isCurved, style, label }) {
  const anchors = anchorsOf(figure).map((anchor) => (figure.isBoxed ? `.${anchor}` : ""));
  const stops = points.map(at);
  if (from) stops[0] = `(${names.get(from)}${anchors[0]})`;
  if (to) stops[stops.length - 1] = `(${names.get(to)}${anchors[1]})`;
  const place = label?.share === 0.5 ? "" : `, pos=${label?.share}`;
  const number = label?.share ? `node[${styles.of("number")}${place}] {$${label.text}$} ` : "";
  const reach = cm((points[1][0] - points[0][0]) / 2);
  const join = isCurved ? ` .. controls +(${reach},0) and +(${-reach},0) .. ` : ` -- ${number}`;
  return `\\draw[${styles.ofEdge(style)}] ${stops.join(join)};`;
}

/** @param {Writer} writer */
export const stubLines = ({ figure, styles, names }) =>
  figure.nodes.flatMap((node) =>
    node.stubs.map((way) => {
      const anchor = figure.isBoxed ? `.${anchorsOf(figure)[Number(way < 0)]}` : "";
      return `\\draw[${styles.ofEdge("to bundle")}] (${names.get(node)}${anchor}) -- +${at(turned(figure.sideways, 0, way * STUB))};`;
    }),
  );

/** What is written beside dots, bundles and their edges. A name moves with its node. @param {Writer} writer */
function looseLabels({ figure, styles, names }) {
  /** @type {(note: Note) => string} */
  const number = ({ x, y, text }) => `\\node[${styles.of("number")}] at ${at([x, y])} {$${toLatex(text)}$};`;
  return [
    ...figure.areas.flatMap(({ label }) => (label ? number(label) : [])),
    ...figure.edges.flatMap(({ label }) => (label && !label.share ? number(label) : [])),
    ...figure.nodes.flatMap((node) => {
      if (!node.offset || !node.label) return [];
      const [{ x, y, leader }, name] = [node.offset, names.get(node)];
      const line =
        leader && `\\draw[${styles.of("leader")}] (${name}) +${at(leader)} -- +${at(leader.slice(2))};`;
      return [
        `\\path (${name}) +${at([x, y])} node[${styles.of("beside")}] {${labelOf(figure, styles, node)}};`,
        ...(line ? [line] : []),
      ];
    }),
  ];
}

/**
 * @param {Figure} figure
 * @param {string} link
 */
export function figureTikz(figure, link) {
  checkLoad(figure);
  const styles = new Styles(figure);
  const writer = { figure, styles, names: namesOf(figure) };
  /** @type {(title: string, lines: string[]) => string[]} */
  const section = (title, lines) => (lines.length > 0 ? ["", `% ${title}`, ...lines] : []);
  const nodes = nodeLines(writer);
  const diagram = [
    ...section(
      "bundles",
      figure.areas.map(({ tone, opacity, corners }) => area(tone, opacity, corners, styles)),
    ),
    "",
    ...nodes,
    ...section("edges", [...figure.edges.map((edge) => edgeLine(writer, edge)), ...stubLines(writer)]),
    ...section("labels", looseLabels(writer)),
  ];
  const body = [
    ...axisLines(writer),
    ...(figure.clip
      ? [
          "",
          "\\begin{scope}",
          `  \\clip ${figure.clip.map(at).join(" rectangle ")};`,
          ...indented(diagram),
          "\\end{scope}",
        ]
      : diagram),
    ...notesLines(figure, styles, at([figure.width / 2, figure.height + notesGap(figure)])),
  ];
  const picture = inAnyLanguage([
    "\\begin{tikzpicture}[",
    ...indented(styles.declarations.map((line) => `${line},`)),
    "]",
    ...indented([...styles.colours, ...body]),
    "\\end{tikzpicture}%",
  ]);
  return [...preface(figure, link, "tikz,amssymb"), picture].join("\n");
}
