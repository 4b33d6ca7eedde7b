import { count, evaluate, list } from "../../node/index.js";
import { readLink } from "../../www/state/link.js";
import { enter, expect, follow, keys, press, saved, test, withholdLateParts } from "./explorer.js";

const verdict = (page) => page.locator(".answer .verdict");
const linksOf = (locator) =>
  locator.evaluateAll((all) =>
    all.map((link) => ({
      hash: link.getAttribute("href"),
      text: link.getAttribute("aria-label") ?? link.textContent,
    })),
  );
const stateOf = ({ hash }) => readLink({ search: "", hash }).state;
const lastNumber = ({ text }) => BigInt(text.match(/[\d,]+$/)[0].replaceAll(",", ""));

test("a conjecture holds, or has its counterexamples as links", async ({ page, open }) => {
  await open("view=conjecture&genus=0..100");
  await enter(page, "Statement", "wilf >= 0");
  await expect(verdict(page)).toHaveText("wilf >= 0 holds for all 786,603 of genus up to 100.");
  await enter(page, "Statement", "specialGaps < 9;");
  const failing = { genus: [0, 100], where: "specialGaps >= 9", sort: "genus" };
  const [smallest] = list(failing, 0n, 1);
  const number = `${count(failing).toLocaleString("en")} counterexamples`;
  await expect(verdict(page)).toContainText(`is false: ${number}`);
  for (const link of (await linksOf(page.locator(".answer td:nth-child(-n+3) a"))).slice(0, 12))
    expect(count(stateOf(link).selection)).toBe(lastNumber(link));
  await page.locator(".smallest a").click();
  await expect(page.locator("#inspector")).toContainText(`[${smallest.join(", ")}]`);
  await follow(page, number);
  expect((await keys(page))[0]).toBe(String(smallest));
});

test("links are sound however the claim and the condition were typed", async ({ page, open }) => {
  const [where, claim] = ["$plane \\lor c ≡ 1 \\bmod 3;$", "$g \\leq 5.$"].map(encodeURIComponent);
  for (const view of [
    `conjecture&claim=${claim}`,
    `conjecture&claim=${encodeURIComponent("$ratio \\geq 3.$")}`,
    "statistics",
    "counts&by=depth",
  ]) {
    await open(`genus=0..9&where=${where}&view=${view}`);
    const counts = await linksOf(page.locator('#stage :is(td, .answer p) > a[href^="#view=list"]'));
    expect(counts.length, view).toBeGreaterThan(2);
    for (const link of counts)
      expect(count(stateOf(link).selection), link.hash).toBe(BigInt(parseInt(link.text)));
  }
  expect(String(await saved(page, "OEIS b-file", "Download"))).toContain(
    "where plane or conductor equiv 1 mod 3.",
  );
  await open(`view=list&genus=0..9&where=${claim}`);
  await page.getByText("Build", { exact: true }).click();
  await press(page, "Add");
  await expect(page.getByLabel("Where", { exact: true })).toHaveValue("genus <= 5 and multiplicity = 3");
});

test("a conjecture is not said to hold where it has no value, or overflows", async ({ page, open }) => {
  await open("view=conjecture&genus=0..40&where=plane&claim=c/g <= 2");
  await expect(page.locator(".answer")).toContainText(
    /and has no counterexample.*neither true nor false for 1, which is ℕ/,
  );
  await enter(page, "Statement", "g^g > 0");
  await expect(page.getByRole("alert")).toContainText("overflows");
  await expect(verdict(page)).toContainText("c/g <= 2");
});

test("every bar and cell links to exactly the semigroups that it counts", async ({ page, open }) => {
  for (const chart of [
    "of=weight",
    "of=plane",
    "chart=pair&of=ratio&against=frobenius",
    "chart=pair&of=perfect&against=wilf",
  ]) {
    const selection = { genus: [1, 28], where: "depth > 2 or saturated" };
    await open(`view=statistics&genus=1..28&where=${selection.where}&${chart}`);
    const marks = await linksOf(page.locator(".plot a"));
    expect(marks.map((mark) => count(stateOf(mark).selection))).toEqual(marks.map(lastNumber));
    expect(marks.reduce((sum, mark) => sum + lastNumber(mark), 0n)).toBe(count(selection));
  }
});

