// The view Conjecture: the box for a statement, and what is found of it.

import { check } from "../../engine/expressions.js";
import { Refusal, workers } from "../../engine/workers.js";
import { div, html, paragraph, refill, viewOf } from "../../ui/dom.js";
import { expressionBox } from "../../ui/expression-box.js";
import { stateLink } from "../../ui/links.js";
import { button } from "../../ui/widgets.js";
import { examine } from "./examining.js";

/** @import { CreateView } from "../../ui/app.js" */
/** @import { Draw } from "./examining.js" */

const EXAMPLES = [
  ["wilf >= 0", "Wilf’s conjecture"],
  ["10g <= 9c + 100", "which a search alone would believe"],
  ["saturated implies inductive"],
  ["plane implies saturated"],
  ["specialGaps <= characters"],
  ["fengRao = min(m, length + 1)"],
  ["saturated implies all(k in 1..length: m[k + 1] divides m[k])"],
  ["plane implies plane(S/2)"],
];

/** A counterexample that the cells have found may be too large to evaluate. @param {unknown} error */
function unlessTooSlow(error) {
  if (error instanceof Refusal) return [];
  throw error;
}

/** @type {CreateView} */
export function createView(app) {
  const { store, activity } = app;
  const test = (/** @type {string} */ claim) =>
    claim === store.state.claim ? activity.startAgain() : store.update({ claim: claim || undefined });
  const box = expressionBox("condition", test, {
    id: "claim",
    placeholder: "e.g. plane implies wilf >= genus",
  });
  const answer = div("answer");
  const links = EXAMPLES.map(([claim, name]) =>
    html("li", {}, stateLink({ selection: { genus: [0, 100] }, claim }, claim), name && ` (${name})`),
  );
  const examples = html(
    "section",
    {},
    html("h2", {}, "Statements to try, to genus 100"),
    html("ul", {}, links),
  );
  const form = div(
    "toolbar claim",
    html("label", { for: "claim" }, "Statement"),
    box.element,
    button("Test", () => box.submit(box.input.value)),
  );
  return {
    element: viewOf(div("sheet conjecture", form, box.problem, answer, examples)),
    empty: () => refill(answer),
    async show({ selection, claim }, caller, mount) {
      box.show(claim);
      if (!claim) {
        mount();
        return refill(
          answer,
          paragraph(
            "Type a statement. It is tested on every semigroup of the selection above, and its smallest counterexamples are listed. If it has none there, it is decided for every genus where that can be done.",
          ),
        );
      }
      await check(caller, workers.view, claim, "condition");
      /** The latest results, which may overtake the reasons for earlier ones. @type {object | undefined} */
      let latest;
      /** @type {Draw} */
      const draw = async (found, subject, content) => {
        latest = found;
        const reasons = subject
          ? await workers.view.call(caller, "reasons", claim, subject.name).catch(unlessTooSlow)
          : [];
        if (found !== latest) return;
        mount();
        refill(answer, content(reasons));
      };
      await examine(app, caller, { selection, claim }, draw);
    },
  };
}
