// What to offer beside an error.

import { Refusal, lanes } from "../engine/lane.js";
import { showing } from "../state/state.js";
import { stateLink } from "../ui/links.js";
import { AXIS_NAMES, grouped } from "../ui/words.js";

/** @import { Job } from "../engine/lane.js" */
/** @import { Store } from "../state/store.js" */

/** @param {unknown} error */
export const isInfinite = (error) => error instanceof Refusal && error.message.includes("is infinite");

/**
 * The first few levels of a selection that has no end.
 * @param {import("../generated/core/arf_explorer.js").Selection} selection
 */
export function withGenusBound(selection) {
  const top = selection.multiplicity === undefined ? 6 : [selection.multiplicity].flat()[0] + 10;
  return { ...selection, genus: /** @type {[number, number]} */ ([0, top]) };
}

/**
 * Links to nearby states that may work.
 * @param {Store} store
 * @param {unknown} error
 */
export function remedies(store, error) {
  const { view, selection, root, near } = store.state;
  if (isInfinite(error)) {
    const bounded = withGenusBound(selection);
    return [stateLink(store, { selection: bounded }, `Show them up to genus ${bounded.genus[1]}`)];
  }
  if (!(error instanceof Refusal)) return [];
  return [
    isTooLargeToDraw(error) && stateLink(store, showing("list", selection), "Show the list"),
    view === "tree" && root && stateLink(store, { root: "", open: [], closed: [] }, "Start from ℕ"),
    view === "hasse" && near && stateLink(store, { near: "", to: "" }, "Show the whole diagram"),
  ].filter((link) => typeof link === "object");
}

/** @param {unknown} error */
export const isTooLargeToDraw = (error) =>
  error instanceof Refusal && Boolean(error.limit?.startsWith("DIAGRAM"));

/**
 * A link to the largest part of the selection that the current diagram can show, if there is one.
 * @param {Store} store
 * @param {Job} job
 */
export async function partThatFits(store, job) {
  const { view, selection, root } = store.state;
  const tree = view === "tree" ? { root, open: [], closed: [] } : undefined;
  const part = await lanes.view.call(job, "partThatFits", selection, tree);
  if (!part) return undefined;
  const words = `Draw the part that fits: ${AXIS_NAMES[part.axis]} ${grouped(part.low)} to ${grouped(part.high)}`;
  return stateLink(store, { selection: { ...selection, [part.axis]: [part.low, part.high] } }, words);
}
