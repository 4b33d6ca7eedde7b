// What lies between two pictures: the cameras of a flight, or the nodes as they glide to new places.

import { lengthsOf, putting } from "./camera.js";

/** @import { Camera, Viewport } from "./camera.js" */
/** @import { Picture } from "./picture.js" */
/** @import { SceneNode } from "./scene.js" */

/** Ranges whose lengths differ by less than this share have no point in common to zoom about, and just slide. */
const SAME_LENGTH = 1e-6;

/**
 * The way from one camera to another: out until both places are in sight, and then in.
 * @param {Camera} from
 * @param {Camera} to
 * @param {Viewport} viewport
 * @returns {{ at: (share: number) => Camera, length: number }} its length is in doublings of the scale
 */
export function flight(from, to, viewport) {
  const [across, along] = lengthsOf(to.sideways, viewport);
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
    const isSliding = Math.abs(endSpan / span - 1) < SAME_LENGTH;
    return [start + (end - start) * (isSliding ? share : (now - span) / (endSpan - span)), now];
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
    const scales = { sideways: to.sideways, scale: across / span, step: along / genera };
    return putting(scales, { at, genus }, [0, 0]);
  };
  return { at, length: out + into };
}

/**
 * Nodes glide to their new places, and new ones grow out of their parents.
 * @param {Picture} from
 * @param {Picture} to
 * @returns {(left: number) => Picture} takes the share of the way that is left
 */
export function glide(from, to) {
  const [starts, ends] = [from, to].map(
    ({ nodes }) => new Map(nodes.map((placed) => [placed.node.key, placed])),
  );
  /** How far each node starts from its place. @type {Map<SceneNode, number[]>} */
  const shifts = new Map();
  // A tree lists parents before their children.
  for (const node of to.scene.nodes) {
    const [parent, end] = [to.scene.kind.hasSubtrees ? node.above[0] : undefined, ends.get(node.key)];
    const isNew = !from.scene.byKey.has(node.key);
    const start = starts.get(node.key) ?? (isNew && parent ? starts.get(parent.key) : undefined);
    const inherited = (parent && shifts.get(parent)) ?? [0, 0];
    shifts.set(node, start && end ? [start.x - end.x, start.y - end.y] : inherited);
  }
  return (left) => {
    /** @type {(point: number[], node: SceneNode) => number[]} */
    const moved = (point, node) =>
      point.map((value, index) => value + left * (shifts.get(node)?.[index % 2] ?? 0));
    /** @type {<T extends { x: number, y: number }>(thing: T, node: SceneNode) => T} */
    const carried = (thing, node) => {
      const [x, y] = moved([thing.x, thing.y], node);
      return { ...thing, x, y };
    };
    return {
      ...to,
      nodes: to.nodes.map((placed) => ({
        ...carried(placed, placed.node),
        name: placed.name && carried(placed.name, placed.node),
        stubs: placed.stubs.map((stub) => moved(stub, placed.node)),
      })),
      edges: to.edges.map(({ points, ...placed }) => ({
        ...placed,
        points: points.map((point, index) =>
          moved(point, index < points.length / 2 ? placed.edge.from : placed.edge.to),
        ),
        name: undefined,
      })),
      bundles: to.bundles.map((bundle) => ({
        ...bundle,
        corners: bundle.corners.map((corner) => moved(corner, bundle.top)),
        name: bundle.name && carried(bundle.name, bundle.top),
      })),
    };
  };
}
