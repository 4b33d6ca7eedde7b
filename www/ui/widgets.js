// Small controls that every view uses.

import { Refusal } from "../engine/workers.js";
import { quoted } from "../state/link.js";
import { fill, html, span } from "./dom.js";
import { afterPress } from "./leaving.js";
import { sentenceInPrint, withItalics } from "./typeset.js";
import { grouped } from "./words.js";

/** @import { Codec } from "../state/values.js" */
/** @import { Attributes, Child } from "./dom.js" */

/**
 * @param {Child} text
 * @param {() => unknown} click
 * @param {Attributes} [attributes]
 */
export const button = (text, click, attributes = {}) =>
  html("button", { type: "button", click, ...attributes }, text);

/**
 * The second half of a double click on this button would land on the dialog, so it is ignored.
 * @param {string} text
 * @param {() => unknown} open
 * @param {Attributes} [attributes]
 */
export function dialogButton(text, open, attributes = {}) {
  const element = button(text, open, { "aria-haspopup": "dialog", ...attributes });
  ignoreSecondClicks(element);
  return element;
}

/** The text of each value, or a named group of such. @typedef {{ [value: string]: string | number | Options }} Options */

/** @type {(options: Options) => HTMLElement[]} */
const entriesOf = (options) =>
  Object.entries(options).map(([value, text]) =>
    typeof text === "object"
      ? html("optgroup", { label: value }, entriesOf(text))
      : html("option", { value }, text),
  );

/**
 * @param {string} label
 * @param {Options} options
 * @param {(value: string) => void} choose
 */
export function choice(label, options, choose) {
  /** @type {HTMLSelectElement} */
  const input = html(
    "select",
    { "aria-label": label, change: () => choose(input.value) },
    entriesOf(options),
  );
  return { element: html("label", {}, label, input), input };
}

/**
 * @param {Child} label
 * @param {(checked: boolean) => void} toggle
 */
export function checkbox(label, toggle) {
  /** @type {HTMLInputElement} */
  const input = html("input", { type: "checkbox", change: () => toggle(input.checked) });
  return { element: html("label", {}, input, label), input };
}

/** @param {Attributes} attributes */
export const textInput = (attributes) =>
  html("input", {
    type: "text",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    ...attributes,
  });

/**
 * Reads a box. What cannot be read stays in it, marked, and the error names the box and its text.
 * @template T
 * @param {HTMLInputElement} input
 * @param {string} name
 * @param {Codec<T>} codec
 */
export function readInput(input, name, codec) {
  try {
    input.ariaInvalid = null;
    return codec.read(input.value.trim());
  } catch (error) {
    input.ariaInvalid = "true";
    throw new Error(`${name} ${/** @type {Error} */ (error).message}, but it is ${quoted(input.value)}.`, {
      cause: error,
    });
  }
}

/**
 * A labelled box for one value, with its own place for an error.
 * @template T
 * @param {string} label
 * @param {Codec<T>} codec
 * @param {(value: T) => unknown} accept may throw or reject, to refuse the value
 * @param {Attributes} [attributes]
 */
export function field(label, codec, accept, attributes = {}) {
  const problem = html("span");
  /** The last text that was shown or answered. Any other is the user's, and stays. */
  let known = "";
  const change = async () => {
    // That tells `refill` that the text has been applied.
    const text = (input.defaultValue = input.value);
    try {
      afterPress(() => fill(problem));
      await accept(readInput(input, quoted(label), codec));
    } catch (error) {
      afterPress(() => fill(problem, alertOf(error)));
    }
    known = text;
  };
  const input = textInput({ inputmode: "numeric", size: 3, change, ...attributes });
  known = input.value;
  /** @param {string | number} value */
  const show = (value) => {
    if (input.value !== known) return;
    Object.assign(input, { value: (known = String(value)), ariaInvalid: null });
    fill(problem);
  };
  const element = span("field", html("label", {}, html("span", {}, withItalics(label)), input), problem);
  return { element, input, show };
}

