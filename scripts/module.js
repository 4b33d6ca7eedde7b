// Compiles WebAssembly twice: the core crate for the package, and crates/page for the page.

import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "smol-toml";
import { OPENING_EXPORTS } from "../www/engine/opening.js";
import { linkedCrates } from "./notices/rust.js";
import { output, root, runStep, unlessDone } from "./shell.js";
import { WASM_TARGET, moduleEnvironment } from "./toolchain.js";

const settings = parse(readFileSync(join(root, "wasm-pack.toml"), "utf8"));

/** @typedef {{ name: string, folder: string, cargoOptions: string[] }} Module */
/** @type {Module} */
export const PACKAGE_MODULE = { name: "package", folder: String(settings["out-dir"]), cargoOptions: [] };
/** @type {Module} */
export const PAGE_MODULE = {
  name: "page",
  folder: "www/generated/core",
  cargoOptions: ["--package=arf-explorer-page"],
};

export const CRATE_SOURCES = ["src", "crates/page", "Cargo.toml", "Cargo.lock", "wasm-pack.toml"];

/** @param {Module} module */
export const filesOf = ({ folder }) => [`${folder}/arf_explorer.js`, `${folder}/arf_explorer_bg.wasm`];

/** The page's module, cut down to what the first screen calls. The same script runs either. */
const OPENING_BINARY = `${PAGE_MODULE.folder}/opening_bg.wasm`;

/** Panic messages name source files, and a published module should name neither its machine nor its registry. */
function remappedPaths() {
  const registries = new Set(linkedCrates(PAGE_MODULE.cargoOptions).map(({ folder }) => dirname(folder)));
  return [...registries].map((folder) => `--remap-path-prefix=${folder}=crates`);
}

/**
 * Less inlining and no unrolling make the page's module a fifth smaller. The hot loops are inlined by attribute, and so
 * keep most of their speed, which optimising for size would not.
 */
const SIZE_FLAGS = [
  "inline-threshold=60",
  "inlinehint-threshold=120",
  "unroll-threshold=0",
  "unroll-runtime=false",
].map((setting) => `-Cllvm-args=-${setting}`);

/** @typedef {(name: string, command: string, args: string[]) => void} Step */

/** @param {Step} step */
function compilePackage(step) {
  const { folder } = PACKAGE_MODULE;
  const options = ["--target", String(settings.target), `--${settings.profile}`, "--out-dir", folder];
  step("Compiling the package's module", "wasm-pack", [
    "build",
    "--mode",
    "no-install",
    "--no-pack",
    ...options,
    "--",
    "--locked",
    "--package=arf-explorer",
  ]);
  // npm would obey this file, and leave the module out of the tarball.
  rmSync(join(root, folder, ".gitignore"), { force: true });
}

/**
 * Takes wasm-pack's steps one by one, since it cannot leave out the rlib, which rules out link-time optimisation.
 * @param {Step} step
 * @param {boolean} isDraft
 */
async function compilePage(step, isDraft) {
  const { folder, cargoOptions } = PAGE_MODULE;
  const options = [
    "--locked",
    "--release",
    "--lib",
    "--crate-type=cdylib",
    `--target=${WASM_TARGET}`,
    "--config=profile.release.package.arf-explorer.opt-level=2",
    ...cargoOptions,
  ];
  step("Compiling the page's module", "cargo", ["rustc", ...options]);
  const { target_directory: built, packages } = JSON.parse(
    output("cargo", ["metadata", "--no-deps", "--format-version=1"]) ?? "",
  );
  const { metadata } = packages.find((/** @type {{ name: string }} */ { name }) => name === "arf-explorer");
  const compiled = join(built, WASM_TARGET, "release", "arf_explorer_page.wasm");
  const binding = ["--out-dir", folder, "--typescript", "--target", String(settings.target)];
  step("Binding it to JavaScript", "wasm-bindgen", [compiled, ...binding]);
  const [, binary] = filesOf(PAGE_MODULE);
  if (isDraft) return copyFileSync(join(root, binary), join(root, OPENING_BINARY));
  // Optimising drops the names of the functions, so the cut comes first.
  await cutOpening(step, join(built, "opening-roots.json"));
  for (const file of [binary, OPENING_BINARY])
    step("Optimising it", "wasm-opt", [
      ...metadata["wasm-pack"].profile.release["wasm-opt"],
      file,
      "-o",
      file,
    ]);
}

/** The functions that run only once an expression has been typed, or beyond Arf. The page then calls the whole module. */
const FOR_EXPRESSIONS =
  /^arf_explorer::(expression::(?!number)|query::narrowing|cells|invariants::(outlook|range|lists|general::(?!arf_))|census::(beyond|scan::(?!Scan::(new|lazily)))|wasm::arguments::table)/;

/**
 * @param {Step} step
 * @param {string} roots where to write the exports to keep
 */
async function cutOpening(step, roots) {
  const [script, binary] = filesOf(PAGE_MODULE);
  const [source, bytes] = [readFileSync(join(root, script), "utf8"), readFileSync(join(root, binary))];
  const { default: binaryen } = await import("binaryen");
  const module = binaryen.readBinary(bytes);
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const own = module.getFunctionByIndex(index);
    if (FOR_EXPRESSIONS.test(binaryen.getFunctionInfo(own).name))
      // @ts-expect-error: the package's declarations lack this class.
      binaryen.Function(own).setBody(module.unreachable());
  }
  writeFileSync(join(root, OPENING_BINARY), module.emitBinary());
  module.dispose();
  const kept = WebAssembly.Module.exports(new WebAssembly.Module(bytes)).filter(
    ({ name }) => OPENING_EXPORTS.includes(name) || !source.includes(`export function ${name}(`),
  );
  writeFileSync(roots, JSON.stringify(kept.map(({ name }) => ({ name, export: name, root: true }))));
  step("Cutting it down for the first screen", "wasm-metadce", [
    OPENING_BINARY,
    "-f",
    roots,
    "-o",
    OPENING_BINARY,
  ]);
}

/**
 * wasm-bindgen types the raw exports, which callers never use, with `any`.
 * @param {Module} module
 */
function tightenDeclarations({ folder }) {
  for (const declarations of ["arf_explorer.d.ts", "arf_explorer_bg.wasm.d.ts"]) {
    const file = join(root, folder, declarations);
    const isRawExport = /^\s*(readonly|export const) .*$/gm;
    writeFileSync(
      file,
      readFileSync(file, "utf8").replace(isRawExport, (line) => line.replace(/\bany\b/g, "unknown")),
    );
  }
}

/**
 * @param {Module} module
 * @param {{ isDraft?: boolean }} [manner] a draft of the page's skips wasm-opt, which takes about as long as the compiler
 */
export function buildModule(module, { isDraft = false } = {}) {
  const work = {
    inputs: [...CRATE_SOURCES, "scripts/module.js", "www/engine/opening.js"],
    outputs: [...filesOf(module), ...(module === PAGE_MODULE ? [OPENING_BINARY] : [])],
    options: isDraft ? ["draft"] : [],
  };
  return unlessDone(`${module.name}-module`, work, async () => {
    const tools = moduleEnvironment({ withWasmPack: module === PACKAGE_MODULE });
    const flags = [...remappedPaths(), ...(module === PAGE_MODULE ? SIZE_FLAGS : [])];
    const env = { ...tools, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") };
    const compile = module === PAGE_MODULE ? compilePage : compilePackage;
    await compile((name, command, args) => runStep(name, command, args, { env }), isDraft);
    tightenDeclarations(module);
  });
}
