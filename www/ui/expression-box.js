// A box for an expression, with the names that complete what is being typed. The module checks the text before it is
// applied, so a mistake changes nothing else, and the box then shows how it was understood.

import { check } from "../engine/expressions.js";
import { Task } from "../engine/tasks.js";
import { Refusal, workers } from "../engine/workers.js";
import { INVARIANTS } from "../generated/invariants.js";
import { WORDS } from "../generated/words.js";
import { NAMES, invariantSpelt, lettersOf } from "../state/invariants.js";
import { assign, div, fill, html, span } from "./dom.js";
import { afterPress, beforeClick } from "./leaving.js";
import { printed, withItalics } from "./typeset.js";
import { alertOf, button, textInput } from "./widgets.js";

/** @import { Role } from "../engine/expressions.js" */
/** @import { ExpressionTexts, Word } from "../generated/core/arf_explorer.js" */
/** @import { Attributes } from "./dom.js" */

const MOST_SHOWN = 7;
const MOST_WORDS = 3;
const MARGIN = 8;

/** @type {Word[]} */
const SUGGESTED = [
  ...INVARIANTS.map((one) => ({ ...one, kind: one.kind === "boolean" ? "true or false" : "a number" })),
  ...WORDS,
];

/** A word without its brackets. @param {Word} word */
const headOf = ({ name }) => name.replace(/[[(].*/, "");

/**
 * The names for the longest run of words before the caret that starts one, and where that run begins.
 * @param {string} before
 */
function completions(before) {
  const [phrase = ""] = before.match(/[a-z]+([ _–-][a-z]+)*$/i) ?? [];
  const starts = [...phrase.matchAll(/[a-z]+/gi)].slice(-MOST_WORDS).map(({ index }) => index);
  for (const start of starts) {
    const typed = lettersOf(phrase.slice(start));
    const begins = (/** @type {string} */ text) => lettersOf(text).startsWith(typed);
    const first = SUGGESTED.filter(
      (word) => begins(headOf(word)) || (typed.length > 2 && word.title !== word.name && begins(word.title)),
    );
    const inside = SUGGESTED.filter((word) => typed.length > 2 && lettersOf(headOf(word)).includes(typed));
    const isWhole = (/** @type {Word} */ word) => typed.length > 1 && lettersOf(headOf(word)) === typed;
    const found = [...new Set([...first.filter(isWhole), ...first, ...inside])].slice(0, MOST_SHOWN);
    // In “m in”, the letter is a name by itself.
    const joinsLetter = /^[a-z][^a-z]/i.test(phrase.slice(start));
    if (found.length > 0 && !joinsLetter)
      return { found, start: before.length - phrase.length + start, typed };
  }
  return { found: [], start: before.length, typed: "" };
}

/**
 * Makes a box a combobox. Arrows choose, and Enter or Tab takes the choice. Tab also takes the first for an unfinished name.
 * @param {HTMLInputElement} input
 * @returns {HTMLElement} the list, to be put after the box
 */
function suggestNames(input) {
  const id = `${input.id}-names`;
  const list = html("ul", { id, class: "suggestions", role: "listbox", "aria-label": "Names", hidden: true });
  let [offer, chosen] = [completions(""), -1];
  /** @param {Word} word */
  const take = (word) => {
    const caret = input.selectionStart ?? input.value.length;
    const end = caret + input.value.slice(caret).search(/[^a-z]|$/i);
    const [before, after = ""] = /[[(]/.test(input.value.charAt(end)) ? [headOf(word)] : word.name.split("…");
    input.setRangeText(before + after, offer.start, end);
    input.setSelectionRange(offer.start + before.length, offer.start + before.length);
    show("");
  };
  /** @type {(word: Word, index: number) => HTMLElement} */
  const option = (word, index) =>
    html(
      "li",
      {
        id: `${id}-${index}`,
        role: "option",
        "aria-selected": String(index === chosen),
        click: () => take(word),
      },
      html("b", {}, word.name),
      span("quiet", ` ${word.kind}`),
      html("div", {}, withItalics(word.definition)),
    );
  const draw = () => {
    fill(list, offer.found.map(option));
    list.hidden = offer.found.length === 0;
    assign(input, {
      "aria-expanded": String(!list.hidden),
      "aria-activedescendant": chosen >= 0 && `${id}-${chosen}`,
    });
    if (list.hidden) return;
    const { left, bottom } = input.getBoundingClientRect();
    list.style.top = `${bottom + 3}px`;
    list.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - list.offsetWidth - MARGIN))}px`;
  };
  const show = (/** @type {string} */ before) => {
    [offer, chosen] = [completions(before), -1];
    draw();
  };
  /** @param {KeyboardEvent} event */
  const keydown = (event) => {
    if (list.hidden || event.isComposing) return;
    const { found, typed } = offer;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const isUnfinished =
      typed.length > 2 &&
      !invariantSpelt(typed) &&
      !/^[a-z]+$/i.test(found.find(({ name }) => lettersOf(name) === typed)?.name ?? "");
    const isTab = event.key === "Tab" && !event.shiftKey;
    if (step) {
      chosen = (Math.max(chosen, step < 0 ? 0 : -1) + step + found.length) % found.length;
      draw();
    } else if ((isTab && isUnfinished) || (chosen >= 0 && (isTab || event.key === "Enter"))) {
      take(found[Math.max(chosen, 0)]);
    } else {
      if (["Escape", "Enter", "ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key)) show("");
      return;
    }
    event.preventDefault();
  };
  assign(input, {
    role: "combobox",
    "aria-autocomplete": "list",
    "aria-controls": id,
    "aria-expanded": "false",
    input: () => show(input.value.slice(0, input.selectionStart ?? undefined)),
    blur: () => show(""),
    click: () => show(""),
    keydown,
  });
  // The box keeps the focus, or it would apply the unfinished text.
  assign(list, { mousedown: (/** @type {Event} */ event) => event.preventDefault() });
  return list;
}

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
 * Authors disagree on letters, so this has each name in full.
 * @param {ExpressionTexts} texts
 */
const understood = ({ print, notes }) =>
  html(
    "p",
    { class: "understood" },
    span("quiet", "Read as "),
    span("print", printed(print)),
    notes.map((note) => span("quiet note", " ", withItalics(note))),
  );

/**
 * @param {Role} role
 * @param {(text: string) => void} accept gets sound text, or none
 * @param {Attributes & { id: string }} attributes
 */
export function expressionBox(role, accept, attributes) {
  const input = textInput({ class: "expression", autocorrect: "off", enterkeyhint: "go", ...attributes });
  const problem = div("problem");
  /** The text of the state, and the last that was sent to be checked. */
  let [shown, submitted] = ["", ""];

  /** @param {unknown} error */
  function explain(error) {
    const mend = mended(error);
    const remedy = mend && button(mend.label, () => (input.focus(), submit(mend.text)));
    reading.stop();
    input.ariaInvalid = "true";
    afterPress(() => fill(problem, alertOf(error, remedy)));
  }

  /** @type {Task<{ text: string }, void>} */
  const reading = new Task(
    async (caller, { text }) => {
      const isName = role !== "condition" && NAMES.includes(text.replace(/^-/, ""));
      const texts = text && !isName ? await check(caller, workers.quick, text, role) : undefined;
      caller.signal.throwIfAborted();
      afterPress(() => fill(problem, texts && understood(texts)));
    },
    // The view reports a mistake in its link.
    { onError: () => fill(problem), isQuiet: true },
  );

  /** @param {string} text */
  function readBack(text) {
    input.ariaInvalid = null;
    reading.stop();
    reading.start({ text }).catch(() => {});
  }

  /** @type {Task<{ text: string }, void>} */
  const checking = new Task(
    async (caller, { text }) => {
      if (text.trim()) await check(caller, workers.quick, text, role);
      caller.signal.throwIfAborted();
      readBack((shown = text.trim()));
      accept(shown);
    },
    { onError: explain },
  );

  /** @param {string} text */
  function submit(text) {
    if (text !== input.value) input.value = text;
    submitted = text;
    beforeClick(checking.start({ text }));
  }

  /** @param {string} text */
  function reset(text) {
    input.value = submitted = text;
    checking.stop();
    readBack(text);
  }

  // Back and the examples go to another state, and what was half typed or refused is no part of it.
  addEventListener("popstate", () => reset(shown));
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
    element: span("asking", input, list),
    problem,
    submit,
    /** Shows the state's text if that has changed, unless the next is being typed. @param {string} [text] */
    show(text = "") {
      if (text === shown) return;
      shown = text;
      const isTyping = input === document.activeElement && input.value !== submitted;
      if (input.value.trim() !== text && !isTyping) reset(text);
      else if (!input.ariaInvalid) readBack(text);
    },
    clear: () => readBack((input.value = submitted = shown = "")),
  };
}
