import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { root } from "../../scripts/shell.js";

const workflow = readFileSync(`${root}/.github/workflows/pages.yml`, "utf8");

/** From each action's release notes. */
const FIRST_MAJOR_ON_NODE_24 = {
  "actions/cache": 5,
  "actions/checkout": 5,
  "actions/deploy-pages": 5,
  "actions/setup-node": 5,
  "actions/setup-python": 6,
  "actions/upload-artifact": 6,
  "actions/upload-pages-artifact": 5,
};

test("every action of the workflows runs on Node 24", () => {
  const both = workflow + readFileSync(`${root}/.github/workflows/native.yml`, "utf8");
  const actions = [...both.matchAll(/uses: (.+)@v?(.+)/g)];
  assert.ok(actions.length > 0);
  for (const [use, name, version] of actions)
    assert.ok(parseInt(version) >= FIRST_MAJOR_ON_NODE_24[name], use);
});

test("a push does not cancel a deployment", () =>
  assert.deepEqual(workflow.match(/cancel-in-progress: .*/g), ["cancel-in-progress: false"]));

test("the tests run on one release of Rust, which is installed first", () => {
  assert.match(workflow, /RUSTUP_TOOLCHAIN: \d+\.\d+\.\d+\n/);
  assert.match(workflow, /rustup toolchain install "\$RUSTUP_TOOLCHAIN" .*clippy[^]*run: npm test/);
});

test("a pull request is tested, and is neither published nor queued with main", () => {
  assert.match(workflow, /^on:\n( {2}.*\n)* {2}pull_request:\n/m);
  assert.match(workflow, /deploy:\n +if: github\.event_name != 'pull_request'\n/);
  assert.match(workflow, /group: .*github\.ref/);
});
