// All numerical semigroups, presentations and pasted tables, beside a native count and GAP.

import assert from "node:assert/strict";
import { withSite } from "../scripts/browser.js";
import { nativePeer } from "../scripts/peers.js";
import { reportVisit, visit } from "./browser.js";
import { measure, timeGap } from "./module.js";
import { beside, figure, median, report, timed } from "./report.js";

/** GAP holds every semigroup of the genus at once. */
const GENUS_IN_GAP = 22;
const CONDITIONS_IN_GAP = {
  "almost symmetric": "IsAlmostSymmetric",
  "wilf <= 20": "s -> WilfNumber(s) <= 20",
  arf: "IsArf",
};
/** From the quickest to test to the slowest. */
const CONDITIONS = [
  "eliahou < 3",
  "nearlyGorenstein",
  "closureRounds = 2",
  "relations > 50",
  "catenaryDegree = 3",
];
const PRESENTED = [
  [101, 137, 211, 307, 401],
  Array.from({ length: 30 }, (_, at) => 60 + 3 * at + (at % 3)),
  Array.from({ length: 100 }, (_, at) => 100 + at),
];

async function besidePeers() {
  const every = nativePeer("every");
  const theirs = Array.from({ length: 5 }, () => timed(() => every("genus", 34)));
  const levels = await measure((core) => core.countBy("genus", { among: "all", genus: [0, 34] }));
  assert.deepEqual(levels.result, theirs[0].result);
  const peer = beside("every.rs", median(theirs.map((run) => run.milliseconds)), levels.milliseconds);
  report("Count all to genus 34", levels.milliseconds, `${peer}; ${levels.memory}`);

  for (const [where, inGap] of Object.entries(CONDITIONS_IN_GAP)) {
    const ours = await measure((core) => core.count({ among: "all", genus: GENUS_IN_GAP, where }));
    const [found, time] = timeGap(
      `Length(Filtered(NumericalSemigroupsWithGenus(${GENUS_IN_GAP}), ${inGap}))`,
    );
    assert.equal(ours.result, BigInt(found));
    report(
      `Count ${where} at genus ${GENUS_IN_GAP}`,
      ours.milliseconds,
      beside("GAP", time, ours.milliseconds),
    );
  }
  for (const generators of PRESENTED) {
    const ours = await measure((core) => core.presentation(String(generators)).relations.length);
    const [found, time] = timeGap(`Length(MinimalPresentation(NumericalSemigroup(${generators})))`);
    assert.equal(ours.result, found);
    const work = `The ${found} relations of ${generators.length} generators, with the delta set`;
    report(work, ours.milliseconds, beside("GAP", time, ours.milliseconds));
  }
}

async function alone() {
  const candidates = Number((await measure((core) => core.count({ among: "all", genus: [0, 24] }))).result);
  for (const where of CONDITIONS) {
    const { milliseconds, memory } = await measure((core) =>
      core.count({ among: "all", genus: [0, 24], where }),
    );
    const each = `${figure((milliseconds * 1e6) / candidates)} ns each`;
    report(`Count ${where} to genus 24`, milliseconds, `${memory}; ${each}`);
  }
  const rows = (await measure((core) => core.semigroups({ among: "all", genus: 22 }, 0n, 100_000))).result;
  const table = rows.join("\n");
  /** @type {[string, Parameters<typeof measure>[0]][]} */
  const works = [
    ["Count the MED ones to genus 45", (core) => core.count({ among: "med", genus: [0, 45] })],
    [
      "Read 100,000 rows, and count the acute ones",
      (core) => core.count({ among: { table }, where: "acute" }),
    ],
    [
      "Refuse a condition to genus 40",
      (core) => assert.throws(() => core.count({ among: "all", genus: [0, 40], where: "wilf = 3" })),
    ],
  ];
  for (const [name, work] of works) {
    const { milliseconds, memory } = await measure(work);
    report(name, milliseconds, memory);
  }
}

export async function measureBeyond() {
  await besidePeers();
  await alone();
  await withSite(async (open) => {
    for (const link of [
      "view=conjecture&among=all&genus=0..28&claim=eliahou>=0",
      "view=conjecture&among=all&genus=0..32&claim=eliahou>=0",
      "view=list&among=all&genus=0..32&where=almost symmetric",
      "view=tree&among=all&genus=0..15",
    ])
      await reportVisit(open, link);
    for (const cores of [1, 2]) {
      const { milliseconds } = await visit((link) => open(link, cores), "view=counts&among=all&genus=0..40");
      report(`Page: counts of all to genus 40, on ${cores} of the cores`, milliseconds);
    }
  });
}
