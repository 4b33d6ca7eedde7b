// Tables and plots of thousands of rows, and what the other views say past their reach.

import { count, countBy, list } from "../../node/index.js";
import {
  countStarts,
  expect,
  follow,
  nodes,
  press,
  saved,
  settled,
  test,
  withholdLastStage,
} from "./explorer.js";

const grouped = (number) => number.toLocaleString("en");
const rows = (page) =>
  page
    .locator(".numbers tbody tr")
    .evaluateAll((all) =>
      all.map((row) => [...row.cells].map((cell) => cell.textContent.replaceAll(",", ""))),
    );
const column = async (page, index) => (await rows(page)).map((row) => row[index]);
const counts = (axis, selection) => countBy(axis, selection).map((row) => String(row.count));

/** Moves the pointer to a place in the link over a dense plot, given as shares of its sides. */
async function point(page, across, down, index = 0) {
  const { x, y, width, height } = await page.locator(".probe rect").nth(index).boundingBox();
  await page.mouse.move(x + across * width, y + down * height);
}

test("the workers' shares add up to the module's table, with a bar that only advances", async ({
  page,
  open,
}) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 3 });
    window.fractions = [];
    Object.defineProperty(HTMLProgressElement.prototype, "value", {
      set(value) {
        window.fractions.push(value);
      },
    });
  });
  await open("view=counts&genus=0..2000");
  expect(await column(page, 1)).toEqual(counts("genus", { genus: [0, 2000] }));
  await expect(page.getByText("At genus 2,000: 4,219,832,108,883.")).toBeVisible();
  const fractions = await page.evaluate(() => window.fractions);
  expect(fractions.length).toBeGreaterThan(4);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeCloseTo(1);
});

test("the comparison and the children reach as far, along the selection's own axis", async ({
  page,
  open,
}) => {
  for (const axis of ["genus", "conductor", "frobenius"]) {
    const selection = { [axis]: [1400, 1410] };
    await open(`view=counts&${axis}=1400..1410&panel=saturated`);
    await expect(page.getByLabel("Count by", { exact: true })).toHaveValue(axis);
    expect(await column(page, 1)).toEqual(counts(axis, selection));
    expect(await column(page, 2)).toEqual(counts(axis, { ...selection, saturated: true }));
  }
  await open("view=counts&genus=1400..1410&panel=children");
  expect(await column(page, 1)).toEqual(counts("genus", { genus: [1400, 1410] }));
  for (const children of [0, 1, 2])
    expect(await column(page, 2 + children)).toEqual(counts("genus", { genus: [1400, 1410], children }));
  await open("view=counts&genus=1400");
  expect(await column(page, 1)).toEqual([String(count({ genus: 1400 }))]);
});

test("a long table keeps its columns in line, and has links wherever one scrolls or tabs", async ({
  page,
  open,
}) => {
  await open("view=counts&genus=0..1000");
  expect(await page.locator("#stage a").count()).toBeLessThan(300);
  const row = page.locator(".numbers tbody tr").nth(600);
  await row.scrollIntoViewIfNeeded();
  await expect(row.getByRole("link")).toHaveText("730,867,726");
  await expect(page.getByRole("columnheader", { name: "Count" })).toBeInViewport();
  const edges = (line) =>
    line.evaluate(({ cells }) => [...cells].map((cell) => cell.getBoundingClientRect().right));
  expect(await edges(row)).toEqual(await edges(page.locator(".numbers thead tr")));
  await row.getByRole("link").focus();
  for (let step = 0; step < 130; step++) await page.keyboard.press("Tab");
  await expect(page.locator(":focus")).toHaveAttribute("href", "#view=list&genus=730");
});

test("a running count goes on through a change of scale or panel", async ({ page, open }) => {
  await withholdLastStage(page);
  const plans = await countStarts(page);
  await open("view=counts&genus=0..6");
  await page.evaluate(() => (location.hash = "view=counts&genus=0..2000"));
  await expect(page.getByText("So far, at genus 1,000")).toBeVisible();
  const before = await plans();
  await page.getByLabel("Log scale").check();
  await expect(page.locator(".plot").getByText("10⁸")).toBeVisible();
  await page.getByRole("link", { name: "Growth" }).click();
  await expect(page.getByText(/So far, at genus 1,000.*local exponent/)).toBeVisible();
  await expect(page.locator(".plot").getByText("500", { exact: true })).toHaveCount(2);
  expect(await plans()).toBe(before);
});

test("a cancelled count names the view that is left on show", async ({ page, open }) => {
  await withholdLastStage(page);
  await open("view=counts&genus=0..6");
  await page.evaluate(() => (location.hash = "view=counts&genus=1500..2000"));
  await press(page, "Cancel");
  await saved(page, "CSV", "Download");
  await expect(
    page.getByText("last view that worked: Counts, Arf semigroups with genus up to 6."),
  ).toBeVisible();
});

