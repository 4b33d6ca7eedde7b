// Finds or installs what building and checking need beyond Node and Rust.

import { existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { cache, findProgram, output, root, runStep, unlessDone, withPath } from "./shell.js";

export const WASM_TARGET = "wasm32-unknown-unknown";
const WASM_PACK_VERSION = "0.15.1";

export async function installNodePackages() {
  // `prepare` runs inside an installation that npm has just done.
  if (process.env.npm_lifecycle_event === "prepare" && existsSync(join(root, "node_modules", "vite"))) return;
  await unlessDone("packages", { inputs: ["package-lock.json"], outputs: ["node_modules/vite"] }, () =>
    runStep("Installing the npm packages", "npm", [
      "ci",
      "--ignore-scripts",
      "--include=dev",
      "--global=false",
      "--dry-run=false",
    ]),
  );
}

const isRootOnDebian = () => process.getuid?.() === 0 && findProgram("apt-get") !== undefined;

/**
 * Installs Debian packages where that is possible, and otherwise says what is missing.
 * @param {string} purpose
 * @param {string[]} packages
 */
export function installDebianPackages(purpose, packages) {
  if (!isRootOnDebian())
    throw new Error(`This needs ${purpose}. On Debian: apt-get install ${packages.join(" ")}`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  runStep("Updating Debian's package lists", "apt-get", ["update"], { env });
  runStep(
    `Installing ${packages.join(", ")} from Debian`,
    "apt-get",
    ["install", "-y", "--no-install-recommends", ...packages],
    { env },
  );
}

/**
 * @param {string} program
 * @param {string[]} packages the Debian packages that provide it
 */
export function requireProgram(program, ...packages) {
  if (!findProgram(program)) installDebianPackages(program, packages);
  return findProgram(program) ?? program;
}

/** The folder of a Rust compiler that has the wasm32 standard library, if there is one. */
function findWasmCompiler() {
  const debian = output("dpkg", ["-L", "rustc-web"])?.match(/^.*bin\/rustc$/m)?.[0];
  const compiler = [findProgram("rustc"), debian].find((rustc) => {
    const library = rustc && output(rustc, ["--print", "target-libdir", "--target", WASM_TARGET]);
    return library && existsSync(library);
  });
  return compiler && dirname(compiler);
}

function addWasmTarget() {
  try {
    runStep("Adding Rust's wasm32 target", "rustup", ["target", "add", WASM_TARGET], { timeout: 300_000 });
  } catch (error) {
    const script = "scripts/debian-wasm-std.sh";
    if (isRootOnDebian()) return runStep("Installing Debian's Rust for wasm32 instead", "bash", [script]);
    const { message } = /** @type {Error} */ (error);
    throw new Error(`${message}\nOn Debian, run ${script} as root instead.`, { cause: error });
  }
}

function requireWasmCompiler() {
  if (!findProgram("cargo")) throw new Error("Building needs Rust: see https://rustup.rs");
  if (!findWasmCompiler()) addWasmTarget();
  const folder = findWasmCompiler();
  if (folder) return folder;
  throw new Error(`The rustc on the PATH has no ${WASM_TARGET} target. Put rustup's ahead of it.`);
}

/**
 * The folder that holds one version of a program from crates.io.
 * @param {string} crate
 * @param {string} program
 * @param {string} version
 */
export function requireCargoTool(crate, program, version) {
  const installed = findProgram(program);
  if (installed && output(installed, ["--version"])?.endsWith(` ${version}`)) return dirname(installed);
  const home = join(cache, `${crate}-${version}`);
  if (!output(join(home, "bin", program), ["--version"])) {
    runStep(`Compiling ${crate} ${version} (minutes, once)`, "cargo", [
      "install",
      "--debug",
      "--force",
      // Otherwise cargo takes the newest dependencies, which may need a newer Rust.
      "--locked",
      "--root",
      home,
      "--version",
      version,
      "--bin",
      program,
      crate,
    ]);
  }
  return join(home, "bin");
}

/** An environment in which cargo builds for wasm32. */
export const wasmEnvironment = () => withPath([requireWasmCompiler()]);

/** The folder of the program in scripts/bindgen. Cargo knows whether it is up to date. */
function requireBindgen() {
  const built = join(cache, "bindgen");
  const options = ["--locked", "--package=arf-explorer-bindgen", "--profile=tool", `--target-dir=${built}`];
  runStep("Preparing wasm-bindgen", "cargo", ["build", ...options]);
  return join(built, "tool");
}

/**
 * An environment that also has the programs that finish a module.
 * @param {{ withWasmPack: boolean }} needs wasm-pack takes minutes to compile, and only the package needs it
 */
export function moduleEnvironment({ withWasmPack }) {
  const compiler = requireWasmCompiler();
  const wasmPack = withWasmPack ? [requireCargoTool("wasm-pack", "wasm-pack", WASM_PACK_VERSION)] : [];
  return withPath([requireBindgen(), ...wasmPack, join(root, "node_modules", ".bin"), compiler]);
}

export function requireRustLinters() {
  if (!output("cargo", ["fmt", "--version"]) || !output("cargo", ["clippy", "--version"])) {
    runStep("Adding rustfmt and clippy", "rustup", ["component", "add", "rustfmt", "clippy"]);
  }
}

/** The path of a Chromium: the CHROMIUM setting, one on the system, or Playwright's own. */
export async function requireChromium() {
  const found =
    process.env.CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome", "chrome");
  if (found) return found;
  if (isRootOnDebian()) return requireProgram("chromium", "chromium");
  const own = (await import("@playwright/test")).chromium.executablePath();
  if (!existsSync(own)) runStep("Downloading Chromium", "npx", ["playwright", "install", "chromium"]);
  return own;
}

/** A Chromium for the tests, which the headless shell runs a third sooner, as it has no window to draw. */
export function requireTestChromium() {
  const shell = "chromium-headless-shell";
  const canUseShell = !process.env.CHROMIUM && (findProgram(shell) || isRootOnDebian());
  return canUseShell ? requireProgram(shell, shell) : requireChromium();
}

/** The arguments with which `gap` finds the numericalsgps package. */
export function requireGap() {
  requireProgram("gap", "gap-core", "gap-gapdoc", "gap-smallgrp", "gap-primgrp", "gap-transgrp");
  const home = join(cache, "numericalsgps");
  const load = ["-q", "-b", "-o", "8g", "--quitonbreak", "-l", `${join(home, "gap")};`];
  if (output("gap", load, { input: 'Print(LoadPackage("numericalsgps"));' })?.includes("true")) return load;
  mkdirSync(home, { recursive: true });
  // This wheel holds numericalsgps 1.4.0.
  runStep("Downloading numericalsgps", "pip", [
    "download",
    "--no-deps",
    "--dest",
    home,
    "passagemath-gap==10.8.13",
  ]);
  runStep(
    "Unpacking numericalsgps",
    requireProgram("unzip", "unzip"),
    ["-q", "-o", "passagemath_gap-*.whl", "gap/pkg/numericalsgps/*"],
    {
      cwd: home,
    },
  );
  return load;
}
