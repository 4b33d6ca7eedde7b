// The WebAssembly module, as a program sees it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  children,
  count,
  countBy,
  describe,
  families,
  formula,
  hasse,
  list,
  onProgress,
} from "../../node/index.js";
import { toLatex } from "../../www/export/latex.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

test("the interface gives plain values", () => {
  assert.equal(count({ genus: [0, 6] }), 25n);
  assert.equal(count({ frobenius: [-1, 0] }), 1n);
  assert.equal(count({ multiplicity: 6, conductor: 999_996 }), 499_996n);
  assert.equal(count({ genus: 3, conductor: undefined, saturated: false }), 3n);
  assert.deepEqual(countBy("conductor", { conductor: [0, 2] }), [
    { value: 0, count: 1n },
    { value: 1, count: 0n },
    { value: 2, count: 1n },
  ]);
  assert.deepEqual(list({ genus: 3 }, 1n, 5), [
    [3, 2, 1],
    [4, 1],
  ]);
  assert.deepEqual(children([3, 1]), [
    [3, 2, 1],
    [4, 1],
  ]);
  assert.deepEqual(hasse({ genus: [0, 1] }), { nodes: [[1], [2, 1]], covers: [[0, 1]] });
  assert.deepEqual(families(2), [
    {
      pattern: [
        { entry: 2, repeated: false },
        { entry: 2, repeated: true },
      ],
    },
  ]);
  assert.deepEqual(formula(5, "conductor", 0, 9).exceptions, [{ value: 5, count: 1n }]);
  assert.equal(list({ genus: 130 }, 0n, 100_000).length, 100_000);
});

test("a selection that nothing meets is empty", () => {
  for (const selection of [
    { conductor: 1 },
    { frobenius: 0 },
    { genus: 2, multiplicity: 9 },
    { multiplicity: 0 },
  ]) {
    assert.deepEqual(
      [count(selection), countBy("genus", selection), list(selection, 0n, 9), hasse(selection).nodes],
      [0n, [], [], []],
    );
  }
});

test("the counts are the baseline's, and long ones report progress", () => {
  const rows = read("../data/counts.csv")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",").map(BigInt));
  assert.deepEqual(
    countBy("genus", { genus: [0, 250] }).map((row) => row.count),
    rows.map((row) => row[1]),
  );
  assert.deepEqual(
    countBy("conductor", { conductor: [0, 250] }).map((row) => row.count),
    rows.map((row) => row[2]),
  );
  const fractions = [];
  onProgress((fraction) => fractions.push(fraction));
  assert.equal(count({ genus: 2000 }), 4_219_832_108_883n);
  assert.ok(fractions.length > 0 && fractions.every((fraction) => fraction > 0 && fraction <= 1));
});

test("describe gives every field that GAP does", () => {
  for (const expected of read("../data/gap-semigroups.jsonl")
    .trim()
    .split("\n")
    .map((row) => JSON.parse(row))) {
    const ours = describe(toLatex(`⟨${expected.generators.join(", ")}⟩`));
    assert.deepEqual(
      Object.fromEntries(Object.keys(expected).map((field) => [field, ours[field]])),
      expected,
    );
  }
});

test("labels in LaTeX are read back", () => {
  for (const label of [
    "{0, 3, 5, →}",
    "ℕ ∖ {1, 2, 4}",
    "Kunz(2, 1)",
    "Arf(3, 5)",
    "[3, 2^1, 1]",
    "⟨3, 5, …, 21⟩",
  ]) {
    assert.deepEqual(describe(toLatex(label)).generators, [3, 5, 7], label);
  }
});

