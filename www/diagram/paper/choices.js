// The controls that say what a figure is to be.

import { MM, PAPERS, inMillimetres, roomOf, typedWidth } from "../../export/paper.js";
import { html } from "../../ui/dom.js";
import { checkbox, choice, field } from "../../ui/widgets.js";

/** @import { Choices, Source } from "./compose.js" */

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
