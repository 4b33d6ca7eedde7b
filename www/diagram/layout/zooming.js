// Where a gesture takes the camera.

import { clamped, largest, lengthsOf, putting } from "./camera.js";
import { fitted, overhang } from "./fitting.js";
import { middleOf, nearestToMiddle } from "./moves.js";
import { isEnd, rowOf } from "./scene.js";

/** @import { Camera } from "./camera.js" */
/** @import { Picture } from "./picture.js" */

/** @import { Projection } from "./moves.js" */

/** How far one can zoom out from the fit. */
const SMALLEST = 0.6;
/** In ems: the largest distance between rows, between columns and between layers. */
const MOST = { row: 12, column: 40, step: 36 };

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
 * The nodes whose rows pass through the window.
 * @param {Projection} projection
 */
function rowsInSight({ scene, camera: { sideways, offset, scale }, viewport }) {
  const [across] = lengthsOf(sideways, viewport);
  return scene.nodes.filter(
    ({ below, spot: { band } }) =>
      below.length === 0 && offset + scale * band[1] > 0 && offset + scale * band[0] < across,
  );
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
  const place = {
    at: (pivot[0] - camera.offset) / camera.scale,
    genus: (pivot[1] - camera.origin) / camera.step,
  };
  if (factor < 1) {
    const fit = fitted(scene, sideways, viewport);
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
      ...projection,
      camera: scene.slice.isWhole ? next : drawnTowards(next, fit, projection, 1 - factor),
    });
  }
  const terminals = scene.kind.hasRows ? rowsInSight(projection) : [];
  const row = camera.scale * (terminals.map(rowOf).sort((a, b) => a - b)[terminals.length >> 1] ?? 1);
  const share = Math.max(clamped((row / fontSize - 0.6) / 0.6, 0, 1), scene.kind.hasRows ? 0 : 0.4);
  const scale = camera.scale * clamped((fontSize * (sideways ? MOST.row : MOST.column)) / row, 1, factor);
  const step = camera.step * clamped((fontSize * MOST.step) / camera.step, 1, factor ** share);
  if (scene.slice.isWhole || terminals.length === 0)
    return confined({ ...projection, camera: putting({ sideways, scale, step }, place, pivot) });
  // The rows of a large tree fill only some of the layers, and zooming into the blank beside them would show nothing.
  const deepest = largest(terminals, ({ spot }) => spot.deepest);
  const shallowest = -largest(terminals, (node) => -(node.above[0] ?? node).genus, -Infinity);
  const genus = clamped(place.genus, shallowest, deepest);
  const next = putting({ sideways, scale, step }, { at: place.at, genus }, [
    pivot[0],
    camera.origin + camera.step * genus,
  ]);
  // As bundles open, their counts give way to names, which need more room at the end.
  const [, along] = lengthsOf(sideways, viewport);
  const end = camera.origin + camera.step * deepest;
  const lack =
    end + largest(terminals, (node) => overhang({ ...node, count: undefined }, sideways, viewport)) - along;
  if (end < along && step === camera.step) next.origin -= clamped(lack, 0, along * 0.05 * Math.log2(factor));
  return confined({ ...projection, camera: next });
}

/**
 * After a zoom, a bundle may turn out to have nothing at the very place zoomed into, or ends with no room for their
 * names. Gives the camera that mends that, if it needs mending.
 * @param {Picture} picture
 */
export function afterZoom(picture) {
  const { scene, camera, viewport, nodes, bundles } = picture;
  const isInside = (/** @type {number[]} */ [x, y]) =>
    x > 0 && y > 0 && x < viewport.width && y < viewport.height;
  const seen = nodes.filter(({ x, y }) => isInside([x, y]));
  if (scene.nodes.length > 0 && ![...seen, ...bundles].some(({ name }) => name)) {
    // The top of a shut bundle moves when that opens.
    const settled = scene.nodes.filter(
      (node) => scene.kind.bundleShape === "bar" || !node.count || node === scene.nodes[0],
    );
    return putting(camera, nearestToMiddle(picture, settled), middleOf(picture));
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

/**
 * Slides the layers some of the way to where the fit has them, if there is blank space at one end.
 * @param {Camera} camera
 * @param {Camera} fit
 * @param {Projection} projection
 * @param {number} share
 */
function drawnTowards(camera, fit, { scene }, share) {
  const [first, last] = scene.slice.genera.map((genus) => fit.origin + (fit.step - camera.step) * genus);
  const target = clamped(camera.origin, Math.min(first, last), Math.max(first, last));
  return { ...camera, origin: camera.origin + (target - camera.origin) * Math.min(share * 1.5, 1) };
}