test("a table answers for its parts, and Back returns to the same row", async ({ page, open }) => {
  const plans = await countStarts(page);
  await open("view=counts&genus=0..1000");
  const before = await plans();
  const row = page.locator(".numbers tbody tr").nth(600);
  await row.scrollIntoViewIfNeeded();
  await row.getByRole("link").click();
  await expect(page.locator("#summary")).toHaveText("730,867,726 Arf semigroups with genus 600");
  await expect(nodes(page).first()).toBeVisible();
  await page.goBack();
  await expect(row).toBeInViewport();
  await page.evaluate(() => (location.hash = "view=counts&genus=5..7"));
  await expect.poll(() => column(page, 1)).toEqual(["6", "8", "10"]);
  expect(await plans()).toBe(before);
  for (const [link, selection] of [
    ["genus=999..1001", { genus: [999, 1001] }],
    ["genus=5..7&saturated=1", { genus: [5, 7], saturated: true }],
  ]) {
    await page.evaluate((link) => (location.hash = `view=counts&${link}`), link);
    await expect.poll(() => column(page, 1)).toEqual(counts("genus", selection));
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a first tap on a dense plot names a point, and a second follows it", async ({ page, open }) => {
    await open("view=counts&genus=0..1000&log=1");
    await page.locator(".probe rect").tap();
    const [, genus] = (await page.getByRole("tooltip").textContent()).match(/genus (\d+)/);
    await expect(page).toHaveURL(/view=counts/);
    const { x, y } = await page.locator(".probe circle").boundingBox();
    await page.touchscreen.tap(x + 8, y + 8);
    await expect(page).toHaveURL(new RegExp(`view=list&genus=${genus}&`));
  });

  test("the heat map's key is whole", async ({ page, open }) => {
    await open("view=counts&genus=0..300&panel=heat");
    const { x, width } = await page.getByText(/scale up to/).boundingBox();
    const plot = await page.locator(".plot").boundingBox();
    expect(x + width).toBeLessThanOrEqual(plot.x + plot.width);
  });
});

test("a dense plot names the point at the pointer, and links to it", async ({ page, open }) => {
  await open("view=counts&genus=0..1000&panel=saturated&by=genus&log=1");
  for (const [down, name, condition] of [
    [0, "Arf: 23,374,331,645", ""],
    [0.9, `saturated: ${grouped(count({ genus: 1000, saturated: true }))}`, "&saturated=1"],
  ]) {
    await point(page, 0.999, down + 0.01);
    await expect(page.getByRole("tooltip")).toHaveText(`genus 1000, ${name}`);
    await expect(page.locator(".probe")).toHaveAttribute(
      "href",
      new RegExp(`list&genus=1000${condition}&panel`),
    );
  }
  await point(page, 0.1, 0.1);
  const [, genus] = (await page.getByRole("tooltip").textContent()).match(/genus (\d+), Arf/);
  await page.mouse.down();
  await page.mouse.up();
  await expect(page.locator("#summary")).toHaveText(
    `${grouped(count({ genus: Number(genus) }))} Arf semigroups with genus ${genus}`,
  );
  await expect(page.getByRole("tooltip")).toHaveCount(0);
});

test("the heat map reaches genus 500, as a picture, a table and files", async ({ page, open }) => {
  await open("view=counts&genus=0..500&panel=heat&log=1");
  await point(page, 0.4, 0.7);
  const [, genus, conductor, number] = (await page.getByRole("tooltip").textContent())
    .match(/genus (\d+), conductor (\d+): ([\d,]+)/)
    .map((text) => Number(text.replaceAll(",", "")));
  expect([Math.abs(genus - 350) < 3, Math.abs(conductor - 400) < 3]).toEqual([true, true]);
  expect(BigInt(number)).toBe(count({ genus, conductor }));
  await point(page, 0.9, 0.1);
  await expect(page.getByRole("tooltip")).toHaveCount(0);

  const lastRow = counts("conductor", { genus: 500 });
  await page.getByText("The table of these numbers").click();
  await page.getByLabel("Rows of genus").selectOption("480 to 500");
  expect(
    (await rows(page))
      .at(-1)
      .slice(21)
      .map((text) => text || "0"),
  ).toEqual(lastRow);
  expect(String(await saved(page, "CSV", "Download")).endsWith(`,${lastRow}\r\n`)).toBe(true);
  expect(
    String(await saved(page, "Plot as SVG", "Download")).match(/<path d="M[^"]*z" fill-opacity/g).length,
  ).toBeGreaterThan(30);
});

