// The page opens with a bound on genus that the user did not choose, and which gives way to the first that they do.

import { withEnd } from "../engine/ending.js";
import { AXES } from "../state/invariants.js";
import { hasDepthBound } from "../state/selection.js";
import { DEFAULTS, isSameSelection } from "../state/state.js";

/** @import { Selection } from "../generated/core/arf_explorer.js" */
/** @import { App } from "../ui/app.js" */

/**
 * Applies what the controls say.
 * @param {App} app
 * @param {Selection} selection
 * @param {boolean} isGenusChosen whether the user has just set the genus
 */
export function choose({ store, attempt }, selection, isGenusChosen) {
  // Clearing the one condition that gave the selection an end brings the preset back.
  if (Object.keys(selection).length === 0 && !isGenusChosen && store.state.selection.where)
    return store.update({ selection: DEFAULTS.selection }, { isPreset: true });
  if (isGenusChosen || !store.isPreset) return store.update({ selection }, { isPreset: false });
  const { genus, ...own } = selection;
  const hasBound = AXES.some((axis) => axis in own) || (own.contains ?? own.where) !== undefined;
  if (!hasBound || !genus || isSameSelection(selection, store.state.selection))
    return store.update({ selection }, { isPreset: true });
  if (hasDepthBound(own)) return store.update({ selection: own });
  // A multiplicity or an open range has no end by itself, so the preset moves to where its semigroups are.
  attempt(async (caller, state) => {
    // Reading the selection drops this work if the user chooses another meanwhile.
    void state.selection;
    const next = await withEnd(caller, own);
    store.update({ selection: next }, { isPreset: next !== own });
  });
}
