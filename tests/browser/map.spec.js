// Both diagrams as maps: names, bundles, and finding one's way.

import { children, count } from "../../node/index.js";
import { chooseFigure } from "../../scripts/browser.js";
import {
  address,
  INSPECT,
  centreOf,
  clickName,
  distance,
  enter,
  expect,
  genusOf,
  keys,
  node,
  nodes,
  press,
  readable,
  saved,
  settled,
  test,
} from "./explorer.js";

const bundles = (page) => page.locator("[data-bundle]");
const counts = (page) => bundles(page).evaluateAll((all) => all.map((one) => Number(one.dataset.count)));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

async function wheel(page, [x, y], delta) {
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, delta);
  await page.waitForSelector(".moving", { state: "attached" });
  await settled(page);
}

test("pictures open readable", async ({ page, open }) => {
  const isEnd = (genus) => (key) => genusOf(key) === genus;
  for (const [link, least, counts = () => true] of [
    ["", 25],
    ["genus=11", 26, isEnd(11)],
    ["genus=12", 31, isEnd(12)],
    ["genus=0..12", 31, isEnd(12)],
    ["conductor=19", 25, (key) => genusOf(key) + key.split(",").length === 20],
    ["genus=0..40", 12],
    ["genus=0..100", 12],
    ["view=hasse&conductor=0..16", 30],
    ["view=hasse&conductor=0..11&added=1", 30],
    ["view=hasse&genus=20", 20],
  ]) {
    await open(link);
    expect((await readable(page)).filter(counts).length, link).toBeGreaterThanOrEqual(least);
  }
});

test("names are measured rightly in every notation, and a link can say which way up", async ({
  page,
  open,
}) => {
  for (const labels of ["elements", "sequence", "characters", "gaps", "kunz"]) {
    const sideways = labels.length % 2;
    await open(`genus=0..13&labels=${labels}&sideways=${sideways}`);
    expect((await readable(page)).length).toBeGreaterThan(12);
    const [root, child] = [await centreOf(page, "1"), await centreOf(page, "2,1")];
    expect(child[0] > root[0]).toBe(sideways === 1);
    await expect(page.getByLabel("Sideways")).toBeChecked({ checked: sideways === 1 });
  }
});

test("zooming makes room for more names", async ({ page, open }) => {
  await open("genus=0..16");
  const share = async () => (await readable(page)).length / (await nodes(page).count());
  const before = await share();
  await wheel(page, [600, 500], -900);
  expect(await share()).toBeGreaterThan(before * 1.5);
});

test("pointing at a dot, or focusing it, says what it is and why it has its children", async ({
  page,
  open,
}) => {
  await open("genus=0..16");
  const dot = nodes(page)
    .filter({ hasNot: page.locator("text") })
    .nth(40);
  const key = await dot.getAttribute("data-semigroup");
  await dot.hover();
  const conductor = genusOf(key) + key.split(",").length - 1;
  await expect(page.getByRole("tooltip")).toContainText(`Genus ${genusOf(key)}, conductor ${conductor}`);
  await page.mouse.move(1300, 700);
  await expect(page.getByRole("tooltip")).toHaveCount(0);
  await node(page, "5,2,2,1").focus();
  await expect(page.getByRole("tooltip")).toHaveText(
    "⟨5, 7, 9, 11, 13⟩Sequence [5, 2, 2, 1]Genus 6, conductor 9" +
      "Without 10: no semigroup, as 5 + 5 = 10 is missing.Without 9: not Arf, as 7 + 7 − 5 = 9 is missing.",
  );
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toHaveCount(0);
  await open("s=3,5,7");
  await expect(page.locator(".report .reasons dd")).toHaveText(
    "Without 6: no semigroup, as 3 + 3 = 6 is missing.Without 5: ⟨3, 7, 8⟩.",
  );
});

test("after Fit, bundles and drawn members add up, however the tree is selected", async ({ page, open }) => {
  for (const [link, total, isMember] of [
    ["genus=0..100", 786_603, () => true],
    ["genus=300", 10_750_168, (key) => genusOf(key) === 300],
    ["genus=0..3&closed=1-4", 7, () => true],
    ["genus=0..1000&multiplicity=2", 1000, (key) => key !== "1"],
    ["view=hasse&conductor=0..40", 5056, () => true],
  ]) {
    await open(link);
    await wheel(page, [700, 500], -800);
    await press(page, "Fit");
    await expect(page.locator("#summary a")).toHaveText(total.toLocaleString("en"));
    expect(sum(await counts(page)) + (await keys(page)).filter(isMember).length, link).toBe(total);
    await expect(page.locator(".overview")).toBeHidden();
    expect(await address(page)).not.toContain("look=");
  }
});

test("clicks on bundles lead down to single semigroups, with an overview and the path", async ({
  page,
  open,
}) => {
  await open("genus=0..100");
  for (let clicks = 0; (await readable(page)).filter((key) => genusOf(key) === 100).length < 3; clicks++) {
    expect(clicks).toBeLessThan(6);
    const labelled = bundles(page).filter({ has: page.locator("text") });
    const sizes = await labelled.evaluateAll((all) => all.map((one) => Number(one.dataset.count)));
    await labelled
      .nth(sizes.indexOf(Math.max(...sizes)))
      .locator("text")
      .click();
    await settled(page);
  }
  await expect(page.locator(".overview")).toBeVisible();
  await expect(page.getByRole("navigation", { name: "Path from ℕ" })).toHaveText(/^ℕ › … › ⟨/);

  const named = await readable(page);
  await chooseFigure(page, { Part: "sight", Width: "any", Names: "some" });
  const image = String(await saved(page, "SVG"));
  const exported = [...image.matchAll(/data-semigroup="([\d,]+)"/g)].map(([, key]) => key);
  expect(named.length).toBeGreaterThan(5);
  expect(exported).toEqual(expect.arrayContaining(named));
  expect(exported).not.toContain("1");
  await page.keyboard.press("Escape");

  const before = await readable(page);
  await page.locator(".overview").click({ position: { x: 145, y: 30 } });
  await settled(page);
  expect((await keys(page)).filter((key) => before.includes(key))).toEqual([]);
  await press(page, "ℕ");
  await expect(page.locator(".overview")).toBeHidden();
});

