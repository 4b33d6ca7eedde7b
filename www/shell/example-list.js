// The examples that drop from the box in the header while it is empty.

import { aside, assign, div, html, span } from "../ui/dom.js";
import { CONDITION_EXAMPLES, SUBJECTS, VIEW_EXAMPLES } from "../ui/examples.js";

/**
 * The box keeps the focus, and its arrow keys move through the list. Tab passes the whole of it.
 * @param {HTMLTextAreaElement} box
 * @param {(text: string) => void} submit
 */
export function exampleList(box, submit) {
  /** @param {Record<string, string>} examples */
  const toType = (examples) =>
    Object.entries(examples).map(([text, what]) =>
      html(
        "button",
        { type: "button", tabindex: -1, click: () => submit(text) },
        text,
        " ",
        span("quiet", what),
      ),
    );
  const groups = {
    "Semigroups and curves": toType(SUBJECTS),
    Conditions: toType(CONDITION_EXAMPLES),
    Views: Object.entries(VIEW_EXAMPLES).map(([name, href]) => html("a", { href, tabindex: -1 }, name)),
  };
  const items = Object.values(groups).flat();
  const element = html(
    "nav",
    { class: "examples", "aria-label": "Examples", hidden: true },
    Object.entries(groups).map(([name, group]) => div(false, html("h2", {}, name), group)),
    aside(
      "Text from a paper, GAP, Sage, Singular or Macaulay2 can be pasted as it is. So can a whole list or table of semigroups.",
    ),
  );
  const show = () => (element.hidden = box.value !== "");
  const hide = () => (element.hidden = true);
  /** @param {FocusEvent} event */
  const focusout = ({ relatedTarget: next }) =>
    next === box || element.contains(/** @type {Node} */ (next)) || hide();
  /** @param {KeyboardEvent} event */
  const keydown = (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") (box.focus(), hide());
    if (!step || box.value) return;
    event.preventDefault();
    show();
    (items[items.findIndex((item) => item === event.target) + step] ?? box).focus();
  };
  assign(box, { focus: show, click: show, input: show, focusout, keydown });
  assign(element, {
    focusout,
    keydown,
    mousedown: (/** @type {Event} */ event) => event.preventDefault(),
    click: (/** @type {Event} */ { target }) => {
      if (!items.some((item) => item.contains(/** @type {Node} */ (target)))) return;
      if (element.contains(document.activeElement)) box.focus();
      // A finger's keyboard would cover the answer.
      if (matchMedia("(pointer: coarse)").matches) box.blur();
      hide();
    },
  });
  return element;
}
