import { count, list } from "../../node/index.js";
import { INSPECT, enter, expect, labelled, nodes, press, settled, test } from "./explorer.js";

test("two expressions that group differently never share an answer", async ({ page, open }) => {
  await open("view=list&genus=0..25");
  // The sixth power passes 100 from multiplicity 3 on, and the eighth from 2 on.
  const [sixth, eighth] = [3, 2].map((least) => count({ genus: [0, 25], multiplicity: [least, 26] }));
  expect([sixth, eighth]).toEqual([1572n, 1597n]);
  for (const [where, total] of [
    ["m²^3 > 100", "1,572"],
    ["m^2^3 > 100", "1,597"],
    ["m²^3 > 100", "1,572"],
  ]) {
    await enter(page, "Where", where);
    await expect(page.locator("#summary")).toHaveText(
      `${total} Arf semigroups with genus up to 25 where ${where}`,
    );
  }
});

test("the counterexamples of a long or a deep claim can be listed", async ({ page, open }) => {
  const expected = count({ genus: [0, 6], where: "plane and m > 2" });
  for (const claim of [`${"m+".repeat(199)}m <= 400`, `${"abs(".repeat(32)}m${")".repeat(32)} <= 2`]) {
    await open(`view=conjecture&genus=0..6&where=plane&claim=${encodeURIComponent(claim)}`);
    await page.getByRole("link", { name: `${expected} counterexamples` }).click();
    await settled(page);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(nodes(page)).toHaveCount(Number(expected));
  }
});

test("a pasted condition is shown as it was understood, and a mistake keeps it", async ({ page, open }) => {
  await open("view=list&genus=0..12");
  const understood = page.locator("#controls .understood .print");
  await enter(page, INSPECT, String.raw`$\mathrm{t}(S) \mid m_{2} + 1$`);
  await expect(understood).toHaveText("type divides m2 + 1");
  await expect(understood.locator("sub")).toHaveText("2");
  const expected = list({ genus: [0, 12] }, 0n, 999).filter(
    ([m, next = 1]) => (next + 1) % Math.max(m - 1, 1) === 0,
  );
  await expect(page.locator("#summary")).toContainText(`${expected.length} Arf semigroups`);
  await enter(page, "Where", "all(k in 1..10^9: m[k] > 0)");
  await expect(page.getByRole("alert")).toContainText("limit of 50,000,000 steps");
  await expect(page.locator("#summary")).toContainText(`${expected.length} Arf semigroups`);
  await enter(page, "Where", "2tn > 3c");
  await expect(understood).toHaveText("2 · type · length > 3 · conductor");
  await page.goBack();
  await expect(understood).toHaveText("type divides m2 + 1");
  await enter(page, INSPECT, "S = <3, 5, 7>");
  await expect(page.locator("#understood")).toHaveText("semigroup");
});

test("a quantifier can be completed, and a condition on the half can be built", async ({ page, open }) => {
  await open("view=list&genus=0..12");
  const where = await labelled(page, "Where");
  await where.pressSequentially("all");
  await where.press("Tab");
  await where.pressSequentially("m[k] > 2");
  await expect(where).toHaveValue("all(k in 1..length: m[k] > 2)");
  await page.getByText("Build", { exact: true }).click();
  await page.getByLabel("Invariant", { exact: true }).selectOption("some generator");
  await page.getByLabel("Of which semigroup").selectOption("S/2");
  await press(page, "Add");
  await expect(where).toHaveValue("all(k in 1..length: m[k] > 2) and any(x in generators(S/2): x = 3)");
  // 3 generates the half when S has 6 and lacks 2, as no two others add up to it.
  const total = count({ genus: [0, 12], contains: [6], where: "perfect and 2 not in S" });
  await expect(page.locator("#summary")).toContainText(`${total} Arf semigroups`);
});

test("a counterexample has the values of its sides and of its variable", async ({ page, open }) => {
  const claim = "saturated implies all(k in 1..length: m[k + 1] divides m[k])";
  await open(`view=conjecture&genus=0..20&claim=${encodeURIComponent(claim)}`);
  await expect(page.locator(".smallest")).toContainText("⟨3, 5, 7⟩");
  await expect(page.locator(".reasons li")).toHaveText([
    "“S is saturated” is true.",
    "At k = 1, “mk + 1 divides mk” is false, since mk + 1 = 2 and mk = 3.",
  ]);
});
