// Whether a statement that holds for the Arf semigroups holds for the MED ones, and for all.

import { membersIn, tally } from "../../engine/answers.js";
import { workers } from "../../engine/workers.js";
import { LIMITS } from "../../generated/limits.js";
import { lowerEnd } from "../../state/selection.js";
import { aside, div, html, paragraph, refill } from "../../ui/dom.js";
import { countLink, semigroupLink, stateLink } from "../../ui/links.js";
import { grouped, selectionInWords } from "../../ui/words.js";
import { reasonList, reasonsAt } from "./reasons.js";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { Selection } from "../../generated/core/arf_explorer.js" */
/** @import { Child } from "../../ui/dom.js" */

export const QUESTION = "Does it hold beyond Arf?";

const CLASSES = /** @type {const} */ ([
  ["med", "Among MED semigroups"],
  ["all", "Among all numerical semigroups"],
]);
/** The search takes at least this many genera at a time, and the link to more counterexamples has as many after the least. */
const GENERA_AT_ONCE = 5;
/** After so many genera with only Arf semigroups, as for the saturated ones, a search ends. */
const GENERA_ALL_ARF = 30;

/** @type {(kind: string, ...words: Child[]) => HTMLElement} */
const verdict = (kind, ...words) => html("p", { class: `verdict ${kind}`, role: "status" }, words);

/**
 * The genera to search: as far as is quick, and past the selection's own end where that is only a range of genus.
 * @type {(caller: Caller, selection: Selection, claim: string) => Promise<[number, number] | undefined>}
 */
async function generaFor(caller, selection, claim) {
  const { genus, conductor, frobenius } = selection;
  const isFixed =
    typeof genus === "number" || (genus !== undefined && (conductor ?? frobenius) !== undefined);
  const wide = isFixed ? selection : { ...selection, genus: [lowerEnd(genus), LIMITS.BEYOND_GENUS.most] };
  if (lowerEnd(genus) > LIMITS.BEYOND_GENUS.most) return undefined;
  const part = await workers.advice.call(caller, "quickPart", /** @type {Selection} */ (wide), claim);
  if (part === "whole")
    return workers.advice.call(caller, "bounds", /** @type {Selection} */ (wide), "genus");
  return part?.axis === "genus" ? [part.low, part.high] : undefined;
}

/**
 * Searches by rising genus, and shows how far it has got.
 * @type {(caller: Caller, selection: Selection, claim: string, heading: string, place: HTMLElement) => Promise<void>}
 */
async function search(caller, selection, claim, heading, place) {
  refill(place, verdict("", `${heading}: searching…`));
  const genera = await generaFor(caller, selection, claim);
  if (!genera) {
    const alone = stateLink({ selection }, "Try it on them alone");
    return refill(
      place,
      verdict("", `${heading}, this selection is too large for a quick search. `, alone, "."),
    );
  }
  const [low, high] = genera;
  const upTo = (/** @type {number} */ top, from = lowerEnd(selection.genus)) => ({
    ...selection,
    genus: from === top ? top : /** @type {[number, number]} */ ([from, top]),
  });
  let [tested, valueless, areArf] = [0, 0, true];
  for (let from = low, to; from <= high; from = to + 1) {
    to = Math.min(from + Math.max(GENERA_AT_ONCE, Math.floor(from / 3)), high);
    const { cells, total } = await tally(
      caller,
      upTo(to, from),
      [
        [claim, 1],
        ["arf", 1],
      ],
      { measure: "genus" },
    );
    // An Arf counterexample may lie past the genus that was tested, and come first.
    const firsts = cells.flatMap(({ values, extremes }) =>
      values[0] === 0 && extremes ? [extremes[0]] : [],
    );
    const [genus, least] = firsts.sort((one, other) => one[0] - other[0])[0] ?? [];
    if (least && genus !== undefined) {
      const more = stateLink(
        { selection: upTo(Math.min(genus + GENERA_AT_ONCE, high)) },
        "Show more of them",
      );
      return refill(
        place,
        verdict(
          "no",
          `${heading}, it is false. The least counterexample is `,
          semigroupLink(least),
          `, of genus ${grouped(genus)}. `,
          more,
          ".",
        ),
        reasonList(await reasonsAt(caller, claim, least)),
      );
    }
    [tested, valueless] = [
      tested + total,
      valueless + membersIn(cells.filter(({ values }) => values[0] === undefined)),
    ];
    areArf &&= cells.every(({ values }) => values[1] === 1);
    if (areArf && tested > 0 && (to === high || to >= low + GENERA_ALL_ARF)) {
      const found = `up to genus ${grouped(to)}, only Arf semigroups meet the conditions of the selection`;
      return refill(place, verdict("", `${heading}, there is nothing more to test: ${found}.`));
    }
    place.dataset.reached = grouped(to);
    refill(place, verdict("", `${heading}: none up to genus ${grouped(to)} so far, and searching…`));
  }
  if (tested === 0) return refill(place, verdict("", `${heading}, this selection has none to test.`));
  const searched = upTo(high);
  const all = [countLink(BigInt(tested), searched), ` ${selectionInWords(searched, tested === 1)}`];
  refill(
    place,
    valueless > 0
      ? verdict(
          "",
          `${heading}, it has no value at ${grouped(valueless)} of the `,
          ...all,
          ", and no counterexample.",
        )
      : verdict("yes", `${heading}, it holds as far as was searched: for `, ...all, "."),
  );
}

/**
 * @param {Caller} caller
 * @param {{ selection: Selection, claim: string }} asked
 * @param {HTMLElement} element
 */
export async function searchBeyond(caller, { selection, claim }, element) {
  const places = CLASSES.map(() => div(false));
  const meaning = aside(
    "MED means of maximal embedding dimension, as every Arf semigroup is. The least counterexample is that of least genus.",
  );
  refill(element, html("h2", {}, QUESTION), places, meaning);
  for (const [at, [among, heading]] of CLASSES.entries())
    await search(caller, { ...selection, among }, claim, heading, places[at]).catch((error) => {
      // What is left of a search that has ended must not say that it goes on.
      const { reached } = places[at].dataset;
      const soFar = reached ? ` It had found no counterexample up to genus ${reached}.` : "";
      if (caller.signal.aborted || !(error instanceof Error))
        refill(places[at], paragraph(`${heading}, the search was stopped.${soFar}`));
      else return refill(places[at], verdict("", `${heading}, it could not be tested. ${error.message}`));
      throw error;
    });
}
