// Work that is slow, cancelled or refused, and what the user does meanwhile.

import { list } from "../../node/index.js";
import {
  INSPECT,
  address,
  clickName,
  countStarts,
  enter,
  expect,
  follow,
  labelled,
  node,
  nodes,
  press,
  settled,
  test,
  withhold,
  withholdLastStage,
  withholdLateParts,
} from "./explorer.js";

const SEARCH = "genus=0..130&where=plane";
const startAgain = (page) => page.getByRole("button", { name: "Start again" });
const scrollTo = (page, row) =>
  page.locator(".list").evaluate((element, row) => element.scrollTo(0, 30 * (row - 1)), row);
const rowNumbered = (page, row) => page.getByRole("rowheader", { name: String(row), exact: true });
const headings = (page) => page.locator(".list thead th");

test("a cancelled search stays so while its first rows are read", async ({ page, site }) => {
  await withholdLateParts(page);
  const starts = await countStarts(page);
  await page.goto(`${site}#view=list&${SEARCH}`);
  await expect(page.locator("#stage .advice")).toContainText("rows so far");
  await press(page, "Cancel");
  const before = await starts();
  const staysCancelled = async () => {
    await expect(page.locator("main")).toHaveAttribute("aria-busy", "false");
    await expect(startAgain(page)).toBeVisible();
    expect(await starts()).toBe(before);
  };

  await scrollTo(page, 300);
  const key = String(list({ genus: [0, 130], where: "plane" }, 302n, 1)[0]);
  await expect(node(page, key)).toBeInViewport();
  await staysCancelled();
  await node(page, key).click();
  await expect(page.locator("#inspector")).toContainText("It is Arf");
  await expect(node(page, key)).toHaveAttribute("aria-selected", "true");
  await staysCancelled();
  await page.getByLabel(INSPECT).fill("2, 7");
  await page.keyboard.press("Enter");
  await expect(page.locator("#inspector h2")).toHaveText("⟨2, 7⟩");
  await staysCancelled();
  await page.getByRole("button", { name: "Last" }).click();
  await expect(node(page, key)).toHaveCount(0);
  await staysCancelled();
  await page.getByText("Columns").click();
  await page.getByLabel("Kunz coordinates").check();
  await expect(headings(page)).toHaveCount(7);
  await staysCancelled();

  await startAgain(page).click();
  await expect.poll(starts).toBe(before + 1);
});

test("a cancelled count changes its scale, and starts again only for another selection", async ({
  page,
  site,
}) => {
  await withholdLastStage(page);
  const starts = await countStarts(page);
  await page.goto(`${site}#view=counts&genus=0..2000`);
  await expect(page.getByText("So far, at genus 1,000")).toBeVisible();
  await press(page, "Cancel");
  const before = await starts();
  await page.getByLabel("Log scale").check();
  await expect(page.locator(".plot").getByText("10⁸")).toBeVisible();
  await expect(startAgain(page)).toBeVisible();
  expect(await starts()).toBe(before);
  await enter(page, "Genus", "5");
  await expect(startAgain(page)).toBeHidden();
  await page.goBack();
  await expect(page.getByRole("progressbar")).toBeVisible();
});

test("a cancelled tree can be started again, and says that the one on show is old", async ({
  page,
  open,
}) => {
  const release = await withhold(page, "needsScan");
  await open("genus=0..6");
  await page.evaluate(() => (location.hash = "genus=0..8&where=plane"));
  await press(page, "Cancel");
  await expect(page.getByText("Below is the last view that worked")).toBeVisible();
  await press(page, "Zoom in");
  await release();
  await press(page, "Start again");
  await expect(page.locator("#summary")).toContainText(
    `${list({ genus: [0, 8], where: "plane" }, 0n, 99).length} Arf`,
  );
  await expect(page.getByText("Below is the last view that worked")).toHaveCount(0);
});

