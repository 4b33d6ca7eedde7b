// A list that is cut short on the page is whole in a copy of it.

import { span } from "./dom.js";

/** @type {WeakMap<Element, { fetch: () => string | Promise<string>, isAsked?: boolean, text?: string }>} */
const wholes = new WeakMap();

/**
 * @param {string} text
 * @param {() => string | Promise<string>} fetch gives the whole of it
 */
export function copiedWhole(text, fetch) {
  if (!isCut(text)) return text;
  const element = span("cut", text);
  wholes.set(element, { fetch });
  return element;
}

/** @param {string} text */
export const isCut = (text) => text.includes(" more …");

const selectedCuts = () =>
  [...document.querySelectorAll(".cut")].filter((element) => getSelection()?.containsNode(element, true));

// A copy cannot wait, so the text is fetched while it is being selected.
document.addEventListener("selectionchange", () => {
  for (const whole of selectedCuts().map((element) => wholes.get(element))) {
    if (!whole || whole.isAsked) continue;
    whole.isAsked = true;
    Promise.resolve(whole.fetch()).then(
      (text) => (whole.text = text),
      () => (whole.isAsked = false),
    );
  }
});

document.addEventListener("copy", (event) => {
  const selected = String(getSelection());
  const mended = selectedCuts().reduce(
    (text, element) => text.replace(element.textContent, (cut) => wholes.get(element)?.text ?? cut),
    selected,
  );
  if (mended === selected) return;
  event.clipboardData?.setData("text/plain", mended);
  event.preventDefault();
});
