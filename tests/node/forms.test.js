// The forms as the page states them. The text itself is evaluated, and compared with the enumeration.

import assert from "node:assert/strict";
import { test } from "node:test";
import * as arf from "arf-explorer";
import { conductorOf, generatorsOf, genusOf, lettersOf, rangesOf } from "../../www/ui/forms.js";
import { core } from "./maps.js";

/** A printed formula as a function of the values. A chain of inequalities holds if each link does. */
function compiled(text, letters) {
  const code = text.replaceAll("−", "-").replace(/(\d)([a-z])/g, "$1*$2");
  const links = code.split(" ≤ ").map((side, at, sides) => `${sides[at - 1]} <= ${side}`);
  const body =
    links.length > 1 ? links.slice(1).join(" && ") : code.replace("≥", ">=").replace(" = ", " === ");
  return new Function(...letters, `return ${body}`);
}

/** Each member with a conductor as "generators genus", found by trying all values. */
function membersOf(statement, c) {
  if (c % statement.modulus !== statement.residue) return [];
  const compile = (text) => compiled(text, lettersOf(statement));
  const conditions = [...(statement.free ? [] : rangesOf(statement)), conductorOf(statement)].map(compile);
  const items = generatorsOf(statement).map((text) => text !== "…" && compile(text));
  const genus = compile(genusOf(statement));
  const tries = ({ step }) => Array.from({ length: Math.floor(c / step) + 3 }, (_, value) => value);
  const parameters = statement.free?.conductor.slice(1).map((step) => ({ step })) ?? statement.parameters;
  const choices = parameters.reduceRight(
    (later, parameter) => tries(parameter).flatMap((value) => later.map((rest) => [value, ...rest])),
    [[c]],
  );
  return choices
    .filter((values) => conditions.every((holds) => holds(...values)))
    .map((values) => {
      const numbers = [];
      items.forEach((item, at) => {
        if (item) return numbers.push(item(...values));
        const step = numbers.at(-1) - numbers.at(-2);
        while (numbers.at(-1) + step < items[at + 1](...values)) numbers.push(numbers.at(-1) + step);
      });
      return `${numbers.sort((a, b) => a - b)} ${Math.round(genus(...values) * 1e6) / 1e6}`;
    });
}

const enumerated = (multiplicity, conductor, condition) =>
  arf.list({ multiplicity, conductor, ...condition }, 0n, 1e6).map((sequence) => {
    const genus = sequence.reduce((sum, entry) => sum + entry - 1, 0);
    return `${arf.generators(`sequence ${sequence}`)} ${genus}`;
  });

test("the statements give each semigroup once, with its genus, under either congruence", () => {
  for (const m of [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 18]) {
    for (const statements of [0, 1e6].map((most) => core.formStatements(m, most))) {
      for (let c = 0; c <= 75; c++)
        assert.deepEqual(
          statements.flatMap((one) => membersOf(one, c)).sort(),
          enumerated(m, c).sort(),
          `${m} ${c}`,
        );
    }
  }
});

const CONDITIONS = [
  { saturated: true },
  { contains: [20], children: 1 },
  ...[
    "plane",
    "almost symmetric",
    "ratio > 30",
    "ratio < 20",
    "depth <= 4",
    "3g < 2c",
    "g is odd or perfect",
  ].map((where) => ({ where })),
];

test("the statements under a condition give each that meets it once", () => {
  for (const m of [1, 2, 5, 6, 8, 12]) {
    for (const condition of CONDITIONS) {
      for (const statements of [0, 1e6].map((most) => core.formStatements(m, most, condition))) {
        for (let c = 0; c <= 50; c++)
          assert.deepEqual(
            statements.flatMap((one) => membersOf(one, c)).sort(),
            enumerated(m, c, condition).sort(),
            `${m} ${c} ${JSON.stringify(condition)}`,
          );
      }
    }
  }
});

