// The camera that shows a whole map, and the one that it opens with.

import { axisRoom, largest, lengthsOf, putting, smallest } from "./camera.js";
import { CLOSED_WEDGE } from "./geometry.js";
import { LINE_HEIGHT, boxOf, boxesFor, labelIn, roomForBoxes, sizeOf } from "./labels.js";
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
/** A laptop's window, in square ems, and the names that a picture should open with there. */
const ROOMY = { area: 3600, names: 32 };

/** @param {Viewport} viewport */
const namesWanted = ({ width, height, fontSize }) =>
  ROOMY.names * Math.min((width * height) / fontSize ** 2 / ROOMY.area, 1);

/**
 * How far beyond a node's own layer its name, count or wedge reaches.
 * @param {SceneNode} node
 * @param {boolean} sideways
 * @param {Viewport} viewport
 */
export function overhang(node, sideways, viewport) {
  const [, along] = lengthsOf(sideways, sizeOf(node.count ?? labelIn(node, viewport), viewport.fontSize));
  const wedge = isClosed(node) ? CLOSED_WEDGE * viewport.fontSize : 0;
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
  const start = axisRoom(sideways, viewport) + fontSize * (sideways ? 1 : 0.2);

  // The outermost names must fit too: their boxes where those can be had, and else half a line.
  const room = across - start - fontSize * 0.8;
  const [before, after] = [scene.nodes.find(isEnd), scene.nodes.findLast(isEnd)].map((end) =>
    mayGrow && end?.spot.unopened === 2 ? 0.4 : 0,
  );
  const middle = (breadth + after - before) / 2;
  const halfBox = (/** @type {SceneNode} */ node) => lengthsOf(sideways, boxOf(node, viewport))[0] / 2;
  const boxedRoom = (/** @type {number} */ scale) =>
    scene.nodes.every(
      (node) => halfBox(node) + scale * Math.abs(node.at - middle) <= room / 2 + fontSize * 0.7,
    );
  let scale = Math.min(
    room / (breadth + before + after),
    Math.max((boxes?.scale ?? Infinity) * 1.25, fontSize * (sideways ? 4 : 9)),
  );
  if (boxes && scale >= boxes.scale * 0.8)
    for (let tries = 0; tries < 12 && !boxedRoom(scale); tries++) scale *= 0.97;

  const first = scene.nodes.filter(({ genus }) => genus === genera[0]);
  const isWide = sideways && !hasRows && genera[0] < genera[1];
  const near = Math.max(
    fontSize * (sideways ? 4.2 : 2.6),
    largest(first, (node) => lengthsOf(sideways, boxOf(node, viewport))[1] / 2 + 6),
  );
  const spare = Number(mayGrow);
  const last = scene.nodes.filter((node) => (hasRows ? node.below.length === 0 : node.genus === genera[1]));
  const stepFor = (/** @type {SceneNode} */ node) => {
    const isNamed = !hasRows || node.count || scale * rowOf(node) >= 4;
    const beyond = Math.min(
      isNamed ? overhang(node, sideways, viewport) + (sideways ? spare * 2 * fontSize : 0) : 0,
      along * (isWide ? 0.25 : 0.45),
    );
    return (along - near - Math.max(beyond, fontSize * 1.5)) / (node.spot.deepest - genera[0] + spare || 1);
  };
  const widest = Math.max((boxes?.step ?? 0) * 1.15, fontSize * (sideways ? 9 : 6.5));
  const step = Math.max(Math.min(smallest(last, stepFor), widest), 1e-3);

  const levels = genera[1] - genera[0] + spare;
  const slack =
    hasRows && !sideways
      ? 0
      : Math.max(
          (along - levels * step) / 2 - largest(last, (node) => overhang(node, sideways, viewport)) / 2,
          0,
        );
  return putting({ sideways, scale, step }, { at: middle, genus: genera[0] }, [
    start + room / 2,
    Math.max(near, slack),
  ]);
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
  const [upright, sideways] = [false, true].map((turn) => ({
    scene,
    camera: fitted(scene, turn, viewport),
    viewport,
  }));
  if (boxesFor(upright)) return scene.kind.hasRows && scene.slice.breadth > MOST_ENDS_UPRIGHT;
  if (scene.kind.hasRows) return true;
  if (!scene.slice.isWhole) return scene.slice.genera[1] - scene.slice.genera[0] < FEW_LAYERS;
  const names = namesIn(upright);
  return (
    names < Math.min(namesWanted(viewport) * 1.2, scene.nodes.length) && namesIn(sideways) > 1.15 * names
  );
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
  const ends = scene.nodes.filter(isEnd).length;
  const isAllOpen = scene.nodes.every((node) => !node.count || isClosed(node));
  if (
    hasRows ? !isAllOpen || whole.scale >= LINE_HEIGHT * viewport.fontSize || !sideways : !scene.slice.isWhole
  )
    return whole;
  const wanted =
    Math.min(namesWanted(viewport), hasRows ? ends : scene.nodes.length * 0.65) * (hasRows ? 0.82 : 1);

  const middle = (/** @type {"at" | "genus"} */ way) =>
    scene.nodes.map((node) => node[way]).sort((a, b) => a - b)[scene.nodes.length >> 1];
  const centre = { at: middle("at"), genus: middle("genus") };
  let best = { camera: whole, names: namesIn({ scene, camera: whole, viewport }) };
  for (let zoom = 1.2; best.names < wanted && zoom < 4; zoom *= 1.2) {
    const scales = { sideways, scale: whole.scale * zoom, step: whole.step * (hasRows ? 1 : zoom) };
    const camera = putting(scales, centre, [
      lengthsOf(sideways, viewport)[0] / 2,
      whole.origin + whole.step * centre.genus,
    ]);
    const names = namesIn({ scene, camera, viewport });
    if (names > best.names) best = { camera, names };
  }
  return best.camera;
}
