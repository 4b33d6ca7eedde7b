// Which names a picture has, and what they hide.

import assert from "node:assert/strict";
import { test } from "node:test";
import { describe, list } from "arf-explorer";
import { opened, stateOf } from "./maps.js";

const DESKTOP = { width: 1130, height: 750, fontSize: 13 };

const namesOf = ({ nodes }) => nodes.flatMap(({ name }) => name ?? []);

/** Walks along an edge, a pixel at a time. The rim of a name is blank. */
const passesUnder = ({ points }, { x, y, width, height }) =>
  points.slice(1).some(([endX, endY], index) => {
    const [startX, startY] = points[index];
    const length = Math.hypot(endX - startX, endY - startY);
    return Array.from({ length }, (_, pixel) => pixel / length).some(
      (share) =>
        Math.abs(startX + share * (endX - startX) - x) < width / 2 - 1 &&
        Math.abs(startY + share * (endY - startY) - y) < height / 2 - 1.5,
    );
  });

test("no name of a Hasse diagram hides more than two edges, and the top and bottom have theirs", () => {
  for (const [conductor, leastNames, mostHidden] of [
    [12, 50, 40],
    [16, 45, 45],
    [20, 32, 25],
  ]) {
    const { picture, scene } = opened(stateOf(`view=hasse&conductor=0..${conductor}`), DESKTOP);
    const hidden = namesOf(picture).map((name) => picture.edges.filter((edge) => passesUnder(edge, name)));
    assert.ok(hidden.length >= leastNames, `${conductor}: ${hidden.length} names`);
    assert.ok(hidden.flat().length <= mostHidden, `${conductor}: ${hidden.flat().length} crossings`);
    assert.ok(hidden.every(({ length }) => length <= 2));
    assert.equal(picture.overview, undefined);
    for (const { node, name } of picture.nodes)
      if (scene.slice.genera.includes(node.genus)) assert.ok(name, node.key);
  }
});

test("a short name reads as its node, and the legend explains it just where one is written", () => {
  for (const [link, isShort] of [
    ["view=hasse&conductor=0..16", true],
    ["view=hasse&conductor=0..6", false],
    ["view=hasse&conductor=0..16&labels=genus", false],
    ["genus=0..6", false],
  ]) {
    const { nodes, scene } = opened(stateOf(link), DESKTOP).picture;
    const short = nodes.filter(({ name }) => name?.label.text.startsWith("Arf("));
    assert.equal(short.length > 0, isShort, link);
    assert.equal(scene.legend.filter(({ text }) => text.startsWith("Arf(…)")).length, Number(isShort), link);
    for (const { node, name } of short)
      assert.deepEqual(describe(name.label.text).apery, describe(`[${node.key}]`).apery);
  }
});

/** Windows of phones, upright and on their sides, with some to spare for changes of the page's frame. */
const PHONES = [
  [360, 400],
  [375, 310],
  [915, 230],
  [640, 230],
].flatMap(([width, height]) =>
  [-20, -10, 0, 10, 20].flatMap((more) =>
    [width - 16, width].map((width) => ({ width, height: height + more, fontSize: 12 })),
  ),
);

for (const view of ["tree", "hasse"])
  test(`a phone names all 17 semigroups of conductor 12: ${view}`, () => {
    const members = list({ conductor: 12 }, 0n, 99).map(String).sort();
    assert.equal(members.length, 17);
    for (const viewport of PHONES) {
      const { picture } = opened(stateOf(`view=${view}&conductor=12`), viewport);
      const [names, title] = [namesOf(picture), JSON.stringify(viewport)];
      const named = picture.nodes.filter(({ name, node }) => name && node.spot.node.member);
      assert.deepEqual(named.map(({ node }) => node.key).sort(), members, title);
      for (const name of names) {
        const { x, y, width, height } = name;
        const meets = (other) =>
          2 * Math.abs(x - other.x) < width + other.width &&
          2 * Math.abs(y - other.y) < height + other.height;
        assert.deepEqual(names.filter(meets), [name], title);
        assert.ok(x > width / 2 && x + width / 2 < viewport.width, title);
        assert.ok(y > height / 2 && y + height / 2 < viewport.height, title);
      }
    }
  });
