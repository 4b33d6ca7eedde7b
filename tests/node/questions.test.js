// Invariants, conditions and sort orders, as a program sees them, and the expressions that the page puts together.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as arf from "arf-explorer";
import { CHECKED_CONDITIONS, conjoined, withCondition, withValue } from "../../www/state/invariants.js";
import { core } from "./maps.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
/** Every Arf semigroup of genus 1 to 11, with GAP's values, in lexicographic order. */
const ROWS = read("../data/invariants.jsonl")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .sort((one, other) => one.sequence.map((entry, at) => entry - other.sequence[at]).find(Boolean));
const RANGE = { genus: [1, 11] };
const all = (selection) => arf.list({ ...RANGE, ...selection }, 0n, 1000);
const sequences = (rows) => rows.map((row) => row.sequence);

test("each invariant is a value, a condition, a sort order and an axis", () => {
  for (const { name, kind } of arf.invariants().filter(({ name }) => name in ROWS[0])) {
    for (const row of ROWS) assert.equal(arf.evaluate(name, row.sequence), row[name], name);
    const value = ROWS[60][name];
    assert.equal(typeof value, kind);
    assert.deepEqual(
      all({ where: `${name} = ${value}` }),
      sequences(ROWS.filter((row) => row[name] === value)),
    );
    assert.deepEqual(all({ sort: name }), sequences(ROWS.toSorted((a, b) => a[name] - b[name])));
    assert.deepEqual(all({ sort: `-${name}` }), sequences(ROWS.toSorted((a, b) => b[name] - a[name])));
    if (kind === "boolean") continue;
    const perfect = ROWS.filter((row) => row.perfect);
    const counts = arf.countBy(name, { ...RANGE, where: "perfect" });
    assert.equal(
      counts.reduce((sum, { count }) => sum + Number(count), 0),
      perfect.length,
    );
    for (const { value, count } of counts)
      assert.equal(Number(count), perfect.filter((row) => row[name] === value).length);
  }
});

