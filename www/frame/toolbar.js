// The settings and exports that both diagrams have.

import { withAdvice } from "../engine/lane.js";
import { loadPart } from "../engine/module.js";
import { colourOf } from "../layout/colouring.js";
import { keyOf } from "../state/invariants.js";
import { html } from "../ui/dom.js";
import { button, checkbox, choice, menu } from "../ui/widgets.js";
import { NOTATION_NAMES, invariantOptions } from "../ui/words.js";

/** @import { Diagram } from "../diagram/diagram.js" */
/** @import { State } from "../state/state.js" */
/** @import { App } from "../ui/app.js" */

const FORMAT_NAMES = {
  svg: "SVG",
  png: "PNG",
  tikz: "TikZ snippet",
  tex: "TikZ document",
  dot: "Graphviz DOT",
};

/**
 * @param {App} app
 * @param {Diagram} diagram
 * @param {() => State | undefined} getShown
 * @param {HTMLElement[]} extras
 */
export function createToolbar({ store, attempt, advise }, diagram, getShown, extras) {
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
  const everything = checkbox("Every node, with its name", () => {});
  const dots = checkbox("Dots in place of labels", () => {});
  const plain = checkbox("Black and white", () => {});
  const formats = Object.entries(FORMAT_NAMES).map(([format, name]) =>
    button(name, () =>
      attempt(async (job) => {
        const [state, { outlook, feed, emphasis }] = [getShown(), diagram.pilot];
        if (!state || !outlook || !feed) return;
        const { exportDiagram } = await loadPart(() => import("../export/diagram.js"));
        const options = {
          hasAll: everything.input.checked,
          asDots: dots.input.checked,
          isPlain: plain.input.checked,
          emphasis,
        };
        const scene = options.hasAll
          ? await feed
              .whole(outlook.frame, job, true)
              .catch(
                withAdvice(
                  "Clear “Every node, with its name” to export what is drawn, or narrow the selection.",
                ),
              )
          : outlook.scene;
        const advice = await exportDiagram(
          /** @type {keyof typeof FORMAT_NAMES} */ (format),
          { ...outlook, scene },
          state,
          options,
        );
        advise(advice);
      }),
    ),
  );
  const exports = menu("Export", ...formats, everything.element, plain.element, dots.element);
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
