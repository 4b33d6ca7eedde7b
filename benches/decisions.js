// Verdicts, counts and forms for every genus.

import assert from "node:assert/strict";
import { withSite } from "../scripts/browser.js";
import { visit } from "./browser.js";
import { measure } from "./module.js";
import { beside, report } from "./report.js";

/** Each with the verdict for multiplicity up to 30. */
const CLAIMS = [
  ["2g >= c", "true"],
  ["10g <= 9c + 25", "false"],
  ["g <= 1000", "false"],
  ["g <= 1000000", "false"],
  ["c mod m != 1 and depth <= length", "true"],
  ["fengRao <= length + 1", "true"],
];

export async function measureDecisions() {
  for (const [claim, expected] of [...CLAIMS, ["weight <= 100g", "false"], ["weight <= g^2", "undecided"]]) {
    const { result, milliseconds, memory } = await measure((core) =>
      core.decide(claim, { multiplicity: [1, 30] }),
    );
    assert.equal(result.verdict, expected);
    report(`Decide ${claim} to multiplicity 30`, milliseconds, memory);
  }
  // A statistic has no shortcut, so it looks at each semigroup.
  const near = {
    multiplicity: 12,
    genus: /** @type {[number, number]} */ ([0, 1000]),
    where: "10g <= 9c + 25",
  };
  const search = await measure((core) => core.countBy("genus + 0", near));
  const cones = await measure((core) => core.countBy("genus", near));
  assert.deepEqual(cones.result, search.result);
  report(
    `Count ${near.where} at multiplicity 12 to genus 1,000`,
    cones.milliseconds,
    beside("A search", search.milliseconds, cones.milliseconds),
  );
  for (const multiplicity of [12, 30, 60]) {
    for (const where of ["plane", "10g <= 9c + 25", "length <= 200000"]) {
      const { milliseconds, memory } = await measure((core) =>
        core.count({ multiplicity, genus: [0, 1e6], where }),
      );
      report(`Count ${where} at multiplicity ${multiplicity} to genus 1,000,000`, milliseconds, memory);
    }
  }
  await withSite(async (open) => {
    for (const greatest of [30, 60]) {
      for (const [claim, expected] of CLAIMS) {
        const link = `view=conjecture&multiplicity=1..${greatest}&claim=${encodeURIComponent(claim)}`;
        const { page, milliseconds, megabytes } = await visit(open, link);
        assert.match(
          String(await page.locator(".answer .verdict").textContent()),
          new RegExp(`is ${expected}`),
        );
        report(`Page: ${claim} for each multiplicity to ${greatest}`, milliseconds, `${megabytes} MB`);
      }
    }
  });
}