/** The text of an expression around its mistake, which is marked. @param {Refusal["details"]} details */
function pointer({ expression, position: [start, end] = [0, 0] }) {
  const before = expression?.slice(0, start).replace(/^[^]+([^]{60})$/u, "…$1");
  const after = expression?.slice(end).replace(/^([^]{60})[^]+$/u, "$1…");
  return end > start && html("code", {}, before, html("mark", {}, expression?.slice(start, end)), after);
}

/**
 * @param {unknown} error
 * @param {Child[]} actions
 */
export const alertOf = (error, ...actions) =>
  html(
    "span",
    { role: "alert", class: "alert" },
    html("span", {}, sentenceInPrint(error instanceof Error ? error.message : String(error), /⟨[^⟩]*⟩/g)),
    error instanceof Refusal && pointer(error.details),
    actions,
  );

/**
 * A button that says whether it worked. Where the clipboard is closed, it shows the text to copy by hand.
 * @param {string} label
 * @param {() => string | Promise<string | undefined>} getText gives nothing if it has shown why not
 * @param {Attributes} [attributes]
 */
export function copyButton(label, getText, attributes = {}) {
  const copy = async () => {
    element.parentElement?.querySelector(".by-hand")?.remove();
    const text = await getText();
    if (text === undefined) return;
    try {
      await navigator.clipboard.writeText(text);
      element.textContent = "Copied";
      setTimeout(() => (element.textContent = label), 1500);
    } catch {
      const box = html(
        "textarea",
        { class: "by-hand", readonly: true, rows: 2, "aria-label": "Text to copy" },
        text,
      );
      element.after(box);
      box.select();
      box.addEventListener("blur", () => setTimeout(() => box.remove()));
    }
  };
  const element = button(label, copy, { "aria-live": "polite", ...attributes });
  return element;
}

/**
 * A panel that drops down from a button, and closes on Escape or a click elsewhere.
 * @param {string} label
 * @param {Child[]} items
 */
export function menu(label, ...items) {
  const panel = html("div", {}, items);
  const element = html("details", { class: "menu" }, html("summary", {}, label), panel);
  ignoreSecondClicks(panel);
  element.addEventListener("toggle", () => element.open && panel.scrollIntoView({ block: "nearest" }));
  element.addEventListener("keydown", ({ key }) => key === "Escape" && closeMenu(element));
  return element;
}

/** Whether the last click was on a button that counts a double click once. */
let countsOnce = false;

/**
 * Makes a double click on a button in an element count once, even if the first click moves the button away.
 * @param {HTMLElement} element
 */
export const ignoreSecondClicks = (element) =>
  element.addEventListener("click", ({ target }) => (countsOnce = target instanceof HTMLButtonElement));

for (const type of /** @type {const} */ (["mousedown", "click"])) {
  const ignore = (/** @type {MouseEvent} */ event) => {
    countsOnce &&= event.detail > 1;
    if (!countsOnce) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener(type, ignore, { capture: true });
}

/** @param {HTMLDetailsElement} element */
export function closeMenu(element) {
  element.open = false;
  element.querySelector("summary")?.focus();
}

addEventListener("pointerdown", ({ target }) => {
  for (const open of document.querySelectorAll(".menu[open]")) {
    if (!open.contains(/** @type {Node} */ (target))) open.removeAttribute("open");
  }
});

/**
 * Buttons to move through a long list, or nothing if it fits one page.
 * @param {{ first: number, size: number, total: number, from: number }} page `from` is the number of the first item
 * @param {string} items
 * @param {(first: number) => void} go
 */
export function pager({ first, size, total, from }, items, go) {
  if (first === 0 && total <= size) return undefined;
  return html(
    "span",
    { class: "toolbar pager", role: "group", "aria-label": `Pages of ${items}` },
    button("Previous", () => go(Math.max(first - size, 0)), { disabled: first === 0 }),
    `${grouped(first + from)} to ${grouped(Math.min(first + size, total) - 1 + from)} of ${grouped(total)} ${items}`,
    button("Next", () => go(first + size), { disabled: first + size >= total }),
  );
}
