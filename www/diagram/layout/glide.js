// The pictures between two others, in which nodes glide to their new places and new ones grow out of their parents.

/** @import { Name } from "./geometry.js" */
/** @import { Picture } from "./picture.js" */
/** @import { SceneNode } from "./scene.js" */

/**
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
    shifts.set(
      node,
      start && end ? [start.x - end.x, start.y - end.y] : ((parent && shifts.get(parent)) ?? [0, 0]),
    );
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
    /** @type {(name: Name | undefined, node: SceneNode) => Name | undefined} */
    const nameAt = (name, node) => name && carried(name, node);
    return {
      ...to,
      nodes: to.nodes.map((placed) => ({
        ...carried(placed, placed.node),
        name: nameAt(placed.name, placed.node),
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
        name: nameAt(bundle.name, bundle.top),
      })),
    };
  };
}
