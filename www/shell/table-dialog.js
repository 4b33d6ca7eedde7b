// The dialog in which a table is pasted or mended. It shows how the text is read as that changes.

import { Task } from "../engine/tasks.js";
import { workers } from "../engine/workers.js";
import { LIMITS } from "../generated/limits.js";
import { dialog } from "../ui/dialog.js";
import { aside, div, fill, html, joined, paragraph, toolbar } from "../ui/dom.js";
import { semigroupName } from "../ui/links.js";
import { alertOf, button } from "../ui/widgets.js";
import { counted, grouped } from "../ui/words.js";
import { refusalsIn, textOf } from "./pasting.js";

/** @import { PastedTable } from "../generated/core/arf_explorer.js" */

/** A box with more characters than this would take seconds to lay out, so such a text is held aside. */
const LONGEST_IN_BOX = 200_000;
const TYPING_PAUSE_MILLISECONDS = 200;

/** @param {(text: string, found: PastedTable) => Promise<void>} use */
export function createTableDialog(use) {
  /** A text that is too long for the box. @type {string | undefined} */
  let held;
  /** Whether the text has been changed since it was last used. */
  let isDraft = false;
  let pause = 0;
  const outcome = html("div", { class: "outcome", "aria-live": "polite" });
  /** @type {Task<{ text: string }, PastedTable>} */
  const reading = new Task(
    async (caller, { text }) => {
      const found = await workers.download.call(caller, "pastedTable", text);
      const { rows, first, notes } = found;
      const names = [...first.map(semigroupName), ...(rows > first.length ? ["…"] : [])];
      fill(
        outcome,
        rows > 0 && paragraph(`${counted(rows, "semigroup")}: `, joined(names, ", ")),
        notes.length > 0 && aside(notes.join(" ")),
        refusalsIn(found, Infinity),
      );
      return found;
    },
    { onError: (error) => fill(outcome, alertOf(error)), isQuiet: true },
  );
  const read = () => (clearTimeout(pause), reading.run({ text: held ?? box.value }));

  /** @param {string} text */
  function show(text) {
    held = text.length > LONGEST_IN_BOX ? text : undefined;
    box.value = held ? "" : text;
    box.placeholder = held
      ? `A text of ${grouped(text.length)} characters, which is too long to edit here. Mend it in its file, and paste or choose it again.`
      : "3, 5, 7\n⟨4, 6, 9⟩\ngaps 1, 2, 4";
    reading.stop();
    fill(outcome, held && aside("Reading…"));
    read();
  }

  /** @type {HTMLTextAreaElement} */
  const box = html("textarea", {
    rows: 9,
    spellcheck: "false",
    autocapitalize: "off",
    autofocus: true,
    "aria-label": "Semigroups, one a row",
    input: () => {
      [held, isDraft] = [undefined, true];
      clearTimeout(pause);
      pause = window.setTimeout(read, TYPING_PAUSE_MILLISECONDS);
    },
    paste: (/** @type {ClipboardEvent} */ event) => {
      const text = event.clipboardData?.getData("text") ?? "";
      if (text.length <= LONGEST_IN_BOX) return;
      event.preventDefault();
      show(box.value.slice(0, box.selectionStart) + text + box.value.slice(box.selectionEnd));
    },
  });
  const take = (/** @type {File} */ file) =>
    textOf(file).then(show, (error) => fill(outcome, alertOf(error)));
  /** @type {HTMLInputElement} */
  const picker = html("input", {
    type: "file",
    hidden: true,
    change: () => picker.files?.[0] && take(picker.files[0]).then(() => (picker.value = "")),
  });
  async function finish() {
    const [text, found] = [held ?? box.value, await read().catch(() => undefined)];
    if (found?.rows === 0 && found.refused === 0) fill(outcome, alertOf("There is no semigroup here yet."));
    if (!found?.rows || !element.open) return;
    isDraft = false;
    element.close();
    await use(text, found);
  }
  const element = dialog(
    "Your own semigroups",
    "pasting",
    aside(
      `Paste one a line in any form, a list from GAP, or a table from a spreadsheet or LaTeX, with up to ${grouped(LIMITS.PASTED_ROWS.most)} rows. Nothing leaves this browser.`,
    ),
    box,
    toolbar(
      button("Use these", finish),
      button("Choose a file…", () => picker.click()),
      picker,
    ),
    div(false, outcome),
  );
  return {
    take,
    isOpen: () => element.open,
    hasDraft: () => isDraft,
    /** With no text, it keeps what it had. @param {string} [text] */
    open(text) {
      show(text ?? held ?? box.value);
      element.showModal();
    },
  };
}
