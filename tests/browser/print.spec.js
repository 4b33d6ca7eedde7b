// The page's notation, copies of it, and the page on paper.

import { copied } from "../../scripts/browser.js";
import { INSPECT, address, enter, expect, node, press, test } from "./explorer.js";

const UNFOLDED = "unfold=invariants,lists,closures,blowups,kunz,tree,irreducibles";

/** Selects an element's text and copies it with the keyboard. */
async function copiedByHand(page, element) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await element.selectText();
  await page.keyboard.press("ControlOrMeta+c");
  return page.evaluate(() => navigator.clipboard.readText());
}

test("no view shows a semigroup in the syntax for typing", async ({ page, open }) => {
  for (const link of [
    `genus=0..8&s=Arf(9,10)&${UNFOLDED}`,
    `genus=0..9&labels=sequence&s=2,19&${UNFOLDED}`,
    `view=hasse&conductor=0..9&labels=gaps&s=9,10,11,12&${UNFOLDED}`,
    "genus=0..9&root=6,7,8,9,10,11&labels=kunz&s=8,9,10,11,12,13,14,15",
    "view=list&genus=0..8&columns=generators,elements,sequence,gaps,kunz",
    "view=statistics&genus=0..9&chart=extremes&of=multiplicity",
    "view=conjecture&genus=0..9&claim=m<6",
    "view=families&multiplicity=7&conductor=7",
    "view=hasse&conductor=0..9&near=2,9&to=6,7,8,9,10,11",
    "genus=0..4&root=9,10,11,12",
  ]) {
    await open(link);
    if (link.includes("labels=sequence")) {
      await node(page, "2,2,2,2,2,2,2,1").locator(".shape").hover();
      await expect(page.getByRole("tooltip")).toContainText("[2⁷, 1]");
    }
    const read = await page.evaluate(() => {
      const names = [...document.querySelectorAll("[aria-label], [title]")].map(
        (one) => one.ariaLabel + one.title,
      );
      return document.body.textContent + names.join(" ");
    });
    expect(read.match(/.{0,20}(\d\.\.\d|\^\d).{0,20}/g), link).toBeNull();
    expect(read, link).toMatch(/…|⟨4, 5, 6, 7⟩|⁷|⟨9, 10, 11, 12⟩/);
  }
});

test("what is selected and copied reads back, even where the page cuts it short", async ({ page, open }) => {
  const fact = (name) =>
    page
      .locator(".facts > div")
      .filter({ has: page.getByText(name, { exact: true }) })
      .locator("dd");
  const heading = page.locator("#inspector h2");
  const scattered = Array.from({ length: 20 }, (_, index) => 400 + index * index).join(", ");
  for (const [s, element] of [
    ["Arf(8,10,11)", heading],
    ["2,27", fact("Multiplicity sequence")],
    ["2,27", fact("Arf sequence")],
    [scattered, heading],
    ["3,5,7", fact("Gaps")],
    ["97,131", fact("Gaps").locator(".cut")],
  ]) {
    await open(`genus=0..2&unfold=lists&s=${s}`);
    const numbers = await page.locator(".facts.pairs").textContent();
    await expect.poll(() => copiedByHand(page, element)).toMatch(/^(?!.*more).+$/);
    const text = await copiedByHand(page, element);
    await open("genus=0..2");
    await enter(page, INSPECT, text);
    await expect(page.locator(".facts:is(.pairs, .ledger)"), text).toHaveText(numbers);
  }
  for (const [s, key, gaps] of [
    ["3,5,7", "3,2,1", "G(S) = {1, 2, 4}"],
    ["1", "1", "none"],
  ]) {
    await open(`view=list&genus=0..3&columns=gaps&unfold=lists&s=${s}`);
    await expect(fact("Gaps")).toHaveText(gaps);
    await expect(node(page, key).locator("td")).toHaveText(gaps);
  }
  await open("view=list&genus=3&columns=genus&extra=c/g");
  expect(await copiedByHand(page, page.locator(".fraction").first())).toBe("5/3");
  // The scroller counts on the height of a row.
  expect((await node(page, "3,2,1").boundingBox()).height).toBe(30);
});

test("paper has the view alone, whole and in dark ink, and the page is as it was afterwards", async ({
  page,
  open,
}) => {
  await open("genus=0..6&s=3,5,7");
  const before = [await node(page, "7,1").boundingBox(), await address(page)];
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print", colorScheme: "dark" });
  for (const part of ["header", "#controls", "#tabs", "#inspector", ".zoom", ".toolbar"])
    await expect(page.locator(part).first()).toBeHidden();
  await expect(page.locator("#summary")).toHaveCSS("color", "rgb(28, 28, 28)");
  const [window, last] = [await page.locator(".window").boundingBox(), await node(page, "7,1").boundingBox()];
  expect(last.x + last.width).toBeLessThan(window.x + window.width);
  await page.emulateMedia({ media: null });
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  expect(String(await page.pdf()).match(/\/Type \/Page\b/g)).toHaveLength(1);
  await expect.poll(async () => [await node(page, "7,1").boundingBox(), await address(page)]).toEqual(before);
});

test("Cite has the paper, and the explorer with its version and the link", async ({ page, open }) => {
  await open("view=list&genus=0..9&where=wilf%20%3E%200");
  await press(page, "Cite");
  const entries = await copied(page, "Copy BibTeX");
  expect(entries).toContain("Parametrizing {A}rf numerical semigroups");
  expect(entries.replace(/\\(?=[%#])/g, "")).toContain(`{${await address(page)}}`);
  await expect(page.getByRole("dialog")).toContainText(/127\.0\.0\.1:\d+, which is your own computer/);
  expect(entries).toMatch(/Version \d+\.\d+\.\d+/);
});

test("paper says where it has only some of the rows", async ({ page, open }) => {
  await page.emulateMedia({ media: "print" });
  await open("view=families&multiplicity=16");
  await expect(page.getByText("1 to 80 of 197 cases")).toBeVisible();
  await page.emulateMedia({ media: null });
  await open("view=list&genus=0..20");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText(/^Only rows 1 to \d+ are printed/)).toBeVisible();
});
