// Holds the crate to every release. cargo-semver-checks finds items that are gone, and fields or variants that would
// break a caller. It does not compare types, so each release's own tests must also compile against today's crate.

import { cpSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { cache, root, run, withPath } from "../shell.js";
import { requireCargoTool } from "../toolchain.js";

const RELEASES = ["f43cc71", "dfce3ac"];
/** It reads rustdoc's output, so a new release of Rust may need a newer one. */
const CHECKER_VERSION = "0.51.0";

const env = withPath([requireCargoTool("cargo-semver-checks", "cargo-semver-checks", CHECKER_VERSION)]);

for (const release of RELEASES) {
  const folder = join(cache, "releases", release);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  run("git", ["archive", `--output=${folder}.tar`, release]);
  run("tar", ["-xf", `${folder}.tar`, "-C", folder]);
  const options = ["--package=arf-explorer", "--all-features", "--release-type=minor"];
  run("cargo", ["semver-checks", ...options, `--baseline-root=${folder}`], { env });

  for (const source of ["src", "crates", "scripts/bindgen", "Cargo.toml", "Cargo.lock"]) {
    rmSync(join(folder, source), { recursive: true, force: true });
    cpSync(join(root, source), join(folder, source), { recursive: true });
  }
  run("cargo", ["check", "--locked", "--test=core", `--target-dir=${join(folder, "..", "built")}`], {
    cwd: folder,
    env: { ...process.env, RUSTFLAGS: "--allow=deprecated" },
  });
}
console.log(`Programs written for ${RELEASES.join(" and ")} still compile.`);
