// Moves the camera over a map, and fetches the slices that it needs. While it moves, the last slice is sketched anew in
// each frame. When it rests, the slice for that very place is drawn, so a link always gives the same picture.

import { LASTING } from "../../engine/workers.js";
import { cameraOf, isNear, lookOf } from "../layout/camera.js";
import { fitted, opening } from "../layout/fitting.js";
import { flight } from "../layout/flight.js";
import { layOut, layOutInMotion } from "../layout/picture.js";
import { confined } from "../layout/zooming.js";
import { shortened } from "../../state/look.js";
import { fingerprint } from "../../state/state.js";
import { afterFrame } from "../../ui/dom.js";
import { prefersCalm } from "./surface.js";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { Camera } from "../layout/camera.js" */
/** @import { Outlook } from "../layout/moves.js" */
/** @import { Emphasis } from "../layout/picture.js" */
/** @import { Look } from "../../state/look.js" */
/** @import { App } from "../../ui/app.js" */
/** @import { Feed } from "./feed.js" */
/** @import { Surface } from "./surface.js" */

/** A slice serves a camera that has moved by less than this share of the window. */
const SLACK = { moving: 0.1, resting: 0.04 };
/** Taking in a slice costs a frame or two, so the wait for the next grows with its nodes. */
const FETCH_MILLISECONDS = { least: 150, perNode: 0.5 };
/** A flight takes the first time, and the second for each doubling of the scale, up to the third. */
const FLIGHT_MILLISECONDS = [170, 45, 750];
const OVERVIEW_FRAME = { width: 160, height: 110, fontSize: 13 };

