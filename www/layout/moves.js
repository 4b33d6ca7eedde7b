// Where the camera goes: with a gesture, after a click, and on the way to another place.

import { boxesFor } from "./boxes.js";
import { axisRoom, clamped, inWindow, largest, lengthsOf, putting } from "./camera.js";
import { fitted, overhang } from "./fitting.js";
import { LINE_HEIGHT, boxOf, labelIn, sizeOf } from "./labels.js";
import { isEnd, rowOf } from "./scene.js";

/** @import { Camera, Frame } from "./camera.js" */
/** @import { Bundle } from "./geometry.js" */
/** @import { Picture } from "./picture.js" */
/** @import { Scene, SceneNode } from "./scene.js" */

/** @typedef {{ scene: Scene, camera: Camera, frame: Frame }} Outlook */

/** How far one can zoom out from the fit. */
const SMALLEST = 0.6;
/** In ems: the largest and the comfortable distance between rows, and between layers. */
const MOST = { row: 12, column: 40, step: 36 };
const EASY = { row: 3.2, step: 4 };

/**
 * Keeps some of the map in the window.
 * @param {Outlook} outlook
 * @returns {Camera}
 */
export function confined({ scene: { slice }, camera, frame }) {
  const [across, along] = lengthsOf(camera.sideways, frame);
  const { scale, step } = camera;
  const edge = Math.min(across, along) / 6;
  return {
    ...camera,
    offset: clamped(camera.offset, edge - scale * (slice.breadth - 0.5), across - edge - scale * 0.5),
    origin: clamped(camera.origin, edge - step * slice.genera[1], along - edge - step * slice.genera[0]),
  };
}

/**
 * The nodes whose rows pass through the window.
 * @param {Outlook} outlook
 */
function rowsInSight({ scene, camera: { sideways, offset, scale }, frame }) {
  const [across] = lengthsOf(sideways, frame);
  return scene.nodes.filter(
    ({ below, spot: { band } }) =>
      below.length === 0 && offset + scale * band[1] > 0 && offset + scale * band[0] < across,
  );
}

/**
 * Zooming in first stretches the rows, and spreads the layers too once the rows can be read. Zooming out leads back
 * to the fit.
 * @param {Outlook} outlook
 * @param {number} factor
 * @param {number[]} pivot [across, along]
 */
export function zoomed(outlook, factor, pivot) {
  const { scene, camera, frame } = outlook;
  const { sideways } = camera;
  const { fontSize } = frame;
  const place = {
    at: (pivot[0] - camera.offset) / camera.scale,
    genus: (pivot[1] - camera.origin) / camera.step,
  };
  if (factor < 1) {
    const fit = fitted(scene, sideways, frame);
    const [rows, layers] = [camera.scale / fit.scale, camera.step / fit.step].map(
      (ratio) => Math.max(Math.log(ratio), 0) + 1e-3,
    );
    const [scale, step] = /** @type {const} */ ([
      ["scale", rows],
      ["step", layers],
    ]).map(([way, excess]) =>
      Math.max(
        camera[way] * factor ** (excess / Math.max(rows, layers)),
        Math.min(camera[way], fit[way] * SMALLEST),
      ),
    );
    const next = putting({ sideways, scale, step }, place, pivot);
    return confined({
      ...outlook,
      camera: scene.slice.isWhole ? next : drawnTowards(next, fit, outlook, 1 - factor),
    });
  }
  const terminals = scene.isTree ? rowsInSight(outlook) : [];
  const row = camera.scale * (terminals.map(rowOf).sort((a, b) => a - b)[terminals.length >> 1] ?? 1);
  const share = Math.max(clamped((row / fontSize - 0.6) / 0.6, 0, 1), scene.isTree ? 0 : 0.4);
  const scale = camera.scale * clamped((fontSize * (sideways ? MOST.row : MOST.column)) / row, 1, factor);
  const step = camera.step * clamped((fontSize * MOST.step) / camera.step, 1, factor ** share);
  if (scene.slice.isWhole || terminals.length === 0)
    return confined({ ...outlook, camera: putting({ sideways, scale, step }, place, pivot) });
  // The rows of a large tree fill only some of the layers, and zooming into the blank beside them would show nothing.
  const deepest = largest(terminals, ({ spot }) => spot.deepest);
  const shallowest = -largest(terminals, (node) => -(node.above[0] ?? node).genus, -Infinity);
  const genus = clamped(place.genus, shallowest, deepest);
  const next = putting({ sideways, scale, step }, { at: place.at, genus }, [
    pivot[0],
    camera.origin + camera.step * genus,
  ]);
  // As bundles open, their counts give way to names, which need more room at the end.
  const [, along] = lengthsOf(sideways, frame);
  const end = camera.origin + camera.step * deepest;
  const lack =
    end + largest(terminals, (node) => overhang({ ...node, count: undefined }, sideways, frame)) - along;
  if (end < along && step === camera.step) next.origin -= clamped(lack, 0, along * 0.05 * Math.log2(factor));
  return confined({ ...outlook, camera: next });
}

