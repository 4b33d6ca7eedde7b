// Where the camera goes: after a click, to show a node or a bundle, and with a gesture.

import { axisRoom, inWindow, isNear, lengthsOf, onMap, putting, regionOf, showsAll } from "./camera.js";
import { filled, isOnDot, occupiedBreadth, occupiedGenera, rowsInSight } from "./filling.js";
import { fitted, overhang } from "./fitting.js";
import { LINE_HEIGHT, boxOf, boxesFor, labelIn, sizeOf } from "./labels.js";
import { cheapest, clamped, largest, median, smallest } from "./numbers.js";
import { isEnd, rowOf } from "./scene.js";

/** @import { Camera, Place, Projection } from "./camera.js" */
/** @import { Bundle } from "./geometry.js" */
/** @import { Picture } from "./picture.js" */
/** @import { Scene, SceneNode } from "./scene.js" */

/** @typedef {(projection: Projection, node: SceneNode) => Camera} MoveToNode */

/** In ems: a comfortable distance between rows, and between layers. */
const EASY = { row: 3.2, step: 4 };
/** In ems: the largest distance between rows, between columns and between layers. */
const MOST = { row: 12, column: 40, step: 36 };
/** A diagram zooms to a multiple of its fit, or until its names have so many ems to spare, across and along. */
const AMPLE = { ofFit: 2, tree: [2.5, 4], tangle: [4, 12] };
/** A large tree keeps this many layers in sight, as most of its rows would miss any fewer. */
const FEWEST_LAYERS = 12;
/** For each doubling, a zoom that would leave the window blank may spread the layers by a further factor, and slide by a share of the window. */
const FILLING = { spread: 2, slide: 0.25 };
/** After a zoom, the camera moves on if filling the window takes over this share of it. Less would be a twitch. */
const WORTH_FILLING = 0.15;
/** How far one can zoom out from the fit. */
const SMALLEST = 0.6;
/**
 * As multiples of the scale at which a node's children just clear each other: a click zooms in if the scale is under
 * `least`, and then to `aim`. A zoom costs the reader their bearings, and on its side a diagram can stagger its names.
 */
const APART = { sideways: { least: 0.66, aim: 1.2 }, upright: { least: 1, aim: 1.02 } };
/** A click also zooms if layers are under `step` ems apart, or a child is over this share of the window to one side. */
const TOLERATED = { step: 2.4, child: 0.36 };
/** How much of a name's size stays clear to one side of its dot, and before the next layer of a centred node. */
const NAME_REACH = { across: 0.7, along: 0.6 };
/** A move goes further by a share of the free room, up to a share of the window, so the next clicks need none. */
const AHEAD = { ofFree: 0.45, ofWindow: 0.16 };
/** The shares of the window that a subtree or a bundle fills across, and that a root and the last names get along. */
const FILLS = { subtree: 0.88, bundle: 0.7, root: 0.12, names: 0.33 };
/** A guess at a name's width in ems, which grows with the genus, and the share of that kept free before a root. */
const NAME_GUESS = { least: 5, perGenus: 0.9, beforeRoot: 0.8 };
/** A smaller zoom than this is not worth the move: into a wedge's subtree, and back to the fit after a collapse. */
const WORTH_ZOOMING = { wedge: 1.5, fit: 1.6 };
/** In ems. A node nearer to the window's edge has its name cut, and counts as out of sight. */
const EDGE = 1.5;
/** Zooming spreads the layers too once rows are `from` ems apart, and fully at `to`. Without rows it always does a little. */
const SPREAD = { from: 0.6, to: 1.2, withoutRows: 0.4 };
/** How fast zooming in and out slides the layers towards the names or the fit. Faster would feel like a jolt. */
const SLIDE = { in: 0.05, out: 1.5 };
/** Added to how far the rows and the layers each are from the fit, so that at the fit they shrink alike. */
const NEARLY_NOTHING = 1e-3;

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
    (TOLERATED.child * lengthsOf(sideways, viewport)[0]) /
    largest(children, (child) => Math.abs(child.at - node.at));
  const zoom = sideways ? APART.sideways : APART.upright;
  const isApart = camera.scale >= least * zoom.least;
  const scale = isApart ? clamped(most, Math.min(least, camera.scale), camera.scale) : least * zoom.aim;
  const thickness = sideways ? 0 : largest(breadths, ([, along]) => along) + 2 * fontSize;
  const isLongEnough = camera.step >= Math.max(TOLERATED.step * fontSize, thickness);
  return { sideways, scale, step: isLongEnough ? camera.step : Math.max(EASY.step * fontSize, thickness) };
}

