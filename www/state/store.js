// The current state, kept in step with the address and the browser's history.

import { LIMITS } from "../generated/limits.js";
import { Address } from "./address.js";
import { readLink, writeLink } from "./link.js";
import { hasPresetGenus } from "./selection.js";
import { changed, isSameSelection } from "./state.js";

/** @import { State } from "./state.js" */

/**
 * @typedef {object} Manner
 * @property {boolean} [replace] rewrites the current history entry, for changes that are no step of their own
 * @property {boolean} [centre] brings the inspected semigroup to the middle of the diagram
 * @property {boolean} [isPreset] says who chose the bound on genus. By default a new selection is the user's.
 * @property {boolean} [isRestored] the state comes from the address, and not from a click
 * @property {boolean} [inspects] the change says what to inspect, if only the same again
 */

/** @param {State} state */
export const permalink = (state) => location.href.split(/[?#]/)[0] + writeLink(state);

export class Store {
  /** @type {State} */
  state;
  /** What was wrong with the link that gave the state. @type {string[]} */
  problems = [];
  /** Whether the page chose the bound on genus, and not the user. A history entry keeps this, and a link only hints at it. */
  isPreset = false;
  /** @type {(manner: Manner) => void} */
  onChange = () => {};
  /** Called for every new state, even one that is only noted. */
  onState = () => {};
  #address = new Address(() => {
    this.#read();
    this.onState();
    this.onChange({ isRestored: true, inspects: true });
  });
  /** A key that is held down makes one step, however often it repeats. */
  #isKeyHeld = false;
  #hasStepped = false;

  constructor() {
    this.state = this.#read();
    for (const type of ["keydown", "keyup", "pointerdown"]) {
      const follow = (/** @type {Event} */ event) => {
        this.#isKeyHeld = event instanceof KeyboardEvent && event.repeat;
        this.#hasStepped &&= this.#isKeyHeld;
      };
      addEventListener(type, follow, { capture: true });
    }
  }

  /** The permalink of the state, which the address may not show yet. */
  get link() {
    return permalink(this.state);
  }

  /**
   * @param {Partial<State>} change
   * @param {Manner} [manner]
   */
  update(change, manner = {}) {
    const next = changed(this.state, change);
    const link = writeLink(next);
    if (link.length > LIMITS.LINK_LENGTH.most) {
      this.problems = [LIMITS.LINK_LENGTH.refusal];
      return this.onChange({});
    }
    this.problems = [];
    const isPreset =
      manner.isPreset ?? (this.isPreset && isSameSelection(next.selection, this.state.selection));
    // A frame's steps would join the history of the page around it.
    this.#record(next, !manner.replace && !next.embed && link !== writeLink(this.state), isPreset);
    this.onChange({ ...manner, inspects: "s" in change });
  }

  /**
   * Puts into the link what the page already shows, as no step of its own.
   * @param {Partial<State>} change
   */
  note(change) {
    this.#record({ ...this.state, ...change }, false);
  }

  /**
   * @param {State} state
   * @param {boolean} isStep
   */
  #record(state, isStep, isPreset = this.isPreset) {
    [this.state, this.isPreset] = [state, isPreset];
    this.#address.write({
      link: this.link,
      isPreset,
      isStep: isStep && !(this.#isKeyHeld && this.#hasStepped),
    });
    this.#hasStepped ||= isStep;
    this.onState();
  }

  #read() {
    const { state, problems } = readLink(location);
    this.state = state;
    this.problems = problems;
    this.isPreset = history.state?.isPreset ?? hasPresetGenus(state.selection);
    // A link with problems stays in the address bar, where it can be mended.
    if (problems.length === 0)
      this.#address.write({ link: this.link, isPreset: this.isPreset, isStep: false }, true);
    return state;
  }
}
