// Lets the values of a plot be read, by pointing, by touch or with the arrow keys.

import { assign, html, svg } from "../ui/dom.js";
import { hideTip, showTip } from "../ui/tip.js";

/**
 * A rule marks the place, and a tip has its values.
 * @param {SVGSVGElement & import("@observablehq/plot").Plot} picture
 * @param {number[][]} rows each starts with its place across, in order
 * @param {(row: number[]) => string} describe
 */
export function withReadout(picture, rows, describe) {
  const [across, up] = /** @type {const} */ (["x", "y"]).map(
    (name) => /** @type {import("@observablehq/plot").Scale} */ (picture.scale(name)),
  );
  const [y1, y2] = [...(up.range ?? [])];
  const rule = svg("line", {
    y1,
    y2,
    stroke: "currentColor",
    "stroke-opacity": 0.6,
    "pointer-events": "none",
  });
  let at = 0;
  const show = (/** @type {number} */ index) => {
    const row = rows[(at = Math.max(Math.min(index, rows.length - 1), 0))];
    assign(rule, { x1: across.apply(row[0]), x2: across.apply(row[0]) });
    picture.append(rule);
    assign(element, { "aria-valuenow": row[0], "aria-valuetext": describe(row) });
    const [{ left }, { top, bottom }] = [rule, picture].map((part) => part.getBoundingClientRect());
    showTip(describe(row), { left, top, bottom }, { isAbove: true, align: 0.5 });
  };
  const hide = () => {
    rule.remove();
    hideTip();
  };
  const point = (/** @type {PointerEvent} */ { clientX, clientY }) => {
    const { x } = new DOMPoint(clientX, clientY).matrixTransform(picture.getScreenCTM()?.inverse());
    const distances = rows.map(([place]) => Math.abs(across.apply(place) - x));
    show(distances.indexOf(Math.min(...distances)));
  };
  /** @param {KeyboardEvent} event */
  const keydown = (event) => {
    const page = Math.ceil(rows.length / 10);
    const step = {
      ArrowLeft: -1,
      ArrowRight: 1,
      PageDown: -page,
      PageUp: page,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    if (!step) return;
    event.preventDefault();
    show(at + step);
  };
  /** @type {HTMLElement} */
  const element = html(
    "div",
    {
      class: "readout",
      role: "slider",
      tabindex: 0,
      "aria-label": picture.getAttribute("aria-label"),
      "aria-valuemin": rows[0][0],
      "aria-valuemax": rows.at(-1)?.[0],
      "aria-valuenow": rows[0][0],
      pointermove: point,
      pointerdown: point,
      // A finger's tip stays until the focus moves on.
      pointerleave: (/** @type {PointerEvent} */ { pointerType }) => pointerType === "touch" || hide(),
      pointercancel: hide,
      focus: () => show(at),
      blur: hide,
      keydown,
    },
    picture,
  );
  return element;
}
