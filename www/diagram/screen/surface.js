// The window of a diagram, and all that is drawn in it.

import { afterFrame, assign, fill, html, svg } from "../../ui/dom.js";
import { axisRoom } from "../layout/camera.js";
import { glide } from "../layout/transitions.js";
import { CanvasRenderer } from "./canvas-renderer.js";
import { genusAxis, glow } from "./marks.js";
import { Overview } from "./overview.js";
import { SvgRenderer } from "./svg-renderer.js";

/** @import { Cones } from "../../generated/core/arf_explorer.js" */
/** @import { Viewport } from "../layout/camera.js" */
/** @import { Emphasis, Picture } from "../layout/picture.js" */

const GLIDE_MILLISECONDS = 260;

export const prefersCalm = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

export class Surface {
  /** What was drawn last, as elements or as a sketch. @type {Picture | undefined} */
  picture;
  overview = new Overview();
  #renderer = new SvgRenderer();
  #sketch = new CanvasRenderer();
  #axis = svg("g", { class: "scale", "aria-hidden": "true" });
  #svg = svg("svg", { class: "picture", role: "none" }, this.#renderer.element, this.#axis);
  #glow = svg("svg", { class: "glow", "aria-hidden": "true" });
  element = html(
    "div",
    { class: "window" },
    this.#glow,
    this.#svg,
    this.#sketch.element,
    this.overview.element,
  );
  nodeLayer = this.#renderer.nodeLayer;
  /** Set while the focus is being moved by the diagram itself, and not by the user. */
  isRefocusing = false;
  /** @type {Element[]} */
  #marked = [];
  /** The focus is lost with an element, and goes to the one that takes its place. */
  #hadFocus = false;
  /** Of the latest glide. @type {Animation | undefined} */
  #clock;

  /**
   * The window's size and its type, which the style sheet sets. Before it is on the page, a guess.
   * @returns {Viewport}
   */
  measure() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (width === 0 || height === 0)
      return { width: innerWidth * 0.75, height: innerHeight * 0.75, fontSize: 13 };
    return { width, height, fontSize: parseFloat(getComputedStyle(this.element).fontSize) };
  }

  get isMoving() {
    return this.element.classList.contains("moving");
  }

  /**
   * A large picture is sketched first, and its elements are made behind the sketch over a few frames.
   * Resolves to whether it is done, as a later picture may come first.
   * @param {Picture} picture
   * @param {Emphasis} emphasis
   * @param {boolean} isAnimated
   */
  async draw(picture, emphasis, isAnimated) {
    this.#hadFocus ||= this.nodeLayer.contains(document.activeElement);
    const last = this.picture;
    const batches = this.#renderer.draw(picture);
    while (!batches.next().done) {
      if (this.picture !== picture) this.sketch(picture, emphasis);
      await afterFrame();
      if (this.picture !== picture) return false;
    }
    const { sideways } = picture.camera;
    const room = axisRoom(sideways, picture.viewport);
    const strip = svg("rect", {
      class: "patch",
      width: sideways ? "100%" : room,
      height: sideways ? room : "100%",
    });
    fill(this.#axis, strip, genusAxis(picture));
    if (isAnimated && last && !this.isMoving && !prefersCalm()) this.#glide(last, picture, emphasis);
    this.light(undefined);
    this.#show(picture, false);
    const isFocusFree =
      [document.body, null].includes(/** @type {HTMLElement} */ (document.activeElement)) ||
      this.nodeLayer.contains(document.activeElement);
    this.mark(emphasis, this.#hadFocus && isFocusFree);
    this.#hadFocus = false;
    return true;
  }

  /**
   * Plays the change on the sketch. The elements behind it are in their places at once, and take any click.
   * @param {Picture} from
   * @param {Picture} to
   * @param {Emphasis} emphasis
   */
  async #glide(from, to, { selected }) {
    const [{ element }, at] = [this.#sketch, glide(from, to)];
    const clock = (this.#clock = element.animate({ opacity: [1, 1, 1, 0] }, GLIDE_MILLISECONDS));
    element.classList.add("gliding");
    await new Promise(requestAnimationFrame);
    this.#sketch.restyle();
    while (this.picture === to && clock.playState === "running") {
      const share = Math.min((Number(clock.currentTime) / GLIDE_MILLISECONDS) * 1.4 + 0.08, 1);
      this.#sketch.draw(at((1 - share) ** 2), selected);
      await new Promise(requestAnimationFrame);
    }
    clock.cancel();
    if (this.#clock === clock) element.classList.remove("gliding");
  }

  /**
   * Leaves the elements as they are, behind the sketch. That is quicker, and a finger keeps the element that it touched.
   * @param {Picture} picture
   * @param {Emphasis} emphasis
   */
  sketch(picture, { selected }) {
    if (!this.isMoving) this.#sketch.restyle();
    this.#sketch.draw(picture, selected);
    this.#show(picture, true);
  }

  /**
   * @param {Picture} picture
   * @param {boolean} isMoving
   */
  #show(picture, isMoving) {
    this.picture = picture;
    this.element.classList.toggle("moving", isMoving);
    this.overview.follow(picture);
  }

  /**
   * Marks the selected node, and the one node that Tab reaches.
   * @param {Emphasis} emphasis
   * @param {boolean} takesFocus
   */
  mark(emphasis, takesFocus) {
    const { nodes } = this.#renderer;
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
    return this.#renderer.nodes.get(key);
  }

  /** @param {Cones | undefined} cones */
  light(cones) {
    fill(this.#glow, cones && this.picture && glow(this.picture, cones));
  }
}
