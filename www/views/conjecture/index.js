// The view Conjecture: the box for a statement, and what is found of it.

import { check } from "../../engine/expressions.js";
import { workers } from "../../engine/workers.js";
import { div, html, paragraph, refill, viewOf } from "../../ui/dom.js";
import { expressionBox } from "../../ui/expression-box.js";
import { stateLink } from "../../ui/links.js";
import { button } from "../../ui/widgets.js";
import { amongInWords } from "../../ui/words.js";
import { QUESTION, searchBeyond } from "./beyond.js";
import { examine } from "./examining.js";
import { reasonsAt } from "./reasons.js";

/** @import { Selection } from "../../generated/core/arf_explorer.js" */
/** @import { CreateView } from "../../ui/app.js" */
/** @import { Draw } from "./examining.js" */

const FOR_ARF = [
  ["wilf >= 0", "Wilf’s conjecture"],
  ["10g <= 9c + 100", "which a search alone would believe"],
  ["saturated implies inductive"],
  ["plane implies saturated"],
  ["specialGaps <= characters"],
  ["fengRao = min(m, length + 1)"],
  ["saturated implies all(k in 1..length: m[k + 1] divides m[k])"],
  ["plane implies plane(S/2)"],
];
const FOR_ANY = [
  ["wilf >= 0", "Wilf’s conjecture"],
  ["eliahou >= 0", "which first fails at genus 43"],
  ["type < e"],
  ["nearlyGorenstein implies almostSymmetric"],
  ["symmetric implies completeIntersection"],
  ["closureRounds <= 2"],
];
const EXAMPLES = {
  arf: { genus: 100, claims: FOR_ARF },
  med: { genus: 30, claims: [["acute"], ["closureRounds <= 2"], ["catenaryDegree <= depth + 2"]] },
  all: { genus: 20, claims: FOR_ANY },
};

/** @type {CreateView} */
export function createView(app) {
  const { store, activity } = app;
  const test = (/** @type {string} */ claim) =>
    claim === store.state.claim ? activity.startAgain() : store.update({ claim: claim || undefined });
  const box = expressionBox("condition", test, {
    id: "claim",
    placeholder: "e.g. plane implies wilf >= genus",
  });
  const [answer, wider] = [div("answer"), html("section", { class: "wider" })];
  const offer = paragraph(button(QUESTION, () => store.update({ beyond: true })));
  const examples = html("section");
  /** A class keeps its place in the examples, and a table gives way to all. @param {Selection} selection */
  function showExamples({ among }) {
    const kind = typeof among === "object" ? "all" : (among ?? "arf");
    const { genus, claims } = EXAMPLES[kind];
    /** @type {Selection} */
    const selection = { ...(among && { among: kind }), genus: [0, genus] };
    const links = claims.map(([claim, name]) =>
      html("li", {}, stateLink({ selection, claim }, claim), name && ` (${name})`),
    );
    const heading = `Statements to try on the ${amongInWords(selection)} semigroups to genus ${genus}`;
    refill(examples, html("h2", {}, heading), html("ul", {}, links));
  }
  const form = div(
    "toolbar claim",
    html("label", { for: "claim" }, "Statement"),
    box.element,
    button("Test", () => box.submit(box.input.value)),
  );
  return {
    element: viewOf(div("sheet conjecture", form, box.problem, answer, examples)),
    empty: () => refill(answer),
    async show({ selection, claim, beyond }, caller, mount) {
      box.show(claim);
      showExamples(selection);
      if (!claim) {
        mount();
        return refill(
          answer,
          paragraph(
            "Type a statement. It is tested on every semigroup of the selection above, and its smallest counterexamples are listed. If it has none among the Arf semigroups there, it is decided for every genus where that can be done.",
          ),
        );
      }
      await check(caller, workers.view, claim, "condition");
      /** The latest results, which may overtake the reasons for earlier ones. @type {object | undefined} */
      let latest;
      /** @type {Promise<void> | undefined} */
      let searching;
      /** @type {Draw} */
      const draw = async (found, subject, content, holds) => {
        latest = found;
        const reasons = subject ? await reasonsAt(caller, claim, subject) : [];
        if (found !== latest) return;
        mount();
        refill(answer, content(reasons), holds && wider);
        if (holds && !beyond) refill(wider, offer);
        if (!holds || !beyond || searching) return;
        searching = searchBeyond(caller, { selection, claim }, wider);
        searching.catch(() => {});
      };
      await examine(app, caller, { selection, claim }, draw);
      await searching;
    },
  };
}
