// The inspector's folds: first those for any numerical semigroup, and then those for an Arf one.

import { loadPart } from "../engine/module.js";
import { Task } from "../engine/tasks.js";
import { workers } from "../engine/workers.js";
import { INVARIANTS } from "../generated/invariants.js";
import { LIMITS } from "../generated/limits.js";
import { integersPicture } from "../plots/integers.js";
import { stepsPicture, youngPicture } from "../plots/pictures.js";
import { freeText, integer } from "../state/values.js";
import { aside, fill, html, joined, paragraph, scrolling, span, table, tableRow } from "../ui/dom.js";
import { afterPress } from "../ui/leaving.js";
import { semigroupLink, semigroupName, stateLink } from "../ui/links.js";
import { term } from "../ui/terms.js";
import { inPrint, polynomial, withItalics } from "../ui/typeset.js";
import { alertOf, button, field } from "../ui/widgets.js";
import { counted, grouped } from "../ui/words.js";
import { enriquesDiagram, facts, captioned, listed } from "./parts.js";
import { linkInTree, showDescendants } from "./show-in-tree.js";

/** @import { Caller } from "../engine/workers.js" */
/** @import { Enlargement, KunzReport, Named, Violation } from "../generated/core/arf_explorer.js" */
/** @import { Codec } from "../state/values.js" */
/** @import { Attributes, Child } from "../ui/dom.js" */
/** @import { Section } from "./parts.js" */

const { inspector } = workers;

/** @param {Violation | undefined} violation */
function outcome(violation) {
  if (!violation) return "every inequality holds";
  const { i, j, terms, constant, total } = violation;
  const sum = (/** @type {(part: Violation["terms"][number]) => Child[]} */ write) => [
    ...terms.flatMap((part, index) => [index === 0 ? "" : part.sign > 0 ? " + " : " − ", ...write(part)]),
    constant === 0 ? "" : ` ${constant > 0 ? "+" : "−"} ${Math.abs(constant)}`,
  ];
  return [
    ...withItalics(`fails at (i, j) = (${i}, ${j}), which needs `),
    ...sum(({ index }) => [html("i", {}, "x"), html("sub", {}, index)]),
    " ≥ 0, but ",
    ...sum(({ value }) => [value]),
    ` = −${-total}`,
  ];
}

/** @param {KunzReport} report */
function cocycleTable({ residues, cocycle, arfViolation }) {
  const rows = residues.map((i, row) => {
    const cells = residues.map((j, column) => {
      const value = cocycle[row][column];
      return i === arfViolation?.i && j === arfViolation.j ? html("mark", {}, value) : value;
    });
    return tableRow(i, cells);
  });
  return scrolling("wide", "Cocycle table", table("numbers tight", [html("i", {}, "h"), ...residues], rows));
}

/** @type {Section} */
async function kunz(subject) {
  const report = await inspector.call(subject.caller, "kunzReport", subject.name);
  const isPart = report.residues.length < subject.overview.multiplicity;
  return [
    facts([
      ["Apéry set", listed(report.apery, subject, "apery")],
      ["Kunz coordinates", listed(report.kunz, subject, "kunz")],
      ["criterion for maximal embedding dimension", outcome(report.medViolation)],
      ["criterion for Arf", outcome(report.arfViolation)],
    ]),
    paragraph(term("cocycle"), isPart && ", on the first residues and any that fail", ":"),
    cocycleTable(report),
  ];
}

/** @type {Section} */
async function lists(subject) {
  const { generators, elements, gaps, pseudoFrobenius, ratio } = subject.overview;
  return facts([
    ["generators", listed(generators, subject, "generators")],
    ["small elements", listed(elements, subject, "elements")],
    ["gaps", listed(gaps, subject, "gaps")],
    ["pseudo-Frobenius numbers", inPrint(pseudoFrobenius)],
    ["ratio", ratio === undefined ? "none" : grouped(ratio)],
  ]);
}

/** @type {Section} */
async function pictures(subject) {
  const data = await inspector.call(subject.caller, "pictures", subject.name);
  return [
    !(subject.isOnPage && data.roles.length > 0) &&
      captioned(
        subject,
        "integers",
        data.roles.length > 0
          ? "The integers in rows of the multiplicity."
          : "The gaps, shaded, among the integers in rows of the multiplicity.",
        integersPicture(data),
      ),
    captioned(subject, "steps", "The multiplicity sequence as steps.", stepsPicture(data)),
    data.parts > 0 &&
      captioned(
        subject,
        "young",
        data.hooks.length > 0
          ? "The Young diagram. Its hook lengths are the gaps."
          : "The outline of the Young diagram, which is too large for its hook lengths.",
        youngPicture(data),
      ),
  ];
}

