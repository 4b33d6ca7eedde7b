// Opened and collapsed nodes belong to their semigroups, whatever the selection.

import { enter, expect, keys, press, settled, test } from "./explorer.js";

// To genus 3, with ⟨2, 5⟩ collapsed, and ⟨4, 5, 6, 7⟩ and its first child opened.
const BY_POSITION = "genus=0..3&closed=1-2&open=2-50";
const OPENED = "1 2,1 2,2,1 3,1 3,2,1 4,1 4,2,1 4,2,2,1 4,3,1 5,1";

const expectTree = async (page, expected) => expect((await keys(page)).sort().join(" ")).toBe(expected);

async function expectMarksToStay(page) {
  await expectTree(page, OPENED);
  await enter(page, "Genus", "4");
  await expectTree(page, "1 2,1 2,2,1 3,1 3,2,1 3,3,1 4,1 4,2,1 4,2,2,1 4,3,1 5,1");
  await enter(page, "Genus", "1");
  await expectTree(page, "1 2,1");
  await enter(page, "Conductor", "4");
  await enter(page, "Genus", "");
  await expectTree(page, "1 2,1 2,2,1 3,1 4,1 4,2,1 4,2,2,1 4,3,1 5,1");
  await page.evaluate(
    () => (location.hash = location.hash.replace("conductor=0..4", "genus=3&multiplicity=4")),
  );
  await expect(page.locator("#summary")).toContainText("multiplicity 4");
  await settled(page);
  await expectTree(page, "1 2,1 3,1 4,1 4,2,1 4,2,2,1 4,3,1 5,1");
  await expect(page.getByRole("alert")).toHaveCount(0);
}

async function select(page, key) {
  await page.locator(`[data-semigroup="${key}"]`).dispatchEvent("click");
  await settled(page);
}

test("nodes that were clicked stay as they are in a wider, narrower or other selection", async ({
  page,
  open,
}) => {
  await open("genus=0..3");
  for (const key of ["4,1", "4,2,1", "2,2,1"]) await select(page, key);
  await press(page, "Collapse");
  await expectMarksToStay(page);
});

test("so do those that a link gives by position, which adds no step", async ({ page, open }) => {
  await open(BY_POSITION);
  await expectMarksToStay(page);
  await open(BY_POSITION);
  await page.goBack();
  expect(page.url()).toBe("about:blank");
});

test("they stay under another root, and with a root that a link gave", async ({ page, open }) => {
  await open(`${BY_POSITION}&s=3,4,5`);
  await press(page, "Make root");
  await enter(page, "Genus", "4");
  await expectTree(page, "3,1 3,2,1 3,3,1 4,1 4,2,1 4,2,2,1 4,3,1 5,1");

  await open("genus=0&root=arf:4,6,7&open=2-01");
  await enter(page, "Genus", "2");
  await expectTree(page, "4,2,1 4,2,2,1 4,3,1 4,4,1");
});

test("positions that were not all found are dropped, and never move", async ({ page, open }) => {
  await open("genus=0..1&open=2-14");
  await expect(page.getByRole("alert")).toContainText("1 node");
  await enter(page, "Genus", "3");
  await expectTree(page, "1 2,1 2,2,1 2,2,2,1 3,1 3,2,1 4,1");
});

test("they stay on the way back to the whole tree", async ({ page, open }) => {
  await open("genus=0..3&s=3,4,5");
  for (const key of ["4,1", "4,2,1", "3,1"]) await select(page, key);
  await press(page, "Make root");
  await press(page, "Show the whole tree");
  await expectTree(page, "1 2,1 2,2,1 2,2,2,1 3,1 3,2,1 4,1 4,2,1 4,2,2,1 4,3,1 5,1");
});
