// The named styles of a figure in TikZ. None takes an argument, as a # would break a beamer frame.

import { definedColour } from "../../export/latex.js";
import { groupBy } from "../../ui/groups.js";
import { INK, LINE, TINT, TONES } from "../../ui/palette.js";
import { PATCH_OPACITY } from "../screen/marks.js";
import { BUNDLE_TINT, DASHES, HIGHLIGHTS, STROKES, genusOf, strokeOf } from "./figure.js";
import { BOX_HEIGHT, LEADING, PADDING, PATCH_PADDING, SAMPLE, noteSize, roundingOf } from "./sizes.js";

/** @import { Appearance, Figure, FigureEdge, FigureNode } from "./figure.js" */

const NAMED = new Map(
  Object.entries({ ...TONES, ...HIGHLIGHTS, line: LINE }).map(([name, tone]) => [tone, name]),
);

/** @param {number} length */
export const pt = (length) => `${Number(length.toFixed(length < 10 ? 2 : 1))}pt`;

/** A list of options, without those that are left out. @param {unknown[]} options */
export const listed = (...options) => options.filter(Boolean).join(", ");

/** @param {number[]} dashes */
const dashed = ([on, off]) => `dash pattern=on ${pt(on)} off ${pt(off)}`;

/** In ems. Every note gets this height and depth, so that those in a line share a baseline. */
const NOTE = { height: 0.72, depth: 0.22 };

/** TikZ's `double` paints white over a thick line, and viewers lose a side of that at screen sizes. */
const INNER_LINE = `path picture={\\draw[solid, line width=${pt(STROKES.box)}] ${[
  [STROKES.leaf, "south west"],
  [-STROKES.leaf, "north east"],
]
  .map(([inset, corner]) => `([shift={(${inset}pt,${inset}pt)}]path picture bounding box.${corner})`)
  .join(" rectangle ")};}`;

/** Only the size is set, so the document's own font is taken. @param {number} size */
const font = (size) => `font=\\fontsize{${size}}{${LEADING * size}}\\selectfont`;

/** Collects the styles and colours that a figure uses, so that it declares no others. */
export class Styles {
  #figure;
  /** @type {Map<string, string>} */
  #declared = new Map();
  /** @type {Map<string, string>} */
  #colours = new Map();

  /** @param {Figure} figure */
  constructor(figure) {
    this.#figure = figure;
  }

