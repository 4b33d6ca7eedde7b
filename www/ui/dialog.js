// A window over the page. It closes on Escape, on a click beside it, and when the address changes.

import "../styles/dialog.css";
import { div, html } from "./dom.js";
import { button } from "./widgets.js";

/**
 * @param {string} title
 * @param {string} kind its class
 * @param {import("./dom.js").Child[]} content
 */
export function dialog(title, kind, ...content) {
  const close = () => element.close();
  const heading = div("heading", html("h2", {}, title), button("Close", close));
  /** @type {HTMLDialogElement} */
  const element = html(
    "dialog",
    {
      "aria-label": title,
      mousedown: (/** @type {MouseEvent} */ { target }) => target === element && close(),
    },
    div(kind, heading, content),
  );
  return document.body.appendChild(element);
}

addEventListener("popstate", () => document.querySelectorAll("dialog").forEach((one) => one.close()));
