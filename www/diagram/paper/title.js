// What a figure is of.

import { inPrint } from "../../ui/typeset.js";
import { capitalised, selectionInWords, shortened } from "../../ui/words.js";
import { KINDS } from "../layout/kinds.js";

/** @import { Caller, CoreWorker } from "../../engine/workers.js" */
/** @import { State } from "../../state/state.js" */

/** A semigroup by its generators, however it was typed. @type {(text: string, caller: Caller, worker: CoreWorker) => Promise<string>} */
export const nameInWords = async (text, caller, worker) =>
  shortened(inPrint(await worker.call(caller, "written", text, "generators")), 60);

/**
 * It is one line, since it goes into comments.
 * @param {State} state
 * @param {string[]} parts each within the next
 */
export function figureTitle({ view, selection }, parts) {
  const whole = `the ${KINDS[view].name} of ${selectionInWords(selection)}`;
  return capitalised([...parts, whole].join(" in ")).replace(/[\s\p{Cc}]+/gu, " ");
}
