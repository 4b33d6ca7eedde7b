// The camera that shows a whole map, and the one that it opens with.

import { axisRoom, lengthsOf, putting } from "./camera.js";
import { CLOSED_WEDGE } from "./geometry.js";
import {
  LINE_HEIGHT,
  boxOf,
  boxesFor,
  labelIn,
  namesWanted,
  roomForBoxes,
  sizeOf,
  staggers,
} from "./labels.js";
import { FEW_NODES } from "./layer-names.js";
import { clamped, largest, median, smallest } from "./numbers.js";
import { layOut } from "./picture.js";
import { around, holds } from "./rectangles.js";
import { isClosed, isEnd, rowOf } from "./scene.js";

/** @import { Camera, Projection, Viewport } from "./camera.js" */
/** @import { Scene, SceneNode } from "./scene.js" */

/** A tree with up to this many ends leaves room for the children of a first click, which then need not move it. */
const MOST_ENDS_TO_GROW = 45;
/** An upright tree with more ends than this has names too far apart to follow. */
const MOST_ENDS_UPRIGHT = 12;
/** A large Hasse diagram with fewer layers than this lies sideways, where each has a column of names. */
const FEW_LAYERS = 4;
/** Zooming in for names loses the whole, so it stops at a share of the rows wanted, or of a Hasse diagram's nodes. */
const ENOUGH = { ofRows: 0.82, ofNodes: 0.65 };
/** A Hasse diagram turns only if it has fewer names than are wanted, and turning gives this many times as many. */
const TURNING_GAIN = 1.15;
/** The factor between the zooms that are tried for more names, and the largest. Each try costs a layout. */
const [ZOOM_STEP, MOST_ZOOM] = [1.2, 4];
/** In ems: the margins, and the widest spacing, past which a small diagram would look scattered. */
const FIT = {
  upright: { afterAxis: 0.2, beforeFirst: 2.6, widestRow: 9, widestStep: 6.5 },
  sideways: { afterAxis: 1, beforeFirst: 4.2, widestRow: 4, widestStep: 9 },
};
/** In ems: the margins at the side and at the end, and how much of the side margin a box may take. */
const MARGIN = { side: 0.8, end: 1.5, lent: 0.7 };
/** In rows: the room beside an outermost end for its second child. */
const ROOM_TO_FORK = 0.4;
/** Boxes get these multiples of the least room that they need, where the window has it. */
const BOX_EASE = { across: 1.25, along: 1.15 };
/** From this share of the scale that boxes need, the scale shrinks in small steps until the outermost are in sight. */
const SHRINKING = { from: 0.8, step: 0.97, mostSteps: 12 };
/** The most of the length that the last names take from the layers. It is less where each layer is a column of names. */
const MOST_OVERHANG = { usual: 0.45, columns: 0.25, staggered: 0.65 };
/** In pixels. It keeps the camera valid in a window with no room at all. */
const LEAST_STEP = 1e-3;

/**
 * How far beyond a node's own layer its name, count or wedge reaches.
 * @param {SceneNode} node
 * @param {boolean} sideways
 * @param {Viewport} viewport
 */
export function overhang(node, sideways, viewport) {
  const [, along] = lengthsOf(sideways, sizeOf(node.count ?? labelIn(node, viewport), viewport.fontSize));
  const wedge = isClosed(node) ? CLOSED_WEDGE.length * viewport.fontSize : 0;
  return along + wedge + viewport.fontSize;
}

/**
 * @param {Scene} scene
 * @param {boolean} sideways
 * @param {Viewport} viewport
 * @returns {Camera}
 */
