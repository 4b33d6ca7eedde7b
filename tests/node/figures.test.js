// Figures as they are laid out and written. `npm run check:exports` compiles them.

import assert from "node:assert/strict";
import { test } from "node:test";
import * as arf from "arf-explorer";
import { forestObstacle, figureForest } from "../../www/diagram/paper/forest.js";
import { layeredFigure } from "../../www/diagram/paper/layered.js";
import { MM, PAPERS, roomOf, typedWidth } from "../../www/export/paper.js";
import { nodesBelow, partOf } from "../../www/diagram/paper/part.js";
import { boundsOf, strokeOf } from "../../www/diagram/paper/figure.js";
import { figureTikz } from "../../www/diagram/paper/tikz.js";
import { around, clipped, meet } from "../../www/diagram/layout/rectangles.js";
import { textWidth } from "../../www/ui/measure.js";
import { inPrint } from "../../www/ui/typeset.js";
import { LAPTOP, core, sceneOf, stateOf } from "./maps.js";

const STYLE = { isPlain: false, hasLegend: true, hasAxis: true, hasEdgeNumbers: true };

function figureOf(link, room, { choose = (scene) => scene.nodes, ...options } = {}) {
  const scene = sceneOf(stateOf(link), LAPTOP, undefined, [], true);
  const keys = scene.nodes.map(({ key }) => key);
  const characters = new Map(core.characterNames(keys).map((name, index) => [keys[index], inPrint(name)]));
  const names = ["full", "short", "numbers"];
  return layeredFigure(partOf(scene, choose(scene)), { room, style: STYLE, names, characters, ...options });
}

const LINKS = [
  ...[0, 1, 3, 5, 6, 7, 9].map((genus) => `view=tree&genus=0..${genus}`),
  ...["elements", "sequence", "gaps", "young", "wilf"].map((labels) => `view=tree&genus=7&labels=${labels}`),
  "view=tree&multiplicity=2&genus=14&labels=sequence",
  ...[6, 8, 11].map((conductor) => `view=hasse&conductor=0..${conductor}&added=1&colour=multiplicity`),
  "view=hasse&genus=6",
  "view=hasse&genus=0..9&where=perfect",
];
const ROOMS = [...Object.values(PAPERS).map(({ room }) => room), roomOf(45 * MM), roomOf(250 * MM)];
const FIGURES = LINKS.flatMap((link) =>
  ROOMS.flatMap((room) =>
    [undefined, true].flatMap((sideways) => {
      const figure = figureOf(link, room, { sideways });
      return figure ? { figure, room, title: `${link} in ${room.width}` } : [];
    }),
  ),
);

test("a figure stays in its room, in type of 7 pt or more, and nothing in it overlaps", () => {
  assert.ok(FIGURES.length > 120);
  for (const { figure, room, title } of FIGURES) {
    const { width, height } = boundsOf(figure);
    assert.ok(width <= room.width + 1e-6 && height <= room.height + 1e-6 && figure.size >= 7, title);
    const boxOf = (node) => around(node.x, node.y, node.width - 0.1, node.height - 0.1);
    for (const node of figure.nodes) {
      const box = boxOf(node);
      assert.ok(
        box.left >= 0 && box.top >= 0 && box.right <= figure.width && box.bottom <= figure.height,
        title,
      );
      assert.ok(node.label.young || textWidth(node.label.text, figure.size) < node.width, title);
      assert.ok(
        figure.size === 10 || node.label.young || !/[⁰¹²³⁴-⁹]/.test(node.label.text),
        `an exponent is too small: ${title}`,
      );
      assert.ok(!figure.nodes.some((other) => other !== node && meet(box, boxOf(other))), title);
      const isCrossed = ({ points }) => points.slice(1).some((to, index) => clipped(points[index], to, box));
      assert.ok(!figure.edges.some(isCrossed), `an edge passes through ${node.source.key}: ${title}`);
    }
  }
});

