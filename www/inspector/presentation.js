// The fold on a minimal presentation: its relations, and what they tell of the factorizations.

import { LASTING, workers } from "../engine/workers.js";
import { aside, html, span, toolbar } from "../ui/dom.js";
import { term } from "../ui/terms.js";
import { inPrint } from "../ui/typeset.js";
import { copyButton } from "../ui/widgets.js";
import { counted, grouped, sumInWords } from "../ui/words.js";
import { facts } from "./parts.js";

/** @import { Section } from "./parts.js" */

const SYSTEMS = /** @type {const} */ (["Singular", "Macaulay2"]);
const TOO_LONG = "past the limit on work";

/** @type {Section} */
export async function presentation({ caller, name }) {
  const report = await workers.inspector.call(caller, "presentationReport", name);
  const { count, relations, bettiElements, deltaSet, catenaryDegree } = report;
  const items = relations?.map(([element, ...sides]) =>
    html("li", {}, span("quiet", `${element} = `), sides.map(sumInWords).join(" = ")),
  );
  const copies = SYSTEMS.map((system) =>
    copyButton(`Copy for ${system}`, () => workers.inspector.call(LASTING, "binomials", name, system)),
  );
  return [
    html(
      "p",
      {},
      "A ",
      term("minimal presentation", "minimal presentation"),
      ` has ${counted(count ?? 0, "relation")}${items?.length ? ":" : "."}`,
    ),
    items && items.length > 0 && html("ul", { class: "relations" }, items),
    !items && aside("They are too many to list or to copy."),
    items &&
      items.length < (count ?? 0) &&
      aside(`These are the first ${items.length}, and a copy has them all.`),
    items && toolbar(span("quiet", "As binomials:"), copies),
    facts([
      ["Betti elements", inPrint(bettiElements) || "none"],
      ["delta set", deltaSet === undefined ? TOO_LONG : `{${inPrint(deltaSet)}}`],
      ["catenary degree", catenaryDegree === undefined ? TOO_LONG : grouped(catenaryDegree)],
    ]),
  ];
}
