// A table of numbers with its plot beside it. The table stays quick at thousands of rows. Every row is in the page, to be
// found and copied, but only the blocks in sight are laid out, and only those near them have links.

import { div, fill, html, refill, tableHead } from "../../ui/dom.js";
import { textWidth } from "../../ui/measure.js";

/** @typedef {{ text: string, link?: () => Node | string }} Cell */

const [LONG_FROM_ROWS, BLOCK_ROWS] = [302, 50];
const [FONT_SIZE, BOLD_WIDTH, CELL_PADDING] = [16, 1.1, 26];
const WIDEST_PLOT = 1000;

/**
 * Puts a table into its sheet, with an empty place for the plot above it or beside it.
 * @param {HTMLElement} body
 * @param {HTMLElement} table
 * @param {{ from: number, leastForPlot: number }} sideBySide the widths of the sheet and of the plot that this needs
 */
export function makeRoomForPlot(body, table, { from, leastForPlot }) {
  const place = html("div");
  body.classList.toggle("split", body.clientWidth > from);
  refill(body, place, table);
  if (place.clientWidth < leastForPlot) body.classList.remove("split");
  return { place, width: Math.min(place.clientWidth, WIDEST_PLOT) };
}

/**
 * @param {Cell[][]} rows
 * @returns {{ body: HTMLTableSectionElement, link: () => void }}
 */
function block(rows) {
  const body = html("tbody");
  /** @type {[HTMLElement, () => Node | string][]} */
  const unlinked = [];
  for (const cells of rows) {
    const row = body.appendChild(html("tr"));
    cells.forEach(({ text, link }, column) => {
      const cell = row.appendChild(column === 0 ? html("th", { scope: "row" }) : html("td"));
      cell.textContent = text;
      if (link) unlinked.push([cell, link]);
    });
  }
  return { body, link: () => unlinked.splice(0).forEach(([cell, link]) => fill(cell, link())) };
}

/**
 * @param {string} kind its classes
 * @param {string[]} headings
 * @param {Cell[][]} rows each headed by its first cell
 */
export function longTable(kind, headings, rows) {
  const head = tableHead(headings);
  if (rows.length < LONG_FROM_ROWS) {
    const { body, link } = block(rows);
    link();
    return div("wide", html("table", { class: kind }, head, body));
  }
  const blocks = Array.from({ length: Math.ceil(rows.length / BLOCK_ROWS) }, (_, index) =>
    block(rows.slice(index * BLOCK_ROWS, (index + 1) * BLOCK_ROWS)),
  );
  const bodies = blocks.map(({ body }) => body);
  // Each block is laid out alone, so the columns line up only by having their widths given.
  headings.forEach((name, column) => {
    const widest = rows.reduce(
      (width, cells) => Math.max(width, textWidth(cells[column].text, FONT_SIZE)),
      textWidth(name, FONT_SIZE) * BOLD_WIDTH,
    );
    for (const part of [head, ...bodies])
      part.rows[0].cells[column].style.minWidth = `${Math.ceil(widest + CELL_PADDING)}px`;
  });
  // The neighbours get links too, for the Tab key to go on to.
  const linkAround = (/** @type {number} */ index) =>
    blocks.slice(Math.max(index - 1, 0), index + 2).forEach(({ link }) => link());
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries)
      if (isIntersecting) linkAround(bodies.findIndex((body) => body === target));
  });
  for (const body of bodies) {
    body.style.setProperty("--rows", String(body.rows.length));
    observer.observe(body);
  }
  [-1, blocks.length].forEach(linkAround);
  return div("wide", html("table", { class: `${kind} long` }, head, bodies));
}
