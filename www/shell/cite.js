// How to cite the paper, and the explorer with what it now shows.

import { PAPER_ENTRY, explorerEntry, isLoopback } from "../export/citation.js";
import { dialog } from "../ui/dialog.js";
import { html, paragraph, toolbar } from "../ui/dom.js";
import { copyButton } from "../ui/widgets.js";

/** @param {string} link */
export function showCitation(link) {
  // More clicks may come while this file is loading.
  if (document.querySelector("dialog[open]")) return;
  const explorer = explorerEntry(link, new Date());
  /** @type {(what: string, entry: string) => HTMLElement[]} */
  const part = (what, entry) => [paragraph(what), html("pre", {}, entry)];
  const element = dialog(
    "Cite",
    "citation",
    ...part("The paper, for the mathematics:", PAPER_ENTRY),
    isLoopback(link) &&
      html(
        "p",
        { class: "advice" },
        `The link below leads to ${new URL(link).host}, which is your own computer, so your readers cannot open it. Cite from a published copy of the explorer, or put its address before the #.`,
      ),
    ...part("The explorer, with a link to this view. It needs the url or hyperref package.", explorer),
    toolbar(copyButton("Copy BibTeX", () => `${PAPER_ENTRY}\n${explorer}`)),
  );
  element.addEventListener("close", () => element.remove());
  element.showModal();
}
