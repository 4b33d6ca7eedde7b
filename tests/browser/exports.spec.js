// `npm run check:exports` gives these files to pdflatex, dot and rsvg-convert.

import { crc32 } from "node:zlib";
import { expect, saved, test } from "./explorer.js";

test("every export holds the diagram and its permalink", async ({ page, open }) => {
  await open("view=hasse&conductor=0..6&s=%3Cscript%3E%22%0A--%3E");
  const link = page.url();
  const text = async (name) => String(await saved(page, name, "Export"));

  const image = await text("SVG");
  const parsed = await page.evaluate((image) => {
    const file = new DOMParser().parseFromString(image, "image/svg+xml");
    const count = (selector) => file.querySelectorAll(selector).length;
    const unresolved = [...file.querySelectorAll("use")].filter(
      (use) => !file.querySelector(use.getAttribute("href")),
    );
    return [
      count("parsererror, script"),
      count("[data-semigroup]"),
      count("[data-edge]"),
      unresolved.length,
      file.querySelector("desc").textContent,
    ];
  }, image);
  expect(parsed).toEqual([0, 11, 15, 0, link]);

  const png = await saved(page, "PNG", "Export");
  const chunk = png.subarray(37, 41 + png.readUInt32BE(33));
  expect([String(chunk), png.readUInt32BE(37 + chunk.length)]).toEqual([`tEXtSource\0${link}`, crc32(chunk)]);

  const dot = await text("Graphviz DOT");
  expect([dot.split("\n")[0], dot.match(/->/g).length]).toEqual([`// ${link}`, 15]);

  const snippet = await text("TikZ snippet");
  expect(snippet.split("\n")[0]).toBe(`% ${link}`);
  expect(snippet).toContain("$\\langle 3, 5, 7\\rangle$");
  expect(snippet).toContain("\\definecolor");
  await page.getByLabel("Black and white").check();
  const document = await text("TikZ document");
  expect(document).toMatch(/^\\documentclass[^]*\\end\{document\}\n$/);
  expect(document).not.toContain("\\definecolor");
});

test("every format has the bundles, or on request every node with its name", async ({ page, open }) => {
  await open("genus=0..24");
  const text = async (name) => String(await saved(page, name, "Export"));
  const bundles = await page.locator("[data-bundle]").count();
  expect(bundles).toBeGreaterThan(20);
  expect((await text("SVG")).match(/data-bundle/g)).toHaveLength(bundles);
  expect((await text("Graphviz DOT")).match(/^ +"bundle [\d,]+" \[/gm)).toHaveLength(bundles);
  // The legend has one more.
  expect((await text("TikZ snippet")).match(/\\fill\[/g)).toHaveLength(bundles + 1);
  await page.getByLabel("Every node, with its name").check();
  const total = Number((await page.locator("#summary a").textContent()).replace(",", ""));
  expect((await text("TikZ snippet")).match(/\\node \(s/g)).toHaveLength(total);
});

test("plots and pictures export as SVG", async ({ page, open }) => {
  await open("view=counts&genus=0..20&s=5,7&unfold=pictures");
  for (const file of [
    await saved(page, "Plot as SVG", "Download"),
    await saved(page, "Save as SVG: The multiplicity sequence as steps."),
  ]) {
    expect(String(file)).toMatch(/^<\?xml[^]*<svg[^>]* xmlns=|<svg xmlns=/);
    expect(String(file)).toContain(page.url().replaceAll("&", "&amp;"));
  }
});
