// Searches on every core. The module cuts the candidates into parts, and what those give is put together in order.

import { workers } from "./workers.js";
import { pool, shareOut } from "./pool.js";
import { SharedWork } from "./tasks.js";

/** @import { Selection } from "../generated/core/arf_explorer.js" */
/** @import { Caller, CoreWorker } from "./workers.js" */

/**
 * What a search has found. A worker that adopts it answers for `selection` without searching.
 * @typedef {object} Survey
 * @property {Selection & { stage?: number }} selection with a stage, it stands for the members found so far
 * @property {bigint} total
 * @property {Uint32Array} words
 * @property {number} done the share of the candidates that it covers
 */

/** A search shorter than this shows no first results. */
const MILLISECONDS_BETWEEN_STAGES = 400;

/**
 * Runs each part of a search.
 * @template Part, Whole
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {(worker: CoreWorker, caller: Caller, from: number, to: number, candidates: number) => Promise<Part>} perform
 * @param {(parts: Part[], done: number) => Whole} combine takes the first parts, and the share that they are
 * @param {(first: Whole) => void} onStage
 */
export async function inParts(caller, selection, perform, combine, onStage) {
  const starts = await pool[0].call(caller, "searchParts", selection);
  const [sizes, candidates] = [starts.slice(1).map((end, at) => end - starts[at]), starts[starts.length - 1]];
  /** @type {Part[]} */
  const parts = [];
  let [ready, reportedAt] = [0, performance.now()];
  await shareOut(caller, sizes, async (worker, share, index) => {
    parts[index] = await perform(worker, share, starts[index], starts[index + 1], candidates);
    while (parts[ready]) ready++;
    const isDue = performance.now() - reportedAt > MILLISECONDS_BETWEEN_STAGES;
    if (!isDue || ready <= index || ready === sizes.length) return;
    reportedAt = performance.now();
    onStage(combine(parts.slice(0, ready), starts[ready] / candidates));
  });
  return combine(parts, 1);
}

/**
 * Whether the selection's members have to be looked at one by one.
 * @param {Caller} caller
 * @param {Selection} selection
 */
export const needsSearch = async (caller, selection) =>
  Boolean(selection.where || selection.sort) && workers.view.call(caller, "needsSearch", selection);

/**
 * The survey of a selection, if it needs one.
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {(first: Survey) => void} [onStage]
 * @returns {Promise<Survey | undefined>}
 */
export async function search(caller, selection, onStage) {
  if (!surveys.has({ selection }) && !(await needsSearch(caller, selection))) return undefined;
  return surveys.ask(caller, { selection }, onStage);
}

export const surveys = new SharedWork(searchAnew, 6);

/**
 * @param {Caller} caller
 * @param {{ selection: Selection }} question
 * @param {(first: Survey) => void} onStage
 */
function searchAnew(caller, { selection }, onStage) {
  /** @type {(parts: Uint32Array[], done: number) => Survey} */
  const combine = (parts, done) => {
    const words = new Uint32Array(parts.reduce((length, part) => length + part.length - 1, 0));
    parts.reduce((at, part) => (words.set(part.subarray(1), at), at + part.length - 1), 0);
    const total = BigInt(parts.reduce((sum, [members]) => sum + members, 0));
    return { selection: done < 1 ? { ...selection, stage: parts.length } : selection, total, words, done };
  };
  return inParts(
    caller,
    selection,
    (worker, share, ...part) => worker.call(share, "surveyPart", selection, ...part),
    combine,
    onStage,
  );
}

/**
 * Spares a worker the search that the others have done.
 * @param {Caller} caller
 * @param {CoreWorker} worker
 * @param {Survey | undefined} survey
 */
export async function adopt(caller, worker, survey) {
  if (!survey || worker.adopted === survey) return;
  await worker.call(caller, "adoptSurvey", survey.selection, survey.words);
  worker.adopted = survey;
}
