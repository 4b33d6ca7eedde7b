// What the inspector says first, and the folds that hold the rest.

import { Task } from "../engine/tasks.js";
import { CoreWorker, LASTING, workers } from "../engine/workers.js";
import { toLatex } from "../export/latex.js";
import { LIMITS } from "../generated/limits.js";
import { SECTIONS, SECTION_NAMES } from "../state/keys.js";
import { showing } from "../state/state.js";
import { aside, fill, html, joined, paragraph, span } from "../ui/dom.js";
import { generatorsOf, lettersOf } from "../ui/forms.js";
import { semigroupLink, semigroupName, stateLink } from "../ui/links.js";
import { term } from "../ui/terms.js";
import { formulaList, inPrint, sentenceInPrint, withItalics } from "../ui/typeset.js";
import { alertOf, button, copyButton } from "../ui/widgets.js";
import { candidateInWords, grouped } from "../ui/words.js";
import { facts } from "./parts.js";
import { ARF_SECTIONS, GENERAL_SECTIONS } from "./sections.js";
import { showInTree } from "./show-in-tree.js";

/** @import { Caller } from "../engine/workers.js" */
/** @import { Facts, Overview } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */
/** @import { App } from "../ui/app.js" */
/** @import { Child } from "../ui/dom.js" */
/** @import { Section } from "./parts.js" */

/** A large multiplicity takes a moment and tens of megabytes, which the inspector's worker should not keep. */
const formWorker = new CoreWorker(16e6);

/** @type {Record<string, (generators: string) => string>} */
const COPIES = {
  GAP: (generators) => `NumericalSemigroup([${generators}]);`,
  Sage: (generators) => `libgap.LoadPackage("numericalsgps")\nS = libgap.NumericalSemigroup([${generators}])`,
  LaTeX: (generators) => toLatex(`⟨${generators}⟩`),
};

/**
 * The form in generators that an Arf semigroup belongs to.
 * @param {Overview} overview
 * @param {Caller} caller
 */
async function formOf({ subject, multiplicity }, caller) {
  const { most } = LIMITS.FAMILY_MULTIPLICITY;
  if (multiplicity > most) return [span("quiet", `Forms are limited to multiplicity ${most}.`)];
  const { statement, values, named } = await formWorker.call(caller, "formPlace", subject.name);
  const change = {
    ...showing("families", { multiplicity }),
    member: named.name,
    residue: null,
    formpage: undefined,
  };
  const choices = lettersOf(statement).map((letter, place) => `${letter} = ${values[place]}`);
  const form = formulaList(generatorsOf(statement), "⟨", "⟩");
  return [stateLink(change, ...form), " with ", ...formulaList(choices)];
}

/** @param {Overview} overview */
function verdict({ arfWitness, arfClosure }) {
  if (!arfWitness) return html("p", { class: "verdict yes" }, "It is ", term("Arf"), ".");
  const { x, y, z, missing } = arfWitness;
  const why = `: ${x} + ${y} − ${z} = ${missing} is missing. Its Arf closure is `;
  return html("p", { class: "verdict no" }, "It is not ", term("Arf"), why, semigroupLink(arfClosure), ".");
}

/**
 * @param {App} app
 * @param {Overview} overview
 * @param {string} s
 */
function actions(app, overview, s) {
  const { subject, arf } = overview;
  const generators = async () =>
    (await workers.inspector.call(LASTING, "generators", subject.name)).join(", ");
  const copies = Object.entries(COPIES).map(([format, write]) =>
    copyButton(format, async () => write(await generators()), { "aria-label": `Copy as ${format}` }),
  );
  const links = arf && [
    button("Show in the tree", () => showInTree(app, { ...overview, s }), { class: "link" }),
    stateLink(showing("hasse", { contains: arf.characters }), "Hasse diagram of its oversemigroups"),
  ];
  return [
    links && paragraph(joined(links, " · ")),
    html("p", { class: "toolbar" }, span("quiet", "Copy as"), copies),
  ];
}

