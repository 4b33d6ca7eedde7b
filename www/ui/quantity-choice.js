// The control for an axis, a colour or a label: a menu of the invariants, whose last option opens a box for an expression.

import { NAMES } from "../state/invariants.js";
import { nameOrExpression } from "../state/values.js";
import { span } from "./dom.js";
import { expressionBox } from "./expression-box.js";
import { afterPress } from "./leaving.js";
import { choice } from "./widgets.js";
import { invariantOptions } from "./words.js";

/** @import { Options } from "./widgets.js" */

/** No expression has this text. */
const TYPED = "…";
let made = 0;

/**
 * @param {string} label
 * @param {(value: string) => void} choose
 * @param {Options} [others] come before the invariants
 * @param {(name: string) => string} [valueOf] what stands for an invariant in the state
 */
export function quantityChoice(label, choose, others = {}, valueOf = (name) => name) {
  /** The state's value, and the last that was typed. @type {(string | undefined)[]} */
  let [shown, typed] = [];

  /** @param {string} text */
  function accept(text) {
    if (!text) return afterPress(reset);
    const read = nameOrExpression(NAMES).read(text);
    choose((typed = NAMES.includes(read) ? valueOf(read) : read));
  }
  const box = expressionBox("any", accept, {
    id: `quantity-${++made}`,
    "aria-label": `${label}: expression`,
    placeholder: "e.g. c - g",
  });
  const options = { ...others, ...invariantOptions(valueOf), [TYPED]: "An expression…" };
  const menu = choice(label, options, (value) => {
    reveal(value === TYPED);
    typed = undefined;
    if (value !== TYPED) return choose(value);
    // An expression that was set aside has waited in the box.
    box.input.focus();
    box.input.select();
    if (box.input.value) box.submit(box.input.value);
  });

  /** @param {boolean} isTyped */
  function reveal(isTyped) {
    box.element.hidden = box.problem.hidden = !isTyped;
    if (isTyped) menu.input.value = TYPED;
  }

  function reset() {
    if (shown === undefined) return;
    menu.input.value = shown;
    const isTyped = menu.input.selectedIndex < 0 || shown === typed || shown === TYPED;
    reveal(isTyped);
    if (isTyped) box.show(shown);
  }

  addEventListener("popstate", reset);
  reveal(false);
  return {
    element: span("quantity", menu.element, box.element, box.problem),
    /** A box that has been opened stays so until the value is another. @param {string} value */
    show(value) {
      if (value === shown) return;
      shown = value;
      reset();
    },
  };
}
