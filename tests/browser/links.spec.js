// A link's `href` is what a click on it would give, without the pointer or the focus having come near it.

import { address, INSPECT, enter, expect, follow, settled, test } from "./explorer.js";

async function expectSameAsClick(page, link) {
  const href = await link.evaluate((element) => element.getAttribute("href"));
  await link.dispatchEvent("click");
  expect(await page.evaluate(() => location.hash)).toBe(href);
  await settled(page);
  return href;
}

const named = (page, name) => page.getByRole("link", { name, exact: true }).first();

test("tabs and the inspector's links follow the state", async ({ page, open }) => {
  await open("genus=0..6&s=5,7");
  await named(page, "List").hover();
  await enter(page, "Genus", "4");
  expect(await expectSameAsClick(page, named(page, "List"))).toBe("#view=list&genus=0..4&s=5,7");
  expect(await expectSameAsClick(page, named(page, "Open its page"))).toBe(
    "#view=semigroup&genus=0..4&s=5,7",
  );
  await page.goBack();
  await page.goBack();
  await expect(named(page, "Counts")).toHaveAttribute("href", "#view=counts&genus=0..4&s=5,7");
});

test("links follow the part in sight", async ({ page, open }) => {
  await open("genus=0..12&s=5,7");
  await page.getByRole("button", { name: "Zoom in" }).click();
  await expect(page).toHaveURL(/look=/);
  await settled(page);
  const look = (await address(page)).match(/look=[^&]+/)[0];
  expect(await page.locator(".verdict a").getAttribute("href")).toContain(look);
});

test("the marks of plots and the cells of tables follow the state", async ({ page, open }) => {
  for (const [link, marks, list] of [
    ["view=counts&genus=0..6", ".plot a", "genus=6"],
    ["view=counts&genus=0..6", ".numbers a", "genus=6"],
    ["view=counts&genus=0..3&panel=heat", ".plot a", "genus=3&conductor=6&panel=heat"],
    ["view=counts&frobenius=1..3&panel=saturated", ".plot a", "frobenius=3&saturated=1&panel=saturated"],
    ["view=families&multiplicity=2", ".plot a", "conductor=60&multiplicity=2"],
  ]) {
    await open(link);
    await enter(page, INSPECT, "2,5");
    expect(await expectSameAsClick(page, page.locator(marks).last())).toBe(`#view=list&${list}&s=2,5`);
  }
});

test("a view that was out of the page catches up", async ({ page, open }) => {
  await open("view=counts&genus=0..6");
  await follow(page, "Tree");
  await enter(page, "Genus", "4");
  await follow(page, "Counts");
  expect(await expectSameAsClick(page, named(page, "Children"))).toBe(
    "#view=counts&genus=0..4&panel=children",
  );
});
