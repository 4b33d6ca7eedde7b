// A box for an expression. The module checks the text before it is applied, so a mistake changes nothing else.

import { check } from "../engine/expressions.js";
import { Task } from "../engine/tasks.js";
import { Refusal, workers } from "../engine/workers.js";
import { assign, fill, html } from "./dom.js";
import { afterPress, beforeClick } from "./leaving.js";
import { suggestNames } from "./suggestions.js";
import { alertOf, button, textInput } from "./widgets.js";

/** @import { Role } from "../engine/expressions.js" */
/** @import { Attributes } from "./dom.js" */

/**
 * The text of a refused expression with its likely name put in, if there is one.
 * @param {unknown} error
 */
export function mended(error) {
  const { expression, position, suggestion } = error instanceof Refusal ? error.details : {};
  if (expression === undefined || !position || !suggestion) return undefined;
  return {
    label: `Use “${suggestion}”`,
    text: expression.slice(0, position[0]) + suggestion + expression.slice(position[1]),
  };
}

/**
 * @param {Role} role
 * @param {(text: string) => void} accept gets sound text, or none
 * @param {Attributes & { id: string }} attributes
 */
export function expressionBox(role, accept, attributes) {
  const input = textInput({ class: "expression", autocorrect: "off", enterkeyhint: "go", ...attributes });
  const problem = html("div", { class: "problem" });
  /** The text of the state, and the last that was sent to be checked. */
  let [shown, submitted] = ["", ""];

  /** @param {unknown} [error] */
  function explain(error) {
    const mend = mended(error);
    const remedy = mend && button(mend.label, () => (input.focus(), submit(mend.text)));
    input.ariaInvalid = error ? "true" : null;
    afterPress(() => fill(problem, error !== undefined && alertOf(error, remedy)));
  }

  /** @type {Task<{ text: string }, void>} */
  const checking = new Task(
    async (caller, { text }) => {
      if (text.trim()) await check(caller, workers.quick, text, role);
      caller.signal.throwIfAborted();
      explain();
      accept(text.trim());
    },
    { onError: explain },
  );

  /** @param {string} text */
  function submit(text) {
    if (text !== input.value) input.value = text;
    submitted = text;
    beforeClick(checking.start({ text }));
  }

  const list = suggestNames(input);
  assign(input, {
    keydown(/** @type {KeyboardEvent} */ event) {
      if (event.key !== "Enter" || event.isComposing || event.defaultPrevented) return;
      event.preventDefault();
      submit(input.value);
    },
    // A name taken from the list fires no change.
    blur: () => input.value !== submitted && document.hasFocus() && submit(input.value),
  });
  return {
    input,
    /** The box with its suggestions. */
    element: html("span", { class: "asking" }, input, list),
    problem,
    submit,
    /** Shows the state's text if that has changed, unless the next is being typed. @param {string} [text] */
    show(text = "") {
      if (text === shown) return;
      shown = text;
      if (input.value.trim() === text || (input === document.activeElement && input.value !== submitted))
        return;
      input.value = submitted = text;
      checking.stop();
      explain();
    },
    clear: () => (input.value = submitted = ""),
  };
}
