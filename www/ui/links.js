// Links to other states.

import { writeLink } from "../state/link.js";
import { changed, showing } from "../state/state.js";
import { copiedWhole } from "./copying.js";
import { assign, html } from "./dom.js";
import { inPrint } from "./typeset.js";
import { grouped } from "./words.js";

/** @import { Named, Selection } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */
/** @import { Store } from "../state/store.js" */
/** @import { Child } from "./dom.js" */

/** @typedef {Partial<State> | (() => Partial<State>)} Change */

/** The one store of the page, which every link changes. @type {Store} */
let store;
/** What brings each link's `href` up to date. @type {WeakMap<Element, (isForced?: boolean) => void>} */
const refreshers = new WeakMap();

/**
 * Keeps the `href` of every link in the page at what a click on it would give. A link that is out of the page, as
 * those of the other views are, costs nothing until it is put in.
 * @param {Store} pageStore
 */
export function connectLinks(pageStore) {
  store = pageStore;
  store.onState = () => document.querySelectorAll("a").forEach((link) => refreshers.get(link)?.());
  new MutationObserver(store.onState).observe(document.body, { childList: true, subtree: true });
}

/**
 * For a link whose change has become another while the state stayed.
 * @param {Element} link
 */
export const refreshLink = (link) => refreshers.get(link)?.(true);

/**
 * An embedded view stays what its host chose, and has no summary. A link to anything else opens the whole page.
 * @type {(state: State, next: State) => boolean}
 */
const leavesFrame = ({ embed, view, s }, next) =>
  Boolean(embed) && (!next.embed || next.view !== view || (next.s !== s && view !== "semigroup"));

/**
 * Makes an `<a>` of HTML or SVG apply a change to the state, both on a click and when copied or opened in a new tab.
 * @template {Element} Link
 * @param {Link} link
 * @param {Change} change
 * @param {() => unknown} [follow] what a plain click does, if that is more than the change
 */
export function bindLink(link, change, follow) {
  const current = () => (typeof change === "function" ? change() : change);
  /** @type {State | undefined} */
  let written;
  refreshers.set(link, (isForced) => {
    if (!isForced && written === store.state) return;
    const next = changed((written = store.state), current());
    const isOut = leavesFrame(written, next);
    link.setAttribute("href", writeLink(isOut ? { ...next, embed: undefined } : next));
    if (isOut || link.hasAttribute("target")) assign(link, { target: isOut && "_blank" });
  });
  /** @param {MouseEvent} event */
  const click = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || link.hasAttribute("target")) return;
    event.preventDefault();
    if (follow) follow();
    else store.update(current());
  };
  // It needs some `href` to take the focus as soon as it is put in.
  assign(link, { click, href: "" });
  return link;
}

/**
 * @param {Change} change
 * @param {Child[]} content
 */
export const stateLink = (change, ...content) => bindLink(html("a", {}, content), change);

/**
 * A link for each of some choices, of which `show` marks one as the current.
 * @template Choice
 * @param {readonly Choice[]} choices
 * @param {(choice: Choice) => HTMLElement} linkTo
 */
export function linksAmong(choices, linkTo) {
  const links = choices.map(linkTo);
  const show = (/** @type {Choice} */ current) =>
    links.forEach((link, index) => assign(link, { "aria-current": choices[index] === current && "page" }));
  return { links, show };
}

/** @param {Named} semigroup */
export const semigroupName = ({ name, label }) => copiedWhole(inPrint(label), () => `⟨${name}⟩`);

/** @param {Named} semigroup */
export const semigroupLink = (semigroup) => stateLink({ s: semigroup.name }, semigroupName(semigroup));

/**
 * A number of semigroups, as a link to their list.
 * @param {bigint} count
 * @param {Selection} selection
 */
export const countLink = (count, selection) =>
  count === 0n ? "0" : stateLink(showing("list", selection), grouped(count));
