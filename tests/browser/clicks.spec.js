// Typing with no Enter, and clicking at once: the text is applied, and the click counts.

import { copied } from "../../scripts/browser.js";
import {
  address,
  enter,
  expect,
  follow,
  labelled,
  node,
  nodes,
  settled,
  test,
  tryExample,
  withhold,
  withholdLateParts,
} from "./explorer.js";

/** Presses where a control is, lets the page do what leaving the box has started, and releases at the same place. */
async function clickSlowly(page, control, meanwhile) {
  await control.hover();
  await page.mouse.down();
  await meanwhile();
  // A page that did not wait for the click needs a moment to show that. One that does passes after any wait.
  await page.waitForTimeout(300);
  await page.mouse.up();
  await settled(page);
}

async function type(page, label, text) {
  await (await labelled(page, label)).selectText();
  await page.keyboard.type(text);
}

test("a click counts though the box that it leaves takes its error away", async ({ page, open }) => {
  await open("view=list&genus=0..9");
  for (const [label, wrong, right, tab, applied] of [
    ["Where", "genus <", "genus < 7", "Counts", /where=/],
    ["Contains", "x", "5, 7", "List", /contains=5,7/],
  ]) {
    await enter(page, label, wrong);
    await expect(page.getByRole("alert")).toBeVisible();
    await type(page, label, right);
    const link = page.getByRole("link", { name: tab, exact: true });
    await clickSlowly(page, link, () => expect(page).toHaveURL(applied));
    await expect(link).toHaveAttribute("aria-current", "page");
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("a click counts though the box that it leaves redraws the view", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("view=families&multiplicity=6");
  const theorem = await copied(page, "Copy as a LaTeX theorem");
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await type(page, "t =", "3");
  const button = page.getByRole("button", { name: "Copy as a LaTeX theorem" });
  await clickSlowly(page, button, () => expect(page).toHaveURL(/member=/));
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(theorem);
  await expect(page.getByLabel("t =")).toHaveValue("3");

  await type(page, "t =", "4");
  await clickSlowly(page, page.getByText("Download"), () => {});
  await expect(page.locator(".parameters output")).toContainText("⟨6, 25,");
  await expect(page.getByRole("button", { name: "Plot as SVG" })).toBeVisible();
});

test("a click acts on what was typed into the box that it leaves", async ({ page, open }) => {
  await open();
  await type(page, "Where", "genus <= 5");
  await clickSlowly(page, node(page, "3,2,1").locator("text"), () => {});
  await expect(page).toHaveURL(/where=.*s=3,5,7/);
  await open("view=list&genus=0..6");
  await type(page, "Where", "genus < 3");
  await clickSlowly(page, page.getByRole("button", { name: "Last" }), () => {});
  await expect(page).toHaveURL(/where=.*at=4$/);
});

test("Tab goes on to the next parameter, and typing replaces its number", async ({ page, open }) => {
  await open("view=families&multiplicity=6");
  await follow(page, "[6, 6a, 3, 3b, 1]");
  await type(page, "a =", "2");
  await page.keyboard.press("Tab");
  await settled(page);
  await page.keyboard.type("5");
  await expect(page.getByLabel("b =")).toHaveValue("5");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/repeats=2,5/);
});

test("what is typed while the last parameter is on its way stays", async ({ page, open }) => {
  const release = await withhold(page, "inspection", "6^7");
  await open("view=families&multiplicity=6");
  await follow(page, "[6, 6a, 3, 3b, 1]");
  await type(page, "a =", "7");
  await page.keyboard.press("Tab");
  await page.keyboard.type("1");
  await release();
  await settled(page);
  await page.keyboard.type("2");
  await page.keyboard.press("Tab");
  await expect(page).toHaveURL(/repeats=7,12/);
});

test("leaving Families by a click adds no bound to the one just typed into Where", async ({ page, open }) => {
  const release = await withhold(page, "checkExpression");
  await open("view=families&multiplicity=3");
  await type(page, "Where", "genus <= 20");
  await page.getByRole("link", { name: "List", exact: true }).click();
  await release();
  await expect(page).toHaveURL(/view=list.*where=/);
  await settled(page);
  expect(await address(page)).not.toContain("genus=");
  await expect(nodes(page)).toHaveCount(19);
});

test("a double click opens one Cite dialog, whether or not its code has loaded", async ({ page, open }) => {
  await open("view=list");
  await page.getByText("Share").click();
  let load;
  const isLoading = new Promise((resolve) => (load = resolve));
  await page.route("**/cite-*.js", (route) => isLoading.then(() => route.continue()));
  for (let time = 0; time < 2; time++) {
    await page.getByRole("button", { name: "Cite" }).dblclick({ delay: 50 });
    load();
    await settled(page);
    await expect(page.locator("dialog[open]")).toHaveCount(1);
    await page.keyboard.press("Escape");
    await expect(page.locator("dialog")).toHaveCount(0);
  }
});

test("the second click of a double click presses nothing in the dialog that the first opened", async ({
  page,
  open,
}) => {
  await open();
  await page.getByText("Share").click();
  for (const name of ["Cite", "Export"]) {
    await page.getByRole("button", { name, exact: true }).click();
    await settled(page);
    const close = page.getByRole("button", { name: "Close", exact: true });
    for (const point of [() => close.hover(), () => page.mouse.move(2, 2)]) {
      await point();
      await page.mouse.down({ clickCount: 2 });
      await page.mouse.up({ clickCount: 2 });
      await expect(page.locator("dialog[open]"), name).toHaveCount(1);
    }
    await close.click();
    await expect(page.locator("dialog[open]")).toHaveCount(0);
  }
});

test("Back, an example and a link to other semigroups put their own selection in the boxes", async ({
  page,
  open,
}) => {
  const [where, genus] = ["#where", "#genus"].map((id) => page.locator(id));
  await open("genus=0..6");
  for (const text of ["plane", "genus <"]) {
    await type(page, "Where", text);
    await tryExample(page, text === "plane" ? "counts to genus 100" : "up to conductor 6");
    await expect(where).toHaveValue("");
    await expect(page.getByRole("alert")).toHaveCount(0);
  }

  await open("view=list&genus=0..10");
  await genus.fill("12");
  await genus.press("Enter");
  await type(page, "Where", "plane");
  await page.goBack();
  await settled(page);
  await expect(genus).toHaveValue("10");
  await expect(where).toHaveValue("");

  await open("view=counts&genus=0..10");
  await type(page, "Where", "plane");
  await follow(page, "86");
  expect(await address(page)).not.toContain("where");
  await expect(where).toHaveValue("");
});

test("a condition waits for a mistake in another box to be mended", async ({ page, open }) => {
  await open("view=list&genus=0..10");
  await enter(page, "Contains", "x");
  await enter(page, "Where", "plane");
  await enter(page, "Contains", "7");
  expect(await address(page)).toMatch(/contains=7.*where=plane/);
});

test("a double click on a download saves one file", async ({ page, open }) => {
  await open("view=list&genus=0..10");
  const names = [];
  page.on("download", (file) => names.push(file.suggestedFilename().split(".").at(-1)));
  await page.getByText("Download", { exact: true }).click();
  await page.getByRole("button", { name: "CSV" }).dblclick();
  await page.getByRole("button", { name: "JSON Lines" }).click();
  await expect.poll(() => names).toContain("jsonl");
  expect(names).toEqual(["csv", "jsonl"]);
});

test("the second click of a double click on Cancel does not start the work again", async ({ page, site }) => {
  await withholdLateParts(page);
  await page.goto(`${site}#view=list&genus=0..130&where=plane`);
  await expect(page.locator("#stage .advice")).toContainText("rows so far");
  const cancel = page.getByRole("button", { name: "Cancel" });
  await cancel.click({ position: { x: (await cancel.boundingBox()).width - 3, y: 10 } });
  await expect(page.getByRole("button", { name: "Start again" })).toBeVisible();
  const clickAgain = async (clickCount) => {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    return page.locator("main").getAttribute("aria-busy");
  };
  expect(await clickAgain(2)).toBe("false");
  expect(await clickAgain(1)).toBe("true");
});

test("a node that is clicked after typing a bound opens in the new tree", async ({ page, open }) => {
  await open("genus=0..2");
  await type(page, "Genus", "0..1");
  await node(page, "2,1").locator("text").click();
  await settled(page);
  expect(await address(page)).toMatch(/genus=0\.\.1&.*s=2,3&marks=/);
  await expect(nodes(page)).toHaveCount(4);
});

test("a form or a family leads to itself, whatever multiplicity was just typed", async ({ page, open }) => {
  for (const [links, key] of [
    [".forms th a", "member"],
    [".beside .wide a", "family"],
  ]) {
    await open("view=families&multiplicity=6");
    await type(page, "Multiplicity", "7..7");
    await page.locator(links).nth(1).click();
    await settled(page);
    expect(await address(page)).toContain(`multiplicity=6&${key}=`);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await page.goBack();
    await expect(page.getByRole("heading", { name: /^Multiplicity 7 in generators/ })).toBeVisible();
  }
});
