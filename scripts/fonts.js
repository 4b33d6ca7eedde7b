// Cuts STIX Two down to what the page uses, and extracts the widths and outlines of its glyphs. Layout reads the
// widths, so it is the same in every browser. Exports draw the outlines, so they need no font.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { create } from "fontkit";
// @ts-expect-error: the package has no type declarations.
import subsetFont from "subset-font";
import { root } from "./shell.js";

/**
 * @param {number} first
 * @param {number} last
 */
const range = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));

const TEXT = `${range(0x20, 0x7e)}\u00a0·×áéí–—‘’“”…‹›`;
const SYMBOLS = "⟨⟩→ℕ∖−≤≥≠∈≡⊂∩⋯şδℚ⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
/** MathML turns the variables c and g into these letters. */
const FORMULAS = `𝑐𝑔0123456789()+−≡`;
/** What the manual and an expression in print need besides. The first screen does not load these. */
const MANUAL = `${range(0x3b1, 0x3c9)}ΓΔΣℓℤİüö±√∞∅∏∑∪∧∨∉≢⊆⊃⊇↦←⇄⌈⌉⌊⌋⟦⟧′`;

/**
 * @param {string} family
 * @param {string} style
 */
const source = (family, style) =>
  readFileSync(join(root, "node_modules/@fontsource", family, "files", `${family}-latin-${style}.woff2`));

/**
 * Each character's advance and outline, in thousandths of an em with y downward.
 * @param {Buffer} file
 * @param {string} characters
 */
function glyphs(file, characters) {
  const font = /** @type {import("fontkit").Font} */ (create(file));
  const scale = 1000 / font.unitsPerEm;
  return [...characters].map((character) => {
    const glyph = font.glyphForCodePoint(character.codePointAt(0) ?? 0);
    if (glyph.id === 0) throw new Error(`${font.fullName} has no ${character}`);
    return {
      character,
      advance: Math.round(glyph.advanceWidth * scale),
      path: glyph.path.scale(scale, -scale).toSVG(),
    };
  });
}

/** @param {string} folder */
export async function writeFonts(folder) {
  const faces = {
    regular: { file: source("stix-two-text", "400-normal"), characters: TEXT },
    italic: { file: source("stix-two-text", "400-italic"), characters: TEXT },
    bold: { file: source("stix-two-text", "600-normal"), characters: TEXT },
    symbols: { file: source("stix-two-math", "400-normal"), characters: SYMBOLS },
    formulas: { file: source("stix-two-math", "400-normal"), characters: FORMULAS },
    manual: { file: source("stix-two-math", "400-normal"), characters: MANUAL },
  };
  for (const [name, { file, characters }] of Object.entries(faces)) {
    writeFileSync(
      join(folder, `${name}.woff2`),
      await subsetFont(file, characters, { targetFormat: "woff2", noLayoutClosure: true, noHinting: true }),
    );
  }
  const upright = [...glyphs(faces.regular.file, TEXT), ...glyphs(faces.symbols.file, SYMBOLS)];
  /**
   * @param {string} name
   * @param {string} type
   * @param {unknown} value
   */
  const write = (name, type, value) =>
    writeFileSync(
      join(folder, `${name.toLowerCase()}.js`),
      `/** @type {Record<string, ${type} | undefined>} */\nexport const ${name} = ${JSON.stringify(value)};\n`,
    );
  write("ADVANCES", "number", Object.fromEntries(upright.map((glyph) => [glyph.character, glyph.advance])));
  write("OUTLINES", "string", Object.fromEntries(upright.map((glyph) => [glyph.character, glyph.path])));
}
