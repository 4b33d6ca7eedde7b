// Runs Singular, a peer for the checks.

import assert from "node:assert/strict";
import { output } from "./shell.js";
import { requireProgram } from "./toolchain.js";

/**
 * The lines that a script prints after a `>`, each a list of lists of integers.
 * @param {string} script
 * @returns {number[][][]}
 */
export function askSingular(script) {
  const singular = requireProgram("Singular", "singular-ui", "singular-modules", "singular-data");
  const printed = output(singular, ["-q"], { input: `${script}\nquit;\n`, maxBuffer: 2 ** 28 });
  assert.ok(printed !== undefined && !printed.includes("? "), `Singular failed: ${printed?.slice(-500)}`);
  return Array.from(printed.matchAll(/^>(.*)$/gm), ([, line]) => JSON.parse(`[${line}]`));
}
