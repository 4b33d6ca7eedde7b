// Asks the core about a whole selection, on every core: for counts, statistics, and the index of a scan. The core splits
// each question into jobs and merges their answers, so the page only hands them out.

import { isSearched } from "../state/among.js";
import { AXES, isAxis } from "../state/invariants.js";
import { isSameSelection } from "../state/state.js";
import { pool, shareOut } from "./pool.js";
import { SharedWork } from "./tasks.js";
import { workers } from "./workers.js";

/** @import { CountRow, Merged, QuestionText, Selection, TallyCell } from "../generated/core/arf_explorer.js" */
/** @import { Caller } from "./workers.js" */

/** Quicker work shows no first results. */
const MILLISECONDS_BETWEEN_STAGES = 400;
/** They are shown sooner if the next job is so many times as long as all before it. */
const LONG_WAIT = 2;

/** Each kind keeps as many of its latest answers as their size allows. */
const answers = {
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

/** @param {CountRow[]} rows */
export const sum = (rows) => rows.reduce((total, row) => total + row.count, 0n);

/** @type {(count: bigint) => CountRow[]} */
const asRows = (count) => [{ value: 0, count }];

/** @type {(selection: Selection, axis?: string) => Parameters<typeof answers.counts.has>[0]} */
const countOf = (selection, axis) => ({ selection, question: { count: axis ? [axis] : [] } });

/**
 * Spares a count whose total has come to light in another way.
 * @type {(selection: Selection, total: bigint) => unknown}
 */
export const rememberTotal = (selection, total) =>
  answers.counts.keep(countOf(selection), { total, done: 1, rows: asRows(total), series: [], cells: [] });

/**
 * The rows of an earlier answer for this selection, or for one with a longer range of the axis that it was along.
 * @param {Selection} selection
 * @param {string | undefined} wanted with none, the total of any answer will do
 */
function recall(selection, wanted) {
  for (const { question: asked, answer } of Object.values(answers).flatMap(({ kept }) => kept)) {
    const { selection: other, question } = asked;
    const axis = question !== "index" && "count" in question ? question.count.at(-1) : undefined;
    if (wanted && wanted !== axis) continue;
    if (isSameSelection(selection, other)) return wanted ? answer.rows : asRows(answer.total);
    if (!axis || !isAxis(axis) || !isSameSelection({ ...selection, [axis]: other[axis] }, other)) continue;
    const [low = NaN, high = low] = [selection[axis]].flat();
    const [least = NaN, greatest = least] = [other[axis]].flat();
    if (least <= low && high <= greatest)
      return answer.rows.filter(({ value }) => low <= value && value <= high);
  }
  return undefined;
}

/**
 * The non-zero counts along an axis, ascending.
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {string | undefined} axis any invariant. With none, only the sum of the rows has a meaning
 * @param {(rows: CountRow[]) => void} [onStage] gets the rows that are final so far, or the total so far
 * @returns {Promise<CountRow[]>}
 */
export async function countBy(caller, selection, axis, onStage) {
  const known = recall(selection, axis);
  if (known) return known;
  const along = axis ?? AXES.find((axis) => answers.counts.has(countOf(selection, axis)));
  if (!axis && selection.where && (await needsScan(caller, selection))) {
    const total = await totalWithoutScan(caller, selection);
    if (total !== undefined) return asRows(total);
    // The list and the diagrams need the index too, so one scan serves them all.
    return asRows((await indexOf(caller, selection, ({ total }) => onStage?.(asRows(total))))?.total ?? 0n);
  }
  return (await answers.counts.ask(caller, countOf(selection, along), ({ rows }) => onStage?.(rows))).rows;
}

/** @type {SharedWork<Selection, bigint | undefined>} */
const shortcuts = new SharedWork(
  (caller, selection) => pool[0].call(caller, "countWithoutScan", selection),
  24,
);

/**
 * The total under a condition, if the core has a shortcut to it. It then mostly has one along each axis too.
 * @type {(caller: Caller, selection: Selection) => Promise<bigint | undefined>}
 */
export const totalWithoutScan = (caller, selection) => shortcuts.ask(caller, selection);

/**
 * The counts by genus, of all and in a series for each conductor or number of children that occurs.
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {"conductor" | "children"} key
 */
export async function countSeries(caller, selection, key) {
  const { rows, series } = await answers.tables.ask(caller, {
    selection,
    question: { count: [key, "genus"] },
  });
  return { all: rows, byKey: new Map(series) };
}

/**
 * A worker that adopts it answers for `selection` without a scan. With a stage, that stands for the members found so far.
 * @typedef {Pick<Merged, "total" | "done" | "index"> & { selection: Selection & { stage?: number } }} Index
 */

/**
 * Whether its members have to be looked at one by one.
 * @type {(caller: Caller, selection: Selection) => Promise<boolean>}
 */
export const needsScan = async (caller, selection) =>
  (isSearched(selection) || Boolean(selection.sort)) && workers.view.call(caller, "needsScan", selection);

/**
 * The index of a selection, if it needs one.
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {(first: Index) => void} [onStage]
 * @returns {Promise<Index | undefined>}
 */
export async function indexOf(caller, selection, onStage) {
  const asked = /** @type {const} */ ({ selection, question: "index" });
  if (!answers.indexes.has(asked) && !(await needsScan(caller, selection))) return undefined;
  // The members so far tell one stage from another, and 0 is for the whole.
  const show = (/** @type {Merged} */ soFar) =>
    onStage?.({ ...soFar, selection: { ...selection, stage: Number(soFar.total) + 1 } });
  return { ...(await answers.indexes.ask(caller, asked, show)), selection };
}

/**
 * @typedef {object} Tally
 * @property {TallyCell[]} cells ascending by their values, with those that have none last
 * @property {number} total
 * @property {number} done the share of the search that it covers
 */

/** @param {TallyCell[]} cells */
export const membersIn = (cells) => cells.reduce((sum, { count }) => sum + count, 0);

/**
 * Counts the members by one or two expressions.
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {[expression: string, width: number][]} axes
 * @param {{ measure?: string, onStage?: (first: Tally) => void }} [options] each cell gets the extremes of `measure`
 */
export async function tally(caller, selection, axes, { measure, onStage } = {}) {
  /** @type {(merged: Merged) => Tally} */
  const asTally = ({ cells, total, done }) => ({ cells, total: Number(total), done });
  const asked = { selection, question: { statistic: { by: axes, measure } } };
  return asTally(await answers.statistics.ask(caller, asked, (soFar) => onStage?.(asTally(soFar))));
}
