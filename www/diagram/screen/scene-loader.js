// The scenes of one map, and what the latest was fetched for.

import { isSame } from "../../state/state.js";
import { isNear, sightOf } from "../layout/camera.js";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { Sight } from "../../generated/core/arf_explorer.js" */
/** @import { Region } from "../../state/look.js" */
/** @import { Viewport } from "../layout/camera.js" */
/** @import { Details, Scene } from "../layout/scene.js" */

/** A part of the map, in a window, with the nodes that it must have. @typedef {{ region: Region | undefined, viewport: Viewport, keep: string[] }} Request */

export class SceneLoader {
  #fetch;
  #details;
  /** @type {{ request: Request, scene: Scene } | undefined} */
  latest;

  /**
   * @param {(sight: Sight, caller: Caller) => Promise<Scene>} fetch
   * @param {Details} details
   */
  constructor(fetch, details) {
    this.#fetch = fetch;
    this.#details = details;
  }

  /**
   * @param {Request} request
   * @param {Caller} caller
   */
  async part(request, caller) {
    const { region, viewport, keep } = request;
    const scene = await this.#fetch(sightOf(region, viewport, this.#details, keep), caller);
    this.latest = { request, scene };
    return scene;
  }

  /**
   * The whole map, as finely as a window resolves it.
   * @param {Viewport} viewport
   * @param {Caller} caller
   */
  async whole(viewport, caller) {
    if (this.latest?.scene.slice.isWhole) return this.latest.scene;
    return this.#fetch(sightOf(undefined, viewport, this.#details, []), caller);
  }

  /**
   * Whether the latest part will do.
   * @param {Request} wanted
   * @param {number} slack the share of the window by which the regions may differ
   */
  serves({ region, viewport, keep }, slack) {
    if (!this.latest) return false;
    const { request: had, scene } = this.latest;
    if (scene.slice.isWhole) return true;
    if (!region || !had.region) return false;
    return isSame([viewport, keep], [had.viewport, had.keep]) && isNear(had.region, region, slack);
  }
}
