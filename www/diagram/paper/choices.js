// The controls that say what a figure is to be, and the words for which of them it does not follow.

import { MM, PAPERS, inMillimetres, roomOf, typedWidth } from "../../export/paper.js";
import { html } from "../../ui/dom.js";
import { checkbox, choice, field } from "../../ui/widgets.js";
import { counted, grouped } from "../../ui/words.js";
import { isStep } from "../layout/scene.js";
import { boundsOf } from "./figure.js";

/** @import { Choices, Source } from "./compose.js" */
/** @import { Figure } from "./figure.js" */

const NAMES = {
  any: "whatever fits",
  full: "in full",
  short: "shortened",
  numbers: "numbers with a key",
  some: "where there is room",
  none: "none",
};

/** @param {(isNewPart: boolean) => void} onChange */
export function createChoices(onChange) {
  const changed = () => onChange(false);
  let typed = 100 * MM;
  const papers = Object.entries(PAPERS).map(([key, { name, room }]) => [
    key,
    `${name}, ${inMillimetres(room.width)}`,
  ]);
  const width = choice(
    "Width",
    { ...Object.fromEntries(papers), typed: "a number…", any: "as it needs" },
    () => {
      number.element.hidden = width.input.value !== "typed";
      changed();
    },
  );
  const accept = (/** @type {number} */ length) => {
    typed = length;
    changed();
  };
  const number = field("Exact width", typedWidth, accept, {
    inputmode: null,
    size: 8,
    value: typedWidth.write(typed),
  });
  const part = choice("Part", { whole: "the whole picture", sight: "the part in sight", below: "" }, () =>
    onChange(true),
  );
  const names = choice("Names", NAMES, changed);
  const direction = choice(
    "Direction",
    { any: "whatever fits", upright: "upright", sideways: "sideways" },
    changed,
  );
  const [highlight, legend, axis, numbers, plain] = [
    "Highlight",
    "Legend",
    "Genus axis",
    "Numbers on edges",
    "Black and white",
  ].map((label) => checkbox(label, changed));
  [width.input.value, number.element.hidden] = ["text", true];
  for (const { input } of [legend, axis, numbers]) input.checked = true;
  const controls = [width, number, part, names, direction, highlight, legend, axis, numbers, plain];

  return {
    element: html(
      "div",
      { class: "choices" },
      controls.map(({ element }) => element),
    ),
    /** Offers only what this diagram has. @param {Source} source */
    suit({ selected, projection: { scene } }) {
      const below = part.input.options[2];
      below.text = scene.kind.hasSubtrees ? "the selected subtree" : "what the selected node contains";
      below.disabled = highlight.input.disabled = !selected;
      if (!selected && below.selected) part.input.value = "whole";
      numbers.element.hidden = !scene.namesEdges;
    },
    /** @param {number} length */
    setWidth(length) {
      const [paper] = Object.entries(PAPERS).find(([, { room }]) => room.width === length) ?? [];
      width.input.value = paper ?? (length === Infinity ? "any" : "typed");
      number.element.hidden = width.input.value !== "typed";
      if (!number.element.hidden) number.show(typedWidth.write((typed = length)));
      width.input.focus();
    },
    /** @returns {Choices} */
    read() {
      const paper = /** @type {keyof typeof PAPERS | "typed" | "any"} */ (width.input.value);
      return {
        room:
          paper === "typed" || paper === "any"
            ? roomOf(paper === "any" ? Infinity : typed)
            : PAPERS[paper].room,
        part: /** @type {Choices["part"]} */ (part.input.value),
        names: /** @type {Choices["names"]} */ (names.input.value),
        sideways: direction.input.value === "any" ? undefined : direction.input.value === "sideways",
        hasHighlight: highlight.input.checked,
        style: {
          isPlain: plain.input.checked,
          hasLegend: legend.input.checked,
          hasAxis: axis.input.checked,
          hasEdgeNumbers: numbers.input.checked,
        },
      };
    },
  };
}

const NAMED = {
  full: "",
  short: ", with long names shortened to Arf generators",
  numbers: ", with the nodes numbered",
  some: ", with names only where there is room",
  none: ", with no names",
};

/** Why some edges have no number. @param {Figure} figure */
function aboutNumbers({ edges: all, names }) {
  const edges = all.filter(({ source }) => source);
  const steps = edges.filter(({ source }) => isStep(source)).length;
  const numbered = edges.filter(({ label }) => label).length;
  if (numbered === edges.length) return "";
  if (names === "numbers")
    return "The edges have no numbers, which would be confused with those of the nodes.";
  if (names === "none") return "The edges have no numbers, as the nodes have no names.";
  if (numbered === steps) return "An edge that skips a layer has no number.";
  return numbered === 0
    ? "The edges have no room for their numbers."
    : `There is room for the numbers of ${grouped(numbered)} of the ${counted(edges.length, "edge")}.`;
}

/**
 * @param {Figure} figure
 * @param {Choices} asked
 * @param {Pick<Source, "state" | "selected" | "projection">} source
 */
export function inWords(figure, asked, { state, selected, projection: { scene } }) {
  const { style, hasHighlight } = asked;
  const { width, height } = boundsOf(figure);
  const { nodes, notes } = figure;
  const names = figure.names === "short" && !figure.isShort ? "full" : figure.names;
  // Only a map has a window, and it is always of the whole diagram.
  const lacksCone = asked.part === "below" && !scene.kind.hasSubtrees && figure.clip;
  return [
    `${Math.round(width / MM)} × ${inMillimetres(height)} in ${figure.size} pt type${figure.sideways ? ", sideways" : ""}${NAMED[names]}.`,
    lacksCone && "What the selected node contains cannot be drawn alone, so this is the whole picture.",
    asked.names === "short" && names === "full" && "No name is shorter in Arf generators.",
    asked.names === "some" && names === "none" && "This part can name all of its nodes or none.",
    state.labels === "young" &&
      ["short", "numbers"].includes(figure.names) &&
      "Generators take the place of Young diagrams.",
    hasHighlight &&
      selected &&
      !nodes.some(({ role }) => role === "selected") &&
      "The node to highlight is not in this figure.",
    style.hasEdgeNumbers && scene.namesEdges && aboutNumbers(figure),
    style.hasAxis && !figure.axis?.marks.length && "The genus axis has no room for a number.",
    style.hasLegend &&
      notes.legend.length === 0 &&
      (notes.isLeftOut ? "The legend has no room." : "Nothing needs a legend."),
  ]
    .filter(Boolean)
    .join(" ");
}
