// A figure in TikZ as a person would write it: styles, then a named node for each semigroup, then edges between names.
// A figure in forest shares its names, labels and notes.

import { inAnyLanguage, indented, toLatex, toLatexText } from "../../export/latex.js";
import { MM, inMillimetres } from "../../export/paper.js";
import { LIMITS } from "../../generated/limits.js";
import { groupBy } from "../../ui/groups.js";
import { turned } from "../layout/camera.js";
import { boundsOf, genusOf, notesGap } from "./figure.js";
import { KEY_SPACES, sampleArea } from "./notes.js";
import { Styles, listed, pt, usualDot } from "./tikz-styles.js";
import { SAMPLE, STUB, noteSize, youngScale } from "./sizes.js";

/** @import { Figure, FigureEdge, FigureNode, Format, Note } from "./figure.js" */

/** A longer multiplicity sequence gives way to the node's place in the figure. */
const LONGEST_NAME = 30;
const PACKAGES = "tikz,amssymb";

/** In centimetres with y upward, as TikZ has it by default. @param {number} length */
const cm = (length) => Number((length / MM / 10).toFixed(2)) + 0;

/** @param {number[]} point */
const at = ([x, y]) => `(${cm(x)},${cm(-y)})`;

/** Each node is named for its multiplicity sequence: s3-2-1. @param {Figure} figure */
export const namesOf = ({ nodes }) =>
  new Map(
    nodes.map((node, index) => {
      const { key } = node.source;
      const name = key.length > LONGEST_NAME ? `n${index + 1}` : `s${key.replaceAll(",", "-")}`;
      return [node, node.isBundle ? `${name}-more` : name];
    }),
  );

/** @type {(figure: Figure, styles: Styles, node: FigureNode) => string} */
export function labelOf({ size }, styles, { label, source }) {
  const rows = source.spot.node.partition;
  // A fraction stays on one line, as it was measured.
  if (!label?.young || !rows) return label ? `$${label.text.split("/").map(toLatex).join("/")}$` : "";
  const cell = pt((label.young.height * youngScale(size)) / rows.length);
  const cells = "\\foreach \\i in {1,...,\\n} \\draw (\\i,-\\j) rectangle +(1,1);";
  return `\\tikz[${styles.of("young")}, x=${cell}, y=${cell}] \\foreach \\n [count=\\j] in {${rows}} ${cells}`;
}

/** @type {(area: Figure["areas"][number], styles: Styles) => string} */
const area = ({ tone, opacity, corners }, styles) =>
  `\\fill[${styles.colour(tone)}!${Math.round(opacity * 100)}] ${corners.map(at).join(" -- ")} -- cycle;`;

/** @type {(figure: Figure, styles: Styles) => string[]} */
function keyLines({ size, notes: { key, width } }, styles) {
  if (!key) return [];
  const [inner, outer] = [KEY_SPACES.name, KEY_SPACES.column].map((ems) => `@{\\hspace{${pt(ems * size)}}}`);
  const rows = key.columns[0].rows.map((_, row) =>
    key.columns.flatMap(({ rows }) => (rows[row] ?? []).map((cell) => `$${toLatex(cell)}$`)).join(" & "),
  );
  return [
    `\\node[${styles.of("key")}] at ${at([key.left - width / 2, 0])} {\\renewcommand{\\arraystretch}{1}%`,
    `  \\begin{tabular}{@{}${key.columns.map(() => `r${inner}l`).join(outer)}@{}}`,
    ...rows.map((row) => `    ${row} \\\\`),
    "  \\end{tabular}};",
  ];
}

/**
 * The key and the legend, centred below a point.
 * @type {(figure: Figure, styles: Styles, below: string) => string[]}
 */
