// The Arf tree: the selection and its ancestors, and whatever the user opens.

import { Diagram } from "../../diagram/diagram.js";
import { buildScene, typed } from "../../diagram/scene.js";
import { createToolbar, labelRequest, nodeActions } from "../../diagram/toolbar.js";
import { lanes } from "../../engine/lane.js";
import { fingerprint } from "../../state/state.js";
import { integer } from "../../state/values.js";
import { html, joined, refill } from "../../ui/dom.js";
import { alertOf, button, readInput, textInput } from "../../ui/widgets.js";
import { counted } from "../../ui/words.js";

/** @import { Named, TreeAction } from "../../generated/core/arf_explorer.js" */
/** @import { SceneNode } from "../../diagram/scene.js" */
/** @import { App, View } from "../../ui/app.js" */
/** @import { State } from "../../state/state.js" */

/** @param {State} state */
const treeView = ({ root, open, closed }) => ({ root, open, closed });

/**
 * @param {App} app
 * @returns {View}
 */
export function createView(app) {
  const { store } = app;
  /** @type {State | undefined} */
  let shown;
  /** The node that stays put in the next drawing. @type {string | undefined} */
  let anchor;
  /** Whether the camera may follow the edit. A clicked node must stay under the pointer. */
  let isFollowed = false;
  /** @type {SceneNode | undefined} */
  let selected;
  /** Each edit builds on the one before. */
  let edits = Promise.resolve();

  /**
   * @param {SceneNode | Named} node
   * @param {TreeAction} action
   * @param {boolean} [isClick] also selects the node
   */
  function edit(node, action, isClick = false) {
    const [text, key] = "key" in node ? [typed(node), node.key] : [node.name, undefined];
    const earlier = edits;
    edits = app.attempt(async (job) => {
      await earlier;
      const state = store.state;
      // After a refusal the picture is still that of the last state that worked.
      const base =
        !shown ||
        fingerprint(state.selection, state.root, state.view) ===
          fingerprint(shown.selection, shown.root, "tree")
          ? state
          : shown;
      const [view, s] = await Promise.all([
        lanes.view.call(job, "editTree", base.selection, treeView(base), { node: text, action }),
        isClick ? lanes.view.call(job, "nameOf", text) : state.s,
      ]);
      if (store.state !== state) return;
      [anchor, isFollowed] = [key, !isClick];
      store.update({ view: "tree", selection: base.selection, ...view, s });
    });
  }

  const diagram = new Diagram({
    name: "Arf tree",
    hint: ["Click a node to expand it. Edges name the element removed."],
    onActivate: (node) => edit(node, { expand: 1 }, true),
    onCollapse: (node) => edit(node, "collapse"),
  });
  const toolbar = createToolbar(app, () => shown && diagram.scene && { scene: diagram.scene, state: shown });
  const levels = textInput({ value: 3, size: 2, inputmode: "numeric", "aria-label": "Levels to expand" });
  const expandLevels = () =>
    app.attempt(
      async () =>
        selected && edit(selected, { expand: Math.min(readInput(levels, "Levels", integer(1)), 2 ** 31) }),
    );
  const actions = nodeActions(
    button("Expand", expandLevels),
    html("label", {}, levels, "levels"),
    button("Collapse", () => selected && edit(selected, "collapse")),
    button("Make root", () => selected && edit(selected, "root")),
  );
  const path = html("nav", { class: "path", "aria-label": "Path from ℕ to the root" });
  const notes = html("div");

  /** @param {Named[]} ancestors nearest first */
  function showPath(ancestors) {
    const step = (/** @type {Named} */ node) =>
      button(node.label, () => edit(node, "root"), { class: "link" });
    const isWhole = ancestors.at(-1)?.name === "1";
    const steps = [
      ...(isWhole ? [] : [step({ name: "1", label: "ℕ" }), "…"]),
      ...ancestors.toReversed().map(step),
    ];
    refill(path, ancestors.length > 0 && joined([...steps, diagram.scene?.nodes[0].label], " › "));
  }

  return {
    element: html(
      "div",
      { class: "view" },
      toolbar.element,
      html("div", { class: "toolbar for-node" }, actions, path),
      notes,
      diagram.element,
    ),
    async show(state, job, mount) {
      const graph = await lanes.view.call(
        job,
        "treeGraph",
        state.selection,
        treeView(state),
        labelRequest(state),
      );
      const ancestors = state.root ? await lanes.view.call(job, "ancestors", state.root) : [];
      const scene = buildScene(graph, state);
      mount();
      const layout = (/** @type {State} */ { selection, root, labels, sideways }) =>
        fingerprint(selection, root, labels, sideways);
      const isSameTree = shown && layout(shown) === layout(state);
      const isRecolouring =
        isSameTree && shown && fingerprint(treeView(shown)) === fingerprint(treeView(state));
      toolbar.show(state);
      refill(
        notes,
        graph.strays > 0 &&
          alertOf(`The link opens or closes ${counted(graph.strays, "node")} that this tree does not have.`),
      );
      diagram.show(scene, isRecolouring ? scene.nodes[0].key : isSameTree ? anchor : undefined);
      if (anchor && isFollowed) diagram.showNewNodes();
      const hadFocus = path.contains(document.activeElement);
      showPath(ancestors);
      if (hadFocus && ancestors.length === 0) diagram.focus();
      [shown, anchor] = [state, undefined];
    },
    mark(key, move) {
      anchor = undefined;
      selected = diagram.scene?.nodes.find((node) => node.key === key);
      actions.disabled = !selected;
      diagram.mark(key, move);
    },
  };
}
