import { count } from "../../node/index.js";
import { enter, expect, nodes, settled, test } from "./explorer.js";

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
