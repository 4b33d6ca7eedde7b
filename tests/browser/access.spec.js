import AxeBuilder from "@axe-core/playwright";
import { expect, node, nodes, settled, test } from "./explorer.js";

/** Each link with a part of what it must show, since axe finds no fault with an empty page either. */
const VIEWS = [
  ["view=list&genus=9&where=plane&sort=-wilf&extra=c/g", "[aria-sort]"],
  ["view=statistics&genus=0..9&chart=pair", ".plot"],
  ["view=conjecture&genus=0..14&claim=ratio<=c", ".smallest"],
  [
    "view=tree&genus=6&s=4,6,9,11&unfold=invariants,lists,pictures,closures,blowups,kunz,operations,tree,irreducibles",
    "#inspector .sketch",
  ],
  ["", "#about p"],
  ["s=(t^4,t^6+t^7/3)", ".stages"],
  ["view=semigroup&s=(t^4,t^6+t^7/3)&integer=15&round=1&unfold=codes,kunz", ".readout"],
  ["view=semigroup&s=GS(4,5)&unfold=invariants,pictures,operations", "[data-integer]"],
  ["view=semigroup&s=5,7&embed=1", "[data-integer]"],
  ["view=hasse&conductor=0..6&embed=1", "[data-edge]"],
  ["s=[13,5,3,2,1]&unfold=curves,codes", ".redundancy"],
  ["view=hasse&conductor=0..7&s=5,7&unfold=kunz", "[data-edge]"],
  ["view=list&genus=0..30&s=2,3", 'tr[aria-selected="true"]'],
  ["view=counts&genus=0..12&panel=children", ".plot a"],
  ["view=counts&genus=1..8&panel=heat", ".plot a"],
  ["view=counts&genus=0..320&panel=growth", ".probe"],
  ["view=counts&genus=0..100&panel=heat", ".probe"],
  ["view=list&genus=1100", ".view .advice"],
  ["view=families&multiplicity=6&conductor=30", ".card .sketch"],
  ["view=tree&genus=0..40&s=arf:12,23", "[data-edge]"],
  ["view=tree&genus=0..6&conductor=20", ".advice a"],
  ["view=tree&genus=900&colour=pink", '[role="alert"]'],
];

for (const [colorScheme, width, paper] of [
  ["light", 1440, "rgb(255, 255, 255)"],
  ["dark", 390, "rgb(23, 24, 27)"],
]) {
  test(`axe finds nothing serious, and nothing overflows: ${colorScheme} at ${width} px`, async ({
    page,
    open,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    for (const [link, part] of VIEWS) {
      await open(link);
      await expect(page.locator(part).first(), link).toBeAttached();
      await expect(page.locator("html")).toHaveCSS("background-color", paper);
      const { violations } = await new AxeBuilder({ page })
        .options({ rules: { "label-content-name-mismatch": { enabled: true } } })
        .analyze();
      const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
      expect(
        serious.map(({ id, nodes }) => `${link}: ${id} ${nodes[0].html} ${nodes[0].failureSummary}`),
      ).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), link).toBeLessThanOrEqual(
        width,
      );
    }
  });
}

const type = async (page, ...keys) => {
  for (const key of keys) {
    await page.keyboard.press(key);
    await settled(page);
  }
};

test("the keyboard moves through the tree, and the focus survives a redraw", async ({ page, open }) => {
  await open("genus=0..2");
  await type(page, "Tab", "Enter");
  await expect(node(page, "1")).toBeFocused();
  await type(page, "ArrowDown", "ArrowDown", "ArrowRight", "Enter");
  await expect(node(page, "3,1")).toBeFocused();
  await expect(node(page, "3,1")).toHaveAttribute("aria-expanded", "true");
  await expect(nodes(page)).toHaveCount(6);
  await type(page, "Backspace", "-", "-", "-", "-");
  await expect(nodes(page)).toHaveCount(4);
  await expect(node(page, "3,1")).toBeFocused();
});

test("the keyboard goes down into a bundle, and each node's accessible name starts with what is written", async ({
  page,
  open,
}) => {
  await open("genus=0..80");
  await node(page, "30,1").focus();
  await type(page, "ArrowUp", ...Array(6).fill("ArrowRight"));
  const focused = page.locator("[data-semigroup]:focus");
  await expect(focused).toHaveAttribute("aria-label", /genus 35/);
  await expect(focused.locator("text")).toBeInViewport();
  const mismatched = await page
    .locator(".nodes text")
    .evaluateAll(
      (all) => all.filter((text) => !text.parentElement.ariaLabel.startsWith(text.textContent)).length,
    );
  expect(mismatched).toBe(0);
});

test("the keyboard moves through the Hasse diagram and the list", async ({ page, open }) => {
  await open("view=hasse&conductor=0..6");
  await node(page, "1").focus();
  await type(page, "ArrowDown", "Enter");
  await expect(page.locator("#inspector h2")).toHaveText("⟨2, 3⟩");

  await open("view=list&genus=100");
  await page.getByText("Download").focus();
  await type(page, "Tab", ...Array(70).fill("ArrowDown"));
  await expect(page.locator("tr:focus th")).toHaveText("71");
  await expect(page.locator("tr:focus")).toBeInViewport();
  await type(page, "End", "Enter");
  await expect(node(page, "101,1")).toBeFocused();
  await expect(page.locator("#inspector h2")).toHaveText("⟨101, …, 201⟩");
});
