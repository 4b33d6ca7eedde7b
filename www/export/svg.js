// SVG files: dark ink on white, with the text as outlines unless it is to be edited.
//
// Many programs ignore an embedded font. Each text stays in the file too, unseen, so that it can be searched.

import { rounded, textWidth } from "../ui/measure.js";
import { OUTLINES } from "../generated/outlines.js";
import { permalink } from "../state/store.js";
import { assign, svg } from "../ui/dom.js";
import { selectionInWords } from "../ui/words.js";

/** @import { State } from "../state/state.js" */

/** Renderers refuse a picture much larger than this; the file still holds every detail. */
const LARGEST_SIDE = 16_000;
const PIXELS_PER_MM = 96 / 25.4;
const XLINK = "http://www.w3.org/1999/xlink";

/** @param {string} character */
const glyphId = (character) => `g${character.codePointAt(0)}`;

/**
 * Inkscape 1.2 knows only `xlink:href`, which every other reader takes too. A plain `href` beside it would win in a
 * browser, and go stale when an editor renames the glyphs.
 * @param {string} character
 * @param {number} x
 */
function glyph(character, x) {
  const use = svg("use", { x });
  use.setAttributeNS(XLINK, "xlink:href", `#${glyphId(character)}`);
  return use;
}

/** @param {SVGTextElement} text */
function measuresOf(text) {
  const inherited = (/** @type {string} */ name) => text.closest(`[${name}]`)?.getAttribute(name);
  const size = parseFloat(inherited("font-size") ?? "13");
  const length = (/** @type {string} */ name) => {
    const value = text.getAttribute(name) ?? "0";
    return parseFloat(value) * (value.endsWith("em") ? size : 1);
  };
  return { inherited, size, x: length("x") + length("dx"), y: length("y") + length("dy") };
}

/** Plain numbers place a text alike in every editor. @param {SVGTextElement} text */
function withoutEms(text) {
  const { x, y } = measuresOf(text);
  assign(text, { x: rounded(x), y: rounded(y), dx: null, dy: null });
}

/**
 * @param {SVGTextElement} text
 * @param {Set<string>} used collects the characters
 */
function outline(text, used) {
  const { inherited, size, x, y } = measuresOf(text);
  const content = text.textContent ?? "";
  const width = textWidth(content, size);
  const start = x - width * ({ middle: 0.5, end: 1 }[inherited("text-anchor") ?? ""] ?? 0);
  let advance = 0;
  const glyphs = [...content].map((character) => {
    const place = advance;
    advance += textWidth(character, 1000);
    // An expression may have a sign that the page's font lacks, which is left to the reader's.
    if (!(character in OUTLINES))
      return svg("text", { x: place, "font-size": 1000, "text-anchor": "start" }, character);
    return Boolean(OUTLINES[character]) && used.add(character) && glyph(character, place);
  });
  const transform = `${text.getAttribute("transform") ?? ""} translate(${rounded(start)} ${rounded(y)}) scale(${size / 1000})`;
  const paint = { fill: text.getAttribute("fill"), "fill-opacity": text.getAttribute("fill-opacity") };
  text.before(svg("g", { transform: transform.trim(), ...paint }, glyphs));
  assign(text, {
    "fill-opacity": 0,
    textLength: width > 0 && rounded(width),
    lengthAdjust: "spacingAndGlyphs",
  });
}

/**
 * Turns a picture into the text of a file. The picture is used up.
 * @param {SVGSVGElement} picture
 * @param {State} state
 * @param {{ keepsText?: boolean, millimetres?: number }} [options] `millimetres` is the size of its unit, if that is no pixel
 */
export function standalone(picture, state, { keepsText = false, millimetres } = {}) {
  /** @type {Set<string>} */
  const used = new Set();
  for (const text of picture.querySelectorAll("text")) keepsText ? withoutEms(text) : outline(text, used);
  // The page's own links would lead nowhere from a file.
  for (const link of picture.querySelectorAll("a")) link.replaceWith(...link.childNodes);
  const [x, y, width, height] = (picture.getAttribute("viewBox") ?? "").split(" ").map(Number);
  const scale = Math.min(
    1,
    LARGEST_SIDE / (Math.max(width, height) * (millimetres ? millimetres * PIXELS_PER_MM : 1)),
  );
  const side = (/** @type {number} */ length) =>
    millimetres ? `${rounded(length * scale * millimetres)}mm` : Math.ceil(length * scale);
  assign(picture, {
    width: side(width),
    height: side(height),
    color: "#1c1c1c",
    "font-family": "'STIX Two Text', 'STIX Two Math', 'Times New Roman', serif",
    class: null,
    role: null,
  });
  // Declared here, or every glyph would repeat it.
  picture.setAttributeNS("http://www.w3.org/2000/xmlns/", "xmlns:xlink", XLINK);
  const glyphs = [...used].map((one) => svg("path", { id: glyphId(one), d: OUTLINES[one] }));
  picture.prepend(
    svg("title", {}, picture.getAttribute("aria-label") ?? selectionInWords(state.selection)),
    svg("desc", {}, permalink(state)),
    svg("defs", {}, glyphs),
    svg("rect", { x, y, width, height, fill: "#fff" }),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(picture)}\n`;
}
