// The entry point of every npm script. It imports the rest only after the packages that they need are installed.

import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { arfProgram, pythonWithPackage, requirePythonTools } from "./native.js";
import { requireSupportedNode } from "./node-version.js";
import { filesUnder, root, run } from "./shell.js";
import {
  WASM_TARGET,
  installNodePackages,
  requireRustLinters,
  requireTestChromium,
  wasmEnvironment,
} from "./toolchain.js";

const [command, ...args] = process.argv.slice(2);
const WASM_CRATES = ["--package=arf-explorer", "--package=arf-explorer-page"];
const CRATES = [...WASM_CRATES, "--package=arf-explorer-batch", "--package=arf-explorer-cli"];
/** These take over half of the time of all the tests that need no browser, so `test:quick` leaves them out. */
const SLOWEST_TESTS = {
  rust: [
    "census::a_small_multiplicity_is_counted_along_either_axis",
    "census::patterns_agree_with_the_tree_past_genus_200",
    "forms::forms_give_each_semigroup_exactly_once",
    "history::a_used_census_answers_as_a_new_one",
    "notation::any_text_is_read_or_refused",
  ],
  node: ["layout.test.js", "limits.test.js", "long-runs.test.js"],
  python: ["test_executors.py"],
};

/** @param {string} script */
const runScript = (script) => run(process.execPath, [script, ...args]);

/** The checks that need no build, and so come before it. */
function lint() {
  requireRustLinters();
  run("cargo", ["fmt", "--all", "--check"]);
  const looseFiles = ["benches", "fuzz"].flatMap((folder) =>
    readdirSync(join(root, folder)).flatMap((name) => (name.endsWith(".rs") ? `${folder}/${name}` : [])),
  );
  run("rustfmt", ["--check", "--edition", "2024", ...looseFiles]);
  run("npx", ["prettier", "--check", "--cache", "."]);
  run("npx", ["eslint", "--cache", "--cache-location", "node_modules/.cache/eslint", "."]);
  const python = { env: requirePythonTools() };
  run("ruff", ["format", "--check"], python);
  run("ruff", ["check"], python);
  run("mypy", [], python);
  run("cargo", ["clippy", "--locked", "--workspace", "--all-targets", "--", "-D", "warnings"]);
  for (const crate of WASM_CRATES) {
    const options = ["--locked", "--target", WASM_TARGET, crate];
    run("cargo", ["clippy", ...options, "--", "-D", "warnings"], { env: wasmEnvironment() });
  }
}

/**
 * The types are checked here, as the page takes some of them from the module.
 * @param {typeof SLOWEST_TESTS} skipped
 */
function testWithoutBrowser(skipped = { rust: [], node: [], python: [] }) {
  for (const project of ["tsconfig.json", "www/tsconfig.json"])
    run("npx", ["tsc", "--checkJs", "--strict", "-p", project]);
  run("cargo", ["test", "--locked", ...CRATES, "--", ...skipped.rust.map((name) => `--skip=${name}`)]);
  run("cargo", ["build", "--locked", "--profile=test", ...CRATES, "--bin=arf"]);
  const ignored = skipped.python.map((name) => `--ignore=tests/python/${name}`);
  run("pytest", ["-q", ...ignored], { env: { ...pythonWithPackage(), ARF: arfProgram("test") } });
  run(process.execPath, [
    "--test",
    `--test-concurrency=${availableParallelism()}`,
    ...filesUnder(`${root}/tests/node`).filter(
      (file) => file.endsWith(".test.js") && !skipped.node.includes(basename(file)),
    ),
  ]);
}

async function test() {
  testWithoutBrowser();
  run("npx", ["playwright", "test"], { env: { ...process.env, CHROMIUM: await requireTestChromium() } });
}

/** @type {Record<string, () => unknown>} */
const afterBuilding = {
  build: () => {},
  start: async () => (await import("../node/serve.js")).serveFromCommandLine(["--open", ...args]),
  test,
  "test:quick": () => testWithoutBrowser(SLOWEST_TESTS),
  bench: () => runScript("benches/run.js"),
  fuzz: () => runScript("fuzz/run.js"),
  "check:counts": () => runScript("scripts/checks/counts.js"),
  "check:gap": () => runScript("scripts/checks/gap.js"),
  "check:binomials": () => runScript("scripts/checks/binomials.js"),
  "check:z3": () => runScript("scripts/checks/z3.js"),
  "check:curves": () => runScript("scripts/checks/curves.js"),
  "check:exports": () => runScript("scripts/checks/exports.js"),
  "check:install": () => runScript("scripts/checks/install.js"),
  "check:firefox": () => runScript("scripts/checks/firefox.js"),
};

try {
  // In `prepare`, npm has already installed the tools and warned, and a dependent's installation should go on.
  if (process.env.npm_lifecycle_event !== "prepare") requireSupportedNode();
  await installNodePackages();
  if (command === "format") {
    run("cargo", ["fmt", "--all"]);
    run("ruff", ["format"], { env: requirePythonTools() });
    run("npx", ["prettier", "--write", "--log-level", "warn", "."]);
  } else if (command === "check:api") {
    runScript("scripts/checks/api.js");
  } else if (command === "check:terminal") {
    runScript("scripts/checks/terminal.js");
  } else if (command === "dev") {
    await (await import("./dev/server.js")).developFromCommandLine(["--open", ...args]);
  } else {
    if (command.startsWith("test")) lint();
    const { buildPackage, buildSite } = await import("./build.js");
    // The page has its own module, and does not wait for the package's.
    if (command !== "start") await buildPackage();
    await buildSite();
    await afterBuilding[command]();
  }
} catch (error) {
  console.error(`\n${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
