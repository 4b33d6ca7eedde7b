import { count } from "../../node/index.js";
import { copied } from "../../scripts/browser.js";
import { INSPECT, address, enter, expect, follow, saved, settled, test } from "./explorer.js";

const member = (page) => page.getByRole("group", { name: "A member of this form" });
const chosen = (page) => page.locator('.forms [aria-current="true"]');

test("the view leads with the forms, and a parameter leads to its semigroup", async ({ page, open }) => {
  await open("view=families&multiplicity=6");
  await expect(page.locator(".families h2").first()).toHaveText("Multiplicity 6 in generators: 5 forms");
  await expect(page.locator('[scope="rowgroup"]')).toHaveText([0, 2, 3, 4, 5].map((r) => `c ≡ ${r} (mod 6)`));
  await follow(page, "⟨6, 6t + 3, c, c + 2, c + 3, c + 5⟩");
  await expect(chosen(page).locator("td")).toHaveText(["1 ≤ t ≤ (c − 8)/6", "c ≥ 14", "g = (2c − 1)/3 + t"]);
  await enter(page, "t =", "3");
  await expect(member(page)).toContainText("⟨6, 21, 26, 28, 29, 31⟩, of genus 20");
  await expect(page.locator("#inspector h2")).toHaveText("⟨6, 21, 26, 28, 29, 31⟩");
  await expect(page.getByLabel("t =")).toBeFocused();

  await enter(page, "c =", "27");
  await expect(page.getByRole("alert")).toContainText("one of 11, 14, 17, …, and so not 27");
  await expect(page.getByLabel("c =")).toHaveValue("27");
  await enter(page, "c =", "17");
  await expect(member(page)).toContainText("⟨6, 15, 17, 19, 20, 22⟩");
  await expect(page.getByLabel("c =")).toBeFocused();
  await page.goto(await address(page));
  await page.reload();
  await expect(page.getByLabel("t =")).toHaveValue("2");
});

test("an exact conductor names each form's members, and stays", async ({ page, open }) => {
  await open("view=families&multiplicity=6&conductor=30");
  for (const value of ["1", "2"]) {
    await enter(page, "t =", value);
    const names = await page.locator(".forms td a").allTextContents();
    expect([names.length, new Set(names).size]).toEqual([13, 13]);
  }
  await enter(page, "t =", "6");
  await expect(page.getByRole("alert")).toContainText("needs conductor 36, but the selection has 30");
  await open("view=families&multiplicity=6&member=5,7");
  await expect(page.getByRole("alert")).toContainText("member was left out");
  await expect(member(page)).toBeVisible();
});

test("an exact conductor offers no values where there are none, and its theorem has the forms on show", async ({
  page,
  open,
}) => {
  for (const link of ["", "&member=7..13"]) {
    await open(`view=families&multiplicity=7&conductor=7${link}`);
    await expect(page.locator(".families h2").first()).toContainText(
      "14 forms, of which 1 fits the conductor",
    );
    await expect(page.locator(".forms a")).toHaveText(["⟨7, …, 13⟩"]);
    await expect(page.getByText("Click a form")).toHaveCount(0);
  }
  for (const conductor of [7, 16, 70]) {
    // At a prime multiplicity, a form has one member with each conductor that it reaches.
    const shown = Number(count({ multiplicity: 7, conductor }));
    await open(`view=families&multiplicity=7&conductor=${conductor}`);
    await expect(page.locator('.forms [scope="row"]')).toHaveCount(shown);
    const theorem = await copied(page, "Copy as a LaTeX theorem");
    expect(theorem).toContain(`multiplicity $7$, conductor $c = ${conductor}$ and genus`);
    expect(theorem).toContain(`#view=families&conductor=${conductor}&multiplicity=7\n`);
    expect(theorem.match(/\\item/g)).toHaveLength(shown);
  }
});

test("the inspector names the form, and its link finds it on a later page", async ({ page, open }) => {
  await open("genus=0..3");
  const fact = page.locator(".facts > div").filter({ has: page.getByText("Form", { exact: true }) });
  await enter(page, INSPECT, "6, 9, 16, 17, 19, 20");
  await expect(fact.locator("dd")).toHaveText("⟨6, 6t + 3, c + 1, c + 2, c + 4, c + 5⟩ with t = 1, c = 15");
  await enter(page, INSPECT, "Arf(30, 75, 100, 117)");
  const form = await fact.getByRole("link").textContent();
  await fact.getByRole("link").click();
  await settled(page);
  await expect(chosen(page).locator("th")).toHaveText(form);
  await expect(member(page)).toBeInViewport();
  await member(page).getByRole("link").click();
  await expect(page.locator("#semigroup")).toHaveValue(/^30,75,/);
  await expect(page.locator("#inspector h2")).toHaveText("Arf(30, 75, 100, 117)");
  await page.getByRole("group", { name: "Pages of cases" }).getByText("Next").click();
  await expect(member(page)).toHaveCount(0);
  await enter(page, INSPECT, "Arf(61, 62)");
  await expect(fact).toContainText("limited to multiplicity 60");
});

