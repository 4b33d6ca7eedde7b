// Builds the module into pkg/, and the site into dist/. www/generated/ gets the page's own build of the module, and
// what the page derives from that, from its fonts and from the glossary.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeFonts } from "./fonts.js";
import { readGlossary } from "./manual/glossary.js";
import { PACKAGE_MODULE, PAGE_MODULE, buildModule, filesOf } from "./module.js";
import { noticesOf } from "./notices/markdown.js";
import { STANDARD_LIBRARY, linkedCrates } from "./notices/rust.js";
import { root, runStep, unlessDone } from "./shell.js";

const generated = join(root, "www", "generated");
const NOTICE_SOURCES = ["Cargo.toml", "Cargo.lock", "scripts/notices"];

/** The page checks links before the module has loaded, so it gets its own copy of the limits and the names. */
async function writeTables() {
  const [script, binary] = filesOf(PAGE_MODULE).map((file) => join(root, file));
  /** @type {typeof import("../www/generated/core/arf_explorer.js")} */
  const core = await import(pathToFileURL(script).href);
  core.initSync({ module: readFileSync(binary) });
  const entries = core
    .limits()
    .map(({ name, most, refusal }) => [
      name,
      { most, refusal: refusal.replace("{}", most.toLocaleString("en")) },
    ]);
  writeFileSync(
    join(generated, "limits.js"),
    `export const LIMITS = ${JSON.stringify(Object.fromEntries(entries))};\n`,
  );
  writeFileSync(
    join(generated, "invariants.js"),
    `/** @type {import("./core/arf_explorer.js").Invariant[]} */\nexport const INVARIANTS = ${JSON.stringify(core.invariants())};\n`,
  );
  writeFileSync(
    join(generated, "words.js"),
    `/** @type {import("./core/arf_explorer.js").Word[]} */\nexport const WORDS = ${JSON.stringify(core.words())};\n`,
  );
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  writeFileSync(join(generated, "version.js"), `export const VERSION = ${JSON.stringify(version)};\n`);
}

function writeTerms() {
  const { entries } = readGlossary(readFileSync(join(root, "docs", "glossary.md"), "utf8"));
  const terms = Object.fromEntries(entries.map(({ name, definition }) => [name, definition]));
  writeFileSync(join(generated, "terms.js"), `export const TERMS = ${JSON.stringify(terms)};\n`);
}

export async function buildPackage() {
  await buildModule(PACKAGE_MODULE);
  const file = join(PACKAGE_MODULE.folder, "licenses.md");
  await unlessDone("notices", { inputs: NOTICE_SOURCES, outputs: [file] }, () =>
    writeFileSync(
      join(root, file),
      noticesOf([STANDARD_LIBRARY, ...linkedCrates(PACKAGE_MODULE.cargoOptions)]),
    ),
  );
}

/**
 * Writes all that the page's sources import from www/generated/.
 * @param {Parameters<typeof buildModule>[1]} [manner]
 */
export async function buildGenerated(manner) {
  await buildModule(PAGE_MODULE, manner);
  const inputs = [...filesOf(PAGE_MODULE), "scripts/build.js", "scripts/fonts.js", "package-lock.json"];
  await unlessDone("generated", { inputs, outputs: ["www/generated/limits.js"] }, async () => {
    await writeFonts(generated);
    await writeTables();
  });
  writeTerms();
}

export async function buildSite() {
  await buildGenerated();
  const inputs = ["www", "docs", "scripts/manual", "vite.config.js", "package-lock.json", ...NOTICE_SOURCES];
  await unlessDone("site", { inputs, outputs: ["dist/index.html"] }, () =>
    runStep("Bundling the site", "npx", ["vite", "build"]),
  );
}
