// The page's own build of the module, and pictures as the page would lay them out.

import { readFileSync } from "node:fs";
import * as core from "../../www/generated/core/arf_explorer.js";
import { regionOf, sightOf } from "../../www/diagram/layout/camera.js";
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

export function sceneOf(state, viewport, region, keep = [], whole = false) {
  const sight = { ...sightOf(region, viewport, detailsOf(state), keep), whole };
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

/** The projection and picture once the camera has settled. */
export function settled(state, { scene: earlier, camera, viewport }, selected) {
  const scene = sceneOf(
    state,
    viewport,
    regionOf({ scene: earlier, camera, viewport }),
    selected ? [selected] : [],
  );
  return { scene, camera, viewport, picture: layOut({ scene, camera, viewport }, { selected }) };
}

export function opened(state, viewport = LAPTOP) {
  const scene = sceneOf(state, viewport);
  const asked = state.sideways === "never" ? false : state.sideways || undefined;
  return settled(state, { scene, viewport, camera: opening(scene, asked, viewport) });
}
