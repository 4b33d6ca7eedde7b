// The interactive picture that the tree and the Hasse diagram share: what the pointer and the keys do in it.

import { Task } from "../../engine/tasks.js";
import { assign } from "../../ui/dom.js";
import { keyAround } from "../../ui/node-keys.js";
import { inWindow, putting, turned } from "../layout/camera.js";
import * as moves from "../layout/moves.js";
import { isClosed } from "../layout/scene.js";
import { bundleNear, neighbour, nodeNear } from "../layout/targets.js";
import { CameraControl } from "./camera-control.js";
import { listenForGestures } from "./gestures.js";
import { Hover } from "./hover.js";
import { Surface } from "./surface.js";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { Look } from "../../state/look.js" */
/** @import { App, Move } from "../../ui/app.js" */
/** @import { Projection } from "../layout/camera.js" */
/** @import { SceneNode } from "../layout/scene.js" */
/** @import { SceneLoader } from "./scene-loader.js" */

/**
 * A node that stays where it is through a change, and what below it must then be in sight.
 * @typedef {{ key: string, shows: "nothing" | "children" | "subtree" }} Anchor
 */

/**
 * @typedef {object} Marking
 * @property {string | undefined} key
 * @property {Look | undefined} look what the link has in sight
 * @property {Move} [move] both kinds fly to a node that is hard to find, and "reveal" to no other
 */

const ZOOM_STEP = 1.8;
/** How many pixels a pointer may miss a dot or a bundle by. */
const REACH = { mouse: 7, touch: 16 };

export class Diagram {
  #surface = new Surface();
  #hover = new Hover(this.#surface);
  element = this.#surface.element;
  control;
  #actions;
  /** For the change that the next `show` or `mark` will bring. @type {Anchor | undefined} */
  #anchor;
  /** Whether the last input was a pointer, whose focus needs no ring and no tip. */
  #isPressed = false;
  #marking = new Task(this.#mark.bind(this), { isQuiet: true, onError: reportError });
  #focusing = new Task(this.#moveFocus.bind(this), { isQuiet: true, onError: reportError });

