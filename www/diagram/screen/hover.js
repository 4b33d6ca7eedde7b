// What pointing at a node or a bundle shows: its facts, and in a Hasse diagram what lies above and below it.

import { Task } from "../../engine/tasks.js";
import { LASTING, workers } from "../../engine/workers.js";
import { html } from "../../ui/dom.js";
import { hideTip, showTip, showTipBeside } from "../../ui/tip.js";
import { inPrint } from "../../ui/typeset.js";
import { candidateInWords, counted, grouped } from "../../ui/words.js";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { Child } from "../../ui/dom.js" */
/** @import { Bundle, PlacedNode } from "../layout/geometry.js" */
/** @import { Surface } from "./surface.js" */

/** Beside a diagram on its side, this share of a tooltip lies left of its node, away from the children. */
const SIDEWAYS_ALIGNMENT = 0.92;
/** It has room for this many generators. */
const MOST_NAMED = 8;

export class Hover {
  #surface;
  /** @type {PlacedNode | Bundle | undefined} */
  #target;
  #tipTask = new Task(this.#showTip.bind(this), { isQuiet: true });
  #conesTask = new Task(this.#showCones.bind(this), { isQuiet: true });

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
  point(target, point = [0, 0]) {
    if (target === this.#target) return;
    this.#target = target;
    this.#surface.element.classList.toggle("pointing", target !== undefined);
    this.#tipTask.start({ target, point });
  }

  /**
   * Lights the cones of the node pointed at, or else of another.
   * @param {string | undefined} other
   */
  light(other) {
    this.#conesTask.start({ key: this.key ?? other });
  }

  /**
   * A call that is no longer wanted runs on, as the pointer would otherwise keep ending the worker.
   * @param {Caller} caller
   * @param {{ target: PlacedNode | Bundle | undefined, point: number[] }} pointed
   */
  async #showTip({ signal }, { target, point }) {
    if (!target) return hideTip();
    const content = "node" in target ? await this.#aboutNode(target) : aboutBundle(target);
    signal.throwIfAborted();
    const { left, top } = this.#surface.element.getBoundingClientRect();
    const [x, y] = "node" in target ? [target.x, target.y] : point;
    const own =
      "node" in target ? this.#surface.drawn(target.node.key)?.element.getBoundingClientRect() : undefined;
    const bounds = { left: left + x, top: own?.top ?? top + y - 8, bottom: own?.bottom ?? top + y + 16 };
    const { camera, scene } = this.#surface.picture ?? {};
    // Above is away from the children, and from the cones of a diagram on its side. Upright, those leave the sides clear.
    if (own && scene?.kind.lightsCones && !camera?.sideways) showTipBeside(content, own);
    else showTip(content, bounds, { isAbove: true, align: camera?.sideways ? SIDEWAYS_ALIGNMENT : 0.5 });
  }

  /** @param {PlacedNode} placed */
  async #aboutNode({ node: { spot } }) {
    const { key, label, genus, conductor, member } = spot.node;
    const { sequence, candidates, ...removable } = await workers.quick.call(LASTING, "nodeFacts", key);
    const { kind, among } = this.#surface.picture?.scene ?? {};
    const reasons =
      among === "all" || among === "med"
        ? [childrenWithout(removable[among])]
        : candidates.map((candidate) => candidateInWords(candidate, () => "a child"));
    const sizes = `Genus ${grouped(genus)}, conductor ${grouped(conductor)}`;
    const lines = kind?.explainsChildren ? reasons.map(line) : [];
    return [
      html("strong", {}, inPrint(label), spot.short && ` = ${inPrint(spot.short)}`),
      line(sequence ? `${among ? "Arf, with the sequence" : "Sequence"} ${inPrint(sequence)}` : "Not Arf"),
      line(member ? sizes : `${sizes}; outside the selection`),
      ...(this.#surface.picture?.scene.valuesOf(spot) ?? []).map(line),
      lines.length > 0 && html("div", { class: "reasons" }, lines),
    ];
  }

  /**
   * @param {Caller} caller
   * @param {{ key: string | undefined }} lit
   */
  async #showCones({ signal }, { key }) {
    const scene = this.#surface.picture?.scene;
    if (!scene?.kind.lightsCones || !key || !scene.byKey.has(key)) return this.#surface.light(undefined);
    const cones = await workers.quick.call(LASTING, "comparables", key, [...scene.byKey.keys()]);
    signal.throwIfAborted();
    this.#surface.light(cones);
  }
}

const line = (/** @type {Child | Child[]} */ content) => html("div", {}, content);

/** @param {number[]} generators each of which one child lacks */
function childrenWithout(generators) {
  const [first, last] = [generators[0], generators.at(-1)];
  const which = generators.length > MOST_NAMED ? `from ${first} to ${last}` : generators.join(", ");
  return generators.length > 1
    ? `${generators.length} children, each without one generator: ${which}.`
    : first
      ? `One child, without ${first}.`
      : "No children.";
}

/** @param {Bundle} bundle */
function aboutBundle({ kind, top, count }) {
  const { deepest, outside } = top.spot;
  const places = { wedge: "below", strand: "in a line below", bar: `of genus ${grouped(top.genus)}, beside` };
  const reach =
    kind === "wedge" && top.spot.ends > 0 && deepest > top.genus ? `, down to genus ${grouped(deepest)}` : "";
  const size =
    count > 0
      ? counted(count, "selected semigroup")
      : `${counted(outside, "semigroup")} outside the selection`;
  return [
    html("strong", {}, size),
    line(`${places[kind]} ${(top.short ?? top.label).text}${reach}.`),
    html("div", { class: "reasons" }, "Click or zoom in to open the bundle."),
  ];
}
