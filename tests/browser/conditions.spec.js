import { count, hasse, list } from "../../node/index.js";
import {
  address,
  enter,
  expect,
  follow,
  keys,
  labelled,
  node,
  nodes,
  press,
  saved,
  settled,
  test,
  withholdLateParts,
} from "./explorer.js";

const box = (page) => page.getByLabel("Where", { exact: true });
const listed = (selection, offset = 0n, limit = 1e6) => list(selection, offset, limit).map(String);
const edges = (page) =>
  page.locator("[data-edge]").evaluateAll((all) => all.map((one) => one.dataset.edge).sort());

test("a condition holds in every view, and its own bound replaces the preset", async ({ page, open }) => {
  const where = "genus <= 9 and perfect";
  await open();
  await enter(page, "Where", where);
  expect(await address(page)).toMatch(/#view=tree&where=genus%20%3C%3D%209%20and%20perfect/);
  await expect(page.locator("#summary")).toHaveText(`${count({ where })} Arf semigroups where ${where}`);
  expect(await keys(page)).toEqual(expect.arrayContaining([...listed({ where }), "2,1"]));
  await expect(node(page, "2,2,1")).toHaveCount(0);
  await follow(page, "Hasse diagram");
  const diagram = hasse({ where });
  expect(await edges(page)).toEqual(
    diagram.covers.map((cover) => cover.map((at) => diagram.nodes[at]).join(" ")).sort(),
  );
  expect(await edges(page)).toContain("1 3,1");
  await follow(page, "Counts");
  await expect(page.locator("tbody tr").last().locator("a")).toHaveText(String(count({ where, genus: 9 })));
  await follow(page, "Children");
  await expect(page.locator("tbody tr").last().locator("a").last()).toHaveText(
    String(count({ where, genus: 9, children: 2 })),
  );
  await follow(page, "List");
  expect(await keys(page)).toEqual(listed({ where }));
  await enter(page, "Where", "");
  await expect(nodes(page)).toHaveCount(25);
  await enter(page, "Where", "m = 12 and plane");
  await expect(page.locator("#genus")).toHaveValue("17");
});

test("a Hasse diagram takes a number of children", async ({ page, open }) => {
  await open("view=hasse&genus=0..8&children=2");
  expect((await keys(page)).sort()).toEqual(listed({ genus: [0, 8], children: 2 }).sort());
});

test("a mistake is marked, and the text and the view stay", async ({ page, open }) => {
  await open();
  await enter(page, "Where", "g > 1 and <b>wlif</b>");
  await expect(page.getByRole("alert").locator("b")).toHaveCount(0);
  await enter(page, "Where", "g > 1 and wlif = 0");
  await expect(page.getByRole("alert").locator("mark")).toHaveText("wlif");
  await expect(box(page)).toHaveValue("g > 1 and wlif = 0");
  await expect(nodes(page)).toHaveCount(25);
  expect(await address(page)).not.toContain("where");
  await press(page, "Use “wilf”");
  await expect(page.locator("#summary")).toContainText("where g > 1 and wilf = 0");
  await expect(page.getByRole("alert")).toHaveCount(0);

  await open("view=list&genus=3&where=plain");
  await follow(page, "Use “plane”");
  await expect(nodes(page)).toHaveCount(3);
  await enter(page, "Where", "wilf < 0");
  await expect(page.locator("#messages")).toContainText(
    "No semigroup within these bounds meets the condition “wilf < 0”.",
  );
});

test("names are suggested with their definitions, and a menu builds conditions", async ({ page, open }) => {
  await open("view=list&genus=0..12");
  await (await labelled(page, "Where")).pressSequentially("plane or almost sy");
  await expect(page.locator("#where-names").getByRole("option")).toHaveText([
    /almostSymmetric.*Twice the genus/,
  ]);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(box(page)).toHaveValue("plane or almostSymmetric");
  await page.getByText("Build", { exact: true }).click();
  await page.getByLabel("Invariant", { exact: true }).selectOption("depth");
  await press(page, "Add");
  await expect(box(page)).toHaveValue("(plane or almostSymmetric) and depth = 3");
  expect(await keys(page)).toEqual(listed({ genus: [0, 12], where: await box(page).inputValue() }));
  for (let example = 0; example < 5; example++) {
    await page.getByText("Build", { exact: true }).click();
    await page.locator(".builder a").nth(example).click();
    await settled(page);
    await expect(page.locator("#summary a")).toBeVisible();
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("the list sorts, takes expressions as columns, and downloads what it shows", async ({ page, open }) => {
  const selection = { genus: [0, 75], where: "not plane", sort: "-wilf" };
  await open("view=list&genus=0..75&where=not plane&columns=sequence,wilf,charactersCount");
  await press(page, "Sort by Wilf number");
  await press(page, "Sort by Wilf number, descending");
  await expect(page.getByLabel("Sort by", { exact: true })).toHaveValue("-wilf");
  expect((await keys(page)).slice(0, 9)).toEqual(listed(selection, 0n, 9));
  await enter(page, "Go to row", "60000");
  expect(await keys(page)).toEqual(expect.arrayContaining(listed(selection, 59_999n, 9)));
  await page.getByText("Columns", { exact: true }).click();
  await enter(page, "Add an expression", "c / 2");
  await expect(page.getByRole("columnheader").last()).toHaveText("c / 2");
  const [heading, ...lines] = String(await saved(page, "CSV", "Download"))
    .trim()
    .split("\r\n");
  expect(heading).toBe("multiplicitySequence,wilf,characters,(conductor / 2)");
  expect(lines.map((line) => line.match(/\[(.*)\]/)[1]).join(" ") === listed(selection).join(" ")).toBe(true);
});

test("a column is the same as another only if its expression is", async ({ page, open }) => {
  const headings = page.getByRole("columnheader");
  const sortedBy = page.locator("th[aria-sort]");
  await open("view=list&genus=4&columns=genus&extra=-weight;-genus;g;(c/g);conductor ÷ genus");
  await expect(headings).toHaveText(["Row", "Genus", "-weight", "-genus", "(c/g)"]);
  await expect(node(page, "2,2,2,2,1").locator("td")).toHaveText(["4", "−6", "−4", "2"]);
  for (const [label, way, sort] of [
    ["Sort by -weight", "ascending", "-weight"],
    ["Sort by -weight, descending", "descending", "weight"],
  ]) {
    await press(page, label);
    await expect(headings).toHaveCount(5);
    await expect(sortedBy).toHaveText("-weight");
    await expect(sortedBy).toHaveAttribute("aria-sort", way);
    expect(await keys(page)).toEqual(listed({ genus: 4, sort }));
  }
  for (const [sort, heading, inFile] of [
    ["-pseudo-symmetric", "Pseudo-symmetric", "pseudoSymmetric"],
    ["-not plane", "not plane", "(not plane)"],
    ["-defined(ratio)", "defined(ratio)", "(defined(ratio))"],
    ["$-g;$", "Genus", "genus"],
  ]) {
    await open(`view=list&genus=0..4&columns=sequence&sort=${encodeURIComponent(sort)}`);
    await expect(headings).toHaveText(["Row", "Multiplicity sequence", heading]);
    await expect(sortedBy).toHaveAttribute("aria-sort", "descending");
    expect(await keys(page)).toEqual(listed({ genus: [0, 4], sort }));
    expect(String(await saved(page, "CSV", "Download")).split("\r\n")[0]).toBe(
      `multiplicitySequence,${inFile}`,
    );
  }
  await page.getByText("Columns", { exact: true }).click();
  await enter(page, "Add an expression", "$2g;$");
  await open((await address(page)).split("#")[1]);
  await expect(headings).toHaveText(["Row", "Multiplicity sequence", "$2g$", "Genus"]);
});

test("any invariant colours, labels, counts and is inspected", async ({ page, open }) => {
  for (const view of ["tree", "hasse"]) {
    await open(`view=${view}&genus=0..4&s=4,6,7,9&unfold=invariants`);
    await (await labelled(page, "Labels")).selectOption("weight");
    await (await labelled(page, "Colour")).selectOption("perfect");
    await settled(page);
    await expect(node(page, "2,2,2,2,1").locator("text")).toHaveText("6");
    await expect(page.locator(".legend")).toContainText(/perfect.*not perfect.*labels: weight/);
    const fill = (key) => node(page, key).locator(".shape").getAttribute("fill");
    expect([await fill("3,3,1"), await fill("3,2,1")].map((one) => one === "#4f9a62")).toEqual([true, false]);
  }
  await expect(page.locator(".ledger > div", { hasText: "Wilf number" }).locator("dd")).toHaveText("2");
  await open("view=counts&genus=0..12&by=depth");
  await page.locator("tbody tr").nth(4).locator("a").click();
  await settled(page);
  expect(await keys(page)).toEqual(listed({ genus: [0, 12], where: "depth = 4" }));
  await open("view=counts&genus=0..12&by=plane");
  await expect(page.locator("tbody tr").last()).toContainText(
    `yes${count({ genus: [0, 12], where: "plane" })}`,
  );
});

test("a search shows its first rows, can be cancelled, and is refused past its limit", async ({
  page,
  open,
  site,
}) => {
  await withholdLateParts(page);
  await page.goto(`${site}#view=list&genus=0..130&where=plane`);
  await expect(page.locator("#stage .advice")).toContainText(/rows so far, from [\d.]+% of the search/);
  expect((await keys(page)).slice(0, 9)).toEqual(listed({ genus: [0, 130], where: "plane" }, 0n, 9));
  await expect(page.locator("main")).toHaveAttribute("aria-busy", "true");
  await press(page, "Cancel");
  await expect(nodes(page).first()).toBeVisible();
  await page.goto("about:blank");
  await page.goto(`${site}#view=tree&genus=0..130&where=plane`);
  await expect(page.locator("#summary")).toContainText("At least");
  await expect(page.locator("#stage")).toContainText("Only a part is drawn");
  await open("view=list&genus=0..900&where=weight mod 3 = 1");
  await expect(page.getByRole("alert")).toContainText(
    /limit of 1,000,000,000.*Search the part that fits: genus [01] to 3[0-5]\d/,
  );
});
