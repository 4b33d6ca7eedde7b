import {
  INSPECT,
  address,
  atRest,
  centreOf,
  distance,
  enter,
  expect,
  keys,
  labelled,
  node,
  nodes,
  press,
  settled,
  test,
} from "./explorer.js";

const click = async (page, key, part = ".shape") => {
  await node(page, key).locator(part).click({ force: true });
  await settled(page);
  await atRest(page);
};

test("open, choose, expand, share, go back", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open();
  await expect(nodes(page)).toHaveCount(25);
  await expect(page.locator("#summary")).toHaveText("25 Arf semigroups with genus up to 6");
  await expect(page.locator('[data-edge="2,1 3,1"]')).toHaveCount(1);

  await enter(page, "Genus", "3");
  await expect(nodes(page)).toHaveCount(7);
  const before = await node(page, "4,1").locator(".shape").boundingBox();
  await click(page, "4,1");
  const after = await node(page, "4,1").locator(".shape").boundingBox();
  expect(Math.abs(after.x + after.width / 2 - before.x - before.width / 2)).toBeLessThan(1);
  expect(Math.abs(after.y + after.height / 2 - before.y - before.height / 2)).toBeLessThan(1);
  await expect(node(page, "5,1")).toBeInViewport();
  await expect(page.locator("#inspector h2")).toHaveText("⟨4, 5, 6, 7⟩");
  const expanded = (await keys(page)).sort();
  expect(expanded).toHaveLength(9);

  await press(page, "Copy link");
  const colleague = await context.newPage();
  await colleague.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await settled(colleague);
  expect((await keys(colleague)).sort()).toEqual(expanded);
  await expect(node(colleague, "4,1")).toHaveAttribute("aria-selected", "true");

  await page.goBack();
  await expect(nodes(page)).toHaveCount(7);
  await page.goBack();
  await expect(nodes(page)).toHaveCount(25);
  await expect(page.getByLabel("Genus", { exact: true })).toHaveValue("6");
  await page.goForward();
  await page.goForward();
  await page.reload();
  await expect(nodes(page)).toHaveCount(9);
});

test("collapse, expand several levels, and change the root", async ({ page, open }) => {
  await open("genus=0..3");
  await node(page, "3,1").hover();
  await click(page, "3,1", ".handle circle");
  expect((await keys(page)).sort()).toEqual(["1", "2,1", "2,2,1", "2,2,2,1", "3,1"]);
  await click(page, "2,2,2,1");
  await page.getByLabel("Levels to expand").fill("150");
  await press(page, "Expand");
  await expect(nodes(page)).toHaveCount(155);
  await press(page, "Make root");
  await expect(nodes(page)).toHaveCount(151);
  await expect(page.getByRole("navigation", { name: "Path from ℕ" })).toHaveText(
    "ℕ › ⟨2, 3⟩ › ⟨2, 5⟩ › ⟨2, 7⟩",
  );
  await press(page, "ℕ");
  await expect(nodes(page)).toHaveCount(157);
});

test("expanding several levels brings them into sight", async ({ page, open }) => {
  await open();
  await click(page, "7,1");
  await click(page, "8,1");
  await page.getByLabel("Levels to expand").fill("5");
  await press(page, "Expand");
  await atRest(page);
  for (const key of ["8,1", "13,1", "8,2,2,2,2,2,1"])
    await expect(node(page, key).locator(".shape")).toBeInViewport({ ratio: 0.99 });
});

test("another root is announced, and gives way to a semigroup typed outside it", async ({ page, open }) => {
  await open("genus=0..12&root=6..11");
  await expect(
    page.getByText(/Only the part from ⟨6, …, 11⟩ down, with \d+ selected semigroups/),
  ).toBeVisible();
  await enter(page, INSPECT, "3, 7, 8");
  await expect(node(page, "3,3,1")).toHaveAttribute("aria-selected", "true");
  await page.getByLabel("Levels to expand").fill("99999");
  await press(page, "Expand");
  await expect(page.getByRole("alert")).toContainText(/limit.*Expand fewer levels/);
});

