// The export of a diagram. `npm run check:exports` gives its files to pdflatex, dot, rsvg-convert and Inkscape.

import AxeBuilder from "@axe-core/playwright";
import { chooseFigure, copied } from "../../scripts/browser.js";
import { address, enter, expect, follow, keys, labelled, press, readable, saved, test } from "./explorer.js";

const summary = (page) => page.locator(".proof > p");
const text = async (page, format) => String(await saved(page, format));
const drawn = async (page) =>
  [...(await text(page, "SVG")).matchAll(/data-semigroup="([\d,]+)"/g)].map(([, key]) => key).sort();

test("a figure is laid out for the width chosen, and its preview is the file", async ({ page, open }) => {
  await open("genus=0..6");
  for (const [Width, most, words] of [
    ["column", 77, "numbered"],
    ["slide", 107, "shortened"],
    ["text", 120, "sideways."],
  ]) {
    await chooseFigure(page, { Width });
    await expect(summary(page)).toContainText(words);
    const file = await text(page, "SVG");
    const millimetres = Number(file.match(/<svg[^>]* width="([\d.]+)mm"/)[1]);
    expect(millimetres).toBeLessThanOrEqual(most);
    expect(await page.getByAltText("Preview").evaluate((image) => image.naturalWidth)).toBeCloseTo(
      (millimetres * 96) / 25.4,
      -0.5,
    );
    expect(
      Math.min(...[...file.matchAll(/font-size="([\d.]+)"/g)].map(([, size]) => Number(size))),
    ).toBeGreaterThanOrEqual(7);
  }
  await chooseFigure(page, { Width: "typed" });
  await enter(page, "Exact width", "6,5 cm");
  await expect(summary(page)).toHaveText(/^6[0-5] × /);
  await enter(page, "Exact width", "wide");
  await expect(page.getByRole("alert")).toContainText("a length such as 85 mm");
  await expect(summary(page)).toHaveText(/^6[0-5] × /);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "Export" })).toBeFocused();
});

test("what is said to fit does fit, and the next genus does not", async ({ page, open }) => {
  await open("genus=0..14");
  const link = await address(page);
  await chooseFigure(page, { Width: "column" });
  await expect(page.locator(".proof .advice")).toContainText(
    "The 226 nodes cannot all be named in 7 pt type in 77 × 175 mm.",
  );
  const genus = Number(
    (await page.getByRole("button", { name: /^genus up to/ }).textContent()).match(/\d+/)[0],
  );
  await press(page, `genus up to ${genus}`);
  await expect(page.locator(".proof .advice")).toHaveCount(0);
  expect((await text(page, "TikZ snippet")).split("\n")[0]).toBe(`% ${link.replace("..14", `..${genus}`)}`);
  await press(page, "Show all");
  await page.getByRole("button", { name: /^a width of/ }).click();
  await expect(summary(page)).toContainText("numbered");
  expect(await drawn(page)).toHaveLength(226);
  expect(await address(page)).toBe(link);

  await open(`genus=0..${genus + 1}`);
  await chooseFigure(page, { Width: "column" });
  await expect(page.locator(".proof .advice")).toContainText("cannot all be named");
});

test("the part in sight, a subtree of a huge tree, and what a node contains", async ({ page, open }) => {
  await open("genus=0..12&look=s,0.3,0.52,6.5,12.8");
  const named = await readable(page);
  await chooseFigure(page, { Part: "sight" });
  const inSight = await drawn(page);
  expect(inSight).toEqual(expect.arrayContaining(named));
  expect(inSight).not.toContain("1");
  await expect(page.getByRole("option", { name: "the selected subtree" })).toBeDisabled();

  await open("genus=0..100&s=sequence 7,3,3,1");
  await chooseFigure(page, { Part: "below" });
  expect(await drawn(page)).toEqual(["7,3,3,1"]);
  await open("genus=0..100&s=sequence 9,4,1");
  await chooseFigure(page, { Part: "below" });
  const subtree = await drawn(page);
  await open("genus=0..100&root=sequence 9,4,1");
  expect(subtree).toEqual((await keys(page)).sort());

  await open("view=hasse&conductor=0..6&s=3,5,7");
  await chooseFigure(page, { Part: "below" });
  expect(await drawn(page)).toEqual(["3,2,1", "3,3,1", "5,1", "6,1"]);
});

test("the highlight, the legend, the axis and the colours can each be kept or left out", async ({
  page,
  open,
}) => {
  await open("view=hasse&conductor=0..9&s=3,5,7");
  await chooseFigure(page, {});
  const usual = await copied(page, "Copy TikZ");
  expect(usual).toMatch(/\\definecolor[^]*\{genus\}[^]*% the legend/);
  expect(usual).not.toContain("selected");
  await chooseFigure(page, { Highlight: true, Legend: false, "Genus axis": false, "Black and white": true });
  const plain = await text(page, "TikZ document");
  expect(plain).toMatch(/^\\documentclass[^]*\\end\{document\}\n$/);
  expect(plain).toMatch(/selected[^\]]*\] \(s3-2-1\)/);
  expect(plain).toContain("\\draw[larger cover] (s3-1.south) -- (s3-2-1.north);");
  expect(plain).not.toMatch(/\\definecolor|\{genus\}|legend/);
});

test("a collapsed node keeps its count, and an empty diagram is refused", async ({ page, open }) => {
  await open("genus=0..6&s=4,5,6,7");
  await press(page, "Collapse");
  const count = await page.locator("[data-bundle]").getAttribute("data-count");
  await chooseFigure(page, {});
  expect(await text(page, "TikZ snippet")).toMatch(
    new RegExp(`\\(s4-1-more\\) at \\S+ \\{\\$\\+${count}\\$\\}`),
  );
  expect(await text(page, "forest")).toContain("name=s4-1-more");
  await open("view=hasse&conductor=1");
  await chooseFigure(page, {});
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("nothing to export");
});

