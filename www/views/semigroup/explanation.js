// What an integer is to a semigroup, and why, in sentences.

import { html, joined, span } from "../../ui/dom.js";
import { groupBy } from "../../ui/groups.js";
import { semigroupName, stateLink } from "../../ui/links.js";
import { term } from "../../ui/terms.js";
import { inPrint } from "../../ui/typeset.js";
import { counted, grouped, list, sumInWords } from "../../ui/words.js";

/** @import { ClosureRound, Factorizations, IntegerFacts, Overview } from "../../generated/core/arf_explorer.js" */
/** @import { Child } from "../../ui/dom.js" */

/** The picture has all that a round adds, and a sentence this many. */
const MOST_LISTED = 12;

const whole = (/** @type {string} */ formula) => span("whole", formula);

/** @type {(number: number, sum: number[]) => HTMLElement} */
const arfSum = (number, [x, y, z]) => whole(`${x} + ${y} − ${z} = ${number}`);

/**
 * @param {number} number
 * @param {IntegerFacts} facts
 * @param {Overview} overview
 * @returns {Child[]}
 */
function ofElement(number, { kind, terms }, { multiplicity, conductor }) {
  const lower = number - multiplicity;
  const apery = [
    " It is in the ",
    term("Apéry set"),
    ", as ",
    whole(`${number} − ${multiplicity} = ${String(lower).replace("-", "−")}`),
    " is no element.",
  ];
  /** @type {Child[]} */
  const what =
    number === 0
      ? [" is an element of every numerical semigroup: it is the empty sum."]
      : kind === "generator"
        ? [" is a ", term("generators", "generator"), ": it is no sum of two smaller elements."]
        : [" is an element, as ", `${number} = ${sumInWords(terms)}.`];
  if (number === multiplicity)
    what.push(" It is the ", term("multiplicity", "multiplicity"), ", the least positive element.");
  else if (kind !== "element") what.push(...apery);
  if (number === conductor)
    what.push(" It is the ", term("conductor", "conductor"), ": no gap comes after it.");
  return what;
}

/**
 * @param {number} number
 * @param {IntegerFacts} facts
 * @param {Overview} overview
 * @returns {Child[]}
 */
function ofGap(number, { kind, below, hasMoreBelow, isPseudoFrobenius, isInClosure, round }, { arf }) {
  const differences = joined(
    below.map((one) => whole(`${number} − ${one} = ${number - one}`)),
    ", ",
  );
  /** @type {Child[]} */
  const what =
    kind === "frobenius" ? [" is the largest gap, the ", term("Frobenius number"), "."] : [" is a gap."];
  if (below.length === 0) what.push(" It is less than every generator.");
  else
    what.push(
      " Taking any smaller generator from it leaves a gap: ",
      ...differences,
      hasMoreBelow ? ", and so on." : ".",
    );
  if (isPseudoFrobenius && kind !== "frobenius")
    what.push(
      " It is ",
      term("pseudo-Frobenius numbers", "pseudo-Frobenius"),
      ": adding any generator gives an element.",
    );
  if (round) what.push(` The Arf closure adds it in round ${round[0]}, as `, arfSum(number, round[1]), ".");
  else if (!arf) what.push(isInClosure ? " The Arf closure adds it." : " It stays a gap in the Arf closure.");
  return what;
}

/**
 * The factorizations of an element by their lengths. The sentence before has the only one, if there is just one.
 * @param {Factorizations} found
 */
function ofFactorizations({ count, isWhole, shortest, lengths }) {
  const name = (/** @type {string} */ text) => term("factorization", text);
  if (!isWhole)
    return html("p", {}, "It is too large for its ", name("factorizations"), " to be listed here.");
  if (count === 1) return html("p", {}, "It has just one ", name("factorization"), `, of length ${lengths}.`);
  const rows = [...groupBy(shortest, ([length]) => length)].map(([length, same]) =>
    html(
      "li",
      {},
      span("quiet", `Length ${length}: `),
      joined(
        same.map(([, sum]) => whole(sumInWords(sum))),
        " = ",
      ),
    ),
  );
  const which = /^\d+$/.test(lengths) ? `length ${lengths}` : `the lengths ${inPrint(lengths)}`;
  const end = count > shortest.length ? `. The ${shortest.length} shortest are:` : ":";
  return html(
    "div",
    {},
    html("p", {}, `It has ${grouped(count)} `, name("factorizations"), `, of ${which}${end}`),
    html("ul", { class: "factorizations" }, rows),
  );
}

/**
 * The move to the semigroup without a generator, or with a gap. The number stays chosen, so the move is easy to undo.
 * @param {number} number
 * @param {IntegerFacts} facts
 */
function move(number, { kind, neighbour, isNeighbourArf, partner }) {
  if (!neighbour) return undefined;
  const link = stateLink(
    { s: neighbour.name, integer: number },
    `${kind === "generator" ? "Remove" : "Add"} ${number}`,
  );
  const brings = partner !== undefined && [
    ", and with it ",
    whole(`${number} + ${partner} = ${number + partner}`),
    " and any other new sums,",
  ];
  const result = [" to get ", semigroupName(neighbour), `, which is ${isNeighbourArf ? "" : "not "}Arf.`];
  return html("p", { class: "on-screen" }, link, brings, result);
}

/**
 * @param {number} number
 * @param {IntegerFacts} facts
 * @param {Overview} overview
 * @param {number} round that the picture shows
 * @param {Factorizations} factorizations
 */
export function explainInteger(number, facts, overview, round, factorizations) {
  const isGap = ["gap", "frobenius"].includes(facts.kind);
  const explain = isGap ? ofGap : ofElement;
  const lead = round > 0 && ["In ", semigroupName(overview.subject), " itself, "];
  return [
    html("p", {}, lead, html("b", {}, number), explain(number, facts, overview)),
    !isGap && ofFactorizations(factorizations),
    move(number, facts),
  ];
}

/**
 * @param {ClosureRound[]} rounds
 * @param {number} round from 1
 */
export function explainRound(rounds, round) {
  const { count, sums } = rounds[round - 1];
  const shown = joined(
    sums.map(([number, sum]) => arfSum(number, sum)),
    ", ",
  );
  const rest = count > sums.length && `, and ${counted(count - sums.length, "more number")}`;
  const end = round === rounds.length && " No such sum is missing now, so this is the Arf closure.";
  return html("p", {}, html("b", {}, `Round ${round}`), " adds ", shown, rest, ".", end);
}

/** @param {ClosureRound} round */
export function addedIn({ added, count }) {
  const numbers = inPrint(added).split(", ");
  if (numbers.length === count && count <= MOST_LISTED && !numbers.includes("…")) return list.format(numbers);
  return `${counted(count, "number")}, the least ${numbers[0]} and the greatest ${numbers.at(-1)}`;
}
