// Builds a simple condition by clicking, and shows what can be asked.

import { INVARIANTS } from "../generated/invariants.js";
import { invariantNamed, isProperty } from "../state/invariants.js";
import { showing } from "../state/state.js";
import { integer } from "../state/values.js";
import { aside, fill, html, toolbar } from "../ui/dom.js";
import { stateLink } from "../ui/links.js";
import { withItalics } from "../ui/typeset.js";
import { alertOf, button, choice, closeMenu, menu, readInput, textInput } from "../ui/widgets.js";
import { invariantOptions } from "../ui/words.js";

/** @import { State } from "../state/state.js" */

const RELATIONS = { "=": "=", "!=": "≠", "<=": "≤", ">=": "≥", "<": "<", ">": ">" };

/** @type {[string, Partial<State>][]} */
const EXAMPLES = [
  ["The plane branches to genus 30", showing("tree", { where: "genus <= 30 and plane" })],
  ["Inclusion among the perfect ones", showing("hasse", { where: "conductor <= 14 and perfect" })],
  ["The almost symmetric ones to genus 70", showing("list", { genus: [0, 70], where: "almost symmetric" })],
  [
    "The heaviest of genus 100 that are not symmetric",
    { ...showing("list", { genus: 100, where: "not symmetric" }), sort: "-weight" },
  ],
  ["Those whose half is symmetric", showing("tree", { genus: [0, 12], where: "symmetric(S/2)" })],
  [
    "Is every saturated one inductive?",
    { ...showing("conjecture", { genus: [0, 100] }), claim: "saturated implies inductive" },
  ],
];

const SYNTAX = [
  ["Compare", "3 <= depth < 6, 2g = F + type"],
  ["Elements", "14 in S, m + 1 not in S"],
  ["Combine", "and, or, not, implies"],
  ["Compute", "+ - * / ^ mod, min, max, gcd"],
  ["Index", "m[2], s[k], generator[2], gap[k], w[1]"],
  ["Range", "all(k in 1..length: m[k] > 2), any, count, sum"],
  ["Derive", "genus(S/2), blowUp(S), <3, 5> subset S"],
  ["Paste", "LaTeX, a GAP function or a short sentence"],
];

/** What can be compared besides an invariant: its words, its condition and its meaning. `(T)` is the semigroup, and `#` the comparison. */
const FURTHER = {
  "second entry": [
    "m[2](T) #",
    "The second entry of the multiplicity sequence, or 1 if it has no such entry above 1.",
  ],
  "every entry": [
    "all(k in 1..length(T): m[k](T) #)",
    "Each entry of the multiplicity sequence that is above 1.",
  ],
  "some entry": [
    "any(k in 1..length(T): m[k](T) #)",
    "At least one entry of the multiplicity sequence that is above 1.",
  ],
  "every generator": ["all(x in generators(T): x #)", "Each minimal generator."],
  "some generator": ["any(x in generators(T): x #)", "At least one minimal generator."],
  "sum of the gaps": ["sum(gaps(T)) #", "The sum of the positive integers that are not elements."],
};

const SEMIGROUPS = {
  S: "of S",
  "S/2": "of the half",
  "blowUp(S)": "of the blow-up",
  "parent(S)": "of the parent",
};

/** @param {(condition: string) => void} add */
export function conditionMenu(add) {
  const [definition, problem] = [aside(), html("div")];
  const relation = choice("Comparison", RELATIONS, () => {}).input;
  const truth = choice("Whether it holds", { yes: "yes", no: "no" }, () => {}).input;
  const of = choice("Of which semigroup", SEMIGROUPS, () => {}).input;
  const further = (/** @type {string} */ name) => Object.entries(FURTHER).find(([own]) => own === name)?.[1];
  const finish = () => {
    const name = invariant.value;
    try {
      const form =
        further(name)?.[0] ??
        (isProperty(name) ? `${truth.value === "yes" ? "" : "not "}${name}(T)` : `${name}(T) #`);
      const comparison = () => `${relation.value} ${readInput(value, "The value", integer(-1))}`;
      add(form.replaceAll("(T)", of.value === "S" ? "" : `(${of.value})`).replace("#", comparison));
      fill(problem);
      closeMenu(element);
    } catch (error) {
      fill(problem, alertOf(error));
    }
  };
  const value = textInput({
    size: 4,
    value: 3,
    inputmode: "numeric",
    "aria-label": "Value to compare with",
    keydown: (/** @type {KeyboardEvent} */ event) =>
      event.key === "Enter" && (event.preventDefault(), finish()),
  });
  const describe = (/** @type {string} */ name) => {
    truth.hidden = !(relation.hidden = value.hidden = isProperty(name));
    fill(definition, withItalics(invariantNamed(name)?.definition ?? further(name)?.[1] ?? ""));
  };
  const options = {
    ...invariantOptions(),
    ...Object.fromEntries(Object.keys(FURTHER).map((name) => [name, name])),
  };
  const invariant = choice("Invariant", options, describe).input;
  describe(INVARIANTS[0].name);
  const syntax = SYNTAX.flatMap(([kind, text]) => [
    html("dt", { class: "quiet" }, kind),
    html("dd", {}, text),
  ]);
  const element = menu(
    "Build",
    toolbar(invariant, of, relation, truth, value, button("Add", finish)),
    problem,
    definition,
    html("h2", {}, "Or type"),
    html("dl", {}, syntax),
    html("h2", {}, "Examples"),
    ...EXAMPLES.map(([name, change]) => stateLink(change, name)),
  );
  element.classList.add("builder");
  element.addEventListener(
    "click",
    ({ target }) => target instanceof HTMLAnchorElement && closeMenu(element),
  );
  return element;
}
