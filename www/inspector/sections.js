// The inspector's folds for any numerical semigroup.

import { integersPicture, stepsPicture, youngPicture } from "../plots/pictures.js";
import { workers } from "../engine/workers.js";
import { loadPart } from "../engine/module.js";
import { freeText, integer } from "../state/values.js";
import { fill, html, joined } from "../ui/dom.js";
import { semigroupLink, semigroupName } from "../ui/links.js";
import { term } from "../ui/terms.js";
import { inPrint } from "../ui/typeset.js";
import { alertOf, button, field } from "../ui/widgets.js";
import { counted, grouped } from "../ui/words.js";
import { facts, listed } from "./facts.js";
import { figure } from "./figures.js";

/** @import { Enlargement, Named } from "../generated/core/arf_explorer.js" */
/** @import { Caller } from "../engine/workers.js" */
/** @import { Section } from "./facts.js" */

/** @type {Section} */
const lists = {
  title: "Generators, elements and gaps",
  async build(subject) {
    const { generators, elements, gaps, pseudoFrobenius, ratio } = subject.overview;
    return [
      facts([
        ["generators", listed(generators, subject, "generators")],
        ["small elements", listed(elements, subject, "elements")],
        ["gaps", listed(gaps, subject, "gaps")],
        ["pseudo-Frobenius numbers", inPrint(pseudoFrobenius)],
        ["ratio", ratio === undefined ? "none" : grouped(ratio)],
      ]),
    ];
  },
};

/** @type {Section} */
const pictures = {
  title: "Pictures",
  async build(subject) {
    const data = await workers.inspector.call(subject.caller, "pictures", subject.name);
    return [
      figure(
        subject,
        "integers",
        data.roles.length > 0
          ? "The integers in rows of the multiplicity."
          : "The gaps, shaded, among the integers in rows of the multiplicity.",
        integersPicture(data),
      ),
      figure(subject, "steps", "The multiplicity sequence as steps.", stepsPicture(data)),
      data.parts > 0 &&
        figure(
          subject,
          "young",
          data.hooks.length > 0
            ? "The Young diagram. Its hook lengths are the gaps."
            : "The outline of the Young diagram, which is too large for its hook lengths.",
          youngPicture(data),
        ),
    ];
  },
};

/** @type {Section} */
const closures = {
  title: "Closures",
  async build({ app, caller, name }) {
    const { arf, saturated, med } = await workers.inspector.call(caller, "closures", name);
    const describe = (/** @type {Enlargement} */ { semigroup, added, elements, overflow }) => {
      const marked = elements.map(([element, isAdded]) => (isAdded ? html("mark", {}, element) : element));
      const what =
        overflow === undefined
          ? ["{", ...joined(marked, ", "), ", →}"]
          : [html("mark", {}, inPrint(overflow))];
      return [
        semigroupLink(app.store, semigroup),
        ...(added === 0 ? [", which is itself"] : [` adds ${counted(added, "element")}: `, ...what]),
      ];
    };
    return [
      facts([
        ["Arf", describe(arf)],
        ["saturated", describe(saturated)],
        ["maximal embedding dimension", describe(med)],
      ]),
    ];
  },
};

/** @type {Section} */
const blowups = {
  title: "Lipman blow-ups",
  async build({ app, caller, name, overview }) {
    const [chain, end] = [html("span", {}, semigroupName(overview.subject)), html("span")];
    /** @type {(caller: Caller, from: string) => Promise<void>} */
    const extend = async (caller, from) => {
      const next = await workers.inspector.call(caller, "blowUps", from);
      for (const step of next.chain) chain.append(" ⊂ ", semigroupLink(app.store, step));
      const last = next.chain.at(-1)?.name ?? from;
      const more = button(`Show more of the ${grouped(next.remaining)} that remain`, () => {
        more.disabled = true;
        return app.attempt((caller) => extend(caller, last));
      });
      fill(
        end,
        next.remaining > 0 && [" ⊂ ⋯ ⊂ ", semigroupLink(app.store, { name: "1", label: "ℕ" }), " ", more],
      );
    };
    await extend(caller, name);
    return [
      html("p", {}, chain, end),
      html(
        "p",
        { class: "quiet" },
        "Each is the ",
        term("blow-up", "blow-up"),
        " of the one before. Their multiplicities are the multiplicity sequence.",
      ),
    ];
  },
};

/** @type {Section} */
const operations = {
  title: "Quotient and intersection",
  async build({ app, name }) {
    const [quotient, intersection] = [html("output"), html("output")];
    /** @type {(output: HTMLElement, compute: (caller: Caller) => Promise<Named>) => void} */
    const answer = (output, compute) => {
      fill(output);
      const shown = (/** @type {Named} */ result) => fill(output, "= ", semigroupLink(app.store, result));
      app.attempt((caller) =>
        compute(caller).then(shown, (error) => caller.signal.aborted || fill(output, alertOf(error))),
      );
    };
    const divisor = field(
      "Quotient by",
      integer(1),
      (by) => answer(quotient, (caller) => workers.inspector.call(caller, "quotient", name, by)),
      { placeholder: "2", input: () => fill(quotient) },
    );
    const other = field(
      "Intersection with",
      freeText,
      (text) => answer(intersection, (caller) => workers.inspector.call(caller, "intersection", name, text)),
      { inputmode: null, size: 14, placeholder: "e.g. 4, 5" },
    );
    return [html("p", {}, divisor.element, " ", quotient), html("p", {}, other.element, " ", intersection)];
  },
};

/** @type {Section} */
const codes = {
  title: "Codes",
  build: async (subject) => (await loadPart(() => import("./codes.js"))).codes(subject),
};

export const GENERAL_SECTIONS = { lists, pictures, closures, blowups, operations, codes };
