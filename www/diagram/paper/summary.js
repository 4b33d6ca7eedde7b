// How a figure has turned out, and which of the choices it does not follow.

import { MM, inMillimetres } from "../../export/paper.js";
import { counted, grouped } from "../../ui/words.js";
import { isStep } from "./part.js";
import { boundsOf } from "./figure.js";

/** @import { Choices, Source } from "./compose.js" */
/** @import { Figure } from "./figure.js" */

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
export function inWords(
  figure,
  { style, hasHighlight, ...asked },
  { state, selected, projection: { scene } },
) {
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
