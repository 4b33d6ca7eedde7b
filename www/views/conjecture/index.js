// Tests a statement on every semigroup of the selection.

import { check } from "../../engine/expressions.js";
import { workers } from "../../engine/workers.js";
import { tally } from "../../engine/answers.js";
import { div, html, paragraph, refill, viewOf } from "../../ui/dom.js";
import { expressionBox } from "../../ui/expression-box.js";
import { stateLink } from "../../ui/links.js";
import { button } from "../../ui/widgets.js";
import { toExplain, verdictOn } from "./verdict.js";

/** @import { Tally } from "../../engine/answers.js" */
/** @import { CreateView } from "../../ui/app.js" */

/** A selection with more genera than this has several in each row. */
const MOST_ROWS = 300;

const EXAMPLES = [
  ["wilf >= 0", "Wilf’s conjecture"],
  ["saturated implies inductive"],
  ["plane implies saturated"],
  ["specialGaps <= characters"],
  ["fengRao = min(m, length + 1)"],
  ["saturated implies all(k in 1..length: m[k + 1] divides m[k])"],
  ["plane implies plane(S/2)"],
];

/** @type {CreateView} */
export function createView({ store, activity }) {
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
            "Type a statement. It is tested on every semigroup of the selection above, and its smallest counterexamples are listed.",
          ),
        );
      }
      await check(caller, workers.view, claim, "condition");
      const [least, greatest] = await workers.view.call(caller, "bounds", selection, "genus");
      const width = Math.ceil(Math.max(greatest - least, 1) / MOST_ROWS);
      /** The latest results, which may overtake the reasons for earlier ones. @type {Tally | undefined} */
      let latest;
      const draw = async (/** @type {Tally} */ found) => {
        const subject = toExplain((latest = found));
        const reasons = subject ? await workers.view.call(caller, "reasons", claim, subject.name) : [];
        if (found !== latest) return;
        mount();
        refill(answer, verdictOn({ selection, claim, width, greatest }, found, reasons));
      };
      /** @type {[string, number][]} */
      const axes = [
        ["genus", width],
        [claim, 1],
      ];
      // The last drawing reports any fault.
      const onStage = (/** @type {Tally} */ found) => void draw(found).catch(() => {});
      await draw(await tally(caller, selection, axes, { measure: "genus", onStage }));
    },
  };
}
