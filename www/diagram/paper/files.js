// The files that a figure is saved as.

import { MM } from "../../export/paper.js";
import { toPng } from "../../export/png.js";
import { standalone } from "../../export/svg.js";
import { permalink } from "../../state/store.js";
import { figureDot } from "./dot.js";
import { figureForest } from "./forest.js";
import { figureSvg } from "./svg.js";
import { figureTikz, tikzDocument } from "./tikz.js";

/** @import { State } from "../../state/state.js" */
/** @import { Figure } from "./figure.js" */

/** @typedef {{ figure: Figure, state: State, isPart?: boolean }} Composed */
/** `advice` is what the user should know about it. @typedef {{ file: Blob | string, advice?: string }} Written */

/** @type {(composed: Composed, keepsText?: boolean) => Blob} */
const svgFile = ({ figure, state }, keepsText = false) =>
  new Blob([standalone(figureSvg(figure), state, { keepsText, millimetres: 1 / MM })], {
    type: "image/svg+xml",
  });

/** @type {(write: (figure: Figure, link: string) => string) => (composed: Composed) => Written} */
const asText =
  (write) =>
  ({ figure, state }) => ({ file: write(figure, permalink(state)) });

/** @type {{ name: string, ending: string, write: (composed: Composed, keepsText: boolean) => Written | Promise<Written> }[]} */
export const FILES = [
  { name: "TikZ snippet", ending: "-snippet.tex", write: asText(figureTikz) },
  {
    name: "TikZ document",
    ending: ".tex",
    write: asText((figure, link) => tikzDocument(figureTikz(figure, link))),
  },
  { name: "forest", ending: "-forest.tex", write: asText(figureForest) },
  { name: "SVG", ending: ".svg", write: (composed, keepsText) => ({ file: svgFile(composed, keepsText) }) },
  { name: "PNG", ending: ".png", write: (composed) => toPng(svgFile(composed), permalink(composed.state)) },
  {
    name: "Graphviz DOT",
    ending: ".dot",
    write: (composed) => ({
      ...asText(figureDot)(composed),
      advice: "Graphviz finds its own width, and draws no legend, key or genus axis.",
    }),
  },
];

/** The preview of a larger figure has no names, which would be specks in it and take a browser long to draw. */
const MOST_NAMED_IN_PREVIEW = 1500;

/** @param {Composed} composed */
export function previewOf({ figure, state }) {
  if (figure.nodes.length <= MOST_NAMED_IN_PREVIEW) return svgFile({ figure, state });
  /** @type {<T>(parts: T[]) => T[]} */
  const unlabelled = (parts) => parts.map((part) => ({ ...part, label: undefined }));
  const notes = { ...figure.notes, key: undefined };
  return svgFile({
    figure: { ...figure, notes, nodes: unlabelled(figure.nodes), edges: unlabelled(figure.edges) },
    state,
  });
}
