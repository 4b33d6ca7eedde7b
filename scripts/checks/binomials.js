// Has Singular and Macaulay2 confirm that the page's copied binomials generate the ideal of the monomial curve, and
// that none of them is needless.
// Usage: npm run check:binomials

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { generators, presentation } from "../../node/index.js";
import { copied, withSite } from "../browser.js";
import { output, root } from "../shell.js";
import { askSingular } from "../singular.js";
import { requireProgram } from "../toolchain.js";

const SEMIGROUPS = [
  "1",
  "2,3",
  "6,9,20",
  "5,6,7,8,9",
  "10,14,15,21",
  "12,15,20,23",
  "11,17,23,31,38,43",
  "14..20,22,23",
];

const macaulay = requireProgram("M2", "macaulay2");
const script = join(root, "target", "binomials.m2");
await withSite(async (open) => {
  for (const text of SEMIGROUPS) {
    const page = await open(`view=semigroup&s=${text}&unfold=presentation`);
    const powers = generators(text).map((generator) => `t^${generator}`);
    const expected = [1, presentation(text).relations.length];

    const [[inSingular]] = askSingular(`${await copied(page, "Copy for Singular")}
ring T = 0, t, dp; map f = R, ${powers}; ideal none = 0; setring R; ideal K = preimage(T, f, none);
">[" + string(size(reduce(K, std(I))) + size(reduce(I, std(K))) == 0) + "," + string(size(minbase(K))) + "]";`);
    assert.deepEqual(inSingular, expected, `Singular, ${text}`);

    writeFileSync(
      script,
      `${await copied(page, "Copy for Macaulay2")}
K = kernel map(QQ[t], R, {${powers}}); print(toString([if I == K then 1 else 0, numcols mingens K]))\n`,
    );
    const inMacaulay = JSON.parse(output(macaulay, ["--script", script]) ?? "null");
    assert.deepEqual(inMacaulay, expected, `Macaulay2, ${text}`);
    console.log(`⟨${text}⟩: both systems find the same ideal, with ${expected[1]} minimal generators.`);
  }
});
