// Moves the camera over a map, and fetches the slices that it needs. While it moves, the last slice is sketched anew in
// each frame. When it rests, the slice for that very place is drawn, so a link always gives the same picture.

import { LASTING } from "../../engine/workers.js";
import { shortened } from "../../state/look.js";
import { fingerprint } from "../../state/state.js";
import { afterFrame } from "../../ui/dom.js";
import { cameraOf, isNear, regionOf } from "../layout/camera.js";
import { fitted, opening } from "../layout/fitting.js";
import { confined } from "../layout/moves.js";
import { layOut, layOutInMotion } from "../layout/picture.js";
import { flight } from "../layout/transitions.js";
import { prefersCalm } from "./surface.js";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { Look } from "../../state/look.js" */
/** @import { App } from "../../ui/app.js" */
/** @import { Camera, Projection } from "../layout/camera.js" */
/** @import { Emphasis } from "../layout/picture.js" */
/** @import { SceneLoader } from "./scene-loader.js" */
/** @import { Surface } from "./surface.js" */

/** A slice serves a camera that has moved by less than this share of the window. */
const SLACK = { moving: 0.1, resting: 0.04 };
/** Taking in a slice costs a frame or two, so the wait for the next grows with its nodes. */
const FETCH_MILLISECONDS = { least: 150, perNode: 0.5 };
/** A flight takes the first time, and the second for each doubling of the scale, up to the third. */
const FLIGHT_MILLISECONDS = [170, 45, 750];
const OVERVIEW_VIEWPORT = { width: 160, height: 110, fontSize: 13 };

export class CameraControl {
  /** The scene, the window, and where the camera is or is flying to. @type {Projection | undefined} */
  projection;
  /** @type {SceneLoader | undefined} */
  loader;
  /** @type {Emphasis} */
  emphasis = {};
  /** Called when the user has moved the camera, with what a link should hold. @type {(look: Look | undefined) => void} */
  onLook = () => {};
  /** Called after each drawing. */
  onDrawn = () => {};
  #surface;
  #app;
  /** What the link says of the camera. @type {Look | undefined} */
  #look;
  /** Whether the user asked for the picture sideways, or upright. @type {boolean | undefined} */
  #sideways;
  /** Counts the moves, so that what was started for an earlier one can tell. */
  #turn = 0;
  #frameRequest = 0;
  #nextFetch = 0;
  /** Ends the hold on the page's activity. @type {(() => void) | undefined} */
  #release;
  /** @type {SceneLoader | undefined} */
  #overviewOf;

