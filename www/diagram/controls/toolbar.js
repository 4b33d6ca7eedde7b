// The settings and exports that both diagrams have.

import { loadPart } from "../../engine/module.js";
import { colourOf } from "../layout/colouring.js";
import { keyOf } from "../../state/invariants.js";
import { html } from "../../ui/dom.js";
import { button, checkbox, choice } from "../../ui/widgets.js";
import { NOTATION_NAMES, invariantOptions } from "../../ui/words.js";

/** @import { Diagram } from "../screen/diagram.js" */
/** @import { State } from "../../state/state.js" */
/** @import { App } from "../../ui/app.js" */

/**
 * @param {App} app
 * @param {Diagram} diagram
 * @param {() => import("../paper/compose.js").Source | undefined} getSource
 * @param {HTMLElement[]} extras
 */
export function createToolbar(app, diagram, getSource, extras) {
  const { store } = app;
  const labels = choice(
    "Labels",
    { ...NOTATION_NAMES, young: "Young diagram", ...invariantOptions(keyOf) },
    (labels) => store.update({ labels }),
  );
  const colour = choice(
    "Colour",
    { branch: "kind of branch", none: "none", ...invariantOptions() },
    (colour) => store.update({ colour }),
  );
  const sideways = checkbox("Sideways", (sideways) => {
    // Someone who has zoomed in keeps their place.
    const { look } = store.state;
    store.update({
      sideways: sideways || "never",
      look: look?.across && diagram.picture?.overview ? { ...look, sideways } : undefined,
    });
  });
  /** @type {ReturnType<typeof import("../paper/dialog.js").createFigureDialog> | undefined} */
  let figures;
  const openFigures = async () => {
    const { createFigureDialog } = await loadPart(() => import("../paper/dialog.js"));
    const source = getSource();
    if (source) (figures ??= createFigureDialog(app)).open(source);
  };
  const exports = button("Export", () => app.attempt(openFigures), {
    class: "last",
    "aria-haspopup": "dialog",
  });
  return {
    element: html(
      "div",
      { class: "toolbar" },
      labels.element,
      colour.element,
      sideways.element,
      extras,
      exports,
    ),
    /** @param {State} state */
    show(state) {
      labels.input.value = state.labels;
      colour.input.value = colourOf(state);
    },
    /** The box tells how the picture lies, whoever chose that. */
    showTurn: () => (sideways.input.checked = diagram.picture?.camera.sideways ?? false),
  };
}