test("turning the picture keeps one's place", async ({ page, open }) => {
  await open("genus=0..100&s=arf:10,14,27");
  await (await labelled(page, "Sideways")).uncheck();
  await settled(page);
  await expect(page.locator("[aria-selected] text")).toBeInViewport();
  await expect(page.locator(".overview")).toBeVisible();
});

test("a link that has nodes by position opens as it did, and can be explored further", async ({
  page,
  open,
}) => {
  await open("genus=0..3&sideways=1&closed=1-2&open=2-50");
  const stored = "1 2,1 2,2,1 3,1 3,2,1 4,1 4,2,1 4,2,2,1 4,3,1 5,1".split(" ");
  expect(await keys(page)).toEqual(stored);
  await click(page, "5,1");
  await page.reload();
  await settled(page);
  expect(await keys(page)).toEqual([...stored, "5,2,1", "6,1"]);
});

test("quick clicks all count", async ({ page, open }) => {
  await open("genus=0..6");
  await page.evaluate(() => {
    for (const key of ["7,1", "6,2,1", "2,2,2,2,2,2,1"]) {
      document
        .querySelector(`[data-semigroup="${key}"]`)
        .dispatchEvent(new MouseEvent("click", { bubbles: true }));
    }
  });
  await settled(page);
  await expect(nodes(page)).toHaveCount(30);
});

test("the conditions apply together, and ancestors are set apart", async ({ page, open }) => {
  await open("genus=6&multiplicity=4..5&contains=8");
  await expect(page.locator("#summary")).toHaveText(
    "3 Arf semigroups with genus 6 and multiplicity 4 to 5 that contain 8",
  );
  await expect(nodes(page).filter({ has: page.locator(".shape:not([stroke-dasharray])") })).toHaveCount(3);
  await (await labelled(page, "Saturated")).check();
  await page.getByLabel("How to bound the genus").selectOption("most");
  await settled(page);
  expect(new URL(await address(page)).hash).toBe(
    "#view=tree&genus=0..6&multiplicity=4..5&contains=8&saturated=1",
  );
});

test("dragging pans and the wheel zooms about the pointer", async ({ page, open }) => {
  await open();
  const start = await centreOf(page, "3,1");
  await page.mouse.move(900, 260);
  await page.mouse.down();
  await page.mouse.move(960, 290, { steps: 3 });
  await page.mouse.up();
  await settled(page);
  const moved = await centreOf(page, "3,1");
  expect(distance(moved, [start[0] + 60, start[1] + 30])).toBeLessThan(1);
  const apart = distance(moved, await centreOf(page, "4,1"));
  await page.mouse.move(...moved);
  await page.mouse.wheel(0, -500);
  await expect.poll(async () => distance(moved, await centreOf(page, "4,1")) / apart).toBeCloseTo(2, 1);
  expect(distance(moved, await centreOf(page, "3,1"))).toBeLessThan(2);
});

test("changes are animated unless the user prefers no motion", async ({ page, open }) => {
  await page.addInitScript(() => {
    const { animate } = Element.prototype;
    window.animations = 0;
    Element.prototype.animate = function (...args) {
      window.animations++;
      return animate.apply(this, args);
    };
  });
  for (const [reducedMotion, isAnimated] of [
    ["no-preference", true],
    ["reduce", false],
  ]) {
    await page.emulateMedia({ reducedMotion });
    await open();
    await click(page, "7,1");
    expect(await page.evaluate(() => window.animations > 0)).toBe(isAnimated);
  }
});

test("beside colours, the legend says that a kind of node is told by its shape", async ({ page, open }) => {
  await open("genus=0..5&colour=plane");
  await expect(page.getByText("round: infinite branch")).toBeVisible();
  await open("genus=0..5");
  await expect(page.getByText("infinite branch", { exact: true }).first()).toBeVisible();
});
