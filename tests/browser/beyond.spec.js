// The choice of a wider class in each view, and factorizations on a semigroup's page.

import { count, semigroups } from "../../node/index.js";
import { copied } from "../../scripts/browser.js";
import { address, enter, expect, follow, INSPECT, keys, labelled, saved, settled, test } from "./explorer.js";

const others = (page) => page.locator("[data-generators]");
const other = (page, generators) => page.locator(`[data-generators="${generators}"]`);

async function choose(page, among) {
  await (await labelled(page, "Among")).selectOption(among);
  await settled(page);
}

test("one choice widens the tree, which keeps the Arf tree in it, and Back narrows it", async ({
  page,
  open,
}) => {
  await open("genus=0..5");
  const arf = await keys(page);
  for (const among of ["all", "med"]) {
    await choose(page, among);
    expect((await keys(page)).sort()).toEqual(arf.toSorted());
    await expect(others(page)).toHaveCount(Number(count({ among, genus: [0, 5] })) - arf.length);
  }
  await page.goBack();
  await expect(page.getByLabel("Among", { exact: true })).toHaveValue("all");
  await expect(other(page, "3,4")).toBeVisible();
});

test("a node that is not Arf opens on a click, and its link restores that", async ({ page, open }) => {
  await open("among=all&genus=0..4");
  await expect(other(page, "4,5,11")).toHaveCount(0);
  await other(page, "4,5,7").locator("text").click();
  await expect(other(page, "4,5,11")).toBeVisible();
  await expect(page.locator("#inspector")).toContainText("⟨4, 5, 7⟩");
  await open(new URL(await address(page)).hash.slice(1));
  await expect(other(page, "4,5,11")).toBeVisible();
});

test("a figure of the whole tree names what is not Arf, and marks the Arf tree", async ({ page, open }) => {
  await open("among=all&genus=0..4");
  const figure = String(await saved(page, "SVG", "Export"));
  expect(figure).toContain("⟨3, 4⟩");
  expect(figure).toContain("Arf tree");
});

test("the list, its download and the statistics follow the choice", async ({ page, open }) => {
  const selection = { among: "all", genus: 9, where: "symmetric and m > 2" };
  const expected = semigroups(selection, 0n, 100).map(String);
  await open(`view=list&among=all&genus=9&where=${selection.where}`);
  expect(await others(page).evaluateAll((rows) => rows.map((row) => row.dataset.generators))).toEqual(
    expected,
  );
  const lines = String(await saved(page, "JSON Lines", "Download"))
    .trim()
    .split("\n");
  expect(lines.map((line) => String(JSON.parse(line).generators))).toEqual(expected);
  await open("view=statistics&among=all&genus=9&of=embeddingDimension");
  await page.locator(".plot a").first().click();
  await expect(others(page).or(page.locator("[data-semigroup]"))).toHaveCount(
    Number(count({ among: "all", genus: 9, where: "e = 2" })),
  );
});

test("the counts stand side by side, as in the paper", async ({ page, open }) => {
  await open("view=counts&frobenius=30..35");
  await follow(page, "Arf, MED and all");
  await expect(page.locator("tbody tr").last()).toHaveText(/^35\s*440\s*8,959\s*292,081$/);
  await follow(page, "8,959");
  expect(await address(page)).toContain("among=med&frobenius=35");
});

test("a claim that holds for the Arf semigroups is tried beyond them", async ({ page, open }) => {
  await open("view=conjecture&genus=0..20");
  await enter(page, "Statement", "acute");
  await page.getByText("Does it hold beyond Arf?").click();
  const verdicts = page.locator(".wider .verdict");
  for (const [at, among] of ["med", "all"].entries()) {
    const [least] = semigroups({ among, genus: [0, 12], where: "not acute", sort: "genus" }, 0n, 1);
    await expect(verdicts.nth(at)).toContainText(`The least counterexample is ⟨${least.join(", ")}⟩`);
  }
  await enter(page, "Statement", "plane");
  await expect(page.getByText("Does it hold beyond Arf?")).toBeHidden();
});