  /** @param {string} tone */
  colour(tone) {
    if (tone === INK) return "black";
    if (!this.#colours.has(tone)) this.#colours.set(tone, `arf-${NAMED.get(tone) ?? this.#colours.size + 1}`);
    return /** @type {string} */ (this.#colours.get(tone));
  }

  /** @type {(name: string, ...options: (string | false | undefined)[]) => string} */
  #style(name, ...options) {
    if (!this.#declared.has(name)) this.#declared.set(name, listed(...options));
    return name;
  }

  #semigroup() {
    const { size, isBoxed, nodes } = this.#figure;
    const side = pt(BOX_HEIGHT * size);
    const box = [`inner xsep=${pt(PADDING * size)}`, "inner ysep=0pt", `minimum size=${side}`, font(size)];
    const dot = ["inner sep=0pt", `minimum size=${pt(usualDot(nodes))}`];
    return this.#style("semigroup", `line width=${pt(STROKES.box)}`, ...(isBoxed ? box : dot));
  }

  /** @param {string} tone */
  #paint(tone) {
    const [colour, { isBoxed, isPlain }] = [this.colour(tone), this.#figure];
    return isBoxed
      ? `draw=${colour}, fill=${isPlain ? "white" : `${colour}!${Math.round(100 * TINT)}`}`
      : `color=${colour}, fill`;
  }

  /** The styles of a node, the more special last. @param {Appearance & { isBundle?: boolean }} node */
  ofNode({ branch, tone, member, role, isBundle }) {
    if (isBundle) return this.#style("bundle", this.#semigroup(), `fill=black!${100 * BUNDLE_TINT}`);
    const { isBoxed, isPlain, classes } = this.#figure;
    const rounding = `rounded corners=${pt(roundingOf(this.#figure))}`;
    const shapes = isBoxed
      ? { infinite: rounding, finite: "sharp corners", leaf: INNER_LINE }
      : { infinite: "circle", finite: "rectangle", leaf: "rotate=45, scale=0.75" };
    const own = isPlain
      ? INK
      : (classes.find((entry) => entry.shape === branch && !entry.isColour && entry.member)?.tone ?? tone);
    const meaning =
      tone === own ? undefined : classes.find((entry) => entry.isColour && entry.tone === tone)?.text;
    const words = meaning
      ?.replace(/^[\d−]/, "value $&")
      .replace(/[–−]/g, "-")
      .replace(/[^\w -]/g, "");
    const strong = `line width=${pt(STROKES.strong)}`;
    const marked = isPlain
      ? `black!${Math.round(100 * TINT)}`
      : role === "selected" && this.colour(HIGHLIGHTS.selected);
    return listed(
      this.#style(branch, this.#semigroup(), shapes[branch], this.#paint(own)),
      words && this.#style(words, this.#paint(tone)),
      !member && this.#style("outside", isBoxed ? dashed(DASHES.outside) : "draw", "fill=white"),
      role === "selected"
        ? this.#style(role, "draw=black", strong, `fill=${marked}`)
        : role && this.#style(role, !isBoxed && "draw", strong),
    );
  }

  /** What makes the boxes of a layer equally thick, where text alone does not. @param {FigureNode} node */
  ofLayer(node) {
    const { width, height } = node;
    const { isBoxed, sideways, hasYoung } = this.#figure;
    const thickness = sideways ? `minimum width=${pt(width)}` : hasYoung && `minimum height=${pt(height)}`;
    return isBoxed && thickness && this.#style(`layer ${genusOf(node)}`, thickness);
  }

  /** @param {FigureEdge["style"]} style */
  ofEdge(style) {
    const { tone, width, dashes } = strokeOf(this.#figure, style);
    return this.#style(
      style,
      `draw=${this.colour(tone)}`,
      `line width=${pt(width)}`,
      dashes && dashed(dashes),
    );
  }

  /**
   * @param {"note" | "genus" | "number" | "beside" | "leader" | "sample" | "key" | "young"} name
   * @returns {string}
   */
  of(name) {
    const { size, isBoxed } = this.#figure;
    const small = noteSize(size);
    const patch = `fill=white, fill opacity=${PATCH_OPACITY}, text opacity=1`;
    const sample = `minimum width=${pt(SAMPLE.width * small)}, minimum height=${pt(SAMPLE.height * small)}`;
    const options = {
      note: () => [
        "inner sep=0pt",
        `text height=${pt(NOTE.height * small)}`,
        `text depth=${pt(NOTE.depth * small)}`,
        font(small),
      ],
      genus: () => [this.of("note"), "text=black!65"],
      number: () => [`inner sep=${pt(PATCH_PADDING)}`, patch, "text=black!65", font(small)],
      beside: () => ["inner sep=0pt", patch, font(size)],
      leader: () => [`line width=${pt(STROKES.box)}`],
      sample: () => [isBoxed ? sample : `minimum size=${pt(SAMPLE.dot * small)}`],
      key: () => ["inner sep=0pt", "anchor=north west", font(size)],
      young: () => ["sharp corners", "solid", "black", `line width=${pt(STROKES.young)}`],
    };
    return this.#style(name, ...options[name]());
  }

  /** One a line, for an options list. */
  get declarations() {
    const isLayer = (/** @type {string[]} */ [name]) => Number(name.startsWith("layer "));
    return [...this.#declared]
      .sort((one, other) => isLayer(one) - isLayer(other))
      .map(([name, options]) => `${name}/.style={${options}}`);
  }

  get colours() {
    return [...this.#colours].map(([tone, name]) => definedColour(name, tone));
  }
}

/** The diameter that most dots have. @param {Figure["nodes"]} nodes */
export function usualDot(nodes) {
  const groups = [...groupBy(nodes, ({ width }) => width.toFixed(1))];
  return Number(groups.sort((one, other) => other[1].length - one[1].length)[0]?.[0] ?? 0);
}
