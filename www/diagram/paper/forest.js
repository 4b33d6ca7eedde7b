// A small tree for the forest package, which lays it out again as its author adds and removes nodes.

import { inAnyLanguage, indented } from "../../export/latex.js";
import { groupBy } from "../../ui/groups.js";
import { genusOf, notesGap } from "./figure.js";
import { Styles, listed, pt } from "./tikz-styles.js";
import { anchorsOf, checkLoad, labelOf, namesOf, notesLines, preface, stubLines } from "./tikz.js";
import { noteSize } from "./sizes.js";

/** @import { Figure, FigureEdge, FigureNode, Format } from "./figure.js" */
/** @import { Writer } from "./tikz.js" */

/** forest takes some seconds for this many. */
const MOST_NODES = 100;
/** In ems, from the tree to the numbers of its axis, above it or beside it, and from those above it to their title. */
const AXIS_GAP = { above: 0.9, beside: 0.6, title: 0.8 };
/** forest measures from the outside of a box's line, so its gaps are less by this many points. */
const OUTLINES = 0.6;

/** Why forest cannot draw a figure as its preview shows it, if it cannot. @param {Figure} figure */
export function forestObstacle({ nodes, edges, isBoxed, gaps }) {
  if (!isBoxed || nodes.length > MOST_NODES) return `forest is for trees of up to ${MOST_NODES} named nodes.`;
  if (edges.length + 1 < nodes.length) return "forest needs one root, and this part has several.";
  return gaps
    ? undefined
    : "forest would not pack this tree tightly enough. Choose a larger width, or shorter names.";
}

/** The numbers stand level with a node of each layer, wherever forest puts that. @param {Writer} writer */
function axisLines({ figure: { axis, sideways, size, nodes }, styles, names }) {
  if (!axis) return [];
  const small = noteSize(size);
  const levels = axis.marks.map(
    ({ genus }) => `${genus}/${names.get(nodes.find((node) => genusOf(node) === genus))}`,
  );
  const shift = sideways
    ? `yshift=${pt(AXIS_GAP.above * small)}`
    : `xshift=${pt(-AXIS_GAP.beside * small - axis.marks[0].x)}`;
  const title = sideways
    ? `[yshift=${pt(AXIS_GAP.title * small)}]axis`
    : `[xshift=${pt(-axis.marks[0].x)}]axis`;
  return [
    "",
    "% the genus axis",
    `\\coordinate (axis) at ([${shift}]current bounding box.north west);`,
    `\\node[${styles.of("genus")}, anchor=south west] at (${title}) {genus};`,
    `\\foreach \\g/\\n in {${levels.join(", ")}}`,
    `  \\node[${styles.of("genus")}] at (axis ${sideways ? "-|" : "|-"} \\n) {$\\g$};`,
  ];
}

/** @type {Format} */
export function figureForest(figure, link) {
  const [obstacle, { gaps = { across: 0, along: 0 } }] = [forestObstacle(figure), figure];
  if (obstacle) throw new Error(obstacle);
  checkLoad(figure);
  const [styles, names] = [new Styles(figure), namesOf(figure)];
  const writer = { figure, styles, names };
  const below = groupBy(figure.edges, ({ from }) => from);
  /** @type {(node: FigureNode, edge?: FigureEdge) => string[]} */
  function branch(node, edge) {
    const options = listed(
      styles.ofNode(node),
      styles.ofLayer(node),
      `name=${names.get(node)}`,
      edge && edge.style !== "cover" && `edge=${styles.ofEdge(edge.style)}`,
      edge?.label &&
        `edge label={node[${styles.of("number")}, pos=${edge.label.share}] {$${edge.label.text}$}}`,
    );
    const start = `[{${labelOf(figure, styles, node)}}, ${options}`;
    const children = (below.get(node) ?? []).flatMap((child) => (child.to ? branch(child.to, child) : []));
    return children.length > 0 ? [start, ...indented(children), "]"] : [`${start}]`];
  }
  const [leaving, entering] = anchorsOf(figure);
  const layout = listed(
    figure.sideways && "grow'=east",
    `anchor=center, parent anchor=${leaving}, child anchor=${entering}, edge=${styles.ofEdge("cover")}`,
    `l=0pt, l sep=${pt(gaps.along - OUTLINES)}, s sep=${pt(gaps.across - OUTLINES)}, tier/.option=level`,
  );
  const body = [
    `for tree={${layout}}`,
    ...branch(figure.nodes[0]),
    ...stubLines(writer),
    ...axisLines(writer),
    ...notesLines(figure, styles, `([yshift=${pt(-notesGap(figure))}]current bounding box.south)`),
  ];
  const picture = inAnyLanguage([
    ...styles.colours.map((line) => `${line}%`),
    "\\tikzset{",
    ...indented(styles.declarations.map((line) => `${line},`)),
    "}%",
    "\\begin{forest}",
    ...indented(body.filter(Boolean)),
    "\\end{forest}%",
  ]);
  return [...preface(figure, link, "forest,amssymb"), picture].join("\n");
}
