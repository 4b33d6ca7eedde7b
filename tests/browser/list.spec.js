import { describe, list } from "../../node/index.js";
import { address, enter, expect, keys, node, nodes, press, saved, settled, test } from "./explorer.js";

const rowAt = (position) => list({ genus: 300 }, BigInt(position - 1), 1)[0].join();
const scroll = (page, top) => page.locator(".list").evaluate((element, top) => element.scrollTo(0, top), top);

test("jump, scroll and draw among ten million rows", async ({ page, open }) => {
  await open("view=list&genus=300");
  await expect(page.locator("#summary")).toContainText("10,750,168");
  await enter(page, "Go to row", "5,000,000");
  await expect(node(page, rowAt(5_000_000))).toBeInViewport();
  await page.locator(".list").hover();
  await page.mouse.wheel(0, 900);
  await expect(page).toHaveURL(/at=5000030$/);
  await page.reload();
  await expect(node(page, rowAt(5_000_030))).toBeInViewport();

  await scroll(page, 1e9);
  await expect(node(page, "301,1")).toBeInViewport();
  await scroll(page, 0);
  await expect(node(page, rowAt(1))).toBeInViewport();

  await press(page, "Random");
  const drawn = Number((await address(page)).match(/at=(\d+)/)[1]);
  await expect(node(page, rowAt(drawn))).toHaveAttribute("aria-selected", "true");
  await press(page, "Random");
  await expect(page).not.toHaveURL(new RegExp(`at=${drawn}\\b`));
  await enter(page, "Go to row", "99999999");
  await expect(page.getByRole("alert")).toContainText("only 10,750,168 rows");
});

test("a click inspects a row, and columns can be chosen", async ({ page, open }) => {
  await open("view=list&genus=0..6");
  expect(await keys(page)).toEqual(list({ genus: [0, 6] }, 0n, 99).map(String));
  await node(page, "3,2,1").click();
  await expect(page.locator("#inspector h2")).toHaveText("⟨3, 5, 7⟩");
  await page.getByText("Columns").click();
  await page.getByLabel("Kunz coordinates").check();
  await expect(node(page, "3,2,1")).toContainText("Kunz(2, 1)");
});

test("positions past 2^64 are exact", async ({ page, open }) => {
  await open("view=list&multiplicity=6&conductor=999996&at=499996");
  await expect(nodes(page).last()).toContainText("[6¹⁶⁶⁶⁶⁶, 1]");
  await open("view=list&multiplicity=24..30&conductor=0..1000000&columns=conductor&at=100000000000000000001");
  await expect(page.locator("tbody th").first()).toHaveText("100,000,000,000,000,000,001");
  const expected = list({ multiplicity: [24, 30], conductor: [0, 1_000_000] }, 10n ** 20n, 2);
  expect((await keys(page)).slice(0, 2).join(" ") === expected.join(" "), "the rows are the module's").toBe(
    true,
  );
});

test("the shares of a long download stay in order, and a list of none has its heading", async ({
  page,
  open,
}) => {
  await open("view=list&genus=130&columns=sequence");
  const lines = list({ genus: 130 }, 0n, 200_000).map((sequence) => `"[${sequence}]"\r\n`);
  expect(lines.length).toBeGreaterThan(100_000);
  expect(String(await saved(page, "CSV", "Download")) === `multiplicitySequence\r\n${lines.join("")}`).toBe(
    true,
  );
  await open("view=list&genus=5&conductor=1&columns=sequence");
  expect(String(await saved(page, "CSV", "Download"))).toBe("multiplicitySequence\r\n");
});

test("downloads hold the whole selection", async ({ page, open }) => {
  await open("view=list&genus=100&columns=generators,gaps,genus");
  const expected = list({ genus: 100 }, 0n, 100_000);
  const lines = async (name) =>
    String(await saved(page, name, "Download"))
      .trimEnd()
      .split(/\r?\n/);
  const rows = (await lines("JSON Lines")).map((line) => JSON.parse(line));
  expect(rows.map((row) => row.multiplicitySequence.join()).join(" ")).toBe(expected.join(" "));

  const csv = await lines("CSV");
  expect([csv[0], csv.length]).toEqual(["multiplicitySequence,generators,gaps,genus", 40_413]);
  const { generators, gaps, smallElements } = describe(`[${expected.at(-1)}]`);
  expect(rows.at(-1)).toEqual({ multiplicitySequence: expected.at(-1), generators, gaps, genus: 100 });
  const readBack = Array.from(csv.at(-1).matchAll(/"(.*?)"/g), ([, cell]) => describe(cell).generators);
  expect(readBack).toEqual([generators, generators, generators]);
  const gap = await lines("GAP code");
  expect(gap.filter((line) => line.startsWith("Add("))).toHaveLength(40_412);
  expect([gap[0], gap.at(-1)]).toEqual([
    `# ${await address(page)}`,
    expect.stringContaining(`([${smallElements}])`),
  ]);

  await open("view=list&genus=300");
  await page.getByText("Download").click();
  await press(page, "CSV");
  await settled(page);
  await expect(page.getByRole("alert")).toContainText("5,000,000");
});

test("what is done while a list is on its way is done to that list", async ({ page, open }) => {
  const meanwhile = async (action) => {
    await open("view=list&genus=30");
    await page.evaluate((action) => {
      const change = (box, value) => Object.assign(box, { value }).dispatchEvent(new Event("change"));
      const row = document.querySelector("fieldset[aria-label=Position] input");
      change(document.getElementById("genus"), "100");
      if (action === "scroll") document.querySelector(".list").scrollTo(0, 900);
      else if (action === "type") row.value = "123";
      else if (/^\d+$/.test(action)) change(row, action);
      else [...document.querySelectorAll("button")].find((one) => one.textContent === action).click();
    }, action);
    await expect(page.locator("#summary")).toContainText("40,412");
    await settled(page);
  };
  await meanwhile("30000");
  await expect(page).toHaveURL(/genus=100&at=30000$/);
  await meanwhile("Last");
  await expect(node(page, "101,1")).toBeInViewport();
  await meanwhile("scroll");
  await expect(page).toHaveURL(/genus=100$/);
  await meanwhile("type");
  await expect(page.getByLabel("Go to row")).toHaveValue("123");
  await meanwhile("50000");
  await expect(page.getByRole("alert")).toContainText("only 40,412 rows");
  await expect(page.getByLabel("Go to row")).toHaveValue("50000");
  const download = page.waitForEvent("download");
  await meanwhile("GAP code");
  expect((await download).suggestedFilename()).toContain("100");
});