test("every name in the manual's table is in the catalogue", () => {
  const [table] = read("../../docs/questions.md").match(/(?<=^\| Name .*\n)(\|.*\n)+/m);
  const names = table.match(/(?<=^\| `)\w+/gm);
  assert.ok(names.length > 10);
  for (const name of names)
    assert.ok(
      arf.invariants().some((invariant) => invariant.name === name),
      name,
    );
});

test("a value is exact, missing or refused", () => {
  const at = (text) => arf.evaluate(text, [1]);
  assert.deepEqual(["7/2", "1/3", "2^100", "F", "ratio", "1/0", "ratio > 1"].map(at), [
    3.5,
    1 / 3,
    2 ** 100,
    -1,
    undefined,
    undefined,
    undefined,
  ]);
  for (const text of ["2^53 + 1", "2^60 + 1/2", "10^39"])
    assert.throws(() => at(text), { code: "overflow" }, text);
  assert.throws(() => arf.count({ genus: [0, 40], where: "g^g > 0" }), /overflows at ⟨2, 55⟩/);
  assert.deepEqual(arf.countBy("ratio", { genus: [0, 1] }), [{ value: 3, count: 1n }]);
  assert.deepEqual(arf.countBy("weight", { multiplicity: 2, genus: 100_000 }), [
    { value: 4_999_950_000, count: 1n },
  ]);
});

test("a mistake comes with its place and the name meant", () => {
  const expression = "g ≤ 9 and wlif > 0";
  for (const call of [
    () => arf.count({ where: expression }),
    () => arf.count({ genus: 1, sort: expression }),
  ])
    assert.throws(call, { code: "unreadable", expression, position: [10, 14], suggestion: "wilf" });
  assert.throws(() => all({ where: "genus" }), /a condition is needed/);
  for (const call of [
    () => all({ where: 1 }),
    () => arf.evaluate(1, [1]),
    () => arf.countBy("plane", RANGE),
    () => all({ stage: 1 }),
  ])
    assert.throws(call, { code: "bad-argument" });
  assert.equal(arf.count({ ...RANGE, where: " ", sort: undefined }), 111n);
});

test("every function that takes a selection keeps to its condition", () => {
  const selection = { where: "1 <= genus <= 11 and not plane" };
  const keys = ROWS.filter((row) => !row.plane).map((row) => String(row.sequence));
  const [view, label] = [
    { root: "", open: [], closed: [] },
    { notation: "gaps", young: false },
  ];
  assert.equal(arf.count(selection), BigInt(keys.length));
  assert.equal(
    arf.countPlan(selection).rows.reduce((sum, row) => sum + Number(row.count), 0),
    keys.length,
  );
  assert.deepEqual(arf.hasse(selection).nodes.map(String), keys);
  assert.deepEqual(
    arf.rows(selection, 2n, 99, []).map((row) => row.key),
    keys.slice(2),
  );
  assert.deepEqual(
    arf.treeGraph(selection, view, label).nodes.flatMap((node) => (node.member ? node.key : [])),
    keys,
  );
  assert.equal(
    arf.download(selection, 0n, "jsonl", ["sequence"]).text,
    keys.map((key) => `{"multiplicitySequence":[${key}]}\n`).join(""),
  );
});

test("an expression in a file is a heading that no spreadsheet runs, above numbers that none takes for dates", () => {
  const text = (format) =>
    new TextDecoder().decode(
      core.stretch({ genus: [0, 2] }, 0n, 9, format, [["−F"], ["C / G"], ["max(g,1) > 1"], ["Feng Rao"]])
        .bytes,
    );
  assert.equal(
    text("csv"),
    '(-frobenius),(conductor / genus),"(max(genus, 1) > 1)",fengRao\r\n1,,false,1\r\n-1,2,false,2\r\n-3,2,true,2\r\n-2,1.5,true,2\r\n',
  );
  assert.deepEqual(Object.values(JSON.parse(text("jsonl").split("\n")[0])), [1, null, false, 1]);
});

test("a further condition narrows the whole of the first", () => {
  for (const where of [
    "plane",
    "plane or perfect",
    "plane||perfect;",
    "plane => perfect",
    "if plane then perfect.",
    "plane ⇔ perfect",
    "plane if and only if perfect?",
    "$g \\leq 5.$",
    "$c ≡ 1 \\bmod 3 \\lor plane;$",
    "c = 1 (mod m)",
  ]) {
    const texts = core.checkExpression(where, "condition");
    CHECKED_CONDITIONS.set(where, texts);
    const expected = all({ where }).filter((sequence) => arf.evaluate("depth = 3", sequence));
    assert.deepEqual(all(withValue({ where }, "depth", 3)), expected, where);
    assert.deepEqual(all({ where: conjoined(where, "depth = 3") }), expected, where);
    assert.deepEqual(all(withCondition({ where: "depth = 3" }, texts.cases[0])), expected, where);
  }
  assert.deepEqual(
    all({ where: conjoined("g = 3 or g = 9", "depth = 3") }),
    all({ where: "depth = 3 and (g = 3 or g = 9)" }),
    "text that has not been checked",
  );
  assert.deepEqual(withValue({ genus: [3, 12] }, "genus", 0, 9), { genus: [3, 9] });
});

test("the three cases of a long or a deep claim are accepted beside a condition", () => {
  const where = "plane or perfect";
  CHECKED_CONDITIONS.set(where, core.checkExpression(where, "condition"));
  for (const claim of [
    "c/(m - 3) < 4 implies saturated",
    `${"g+2c-".repeat(180)}m/(m-3) < -178g+356c`,
    Array.from({ length: 130 }, (_, at) => `F≠${3 * at}`).join("&&"),
    `${"(".repeat(32)}g > 5 or plane${")".repeat(32)}`,
    `${"abs(".repeat(32)}g - 9${")".repeat(32)} > 2`,
    `${"g > 3 and (plane or (".repeat(16)}saturated${"))".repeat(16)}`,
  ]) {
    const { cases } = core.checkExpression(claim, "condition");
    [true, false, undefined].forEach((truth, at) => {
      const expected = all({ where }).filter((sequence) => arf.evaluate(claim, sequence) === truth);
      // The page has no link to a case that no semigroup is in.
      if (expected.length > 0) assert.deepEqual(all(withCondition({ where }, cases[at])), expected, claim);
    });
  }
});

test("only the sign of a whole sort order is its direction", () => {
  for (const [sort, key, isDescending] of [
    ["-wilf", "wilf", true],
    ["− Feng Rao", "fengRao", true],
    ["-pseudo-symmetric", "pseudoSymmetric", true],
    ["$-g.$", "genus", true],
    ["-[(c/g)]", "conductor / genus", true],
    ["-min(m, 3)", "min(multiplicity, 3)", true],
    ["-not plane", "not plane", true],
    ["-14 in S", "14 in S", true],
    ["--g", "-genus", true],
    ["(-g)", "-genus", false],
    ["-(c) + (g)", "-conductor + genus", false],
    ["(c) - (g)", "conductor - genus", false],
    ["-c mod m", "-conductor mod multiplicity", false],
    ["-g < -3", "-genus < -3", false],
    ["-(-g)", "-genus", true],
    ["-(not plane)", "not plane", true],
    ["0 - g", "-genus", false],
    ["not plane", "not plane", false],
  ]) {
    const texts = core.checkExpression(sort, "order");
    assert.deepEqual([texts.key, texts.isDescending], [key, isDescending], sort);
    assert.deepEqual(all({ sort }), all({ sort: texts.orders[Number(isDescending)] }), sort);
    texts.orders.forEach((order, at) => {
      const again = core.checkExpression(order, "order");
      assert.deepEqual([again.key, again.isDescending], [key, at === 1], order);
    });
    assert.deepEqual(all({ sort }), all({ sort: `${isDescending ? "-" : ""}(${key})` }), sort);
  }
  const { key, isDescending } = core.checkExpression("-weight", "any");
  assert.deepEqual([key, isDescending], ["-weight", false]);
});

test("countBy takes any expression with whole values", () => {
  const expected = new Map();
  for (const { sequence } of ROWS) {
    const value = (sequence[1] ?? 1) - sequence.length;
    expected.set(value, (expected.get(value) ?? 0n) + 1n);
  }
  const rows = arf.countBy("m_2 - count(sequence)", RANGE).filter(({ count }) => count > 0n);
  assert.deepEqual(new Map(rows.map(({ value, count }) => [value, count])), expected);
  assert.throws(() => arf.countBy("c / m", RANGE), { code: "bad-argument", message: /an integer/ });
  assert.throws(() => arf.countBy("wlif", RANGE), { code: "bad-argument", message: /Did you mean “wilf”/ });
  assert.throws(() => arf.countBy("2^g", { genus: [55, 56] }), { code: "overflow" });
});

test("the worked examples have the numbers that the manual gives", () => {
  const manual = readFileSync(new URL("../../docs/examples.md", import.meta.url), "utf8");
  const examples = [
    ...manual.matchAll(/genus=0\.\.(\d+)&(where|claim)=([^)]+)\) (?:keeps ([\d,]+)|(holds|fails))/g),
  ];
  assert.equal(examples.length, 9);
  for (const [, genus, key, text, total, verdict] of examples) {
    const selection = { genus: [0, Number(genus)] };
    const found = arf.count({ ...selection, where: decodeURIComponent(text) });
    if (key === "where") assert.equal(found.toLocaleString("en"), total);
    else assert.equal(found === arf.count(selection), verdict === "holds", text);
  }
});
