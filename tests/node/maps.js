// The page's own build of the module, and pictures as the page would lay them out.

import { readFileSync } from "node:fs";
import * as core from "../../www/generated/core/arf_explorer.js";
import { lookOf, sightOf } from "../../www/diagram/layout/camera.js";
import { opening } from "../../www/diagram/layout/fitting.js";
import { layOut } from "../../www/diagram/layout/picture.js";
import { buildScene, detailsOf } from "../../www/diagram/layout/scene.js";
import { readLink } from "../../www/state/link.js";
import { shapeOf } from "../../www/state/state.js";

core.initSync({
  module: readFileSync(new URL("../../www/generated/core/arf_explorer_bg.wasm", import.meta.url)),
});

export { core };
/** The picture's window at 1440 × 860, and at 390 × 844. */
export const LAPTOP = { width: 1065, height: 631, fontSize: 13 };
export const PHONE = { width: 390, height: 472, fontSize: 12 };

export const stateOf = (link) => readLink({ search: "", hash: link }).state;

export function sceneOf(state, frame, region, keep = [], whole = false) {
  const sight = { ...sightOf(region, frame, detailsOf(state), keep), whole };
  const slice =
    state.view === "tree"
      ? core.treeSlice(state.selection, core.keyOf(state.root || "1"), shapeOf(state), sight)
      : core.hasseSlice(
          state.selection,
          { node: state.near, other: state.to, distance: state.distance },
          sight,
        );
  return buildScene(slice, state);
}

/** The outlook and picture once the camera has come to rest. */
export function rested(state, { scene: earlier, camera, frame }, selected) {
  const scene = sceneOf(state, frame, lookOf(camera, earlier.slice, frame), selected ? [selected] : []);
  return { scene, camera, frame, picture: layOut(scene, camera, frame, { selected }) };
}

export function opened(state, frame = LAPTOP) {
  const scene = sceneOf(state, frame);
  const asked = state.sideways === "never" ? false : state.sideways || undefined;
  return rested(state, { scene, frame, camera: opening(scene, asked, frame) });
}
