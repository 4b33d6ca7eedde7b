// Moves the camera over a map, and fetches the slices that it needs. The camera is always in one of four states:
//
//   still     The slice for this very place is drawn as SVG, so a link always gives the same picture.
//   held      A gesture moves it. The slice in hand is drawn on the canvas in each frame, and others are fetched.
//   flying    It travels to a new place, on the canvas too, while the slice for that place is fetched.
//   settling  It waits for the slice for its place, and draws that.
//
// Only `#advance` changes the state. That ends the work of the last state, so the latest move always wins.

import { Task } from "../../engine/tasks.js";
import { LASTING } from "../../engine/workers.js";
import { isSame } from "../../state/state.js";
import { afterFrame } from "../../ui/dom.js";
import { shortened } from "../../state/look.js";
import { USUAL_FONT_SIZE, cameraOf, isNear, regionOf } from "../layout/camera.js";
import { fitted, opening } from "../layout/fitting.js";
import { eased } from "../layout/geometry.js";
import { afterZoom, confined } from "../layout/moves.js";
import { layOut, layOutInMotion } from "../layout/picture.js";
import { flight } from "../layout/transitions.js";
import { prefersCalm } from "./surface.js";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { Look } from "../../state/look.js" */
/** @import { App } from "../../ui/app.js" */
/** @import { Camera, Projection, Viewport } from "../layout/camera.js" */
/** @import { Emphasis } from "../layout/picture.js" */
/** @import { Scene } from "../layout/scene.js" */
/** @import { SceneLoader } from "./scene-loader.js" */
/** @import { Surface } from "./surface.js" */

/** @typedef {"still" | "held" | "flying" | "settling"} CameraState */
/** Given after a move that may end in the blank, so that the camera moves on. `pivot` is that of a zoom in. @typedef {{ pivot?: number[] }} Blank */

/** Each event, the state that it leads to, and the states that ignore it. @satisfies {Record<string, { to: CameraState, unless?: CameraState[] }>} */
const EVENTS = {
  grab: { to: "held", unless: ["held"] },
  release: { to: "settling", unless: ["still", "flying", "settling"] },
  fly: { to: "flying" },
  // The camera, the scene or the window is another. A held camera shows that in its next frame.
  change: { to: "settling", unless: ["held"] },
  // A link or a button says where to go, whatever a hand is doing.
  goTo: { to: "settling" },
  finish: { to: "still" },
};

/** The share of the window by which the camera may move before it needs another slice, and before it counts as moved. */
const SLACK = { moving: 0.1, still: 0.04, unmoved: 1e-4 };
/** Taking in a slice costs a frame or two, so the wait for the next grows with its nodes. */
const FETCH_MILLISECONDS = { least: 150, perNode: 0.5 };
/** A longer flight is easier to follow, and keeps the reader waiting. */
const FLIGHT_MILLISECONDS = { least: 170, perDoubling: 45, most: 750 };
/** From this share of the way, more of the destination's slice is in sight than of the start's. */
const SCENE_CHANGE = 0.55;
const OVERVIEW_VIEWPORT = { width: 160, height: 110, fontSize: USUAL_FONT_SIZE };

