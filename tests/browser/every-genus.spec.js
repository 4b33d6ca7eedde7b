import { count, decide } from "../../node/index.js";
import { enter, expect, follow, press, saved, settled, test, withhold } from "./explorer.js";

const answer = (page) => page.locator(".answer");
const conjecture = (selection, claim) => `view=conjecture&${selection}&claim=${encodeURIComponent(claim)}`;
const LATE = "10g <= 9c + 25";

test("after a search, a statement is decided for every genus, and each claim says how far it goes", async ({
  page,
  open,
}) => {
  await open(conjecture("genus=0..40", "2g >= c"));
  await expect(page.locator(".verdict")).toContainText("holds for all");
  await expect(page.locator(".beyond")).toHaveText(
    "It is true for every genus, for each multiplicity up to 30.",
  );
  await expect(answer(page)).toContainText(
    "For a multiplicity above 30, nothing past the selection has been examined.",
  );
  const file = String(await saved(page, "Download as SMT-LIB"));
  expect(file).toMatch(/^; http.*claim=[^]*on trust[^]*\(fails-30 [^]*\(check-sat\)\n$/);
  expect(file).not.toContain("fails-31");

  await open(conjecture("genus=20..40&multiplicity=8&saturated=1", "g >= 20"));
  await expect(page.locator(".beyond")).toHaveText(
    "It is true for every genus, at multiplicity 8, among the saturated semigroups with genus at least 20.",
  );
  await expect(answer(page)).not.toContainText("above");
});

test("a counterexample past the search takes the green away, and can be inspected", async ({
  page,
  open,
}) => {
  await open(conjecture("genus=0..100&multiplicity=12", LATE));
  await expect(page.locator(".answer .yes")).toHaveCount(0);
  await expect(page.locator(".smallest")).toContainText("of genus 143.");
  await page.locator(".smallest a").click();
  await expect(page.locator("#inspector")).toContainText("[12¹³, 1]");
  await enter(page, "Genus", "");
  await expect(page.locator(".answer .verdict")).toHaveText(`${LATE} is false.`);
  await enter(page, "Statement", "g <= 10^9");
  await expect(page.locator(".smallest")).toContainText("of genus 1,000,000,001.");
});

test("each multiplicity has its own least counterexample", async ({ page, open }) => {
  await open(conjecture("genus=0..60", LATE));
  await follow(page, "Decide it for each multiplicity");
  const rows = await page
    .locator(".outcomes tbody tr")
    .evaluateAll((all) => all.map(({ cells }) => [cells[0].textContent, cells[1].textContent]));
  const genusAt = (multiplicity) =>
    decide(LATE, { multiplicity }).counterexample.reduce((sum, entry) => sum + entry - 1, 0);
  const failing = Array.from({ length: 20 }, (_, at) => [
    `${at + 11}`,
    `fails first at genus ${genusAt(at + 11)}`,
  ]);
  expect(rows).toEqual([["1 to 10", "always holds"], ...failing]);
  await expect(answer(page)).toContainText("A multiplicity above 30 has not been examined.");
});

test("a statement outside the class is undecided, or found false by rising genus", async ({ page, open }) => {
  await open(conjecture("multiplicity=30", "weight <= 100g"));
  await expect(page.locator(".smallest")).toContainText(
    /^The least counterexample with multiplicity 30 .* of genus 254\.$/,
  );
  await enter(page, "Statement", "weight <= g^2");
  await expect(page.locator(".answer .verdict")).toContainText(
    "is undecided. “weight” is not piecewise linear.",
  );
  await expect(answer(page)).toContainText(/no counterexample up to genus [\d,]+, with multiplicity 30\./);
  await expect(answer(page)).not.toContainText(/every genus|SMT/);
  await enter(page, "Statement", "g <= 60 implies weight <= 100g");
  await expect(answer(page)).toContainText("is true for every genus");
  await expect(answer(page)).not.toContainText("SMT");
});

test("a counterexample past the search names the hypothesis that was kept", async ({ page, open }) => {
  await open(conjecture("genus=50", "g = 50"));
  await expect(page.locator(".smallest")).toContainText(
    "up to 30, among the Arf semigroups with genus at least 50, is ⟨2, 103⟩",
  );
  await open(conjecture("genus=2000000..&multiplicity=5", "weight > 0"));
  await expect(answer(page)).toContainText("too large for a search too");
  await open(conjecture("genus=0..20&contains=5,7", "g <= 8"));
  await expect(answer(page)).toContainText("allows no other multiplicity");
});

test("multiplicities past the limit are searched, and the table has them all", async ({ page, open }) => {
  await open(conjecture("multiplicity=58..70", "m < 65"));
  await expect(page.locator(".smallest")).toContainText("with multiplicity 58 to 70 is ⟨65, …, 129⟩");
  await expect(page.locator(".outcomes tbody tr")).toHaveText([
    "58 to 60always holds",
    "61 to 70fails first at genus 64⟨65, …, 129⟩",
  ]);
});

test("a selection too deep to search is decided within its bounds", async ({ page, open }) => {
  await open(conjecture("genus=0..100000&multiplicity=12", "10g <= 9c + 20000"));
  await expect(page.locator(".answer .verdict")).toContainText(
    "is true at multiplicity 12, among the Arf semigroups with genus up to 100,000.",
  );
});

test("deciding shows its first results, and can be cancelled and taken up again", async ({ page, site }) => {
  const release = await withhold(page, "findingAt", ",25");
  // The first results come only once some time has passed.
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      if (message.name === "findingAt" && message.args[2] === 20)
        setTimeout(() => postMessage.call(this, message), 400);
      else postMessage.call(this, message);
    };
  });
  await page.goto(`${site}#${conjecture("multiplicity=1..30", "2g >= c")}`);
  await expect(answer(page)).toContainText(
    /no counterexample of any genus with multiplicity up to 2[0-4]\. The rest is unfinished\./,
  );
  await press(page, "Cancel");
  await expect(answer(page)).not.toContainText(/is true|SMT/);
  await release();
  await press(page, "Start again");
  await expect(answer(page)).toContainText("is true for every genus, for each multiplicity up to 30.");
});

test("Counts goes to genus 1,000,000 under a condition, and the status line knows an end from none", async ({
  page,
  open,
}) => {
  await open("view=counts&multiplicity=12&genus=999998..1000000&where=plane");
  const last = count({ multiplicity: 12, genus: 1e6, where: "plane" }).toLocaleString("en");
  await expect(page.locator(".numbers tbody tr").last()).toContainText(last);
  await follow(page, last);
  await follow(page, "Show their families");
  await expect(page.locator(".families")).toContainText("where plane are exactly");
  await open("view=counts&multiplicity=12&genus=0..1000000&where=plane");
  await follow(page, "Count to genus 4,999");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await open("view=counts&multiplicity=12&genus=999998..1000000&where=plane&panel=children");
  const leaves = count({ multiplicity: 12, genus: 1e6, where: "plane and children = 0" });
  await expect(page.locator(".numbers tbody tr").last()).toContainText(leaves.toLocaleString("en"));
  for (const [where, words] of [
    ["wilf <= 100 and ratio < 60", /^2,248 Arf/],
    ["wilf <= 100", /^Infinitely many Arf/],
    ["weight mod 3 = 1", /^Arf/],
  ]) {
    await open(`view=counts&multiplicity=12&where=${where}`);
    await settled(page);
    await expect(page.locator("#summary")).toHaveText(words);
  }
});