test("a cancelled download can be started again", async ({ page, open }) => {
  const release = await withhold(page, "stretch");
  await open("view=list&genus=30");
  await page.getByText("Download").click();
  await press(page, "CSV");
  await press(page, "Cancel");
  await scrollTo(page, 100);
  await expect(page).toHaveURL(/at=100/);
  await release();
  const download = page.waitForEvent("download", { timeout: 30_000 });
  await startAgain(page).click();
  expect((await download).suggestedFilename()).toBe("arf-list-genus-30.csv");
  await expect(startAgain(page)).toBeHidden();
});

test("the Columns menu tells the truth during a search, which goes on", async ({ page, site }) => {
  await withholdLateParts(page);
  const starts = await countStarts(page);
  await page.goto(`${site}#view=list&${SEARCH}`);
  await page.getByText("Columns").click();
  await expect(page.locator(".columns input:checked")).toHaveCount(5);
  const before = await starts();
  await page.getByLabel("Kunz coordinates").check();
  await expect(headings(page)).toHaveCount(7);
  expect(await starts()).toBe(before);
});

test("the list under a refusal can be read, and the refused text stays", async ({ page, open }) => {
  const [good, refused] = ["genus <= 30 and plane", "genus <= 900 and wilf > 0"];
  await open(`view=list&where=${encodeURIComponent(good)}`);
  await enter(page, "Where", refused);
  const link = await address(page);
  await scrollTo(page, 200);
  await expect(rowNumbered(page, 201)).toBeInViewport();
  await press(page, "First");
  await expect(rowNumbered(page, 1)).toBeInViewport();
  await expect(page.locator("#where")).toHaveValue(refused);
  await expect(page.getByRole("alert")).toContainText("last view that worked");
  expect(await address(page)).toBe(link);

  await page.emulateMedia({ media: "print" });
  const printed = await page.locator("#stage").evaluate((view) => getComputedStyle(view, "::before").content);
  expect(printed).toContain("last view that worked");
  await page.goBack();
  await expect(page.locator("#where")).toHaveValue(good);
});

test("a slow branch holds up nothing, and gives way to a later click", async ({ page, open }) => {
  const release = await withhold(page, "inspection", "t^1201");
  await open("genus=0..4");
  await page.getByLabel(INSPECT).fill("(3t^2 + t^4, t^6 + t^1201)");
  await page.keyboard.press("Enter");
  await node(page, "3,2,1").locator("text").hover();
  await expect(page.getByRole("tooltip")).toContainText("[3, 2, 1]");
  await (await labelled(page, "Where")).fill("genus <= 3");
  await page.keyboard.press("Enter");
  await expect(nodes(page)).toHaveCount(7);
  await expect(page.locator("main")).toHaveAttribute("aria-busy", "true");

  await clickName(page, "3,2,1");
  await release();
  await settled(page);
  await expect(page.locator("#inspector h2")).toHaveText("⟨3, 5, 7⟩");
  await expect(page.getByLabel(INSPECT)).toHaveValue("3,5,7");
});

test("the report under a refused link still works", async ({ page, open }) => {
  await open("view=list&s=3,5,7&unfold=lists");
  await page.evaluate(() => (location.hash = "view=list&s=4,6"));
  await expect(page.getByRole("alert")).toContainText(/gcd is 2.*Below is the last semigroup/);
  await page.getByText("Generators, elements and gaps").click();
  await expect(page.locator(".report details[open]")).toContainText("1, 2, 4");
  await press(page, "Show in the tree");
  await expect(node(page, "3,2,1")).toHaveAttribute("aria-selected", "true");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a refused expression in a link has its box to be mended in", async ({ page, open }) => {
  await open("view=conjecture&genus=0..9&claim=wilf%3E%3D");
  await expect(page.getByRole("alert")).toHaveCount(1);
  await expect(page.getByLabel("Statement")).toHaveValue("wilf>=");
  await enter(page, "Statement", "wilf>=0");
  await expect(page.locator("#stage .verdict")).toContainText("holds for all");
  await page.evaluate(() => (location.hash = "view=list&genus=0..3&sort=-"));
  await expect(page.getByLabel("Sort by", { exact: true })).toHaveValue("-");
  await enter(page, "Sort by", "-genus");
  await expect(nodes(page).last()).toHaveAttribute("data-semigroup", "1");
});

