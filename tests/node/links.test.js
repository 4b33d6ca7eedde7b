import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { editTree, treeGraph } from "../../node/index.js";
import { cameraOf } from "../../www/diagram/layout/camera.js";
import { layOut } from "../../www/diagram/layout/picture.js";
import { CONDITIONS } from "../../www/state/keys.js";
import { readLink, writeLink } from "../../www/state/link.js";
import { DEFAULTS, fingerprint } from "../../www/state/state.js";
import { anyLinkIsReadAndRewritten, checkLink } from "../../fuzz/links.js";
import { LAPTOP, sceneOf } from "./maps.js";

const stored = JSON.parse(readFileSync(new URL("../data/links.json", import.meta.url)));
const open = (link) => readLink(new URL(link, "http://localhost/"));
const tree = (state) => treeGraph(state.selection, state, { notation: "sequence", young: false }).nodes;

test("every stored link restores its state", () => {
  for (const { link, state, nodes, centre } of stored.links) {
    const read = open(link);
    assert.deepEqual(
      JSON.parse(fingerprint(read.state, read.problems)),
      [{ ...stored.defaults, ...state }, []],
      link,
    );
    if (nodes) assert.equal([...sceneOf(read.state, LAPTOP).byKey.keys()].join(" "), nodes);
    if (centre) {
      const scene = sceneOf(read.state, LAPTOP, read.state.look, [centre]);
      const camera = cameraOf(read.state.look, scene.slice, LAPTOP);
      const { nodes } = layOut({ scene, camera, viewport: LAPTOP });
      const { x, y } = nodes.find(({ node }) => node.key === centre);
      assert.ok(Math.hypot(x - LAPTOP.width / 2, y - LAPTOP.height / 2) < 2, link);
    }
    checkLink(link);
  }
});

test("the stored links cover every key", () => {
  const used = stored.links.flatMap(({ link }) => link.match(/\w+(?==)/g) ?? []);
  const keys = [...Object.keys(DEFAULTS).filter((key) => key !== "selection"), ...Object.keys(CONDITIONS)];
  assert.deepEqual(
    keys.filter((key) => !used.includes(key)),
    [],
  );
});

test("every link in the manual opens without a problem", () => {
  const docs = new URL("../../docs/", import.meta.url);
  const pages = readdirSync(docs).filter((name) => name.endsWith(".md"));
  const links = pages.flatMap(
    (name) => readFileSync(new URL(name, docs), "utf8").match(/#view=[^\s`)]+/g) ?? [],
  );
  assert.ok(links.length > 10);
  for (const link of links) assert.deepEqual(open(link).problems, [], link);
});

test("500 opened nodes take under 2,000 characters, however they are scattered", () => {
  const state = { ...DEFAULTS, selection: { genus: [0, 48] } };
  const closedEnds = tree(state).flatMap((node, index) =>
    node.genus === 48 && node.children > 0 ? index : [],
  );
  const scattered = closedEnds
    .filter((_, index) => index % Math.floor(closedEnds.length / 500) === 0)
    .slice(0, 500);
  const deep = editTree({ genus: 0 }, DEFAULTS, { node: "2,3", action: "reveal" });
  const wide = editTree({ genus: 0 }, deep, { node: "2,3", action: { expand: 19 } });
  for (const opened of [
    { ...state, open: scattered },
    { ...DEFAULTS, selection: { genus: 0 }, ...wide },
  ]) {
    assert.ok(opened.open.length >= 500);
    assert.ok(writeLink(opened).length < 1200);
    assert.deepEqual(open(writeLink(opened)).state, opened);
  }
});

test("what mail programs do to a link is undone", () => {
  const link = "view=hasse&conductor=0..6&s=%E2%9F%A83,5%E2%9F%A9";
  for (const damaged of [
    link.replaceAll("&", "&amp;"),
    link.replaceAll("&", "&amp;amp;"),
    encodeURIComponent(link),
    encodeURIComponent(encodeURIComponent(link)),
    link.replaceAll("%", "%25"),
    link.replaceAll("=", "=3D").replace("cond", "co=%0D%0And"),
    link.replace("..", "…"),
    link.replace("conductor", "Con%20ductor"),
  ]) {
    assert.deepEqual(open(`#${damaged}`), open(`#${link}`), damaged);
  }
  const { state, problems } = open("#view=hasse&conductor=0..6).");
  assert.deepEqual(state.selection, { conductor: [0, 6] });
  assert.match(problems[0], /was read as “0..6”/);
});

test("a link cut short keeps what came before, and says so", () => {
  for (const [link, kept, problem] of [
    ["#labels=gaps&genus=", { labels: "gaps" }, /“genus” must be/],
    ["#labels=gaps&col", { labels: "gaps" }, /“col” is unknown/],
    ["#open=3-uv1Z", { open: [30, 62] }, /1 of its 3 nodes/],
    ["#labels=gaps&look=s,0.25,0.26,62", { labels: "gaps" }, /“look” must be/],
    ["#where=g>3&where=m>3", { selection: { where: "m>3" } }, /more than once/],
    ["#open=3", {}, /3 of its 3 nodes/],
    ["#s=3,5,7%E2%9", { s: "3,5,7" }, /cut off/],
  ]) {
    assert.deepEqual(open(link).state, { ...DEFAULTS, ...kept });
    assert.match(open(link).problems.join(), problem);
  }
});

test("links that fuzzing found", () => {
  for (const link of ["s=%2500%E2%9F", "root=\ud800"]) checkLink(link);
});

test("any link is read, and rewritten to one that means the same", () => {
  fc.assert(anyLinkIsReadAndRewritten, { seed: 2017, numRuns: 5000 });
});

test("a + in an expression is a plus when written by hand, and a space when written by a form", () => {
  for (const where of [
    "2+g<c",
    "g+1=c",
    "m+1 in S",
    "genus+type>c+(1)",
    "c+-1=F",
    "almost symmetric",
    "2 g = c - 1",
    "plane and not perfect",
  ]) {
    for (const written of [where, encodeURIComponent(where), String(new URLSearchParams({ where })).slice(6)])
      assert.equal(open(`#where=${written}`).state.selection.where, where, written);
  }
});
