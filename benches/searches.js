// Conditions, sort orders and statistics: in the module beside GAP, and in the page on every core.

import assert from "node:assert/strict";
import { withSite } from "../scripts/browser.js";
import { visit } from "./browser.js";
import { measure, timeGap } from "./module.js";
import { beside, figure, report } from "./report.js";

/** @import { Selection } from "../pkg/arf_explorer.js" */

/** 786,603 semigroups, ten times as many, and the most within the limit. */
const GENERA = [100, 152, 208];

/** @type {(genus: number, further: Selection) => Selection} */
const upTo = (genus, further) => ({ genus: [0, genus], ...further });

async function inModule() {
  const ours = await measure((core) => core.list(upTo(70, { where: "almost symmetric" }), 0n, 1e6).length);
  const [found, milliseconds] = timeGap(
    "Length(Filtered(ArfNumericalSemigroupsWithGenusUpTo(70), IsAlmostSymmetric))",
  );
  assert.equal(ours.result, found);
  report(
    "List the almost symmetric ones to genus 70",
    ours.milliseconds,
    beside("GAP", milliseconds, ours.milliseconds),
  );

  for (const genus of GENERA.slice(0, 2)) {
    const { result, milliseconds, memory } = await measure((core) =>
      core.count(upTo(genus, { where: "wilf >= 0" })),
    );
    const each = figure((milliseconds * 1e6) / Number(result));
    report(
      `Count wilf >= 0 to genus ${genus}`,
      milliseconds,
      `${memory}; ${each} ns for each of ${result.toLocaleString("en")}`,
    );
  }
  /** @type {[string, Parameters<typeof measure>[0]][]} */
  const others = [
    ["Count specialGaps > 2 to genus 100", (core) => core.count(upTo(100, { where: "specialGaps > 2" }))],
    ["Count weight/genus > 3 to genus 100", (core) => core.count(upTo(100, { where: "weight/genus > 3" }))],
    ["The first 100 by -wilf to genus 100", (core) => core.list(upTo(100, { sort: "-wilf" }), 0n, 100)],
    ["The first 100 by -wilf to genus 152", (core) => core.list(upTo(152, { sort: "-wilf" }), 0n, 100)],
    [
      "100 from row 400,000 by -wilf to genus 100",
      (core) => core.list(upTo(100, { sort: "-wilf" }), 400_000n, 100),
    ],
    [
      "The Hasse diagram of the 21,518 perfect ones to genus 62",
      (core) => core.hasse(upTo(62, { where: "perfect" })),
    ],
    [
      "Refuse a condition to genus 3,000",
      (core) => assert.throws(() => core.count(upTo(3000, { where: "plane" }))),
    ],
    [
      "Refuse one at genus 1,000 with multiplicity 70 to 300",
      (core) => assert.throws(() => core.count({ genus: 1000, multiplicity: [70, 300], where: "plane" })),
    ],
  ];
  for (const [name, work] of others) {
    const { milliseconds, memory } = await measure(work);
    report(name, milliseconds, memory);
  }
}

export async function measureSearches() {
  await inModule();
  await withSite(async (open) => {
    for (const link of [
      ...GENERA.map((genus) => `view=conjecture&genus=0..${genus}&claim=wilf>=0`),
      "view=list&genus=0..100&where=wilf>=0",
      "view=list&genus=0..100&sort=-wilf",
      "view=tree&genus=0..100&where=plane",
      "view=statistics&genus=0..100&chart=pair",
    ]) {
      const { page, milliseconds, megabytes } = await visit(open, link);
      assert.equal(await page.getByRole("alert").count(), 0);
      report(`Page: ${link}`, milliseconds, `${megabytes} MB`);
    }
  });
}
