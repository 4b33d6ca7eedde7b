// The Hasse diagram of inclusion, or the part of it around a node.

import { workers } from "../../engine/workers.js";
import { nameInWords } from "../../diagram/paper/title.js";
import { DiagramView } from "../../diagram/controls/diagram-view.js";
import { integer } from "../../state/values.js";
import { html, refill } from "../../ui/dom.js";
import { stateLink } from "../../ui/links.js";
import { button, checkbox, field } from "../../ui/widgets.js";
import { counted } from "../../ui/words.js";

/** @import { Slice } from "../../generated/core/arf_explorer.js" */
/** @import { SceneNode } from "../../diagram/layout/scene.js" */
/** @import { State } from "../../state/state.js" */
/** @import { Manner } from "../../state/store.js" */
/** @import { App, View } from "../../ui/app.js" */

/** @param {State} state */
const focusOf = ({ near, to, distance }) => ({
  node: near,
  other: to,
  distance: near && !to ? Math.min(distance, 2 ** 31) : 0,
});

/** @type {import("../../diagram/paper/compose.js").Source["partInWords"]} */
async function partInWords({ near, to, distance }, caller, worker) {
  if (!near) return "";
  const name = await nameInWords(near, caller, worker);
  return to
    ? `the interval between ${name} and ${await nameInWords(to, caller, worker)}`
    : `the neighbours of ${name} within ${counted(distance, "step")}`;
}

/** @param {"above" | "below"} side */
const cone = (side) =>
  html("span", { class: side }, side === "above" ? "what contains it" : "what it contains");

/**
 * @param {App} app
 * @returns {View}
 */
export function createView(app) {
  const { store } = app;
  /** One end of an interval, while the other is being chosen. @type {SceneNode | undefined} */
  let firstEnd;

  /** @type {(node: SceneNode, change: (name: string) => Partial<State>, manner?: Manner) => Promise<void>} */
  const withName = (node, change, manner) =>
    app.attempt(async (caller) =>
      store.update(change(await workers.quick.call(caller, "nodeName", node.key)), manner),
    );

  const added = checkbox("Name the added gap", (added) => store.update({ added }));
  const treeEdges = checkbox("Emphasise the Arf tree", (treeedges) => store.update({ treeedges }));
  const distance = field("within", integer(0), (distance) => store.update({ distance }), {
    "aria-label": "Neighbours within distance",
  });
  const prompt = html("span", { role: "status" });
  const chooseSecondEnd = () => {
    firstEnd = firstEnd ? undefined : diagramView.selected;
    prompt.textContent = firstEnd ? "Now click or type the other end." : "";
  };
  const note = html("div");
  let part = "";

  /**
   * @param {State} state
   * @param {Slice} slice
   */
  function remark({ selection, near }, { members, genera: [genus, last] }) {
    if (near) return [`Only ${part}. `, stateLink({ near: "", to: "" }, "Show the whole diagram")];
    if (members === 0 || genus < last || genus === 0) return [];
    const isAsked = [selection.genus].flat().every((end) => end === genus);
    const wider = stateLink({ selection: { ...selection, genus: [0, genus] } }, `Show up to genus ${genus}`);
    return ["Semigroups of a single genus have no inclusions among them. ", isAsked && wider];
  }

  /** @type {DiagramView} */
  const diagramView = new DiagramView(app, {
    name: "Hasse diagram",
    hint: ({ scene: { slice } }) => [
      `${counted(slice.members, "node")}, ${counted(slice.covers ?? 0, "cover")}.`,
      html(
        "span",
        { class: "aside" },
        " Point at a node to light ",
        cone("above"),
        " and ",
        cone("below"),
        ".",
      ),
    ],
    keyToSelection: () => [html("li", {}, cone("above")), html("li", {}, cone("below"))],
    settings: [added.element, treeEdges.element],
    actions: [
      prompt,
      button(
        "Show neighbours",
        () => diagramView.selected && withName(diagramView.selected, (near) => ({ near, to: "" })),
      ),
      distance.element,
      button("Interval to…", chooseSecondEnd),
    ],
    note,
    slice: (state, sight, caller, worker) =>
      worker.call(caller, "hasseSlice", state.selection, focusOf(state), sight),
    partInWords,
    subject: focusOf,
    onShow(state, slice) {
      [added.input.checked, treeEdges.input.checked] = [state.added, state.treeedges];
      distance.show(state.distance);
      refill(note, remark(state, slice));
    },
    onActivate: (node) => diagramView.diagram.select(node.key, () => withName(node, (s) => ({ s }))),
    onAbsentStep: ({ named }) => store.update({ s: named.name }),
  });

  return {
    element: diagramView.element,
    async show(state, caller, mount) {
      // A node that cannot be read is the diagram's to refuse.
      const words = await partInWords(state, caller, workers.view).catch(() => "");
      caller.signal.throwIfAborted();
      part = words;
      await diagramView.show(state, caller, mount);
    },
    async mark(key, move) {
      await diagramView.mark(key, move);
      if (!firstEnd || !key || key === firstEnd.key) return;
      // Choosing the second end has made the step in the history.
      withName(firstEnd, (near) => ({ near, to: store.state.s }), { replace: true });
      chooseSecondEnd();
    },
  };
}
