import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { children, count } from "arf-explorer";
import { cameraOf, inWindow, regionOf, putting } from "../../www/diagram/layout/camera.js";
import { flight } from "../../www/diagram/layout/transitions.js";
import { afterZoom, centring, entering, revealing, zoomed } from "../../www/diagram/layout/moves.js";
import { isEnd } from "../../www/diagram/layout/scene.js";
import { look, shortened } from "../../www/state/look.js";
import { shapeOf } from "../../www/state/state.js";
import { LAPTOP, PHONE, core, opened, sceneOf, settled, stateOf } from "./maps.js";

const range = (first, last, step = 1) =>
  Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => first + index * step);
const isInside = ({ x, y, width, height }, viewport) =>
  x >= width / 2 && y >= height / 2 && x + width / 2 <= viewport.width && y + height / 2 <= viewport.height;
const named = ({ nodes, viewport }) =>
  nodes.filter(({ name }) => name && isInside(name, viewport)).map(({ node }) => node);

function assertLegible({ nodes, edges, bundles }, message) {
  const names = [...nodes, ...edges, ...bundles].flatMap(({ name }) => name ?? []);
  for (const [index, a] of names.entries()) {
    assert.ok(a.fontSize >= 11, message);
    const meets = (b) =>
      Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
    assert.equal(names.slice(0, index).find(meets)?.label.text, undefined, `${message}: ${a.label.text}`);
  }
}

const SELECTIONS = [
  ...range(1, 34).flatMap((n) => [
    `genus=${n}`,
    `genus=0..${n}`,
    `conductor=${n + 1}`,
    `conductor=0..${n + 1}`,
  ]),
  ...range(10, 70, 6).flatMap((n) => [
    `genus=0..${n}&multiplicity=6`,
    `genus=${n}&multiplicity=8`,
    `genus=${n}&saturated=1`,
    `conductor=${n}&contains=12`,
  ]),
  "contains=12,18,23",
  "contains=20,33",
  "genus=0..16&children=0",
];

test("every tree opens with the names that its size promises, and counts that add up", () => {
  const large = [
    "genus=0..100",
    "genus=100",
    "conductor=120",
    "genus=0..300&multiplicity=1..4",
    "genus=200&multiplicity=12",
    "genus=0..2000&multiplicity=2",
  ];
  for (const link of [...SELECTIONS, ...large]) {
    const state = stateOf(link);
    const { picture, scene } = opened(state);
    const [ends, names] = [scene.slice.breadth, named(picture)];
    const members = names.filter(({ spot }) => spot.node.member);
    assertLegible(picture, link);
    if (ends <= 40) assert.equal(names.filter(isEnd).length, ends, link);
    else if (ends <= 110) assert.ok(members.length >= 25, `${link}: ${members.length}`);
    else assert.ok(names.length >= 12, `${link}: ${names.length}`);
    if (picture.overview) continue;
    const total = picture.bundles.reduce(
      (sum, { count }) => sum + count,
      picture.nodes.filter(({ node }) => node.spot.node.member).length,
    );
    assert.equal(BigInt(total), count(state.selection), link);
  }
});

test("the opening tree has all 25 names on a laptop, and every end on a phone", () => {
  assert.equal(named(opened(stateOf("")).picture).length, 25);
  assert.equal(named(opened(stateOf(""), PHONE).picture).filter(isEnd).length, 8);
});

test("Hasse diagrams of 50 to 300 nodes open with 30 names, or 20 where they are flat", () => {
  const sizes = SELECTIONS.filter((link) => !link.includes("children")).map((link) => [
    link,
    count(stateOf(link).selection),
  ]);
  const links = sizes.filter(([, size]) => size >= 50 && size <= 300).map(([link]) => link);
  assert.ok(links.length > 30);
  for (const link of links) {
    const { picture, scene } = opened(stateOf(`view=hasse&${link}`));
    assertLegible(picture, link);
    assert.equal(picture.nodes.length, scene.slice.members);
    assert.ok(
      named(picture).length >= (scene.edges.length === 0 ? 20 : 30),
      `${link}: ${named(picture).length}`,
    );
  }
});

test("names stay apart wherever the camera goes, in every notation", () => {
  const maps = ["genus=0..9", "genus=0..40", "conductor=60", "view=hasse&conductor=0..14&added=1"];
  const notations = ["generators", "elements", "sequence", "characters", "gaps", "kunz", "young"];
  const move = fc.tuple(fc.constantFrom(0.5, 2, 5), fc.nat(390), fc.nat(390));
  const property = fc.property(
    fc.constantFrom(...maps),
    fc.constantFrom(...notations),
    fc.boolean(),
    fc.constantFrom(LAPTOP, PHONE),
    fc.array(move, { maxLength: 5 }),
    (map, labels, sideways, viewport, moves) => {
      const state = stateOf(`${map}&labels=${labels}&sideways=${Number(sideways)}`);
      let projection = opened(state, viewport);
      for (const [factor, ...pivot] of moves) {
        projection = settled(
          state,
          { ...projection, camera: zoomed(projection, factor, pivot) },
          projection.picture.nodes[pivot[0] % 7]?.node.key,
        );
        assertLegible(projection.picture, map);
      }
    },
  );
  fc.assert(property, { seed: 2017, numRuns: 120 });
});