  /**
   * @param {Surface} surface
   * @param {App} app
   */
  constructor(surface, app) {
    this.#surface = surface;
    this.#app = app;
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
    [this.loader, this.#look, this.#sideways] = [loader, look, sideways];
    const camera =
      follow && this.projection
        ? follow({ scene, viewport, camera: this.projection.camera })
        : this.#cameraFor(look, { scene, viewport });
    this.projection = { scene, viewport, camera };
    await this.#settle(caller, isAnimated);
    // Writing the link would hold up the answer to a click.
    if (follow) await afterFrame().then(() => caller.signal.aborted || this.note());
  }

  /**
   * Goes where a link says, unless that is where it last said.
   * @param {Look | undefined} look
   */
  async adopt(look) {
    if (fingerprint(look) === fingerprint(this.#look)) return;
    this.#look = look;
    await this.#restore(true);
  }

  /** Keeps the same part in sight when the window changes. */
  async resize() {
    const viewport = this.#surface.measure();
    if (!this.projection || fingerprint(viewport) === fingerprint(this.projection.viewport)) return;
    // A message that takes a little of the height should not turn the picture.
    const sideways =
      viewport.width === this.projection.viewport.width ? this.projection.camera.sideways : this.#sideways;
    this.projection = { ...this.projection, viewport };
    await this.#restore(false, sideways);
  }

  /**
   * One step of a gesture.
   * @param {(projection: Projection) => Camera} move
   */
  step(move) {
    if (!this.projection) return;
    // A gesture takes over from a flight where that has got to.
    const camera =
      (this.#release ? undefined : this.#surface.isMoving && this.#surface.picture?.camera) ||
      this.projection.camera;
    this.projection = { ...this.projection, camera: move({ ...this.projection, camera }) };
    this.#release ??= this.#app.activity.hold();
    this.#turn++;
    if (this.#frameRequest) return;
    this.#frameRequest = requestAnimationFrame(() => {
      this.#frameRequest = 0;
      if (this.projection && this.#release) this.#sketch(this.projection);
      this.#fetchOnTheWay();
    });
  }

  /** The end of a gesture. */
  async rest() {
    const release = this.#release;
    if (!release) return;
    this.#release = undefined;
    this.note();
    const drawn = this.#app.attempt((caller) => this.#settle(caller));
    release();
    await drawn;
  }

  /**
   * Changes the camera at once, with the nodes gliding to their places.
   * @param {Camera} camera
   * @param {() => unknown} [beforeNoting] a step of the history that the move belongs to
   */
  async jump(camera, beforeNoting) {
    if (!this.projection) return;
    const hasMoved = !isNear(regionOf(this.projection), regionOf({ ...this.projection, camera }), 1e-4);
    this.projection = { ...this.projection, camera };
    // The slice in hand shows a new selection sooner than the next one could.
    if (!hasMoved && beforeNoting && !this.#serves(SLACK.resting)) this.#sketch(this.projection);
    await this.#app.attempt(async (caller) => {
      await this.#settle(caller, hasMoved);
      await afterFrame();
      await beforeNoting?.();
      if (hasMoved) this.note();
    });
  }

  /**
   * @param {Camera} camera
   * @param {{ look: Look | undefined }} [link] what the link should say, if not the region
   */
  async fly(camera, link) {
    if (!this.projection) return;
    const [start, from] = [this.projection, this.#surface.picture?.camera ?? this.projection.camera];
    this.projection = { ...start, camera };
    if (link) this.onLook((this.#look = link.look));
    else this.note();
    const release = this.#app.activity.hold();
    const turn = this.#turn + 1;
    const { at, length } = flight(from, camera, start.viewport);
    const [least, each, most] = FLIGHT_MILLISECONDS;
    const [began, duration] = [performance.now(), Math.min(least + each * length, most)];
    const travel = async () => {
      // A hidden page gets no frames.
      for (let share = Number(prefersCalm() || document.hidden); share < 1;) {
        await new Promise(requestAnimationFrame);
        if (turn !== this.#turn || !this.projection) return;
        share = Math.min((performance.now() - began) / duration, 1);
        const scene = share < 0.55 ? start.scene : this.projection.scene;
        this.#sketch({ ...start, scene, camera: at(share * share * (3 - 2 * share)) });
      }
    };
    const arrival = travel();
    await Promise.all([arrival, this.#app.attempt((caller) => this.#settle(caller, false, arrival))]);
    release();
  }

  async fit() {
    await this.#app.attempt(async (caller) => {
      const scene = await this.#wholeScene(caller);
      if (!scene || !this.projection) return;
      const {
        viewport,
        camera: { sideways },
      } = this.projection;
      const camera = fitted(scene, sideways, viewport);
      // A link with no look would go to the inspected semigroup instead.
      const isOpening =
        !this.emphasis.selected &&
        fingerprint(camera) === fingerprint(this.#cameraFor(undefined, { scene, viewport }));
      await this.fly(camera, { look: isOpening ? undefined : { sideways } });
    });
  }

  /**
   * Makes sure that the scene has the emphasised nodes, if the map has them.
   * @param {Caller} caller
   */
  async fetchEmphasised(caller) {
    if (this.projection && !this.#serves(Infinity)) await this.#fetch(caller);
  }

  /** @param {boolean} isAnimated */
  #restore(isAnimated, sideways = this.#sideways) {
    return this.#app.attempt(async (caller) => {
      const [look, turn] = [this.#look, ++this.#turn];
      const scene = look?.across ? this.projection?.scene : await this.#wholeScene(caller);
      if (!scene || !this.projection || turn !== this.#turn) return;
      this.projection = {
        ...this.projection,
        camera: this.#cameraFor(look, { ...this.projection, scene }, sideways),
      };
      await this.#settle(caller, isAnimated);
    });
  }

  /**
   * The scene of the whole map, unless another map has taken its place meanwhile.
   * @param {Caller} caller
   */
  async #wholeScene(caller, viewport = this.projection?.viewport) {
    const { loader } = this;
    const scene = viewport && (await loader?.whole(viewport, caller));
    return loader === this.loader ? scene : undefined;
  }

  /**
   * @param {Look | undefined} look
   * @param {Omit<Projection, "camera">} projection
   */
  #cameraFor(look, { scene, viewport }, sideways = this.#sideways) {
    if (!look) return opening(scene, sideways, viewport);
    return look.across
      ? confined({ scene, viewport, camera: cameraOf(look, scene.slice, viewport) })
      : fitted(scene, look.sideways, viewport);
  }

  /** Has the link say what is in sight. */
  note() {
    if (this.projection) this.onLook((this.#look = shortened(regionOf(this.projection))));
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
    return !this.projection || this.loader?.serves(this.#request(this.projection), slack);
  }

  /** @param {Caller} caller */
  async #fetch(caller) {
    const { loader, projection } = this;
    const scene = projection && (await loader?.part(this.#request(projection), caller));
    if (scene && loader === this.loader && this.projection) this.projection = { ...this.projection, scene };
  }

  #fetchOnTheWay() {
    if (!this.#release || performance.now() < this.#nextFetch || this.#serves(SLACK.moving)) return;
    this.#nextFetch = Infinity;
    // The fetch at rest reports any error.
    this.#fetch(LASTING)
      .then(
        () => this.#release && this.step(({ camera }) => camera),
        () => {},
      )
      .finally(() => {
        const nodes = this.projection?.scene.nodes.length ?? 0;
        this.#nextFetch = performance.now() + FETCH_MILLISECONDS.least + FETCH_MILLISECONDS.perNode * nodes;
      });
  }

  /**
   * Draws the picture for the camera, unless that moves on first.
   * @param {Caller} caller
   * @param {boolean} [isAnimated]
   * @param {Promise<void>} [arrival] what to wait for
   */
  async #settle(caller, isAnimated = false, arrival = undefined) {
    const turn = ++this.#turn;
    try {
      if (!this.#serves(SLACK.resting)) await this.#fetch(caller);
    } finally {
      if (arrival) await arrival;
      // Taking in a large scene and drawing it are each a fair task for a slow machine.
      if (!isAnimated) await new Promise((resolve) => setTimeout(resolve));
      const projection = turn === this.#turn && !this.#release && this.projection;
      if (projection && (await this.#surface.draw(this.#layOut(projection), this.emphasis, isAnimated)))
        this.onDrawn();
    }
    if (this.#surface.picture?.overview && this.#overviewOf !== this.loader) await this.#showOverview(caller);
  }

  /** @param {Caller} caller */
  async #showOverview(caller) {
    const scene = await this.#wholeScene(caller, OVERVIEW_VIEWPORT);
    if (!scene || !this.#surface.picture) return;
    this.#overviewOf = this.loader;
    this.#surface.overview.show(scene);
    this.#surface.overview.follow(this.#surface.picture);
  }

  /** @param {Projection} projection */
  #layOut(projection) {
    return layOut(projection, { ...this.emphasis, overview: this.#surface.picture?.overview });
  }

  /** @param {Projection} projection */
  #sketch(projection) {
    const picture = layOutInMotion(projection, this.emphasis, this.#surface.picture);
    this.#surface.sketch(picture, this.emphasis);
    if (picture.overview && this.#overviewOf !== this.loader) {
      this.#overviewOf = this.loader;
      this.#showOverview(LASTING).catch(() => (this.#overviewOf = undefined));
    }
  }
}