export class Pilot {
  /** The scene, the window, and where the camera is or is flying to. @type {Outlook | undefined} */
  outlook;
  /** @type {Feed | undefined} */
  feed;
  /** @type {Emphasis} */
  emphasis = {};
  /** Called when the user has moved the camera, with what a link should hold. @type {(look: Look | undefined) => void} */
  onLook = () => {};
  /** Called after each drawing. */
  onRest = () => {};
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
  /** @type {Feed | undefined} */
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
   * @param {Feed} feed
   * @param {Caller} caller
   * @param {object} options
   * @param {() => void} options.mount puts the window on the page
   * @param {Look | undefined} options.look
   * @param {boolean | undefined} options.sideways
   * @param {(outlook: Outlook) => Camera} [options.follow] carries the camera over, in place of `look`
   * @param {boolean} options.isAnimated
   */
  async open(feed, caller, { mount, look, sideways, follow, isAnimated }) {
    const region = follow && this.outlook ? this.#region(this.outlook) : look?.across ? look : undefined;
    const scene = await feed.part({ region, frame: this.#surface.measure(), keep: this.#keep() }, caller);
    mount();
    const frame = this.#surface.measure();
    [this.feed, this.#look, this.#sideways] = [feed, look, sideways];
    const camera =
      follow && this.outlook
        ? follow({ scene, frame, camera: this.outlook.camera })
        : this.#cameraFor(look, { scene, frame });
    this.outlook = { scene, frame, camera };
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
    const frame = this.#surface.measure();
    if (!this.outlook || fingerprint(frame) === fingerprint(this.outlook.frame)) return;
    // A message that takes a little of the height should not turn the picture.
    const sideways = frame.width === this.outlook.frame.width ? this.outlook.camera.sideways : this.#sideways;
    this.outlook = { ...this.outlook, frame };
    await this.#restore(false, sideways);
  }

  /**
   * One step of a gesture.
   * @param {(outlook: Outlook) => Camera} move
   */
  step(move) {
    if (!this.outlook) return;
    // A gesture takes over from a flight where that has got to.
    const camera =
      (this.#release ? undefined : this.#surface.isMoving && this.#surface.picture?.camera) ||
      this.outlook.camera;
    this.outlook = { ...this.outlook, camera: move({ ...this.outlook, camera }) };
    this.#release ??= this.#app.activity.hold();
    this.#turn++;
    if (this.#frameRequest) return;
    this.#frameRequest = requestAnimationFrame(() => {
      this.#frameRequest = 0;
      if (this.outlook && this.#release) this.#sketch(this.outlook);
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
    if (!this.outlook) return;
    const hasMoved = !isNear(this.#region(this.outlook), this.#region({ ...this.outlook, camera }), 1e-4);
    this.outlook = { ...this.outlook, camera };
    // The slice in hand shows a new selection sooner than the next one could.
    if (!hasMoved && beforeNoting && !this.#serves(SLACK.resting)) this.#sketch(this.outlook);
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
    if (!this.outlook) return;
    const [start, from] = [this.outlook, this.#surface.picture?.camera ?? this.outlook.camera];
    this.outlook = { ...start, camera };
    if (link) this.onLook((this.#look = link.look));
    else this.note();
    const release = this.#app.activity.hold();
    const turn = this.#turn + 1;
    const { at, length } = flight(from, camera, start.frame);
    const [least, each, most] = FLIGHT_MILLISECONDS;
    const [began, duration] = [performance.now(), Math.min(least + each * length, most)];
    const travel = async () => {
      // A hidden page gets no frames.
      for (let share = Number(prefersCalm() || document.hidden); share < 1;) {
        await new Promise(requestAnimationFrame);
        if (turn !== this.#turn || !this.outlook) return;
        share = Math.min((performance.now() - began) / duration, 1);
        const scene = share < 0.55 ? start.scene : this.outlook.scene;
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
      if (!scene || !this.outlook) return;
      const {
        frame,
        camera: { sideways },
      } = this.outlook;
      const camera = fitted(scene, sideways, frame);
      // A link with no look would go to the inspected semigroup instead.
      const isOpening =
        !this.emphasis.selected &&
        fingerprint(camera) === fingerprint(this.#cameraFor(undefined, { scene, frame }));
      await this.fly(camera, { look: isOpening ? undefined : { sideways } });
    });
  }

  /**
   * Makes sure that the scene has the emphasised nodes, if the map has them.
   * @param {Caller} caller
   */
  async fetchEmphasised(caller) {
    if (this.outlook && !this.#serves(Infinity)) await this.#fetch(caller);
  }

  /** @param {boolean} isAnimated */
  #restore(isAnimated, sideways = this.#sideways) {
    return this.#app.attempt(async (caller) => {
      const [look, turn] = [this.#look, ++this.#turn];
      const scene = look?.across ? this.outlook?.scene : await this.#wholeScene(caller);
      if (!scene || !this.outlook || turn !== this.#turn) return;
      this.outlook = { ...this.outlook, camera: this.#cameraFor(look, { ...this.outlook, scene }, sideways) };
      await this.#settle(caller, isAnimated);
    });
  }

  /**
   * The scene of the whole map, unless another map has taken its place meanwhile.
   * @param {Caller} caller
   */
  async #wholeScene(caller, frame = this.outlook?.frame) {
    const { feed } = this;
    const scene = frame && (await feed?.whole(frame, caller));
    return feed === this.feed ? scene : undefined;
  }

  /**
   * @param {Look | undefined} look
   * @param {Omit<Outlook, "camera">} outlook
   */
  #cameraFor(look, { scene, frame }, sideways = this.#sideways) {
    if (!look) return opening(scene, sideways, frame);
    return look.across
      ? confined({ scene, frame, camera: cameraOf(look, scene.slice, frame) })
      : fitted(scene, look.sideways, frame);
  }

  /** @param {Outlook} outlook */
  #region({ scene, camera, frame }) {
    return lookOf(camera, scene.slice, frame);
  }

  /** Has the link say what is in sight. */
  note() {
    if (this.outlook) this.onLook((this.#look = shortened(this.#region(this.outlook))));
  }

  #keep() {
    return [...new Set([this.emphasis.selected, this.emphasis.focused])].filter((key) => key !== undefined);
  }

  /** @param {Outlook} outlook */
  #request(outlook) {
    return { region: this.#region(outlook), frame: outlook.frame, keep: this.#keep() };
  }

  /** @param {number} slack */
  #serves(slack) {
    return !this.outlook || this.feed?.serves(this.#request(this.outlook), slack);
  }

  /** @param {Caller} caller */
  async #fetch(caller) {
    const { feed, outlook } = this;
    const scene = outlook && (await feed?.part(this.#request(outlook), caller));
    if (scene && feed === this.feed && this.outlook) this.outlook = { ...this.outlook, scene };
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
        const nodes = this.outlook?.scene.nodes.length ?? 0;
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
      const outlook = turn === this.#turn && !this.#release && this.outlook;
      if (outlook && (await this.#surface.draw(this.#layOut(outlook), this.emphasis, isAnimated)))
        this.onRest();
    }
    if (this.#surface.picture?.overview && this.#overviewOf !== this.feed) await this.#showOverview(caller);
  }

  /** @param {Caller} caller */
  async #showOverview(caller) {
    const scene = await this.#wholeScene(caller, OVERVIEW_FRAME);
    if (!scene || !this.#surface.picture) return;
    this.#overviewOf = this.feed;
    this.#surface.overview.show(scene);
    this.#surface.overview.follow(this.#surface.picture);
  }

  /** @param {Outlook} outlook */
  #layOut({ scene, camera, frame }) {
    return layOut(scene, camera, frame, { ...this.emphasis, overview: this.#surface.picture?.overview });
  }

  /** @param {Outlook} outlook */
  #sketch(outlook) {
    const picture = layOutInMotion(outlook, this.emphasis, this.#surface.picture);
    this.#surface.sketch(picture, this.emphasis);
    if (picture.overview && this.#overviewOf !== this.feed) {
      this.#overviewOf = this.feed;
      this.#showOverview(LASTING).catch(() => (this.#overviewOf = undefined));
    }
  }
}
