// Measures the WebAssembly build and the command line beside GAP, three native counts and Graphviz, in one run.
// Usage: npm run bench [-- PART…], where the parts are module, page, pictures, searches, decisions, forms, curves,
// beyond, native, reach and far. The last two run only if named.

import { cpus } from "node:os";
import { measureBeyond } from "./beyond.js";
import { measureCurves } from "./curves.js";
import { measureDecisions } from "./decisions.js";
import { measureForms } from "./forms.js";
import { measureModule } from "./module.js";
import { measureFar, measureNative } from "./native.js";
import { measurePage, measureReach } from "./page.js";
import { measurePictures } from "./pictures.js";
import { measureSearches } from "./searches.js";

/** @type {Record<string, () => unknown>} */
const PARTS = {
  module: measureModule,
  page: measurePage,
  pictures: measurePictures,
  searches: measureSearches,
  decisions: measureDecisions,
  forms: measureForms,
  curves: measureCurves,
  beyond: measureBeyond,
  native: measureNative,
  reach: measureReach,
  far: measureFar,
};
const asked =
  process.argv.length > 2
    ? process.argv.slice(2)
    : Object.keys(PARTS).filter((part) => !["reach", "far"].includes(part));
const unknown = asked.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) throw new Error(`“${unknown}” is not one of ${Object.keys(PARTS).join(", ")}.`);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
for (const part of asked) await PARTS[part]();
