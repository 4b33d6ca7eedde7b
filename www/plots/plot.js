// Observable Plot's output, fitted to the page.

import { plot } from "@observablehq/plot";
import { assign, svg } from "../ui/dom.js";

/** @import { Attributes } from "../ui/dom.js" */

/**
 * With no inline style sheet, which the page's policy forbids, and with one description for the whole.
 * @param {import("@observablehq/plot").PlotOptions} options
 * @param {Attributes} attributes
 */
export function plotted(options, attributes) {
  const element = /** @type {SVGSVGElement & import("@observablehq/plot").Plot} */ (plot(options));
  element.querySelector("style")?.remove();
  assign(element, { "font-family": null, ...attributes });
  for (const group of element.querySelectorAll("g[aria-label]"))
    assign(group, { "aria-label": null, "aria-description": null });
  return element;
}

/**
 * @param {number} x
 * @param {number} y
 * @param {string} name
 * @param {Attributes} key the path that stands for the series
 */
export const legendEntry = (x, y, name, key) =>
  svg(
    "g",
    { transform: `translate(${x} ${y})`, "pointer-events": "none" },
    svg("path", key),
    svg("text", { x: 10, y: 4, "text-anchor": "start" }, name),
  );
