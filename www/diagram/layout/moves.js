// Where the camera goes after a click, and to show a node or a bundle.

import { boxesFor } from "./boxes.js";
import { axisRoom, clamped, inWindow, largest, lengthsOf, putting, showsAll } from "./camera.js";
import { fitted } from "./fitting.js";
import { LINE_HEIGHT, boxOf, labelIn, sizeOf } from "./labels.js";
import { rowOf } from "./scene.js";

/** @import { Camera, Viewport } from "./camera.js" */
/** @import { Bundle } from "./geometry.js" */
/** @import { Scene, SceneNode } from "./scene.js" */

/** @typedef {{ scene: Scene, camera: Camera, viewport: Viewport }} Projection */

/** In ems: a comfortable distance between rows, and between layers. */
const EASY = { row: 3.2, step: 4 };

/** Those that must be in sight with a node. @type {(scene: Scene, node: SceneNode) => SceneNode[]} */
const childrenOf = ({ kind }, { below }) => (kind.expands ? below : []);

/**
 * Scales at which a node and its children are apart, and still fit the window together.
 * @param {Projection} projection
 * @param {SceneNode} node
 */
function scalesAround({ scene, camera, viewport }, node) {
  const { sideways } = camera;
  const { fontSize } = viewport;
  const children = childrenOf(scene, node);
  const breadths = [node, ...children].map((each) => lengthsOf(sideways, boxOf(each, viewport)));
  const apart = children.length === 2 ? (breadths[1][0] + breadths[2][0]) / 2 + 6 : 0;
  const least = apart
    ? apart / Math.abs(children[1].at - children[0].at)
    : (LINE_HEIGHT * fontSize + 1) / rowOf(node);
  const most =
    (0.36 * lengthsOf(sideways, viewport)[0]) / largest(children, (child) => Math.abs(child.at - node.at));
  const isApart = camera.scale >= least * (sideways ? 0.66 : 1);
  const thickness = sideways ? 0 : largest(breadths, ([, along]) => along) + 2 * fontSize;
  const step =
    camera.step >= Math.max(2.4 * fontSize, thickness)
      ? camera.step
      : Math.max(EASY.step * fontSize, thickness);
  return {
    sideways,
    step,
    scale: isApart
      ? Math.max(Math.min(camera.scale, most), Math.min(least, camera.scale))
      : least * (sideways ? 1.2 : 1.02),
  };
}

/**
 * The least change that puts a node and its children in sight, with room for their names. The node stays where it is
 * unless they would be outside the window.
 * @param {Projection} projection
 * @param {SceneNode} node
 */
export function revealing(projection, node) {
  const { scene, viewport } = projection;
  const camera = putting(scalesAround(projection, node), node, inWindow(projection.camera, node));
  const { sideways } = camera;
  const boxes = boxesFor(scene, camera, viewport);
  const reaches = [node, ...childrenOf(scene, node)].map((each) => {
    const [across, along] = inWindow(camera, each);
    const size = boxes
      ? boxOf(each, viewport, boxes.fontSize)
      : sizeOf(labelIn(each, viewport), viewport.fontSize);
    const [broad, long] = lengthsOf(sideways, size);
    const side = boxes || !sideways ? broad / 2 + 1 : broad * 0.7;
    const [before, after] = boxes
      ? [long / 2 + 2, long / 2 + 2]
      : [each === node ? long / 2 + 8 : 0, each.below.length > 0 ? long / 2 + 8 : long + 12];
    return [
      [across - side, across + side],
      [along - before, along + after],
    ];
  });
  const [offset, origin] = lengthsOf(sideways, viewport).map((length, way) => {
    const short =
      (way === 0 ? axisRoom(sideways, viewport) : 0) + largest(reaches, (reach) => -reach[way][0], -Infinity);
    const over = largest(reaches, (reach) => reach[way][1], -Infinity) - length;
    // Once it has to move by more than a little, it makes room for the next few clicks as well.
    const extra = clamped(-(short + over) * 0.45, 0, Math.min(length * 0.16, 3 * Math.max(short, over)));
    return over > 0 ? -over - extra : short > 0 ? short + extra : 0;
  });
  return { ...camera, offset: camera.offset + offset, origin: camera.origin + origin };
}

/**
 * A node in the middle of the window, at a scale where it stands clear of its neighbours.
 * @param {Projection} projection
 * @param {SceneNode} node
 */
export function centring(projection, node) {
  const { scene, camera, viewport } = projection;
  const scales = scalesAround(projection, node);
  const [first, second] = childrenOf(scene, node);
  const row = second ? Math.abs(second.at - first.at) / 2 : rowOf(node);
  scales.scale = Math.max(scales.scale, (EASY.row * viewport.fontSize) / row);
  const [across, along] = lengthsOf(camera.sideways, viewport);
  const halfName = lengthsOf(camera.sideways, boxOf(node, viewport))[1] * 0.6;
  scales.step = Math.max(scales.step, Math.min(halfName, along / 7));
  return revealing({ ...projection, camera: putting(scales, node, [across / 2, along / 2]) }, node);
}

