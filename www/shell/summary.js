// The sentence that says what is selected and how many there are, and why there are none if that is so.

import { countBy, sum } from "../engine/answers.js";
import { membersOf, withEnd } from "../engine/ending.js";
import { check } from "../engine/expressions.js";
import { Task } from "../engine/tasks.js";
import { Refusal, isInfinite, workers } from "../engine/workers.js";
import { colourOf } from "../state/keys.js";
import { without } from "../state/selection.js";
import { evaluatedIn } from "../state/state.js";
import { advice, fill, html } from "../ui/dom.js";
import { countLink, stateLink } from "../ui/links.js";
import { capitalised, conditionInWords, grouped, list, selectionInWords } from "../ui/words.js";

/** @import { Caller } from "../engine/workers.js" */
/** @import { Selection } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */

/** @typedef {keyof Selection} Key */

/** What it is among is no condition to drop. */
const keysOf = (/** @type {Selection} */ selection) =>
  /** @type {Key[]} */ (Object.keys(without(selection, "among")));

/**
 * The conditions that rule each other out, each with a link that drops it.
 * @param {Caller} caller
 * @param {Selection} selection an empty one
 * @param {boolean} needsEnd whether the view does
 */
async function whyEmpty(caller, selection, needsEnd) {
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
    const next = needsEnd ? await withEnd(caller, rest) : rest;
    const instead = next !== rest ? `, and show ${conditionInWords(next, "genus")}` : "";
    const dropped = key === "where" ? "the condition" : conditionInWords(selection, key);
    links.push(stateLink({ selection: next }, `Drop ${dropped}${instead}`));
  }
  const named = keysOf(core).map((key) => `“${conditionInWords(core, key)}”`);
  const verdict =
    named.length > 1
      ? `The conditions ${list.format(named)} rule each other out.`
      : `No semigroup ${isSearched && keysOf(selection).length > 1 ? "within these bounds " : ""}meets the condition ${named[0]}.`;
  return [html("span", {}, verdict), ...links];
}

/**
 * Beyond Arf, says so if the view rests on something that only Arf semigroups have.
 * @param {Caller} caller
 * @param {State} state
 */
async function arfOnlyIn(caller, state) {
  const { view, selection } = state;
  if (!selection.among) return undefined;
  const ofView = view === "tree" || view === "hasse" ? [colourOf(state), state.labels] : evaluatedIn(state);
  for (const text of [selection.where, selection.children !== undefined && "children", ...ofView]) {
    // Whatever is no expression is for the view to take or refuse.
    const texts = text ? await check(caller, workers.advice, text, "any").catch(() => undefined) : undefined;
    caller.signal.throwIfAborted();
    if (texts?.arfOnly)
      return `Only Arf semigroups have a value for “${texts.arfOnly[0]}”. Its definition: ${texts.arfOnly[1]}`;
  }
}

/**
 * `naming` says what is selected, and takes back what was said of anything else. `counting` completes the sentence, and
 * says in `conflict` why the selection is empty, if it is. `warning` fills `caveat`.
 * @param {HTMLElement} element
 */
export function createSummary(element) {
  const [conflict, caveat] = [advice(), advice()];
  /** @type {Task<State, void>} */
  const warning = new Task(async (caller, state) => fill(caveat, await arfOnlyIn(caller, state)), {
    inBackground: true,
  });
  /** @type {Task<State, void>} */
  const counting = new Task(
    async (caller, state) => {
      const { selection } = state;
      const showSoFar = (/** @type {Parameters<typeof sum>[0]} */ rows) =>
        selection.where && fill(element, `At least ${grouped(sum(rows))} ${selectionInWords(selection)}`);
      const total = sum(await countBy(caller, selection, undefined, showSoFar));
      caller.signal.throwIfAborted();
      const number = total === 0n ? "No" : countLink(total, selection);
      fill(element, number, ` ${selectionInWords(selection, total === 1n)}`);
      if (total === 0n) fill(conflict, await whyEmpty(caller, selection, state.view !== "families"));
    },
    {
      inBackground: true,
      onError: (error, { selection }) => {
        const subject = selectionInWords(selection);
        if (error instanceof Refusal && isInfinite(error) && !error.details.mayEnd)
          fill(element, `Infinitely many ${subject}`);
        if (error instanceof Refusal && error.code === "memory")
          fill(element, `${capitalised(subject)}: not enough memory for the total`);
      },
    },
  );
  /** @type {Task<State, void>} */
  const naming = new Task(async (_, { selection }) => {
    counting.stop();
    fill(element, capitalised(selectionInWords(selection)));
    fill(conflict);
  });
  const clear = () => {
    for (const task of [counting, naming, warning]) task.stop();
    for (const part of [element, conflict, caveat]) fill(part);
  };
  return { conflict, caveat, counting, naming, warning, clear };
}