test("counts by ratio have a row for ℕ, and those by a property have no ratios", async ({ page, open }) => {
  const [rows, file] = [
    page.locator(".counts tbody tr"),
    async (name) => String(await saved(page, name, "Download")),
  ];
  for (const [panel, totals] of [
    ["counts", 25n],
    ["growth", 25n],
    ["saturated", 25n + count({ genus: [0, 6], saturated: true })],
  ]) {
    await open(`view=counts&genus=0..6&by=ratio&panel=${panel}`);
    await expect(rows.last().locator("th")).toHaveText("none");
    const links = await linksOf(rows.locator("a"));
    expect(links.map((link) => count(stateOf(link).selection))).toEqual(links.map(lastNumber));
    expect(links.reduce((sum, link) => sum + lastNumber(link), 0n)).toBe(totals);
  }
  expect(await file("CSV")).toMatch(/\r\n,1,1\r\n$/);
  expect(await file("OEIS b-file")).toContain("# No term counts the 1 with no ratio.");
  await open("view=counts&genus=0&by=ratio");
  await expect(rows).toHaveText(["none1"]);

  const plane = count({ genus: [0, 6], where: "plane" });
  for (const panel of ["counts", "growth"]) {
    await open(`view=counts&genus=0..6&by=plane&panel=${panel}`);
    await expect(rows).toHaveText([`no${25n - plane}`, `yes${plane}`]);
    expect(await file("CSV")).toBe(`plane,count\r\nfalse,${25n - plane}\r\ntrue,${plane}\r\n`);
  }
  await press(page, "OEIS b-file");
  await expect(page.getByRole("alert")).toContainText("needs counts by a number");
});

test("the extremes of each genus are those of a sorted list, whichever worker found them", async ({
  page,
  open,
}) => {
  await open("view=statistics&genus=70..85&chart=extremes&of=specialGaps");
  const rows = String(await saved(page, "CSV", "Download"))
    .trim()
    .split("\r\n")
    .slice(1);
  expect(rows).toHaveLength(16);
  const ends = ["specialGaps", "-specialGaps"].map((sort) => list({ genus: 85, sort }, 0n, 1)[0]);
  expect(rows[15].replace(/,"[^"]*"/g, "")).toBe(`85,${ends.map((end) => evaluate("specialGaps", end))}`);
  await page.locator("tbody tr").last().locator("a").last().click();
  await expect(page.locator("#inspector")).toContainText(`[${ends[1].join(", ")}]`);
});

test("the extremes of a ratio are fractions that lead to their semigroups", async ({ page, open }) => {
  await open("view=statistics&genus=1..4&chart=extremes&of=g%2Fc");
  // At genus 4 the conductor runs from 5 to 8.
  await expect(page.locator("tbody tr").last()).toContainText(/^4\s*1\/2.*4\/5/);
  await page.getByRole("link", { name: "4/5", exact: true }).click();
  await expect(page.locator("#stage")).toContainText("[5, 1]");
  await expect(page.locator("#stage")).not.toContainText("2, 9");
});

test("a statement that never has a value is not said to hold", async ({ page, open }) => {
  await open("view=conjecture&genus=0..4&claim=m[0]%3Dm");
  await expect(verdict(page)).toContainText("has no value at any of the 11");
});

test("an unfinished search gives no verdict of holding, and no file", async ({ page, site }) => {
  await withholdLateParts(page);
  await page.goto(`${site}#view=conjecture&genus=0..130&claim=wilf>=0`);
  await expect(verdict(page)).toContainText(/no counterexample among the [\d,]+ tested so far/);
  await page.getByRole("link", { name: "Statistics" }).click();
  await expect(page.locator("#stage .advice")).toContainText("Not final");
  await press(page, "Cancel");
  await page.getByText("Download").click();
  await press(page, "CSV");
  await expect(page.getByRole("alert")).toContainText("unfinished");
});
