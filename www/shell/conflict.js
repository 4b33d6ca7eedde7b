// Why a selection is empty: the conditions that rule each other out, each with a link that drops it.

import { membersOf, withEnd } from "../engine/ending.js";
import { without } from "../state/selection.js";
import { html } from "../ui/dom.js";
import { stateLink } from "../ui/links.js";
import { conditionInWords, list } from "../ui/words.js";

/** @import { Caller } from "../engine/workers.js" */
/** @import { Selection } from "../generated/core/arf_explorer.js" */

/** @typedef {keyof Selection} Key */

const keysOf = (/** @type {Selection} */ selection) => /** @type {Key[]} */ (Object.keys(selection));

/**
 * @param {Caller} caller
 * @param {Selection} selection an empty one
 */
export async function whyEmpty(caller, selection) {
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
  return [html("span", {}, verdict), ...links];
}
