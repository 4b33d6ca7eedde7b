// Keeps the SVG elements in step with a picture. Elements that stay are reused.

import { assign, fill, svg } from "../../ui/dom.js";
import { rounded } from "../../ui/measure.js";
import { hookOf } from "../../ui/node-keys.js";
import { LINE } from "../../ui/palette.js";
import { counted } from "../../ui/words.js";
import { turned } from "../layout/camera.js";
import * as marks from "./marks.js";

/** @import { PlacedNode } from "../layout/geometry.js" */
/** @import { Kind } from "../layout/kinds.js" */
/** @import { Picture } from "../layout/picture.js" */

/** A browser makes, styles and paints this many elements in well under a tenth of a second. */
const BATCH = 800;
/** In pixels. A larger handle would take clicks that are meant for its node. */
const HANDLE_RADIUS = 5.5;

/** A node is built anew only when its signature changes. @typedef {{ element: SVGElement, placed: PlacedNode, signature: string }} DrawnNode */
/** @typedef {{ element: SVGElement, path: string, stress: unknown }} DrawnEdge */

export class SvgRenderer {
  #backdrop = svg("g", { class: "backdrop" });
  #bundles = svg("g", { class: "bundles" });
  #edgeLayer = svg("g", { class: "edges", fill: "none", stroke: LINE });
  #edgeNames = svg("g", { class: "edge-labels" });
  nodeLayer = svg("g", { class: "nodes" });
  element = svg(
    "g",
    { class: "drawn" },
    svg("g", { "aria-hidden": "true" }, this.#backdrop, this.#edgeLayer, this.#bundles, this.#edgeNames),
    this.nodeLayer,
  );
  /** @type {Map<string, DrawnNode>} */
  nodes = new Map();
  /** @type {Map<string, DrawnEdge>} */
  #edges = new Map();

  /**
   * Pauses after each batch of changes, and may be dropped there.
   * @param {Picture} picture
   */
  *draw(picture) {
    // The layout of so many has been enough for one task.
    if (picture.nodes.length + picture.bundles.length > BATCH / 2) yield;
    const edgeKeys = picture.edges.map(({ edge }) => `${edge.from.key} ${edge.to.key}`);
    const nodeKeys = picture.nodes.map(({ node }) => node.key);
    keepOnly(this.nodes, nodeKeys);
    keepOnly(this.#edges, edgeKeys);
    assign(this.#edgeLayer, { "stroke-width": marks.edgeWidth(picture) });
    fill(this.#backdrop, marks.backdrop(picture));
    fill(this.#bundles, picture.bundles.map(marks.bundleMark));
    fill(this.#edgeNames, marks.edgeNames(picture));
    let changes = 2 * picture.bundles.length;
    const isBatchFull = () => changes > BATCH && ((changes = 0), true);

    for (const placed of picture.nodes) {
      const old = this.nodes.get(placed.node.key);
      const drawn = this.#drawNode(picture, placed, old);
      this.nodes.set(placed.node.key, drawn);
      changes +=
        drawn.signature !== old?.signature
          ? 2 + Number(Boolean(placed.name))
          : Number(placed.x !== old.placed.x || placed.y !== old.placed.y);
      if (isBatchFull()) yield;
    }
    for (const [index, placed] of picture.edges.entries()) {
      const [old, attributes] = [this.#edges.get(edgeKeys[index]), marks.edgeAttributes(placed)];
      if (attributes.d === old?.path && placed.edge.stress === old.stress) continue;
      const element = old?.element ?? this.#edgeLayer.appendChild(svg("path"));
      assign(element, attributes);
      this.#edges.set(edgeKeys[index], { element, path: attributes.d, stress: placed.edge.stress });
      changes++;
      if (isBatchFull()) yield;
    }
  }

  /**
   * @param {Picture} picture
   * @param {PlacedNode} placed
   * @param {DrawnNode | undefined} old
   * @returns {DrawnNode}
   */
  #drawNode({ scene, isBoxed, camera }, placed, old) {
    const [{ node, name, x, y }, { expands }] = [placed, scene.kind];
    const element =
      old?.element ?? this.nodeLayer.appendChild(svg("g", { ...hookOf(node.key), tabindex: -1 }));
    const description = describe(placed, scene.kind);
    const level = node.genus - scene.slice.genera[0] + 1;
    const namePlace = name && [name.x - x, name.y - y, name.width, name.fontSize].map(rounded);
    const shape = [node.tone, node.below.length, rounded(placed.width), isBoxed, placed.isCovered];
    const signature = [description, level, shape, namePlace, camera.sideways].join();
    if (signature !== old?.signature) {
      assign(element, {
        role: expands ? "treeitem" : "option",
        "aria-label": description,
        "aria-level": expands && level,
        "aria-expanded": expands && node.spot.node.children > 0 && String(node.below.length > 0),
        "data-covered": placed.isCovered,
      });
      const hasHandle = isBoxed && expands && node.below.length > 0;
      fill(element, marks.nodeParts(placed, isBoxed), hasHandle && collapseHandle(placed, camera.sideways));
    }
    if (x !== old?.placed.x || y !== old.placed.y)
      element.setAttribute("transform", marks.translation(placed));
    return { element, placed, signature };
  }
}

/**
 * @param {Map<string, { element: Element }>} drawn
 * @param {string[]} keys
 */
function keepOnly(drawn, keys) {
  const wanted = new Set(keys);
  for (const [key, { element }] of drawn) if (!wanted.has(key) && drawn.delete(key)) element.remove();
}

/**
 * The accessible name. It starts with what is written, so that someone can say what they see.
 * @param {PlacedNode} placed
 * @param {Kind} kind
 */
function describe({ node, name }, { bundleShape }) {
  const { branch, member } = node.spot.node;
  return [
    (name?.label ?? node.label).text,
    `genus ${node.genus}`,
    branch === "leaf" ? "leaf" : `${branch} branch`,
    !member && "outside the selection",
    node.spot.hidden > 0 &&
      `with a bundle of ${counted(node.spot.hidden, "semigroup")} ${bundleShape === "wedge" ? "below" : "beside"} it`,
  ]
    .filter(Boolean)
    .join(", ");
}

/**
 * @param {PlacedNode} placed
 * @param {boolean} sideways
 */
function collapseHandle({ width, height }, sideways) {
  const place = turned(sideways, 0, rounded((sideways ? width : height) / 2 + 4));
  return svg(
    "g",
    { class: "handle", transform: `translate(${place})` },
    svg("circle", { r: HANDLE_RADIUS }),
    svg("path", { d: "M-2.5 0h5" }),
  );
}
