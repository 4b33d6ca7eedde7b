// The explorer in a frame of a tall page, put there with the code that Share gives.

import { copied } from "../../scripts/browser.js";
import { expect, nodes, node, test } from "./explorer.js";

async function embed({ page, open, site, context }, link) {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(link);
  await page.locator("#share summary").click();
  const code = await copied(page, "Copy the iframe");
  const body = `<!doctype html><meta charset="utf-8"><div style="height:500px"></div>${code}<div style="height:3000px"></div>`;
  await page.route(`${site}notes`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${site}notes`);
  const frame = page.frameLocator("iframe");
  await frame.locator('main[aria-busy="false"]').waitFor();
  return frame;
}
const scrolled = (page) => page.evaluate(() => scrollY);

test("a tree is alone and live, adds nothing to the history, and links to the whole page", async ({
  page,
  open,
  site,
  context,
}) => {
  const frame = await embed({ page, open, site, context }, "genus=0..3");
  const controls = frame.locator("a, button, input, select, textarea, summary").filter({ visible: true });
  await expect(controls).toHaveText(["+", "−", "Fit", "Open in the Arf explorer"]);
  const steps = await page.evaluate(() => history.length);
  await node(frame, "4,1").locator("text").click();
  await expect(nodes(frame)).toHaveCount(9);
  expect(await page.evaluate(() => history.length)).toBe(steps);
  const [whole] = await Promise.all([context.waitForEvent("page"), controls.last().click()]);
  await expect(whole.locator("#inspector h2")).toHaveText("⟨4, 5, 6, 7⟩");
  await frame.getByRole("button", { name: "Start over" }).click();
  await expect(nodes(frame)).toHaveCount(7);
});

test("the wheel scrolls the host over every view, and loading scrolls nothing", async ({
  page,
  open,
  site,
  context,
}) => {
  for (const link of [
    "view=tree&genus=0..40",
    "view=hasse&conductor=0..12",
    "view=list&genus=30&at=50",
    "view=counts&genus=0..300",
    "view=statistics&genus=0..12",
    "view=conjecture&genus=0..30&claim=type<5",
    "view=families&multiplicity=12&page=2",
    "view=semigroup&s=2,101&unfold=codes",
  ]) {
    const frame = await embed({ page, open, site, context }, link);
    expect(await scrolled(page), link).toBe(0);
    await expect(frame.getByRole("alert"), link).toHaveCount(0);
    await page.mouse.move(200, 700);
    await page.mouse.wheel(0, 120);
    await expect.poll(() => scrolled(page), link).toBe(120);
  }
});

test("Ctrl and the wheel zoom, and a table scrolls once it is clicked", async ({
  page,
  open,
  site,
  context,
}) => {
  const tree = await embed({ page, open, site, context }, "genus=0..40");
  await page.mouse.move(600, 700);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -300);
  await page.keyboard.up("Control");
  await expect(tree.locator(".overview")).toBeVisible();

  const list = await embed({ page, open, site, context }, "view=list&genus=30");
  await page.mouse.click(200, 700);
  await page.mouse.wheel(0, 300);
  await expect.poll(() => list.locator(".list").evaluate((box) => box.scrollTop)).toBeGreaterThan(0);
  expect(await scrolled(page)).toBe(0);
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("one finger on a diagram scrolls the host", async ({ page, open, site, context }) => {
    await embed({ page, open, site, context }, "genus=0..40");
    const device = await context.newCDPSession(page);
    const touch = (type, ...ys) =>
      device.send("Input.dispatchTouchEvent", { type, touchPoints: ys.map((y) => ({ x: 600, y })) });
    await touch("touchStart", 800);
    for (const y of [770, 730, 690, 650]) await touch("touchMove", y);
    await touch("touchEnd");
    await expect.poll(() => scrolled(page)).toBeGreaterThan(50);
  });
});

test("a semigroup's page gives what was being looked at, under its name", async ({
  page,
  open,
  site,
  context,
}) => {
  for (const [link, name, part] of [
    ["s=5,7", "⟨5, 7⟩", '[data-integer="29"]'],
    ["s=20,37", "⟨20, 37⟩", '[data-integer="39"]'],
    ["s=3,7,8&unfold=codes", "⟨3, 7, 8⟩", ".readout"],
    ["s=3,7,8&unfold=codes&integer=7", "⟨3, 7, 8⟩", ".explanation"],
    ["s=(t^2,t^5)", "(t², t⁵)", ".stages"],
  ]) {
    const frame = await embed({ page, open, site, context }, `view=semigroup&${link}`);
    await page.evaluate(() => scrollTo(0, 400));
    await expect(frame.locator("h2:visible")).toHaveText(name);
    await expect(frame.locator(part), link).toBeInViewport({ ratio: 0.9 });
  }
});

test("what was typed stays text in the code", async ({ page, open, site, context }) => {
  const frame = await embed(
    { page, open, site, context },
    `view=semigroup&s=${encodeURIComponent('5, 7 # "><b>&')}`,
  );
  await expect(page.locator("b")).toHaveCount(0);
  await expect(page.locator("iframe")).toHaveAttribute("title", /5, 7 # "><b>&/);
  await expect(frame.locator("[data-integer]")).toHaveCount(30);
});
