// Counts by genus in a series for each conductor or number of children, which the module finds in one pass.

import { merged } from "../../engine/counting.js";
import { remember } from "../../engine/known-counts.js";
import { pool, shareOut } from "../../engine/pool.js";
import { needsSearch } from "../../engine/search.js";
import { joinOrStart } from "../../engine/shared-work.js";
import { tally } from "../../engine/tally.js";
import { fingerprint } from "../../state/state.js";
import { groupBy } from "../../ui/groups.js";

/** @import { CountRow, Selection, Split } from "../../generated/core/arf_explorer.js" */
/** @import { Caller } from "../../engine/workers.js" */

/** @typedef {{ all: CountRow[], byKey: Map<number, CountRow[]> }} Table */

/** The latest table of each kind, as one can be large. @type {Map<Split, { key: string, table: Table }>} */
const latest = new Map();

/**
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {Split} split
 * @returns {Promise<Table>} with no empty series
 */
export async function countSplit(caller, selection, split) {
  const known = latest.get(split);
  if (known?.key === fingerprint(selection)) return known.table;
  return joinOrStart([fingerprint(selection, "split", split)], caller, (shared) =>
    splitAnew(shared, selection, split),
  );
}

/**
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {Split} split
 */
async function splitAnew(caller, selection, split) {
  /** @type {Table["byKey"]} */
  const byKey = new Map();
  const jobs = await pool[0].call(caller, "splitJobs", selection, split);
  if (await needsSearch(caller, selection)) {
    const { cells } = await tally(caller, selection, [
      [split, 1],
      ["genus", 1],
    ]);
    for (const [key = 0, some] of groupBy(cells, ({ values }) => values[0]))
      byKey.set(
        key,
        some.map(({ values: [, value = 0], count }) => ({ value, count: BigInt(count) })),
      );
  } else
    await shareOut(caller, Array(jobs).fill(1), async (worker, share, index) => {
      for (const { key, rows } of await worker.call(share, "splitJob", selection, split, index)) {
        const sums = merged([byKey.get(key) ?? [], rows]);
        if (sums.length > 0) byKey.set(key, sums);
      }
    });
  const table = { all: merged(byKey.values()), byKey };
  remember(selection, "genus", table.all);
  latest.set(split, { key: fingerprint(selection), table });
  return table;
}