test("the offer for an endless selection asks each question once", async ({ page, open }) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.asked = [];
    Worker.prototype.postMessage = function (message) {
      const asksForFirstRow = message.name === "listRows" && message.args[2] === 1;
      if (asksForFirstRow) window.asked.push(JSON.stringify(message.args[0]));
      postMessage.call(this, message);
    };
  });
  await open("view=list&where=weight%3E20");
  await expect(page.getByRole("link", { name: /Show them up to genus/ })).toBeVisible();
  const asked = await page.evaluate(() => window.asked);
  expect(asked.length).toBeGreaterThan(0);
  expect(asked).toEqual([...new Set(asked)]);
});

test("the order of the counterexamples does not follow the user into other lists", async ({ page, open }) => {
  await open("view=conjecture&genus=0..9&claim=m%3C6");
  await page.getByRole("link", { name: /counterexamples/ }).click();
  await expect(page.getByLabel("Sort by", { exact: true })).toHaveValue("genus");
  await follow(page, "Counts");
  await page.locator(".numbers tbody a").last().click();
  expect(await address(page)).not.toContain("sort=");
});

test("a cancelled search stays so after a visit to a view that has started work of its own", async ({
  page,
  site,
}) => {
  await withholdLateParts(page);
  const starts = await countStarts(page);
  await page.goto(`${site}#view=list&${SEARCH}`);
  await expect(page.locator("#stage .advice")).toContainText("rows so far");
  await press(page, "Cancel");
  const before = await starts();
  await page.getByRole("link", { name: "Counts", exact: true }).click();
  await expect.poll(starts).toBe(before + 1);
  await page.goBack();
  await expect(startAgain(page)).toBeVisible();
  await expect(page.locator("#stage .advice")).toContainText("rows so far");
  expect(await starts()).toBe(before + 1);
});

test("a bound that is typed and left by a click on Cancel is applied, and cancelled", async ({
  page,
  site,
}) => {
  await withholdLastStage(page);
  await page.goto(`${site}#view=counts&genus=0..2000`);
  await expect(page.getByText("So far, at genus 1,000")).toBeVisible();
  // A range waits for the box to be left, however long the click takes to come.
  await page.getByLabel("Genus", { exact: true }).fill("0..2500");
  await press(page, "Cancel");
  await expect(page.locator("#summary")).toHaveText("Arf semigroups with genus up to 2,500");
  await expect(page.getByText(/last view that worked: Counts.* 2,000/)).toBeVisible();
  await expect(startAgain(page)).toBeVisible();
});

test("a click on the last tree inspects at once, and a later choice stands", async ({ page, open }) => {
  const release = await withhold(page, "needsScan");
  await open("genus=0..4");
  await page.evaluate(() => (location.hash = "genus=0..8&where=plane"));
  await expect(page.getByRole("progressbar")).toBeVisible();
  await node(page, "2,2,1").locator("text").click();
  await expect(page.locator("#inspector h2")).toHaveText("⟨2, 5⟩");
  await page.getByLabel(INSPECT).fill("3,7,8");
  await page.keyboard.press("Enter");
  await expect(page.locator("#inspector h2")).toHaveText("⟨3, 7, 8⟩");
  await release();
  await settled(page);
  await expect(node(page, "3,3,1")).toHaveAttribute("aria-selected", "true");
  expect(await address(page)).toContain("s=3,7,8");
});

