import assert from "node:assert/strict";
import { test } from "node:test";
import { ExcelCheck } from "../../www/export/excel.js";

const adviceOn = (...stretches) =>
  stretches.reduce((check, text) => check.read(text), new ExcelCheck()).advice;

test("the heading counts as a row, and rows add up over stretches", () => {
  const file = ["genus\r\n", "1\r\n".repeat(1_048_575)];
  assert.equal(adviceOn(...file), undefined);
  assert.match(adviceOn(...file, "1\r\n"), /keeps 1,048,576 rows, and this file has 1,048,577/);
});

test("a comma in a quoted list makes no column", () => {
  const row = (columns) => `${Array(columns).fill('"[2,1]"')}\r\n`;
  assert.equal(adviceOn(row(16_384)), undefined);
  assert.match(adviceOn(row(16_385)), /keeps 16,384 columns, and this file has 16,385/);
});

test("a cell is measured alone, without its quotation marks", () => {
  const cell = (length) => `"${"".padEnd(length, "2,")}"`;
  assert.equal(adviceOn("a,b\r\n", `${cell(32_767)},${cell(32_767)}\r\n`), undefined);
  assert.match(adviceOn("a,b\r\n", `1,${cell(32_768)}\r\n`, "1,2\r\n"), /32,767 characters/);
});

test("a number is too long if a digit after the fifteenth is not 0", () => {
  for (const kept of ["999999999999999", "1234567890123450", "123456789012345000"])
    assert.equal(adviceOn(`123,${kept}\r\n456,7\r\n`), undefined);
  for (const changed of ["1000000000000001", "123456789012345001"])
    assert.match(adviceOn(`1,${changed}\r\n`, "2,3\r\n"), /15 digits/);
});

test("a list's stretches count as their text would", () => {
  const check = new ExcelCheck();
  check.readList(new Uint8Array(), 1_048_576, 600);
  assert.equal(check.advice, undefined);
  check.readList(new TextEncoder().encode(`${"2".padEnd(40_000, ",2")}\r\n`.replaceAll(",", " ")), 1, 40_002);
  assert.match(check.advice, /this file has 1,048,577.*32,767 characters/);
});

test("every loss is named", () => {
  assert.match(adviceOn(`1000000000000001,${"x".repeat(40_000)}\r\n`), /32,767 characters.*15 digits/);
});
