// A form in generators as text, from which the page and LaTeX each typeset it.

/** @import { Statement } from "../generated/core/arf_explorer.js" */

/** A multiplicity within the limit has at most four parameters besides the conductor. */
const LETTERS = "tuvw";
/** So many numbers in step are written with dots. */
const SHORTEST_RUN = 6;

/** The letter of each value. @param {Statement} statement */
export const lettersOf = ({ parameters }) => [...LETTERS.slice(0, parameters.length), "c"];

/** @type {(term: string, constant: number) => string} */
export const plus = (term, constant) =>
  constant === 0 ? term : `${term} ${constant > 0 ? "+" : "−"} ${Math.abs(constant)}`;

/** @type {(coefficient: number, letter: string) => string} */
const times = (coefficient, letter) => `${coefficient === 1 ? "" : coefficient}${letter}`;

/** @type {(term: string, constant: number, denominator: number) => string} */
export const over = (term, constant, denominator) =>
  `${constant === 0 ? term : `(${plus(term, constant)})`}/${denominator}`;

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

/** @param {Statement} statement */
export const generatorsOf = ({ multiplicity, parameters, offsets }) => [
  String(multiplicity),
  ...parameters.flatMap(({ step, offsets }, level) => shifted(times(step, LETTERS[level]), offsets)),
  ...shifted("c", offsets),
];

/** The inequalities among the parameters: t ≥ 1, and 2t + 1 ≤ u ≤ (c − 8)/6. @param {Statement} statement */
export function rangesOf({ parameters }) {
  return parameters.map(({ ratio, shift }, level) => {
    const before = parameters[level - 1];
    const least = before ? plus(times(before.ratio, LETTERS[level - 1]), before.shift) : "1";
    const most = level === parameters.length - 1 ? ` ≤ ${over("c", -shift, ratio)}` : "";
    return before || most ? `${least} ≤ ${LETTERS[level]}${most}` : "t ≥ 1";
  });
}

/** @param {Statement} statement */
export const conductorOf = ({ multiplicity, least }) => `c ${multiplicity === 1 ? "=" : "≥"} ${least}`;

/** @param {Statement} statement */
export function genusOf({ parameters, genus: { slope, constant, denominator } }) {
  if (slope === 0) return "0";
  const isWhole = constant % denominator === 0;
  const terms = [
    over(times(slope, "c"), isWhole ? 0 : constant, denominator),
    ...parameters.map(({ genus }, level) => times(genus, LETTERS[level])),
  ];
  return plus(terms.join(" + "), isWhole ? constant / denominator : 0);
}
