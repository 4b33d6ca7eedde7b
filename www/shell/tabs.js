// The links between views.

import { hasDepthBound, withGenusBound } from "../state/selection.js";
import { VIEWS, VIEW_NAMES } from "../state/keys.js";
import { fill, html } from "../ui/dom.js";
import { linksAmong, stateLink } from "../ui/links.js";

/** @import { State } from "../state/state.js" */
/** @import { Store } from "../state/store.js" */

/**
 * @param {HTMLElement} element
 * @param {Store} store
 * @returns {(current: State["view"]) => void}
 */
export function createTabs(element, store) {
  /**
   * Only the families view can show a multiplicity alone, so leaving it adds a bound. A condition may have its own, and
   * else the next view offers one that suits it.
   * @param {State["view"]} view
   */
  const change = (view) => {
    const { selection, view: current } = store.state;
    const isEndless =
      "multiplicity" in selection && !selection.contains && !selection.where && !hasDepthBound(selection);
    return isEndless && current === "families" && view !== current
      ? { view, selection: withGenusBound(selection) }
      : { view };
  };
  const { links, show } = linksAmong(VIEWS, (view) => {
    // A phone has room for only the first word.
    const [first, rest] = VIEW_NAMES[view].split(/(?= )/);
    return stateLink(() => change(view), first, rest && html("span", {}, rest));
  });
  fill(element, links);
  return (current) => {
    show(current);
    // A semigroup's page is reached from the semigroup.
    links[VIEWS.indexOf("semigroup")].hidden = current !== "semigroup";
  };
}