test("every label in the TikZ, or its line of the key, reads back as its node's semigroup", () => {
  const kinds = new Set();
  for (const { figure, title } of FIGURES.filter(({ title }) => !/young|wilf/.test(title))) {
    const tikz = figureTikz(figure, "link");
    const key = new Map(
      [...tikz.matchAll(/\$(\d+)\$ & \$([^$]+)\$/g)].map(([, number, name]) => [number, name]),
    );
    const nodes = [...tikz.matchAll(/\\node\[.*?\] \(s([\d-]+)\) at \([-\d.,]+\) \{\$(.*)\$\};/g)];
    assert.equal(nodes.length, figure.nodes.length, title);
    for (const [, name, label] of nodes)
      assert.deepEqual(
        arf.generators(key.get(label) ?? label),
        arf.generators(`sequence ${name.replaceAll("-", ",")}`),
        title,
      );
    const edges = [...tikz.matchAll(/\\draw\[cover\] \(s([\d-]+)\.\w+\).* \(s([\d-]+)\.\w+\);/g)];
    const keys = figure.edges.map(({ source }) => `${source.from.key} ${source.to.key}`);
    assert.deepEqual(
      edges.map(([, from, to]) => `${from} ${to}`.replaceAll("-", ",")),
      keys,
      title,
    );
    assert.doesNotMatch(tikz.replace(/^%.*/gm, ""), /#|scale=|family/);
    kinds.add(figure.names);
  }
  assert.deepEqual([...kinds].sort(), ["full", "numbers", "short"]);
});

test("the paper's tree is turned for a text width, shortened for a slide and numbered for a column", () => {
  const way = (paper) => {
    const { names, sideways } = figureOf("genus=0..6", PAPERS[paper].room);
    return [names, sideways];
  };
  assert.deepEqual(["text", "slide", "column"].map(way), [
    ["full", true],
    ["short", true],
    ["numbers", false],
  ]);
  assert.equal(figureOf("genus=0..14", PAPERS.text.room), undefined);
});

test("forest has the tree's own nesting, and refuses a part with several roots", () => {
  const subtree = (scene) => nodesBelow(scene.byKey.get("3,1"));
  const forest = figureForest(figureOf("genus=0..4", PAPERS.text.room, { choose: subtree }), "link");
  const nesting = forest
    .match(/^ *\[.*$|^ *\]$/gm)
    .join("\n")
    .replace(/\{\$.*?name=(s[\d-]+).*?(\]?)$/gm, "$1$2")
    .replace(/\s/g, "");
  assert.equal(nesting, "[s3-1[s3-2-1[s3-3-1]][s4-1[s4-2-1][s5-1]]]");
  const lower = figureOf("genus=0..4", PAPERS.text.room, {
    choose: ({ nodes }) => nodes.filter(({ genus }) => genus > 1),
  });
  assert.match(forestObstacle(lower), /one root/);
});

test("a width is read as people type it", () => {
  for (const text of ["85", "85mm", "85 MM", "8.5 cm", "8,5cm", "８５ mm"])
    assert.equal(Math.round(typedWidth.read(text) / MM), 85);
  for (const text of ["3in", "3 inches", '3"', "216.81pt"])
    assert.equal(typedWidth.read(text).toFixed(2), "216.81");
  for (const text of ["", "wide", "1,200 mm", "8.5 px", "-85", "0.5\\textwidth"])
    assert.throws(() => typedWidth.read(text), /a length such as/);
  for (const text of ["8.5", "3000"])
    assert.throws(() => typedWidth.read(text), /from 30 mm to 2000 mm, where a bare number is in mm/);
});

test("the legend explains whatever is drawn specially, and nothing else", () => {
  const legendOf = (figure) =>
    figure.notes.legend.filter(({ holds, role }) => role || !holds).map(({ text }) => text);
  const [link, { room }] = ["view=hasse&conductor=0..6&treeedges=1&added=1", PAPERS.text];
  const keys = figureOf(link, room).nodes.map(({ source }) => source.key);
  for (const isPlain of [false, true]) {
    const highlight = { key: "3,2,1", cones: core.comparables("3,2,1", keys) };
    const figure = figureOf(link, room, { style: { ...STYLE, isPlain, highlight } });
    assert.deepEqual(legendOf(figure), [
      "highlighted node",
      "what contains it",
      "what it contains",
      "Arf tree",
      "edges: gap added",
    ]);
    const styles = figure.notes.legend.flatMap(({ edge }) => edge ?? []);
    assert.equal(new Set(styles.map((style) => JSON.stringify(strokeOf(figure, style)))).size, 3);
    for (const style of styles)
      assert.match(figureTikz(figure, "link").split("% the legend")[1], new RegExp(`draw\\[${style}\\]`));
  }
  assert.deepEqual(legendOf(figureOf("view=hasse&conductor=0..6", room)), []);
  assert.deepEqual(legendOf(figureOf("genus=0..5&closed=1-6", room)), [
    "bundle",
    "edges not drawn",
    "edges: element removed",
  ]);
  const choose = (scene) => nodesBelow(scene.byKey.get("3,1"));
  assert.deepEqual(legendOf(figureOf("genus=0..4", room, { choose, names: ["numbers"] })), [
    "edges not drawn",
  ]);
});
