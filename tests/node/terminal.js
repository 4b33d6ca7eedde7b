// Runs `arf`, which `npm test` has built.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { arfProgram } from "../../scripts/native.js";

export const ARF = arfProgram("test");

/** Words are parted by spaces, but for those in double quotes. */
export const wordsOf = (line) => line.match(/"[^"]*"|\S+/g).map((word) => word.replace(/^"(.*)"$/s, "$1"));

export const attempt = (line, options) =>
  spawnSync(ARF, Array.isArray(line) ? line : wordsOf(line), {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });

/** What it prints, where it must succeed and have nothing to say on stderr. */
export function arf(line, options) {
  const { status, stdout, stderr } = attempt(line, options);
  assert.deepEqual([status, stderr], [0, ""], String(line));
  return stdout;
}

export const records = (text) => text.split("\n").filter(Boolean).map(JSON.parse);

/** Its message, where it must be refused and print nothing. */
export function refusal(line, options) {
  const { status, stdout, stderr } = attempt(line, options);
  assert.deepEqual([status, stdout], [2, ""], `${line}: ${stderr}`);
  return stderr;
}
