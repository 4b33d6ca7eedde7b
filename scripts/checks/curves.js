// Compares random plane branches with a live Singular, and branches in space and Feng–Rao distances with a live GAP.
// Usage: npm run check:curves [-- COUNT]

import assert from "node:assert/strict";
import fc from "fast-check";
import { curve, describe, fengRao } from "../../node/index.js";
import { askGap } from "../gap.js";
import { askSingular } from "../singular.js";

const GAP_MILLISECONDS = 8000;
const sampling = { seed: 2017, numRuns: Number(process.argv[2] ?? 300), unbiased: true };

/** @param {string[]} values expressions of Singular */
const printing = (values) => `">[" + ${values.map((value) => `string(${value})`).join(' + "],[" + ')} + "]";`;

const factor = fc.constantFrom("1", "1", "1", "-1", "2", "3", "1/2", "-2/3");
/** Even orders and small coefficients make much cancel. @param {number[]} orders */
const polynomial = (...orders) =>
  fc
    .tuple(
      fc.constantFrom(...orders),
      factor,
      fc.uniqueArray(fc.tuple(fc.integer({ min: 1, max: 9 }), factor), {
        maxLength: 3,
        selector: ([gap]) => gap,
      }),
    )
    .map(([order, lead, later]) =>
      [[0, lead], ...later]
        .map(([gap, coefficient]) => `(${coefficient})*t^${order + Number(gap)}`)
        .join("+"),
    );

/** @param {string[]} coordinates */
function isBranch(coordinates) {
  try {
    return Boolean(curve(`(${coordinates})`));
  } catch (error) {
    assert.equal(/** @type {{ code: string }} */ (error).code, "not-semigroup", String(coordinates));
    return false;
  }
}

function checkPlane() {
  // With a monomial for x, only t = 0 lies over the origin, so the implicit curve has one branch there.
  const x = fc.constantFrom(3, 4, 4, 6, 6, 8).map((order) => `t^${order}`);
  const branches = fc.sample(fc.tuple(x, polynomial(9, 10, 12, 12, 14)).filter(isBranch), sampling);
  const answers = askSingular(
    `LIB "hnoether.lib";
ring whole = 0, (t, x, y), dp; poly f; ring plane = 0, (x, y), ds; poly f; list found;
${branches
  .map(
    ([x, y]) => `setring whole; f = resultant(x - (${x}), y - (${y}), t);
setring plane; f = imap(whole, f); found = invariants(develop(f));
${printing(["found[1]", "found[2]", "found[5]", "found[6]"])}`,
  )
  .join("\n")}`,
  );
  assert.equal(answers.length, branches.length);
  branches.forEach(([x, y], index) => {
    const [puiseux, values, [conductor], sequence] = answers[index];
    const theirs = [puiseux, values, conductor / 2, sequence.slice(0, sequence.indexOf(1) + 1)];
    // The second is the same branch, disguised so that its terms must cancel.
    for (const text of [`(${x}, ${y})`, `(${x} + ${y}, ${y} - (${x})^2)`.replaceAll("t", "(2t - t^2/3)")]) {
      const ours = curve(text);
      assert.deepEqual(
        [ours.puiseux, ours.valueSemigroup, ours.delta, ours.multiplicitySequence],
        theirs,
        text,
      );
    }
  });
  console.log(
    `${branches.length} plane branches, each also disguised, have Singular's characteristic, values, δ and sequence.`,
  );
}

/** Singular 4.3.1's `WSemigroup` misses values of some branches, so GAP is asked, one at a time as it may not finish. */
function checkSpace() {
  const coordinates = fc.array(polynomial(4, 6, 6, 8, 9, 10, 12), { minLength: 3, maxLength: 4 });
  const branches = fc.sample(coordinates.filter(isBranch), {
    ...sampling,
    numRuns: Math.ceil(sampling.numRuns / 6),
  });
  const finished = branches.filter((branch) => {
    const [values] = askGap(
      `t := X(Rationals, "t");; Print(MinimalGenerators(SemigroupOfValuesOfCurve_Local([${branch}])), "\\n");`,
      GAP_MILLISECONDS,
    );
    if (values) assert.deepEqual(curve(`(${branch})`).valueSemigroup, values, String(branch));
    return values;
  });
  assert.ok(finished.length > 0);
  console.log(
    `Of ${branches.length} branches in space GAP finished ${finished.length}, and has the same values.`,
  );
}

function checkDistances() {
  const lists = fc.sample(
    fc.uniqueArray(fc.integer({ min: 3, max: 16 }), { minLength: 2, maxLength: 4 }),
    sampling,
  );
  const texts = lists.map((list, index) => `${index % 2 ? "Arf" : ""}(${list}, 17)`);
  const all = [...texts, "GS(4, 4)", "GS(4, 5)", "GS(9, 3)"].map((text) => ({ text, ...describe(text) }));
  const answers = askGap(`s := fail;;
for list in ${JSON.stringify(all.map(({ generators }) => generators))} do
  s := NumericalSemigroup(list);
  Print(List([1, 2], r -> List([1 .. 2 * Conductor(s) + 2], x -> FengRaoDistance(s, r, x))), "\\n");
od;`);
  let values = 0;
  all.forEach(({ text, conductor }, index) => {
    const places = Array.from({ length: 2 * conductor + 2 }, (_, before) => before + 1);
    const ours = /** @type {const} */ ([1, 2]).map((r) => places.map((x) => fengRao(text, r, x)));
    assert.deepEqual(ours, answers[index], text);
    values += 2 * places.length;
  });
  console.log(
    `${all.length} semigroups, ${all.filter(({ isArf }) => isArf).length} of them Arf, have GAP's ${values} distances.`,
  );
}

checkPlane();
checkSpace();
checkDistances();
