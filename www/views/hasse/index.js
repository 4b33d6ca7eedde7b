// The Hasse diagram of inclusion, or the part of it around a node.

import { Diagram } from "../../diagram/diagram.js";
import { buildScene, typed } from "../../diagram/scene.js";
import { createToolbar, labelRequest, nodeActions } from "../../diagram/toolbar.js";
import { lanes } from "../../engine/lane.js";
import { fingerprint } from "../../state/state.js";
import { integer } from "../../state/values.js";
import { html, refill } from "../../ui/dom.js";
import { stateLink } from "../../ui/links.js";
import { button, checkbox, field } from "../../ui/widgets.js";
import { counted } from "../../ui/words.js";

/** @import { Scene, SceneNode } from "../../diagram/scene.js" */
/** @import { App, View } from "../../ui/app.js" */
/** @import { State } from "../../state/state.js" */

/**
 * @param {App} app
 * @returns {View}
 */
export function createView(app) {
  const { store } = app;
  /** @type {State | undefined} */
  let shown;
  /** @type {SceneNode | undefined} */
  let selected;
  /** One end of an interval, while the other is being chosen. @type {SceneNode | undefined} */
  let firstEnd;

  /** @type {(node: SceneNode, change: (name: string) => Partial<State>) => Promise<void>} */
  const withName = (node, change) =>
    app.attempt(async (job) => store.update(change(await lanes.inspector.call(job, "nameOf", typed(node)))));

  const diagram = new Diagram({
    name: "Hasse diagram",
    hint: [
      "Point at a node to light ",
      html("span", { class: "above" }, "what contains it"),
      " and ",
      html("span", { class: "below" }, "what it contains"),
      ".",
    ],
    onActivate: (node) => withName(node, (s) => ({ s })),
  });
  const added = checkbox("Name the added gap", (added) => store.update({ added }));
  const treeEdges = checkbox("Emphasise the Arf tree", (treeedges) => store.update({ treeedges }));
  const toolbar = createToolbar(
    app,
    () => shown && diagram.scene && { scene: diagram.scene, state: shown },
    added.element,
    treeEdges.element,
  );
  const distance = field("within", integer(0), (distance) => store.update({ distance }), {
    "aria-label": "Neighbours within distance",
  });
  const prompt = html("span", { role: "status" });
  const chooseSecondEnd = () => {
    firstEnd = firstEnd ? undefined : selected;
    prompt.textContent = firstEnd ? "Now click or type the other end." : "";
  };
  const actions = nodeActions(
    button("Show neighbours", () => selected && withName(selected, (near) => ({ near, to: "" }))),
    distance.element,
    button("Interval to…", chooseSecondEnd),
    prompt,
  );
  const note = html("span", { class: "path" });

  /**
   * @param {State} state
   * @param {Scene} scene
   */
  function describe({ selection, near, to, distance }, { nodes, edges, layers }) {
    const size = `${counted(nodes.length, "node")}, ${counted(edges.length, "cover")}`;
    if (near) {
      const part = to ? "An interval" : `Neighbours within ${distance}`;
      return [`${part}: ${size}. `, stateLink(store, { near: "", to: "" }, "Show the whole diagram")];
    }
    if (layers.length !== 1 || layers[0].genus === 0)
      return nodes.length > 0 ? size : "Nothing meets these conditions.";
    const { genus } = layers[0];
    const isAsked = [selection.genus].flat().every((end) => end === genus);
    const wider = stateLink(
      store,
      { selection: { ...selection, genus: [0, genus] } },
      `Show up to genus ${genus}`,
    );
    return ["Semigroups of a single genus have no inclusions among them. ", isAsked && wider];
  }

  return {
    element: html(
      "div",
      { class: "view" },
      toolbar.element,
      html("div", { class: "toolbar for-node" }, actions, note),
      diagram.element,
    ),
    async show(state, job, mount) {
      const focus = { node: state.near, other: state.to, distance: Math.min(state.distance, 2 ** 31) };
      const scene = buildScene(
        await lanes.view.call(job, "hasseGraph", state.selection, focus, labelRequest(state)),
        state,
      );
      mount();
      toolbar.show(state);
      [added.input.checked, treeEdges.input.checked] = [state.added, state.treeedges];
      distance.show(state.distance);
      refill(note, describe(state, scene));
      const isSameLayout =
        shown &&
        diagram.scene &&
        fingerprint(diagram.scene.bounds, shown.selection) === fingerprint(scene.bounds, state.selection);
      diagram.show(scene, isSameLayout ? scene.nodes[0]?.key : undefined);
      shown = state;
    },
    mark(key, move) {
      selected = diagram.scene?.nodes.find((node) => node.key === key);
      actions.disabled = !selected;
      diagram.mark(key, move);
      if (!firstEnd || !key || key === firstEnd.key) return;
      withName(firstEnd, (near) => ({ near, to: store.state.s }));
      chooseSecondEnd();
    },
  };
}
