// Builds the command line and the Python package, and installs the tools that test the latter.

import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cache, findProgram, output, root, runStep, withPath } from "./shell.js";
import { installDebianPackages } from "./toolchain.js";

const IS_WINDOWS = process.platform === "win32";
const REQUIREMENTS = join(root, "tests", "python", "requirements.txt");
const target = process.env.CARGO_TARGET_DIR ?? join(root, "target");

/** The file of `arf`. @param {"test" | "release"} profile */
export const arfProgram = (profile) =>
  join(target, profile === "test" ? "debug" : profile, IS_WINDOWS ? "arf.exe" : "arf");

export function buildArf() {
  runStep("Compiling arf", "cargo", ["build", "--locked", "--release", "--bin=arf"]);
  return arfProgram("release");
}

/**
 * Makes a virtual environment, and gives the settings that run its programs.
 * @param {string} folder
 */
export function newPython(folder) {
  const find = () => findProgram("python3", "python") ?? "python3";
  if (output(find(), ["-c", "import ensurepip, sys; assert sys.version_info >= (3, 10)"]) === undefined)
    installDebianPackages("Python 3.10 or later, with venv", ["python3", "python3-venv"]);
  runStep("Making an environment for Python", find(), ["-m", "venv", "--clear", folder]);
  return inPython(folder);
}

/** @param {string} folder */
const inPython = (folder) =>
  withPath([join(folder, IS_WINDOWS ? "Scripts" : "bin")], {
    ...process.env,
    PIP_DISABLE_PIP_VERSION_CHECK: "1",
  });

/** An environment with maturin, the linters and what the tests import. */
export function requirePythonTools() {
  const [folder, wanted] = [join(cache, "python"), readFileSync(REQUIREMENTS, "utf8")];
  const [stamp, env] = [join(folder, "requirements.txt"), inPython(folder)];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted && output("pytest", ["--version"], { env }))
    return env;
  runStep("Installing the Python tools", "python", ["-m", "pip", "install", "-r", REQUIREMENTS], {
    env: newPython(folder),
  });
  writeFileSync(stamp, wanted);
  return env;
}

/** The same with this checkout's package. It is compiled as the Rust tests are, so that both share the work. */
export function pythonWithPackage() {
  const [tools, wheels, installed] = [
    requirePythonTools(),
    join(target, "test-wheel"),
    join(target, "python"),
  ];
  for (const folder of [wheels, installed]) rmSync(folder, { recursive: true, force: true });
  // Here cargo would take the profile `test` to mean a test program.
  const env = { ...tools, CARGO_PROFILE_DEV_OPT_LEVEL: "2" };
  runStep(
    "Compiling the Python package",
    "maturin",
    ["build", "--locked", "--profile=dev", "--out", wheels],
    { env },
  );
  const wheel = join(wheels, readdirSync(wheels)[0]);
  runStep("Installing it", "python", ["-m", "pip", "install", "--no-index", "--target", installed, wheel], {
    env,
  });
  return { ...tools, PYTHONPATH: installed };
}
