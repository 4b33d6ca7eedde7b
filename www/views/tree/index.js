// The Arf tree: the selection and its ancestors, and whatever the user opens.

import { DiagramView } from "../../diagram/controls/diagram-view.js";
import { nameInWords } from "../../diagram/paper/title.js";
import { rememberTotal } from "../../engine/answers.js";
import { untracked } from "../../engine/tasks.js";
import { NATURALS, reshaped, treeSlice } from "../../engine/tree.js";
import { Refusal, withAdvice, workers } from "../../engine/workers.js";
import { isSame, shapeOf } from "../../state/state.js";
import { integer } from "../../state/values.js";
import { html, refill } from "../../ui/dom.js";
import { afterPress } from "../../ui/leaving.js";
import { stateLink } from "../../ui/links.js";
import { inPrint } from "../../ui/typeset.js";
import { alertOf, button, readInput, textInput } from "../../ui/widgets.js";
import { counted } from "../../ui/words.js";

/** @import { Anchor } from "../../diagram/screen/diagram.js" */
/** @import { Caller } from "../../engine/workers.js" */
/** @import { TreeAction } from "../../generated/core/arf_explorer.js" */
/** @import { State } from "../../state/state.js" */
/** @import { App, View } from "../../ui/app.js" */

/**
 * @param {App} app
 * @returns {View}
 */
