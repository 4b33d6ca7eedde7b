// The Hasse diagram of inclusion, or the part of it around a node.

import { DiagramView } from "../../diagram/controls/diagram-view.js";
import { STRESSES } from "../../diagram/layout/stresses.js";
import { nameInWords } from "../../diagram/paper/title.js";
import { workers } from "../../engine/workers.js";
import { DEFAULTS } from "../../state/state.js";
import { integer } from "../../state/values.js";
import { html, joined, refill } from "../../ui/dom.js";
import { stateLink } from "../../ui/links.js";
import { button, checkbox, field } from "../../ui/widgets.js";
import { counted } from "../../ui/words.js";

/** @import { SceneNode } from "../../diagram/layout/scene.js" */
/** @import { Source } from "../../diagram/paper/compose.js" */
/** @import { Caller } from "../../engine/workers.js" */
/** @import { Slice } from "../../generated/core/arf_explorer.js" */
/** @import { State } from "../../state/state.js" */
/** @import { App, View } from "../../ui/app.js" */

/** @param {State} state */
const focusOf = ({ near, to, distance }) => ({
  node: near,
  other: to,
  distance: near && !to ? Math.min(distance, 2 ** 31) : 0,
});

/** @type {Source["partInWords"]} */
async function partInWords({ near, to, distance }, caller, worker) {
  if (!near) return "";
  const name = await nameInWords(near, caller, worker);
  return to
    ? `the interval between ${name} and ${await nameInWords(to, caller, worker)}`
    : `the neighbours of ${name} within ${counted(distance, "step")}`;
}

const cones = () => [
  html("span", { class: "above" }, "what contains it"),
  html("span", { class: "below" }, "what it contains"),
];

/**
 * @param {App} app
 * @returns {View}
 */
export function createView(app) {
  const { store } = app;
  /** One end of an interval, while the other is being chosen. @type {SceneNode | undefined} */
  let firstEnd;

  /** @type {(caller: Caller, node: SceneNode) => Promise<string>} */
  const nameOf = (caller, { key }) => workers.quick.call(caller, "nodeName", key);
  const inspect = (/** @type {SceneNode} */ node) =>
    app.attempt(async (caller) => store.update({ s: await nameOf(caller, node) }));
  const showNeighbours = (/** @type {SceneNode} */ node) =>
    app.attempt(async (caller) => store.update({ near: await nameOf(caller, node), to: "" }));
  /** Inspecting the second end has made the step in the history. @param {SceneNode} first */
  const showInterval = (first) =>
    app.attempt(async (caller, { s }) =>
      store.update({ near: await nameOf(caller, first), to: s }, { replace: true }),
    );

  const added = checkbox("Name the added gap", (added) => store.update({ added }));
  const stresses = STRESSES.map(({ key, name }) => ({
    key,
    ...checkbox(`Emphasise the ${name}`, (isOn) => store.update({ [key]: isOn || DEFAULTS[key] })),
  }));
  const distance = field("within", integer(0), (distance) => store.update({ distance }), {
    "aria-label": "Neighbours within distance",
  });
  const prompt = html("span", { role: "status" });
  const note = html("div");
  let part = "";

  /**
   * @param {State} state
   * @param {Slice} slice
   */
  function remark({ selection, near }, { members, genera: [genus, last] }) {
    if (near) return [`Only ${part}. `, stateLink({ near: "", to: "" }, "Show the whole diagram")];
    if (members === 0 || genus < last || genus === 0) return [];
    const isAsked =
      typeof selection.among !== "object" && [selection.genus].flat().every((end) => end === genus);
    const wider = stateLink({ selection: { ...selection, genus: [0, genus] } }, `Show up to genus ${genus}`);
    return ["Semigroups of a single genus have no inclusions among them. ", isAsked && wider];
  }

  /** @type {DiagramView} */
  const diagramView = new DiagramView(app, {
    name: "Hasse diagram",
    hint: ({ scene: { slice } }) => [
      `${counted(slice.members, "node")}, ${counted(slice.covers ?? 0, "cover")}.`,
      html("span", { class: "aside" }, " Point at a node to light ", joined(cones(), " and "), "."),
    ],
    keyToSelection: () => cones().map((cone) => html("li", {}, cone)),
    settings: [added, ...stresses].map(({ element }) => element),
    actions: [
      prompt,
      button("Show neighbours", () => diagramView.selected && showNeighbours(diagramView.selected)),
      distance.element,
      button("Interval to…", () => awaitSecondEnd()),
    ],
    note,
    slice(state, sight, caller, worker, index) {
      worker.adopt(index);
      return worker.call(caller, "hasseSlice", state.selection, focusOf(state), sight);
    },
    whyWait: () =>
      "The diagram waits for the search to end, as a semigroup found later may lie between any two.",
    partInWords,
    subject: focusOf,
    onShow(state, slice) {
      added.input.checked = state.added;
      for (const { key, input } of stresses) {
        input.disabled = key === "treeedges" && Boolean(state.selection.among);
        input.checked = Boolean(state[key]) || input.disabled;
      }
      distance.show(state.distance);
      refill(note, remark(state, slice));
    },
    onActivate: (node) => diagramView.diagram.select(node.key, () => inspect(node)),
    onAbsentStep: ({ named }) => store.update({ s: named.name }),
  });

  const awaitSecondEnd = diagramView.addMode((isOn) => {
    firstEnd = isOn ? diagramView.selected : undefined;
    prompt.textContent = isOn ? "Now click or type the other end." : "";
  });

  return {
    element: diagramView.element,
    leave: () => diagramView.leave(),
    empty: () => diagramView.empty(),
    async show(state, caller, mount) {
      awaitSecondEnd(false);
      // A node that cannot be read is the diagram's to refuse.
      const words = await partInWords(state, caller, workers.view).catch(() => "");
      caller.signal.throwIfAborted();
      part = words;
      await diagramView.show(state, caller, mount);
    },
    async mark(key, move) {
      const first = firstEnd?.key === key ? undefined : firstEnd;
      if (first) awaitSecondEnd(false);
      await (first && key ? showInterval(first) : diagramView.mark(key, move));
    },
  };
}
