// The docs write formulas as plain text, which reads well in an editor. This sets them as print does.

/** A letter that stands alone, and not in a path or beside an apostrophe. */
const LETTER = /(?<![A-Za-zÀ-ÖØ-ž’.]|\w\w\/|&#39;)[A-Za-z](?![A-Za-zÀ-ÖØ-ž’\d]|&#39;)/g;
/** An exponent that Unicode cannot raise. */
const POWER = /(?<=[a-z])\^(?:\(([^()]+)\)|(⌈[^⌉]+⌉|[a-zα-ω][₀-₉ₐ-ₜᵢ]*))/g;
/** Fonts have few of these characters. Raised digits alone stay, so that a copy of 2⁶ is not 26. */
const INDICES = /([₀-₎ₐ-ₜᵢ-ᵥⱼ]+)|[⁰¹²³⁴-⁾]*[ʰ-ʸˡ-ˣᵃ-ᵛᶜᶠⁱⁿ][⁰¹²³⁴-ⁿⁱʰ-ʸˡ-ˣᵃ-ᵛᶜᶠ]*/gu;

/**
 * Whether a lone letter is an article, an initial, a unit or part of a word such as “b-file”.
 * @param {string} before
 * @param {string} rest from the letter on
 */
const isProse = (before, rest) =>
  /^a(?!\s+(on|by|and|or|is)\b)\s+([\p{L}\d“&(]|$)/u.test(rest) ||
  (rest.startsWith("A ") && /(^ ?|[.:?!] |“)$/.test(before)) ||
  /^[A-Z]\. \p{Lu}\./u.test(rest) ||
  (/^[A-Z]\. \p{Lu}/u.test(rest) && /(, |\p{Lu}\. )$/u.test(before)) ||
  (rest.startsWith("s") && /\d ?$/.test(before)) ||
  /^(b-file|e\.g|i\.e)/.test(rest);

/** @param {string} text escaped for HTML, with no tags */
export const typeset = (text) =>
  text
    .replace(POWER, (_, bracketed, bare) => `<sup>${bracketed ?? bare}</sup>`)
    .replaceAll("_ℓ", "<sub>ℓ</sub>")
    .replace(LETTER, (letter, at) =>
      isProse(text.slice(0, at), text.slice(at)) ? letter : `<i>${letter}</i>`,
    )
    .replace(INDICES, (run, lowered) => {
      const tag = lowered ? "sub" : "sup";
      return `<${tag}>${run.normalize("NFKC").replace(/[a-z]/g, "<i>$&</i>")}</${tag}>`;
    })
    // A short set or sum stays on one line.
    .replace(/[{⟨][^{}⟨⟩<]{1,28}[}⟩]|\(<i>.<\/i>, <i>/g, (set) => set.replaceAll(" ", "\u00a0"))
    .replace(/ ([+−≥≤]) /g, "\u00a0$1\u00a0")
    .replace(/(?<=[\p{L}>])&#39;/gu, "’");
