// The manual as it is built into the site.

import { readFileSync, readdirSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { serve } from "../../node/serve.js";
import { EXPLORER } from "../../scripts/manual/markdown.js";
import { root } from "../../scripts/shell.js";
import { VIEW_NAMES } from "../../www/state/keys.js";
import { expect, settled, test } from "./explorer.js";

const PAGES = readdirSync(`${root}/dist/manual`).map((file) => `manual/${file.replace("index.html", "")}`);
/** Between them, these have each kind of element. */
const SAMPLE = ["manual/", "manual/glossary.html", "manual/module.html"];

/** Each page's anchors, and the addresses of its links, pictures and frames. */
async function readManual(page, site) {
  await page.goto(`${site}manual/glossary.html`);
  const pages = await page.evaluate(
    (addresses) =>
      Promise.all(
        addresses.map(async (address) => {
          const parsed = new DOMParser().parseFromString(await (await fetch(address)).text(), "text/html");
          const ids = [...parsed.querySelectorAll("[id]")].map(({ id }) => id);
          const links = [...parsed.querySelectorAll("[href], [src]")].map(
            (element) => new URL(element.getAttribute("href") ?? element.getAttribute("src"), address).href,
          );
          return [address, { ids, links }];
        }),
      ),
    PAGES.map((path) => site + path),
  );
  return new Map(pages);
}

/** Brings each live picture into sight, and waits until it is complete. */
async function loadPictures(page) {
  const frames = await page.locator("iframe").all();
  for (const frame of frames) {
    await frame.scrollIntoViewIfNeeded();
    await frame.contentFrame().locator('main[aria-busy="false"]').waitFor();
  }
  return frames.map((frame) => frame.contentFrame());
}

test("every example in the manual and the README opens without a problem", async ({ page, site, open }) => {
  const readme = readFileSync(`${root}/README.md`, "utf8").replaceAll(EXPLORER, site);
  const links = [
    ...[...(await readManual(page, site)).values()].flatMap(({ links }) => links),
    ...(readme.match(/(?<=\]\()(?:[^\s()]|\([^\s()]*\))+/g) ?? []),
  ];
  const examples = new Set(links.flatMap((link) => link.split(`${site}#`)[1] ?? []));
  expect(examples.size).toBeGreaterThan(30);
  for (const example of examples) {
    await open(example);
    expect.soft(await page.getByRole("alert").allTextContents(), example).toEqual([]);
  }
});

test("every link and anchor in the manual resolves", async ({ page, site, request }) => {
  const manual = await readManual(page, site);
  const files = new Set();
  for (const [from, { links }] of manual) {
    expect(links, "The contents name every page.").toEqual(expect.arrayContaining([...manual.keys()]));
    for (const link of links.filter((link) => !link.startsWith("https:"))) {
      const [address, anchor] = link.split("#");
      expect(address.startsWith(site), `${from}: ${link}`).toBe(true);
      if (!manual.has(address)) files.add(address);
      else if (anchor) expect.soft(manual.get(address).ids, from).toContain(decodeURIComponent(anchor));
    }
  }
  for (const file of files) expect((await request.get(file)).status(), file).toBe(200);
});

test("each view links to a part of the manual", async ({ page, site, open }) => {
  const manual = await readManual(page, site);
  for (const view of Object.keys(VIEW_NAMES)) {
    await open(`view=${view}&s=5,7`);
    const [address, anchor] = (await page.locator("#help").evaluate((link) => link.href)).split("#");
    expect(manual.get(address)?.ids, view).toEqual(expect.arrayContaining(anchor ? [anchor] : []));
  }
});

test("the glossary has the invariants among its own terms", async ({ page, site }) => {
  await page.goto(`${site}manual/glossary.html#genus`);
  await expect(page.locator(":target + p")).toContainText("The number of gaps");
  await expect(page.locator("#generators ~ #genus ~ #hasse-diagram")).toBeVisible();
});

test("each step of the guide has a live picture", async ({ page, site, open }) => {
  await open();
  await page.goto(`${site}manual/`);
  const pictures = await loadPictures(page);
  expect(pictures).toHaveLength((await page.locator("main h2").count()) - 1);
  for (const picture of pictures) {
    await expect(picture.locator("#stage").locator("svg, table").first()).toBeVisible();
    await expect(picture.getByRole("alert")).toHaveCount(0);
  }
});

for (const [colorScheme, width, paths] of [
  ["light", 1280, PAGES],
  ["dark", 1280, SAMPLE],
  ["light", 360, SAMPLE],
  ["dark", 360, PAGES],
]) {
  test(`axe finds nothing, and nothing overflows: ${colorScheme} at ${width} px`, async ({ page, site }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    for (const path of paths) {
      await page.goto(site + path);
      await loadPictures(page);
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect
        .soft(
          violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`),
          path,
        )
        .toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(width);
    }
  });
}

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  for (const first of ["", "manual/glossary.html"]) {
    test(`the manual works offline after one visit to /${first}`, async ({ page }) => {
      const { server, url } = await serve(0);
      await page.goto(url + first);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      server.close().closeAllConnections();
      for (const path of [...PAGES, "manual/index.html?from=mail#sequences"]) {
        await page.goto(url + path);
        await expect(page.getByRole("navigation", { name: "Contents" })).toHaveCSS("position", "sticky");
      }
      expect((await loadPictures(page)).length).toBeGreaterThan(0);
      await page.getByRole("link", { name: "Arf explorer" }).click();
      await settled(page);
    });
  }
});
