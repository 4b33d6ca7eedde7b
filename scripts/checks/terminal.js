// Runs arf.g in a live GAP, and the manual's lines for GNU parallel and for a Slurm array's tasks.
// Usage: npm run check:terminal

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { askGap } from "../gap.js";
import { buildArf } from "../native.js";
import { output, root, withPath } from "../shell.js";
import { requireProgram } from "../toolchain.js";

const arf = buildArf();
const cwd = mkdtempSync(join(tmpdir(), "arf-terminal-"));
/** Each is true in GAP. `arf` is GAP's own list, and `same` compares two in any order. */
const CLAIMS = [
  "same(ArfList(rec(genus := [0 .. 25])), arf)",
  'same(ArfList(rec(genus := [0, 25], where := "almost symmetric")), Filtered(arf, IsAlmostSymmetric))',
  "same(ArfList(rec(frobenius := 41, saturated := true)), SaturatedNumericalSemigroupsWithFrobeniusNumber(41))",
  'same(ArfList(rec(among := "all", genus := 12)), NumericalSemigroupsWithGenus(12))',
  'same(ArfList(rec(among := "all", contains := [6, 9, 20])), OverSemigroups(NumericalSemigroup(6, 9, 20)))',
  'ArfList(rec(among := arf, where := "symmetric")) = Filtered(arf, s -> Genus(s) = 0 or IsSymmetric(s))',
  "ArfList(rec(genus := 3, multiplicity := 9)) = [] and ArfCount(rec(among := [], saturated := false)) = 0",
  'List(ArfList(rec(genus := [1, 25], sort := "-wilf", limit := 5)), WilfNumber) = Reversed(SortedList(List(arf, WilfNumber))){[1 .. 5]}',
  "ArfCount(rec(genus := [0 .. 25], multiplicity := [5, infinity])) = Number(arf, s -> Multiplicity(s) >= 5)",
  "ArfList(rec(among := [[3, 5], [4, 7]], contains := [])) = [NumericalSemigroup(3, 5), NumericalSemigroup(4, 7)]",
  'ArfCountBy(["m", "arf"], rec(genus := 2)) = [[2, true, 1], [3, true, 1]]',
  'ArfCount("http://127.0.0.1:4173/#genus=0..25") = Length(arf)',
  'ArfCountBy("genus", rec(genus := [0 .. 25])) = Collected(List(arf, Genus))',
  'ArfTest("-wilf <= 0", rec(genus := [0 .. 25])).holding = Length(arf)',
  'ArfTest("saturated", rec(genus := [0 .. 25])).counterexample = Minimum(List(Filtered(arf, s -> not IsSaturated(s)), s -> [Genus(s), SmallElements(s), s]))[3]',
  'ArfDescribe("<5,7>").arfClosure = MinimalGenerators(ArfClosure(NumericalSemigroup(5, 7)))',
  'ArfLink(NumericalSemigroup(7, 5, 12)) = "http://127.0.0.1:4173/#view=semigroup&s=5,7"',
  "not IsBound(count) and not IsBound(verdict) and not IsBound(description)",
];
/** Commands whose GAP code is read, each with what is then true. */
const FILES = [
  ["list --genus 0..25", "same(arfSemigroups, arf)"],
  [
    "count --genus 0..25 --by c-g",
    'Sum(counts, row -> row.("conductor - genus") * row.count) = Sum(arf, s -> Conductor(s) - Genus(s))',
  ],
  ["forms 2", "forms[1].generators = [[2, 0], [3, 2]]"],
];

try {
  const statements = FILES.flatMap(([command, claim]) => [
    output(arf, [...command.split(" "), "--format=gap"]),
    `Print(${claim}, "\\n");`,
  ]);
  writeFileSync(join(cwd, "arf.g"), output(arf, ["gap"]) ?? "");
  process.env.PATH = withPath([dirname(arf)]).PATH;
  const truths = askGap(`Read(${JSON.stringify(join(cwd, "arf.g"))});
sorted := list -> SortedList(List(list, s -> [ShallowCopy(SmallElements(s)), MinimalGenerators(s)]));;
same := {one, other} -> sorted(one) = sorted(other);;
arf := ArfNumericalSemigroupsWithGenusUpTo(25);;
${[...CLAIMS.map((claim) => `Print(${claim}, "\\n");`), ...statements].join("\n")}`);
  [...CLAIMS, ...FILES].forEach((claim, at) => assert.equal(truths[at], true, String(claim)));
  console.log(`GAP confirms all ${truths.length} claims about arf.g and the GAP code of arf.`);

  requireProgram("parallel", "parallel");
  const blocks = [...readFileSync(join(root, "docs", "terminal.md"), "utf8").matchAll(/```sh\n([^`]*)```/g)];
  const [parallel, slurm] = ["parallel ", "#SBATCH"].map(
    (mark) => blocks.find((block) => block[1].includes(mark))?.[1] ?? "",
  );
  const shell = (/** @type {string} */ script, env = {}) =>
    output("bash", ["-e", "-c", script], {
      cwd,
      env: { ...process.env, ...env },
      stdio: ["ignore", "pipe", "inherit"],
    });
  const direct = shell(/arf count .*?(?= --shard)/.exec(parallel)?.[0] ?? "");
  assert.ok(direct);
  assert.equal(shell(parallel), direct);
  shell("rm part*");
  for (let task = 1; task <= Number(/--array=1-(\d+)/.exec(slurm)?.[1]); task++)
    shell(slurm, { SLURM_ARRAY_TASK_ID: task, SLURM_CPUS_PER_TASK: 2 });
  assert.equal(shell("arf merge part*"), direct);
  console.log(
    "The line for GNU parallel, and the tasks of the Slurm script run by hand, give the answer of one run.",
  );
} finally {
  rmSync(cwd, { recursive: true });
}