test("a bad call throws an Error that names the cause, and the module goes on", () => {
  for (const [call, cause] of [
    [() => count({}), /infinite/],
    [() => count({ contains: [4, 6] }), /infinite/],
    [() => count({ gneus: 3 }), /gneus/],
    [() => count(null), /object/],
    [() => count({ genus: 2.5 }), /genus.*2\.5/],
    [() => count({ genus: NaN }), /NaN/],
    [() => count({ genus: Infinity }), /Infinity/],
    [() => count({ genus: "3" }), /genus.*"3"/],
    [() => count({ genus: 3n }), /bigint/],
    [() => count({ genus: [1, 2, 3] }), /\[1,2,3\]/],
    [() => count({ genus: -1 }), /genus.*-1/],
    [() => count({ genus: 2 ** 32 + 3 }), /limit/],
    [() => count({ genus: 5000 }), /limited to genus 4,000/],
    [() => count({ genus: 3, contains: [-5] }), /contains.*-5/],
    [() => count({ genus: 3, contains: 5 }), /contains/],
    [() => count({ genus: 3, saturated: 1 }), /saturated/],
    [() => count({ genus: 3, children: 3 }), /children/],
    [() => countBy("colour", { genus: 3 }), /colour/],
    [() => list({ genus: 3 }, -1n, 1), /offset/],
    [() => list({ genus: 3 }, 0n, -1), /limit/],
    [() => list({ genus: 300 }, 0n, 2 ** 32 + 1), /limit/],
    [() => children([4, 3, 2, 1]), /4 is not in/],
    [() => children([3, 2]), /end in/],
    [() => children([2 ** 32 + 2, 1]), /limit/],
    [() => children("3,1"), /array/],
    [() => hasse({ genus: [0, 100] }), /25,000/],
    [() => describe(357), /string/],
    [() => describe("3,".repeat(9e6)), /limit/],
    [() => families(2 ** 32 + 2), /limit/],
    [() => families(1.5), /1\.5/],
  ]) {
    assert.throws(call, (error) => error.constructor === Error && cause.test(error.message), String(call));
    assert.equal(count({ genus: 6 }), 8n);
  }
});

test("the declarations have no any", () => {
  assert.doesNotMatch(read("../../pkg/arf_explorer.d.ts").replace(/\/\*[^]*?\*\//g, ""), /\bany\b/);
});

test("the package has the released exports, and none that only the page's own build has", async () => {
  const released =
    `ancestors blowUps bounds children closures count countBy countJob countPlan default describe download editTree
    families familyPage formula generators hasse hasseGraph initSync intersection irreducibles kunzReport limits list nameOf
    onProgress overview paperForms partThatFits pictures quotient rows treeGraph treePlace written`.split(
      /\s+/,
    );
  const names = Object.keys(await import("../../node/index.js"));
  assert.deepEqual(
    released.filter((name) => !names.includes(name)),
    [],
  );
  assert.doesNotMatch(
    read("../../pkg/arf_explorer.d.ts"),
    /treeSlice|hasseSlice|TreeShape|\bSight\b|BranchReport|CodesReport|NearPoint/,
  );
});

test("describe gives the other likely readings", () => {
  assert.deepEqual(describe("{1, 2, 4}").alternatives[0], {
    reading: "the gaps 1, 2, 4",
    generators: [3, 5, 7],
  });
  assert.deepEqual(describe("<3, 5>").alternatives, []);
});

test("asking again gives the same answer or the same refusal", () => {
  for (let time = 0; time < 5; time++) assert.equal(count({ genus: 2700, conductor: 2703 }), 455_400n);
  for (let time = 0; time < 5; time++)
    assert.throws(() => count({ genus: 4000, conductor: 4003 }), /limited/);
});

test("the manual's examples of text are all ⟨3, 5, 7⟩", () => {
  const rows = read("../../docs/typing.md").match(/^\|.*/gm);
  const examples = rows.flatMap((row) => Array.from(row.matchAll(/`(.+?)`/g), ([, text]) => text));
  assert.ok(examples.length > 25);
  for (const text of examples) assert.deepEqual(describe(text).generators, [3, 5, 7], text);
});
