// The inspector's folds for an Arf semigroup.

import { workers } from "../engine/workers.js";
import { INVARIANTS } from "../generated/invariants.js";
import { LIMITS } from "../generated/limits.js";
import { html, joined } from "../ui/dom.js";
import { semigroupLink, stateLink } from "../ui/links.js";
import { term } from "../ui/terms.js";
import { inPrint, polynomial } from "../ui/typeset.js";
import { button } from "../ui/widgets.js";
import { grouped } from "../ui/words.js";
import { facts } from "./facts.js";
import { enriquesFigure } from "./figures.js";
import { showDescendants } from "./show-in-tree.js";

/** @import { Section } from "./facts.js" */

/** @type {Section} */
const tree = {
  title: "Parent and descendants",
  async build({ app, caller, overview, name }) {
    const { parent, children, deepest, descendants } = await workers.inspector.call(
      caller,
      "treePlace",
      name,
    );
    const number =
      descendants === undefined
        ? "finitely many, but too many to count here"
        : descendants === 0n
          ? "none"
          : button(grouped(descendants), () => showDescendants(app, overview), { class: "link" });
    return [
      facts([
        ["parent", parent ? semigroupLink(parent) : "none"],
        ["descendants", deepest ? number : "infinitely many"],
        deepest && children.length > 0 && ["deepest descendant", semigroupLink(deepest)],
      ]),
    ];
  },
};

/** @type {Section} */
const irreducibles = {
  title: "Special gaps and decomposition",
  async build({ caller, name }) {
    const { specialGaps, parts } = await workers.inspector.call(caller, "irreducibles", name);
    return [
      facts([
        ["Arf special gaps", inPrint(specialGaps) || "none"],
        ["Arf-irreducible", parts.length === 1 ? "yes" : "no"],
        parts.length > 1 && [
          "irredundant decomposition",
          joined(
            parts.map((part) => semigroupLink(part)),
            " ∩ ",
          ),
        ],
      ]),
    ];
  },
};

/** @type {Section} */
const invariants = {
  title: "All invariants",
  async build({ caller, name }) {
    const values = await workers.inspector.call(caller, "invariantValues", name);
    return [
      facts(
        INVARIANTS.map(({ title }, index) => [title, values[index]]),
        "ledger",
      ),
    ];
  },
};

/** @type {Section} */
const curves = {
  title: "Enriques diagram and curves",
  async build(subject) {
    const { caller, name } = subject;
    const { enriques, characteristic, example, isPastLimits } = await workers.inspector.call(
      caller,
      "curvesWith",
      name,
    );
    const curve = html("span", { class: example.length < 40 && "whole" }, polynomial(example));
    return [
      enriquesFigure(subject, enriques),
      html(
        "p",
        {},
        characteristic
          ? [
              "A plane branch has this sequence, with the ",
              term("Puiseux characteristic"),
              ` ${characteristic}: `,
            ]
          : [
              "No plane branch has this sequence, as a point is ",
              term("proximate", "proximate"),
              " to three. This curve in space has it: ",
            ],
        isPastLimits ? curve : stateLink({ s: example }, curve),
        ".",
      ),
      isPastLimits &&
        html(
          "p",
          { class: "quiet" },
          `The inspector cannot open that curve, as its degree is past ${grouped(LIMITS.CURVE_DEGREE.most)} or its value semigroup past conductor ${grouped(LIMITS.CONDUCTOR.most)}.`,
        ),
    ];
  },
};

export const ARF_SECTIONS = { invariants, tree, irreducibles, curves };
