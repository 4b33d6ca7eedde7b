// What must hold for any link at all. The tests try a few thousand, and `npm run fuzz` tries millions.

import assert from "node:assert/strict";
import fc from "fast-check";
import { CONDITIONS } from "../www/state/keys.js";
import { readLink, writeLink } from "../www/state/link.js";
import { DEFAULTS } from "../www/state/state.js";

const KEYS = [...Object.keys(DEFAULTS), ...Object.keys(CONDITIONS), "__proto__", "constructor"];
const PIECES = [
  ..."019-.,;%+&=#() \n⟨…\ud800",
  "..",
  "any",
  "true",
  "hasse",
  "kunz",
  "med",
  "(3,5;",
  "kept-a-7",
  "2-",
  "s,",
  "u,-0,1e-7,",
  "0,0.5,",
  "3,12.5",
  "Z",
  "%2",
  "%25",
  "%3D",
  "=3D",
  "%E2%9F",
  "%EF%BB%BF",
  "&amp;",
  "9".repeat(16),
];

const value = fc.array(
  fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...PIECES) }, fc.string({ unit: "binary", maxLength: 2 })),
  { maxLength: 5 },
);
const pair = fc.tuple(fc.constantFrom(...KEYS), value).map(([key, pieces]) => `${key}=${pieces.join("")}`);
const text = fc.array(pair, { maxLength: 5 }).map((pairs) => pairs.join("&"));

/** @param {string} hash */
export function checkLink(hash) {
  const { state } = readLink({ search: "", hash });
  assert.deepEqual(Object.keys(state), Object.keys(DEFAULTS));
  const written = writeLink(state);
  assert.match(written, /^#[\w=&.,:%~-]+$/);
  assert.deepEqual(readLink({ search: "", hash: written }), { state, problems: [] });
}

export const anyLinkIsReadAndRewritten = fc.property(
  fc.oneof(
    { weight: 5, arbitrary: text },
    text.map((link) => encodeURIComponent(link.toWellFormed())),
  ),
  checkLink,
);
