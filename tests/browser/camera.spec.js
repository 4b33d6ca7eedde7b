// The camera under impatient hands. However its moves overlap, it ends still, and its link gives the same picture.

import {
  INSPECT,
  address,
  centreOf,
  distance,
  expect,
  keys,
  node,
  readable,
  settled,
  test,
} from "./explorer.js";

const FAR = { text: "sequence 30,20,10,10,5,3,2", key: "30,20,10,10,5,3,2,1" };

/** Starts a flight, and keeps it halfway by stopping the page's clock until `page.evaluate(() => resume())`. */
async function flyHalfway(page) {
  await page.evaluate(() => {
    const now = performance.now.bind(performance);
    let stoppedAt;
    performance.now = () => stoppedAt ?? now();
    window.resume = () => (stoppedAt = undefined);
    const picture = document.querySelector(".window");
    const observer = new MutationObserver(() => {
      if (!picture.matches(".moving")) return;
      stoppedAt = now();
      observer.disconnect();
    });
    observer.observe(picture, { attributeFilter: ["class"] });
  });
  await page.getByLabel(INSPECT).fill(FAR.text);
  await page.keyboard.press("Enter");
  await page.waitForSelector(".moving");
}

async function expectLinkToShowTheSame(page, open) {
  await settled(page);
  await expect(page.locator(".moving")).toHaveCount(0);
  await expect(page.getByRole("alert")).toHaveCount(0);
  const [key] = await readable(page);
  const place = await centreOf(page, key);
  await open(new URL(await address(page)).hash.slice(1));
  expect(distance(place, await centreOf(page, key))).toBeLessThan(1);
}

test("a drag takes over from a flight", async ({ page, open }) => {
  await open("genus=0..100");
  await flyHalfway(page);
  await page.mouse.move(600, 450);
  await page.mouse.down();
  await page.mouse.move(640, 470, { steps: 3 });
  await page.evaluate(() => window.resume());
  await page.mouse.up();
  await expectLinkToShowTheSame(page, open);
});

test("Back in the middle of a flight returns to the picture before it", async ({ page, open }) => {
  await open("genus=0..100");
  const [before, root] = [await readable(page), await centreOf(page, "1")];
  await flyHalfway(page);
  await page.goBack();
  await page.evaluate(() => window.resume());
  await settled(page);
  expect(distance(root, await centreOf(page, "1"))).toBeLessThan(1);
  expect((await readable(page)).sort()).toEqual(before.sort());
  await page.goForward();
  await expect(node(page, FAR.key).locator("text")).toBeInViewport();
});

for (const [link, key, children] of [
  ["genus=0..6", "7,1", ["7,2,1", "8,1"]],
  ["view=hasse&conductor=0..10", "3,2,1", []],
])
  test(`a click counts while the wheel still turns: ${link}`, async ({ page, open }) => {
    await open(link);
    await node(page, key).evaluate((element) => {
      const { x, y, width, height } = element.querySelector(".shape").getBoundingClientRect();
      const at = { bubbles: true, view: window, clientX: x + width / 2, clientY: y + height / 2 };
      element.dispatchEvent(new WheelEvent("wheel", { ...at, deltaY: -200 }));
      element.dispatchEvent(new MouseEvent("click", at));
    });
    await expect(node(page, key)).toHaveAttribute("aria-selected", "true");
    await settled(page);
    expect(await keys(page)).toEqual(expect.arrayContaining(children));
    await expectLinkToShowTheSame(page, open);
  });

test("a held camera fetches the slices on its way", async ({ page, open }) => {
  await open("genus=0..100&look=s,0.5,0.51,30,105");
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.slices = 0;
    Worker.prototype.postMessage = function (message) {
      window.slices += message.name === "treeSlice";
      postMessage.call(this, message);
    };
  });
  await page.mouse.move(600, 700);
  await page.mouse.down();
  for (const [earlier, y] of [550, 400].entries()) {
    await page.mouse.move(600, y);
    await expect.poll(() => page.evaluate(() => window.slices)).toBeGreaterThan(earlier);
  }
  await page.mouse.up();
  await expectLinkToShowTheSame(page, open);
});
