// An expression as an axis, a colour or a label. The expected values come from the multiplicity sequences.

import { count, list } from "../../node/index.js";
import { readLink } from "../../www/state/link.js";
import {
  address,
  enter,
  expect,
  follow,
  genusOf,
  labelled,
  node,
  nodes,
  saved,
  settled,
  test,
} from "./explorer.js";

const sizesOf = (key) => {
  const steps = key
    .split(",")
    .map(Number)
    .filter((entry) => entry > 1);
  return { c: steps.reduce((sum, entry) => sum + entry, 0), g: genusOf(key), m: steps[0] ?? 1 };
};
const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
const members = (genus) => list({ genus }, 0n, 1000).map((sequence) => sizesOf(String(sequence)));

test("nodes are labelled exactly and coloured by what is typed", async ({ page, open }) => {
  await open();
  await (await labelled(page, "Labels")).selectOption("An expression…");
  await page.keyboard.type("c/g");
  // Choosing the next one applies the text, without Enter.
  await page.getByLabel("Colour", { exact: true }).selectOption("An expression…");
  await enter(page, "Colour: expression", "c/g > 3/2");
  const drawn = await nodes(page).evaluateAll((all) =>
    all.map((one) => [
      one.dataset.semigroup,
      one.querySelector("text").textContent,
      one.querySelector(".shape").getAttribute("stroke"),
    ]),
  );
  expect(drawn).toHaveLength(25);
  const tones = new Map();
  for (const [key, label, tone] of drawn) {
    const { c, g } = sizesOf(key);
    expect(label).toBe(g === 0 ? "none" : `${c / gcd(c, g)}/${g / gcd(c, g)}`.replace(/\/1$/, ""));
    const truth = g === 0 ? "none" : 2 * c > 3 * g;
    expect(tones.get(tone) ?? truth).toBe(truth);
    tones.set(tone, truth);
  }
  expect(tones.size).toBe(3);
  await expect(page.locator(".legend")).toContainText(/c\/g > 3\/2not \(c\/g > 3\/2\).*labels: c\/g/);
  await node(page, "3,2,1").hover();
  await expect(page.locator(".tip")).toContainText("c/g > 3/2 (yes)c/g = 5/3");
  await page.goBack();
  await expect(page.getByLabel("Colour", { exact: true })).toHaveValue("branch");
  await expect(page.getByLabel("Colour: expression")).toBeHidden();
});

test("every count by an expression is right, and links to its semigroups", async ({ page, open }) => {
  const [all, where] = [members([0, 9]), "m > 2 or g < 3"];
  for (const [view, valuesOf] of [
    ["counts&by=g - c", ({ c, g }) => [g - c]],
    [
      "statistics&of=c/g > 3/2 or m = 3",
      ({ c, g, m }) => [g === 0 ? "none" : 2 * c > 3 * g || m === 3 ? "yes" : "no"],
    ],
    ["statistics&chart=pair&against=c mod 3&of=-m", ({ c, m }) => [c % 3, -m]],
  ]) {
    await open(`genus=0..9&where=${where}&view=${view}`);
    const wanted = all
      .filter(({ g, m }) => m > 2 || g < 3)
      .map((one) => valuesOf(one).join().replace("-", "−"));
    const rows = await page.locator("tbody tr:has(a)").evaluateAll((rows) =>
      rows.map((row) => {
        const link = row.querySelector("a");
        const values = [...row.cells].slice(0, link.closest("td").cellIndex).map((cell) => cell.textContent);
        return [values.join(), Number(link.textContent), link.getAttribute("href")];
      }),
    );
    expect(rows.map(([values]) => values).sort()).toEqual([...new Set(wanted)].sort());
    for (const [values, number, hash] of rows) {
      expect(number).toBe(wanted.filter((one) => one === values).length);
      expect(count(readLink({ search: "", hash }).state.selection), hash).toBe(BigInt(number));
    }
  }
});

test("files keep an expression as text, and its negative values", async ({ page, open }) => {
  await open(`view=counts&genus=3&by=${encodeURIComponent("[g--1] % 5 - max(c, 2^1)")}`);
  const plain = "([genus - -1] mod 5 - max(conductor, 2 ^ 1))";
  const file = async (name) => String(await saved(page, name, "Download"));
  // The conductors of genus 3 are 4, 5 and 6.
  expect(await file("CSV")).toBe(`"${plain}",count\r\n-2,1\r\n-1,1\r\n0,1\r\n`);
  expect(await file("OEIS b-file")).toMatch(/\n-2 1\n-1 1\n0 1\n$/);
  expect(await file("LaTeX table")).toContain(String.raw`{}[g-{}-1] \% 5 -`);
  expect(await file("Plot as pgfplots")).toContain(String.raw`xlabel={[g-{}-1] \% 5 - max(c, 2\^{}1)}`);
});

test("a wrong expression in a link stays in its box, with a remedy", async ({ page, open }) => {
  for (const [link, label, text, remedy, after] of [
    ["view=hasse&colour=", "Colour", "wilff", "Use “wilf”", /colour=wilf$/],
    ["view=tree&labels=", "Labels", "2^g^3", "Drop “2^g^3”", /genus=0..6$/],
    ["view=counts&by=", "Count by", "c/m", "Use “floor(conductor / multiplicity)”", /by=floor/],
    ["view=statistics&of=", "Of", "g/c", "Use “floor(100 * (genus / conductor))”", /of=floor.*100/],
    ["view=statistics&chart=pair&against=", "Against", "g <", "Drop it", /chart=pair$/],
  ]) {
    await open(link + encodeURIComponent(text));
    await expect(page.getByLabel(`${label}: expression`)).toHaveValue(text);
    await follow(page, remedy);
    await settled(page);
    await expect(page.getByRole("alert")).toHaveCount(0);
    expect(await address(page)).toMatch(after);
  }
});
