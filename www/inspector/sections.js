// The inspector's folds for any numerical semigroup.

import { integersPicture, stepsPicture, youngPicture } from "../plots/pictures.js";
import { Task } from "../engine/tasks.js";
import { workers } from "../engine/workers.js";
import { loadPart } from "../engine/module.js";
import { freeText, integer } from "../state/values.js";
import { fill, html, joined } from "../ui/dom.js";
import { afterPress } from "../ui/leaving.js";
import { semigroupLink, semigroupName } from "../ui/links.js";
import { term } from "../ui/terms.js";
import { inPrint } from "../ui/typeset.js";
import { alertOf, button, field } from "../ui/widgets.js";
import { counted, grouped } from "../ui/words.js";
import { facts, listed } from "./facts.js";
import { figure } from "./figures.js";

/** @import { Enlargement, Named } from "../generated/core/arf_explorer.js" */
/** @import { Caller } from "../engine/workers.js" */
/** @import { Codec } from "../state/values.js" */
/** @import { Attributes, Child } from "../ui/dom.js" */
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
  async build({ caller, name }) {
    const { arf, saturated, med } = await workers.inspector.call(caller, "closures", name);
    const describe = (/** @type {Enlargement} */ { semigroup, added, elements, overflow }) => {
      const marked = elements.map(([element, isAdded]) => (isAdded ? html("mark", {}, element) : element));
      const what =
        overflow === undefined
          ? ["{", ...joined(marked, ", "), ", →}"]
          : [html("mark", {}, inPrint(overflow))];
      return [
        semigroupLink(semigroup),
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
      for (const step of next.chain) chain.append(" ⊂ ", semigroupLink(step));
      const last = next.chain.at(-1)?.name ?? from;
      const more = button(`Show more of the ${grouped(next.remaining)} that remain`, () => {
        more.disabled = true;
        return app.attempt((caller) => extend(caller, last));
      });
      fill(end, next.remaining > 0 && [" ⊂ ⋯ ⊂ ", semigroupLink({ name: "1", label: "ℕ" }), " ", more]);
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
  async build({ name }) {
    /** @type {<T>(label: string, codec: Codec<T>, compute: (caller: Caller, value: T) => Promise<Named>, attributes: Attributes) => HTMLElement} */
    const operation = (label, codec, compute, attributes) => {
      const output = html("output");
      const show = (/** @type {Child[]} */ ...answer) => afterPress(() => fill(output, answer));
      const answering = new Task(
        async (caller, /** @type {{ value: ReturnType<typeof codec.read> }} */ { value }) =>
          show("= ", semigroupLink(await compute(caller, value))),
        { onError: (error) => show(alertOf(error)) },
      );
      const input = () => (answering.stop(), show());
      const box = field(label, codec, (value) => void answering.start({ value }), { ...attributes, input });
      return html("p", {}, box.element, " ", output);
    };
    return [
      operation(
        "Quotient by",
        integer(1),
        (caller, by) => workers.inspector.call(caller, "quotient", name, by),
        {
          placeholder: "2",
        },
      ),
      operation(
        "Intersection with",
        freeText,
        (caller, text) => workers.inspector.call(caller, "intersection", name, text),
        { inputmode: null, size: 14, placeholder: "e.g. 4, 5" },
      ),
    ];
  },
};

/** @type {Section} */
const codes = {
  title: "Codes",
  build: async (subject) => (await loadPart(() => import("./codes.js"))).codes(subject),
};

export const GENERAL_SECTIONS = { lists, pictures, closures, blowups, operations, codes };
