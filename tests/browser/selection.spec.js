// The first question, and conditions that rule each other out.

import { enter, expect, follow, labelled, settled, test } from "./explorer.js";

const summary = (page) => page.locator("#summary");

test("the preset gives way to the first bound typed, after a pause or a reload too", async ({
  page,
  open,
}) => {
  await open();
  await (await labelled(page, "Frobenius number")).fill("9");
  await expect(summary(page)).toHaveText("37 Arf semigroups with Frobenius number up to 9");
  await expect(page.getByLabel("Genus", { exact: true })).toHaveValue("");
  await page.goBack();
  await follow(page, "List");
  await page.locator("#controls").getByLabel("Saturated").check();
  await page.reload();
  await settled(page);
  await enter(page, "Contains", "5, 7");
  await expect(summary(page)).toHaveText(/saturated semigroups that contain 5 and 7$/);
});

test("beside a multiplicity, the preset moves to where the semigroups are", async ({ page, open }) => {
  await open();
  await enter(page, "Multiplicity", "8");
  await expect(summary(page)).toHaveText(/^\d+ Arf semigroups with genus up to 18 and multiplicity 8$/);
  await enter(page, "Conductor", "30");
  await expect(summary(page)).toHaveText(/^\d+ Arf semigroups with conductor up to 30 and multiplicity 8$/);
});

test("a genus that the user chose stays, and a conflict is named with ways out", async ({ page, open }) => {
  await open();
  await enter(page, "Genus", "5");
  await enter(page, "Genus", "6");
  await (await labelled(page, "Saturated")).check();
  await page.getByLabel("How to bound the conductor").selectOption("exactly");
  await enter(page, "Conductor", "20");
  await expect(page.locator(".advice > span")).toHaveText(
    "The conditions “genus up to 6” and “conductor 20” rule each other out.",
  );
  await follow(page, "Drop genus up to 6");
  await expect(summary(page)).toHaveText(/^\d+ saturated semigroups with conductor 20$/);
  await expect(page.locator(".advice:visible")).toHaveCount(0);

  await open("view=list&genus=0..6&multiplicity=9");
  await follow(page, "Drop genus up to 6, and show genus up to 19");
  await expect(page.locator("[data-semigroup]").first()).toBeVisible();
  await open("view=hasse&conductor=1");
  await expect(page.locator(".advice > span")).toHaveText("No semigroup meets the condition “conductor 1”.");
});

test("a change that arrives late leaves the box that is being typed in alone", async ({ page, open }) => {
  await open("view=list");
  await page.evaluate(() => {
    const type = (id, value, event) =>
      Object.assign(document.getElementById(id), { value }).dispatchEvent(
        new Event(event, { bubbles: true }),
      );
    type("multiplicity", "12", "change");
    document.getElementById("conductor").focus();
    type("conductor", "30..", "input");
  });
  await expect(page).toHaveURL(/multiplicity=12/);
  await expect(page.locator("#conductor")).toHaveValue("30..");
});

test("a box shows all of a long number", async ({ page, open }) => {
  for (const width of [1440, 390]) {
    await page.setViewportSize({ width, height: 844 });
    await open("view=list&multiplicity=2&genus=0..1000000");
    expect(await page.locator("#genus").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  }
});

test("a box takes a number as the page prints it", async ({ page, open }) => {
  await open("view=counts&multiplicity=2&genus=0..6");
  await enter(page, "Genus", "1,000");
  await expect(summary(page)).toHaveText("1,000 Arf semigroups with genus up to 1,000 and multiplicity 2");
  await enter(page, "Genus", "1 000");
  await page.keyboard.press("ArrowUp");
  await expect(summary(page)).toContainText("genus up to 1,001");
  await enter(page, "Genus", "1,000 to 1,200");
  await enter(page, "Contains", "2,001");
  await expect(summary(page)).toHaveText(/^1 Arf semigroup with genus 1,000 to 1,200 .* contains 2001$/);
  await enter(page, "Contains", "4,100");
  await expect(summary(page)).toHaveText(/^201 .* contain 4 and 100$/);
  await enter(page, "Contains", "4 and 1,003");
  await expect(summary(page)).toHaveText(/contain 4 and 1003$/);
  await enter(page, "Contains", "1,200");
  await expect(summary(page)).toHaveText(/^201 .* contain 1200$/);

  await open("view=families&multiplicity=4");
  await page.getByLabel("c =").clear();
  await page.getByLabel("c =").pressSequentially("1,000");
  await page.keyboard.press("Enter");
  await expect(page.locator(".forms output")).toContainText("1001, 1003⟩");
});