export class CameraControl {
  /** The scene, the window, and where the camera is or is flying to. @type {Projection | undefined} */
  projection;
  /** @type {Emphasis} */
  emphasis = {};
  /** Called when the user has moved the camera, with what a link should hold. @type {(look: Look | undefined) => void} */
  onLook = () => {};
  /** Called after each drawing. */
  onDrawn = () => {};
  #surface;
  #app;
  /** @type {SceneLoader | undefined} */
  #loader;
  /** What the link says of the camera. @type {Look | undefined} */
  #look;
  /** Whether the user asked for the picture sideways, or upright. @type {boolean | undefined} */
  #sideways;
  /** @type {CameraState} */
  #state = "still";
  /** The page is incomplete until this is called. @type {(() => void) | undefined} */
  #endHold;
  /** @type {Task<{ work?: (signal: AbortSignal) => Promise<unknown> }, unknown>} */
  #task = new Task(async ({ signal }, { work }) => work?.(signal), {
    isQuiet: true,
    onError: (error) => this.#advance("finish").then(() => this.#app.attempt(() => Promise.reject(error))),
  });
  #overviewTask = new Task(
    async ({ signal }) => {
      const scene = await this.#loader?.whole(OVERVIEW_VIEWPORT, LASTING);
      if (scene && !signal.aborted) this.#surface.overview.show(scene);
    },
    { isQuiet: true },
  );

  /**
   * @param {Surface} surface
   * @param {App} app
   */
  constructor(surface, app) {
    this.#surface = surface;
    this.#app = app;
  }

  get isHeld() {
    return this.#state === "held";
  }

  /**
   * Resolves when the camera has left the state that the event leads to, or at once if the event is ignored.
   * @param {keyof typeof EVENTS} event
   * @param {(signal: AbortSignal) => Promise<unknown>} [work] what the camera does in that state
   */
  async #advance(event, work) {
    /** @type {{ to: CameraState, unless?: CameraState[] }} */
    const { to, unless } = EVENTS[event];
    if (unless?.includes(this.#state)) return;
    const endLastHold = this.#endHold;
    [this.#state, this.#endHold] = [to, to === "still" ? undefined : this.#app.activity.hold()];
    endLastHold?.();
    await this.#task.start({ work }).catch(() => {});
  }

  /**
   * Shows another map. The last stays until this one has answered.
   * @param {SceneLoader} loader
   * @param {Caller} caller
   * @param {object} options
   * @param {() => void} options.mount puts the window on the page
   * @param {Look | undefined} options.look
   * @param {boolean | undefined} options.sideways
   * @param {(projection: Projection) => Camera} [options.follow] carries the camera over, in place of `look`
   * @param {boolean} options.isAnimated
   */
  async open(loader, caller, { mount, look, sideways, follow, isAnimated }) {
    const region = follow && this.projection ? regionOf(this.projection) : look?.across ? look : undefined;
    const scene = await loader.part(
      { region, viewport: this.#surface.measure(), keep: this.#keep() },
      caller,
    );
    mount();
    const viewport = this.#surface.measure();
    [this.#loader, this.#look, this.#sideways] = [loader, look, sideways];
    this.#overviewTask.stop();
    const carried = this.projection && follow?.({ scene, viewport, camera: this.projection.camera });
    this.projection = { scene, viewport, camera: carried ?? cameraFor(look, scene, sideways, viewport) };
    await this.#advance(follow ? "change" : "goTo", (signal) => this.#settle(signal, { isAnimated }));
    // Writing the link would hold up the answer to a click.
    if (follow) await afterFrame().then(() => caller.signal.aborted || this.note());
  }

  /**
   * Goes where a link says, unless that is where it last said.
   * @param {Look | undefined} look
   */
  async adopt(look) {
    if (isSame(look, this.#look)) return;
    this.#look = look;
    await this.#advance("goTo", (signal) => this.#restore(signal, this.#sideways, true));
  }

  /** Keeps the same part in sight when the window changes. */
  resize() {
    const [last, viewport] = [this.projection, this.#surface.measure()];
    if (!last || isSame(viewport, last.viewport)) return;
    // A message that takes a little of the height should not turn the picture.
    const sideways = viewport.width === last.viewport.width ? last.camera.sideways : this.#sideways;
    this.#update({ viewport });
    this.#advance("change", (signal) => this.#restore(signal, sideways, false));
  }

  /**
   * One step of a gesture. It takes over from a flight where that has got to.
   * @param {(projection: Projection) => Camera} move
   */
  step(move) {
    if (!this.projection) return;
    const { camera } = (this.#state === "flying" && this.#surface.picture) || this.projection;
    this.#update({ camera: move({ ...this.projection, camera }) });
    this.#advance("grab", (signal) => this.#followHand(signal));
  }

  /**
   * The end of a gesture.
   * @param {Blank} [blank]
   */
  release(blank) {
    this.#advance("release", (signal) => {
      this.note();
      return this.#settle(signal, { blank });
    });
  }

  /**
   * Changes the camera at once, with the nodes gliding to their places.
   * @param {Camera} camera
   * @param {() => unknown} [beforeNoting] a step of the history that the move belongs to
   */
  async jump(camera, beforeNoting) {
    const last = this.projection;
    if (!last) return;
    const hasMoved = !isNear(regionOf(last), regionOf({ ...last, camera }), SLACK.unmoved);
    this.#update({ camera });
    // The slice in hand shows a new selection sooner than the next one could.
    if (!hasMoved && beforeNoting && !this.#serves(SLACK.still)) this.#drawMoving(last);
    await this.#app.attempt(async () => {
      await this.#advance("change", (signal) => this.#settle(signal, { isAnimated: hasMoved }));
      await afterFrame();
      await beforeNoting?.();
      if (hasMoved && this.projection?.camera === camera) this.note();
    });
  }

  /**
   * @param {Camera} camera
   * @param {{ link?: { look: Look | undefined }, blank?: Blank }} [options] `link` is what the link should say, if not the region
   */
  async fly(camera, { link, blank } = {}) {
    const start = this.projection;
    if (!start) return;
    const { at, length } = flight((this.#surface.picture ?? start).camera, camera, start.viewport);
    const { least, perDoubling, most } = FLIGHT_MILLISECONDS;
    const [began, duration] = [performance.now(), Math.min(least + perDoubling * length, most)];
    this.#update({ camera });
    if (link) this.onLook((this.#look = link.look));
    else this.note();
    await this.#advance("fly", async (signal) => {
      const fetching = this.fetch(SLACK.still);
      // A hidden page gets no frames.
      for (let share = Number(prefersCalm() || document.hidden); share < 1;) {
        await nextFrame(signal);
        share = Math.min((performance.now() - began) / duration, 1);
        const { scene } = (share >= SCENE_CHANGE && this.projection) || start;
        this.#drawMoving({ ...start, scene, camera: at(eased(share)) });
      }
      await fetching;
      signal.throwIfAborted();
      this.#advance("change", (signal) => this.#settle(signal, { blank }));
    });
  }

  fit() {
    return this.#advance("goTo", async (signal) => {
      const scene = await this.#wholeScene(signal);
      if (!scene || !this.projection) return this.#settle(signal, {});
      const [{ viewport }, { sideways }] = [this.projection, this.projection.camera];
      const camera = fitted(scene, sideways, viewport);
      // A link with no look would go to the inspected semigroup instead.
      const isOpening = !this.emphasis.selected && isSame(camera, opening(scene, this.#sideways, viewport));
      this.fly(camera, { link: { look: isOpening ? undefined : { sideways } } });
    });
  }

  /** Has the link say what is in sight. */
  note() {
    if (this.projection) this.onLook((this.#look = shortened(regionOf(this.projection))));
  }

  /**
   * Makes sure that the scene has the emphasised nodes, and is of the part in sight to within a share of the window.
   * A later move lets this run on, as ending it would cost the worker its map.
   */
  async fetch(slack = Infinity) {
    if (!this.#serves(slack)) await this.#app.attempt((caller) => this.#fetchPart(caller));
  }

  /** @param {AbortSignal} signal */
  async #followHand(signal) {
    let drawn;
    let nextFetch = 0;
    while (true) {
      await nextFrame(signal);
      if (this.projection && this.projection !== drawn) this.#drawMoving((drawn = this.projection));
      if (performance.now() < nextFetch || this.#serves(SLACK.moving)) continue;
      nextFetch = Infinity;
      const { least, perNode } = FETCH_MILLISECONDS;
      // After a failure no more is fetched on the way, and settling reports the error.
      this.#fetchPart(LASTING).then(
        () => (nextFetch = performance.now() + least + perNode * (this.projection?.scene.nodes.length ?? 0)),
        () => {},
      );
    }
  }

  /**
   * Puts the camera where the link says, and settles there.
   * @param {AbortSignal} signal
   * @param {boolean | undefined} sideways
   * @param {boolean} isAnimated
   */
  async #restore(signal, sideways, isAnimated) {
    const look = this.#look;
    const scene = look?.across ? this.projection?.scene : await this.#wholeScene(signal);
    if (scene && this.projection)
      this.#update({ camera: cameraFor(look, scene, sideways, this.projection.viewport) });
    await this.#settle(signal, { isAnimated });
  }

  /**
   * @param {AbortSignal} signal
   * @param {{ isAnimated?: boolean, blank?: Blank }} manner
   */
  async #settle(signal, { isAnimated = false, blank }) {
    await this.fetch(SLACK.still);
    // Taking in a large scene and drawing it are each a fair task for a slow machine.
    if (!isAnimated) await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    if (!this.projection) return this.#advance("finish");
    const picture = layOut(this.projection, { ...this.emphasis, overview: this.#surface.picture?.overview });
    await this.#surface.draw(picture, this.emphasis, isAnimated, signal);
    this.onDrawn();
    if (picture.overview) await this.#overviewTask.run({}).catch(() => {});
    signal.throwIfAborted();
    const better = blank && afterZoom(picture, blank.pivot);
    return better ? this.fly(better) : this.#advance("finish");
  }

  /** @param {Projection} projection */
  #drawMoving(projection) {
    const picture = layOutInMotion(projection, this.emphasis, this.#surface.picture);
    this.#surface.drawOnCanvas(picture, this.emphasis);
    if (picture.overview) this.#overviewTask.run({});
  }

  /** @param {Partial<Projection>} change */
  #update(change) {
    this.projection &&= { ...this.projection, ...change };
  }

  /**
   * The scene of the whole map, unless that fails or is cancelled.
   * @param {AbortSignal} signal
   */
  async #wholeScene(signal) {
    let /** @type {Scene | undefined} */ scene;
    await this.#app.attempt(async (caller) => {
      scene = this.projection && (await this.#loader?.whole(this.projection.viewport, caller));
    });
    signal.throwIfAborted();
    return scene;
  }

  /** @param {Caller} caller */
  async #fetchPart(caller) {
    if (this.projection) await this.#loader?.part(this.#request(this.projection), caller);
    // The map may be another by now, and then so is the loader.
    if (this.#loader?.latest) this.#update({ scene: this.#loader.latest.scene });
  }

  #keep() {
    return [...new Set([this.emphasis.selected, this.emphasis.focused])].filter((key) => key !== undefined);
  }

  /** @param {Projection} projection */
  #request(projection) {
    return { region: regionOf(projection), viewport: projection.viewport, keep: this.#keep() };
  }

  /** @param {number} slack */
  #serves(slack) {
    return !this.projection || this.#loader?.serves(this.#request(this.projection), slack);
  }
}

/** @param {AbortSignal} signal */
const nextFrame = (signal) => new Promise(requestAnimationFrame).then(() => signal.throwIfAborted());

/** @type {(look: Look | undefined, scene: Scene, sideways: boolean | undefined, viewport: Viewport) => Camera} */
function cameraFor(look, scene, sideways, viewport) {
  if (!look) return opening(scene, sideways, viewport);
  return look.across
    ? confined({ scene, viewport, camera: cameraOf(look, scene.slice, viewport) })
    : fitted(scene, look.sideways, viewport);
}
