// Answers for every genus as programs get them, and the forms under a condition as the page states them.

import assert from "node:assert/strict";
import { test } from "node:test";
import * as arf from "arf-explorer";
import { formsFunction, formsTheorem } from "../../www/export/forms.js";
import { CHECKED_CONDITIONS } from "../../www/state/invariants.js";
import { core } from "./maps.js";

test("decide gives a verdict, the least counterexample, or the part to blame", () => {
  assert.deepEqual(arf.decide("2g >= c", { multiplicity: [1, 30] }), { verdict: "true" });
  const claim = "10g <= 9c + 25";
  const [least] = arf.list(
    { multiplicity: 12, genus: [0, 150], where: `not ${claim}`, sort: "genus" },
    0n,
    1,
  );
  assert.deepEqual(arf.decide(claim, { multiplicity: 12 }), { verdict: "false", counterexample: least });
  const { verdict, reason } = arf.decide("weight >= 0", { multiplicity: 12 });
  assert.equal(verdict, "undecided");
  assert.match(reason, /^“weight” is not piecewise linear\. There is no counterexample up to genus \d+\.$/);
});

test("decide refuses what is no question", () => {
  assert.throws(() => arf.decide("2g >= c", {}), { code: "infinite", message: /multiplicity/ });
  assert.throws(() => arf.decide("2g", { multiplicity: 3 }), { code: "unreadable" });
  assert.throws(() => arf.decide(7, { multiplicity: 3 }), { code: "bad-argument" });
  assert.throws(() => arf.decide("plane", { multiplicity: [5, 2] }), { code: "bad-argument" });
});

test("the deepest claims fit the module's stack", () => {
  for (const link of ["g+", "g-", "g<9&", "g>0→", "g<", "m[g]+", "g/2+", "g mod 3+"]) {
    for (const length of [90, 380, 980]) {
      const claim = `${link.repeat(length / link.length)}g<9`;
      const { verdict, counterexample } = arf.decide(claim, { multiplicity: 4, genus: [0, 12] });
      const [least] = arf.list({ multiplicity: 4, genus: [0, 12], where: `!(${claim})`, sort: "g" }, 0n, 1);
      assert.deepEqual([verdict, counterexample], [least ? "false" : "true", least], link);
    }
  }
});

test("forms and formula take a condition, and released calls mean what they did", () => {
  assert.deepEqual(arf.forms(2, "g is even"), [
    {
      generators: [
        [2, 0],
        [5, 4],
      ],
      conductor: [4, 4],
      genus: [2, 2],
    },
  ]);
  assert.deepEqual(arf.forms(6, "m = 7"), []);
  assert.equal(arf.formula(2, "genus", 0, 5, "g is even").period, 2);
  assert.deepEqual([4, 6].map(arf.forms), [arf.forms(4), arf.forms(6, " ")]);
  assert.throws(() => arf.forms(6, "weight > 3"), { code: "bad-argument", message: /“weight”/ });
  assert.throws(() => arf.formula(6, "genus", 0, 5, { saturated: true }), { code: "bad-argument" });
  assert.throws(() => arf.forms(61, "plane"), { limit: "FAMILY_MULTIPLICITY" });
});

test("a condition is counted to genus 1,000,000, and may be known to have an end", () => {
  const deep = { multiplicity: 8, genus: [999_990, 1_000_000] };
  assert.deepEqual(
    arf.countBy("genus", { ...deep, where: "not not saturated or g < 5" }),
    arf.countBy("genus", { ...deep, saturated: true }),
  );
  const where = "wilf <= 100 and ratio < 60";
  assert.equal(
    arf.count({ multiplicity: 12, where }),
    arf.count({ multiplicity: 12, genus: [0, 200], where }),
  );
  assert.throws(() => arf.count({ multiplicity: 12, where: "wilf <= 100" }), /The selection is infinite/);
});

test("the file for a solver has every cell, and the negated claim", () => {
  const file = core.certificate("10g <= 9c + 25", { multiplicity: 12, saturated: true });
  assert.equal(file.match(/^ {2}\(fails-12 /gm).length, 200);
  assert.ok(file.includes("(and saturated\n    (not (<= (* 10 genus) (+ (* 9 conductor) 25))))"));
  assert.ok(file.includes("(fails-12 true (+ 22 (* 11 r1)) (+ 24 (* 12 r1))) ; [12^(2+r1), 1]"));
});

test("the patterns under a condition count its members, and start from one", () => {
  const condition = { where: "3g < 2c or ratio > 30" };
  const [{ families }, partly] = core.patternPage(
    { multiplicity: 8, conductor: 60, offset: 0, limit: 99 },
    condition,
  );
  assert.ok(partly.length > 0);
  const total = families.reduce((sum, { members }) => sum + members, 0n);
  assert.equal(total, arf.count({ multiplicity: 8, conductor: 60, ...condition }));
  for (const { pattern, example } of families) {
    const steps = pattern.flatMap(({ entry, repeated }) => Array(repeated ? example.shift() : 1).fill(entry));
    assert.equal(arf.evaluate(`c = 60 and (${condition.where})`, [...steps, 1]), true);
  }
});

test("the theorem and the function say what they are about", () => {
  const condition = { saturated: true, where: "3g < 2c and m[2] = 2" };
  CHECKED_CONDITIONS.set(condition.where, core.checkExpression(condition.where, "condition"));
  const statements = core.formStatements(4, 400, condition);
  assert.match(
    formsTheorem(statements, "link", undefined, condition),
    /is a saturated Arf numerical semigroup .*\nfor which \$3g < 2c\$ and \$m_\{2\} = 2\$,\nif/,
  );
  assert.match(
    formsFunction(statements, "link", condition),
    /# It gives just the saturated semigroups where 3 \* genus.*\nArfSemigroupsWithMultiplicity4Where :=/,
  );
});

test("a far counterexample is named by its own generators", () => {
  for (const claim of [
    "g <= 5000",
    "ratio < 4000 or length < 1500",
    "m[700] != 6 or m[1400] != 2",
    "c < 9001 or c is even",
  ]) {
    const { counterexample } = core.findingAt(claim, {}, 12);
    const sequence = arf.decide(claim, { multiplicity: 12 }).counterexample;
    assert.deepEqual(
      arf.generators(core.memberName(counterexample).named.name),
      arf.generators(`sequence ${sequence}`),
    );
  }
  const { named, sequence } = core.memberName(core.findingAt("g <= 10^9", {}, 2).counterexample);
  assert.deepEqual([named, sequence], [undefined, "[2^1000000001, 1]"]);
});
