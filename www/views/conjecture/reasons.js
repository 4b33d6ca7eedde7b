// Why a statement fails at one semigroup, or has no value there.

import { Refusal, workers } from "../../engine/workers.js";
import { html, joined } from "../../ui/dom.js";
import { inPrint, printed, withItalics } from "../../ui/typeset.js";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { Named, Reason } from "../../generated/core/arf_explorer.js" */

/** @param {Reason} reason */
function sentence({ at, statement, holds, values }) {
  const sides = values.map(([side, value]) =>
    html(
      "span",
      {},
      printed(side),
      value === "none" ? " has no value" : [" = ", html("b", {}, inPrint(value))],
    ),
  );
  return html(
    "li",
    {},
    at.length > 0 && ["At ", html("b", {}, withItalics(at.join(", "))), ", "],
    "“",
    printed(statement),
    holds === undefined ? "” is neither true nor false" : `” is ${holds}`,
    sides.length > 0 && [", since ", ...joined(sides, " and ")],
    ".",
  );
}

/** @param {Reason[]} reasons */
export const reasonList = (reasons) =>
  reasons.length > 0 && html("ul", { class: "reasons" }, reasons.map(sentence));

/**
 * There are none for a counterexample that is too large to evaluate, as one that the cells have found may be.
 * @type {(caller: Caller, claim: string, subject: Named) => Promise<Reason[]>}
 */
export const reasonsAt = (caller, claim, { name }) =>
  workers.view
    .call(caller, "reasons", claim, name)
    .catch((error) => (error instanceof Refusal ? [] : Promise.reject(error)));
