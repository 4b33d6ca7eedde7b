import { readFileSync } from "node:fs";
import { count } from "../../node/index.js";
import { enter, expect, follow, nodes, press, saved, settled, test, withholdLastStage } from "./explorer.js";

const paper = JSON.parse(readFileSync(new URL("../data/paper-tables.json", import.meta.url)));
const table = (page) =>
  page
    .locator(".numbers tbody tr")
    .evaluateAll((rows) =>
      rows.map((row) => [...row.querySelectorAll("td")].map((cell) => cell.textContent.replaceAll(",", ""))),
    );
const column = async (page, index) => (await table(page)).map((row) => Number(row[index]));

test("each of the paper's tables is one click away", async ({ page, open }) => {
  await open("view=counts");
  await follow(page, "by Frobenius number");
  expect(await column(page, 0)).toEqual(paper.arfByFrobenius1To100);
  await follow(page, "Arf beside saturated");
  expect(await column(page, 1)).toEqual(paper.saturatedByFrobenius1To100);
  await follow(page, "by genus");
  expect(await column(page, 0)).toEqual(paper.arfByGenus1To100);
  expect((await table(page))[3][1]).toBe("1.3333");
  await follow(page, "by genus and conductor");
  const cells = (await table(page)).map((row, index) => row.slice(index, 2 * index + 1).map(Number));
  expect(cells).toEqual(paper.arfByGenus1To20AndConductorGenusPlus1ToTwiceGenus);
});

test("points and cells link to their semigroups", async ({ page, open }) => {
  await open("view=counts&genus=0..12&panel=children");
  const rows = await table(page);
  expect(await column(page, 0)).toEqual([1, ...paper.arfByGenus1To100.slice(0, 12)]);
  rows
    .slice(1)
    .forEach((row, index) => expect(Number(row[0])).toBe(Number(rows[index][2]) + 2 * rows[index][3]));
  await page.locator(".numbers tbody tr").nth(6).getByRole("link").nth(1).click();
  await settled(page);
  await expect(nodes(page)).toHaveText([/⟨5, 7, 9, 11, 13⟩/]);
  await open("view=counts&genus=0..12&log=1");
  await page.getByRole("link", { name: "genus 6: 8" }).click();
  await expect(nodes(page)).toHaveCount(8);
  await open("view=counts&genus=1..8&panel=heat");
  await page.getByRole("link", { name: "genus 6, conductor 8: 3" }).click();
  await expect(page.locator("#summary")).toHaveText("3 Arf semigroups with genus 6 and conductor 8");
});

test("a plot puts each count at its height, on a linear or a log scale", async ({ page, open }) => {
  /** How much further it is from 2 up to 8 than from 1 up to 2. */
  async function stretch() {
    const [one, two, eight] = await Promise.all(
      ["genus 1: 1", "genus 2: 2", "genus 6: 8"].map(
        async (name) => (await page.getByRole("link", { name }).boundingBox()).y,
      ),
    );
    return (two - eight) / (one - two);
  }
  await open("view=counts&genus=0..6");
  expect(await stretch()).toBeCloseTo(6, 1);
  await page.getByLabel("Log scale").check();
  await settled(page);
  await expect.poll(stretch).toBeCloseTo(2, 1);
});

test("workers share a long count, and the downloads are exact", async ({ page, open }) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 });
    const { postMessage } = Worker.prototype;
    window.counters = new Set();
    Worker.prototype.postMessage = function (message, ...rest) {
      if (Object.values(message).includes("runJob")) window.counters.add(this);
      postMessage.call(this, message, ...rest);
    };
  });
  await open("view=counts&genus=0..1200");
  expect(await page.evaluate(() => window.counters.size)).toBe(2);
  expect((await table(page))[400][0]).toBe("57944163");
  expect(String(await saved(page, "CSV", "Download"))).toContain("\r\n300,10750168\r\n");
  expect(String(await saved(page, "LaTeX table", "Download"))).toContain("200 & 1172073 \\\\");
  await open("view=counts&multiplicity=48&conductor=999984..1000000");
  const [first] = await table(page);
  expect(BigInt(first[0])).toBe(count({ multiplicity: 48, conductor: 999_984 }));
  expect(BigInt(first[0])).toBeGreaterThan(2n ** 53n);
  expect(String(await saved(page, "OEIS b-file", "Download"))).toContain(`\n999984 ${first[0]}\n`);
});

test("a worker that holds much memory ends once it is idle", async ({ page, open }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }));
  await open("view=counts&genus=2800");
  const sizeOf = (worker) => worker.evaluate(() => self.memory?.buffer.byteLength ?? 0).catch(() => 0);
  const largest = async () => Math.max(...(await Promise.all(page.workers().map(sizeOf))));
  await expect.poll(largest).toBeLessThan(20e6);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await enter(page, "Genus", "6");
  await expect(page.locator("#summary")).toHaveText("8 Arf semigroups with genus 6");
});

test("low values come first, and long work can be cancelled or replaced", async ({ page, open }) => {
  await withholdLastStage(page);
  await open("view=counts&genus=0..6");
  await page.evaluate(() => (location.hash = "view=counts&genus=0..2000"));
  await expect(page.getByText("So far, at genus 1,000: 23,374,331,645.")).toBeVisible();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await press(page, "Cancel");
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await page.getByRole("button", { name: "Start again" }).click();
  await expect(page.locator("main")).toHaveAttribute("aria-busy", "true");
  await enter(page, "Genus", "5");
  expect(await column(page, 0)).toEqual([1, 1, 2, 3, 4, 6]);
  await expect(page.locator("#summary")).toHaveText("17 Arf semigroups with genus up to 5");
});

test("a download of an unfinished count says that it is", async ({ page, open }) => {
  const advice = page.getByText("unfinished");
  await withholdLastStage(page);
  await open("view=counts&genus=0..6");
  await saved(page, "CSV", "Download");
  await expect(advice).toHaveCount(0);
  await page.evaluate(() => (location.hash = "view=counts&genus=0..2000"));
  await expect(page.getByText("So far, at genus 1,000: 23,374,331,645.")).toBeVisible();
  await press(page, "Cancel");
  const [last] = String(await saved(page, "CSV", "Download")).match(/\d+(?=,\d+\s*$)/);
  for (const format of ["CSV", "LaTeX table", "Plot as SVG"]) {
    await advice.evaluate((element) => element.remove());
    await saved(page, format, "Download");
    await expect(advice).toHaveText(new RegExp(` to genus ${Number(last).toLocaleString("en")}\\.$`));
  }
});

test("different tables have different file names", async ({ page, open }) => {
  for (const [link, name] of [
    ["frobenius=..6", "frobenius-minus-1-to-6"],
    ["frobenius=1..6&panel=saturated", "frobenius-1-to-6-panel-saturated"],
    ["frobenius=1..6&by=genus", "frobenius-1-to-6-by-genus"],
  ]) {
    await open(`view=counts&${link}`);
    const [download] = await Promise.all([page.waitForEvent("download"), saved(page, "CSV", "Download")]);
    expect(download.suggestedFilename()).toBe(`arf-counts-${name}.csv`);
  }
});
