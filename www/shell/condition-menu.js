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
];

/** @param {(condition: string) => void} add */
export function conditionMenu(add) {
  const [definition, problem] = [aside(), html("div")];
  const relation = choice("Comparison", RELATIONS, () => {}).input;
  const truth = choice("Whether it holds", { yes: "yes", no: "no" }, () => {}).input;
  const finish = () => {
    const name = invariant.value;
    try {
      if (isProperty(name)) add(truth.value === "yes" ? name : `not ${name}`);
      else add(`${name} ${relation.value} ${readInput(value, "The value", integer(-1))}`);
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
    fill(definition, withItalics(invariantNamed(name)?.definition ?? ""));
  };
  const invariant = choice("Invariant", invariantOptions(), describe).input;
  describe(INVARIANTS[0].name);
  const syntax = SYNTAX.flatMap(([kind, text]) => [
    html("dt", { class: "quiet" }, kind),
    html("dd", {}, text),
  ]);
  const element = menu(
    "Build",
    toolbar(invariant, relation, truth, value, button("Add", finish)),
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
