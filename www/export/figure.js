// A picture as a figure on a page: cropped to what is drawn, with its legend, and restyled as the user asks.

import { SWATCH } from "../drawing/marks.js";
import { roomForBoxes } from "../layout/boxes.js";
import { axisRoom, largest, lengthsOf, putting, turned } from "../layout/camera.js";
import { overhang } from "../layout/fitting.js";
import { isSmall, placeScene } from "../layout/geometry.js";
import { boxOf } from "../layout/labels.js";
import { layOut } from "../layout/picture.js";
import { around } from "../layout/space.js";
import { textWidth } from "../ui/measure.js";
import { INK } from "../ui/palette.js";

/** @import { LegendEntry } from "../layout/colouring.js" */
/** @import { Outlook } from "../layout/moves.js" */
/** @import { Emphasis, Picture } from "../layout/picture.js" */
/** @import { Rect } from "../layout/space.js" */

/**
 * `window` is the part that the picture is cut to, and `bounds` takes in the legend too.
 * @typedef {Picture & { legend: (LegendEntry & { x: number, y: number })[], window: Rect, bounds: Rect }} Figure
 */
/** @typedef {{ hasAll: boolean, asDots: boolean, isPlain: boolean, emphasis: Emphasis }} FigureOptions */

export const NOTE_SIZE = 13;
const MARGIN = 8;

/**
 * A window that holds the whole map at the given scales.
 * @param {Outlook} outlook
 * @returns {Outlook}
 */
function enclosing({ scene, camera, frame }) {
  const { sideways, scale, step } = camera;
  const { breadth, genera } = scene.slice;
  const [side, near] = [0, 1].map((way) =>
    largest(scene.nodes, (node) => lengthsOf(sideways, boxOf(node, frame, frame.fontSize + 2))[way] / 2),
  );
  const margins = [side + frame.fontSize, Math.max(near, 3 * frame.fontSize) + frame.fontSize];
  const far =
    largest(scene.nodes, (node) => overhang(node, sideways, frame) - step * (genera[1] - node.spot.deepest)) +
    2 * frame.fontSize;
  const start = axisRoom(sideways, frame) + margins[0];
  const [width, height] = turned(
    sideways,
    start + scale * (breadth - 1) + margins[0],
    margins[1] + step * (genera[1] - genera[0]) + far,
  );
  return {
    scene,
    camera: putting(camera, { at: 0.5, genus: genera[0] }, [start, margins[1]]),
    frame: { ...frame, width, height, namesFor: frame.width },
  };
}

/**
 * Scales at which every node is a box.
 * @param {Outlook} outlook
 * @returns {Outlook}
 */
function spreadOut({ scene, camera: { sideways }, frame: window }) {
  const frame = { width: Infinity, height: Infinity, fontSize: Math.min(window.fontSize, NOTE_SIZE) };
  const room = roomForBoxes(scene, sideways, frame, frame.fontSize + 2);
  const scale = Math.max(room.scale * 1.05, 30);
  // Long slanting edges need more room between the layers to be told apart.
  const slant = scene.isTree
    ? 0
    : Math.min((scale * largest(scene.edges, ({ from, to }) => Math.abs(from.at - to.at))) / 7, 130);
  return {
    scene,
    frame,
    camera: { sideways, scale, step: room.step + Math.max(slant, 16), offset: 0, origin: 0 },
  };
}

/**
 * @param {Outlook} outlook
 * @param {FigureOptions} options
 * @returns {Picture}
 */
function pictureOf(outlook, { hasAll, asDots, emphasis }) {
  const { breadth, genera } = outlook.scene.slice;
  const [across, along] = lengthsOf(outlook.camera.sideways, outlook.frame);
  const squeezed = {
    ...outlook,
    camera: { ...outlook.camera, scale: across / breadth, step: along / (genera[1] - genera[0] + 1) },
  };
  const isEnclosed = hasAll || isSmall(outlook.scene);
  const { scene, camera, frame } = isEnclosed
    ? enclosing(!hasAll ? outlook : asDots ? squeezed : spreadOut(outlook))
    : outlook;
  const picture = layOut(scene, camera, frame, { ...emphasis, overview: false });
  return asDots ? { ...picture, ...placeScene(scene, camera, frame, undefined), isBoxed: false } : picture;
}

/**
 * Without colour, only the shapes need a legend.
 * @param {Picture} picture
 * @returns {Picture}
 */
function inBlack({ scene, nodes, bundles, ...picture }) {
  const black = (/** @type {LegendEntry} */ entry) => ({ ...entry, tone: INK });
  return {
    ...picture,
    scene: { ...scene, legend: scene.legend.filter((entry) => !entry.isColour).map(black) },
    nodes: nodes.map((placed) => ({ ...placed, node: { ...placed.node, tone: INK } })),
    bundles: bundles.map((bundle) => ({ ...bundle, tone: INK })),
  };
}

/**
 * The window, less the blank space to the right and below.
 * @param {Picture} picture
 * @returns {Rect}
 */
function cropped({ nodes, edges, bundles, shades, axis, frame }) {
  const names = [...nodes, ...bundles].flatMap(({ name }) => name ?? []);
  const stubEnds = nodes.flatMap(({ stubs }) => stubs.map((stub) => stub.slice(2)));
  const points = [
    ...edges.flatMap((edge) => edge.points),
    ...bundles.flatMap((bundle) => bundle.corners),
    ...shades.flat(),
    ...stubEnds,
  ];
  const rects = [
    ...[...nodes, ...names].map(({ x, y, width, height }) => around(x, y, width, height)),
    ...points.map(([x, y]) => around(x, y, 0, 0)),
    ...axis.map(({ x, y }) => around(x, y, 3 * frame.fontSize, frame.fontSize)),
  ];
  return {
    left: 0,
    top: 0,
    right: Math.min(largest(rects, (rect) => rect.right) + MARGIN, frame.width),
    bottom: Math.min(largest(rects, (rect) => rect.bottom) + MARGIN, frame.height),
  };
}

/**
 * @param {Outlook} outlook
 * @param {FigureOptions} options
 * @returns {Figure}
 */
export function figureOf(outlook, options) {
  const coloured = pictureOf(outlook, options);
  const picture = options.isPlain ? inBlack(coloured) : coloured;
  const window = cropped(picture);
  const right = Math.max(window.right, 240);
  let [left, line] = [10, window.bottom + 16];
  // One kind of node needs no legend.
  const legend = (picture.scene.legend.length > 1 ? picture.scene.legend : []).map((entry) => {
    const width = SWATCH.width + textWidth(entry.text, NOTE_SIZE) * 1.1 + 22;
    if (left + width > right) [left, line] = [10, line + 20];
    left += width;
    return { ...entry, x: left - width + SWATCH.width / 2, y: line };
  });
  return {
    ...picture,
    legend,
    window,
    bounds: { ...window, right, bottom: legend.length > 0 ? line + 14 : window.bottom },
  };
}