test("growth has the ratio and the slope of the counts", async ({ page, open }) => {
  await open("view=counts&genus=0..6&panel=growth");
  expect((await rows(page)).map((row) => row.join(" ").trim())).toEqual([
    "0 1",
    "1 1 1.0000",
    "2 2 2.0000 1.000 1.000",
    "3 3 1.5000 1.000 1.000",
    "4 4 1.3333 1.000 1.000",
    "5 6 1.5000 1.817 1.199",
    "6 8 1.3333 1.578 1.415",
  ]);
  const heightOf = async (name) => (await page.getByRole("link", { name }).boundingBox()).y;
  const [one, half, two] = await Promise.all([1, 3, 2].map((genus) => heightOf(`genus ${genus}, ratio`)));
  expect(one - half).toBeCloseTo(half - two, 0);
  await page.getByRole("link", { name: "genus 5, exponent over a step: 1.817" }).click();
  await expect(nodes(page)).toHaveCount(6);

  await open("view=counts&genus=0..1000&panel=growth");
  const [before, last] = counts("genus", { genus: [999, 1000] }).map(Number);
  const line = [
    1000,
    last,
    (last / before).toFixed(6),
    (Math.log(last / before) / Math.log(1000 / 999)).toFixed(3),
  ];
  line.push(Math.log2(last / Number(count({ genus: 500 }))).toFixed(3));
  expect(String(await saved(page, "CSV", "Download")).endsWith(`\r\n${line}\r\n`)).toBe(true);
  await point(page, 0.999, 0.01, 1);
  await expect(page.getByRole("tooltip")).toHaveText(`genus 1000, exponent over a step: ${line[3]}`);
  await expect(page.getByText("The scale leaves out")).toBeVisible();
  await page.getByLabel("Log scale").check();
  await expect(page.getByText("The scale leaves out")).toHaveCount(0);
});

test("growth says what it cannot plot", async ({ page, open }) => {
  await open("view=counts&conductor=0..100&panel=growth");
  await expect(page.getByText("These counts rise and fall")).toBeVisible();
  await expect(page.getByRole("link", { name: "exponent over a step" })).toHaveCount(0);
  await open("view=counts&genus=9&by=genus&panel=growth");
  await expect(page.getByText("Growth needs counts at two successive values")).toBeVisible();
  await follow(page, "Count from genus 0");
  expect(await column(page, 1)).toEqual(counts("genus", { genus: [0, 9] }));
  await open("view=counts&genus=9&conductor=3&panel=growth");
  await expect(page.getByText("Nothing meets these conditions")).toBeVisible();
});

test("the list and the diagrams say where they end, and the total is still shown", async ({ page, open }) => {
  const total = `${grouped(count({ genus: 1100 }))} Arf semigroups with genus 1,100`;
  const part = { genus: 1100, multiplicity: [1, 60] };
  await open("view=list&genus=1100");
  await expect(
    page.getByText(`ends after multiplicity 60. It has the first ${grouped(count(part))} `),
  ).toBeVisible();
  await expect(page.locator("#summary")).toHaveText(total);
  await expect(nodes(page).first()).toHaveAttribute(
    "data-semigroup",
    String(list({ genus: 1100 }, 0n, 1)[0]),
  );
  await press(page, "Last");
  await expect(nodes(page).last()).toHaveAttribute(
    "data-semigroup",
    String(list(part, count(part) - 1n, 1)[0]),
  );
  await page.evaluate(() => (location.hash = "view=list&genus=1000"));
  await expect(page.getByText("ends after multiplicity")).toHaveCount(0);
  for (const [view, reach] of [
    ["tree", "limited to genus 300"],
    ["hasse", "limit of"],
  ]) {
    await open(`view=${view}&genus=1100`);
    await expect(page.getByRole("alert")).toContainText(reach);
    await expect(page.locator("#summary")).toHaveText(total);
  }
});

test("a list by children past its reach has its total, and a way on", async ({ page, open }) => {
  await open("view=list&genus=1100&children=0");
  await expect(page.getByRole("alert").getByRole("link")).toHaveText([
    "Show them at genus 1,000",
    "Drop 0 children",
  ]);
  await expect(page.locator("#summary")).toContainText(grouped(count({ genus: 1100, children: 0 })));
});

test("a count past its limit leads to the longest that works", async ({ page, open }) => {
  for (const [link, remedy, next] of [
    ["genus=0..1100&by=multiplicity", "Show the totals", "genus=0..1100"],
    ["genus=990..1100&by=conductor", "Count to genus 1,000", "genus=990..1000&by=conductor"],
    ["genus=490..600&panel=heat", "Count to genus 500", "genus=490..500&panel=heat"],
    ["genus=4001&saturated=1", "Count at genus 4,000", "genus=4000&saturated=1"],
    ["genus=0..9000&saturated=1", "Count to genus 4,000", "genus=0..4000&saturated=1"],
  ]) {
    await open(`view=counts&${link}`);
    await follow(page, remedy);
    await expect(page).toHaveURL(new RegExp(`#view=counts&${next}$`));
    await settled(page);
    await expect(page.locator(".plot")).toBeVisible();
  }
});