/**
 * The least change that puts a node and its children in sight, with room for their names. The node stays where it is
 * unless they would be outside the window.
 * @type {MoveToNode}
 */
export function revealing(projection, node) {
  const { scene, viewport } = projection;
  const camera = putting(scalesAround(projection, node), node, inWindow(projection.camera, node));
  const { sideways } = camera;
  const boxes = boxesFor({ scene, camera, viewport });
  const reaches = [node, ...childrenOf(scene, node)].map((each) => {
    const [across, along] = inWindow(camera, each);
    const size = boxes
      ? boxOf(each, viewport, boxes.fontSize)
      : sizeOf(labelIn(each, viewport), viewport.fontSize);
    const [broad, long] = lengthsOf(sideways, size);
    const side = boxes || !sideways ? broad / 2 + 1 : broad * NAME_REACH.across;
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
      (way === 0 ? axisRoom(sideways, viewport) : 0) - smallest(reaches, (reach) => reach[way][0]);
    const over = largest(reaches, (reach) => reach[way][1], -Infinity) - length;
    // A very small move stays small.
    const most = Math.min(length * AHEAD.ofWindow, 3 * Math.max(short, over));
    const extra = clamped(-(short + over) * AHEAD.ofFree, 0, most);
    return over > 0 ? -over - extra : short > 0 ? short + extra : 0;
  });
  return { ...camera, offset: camera.offset + offset, origin: camera.origin + origin };
}

/** A node in the middle of the window, at a scale where it stands clear of its neighbours. @type {MoveToNode} */
export function centring(projection, node) {
  const { scene, camera, viewport } = projection;
  const scales = scalesAround(projection, node);
  const [first, second] = childrenOf(scene, node);
  const row = second ? Math.abs(second.at - first.at) / 2 : rowOf(node);
  scales.scale = Math.max(scales.scale, (EASY.row * viewport.fontSize) / row);
  const [, along] = lengthsOf(camera.sideways, viewport);
  const halfName = lengthsOf(camera.sideways, boxOf(node, viewport))[1] * NAME_REACH.along;
  scales.step = Math.max(scales.step, Math.min(halfName, along / 7));
  return revealing({ ...projection, camera: putting(scales, node, middleOf(projection)) }, node);
}

/** A subtree as large as the window has room for. @type {MoveToNode} */
export function fittedToSubtree({ camera: { sideways }, viewport }, node) {
  const { band, deepest } = node.spot;
  const { fontSize } = viewport;
  const [across, along] = lengthsOf(sideways, viewport);
  const axis = axisRoom(sideways, viewport);
  const scale = Math.min(
    (FILLS.subtree * (across - axis)) / (band[1] - band[0]),
    (fontSize * (sideways ? 3 : 14)) / rowOf(node),
  );
  // Without single rows, only landmarks have names.
  const name = Math.min(along * FILLS.names, fontSize * (NAME_GUESS.least + deepest * NAME_GUESS.perGenus));
  const hasRows = scale * rowOf(node) > fontSize / 3;
  const [near, far] = !sideways
    ? [3 * fontSize, 3 * fontSize]
    : hasRows
      ? [along * FILLS.root, name]
      : [name * NAME_GUESS.beforeRoot, 6 * fontSize];
  const step = Math.min((along - near - far) / (deepest - node.genus), fontSize * (sideways ? 9 : 6));
  const top = { at: (band[0] + band[1]) / 2, genus: node.genus };
  return putting({ sideways, scale, step }, top, [(across + axis) / 2, near]);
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
  const [across] = lengthsOf(sideways, viewport);
  const step = Math.max(camera.step, EASY.step * viewport.fontSize);
  const middle = { at: (band[0] + band[1]) / 2, genus: (along - camera.origin) / camera.step };
  const subtree = kind === "wedge" && fittedToSubtree(projection, top);
  if (subtree && subtree.scale > camera.scale * WORTH_ZOOMING.wedge) return subtree;
  const rows = (viewport.fontSize * EASY.row) / rowOf(top);
  const filling = Math.min((FILLS.bundle * across) / (band[1] - band[0]), rows);
  const scale = kind === "strand" ? Math.max(rows, camera.scale) : Math.max(filling, 2 * camera.scale);
  return putting({ sideways, scale, step }, middle, middleOf(projection));
}