test("a view with no meaning for the choice says so, and leads back", async ({ page, open }) => {
  for (const link of ["view=families&multiplicity=4", "view=counts&panel=children"]) {
    await open(`${link}&among=med`);
    await expect(page.locator("main")).toContainText(/only Arf semigroups/);
    await follow(page, "Go back to the Arf semigroups");
    await expect(page.getByRole("alert")).toHaveCount(0);
    expect(await address(page)).not.toContain("among");
  }
});

test("a genus past the limit is refused, with an offer that fits", async ({ page, open }) => {
  await open("view=counts&among=all&genus=0..60");
  await expect(page.getByRole("alert").first()).toContainText("limited to genus 45");
  await expect(page.getByRole("link", { name: /genus 45/ })).toBeVisible();
  await open("view=list&among=all&genus=0..44&where=symmetric");
  await expect(page.getByRole("link", { name: /genus 0 to 3\d/ })).toBeVisible();
});

test("the offer allows for a slow statement, statistic, count or order", async ({ page, open }) => {
  for (const view of ["conjecture&claim=3<", "statistics&of=", "counts&by=", "list&sort="]) {
    await open(`among=all&genus=0..32&view=${view}catenaryDegree`);
    await expect(page.getByRole("link", { name: /fits: genus 0 to (2\d|3[01])$/ })).toBeVisible();
  }
});

test("the offer for a Hasse diagram can be drawn", async ({ page, open }) => {
  await open("view=hasse&among=all&genus=60");
  await follow(page, /Draw the part that fits/);
  await expect(others(page).first()).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a delta set is written out", async ({ page, open }) => {
  await open("view=semigroup&s=11,36,39&unfold=presentation");
  await expect(page.locator("main")).toContainText("{1, 2, 3, 5, 7, 9, 11, 13, 15}");
});

test("a semigroup that is not Arf is found in the whole tree", async ({ page, open }) => {
  await open("among=all&genus=0..6");
  await enter(page, INSPECT, "4, 5");
  await expect(other(page, "4,5")).toBeVisible();
  await expect(page.locator("#inspector")).toContainText("⟨4, 5⟩");
});

test("an element shows its factorizations, and a fold the presentation", async ({ page, open }) => {
  await open("view=semigroup&s=6,9,20&integer=18");
  await expect(page.locator(".factorizations li")).toHaveText([/^Length 2: /, /^Length 3: /]);
  await page.getByText("Minimal presentation", { exact: true }).click();
  await expect(page.locator(".relations li")).toHaveText([/^18 = /, /^60 = /]);
  await expect(page.locator("main")).toContainText("{1, 2, 3, 4}");
  expect(await copied(page, "Copy for Singular")).toBe(
    "ring R = 0, (x(1..3)), wp(6, 9, 20);\nideal I = x(2)^2 - x(1)^3,\n  x(3)^3 - x(1)*x(2)^6;\n",
  );
});

test("what only Arf semigroups have is not passed off as general", async ({ page, open }) => {
  await open("among=all&genus=0..5&colour=children");
  await expect(page.locator("#messages")).toContainText("Only Arf semigroups have a value for “children”");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("no value");
  await open("view=list&among=all&genus=0..5&where=children(arfClosure(S)) = 2");
  await expect(page.locator("#messages")).toHaveText("");
  for (const condition of ["where=plane", "saturated=1"]) {
    await open(`view=conjecture&genus=0..12&${condition}&claim=acute&beyond=1`);
    await expect(page.locator(".wider .verdict")).toHaveText([
      /only Arf semigroups meet/,
      /only Arf semigroups meet/,
    ]);
  }
});

test("examples and the links of a summary keep the choice", async ({ page, open }) => {
  await open("view=conjecture&among=all&genus=0..6");
  await follow(page, "type < e");
  expect(await address(page)).toContain("among=all");
  await open("among=all&genus=0..4&s=4,6,7,9");
  await follow(page, "Hasse diagram of its oversemigroups");
  await expect(other(page, "3,4")).toBeVisible();
});