export function fitted(scene, sideways, viewport) {
  const { breadth, genera } = scene.slice;
  const [{ hasRows }, { fontSize }] = [scene.kind, viewport];
  const [across, along] = lengthsOf(sideways, viewport);
  const mayGrow = scene.kind.expands && breadth <= MOST_ENDS_TO_GROW;
  const boxes = scene.slice.isWhole ? roomForBoxes(scene, sideways, viewport, fontSize + 2) : undefined;
  const { afterAxis, beforeFirst, widestRow, widestStep } = sideways ? FIT.sideways : FIT.upright;
  const start = axisRoom(sideways, viewport) + fontSize * afterAxis;

  // The outermost names must fit too: their boxes where those can be had, and else half a line.
  const room = across - start - fontSize * MARGIN.side;
  const [before, after] = [scene.nodes.find(isEnd), scene.nodes.findLast(isEnd)].map((end) =>
    mayGrow && end?.spot.unopened === 2 ? ROOM_TO_FORK : 0,
  );
  const middle = (breadth + after - before) / 2;
  const halfBox = (/** @type {SceneNode} */ node) => lengthsOf(sideways, boxOf(node, viewport))[0] / 2;
  const boxedRoom = (/** @type {number} */ scale) =>
    scene.nodes.every(
      (node) => halfBox(node) + scale * Math.abs(node.at - middle) <= room / 2 + fontSize * MARGIN.lent,
    );
  const easyScale = Math.max((boxes?.scale ?? Infinity) * BOX_EASE.across, fontSize * widestRow);
  let scale = Math.min(room / (breadth + before + after), easyScale);
  if (boxes && scale >= boxes.scale * SHRINKING.from)
    for (let tries = 0; tries < SHRINKING.mostSteps && !boxedRoom(scale); tries++) scale *= SHRINKING.step;

  const first = scene.nodes.filter(({ genus }) => genus === genera[0]);
  const isStaggered = staggers(scene, { sideways, scale }, viewport);
  const hasColumns = sideways && !hasRows && genera[0] < genera[1];
  const mostOverhang = MOST_OVERHANG[isStaggered ? "staggered" : hasColumns ? "columns" : "usual"];
  const halfFirst = largest(first, (node) => lengthsOf(sideways, boxOf(node, viewport))[1] / 2 + 6);
  const near = Math.max(fontSize * beforeFirst, halfFirst);
  const spare = Number(mayGrow);
  const last = scene.nodes.filter((node) => (hasRows ? node.below.length === 0 : node.genus === genera[1]));
  const stepFor = (/** @type {SceneNode} */ node) => {
    const isNamed = !hasRows || node.count || scale * rowOf(node) >= 4;
    const wanted = isNamed
      ? (isStaggered ? 2 : 1) * overhang(node, sideways, viewport) + (sideways ? spare * 2 * fontSize : 0)
      : 0;
    const beyond = clamped(wanted, fontSize * MARGIN.end, along * mostOverhang);
    return (along - near - beyond) / (node.spot.deepest - genera[0] + spare || 1);
  };
  const widest = Math.max((boxes?.step ?? 0) * BOX_EASE.along, fontSize * widestStep);
  const step = clamped(smallest(last, stepFor), LEAST_STEP, widest);

  const levels = genera[1] - genera[0] + spare;
  const centred = (along - levels * step - largest(last, (node) => overhang(node, sideways, viewport))) / 2;
  const top = hasRows && !sideways ? near : Math.max(near, centred);
  return putting({ sideways, scale, step }, { at: middle, genus: genera[0] }, [start + room / 2, top]);
}

/**
 * The members that a camera names within the window.
 * @param {Projection} projection
 */
function namesIn(projection) {
  const { nodes, viewport } = layOut(projection);
  const window = { left: 0, top: 0, right: viewport.width, bottom: viewport.height };
  return nodes.filter(
    ({ name, node }) =>
      name && node.spot.node.member && holds(window, around(name.x, name.y, name.width, name.height)),
  ).length;
}

/**
 * Upright where all names fit in boxes. Otherwise a tree lies on its side, with a row for each end, and a Hasse diagram
 * does so only if it has too few names upright, and more that way.
 * @param {Scene} scene
 * @param {Viewport} viewport
 */
function readsBestSideways(scene, viewport) {
  const lying = (/** @type {boolean} */ way) => ({ scene, camera: fitted(scene, way, viewport), viewport });
  const upright = lying(false);
  if (boxesFor(upright)) return scene.kind.hasRows && scene.slice.breadth > MOST_ENDS_UPRIGHT;
  if (scene.kind.hasRows) return true;
  if (!scene.slice.isWhole) return scene.slice.genera[1] - scene.slice.genera[0] < FEW_LAYERS;
  const names = namesIn(upright);
  if (scene.nodes.length <= FEW_NODES) return namesIn(lying(true)) > names;
  const enough = Math.min(namesWanted(viewport), scene.nodes.length);
  return names < enough && namesIn(lying(true)) > TURNING_GAIN * names;
}

/**
 * The whole map, unless a little zoom is what it takes to read a fair number of names.
 * @param {Scene} scene
 * @param {boolean | undefined} asked whether the user wants it sideways
 * @param {Viewport} viewport
 */
export function opening(scene, asked, viewport) {
  const { hasRows } = scene.kind;
  const sideways = asked ?? readsBestSideways(scene, viewport);
  const whole = fitted(scene, sideways, viewport);
  if (!hasRows && scene.edges.length === 0 && sideways && scene.slice.isWhole) {
    // A single layer is a list, and every row of it can have its name.
    const scale = LINE_HEIGHT * viewport.fontSize + 2;
    if (whole.scale < scale) return { ...whole, scale, offset: axisRoom(true, viewport) + 4 };
  }
  const isAllOpen = scene.nodes.every((node) => !node.count || isClosed(node));
  const hasThinRows = sideways && whole.scale < LINE_HEIGHT * viewport.fontSize;
  if (!(hasRows ? isAllOpen && hasThinRows : scene.slice.isWhole)) return whole;
  const wanted = hasRows
    ? Math.min(namesWanted(viewport), scene.nodes.filter(isEnd).length) * ENOUGH.ofRows
    : Math.min(namesWanted(viewport), scene.nodes.length * ENOUGH.ofNodes);

  const at = median(scene.nodes.map(({ at }) => at));
  const genus = median(scene.nodes.map(({ genus }) => genus));
  const target = [lengthsOf(sideways, viewport)[0] / 2, whole.origin + whole.step * genus];
  let best = { camera: whole, names: namesIn({ scene, camera: whole, viewport }) };
  for (let zoom = ZOOM_STEP; best.names < wanted && zoom < MOST_ZOOM; zoom *= ZOOM_STEP) {
    const scales = { sideways, scale: whole.scale * zoom, step: whole.step * (hasRows ? 1 : zoom) };
    const camera = putting(scales, { at, genus }, target);
    const names = namesIn({ scene, camera, viewport });
    if (names > best.names) best = { camera, names };
  }
  return best.camera;
}
