// The form in generators that an Arf semigroup belongs to.

import { CoreWorker } from "../engine/workers.js";
import { LIMITS } from "../generated/limits.js";
import { showing } from "../state/state.js";
import { html } from "../ui/dom.js";
import { generatorsOf, lettersOf } from "../ui/forms.js";
import { stateLink } from "../ui/links.js";
import { formulaList } from "../ui/typeset.js";

/** @import { Caller } from "../engine/workers.js" */
/** @import { Overview } from "../generated/core/arf_explorer.js" */

/** A large multiplicity takes a moment and tens of megabytes, which the tooltips' worker should not. */
const worker = new CoreWorker(16e6);

/**
 * @param {Overview} overview
 * @param {Caller} caller
 */
export async function formOf({ subject, multiplicity }, caller) {
  const { most } = LIMITS.FAMILY_MULTIPLICITY;
  if (multiplicity > most)
    return [html("span", { class: "quiet" }, `Forms are limited to multiplicity ${most}.`)];
  const { statement, values, named } = await worker.call(caller, "formPlace", subject.name);
  const change = {
    ...showing("families", { multiplicity }),
    member: named.name,
    residue: null,
    formpage: undefined,
  };
  const choices = lettersOf(statement).map((letter, place) => `${letter} = ${values[place]}`);
  return [
    stateLink(change, ...formulaList(generatorsOf(statement), "⟨", "⟩")),
    " with ",
    ...formulaList(choices),
  ];
}
