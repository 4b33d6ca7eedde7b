import { INSPECT, enter, expect, follow, node, nodes, press, settled, test } from "./explorer.js";

const EVERY_FOLD = "unfold=lists,pictures,closures,blowups,kunz,operations,tree,irreducibles";

test("a semigroup that is not Arf", async ({ page, open }) => {
  await open(EVERY_FOLD);
  await enter(page, INSPECT, "$\\langle 5, 7 \\rangle$");
  const report = page.locator(".report");
  await expect(report).toContainText("Read as the generators 5, 7.");
  await expect(report).toContainText("7 + 7 − 5 = 9 is missing");
  await expect(report).toContainText("⟨5, 7⟩ ⊂ ⟨2, 5⟩ ⊂ ⟨2, 3⟩ ⊂ ℕ");
  await expect(report).toContainText(/Criterion for Arffails at \(i, j\)/);
  await expect(report.locator("svg")).toHaveCount(3);
  await enter(page, "Quotient by", "2");
  await enter(page, "Intersection with", "2, 9");
  await expect(report.locator("output")).toHaveText(["= ⟨5, 6, 7⟩", "= ⟨10, 12, 14, 15, 17, 19, 21⟩"]);
  await follow(page, "⟨5, 7, 9, 11, 13⟩");
  await expect(report).toContainText("It is Arf.");
  await expect(node(page, "5,2,2,1")).toHaveAttribute("aria-selected", "true");
});

test("an Arf semigroup leads to the tree and to its oversemigroups", async ({ page, open }) => {
  await open(`view=counts&s=arf:7,9&${EVERY_FOLD}`);
  await expect(page.locator(".report")).toContainText("Arf sequenceS(2, 2, 2, 7)");
  await press(page, "Show in the tree");
  await expect(node(page, "7,2,2,2,1")).toBeInViewport();
  await follow(page, "Hasse diagram of its oversemigroups");
  await expect(page).toHaveURL(/view=hasse&contains=7,9/);
  await expect(nodes(page)).toHaveCount(Number(await page.locator("#summary a").textContent()));
});

test("another likely reading is offered", async ({ page, open }) => {
  await open("s=(2,3)");
  await expect(page.locator(".report")).toContainText("Or did you mean the Arf sequence 2, 3");
  await follow(page, "⟨3, 5, 7⟩");
  await expect(page.locator("#inspector h2")).toHaveText("⟨3, 5, 7⟩");
});

test("a refusal offers the readings that remain", async ({ page, open }) => {
  await open("s=3,5,7");
  await enter(page, INSPECT, "huecos = {1, 2, 4}");
  await expect(page.getByRole("alert")).toContainText("“huecos” is not a number");
  await expect(page.getByRole("alert")).toContainText("Read it as the gaps 1, 2, 4: ⟨3, 5, 7⟩");
  await page.getByRole("alert").getByRole("link", { name: "⟨3, 5, 7⟩" }).click();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.getByLabel(INSPECT)).toHaveValue("3,5,7");
  await enter(page, INSPECT, "⟨4, 7⟩ = {0, 4, 6, →}");
  await follow(page, "⟨4, 6, 7, 9⟩");
  await expect(page.locator("#inspector h2")).toHaveText("⟨4, 6, 7, 9⟩");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a number that may be an equation's is offered both ways", async ({ page, open }) => {
  await open();
  await enter(page, INSPECT, "5, 7, 9 (3)");
  await expect(page.getByRole("alert").getByRole("link", { name: "⟨3, 5, 7⟩" })).toBeVisible();
  await follow(page, "⟨5, 7, 9⟩");
  await expect(page.locator(".report h2")).toHaveText("⟨5, 7, 9⟩");
});

test("a link with a doubtful name opens its semigroup, and shows the doubt", async ({ page, open }) => {
  await open(`s=${encodeURIComponent("foo = [5, 7, 7]")}`);
  await expect(page.locator("#inspector h2")).toHaveText("⟨5, 7⟩");
  await expect(page.getByRole("alert")).toContainText("“foo”");
});

test("text too long for a link still says how it was read", async ({ page, open }) => {
  await open();
  await enter(page, INSPECT, Array.from({ length: 120 }, (_, index) => index + 1).join(", "));
  await expect(page.locator(".report")).toContainText(
    "Read as the generators 1, …, 120. Or did you mean the gaps",
  );
  await expect(page).toHaveURL(/s=1(&|$)/);
  await enter(page, INSPECT, `gaps ${Array.from({ length: 120 }, (_, index) => index + 1)}`);
  await expect(page.locator(".report")).toContainText("Read as the gaps 1, …, 120.");
});

test("on a phone, another likely reading comes into sight", async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open();
  await enter(page, INSPECT, "1, 2, 4");
  await expect(page.getByText("Or did you mean the gaps 1, 2, 4")).toBeInViewport();
});

test("bad text stays in the box, as text, with the last good answer", async ({ page, open }) => {
  await open("s=3,5,7");
  for (const [text, cause] of [
    ["4, 6", "gcd is 2"],
    ["<img src=x onerror=alert(1)>", "“src”"],
  ]) {
    await enter(page, INSPECT, text);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(page.getByLabel(INSPECT)).toHaveValue(text);
    await expect(page.locator("#inspector h2")).toHaveText("⟨3, 5, 7⟩");
  }
  await expect(page.locator("img")).toHaveCount(0);
});

test("a large semigroup is shortened, and its folds wait to be opened", async ({ page, open }) => {
  await open("s=1000,1001");
  await expect(page.locator(".report")).toContainText("Conductor999,000");
  await expect(page.locator(".report details > div:not(:empty)")).toHaveCount(0);
  await open(`s=10000,990001..999999&${EVERY_FOLD}`);
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect((await page.locator(".report").textContent()).length).toBeLessThan(20_000);
});

test("what it copies can be pasted back", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("s=31,47&unfold=lists");
  for (const name of ["Copy as GAP", "Copy as Sage", "Copy as LaTeX", "Copy all"]) {
    await page.getByRole("button", { name }).last().click();
    await expect(page.getByText("Copied").first()).toBeVisible();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    await enter(page, INSPECT, "2, 3");
    await enter(page, INSPECT, copied);
    await settled(page);
    await expect(page.locator(".report h2")).toHaveText("⟨31, 47⟩");
  }
});
