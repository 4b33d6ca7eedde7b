// Why a statement fails at one semigroup, or has no value there.

import { html, joined } from "../../ui/dom.js";
import { inPrint, printed, withItalics } from "../../ui/typeset.js";

/** @import { Reason } from "../../generated/core/arf_explorer.js" */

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
