// The Share menu: the link, the frame that puts the view into another page, and the citation.

import { loadPart } from "../engine/module.js";
import { isKept, tableOf } from "../state/among.js";
import { permalink } from "../state/store.js";
import { aside, html } from "../ui/dom.js";
import { copyButton, dialogButton, menu } from "../ui/widgets.js";

/** @import { App } from "../ui/app.js" */

const FRAME_HEIGHT = 480;
const ONLY_HERE =
  "The pasted table is too long for a link, so this one works only in this browser. To share the table, download the list as CSV.";

/**
 * The browser writes the markup, so that whatever the link and the title hold stays text.
 * @param {string} src
 */
const frameFor = (src) =>
  html("iframe", { title: document.title, width: "100%", height: FRAME_HEIGHT, loading: "lazy", src })
    .outerHTML;

/** @param {App} app */
export function createShareMenu({ store, attempt }) {
  const cite = async () => (await loadPart(() => import("./cite.js"))).showCitation(store.link);
  /** @type {HTMLTextAreaElement} */
  const frame = html("textarea", {
    readonly: true,
    rows: 4,
    "aria-label": "Code to embed",
    focus: () => frame.select(),
  });
  const warning = aside();
  const show = () => {
    warning.hidden = !isKept(tableOf(store.state.selection) ?? "");
    warning.textContent = warning.hidden ? "" : ONLY_HERE;
    return (frame.value = frameFor(permalink({ ...store.state, embed: true })));
  };
  const element = menu(
    "Share",
    warning,
    copyButton("Copy link", () => store.link),
    dialogButton("Cite", () => attempt(cite)),
    aside("To put this view, live, into course notes or slides:"),
    frame,
    copyButton("Copy the iframe", show),
  );
  element.addEventListener("toggle", show);
  return { element, show: () => element.open && show() };
}
