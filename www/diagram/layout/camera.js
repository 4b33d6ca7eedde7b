// Where a map lies in its window. A map has two directions, which are scaled separately: "along" the genus, and
// "across". Upright, along is down the window; sideways, it is to the right.

/** @import { Sight, Slice } from "../../generated/core/arf_explorer.js" */
/** @import { Region } from "../../state/look.js" */
/** @import { Scene } from "./scene.js" */

/** The window, and the size of its type. @typedef {{ width: number, height: number, fontSize: number }} Viewport */

/**
 * A node is at `offset + scale · at` across, and at `origin + step · genus` along.
 * @typedef {{ sideways: boolean, offset: number, scale: number, origin: number, step: number }} Camera
 */

/** A scene as a camera puts it in a window. @typedef {{ scene: Scene, camera: Camera, viewport: Viewport }} Projection */
/** A place on the map. @typedef {{ at: number, genus: number }} Place */

/** The thresholds in pixels, here and in the module, suit type of this size. */
export const USUAL_FONT_SIZE = 13;
/** A slice reaches this share of the window beyond each edge, so that a short move shows no gap. */
const SLICE_MARGIN = 0.12;
/** In ems, taken from the diagram: a line of numbers above it, or the word "genus" beside it. */
const AXIS_ROOM = { sideways: 1.7, upright: 3.2 };

/**
 * Turns [x, y] into [across, along], and back.
 * @type {(sideways: boolean, first: number, second: number) => [number, number]}
 */
export const turned = (sideways, first, second) => (sideways ? [second, first] : [first, second]);

/** A size as [across, along]. @type {(sideways: boolean, size: { width: number, height: number }) => [number, number]} */
export const lengthsOf = (sideways, { width, height }) => turned(sideways, width, height);

/** How far across the window the genus axis reaches. @type {(sideways: boolean, viewport: Viewport) => number} */
export const axisRoom = (sideways, { fontSize }) =>
  fontSize * (sideways ? AXIS_ROOM.sideways : AXIS_ROOM.upright);

/** A place as [across, along] in the window. @type {(camera: Camera, place: Place) => [number, number]} */
export const inWindow = ({ offset, scale, origin, step }, { at, genus }) => [
  offset + scale * at,
  origin + step * genus,
];

/** The place at [across, along] in the window. @type {(camera: Camera, point: number[]) => Place} */
export const onMap = ({ offset, scale, origin, step }, [across, along]) => ({
  at: (across - offset) / scale,
  genus: (along - origin) / step,
});

/**
 * The camera with these scales that puts a place on the map at [across, along] in the window.
 * @param {Pick<Camera, "sideways" | "scale" | "step">} scales
 * @param {Place} place
 * @param {number[]} target
 * @returns {Camera}
 */
export const putting = ({ sideways, scale, step }, { at, genus }, [across, along]) => ({
  sideways,
  scale,
  step,
  offset: across - scale * at,
  origin: along - step * genus,
});

/**
 * What a camera has in sight, in terms that do not depend on the window.
 * @param {Projection} projection
 * @returns {Region}
 */
export function regionOf({ scene, camera, viewport }) {
  const [{ sideways }, { breadth }] = [camera, scene.slice];
  const [from, to] = [onMap(camera, [0, 0]), onMap(camera, lengthsOf(sideways, viewport))];
  return { sideways, across: [from.at / breadth, to.at / breadth], along: [from.genus, to.genus] };
}

/**
 * @param {Region} look
 * @param {Slice} slice
 * @param {Viewport} viewport
 */
export function cameraOf({ sideways, across, along }, { breadth }, viewport) {
  const lengths = lengthsOf(sideways, viewport);
  const [scale, step] = [lengths[0] / (across[1] - across[0]) / breadth, lengths[1] / (along[1] - along[0])];
  return putting({ sideways, scale, step }, { at: across[0] * breadth, genus: along[0] }, [0, 0]);
}

/**
 * What to ask the module for.
 * @param {Region | undefined} look with none, the whole map as it fits sideways
 * @param {Viewport} viewport
 * @param {Pick<Sight, "label" | "quantities">} details
 * @param {string[]} keep
 * @returns {Sight}
 */
export function sightOf(look, viewport, details, keep) {
  // Larger type needs more room for each thing shown.
  const [breadth, length] = lengthsOf(look?.sideways ?? true, viewport).map(
    (side) => (side * USUAL_FONT_SIZE) / viewport.fontSize,
  );
  const common = { length, ...details, keep, whole: false };
  if (!look) return { ...common, across: [0, 1], along: [0, Infinity], breadth, step: undefined };
  /** @type {(range: number[], extra: number) => [number, number]} */
  const widened = ([from, to], extra) => [
    from - (to - from) * SLICE_MARGIN - extra,
    to + (to - from) * SLICE_MARGIN + extra,
  ];
  return {
    ...common,
    across: widened(look.across, 0),
    along: widened(look.along, 1),
    breadth: breadth / (look.across[1] - look.across[0]),
    step: length / (look.along[1] - look.along[0]),
  };
}

/**
 * Whether two regions differ by less than a share of the window.
 * @param {Region} one
 * @param {Region} other
 * @param {number} share
 */
export const isNear = (one, other, share) =>
  one.sideways === other.sideways &&
  /** @type {const} */ (["across", "along"]).every((way) =>
    [0, 1].every((end) => Math.abs(one[way][end] - other[way][end]) <= share * (one[way][1] - one[way][0])),
  );

/**
 * Whether the whole map is in the window.
 * @param {Projection} projection
 */
export function showsAll(projection) {
  const [{ across, along }, { breadth, genera }] = [regionOf(projection), projection.scene.slice];
  const half = 0.5 / breadth;
  return across[0] <= half && across[1] >= 1 - half && along[0] <= genera[0] && along[1] >= genera[1];
}

/** Every how many genera the axis has a number, if those must be so far apart. @type {(step: number, apart: number) => number} */
export const axisStride = (step, apart) =>
  [1, 2, 5, 10, 20, 50, 100, 200, 500].find((every) => every * step >= apart) ?? 1000;
