// The PNG export where canvases are limited. Chromium stands in for such a browser.

import { chooseFigure } from "../../scripts/browser.js";
import { expect, press, saved, test } from "./explorer.js";

const IOS_PIXELS = 16_777_216;
const FAILURES = [
  "no canvas",
  "no context",
  "drawing throws",
  "draws nothing",
  "encoding throws",
  "no file",
  "empty file",
];

test.use({ viewport: { width: 2400, height: 1400 } });

/** From now on, a canvas of more than `most` pixels fails in the given way. */
const limitCanvases = (page, most, failure) =>
  page.evaluate(
    ([most, failure]) => {
      const refuse = () => {
        throw new DOMException("Too large", "InvalidStateError");
      };
      window.Unlimited ??= OffscreenCanvas;
      window.canvases = [];
      window.OffscreenCanvas = function (width, height) {
        const way = width * height > most && failure;
        if (way === "no canvas") refuse();
        const canvas = new window.Unlimited(width, height);
        window.canvases.push(canvas);
        if (way === "no context") canvas.getContext = () => null;
        if (way === "drawing throws") canvas.getContext("2d").drawImage = refuse;
        if (way === "draws nothing") canvas.getContext("2d").drawImage = () => {};
        if (way === "encoding throws") canvas.convertToBlob = async () => refuse();
        if (way === "no file") canvas.convertToBlob = async () => null;
        if (way === "empty file") canvas.convertToBlob = async () => new Blob();
        return canvas;
      };
    },
    [most, failure],
  );

/** Exports a PNG, and gives its size and the shares of it that are white paper and ink. */
const exported = async (page) =>
  page.evaluate(
    async (base64) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (one) => one.charCodeAt(0))]),
      );
      const context = document.createElement("canvas").getContext("2d");
      const { width, height } = context.canvas;
      context.drawImage(image, 0, 0, width, height);
      const { data } = context.getImageData(0, 0, width, height);
      const share = (isWanted) =>
        data.filter((red, index) => index % 4 === 0 && data[index + 3] === 255 && isWanted(red)).length /
        (width * height);
      return {
        pixels: image.width * image.height,
        paper: share((red) => red === 255),
        ink: share((red) => red < 240),
      };
    },
    (await saved(page, "PNG", "Export")).toString("base64"),
  );

test("a PNG is as large as iOS allows, however a larger canvas fails", async ({ page, open }) => {
  await open("genus=0..60");
  await chooseFigure(page, { Width: "any" });
  const usual = await exported(page);
  expect(usual.pixels).toBeGreaterThan(IOS_PIXELS);
  expect(Math.min(usual.ink, usual.paper)).toBeGreaterThan(0.05);
  for (const failure of FAILURES) {
    await limitCanvases(page, IOS_PIXELS, failure);
    const { pixels, ink, paper } = await exported(page);
    expect(pixels, failure).toBeLessThanOrEqual(IOS_PIXELS);
    expect(pixels, failure).toBeGreaterThan(0.99 * IOS_PIXELS);
    expect([ink, paper], failure).toEqual([expect.closeTo(usual.ink, 1), expect.closeTo(usual.paper, 1)]);
    const held = await page.evaluate(() =>
      new Set(window.canvases.map(({ width, height }) => width * height)).values().toArray(),
    );
    expect(held, failure).toEqual([0]);
    await expect(page.getByText("reduced PNG")).toHaveCount(0);
  }
});

test("the page tells of a PNG below its natural size, and of none at all", async ({ page, open }) => {
  await open("genus=0..60");
  await chooseFigure(page, { Width: "any" });
  await limitCanvases(page, 2_000_000, "draws nothing");
  expect((await exported(page)).ink).toBeGreaterThan(0.05);
  await expect(page.getByRole("status").filter({ hasText: "reduced PNG" })).toBeInViewport();
  await limitCanvases(page, 0, "draws nothing");
  await press(page, "PNG");
  await expect(page.getByRole("alert")).toContainText("Export SVG instead");
});
