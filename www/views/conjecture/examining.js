// The order in which a statement is examined: a search of the selection, and then every genus.

import { tally } from "../../engine/answers.js";
import { decisions } from "../../engine/decisions.js";
import { Refusal, isInfinite, workers } from "../../engine/workers.js";
import { LIMITS } from "../../generated/limits.js";
import { hasDepthBound, withoutDepthBound } from "../../state/selection.js";
import { decisionOn, leastOf, questionFor } from "./every-genus.js";
import { hasCounterexample, holdsIn, toExplain, verdictOn } from "./verdict.js";

/** @import { Tally } from "../../engine/answers.js" */
/** @import { Decision } from "../../engine/decisions.js" */
/** @import { Caller } from "../../engine/workers.js" */
/** @import { Named, Reason, Selection } from "../../generated/core/arf_explorer.js" */
/** @import { App } from "../../ui/app.js" */
/** @import { Child } from "../../ui/dom.js" */
/** @import { Plan } from "./every-genus.js" */
/** @import { Test } from "./verdict.js" */

/** A selection with more genera than this has several in each row. */
const MOST_ROWS = 300;

/**
 * Shows some results, with the reasons for the statement's value at `subject`. It `holds` if it is true for the Arf
 * semigroups as far as is known.
 * @typedef {(found: object, subject: Named | undefined, content: (reasons: Reason[]) => Child[], holds: boolean) => Promise<void>} Draw
 */

/**
 * Draws each stage of some work, and then its result. The last drawing reports any fault.
 * @template Found
 * @param {(onStage: (found: Found) => void) => Promise<Found>} work
 * @param {(found: Found) => Promise<void>} draw
 */
async function inStages(work, draw) {
  const found = await work((soFar) => void draw(soFar).catch(() => {}));
  await draw(found);
  return found;
}

/**
 * Tests the statement on each semigroup of the selection.
 * @type {(caller: Caller, asked: { selection: Selection, claim: string }, draw: Draw) => Promise<{ test: Test, found: Tally, reasons: Reason[] }>}
 */
async function search(caller, { selection, claim }, draw) {
  const [least, greatest] = await workers.view.call(caller, "bounds", selection, "genus");
  const test = { selection, claim, width: Math.ceil(Math.max(greatest - least, 1) / MOST_ROWS), greatest };
  /** @type {[string, number][]} */
  const axes = [
    ["genus", test.width],
    [claim, 1],
  ];
  /** @type {Reason[]} */
  let reasons = [];
  const found = await inStages(
    (onStage) => tally(caller, selection, axes, { measure: "genus", onStage }),
    (/** @type {Tally} */ found) =>
      draw(
        found,
        toExplain(found),
        (own) => verdictOn(test, found, (reasons = own)),
        !selection.among && holdsIn(found),
      ),
  );
  return { test, found, reasons };
}

/**
 * Searches the selection, and goes on to every genus unless that finds a counterexample. A selection that has no end, or
 * is too large to search, is decided as it is. Beyond Arf there is only the search.
 * @type {(app: App, caller: Caller, asked: { selection: Selection, claim: string }, draw: Draw) => Promise<void>}
 */
export async function examine(app, caller, { selection, claim }, draw) {
  /** @type {unknown} */
  let refusal;
  const searched = await search(caller, { selection, claim }, draw).catch((error) => {
    const isTooLarge = error instanceof Refusal && ["CANDIDATES", "GENUS"].includes(error.limit ?? "");
    if (selection.among || !(isInfinite(error) || isTooLarge)) throw error;
    refusal = error;
  });
  if (searched && (selection.among || hasCounterexample(searched.found) || !hasDepthBound(selection))) return;
  const asked = await questionFor(caller, claim, searched ? withoutDepthBound(selection) : selection);
  const [least = Infinity, last = Infinity] = asked?.question.selection.multiplicity ?? [];
  const { most } = LIMITS.FAMILY_MULTIPLICITY;
  // A search that is too large is replaced only where the cells cover all of it.
  if (!searched && (!asked || (!isInfinite(refusal) && (asked.hasMore || last > most)))) throw refusal;
  if (!asked || (searched && least > most)) return;
  /** @type {Plan} */
  const plan = {
    ...asked,
    chosen: selection,
    followsSearch: searched ? (searched.found.total > 0 ? "members" : "none") : undefined,
  };
  /** @type {(decision: Decision) => Promise<void>} */
  const drawDecision = (decision) => {
    const subject = leastOf(decision)?.named;
    return draw(
      decision,
      subject,
      (reasons) => {
        const content = decisionOn(app, plan, decision, reasons);
        const isSettled =
          Boolean(leastOf(decision)) || (decision.conclusion?.verdict === "true" && !plan.hasMore);
        return searched
          ? verdictOn(searched.test, searched.found, searched.reasons, {
              content,
              isSettled,
              isFalse: Boolean(leastOf(decision)),
            })
          : content;
      },
      !leastOf(decision) && (searched ? holdsIn(searched.found) : decision.conclusion?.verdict === "true"),
    );
  };
  await inStages((onStage) => decisions.ask(caller, plan.question, onStage), drawDecision);
}
