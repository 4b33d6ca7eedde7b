// The rows of docs/limits.md that the page enforces, each just inside its limit and just outside.
// tests/node/limits.test.js has the others.

import { count, countBy } from "arf-explorer";
import { chooseFigure } from "../../scripts/browser.js";
import { expect, press, saved, test } from "./explorer.js";

const alert = (page) => page.getByRole("alert");
const tableRows = (page) => page.locator("#stage tbody tr");

/** A download of this size takes minutes, so it is enough that it gets under way. */
async function expectDownloadToStart(page) {
  await page.getByText("Download").click();
  await page.getByRole("button", { name: "CSV", exact: true }).click();
  await expect
    .poll(() => page.locator("progress").evaluate((bar) => bar.position), { timeout: 60_000 })
    .toBeGreaterThan(0);
  await press(page, "Cancel");
  await expect(alert(page)).toHaveCount(0);
}

async function expectDownloadRefused(page, cause) {
  await page.getByText("Download").click();
  await press(page, "CSV");
  await expect(alert(page)).toContainText(cause);
}

test("TABLE_ROWS: counts the rows that there are", async ({ page, open }) => {
  await open("view=counts&multiplicity=2&genus=1..5000");
  await expect(tableRows(page)).toHaveCount(5000);
  for (const link of ["multiplicity=2&genus=1..5001", "by=genus&multiplicity=2..60&conductor=1000000"]) {
    await open(`view=counts&${link}`);
    await expect(alert(page)).toContainText("limited to 5,000 rows");
  }
  for (const selection of [
    { multiplicity: 12, conductor: 3200 },
    { multiplicity: 2, conductor: [9000, 9002] },
    { multiplicity: 5, conductor: 90_002 },
  ]) {
    await open(
      `view=counts&by=genus&multiplicity=${selection.multiplicity}&conductor=${[selection.conductor].flat().join("..")}`,
    );
    await expect(tableRows(page)).toHaveCount(countBy("genus", selection).length);
    await expect(alert(page)).toHaveCount(0);
  }
});

test("HEAT_MAP_GENUS: also where the conductor alone would allow more", async ({ page, open }) => {
  for (const link of ["genus=499..500", "multiplicity=2&conductor=990..1000"]) {
    await open(`view=counts&panel=heat&${link}`);
    await expect(tableRows(page).last().getByRole("rowheader")).toHaveText("500");
  }
  await open("view=counts&panel=heat&genus=499..501");
  await expect(alert(page)).toContainText("limited to genus 500");
});

test("LIST_ENTRIES: a tall window on the longest sequences", async ({ page, open }) => {
  await page.setViewportSize({ width: 1200, height: 2000 });
  await open("view=list&multiplicity=2&genus=0..1000000&at=1000000");
  await expect(alert(page)).toHaveCount(0);
  await expect(page.getByText("⟨2, 2000001⟩")).toBeInViewport();
  const shown = await page.getByText(/^⟨2, \d+⟩$/).allTextContents();
  expect(shown.length).toBeGreaterThan(40);
  expect(shown).toEqual(shown.map((_, row) => `⟨2, ${2_000_001 - 2 * (shown.length - 1 - row)}⟩`));
});

test("DOWNLOAD_ROWS: 4,999,994 and 5,000,001", async ({ page, open }) => {
  expect(count({ genus: 272, multiplicity: [57, 171] })).toBe(4_999_994n);
  await open("view=list&genus=272&multiplicity=57..171&columns=sequence");
  await expectDownloadToStart(page);
  await open("view=list&genus=284&multiplicity=103..174&columns=sequence");
  await expectDownloadRefused(page, "5,000,000 semigroups");
});

test("DOWNLOAD_MEGABYTES: judged by the whole list, and not by its first rows", async ({ page, open }) => {
  // The sequences of multiplicity 2 up to genus g take g² bytes, and the first are the shortest.
  await open("view=list&multiplicity=2&genus=1..38700&columns=sequence");
  await expectDownloadToStart(page);
  await open("view=list&multiplicity=2&genus=1..44000&columns=sequence");
  await expectDownloadRefused(page, "1,500 MB");
});

test("a browser with no room for a file says so, and saves nothing", async ({ page, open }) => {
  // As in Chromium, a blob past the store's room is made without complaint, and cannot be read.
  await page.addInitScript(() => {
    Blob.prototype.arrayBuffer = () => Promise.reject(new DOMException("", "NotReadableError"));
  });
  const downloads = [];
  page.on("download", (download) => downloads.push(download));
  for (const [link, menu, format] of [
    ["view=list&genus=200", "Download", "CSV"],
    ["view=counts&genus=0..9", "Download", "CSV"],
    ["genus=0..4", "Export", "SVG"],
    ["genus=0..5", "Export", "TikZ snippet"],
  ]) {
    await open(link);
    await expect(saved(page, format, menu)).rejects.toThrow("no room left");
  }
  expect(downloads).toEqual([]);
});

test("TIKZ_PARTS: every node of the largest tree that fits, and of the next", async ({ page, open }) => {
  const openExport = async (genus) => {
    await open(`genus=0..${genus}`);
    await chooseFigure(page, { Width: "any" });
  };
  await openExport(25);
  expect(String(await saved(page, "TikZ snippet", "Export")).match(/\\node\[.*\] \([sn]/g)).toHaveLength(
    1598,
  );
  await openExport(26);
  await press(page, "TikZ snippet");
  await expect(alert(page)).toContainText("6,000 shapes");
});
