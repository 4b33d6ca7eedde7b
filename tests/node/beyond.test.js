// The module beyond Arf. The mathematics is tested in the crate, so this is about what crosses into JavaScript.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as arf from "arf-explorer";
import { readLink, writeLink } from "../../www/state/link.js";
import { opened, stateOf } from "./maps.js";

const FROM_GAP = readFileSync(new URL("../data/any-semigroup.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test("the paper's three counts at Frobenius number 35", () => {
  const counts = ["all", "med", "arf", undefined].map((among) => arf.count({ among, frobenius: 35 }));
  assert.deepEqual(counts, [292_081n, 8_959n, 440n, 440n]);
  assert.equal(arf.count({ among: "all", frobenius: 35, where: "arf" }), 440n);
});

test("semigroups come as generators, in the order of their elements or of a table", () => {
  const all = (selection) => arf.semigroups(selection, 0n, 10).map(String);
  assert.deepEqual(all({ among: "all", genus: 3 }), ["2,7", "3,4", "3,5,7", "4,5,6,7"]);
  assert.deepEqual(all({ genus: 3 }), ["2,7", "3,5,7", "4,5,6,7"]);
  const among = { table: "6, 9, 20\ngaps 1, 2, 4\n<3, 4>\n6, 9, 20" };
  assert.deepEqual(all({ among }), ["6,9,20", "3,5,7", "3,4", "6,9,20"]);
  assert.deepEqual(all({ among, where: "not arf", sort: "genus" }), ["3,4", "6,9,20", "6,9,20"]);
});

test("invariants, factorizations and presentations are GAP's", () => {
  const names = arf.invariants().map(({ name }) => name);
  for (const row of FROM_GAP) {
    const text = `<${row.generators}>`;
    for (const name of names.filter((name) => name in row))
      assert.equal(arf.evaluate(name, text), row[name], `${name} of ${text}`);
    const { relations, bettiElements, deltaSet, catenaryDegree } = arf.presentation(text);
    assert.deepEqual(
      [
        relations.length,
        bettiElements,
        deltaSet,
        catenaryDegree,
        arf.factorizations(text, row.element).length,
      ],
      [row.relations, row.bettiElements, row.deltaSet, row.catenaryDegree, row.factorizations],
    );
  }
  assert.equal(arf.evaluate("characters", "3, 4"), undefined);
  assert.equal(arf.evaluate("characters(arfClosure(S))", "3, 4"), 2);
});

test("describeAll names a bad row, and keeps the others", () => {
  assert.deepEqual(arf.describeAll("[ [ 3, 5 ], [ 4, 6, 9 ] ]")[1], arf.describe("[ 4, 6, 9 ]"));
  assert.throws(
    () => arf.describeAll("3, 5\n4, 6\n5, 7"),
    ({ code, message, kept }) => {
      assert.match(message, /^Line 2, “4, 6”: .*\b2\b/);
      assert.deepEqual([code, kept.map(({ genus }) => genus)], ["unreadable", [4, 12]]);
      return true;
    },
  );
});

test("what speaks in sequences refuses a wider class", () => {
  const wide = { among: "all", genus: 3, multiplicity: 3 };
  const calls = [() => arf.list(wide, 0n, 1), () => arf.hasse(wide), () => arf.decide("g > 0", wide)];
  for (const call of [...calls, () => arf.count({ among: "every", genus: 3 })])
    assert.throws(call, { code: "bad-argument", message: /among/ });
});

test("the tree is that of the chosen class", () => {
  assert.equal(opened(stateOf("among=all&genus=0..4")).scene.nodes.length, 1 + 1 + 2 + 4 + 7);
  assert.equal(opened(stateOf("among=med&genus=0..4")).scene.nodes.length, 1 + 1 + 2 + 3 + 4);
});

test("a link that is cut within its table keeps the whole rows, and says so", () => {
  const link = writeLink(stateOf("view=list&among=3,5;6,9,20;7,11,13"));
  const { state, problems } = readLink({ search: "", hash: link.slice(0, link.indexOf(",13")) });
  assert.deepEqual(state.selection.among, { table: "3,5\n6,9,20" });
  assert.match(String(problems), /last rows of its table are lost/);
});

test("among Arf semigroups, e is counted as far as the multiplicity is", () => {
  const deep = { multiplicity: [1, 9], genus: 100_000 };
  assert.deepEqual(arf.countBy("e", deep), arf.countBy("multiplicity", deep));
  assert.equal(arf.count({ where: "Arf and e = 4 and g = 100000" }), arf.count({ ...deep, multiplicity: 4 }));
});
