// The path from ℕ, which says where one is: to the selected node, or else to the part in sight.

import { Task } from "../../engine/tasks.js";
import { workers } from "../../engine/workers.js";
import { fill, html, joined, refill } from "../../ui/dom.js";
import { inPrint } from "../../ui/typeset.js";
import { button } from "../../ui/widgets.js";
import { inWindow, lengthsOf, showsAll } from "../layout/camera.js";
import { fittedToSubtree, isInSight, nearestToMiddle } from "../layout/moves.js";
import { ELLIPSIS, SEPARATOR, stepsWithin } from "../layout/path-line.js";

/** @import { Station } from "../../generated/core/arf_explorer.js" */
/** @import { App } from "../../ui/app.js" */
/** @import { Projection } from "../layout/camera.js" */
/** @import { SceneNode } from "../layout/scene.js" */
/** @import { Diagram } from "../screen/diagram.js" */
/** @import { DiagramOptions } from "./diagram-view.js" */

/** The share of its room that the path may take. A browser may round the width of each letter up. */
const FILL = 0.96;
/** The shares of the window that a subtree must span across, and start within along, to be where one is. */
const MIDDLE = { across: [0.15, 0.85], along: 0.7 };

/**
 * @param {Projection} projection
 * @param {string | undefined} selectedKey
 */
function whereOneIs(projection, selectedKey) {
  const { scene, camera, viewport } = projection;
  const selected = scene.byKey.get(selectedKey ?? "");
  if (selected && isInSight(projection, selected)) return selected;
  const [root] = scene.nodes;
  if (!root || showsAll(projection)) return scene.kind.hasSubtrees && root?.genus > 0 ? root : undefined;
  const [across, along] = lengthsOf(camera.sideways, viewport);
  if (scene.kind.hasSubtrees) {
    const [from, to] = MIDDLE.across.map((share) => (share * across - camera.offset) / camera.scale);
    const holdsMiddle = (/** @type {SceneNode} */ node) =>
      node.spot.band[0] <= from &&
      to <= node.spot.band[1] &&
      inWindow(camera, node)[1] < along * MIDDLE.along;
    const above = scene.nodes.findLast(holdsMiddle);
    if (above && above !== root) return above;
  }
  return nearestToMiddle(projection, scene.nodes);
}

/**
 * @param {App} app
 * @param {Diagram} diagram
 * @param {Pick<DiagramOptions, "hint" | "onAbsentStep">} kind its hint stands in the path's place while the whole map is in sight
 */
export function createPath({ store, attempt }, diagram, { hint: hintFor, onAbsentStep }) {
  const steps = html("nav", { class: "path", "aria-label": "Path from ℕ", hidden: true });
  const hint = html("span", { class: "hint" });
  const element = html("div", { class: "whereabouts" }, steps, hint);
  /** @type {Station[]} */
  let path = [];
  let ems = Infinity;
  new ResizeObserver(([{ contentRect }]) => {
    ems = (FILL * contentRect.width) / parseFloat(getComputedStyle(steps).fontSize);
    if (path.length > 0) list(path);
  }).observe(element);
  /** @type {Task<{ key: string }, void>} */
  const task = new Task(
    async (caller, { key }) => list(key ? await workers.quick.call(caller, "pathTo", key) : []),
    { onError: () => list([]) },
  );
  const { control } = diagram;

  /** @param {Station} station */
  const visit = (station) =>
    attempt(async () => {
      control.emphasis.focused = station.key;
      await control.fetch();
      const { projection } = control;
      const node = projection?.scene.byKey.get(station.key);
      if (!projection || !node) return onAbsentStep(station);
      diagram.choose(node.key);
      store.update({ s: station.named.name });
      if (!projection.scene.kind.hasSubtrees) await diagram.flyTo(node);
      else
        await (node === projection.scene.nodes[0]
          ? control.fit()
          : control.fly(fittedToSubtree(projection, node)));
    });

  /** @param {Station[]} stations */
  function list(stations) {
    path = stations;
    const hadFocus = steps.contains(document.activeElement);
    const written = stations.map((station) => ({ ...station, text: inPrint(station.named.label) }));
    const parts = stepsWithin(written, ems).map((part) => {
      if (part === ELLIPSIS) return part;
      const name = inPrint(part.named.label);
      const whole = name !== part.text && name;
      return button(part.text, () => visit(part), { class: "link", title: whole, "aria-label": whole });
    });
    refill(steps, joined(parts, SEPARATOR));
    [steps.hidden, hint.hidden] = [stations.length === 0, stations.length > 0];
    if (hadFocus && stations.length === 0) diagram.focus();
  }

  return {
    element,
    show() {
      const [{ projection }, { selected }] = [control, control.emphasis];
      if (!projection || !diagram.picture) return;
      const isAbsent = selected !== undefined && !projection.scene.byKey.has(selected);
      fill(hint, isAbsent ? "The inspected semigroup is not in this diagram." : hintFor(diagram.picture));
      const key = isAbsent && !diagram.picture.overview ? "" : (whereOneIs(projection, selected)?.key ?? "");
      task.run({ key });
    },
  };
}