test("twenty clicks down any branch leave each node and its children named", () => {
  const starts = [
    "",
    "sideways=1",
    "genus=0..12",
    "genus=0..30",
    "genus=0..100",
    "conductor=19",
    "labels=gaps",
  ];
  const property = fc.property(
    fc.constantFrom(...starts),
    fc.constantFrom(LAPTOP, PHONE),
    fc.nat(),
    fc.array(fc.nat(1), { minLength: 20, maxLength: 20 }),
    (link, viewport, first, turns) => {
      let state = stateOf(link);
      let projection = opened(state, viewport);
      let choices = [named(projection.picture)[first % named(projection.picture).length]];
      for (const turn of turns) {
        const before = choices[turn % choices.length];
        if (!before) break;
        const { key } = before;
        state = {
          ...state,
          ...core.reshapeTree(state.selection, "1", shapeOf(state), key, { expand: 1 }),
        };
        const scene = sceneOf(state, viewport, regionOf(projection), [key]);
        const node = scene.byKey.get(key);
        const camera = revealing(
          { scene, viewport, camera: putting(projection.camera, node, inWindow(projection.camera, before)) },
          node,
        );
        projection = settled(state, { scene, camera, viewport }, key);
        const expected = [key, ...children(key.split(",").map(Number)).map(String)];
        const names = named(projection.picture);
        assert.deepEqual(
          expected.filter((key) => !names.some((node) => node.key === key)),
          [],
          key,
        );
        choices = names.filter((node) => expected.includes(node.key, 1));
      }
    },
  );
  fc.assert(property, { seed: 2017, numRuns: 50 });
});

test("clicking bundles, or zooming into them, leads to single named semigroups", () => {
  for (const link of [
    "genus=0..100",
    "genus=120",
    "conductor=0..90",
    "genus=0..900&multiplicity=2",
    "view=hasse&conductor=0..36",
  ]) {
    for (const isClicked of [true, false]) {
      const state = stateOf(link);
      let projection = opened(state);
      const middle = ({ corners }) =>
        [0, 1].map((way) => corners.reduce((sum, corner) => sum + corner[way], 0) / corners.length);
      const inSight = () =>
        projection.picture.bundles.filter((bundle) =>
          isInside({ x: middle(bundle)[0], y: middle(bundle)[1], width: 0, height: 0 }, LAPTOP),
        );
      assert.ok(inSight().length > 0, link);
      for (let moves = 0; inSight().length > 0; moves++) {
        assert.ok(moves < (isClicked ? 9 : 30), `${link} still has bundles`);
        const bundle = inSight().sort((a, b) => b.count - a.count)[0];
        const pivot = projection.camera.sideways ? middle(bundle).reverse() : middle(bundle);
        projection = settled(state, {
          ...projection,
          camera: isClicked ? entering(projection, bundle, pivot[1]) : zoomed(projection, 2, pivot),
        });
      }
      assert.ok(named(projection.picture).length >= 3, `${link}: ${named(projection.picture).length}`);
    }
  }
});

test("zooming all the way in, anywhere, never ends on a blank picture", () => {
  const state = stateOf("genus=0..100");
  const property = fc.property(
    fc.constantFrom(LAPTOP, PHONE),
    fc.nat(100),
    fc.nat(100),
    (viewport, across, along) => {
      let projection = opened(state, viewport);
      for (let notch = 0; notch < 16; notch++)
        projection = settled(state, {
          ...projection,
          camera: zoomed(projection, 3, [(viewport.height * across) / 100, (viewport.width * along) / 100]),
        });
      const { picture } = settled(state, {
        ...projection,
        camera: afterZoom(projection.picture) ?? projection.camera,
      });
      assert.ok(named(picture).length > 0 || picture.bundles.some(({ name }) => name));
    },
  );
  fc.assert(property, { seed: 2017, numRuns: 30 });
});

test("any member of a huge tree can be centred and named, and its link shows it in another window", () => {
  const state = stateOf("genus=0..100");
  const start = opened(state);
  for (const row of range(0, 786_602, 39_330)) {
    const key = String(core.list(state.selection, BigInt(row), 1)[0]);
    const found = settled(state, start, key);
    const { picture, camera, scene } = settled(
      state,
      { ...found, camera: centring(found, found.scene.byKey.get(key)) },
      key,
    );
    assert.ok(
      named(picture).some((node) => node.key === key),
      key,
    );
    const link = look.read(look.write(shortened(regionOf({ scene, camera, viewport: LAPTOP }))));
    const elsewhere = settled(
      state,
      { scene, viewport: PHONE, camera: cameraOf(link, scene.slice, PHONE) },
      key,
    ).picture;
    const [here, there] = [picture, elsewhere].map(({ nodes, viewport }) =>
      nodes
        .filter(({ node }) => node.key === key)
        .flatMap(({ x, y }) => [x / viewport.width, y / viewport.height]),
    );
    assert.ok(Math.hypot(here[0] - there[0], here[1] - there[1]) < 0.002, key);
  }
});

test("a flight starts and ends at its cameras, and zooms out between far places", () => {
  const [from, to] = [1e3, 4e8].map((at) =>
    putting({ sideways: true, scale: 20, step: 50 }, { at, genus: at % 290 }, [300, 500]),
  );
  const { at } = flight(from, to, LAPTOP);
  for (const [share, camera] of [
    [0, from],
    [1, to],
  ])
    for (const key of ["offset", "scale", "origin", "step"])
      assert.ok(Math.abs(at(share)[key] - camera[key]) < 0.01, key);
  assert.ok(at(0.5).scale * 4e8 < LAPTOP.height * 1.01);
});
