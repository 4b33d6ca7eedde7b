// Why a selection is empty: the conditions that rule each other out, each with a link that drops it.

import { membersOf, withEnd } from "../engine/ending.js";
import { without } from "../state/selection.js";
import { fingerprint } from "../state/state.js";
import { fill, html } from "../ui/dom.js";
import { stateLink } from "../ui/links.js";
import { Task } from "../ui/task.js";
import { conditionInWords, list } from "../ui/words.js";

/** @import { Caller } from "../engine/workers.js" */
/** @import { Selection } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */
/** @import { App } from "../ui/app.js" */

/** @typedef {keyof Selection} Key */

const keysOf = (/** @type {Selection} */ selection) => /** @type {Key[]} */ (Object.keys(selection));

export class Conflict {
  element = html("p", { class: "advice", role: "status" });
  #store;
  #task;
  #key = "";

  /** @param {App} app */
  constructor({ store, activity }) {
    this.#store = store;
    this.#task = new Task(activity);
  }

  /**
   * Takes back what was said of another selection.
   * @param {State} state
   */
  outdate({ selection }) {
    if (fingerprint(selection) === this.#key) return;
    this.#key = fingerprint(selection);
    this.#task.stop();
    fill(this.element);
  }

  /**
   * @param {State} state
   * @param {bigint} total
   */
  async show({ selection }, total) {
    if (total === 0n)
      await this.#task.run(
        this.#key,
        (caller) => this.#explain(caller, selection),
        () => {},
      );
  }

  /**
   * @param {Caller} caller
   * @param {Selection} selection
   */
  async #explain(caller, selection) {
    // What is left rules everything out, and would not without any one of its conditions.
    let core = without(selection, "where");
    // Each try with a condition would be another search, so that is blamed whenever the rest have members.
    const isSearched = Boolean(selection.where) && (await membersOf(caller, core)) !== "none";
    if (isSearched) core = { where: selection.where };
    for (const key of isSearched ? [] : keysOf(core).reverse()) {
      if ((await membersOf(caller, without(core, key))) === "none") core = without(core, key);
    }
    const links = [];
    for (const key of keysOf(core)) {
      const rest = without(selection, key);
      const next = await withEnd(caller, rest);
      const instead = next !== rest ? `, and show ${conditionInWords(next, "genus")}` : "";
      links.push(
        stateLink(
          this.#store,
          { selection: next },
          `Drop ${key === "where" ? "the condition" : conditionInWords(selection, key)}${instead}`,
        ),
      );
    }
    const named = keysOf(core).map((key) => `“${conditionInWords(core, key)}”`);
    const verdict =
      named.length > 1
        ? `The conditions ${list.format(named)} rule each other out.`
        : `No semigroup ${isSearched && keysOf(selection).length > 1 ? "within these bounds " : ""}meets the condition ${named[0]}.`;
    fill(this.element, html("span", {}, verdict), links);
  }
}
