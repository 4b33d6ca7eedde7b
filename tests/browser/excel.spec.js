// tests/node/excel.test.js has the edges of every limit.

import { count } from "../../node/index.js";
import { COLUMNS, PANELS } from "../../www/state/keys.js";
import { expect, saved, test } from "./explorer.js";

const advice = (page) => page.getByRole("status").filter({ hasText: "Excel" });
const csv = async (page) => String(await saved(page, "CSV", "Download"));

test("a CSV with a count past 15 digits is exact, and the page says what Excel keeps", async ({
  page,
  open,
}) => {
  for (const [conductor, digits] of [
    [103632, 15],
    [103680, 16],
  ]) {
    const exact = String(count({ multiplicity: 48, conductor }));
    expect(exact).toHaveLength(digits);
    await open(`view=counts&multiplicity=48&conductor=${conductor}&by=conductor`);
    await saved(page, "LaTeX table", "Download");
    await expect(advice(page)).toHaveCount(0);
    expect(await csv(page)).toBe(`conductor,count\r\n${conductor},${exact}\r\n`);
    await expect(advice(page)).toHaveText(digits > 15 ? [/15 digits/] : []);
  }
  await expect(advice(page)).toBeInViewport();
});

test("the page tells of a list that is too long for a cell, for CSV only", async ({ page, open }) => {
  await open("view=list&multiplicity=2&conductor=32764");
  expect((await csv(page)).match(/"(.*?)"/g)[1]).toHaveLength(32_767 + '""'.length);
  await expect(advice(page)).toHaveCount(0);
  await open("view=list&multiplicity=2&conductor=32766");
  await csv(page);
  await expect(advice(page)).toContainText("32,767 characters");
  await saved(page, "JSON Lines", "Download");
  await expect(advice(page)).toHaveCount(0);
});

test("a list with more rows than Excel keeps is whole, and the page says so", async ({ page, open }) => {
  await open("view=list&conductor=0..118&columns=sequence");
  const rows = count({ conductor: [0, 118] }) + 1n;
  expect((await csv(page)).match(/\n/g).length).toBe(Number(rows));
  await expect(advice(page)).toContainText(`1,048,576 rows, and this file has ${rows.toLocaleString("en")}`);
});

test("no cell reads as a date, a formula or another number, or depends on the encoding", async ({
  page,
  open,
}) => {
  const [integer, words, list] = [/-?\d+/, /(\d )?[A-Za-z ]+/, /"([<[{]|[A-Z][a-z]+\()[\d,>-]*[>\]})]"/];
  const exact = `${integer.source}|${words.source}|${list.source}`;
  for (const link of [
    `view=list&columns=${COLUMNS}`,
    ...PANELS.map((panel) => `view=counts&panel=${panel}`),
  ]) {
    await open(`${link}&genus=0..4`);
    // Only the measures of growth have decimals, or no value.
    const cell = link.includes("growth") ? `(${exact}|\\d\\.\\d{3,}|)` : `(${exact})`;
    // ℕ has no ratio, which follows its Frobenius number.
    const text = (await csv(page)).replace(",0,0,-1,,", ",0,0,-1,");
    expect(text, link).toMatch(new RegExp(`^(${cell}(,${cell})+\r\n){6,}$`));
  }
});
