import { enter, expect, follow, keys, nodes, press, settled, test } from "./explorer.js";

test("a bad value stays in its box, with the last good view", async ({ page, open }) => {
  await open();
  for (const [text, cause] of [
    ["3.5", "3.5"],
    ["-2", "-2"],
    ["9..3", "smaller"],
    ["5000", "limit"],
  ]) {
    await enter(page, "Genus", text);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(page.getByLabel("Genus", { exact: true })).toHaveValue(text);
    await expect(nodes(page)).toHaveCount(25);
  }
  await enter(page, "Genus", "2");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(nodes(page)).toHaveCount(4);
});

test("a damaged link opens as far as it can, and says what was lost", async ({ page, open }) => {
  await open("?view=hasse&amp;conductor=0..6&utm_source=mail");
  await expect(nodes(page)).toHaveCount(11);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await open("view=tree&genus=0..2&panel=%3Cb%3E&open=2-2");
  await expect(page.getByRole("alert")).toContainText(/“<b>” was left out.*1 of its 2 nodes/);
  await expect(nodes(page)).toHaveCount(5);
});

test("no link hangs the tab", async ({ page, open }) => {
  for (const link of [
    "genus=0..999999999",
    "view=hasse&genus=1000000",
    "view=list&genus=100000",
    "view=counts&conductor=0..1000000",
    "view=counts&genus=0..999&panel=heat",
    "view=families&multiplicity=999999999999",
    "view=families&multiplicity=6&repeats=999999999",
    "view=families&multiplicity=6&classes=999999999999",
    "view=hasse&conductor=0..900&near=2,3&distance=999999999999",
    "multiplicity=6",
    "root=3,5",
    "s=99999999,100000001",
    `s=${"1,".repeat(60_000)}`,
  ]) {
    await open(link);
    await expect(page.getByRole("alert").first(), link.slice(0, 80)).toContainText(
      /limit|infinite|not an Arf|period/,
    );
  }
});

test("an infinite selection offers a bound", async ({ page, open }) => {
  await open("view=families&multiplicity=3");
  await expect(page.locator("#summary")).toContainText("Infinitely many");
  await follow(page, "List");
  await expect(nodes(page)).toHaveCount(12);
  await open("view=list&multiplicity=3");
  await follow(page, "Show them up to genus 13");
  await expect(nodes(page)).toHaveCount(12);
});

test("rapid changes end on the answer to the last question", async ({ page, open }) => {
  await open();
  await page.evaluate(async () => {
    for (const link of [
      "view=list&genus=700",
      "genus=0..45&s=1000,1001",
      "view=counts&genus=0..900",
      "view=hasse&genus=0..1&s=2,3",
    ]) {
      location.hash = link;
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
  });
  await settled(page);
  expect(await keys(page)).toEqual(["1", "2,1"]);
  await expect(page.locator("#summary")).toHaveText("2 Arf semigroups with genus up to 1");
  await expect(page.locator("#inspector h2")).toHaveText("⟨2, 3⟩");
  await expect(page.getByRole("progressbar")).toBeHidden();
});

test("a worker that dies is replaced", async ({ page, open }) => {
  for (const kill of [() => self.close(), () => void setTimeout(() => null.fault)]) {
    await open("genus=0..4&s=2,3");
    for (const worker of page.workers()) await worker.evaluate(kill);
    await expect(page.getByRole("alert")).toContainText("worker stopped");
    await expect(nodes(page)).toHaveCount(11);
    await enter(page, "Genus", "5");
    await expect(nodes(page)).toHaveCount(17);
  }
});

test("a missing module is explained", async ({ page, open }) => {
  await page.route("**/*.wasm", (route) => route.abort());
  await open();
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await page.unrouteAll();
  await press(page, "Try again");
  await expect(nodes(page)).toHaveCount(25);
});