/** @type {Section} */
async function closures({ app, caller, name, isOnPage }) {
  const { arf, saturated, med } = await inspector.call(caller, "closures", name);
  const describe = (/** @type {Enlargement} */ { semigroup, added, elements, overflow }) => {
    const marked = elements.map(([element, isAdded]) => (isAdded ? html("mark", {}, element) : element));
    const what =
      overflow === undefined ? ["{", ...joined(marked, ", "), ", →}"] : [html("mark", {}, inPrint(overflow))];
    const change = added === 0 ? [", which is itself"] : [` adds ${counted(added, "element")}: `, ...what];
    if (added === 0 && isOnPage) return ["itself"];
    return [semigroup === arf.semigroup ? linkInTree(app, semigroup) : semigroupLink(semigroup), ...change];
  };
  return facts([
    !isOnPage && ["Arf closure", describe(arf)],
    ["saturated closure", describe(saturated)],
    ["closure of maximal embedding dimension", describe(med)],
  ]);
}

/** @type {Section} */
async function blowups({ app, caller, name, overview }) {
  const [chain, end] = [html("span", {}, semigroupName(overview.subject)), html("span")];
  /** @type {(caller: Caller, from: string) => Promise<void>} */
  const extend = async (caller, from) => {
    const next = await inspector.call(caller, "blowUps", from);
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
    paragraph(chain, end),
    overview.genus > 0 &&
      aside(
        "Each is the ",
        term("blow-up", "blow-up"),
        " of the one before. Their multiplicities are the multiplicity sequence.",
      ),
  ];
}

/** @type {Section} */
async function operations({ name }) {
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
    return paragraph(box.element, " ", output);
  };
  return [
    operation("Quotient by", integer(1), (caller, by) => inspector.call(caller, "quotient", name, by), {
      placeholder: "2",
    }),
    operation(
      "Intersection with",
      freeText,
      (caller, text) => inspector.call(caller, "intersection", name, text),
      { inputmode: null, size: 14, placeholder: "e.g. 4, 5" },
    ),
  ];
}

/** @type {Section} */
const codes = async (subject) => (await loadPart(() => import("./codes.js"))).codes(subject);

/** @type {Section} */
const presentation = async (subject) =>
  (await loadPart(() => import("./presentation.js"))).presentation(subject);

/** Those that only Arf semigroups have are left out for any other. @type {Section} */
async function invariants({ caller, name, said, overview }) {
  const values = await inspector.call(caller, "invariantValues", name);
  const isShown = (/** @type {string} */ title, /** @type {string} */ value) =>
    !said.includes(title) && (Boolean(overview.arf) || value !== "none");
  return facts(
    INVARIANTS.map(({ title }, index) => isShown(title, values[index]) && [title, values[index]]),
    "ledger",
  );
}

export const GENERAL_SECTIONS = {
  invariants,
  lists,
  presentation,
  pictures,
  closures,
  blowups,
  kunz,
  operations,
  codes,
};

/** @type {Section} */
async function tree({ app, caller, overview, name }) {
  const { parent, children, deepest, descendants } = await inspector.call(caller, "treePlace", name);
  const number =
    descendants === undefined
      ? "finitely many, but too many to count here"
      : descendants === 0n
        ? "none"
        : button(grouped(descendants), () => showDescendants(app, overview), { class: "link" });
  return facts([
    ["parent", parent ? semigroupLink(parent) : "none"],
    ["descendants", deepest ? number : "infinitely many"],
    deepest && children.length > 0 && ["deepest descendant", semigroupLink(deepest)],
  ]);
}

/** @type {Section} */
async function irreducibles({ caller, name }) {
  const { specialGaps, parts } = await inspector.call(caller, "irreducibles", name);
  return facts([
    ["Arf special gaps", inPrint(specialGaps) || "none"],
    ["Arf-irreducible", parts.length === 1 ? "yes" : "no"],
    parts.length > 1 && ["irredundant decomposition", joined(parts.map(semigroupLink), " ∩ ")],
  ]);
}

/** @type {Section} */
async function curves(subject) {
  const found = await inspector.call(subject.caller, "curvesWith", subject.name);
  const { enriques, characteristic, example, isPastLimits } = found;
  const curve = span(example.length < 40 && "whole", polynomial(example));
  const lead = characteristic
    ? ["A plane branch has this sequence, with the ", term("Puiseux characteristic"), ` ${characteristic}: `]
    : [
        "No plane branch has this sequence, as a point is ",
        term("proximate", "proximate"),
        " to three. This curve in space has it: ",
      ];
  return [
    enriquesDiagram(subject, enriques),
    paragraph(lead, isPastLimits ? curve : stateLink({ view: "semigroup", s: example }, curve), "."),
    isPastLimits &&
      aside(
        `The explorer cannot open that curve, as its degree is past ${grouped(LIMITS.CURVE_DEGREE.most)} or its value semigroup past conductor ${grouped(LIMITS.CONDUCTOR.most)}.`,
      ),
  ];
}

export const ARF_SECTIONS = { tree, irreducibles, curves };
