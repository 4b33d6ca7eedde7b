// The size of what is written at a node.

import { textWidth } from "../../ui/measure.js";
import { POINT, youngDiagram } from "./shapes.js";

/** @import { Viewport } from "./camera.js" */
/** @import { SceneNode } from "./scene.js" */

/** Text with its width in ems, or a Young diagram. @typedef {{ text: string, ems: number, young?: ReturnType<typeof youngDiagram> }} Label */
/** @typedef {{ width: number, height: number }} Size */

/** The height of a line of text, in ems. */
export const LINE_HEIGHT = 1.1;
/** A label wider than this share of the window gives way to the Arf characters. */
const WIDEST_SHARE = 0.3;
const ALWAYS_FITS_EMS = 11;

/**
 * @param {string} text
 * @param {number[]} [partition]
 * @returns {Label}
 */
export const labelOf = (text, partition) => ({
  text,
  ems: textWidth(text, 1),
  young: partition?.length ? youngDiagram(partition) : undefined,
});

/**
 * @param {SceneNode} node
 * @param {Viewport} viewport
 */
export const labelIn = ({ label, short }, { width, fontSize }) =>
  short && label.ems > Math.max((width * WIDEST_SHARE) / fontSize, ALWAYS_FITS_EMS) ? short : label;

/**
 * @param {Label} label
 * @param {number} fontSize
 * @returns {Size}
 */
export const sizeOf = ({ ems, young }, fontSize) =>
  young
    ? { width: young.width + 4, height: young.height + 4 }
    : { width: ems * fontSize + 3, height: LINE_HEIGHT * fontSize };

/**
 * The size of a node that holds its name.
 * @param {SceneNode} node
 * @param {Viewport} viewport
 * @param {number} [fontSize]
 * @returns {Size}
 */
export function boxOf(node, viewport, fontSize = viewport.fontSize) {
  const { width, height } = sizeOf(labelIn(node, viewport), fontSize);
  const points = node.spot.node.branch === "leaf" ? POINT : 0;
  return { width: Math.max(width + 0.8 * fontSize, 2 * fontSize) + points, height: height + 0.5 * fontSize };
}
