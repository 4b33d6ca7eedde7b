// Keeps the SVG elements in step with a scene and a camera. Elements that stay are reused, and in a large scene only
// those near the window exist.

import { assign, fill, svg } from "../ui/dom.js";
import { edgeAttributes, edgeLabel, nodeParts, paint } from "./marks.js";
import { polyline, rounded } from "../ui/measure.js";
import { route } from "./scene.js";
import { dotCorners } from "./shapes.js";

/** @import { Scene, SceneEdge, SceneNode } from "./scene.js" */
/** @import { Camera } from "./viewport.js" */

/** Below this scale labels cannot be read, and nodes are dots. */
export const LEGIBLE_SCALE = 0.36;
/** A scene with more nodes than this is drawn only near the window. */
const CULLED_FROM = 600;
const MOST_ANIMATED = 250;
const TIMING = { duration: 200, easing: "ease-out" };

/** @typedef {{ element: SVGElement, node: SceneNode, look: string, place: string }} DrawnNode */
/** @typedef {{ element: SVGElement, edge: SceneEdge, path: string, label?: SVGElement }} DrawnEdge */

export class Renderer {
  #edgeLayer = svg("g", { class: "edges", fill: "none", "aria-hidden": "true" });
  #labelLayer = svg("g", { class: "edge-labels", "aria-hidden": "true" });
  nodeLayer = svg("g", { class: "nodes" });
  element = svg("g", {}, this.#edgeLayer, this.#labelLayer, this.nodeLayer);
  /** @type {Map<string, DrawnNode>} */
  nodes = new Map();
  /** @type {Map<string, DrawnEdge>} */
  edges = new Map();
  #showsDots = false;

  /**
   * @param {Scene} scene
   * @param {Camera} camera
   * @param {{ width: number, height: number }} size of the window
   * @param {{ keep?: string, shift?: number[] }} options `keep` is drawn wherever it is. With `shift`, by which the
   *   scene's coordinates moved on screen, the change is animated.
   */
  draw(scene, camera, size, { keep, shift }) {
    const scale = Math.min(camera.kx, camera.ky);
    const showsDots = scale < LEGIBLE_SCALE;
    if (showsDots !== this.#showsDots) this.#clear();
    this.#showsDots = showsDots;
    // Dots keep their size, so they are placed in screen units.
    const [kx, ky] = showsDots ? [camera.kx, camera.ky] : [1, 1];
    this.element.setAttribute(
      "transform",
      `translate(${camera.x} ${camera.y}) scale(${showsDots ? 1 : scale})`,
    );
    this.#edgeLayer.setAttribute(
      "stroke-width",
      !showsDots ? "1" : scene.edges.length > 1000 ? "0.35" : "0.7",
    );

    /** @type {(a: SceneNode, b: SceneNode) => boolean} */
    const isNear = (a, b) =>
      scene.nodes.length < CULLED_FROM ||
      ((Math.max(a.x, b.x) + a.width) * camera.kx + camera.x > -size.width / 2 &&
        (Math.min(a.x, b.x) - a.width) * camera.kx + camera.x < size.width * 1.5 &&
        Math.max(a.y, b.y) * camera.ky + camera.y > -size.height / 2 &&
        Math.min(a.y, b.y) * camera.ky + camera.y < size.height * 1.5);
    const nodes = scene.nodes.filter((node) => node.key === keep || isNear(node, node));
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const motion =
      showsDots || isCalm || Math.max(nodes.length, this.nodes.size) > MOST_ANIMATED ? undefined : shift;
    const dot = showsDots ? Math.round(Math.max(3, Math.min(9, scale * 50))) : 0;
    const before = { nodes: this.nodes, edges: this.edges };
    this.nodes = new Map(
      nodes.map((node) => [node.key, this.#drawNode(scene, node, [node.x * kx, node.y * ky], dot, motion)]),
    );
    this.edges = new Map();
    for (const edge of scene.edges) {
      if (!isNear(edge.from, edge.to)) continue;
      const points = showsDots
        ? [edge.from, edge.to].map(({ x, y }) => [x * kx, y * ky])
        : route(edge, scene.sideways).points;
      const key = `${edge.from.key} ${edge.to.key}`;
      this.edges.set(key, this.#drawEdge(scene, edge, key, before.edges.get(key), points, motion));
    }
    for (const [key, drawn] of before.nodes) if (!this.nodes.has(key)) dismiss(drawn, motion);
    for (const [key, { element, label }] of before.edges)
      if (!this.edges.has(key)) [element, label].forEach((part) => part?.remove());
  }

  #clear() {
    for (const layer of [this.#edgeLayer, this.#labelLayer, this.nodeLayer]) fill(layer);
    this.nodes.clear();
    this.edges.clear();
  }

  /**
   * @param {Scene} scene
   * @param {SceneNode} node
   * @param {number[]} centre
   * @param {number} dot its size, or 0 for a label
   * @param {number[] | undefined} motion
   * @returns {DrawnNode}
   */
  #drawNode(scene, node, [x, y], dot, motion) {
    const place = `${rounded(x)} ${rounded(y)}`;
    const old = this.nodes.get(node.key);
    const element =
      old?.element ??
      svg(dot ? "polygon" : "g", { "data-semigroup": node.key, role: scene.isTree ? "treeitem" : "option" });
    const look = [
      dot,
      node.label,
      node.tone,
      node.member,
      node.shown,
      node.width,
      node.height,
      scene.sideways,
      scene.layers[0].genus,
    ].join();
    if (look !== old?.look) {
      assign(element, {
        "aria-label": `${node.label}, genus ${node.genus}, ${node.branch === "leaf" ? "leaf" : `${node.branch} branch`}${node.member ? "" : ", outside the selection"}`,
        "aria-level": scene.isTree && node.genus - scene.layers[0].genus + 1,
        "aria-expanded": scene.isTree && node.children > 0 && String(node.shown > 0),
      });
      if (dot) assign(element, paint(node, dot));
      else fill(element, nodeParts(node, scene.sideways), handles(node, scene.sideways));
    }
    // Browsers give each element with a `transform` or a `d` a style of its own, which thousands of dots cannot afford.
    if (dot && (place !== old?.place || look !== old.look))
      element.setAttribute("points", dotCorners(node.branch, dot, x, y));
    if (!dot && place !== old?.place) element.setAttribute("transform", `translate(${place})`);
    if (!old) this.nodeLayer.append(element);
    if (motion && (!old || place !== old.place || motion.some(Boolean))) {
      const origin = old?.node ?? this.#drawnAncestor(node) ?? node;
      const from = {
        transform: `translate(${origin.x + motion[0]}px, ${origin.y + motion[1]}px)`,
        opacity: old ? 1 : 0,
      };
      element.animate([from, { transform: `translate(${node.x}px, ${node.y}px)`, opacity: 1 }], TIMING);
    }
    return { element, node, look, place };
  }

  /**
   * @param {SceneNode | undefined} node
   * @returns {SceneNode | undefined}
   */
  #drawnAncestor(node) {
    return node && (this.nodes.get(node.key)?.node ?? this.#drawnAncestor(node.above[0]));
  }

  /**
   * @param {Scene} scene
   * @param {SceneEdge} edge
   * @param {string} key
   * @param {DrawnEdge | undefined} old
   * @param {number[][]} points
   * @param {number[] | undefined} motion
   * @returns {DrawnEdge}
   */
  #drawEdge(scene, edge, key, old, points, motion) {
    const element =
      old?.element ??
      this.#edgeLayer.appendChild(svg(this.#showsDots ? "polyline" : "path", { "data-edge": key }));
    const path = this.#showsDots ? points.flat().map(rounded).join() : polyline(points);
    if (edge.isStrong !== old?.edge.isStrong) assign(element, edgeAttributes(edge));
    if (path !== old?.path) element.setAttribute(this.#showsDots ? "points" : "d", path);
    let label = old?.label;
    if (!this.#showsDots && (path !== old?.path || edge.labelAt !== old.edge.labelAt)) {
      label?.remove();
      label = edgeLabel(edge, scene.sideways);
      if (label) this.#labelLayer.append(label);
    }
    if (motion) {
      const start =
        old &&
        polyline(route(old.edge, scene.sideways).points.map(([x, y]) => [x + motion[0], y + motion[1]]));
      if (start !== path) {
        element.animate(
          start ? { d: [`path("${start}")`, `path("${path}")`] } : { opacity: [0, 0, 1] },
          TIMING,
        );
        label?.animate({ opacity: [0, 0, 1] }, TIMING);
      }
    }
    return { element, edge, path, label };
  }
}

/**
 * Removes a node. With motion it fades first, as a picture that is no longer a node.
 * @param {DrawnNode} drawn
 * @param {number[] | undefined} motion
 */
function dismiss({ element, node }, motion) {
  if (!motion) return element.remove();
  const transform = `translate(${node.x + motion[0]} ${node.y + motion[1]})`;
  const ghost = svg("g", { transform, "aria-hidden": "true", "pointer-events": "none" }, [
    ...element.children,
  ]);
  element.replaceWith(ghost);
  ghost.animate({ opacity: [1, 0] }, TIMING).onfinish = () => ghost.remove();
}

/**
 * The small buttons under a node of the tree: − where children are shown, and + where none is.
 * @param {SceneNode} node
 * @param {boolean} sideways
 */
function handles(node, sideways) {
  if (node.shown + node.hidden === 0) return undefined;
  const place = sideways ? `${rounded(node.width / 2 + 5)} 0` : `0 ${rounded(node.height / 2 + 5)}`;
  return svg(
    "g",
    { class: node.shown > 0 ? "handle collapse" : "handle", transform: `translate(${place})` },
    svg("title", {}, node.shown > 0 ? "Collapse" : "Expand"),
    svg("circle", { r: 5 }),
    svg("path", { d: node.shown > 0 ? "M-2.5 0h5" : "M-2.5 0h5M0-2.5v5" }),
  );
}