test("typing a semigroup flies to its node, even outside the selection", async ({ page, open }) => {
  for (const [link, text, key] of [
    ["genus=0..100", "sequence 30,20,10,10,5,3,2", "30,20,10,10,5,3,2,1"],
    ["genus=0..6", "Arf(10, 14, 27)", "10,4,4,2,2,2,2,1"],
    ["view=hasse&conductor=0..36", "Arf(10, 14, 27)", "10,4,4,2,2,2,2,1"],
  ]) {
    await open(link);
    await enter(page, INSPECT, text);
    await expect(node(page, key)).toHaveAttribute("aria-selected", "true");
    expect(await readable(page), link).toContain(key);
    await page.goBack();
    await expect(page.locator("[aria-selected]")).toHaveCount(0);
  }
});

for (const [link, first] of [
  ["", "7,1"],
  ["genus=0..60", "1"],
]) {
  test(`twenty clicks down a branch need no other move: ${link || "the opening tree"}`, async ({
    page,
    open,
  }) => {
    await open(link);
    let key = first;
    for (let level = 0; level < 20; level++) {
      const before = await centreOf(page, key);
      await clickName(page, key);
      if (level === 0) expect(distance(before, await centreOf(page, key))).toBeLessThan(1);
      const below = children(key.split(",").map(Number)).map(String);
      expect(await readable(page)).toEqual(expect.arrayContaining([key, ...below]));
      key = level === 5 ? below[0] : below.at(-1);
    }
  });
}

test("the link keeps what is in sight, in another window too, and adds nothing to the history", async ({
  page,
  open,
}) => {
  await open("genus=0..60");
  const steps = await page.evaluate(() => history.length);
  for (let turn = 0; turn < 4; turn++) await wheel(page, [820, 480], -700);
  await expect(page.locator(".overview")).toBeVisible();
  await settled(page);
  const [link, names] = [new URL(await address(page)).hash.slice(1), await readable(page)];
  expect(await page.evaluate(() => history.length)).toBe(steps);
  const place = await centreOf(page, names[3]);
  await open(link);
  expect(distance(place, await centreOf(page, names[3]))).toBeLessThan(1);
  const shareDown = async (key) => {
    const { y, height } = await page.locator(".window").boundingBox();
    return ((await centreOf(page, key))[1] - y) / height;
  };
  const shares = await Promise.all(names.map(shareDown));
  await page.setViewportSize({ width: 1100, height: 720 });
  await open(link);
  // A smaller window bundles some of the nodes, and has the others in the same places.
  const drawn = await keys(page);
  const common = names.filter((key) => drawn.includes(key));
  expect(common.length).toBeGreaterThan(names.length / 2);
  for (const key of common) expect(await shareDown(key), key).toBeCloseTo(shares[names.indexOf(key)], 1);
  await enter(page, "Genus", "7");
  expect(await address(page)).not.toContain("look=");
});

test("a wide view stays wide on reload, though a node is selected", async ({ page, open }) => {
  await open("genus=0..40&s=5,7,9,11,13");
  await expect(page.locator(".overview")).toBeVisible();
  await press(page, "Fit");
  await expect(page).toHaveURL(/look=s&/);
  await page.reload();
  await settled(page);
  await expect(page.locator(".overview")).toBeHidden();

  await open("genus=0..100&s=arf:12,30,41");
  await press(page, "⟨12, …, 23⟩");
  await expect(page.locator("#inspector h2")).toHaveText("⟨12, …, 23⟩");
  await press(page, "Make root");
  const drawn = (await keys(page)).sort();
  await enter(page, INSPECT, "3, 5, 7");
  await page.goBack();
  await expect.poll(async () => (await keys(page)).sort()).toEqual(drawn);
});

test("a collapsed branch of a huge tree keeps its count, and a click opens it again", async ({
  page,
  open,
}) => {
  await open("genus=0..100&look=s&s=30,32..59,61");
  const bundle = page.locator('[data-bundle="30,2,1"]');
  // Two of multiplicity 30 are drawn: the node and its parent.
  const hidden = count({ genus: [0, 100], multiplicity: 30 }) - 2n;
  await press(page, "Collapse");
  await expect(page).toHaveURL(/marks=/);
  await expect(bundle.locator("text")).toHaveText(hidden.toLocaleString("en"));
  await bundle.locator("text").click();
  await expect(page).not.toHaveURL(/marks=/);
});

test("full screen has the picture alone, in larger type", async ({ page, open }) => {
  await open();
  const size = async () => Number(await node(page, "1").locator("text").getAttribute("font-size"));
  const before = await size();
  await press(page, "Full screen");
  await expect.poll(size).toBeGreaterThan(before * 1.2);
  await expect(page.locator("#inspector")).toBeHidden();
  expect(await readable(page)).toHaveLength(25);
  await press(page, "Leave full screen");
  await expect.poll(size).toBe(before);
});
