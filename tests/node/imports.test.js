import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { ESLint } from "eslint";
import { LAYERS } from "../../eslint.config.js";
import { root } from "../../scripts/shell.js";

test("every folder of scripts has its layer", () => {
  const foldersIn = (path) =>
    readdirSync(`${root}/www/${path}`, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .flatMap(({ name }) => (name === "diagram" ? foldersIn("diagram/") : path + name));
  assert.deepEqual(foldersIn("").sort(), [...LAYERS.flat(), "public", "styles"].sort());
});

test("the linter refuses an import from the same layer or a higher one", async () => {
  const linter = new ESLint({ cwd: root });
  for (const [file, code, faults] of [
    ["views/list/index.js", 'import "../../shell/stage.js";', 1],
    ["inspector/report.js", 'export * from "../views/list/table.js";', 1],
    ["diagram/screen/diagram.js", 'import("../paper/svg.js");', 1],
    ["export/svg.js", 'import("../diagram/layout/scene.js");', 1],
    ["state/link.js", "import(`../views/${location.hash}/index.js`);", 1],
    ["ui/dom.js", 'import "../main.js";', 1],
    ["views/list/index.js", 'import "../../ui/dom.js"; import "./table.js";', 0],
  ]) {
    const [{ errorCount }] = await linter.lintText(code, { filePath: `www/${file}` });
    assert.equal(errorCount, faults, `${file}: ${code}`);
  }
});

test("the linter refuses what the oldest browsers lack", async () => {
  const linter = new ESLint({ cwd: root });
  for (const [code, faults] of [
    ["AbortSignal.any([]);", 1],
    ["document.startViewTransition();", 1],
    ["requestIdleCallback(String);", 1],
    ["/[a]/v.test(1);", 1],
    ["AbortSignal.timeout(1);", 0],
  ]) {
    const [{ errorCount }] = await linter.lintText(code, { filePath: "www/main.js" });
    assert.equal(errorCount, faults, code);
  }
});
