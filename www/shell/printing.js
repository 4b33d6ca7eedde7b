// What the style sheet for print cannot work out: the shape of a diagram, and how far a wide table must shrink.

import { assign } from "../ui/dom.js";

/** The pixels across an upright page of A4 or letter paper, within its margins. */
const PAGE_WIDTH = 700;

/** @param {HTMLElement} viewArea */
export function fitWhenPrinted(viewArea) {
  const { style, classList } = document.documentElement;
  const diagrams = () => viewArea.querySelectorAll(".window > svg");
  addEventListener("beforeprint", () => {
    const { clientWidth: width = 1, clientHeight: height = 1 } = viewArea.querySelector(".window") ?? {};
    for (const diagram of diagrams()) assign(diagram, { viewBox: `0 0 ${width} ${height}` });
    const tables = [...viewArea.querySelectorAll("table:not(.forms)")];
    const needed = (/** @type {HTMLTableElement} */ table) =>
      table.closest(".list")
        ? [...table.rows[0].cells].reduce((sum, cell) => sum + parseFloat(cell.style.width), 0)
        : table.scrollWidth;
    for (const table of /** @type {HTMLTableElement[]} */ (tables))
      table.style.setProperty("--fit", String(Math.min(PAGE_WIDTH / needed(table), 1)));
    style.setProperty("--shape", String(width / height));
    classList.toggle("landscape", width > height);
  });
  addEventListener("afterprint", () => diagrams().forEach((diagram) => assign(diagram, { viewBox: null })));
}