/** @param {Projection} projection */
export const middleOf = ({ camera, viewport }) =>
  lengthsOf(camera.sideways, viewport).map((length) => length / 2);

/**
 * @param {Projection} projection
 * @param {SceneNode[]} nodes
 */
export function nearestToMiddle(projection, nodes) {
  const middle = middleOf(projection);
  const distance = (/** @type {SceneNode} */ node) =>
    Math.hypot(...inWindow(projection.camera, node).map((value, way) => value - middle[way]));
  return cheapest(nodes, distance);
}

/**
 * @param {Projection} projection
 * @param {Place} place
 */
export function isInSight({ camera, viewport }, place) {
  const lengths = lengthsOf(camera.sideways, viewport);
  const margin = EDGE * viewport.fontSize;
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
  const { camera, viewport } = projection;
  const isClear = Math.min(camera.scale * rowOf(node), camera.step) >= LINE_HEIGHT * viewport.fontSize;
  return isClear && isInSight(projection, node) && (!mustFit || showsAll(projection));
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
    return fit.scale > WORTH_ZOOMING.fit * camera.scale ? fit : camera;
  }
  const camera = revealing(projection, node);
  const { band, deepest } = node.spot;
  const half = rowOf(node) / 2;
  const isCut = [band[0] + half, band[1] - half].some(
    (at) => !isInSight({ ...projection, camera }, { at, genus: deepest }),
  );
  return shows === "subtree" && isCut ? fittedToSubtree(projection, node) : camera;
}

/**
 * Keeps some of the map in the window.
 * @param {Projection} projection
 * @returns {Camera}
 */
export function confined({ scene: { slice }, camera, viewport }) {
  const [across, along] = lengthsOf(camera.sideways, viewport);
  const { scale, step } = camera;
  const edge = Math.min(across, along) / 6;
  return {
    ...camera,
    offset: clamped(camera.offset, edge - scale * (slice.breadth - 0.5), across - edge - scale * 0.5),
    origin: clamped(camera.origin, edge - step * slice.genera[1], along - edge - step * slice.genera[0]),
  };
}

/**
 * The largest scales. Once the rows and layers hold any name, a further zoom would add nothing but blank.
 * @param {Projection} projection
 * @param {boolean} [isHeld] whether the zoom is into a dot, which must get its name at any cost
 * @returns {number[]} in pixels, between rows and between layers
 */
function mostSpacing({ scene, camera: { sideways }, viewport }, isHeld = false) {
  const { fontSize } = viewport;
  const most = [sideways ? MOST.row : MOST.column, MOST.step].map((ems) => ems * fontSize);
  const spare = scene.kind.edgesCross ? AMPLE.tangle : AMPLE.tree;
  const fit = fitted(scene, sideways, viewport);
  const sizes = scene.nodes.map((node) => lengthsOf(sideways, sizeOf(labelIn(node, viewport), fontSize)));
  const [row, step] = [fit.scale, fit.step].map((inFit, way) => {
    const ample = largest(sizes, (size) => size[way]) + spare[way] * fontSize;
    return clamped(inFit * AMPLE.ofFit, ample, Math.max(ample, most[way]));
  });
  const isPart = scene.kind.hasRows && !scene.slice.isWhole && !isHeld;
  return [row, isPart ? Math.min(step, lengthsOf(sideways, viewport)[1] / FEWEST_LAYERS) : step];
}

/**
 * Zooming in first stretches the rows, and spreads the layers too once the rows can be read. Zooming out leads back
 * to the fit.
 * @param {Projection} projection
 * @param {number} factor
 * @param {number[]} pivot [across, along]
 */
