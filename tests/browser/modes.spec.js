// What a diagram's buttons turn on, and the link does not hold: choosing an interval, full screen, and the export.

import { address, expect, follow, keys, labelled, node, nodes, press, settled, test } from "./explorer.js";

const prompt = (page) => page.getByText("Now click or type the other end.");

async function select(page, key) {
  await node(page, key).click();
  await settled(page);
}

const WAYS_OUT = {
  Back: (page) => page.goBack(),
  Escape: (page) => page.keyboard.press("Escape"),
  "another view": async (page) => {
    await follow(page, "List");
    await follow(page, "Hasse diagram");
  },
  "another diagram": async (page) => (await labelled(page, "Saturated")).check(),
};

for (const [way, leave] of Object.entries(WAYS_OUT))
  test(`“Interval to…” ends with ${way}`, async ({ page, open }) => {
    await open("view=hasse&conductor=0..6&s=2,3");
    await select(page, "3,1");
    await press(page, "Interval to…");
    await expect(prompt(page)).toBeVisible();
    await leave(page);
    await settled(page);
    await expect(prompt(page)).toHaveCount(0, { timeout: 5000 });
    expect(await address(page)).not.toContain("near=");
    const all = await keys(page);
    await select(page, "5,1");
    await expect(page.locator("#inspector h2")).toHaveText("⟨5, …, 9⟩");
    expect(await address(page)).not.toContain("near=");
    expect(await keys(page)).toEqual(all);
  });

test("full screen ends with Back, and whenever its diagram is left", async ({ page, open }) => {
  const isFull = () => page.evaluate(() => Boolean(document.querySelector(".presenting, :fullscreen")));
  await open("view=list&genus=0..4");
  await follow(page, "Tree");
  await press(page, "Full screen");
  expect(await isFull()).toBe(true);
  await page.goBack();
  await expect.poll(isFull, { timeout: 5000 }).toBe(false);
  await page.goForward();
  await press(page, "Full screen");
  // A message may have such a link, as the tabs are hidden.
  await page.locator("#tabs a", { hasText: "List" }).dispatchEvent("click");
  await expect.poll(isFull).toBe(false);
  await follow(page, "Tree");
  await expect(nodes(page)).toHaveCount(11);
  await expect(page.getByRole("button", { name: "Leave full screen" })).toBeHidden();
});

test("a double click on Export opens one dialog, however quick it is", async ({ page, open }) => {
  await open("genus=0..4");
  for (const delay of [0, 120]) {
    await page.getByRole("button", { name: "Export" }).dblclick({ delay });
    await expect(page.getByAltText("Preview of the figure")).toBeVisible();
    await expect(page.locator("dialog")).toHaveCount(1);
    await page.keyboard.press("Escape");
    await expect(page.getByRole("dialog")).toHaveCount(0);
  }
});
