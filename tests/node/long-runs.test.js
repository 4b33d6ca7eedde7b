// Checkpoints and shards, with runs that are really killed.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, openSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { root } from "../../scripts/shell.js";
import { scratchFolder } from "./scratch.js";
import { ARF, arf, attempt, refusal, wordsOf } from "./terminal.js";

const sizeOf = (file) => (existsSync(file) ? statSync(file).size : 0);
const answerTo = (line, options) => {
  const { status, stdout, stderr } = attempt(line, options);
  return { status, stdout, stderr };
};

/** Kills it once `file` has so many bytes, and says whether it was still running. */
async function killed(line, cwd, file, bytes, stdout = "ignore") {
  const run = spawn(ARF, wordsOf(line), { cwd, stdio: ["ignore", stdout, "inherit"] });
  const ended = once(run, "exit");
  while (run.exitCode === null && sizeOf(join(cwd, file)) < bytes) await setTimeout(1);
  run.kill("SIGKILL");
  return (await ended)[1] === "SIGKILL";
}

const LONG = [
  'count --genus 0..170 --by "wilf mod 10"',
  'test "wilf mod 1000 != 999" --genus 0..170',
  'list --genus 0..170 --where "weight mod 1000 = 3" --columns sequence',
  'list --genus 0..170 --where "weight mod 1000 = 3" --sort -wilf --columns sequence',
  "count --among all --genus 0..36 --by genus",
  "count --genus 0..1500 --by genus",
];

for (const line of LONG) {
  test(`killed again and again, it goes on to the same answer: ${line}`, async (context) => {
    const cwd = scratchFolder(context);
    const wanted = answerTo(`${line} --checkpoint whole`, { cwd });
    assert.ok(wanted.stdout.length > 60);
    assert.deepEqual(answerTo(line), wanted);
    const whole = readFileSync(join(cwd, "whole"));
    let kills = 0;
    for (const [share, threads] of [
      [0, 2],
      [0.01, 1],
      [0.3, 3],
      [0.5, 1],
      [0.7, 2],
    ])
      kills += await killed(
        `${line} --checkpoint run --threads ${threads}`,
        cwd,
        "run",
        share * whole.length,
      );
    assert.ok(kills >= 3);
    assert.deepEqual(answerTo(`${line} --checkpoint run`, { cwd }), wanted);
    assert.ok(readFileSync(join(cwd, "run")).equals(whole));
  });
}

test("a checkpoint that is cut or damaged anywhere loses only the work after that", (context) => {
  const [cwd, line] = [scratchFolder(context), "list --genus 44 --where plane --checkpoint run"];
  const [wanted, file] = [arf(line, { cwd }), join(cwd, "run")];
  const whole = readFileSync(file);
  const [start, end] = [whole.indexOf("\npiece "), whole.length];
  const places = (from, to, count) =>
    Array.from({ length: count }, (_, at) => from + Math.floor(((to - from) * at) / count));
  for (const length of [...places(0, 40, 20), ...places(0, end, 60), ...places(end - 40, end, 20)]) {
    writeFileSync(file, whole.subarray(0, length));
    assert.equal(arf(line, { cwd }), wanted);
    assert.ok(readFileSync(file).equals(whole));
  }
  for (const place of places(start + 1, end, 40)) {
    writeFileSync(file, Buffer.from(whole).fill(whole[place] ^ 1, place, place + 1));
    assert.equal(arf(line, { cwd }), wanted);
  }
});

test("a finished job is not done again", (context) => {
  const cwd = scratchFolder(context);
  const line = "count --among all --genus 3001 --multiplicity 2 --checkpoint run";
  assert.equal(arf(`${line} --raise BEYOND_GENUS=4000`, { cwd }), "1\n");
  // Without the raised limit, it could not even be planned.
  assert.equal(arf(line, { cwd }), "1\n");
  assert.match(refusal(line.replace("run", "other"), { cwd }), /limited to genus/);
  assert.ok(!existsSync(join(cwd, "other")));
});