/**
 * After a zoom, a bundle may turn out to have nothing at the very place zoomed into, or ends with no room for their
 * names. Gives the camera that mends that, if it needs mending.
 * @param {Picture} picture
 */
export function afterZoom({ scene, camera, frame, nodes, bundles }) {
  const lengths = lengthsOf(camera.sideways, frame);
  const isInside = (/** @type {number[]} */ [x, y]) => x > 0 && y > 0 && x < frame.width && y < frame.height;
  const seen = nodes.filter(({ x, y }) => isInside([x, y]));
  if (scene.nodes.length > 0 && ![...seen, ...bundles].some(({ name }) => name)) {
    const distance = (/** @type {SceneNode} */ node) =>
      Math.hypot(...inWindow(camera, node).map((value, way) => value - lengths[way] / 2));
    // The top of a shut bundle moves when that opens.
    const settled = scene.nodes.filter((node) => !scene.isTree || !node.count || node === scene.nodes[0]);
    const nearest = settled.reduce((best, node) => (distance(node) < distance(best) ? node : best));
    return putting(camera, nearest, [lengths[0] / 2, lengths[1] / 2]);
  }
  if (!scene.isTree || scene.slice.isWhole || !camera.sideways) return undefined;
  const cut = seen.filter(
    ({ node, name }) => !name && isEnd(node) && camera.scale * rowOf(node) > frame.fontSize / 2,
  );
  const lacks = cut
    .map(({ node, x }) => x + overhang(node, true, frame) - frame.width)
    .filter((lack) => lack > 0);
  return lacks.length < 3 ? undefined : { ...camera, origin: camera.origin - Math.max(...lacks) };
}

/**
 * Slides the layers some of the way to where the fit has them, if there is blank space at one end.
 * @param {Camera} camera
 * @param {Camera} fit
 * @param {Outlook} outlook
 * @param {number} share
 */
function drawnTowards(camera, fit, { scene }, share) {
  const [first, last] = scene.slice.genera.map((genus) => fit.origin + (fit.step - camera.step) * genus);
  const target = clamped(camera.origin, Math.min(first, last), Math.max(first, last));
  return { ...camera, origin: camera.origin + (target - camera.origin) * Math.min(share * 1.5, 1) };
}

/**
 * Scales at which a node and its children are apart, and still fit the window together.
 * @param {Outlook} outlook
 * @param {SceneNode} node
 */
