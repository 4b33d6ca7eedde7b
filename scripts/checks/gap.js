// Compares the explorer with a live GAP: random semigroups field by field, the catalogue of invariants,
// factorizations and presentations, and the page's GAP downloads.
// Usage: npm run check:gap [-- COUNT]

import assert from "node:assert/strict";
import fc from "fast-check";
import {
  describe,
  evaluate,
  factorizations,
  generators,
  intersection,
  invariants,
  irreducibles,
  presentation,
  quotient,
  blowUps,
} from "../../node/index.js";
import { copied, saved, withSite } from "../browser.js";
import { askGap } from "../gap.js";

/** @import { Description } from "../../pkg/arf_explorer.js" */

const count = Number(process.argv[2] ?? 3000);
const blowUp = (/** @type {string} */ text) => generators(blowUps(text).chain[0].name);

/** A GAP expression in `s`, beside ours. @typedef {[string, (ours: Description, text: string) => unknown]} Field */

/** @type {Field[]} */
const FIELDS = [
  ["MinimalGenerators(s)", (ours) => ours.generators],
  ["SmallElements(s)", (ours) => ours.smallElements],
  ["Gaps(s)", (ours) => ours.gaps],
  [
    "[Multiplicity(s), Genus(s), Conductor(s), FrobeniusNumber(s)]",
    (ours) => [ours.multiplicity, ours.genus, ours.conductor, ours.frobenius],
  ],
  ["AperyList(s)", (ours) => ours.apery],
  ["KunzCoordinates(s)", (ours) => ours.kunz],
  ["PseudoFrobenius(s)", (ours) => ours.pseudoFrobenius],
  ["MultiplicitySequence(s)", (ours) => ours.multiplicitySequence],
  [
    "[IsArf(s), IsSaturated(s), IsMED(s), IsAcute(s), IsSymmetric(s)]",
    (ours) => [ours.isArf, ours.isSaturated, ours.isMed, ours.isAcute, ours.isSymmetric],
  ],
  ["MinimalGenerators(ArfClosure(s))", (ours) => ours.arfClosure],
  ["MinimalGenerators(SaturatedClosure(s))", (ours) => ours.saturatedClosure],
  ["MinimalGenerators(MEDClosure(s))", (ours) => ours.medClosure],
  ["ArfCharactersOfArfNumericalSemigroup(ArfClosure(s))", (ours) => ours.arfCharacters],
  ["Set(ArfSpecialGaps(ArfClosure(s)))", (ours) => describe(`<${ours.arfClosure}>`).arfSpecialGaps],
  ["IsArfIrreducible(ArfClosure(s))", (ours) => irreducibles(`<${ours.arfClosure}>`).parts.length === 1],
  ["MinimalGenerators(BlowUpOfNumericalSemigroup(s))", (_, text) => blowUp(text)],
  ["MinimalGenerators(s / 3)", (_, text) => generators(quotient(text, 3).name)],
  [
    "MinimalGenerators(Intersection(s, NumericalSemigroup(7, 11)))",
    (_, text) => generators(intersection(text, "7, 11").name),
  ],
];

/** GAP is slow at these, so they are compared on fewer and smaller semigroups. @type {Field[]} */
const SLOW_FIELDS = [
  ["Set(Factorizations(Conductor(s) + 30, s))", (ours, text) => factorizations(text, ours.conductor + 30)],
  ["Set(BettiElements(s))", (_, text) => presentation(text).bettiElements],
  ["CatenaryDegree(s)", (_, text) => presentation(text).catenaryDegree],
  // GAP's relations may be others, but must be of the same elements.
  [
    "SortedList(List(MinimalPresentation(s), pair -> pair[1] * MinimalGenerators(s)))",
    (ours, text) =>
      presentation(text).relations.map(([side]) =>
        side.reduce((sum, times, at) => sum + times * ours.generators[at], 0),
      ),
  ],
];

/**
 * The catalogue in GAP's terms, for a semigroup `a`. GAP has no test for a plane branch or a finite branch, and
 * the crate's tests have those by their definitions.
 * @type {Record<string, string | undefined>}
 */
