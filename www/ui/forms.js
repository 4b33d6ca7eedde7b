// A form in generators as text, from which the page and LaTeX each typeset it.

import { groupBy } from "./groups.js";

/** @import { Statement } from "../generated/core/arf_explorer.js" */

/** A multiplicity within the limit has at most five parameters. */
const LETTERS = "tuvwx";
/** So many numbers in step are written with dots. */
const SHORTEST_RUN = 6;

/** The letter of each value. @param {Statement} statement */
export const lettersOf = ({ parameters, free }) => [
  ...LETTERS.slice(0, free ? free.conductor.length - 1 : parameters.length),
  "c",
];

/** @type {(term: string, constant: number) => string} */
export const plus = (term, constant) =>
  !term
    ? String(constant)
    : constant === 0
      ? term
      : `${term} ${constant > 0 ? "+" : "−"} ${Math.abs(constant)}`;

/** @type {(coefficient: number, letter: string) => string} */
const times = (coefficient, letter) => `${coefficient === 1 ? "" : coefficient}${letter}`;

/** @type {(term: string, constant: number, denominator: number) => string} */
export const over = (term, constant, denominator) =>
  `${constant === 0 ? term : `(${plus(term, constant)})`}/${denominator}`;

/** @param {number[]} slopes one for each free parameter */
const sumOf = (slopes) =>
  slopes.flatMap((slope, place) => (slope === 0 ? [] : times(slope, LETTERS[place]))).join(" + ");

/** @param {number[]} linear its constant, and then its slopes */
const linearText = ([constant, ...slopes]) => plus(sumOf(slopes), constant);

/** @type {(term: string, offsets: number[]) => string[]} */
function shifted(term, offsets) {
  const items = [];
  for (let first = 0, end; first < offsets.length; first = end) {
    const step = offsets[first + 1] - offsets[first];
    for (end = first + 1; end < offsets.length && offsets[end] - offsets[end - 1] === step;) end++;
    if (end - first < SHORTEST_RUN) end = first + 1;
    else items.push(plus(term, offsets[first]), plus(term, offsets[first + 1]), "…");
    items.push(plus(term, offsets[end - 1]));
  }
  return items;
}

/**
 * The generators that move together, as what they share and what each adds to that.
 * @param {Statement} statement
 * @returns {[term: string, offsets: number[]][]}
 */
export function generatorGroups({ free, fixed, parameters, offsets }) {
  if (free)
    return [...groupBy(free.generators, (linear) => sumOf(linear.slice(1)))].map(([term, some]) => [
      term,
      some.map(([constant]) => constant),
    ]);
  /** @type {[string, number[]][]} */
  const levels = parameters.map(({ step, offsets }, level) => [times(step, LETTERS[level]), offsets]);
  return [["", fixed], ...levels, ["c", offsets]];
}

/** @param {Statement} statement */
export const generatorsOf = (statement) =>
  generatorGroups(statement).flatMap(([term, offsets]) => shifted(term, offsets));

/** The inequalities among the parameters: t ≥ 1, and 2t + 1 ≤ u ≤ (c − 8)/6. @param {Statement} statement */
export function rangesOf(statement) {
  const { free, isSingle, parameters } = statement;
  if (free && !isSingle) return [`${lettersOf(statement).slice(0, -1).join(", ")} ≥ 0`];
  return parameters.map(({ ratio, shift, least: first }, level) => {
    const before = parameters[level - 1];
    const least = before ? plus(times(before.ratio, LETTERS[level - 1]), before.shift) : first;
    const most = level === parameters.length - 1 ? ` ≤ ${over("c", -shift, ratio)}` : "";
    return before || most ? `${least} ≤ ${LETTERS[level]}${most}` : `t ≥ ${first}`;
  });
}

/** Free parameters reach other residues too, and so need the congruence said. @param {Statement} statement */
export function conductorOf({ free, isSingle, least, residue, modulus }) {
  if (!free || isSingle) return `c ${isSingle ? "=" : "≥"} ${least}`;
  const reachesOthers = free.conductor.slice(1).some((step) => step % modulus !== 0);
  return `c = ${linearText(free.conductor)}${reachesOthers ? ` ≡ ${residue} (mod ${modulus})` : ""}`;
}

/** @param {Statement} statement */
export function genusOf({ free, parameters, genus: { slope, constant, denominator } }) {
  if (slope === 0) return linearText(free?.genus ?? [constant]);
  const isWhole = constant % denominator === 0;
  const terms = [
    over(times(slope, "c"), isWhole ? 0 : constant, denominator),
    ...parameters.map(({ genus }, level) => times(genus, LETTERS[level])),
  ];
  return plus(terms.join(" + "), isWhole ? constant / denominator : 0);
}
