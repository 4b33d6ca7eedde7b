// Links to other states.

import { writeLink } from "../state/link.js";
import { changed, showing } from "../state/state.js";
import { html } from "./dom.js";
import { grouped } from "./words.js";

/** @import { Named, Selection } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */
/** @import { Store } from "../state/store.js" */
/** @import { Child } from "./dom.js" */

/**
 * A real link, which can be copied or opened in a new tab. It applies its change to the state at the time of the click.
 * @param {Store} store
 * @param {Partial<State> | (() => Partial<State>)} change
 * @param {Child[]} content
 */
export function stateLink(store, change, ...content) {
  const current = () => (typeof change === "function" ? change() : change);
  const refresh = () => link.setAttribute("href", writeLink(changed(store.state, current())));
  /** @param {MouseEvent} event */
  const click = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    store.update(current());
  };
  /** @type {HTMLAnchorElement} */
  const link = html("a", { click, pointerenter: refresh, focus: refresh }, content);
  refresh();
  return link;
}

/**
 * @param {Store} store
 * @param {Named} semigroup
 */
export const semigroupLink = (store, { name, label }) => stateLink(store, { s: name }, label);

/**
 * A number of semigroups, as a link to their list.
 * @param {Store} store
 * @param {bigint} count
 * @param {Selection} selection
 */
export const countLink = (store, count, selection) =>
  count === 0n ? "0" : stateLink(store, showing("list", selection), grouped(count));
