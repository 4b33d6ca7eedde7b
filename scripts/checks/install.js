// Installs the committed project in empty folders, in every way that users do: from a tarball with no Rust, from a
// git URL with npm, and as a crate. Then it installs arf with cargo and the Python package with pip, each from a git URL
// and from a built package. Usage: npm run check:install [-- PART], where a part is npm, cargo or pip.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { newPython, requirePythonTools } from "../native.js";
import { output, root, run } from "../shell.js";

const scratch = mkdtempSync(join(tmpdir(), "arf-install-"));
const repository = pathToFileURL(root).href;
/** A user's shell has none of the settings that npm gives this script. */
const shell = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("npm_")));

/**
 * @param {string} name
 * @param {Record<string, string>} files
 */
function project(name, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(scratch, name, path)), { recursive: true });
    writeFileSync(join(scratch, name, path), text);
  }
  return join(scratch, name);
}

/**
 * @param {string} name
 * @param {string[]} source the arguments of `npm install`
 * @param {NodeJS.ProcessEnv} env
 */
async function tryPackage(name, source, env) {
  const cwd = project(name, {
    "package.json": '{ "private": true, "type": "module" }',
    "use.js": 'import { count } from "arf-explorer"; console.log(String(count({ genus: 100 })));',
    "types.ts": `import { list, type Selection } from "arf-explorer";
      const selection: Selection = { genus: [0, 6] };
      export const rows: number[][] = list(selection, 0n, 5);
      // @ts-expect-error: the types are precise enough to refuse this
      list({ genus: "6" }, 0n, 5);`,
  });
  run("npm", ["install", ...source], { cwd, env });
  assert.equal(output(process.execPath, ["use.js"], { cwd, env }), "40412");
  for (const folder of ["pkg", "dist"])
    assert.ok(
      existsSync(join(cwd, "node_modules/arf-explorer", folder, "licenses.md")),
      `${folder} has no notices`,
    );
  run(
    join(root, "node_modules/.bin/tsc"),
    ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "types.ts"],
    { cwd },
  );
  const server = spawn("npx", ["--no", "arf-explorer"], {
    cwd,
    env,
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [line] = await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) });
    const page = await fetch(String(line).match(/http:\/\/127\.0\.0\.1:\d+\//)?.[0] ?? "");
    assert.match(await page.text(), /<title>Arf explorer/);
  } finally {
    if (server.pid) process.kill(-server.pid);
  }
  console.log(`From the ${name}: the import, its types and npx arf-explorer work.`);
}

async function withNpm() {
  const packed = output("npm", ["pack", "--pack-destination", scratch], { env: shell }) ?? "";
  const tarball = join(scratch, packed.slice(packed.lastIndexOf("\n") + 1));
  const withoutRust = (shell.PATH ?? "")
    .split(delimiter)
    .filter((folder) => !existsSync(join(folder, "rustup")));
  // Debian keeps a cargo beside Node, so one that always fails goes in front.
  const blocker = project("no-rust", { cargo: "#!/bin/sh\nexit 1\n" });
  run("chmod", ["+x", join(blocker, "cargo")]);
  await tryPackage("tarball", [tarball], { ...shell, PATH: [blocker, ...withoutRust].join(delimiter) });
  // This is npm 12's default, which makes a recent npm 11 as strict. Older ones ignore the setting and the option.
  const refusingGit = { ...shell, npm_config_allow_git: "none" };
  await tryPackage("git URL", ["--allow-git=root", `git+${repository}`], refusingGit);
}

function withCargo() {
  const crates = ["arf-explorer", "arf-explorer-batch", "arf-explorer-cli"];
  const built = join(scratch, "crates");
  run("cargo", [
    "package",
    "--locked",
    "--allow-dirty",
    `--target-dir=${built}`,
    ...crates.map((name) => `--package=${name}`),
  ]);
  const cwd = project("crate", {
    "Cargo.toml": `[package]\nname = "user"\nedition = "2024"\n[dependencies]\narf-explorer = { git = "${repository}" }\n`,
    "src/main.rs":
      'fn main() { print!("{}", arf_explorer::notation::read("5, 7").unwrap().semigroup.genus()); }',
  });
  assert.equal(output("cargo", ["run", "--quiet"], { cwd, stdio: ["ignore", "pipe", "inherit"] }), "12");
  console.log("cargo package passes, and a crate can depend on this one by git URL.");

  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const folderOf = (/** @type {string} */ name) => join(scratch, `${name}-${version}`);
  for (const name of crates)
    run("tar", ["-xf", join(built, "package", `${name}-${version}.crate`), "-C", scratch]);
  // The other two packages stand in for a registry.
  const patches = crates
    .slice(0, 2)
    .map((name) => `--config=patch.crates-io.${name}.path='${folderOf(name)}'`);
  for (const [name, source] of Object.entries({
    "git URL": ["--locked", `--git=${repository}`, crates[2]],
    "built package": [`--path=${folderOf(crates[2])}`, ...patches],
  })) {
    const home = join(scratch, `arf from ${name}`);
    run("cargo", ["install", "--quiet", `--root=${home}`, ...source], { cwd: scratch });
    const arf = (/** @type {string[]} */ ...words) =>
      output(join(home, "bin", "arf"), words, { cwd: scratch });
    assert.equal(arf("count", "--genus=0..30", "--where=plane"), "1037");
    assert.match(arf("gap") ?? "", /ArfLink := /);
    console.log(`From the ${name}: cargo installs an arf that works.`);
  }
}

function withPip() {
  const built = join(scratch, "wheels");
  // This builds the wheel from the source package, and so tries that too.
  run("maturin", ["build", "--sdist", "--out", built], { env: requirePythonTools() });
  const wheel = readdirSync(built).find((file) => /-abi3-.*\.whl$/.test(file)) ?? "";
  const cwd = project("python", {
    "use.py":
      'import arf_explorer as arf\n\nfound: int = arf.count(genus=(0, 30), where="plane")\nprint(found, arf.Semigroup("<5,7>").genus)\n',
    "wrong.py": "import arf_explorer as arf\n\narf.count(gnus=3)\n",
  });
  for (const [name, source] of [
    ["git URL", `git+${repository}`],
    ["wheel", join(built, wheel)],
  ]) {
    const env = newPython(join(cwd, "environment"));
    run("python", ["-m", "pip", "install", "--quiet", source], { cwd, env });
    assert.equal(output("python", ["use.py"], { cwd, env }), "1037 12");
    const python = output("python", ["-c", "import sys; print(sys.executable)"], { env });
    const isTyped = (/** @type {string} */ file) =>
      output("mypy", ["--strict", `--python-executable=${python}`, file], {
        cwd,
        env: requirePythonTools(),
      }) !== undefined;
    assert.deepEqual(["use.py", "wrong.py"].map(isTyped), [true, false]);
    console.log(`From the ${name}: pip installs a package that works, with its types.`);
  }
}

try {
  for (const [name, part] of Object.entries({ npm: withNpm, cargo: withCargo, pip: withPip }))
    if (process.argv.length < 3 || process.argv.includes(name)) await part();
} finally {
  rmSync(scratch, { recursive: true });
}
