// The explorer's notation in LaTeX.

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
};

/**
 * For math mode. It needs the amssymb package for ℕ, and the explorer reads it back.
 * @param {string} label
 */
export const toLatex = (label) =>
  label
    .replace(/[⟨⟩{}→…ℕ∖]|[A-Za-z]+/g, (part) => SYMBOLS[part] ?? `\\mathrm{${part}}`)
    .replace(/\^(\d+)/g, "^{$1}");
