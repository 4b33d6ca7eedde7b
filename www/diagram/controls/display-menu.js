// The menu of how a diagram looks: its labels, its colours and which way it lies.

import { keyOf } from "../../state/invariants.js";
import { COLOURED_BY, colourOf } from "../../state/keys.js";
import { quantityChoice } from "../../ui/quantity-choice.js";
import { checkbox, menu } from "../../ui/widgets.js";
import { NOTATION_NAMES } from "../../ui/words.js";

/** @import { State } from "../../state/state.js" */
/** @import { App } from "../../ui/app.js" */
/** @import { Diagram } from "../screen/diagram.js" */

/** What stands for an invariant among the colours, where its own name may mean another. @param {string} name */
const colourFor = (name) =>
  [...COLOURED_BY].find(([, own]) => own === name && COLOURED_BY.has(name))?.[0] ?? name;

/**
 * @param {App} app
 * @param {Diagram} diagram
 * @param {HTMLElement[]} extras
 */
export function createDisplayMenu({ store }, diagram, extras) {
  const names = { ...NOTATION_NAMES, young: "Young diagram" };
  const labels = quantityChoice("Labels", (labels) => store.update({ labels }), names, keyOf);
  const colour = quantityChoice(
    "Colour",
    (colour) => store.update({ colour }),
    {
      branch: "kind of branch",
      none: "none",
    },
    colourFor,
  );
  const sideways = checkbox("Sideways", (sideways) => {
    // Someone who has zoomed in keeps their place.
    const { look } = store.state;
    store.update({
      sideways: sideways || "never",
      look: look?.across && diagram.picture?.overview ? { ...look, sideways } : undefined,
    });
  });
  const settings = [labels, colour, sideways].map(({ element }) => element);
  return {
    element: menu("Display", ...settings, ...extras),
    /** @param {State} state */
    show(state) {
      labels.show(state.labels);
      colour.show(colourFor(colourOf(state)));
    },
    /** The box tells how the picture lies, whoever chose that. */
    showTurn: () => (sideways.input.checked = diagram.picture?.camera.sideways ?? false),
  };
}
