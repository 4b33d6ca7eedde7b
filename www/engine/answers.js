// Asks the core a question about a whole selection, on every core. The core splits it into jobs and merges their
// answers, so the page only hands them out.

import { pool, shareOut } from "./pool.js";
import { SharedWork } from "./tasks.js";

/** @import { Merged, QuestionText, Selection } from "../generated/core/arf_explorer.js" */
/** @import { Caller } from "./workers.js" */

/** Quicker work shows no first results. */
const MILLISECONDS_BETWEEN_STAGES = 400;
/** They are shown sooner if the next job is so many times as long as all before it. */
const LONG_WAIT = 2;

/** Each kind keeps as many of its latest answers as their size allows. */
export const answers = {
  counts: new SharedWork(answer, 24),
  tables: new SharedWork(answer, 2),
  statistics: new SharedWork(answer, 6),
  indexes: new SharedWork(answer, 6),
};

/**
 * @param {Caller} caller
 * @param {{ selection: Selection, question: QuestionText }} asked
 * @param {(soFar: Merged) => void} onStage
 */
async function answer(caller, { selection, question }, onStage) {
  const jobs = await pool[0].call(caller, "jobsFor", selection, question);
  /** @type {Uint8Array[]} */
  const found = [];
  let [ready, shown, shownAt] = [0, 0, performance.now()];
  /** @type {Parameters<typeof shareOut>[2]} */
  const perform = async (worker, share, index) => {
    found[index] = await worker.call(share, "runJob", jobs[index]);
    while (found[ready]) ready++;
    const stage = jobs.slice(0, ready).findLastIndex((job) => job.endsStage) + 1;
    if (stage <= shown || ready === jobs.length) return;
    const [done, next] = jobs[stage].span;
    if (performance.now() - shownAt < MILLISECONDS_BETWEEN_STAGES && next - done <= LONG_WAIT * done) return;
    [shown, shownAt] = [stage, performance.now()];
    const soFar = await worker.call(share, "mergeAnswers", found.slice(0, stage));
    if (stage === shown) onStage(soFar);
  };
  const sizes = jobs.map(({ span: [from, to] }) => to - from);
  await shareOut(caller, sizes, perform, pool.slice(0, jobs[0].mostAtOnce));
  return pool[0].call(caller, "mergeAnswers", found);
}
