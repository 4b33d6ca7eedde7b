// The built site in a browser, for the benchmark and the checks.

import { readFile } from "node:fs/promises";
import { chromium } from "@playwright/test";
import { serve } from "../node/serve.js";
import { requireChromium } from "./toolchain.js";

/** @import { Page } from "@playwright/test" */

/** Chromium is to talk to nobody but the page's own server, and its headless shell to space text as a window does. */
export const QUIET_CHROMIUM = [
  "--disable-gpu",
  "--font-render-hinting=none",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/**
 * Waits until the view is complete.
 * @param {Page} page
 */
export const settled = (page) => page.waitForSelector('main[aria-busy="false"]', { timeout: 600_000 });

/**
 * Runs `task` with a way to open links, each as a new visitor.
 * @template T
 * @param {(open: (link: string, cores?: number) => Promise<Page>) => Promise<T>} task
 */
export async function withSite(task) {
  const { server, url } = await serve(0);
  const browser = await chromium.launch({ executablePath: await requireChromium(), args: QUIET_CHROMIUM });
  try {
    return await task(async (link, cores) => {
      for (const context of browser.contexts()) await context.close();
      const page = await browser.newPage({ viewport: { width: 1440, height: 860 }, serviceWorkers: "block" });
      if (cores)
        await page.addInitScript(
          `Object.defineProperty(navigator, "hardwareConcurrency", { value: ${cores} })`,
        );
      await page.goto(`${url}#${link}`);
      await settled(page);
      return page;
    });
  } finally {
    await browser.close();
    server.close();
  }
}

/**
 * Clicks a button, inside a menu or dialog if one is named, and gives the path of the file that it saves.
 * @param {Page} page
 * @param {string} name
 * @param {string} [menu]
 */
export async function downloaded(page, name, menu) {
  const button = page.getByRole("button", { name, exact: true });
  if (menu && !(await button.isVisible()))
    await page.locator(".toolbar, .zoom").getByText(menu, { exact: true }).click();
  const refusal = page
    .getByRole("alert")
    .count()
    .then(async (before) => {
      throw new Error(
        `${name} was refused: ${await page.getByRole("alert").nth(before).textContent({ timeout: 600_000 })}`,
      );
    });
  const arrival = Promise.race([page.waitForEvent("download", { timeout: 600_000 }), refusal]);
  const [download] = await Promise.all([arrival, button.click()]);
  return download.path();
}

/** As `downloaded`, but gives the file's content. @type {(page: Page, name: string, menu?: string) => Promise<Buffer>} */
export const saved = async (page, name, menu) => readFile(await downloaded(page, name, menu));

/**
 * Opens the export of a diagram, sets its controls by their labels, and waits for the figure.
 * @param {Page} page
 * @param {Record<string, string | boolean>} choices
 */
export async function chooseFigure(page, choices) {
  const dialog = page.getByRole("dialog");
  if (!(await dialog.isVisible())) await page.getByRole("button", { name: "Export" }).click();
  for (const [label, value] of Object.entries(choices)) {
    const control = dialog.getByLabel(label, { exact: true });
    await (typeof value === "boolean" ? control.setChecked(value) : control.selectOption(value));
  }
  await dialog.waitFor();
  await settled(page);
}

/** What a button puts on the clipboard. @type {(page: Page, name: string) => Promise<string>} */
export async function copied(page, name) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("button", { name, exact: true }).click();
  await page.getByRole("button", { name: "Copied" }).first().waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}
