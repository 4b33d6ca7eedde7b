// A figure in TikZ as a person would write it: styles, then a named node for each semigroup, then edges between names.

import { inAnyLanguage, toLatex } from "../../export/latex.js";
import { LIMITS } from "../../generated/limits.js";
import { turned } from "../layout/camera.js";
import { groupBy } from "../../ui/groups.js";
import { STUB, boundsOf, notesGap } from "./plate.js";
import { area, at, cm, indented, labelOf, namesOf, notesLines, preface } from "./tikz-parts.js";
import { Styles, pt, usualDot } from "./tikz-styles.js";

/** @import { Note, Plate, PlateEdge, PlateNode } from "./plate.js" */

/** @typedef {{ plate: Plate, styles: Styles, names: Map<PlateNode | undefined, string> }} Writer */

/** TeX stops at 16,383 pt, and PDF readers at 14,400 pt. */
const LARGEST_SIDE = 14_000;
/** beamer keeps a frame in memory several times over. */
const SLIDE_COPIES = 4;

/** Refuses what TeX's memory would not hold, counted in shapes and short labels. @param {Plate} plate */
export function checkLoad(plate) {
  const { nodes, edges, areas, notes } = plate;
  const ofLabel = (/** @type {PlateNode} */ { label, source }) =>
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
  if (plate.isSlide && load * SLIDE_COPIES > LIMITS.TIKZ_PARTS.most)
    throw new Error(`${LIMITS.TIKZ_PARTS.refusal} A slide holds only a quarter as many.`);
  if (Math.max(...Object.values(boundsOf(plate))) > LARGEST_SIDE)
    throw new Error(
      "This figure is longer than the 5 m that TeX can measure. Choose a width, or export SVG.",
    );
}

/** The anchors at which an edge leaves and enters a box. @param {Plate} plate */
export const anchorsOf = ({ sideways }) => (sideways ? ["east", "west"] : ["south", "north"]);

/** @param {Writer} writer */
function axisLines({ plate: { axis, sideways }, styles }) {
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
function nodeLines({ plate, styles, names }) {
  const dot = usualDot(plate.nodes);
  const layers = groupBy(plate.nodes, ({ source, isBundle }) => source.genus + Number(isBundle));
  return [...layers]
    .sort(([one], [other]) => one - other)
    .flatMap(([genus, layer]) => {
      const lines = layer.map((node) => {
        const own = plate.isBoxed
          ? styles.ofLayer(node)
          : Math.abs(node.width - dot) > 0.1 && `minimum size=${pt(node.width)}`;
        const style = [node.isBundle ? styles.of("bundle") : styles.ofNode(node), own]
          .filter(Boolean)
          .join(", ");
        return `\\node[${style}] (${names.get(node)}) at ${at([node.x, node.y])} {${plate.isBoxed ? labelOf(plate, styles, node) : ""}};`;
      });
      return [`% genus ${genus}`, ...lines];
    });
}

/** @type {(writer: Writer, edge: PlateEdge) => string} */
function edgeLine({ plate, styles, names }, { from, to, points, isCurved, style, label }) {
  const anchors = anchorsOf(plate).map((anchor) => (plate.isBoxed ? `.${anchor}` : ""));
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
export const stubLines = ({ plate, styles, names }) =>
  plate.nodes.flatMap((node) =>
    node.stubs.map((way) => {
      const anchor = plate.isBoxed ? `.${anchorsOf(plate)[Number(way < 0)]}` : "";
      return `\\draw[${styles.ofEdge("to bundle")}] (${names.get(node)}${anchor}) -- +${at(turned(plate.sideways, 0, way * STUB))};`;
    }),
  );

/** What is written beside dots, bundles and their edges. A name moves with its node. @param {Writer} writer */
function looseLabels({ plate, styles, names }) {
  /** @type {(note: Note) => string} */
  const number = ({ x, y, text }) => `\\node[${styles.of("number")}] at ${at([x, y])} {$${toLatex(text)}$};`;
  return [
    ...plate.areas.flatMap(({ label }) => (label ? number(label) : [])),
    ...plate.edges.flatMap(({ label }) => (label && !label.share ? number(label) : [])),
    ...plate.nodes.flatMap((node) => {
      if (!node.offset || !node.label) return [];
      const [{ x, y, leader }, name] = [node.offset, names.get(node)];
      const line =
        leader && `\\draw[${styles.of("leader")}] (${name}) +${at(leader)} -- +${at(leader.slice(2))};`;
      return [
        `\\path (${name}) +${at([x, y])} node[${styles.of("beside")}] {${labelOf(plate, styles, node)}};`,
        ...(line ? [line] : []),
      ];
    }),
  ];
}

/**
 * @param {Plate} plate
 * @param {string} link
 */
export function plateTikz(plate, link) {
  checkLoad(plate);
  const styles = new Styles(plate);
  const writer = { plate, styles, names: namesOf(plate) };
  /** @type {(title: string, lines: string[]) => string[]} */
  const section = (title, lines) => (lines.length > 0 ? ["", `% ${title}`, ...lines] : []);
  const nodes = nodeLines(writer);
  const diagram = [
    ...section(
      "bundles",
      plate.areas.map(({ tone, opacity, corners }) => area(tone, opacity, corners, styles)),
    ),
    "",
    ...nodes,
    ...section("edges", [...plate.edges.map((edge) => edgeLine(writer, edge)), ...stubLines(writer)]),
    ...section("labels", looseLabels(writer)),
  ];
  const body = [
    ...axisLines(writer),
    ...(plate.clip
      ? [
          "",
          "\\begin{scope}",
          `  \\clip ${plate.clip.map(at).join(" rectangle ")};`,
          ...indented(diagram),
          "\\end{scope}",
        ]
      : diagram),
    ...notesLines(plate, styles, at([plate.width / 2, plate.height + notesGap(plate)])),
  ];
  const picture = inAnyLanguage([
    "\\begin{tikzpicture}[",
    ...indented(styles.declarations.map((line) => `${line},`)),
    "]",
    ...indented([...styles.colours, ...body]),
    "\\end{tikzpicture}%",
  ]);
  return [...preface(plate, link, "tikz,amssymb"), picture].join("\n");
}
