// The commands that the page offers for what it refuses.

import { execFileSync } from "node:child_process";
import { dirname } from "node:path";
import { withPath } from "../../scripts/shell.js";
import { ARF } from "../node/terminal.js";
import { enter, expect, press, test } from "./explorer.js";

const command = (page) => page.locator(".command kbd");

/** The question that a shell and `arf` make of a command. One shard of very many has nearly no work. */
function questionOf(line) {
  const options = { env: withPath([dirname(ARF)]), encoding: "utf8" };
  return JSON.parse(execFileSync("sh", ["-c", `${line} --shard 1/10000 | head -3`], options).split("\n")[2])
    .request;
}

for (const [link, wanted] of [
  ["view=counts&genus=0..5000", "arf count --by genus --genus 0..5000"],
  ["view=counts&among=all&genus=0..48", "arf count --by genus --among all --genus 0..48"],
  ["view=counts&panel=heat&genus=0..600", "arf count --by conductor --by genus --genus 0..600"],
  ["view=counts&multiplicity=6&genus=0..9000", "arf count --by genus --genus 0..9000 --multiplicity 6"],
  ["view=statistics&genus=0..400&saturated=0", "arf count --by wilf --genus 0..400"],
  ["view=conjecture&genus=0..400&claim=wilf%20>=%200", 'arf test "wilf >= 0" --genus 0..400'],
  [
    "view=list&genus=0..450&where=wilf%20mod%207%20=%203&sort=-weight&columns=sequence&extra=c-g",
    'arf list --columns sequence,c-g --sort -weight --genus 0..450 --where "wilf mod 7 = 3"',
  ],
]) {
  test(`it offers ${wanted}`, async ({ page, open }) => {
    await open(link);
    await expect(page.getByRole("alert").first()).toBeVisible();
    await expect(command(page)).toHaveText(wanted);
    expect(questionOf(wanted).query.genus.high).toBe(Number(/genus=0\.\.(\d+)/.exec(link)[1]));
  });
}

test("a shell takes the user's text as text, and the offer goes with its refusal", async ({ page, open }) => {
  await open(`view=list&genus=0..450&where=${encodeURIComponent("$\\mathrm{wilf} \\bmod 7 != 3$")}`);
  expect(questionOf(await command(page).textContent()).query.condition).toBe("wilf mod 7 != 3");
  await enter(page, "Genus", "0..9");
  await expect(command(page)).toHaveCount(0);
});

test("nothing is offered that a terminal would refuse too, or that is no answer", async ({ page, open }) => {
  for (const link of [
    "view=counts&genus=0..9000",
    "view=list&genus=0..3000&where=wilf%20mod%207%20=%203",
    "view=hasse&genus=0..80",
    "view=list&multiplicity=3",
  ]) {
    await open(link);
    await expect(page.getByRole("alert").first()).toBeVisible();
    await expect(command(page)).toHaveCount(0);
  }
  // Asking what a terminal takes has left the page's own limits as they were.
  await open("view=counts&genus=0..5000");
  await enter(page, "Genus", "0..5001");
  await expect(page.getByRole("alert").first()).toContainText("limited to genus 4,000");
});

test("a download that is too large has its command", async ({ page, open }) => {
  await open("view=list&genus=300");
  await press(page, "JSON Lines");
  await expect(command(page)).toHaveText("arf list --format jsonl --genus 300");
});
