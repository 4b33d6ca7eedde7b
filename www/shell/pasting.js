// A table of semigroups on its way in: from the box in the header, a dropped file, or a dialog of its own.

import { loadPart } from "../engine/module.js";
import { rowsOf, tableFor } from "../engine/tables.js";
import { workers } from "../engine/workers.js";
import { LIMITS } from "../generated/limits.js";
import { isKept, tableOf } from "../state/among.js";
import { showing } from "../state/state.js";
import { advice, fill, html, refill } from "../ui/dom.js";
import { alertOf, button, dialogButton } from "../ui/widgets.js";
import { counted, grouped } from "../ui/words.js";

/** @import { PastedTable } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */
/** @import { App } from "../ui/app.js" */
/** @import { Child } from "../ui/dom.js" */

/** The page names this many bad rows, and the dialog the rest. */
const NAMED_REFUSALS = 3;
/** Back leads to the texts of this many tables. */
const TEXTS_KEPT = 5;
/** A table stays in these views, and leads from any other to the list. */
const VIEWS_KEPT = ["list", "counts", "statistics", "conjecture"];

/**
 * The text of a file. Spreadsheets on Windows may save UTF-16, which then starts with a mark of its byte order.
 * @param {File} file
 */
export async function textOf(file) {
  if (file.size > LIMITS.PASTED_MEGABYTES.most * 1e6) throw new Error(LIMITS.PASTED_MEGABYTES.refusal);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = new TextDecoder({ 255: "utf-16le", 254: "utf-16be" }[bytes[0]]).decode(bytes);
  if (!text.includes("\0")) return text;
  throw new Error(
    `“${file.name}” is not a text file. Save the sheet as CSV, or copy its cells and paste them.`,
  );
}

/**
 * The rows that were left out, each with its cause.
 * @param {PastedTable} found
 * @param {number} most
 */
export function refusalsIn({ refused, refusals }, most) {
  if (refused === 0) return undefined;
  const named = refusals.slice(0, most);
  const more = refused > named.length && html("li", {}, `And ${grouped(refused - named.length)} more.`);
  const items = named.map((message) => html("li", {}, message));
  const alert = alertOf(
    `${counted(refused, "row")} cannot be read, and ${refused > 1 ? "are" : "is"} left out:`,
  );
  alert.append(html("ul", { class: "refusals", tabindex: 0 }, items, more));
  return alert;
}

export class Pasting {
  /** Says how the table on show was read. */
  report = html("div");
  /** The latest tables, each with the text that it came from and what was said of that. @type {Map<string, { text: string, said: Child[] }>} */
  #pasted = new Map();
  /** Counts the tables on their way in, so that a slow one cannot overtake a later one. */
  #turn = 0;
  /** @type {ReturnType<typeof import("./table-dialog.js").createTableDialog> | undefined} */
  #dialog;
  #app;

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
    const hasFile = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");
    window.addEventListener("dragover", (event) => hasFile(event) && event.preventDefault());
    window.addEventListener("drop", (event) => {
      const [file, ...others] = event.dataTransfer?.files ?? [];
      if (!file) return;
      event.preventDefault();
      const turn = ++this.#turn;
      app.advise("");
      app.attempt(async (caller, state) => {
        // Reading the selection drops this work if the user chooses another meanwhile.
        void state.selection;
        if (others.length > 0) throw new Error("Drop one file at a time.");
        if (this.#dialog?.isOpen()) return this.#dialog.take(file);
        const text = await textOf(file);
        const found = await workers.download.call(caller, "pastedTable", text);
        if (turn === this.#turn) await (found.rows > 0 ? this.use(text, found) : this.open(text));
      });
    });
  }

  /** Opens the dialog, by default on the table on show, or else on the last one. @param {string} [text] */
  async open(text) {
    const { createTableDialog } = await loadPart(() => import("./table-dialog.js"));
    const table = tableOf(this.#app.store.state.selection);
    const dialog = (this.#dialog ??= createTableDialog(this.use.bind(this)));
    const own = async () =>
      table
        ? (this.#pasted.get(table)?.text ?? (await rowsOf(table).catch(() => "")))
        : [...this.#pasted.values()].at(-1)?.text;
    dialog.open(text ?? (dialog.hasDraft() ? undefined : await own()));
  }

  /**
   * Makes the table the selection.
   * @param {string} text
   * @param {PastedTable} found
   */
  async use(text, found) {
    const { store } = this.#app;
    const turn = ++this.#turn;
    const table = await tableFor(found.table, found.rows);
    if (turn !== this.#turn) return;
    const view = VIEWS_KEPT.includes(store.state.view) ? store.state.view : "list";
    store.update({ ...showing(view, { among: { table } }), panel: "counts", s: "" });
    const notes = [
      ...found.notes,
      isKept(table) && "The table is too long for a link, so its links work only in this browser.",
    ].filter(Boolean);
    const actions = [
      dialogButton("Edit the table", () => this.#app.attempt(() => this.open())),
      button("Hide this", () => (this.#pasted.set(table, { text, said: [] }), fill(this.report))),
    ];
    const refusals = refusalsIn(found, NAMED_REFUSALS);
    const remarks = notes.length > 0 && advice(notes.join(" "));
    (refusals || remarks || undefined)?.append(html("span", { class: "actions" }, actions));
    this.#pasted.delete(table);
    this.#pasted = new Map([...this.#pasted].slice(1 - TEXTS_KEPT)).set(table, {
      text,
      said: [remarks, refusals],
    });
    this.follow(store.state);
  }

  /** @param {State} state */
  follow({ selection, view }) {
    refill(this.report, view !== "semigroup" && this.#pasted.get(tableOf(selection) ?? "")?.said);
  }
}
