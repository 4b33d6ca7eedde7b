// The whole map in miniature, with the part in sight marked on it.

import { assign, html } from "../../ui/dom.js";
import { inWindow, lengthsOf, onMap, putting, regionOf, turned } from "../layout/camera.js";
import { placeScene } from "../layout/geometry.js";
import { clamped } from "../layout/numbers.js";
import { CanvasRenderer } from "./canvas-renderer.js";

/** @import { Camera, Place } from "../layout/camera.js" */
/** @import { Picture } from "../layout/picture.js" */
/** @import { Scene } from "../layout/scene.js" */

const MARGIN = 6;
/** The mark stays this large, however small the part in sight. */
const LEAST_MARK = 5;
const MOST_EDGES = 900;

export class Overview {
  /** Called with the place on the map that the user points to. @type {(place: Place, isDone: boolean) => void} */
  onPoint = () => {};
  #canvas = new CanvasRenderer();
  #mark = html("div", { class: "in-sight" });
  element = html(
    "div",
    { class: "overview", role: "img", "aria-label": "Overview, with the part in sight marked", hidden: true },
    this.#canvas.element,
    this.#mark,
  );
  /** @type {Scene | undefined} */
  #scene;
  /** @type {Camera | undefined} */
  #camera;
  #drawnFor = "";
  /** @type {Picture | undefined} */
  #followed;

  constructor() {
    const redraw = () => this.#scene && this.show(this.#scene);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
    const point = (/** @type {PointerEvent} */ event) => {
      if (event.type === "pointerdown") this.element.setPointerCapture(event.pointerId);
      if (!this.#camera || !this.element.hasPointerCapture(event.pointerId)) return;
      const { left, top } = this.element.getBoundingClientRect();
      const target = turned(this.#camera.sideways, event.clientX - left, event.clientY - top);
      this.onPoint(onMap(this.#camera, target), ["pointerup", "pointercancel"].includes(event.type));
    };
    assign(this.element, { pointerdown: point, pointermove: point, pointerup: point, pointercancel: point });
  }

  /** @param {Scene} scene the whole map, at any resolution */
  show(scene) {
    [this.#scene, this.#drawnFor] = [scene, ""];
    if (this.#followed) this.follow(this.#followed);
  }

  /** @param {Picture} picture */
  follow(picture) {
    const [scene, place, { sideways }] = [this.#scene, picture.overview, picture.camera];
    this.#followed = picture;
    assign(this.element, { hidden: !place || !scene });
    if (!place || !scene) return;
    const viewport = { width: place.right - place.left, height: place.bottom - place.top, fontSize: 3 };
    position(this.element, [place.left, place.top], [viewport.width, viewport.height]);
    const lengths = lengthsOf(sideways, viewport);
    const { breadth, genera } = scene.slice;
    const scales = {
      sideways,
      scale: (lengths[0] - 2 * MARGIN) / breadth,
      step: (lengths[1] - 2 * MARGIN) / (genera[1] - genera[0] || 1),
    };
    const middle = { at: breadth / 2, genus: (genera[0] + genera[1]) / 2 };
    const camera = (this.#camera = putting(scales, middle, [lengths[0] / 2, lengths[1] / 2]));
    if (this.#drawnFor !== String([sideways, lengths])) {
      const geometry = placeScene({ scene, camera, viewport }, undefined);
      const shown = geometry.edges.length > MOST_EDGES ? [] : geometry.edges;
      const edges = shown.map((edge) => ({ ...edge, edge: { ...edge.edge, stress: undefined } }));
      this.#canvas.restyle();
      this.#canvas.draw({ ...picture, ...geometry, edges, viewport, axis: [], isBoxed: false });
      this.#drawnFor = String([sideways, lengths]);
    }
    const { across, along } = regionOf(picture);
    const ends = [0, 1].map((end) => inWindow(camera, { at: across[end] * breadth, genus: along[end] }));
    const [broad, long] = [0, 1].map((way) => {
      const [from, to] = ends.map((end) => clamped(end[way], 1, lengths[way] - 3));
      const size = Math.max(to - from, LEAST_MARK);
      return { start: (from + to - size) / 2, size };
    });
    position(this.#mark, turned(sideways, broad.start, long.start), turned(sideways, broad.size, long.size));
  }
}

/** @type {(element: HTMLElement, corner: number[], size: number[]) => unknown} */
const position = ({ style }, [x, y], [width, height]) =>
  Object.assign(style, { translate: `${x}px ${y}px`, width: `${width}px`, height: `${height}px` });
