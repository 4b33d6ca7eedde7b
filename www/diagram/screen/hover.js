// What pointing at a node or a bundle shows: its facts, and in a Hasse diagram what lies above and below it.

import { LASTING, workers } from "../../engine/workers.js";
import { html } from "../../ui/dom.js";
import { hideTip, showTip, showTipBeside } from "../../ui/tip.js";
import { inPrint } from "../../ui/typeset.js";
import { candidateInWords, counted, grouped } from "../../ui/words.js";

/** @import { Bundle, PlacedNode } from "../layout/geometry.js" */
/** @import { Surface } from "./surface.js" */

export class Hover {
  #surface;
  /** @type {PlacedNode | Bundle | undefined} */
  #target;
  /** @type {string | undefined} */
  #lit;

  /** @param {Surface} surface */
  constructor(surface) {
    this.#surface = surface;
  }

  /** The key of the node pointed at. */
  get key() {
    return this.#target && "node" in this.#target ? this.#target.node.key : undefined;
  }

  /**
   * @param {PlacedNode | Bundle | undefined} target
   * @param {number[]} [point] where a bundle is pointed at, in the window
   */
  async point(target, point = [0, 0]) {
    if (target === this.#target) return;
    this.#target = target;
    this.#surface.element.classList.toggle("pointing", target !== undefined);
    if (!target) return hideTip();
    const content =
      "node" in target ? await this.#aboutNode(target).catch(() => undefined) : aboutBundle(target);
    if (target !== this.#target || !content) return;
    const { left, top } = this.#surface.element.getBoundingClientRect();
    const [x, y] = "node" in target ? [target.x, target.y] : point;
    const own =
      "node" in target ? this.#surface.drawn(target.node.key)?.element.getBoundingClientRect() : undefined;
    const bounds = { left: left + x, top: own?.top ?? top + y - 8, bottom: own?.bottom ?? top + y + 16 };
    const { camera, scene } = this.#surface.picture ?? {};
    // Above is away from the children, and from the cones of a diagram on its side. Upright, those leave the sides clear.
    if (own && scene?.kind.lightsCones && !camera?.sideways) showTipBeside(content, own);
    else showTip(content, bounds, { isAbove: true, align: camera?.sideways ? 0.92 : 0.5 });
  }

  /** @param {PlacedNode} placed */
  async #aboutNode({ node: { spot } }) {
    const { key, label, genus, conductor, member } = spot.node;
    const { sequence, candidates } = await workers.quick.call(LASTING, "nodeFacts", key);
    const reasons = this.#surface.picture?.scene.kind.explainsChildren ? candidates : [];
    return [
      html("strong", {}, inPrint(label), spot.short && ` = ${inPrint(spot.short)}`),
      html("div", {}, `Sequence ${inPrint(sequence)}`),
      html(
        "div",
        {},
        `Genus ${grouped(genus)}, conductor ${grouped(conductor)}${member ? "" : "; outside the selection"}`,
      ),
      reasons.length > 0 &&
        html(
          "div",
          { class: "reasons" },
          reasons.map((candidate) =>
            html(
              "div",
              {},
              candidateInWords(candidate, () => "a child"),
            ),
          ),
        ),
    ];
  }

  /**
   * Lights the cones of a node, or of none.
   * @param {string | undefined} key
   */
  async light(key) {
    this.#lit = key;
    const scene = this.#surface.picture?.scene;
    if (!scene?.kind.lightsCones || !key || !scene.byKey.has(key)) return this.#surface.light(undefined);
    const cones = await workers.quick
      .call(LASTING, "cones", key, [...scene.byKey.keys()])
      .catch(() => undefined);
    if (key === this.#lit) this.#surface.light(cones);
  }
}

/** @param {Bundle} bundle */
function aboutBundle({ kind, top, count }) {
  const { deepest, outside } = top.spot;
  const where = { wedge: "below", strand: "in a line below", bar: `of genus ${grouped(top.genus)}, beside` }[
    kind
  ];
  const reach =
    kind === "wedge" && top.spot.ends > 0 && deepest > top.genus ? `, down to genus ${grouped(deepest)}` : "";
  return [
    html(
      "strong",
      {},
      count > 0
        ? counted(count, "selected semigroup")
        : `${counted(outside, "semigroup")} outside the selection`,
    ),
    html("div", {}, `${where} ${(top.short ?? top.label).text}${reach}.`),
    html("div", { class: "reasons" }, "Click or zoom in to open the bundle."),
  ];
}