export function zoomed(projection, factor, pivot) {
  const { scene, camera, viewport } = projection;
  const { sideways } = camera;
  const { fontSize } = viewport;
  const place = onMap(camera, pivot);
  if (factor < 1) {
    const fit = fitted(scene, sideways, viewport);
    const [rows, layers] = [camera.scale / fit.scale, camera.step / fit.step].map(
      (ratio) => Math.max(Math.log(ratio), 0) + NEARLY_NOTHING,
    );
    /** @type {(way: "scale" | "step", excess: number) => number} */
    const shrunk = (way, excess) =>
      Math.max(
        camera[way] * factor ** (excess / Math.max(rows, layers)),
        Math.min(camera[way], fit[way] * SMALLEST),
      );
    const scales = { sideways, scale: shrunk("scale", rows), step: shrunk("step", layers) };
    const next = putting(scales, place, pivot);
    if (!scene.slice.isWhole) {
      // With blank space at one end, the layers slide some of the way to where the fit has them.
      const ends = scene.slice.genera.map((genus) => fit.origin + (fit.step - next.step) * genus);
      const target = clamped(next.origin, Math.min(...ends), Math.max(...ends));
      next.origin += (target - next.origin) * Math.min((1 - factor) * SLIDE.out, 1);
    }
    return confined({ ...projection, camera: next });
  }
  const terminals = scene.kind.hasRows ? rowsInSight(projection) : [];
  const row = camera.scale * (median(terminals.map(rowOf)) ?? 1);
  const leastShare = scene.kind.hasRows ? 0 : SPREAD.withoutRows;
  const share = clamped((row / fontSize - SPREAD.from) / (SPREAD.to - SPREAD.from), leastShare, 1);
  const isHeld = isOnDot(projection, pivot);
  const [mostRow, mostStep] = mostSpacing(projection, isHeld);
  const scale = camera.scale * clamped(mostRow / row, 1, factor);
  const step = camera.step * clamped(mostStep / camera.step, 1, factor ** share);
  // In the blank, the nearest place on the map stays put in the pointer's stead.
  const [[from, to], [first, last]] = [occupiedBreadth(projection, pivot), occupiedGenera(projection, pivot)];
  const held = isHeld ? place : { at: clamped(place.at, from, to), genus: clamped(place.genus, first, last) };
  const doublings = Math.log2(factor);
  const next = filled(
    { ...projection, camera: putting({ sideways, scale, step }, held, inWindow(camera, held)) },
    pivot,
    {
      step: scene.kind.hasRows ? Math.min(step * FILLING.spread ** doublings, mostStep) : step,
      slide: isHeld ? 0 : FILLING.slide * doublings,
    },
  );
  // As bundles open, their counts give way to names, which need more room at the end.
  const [, along] = lengthsOf(sideways, viewport);
  const end = next.origin + next.step * largest(terminals, ({ spot }) => spot.deepest);
  const lack =
    end + largest(terminals, (node) => overhang({ ...node, count: undefined }, sideways, viewport)) - along;
  if (!isHeld && !scene.slice.isWhole && terminals.length > 0 && end < along && share === 0)
    next.origin -= clamped(lack, 0, along * SLIDE.in * doublings);
  return confined({ ...projection, camera: next });
}

/**
 * After a zoom, a bundle may turn out to have little or nothing at the very place zoomed into, or ends with no room for
 * their names. Gives the camera that mends that, if it needs mending.
 * @param {Picture} picture
 * @param {number[]} [pivot] [across, along], after a zoom in
 */
export function afterZoom(picture, pivot) {
  const { scene, camera, viewport, nodes, bundles } = picture;
  if (pivot && isOnDot(picture, pivot)) return undefined;
  if (pivot && scene.kind.hasRows && !scene.slice.isWhole) {
    const full = filled(picture, pivot, { step: mostSpacing(picture)[1], slide: Infinity });
    if (!isNear(regionOf(picture), regionOf({ ...picture, camera: full }), WORTH_FILLING)) return full;
  }
  const seen = nodes.filter(({ x, y }) => x > 0 && y > 0 && x < viewport.width && y < viewport.height);
  if (scene.nodes.length > 0 && ![...seen, ...bundles].some(({ name }) => name)) {
    // The top of a shut bundle moves when that opens.
    const settled = scene.nodes.filter(
      (node) => scene.kind.bundleShape === "bar" || !node.count || node === scene.nodes[0],
    );
    const nearest = nearestToMiddle(picture, settled);
    return nearest && putting(camera, nearest, middleOf(picture));
  }
  if (!scene.kind.hasRows || scene.slice.isWhole || !camera.sideways) return undefined;
  const cut = seen.filter(
    ({ node, name }) => !name && isEnd(node) && camera.scale * rowOf(node) > viewport.fontSize / 2,
  );
  const lacks = cut
    .map(({ node, x }) => x + overhang(node, true, viewport) - viewport.width)
    .filter((lack) => lack > 0);
  return lacks.length < 3 ? undefined : { ...camera, origin: camera.origin - Math.max(...lacks) };
}
