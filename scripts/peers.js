// The native counts in benches/, for the benchmark and the checks.

import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { output, root, run } from "./shell.js";

/**
 * Compiles one, or the file that the variable BASELINE, TRIAL or EVERY names in its place.
 * @param {"baseline" | "trial" | "every"} name
 * @returns {(axis: "genus" | "conductor", top: number) => { value: number, count: bigint }[]} the counts from 0 on
 */
export function nativePeer(name) {
  const program = join(root, "target", name);
  mkdirSync(join(root, "target"), { recursive: true });
  run("rustc", [
    "-O",
    "--edition=2021",
    "-o",
    program,
    process.env[name.toUpperCase()] ?? `benches/${name}.rs`,
  ]);
  return (axis, top) => {
    const lines = output(program, [axis, String(top)])?.split("\n");
    if (!lines) throw new Error(`${name} failed to count to ${axis} ${top}.`);
    return lines
      .map((line) => line.split(","))
      .map(([value, count]) => ({ value: Number(value), count: BigInt(count) }));
  };
}
