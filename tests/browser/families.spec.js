import { enter, expect, follow, press, test } from "./explorer.js";

const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));

/** Whether a form such as "60a + 4b + 119" takes a value in the residue class. */
function reaches(form, residue, modulus) {
  const terms = form.split(" + ").map((term) => (/^\d/.test(term) ? parseInt(term) : 1));
  return (terms.pop() - residue) % terms.reduce(gcd, modulus) === 0;
}

test("the formula and a member of a pattern for multiplicity 6", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("view=families&multiplicity=6");
  await expect(page.locator(".formula td math")).toHaveText(["c2−2", "0", "c2−3", "c6−12", "c3−43", "c6+16"]);
  await press(page, "Copy as LaTeX");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    "\\frac{c}{2} - 2 & \\text{if } c \\equiv 0 \\pmod{6}",
  );
  await follow(page, "[6, 6a, 3, 3b, 1]");
  await enter(page, "b =", "2");
  await expect(page.locator(".card")).toContainText("⟨6, 9, 16, 17, 19, 20⟩ has conductor 15 and genus 11");
  await expect(page.getByLabel("b =")).toBeFocused();
});

test("multiplicity 5 has its exception, and 60 is paged", async ({ page, open }) => {
  await open("view=families&multiplicity=5");
  await expect(page.getByText(/only exception/)).toContainText("N(5) = 1");
  await open("view=families&multiplicity=60&residue=7&page=2");
  await expect(page.getByText(/^Previous21 to 40 of/)).toBeVisible();
  await expect(page.getByRole("heading", { name: /48,188 families/ })).toBeInViewport();
  const families = page.locator(".ruled tbody tr");
  const conductors = await families.locator("td:first-of-type").allTextContents();
  expect(conductors.map((form) => reaches(form, 7, 60))).toEqual(Array(20).fill(true));
  const second = await families.allTextContents();
  await page.getByRole("group", { name: "Pages of families" }).getByText("Previous").click();
  await expect(page.getByText(/^Previous1 to 20 of/)).toBeVisible();
  expect(new Set([...second, ...(await families.allTextContents())]).size).toBe(40);
  await open("view=families&multiplicity=61");
  await expect(page.getByRole("alert")).toContainText("limited to multiplicity 60");
});
