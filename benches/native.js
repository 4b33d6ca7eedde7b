// The command line, beside GAP and a native count. hyperfine times the short runs, whose start would otherwise be Node's.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { askGap } from "../scripts/gap.js";
import { buildArf } from "../scripts/native.js";
import { nativePeer } from "../scripts/peers.js";
import { output } from "../scripts/shell.js";
import { requireProgram } from "../scripts/toolchain.js";
import { timeGap } from "./module.js";
import { beside, figure, median, report, timed } from "./report.js";

/**
 * One run, with the most memory that it took.
 * @param {string} arf
 * @param {string[]} words
 */
function once(arf, ...words) {
  const time = requireProgram("time", "time");
  const { result, milliseconds } = timed(() =>
    spawnSync(time, ["--format=%M", arf, ...words], { encoding: "utf8", maxBuffer: 2 ** 28 }),
  );
  assert.equal(result.status, 0, result.stderr);
  return { text: result.stdout, milliseconds, memory: `${figure(Number(result.stderr) * 1.024e-3)} MB` };
}

/** @param {string} arf */
function listing(arf) {
  const folder = mkdtempSync(join(tmpdir(), "arf-bench-"));
  const [ours, theirs, times] = ["ours.csv", "theirs.csv", "times.json"].map((name) => join(folder, name));
  /** @type {(options: string, file: string) => number} */
  const timeOf = (options, file) => {
    const settings = [
      "--shell=none",
      "--warmup=3",
      "--runs=101",
      `--output=${file}`,
      `--export-json=${times}`,
    ];
    output(requireProgram("hyperfine", "hyperfine"), [
      ...settings,
      `'${arf}' list --genus 100 --format csv ${options}`,
    ]);
    return JSON.parse(readFileSync(times, "utf8")).results[0].median * 1000;
  };
  try {
    const [, listTime] = timeGap("Length(ArfNumericalSemigroupsWithGenus(100))");
    const [writeTime] =
      askGap(`start := Runtime();; joined := list -> JoinStringsWithSeparator(List(list, String), ",");;
file := OutputTextFile(${JSON.stringify(theirs)}, false);;
for s in ArfNumericalSemigroupsWithGenus(100) do
  WriteLine(file, Concatenation("\\"<", joined(MinimalGenerators(s)), ">\\",\\"[", joined(MultiplicitySequence(s)), "]\\",",
    joined([Multiplicity(s), Genus(s), Conductor(s)])));
od;
CloseStream(file);; Print(Runtime() - start, "\\n");`).map(Number);
    for (const [name, options] of [
      ["its sequences", "--columns sequence"],
      ["the usual five columns", ""],
    ]) {
      const time = timeOf(options, "null");
      report(`Genus 100 as CSV: ${name}`, time, beside("GAP's list alone", listTime, time));
    }
    const time = timeOf("", ours);
    const [own, other] = [ours, theirs].map((file) =>
      readFileSync(file, "utf8")
        .split("\n")
        .filter((line) => line.startsWith('"'))
        .sort(),
    );
    assert.deepEqual(own, other);
    report("The same into a file", time, beside("GAP writing that file", writeTime, time));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function measureNative() {
  const arf = buildArf();
  listing(arf);
  /** @type {(words: string[]) => number[]} one thread and two, in turn */
  const byThreads = (words) => {
    const runs = Array.from({ length: 5 }, () =>
      [1, 2].map((threads) => once(arf, ...words, `--threads=${threads}`).milliseconds),
    );
    return [0, 1].map((at) => median(runs.map((pair) => pair[at])));
  };
  for (const words of [
    ["test", "wilf >= 0", "--genus=0..220"],
    ["count", "--by=wilf", "--genus=0..220"],
    ["test", "eliahou >= 0", "--among=all", "--genus=0..32"],
    ["count", "--by=genus", "--genus=0..2500"],
  ]) {
    const [one, two] = byThreads(words);
    report(`Two threads: ${words.join(" ")}`, two, beside("one", one, two));
  }
  const every = nativePeer("every");
  const runs = Array.from({ length: 3 }, () => ({
    theirs: timed(() => every("genus", 40)),
    ours: once(arf, "count", "--among=all", "--genus=40", "--threads=1"),
  }));
  assert.equal(BigInt(runs[0].ours.text), runs[0].theirs.result[40].count);
  const [ours, theirs] = /** @type {const} */ (["ours", "theirs"]).map((side) =>
    median(runs.map((run) => run[side].milliseconds)),
  );
  report("Count all of genus 40 on one thread", ours, beside("every.rs", theirs, ours));
}

/** Each of these runs once. */
export function measureFar() {
  const arf = buildArf();
  for (const genus of [200, 270, 335]) {
    const { text, milliseconds, memory } = once(arf, "test", "wilf >= 0", `--genus=0..${genus}`);
    report(`Test wilf >= 0 to genus ${genus}`, milliseconds, `${memory}; ${text.trim()}`);
  }
  for (const genus of [4000, 5000, 6750, 7000]) {
    const { text, milliseconds, memory } = once(arf, "count", "--by=genus", `--genus=0..${genus}`);
    report(
      `Counts for genus 0 to ${figure(genus)}`,
      milliseconds,
      `${memory}; the last is ${text.trim().split(",").at(-1)}`,
    );
  }
}
