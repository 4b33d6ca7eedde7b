// The codes of the module's errors: in the manual, in the declared type, and as thrown.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { children, count, curve, describe, evaluate, hasseGraph } from "../../node/index.js";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const found = (text, pattern) => Array.from(text.matchAll(pattern), ([, code]) => code);

const CAUSES = {
  limit: [() => count({ genus: 5000 })],
  infinite: [() => count({}), () => count({ multiplicity: 3 }), () => count({ where: "plane" })],
  "bad-argument": [() => count({ genus: [6, 3] }), () => count({ genius: 3 }), () => describe(3)],
  unreadable: [() => describe("banana"), () => count({ genus: 3, where: "banana" })],
  "not-semigroup": [() => describe("4, 6"), () => curve("(t^4, t^6)")],
  "not-arf": [() => children([4, 5, 1])],
  "no-diagram": [
    () =>
      hasseGraph({ genus: 3 }, { node: "2,3", other: "", distance: 1 }, { notation: "gaps", young: false }),
  ],
  overflow: [() => evaluate("2^200", [1])],
};

test("every code is thrown, and only a limit has a name", () => {
  for (const [code, calls] of Object.entries(CAUSES)) {
    for (const call of calls) {
      assert.throws(call, (error) => {
        assert.ok(error instanceof Error);
        assert.deepEqual([error.code, "limit" in error], [code, code === "limit"], String(call));
        return true;
      });
    }
  }
});

test("denied memory is an error, after which the module still counts", () => {
  const script = `import { count } from "./node/index.js";
    try { count({ genus: 3000 }); } catch (error) { console.log(error.code, String(count({ genus: 600 }))); }`;
  const options = ["--wasm-max-mem-pages=256", "--input-type=module", "--eval", script];
  const printed = execFileSync(process.execPath, options, { cwd: new URL("../..", import.meta.url) });
  assert.equal(String(printed).trim(), "memory 730867726");
});

test("the manual, the declared type and the crate have the same codes", () => {
  const [table] = read("docs/module.md").match(/(?<=^\| `code` .*\n)(\|.*\n)+/m);
  const [union] = read("pkg/arf_explorer.d.ts").match(/(?<=interface Refusal[^}]*\bcode:)[^;]+/);
  const [method] = read("src/error.rs").match(/pub fn code\([^]*?\n {4}}/);
  const codes = [...Object.keys(CAUSES), "memory"].sort();
  assert.deepEqual(found(table, /^\| `([\w-]+)`/gm).sort(), codes);
  const codesIn = (source) => [...new Set(found(source, /"([\w-]+)"/g))].sort();
  assert.deepEqual(codesIn(union), codes);
  // Only a Rust caller can stop a call.
  assert.deepEqual(codesIn(method), [...codes, "stopped"].sort());
});
