// Where a list ends that is counted further than it can be listed.

import { countBy, sum } from "../../engine/counting.js";
import { workers } from "../../engine/workers.js";
import { LIMITS } from "../../generated/limits.js";
import { withSmallMultiplicity } from "../../state/selection.js";
import { html } from "../../ui/dom.js";
import { grouped } from "../../ui/words.js";

/** @import { Selection } from "../../generated/core/arf_explorer.js" */
/** @import { Caller } from "../../engine/workers.js" */

/**
 * The part that can be listed, if that is not the whole. The list starts with it, so its rows keep their numbers.
 * @param {Caller} caller
 * @param {Selection} selection
 */
export async function partInReach(caller, selection) {
  if (!(await workers.view.call(caller, "onlyAxis", selection))) return undefined;
  const part = withSmallMultiplicity(selection, LIMITS.FAMILY_MULTIPLICITY.most);
  return { selection: part, total: sum(await countBy(caller, part, undefined)) };
}

/** @param {bigint} rows */
export const reachNote = (rows) =>
  html(
    "p",
    { class: "advice", role: "status" },
    `Past genus ${grouped(LIMITS.WIDE_GENUS.most)} the list ends after multiplicity ${LIMITS.FAMILY_MULTIPLICITY.most}. It has the first ${grouped(rows)} of the total above, and Last, Random and Download keep to those.`,
  );
