// The window of a diagram, and all that is drawn in it.

import { afterFrame, assign, fill, html, svg } from "../../ui/dom.js";
import { USUAL_FONT_SIZE, axisRoom } from "../layout/camera.js";
import { glide } from "../layout/transitions.js";
import { CanvasRenderer } from "./canvas-renderer.js";
import { genusAxis, glow } from "./marks.js";
import { Overview } from "./overview.js";
import { SvgRenderer } from "./svg-renderer.js";

/** @import { Comparables } from "../../generated/core/arf_explorer.js" */
/** @import { Viewport } from "../layout/camera.js" */
/** @import { Emphasis, Picture } from "../layout/picture.js" */

/** The nodes start some of the way along, so that a click shows at once, and arrive before the canvas fades. */
const GLIDE = { milliseconds: 260, start: 0.08, speed: 1.4 };
/** The share of the page that the window is taken to have, before it is there. */
const GUESSED_SHARE = 0.75;

export const prefersCalm = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

export class Surface {
  /** What was drawn last, as elements or on the canvas. @type {Picture | undefined} */
  picture;
  overview = new Overview();
  #elements = new SvgRenderer();
  #canvas = new CanvasRenderer();
  #axis = svg("g", { class: "scale", "aria-hidden": "true" });
  #svg = svg("svg", { class: "picture", role: "none" }, this.#elements.element, this.#axis);
  #glow = svg("svg", { class: "glow", "aria-hidden": "true" });
  element = html(
    "div",
    { class: "window" },
    this.#glow,
    this.#svg,
    this.#canvas.element,
    this.overview.element,
  );
  nodeLayer = this.#elements.nodeLayer;
  /** Set while the focus is being moved by the diagram itself, and not by the user. */
  isRefocusing = false;
  /** @type {Element[]} */
  #marked = [];
  /** The focus is lost with an element, and goes to the one that takes its place. */
  #hadFocus = false;
  /** Times a glide, which the next picture cancels. @type {Animation | undefined} */
  #gliding;

  /**
   * The window's size and its type, which the style sheet sets. Before it is on the page, a guess.
   * @returns {Viewport}
   */
  measure() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (width === 0 || height === 0)
      return {
        width: innerWidth * GUESSED_SHARE,
        height: innerHeight * GUESSED_SHARE,
        fontSize: USUAL_FONT_SIZE,
      };
    return { width, height, fontSize: parseFloat(getComputedStyle(this.element).fontSize) };
  }

  get isMoving() {
    return this.element.classList.contains("moving");
  }

  /**
   * A large picture goes on the canvas first, and its elements are made behind that over a few frames.
   * @param {Picture} picture
   * @param {Emphasis} emphasis
   * @param {boolean} isAnimated
   * @param {AbortSignal} signal
   */
  async draw(picture, emphasis, isAnimated, signal) {
    this.#hadFocus ||= this.nodeLayer.contains(document.activeElement);
    const last = this.picture;
    const batches = this.#elements.draw(picture);
    while (!batches.next().done) {
      if (this.picture !== picture) this.drawOnCanvas(picture, emphasis);
      await afterFrame();
      signal.throwIfAborted();
    }
    const { sideways } = picture.camera;
    const room = axisRoom(sideways, picture.viewport);
    const [width, height] = sideways ? ["100%", room] : [room, "100%"];
    fill(this.#axis, svg("rect", { class: "patch", width, height }), genusAxis(picture));
    const glides = isAnimated && last && !this.isMoving && !prefersCalm();
    this.light(undefined);
    this.#show(picture, false);
    if (glides) this.#glide(last, picture, emphasis);
    const focus = document.activeElement;
    const isFocusFree = !focus || focus === document.body || this.nodeLayer.contains(focus);
    this.mark(emphasis, this.#hadFocus && isFocusFree);
    this.#hadFocus = false;
  }

  /**
   * Plays the change on the canvas. The elements behind it are in their places at once, and take any click.
   * @param {Picture} from
   * @param {Picture} to
   * @param {Emphasis} emphasis
   */
  async #glide(from, to, { selected }) {
    const [{ element }, at] = [this.#canvas, glide(from, to)];
    const clock = (this.#gliding = element.animate({ opacity: [1, 1, 1, 0] }, GLIDE.milliseconds));
    element.classList.add("gliding");
    await new Promise(requestAnimationFrame);
    this.#canvas.restyle();
    while (clock.playState === "running") {
      const share = Math.min((Number(clock.currentTime) / GLIDE.milliseconds) * GLIDE.speed + GLIDE.start, 1);
      this.#canvas.draw(at((1 - share) ** 2), selected);
      await new Promise(requestAnimationFrame);
    }
    element.classList.toggle("gliding", this.#gliding?.playState === "running");
  }

  /**
   * Leaves the elements as they are, behind the canvas. That is quicker, and a finger keeps the element that it touched.
   * @param {Picture} picture
   * @param {Emphasis} emphasis
   */
  drawOnCanvas(picture, { selected }) {
    if (!this.isMoving) this.#canvas.restyle();
    this.#canvas.draw(picture, selected);
    this.#show(picture, true);
  }

  /**
   * @param {Picture} picture
   * @param {boolean} isMoving
   */
  #show(picture, isMoving) {
    this.picture = picture;
    this.#gliding?.cancel();
    this.element.classList.toggle("moving", isMoving);
    this.overview.follow(picture);
  }

  /**
   * Marks the selected node, and the one node that Tab reaches.
   * @param {Emphasis} emphasis
   * @param {boolean} takesFocus
   */
  mark(emphasis, takesFocus) {
    const { nodes } = this.#elements;
    const selected = nodes.get(emphasis.selected ?? "")?.element;
    const focused =
      nodes.get(emphasis.focused ?? "")?.element ?? selected ?? nodes.values().next().value?.element;
    focused?.setAttribute("tabindex", "0");
    this.isRefocusing = true;
    if (takesFocus && focused !== document.activeElement) focused?.focus({ preventScroll: true });
    this.isRefocusing = false;
    for (const element of this.#marked)
      assign(element, { tabindex: element === focused ? 0 : -1, "aria-selected": null });
    selected?.setAttribute("aria-selected", "true");
    this.#marked = [selected, focused].filter((element) => element !== undefined);
  }

  /** @param {string} key */
  drawn(key) {
    return this.#elements.nodes.get(key);
  }

  /** @param {Comparables | undefined} cones */
  light(cones) {
    fill(this.#glow, cones && this.picture && glow(this.picture, cones));
  }
}