  /**
   * @param {App} app
   * @param {object} actions
   * @param {string} actions.name
   * @param {(node: SceneNode) => void} actions.onActivate
   * @param {(node: SceneNode) => void} [actions.onCollapse] makes it a tree
   * @param {() => void} onDrawn
   */
  constructor(app, actions, onDrawn) {
    this.#actions = actions;
    const control = (this.control = new CameraControl(this.#surface, app));
    control.onDrawn = () => {
      this.#light();
      onDrawn();
    };
    assign(this.#surface.nodeLayer, {
      role: actions.onCollapse ? "tree" : "listbox",
      "aria-label": `${actions.name}. Arrow keys move, Enter selects${actions.onCollapse ? " and expands, Backspace collapses" : ""}.`,
    });
    assign(this.element, {
      click: (/** @type {PointerEvent} */ event) => this.#onClick(event),
      keydown: (/** @type {KeyboardEvent} */ event) => this.#onKey(event),
      pointerdown: () => {
        this.#isPressed = true;
        this.element.classList.add("pressed");
        this.#point(undefined);
      },
      pointermove: (/** @type {PointerEvent} */ event) =>
        event.pointerType === "touch" || event.buttons > 0 || this.#point(event),
      pointerleave: () => this.#point(undefined),
      focusin: (/** @type {Event} */ event) => this.#onFocus(event),
      focusout: () => this.#surface.isRefocusing || this.#point(undefined),
    });
    addEventListener("keydown", () => this.element.classList.remove("pressed"), true);
    // A tap focuses its target only after the finger has lifted.
    for (const event of ["click", "keydown", "mouseup"])
      addEventListener(event, () => (this.#isPressed = false), true);
    /** @type {number[] | undefined} */
    let zoomedInto;
    listenForGestures(this.element, {
      onStep: (shift, factor, pivot) => {
        this.#point(undefined);
        control.step((projection) => {
          const { camera } = projection;
          const [across, along] = turned(camera.sideways, shift[0], shift[1]);
          const moved = { ...camera, offset: camera.offset + across, origin: camera.origin + along };
          const shifted = { ...projection, camera: moved };
          const about = turned(camera.sideways, pivot[0], pivot[1]);
          if (factor > 1) zoomedInto = about;
          return factor === 1 ? moves.confined(shifted) : moves.zoomed(shifted, factor, about);
        });
      },
      onEnd: () => {
        control.release(zoomedInto && { pivot: zoomedInto });
        zoomedInto = undefined;
      },
    });
    this.#surface.overview.onPoint = (place, isDone) => {
      control.step((projection) => {
        const camera = putting(projection.camera, place, moves.middleOf(projection));
        return moves.confined({ ...projection, camera });
      });
      if (isDone) control.release({});
    };
    // On paper the picture is scaled, and not laid out again.
    const resize = () => this.element.isConnected && !matchMedia("print").matches && control.resize();
    new ResizeObserver(resize).observe(this.element);
  }

  get picture() {
    return this.#surface.picture;
  }

  /**
   * Prepares for a change of the state that opens or closes a node. A click on it also selects it.
   * @param {Anchor} anchor
   */
  expect(anchor) {
    this.#anchor = anchor;
    if (anchor.shows === "children") this.choose(anchor.key);
  }

  /**
   * Takes a node as selected ahead of the state, and drops any move to an earlier one.
   * @param {string} key
   */
  choose(key) {
    this.#marking.stop();
    this.control.emphasis.selected = key;
  }

  /**
   * @param {SceneLoader} loader
   * @param {Caller} caller
   * @param {{ mount: () => void, look: Look | undefined, sideways: boolean | undefined, isSameMap: boolean, staysPut: boolean }} options
   *   `staysPut` keeps the camera where it is, whatever the look
   */
  async show(loader, caller, { isSameMap, staysPut, ...options }) {
    const anchor = isSameMap ? this.#anchor : undefined;
    const before = this.control.projection?.scene.byKey.get(anchor?.key ?? "");
    if (!isSameMap) this.control.emphasis.focused = undefined;
    const follow = (/** @type {Projection} */ projection) => {
      const after = projection.scene.byKey.get(anchor?.key ?? "");
      if (!anchor || !before || !after) return projection.camera;
      const camera = putting(projection.camera, after, inWindow(projection.camera, before));
      return moves.following({ ...projection, camera }, after, anchor.shows);
    };
    await this.control.open(loader, caller, {
      ...options,
      follow: before || staysPut ? follow : undefined,
      isAnimated: isSameMap,
    });
    if (this.#anchor === anchor || !isSameMap) this.#anchor = undefined;
  }

  /**
   * Marks the inspected node. Resolves to whether that is done, as a later choice may come first.
   * @param {Marking} marking
   */
  mark(marking) {
    return this.#marking.start(marking).then(
      () => true,
      () => false,
    );
  }

  /** @type {(caller: Caller, marking: Marking) => Promise<void>} */
  async #mark({ signal }, { key, look, move }) {
    const [{ control }, { emphasis }, anchor] = [this, this.control, this.#anchor];
    const wasClicked = key === emphasis.focused && move !== "centre";
    const isNew = key !== emphasis.selected;
    this.#anchor = undefined;
    if (isNew && emphasis.focused === emphasis.selected) emphasis.focused = undefined;
    emphasis.selected = key;
    await control.adopt(look);
    if (isNew || anchor) await control.fetch();
    signal.throwIfAborted();
    const { projection } = control;
    if (!projection) return;
    const [node, anchored] = [key, anchor?.key].map((key) => projection.scene.byKey.get(key ?? ""));
    if (anchor && anchored) return control.jump(moves.following(projection, anchored, anchor.shows));
    if (node && move && !wasClicked && !moves.isEasyToFind(projection, node, move === "centre"))
      return this.flyTo(node);
    // A link with no look would go to the node.
    if (node && !look && !moves.isEasyToFind(projection, node, false)) control.note();
    if (isNew) await control.jump(projection.camera);
  }

  /**
   * Selects a node of the map on show, and then has the state changed to match. Waiting for the state would be slower.
   * @param {string} key
   * @param {() => unknown} update
   */
  async select(key, update) {
    const { control } = this;
    this.choose(key);
    if (control.projection?.scene.kind.expands) await control.fetch();
    const { projection } = control;
    const node = projection?.scene.byKey.get(key);
    if (!projection || !node) return void (await update());
    const camera = projection.scene.kind.expands ? moves.revealing(projection, node) : projection.camera;
    await control.jump(camera, update);
  }

  /** @param {SceneNode} node */
  async flyTo(node) {
    const { control } = this;
    control.emphasis.focused = node.key;
    if (control.projection) await control.fly(moves.centring(control.projection, node));
  }

  /** @param {1 | -1} direction in or out */
  zoom(direction) {
    const { projection, emphasis } = this.control;
    if (!projection) return;
    const held = [emphasis.focused, emphasis.selected]
      .map((key) => projection.scene.byKey.get(key ?? ""))
      .find((node) => node && moves.isInSight(projection, node));
    const pivot = held ? inWindow(projection.camera, held) : moves.middleOf(projection);
    this.control.fly(moves.zoomed(projection, ZOOM_STEP ** direction, pivot), {
      blank: direction > 0 ? { pivot } : {},
    });
  }

  focus() {
    this.#surface.mark(this.control.emphasis, true);
  }

  /** @param {Event} event */
  #nodeOf({ target }) {
    return this.#surface.drawn(keyAround(/** @type {Element} */ (target)))?.placed;
  }

  /** @param {PointerEvent} event */
  #targetOf(event) {
    const { picture } = this.#surface;
    const element = /** @type {Element} */ (event.target);
    if (!picture || element.closest(".overview")) return undefined;
    const { left, top } = this.element.getBoundingClientRect();
    const point = [event.clientX - left, event.clientY - top];
    const reach = event.pointerType === "touch" ? REACH.touch : REACH.mouse;
    const hit = element.closest("[data-bundle]")?.getAttribute("data-bundle");
    const bundle = () => picture.bundles.find(({ top }) => top.key === hit);
    const target =
      this.#nodeOf(event) ??
      nodeNear(picture, point, hit ? 2 : reach) ??
      bundle() ??
      bundleNear(picture, point, reach);
    return target && { target, point };
  }

