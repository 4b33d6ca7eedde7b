// The items of a download menu that save a plot or a LaTeX table. A plot's writers are fetched on first use.

import { loadPart } from "../engine/module.js";
import { permalink } from "../state/store.js";
import { PANELS_OF } from "../ui/plot-data.js";
import { button, choice } from "../ui/widgets.js";
import { booktabs } from "./booktabs.js";
import { PAPERS } from "./paper.js";
import { save } from "./save.js";

/** @import { State } from "../state/state.js" */
/** @import { Origin } from "./save.js" */

/** @typedef {(picture: SVGSVGElement, state: Origin, name: string, keepsText?: boolean) => Promise<void>} SavePicture */

/** @type {SavePicture} */
export async function saveSvg(picture, state, name, keepsText) {
  const { standalone } = await loadPart(() => import("./svg.js"));
  const text = standalone(/** @type {SVGSVGElement} */ (picture.cloneNode(true)), state, { keepsText });
  await save(new Blob([text], { type: "image/svg+xml" }), state, `-${name}.svg`);
}

/** @type {SavePicture} */
export async function savePgfplots(plot, state, name) {
  const { pgfplots } = await loadPart(() => import("./pgfplots.js"));
  await save(pgfplots(PANELS_OF.get(plot) ?? [], permalink(state)), state, `-${name}.tex`);
}

/** @param {(savePlot: (plot: SVGSVGElement, state: State) => Promise<void>) => unknown} click */
export const plotItems = (click) => [
  button("Plot as SVG", () => click((plot, state) => saveSvg(plot, state, "plot"))),
  button("Plot as editable SVG", () => click((plot, state) => saveSvg(plot, state, "plot-text", true))),
  button("Plot as pgfplots", () => click((plot, state) => savePgfplots(plot, state, "plot"))),
];

/** @typedef {(headings: string[], rows: string[][], state: State) => Promise<void>} SaveTable */

/** @param {(saveTable: SaveTable) => unknown} click */
export function tableItems(click) {
  const { text, column, slide } = PAPERS;
  const width = choice("Table for", { text: text.name, column: column.name, slide: slide.name }, () => {});
  /** @type {SaveTable} */
  const saveTable = (headings, rows, state) => {
    const { room } = PAPERS[/** @type {keyof typeof PAPERS} */ (width.input.value)];
    return save(booktabs(headings, rows, { link: permalink(state), room }), state, ".tex");
  };
  return [button("LaTeX table", () => click(saveTable)), width.element];
}