function scalesAround({ scene, camera, frame }, node) {
  const { sideways } = camera;
  const { fontSize } = frame;
  const children = scene.isTree ? node.below : [];
  const breadths = [node, ...children].map((each) => lengthsOf(sideways, boxOf(each, frame)));
  const apart = children.length === 2 ? (breadths[1][0] + breadths[2][0]) / 2 + 6 : 0;
  const least = apart
    ? apart / Math.abs(children[1].at - children[0].at)
    : (LINE_HEIGHT * fontSize + 1) / rowOf(node);
  const most =
    (0.36 * lengthsOf(sideways, frame)[0]) / largest(children, (child) => Math.abs(child.at - node.at));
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
 * @param {Outlook} outlook
 * @param {SceneNode} node
 */
export function revealing(outlook, node) {
  const { scene, frame } = outlook;
  const camera = putting(scalesAround(outlook, node), node, inWindow(outlook.camera, node));
  const { sideways } = camera;
  const boxes = boxesFor(scene, camera, frame);
  const reaches = [node, ...(scene.isTree ? node.below : [])].map((each) => {
    const [across, along] = inWindow(camera, each);
    const size = boxes ? boxOf(each, frame, boxes.fontSize) : sizeOf(labelIn(each, frame), frame.fontSize);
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
  const [offset, origin] = lengthsOf(sideways, frame).map((length, way) => {
    const short =
      (way === 0 ? axisRoom(sideways, frame) : 0) + largest(reaches, (reach) => -reach[way][0], -Infinity);
    const over = largest(reaches, (reach) => reach[way][1], -Infinity) - length;
    // Once it has to move, it makes room for the next few clicks as well.
    const extra = clamped(-(short + over) * 0.45, 0, length * 0.16);
    return over > 0 ? -over - extra : short > 0 ? short + extra : 0;
  });
  return { ...camera, offset: camera.offset + offset, origin: camera.origin + origin };
}

/**
 * A node in the middle of the window, at a scale where it stands clear of its neighbours.
 * @param {Outlook} outlook
 * @param {SceneNode} node
 */
export function centring(outlook, node) {
  const { scene, camera, frame } = outlook;
  const scales = scalesAround(outlook, node);
  if (!scene.isTree || node.below.length < 2)
    scales.scale = Math.max(scales.scale, (EASY.row * frame.fontSize) / rowOf(node));
  const [across, along] = lengthsOf(camera.sideways, frame);
  const halfName = lengthsOf(camera.sideways, boxOf(node, frame))[1] * 0.6;
  scales.step = Math.max(scales.step, Math.min(halfName, along / 7));
  return revealing({ ...outlook, camera: putting(scales, node, [across / 2, along / 2]) }, node);
}

/**
 * A subtree as large as the window has room for.
 * @param {Outlook} outlook
 * @param {SceneNode} node
 */
export function framing({ camera: { sideways }, frame }, node) {
  const { band, deepest } = node.spot;
  const { fontSize } = frame;
  const [across, along] = lengthsOf(sideways, frame);
  const axis = axisRoom(sideways, frame);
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
 * @param {Outlook} outlook
 * @param {Bundle} bundle
 * @param {number} along where it was clicked
 */
export function entering(outlook, { kind, top }, along) {
  const { camera, frame } = outlook;
  const { sideways } = camera;
  const { band } = top.spot;
  const [across, length] = lengthsOf(sideways, frame);
  const step = Math.max(camera.step, EASY.step * frame.fontSize);
  const middle = { at: (band[0] + band[1]) / 2, genus: (along - camera.origin) / camera.step };
  if (kind === "wedge") {
    const framed = framing(outlook, top);
    if (framed.scale > camera.scale * 1.5) return framed;
  }
  const rows = (frame.fontSize * EASY.row) / rowOf(top);
  const scale = Math.max(
    kind === "strand" ? rows : Math.min((0.7 * across) / (band[1] - band[0]), rows),
    camera.scale * (kind === "strand" ? 1 : 2),
  );
  return putting({ sideways, scale, step }, middle, [across / 2, length / 2]);
}

/**
 * The way from one camera to another: out until both places are in sight, and then in.
 * @param {Camera} from
 * @param {Camera} to
 * @param {Frame} frame
 * @returns {{ at: (share: number) => Camera, length: number }} its length is in doublings of the scale
 */
export function flight(from, to, frame) {
  const [across, along] = lengthsOf(to.sideways, frame);
  /** @type {(camera: Camera) => number[]} */
  const range = ({ offset, scale }) => [-offset / scale, across / scale];
  const [first, last] = [range(from), range(to)];
  const start = Math.min(first[0], last[0]);
  const both = [start, Math.max(first[0] + first[1], last[0] + last[1]) - start];
  const isFar = both[1] > 2 * Math.max(first[1], last[1]);
  const [out, into] = isFar
    ? [Math.log2(both[1] / first[1]), Math.log2(both[1] / last[1])]
    : [0, Math.abs(Math.log2(first[1] / last[1]))];
  /** Zooms about the point that two ranges have in common. @type {(a: number[], b: number[], share: number) => number[]} */
  const between = ([start, span], [end, endSpan], share) => {
    const now = span * (endSpan / span) ** share;
    return [
      start + (end - start) * (Math.abs(endSpan / span - 1) < 1e-6 ? share : (now - span) / (endSpan - span)),
      now,
    ];
  };
  const at = (/** @type {number} */ share) => {
    const turn = out / (out + into || 1);
    const [at, span] =
      share < turn
        ? between(first, both, share / turn)
        : between(isFar ? both : first, last, (share - turn) / (1 - turn));
    const [genus, genera] = between(
      [-from.origin / from.step, along / from.step],
      [-to.origin / to.step, along / to.step],
      share,
    );
    return putting(
      { sideways: to.sideways, scale: across / span, step: along / genera },
      { at, genus },
      [0, 0],
    );
  };
  return { at, length: out + into };
}