  /** @param {PointerEvent | undefined} event */
  #point(event) {
    const found = event && !this.#surface.isMoving ? this.#targetOf(event) : undefined;
    const before = this.#hover.key;
    this.#hover.point(found?.target, found?.point);
    if (this.#hover.key !== before) this.#light();
  }

  /** @param {Event} event */
  #onFocus(event) {
    const placed = this.#nodeOf(event);
    if (!placed || this.#isPressed || this.#surface.isRefocusing) return;
    this.control.emphasis.focused = placed.node.key;
    this.focus();
    this.#hover.point(placed);
    this.#light();
  }

  #light() {
    this.#hover.light(this.control.emphasis.selected);
  }

  /** @param {PointerEvent} event */
  #onClick(event) {
    const { target, point } = this.#targetOf(event) ?? {};
    const { projection } = this.control;
    if (!target || !point || !projection) return;
    const node = "node" in target ? target.node : target.top;
    if (!("node" in target) && !(target.kind !== "bar" && isClosed(node))) {
      const [, along] = turned(projection.camera.sideways, point[0], point[1]);
      this.control.fly(moves.entering(projection, target, along));
    } else if (/** @type {Element} */ (event.target).closest(".handle")) {
      this.#actions.onCollapse?.(node);
    } else {
      this.#activate(node);
    }
  }

  /** @param {SceneNode} node */
  #activate(node) {
    this.#focusing.stop();
    this.control.emphasis.focused = node.key;
    this.#surface.mark({ selected: node.key, focused: node.key }, true);
    this.#actions.onActivate(node);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const { projection } = this.control;
    const node = projection?.scene.byKey.get(this.#nodeOf(event)?.node.key ?? "");
    if (!node || !projection || event.ctrlKey || event.metaKey || event.altKey) return;
    const next = neighbour(projection.scene, projection.camera.sideways, node, event.key);
    if (next) this.#focusing.start({ key: next.key });
    else if (["Enter", " "].includes(event.key)) this.#activate(node);
    else if (["Backspace", "Delete"].includes(event.key)) this.#actions.onCollapse?.(node);
    else if (["+", "=", "-"].includes(event.key)) this.zoom(event.key === "-" ? -1 : 1);
    else if (event.key === "0") this.control.fit();
    else return;
    event.preventDefault();
  }

  /** @type {(caller: Caller, focus: { key: string }) => Promise<void>} */
  async #moveFocus({ signal }, { key }) {
    const { control } = this;
    control.emphasis.focused = key;
    if (this.#surface.drawn(key)) this.focus();
    await control.fetch();
    signal.throwIfAborted();
    const { projection } = control;
    const node = projection?.scene.byKey.get(key);
    if (!projection || !node) return;
    const [{ camera }, middle] = [projection, moves.middleOf(projection)];
    await control.jump(moves.isInSight(projection, node) ? camera : putting(camera, node, middle));
    signal.throwIfAborted();
    this.#hover.point(this.#surface.drawn(key)?.placed);
    this.#light();
  }
}