test("a click on the last tree keeps a question that was cancelled or refused", async ({ page, open }) => {
  await withhold(page, "needsScan");
  await open("genus=0..4");
  await page.evaluate(() => (location.hash = "genus=0..8&where=plane"));
  await press(page, "Cancel");
  await clickName(page, "2,2,1");
  await expect(node(page, "2,2,1")).toHaveAttribute("aria-selected", "true");
  await expect(startAgain(page)).toBeVisible();
  expect(await address(page)).toContain("genus=0..8&where=plane&s=2,5");

  await open("genus=0..4");
  await enter(page, "Genus", "5000");
  await clickName(page, "2,2,1");
  await expect(page.locator("#inspector h2")).toHaveText("⟨2, 5⟩");
  await expect(page.getByLabel("Genus", { exact: true })).toHaveValue("5000");
});

test("a worker that takes the place of another reads the same cancelled list", async ({ page, site }) => {
  await withholdLateParts(page);
  await page.goto(`${site}#view=list&${SEARCH}&sort=-multiplicity`);
  await expect(page.locator("#stage .advice")).toContainText("rows so far");
  await press(page, "Cancel");
  await press(page, "First");
  const first = await nodes(page).first().getAttribute("data-semigroup");
  await press(page, "Last");
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function () {
      Worker.prototype.postMessage = postMessage;
      this.dispatchEvent(new Event("error"));
    };
  });
  await press(page, "First");
  await expect(page.getByRole("alert")).toContainText("Another has taken its place");
  await expect(nodes(page).first()).toHaveAttribute("data-semigroup", first);
});

test("the sign of cancelled work covers no part of the view, and no control", async ({ page, site }) => {
  await withholdLateParts(page);
  await page.goto(`${site}#view=list&${SEARCH}`);
  await press(page, "Cancel");
  for (const width of [1440, 360]) {
    await page.setViewportSize({ width, height: 760 });
    const [box, sign, share, main] = await Promise.all(
      ["#semigroup", ".activity", "#share", "main"].map((part) => page.locator(part).boundingBox()),
    );
    expect(sign.y + sign.height).toBeLessThanOrEqual(main.y);
    const across = [box, sign, share].flatMap(({ x, width }) => [x, x + width]).concat(width);
    expect(across).toEqual(across.toSorted((one, other) => one - other));
  }
});

test("Expand on the last tree changes neither the new question nor an earlier step", async ({
  page,
  open,
}) => {
  await withhold(page, "needsScan");
  await open("genus=0..4&s=5..9");
  await (await labelled(page, "Where")).fill("plane");
  await page.getByRole("button", { name: "Expand" }).click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await page.goBack();
  await settled(page);
  expect(await address(page)).not.toMatch(/marks=|where=/);

  await page.goForward();
  await press(page, "Cancel");
  await press(page, "Expand");
  await expect(page.getByText("To change this earlier tree")).toBeVisible();
  await expect(page.locator("#where")).toHaveValue("plane");
  await expect(startAgain(page)).toBeVisible();
});

test("Test takes up a statement that was cancelled", async ({ page, site }) => {
  await withholdLateParts(page);
  const starts = await countStarts(page);
  await page.goto(`${site}#view=conjecture&genus=0..130&claim=wilf%3E%3D0`);
  await expect(page.locator("#stage .verdict")).toBeVisible();
  await press(page, "Cancel");
  const before = await starts();
  await page.getByRole("button", { name: "Test" }).click();
  await expect.poll(starts).toBe(before + 1);
});

test("the box says that its text was cancelled, until that is started again", async ({ page, open }) => {
  const release = await withhold(page, "inspection", "t^7");
  const notice = page.getByText("Reading this was cancelled.");
  await open("genus=0..4&s=2,5");
  await page.getByLabel(INSPECT).fill("(t^4, t^6 + t^7)");
  await page.keyboard.press("Enter");
  await press(page, "Cancel");
  await expect(notice).toBeVisible();
  await startAgain(page).click();
  await expect(notice).toHaveCount(0);
  await release();
  await expect(page.locator(".report")).toContainText("⟨4, 6, 13⟩");
});
