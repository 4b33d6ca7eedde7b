// Short definitions, shown where a term is used. They are written in docs/glossary.md, and in Rust for the invariants.

import { INVARIANTS } from "../generated/invariants.js";
import { TERMS } from "../generated/terms.js";
import { html } from "./dom.js";
import { hideTip, showTip } from "./tip.js";
import { withItalics } from "./typeset.js";
import { capitalised } from "./words.js";

/** @type {Record<string, string | undefined>} */
const DEFINITIONS = {
  ...Object.fromEntries(INVARIANTS.map(({ title, definition }) => [title, definition])),
  ...TERMS,
};

/** δ is another symbol than Δ. @param {string} name */
const headed = (name) => (name.length > 1 ? capitalised(name) : name);

/**
 * A word that shows its definition when pointed at or tapped. The manual's glossary has them all, for the keyboard.
 * @param {string} name
 * @param {string} [text]
 */
export function term(name, text = headed(name)) {
  const definition = DEFINITIONS[name];
  if (!definition) return text;
  const show = () => showTip(withItalics(definition), word.getBoundingClientRect());
  /** @type {HTMLElement} */
  const word = html("span", { class: "term", pointerenter: show, click: show, pointerleave: hideTip }, text);
  return word;
}
