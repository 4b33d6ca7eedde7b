// The module writes as people type: 4..7 and 2^6. This turns that into print, which the module reads back too.

import { html, span } from "./dom.js";

/** @import { Run } from "../generated/core/arf_explorer.js" */
/** @import { Child } from "./dom.js" */

/** @param {string | number} number */
export const raised = (number) => String(number).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);

/** @param {number} power */
export const powerOfTen = (power) => `10${power < 0 ? "⁻" : ""}${raised(Math.abs(power))}`;

/**
 * After another number, a run shows its first two: 8, 10, …, 15 would seem to go on in steps of 2.
 * @type {(whole: string, before: string | undefined, first: string, last: string) => string}
 */
function run(_, before = "", first, last) {
  const [from, length] = [Number(first), Number(last) - Number(first) + 1];
  const lead = before ? [from, from + 1] : [from];
  const items =
    length > lead.length + 3 ? [...lead, "…", last] : Array.from({ length }, (_, at) => from + at);
  return before + items.join(", ");
}

/** @param {string} text a list or a semigroup, as the module wrote it */
export const inPrint = (text) =>
  text.replace(/(, )?\b(\d+)\.\.(\d+)/g, run).replace(/\^(\d+)/g, (_, times) => raised(times));

/**
 * The module names a semigroup by its gaps as ℕ ∖ {1, 2, 4}. Under the heading “Gaps” they stand for themselves, with a
 * name, since a bare list would be read back as generators.
 * @param {string} text
 */
export const asGaps = (text) => (text === "ℕ" ? "none" : text.replace("ℕ ∖", "G(S) ="));

/**
 * What is in quotation marks is the user's, and stays as it was typed.
 * @param {string} sentence
 * @param {RegExp} [parts] what to put in print
 */
export const sentenceInPrint = (sentence, parts = /[^]+/) =>
  sentence
    .split(/(“[^]*”)/)
    .map((part, index) => (index % 2 ? part : part.replace(parts, inPrint)))
    .join("");

/** A letter that stands alone, unless it is the article or a possessive. */
const VARIABLE = /(?<![\p{L}’])((?![aA] (?!on\b)[\p{L}\d])[A-Za-z])(?![\p{L}’])/u;

/**
 * @param {string} text
 * @returns {Child[]}
 */
export const withItalics = (text) =>
  text.split(VARIABLE).map((part, index) => (index % 2 ? html("i", {}, part) : part || undefined));

/**
 * An expression as the module printed it, with its indices and exponents.
 * @param {Run[]} runs
 * @returns {Child[]}
 */
export const printed = (runs) =>
  runs.flatMap(({ text, level }) =>
    level ? html(level > 0 ? "sup" : "sub", {}, withItalics(text)) : withItalics(text),
  );

/** Its groups are the numerator, with any brackets, and the denominator. */
export const FRACTION = /(\([^()]+\)|\w+)\/(\d+)/g;

/**
 * A formula with italic variables and stacked fractions. Copied or read aloud, it is still the text.
 * @param {string} text
 * @returns {Child[]}
 */
export function formula(text) {
  return text.split(FRACTION).flatMap((part, index, parts) => {
    if (index % 3 !== 1) return index % 3 ? [] : withItalics(part);
    const top = part.startsWith("(")
      ? [span("implied", "("), ...withItalics(part.slice(1, -1)), span("implied", ")")]
      : withItalics(part);
    return span("fraction", html("span", {}, top, span("implied", "/")), html("span", {}, parts[index + 1]));
  });
}

/**
 * Formulas joined by commas, with a line breaking only between two.
 * @param {string[]} items
 * @returns {Child[]}
 */
export const formulaList = (items, start = "", end = "") =>
  formula(start + items.map((item) => item.replaceAll(" ", "\u00a0")).join(", ") + end);

/**
 * A polynomial or a list of them, as the module wrote it. A line breaks only before a sign or after a comma.
 * @param {string} text
 */
export const polynomial = (text) =>
  formula(
    inPrint(text)
      .replace(/\((\d+\/\d+)\)/g, "$1\u2060")
      .replace(/([+−]) /g, "$1\u00a0"),
  );
