// The inspector's folds for an Arf semigroup.

import { lanes } from "../engine/lane.js";
import { INVARIANTS } from "../generated/invariants.js";
import { joined } from "../ui/dom.js";
import { semigroupLink } from "../ui/links.js";
import { inPrint } from "../ui/typeset.js";
import { button } from "../ui/widgets.js";
import { grouped } from "../ui/words.js";
import { facts } from "./facts.js";
import { showDescendants } from "./show-in-tree.js";

/** @import { Section } from "./facts.js" */

/** @type {Section} */
const tree = {
  title: "Parent and descendants",
  async build({ app, job, overview, name }) {
    const { store } = app;
    const { parent, children, deepest, descendants } = await lanes.inspector.call(job, "treePlace", name);
    const number =
      descendants === undefined
        ? "finitely many, but too many to count here"
        : descendants === 0n
          ? "none"
          : button(grouped(descendants), () => showDescendants(app, overview), { class: "link" });
    return [
      facts([
        ["parent", parent ? semigroupLink(store, parent) : "none"],
        ["descendants", deepest ? number : "infinitely many"],
        deepest && children.length > 0 && ["deepest descendant", semigroupLink(store, deepest)],
      ]),
    ];
  },
};

/** @type {Section} */
const irreducibles = {
  title: "Special gaps and decomposition",
  async build({ app, job, name }) {
    const { specialGaps, parts } = await lanes.inspector.call(job, "irreducibles", name);
    return [
      facts([
        ["Arf special gaps", inPrint(specialGaps) || "none"],
        ["Arf-irreducible", parts.length === 1 ? "yes" : "no"],
        parts.length > 1 && [
          "irredundant decomposition",
          joined(
            parts.map((part) => semigroupLink(app.store, part)),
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
  async build({ job, name }) {
    const values = await lanes.inspector.call(job, "invariantValues", name);
    return [
      facts(
        INVARIANTS.map(({ title }, index) => [title, values[index]]),
        "ledger",
      ),
    ];
  },
};

export const ARF_SECTIONS = { invariants, tree, irreducibles };
