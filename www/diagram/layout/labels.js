// The size of what is written at a node. Where there is room for all, nodes are boxes that hold their names.

import { textWidth } from "../../ui/measure.js";
import { lengthsOf } from "./camera.js";
import { largest } from "./numbers.js";
import { POINT, youngDiagram } from "./shapes.js";

/** @import { Camera, Projection, Viewport } from "./camera.js" */
/** @import { Scene, SceneNode } from "./scene.js" */

/** Text with its width in ems, or a Young diagram. @typedef {{ text: string, ems: number, young?: ReturnType<typeof youngDiagram> }} Label */
/** @typedef {{ width: number, height: number }} Size */

/** The height of a line of text, in ems. */
export const LINE_HEIGHT = 1.1;
/** A label wider than this share of the window gives way to the Arf characters. */
const WIDEST_SHARE = 0.3;
const ALWAYS_FITS_EMS = 11;
/** In ems, what a box adds to its name, and its least width. Larger boxes give way to dots sooner. */
const BOX = { padding: 0.8, leading: 0.5, leastWidth: 2 };
/** The least room between neighbouring boxes in pixels, and between those of two layers in ems. */
const [BOX_GAP, LEAST_EDGE] = [5, 1.9];
/** A camera that was fitted to the boxes must still hold them after rounding errors. */
const TOLERANCE = 1.0001;
/** Two columns of names suit this many rows, so many lines of text apart, and take at most a share of the window. */
const STAGGER = { mostRows: 30, leastLines: 0.7, mostLines: 1.01, share: 0.55 };
/** A laptop's window, in square ems, and the names that a picture should open with there. */
const ROOMY = { area: 3600, names: 32 };

/**
 * Whether rows that are too thin for a name each can have their names in two columns.
 * @param {Scene} scene
 * @param {Pick<Camera, "sideways" | "scale">} camera
 * @param {Viewport} viewport
 */
export function staggers({ kind, slice, nodes }, { sideways, scale }, viewport) {
  const lines = scale / (LINE_HEIGHT * viewport.fontSize);
  if (!kind.hasRows || !sideways || !slice.isWhole || slice.breadth > STAGGER.mostRows) return false;
  if (lines < STAGGER.leastLines || lines >= STAGGER.mostLines) return false;
  const widest = largest(nodes, (node) => sizeOf(labelIn(node, viewport), viewport.fontSize).width);
  return 2 * widest <= STAGGER.share * viewport.width;
}

/** @param {Viewport} viewport */
export const namesWanted = ({ width, height, fontSize }) =>
  ROOMY.names * Math.min((width * height) / fontSize ** 2 / ROOMY.area, 1);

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

/** @type {(node: SceneNode, viewport: Viewport) => Label} */
export const labelIn = ({ label, short }, { width, fontSize }) =>
  short && label.ems > Math.max((width * WIDEST_SHARE) / fontSize, ALWAYS_FITS_EMS) ? short : label;

/** @type {(label: Label, fontSize: number) => Size} */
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
  const points = node.shape === "leaf" ? POINT : 0;
  const padded = Math.max(width + BOX.padding * fontSize, BOX.leastWidth * fontSize);
  return { width: padded + points, height: height + BOX.leading * fontSize };
}

/**
 * The least scales at which every node can be a box, and half the thickness of each layer.
 * @param {Scene} scene
 * @param {boolean} sideways
 * @param {Viewport} viewport
 * @param {number} [fontSize]
 */
export function roomForBoxes(scene, sideways, viewport, fontSize = viewport.fontSize) {
  /** @type {Map<number, number>} */
  const reaches = new Map();
  const hasBends = scene.edges.some(({ link }) => link.bends.length > 0);
  let scale = 0;
  for (const [genus, layer] of scene.layers) {
    const boxes = layer.map((node) => lengthsOf(sideways, boxOf(node, viewport, fontSize)));
    const [broadest, thickest] = [0, 1].map((way) => largest(boxes, (box) => box[way]));
    reaches.set(genus, thickest / 2);
    // An edge that passes a layer does so half a unit from its nodes.
    if (hasBends) scale = Math.max(scale, broadest);
    for (let next = 1; next < layer.length; next++) {
      const apart = (boxes[next - 1][0] + boxes[next][0]) / 2 + BOX_GAP;
      scale = Math.max(scale, apart / (layer[next].at - layer[next - 1].at));
    }
  }
  const step = largest(
    reaches,
    ([genus, reach]) => reach + (reaches.get(genus + 1) ?? 0) + LEAST_EDGE * fontSize,
  );
  return { scale, step, reaches, fontSize };
}

/**
 * The boxes that a camera has room for, in the largest type that fits.
 * @param {Projection} projection
 */
export function boxesFor({ scene, camera: { sideways, scale, step }, viewport }) {
  if (!scene.slice.isWhole || step < 3 * viewport.fontSize) return undefined;
  for (const larger of [2, 1, 0]) {
    const room = roomForBoxes(scene, sideways, viewport, viewport.fontSize + larger);
    if (room.scale <= scale * TOLERANCE && room.step <= step * TOLERANCE) return room;
  }
  return undefined;
}
