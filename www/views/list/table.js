// The rows of the list that are in sight, and the scroll bar that moves them.

import { nextOrder } from "../../state/columns.js";
import { fingerprint } from "../../state/state.js";
import { assign, bringIntoSight, div, fill, html, refill } from "../../ui/dom.js";
import { textWidth } from "../../ui/measure.js";
import { hookOf } from "../../ui/node-keys.js";
import { term } from "../../ui/terms.js";
import { formula } from "../../ui/typeset.js";
import { button } from "../../ui/widgets.js";
import { grouped, shortened } from "../../ui/words.js";
import { columnName } from "./columns.js";

/** @import { Row } from "../../generated/core/arf_explorer.js" */
/** @import { ListColumn } from "../../state/columns.js" */

const ROW_HEIGHT = 30;
const WINDOW_ROWS = 200_000;
/** This many rows at each end of the bar are the list's own first and last. */
const END_ROWS = 1000;
const LONG_JUMP_ROWS = 120;

/**
 * Maps a scroll bar onto a list of any length. No element can be billions of rows tall, so the bar covers a window of the
 * list. Small scrolls move within the window, row by row. Dragging the bar is a long jump, which moves it in proportion.
 */
export class Scroller {
  /** The position in the list of the window's first row. */
  base = 0n;
  total = 0n;
  #element;
  #row = 0;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
  }

  get windowRows() {
    return this.total < WINDOW_ROWS ? Number(this.total) : WINDOW_ROWS;
  }

  get visibleRows() {
    return Math.ceil((this.#element.clientHeight || innerHeight) / ROW_HEIGHT);
  }

  get #slack() {
    return this.total - BigInt(this.windowRows);
  }

  /**
   * Moves the window for a position. Call the result once the rows are laid out.
   * @param {bigint} position
   */
  aim(position) {
    const [end, middle] = [BigInt(END_ROWS), BigInt(WINDOW_ROWS - 2 * END_ROWS)];
    const base = ((position - end) * this.#slack) / (this.#slack + middle);
    this.base = base < 0n ? 0n : base > this.#slack ? this.#slack : base;
    const row = Number(position - this.base);
    return () => {
      this.#element.scrollTop = row * ROW_HEIGHT;
      this.#row = Math.round(this.#element.scrollTop / ROW_HEIGHT);
    };
  }

  /** The position at the top after a scroll, or undefined if the list has not moved by a row. */
  follow() {
    const row = Math.round(this.#element.scrollTop / ROW_HEIGHT);
    const moved = Math.abs(row - this.#row);
    this.#row = row;
    if (moved > LONG_JUMP_ROWS) {
      const middle = WINDOW_ROWS - 2 * END_ROWS;
      this.base = (this.#slack * BigInt(Math.max(0, Math.min(row - END_ROWS, middle)))) / BigInt(middle);
    }
    return moved > 0 ? this.base + BigInt(row) : undefined;
  }

  /** Whether the bar is about to run out before the list does. */
  get isCramped() {
    return (
      (this.#row < END_ROWS / 2 && this.base > 0n) ||
      (this.#row > WINDOW_ROWS - END_ROWS / 2 && this.base < this.#slack)
    );
  }
}

const FONT_SIZE = 16;
const CELL_PADDING = 22;
const SORT_BUTTON = 16;
const WIDEST_COLUMN = 400;

export class Table {
  #head = html("thead");
  #body = html("tbody");
  #table = html(
    "table",
    { role: "grid", "aria-label": "The selection. Arrow keys move, Enter inspects." },
    this.#head,
    this.#body,
  );
  #extent = html("p", { class: "on-paper" });
  #canvas = html("div", {}, this.#extent, this.#table);
  element = div("list", this.#canvas);
  /** @type {Map<Element, { row: Row, position: bigint }>} */
  #rows = new Map();
  /** @type {string | undefined} */
  #selected;
  #focused = 0n;
  #columns = "";
  /** What tells each column on show from the others. @type {unknown[]} */
  #names = [];
  #total = 0n;
  /** @type {number[]} */
  #widths = [];
  #onSort;

  /**
   * @param {(row: Row) => void} onActivate
   * @param {(position: bigint, isLeap: boolean) => void} onLeave asks for a row that is not drawn
   * @param {(sort: string | undefined) => void} onSort
   */
  constructor(onActivate, onLeave, onSort) {
    this.#onSort = onSort;
    // The row is marked at once, as the page marks it only when the list is complete.
    const activate = (/** @type {Row} */ row) => (this.mark(row.key), onActivate(row));
    const rowOf = (/** @type {Event} */ { target }) =>
      this.#rows.get(/** @type {Element} */ (target).closest("tr") ?? this.#head);
    this.#body.addEventListener("click", (event) => {
      const found = rowOf(event);
      if (!found) return;
      this.focus(found.position);
      activate(found.row);
    });
    this.#body.addEventListener("keydown", (event) => {
      const found = rowOf(event);
      const page = BigInt(Math.floor(this.element.clientHeight / ROW_HEIGHT) - 2);
      const step = {
        ArrowUp: -1n,
        ArrowDown: 1n,
        PageUp: -page,
        PageDown: page,
        Home: -this.#total,
        End: this.#total,
      }[event.key];
      if (!found || (!step && !["Enter", " "].includes(event.key))) return;
      event.preventDefault();
      if (!step) return activate(found.row);
      const next = this.#focused + step;
      const position = next < 0n ? 0n : next >= this.#total ? this.#total - 1n : next;
      if (!this.focus(position)) onLeave(position, ["Home", "End"].includes(event.key));
    });
  }

  /**
   * @param {Scroller} scroller
   * @param {bigint} first the position of the first of `rows`
   * @param {Row[]} rows
   * @param {ListColumn[]} columns
   */
  draw(scroller, first, rows, columns) {
    const hadFocus = this.#body.contains(document.activeElement);
    if (this.#total !== scroller.total) this.#widths = [];
    this.#total = scroller.total;
    const names = columns.map(({ key, field }) => key ?? field);
    const added = names.findIndex((name) => this.#names.length > 0 && !this.#names.includes(name));
    this.#names = names;
    if (fingerprint(columns) !== this.#columns) this.#drawHead(columns);
    assign(this.#table, { "aria-rowcount": scroller.total < 2 ** 31 ? Number(scroller.total) + 1 : -1 });
    this.#fitColumns(grouped(scroller.total), rows);
    this.#rows = new Map(
      rows.map((row, index) => {
        const position = first + BigInt(index);
        const cells = row.cells.map((cell, column) =>
          columns[column].key
            ? html("td", { class: "number" }, formula(cell))
            : html("td", { title: cell }, cell),
        );
        const attributes = {
          ...hookOf(row.key),
          "aria-rowindex": position < 2 ** 31 && Number(position) + 2,
        };
        return [
          html("tr", attributes, html("th", { scope: "row" }, grouped(position + 1n)), cells),
          { row, position },
        ];
      }),
    );
    const range = `Only rows ${grouped(first + 1n)} to ${grouped(first + BigInt(rows.length))} are printed.`;
    fill(this.#extent, rows.length < scroller.total && range);
    fill(this.#body, [...this.#rows.keys()]);
    this.#canvas.style.height = `${(scroller.windowRows + 1) * ROW_HEIGHT}px`;
    this.#canvas.style.paddingTop = `${Number(first - scroller.base) * ROW_HEIGHT}px`;
    this.mark(this.#selected, hadFocus);
    if (added >= 0) this.#bringIntoSight(this.#head.querySelectorAll("th")[added + 1]);
  }

  /** Scrolls only sideways, as the scroller owns the other way. @param {Element} heading */
  #bringIntoSight(heading) {
    const [{ left, right }, start] = [
      heading.getBoundingClientRect(),
      this.element.getBoundingClientRect().left,
    ];
    this.element.scrollLeft += Math.min(left - start, Math.max(right - start - this.element.clientWidth, 0));
  }

  empty() {
    this.#columns = "";
    for (const part of [this.#head, this.#body]) fill(part);
  }

  /** @param {ListColumn[]} columns */
  #drawHead(columns) {
    this.#columns = fingerprint(columns);
    const heading = (/** @type {ListColumn} */ column) => {
      const { field, invariant, key, text, way } = column;
      if (!key) return html("th", { scope: "col" }, term(columnName(String(field))));
      const [name, next] = [invariant?.title ?? shortened(text ?? key, 40), nextOrder(column)];
      const label = next ? `Sort by ${name}${way ? ", descending" : ""}` : "Stop sorting";
      return html(
        "th",
        { scope: "col", class: "number", "aria-sort": way },
        invariant ? term(name, key === "frobenius" ? "Frobenius" : undefined) : name,
        // The keyboard has the box above the list.
        button("", () => this.#onSort(next), { "aria-label": label, title: label, tabindex: -1 }),
      );
    };
    const corner = html("th", { scope: "col", class: "position" }, "Row");
    refill(this.#head, html("tr", { "aria-rowindex": 1 }, corner, columns.map(heading)));
    this.#widths = [];
  }

  /**
   * Widens the columns to their text. They never narrow within a list, so that scrolling does not shake them.
   * @param {string} lastPosition
   * @param {Row[]} rows
   */
  #fitColumns(lastPosition, rows) {
    const headings = [...this.#head.querySelectorAll("th")];
    this.#widths = headings.map((heading, index) => {
      const texts = [heading.textContent, ...rows.map((row) => row.cells[index - 1] ?? lastPosition)];
      const needed =
        Math.max(...texts.map((text) => textWidth(text, FONT_SIZE))) +
        CELL_PADDING +
        (heading.querySelector("button") ? SORT_BUTTON : 0);
      const width = Math.ceil(Math.max(Math.min(needed, WIDEST_COLUMN), this.#widths[index] ?? 0));
      heading.style.width = `${width}px`;
      return width;
    });
  }

  /**
   * Moves the focus to a row, now or when it is drawn. Says whether it is drawn.
   * @param {bigint} position
   */
  focus(position) {
    this.#focused = position;
    const element = [...this.#rows].find(([, row]) => row.position === position)?.[0];
    if (!element) return false;
    this.mark(this.#selected, true);
    bringIntoSight(element, "nearest");
    return true;
  }

  /**
   * @param {string | undefined} key of the inspected semigroup
   * @param {boolean} [takesFocus]
   */
  mark(key, takesFocus) {
    this.#selected = key;
    const entries = [...this.#rows];
    const reachable =
      entries.find(([, { position }]) => position === this.#focused) ??
      entries[this.#focused < (entries[0]?.[1].position ?? 0n) ? Math.min(10, entries.length - 1) : 0];
    for (const [element, { row }] of entries)
      assign(element, {
        "aria-selected": String(row.key === key),
        tabindex: element === reachable?.[0] ? 0 : -1,
      });
    if (!takesFocus || !reachable) return;
    this.#focused = reachable[1].position;
    /** @type {HTMLElement} */ (reachable[0]).focus({ preventScroll: true });
  }
}
