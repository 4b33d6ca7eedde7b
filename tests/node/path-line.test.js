import assert from "node:assert/strict";
import { test } from "node:test";
import { stepsWithin } from "../../www/diagram/layout/path-line.js";
import { textWidth } from "../../www/ui/measure.js";

const PATH = [
  { genus: 0, text: "ℕ" },
  { genus: 29, text: "⟨30, …, 59⟩" },
  { genus: 70, text: "Arf(30, 50, 83, 84)" },
  { genus: 71, text: "Arf(30, 50, 83, 85)" },
];
const lineIn = (ems) =>
  stepsWithin(PATH, ems)
    .map((part) => part.text ?? part)
    .join(" › ");

test("a path gives up its middle, then its start, and then the end of its last name", () => {
  const lines = [
    "ℕ › … › ⟨30, …, 59⟩ › … › Arf(30, 50, 83, 84) › Arf(30, 50, 83, 85)",
    "ℕ › … › Arf(30, 50, 83, 84) › Arf(30, 50, 83, 85)",
    "ℕ › … › Arf(30, 50, 83, 85)",
    "… › Arf(30, 50, 83, 85)",
    "Arf(30, 50, 83, 85)",
    "Arf(30, 50, 83, …",
    "Arf(30, 50, …",
    "Arf(30, …",
    "…",
  ];
  for (const [index, line] of lines.entries()) {
    assert.equal(lineIn(textWidth(line, 1)), line);
    assert.equal(lineIn(textWidth(line, 1) - 0.01), lines[index + 1] ?? "…");
  }
  assert.deepEqual(stepsWithin([], 10), []);
});
