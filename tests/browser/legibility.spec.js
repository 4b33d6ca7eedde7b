// What is written in and under a diagram can be read, in windows of many sizes.

import { list } from "../../node/index.js";
import { chooseFigure } from "../../scripts/browser.js";
import { expect, readable, saved, settled, test } from "./explorer.js";

/** Gives an element a size, whatever the page's frame would leave it. */
async function resize(page, selector, sizes) {
  await page.locator(selector).evaluate(async ({ style }, sizes) => {
    Object.assign(style, { flex: "none", minHeight: 0, maxWidth: "none", maxHeight: "none" });
    for (const [property, pixels] of Object.entries(sizes)) style[property] = `${pixels}px`;
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  }, sizes);
  await settled(page);
}

test("the last step of the path is in sight at any width", async ({ page, open }) => {
  for (const [link, name] of [
    ["s=5,7,9,11,13", "⟨5, 7, 9, 11, 13⟩"],
    ["genus=0..100&s=arf:30,50,83,85", "Arf(30, 50, 83, 85)"],
    ["genus=0..120&s=arf:64,96,112,120,124,126,127", "Arf(64, 96, 112, 120, 124, 126, 127)"],
  ]) {
    await open(link);
    const last = page.getByRole("navigation", { name: "Path from ℕ" }).getByRole("button").last();
    for (let width = 200; width <= 700; width += 20) {
      await resize(page, ".whereabouts", { width });
      await expect(last).toHaveAccessibleName(name);
      const [step, room] = [await last.boundingBox(), await page.locator(".whereabouts").boundingBox()];
      expect(step.x, `${name} in ${width}`).toBeGreaterThanOrEqual(room.x);
      expect(step.x + step.width, `${name} in ${width}`).toBeLessThanOrEqual(room.x + room.width);
      if (width >= 300) await expect(last).toHaveText(name);
    }
  }
});

test("short names are explained, on the page and in a figure of it", async ({ page, open }) => {
  await open("view=hasse&conductor=0..16");
  await expect(page.locator('[data-semigroup="5,2,2,1"] text')).toHaveText("Arf(5, 7)");
  await expect(page.locator(".legend")).toContainText("Arf(…): the Arf closure");
  await chooseFigure(page, { Width: "any", Names: "some" });
  const image = String(await saved(page, "SVG"));
  expect(image).toContain("Arf(5, 7)");
  expect(image).toContain("Arf(…): the Arf closure");
});

for (const view of ["tree", "hasse"])
  test(`a phone names all 17 semigroups of conductor 12: ${view}`, async ({ page, open }) => {
    const members = list({ conductor: 12 }, 0n, 99).map(String);
    for (const [width, height] of [
      [360, 400],
      [375, 310],
      [915, 230],
    ]) {
      await open(`view=${view}&conductor=12`);
      await resize(page, ".window", { width, height, fontSize: 12 });
      expect(await readable(page), `${width} × ${height}`).toEqual(expect.arrayContaining(members));
    }
  });

test("a deep zoom with the wheel or the button ends among many names", async ({ page, open }) => {
  for (const isWheel of [true, false]) {
    await open("genus=0..100");
    const { x, y, width, height } = await page.locator(".window").boundingBox();
    await page.mouse.move(x + 0.95 * width, y + 0.5 * height);
    for (let zooms = 0; zooms < 22; zooms++) {
      if (isWheel) {
        await page.mouse.wheel(0, -500);
        await page.waitForSelector(".moving", { state: "attached" });
      } else await page.getByRole("button", { name: "Zoom in" }).click();
      await settled(page);
    }
    expect((await readable(page)).length).toBeGreaterThanOrEqual(10);
  }
});