const INVARIANTS = {
  multiplicity: "Multiplicity(a)",
  genus: "Genus(a)",
  conductor: "Conductor(a)",
  frobenius: "FrobeniusNumber(a)",
  ratio: "MinimalGenerators(a)[2]",
  type: "Type(a)",
  children:
    "Number(MinimalGenerators(a), x -> x >= Conductor(a) and x <= Conductor(a) + 1 and IsArf(RemoveMinimalGeneratorFromNumericalSemigroup(x, a)))",
  length: "Length(a)",
  depth: "CeilingOfRational(Conductor(a) / Multiplicity(a))",
  weight: "Weight(a)",
  wilf: "WilfNumber(a)",
  characters: "Length(ArfCharactersOfArfNumericalSemigroup(a))",
  specialGaps: "Length(ArfSpecialGaps(a))",
  fengRao: "Minimum(List([1 .. Multiplicity(a)], x -> Number(a{[1 .. Length(a) + x]}, y -> not y - x in a)))",
  saturated: "IsSaturated(a)",
  symmetric: "IsSymmetric(a)",
  pseudoSymmetric: "IsPseudoSymmetric(a)",
  almostSymmetric: "IsAlmostSymmetric(a)",
  arfIrreducible: "IsArfIrreducible(a)",
  perfect: "ForAll(Gaps(a), x -> not (x - 1 in a and x + 1 in a))",
  inductive:
    "IsArf(a) and ForAll([2 .. Length(a)], k -> MultiplicitySequence(a)[k - 1] mod MultiplicitySequence(a)[k] = 0)",
  embeddingDimension: "EmbeddingDimension(a)",
  eliahou: "EliahouNumber(a)",
  closureRounds: "rounds(a)",
  relations: "Length(MinimalPresentation(a))",
  catenaryDegree: "CatenaryDegree(a)",
  arf: "IsArf(a)",
  med: "IsMED(a)",
  acute: "IsAcute(a)",
  irreducible: "IsIrreducible(a)",
  nearlyGorenstein: "IsNearlyGorenstein(a)",
  completeIntersection: "IsCompleteIntersection(a)",
};
const SLOW_INVARIANTS = ["closureRounds", "relations", "catenaryDegree", "completeIntersection"];
for (const { name } of invariants()) {
  const [theirs, fields] = [INVARIANTS[name], SLOW_INVARIANTS.includes(name) ? SLOW_FIELDS : FIELDS];
  if (!theirs) continue;
  fields.push([theirs, (ours) => evaluate(name, ours.multiplicitySequence)]);
  if (evaluate(name, "3, 4") !== undefined)
    fields.push([`CallFuncList(a -> ${theirs}, [s])`, (_, text) => evaluate(name, text)]);
}

const FUNCTIONS = `
plain := function(x) if IsList(x) then return Concatenation("[", JoinStringsWithSeparator(List(x, String), ","), "]"); fi; return String(x); end;;
rounds := function(s)
  local done, small, sums;
  done := 0;
  while not IsArf(s) do
    small := SmallElements(s);
    sums := Union(List(small, y -> Union(List(Filtered(small, z -> z <= y), z -> Filtered(small, x -> x >= y) + y - z))));
    s := NumericalSemigroup(Union(MinimalGenerators(s), Intersection(sums, Gaps(s))));
    done := done + 1;
  od;
  return done;
end;;`;

/** @type {(a: number, b: number) => number} */
const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));

/**
 * @param {Field[]} fields
 * @param {number} count of random semigroups
 * @param {number} max the largest generator
 * @param {number} [mostGenerators] of a closure
 */
function compare(fields, count, max, mostGenerators = Infinity) {
  const numbers = fc
    .array(fc.integer({ min: 2, max }), { minLength: 2, maxLength: 7 })
    .filter((list) => list.reduce(gcd) === 1);
  // Few random semigroups are Arf, so every third is replaced by its closure.
  const samples = fc
    .sample(numbers, { seed: 2017, numRuns: count, unbiased: true })
    .map((list, index) =>
      index % 3 || Math.min(...list) > mostGenerators ? list : generators(`Arf(${list})`),
    );
  const answers = askGap(`${FUNCTIONS}
a := fail;; s := fail;;
for list in ${JSON.stringify(samples)} do
  s := NumericalSemigroup(list);
  a := ArfClosure(s);
  Print("[", JoinStringsWithSeparator(List([${fields.map(([expression]) => expression)}], plain), ","), "]\\n");
od;`);
  assert.equal(answers.length, count);
  let differences = 0;
  samples.forEach((list, row) => {
    const text = `<${list}>`;
    const description = describe(text);
    fields.forEach(([expression, ours], column) => {
      const [mine, theirs] = [ours(description, text), /** @type {unknown[]} */ (answers[row])[column]].map(
        (value) => JSON.stringify(value),
      );
      if (mine !== theirs && ++differences <= 20)
        console.log(`${expression} of ${text}: ${mine} here, ${theirs} in GAP`);
    });
  });
  console.log(
    `${count} semigroups (${new Set(samples.map((list) => String(generators(`<${list}>`)))).size} distinct), ${fields.length} comparisons each: ${differences} differences.`,
  );
  assert.equal(differences, 0);
}

