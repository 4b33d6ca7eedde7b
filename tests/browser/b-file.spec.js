import { readFileSync } from "node:fs";
import { count } from "../../node/index.js";
import { expect, press, saved, test, withholdLastStage } from "./explorer.js";

const data = (name) => String(readFileSync(new URL(`../data/${name}`, import.meta.url)));
const paper = JSON.parse(data("paper-tables.json"));
const PAPER_ROWS = paper.arfByGenus1To20AndConductorGenusPlus1ToTwiceGenus;
const [, ...reference] = data("counts.csv")
  .trim()
  .split("\n")
  .map((line) => line.split(",").map(Number));
const [BY_GENUS, BY_CONDUCTOR] = [1, 2].map((column) => reference.map((row) => row[column]));

const integers = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** Downloads the b-file and holds it to the format, with indices that run on from the offset in its header. */
async function bFile(page) {
  const text = String(await saved(page, "OEIS b-file", "Download"));
  expect(text).toMatch(/^(# [ -~]{1,998}\n)+((0|-?[1-9]\d*) (0|[1-9]\d*)\n)+$/);
  const offset = Number(text.match(/^# Offset (-?\d+)\.$/m)[1]);
  const pairs = text.match(/^[^#\n].*/gm).map((line) => line.split(" ").map(Number));
  expect(pairs.map(([index]) => index)).toEqual(integers(offset, offset + pairs.length - 1));
  return { head: text.match(/^#.*/gm).join("\n"), offset, terms: pairs.map(([, term]) => term) };
}

test("a sequence has every term that was asked for, with the zeros at its ends", async ({ page, open }) => {
  const counted = (selection, axis, first, last) =>
    integers(first, last).map((value) => Number(count({ ...selection, [axis]: value })));
  for (const [link, offset, terms, remark = ""] of [
    ["conductor=1..30", 1, BY_CONDUCTOR.slice(1, 31)],
    ["conductor=0..1", 0, [1, 0]],
    ["frobenius=-1&by=frobenius", -1, [1]],
    ["conductor=1..21&panel=saturated", 0, BY_CONDUCTOR.slice(1, 22)],
    ["frobenius=1..40&saturated=1&panel=saturated", 1, paper.saturatedByFrobenius1To100.slice(0, 40)],
    [`genus=0..20&panel=children&s=${"2,".repeat(600)}3`, 0, BY_GENUS.slice(0, 21)],
    ["multiplicity=6&conductor=0..61", 0, counted({ multiplicity: 6 }, "conductor", 0, 61)],
    ["genus=4&multiplicity=0..8", 1, counted({ genus: 4 }, "multiplicity", 1, 8)],
    ["genus=5&by=conductor", 0, [0, 0, 0, 0, 0, 0, ...PAPER_ROWS[4]], "none with conductor above 10"],
    ["genus=1&conductor=0..999999999", 0, [0, 0, 1], "none with conductor above 2"],
    ["genus=6000&conductor=0..6001", 6001, [1], "none with conductor below 6001"],
  ]) {
    await open(`view=counts&${link}`);
    const { head, ...file } = await bFile(page);
    expect(file, link).toEqual({ offset, terms });
    expect(head, link).toContain(`for n = ${offset}..${offset + terms.length - 1}.`);
    expect(head, link).toContain(remark);
  }
});

test("a triangle has every cell of the rows that it announces, and no other", async ({ page, open }) => {
  const counted = (selection, first, last) =>
    integers(first, last).map((genus) =>
      integers(genus + 1, 2 * genus).map((conductor) => Number(count({ ...selection, genus, conductor }))),
    );
  for (const [link, offset, rows] of [
    ["genus=0..20", 1, PAPER_ROWS],
    ["genus=5..9", 5, PAPER_ROWS.slice(4, 9)],
    ["genus=1..12&multiplicity=5", 1, counted({ multiplicity: 5 }, 1, 12)],
    ["genus=2..9&contains=3,7", 2, counted({ contains: [3, 7] }, 2, 9)],
    ["conductor=0..4", 1, [[1], [1, 1], [1, 0, 0]]],
  ]) {
    await open(`view=counts&panel=heat&${link}`);
    const { head, ...file } = await bFile(page);
    expect(file, link).toEqual({ offset, terms: rows.flat() });
    expect(head, link).toContain(
      `rows g = ${offset}..${offset + rows.length - 1}, each with the columns c = g+1..2g.`,
    );
  }
  await open("view=counts&panel=heat&genus=0");
  await page.getByText("Download").click();
  await press(page, "OEIS b-file");
  await expect(page.getByRole("alert")).toContainText("starts at genus 1");
});

test("what a cancelled count did not reach is not written as zeros", async ({ page, open }) => {
  await withholdLastStage(page);
  await open("view=counts&genus=0..6");
  await page.evaluate(() => (location.hash = "view=counts&genus=0..2000"));
  await expect(page.getByText("So far, at genus 1,000")).toBeVisible();
  await press(page, "Cancel");
  const { head, terms } = await bFile(page);
  expect(head).toContain(`The count stopped at genus ${terms.length - 1}.`);
  expect(terms.slice(0, 101)).toEqual(BY_GENUS.slice(0, 101));
  expect(terms).not.toContain(0);
});
