// Has z3 repeat the verdicts on seeded random claims, from the files that the page offers.
// Usage: npm run check:z3 [-- CLAIMS]

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { decide } from "../../node/index.js";
import * as page from "../../www/generated/core/arf_explorer.js";
import { output } from "../shell.js";
import { requireProgram } from "../toolchain.js";

/** @import { Selection } from "../../pkg/arf_explorer.js" */

const CLAIMS = Number(process.argv[2] ?? 300);
const SECONDS = 20;
if (!Number.isInteger(CLAIMS) || CLAIMS < 1)
  throw new Error(`“${process.argv[2]}” is not a number of claims.`);
page.initSync({
  module: readFileSync(new URL("../../www/generated/core/arf_explorer_bg.wasm", import.meta.url)),
});

/** In a form, `#` is a number and `?` a condition. The first list of each has no further parts. @type {Record<string, string[]>} */
const GRAMMAR = {
  "#": [
    "g¦g¦c¦c¦m¦F¦length¦type¦ratio¦depth¦wilf¦characters¦specialGaps¦fengRao¦children¦m[3]¦m[8]¦s[4]¦2¦7¦25¦300¦1000000¦2.5",
    "# + #¦# - #¦3 * #¦10 * #¦m * #¦# / 2¦# mod 3¦# mod m¦min(#, #)¦max(#, #)¦abs(#)¦floor(# / 4)¦ceil(# / m)",
  ],
  "?": [
    "saturated¦symmetric¦almostSymmetric¦arfIrreducible¦perfect¦inductive¦plane¦finiteBranch¦14 in S¦45 in S¦g < 200¦10g <= 9c + 25¦g/c < 0.8",
    "# <= #¦# < #¦# >= #¦# = #¦# != #¦# in S¦# is odd¦not ?¦? and ?¦? or ?¦? or ?¦? implies ?¦? implies ?¦? iff ?",
  ],
};

let seed = 2017;
/** @template T @param {T[]} items */
const pick = (items) => items[(seed = (seed * 48_271) % 2_147_483_647) % items.length];

/** @type {(sort: string, depth: number) => string} */
function random(sort, depth) {
  const form = pick(GRAMMAR[sort][depth === 0 ? 0 : 1].split("¦"));
  return `(${form.replace(/[#?]/g, (part) => random(part, pick([0, depth - 1, depth - 1])))})`;
}

const z3 = requireProgram("z3", "z3");
const tally = { true: 0, false: 0, unanswered: 0 };

/** @type {(expected: string, claim: string, selection: Selection) => void} */
function confirm(expected, claim, selection) {
  const answer = output(z3, ["-in", `-T:${SECONDS}`], { input: page.certificate(claim, selection) });
  if (answer === "timeout" || answer === "unknown")
    console.log(`z3 gave no answer, number ${++tally.unanswered}: ${claim}`);
  else assert.equal(answer, expected, `${claim} on ${JSON.stringify(selection)}`);
}

for (let made = 0; made < CLAIMS; made++) {
  const claim = random("?", 3);
  /** @type {Selection} */
  const selection = {
    multiplicity: pick([[1, 6], 4, 6, 7, 8, 9, 12]),
    ...pick([{}, {}, { saturated: true }, { where: random("?", 1) }]),
  };
  const { verdict, counterexample, reason } = decide(claim, selection);
  assert.ok(verdict !== "undecided" || reason?.includes("no value"), `${claim}: ${reason}`);
  confirm(verdict === "false" ? "sat" : "unsat", claim, selection);
  tally[verdict === "false" ? "false" : "true"]++;
  // No counterexample has a smaller genus, and one has this.
  const genus = counterexample?.reduce((sum, entry) => sum + entry - 1, 0);
  if (genus) confirm("unsat", claim, { ...selection, genus: [0, genus - 1] });
  if (genus) confirm("sat", claim, { ...selection, genus });
}
console.log(
  `Of ${CLAIMS} claims, ${tally.true} have no counterexample and ${tally.false} have one. z3 contradicts no verdict and no least genus.`,
);
console.log(`It left ${tally.unanswered} files unanswered within ${SECONDS} s.`);
assert.ok(tally.unanswered <= CLAIMS / 50, "z3 answers too few of the files.");
