// What the plots and the heat map share: marks that link to their semigroups.

import { plotted } from "../../plots/plot.js";
import { showing } from "../../state/state.js";
import { assign, svg } from "../../ui/dom.js";
import { bindLink, refreshLink } from "../../ui/links.js";
import { hideTip, showTip } from "../../ui/tip.js";

/** @import { Selection } from "../../generated/core/arf_explorer.js" */

const FINGER = 22;

/**
 * What a mark stands for.
 * @typedef {object} Subject
 * @property {string} title
 * @property {Selection} selection
 */

/**
 * Its links leave the keyboard to the table.
 * @param {import("@observablehq/plot").PlotOptions} options Plot takes only text for a link, so an `href` is an index.
 * @param {string} description
 * @param {(index: number) => Subject} subjectOf
 */
export function linkedPlot(options, description, subjectOf) {
  const element = plotted(options, {
    class: "plot",
    role: "group",
    "aria-label": `${description} The table has the same numbers.`,
    "font-size": 13,
  });
  for (const link of element.querySelectorAll("a")) {
    const { title, selection } = subjectOf(Number(link.getAttribute("href")));
    // Plot's `href` is in the XLink namespace, and makes way for a plain one.
    assign(link, { href: null, tabindex: -1, "aria-label": title });
    link.firstElementChild?.append(svg("title", {}, title));
    bindLink(link, showing("list", selection));
  }
  /** @type {(name: "x" | "y") => (value: unknown) => number} */
  const scale = (name) => /** @type {import("@observablehq/plot").Scale} */ (element.scale(name)).apply;
  return { element, x: scale("x"), y: scale("y") };
}

/**
 * One link for marks that are too many to have their own. It goes to the mark at the pointer, and names that.
 * @param {{ x: number, y: number, width: number, height: number }} area
 * @param {(x: number, y: number) => (Subject & { x: number, y: number }) | undefined} markAt
 */
export function probe(area, markAt) {
  /** @type {ReturnType<typeof markAt>} */
  let mark;
  const ring = svg("circle", { r: 4, fill: "none", stroke: "currentColor", "stroke-width": 1.5 });
  const pane = svg("rect", { ...area, fill: "none", "pointer-events": "all" });
  const leave = () => {
    ring.remove();
    hideTip();
  };
  /** A finger cannot hover, so its first tap names a mark, and a second on the ring follows the link. */
  let isNaming = false;
  const follow = (/** @type {PointerEvent} */ { clientX, clientY, pointerType, type }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(pane.getScreenCTM()?.inverse());
    const isOnRing = mark && ring.isConnected && Math.hypot(mark.x - x, mark.y - y) < FINGER;
    if (type === "pointerdown") isNaming = pointerType === "touch" && !isOnRing;
    if (pointerType === "touch" && !isNaming) return;
    mark = markAt(x, y);
    refreshLink(link);
    assign(pane, { cursor: !mark && "default" });
    if (!mark) return leave();
    assign(ring, { cx: mark.x, cy: mark.y });
    pane.before(ring);
    showTip(mark.title, ring.getBoundingClientRect(), { isAbove: true, align: 0.5 });
  };
  const listeners = {
    pointermove: follow,
    pointerdown: follow,
    pointercancel: leave,
    pointerleave(/** @type {PointerEvent} */ { pointerType }) {
      if (pointerType !== "touch") return leave();
      addEventListener("pointerdown", ({ target }) => target === pane || leave(), { once: true });
    },
    click(/** @type {Event} */ event) {
      if (!isNaming) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    },
  };
  const link = svg("a", { class: "probe", tabindex: -1, "aria-hidden": "true", ...listeners }, pane);
  return bindLink(link, () => (mark ? showing("list", mark.selection) : {}));
}
