// The page of one semigroup, beside sets that are worked out here from the definitions.

import { INSPECT, address, enter, expect, follow, node, press, saved, settled, test } from "./explorer.js";

const cell = (page, number) => page.locator(`[data-integer="${number}"]`);
const explanation = (page) => page.locator(".explanation");
const touch = async (page, number) => {
  await cell(page, number).click();
  await settled(page);
};

function generated(generators, end) {
  const set = new Set([0]);
  for (let number = 1; number < end; number++)
    if (generators.some((one) => set.has(number - one))) set.add(number);
  return set;
}

test("every integer says what it is, and every sum that it gives holds", async ({ page, open }) => {
  const [generators, end] = [[5, 7], 30];
  const set = generated(generators, end);
  await open("view=semigroup&s=5,7");
  await expect(page.locator("[data-integer]")).toHaveCount(end);
  const [zero, five] = await Promise.all([0, 5].map((number) => cell(page, number).boundingBox()));
  expect([five.x, five.height > 50]).toEqual([zero.x, true]);
  for (let number = 0; number < end; number++) {
    await touch(page, number);
    const text = await explanation(page).textContent();
    const kind = generators.includes(number)
      ? "a generator"
      : set.has(number)
        ? "an element"
        : "(a|the largest) gap";
    expect(text).toMatch(new RegExp(`^${number} is ${kind}`));
    const value = (side) =>
      side
        .replaceAll("− ", "+ -")
        .replace("−", "-")
        .split(" + ")
        .reduce((sum, term) => sum + term.split(" × ").reduce((all, one) => all * one, 1), 0);
    const equations = text.match(/\d+( [+−×] \d+)* = −?\d+( [+×] \d+)*/g) ?? [];
    if (number > 5) expect(equations.length, text).toBeGreaterThan(0);
    for (const equation of equations)
      expect(value(equation.split(" = ")[0]), equation).toBe(value(equation.split(" = ")[1]));
  }
});

test("the keyboard reaches each integer, and moves to a neighbour and back", async ({ page, open }) => {
  await open("view=semigroup&s=3,5,7");
  await cell(page, 0).focus();
  for (const key of ["ArrowDown", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  await expect(cell(page, 5)).toBeFocused();
  await expect(explanation(page)).toContainText("Remove 5 to get ⟨3, 7, 8⟩, which is Arf.");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.locator("h2:visible")).toHaveText("⟨3, 7, 8⟩");
  await expect(page.getByRole("link", { name: "Add 5" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.locator("h2:visible")).toHaveText("⟨3, 5, 7⟩");
  await page.goBack();
  await expect(page.locator("h2:visible")).toHaveText("⟨3, 7, 8⟩");
  await expect(page.getByLabel(INSPECT)).toHaveValue("3,7,8");
});

test("the rounds lead to the closure, whose link shows it in the tree", async ({ page, open }) => {
  await open("view=semigroup&s=5,7");
  await expect(page.locator(".rounds li")).toHaveText([
    "Round 1 adds 9, 13, 16, 18 and 23.",
    "Round 2 adds 11.",
  ]);
  const filled = () =>
    page
      .locator("[data-integer]:has(rect[fill-opacity]:not([fill-opacity='0']))")
      .evaluateAll((all) => all.map((one) => Number(one.dataset.integer)));
  expect(await filled()).toEqual([...generated([5, 7], 30)]);
  for (let time = 0; time < 3; time++)
    await page.getByRole("button", { name: "Next round" }).click({ force: true });
  await expect(explanation(page)).toContainText(/Round 2 adds .* = 11\. .* Arf closure/);
  expect(await filled()).toEqual([...generated([5, 7, 9, 11, 13], 30)]);
  await address(page);
  await page.reload();
  await expect(page.locator(".stepper")).toContainText("Round 2 of 2");

  await enter(page, INSPECT, "11, 23, 31");
  await expect(page.locator(".stepper")).toContainText("As it is");
  await page.locator(".verdict a").click();
  await expect(page.locator('[data-semigroup^="11,11,"][aria-selected]')).toBeInViewport();
});

test("an Arf semigroup's page is one click from its summary, and says each fact once", async ({
  page,
  open,
}) => {
  await open("unfold=invariants,lists,closures,kunz,irreducibles,pictures");
  await enter(page, INSPECT, "4, 6, 9, 11");
  await expect(node(page, "4,2,2,1")).toHaveAttribute("aria-selected", "true");
  await follow(page, "Open its page");
  await expect(page.locator("#inspector")).toBeHidden();
  const titles = await page.locator(".page dt").allTextContents();
  expect(titles.length).toBeGreaterThan(30);
  expect(titles.filter((title, index) => titles.indexOf(title) < index)).toEqual([]);
});

test("the picture saves as SVG and TikZ, with the round on show", async ({ page, open }) => {
  await open("view=semigroup&s=5,7&round=1");
  const file = async (format) =>
    String(await saved(page, `Save as ${format}: The integers in rows of the multiplicity.`));
  const numbers = (text, pattern) => Array.from(text.matchAll(pattern), ([, number]) => Number(number));
  const tikz = await file("TikZ");
  expect(numbers(tikz, /path\[added\].*\{\$(\d+)\$\}/g)).toEqual([9, 13, 16, 18, 23]);
  expect(numbers(tikz, /path\[generator\].*\{\$(\d+)\$\}/g)).toEqual([5, 7]);
  expect(numbers(await file("SVG"), />(\d+)<\/text>/g)).toEqual([...Array(30).keys()]);
});

test("it prints its facts and its picture, and no control", async ({ page, open }) => {
  await open("view=semigroup&s=5,7&unfold=kunz");
  await page.emulateMedia({ media: "print" });
  for (const part of [".frame svg", ".verdict", ".ledger", ".rounds", "details[open] table"])
    await expect(page.locator(part), part).toBeVisible();
  await expect(page.locator("button, textarea, details:not([open])").filter({ visible: true })).toHaveCount(
    0,
  );
});

test("a large one comes in parts, and the page needs no sound selection", async ({ page, open }) => {
  await open("view=semigroup&where=nonsense&s=1000,1001");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await enter(page, "Go to", "998,999");
  await expect(cell(page, 998_999)).toBeInViewport();
  await expect(explanation(page)).toContainText("998999 is the largest gap");
  await enter(page, "Go to", "5000000000");
  await expect(page.getByRole("alert")).toContainText("at most 1,000,000,000");
});

test("on a phone, a touched integer and what is said of it are both in sight", async ({ page, open }) => {
  for (const [width, height, s, number] of [
    [375, 553, "5,7", 9],
    [915, 360, "5,7", 7],
    [360, 640, "20,37", 83],
  ]) {
    await page.setViewportSize({ width, height });
    await open(`view=semigroup&s=${s}`);
    await touch(page, number);
    await expect(explanation(page)).toBeInViewport({ ratio: 0.95 });
    const [above, below] = [await cell(page, number).boundingBox(), await explanation(page).boundingBox()];
    expect([above.y >= 0, above.y + above.height <= below.y + 1], `${width}`).toEqual([true, true]);
  }
});

test("with no semigroup it offers some, and a refused one leaves the last on show", async ({
  page,
  open,
}) => {
  await open("view=semigroup");
  await follow(page, "5, 7");
  await page.evaluate(() => (location.hash = "view=semigroup&s=4,6"));
  await expect(page.getByRole("alert")).toContainText(/gcd is 2.*last view that worked/);
  await expect(page.locator(".page h2")).toHaveText("⟨5, 7⟩");
  await page.goBack();
  await press(page, "Next round");
  await expect(page.getByRole("alert")).toHaveCount(0);
});
