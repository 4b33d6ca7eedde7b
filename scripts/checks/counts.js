// Checks the counts by halves much further than the tests do. docs/counting.md says what each part confirms.
// Usage: npm run check:counts [-- GENUS], where the plain walk goes to GENUS, and a sixth further by conductor.

import assert from "node:assert/strict";
import { countBy } from "../../node/index.js";
import { nativePeer } from "../peers.js";
import { run } from "../shell.js";

const WALKED_GENUS = Number(process.argv[2] ?? 600);
const TRIED = 3000;
if (!Number.isInteger(WALKED_GENUS) || WALKED_GENUS < 2)
  throw new Error(`“${process.argv[2]}” is not a genus of 2 or more.`);

const peers = { baseline: nativePeer("baseline"), trial: nativePeer("trial") };
/** @type {["baseline" | "trial", "genus" | "conductor", number][]} */
const comparisons = [
  ["baseline", "genus", WALKED_GENUS],
  ["baseline", "conductor", Math.round((WALKED_GENUS * 7) / 6)],
  ["trial", "genus", TRIED],
  ["trial", "conductor", TRIED],
];
for (const [peer, axis, top] of comparisons) {
  assert.deepEqual(countBy(axis, { [axis]: [0, top] }), peers[peer](axis, top));
  console.log(`The module equals benches/${peer}.rs at every ${axis} to ${top}.`);
}
run("cargo", ["test", "--locked", "--lib", "census::counting::halves", "--", "--ignored"]);
