// What the page offers beside a refusal.

import { enter, expect, follow, nodes, press, test } from "./explorer.js";

const offers = (page) => page.getByRole("alert").getByRole("link");

test("remedies do not depend on the wording of a refusal", async ({ page, open }) => {
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener("message", ({ data }) => data.error && (data.error.message = "Reworded."));
      }
    };
  });
  await open("view=list&multiplicity=3");
  await expect(page.getByRole("alert")).toContainText("Reworded.");
  await expect(offers(page)).toHaveText(["Show them up to genus 13"]);
  await expect(page.locator("#summary")).toContainText("Infinitely many");
});

test("a remedy is offered only for the cause that it removes", async ({ page, open }) => {
  await open("genus=0..6&root=3,5");
  await expect(offers(page)).toHaveText(["Start from ℕ"]);
  await open("genus=400&root=2,3");
  await expect(offers(page).last()).toHaveText("Show the list");
  await open("view=hasse&genus=0..3&near=2,99");
  await expect(offers(page)).toHaveText(["Show the whole diagram"]);
  await follow(page, "Show the whole diagram");
  await expect(nodes(page)).toHaveCount(7);
});

test("a refused count leads to one that works", async ({ page, open }) => {
  await open("view=counts&multiplicity=12&conductor=3200&panel=heat");
  await follow(page, "Show the totals");
  await expect(page.locator("#stage tbody tr")).toHaveCount(1329);
  await open("view=counts&multiplicity=12&conductor=0..6200");
  await follow(page, "Count to conductor 4,999");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a bound that the page offers or adds leaves some that meet the condition", async ({ page, open }) => {
  const summary = page.locator("#summary");
  for (const [selection, offer, range] of [
    ["where=genus >= 30 and plane", 36, "up to 36"],
    ["where=c > 99 and plane", 56, "up to 56"],
    ["genus=10..&where=m = 20", 25, "10 to 25"],
    ["where=weight > 100", 28, "up to 28"],
  ]) {
    await open(`view=list&${selection}`);
    await follow(page, `Show them up to genus ${offer}`);
    await expect(summary).toHaveText(new RegExp(`^[\\d,]+ Arf semigroups with genus ${range} where`));
  }
  for (const selection of [
    "conductor=40..&multiplicity=3",
    "conductor=100..&contains=5",
    "where=c>100 and m=5",
  ]) {
    await open(`view=list&${selection}`);
    await page.getByRole("link", { name: /^Show them up to genus/ }).click();
    await expect(summary).toHaveText(/^[\d,]+ Arf semigroups with/);
  }
  await open("view=list");
  await enter(page, "Where", "weight > 100");
  await expect(summary).toHaveText(/^\d+ Arf semigroups with genus up to 28 where/);

  await open("view=list&genus=0..6&multiplicity=9&where=genus >= 30");
  await follow(page, "Drop genus up to 6, and show genus up to 36");
  await expect(nodes(page).first()).toBeVisible();
  await open("view=families&multiplicity=8&where=30 <= genus <= 40");
  await follow(page, "List");
  await expect(summary).toHaveText(/^\d+ Arf semigroups with multiplicity 8 where/);
  await open("view=list&where=genus >= 30 and plane&s=2,3");
  await press(page, "Show in the tree");
  await expect(summary).toHaveText(/^[\d,]+ Arf semigroups with genus up to 36 where/);
});

test("a bound is offered only where it opens and has members", async ({ page, open }) => {
  for (const link of [
    "view=list&genus=5000..",
    "view=list&where=g>=5000 and saturated",
    "view=tree&genus=350..",
    "view=tree&where=g>=300 and plane",
    "view=tree&genus=0..406&where=g>=400 and weight mod 3 = 1",
  ]) {
    await open(link);
    await offers(page)
      .filter({ hasText: /with multiplicity up to \d$/ })
      .click();
    await expect(page.locator("#summary")).toHaveText(/^[\d,]+ Arf semigroups with/);
    await expect(nodes(page).first()).toBeVisible();
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
  await open("view=list&where=m = 3 and c mod 3 = 1");
  await expect(page.locator("#summary")).toContainText("No Arf semigroups");
  // The cells do not settle this one.
  await open("view=list&where=m = 3 and (weight^2) mod 4 = 2");
  await expect(page.getByRole("alert")).toContainText("There is none up to genus 64.");
  await expect(offers(page)).toHaveCount(0);
});