test("under a condition, each member has its place in a form, and a change of value keeps it there", () => {
  for (const condition of CONDITIONS) {
    const { rows } = core.formPage(12, { conductor: 48, size: 1e4 }, condition);
    const places = arf
      .list({ multiplicity: 12, conductor: 48, ...condition }, 0n, 1e6)
      .map((one) => core.formPlace(`sequence ${one}`, condition));
    assert.deepEqual(
      rows.map(({ index }) => BigInt(places.filter((place) => place.index === index).length)),
      rows.map(({ count }) => count),
    );
    assert.equal(
      rows.reduce((sum, { count }) => sum + Number(count), 0),
      places.length,
    );
    for (const { index, named, values } of places.filter(({ values }) => values.length > 1)) {
      const moved = core.formPlace(
        core.movedInForm(named.name, 0, values[0] + 2, condition)[0].name,
        condition,
      );
      assert.deepEqual([moved.index, moved.values[0]], [index, values[0] + 2]);
    }
    for (const { index, members } of core.formPage(12, { residue: 4, size: 1e4 }, condition).rows) {
      const place = core.formPlace(members[0].name, condition);
      assert.deepEqual([place.index, place.values.at(-1) % 12], [index, 4]);
    }
  }
  assert.throws(() => core.formPlace("4, 6, 9, 11", { where: "perfect" }), /not in the selection/);
});

test("multiplicity 6 reads as in the paper", () => {
  const inWords = (one) => `${one.residue}: ${generatorsOf(one).join(", ")}; ${rangesOf(one)}`;
  assert.deepEqual(core.formStatements(6, 100).map(inWords).slice(3, 7), [
    "2: 6, 6t + 2, 6t + 4, c + 1, c + 3, c + 5; 1 ≤ t ≤ (c − 2)/6",
    "2: 6, 6t + 4, 6t + 8, c + 1, c + 3, c + 5; 1 ≤ t ≤ (c − 8)/6",
    "2: 6, 6t + 3, c, c + 2, c + 3, c + 5; 1 ≤ t ≤ (c − 8)/6",
    "3: 6, 6t + 3, c + 1, c + 2, c + 4, c + 5; 1 ≤ t ≤ (c − 3)/6",
  ]);
});

test("a semigroup's form has it, and a page's rows count and name their members", () => {
  for (const [m, c] of [
    [1, 0],
    [6, 30],
    [12, 70],
    [24, 100],
    [30, 97],
  ]) {
    const { rows } = core.formPage(m, { conductor: c, size: 1e4 });
    const places = arf
      .list({ multiplicity: m, conductor: c }, 0n, 1e6)
      .map((one) => core.formPlace(`sequence ${one}`));
    assert.equal(new Set(places.map(({ index, values }) => `${index} ${values}`)).size, places.length);
    for (const { index, statement, members, count } of rows) {
      const own = places.filter((place) => place.index === index);
      const found = own.map(({ named, genus }) => `${arf.generators(named.name)} ${genus}`);
      assert.deepEqual(found.sort(), membersOf(statement, c).sort());
      assert.equal(count, BigInt(own.length));
      assert.ok(
        members.length > 0 && members.every(({ name }) => own.some(({ named }) => named.name === name)),
      );
    }
    assert.equal(
      rows.reduce((sum, { count }) => sum + Number(count), 0),
      places.length,
    );
  }
});

test("changing a value stays in the form, and moves the others only as far as it must", () => {
  const after = (text, place, value) => core.formPlace(core.movedInForm(text, place, value)[0].name);
  for (const { index, members, statement } of core.formPage(24, { residue: 2, size: 1e4 }).rows) {
    const last = statement.parameters.length;
    const least = core.formPlace(members[0].name).values;
    for (let place = 0; place < last; place++) {
      const raised = after(members[0].name, place, least[place] + 7);
      assert.deepEqual(
        [raised.index, raised.values[place], raised.statement.residue],
        [index, least[place] + 7, 2],
      );
      assert.equal(after(raised.named.name, last, least[last]).values[last], least[last]);
    }
  }
  assert.deepEqual(after("6..11", 0, 5).values, [5, 30]);
  assert.deepEqual(after("6,32,34,31,33,35", 1, 14).values, [2, 14]);
  assert.throws(() => core.movedInForm("6..11", 1, 9), /one of 6, 8, 10, …, and so not 9/);
  assert.throws(() => core.movedInForm("6..11", 0, 0), /at least 1/);
  assert.throws(() => core.movedInForm("6..11", 0, 2 ** 31), { limit: "CONDUCTOR" });
});

test("forms gives linear functions of free parameters", () => {
  assert.deepEqual(arf.forms(1), [{ generators: [[1]], conductor: [0], genus: [0] }]);
  assert.deepEqual(arf.forms(2), [
    {
      generators: [
        [2, 0],
        [3, 2],
      ],
      conductor: [2, 2],
      genus: [1, 1],
    },
  ]);
  assert.throws(() => arf.forms(0), { code: "bad-argument" });
  assert.throws(() => arf.forms(2.5), { code: "bad-argument" });
});