test("a multiplicity copies as a theorem and as a function", async ({ page, open }) => {
  await open("view=families&multiplicity=4&residue=3");
  expect(await copied(page, "Copy as a LaTeX theorem")).toMatch(
    /conductor \$c \\equiv 3 \\pmod\{4\}\$[^t]*?and genus(?![^]*4t)/,
  );
  await open("view=families&multiplicity=4");
  expect(await copied(page, "Copy as a LaTeX theorem")).toContain(
    "$S = \\langle 4, 4t + 2, c + 1, c + 3\\rangle$\n      with $1 \\le t \\le \\frac{c - 2}{4}$, $c \\ge 6$ and $g = \\frac{c}{2} + t$",
  );
  await open("view=families&multiplicity=4");
  expect(await copied(page, "Copy as a GAP function")).toContain(
    "for t in [1 .. Int(c/4)] do\n      Add(found, NumericalSemigroup([4, 4*t + 2, c + 1, c + 3]));",
  );
});

test("a change further down leaves the page where it is", async ({ page, open }) => {
  await open("view=families&multiplicity=30");
  for (const row of await page.locator('[scope="rowgroup"], .forms tr:last-child').all())
    await row.scrollIntoViewIfNeeded();
  await page.getByRole("button", { name: "by sequence" }).click();
  const pattern = page.locator(".ruled tbody a").nth(3);
  await pattern.hover();
  const before = await pattern.boundingBox();
  await pattern.click();
  await settled(page);
  expect((await pattern.boundingBox()).y).toBeCloseTo(before.y, -1);
});

test("the view follows a condition, in its forms, formula, patterns and copies", async ({ page, open }) => {
  await open("view=families&multiplicity=8&conductor=64&saturated=1");
  await expect(page.locator("#summary")).toContainText("71 saturated semigroups");
  await expect(page.locator(".families .advice")).toHaveCount(0);
  const members = await page.locator(".ruled tbody td:last-child").allTextContents();
  expect(members.reduce((sum, text) => sum + Number(text), 0)).toBe(71);
  expect(String(await saved(page, "Plot as pgfplots", "Download"))).toMatch(
    /#view=families&multiplicity=8&saturated=1\s/,
  );
  expect(await copied(page, "Copy as a LaTeX theorem")).toContain(
    "is a saturated Arf numerical semigroup with multiplicity $8$",
  );

  await open("view=families&multiplicity=4&where=3g<2c");
  await expect(page.locator('.forms [scope="row"]')).toHaveText(["⟨4, 4t + 6, 6t + 2u + 9, 6t + 2u + 11⟩"]);
  await expect(chosen(page).locator("td")).toHaveText(["t, u ≥ 0", "c = 6t + 2u + 8", "g = 4t + u + 5"]);
  await enter(page, "t =", "2");
  await expect(member(page)).toContainText("⟨4, 14, 21, 23⟩, of genus 13");
  await page.goto(await address(page));
  await page.reload();
  await expect(page.getByLabel("t =")).toHaveValue("2");
  await enter(page, "a =", "5");
  await expect(page.locator(".card")).toContainText("It does not meet the condition.");

  await open("view=families&multiplicity=4&where=3g<2c&residue=2");
  expect(await copied(page, "Copy as a LaTeX theorem")).toContain("$c = 6t + 2u + 8 \\equiv 2 \\pmod{4}$");
  await enter(page, "u =", "2");
  await expect(page.getByRole("alert")).toContainText("conductor 12, which is not 2 modulo 4");
  await open("view=families&multiplicity=6&where=3g<2c&conductor=40");
  await expect(page.locator(".forms td a")).toHaveCount(
    Number(count({ multiplicity: 6, conductor: 40, where: "3g<2c" })),
  );
});

test("a condition may leave none, finitely many, or too many forms", async ({ page, open }) => {
  await open("view=families&multiplicity=8&where=symmetric");
  await expect(page.locator(".families")).toContainText(
    "No semigroup of this multiplicity meets the condition, whatever its genus.",
  );
  await expect(page.locator("#messages a").first()).not.toContainText("genus");
  await enter(page, "Where", "depth <= 2");
  await expect(page.locator(".families")).toContainText("There are only finitely many.");
  await expect(page.locator('.forms [scope="row"]')).toHaveCount(
    Number(count({ multiplicity: 8, conductor: [0, 16] })),
  );
  await enter(page, "Where", "g <= 1000000");
  await expect(page.locator(".families")).toContainText("more than the limit of 400,000");
  await follow(page, "Drop the condition");
  await expect(page.locator(".families h2").first()).toContainText("11 forms");
});

test("the view names each condition that it ignores", async ({ page, open }) => {
  const note = page.locator(".families .advice");
  await open("view=families&multiplicity=8&genus=40&conductor=0..64&saturated=1&where=weight>3");
  await expect(note).toContainText(
    "ignores “genus 40”, “conductor up to 64” and “weight>3”, and so shows all the saturated semigroups with multiplicity 8.",
  );
  await expect(note).toContainText("“weight” is not piecewise linear");
  await open("view=families&multiplicity=8&conductor=64&frobenius=9");
  await expect(note).toContainText("ignores “Frobenius number 9”,");
  for (const followed of ["", "&frobenius=63", "&conductor=64..64&frobenius=63"]) {
    await open(`view=families&multiplicity=8${followed}`);
    await expect(note).toHaveCount(0);
  }
});

test("the view speaks of a residue or a conductor as it was chosen", async ({ page, open }) => {
  await open("view=families&multiplicity=6&residue=3");
  await expect(page.locator(".families h2").first()).toContainText("1 fits the residue");
  await open("view=families&multiplicity=6&conductor=3000000");
  await expect(page.getByRole("alert")).toContainText("Families goes to conductor 2,000,000.");
});
