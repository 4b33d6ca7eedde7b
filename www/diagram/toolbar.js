// The settings and exports that both diagrams have.

import { loadPart } from "../engine/module.js";
import { html } from "../ui/dom.js";
import { button, checkbox, choice, menu } from "../ui/widgets.js";
import { NOTATION_NAMES } from "../ui/words.js";

/** @import { Label } from "../generated/core/arf_explorer.js" */
/** @import { App } from "../ui/app.js" */
/** @import { State } from "../state/state.js" */
/** @import { Scene } from "./scene.js" */

const COLOUR_NAMES = {
  branch: "kind of branch",
  multiplicity: "multiplicity",
  conductor: "conductor",
  saturated: "saturated",
  irreducible: "Arf-irreducible",
  none: "none",
};

const FORMAT_NAMES = {
  svg: "SVG",
  png: "PNG",
  tikz: "TikZ snippet",
  tex: "TikZ document",
  dot: "Graphviz DOT",
};

/**
 * @param {State} state
 * @returns {Label}
 */
export const labelRequest = ({ labels, colour }) => ({
  notation: labels === "young" ? "generators" : labels,
  young: labels === "young",
  irreducible: colour === "irreducible",
});

/**
 * The controls that act on the selected node. They are disabled until there is one.
 * @param {HTMLElement[]} controls
 */
export const nodeActions = (...controls) =>
  html(
    "fieldset",
    { "aria-label": "The selected node", disabled: true },
    html("span", { class: "quiet" }, "Selected node:"),
    controls,
  );

/**
 * @param {App} app
 * @param {() => { scene: Scene, state: State } | undefined} getShown
 * @param {HTMLElement[]} extras
 */
export function createToolbar({ store, attempt }, getShown, ...extras) {
  const labels = choice("Labels", { ...NOTATION_NAMES, young: "Young diagram" }, (labels) =>
    store.update({ labels }),
  );
  const colour = choice("Colour", COLOUR_NAMES, (colour) => store.update({ colour }));
  const sideways = checkbox("Sideways", (sideways) => store.update({ sideways }));
  const dots = checkbox("Dots in place of labels", () => {});
  const plain = checkbox("Black and white", () => {});
  const formats = Object.entries(FORMAT_NAMES).map(([format, name]) =>
    button(name, () =>
      attempt(async () => {
        const shown = getShown();
        if (!shown) return;
        const { exportDiagram } = await loadPart(() => import("../export/diagram.js"));
        const options = { asDots: dots.input.checked, isPlain: plain.input.checked };
        await exportDiagram(
          /** @type {keyof typeof FORMAT_NAMES} */ (format),
          shown.scene,
          { ...shown.state, s: store.state.s },
          options,
        );
      }),
    ),
  );
  const exports = menu("Export", ...formats, plain.element, dots.element);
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
      colour.input.value = state.colour;
      sideways.input.checked = state.sideways;
    },
  };
}
