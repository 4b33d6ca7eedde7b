// Zooming in keeps the window filled, and keeps what the pointer is on under it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { inWindow, onMap, turned } from "../../www/diagram/layout/camera.js";
import { pointOn } from "../../www/diagram/layout/geometry.js";
import { afterZoom, zoomed } from "../../www/diagram/layout/moves.js";
import { LAPTOP, PHONE, opened, settled, stateOf } from "./maps.js";

const SHARES = Array.from({ length: 65 }, (_, index) => index / 64);
const line = (from, to) => SHARES.map((share) => from.map((value, way) => value + share * (to[way] - value)));

/** The share of an 8 × 8 grid over the window that has ink in it. */
function inked({ nodes, edges, bundles, viewport }) {
  const names = [...nodes, ...bundles].flatMap(({ name }) => name ?? []);
  const cells = [
    ...nodes.map(({ x, y }) => [x, y]),
    ...names.flatMap(({ x, y, width }) => line([x - width / 2, y], [x + width / 2, y])),
    ...edges.flatMap((edge) => SHARES.map((share) => pointOn(edge, share))),
    ...bundles.flatMap(({ corners }) =>
      corners.flatMap((corner, index) => line(corner, corners.at(index - 1))),
    ),
  ].map(([x, y]) => [x / viewport.width, y / viewport.height].map((share) => Math.floor(8 * share)));
  return (
    new Set(cells.filter((cell) => cell.every((index) => index >= 0 && index < 8)).map(String)).size / 64
  );
}

/** One press of +, or a turn of the wheel, until the camera is still. */
function zoomIn(state, projection, pivot, selected) {
  const next = settled(state, { ...projection, camera: zoomed(projection, 2, pivot) }, selected);
  const camera = afterZoom(next.picture, pivot);
  return camera ? settled(state, { ...next, camera }, selected) : next;
}

test("no zoom into a tree leaves three quarters of the window empty, or moves the row under the pointer", () => {
  for (const [link, viewport] of [
    ["genus=0..100", LAPTOP],
    ["genus=0..100", PHONE],
    ["genus=100", LAPTOP],
    ["genus=0..16", LAPTOP],
  ]) {
    const state = stateOf(link);
    const start = opened(state, viewport);
    for (const x of [0.03, 0.5, 0.97])
      for (const y of [0.02, 0.2, 0.4, 0.6, 0.8, 0.98]) {
        const pivot = turned(start.camera.sideways, x * viewport.width, y * viewport.height);
        const place = onMap(start.camera, pivot);
        const isOnRow = place.at > 0 && place.at < start.scene.slice.breadth;
        let projection = start;
        for (let zooms = 1; zooms <= 20; zooms++) {
          projection = zoomIn(state, projection, pivot);
          const [share, title] = [inked(projection.picture), `${link} at ${x}, ${y} after ${zooms}`];
          assert.ok(share >= 1 / 4, `${title}: ${share}`);
          if (isOnRow) assert.ok(Math.abs(inWindow(projection.camera, place)[0] - pivot[0]) < 0.5, title);
        }
      }
  }
});

test("a dot stays under the pointer however far the zoom goes, and ends with its name", () => {
  for (const link of ["genus=0..100", "genus=0..16", "genus=0..6", "view=hasse&conductor=0..16"]) {
    const state = stateOf(link);
    const start = opened(state);
    const dots = start.picture.nodes.filter(({ node }) => !node.count);
    for (const share of [0, 0.3, 0.6, 1]) {
      const { node, x, y } = dots[Math.round(share * (dots.length - 1))];
      let projection = start;
      for (let zooms = 0; zooms < 20; zooms++)
        projection = zoomIn(state, projection, inWindow(start.camera, node), node.key);
      const end = projection.picture.nodes.find((placed) => placed.node.key === node.key);
      assert.ok(end?.name && Math.hypot(end.x - x, end.y - y) < 0.5, `${link}: ${node.key}`);
    }
  }
});

test("a small tree zooms about the pointer, anywhere between its root and its ends", () => {
  for (const link of ["genus=0..6", "conductor=12", "genus=0..16"]) {
    const start = opened(stateOf(link));
    const { breadth, genera } = start.scene.slice;
    for (const across of [0.3, 0.5, 0.7])
      for (const along of [0.35, 0.55, 0.75]) {
        const place = { at: across * breadth, genus: along * genera[1] };
        const pivot = inWindow(start.camera, place);
        const after = inWindow(zoomed(start, 1.2, pivot), place);
        assert.ok(Math.hypot(after[0] - pivot[0], after[1] - pivot[1]) < 0.5, `${link}: ${across}, ${along}`);
      }
  }
});
