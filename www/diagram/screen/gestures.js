// Dragging, pinching and the wheel, as small steps.

import { pointer, pointers, select } from "d3-selection";
import { zoom, zoomIdentity } from "d3-zoom";

/** @import { D3ZoomEvent, ZoomBehavior } from "d3-zoom" */

/**
 * Within another page, the wheel and one finger scroll that. A pinch on a trackpad is a wheel with Ctrl.
 * @param {WheelEvent & TouchEvent} event
 */
const scrollsHost = ({ type, ctrlKey, metaKey, touches }) =>
  document.documentElement.matches(".embedded") &&
  (type === "wheel" ? !ctrlKey && !metaKey : touches?.length === 1);

/**
 * @param {HTMLElement} element
 * @param {object} listeners
 * @param {(shift: number[], factor: number, pivot: number[]) => void} listeners.onStep a shift, then a zoom about a point
 * @param {() => void} listeners.onEnd
 */
export function listenForGestures(element, { onStep, onEnd }) {
  let last = zoomIdentity;
  /** @type {ZoomBehavior<HTMLElement, unknown>} */
  const behaviour = zoom();
  behaviour
    .clickDistance(4)
    // d3 would otherwise measure the element, and so force a layout, at each step.
    .extent([
      [0, 0],
      [1, 1],
    ])
    .filter(
      (event) =>
        (!event.ctrlKey || event.type === "wheel") &&
        !event.button &&
        !event.target.closest(".overview") &&
        !scrollsHost(event),
    )
    .on("zoom", (/** @type {D3ZoomEvent<HTMLElement, unknown>} */ { transform, sourceEvent }) => {
      const before = last;
      last = transform;
      if (!sourceEvent) return;
      const touches =
        "touches" in sourceEvent ? pointers(sourceEvent, element) : [pointer(sourceEvent, element)];
      /** @type {[number, number]} */
      const pivot = [0, 0];
      for (const touch of touches) for (const way of [0, 1]) pivot[way] += touch[way] / touches.length;
      const was = sourceEvent.type === "wheel" ? pivot : before.apply(transform.invert(pivot));
      onStep([pivot[0] - was[0], pivot[1] - was[1]], transform.k / before.k, pivot);
    })
    .on("end", (/** @type {D3ZoomEvent<HTMLElement, unknown>} */ { sourceEvent }) => {
      if (!sourceEvent) return;
      // Only the steps matter, and a transform that kept growing would lose their digits.
      select(element).property("__zoom", (last = zoomIdentity));
      onEnd();
    });
  // A double click is two clicks on a node.
  select(element).call(behaviour).on("dblclick.zoom", null);
}
