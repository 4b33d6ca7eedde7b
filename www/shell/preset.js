// The page opens with a preset bound on genus, which the user did not choose. It gives way to the first bound that they
// do choose, and comes back whenever their conditions have no end.

import { withEnd } from "../engine/ending.js";
import { tableOf } from "../state/among.js";
import { AXES } from "../state/invariants.js";
import { hasDepthBound, lowerEnd, without } from "../state/selection.js";
import { DEFAULTS, isSame, isSameSelection } from "../state/state.js";
import { beforeClick } from "../ui/leaving.js";

/** @import { State } from "../state/state.js" */
/** @import { App } from "../ui/app.js" */

/**
 * Applies the conditions that the user has set.
 * @param {App} app
 * @param {Partial<State> & Pick<State, "selection">} change
 * @param {"number" | "menu"} [genusSetBy] if the user has just set the genus
 */
export function choose({ store, attempt }, change, genusSetBy) {
  const [{ selection }, before] = [change, store.state];
  /** @type {(selection: State["selection"], isPreset: boolean) => void} */
  const apply = (selection, isPreset) => store.update({ ...change, selection }, { isPreset });
  // Whoever only tries the menu has chosen no number.
  if (genusSetBy === "menu" && isSame(selection.genus, DEFAULTS.selection.genus))
    return apply(selection, !hasDepthBound(without(selection, "genus")));
  const isPreset = store.isPreset && !genusSetBy && selection.genus !== undefined;
  // Only the upper end is ever the page's.
  const least = lowerEnd(selection.genus);
  /** @type {State["selection"]} */
  const own = !isPreset
    ? selection
    : least > 0
      ? { ...selection, genus: [least, Infinity] }
      : without(selection, "genus");
  // Families needs no end, nor does a conjecture on some multiplicities. A genus that has just been typed stays as it is.
  const needsNoEnd =
    !own.among && (before.view === "families" || (before.view === "conjecture" && "multiplicity" in own));
  const isKept = needsNoEnd || (genusSetBy && selection.genus !== undefined);
  if (!isPreset && isKept) return apply(selection, false);
  if (isSameSelection(selection, before.selection)) return apply(selection, isPreset);
  if (hasDepthBound(own) || tableOf(own)) return apply(own, false);
  const hasBound = AXES.some((axis) => axis in own) || (own.contains ?? own.where) !== undefined;
  if (!hasBound) return apply({ ...own, ...DEFAULTS.selection }, true);
  // A multiplicity or an open range has no end by itself, so the preset moves to where its semigroups are.
  const ending = attempt(async (caller, state) => {
    // Reading the selection drops this work if the user chooses another meanwhile.
    void state.selection;
    const next = await withEnd(caller, own);
    apply(next, next !== own);
  });
  beforeClick(ending);
}
