// A table of the user's own semigroups, on its way in and out.

import { semigroups } from "../../node/index.js";
import {
  address,
  enter,
  expect,
  follow,
  INSPECT,
  labelled,
  press,
  saved,
  settled,
  test,
} from "./explorer.js";

const rows = (page) => page.locator("tbody tr, [role=row]").filter({ hasText: "⟨" });
const dialog = (page) => page.getByRole("dialog");

async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.getByLabel(INSPECT).press("ControlOrMeta+v");
}

const drop = (page, name, bytes) =>
  page.evaluate(
    ([name, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([typeof bytes === "string" ? bytes : new Uint8Array(bytes)], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, bytes],
  );

test("pasted rows keep their order, a bad one is named, and the link has the rest", async ({
  page,
  open,
}) => {
  const expected = [/⟨6, 9, 20⟩/, /⟨3, 5, 7⟩/, /⟨4, 6, 9⟩/];
  await open();
  await paste(page, "6, 9, 20\ngaps 1, 2, 4\n4, 6\n\\langle 4, 6, 9 \\rangle");
  await page.keyboard.press("Enter");
  await expect(rows(page)).toHaveText(expected);
  await expect(page.locator(".refusals")).toContainText("Line 3, “4, 6”");
  const link = new URL(await address(page)).hash.slice(1);

  await press(page, "Edit the table");
  const box = dialog(page).getByRole("textbox");
  await box.fill((await box.inputValue()).replace("4, 6\n", "4, 7\n"));
  await press(page, "Use these");
  await expect(rows(page)).toHaveText(expected.toSpliced(2, 0, /⟨4, 7⟩/));
  await expect(page.locator(".refusals")).toBeHidden();

  await open(link);
  await expect(rows(page)).toHaveText(expected);
});

test("the dialog shows how a text is read, and closing it changes nothing", async ({ page, open }) => {
  await open();
  await (await labelled(page, "Among")).selectOption("table");
  await dialog(page).getByRole("textbox").fill("name\tgaps\n<b>A</b>\t1, 2, 4\nB\t<img src=x>, 2\nC\t1, 3");
  await expect(dialog(page)).toContainText("2 semigroups: ⟨3, 5, 7⟩, ⟨2, 5⟩");
  await expect(dialog(page)).toContainText("from the column “gaps”");
  await expect(dialog(page)).toContainText("Line 3, “<img src=x>, 2”");
  await page.keyboard.press("Escape");
  await expect(page.getByLabel("Among", { exact: true })).toHaveValue("arf");
});

test("a table goes out with further columns, and its file comes back in", async ({ page, open }) => {
  await open("view=list&among=6,9,20;3,5,7&columns=generators,catenaryDegree,characters");
  const file = await saved(page, "CSV", "Download");
  expect(String(file).trim().split(/\r?\n/).slice(1)).toEqual(['"<6,9,20>",7,', '"<3,5,7>",4,"Arf(3,5)"']);
  for (const bytes of [file, Buffer.from(`\ufeff${file}`, "utf16le")]) {
    await open();
    await drop(page, "mine.csv", [...bytes]);
    await expect(rows(page)).toHaveText([/⟨6, 9, 20⟩/, /⟨3, 5, 7⟩/]);
  }
  await drop(page, "mine.xlsx", [80, 75, 3, 4, 0, 0]);
  await expect(page.getByRole("alert")).toContainText("“mine.xlsx” is not a text file");
  await expect(rows(page)).toHaveCount(2);
});

test("a long table outlasts a reload, and another browser says what it lacks", async ({
  page,
  open,
  browser,
}) => {
  const selection = { among: "all", genus: 16 };
  const all = semigroups(selection, 0n, 5000).reverse();
  const symmetric = semigroups({ ...selection, where: "symmetric" }, 0n, 5000);
  await open();
  await drop(page, "many.txt", all.join("\n"));
  await expect(page.getByText("its links work only in this browser")).toBeVisible();
  await page.reload();
  await settled(page);
  await expect(page.locator("main")).toContainText("4,806");
  await page.getByText("Share", { exact: true }).click();
  await expect(page.getByText("this one works only in this browser")).toBeVisible();
  await page.keyboard.press("Escape");
  await follow(page, "Conjecture");
  await enter(page, "Statement", "not symmetric");
  await expect(page.locator(".answer .verdict")).toContainText(`${symmetric.length} counterexamples`);

  const stranger = await browser.newPage();
  await stranger.goto(await address(page));
  await expect(stranger.getByRole("alert").first()).toContainText("this browser does not have that table");
  await stranger.close();
});

test("the rows of a table form no tree, and the page leads to their list", async ({ page, open }) => {
  await open("view=tree&among=3,5;3,4");
  await expect(page.locator("main")).toContainText("form no tree");
  await follow(page, "Show the list");
  await expect(rows(page)).toHaveCount(2);
});

test("the later of two tables wins, and neither Back nor Escape loses a text", async ({ page, open }) => {
  await open();
  await drop(page, "slow.txt", "gaps 1, 2, 4\n".repeat(30_000));
  await drop(page, "first.txt", "3, 5\n4, 6\n4, 7");
  await expect(rows(page)).toHaveText([/⟨3, 5⟩/, /⟨4, 7⟩/]);
  await drop(page, "second.txt", "2, 3\n2, 5\n2, 7");
  await expect(rows(page)).toHaveCount(3);
  await page.goBack();
  await expect(page.locator(".refusals")).toContainText("Line 2");
  await press(page, "Edit the table");
  const box = dialog(page).getByRole("textbox");
  await expect(box).toHaveValue("3, 5\n4, 6\n4, 7");
  await box.fill("5, 6");
  await page.keyboard.press("Escape");
  await press(page, "Edit the table");
  await expect(box).toHaveValue("5, 6");
});

test("a refused text with several rows is offered as a table", async ({ page, open }) => {
  await open();
  await enter(page, INSPECT, "[ [ 1, 2, 4 ], [ 1, 3 ] ]");
  await press(page, "Read it as a table");
  await expect(dialog(page)).toContainText("it may be the gaps 1, 2, 4");
});

test("a table can be taken up again after another class, and counted though its genera are far apart", async ({
  page,
  open,
}) => {
  await open("view=counts");
  await drop(page, "far.txt", "3, 5\n4, 7\n101, 103");
  await follow(page, "Show their genus in bins");
  await expect(page.locator(".plot").first()).toBeVisible();
  const among = page.getByLabel("Among", { exact: true });
  await among.selectOption("all");
  await among.selectOption("table");
  await expect(dialog(page).getByRole("textbox")).toHaveValue("3, 5\n4, 7\n101, 103");
});
