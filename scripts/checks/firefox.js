// The main journey in the system's Firefox, which Playwright cannot drive. Leaves screenshots in test-results.

import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { launch } from "puppeteer-core";
import { serve } from "../../node/serve.js";
import { findProgram, root } from "../shell.js";
import { requireProgram } from "../toolchain.js";

const executablePath =
  process.env.FIREFOX ?? findProgram("firefox") ?? requireProgram("firefox-esr", "firefox-esr");
const { server, url } = await serve(0);
const browser = await launch({
  browser: "firefox",
  executablePath,
  defaultViewport: { width: 1440, height: 860 },
});
try {
  const page = await browser.newPage();
  /** @type {unknown[]} */
  const faults = [];
  page.on("pageerror", (error) => faults.push(error));
  /** @type {(selector: string, count: number) => Promise<unknown>} */
  const shows = (selector, count) =>
    page.waitForFunction(
      (selector, count) => document.querySelectorAll(`main[aria-busy="false"] ${selector}`).length === count,
      {},
      selector,
      count,
    );
  /** @param {string} name */
  const photograph = (name) =>
    page.screenshot({ path: /** @type {const} */ (`${join(root, "test-results", name)}.png`) });
  mkdirSync(join(root, "test-results"), { recursive: true });

  await page.goto(url);
  await shows("[data-semigroup]", 25);
  await page.click("#genus", { count: 3 });
  await page.keyboard.type("4\n");
  await shows("[data-semigroup]", 11);
  await page.click('[data-semigroup="5,1"] text');
  await shows("[data-semigroup]", 13);
  await page.reload();
  await shows('[data-semigroup="5,1"][aria-selected]', 1);
  await photograph("firefox-tree");
  await page.evaluate(() => history.back());
  await shows("[data-semigroup]", 11);

  await page.evaluate(() => (location.hash = "view=tree&genus=0..100"));
  await shows('[data-semigroup="30,2,1"]', 1);
  await page.click('[data-bundle="24,2,1"] polygon');
  await shows(".overview:not([hidden])", 1);
  await photograph("firefox-bundles");

  for (const [link, selector, count] of /** @type {const} */ ([
    ["view=hasse&conductor=0..6", "[data-edge]", 15],
    ["view=list&genus=200&at=1172073", '[data-semigroup="201,1"]', 1],
    ["view=counts&genus=1..300", ".numbers tbody tr", 300],
    ["view=tree&genus=0..6&s=(t^4,t^6+t^7)&unfold=codes", "#inspector .sketch", 3],
    ["view=families&multiplicity=6&s=5,7&unfold=pictures", ".formula tr", 6],
  ])) {
    await page.evaluate((link) => (location.hash = link), link);
    await shows(selector, count);
    await shows('[role="alert"]', 0);
  }
  await photograph("firefox-families");

  await page.evaluate(() => (location.hash = "view=tree&genus=0..6"));
  await shows("[data-semigroup]", 25);
  await page.click('.zoom [aria-haspopup="dialog"]');
  await page.waitForFunction(() => document.querySelector(".preview")?.querySelector("img")?.naturalWidth);
  await photograph("firefox-figure");
  assert.deepEqual(faults, []);
  console.log(`The journey, five views and a curve work in ${await browser.version()}.`);
} finally {
  await browser.close();
  server.close();
}
