// The files that a figure is saved as.

import { MM } from "../../export/paper.js";
import { toPng } from "../../export/png.js";
import { standalone } from "../../export/svg.js";
import { permalink } from "../../state/store.js";
import { plateDot } from "./dot.js";
import { plateForest } from "./forest.js";
import { plateSvg } from "./svg.js";
import { plateTikz } from "./tikz.js";
import { tikzDocument } from "./tikz-parts.js";

/** @import { State } from "../../state/state.js" */
/** @import { Plate } from "./plate.js" */

/** @typedef {{ plate: Plate, state: State, isPart?: boolean }} Figure */
/** `advice` is what the user should know about it. @typedef {{ file: Blob | string, advice?: string }} Written */

/** @type {(figure: Figure, keepsText?: boolean) => Blob} */
const svgFile = ({ plate, state }, keepsText = false) =>
  new Blob([standalone(plateSvg(plate), state, { keepsText, millimetres: 1 / MM })], {
    type: "image/svg+xml",
  });

/** @type {(write: (plate: Plate, link: string) => string) => (figure: Figure) => Written} */
const asText =
  (write) =>
  ({ plate, state }) => ({ file: write(plate, permalink(state)) });

/** @type {{ name: string, ending: string, write: (figure: Figure, keepsText: boolean) => Written | Promise<Written> }[]} */
export const FILES = [
  { name: "TikZ snippet", ending: "-snippet.tex", write: asText(plateTikz) },
  {
    name: "TikZ document",
    ending: ".tex",
    write: asText((plate, link) => tikzDocument(plateTikz(plate, link))),
  },
  { name: "forest", ending: "-forest.tex", write: asText(plateForest) },
  { name: "SVG", ending: ".svg", write: (figure, keepsText) => ({ file: svgFile(figure, keepsText) }) },
  { name: "PNG", ending: ".png", write: (figure) => toPng(svgFile(figure), permalink(figure.state)) },
  {
    name: "Graphviz DOT",
    ending: ".dot",
    write: (figure) => ({
      ...asText(plateDot)(figure),
      advice: "Graphviz finds its own width, and draws no legend, key or genus axis.",
    }),
  },
];

/** The preview of a larger figure has no names, which would be specks in it and take a browser long to draw. */
const MOST_NAMED_IN_PREVIEW = 1500;

/** @param {Figure} figure */
export function previewOf({ plate, state }) {
  if (plate.nodes.length <= MOST_NAMED_IN_PREVIEW) return svgFile({ plate, state });
  /** @type {<T>(parts: T[]) => T[]} */
  const unlabelled = (parts) => parts.map((part) => ({ ...part, label: undefined }));
  const notes = { ...plate.notes, key: undefined };
  return svgFile({
    plate: { ...plate, notes, nodes: unlabelled(plate.nodes), edges: unlabelled(plate.edges) },
    state,
  });
}
