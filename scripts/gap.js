// Runs GAP with its numericalsgps package, the peer for checks and the benchmark.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { output } from "./shell.js";
import { requireGap } from "./toolchain.js";

/** GAP prints some lists as ranges. @type {(range: string, first: string, last: string) => string} */
const writtenOut = (_, first, last) =>
  String(Array.from({ length: Number(last) - Number(first) + 1 }, (_, later) => Number(first) + later));

/**
 * Runs a script that prints one JSON value a line, as GAP does for lists of integers and booleans.
 * @param {string} script
 * @param {number} [timeout] in milliseconds, after which it gives no lines
 * @returns {unknown[]}
 */
export function askGap(script, timeout) {
  const folder = mkdtempSync(join(tmpdir(), "arf-gap-"));
  try {
    const file = join(folder, "script.g");
    writeFileSync(
      file,
      `SetPrintFormattingStatus("*stdout*", false);\nLoadPackage("numericalsgps");;\n${script}\nQUIT;\n`,
    );
    const [options, start] = [requireGap(), Date.now()];
    const printed = output("gap", [...options, file], {
      stdio: ["ignore", "pipe", "inherit"],
      timeout,
      killSignal: "SIGKILL",
    });
    if (printed === undefined && Date.now() - start >= (timeout ?? Infinity)) return [];
    if (printed === undefined) throw new Error("GAP failed.");
    return printed.split("\n").map((line) => JSON.parse(line.replace(/(\d+) \.\. (\d+)/g, writtenOut)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
