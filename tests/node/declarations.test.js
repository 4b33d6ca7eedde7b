// The package's declarations are stored, so that any change to what programs rely on shows in a diff.
// `UPDATE=1 node --test tests/node/declarations.test.js` stores them anew.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { root } from "../../scripts/shell.js";

const STORED = `${root}/tests/data/declarations.txt`;

/** Sorted, as their order follows the files of the crate. The raw exports in `InitOutput` are wasm-bindgen's own. */
function declarations() {
  const text = readFileSync(`${root}/pkg/arf_explorer.d.ts`, "utf8").replace(/\/\*[^]*?\*\//g, "");
  const all = text.split(/^(?=export )/m).map((one) => one.replace(/\n\s*\n/g, "\n").trim());
  const own = all.filter((one) => one && !one.startsWith("export interface InitOutput"));
  return `${own.sort().join("\n")}\n`;
}

test("the package declares what is stored", () => {
  if (process.env.UPDATE) writeFileSync(STORED, declarations());
  assert.equal(declarations(), readFileSync(STORED, "utf8"));
});
