// Counts by genus in a series for each conductor or number of children, which the module finds in one pass.

import { merged, remember } from "../../engine/counting.js";
import { pool, shareOut } from "../../engine/pool.js";
import { needsSearch } from "../../engine/search.js";
import { tally } from "../../engine/tally.js";
import { SharedWork } from "../../engine/tasks.js";
import { groupBy } from "../../ui/groups.js";

/** @import { CountRow, Selection, SeriesKey as Split } from "../../generated/core/arf_explorer.js" */
/** @import { Caller } from "../../engine/workers.js" */

/** @typedef {{ all: CountRow[], byKey: Map<number, CountRow[]> }} Table */

/** Few are kept, as one can be large. */
const tables = new SharedWork(splitAnew, 2);

/**
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {Split} split
 * @returns {Promise<Table>} with no empty series
 */
export const countSplit = (caller, selection, split) => tables.ask(caller, { selection, split });

/**
 * @param {Caller} caller
 * @param {{ selection: Selection, split: Split }} question
 */
async function splitAnew(caller, { selection, split }) {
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
  return table;
}