test("a checkpoint of another question is never used or changed", (context) => {
  const cwd = scratchFolder(context, {
    "notes.txt": "my notes",
    a: "3,5\n",
    b: "3,7\n",
    next: "arf checkpoint, version 2\n",
  });
  arf("count --genus 0..30 --where plane --checkpoint run", { cwd });
  const whole = readFileSync(join(cwd, "run"), "utf8");
  for (const line of [
    "count --genus 0..31 --where plane",
    "count --genus 0..30",
    "count --genus 0..30 --where plane --by g",
    "count --genus 0..30 --where plane --saturated",
    "count --genus 0..30 --where plane --among med",
    "count --genus 0..30 --where plane --shard 1/2",
    "list --genus 0..30 --where plane",
  ])
    assert.match(
      refusal(`${line} --checkpoint run`, { cwd }),
      /run is the checkpoint of another question: “count --genus 0..30 --where 'plane'”/,
    );
  assert.equal(readFileSync(join(cwd, "run"), "utf8"), whole);
  assert.equal(
    arf("count --link #genus=0..30&where=(plane) --format jsonl --checkpoint run", { cwd }),
    '{"count":1037}\n',
  );
  arf("count --table a --checkpoint rows", { cwd });
  assert.match(
    refusal("count --table b --checkpoint rows", { cwd }),
    /another question: “count” on the table/,
  );
  assert.match(refusal("count --genus 3 --checkpoint notes.txt", { cwd }), /notes\.txt is not a checkpoint/);
  assert.equal(readFileSync(join(cwd, "notes.txt"), "utf8"), "my notes");
  assert.match(
    refusal("count --genus 3 --checkpoint next", { cwd }),
    /of version 2, and this release of arf reads version 1/,
  );
});

test("two runs cannot share a checkpoint", async (context) => {
  const [cwd, line] = [
    scratchFolder(context),
    "count --genus 0..500 --by plane --checkpoint run --threads 1",
  ];
  const first = spawn(ARF, wordsOf(line), { cwd, stdio: "ignore" });
  context.after(() => first.kill("SIGKILL"));
  while (first.exitCode === null && sizeOf(join(cwd, "run")) === 0) await setTimeout(5);
  assert.match(refusal(line, { cwd }), /in use by another run/);
});

function sharded(line, count, cwd, name = "part") {
  const names = Array.from({ length: count }, (_, at) => name + (at + 1));
  names.forEach((own, at) =>
    writeFileSync(join(cwd, own), arf(`${line} --shard ${at + 1}/${count}`, { cwd })),
  );
  return names;
}

test("shards merge to the answer of one run, in any order", (context) => {
  const cwd = scratchFolder(context, { rows: "5,7\n3,4\n2,7\n3,5,7\n4,5,6\n2,5\n" });
  for (const [line, count] of [
    ["count --genus 0..100 --by wilf,plane", 5],
    ["count --genus 0..3", 7],
    ["count --genus 0..1100 --by genus", 6],
    ["count --genus 60 --by multiplicity --contains 40", 3],
    ["count --genus 0..40 --by conductor,genus", 2],
    ["count --among all --genus 0..27 --by m", 4],
    ['test "saturated implies wilf != 600" --genus 0..110', 4],
    ['test "10g <= 9c + 25" --multiplicity 12', 2],
    ['test "genus != 3" --table rows', 4],
    ["list --genus 0..50 --format table", 3],
    ['list --genus 0..50 --columns "2g,plane" --sort -plane --limit 9000', 3],
    ["list --among med --genus 18 --format gap", 3],
    ["list --genus 50 --where plane --limit 100 --format jsonl", 3],
  ]) {
    const names = sharded(line, count, cwd);
    assert.deepEqual(answerTo(["merge", ...names.reverse()], { cwd }), answerTo(line, { cwd }), line);
  }
});

test("shards have about equal numbers of candidates", (context) => {
  const cwd = scratchFolder(context);
  for (const selection of ["--genus 0..150", "--among all --genus 0..28", "--conductor 0..150"]) {
    const shares = sharded(`count ${selection} --by "wilf mod 2"`, 16, cwd).map((name) =>
      [...readFileSync(join(cwd, name), "utf8").matchAll(/null\],\[(\d+)/g)].reduce(
        (sum, found) => sum + Number(found[1]),
        0,
      ),
    );
    const total = shares.reduce((sum, share) => sum + share);
    assert.equal(`${total}\n`, arf(`count ${selection}`));
    assert.ok(Math.max(...shares) < (1.25 * total) / 16, `${selection}: ${shares}`);
  }
});

