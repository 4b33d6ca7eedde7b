// The explorer's print in LaTeX.

import { FRACTION, raised } from "../ui/typeset.js";

/** @type {Record<string, string>} */
const SYMBOLS = {
  "⟨": "\\langle ",
  "⟩": "\\rangle",
  "{": "\\{",
  "}": "\\}",
  "→": "\\to",
  "…": "\\ldots",
  ℕ: "\\mathbb{N}",
  "∖": "\\setminus",
  "−": "-",
  "≤": "\\le",
  "≥": "\\ge",
  δ: "\\delta",
};
const RAISED = raised("0123456789");
export const POWER = new RegExp(`[${RAISED}]+`, "g");

/** @param {string} power */
const lowered = (power) => [...power].map((digit) => RAISED.indexOf(digit)).join("");

/**
 * For math mode. It needs the amssymb package for ℕ, and the explorer reads a semigroup back.
 * @param {string} text
 */
export const toLatex = (text) =>
  text
    .replace(/(?<=\d),(?=\d{3})/g, "\0")
    .replace(/[⟨⟩{}→…ℕ∖−≤≥]|[A-Za-z]{2,}/g, (part) => SYMBOLS[part] ?? `\\textnormal{${part}}`)
    .replace(/≡ (\d+) \(\\textnormal\{mod\} (\d+)\)/, "\\equiv $1 \\pmod{$2}")
    .replace(POWER, (power) => `^{${lowered(power)}}`)
    .replace(FRACTION, (_, top, bottom) => `\\frac{${top.replace(/^\((.*)\)$/, "$1")}}{${bottom}}`)
    .replaceAll("\0", "{,}");

/** @type {Record<string, string>} */
const IN_TEXT = {
  "–": "--",
  "’": "'",
  "…": "\\dots{}",
  "\\": "\\textbackslash{}",
  "^": "\\^{}",
  "~": "\\~{}",
  ˆ: "\\^{}",
  // The first of two, which would join as a dash.
  "-": "-{}",
  "‐": "-",
  "‑": "-",
  "—": "--",
  "∕": "/",
};
/** The further signs that an expression may have, each after its command. */
const SIGNS = Object.entries({
  "<": "<",
  ">": ">",
  "|": "|∣",
  "\\ne": "≠",
  "\\le": "≦⩽",
  "\\ge": "≧⩾",
  "\\equiv": "≡",
  "\\not\\equiv": "≢",
  "\\times": "×",
  "\\cdot": "·⋅",
  "\\ast": "∗",
  "\\div": "÷",
  "\\in": "∈",
  "\\notin": "∉",
  "\\cap": "∩",
  "\\subseteq": "⊆",
  "\\neg": "¬",
  "\\wedge": "∧",
  "\\vee": "∨",
  "\\Rightarrow": "⇒⟹",
  "\\Leftrightarrow": "↔⇔⟺",
  "\\lceil": "⌈",
  "\\rceil": "⌉",
  "\\lfloor": "⌊",
  "\\rfloor": "⌋",
});

/**
 * For text mode. A character that TeX has no sign for prints as a question mark, so that it is missed.
 * @param {string} words
 */
export const toLatexText = (words) =>
  words.replace(new RegExp(String.raw`⁻?${POWER.source}|[^\w .,;:!?'()[\]/+=*-]|_|-(?=-)`, "gu"), (sign) => {
    if (RAISED.includes(sign.slice(-1)))
      return `$^{${sign[0] === "⁻" ? `-${lowered(sign.slice(1))}` : lowered(sign)}}$`;
    if (/\s/.test(sign)) return " ";
    if ("#$%&_{}".includes(sign)) return `\\${sign}`;
    const command = SYMBOLS[sign] ?? SIGNS.find(([, spellings]) => spellings.includes(sign))?.[0];
    return IN_TEXT[sign] ?? (command ? `$${command.trim()}$` : "?");
  });

/** TeX sets an exponent at seven tenths of the size, and no type is to be under 7 pt. */
export const SIZE_FOR_POWERS = 10;
const MOST_REPEATS = 16;
const REPEATED = new RegExp(`(\\d+)(${POWER.source})`, "g");

/**
 * Where an exponent would be too small, its entry is repeated instead. Gives nothing if that would be very long.
 * @type {(text: string, size: number) => string | undefined}
 */
export function spelledFor(text, size) {
  if (size >= SIZE_FOR_POWERS) return text;
  if (text.match(POWER)?.some((power) => Number(lowered(power)) > MOST_REPEATS)) return undefined;
  return text.replace(REPEATED, (_, entry, power) =>
    Array(Number(lowered(power)))
      .fill(entry)
      .join(", "),
  );
}

/** @type {(name: string, tone: string) => string} */
export const definedColour = (name, tone) => `\\definecolor{${name}}{HTML}{${tone.slice(1).toUpperCase()}}`;

/** For text mode, with x, y and t as variables. @param {string} words */
export const toLatexLabel = (words) => toLatexText(words).replace(/(?<![\w\\])[txy]\b/g, "$$$&$$");

/** @param {string} text part of a printed expression */
const printToMath = (text) =>
  toLatexText(text.replace(/(?<=\d) · (?=[a-z]\b)/g, ""))
    .replace(/\$([^$]*)\$/g, "$1 ")
    .replaceAll("\\dots{}", "\\ldots ")
    .replace(/ +/g, " ")
    .replace(/ \($/, "\\ (");

/**
 * For text mode: an expression as the module printed it, with g and c for the genus and the conductor. Only its words
 * stay outside of math.
 * @param {import("../generated/core/arf_explorer.js").Run[]} runs
 */
export function printToLatex(runs) {
  const parts = runs.flatMap(({ text, level }) => {
    const short = text.replace(/\b(g)enus\b(?!\(| of)|\b(c)onductor\b(?!\(| of)/g, "$1$2");
    const pieces = short.split(/(,? ?(?:\p{L}[\p{L}–-]*\p{L} ?)+)/u).map((piece, at) => {
      if (at % 2 === 0) return printToMath(piece);
      return level === 0 ? `$${toLatexText(piece)}$` : `\\text{${toLatexText(piece)}}`;
    });
    return level === 0 ? pieces : `${level > 0 ? "^" : "_"}{${pieces.join("")}}`;
  });
  return `$${parts.join("")}$`.replaceAll("$$", "");
}

/** @param {string[]} lines */
export const indented = (lines) => lines.map((line) => line && `  ${line}`);

/** The signs of TikZ's syntax that some language of babel makes active. */
const SYNTAX = "!-:;=";

/**
 * Encloses a picture so that it compiles in any language. A beamer frame or a macro has already read its argument
 * with those signs active, and then TeX reads it again, a word to a line so that none outgrows its buffer.
 * @param {string[]} lines
 */
export const inAnyLanguage = (lines) =>
  [
    `% The next two lines and the last keep babel from taking ${[...SYNTAX].join(" ")} as shorthands.`,
    `{${[...SYNTAX].map((sign) => `\\catcode${sign.charCodeAt(0)} 12 `).join("")}\\def\\x{${SYNTAX}}%`,
    `\\edef\\y{\\detokenize{${SYNTAX}}}\\ifx\\x\\y\\else\\newlinechar32 \\expandafter\\scantokens\\fi{\\newlinechar10`,
    ...lines,
    "\\relax}}%",
    "",
  ].join("\n");