export function createView(app) {
  const { store } = app;
  /** Each edit builds on the one before. */
  let edits = Promise.resolve();

  /** While another tree is on its way, refused or cancelled, the one on show is not the state's. @param {State} state */
  function isOnShow(state) {
    const { shown = state } = diagramView;
    return state.view === "tree" && isSame([state.selection, state.root], [shown.selection, shown.root]);
  }

  /**
   * A click on an earlier tree inspects at once and keeps the new question. The node opens when that is answered.
   * @param {{ key: string }} node
   */
  function activate(node) {
    const open = () => edit(node, { expand: 1 }, "children");
    if (isOnShow(store.state)) return open();
    diagramView.diagram.select(node.key, () => {});
    app.attempt(async (caller) => {
      const s = await workers.quick.call(caller, "nodeName", node.key);
      store.update({ s });
      await app.viewSettled();
      if (store.state.s === s && isOnShow(store.state)) open();
    });
  }

  /**
   * @param {{ key: string }} node
   * @param {TreeAction} action
   * @param {Anchor["shows"]} [shows] "children" is a click, which also selects the node
   */
  function edit({ key }, action, shows = "nothing") {
    const earlier = edits;
    edits = app.attempt(async (caller, state) => {
      // Reading these drops the edit if the user goes elsewhere while it waits. The click may have applied a bound.
      void state.view;
      await afterPress(() => {});
      void state.selection;
      await earlier;
      // The first results of a search are changed at once.
      if (!diagramView.stage || !isOnShow(state)) await app.viewSettled();
      if (!isOnShow(state)) return app.advise("To change this earlier tree, first follow the link to it.");
      const [shape, s] = await Promise.all([
        reshaped(workers.view, caller, state, key, action, diagramView.stage).catch(
          withAdvice("Expand fewer levels, or collapse some nodes."),
        ),
        shows === "children" && workers.view.call(caller, "nodeName", key),
      ]);
      if (s && [state, diagramView.shown ?? state].every((other) => isSame(shapeOf(other), shape)))
        return diagramView.diagram.select(key, () => caller.signal.aborted || store.update({ s }));
      diagramView.diagram.expect({ key, shows });
      store.update({ ...shape, ...(s && { s }) });
    });
  }

  /**
   * Opens the way to a typed semigroup, unless it is so deep that it would have to be the root.
   * @param {string} key
   */
  const reveal = (key) =>
    app.attempt(async (caller, state) => {
      if (state.view !== "tree" || !isSame(shapeOf(state), shapeOf(diagramView.shown ?? state))) return;
      const shape = await reshaped(workers.view, caller, state, key, "reveal", diagramView.stage);
      const isNear =
        shape.root === "" ||
        shape.root === (state.root && (await workers.view.call(caller, "nameOf", state.root)));
      if (isNear && !isSame(shape, shapeOf(state))) store.update(shape, { replace: true, centre: true });
    });

  /**
   * Turns the nodes that a link gives by position into marks, which keep their meaning in any other selection.
   * @param {State} state
   * @param {Caller} caller
   */
  async function markPositions(state, caller) {
    const shape = await reshaped(workers.view, caller, state, NATURALS, { expand: 0 }).catch((error) =>
      error instanceof Refusal ? state : Promise.reject(error),
    );
    const marked = { ...shapeOf(shape), root: state.root };
    diagramView.shown = { ...untracked(state), ...marked };
    store.note(marked);
  }

  const levels = textInput({
    value: 3,
    size: 2,
    inputmode: "numeric",
    enterkeyhint: "go",
    "aria-label": "Levels to expand",
    keydown: (/** @type {KeyboardEvent} */ { key }) => key === "Enter" && app.attempt(expandLevels),
  });
  const editSelected = (/** @type {TreeAction} */ action, /** @type {Anchor["shows"]} */ shows = "nothing") =>
    diagramView.selected && edit(diagramView.selected, action, shows);
  const expandLevels = async () =>
    editSelected({ expand: Math.min(readInput(levels, "Levels", integer(1)), 2 ** 31) }, "subtree");
  const note = html("div");
  let hasStrays = false;
  /** @type {DiagramView} */
  const diagramView = new DiagramView(app, {
    name: "Tree of semigroups",
    hint: ({ bundles, edges }) => [
      bundles.length > 0 ? "Click a bundle, or zoom into it, to open it." : "Click a node for its children.",
      edges.some(({ name }) => name) && html("span", { class: "aside" }, " Edges name the element removed."),
    ],
    settings: [],
    actions: [
      button("Expand", () => app.attempt(expandLevels)),
      html("label", {}, levels, "levels"),
      button("Collapse", () => editSelected("collapse")),
      button("Make root", () => editSelected("root")),
    ],
    note,
    slice: (state, sight, caller, worker, index) => treeSlice(worker, caller, state, sight, index),
    whyWait: ({ open, closed }) =>
      open.length + closed.length > 0
        ? "The tree waits for the search to end, as this link opens nodes by their positions in the whole."
        : undefined,
    rootedAt: async (state, key, caller) => ({
      ...state,
      ...(await reshaped(workers.download, caller, state, key, "root")),
    }),
    partInWords: async ({ root }, caller, worker) =>
      root && `the subtree of ${await nameInWords(root, caller, worker)}`,
    subject: ({ root }) => root,
    onShow({ selection, marks }, { strays, members, genera, spots: [root] }) {
      hasStrays = strays > 0;
      if (genera[0] === 0 && !diagramView.stage) rememberTotal(selection, BigInt(members));
      refill(
        note,
        genera[0] > 0 && [
          `Only the part from ${inPrint(root.short ?? root.node.label)} down, with ${counted(members, "selected semigroup")}${diagramView.stage ? " so far" : ""}. `,
          // Marks are written from the root, so only the module can carry them to another.
          marks
            ? button("Show the whole tree", () => edit({ key: NATURALS }, "root"), { class: "link" })
            : stateLink({ root: "" }, "Show the whole tree"),
        ],
        hasStrays &&
          alertOf(
            `The link opens or closes ${counted(strays, "node")} that this tree does not have. It may have been cut short.`,
          ),
      );
    },
    onActivate: activate,
    onCollapse: (node) => edit(node, "collapse"),
    onAbsentStep: (station) => edit(station, "root"),
  });

  return {
    element: diagramView.element,
    leave: () => diagramView.leave(),
    empty: () => diagramView.empty(),
    async show(state, caller, mount) {
      await diagramView.show(state, caller, mount);
      // A damaged link stays as it is, so that it can be mended.
      const isSound = !hasStrays && store.problems.length === 0;
      if (state.open.length + state.closed.length > 0 && isSound) await markPositions(state, caller);
    },
    async mark(key, move) {
      const isMarked = await diagramView.mark(key, move);
      if (isMarked && key && move === "centre" && !diagramView.selected) await reveal(key);
    },
  };
}