compare(FIELDS, count, 70);
compare(SLOW_FIELDS, Math.ceil(count / 6), 26);
// GAP's delta set can take minutes where there are many generators.
compare([["DeltaSet(s)", (_, text) => presentation(text).deltaSet]], Math.ceil(count / 6), 26, 7);

await withSite(async (open) => {
  for (const [link, theirs] of [
    ["genus=0..25", "ArfNumericalSemigroupsWithGenusUpTo(25)"],
    ["frobenius=61", "ArfNumericalSemigroupsWithFrobeniusNumber(61)"],
    ["frobenius=41&saturated=1", "SaturatedNumericalSemigroupsWithFrobeniusNumber(41)"],
    [
      "genus=0..40&where=almost symmetric",
      "Filtered(ArfNumericalSemigroupsWithGenusUpTo(40), IsAlmostSymmetric)",
    ],
    [
      "where=F = 45 and 14 in S and wilf/g > 3/2&sort=-weight",
      "Filtered(ArfNumericalSemigroupsWithFrobeniusNumber(45), s -> 14 in s and WilfNumber(s) / Genus(s) > 3/2)",
    ],
    ["among=all&genus=14", "NumericalSemigroupsWithGenus(14)"],
    ["among=med&frobenius=25", "Filtered(NumericalSemigroupsWithFrobeniusNumber(25), IsMED)"],
    ["among=all&frobenius=41&where=irreducible", "IrreducibleNumericalSemigroupsWithFrobeniusNumber(41)"],
    ["among=all&contains=6,9,20", "OverSemigroups(NumericalSemigroup(6, 9, 20))"],
  ]) {
    const list = link.startsWith("among") ? "semigroups" : "arfSemigroups";
    const file = await saved(await open(`view=list&${link}`), "GAP code", "Download");
    const [rows, isSame] = askGap(`${file}
sorted := list -> SortedList(List(list, s -> ShallowCopy(SmallElements(s))));;
Print(Length(${list}), "\\n", sorted(${list}) = sorted(${theirs}), "\\n");`);
    assert.ok(isSame, link);
    console.log(`The download of ${link} has ${rows} semigroups, and equals ${theirs}.`);
  }
  for (const [multiplicity, condition, inGap] of [
    ...[1, 2, 3, 4, 5, 6, 7, 8, 12, 24, 30].map((multiplicity) => [multiplicity, "", "true"]),
    [8, "&saturated=1", "IsSaturated(s)"],
    [6, "&where=almost symmetric or ratio > 20", "(IsAlmostSymmetric(s) or MinimalGenerators(s)[2] > 20)"],
    [12, "&where=4g < 3c or g is odd", "(4*Genus(s) < 3*c or IsOddInt(Genus(s)))"],
  ]) {
    const code = await copied(
      await open(`view=families&multiplicity=${multiplicity}${condition}`),
      "Copy as a GAP function",
    );
    const [count, isSame] = askGap(`${code}
sorted := list -> SortedList(List(list, s -> ShallowCopy(SmallElements(s))));;
ours := List([0 .. 66], ${code.match(/\w+(?= := function)/)});;
theirs := List([0 .. 66], c -> Filtered(ArfNumericalSemigroupsWithFrobeniusNumber(c - 1), s -> Multiplicity(s) = ${multiplicity} and ${inGap}));;
Print(Sum(ours, Length), "\\n", List(ours, sorted) = List(theirs, sorted), "\\n");`);
    assert.ok(isSame, `multiplicity ${multiplicity}${condition}`);
    console.log(
      `The function for multiplicity ${multiplicity}${condition} gives GAP's own ${count} semigroups to conductor 66.`,
    );
  }
});