export function notesLines(figure, styles, below) {
  const { notes } = figure;
  if (notes.height === 0) return [];
  const small = noteSize(figure.size);
  const legend = notes.legend.flatMap((entry) => {
    const [x, y] = [entry.x - notes.width / 2, entry.y];
    const sample = sampleArea(entry, small);
    const rounding =
      figure.isBoxed && sample.branch === "infinite" && `rounded corners=${pt(SAMPLE.rounding * small)}`;
    const words = at([x + entry.indent, y]);
    const note = `\\node[${styles.of("note")}, anchor=west] at ${words} {${toLatexText(entry.text)}};`;
    if (entry.shape === "none") return note;
    if (entry.edge) {
      const ends = [-0.5, 0.5].map((side) => at([x + side * SAMPLE.width * small, y]));
      return [`\\draw[${styles.ofEdge(entry.edge)}] ${ends.join(" -- ")};`, note];
    }
    if (sample.branch) {
      const style = listed(styles.ofNode({ ...entry, branch: sample.branch }), styles.of("sample"), rounding);
      return [`\\node[${style}] at ${at([x, y])} {};`, note];
    }
    const corners = sample.corners.map(([right, down]) => [x + right, y + down]);
    return [area({ tone: entry.tone, opacity: sample.opacity, corners }, styles), note];
  });
  const title = [notes.key && "key", legend.length > 0 && "legend"].filter(Boolean).join(" and ");
  return [
    "",
    `% the ${title}`,
    `\\begin{scope}[shift={${below}}]`,
    ...indented([...keyLines(figure, styles), ...legend]),
    "\\end{scope}",
  ];
}

/** @type {(figure: Figure, link: string, packages: string) => string[]} */
export const preface = (figure, link, packages) => [
  `% ${link}`,
  ...(figure.title ? [`% ${figure.title}.`] : []),
  `% Needs \\usepackage{${packages}}. It is laid out for ${inMillimetres(boundsOf(figure).width)} in ${figure.size} pt type, so do not scale it.`,
];

/** @type {Format} */
export const tikzDocument = (figure, link) =>
  `\\documentclass[border=2pt]{standalone}\n\\usepackage{${PACKAGES}}\n\\begin{document}\n${figureTikz(figure, link)}\\end{document}\n`;

/** @typedef {{ figure: Figure, styles: Styles, names: Map<FigureNode | undefined, string> }} Writer */

/** TeX stops at 16,383 pt, and PDF readers at 14,400 pt. */
const LARGEST_SIDE = 14_000;
/** beamer keeps a frame in memory several times over. */
const SLIDE_COPIES = 4;
/** A dot within this many points of the usual size takes that, which keeps its line short. */
const SAME_SIZE = 0.1;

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
  const layers = groupBy(figure.nodes, genusOf);
  return [...layers]
    .sort(([one], [other]) => one - other)
    .flatMap(([genus, layer]) => {
      const lines = layer.map((node) => {
        const own = figure.isBoxed
          ? styles.ofLayer(node)
          : Math.abs(node.width - dot) > SAME_SIZE && `minimum size=${pt(node.width)}`;
        const style = listed(styles.ofNode(node), own);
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

/** @type {Format} */
export function figureTikz(figure, link) {
  checkLoad(figure);
  const styles = new Styles(figure);
  const writer = { figure, styles, names: namesOf(figure) };
  /** @type {(title: string, lines: string[]) => string[]} */
  const section = (title, lines) => (lines.length > 0 ? ["", `% ${title}`, ...lines] : []);
  const nodes = nodeLines(writer);
  const areas = figure.areas.map((one) => area(one, styles));
  const diagram = [
    ...section("bundles", areas),
    "",
    ...nodes,
    ...section("edges", [...figure.edges.map((edge) => edgeLine(writer, edge)), ...stubLines(writer)]),
    ...section("labels", looseLabels(writer)),
  ];
  const clip = figure.clip && `\\clip ${figure.clip.map(at).join(" rectangle ")};`;
  const body = [
    ...axisLines(writer),
    ...(clip ? ["", "\\begin{scope}", ...indented([clip, ...diagram]), "\\end{scope}"] : diagram),
    ...notesLines(figure, styles, at([figure.width / 2, figure.height + notesGap(figure)])),
  ];
  const picture = inAnyLanguage([
    "\\begin{tikzpicture}[",
    ...indented(styles.declarations.map((line) => `${line},`)),
    "]",
    ...indented([...styles.colours, ...body]),
    "\\end{tikzpicture}%",
  ]);
  return [...preface(figure, link, PACKAGES), picture].join("\n");
}
