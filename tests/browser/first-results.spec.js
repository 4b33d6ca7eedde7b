// What the diagrams and the counts show during a search.

import { count, list } from "../../node/index.js";
import { address, expect, keys, node, press, settled, test } from "./explorer.js";

const SELECTION = { genus: [0, 90], where: "weight mod 3 = 1" };
const LINK = `genus=0..90&where=${SELECTION.where}`;

/** Only the first part of a search arrives, and late enough to be shown, until the result is called. */
async function withholdTheRest(page) {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      if (message.name !== "runJob" || window.isReleased) postMessage.call(this, message);
      else if (message.args[0].span[0] === 0) setTimeout(() => postMessage.call(this, message), 450);
    };
  });
  return () => page.evaluate(() => (window.isReleased = true));
}

/** The number in a line about first results, and the multiplicity of the last of those. */
async function foundIn(line) {
  await expect(line).toContainText(/semigroups found in the first [\d.]+% of the search/);
  const found = BigInt((await line.textContent()).match(/([\d,]+) semigroups/)[1].replaceAll(",", ""));
  expect(found).toBeLessThan(count(SELECTION));
  const [[last]] = list(SELECTION, found - 1n, 1);
  return last;
}

test("the tree draws what is found so far, which cannot be exported", async ({ page, site }) => {
  const release = await withholdTheRest(page);
  await page.goto(`${site}#view=tree&${LINK}`);
  const multiplicity = await foundIn(page.locator(".so-far"));
  await page.getByRole("button", { name: "Cancel" }).click();
  await settled(page);
  const greatest = async () => Math.max(...(await keys(page)).map((key) => parseInt(key)));
  expect(await greatest()).toBe(multiplicity);
  await press(page, "Export");
  await expect(page.getByRole("alert")).toContainText("unfinished");
  // Opening the last node leads past what the search has reached.
  await node(page, `${multiplicity},1`).press("Enter");
  await expect(node(page, `${multiplicity + 1},1`)).toHaveCount(1);
  expect(await address(page)).toContain("marks=");
  await settled(page);
  await release();
  await press(page, "Start again");
  await expect(page.locator(".so-far")).toBeHidden();
  await expect(page.locator("#summary a")).toHaveText(count(SELECTION).toLocaleString("en"));
  await press(page, "Fit");
  expect(await greatest()).toBeGreaterThan(multiplicity + 1);
});

test("the Hasse diagram and the counts say that they wait", async ({ page, site }) => {
  await withholdTheRest(page);
  for (const view of ["hasse", "counts"]) {
    await page.goto("about:blank");
    await page.goto(`${site}#view=${view}&${LINK}`);
    const line = page.getByText(/waits? for the search to end/);
    await foundIn(line);
    await press(page, "Cancel");
    await expect(line).toBeVisible();
    await expect(page.locator("#stage")).toBeEmpty();
  }
});