/**
 * A subtree as large as the window has room for.
 * @param {Projection} projection
 * @param {SceneNode} node
 */
export function fittedToSubtree({ camera: { sideways }, viewport }, node) {
  const { band, deepest } = node.spot;
  const { fontSize } = viewport;
  const [across, along] = lengthsOf(sideways, viewport);
  const axis = axisRoom(sideways, viewport);
  const scale = Math.min(
    (0.88 * (across - axis)) / (band[1] - band[0]),
    (fontSize * (sideways ? 3 : 14)) / rowOf(node),
  );
  // Names grow with the genus, up to the width at which they are shortened. Without single rows, only landmarks have any.
  const name = Math.min(along * 0.33, fontSize * (5 + deepest * 0.9));
  const hasRows = scale * rowOf(node) > fontSize / 3;
  const [near, far] = !sideways
    ? [3 * fontSize, 3 * fontSize]
    : hasRows
      ? [along * 0.12, name]
      : [name * 0.8, 6 * fontSize];
  const step = Math.min((along - near - far) / (deepest - node.genus), fontSize * (sideways ? 9 : 6));
  return putting({ sideways, scale, step }, { at: (band[0] + band[1]) / 2, genus: node.genus }, [
    (across + axis) / 2,
    near,
  ]);
}

/**
 * Close enough to a bundle for it to open.
 * @param {Projection} projection
 * @param {Bundle} bundle
 * @param {number} along where it was clicked
 */
export function entering(projection, { kind, top }, along) {
  const { camera, viewport } = projection;
  const { sideways } = camera;
  const { band } = top.spot;
  const [across, length] = lengthsOf(sideways, viewport);
  const step = Math.max(camera.step, EASY.step * viewport.fontSize);
  const middle = { at: (band[0] + band[1]) / 2, genus: (along - camera.origin) / camera.step };
  if (kind === "wedge") {
    const framed = fittedToSubtree(projection, top);
    if (framed.scale > camera.scale * 1.5) return framed;
  }
  const rows = (viewport.fontSize * EASY.row) / rowOf(top);
  const scale = Math.max(
    kind === "strand" ? rows : Math.min((0.7 * across) / (band[1] - band[0]), rows),
    camera.scale * (kind === "strand" ? 1 : 2),
  );
  return putting({ sideways, scale, step }, middle, [across / 2, length / 2]);
}

/** @param {Projection} projection */
export const middleOf = ({ camera, viewport }) =>
  lengthsOf(camera.sideways, viewport).map((length) => length / 2);

/**
 * @param {Projection} projection
 * @param {SceneNode[]} nodes at least one
 */
export function nearestToMiddle(projection, nodes) {
  const middle = middleOf(projection);
  const distance = (/** @type {SceneNode} */ node) =>
    Math.hypot(...inWindow(projection.camera, node).map((value, way) => value - middle[way]));
  return nodes.reduce((nearest, node) => (distance(node) < distance(nearest) ? node : nearest));
}

/**
 * @param {Projection} projection
 * @param {{ at: number, genus: number }} place
 */
export function isInSight({ camera, viewport }, place) {
  const lengths = lengthsOf(camera.sideways, viewport);
  const margin = 1.5 * viewport.fontSize;
  return inWindow(camera, place).every(
    (value, way) => value > margin && value < lengths[way] - margin * (way ? 1 : 0.5),
  );
}

/**
 * @param {Projection} projection
 * @param {SceneNode} node
 * @param {boolean} mustFit whether it also takes the whole map to be in sight
 */
export function isEasyToFind(projection, node, mustFit) {
  const { scene, camera, viewport } = projection;
  const isClear = Math.min(camera.scale * rowOf(node), camera.step) >= LINE_HEIGHT * viewport.fontSize;
  return isClear && isInSight(projection, node) && (!mustFit || showsAll(camera, scene.slice, viewport));
}

/**
 * The camera after a change to a node that has stayed where it was.
 * @param {Projection} projection
 * @param {SceneNode} node
 * @param {"nothing" | "children" | "subtree"} shows what below it must be in sight
 */
export function following(projection, node, shows) {
  if (shows === "nothing") {
    // What a collapse leaves may be far smaller than the window.
    const { scene, camera, viewport } = projection;
    const fit = fitted(scene, camera.sideways, viewport);
    return fit.scale > 1.6 * camera.scale ? fit : camera;
  }
  const camera = revealing(projection, node);
  const { band, deepest } = node.spot;
  const half = rowOf(node) / 2;
  const isCut = [band[0] + half, band[1] - half].some(
    (at) => !isInSight({ ...projection, camera }, { at, genus: deepest }),
  );
  return shows === "subtree" && isCut ? fittedToSubtree(projection, node) : camera;
}
