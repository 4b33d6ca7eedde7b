// What a figure in plain TikZ and one in forest share: names, labels, and the notes below the diagram.

import { toLatex, toLatexText } from "../../export/latex.js";
import { MM, inMillimetres } from "../../export/paper.js";
import { KEY_SPACES } from "./notes.js";
import { SAMPLE, boundsOf, sampleArea } from "./figure.js";
import { pt } from "./tikz-styles.js";
import { noteSize, youngScale } from "./type.js";

/** @import { Figure, FigureNode } from "./figure.js" */
/** @import { Styles } from "./tikz-styles.js" */

/** A longer multiplicity sequence gives way to the node's place in the figure. */
const LONGEST_NAME = 30;

/** In centimetres with y upward, as TikZ has it by default. @param {number} length */
export const cm = (length) => Number((length / MM / 10).toFixed(2)) + 0;

/** @param {number[]} point */
export const at = ([x, y]) => `(${cm(x)},${cm(-y)})`;

/** @param {string[]} lines */
export const indented = (lines) => lines.map((line) => line && `  ${line}`);

/** Each node is named for its multiplicity sequence: s3-2-1. @param {Figure} figure */
export const namesOf = ({ nodes }) =>
  new Map(
    nodes.map((node, index) => {
      const { key } = node.source;
      return [
        node,
        `${key.length > LONGEST_NAME ? `n${index + 1}` : `s${key.replaceAll(",", "-")}`}${node.isBundle ? "-more" : ""}`,
      ];
    }),
  );

/** @type {(figure: Figure, styles: Styles, node: FigureNode) => string} */
export function labelOf({ size }, styles, { label, source }) {
  const rows = source.spot.node.partition;
  if (!label?.young || !rows) return label ? `$${toLatex(label.text)}$` : "";
  const cell = pt((label.young.height * youngScale(size)) / rows.length);
  const cells = "\\foreach \\i in {1,...,\\n} \\draw (\\i,-\\j) rectangle +(1,1);";
  return `\\tikz[${styles.of("young")}, x=${cell}, y=${cell}] \\foreach \\n [count=\\j] in {${rows}} ${cells}`;
}

/** @type {(tone: string, opacity: number, corners: number[][], styles: Styles) => string} */
export const area = (tone, opacity, corners, styles) =>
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
      figure.isBoxed && sample.branch === "infinite" ? `, rounded corners=${pt(0.44 * small)}` : "";
    const words = at([x + entry.indent, y]);
    const note = `\\node[${styles.of("note")}, anchor=west] at ${words} {${toLatexText(entry.text)}};`;
    if (entry.shape === "none") return note;
    if (entry.edge) {
      const ends = [-0.5, 0.5].map((side) => at([x + side * SAMPLE.width * small, y]));
      return [`\\draw[${styles.ofEdge(entry.edge)}] ${ends.join(" -- ")};`, note];
    }
    return [
      sample.branch
        ? `\\node[${styles.ofNode({ ...entry, branch: sample.branch })}, ${styles.of("sample")}${rounding}] at ${at([x, y])} {};`
        : area(
            entry.tone,
            sample.opacity,
            sample.corners.map(([right, down]) => [x + right, y + down]),
            styles,
          ),
      note,
    ];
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

/** @type {(picture: string, packages?: string) => string} */
export const tikzDocument = (picture, packages = "tikz,amssymb") =>
  `\\documentclass[border=2pt]{standalone}\n\\usepackage{${packages}}\n\\begin{document}\n${picture}\\end{document}\n`;