test("on a phone, Export is in sight beside the picture's buttons", async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await open("genus=0..6");
  const boxOf = (name) => page.getByRole("button", { name, exact: true }).boundingBox();
  const [exporting, last] = [await boxOf("Export"), await boxOf("Fit")];
  expect(last.x).toBeGreaterThan(exporting.x + exporting.width);
  expect(exporting.y).toBeCloseTo(last.y, -0.5);
});

test("a figure of a part is titled as that part", async ({ page, open }) => {
  const [hasse, tree] = ["view=hasse&conductor=0..9", "genus=0..9"];
  const ofHasse = "the Hasse diagram of Arf semigroups with conductor up to 9";
  const ofTree = "the tree of Arf semigroups with genus up to 9";
  for (const [link, Part, title] of [
    [hasse, "whole", ofHasse.replace("the", "The")],
    [`${hasse}&near=3,5,7&distance=1`, "whole", `The neighbours of ⟨3, 5, 7⟩ within 1 step in ${ofHasse}`],
    [`${hasse}&near=2,3&to=sequence 5,1`, "whole", `The interval between ⟨2, 3⟩ and ⟨5, …, 9⟩ in ${ofHasse}`],
    [`${hasse}&s=3,5,7`, "below", `What ⟨3, 5, 7⟩ contains in ${ofHasse}`],
    [`${tree}&s=3,5,7`, "below", `The subtree of ⟨3, 5, 7⟩ in ${ofTree}`],
    [`${tree}&root=3,4,5`, "sight", `What is in sight in the subtree of ⟨3, 4, 5⟩ in ${ofTree}`],
    [`${tree}&where=wilf%0A>1`, "whole", `${ofTree.replace("the", "The")} where wilf >1`],
  ]) {
    await open(link);
    if (link.includes("near"))
      await expect(page.getByText(`Only t${title.slice(1).split(" in ")[0]}.`)).toBeVisible();
    await chooseFigure(page, { Part });
    await expect(page.locator(".proof > strong")).toHaveText(title);
    const arrival = page.waitForEvent("download");
    expect(await text(page, "SVG")).toContain(`<title>${title.replace(">", "&gt;")}</title>`);
    expect((await arrival).suggestedFilename().endsWith("-part.svg")).toBe(title.includes(" in "));
    expect((await text(page, "TikZ snippet")).split("\n")[1]).toBe(`% ${title}.`);
    expect((await text(page, "Graphviz DOT")).split("\n")[1]).toBe(`// ${title}.`);
  }
});

test("a choice that a figure does not follow is said", async ({ page, open }) => {
  for (const [link, choices, words] of [
    ["genus=0..6", { Width: "column" }, "no numbers, which would be confused with those of the nodes."],
    ["genus=0..6", { Names: "none" }, "no numbers, as the nodes have no names."],
    ["genus=0..40", {}, "no room for their numbers."],
    ["view=hasse&conductor=0..12&added=1", { Names: "some" }, /room for the numbers of \d+ of the \d+ edges/],
    ["view=hasse&genus=0..7&where=perfect&added=1", {}, "An edge that skips a layer has no number."],
    ["genus=0..1", { Names: "short" }, "type. No name is shorter"],
    ["genus=0..4&labels=young", { Names: "numbers" }, "Generators take the place of Young diagrams."],
    ["view=hasse&conductor=0..3", {}, "Nothing needs a legend."],
    ["view=hasse&conductor=0..6&s=3,5,7", { Part: "below", Names: "some" }, "all of its nodes or none."],
    ["genus=0..12&s=1&look=s,0.3,0.52,6.5,12.8", { Part: "sight", Highlight: true }, "not in this figure."],
  ]) {
    await open(link);
    await chooseFigure(page, choices);
    await expect(summary(page), link).toContainText(words);
  }
  await open("view=hasse&conductor=0..9&s=3,5,7&colour=almostSymmetric");
  await chooseFigure(page, { Part: "below", Width: "typed" });
  await enter(page, "Exact width", "30 mm");
  await expect(summary(page)).toContainText("so this is the whole picture. The legend has no room.");
  await expect(page.locator(".proof > strong")).toHaveText(/^The Hasse diagram/);
  await open("genus=0..100");
  await chooseFigure(page, { Names: "none" });
  expect(await text(page, "SVG")).not.toContain("⟨");
  await saved(page, "Graphviz DOT");
  await expect(page.locator(".files .advice")).toContainText("no legend");
  await open("genus=0..4");
  await chooseFigure(page, {});
  await expect(summary(page)).toHaveText(/^\d+ × \d+ mm in \d+ pt type\.$/);
});

test("the page's legend has the Arf tree while that is emphasised", async ({ page, open }) => {
  await open("view=hasse&conductor=0..6&treeedges=1");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("Arf tree");
  await (await labelled(page, "Emphasise the Arf tree")).uncheck();
  await expect(page.getByRole("list", { name: "Legend" })).not.toContainText("Arf tree");
});

test("the dialog's styles, which load with it, leave the list's menu of columns alone", async ({
  page,
  open,
}) => {
  await open();
  await press(page, "Export");
  await page.keyboard.press("Escape");
  await follow(page, "List");
  await page.getByText("Columns").click();
  await expect(page.locator("details .choices").last()).toHaveCSS("display", "block");
});
