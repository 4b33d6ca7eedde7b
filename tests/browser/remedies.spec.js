// What the page offers beside a refusal.

import { expect, follow, nodes, test } from "./explorer.js";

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
