// Decides a claim for every genus, with each multiplicity on whichever core is free.

import { LIMITS } from "../generated/limits.js";
import { pool, shareOut } from "./pool.js";
import { SharedWork } from "./tasks.js";

/** @import { Conclusion, Finding, Member, MemberName, Selection } from "../generated/core/arf_explorer.js" */
/** @import { Caller, CoreWorker } from "./workers.js" */

/** @typedef {{ claim: string, selection: Selection & { multiplicity: [number, number] } }} Question */
/** @typedef {Member & MemberName} Example */
/**
 * @template {Finding | Conclusion} Found
 * @typedef {Omit<Found, "counterexample" | "valueless"> & { counterexample?: Example, valueless?: Example }} WithNames
 */
/**
 * @typedef {object} Decision
 * @property {WithNames<Finding>[]} findings of the multiplicities in a row, from the least
 * @property {WithNames<Conclusion>} [conclusion] once all is done
 */

const MILLISECONDS_BETWEEN_STAGES = 300;
/** The rest of the progress bar is for a search of what is left open. */
const SHARE_OF_CELLS = 0.8;

/**
 * @template {Finding | Conclusion} Found
 * @param {Caller} caller
 * @param {CoreWorker} worker
 * @param {Found} found
 * @returns {Promise<WithNames<Found>>}
 */
async function withNames(caller, worker, found) {
  const named = async (/** @type {Member | undefined} */ member) =>
    member && { ...member, ...(await worker.call(caller, "memberName", member)) };
  return {
    ...found,
    counterexample: await named(found.counterexample),
    valueless: await named(found.valueless),
  };
}

/**
 * @param {Caller} caller
 * @param {Question} question
 * @param {(soFar: Decision) => void} onStage
 * @returns {Promise<Decision>}
 */
async function work(caller, { claim, selection }, onStage) {
  const [least, greatest] = selection.multiplicity;
  /** @type {(start: number, length: number) => Caller} */
  const part = (start, length) => ({
    ...caller,
    progress: (done) => caller.progress?.(start + length * done),
  });
  /** @type {Decision["findings"]} */
  const found = [];
  let [end, ready, shownAt] = [
    Math.max(Math.min(greatest, LIMITS.FAMILY_MULTIPLICITY.most) + 1 - least, 0),
    0,
    performance.now(),
  ];
  // The cells number about the fifth power of the multiplicity.
  const sizes = Array.from({ length: end }, (_, index) => (least + index) ** 5);
  await shareOut(part(0, SHARE_OF_CELLS), sizes, async (worker, share, index) => {
    if (index >= end) return;
    found[index] = await withNames(
      share,
      worker,
      await worker.call(share, "findingAt", claim, selection, least + index),
    );
    if (found[index].open?.isPastLimit) end = Math.min(end, index + 1);
    while (ready < end && found[ready]) ready++;
    if (performance.now() - shownAt < MILLISECONDS_BETWEEN_STAGES) return;
    shownAt = performance.now();
    onStage({ findings: found.slice(0, ready) });
  });
  const findings = found.slice(0, end);
  if (findings.some(({ open }) => open)) onStage({ findings });
  const conclusion = await pool[0].call(
    part(SHARE_OF_CELLS, 1 - SHARE_OF_CELLS),
    "conclusion",
    claim,
    selection,
    /** @type {Finding[]} */ (findings),
  );
  return { findings, conclusion: await withNames(caller, pool[0], conclusion) };
}

export const decisions = new SharedWork(work, 6);