test("merge names a shard that is missing, doubled, cut, damaged or foreign", async (context) => {
  const [cwd, line] = [
    scratchFolder(context, { notes: "hello", empty: "" }),
    "count --genus 0..90 --by depth",
  ];
  const refused = (names) => refusal(`merge ${names}`, { cwd });
  sharded(line, 3, cwd);
  assert.match(refused("part1 part3"), /^arf: Shard 2\/3 is missing\.\n$/);
  assert.match(refused("part2"), /The shards 1\/3, 3\/3 are missing/);
  copyFileSync(join(cwd, "part2"), join(cwd, "copy"));
  assert.match(refused("part1 part2 part3 copy"), /Shard 2\/3 is given twice: as part2 and as copy/);
  sharded("count --genus 0..91 --by depth", 3, cwd, "other");
  assert.match(
    refused("other1 part2 part3"),
    /other1 is a shard of another question: .*0\.\.91[^]*Shard 1\/3 is missing/,
  );
  sharded(line, 2, cwd, "half");
  assert.match(refused("part1 half2 part3"), /half2 is one of 2 shards, while part1 is one of 3/);
  const whole = readFileSync(join(cwd, "part2"), "utf8");
  for (const [text, problem] of [
    [whole.slice(0, -1), /bad, which is shard 2\/3, is cut short/],
    [whole.slice(0, whole.lastIndexOf("end ")), /bad, which is shard 2\/3, is cut short/],
    [whole.slice(0, 60), /bad is cut short/],
    [
      whole.replace(/null\],\[(\d)/, (_, digit) => `null],[${(digit % 9) + 1}`),
      /bad, which is shard 2\/3, is damaged/,
    ],
    [whole.replace(/piece .*\n.*\n/, ""), /bad, which is shard 2\/3, is damaged/],
    [whole + whole, /goes on after its end/],
    ["arf checkpoint, version 1\n", /bad is a checkpoint\. For its shard/],
    [whole.replaceAll("\n", "\r\n"), /bad is damaged/],
    [whole.replace("version 1", "version 12"), /bad is a shard of version 12/],
  ]) {
    writeFileSync(join(cwd, "bad"), text);
    assert.match(refused("part1 bad part3"), problem);
  }
  assert.match(
    refused("part1 part2 part3 notes empty absent"),
    /notes is not a shard\.\nempty is cut short.*\nabsent cannot be read/,
  );
  sharded("list --genus 9", 1, cwd, "list");
  assert.match(refused("list1 --format jsonl"), /hold a list as csv/);
});

test("a shard that is killed is refused, and goes on from its checkpoint", async (context) => {
  const [cwd, line] = [scratchFolder(context), "count --genus 0..200 --by plane"];
  writeFileSync(join(cwd, "part1"), arf(`${line} --shard 1/2`));
  const second = `${line} --shard 2/2 --checkpoint run --threads 1`;
  assert.ok(await killed(second, cwd, "part2", 1, openSync(join(cwd, "part2"), "w")));
  assert.match(refusal("merge part1 part2", { cwd }), /part2, which is shard 2\/2, is cut short/);
  writeFileSync(join(cwd, "part2"), arf(second, { cwd }));
  assert.equal(arf("merge part1 part2", { cwd }), arf(line));
  assert.match(refusal(`${line} --shard 0/2`), /numbered from 1 to 2/);
});

test("the stored checkpoints and shards of each version give their answers", (context) => {
  const stored = join(root, "tests", "data", "runs");
  for (const [name, { checkpoint, shards }] of Object.entries(
    JSON.parse(readFileSync(join(stored, "index.json"))),
  )) {
    const cwd = scratchFolder(context);
    copyFileSync(join(stored, `${name}.checkpoint`), join(cwd, "run"));
    assert.deepEqual(answerTo(`${checkpoint} --checkpoint run`, { cwd }), answerTo(checkpoint), name);
    assert.deepEqual(
      answerTo(`merge ${name}.1.shard ${name}.2.shard`, { cwd: stored }),
      answerTo(shards),
      name,
    );
  }
});
