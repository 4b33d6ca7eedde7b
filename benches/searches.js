// Conditions, sort orders and statistics: in the module beside GAP, and in the page on every core.

import assert from "node:assert/strict";
import { withSite } from "../scripts/browser.js";
import { reportVisit } from "./browser.js";
import { measure, timeGap } from "./module.js";
import { beside, figure, report } from "./report.js";

/** @import { Selection } from "../pkg/arf_explorer.js" */

/** 786,603 semigroups, 7,257,352 and 155,751,717. */
const GENERA = [100, 150, 250];

/** Conditions to genus 70, each as GAP has it. */
const BESIDE_GAP = {
  "almost symmetric": "IsAlmostSymmetric",
  "all(k in 1..length: m[k] > 2)": "s -> ForAll(MultiplicitySequence(s), x -> x <> 2)",
  "all(x in gaps: x + 1 in S or x + 2 in S or x < 2m)":
    "s -> ForAll(Gaps(s), x -> x + 1 in s or x + 2 in s or x < 2 * Multiplicity(s))",
  "sum(x in gaps: x^2) mod 3 = 0": "s -> Sum(Gaps(s), x -> x^2) mod 3 = 0",
};

/** None of these looks at more than a few of its candidates. @type {[number, string][]} */
const SMALL_ANSWERS = [
  [250, "type = 2"],
  [250, "c = g + 1"],
  [250, "length <= 2"],
  [250, "ratio <= 7"],
  [250, "not saturated"],
  [250, "F is odd"],
  [300, "symmetric"],
  [300, "almost symmetric"],
  [150, "wilf >= 0"],
];

/** @type {(genus: number, further: Selection) => Selection} */
const upTo = (genus, further) => ({ genus: [0, genus], ...further });

async function inModule() {
  for (const [where, inGap] of Object.entries(BESIDE_GAP)) {
    const ours = await measure((core) => core.count(upTo(70, { where })));
    const [found, milliseconds] = timeGap(
      `Length(Filtered(ArfNumericalSemigroupsWithGenusUpTo(70), ${inGap}))`,
    );
    assert.equal(ours.result, BigInt(found));
    report(`Count ${where} to genus 70`, ours.milliseconds, beside("GAP", milliseconds, ours.milliseconds));
  }
  for (const [genus, where] of SMALL_ANSWERS) {
    const { milliseconds, memory } = await measure((core) => core.count(upTo(genus, { where })));
    report(`Count ${where} to genus ${genus}`, milliseconds, memory);
  }
  // No prefix settles the first, and the second is an axis, so each looks at every candidate.
  for (const genus of GENERA.slice(0, 2)) {
    const candidates = Number((await measure((core) => core.count(upTo(genus, {})))).result);
    /** @type {[string, Parameters<typeof measure>[0]][]} */
    const walks = [
      ["wilf mod 7 = 3", (core) => core.count(upTo(genus, { where: "wilf mod 7 = 3" }))],
      ["by wilf", (core) => core.countBy("wilf", upTo(genus, {}))],
    ];
    for (const [name, work] of walks) {
      const { milliseconds, memory } = await measure(work);
      report(
        `Count ${name} to genus ${genus}`,
        milliseconds,
        `${memory}; ${figure((milliseconds * 1e6) / candidates)} ns each`,
      );
    }
  }
  /** @type {[string, Parameters<typeof measure>[0]][]} */
  const others = [
    ["Count specialGaps > 2 to genus 100", (core) => core.count(upTo(100, { where: "specialGaps > 2" }))],
    ["Count weight/genus > 3 to genus 100", (core) => core.count(upTo(100, { where: "weight/genus > 3" }))],
    ["The first 100 by -wilf to genus 100", (core) => core.list(upTo(100, { sort: "-wilf" }), 0n, 100)],
    ["The first 100 by -wilf to genus 250", (core) => core.list(upTo(250, { sort: "-wilf" }), 0n, 100)],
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
      "Refuse three quantifiers over the gaps to genus 100",
      (core) =>
        assert.throws(() =>
          core.count(
            upTo(100, { where: "sum(x in gaps: sum(y in gaps: sum(z in gaps: x y mod z))) is odd" }),
          ),
        ),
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
      "view=tree&genus=0..300&where=almost symmetric",
      "view=list&genus=0..250&where=F is odd",
      "view=list&genus=0..100&sort=-wilf",
      "view=tree&genus=0..100&where=plane",
      "view=statistics&genus=0..100&chart=pair",
    ])
      await reportVisit(open, link);
  });
}
