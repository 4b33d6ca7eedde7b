// The part of a download menu that saves a LaTeX table.

import { permalink } from "../state/store.js";
import { button, choice } from "../ui/widgets.js";
import { booktabs } from "./booktabs.js";
import { PAPERS } from "./paper.js";
import { save } from "./save.js";

/** @import { State } from "../state/state.js" */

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
