// A Chromium that gives a module at most 16 MB.

import { QUIET_CHROMIUM } from "../../scripts/browser.js";
import { enter, expect, nodes, settled, test } from "./explorer.js";

test.use({
  launchOptions: {
    executablePath: process.env.CHROMIUM,
    args: [...QUIET_CHROMIUM, "--js-flags=--wasm-max-mem-pages=256"],
  },
});

test("a count that is denied memory says so, and the page goes on", async ({ page, open }) => {
  await open("view=counts&genus=0..6");
  await enter(page, "Genus", "4000");
  await expect(page.getByRole("alert")).toHaveText(/not enough memory/);
  await expect(page.getByLabel("Genus", { exact: true })).toHaveValue("4000");
  await expect(page.getByRole("cell", { name: "40,412" })).toHaveCount(1);
  await expect(page.getByRole("progressbar")).toBeHidden();
  await enter(page, "Genus", "600");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.getByText("At genus 600: 730,867,726.")).toBeVisible();
});

test("a total that is denied memory says so beside the list", async ({ page, open }) => {
  await open("view=list&genus=4000&multiplicity=2..4001");
  await expect(page.locator("#summary")).toContainText("not enough memory");
});

test("so does work that the module cannot refuse in time", async ({ page, open }) => {
  await open("genus=0..4");
  await page.evaluate(() => (location.hash = "genus=0..300&contains=400"));
  await expect(page.getByRole("alert")).toHaveText(/not enough memory/);
  await expect(nodes(page)).toHaveCount(11);
  await page.evaluate(() => (location.hash = "genus=0..5"));
  await settled(page);
  await expect(nodes(page)).toHaveCount(17);
});