/**
 * An element with the task that fills it.
 * @param {"span" | "div"} tag
 * @param {(caller: Caller) => Promise<Child | Child[]>} build
 */
function partOfReport(tag, build) {
  const element = html(tag);
  const onError = (/** @type {unknown} */ error) => fill(element, alertOf(error));
  return { element, task: new Task(async (caller) => fill(element, await build(caller)), { onError }) };
}

/**
 * @param {App} app
 * @param {string} s the text that it is of, which the state has lost if the next was refused
 * @param {Overview} overview
 * @param {Facts | undefined} node what the tree knows of it, if it is Arf
 * @param {{ heading: Child[], elements: Child[] }} [lead] what to say first, where the semigroup is that of a branch
 */
export function createReport(app, s, overview, node, lead) {
  const { store } = app;
  const { subject, reading, alternatives, arf } = overview;
  const yesOrNo = (/** @type {boolean} */ holds) => (holds ? "yes" : "no");
  const others = alternatives.map(([how, other]) =>
    html("span", {}, ` Or did you mean ${sentenceInPrint(how)}, which is `, semigroupLink(other), "?"),
  );
  const main = facts(
    [
      ["multiplicity", grouped(overview.multiplicity)],
      ["genus", grouped(overview.genus)],
      ["conductor", grouped(overview.conductor)],
      ["Frobenius number", grouped(overview.frobenius)],
      ["embedding dimension", grouped(overview.embeddingDimension)],
      ["type", grouped(overview.type)],
      ["saturated", yesOrNo(overview.isSaturated)],
      ["symmetric", yesOrNo(overview.isSymmetric)],
      ["maximal embedding dimension", yesOrNo(overview.isMed)],
      ["acute", yesOrNo(overview.isAcute)],
    ],
    "pairs",
  );
  const form = partOfReport("span", (caller) => formOf(overview, caller));
  fill(form.element, "…");
  if (arf) form.task.run({});
  const sequences = facts([
    [lead ? "sequence of its Arf closure" : "multiplicity sequence", inPrint(overview.sequence)],
    arf && ["Arf sequence", withItalics(inPrint(arf.arfSequence))],
    arf && ["Arf characters", inPrint(arf.charactersLabel)],
    arf && ["form", form.element],
  ]);
  const children = node?.candidates.map((one) => html("div", {}, candidateInWords(one, semigroupLink)));

  /** @type {Partial<Record<State["unfold"][number], Section>>} */
  const available = { ...GENERAL_SECTIONS, ...(arf && ARF_SECTIONS) };
  const folds = SECTIONS.flatMap((name) => {
    const section = available[name];
    if (!section) return [];
    const body = partOfReport("div", (caller) => section({ app, caller, overview, name: subject.name }));
    const toggle = (/** @type {Event} */ event) => {
      event.preventDefault();
      const unfold = SECTIONS.filter((other) => store.state.unfold.includes(other) !== (other === name));
      store.update({ unfold }, { replace: true });
    };
    const element = html(
      "details",
      {},
      html("summary", { click: toggle }, SECTION_NAMES[name]),
      body.element,
    );
    return { name, element, task: body.task };
  });

  return {
    elements: [
      html("h2", {}, lead?.heading ?? semigroupName(subject)),
      aside(`Read as ${sentenceInPrint(reading)}.`, others),
      ...(lead?.elements ?? []),
      verdict(overview),
      main,
      sequences,
      children && facts([["children", children]], "reasons"),
      ...actions(app, overview, s),
      ...folds.map((fold) => fold.element),
    ],
    /** @param {State} state */
    showSections: ({ unfold }) =>
      Promise.allSettled(
        folds.map(({ name, element, task }) => {
          element.open = unfold.includes(name);
          return element.open ? task.run({}) : task.status === "done" || task.stop();
        }),
      ),
    stop: () => [form, ...folds].forEach(({ task }) => task.stop()),
  };
}
