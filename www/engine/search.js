// The index of a selection whose members have to be looked at one by one.

import { answers } from "./answers.js";
import { workers } from "./workers.js";

/** @import { Merged, Selection } from "../generated/core/arf_explorer.js" */
/** @import { Caller, CoreWorker } from "./workers.js" */

/**
 * A worker that adopts it answers for `selection` without a scan. With a stage, that stands for the members found so far.
 * @typedef {Pick<Merged, "total" | "done" | "index"> & { selection: Selection & { stage?: number } }} Survey
 */

/**
 * @param {Caller} caller
 * @param {Selection} selection
 */
export const needsSearch = async (caller, selection) =>
  Boolean(selection.where || selection.sort) && workers.view.call(caller, "needsScan", selection);

/**
 * The index of a selection, if it needs one.
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {(first: Survey) => void} [onStage]
 * @returns {Promise<Survey | undefined>}
 */
export async function search(caller, selection, onStage) {
  const asked = /** @type {const} */ ({ selection, question: "index" });
  if (!answers.indexes.has(asked) && !(await needsSearch(caller, selection))) return undefined;
  // The members so far tell one stage from another, and 0 is for the whole.
  const show = (/** @type {Merged} */ soFar) =>
    onStage?.({ ...soFar, selection: { ...selection, stage: Number(soFar.total) + 1 } });
  return { ...(await answers.indexes.ask(caller, asked, show)), selection };
}

/**
 * Spares a worker the scan that the others have done.
 * @param {Caller} caller
 * @param {CoreWorker} worker
 * @param {Survey | undefined} survey
 */
export async function adopt(caller, worker, survey) {
  if (!survey?.index || worker.adopted === survey.index) return;
  await worker.call(caller, "adoptIndex", survey.index, survey.selection.stage ?? 0);
  worker.adopted = survey.index;
}
