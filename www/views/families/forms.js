// The forms in generators, by residue of the conductor.

import { Task } from "../../engine/tasks.js";
import { LASTING, Refusal, workers } from "../../engine/workers.js";
import { formsFunction, formsTheorem } from "../../export/forms.js";
import { DEFAULTS, isSameSelection } from "../../state/state.js";
import { permalink } from "../../state/store.js";
import { integer } from "../../state/values.js";
import { html, joined, paragraph, span, tableHead, tableRow, toolbar } from "../../ui/dom.js";
import { conductorOf, generatorsOf, genusOf, lettersOf, rangesOf } from "../../ui/forms.js";
import { groupBy } from "../../ui/groups.js";
import { beforeClick } from "../../ui/leaving.js";
import { semigroupLink, stateLink } from "../../ui/links.js";
import { textWidth } from "../../ui/measure.js";
import { FRACTION, formula, formulaList, withItalics } from "../../ui/typeset.js";
import { alertOf, choice, copyButton, field, pager } from "../../ui/widgets.js";
import { counted, grouped, ofWhichFit, selectionInWords } from "../../ui/words.js";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { FormPlace, FormRow, Named, Selection } from "../../generated/core/arf_explorer.js" */
/** @import { State } from "../../state/state.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Child } from "../../ui/dom.js" */
/** @import { Subject } from "./index.js" */

/**
 * One member of a form, with a box for each of its values.
 * @param {Store} store
 * @param {Selection} selection the one on show, which the state may have moved on from
 * @param {FormPlace} place
 * @param {Subject} subject
 */
function memberOfForm(
  store,
  selection,
  { statement, values, named, genus },
  { conductor: fixed, residue: kept, condition },
) {
  const letters = lettersOf(statement).slice(0, fixed === undefined && !statement.free ? undefined : -1);
  /** Each change builds on the one before, which may not be drawn yet. */
  let member = Promise.resolve(named.name);
  const boxes = letters.map((letter, place) => {
    /** @type {(from: string, value: number) => Promise<string>} */
    const move = async (from, value) => {
      const wanted = Math.min(value, 2 ** 31);
      const [{ name }, conductor] = await workers.view.call(
        LASTING,
        "movedInForm",
        from,
        place,
        wanted,
        condition,
      );
      if (fixed !== undefined && conductor !== fixed)
        throw new Error(
          `That needs conductor ${grouped(conductor)}, but the selection has ${grouped(fixed)}.`,
        );
      // Only a change of the conductor itself moves to another residue.
      if (statement.free && kept !== undefined && conductor % statement.multiplicity !== kept)
        throw new Error(
          `That gives conductor ${grouped(conductor)}, which is not ${kept} modulo ${statement.multiplicity}.`,
        );
      const residue = store.state.residue === null ? null : conductor % statement.multiplicity;
      if (isSameSelection(selection, store.state.selection)) store.update({ member: name, s: name, residue });
      return name;
    };
    const change = (/** @type {number} */ value) => {
      const [before, moved] = [member, member.then((from) => move(from, value))];
      member = moved.catch(() => before);
      return beforeClick(moved);
    };
    const range =
      letter === "c"
        ? { min: statement.least, step: statement.modulus }
        : { min: statement.parameters[place]?.least ?? 0 };
    const attributes = { type: "number", name: letter, class: "parameter", value: values[place], ...range };
    return field(`${letter} =`, integer(0), change, attributes).element;
  });
  return html(
    "div",
    { class: "toolbar parameters", role: "group", "aria-label": "A member of this form" },
    boxes,
    html("output", {}, "gives ", semigroupLink(named), `, of genus ${grouped(genus)}.`),
  );
}

/** All of multiplicity 12 fit one page. */
const ROWS_PER_PAGE = 80;
/** A theorem with a condition, or with more cases than this, states each form once, under its own congruence. */
const MOST_CASES = 400;

const HEADINGS = ["Generators", "Parameters", "Conductor", "Genus"];

/** The formulas under each heading. @param {FormRow} row */
const cellsOf = ({ statement }) => [
  generatorsOf(statement),
  rangesOf(statement),
  [conductorOf(statement)],
  [`g = ${genusOf(statement)}`],
];

/** Each column is as wide as its text, and the first two wrap where there is no room. @param {FormRow[]} rows */
function columnsOf(rows) {
  const cells = rows.map(cellsOf);
  const tracks = HEADINGS.map((heading, column) => {
    const texts = [heading, ...cells.map((row) => row[column].join(", ").replace(FRACTION, "$1"))];
    const width = `${(1.04 * Math.max(...texts.map((text) => textWidth(text, 1))) + 0.8).toFixed(1)}em`;
    return column < 2 ? `minmax(min(${width}, 11em), ${width})` : width;
  });
  return tracks.join(" ");
}

/** Whether a form has values to try. Free parameters would not keep to one conductor. @param {FormRow} row */
const hasValues = ({ statement, count }) =>
  count === undefined ? !statement.isSingle : count > 1n && !statement.free;

/**
 * @param {Store} store
 * @param {Subject} subject
 * @param {number} kept the number of cases on all pages
 */
function controls(store, { multiplicity, conductor, residue, condition }, kept) {
  const residues = Array.from({ length: multiplicity }, (_, value) => [`r${value}`, String(value)]);
  const narrow = choice(
    `Conductor modulo ${multiplicity}`,
    Object.fromEntries([["any", "any"], ...residues]),
    (value) =>
      store.update({
        residue: value === "any" ? null : Number(value.slice(1)),
        page: 1,
        repeats: [],
        member: undefined,
      }),
  );
  narrow.input.value = residue === undefined ? "any" : `r${residue}`;
  const whole = {
    ...DEFAULTS,
    view: /** @type {const} */ ("families"),
    selection: { multiplicity, ...condition },
  };
  const statements = (/** @type {number} */ most) =>
    workers.view.call(LASTING, "formStatements", multiplicity, most, condition);
  const theorem = async () => {
    if ((conductor ?? residue) === undefined)
      return formsTheorem(
        await statements(condition ? 0 : MOST_CASES),
        permalink(whole),
        undefined,
        condition,
      );
    const query = { conductor, residue, wanted: undefined, page: 0, size: kept };
    const { rows } = await workers.view.call(LASTING, "formPage", multiplicity, query, condition);
    const link = permalink({
      ...whole,
      selection: { ...whole.selection, conductor },
      residue: residue ?? null,
    });
    const cases = rows.map((row) => row.statement);
    return formsTheorem(cases, link, { conductor, residue }, condition);
  };
  return [
    conductor === undefined && narrow.element,
    copyButton("Copy as a LaTeX theorem", theorem, { disabled: kept === 0 }),
    copyButton("Copy as a GAP function", async () =>
      formsFunction(await statements(0), permalink(whole), condition),
    ),
  ];
}

/**
 * @param {FormRow} row
 * @param {Named} [given] the member that the form's boxes give, and so have named already
 */
function membersOf({ members, count = 0n }, given) {
  const links = members.filter(({ name }) => name !== given?.name).map(semigroupLink);
  const more = count - BigInt(links.length + (given ? 1 : 0));
  return [
    given && "Also ",
    ...joined(links, ", "),
    more > 0n && `${links.length > 0 ? " and " : ""}${grouped(more)} more`,
  ];
}

/**
 * @param {Store} store
 * @param {Selection} selection the one on show, as a member has no meaning in another
 * @param {FormRow[]} rows of one residue
 * @param {FormPlace | undefined} chosen
 * @param {Subject} subject
 */
function residueClass(store, selection, rows, chosen, subject) {
  const { conductor } = subject;
  const { residue, modulus } = rows[0].statement;
  /** @type {(content: Child[], attributes?: object) => HTMLElement} */
  const across = (content, attributes) => html("tr", { ...attributes }, html("td", { colspan: 4 }, content));
  const lines = rows.flatMap((row) => {
    const { members, index } = row;
    const isChosen = index === chosen?.index && residue === chosen.statement.residue % modulus;
    const current = { "aria-current": isChosen && "true" };
    const [generators, ...others] = cellsOf(row);
    const form = formulaList(generators, "⟨", "⟩");
    const open = isChosen && hasValues(row) ? chosen : undefined;
    return [
      tableRow(
        hasValues(row) ? stateLink({ selection, member: members[0].name }, ...form) : form,
        others.map((formulas) => formulaList(formulas)),
        current,
      ),
      open && across([memberOfForm(store, selection, open, subject)], { class: "chosen" }),
      conductor !== undefined &&
        across(membersOf(row, open?.named), { class: `members${isChosen ? " chosen" : ""}` }),
    ];
  });
  const heading = html("th", { scope: "rowgroup", colspan: 4 }, formula(`c ≡ ${residue} (mod ${modulus})`));
  const body = html("tbody", {}, modulus > 1 && html("tr", {}, heading), lines);
  body.style.setProperty("--rows", String(body.rows.length));
  return body;
}

/**
 * The link's member, or why it is none of these forms'.
 * @param {string} text
 * @param {Subject} subject
 * @param {Caller} caller
 * @returns {Promise<{ place?: FormPlace, problem?: string }>}
 */
async function placeOf(text, { multiplicity, conductor, residue, condition }, caller) {
  try {
    const place = await workers.view.call(caller, "formPlace", text, condition);
    const fits =
      place.statement.multiplicity === multiplicity &&
      [place.values.at(-1), undefined].includes(conductor) &&
      [place.statement.residue, undefined].includes(residue);
    return fits ? { place } : { problem: `${place.named.label} has another multiplicity or conductor.` };
  } catch (error) {
    if (error instanceof Refusal) return { problem: error.message };
    throw error;
  }
}

/** @typedef {{ subject: Subject, forms: number, kept: number, first: number, hasExample: boolean, isFree: boolean }} Page */

/**
 * What stands above the table.
 * @param {Store} store
 * @param {Page} page
 */
function introduction(store, { subject, forms, kept, first, hasExample, isFree }) {
  const { multiplicity, conductor, residue, condition } = subject;
  const repeats =
    kept > forms
      ? ` A form stands under each residue of c that it reaches, which makes ${grouped(kept)} cases.`
      : "";
  const turn = (/** @type {number} */ row) => store.update({ formpage: row / ROWS_PER_PAGE + 1 });
  return [
    html(
      "h2",
      {},
      `Multiplicity ${multiplicity} in generators: ${counted(forms, "form")}`,
      (conductor ?? residue) !== undefined && kept < forms && ofWhichFit(kept, conductor),
    ),
    paragraph(
      condition &&
        `The ${selectionInWords({ multiplicity, ...condition })} are exactly the members of ${counted(forms, "form")}. `,
      withItalics(
        condition
          ? `Each is of just one, and c is its conductor.${repeats}`
          : `Each Arf semigroup with multiplicity ${multiplicity} and conductor c is of exactly one form, for one choice of whole numbers.${repeats}`,
      ),
      hasExample &&
        span(
          "on-screen",
          ` Click a form to try its values.${isFree ? "" : " Changing one moves the others where it must."}`,
        ),
      multiplicity === 5 &&
        !condition &&
        withItalics(
          " The paper starts ⟨5, c − 2, c + 1, c + 2, c + 4⟩ at c = 5, where it has multiplicity 3.",
        ),
    ),
    toolbar(
      controls(store, subject, kept),
      pager({ first, size: ROWS_PER_PAGE, total: kept, from: 1 }, "cases", turn),
    ),
  ];
}

/**
 * The maker of the section. Its controls stay as they are while only the member changes.
 * @param {Store} store
 */
export function createFormsSection(store) {
  const introducing = new Task(async (_, /** @type {Page} */ page) => introduction(store, page));
  /** @type {(state: State, subject: Subject, caller: Caller) => Promise<Child[]>} */
  return async (state, subject, caller) => {
    const { multiplicity, conductor, residue, condition } = subject;
    const { place, problem } = state.member ? await placeOf(state.member, subject, caller) : {};
    const { forms, kept, first, rows } = await workers.view.call(
      caller,
      "formPage",
      multiplicity,
      {
        conductor,
        residue,
        wanted: place && [place.index, place.statement.residue],
        page: state.formpage && Math.min(state.formpage - 1, 2 ** 20),
        size: ROWS_PER_PAGE,
      },
      condition,
    );
    if (forms === 0)
      return [
        html("h2", {}, `Multiplicity ${multiplicity} in generators: no form`),
        paragraph("No semigroup of this multiplicity meets the condition, whatever its genus."),
      ];
    const example =
      rows.find((row) => hasValues(row) && row.statement.parameters.length > 0) ?? rows.find(hasValues);
    const chosen =
      place ??
      (example && (await workers.view.call(caller, "formPlace", example.members[0].name, condition)));
    const classes = [...groupBy(rows, ({ statement }) => statement.residue).values()];
    const bodies = classes.map((some) => residueClass(store, state.selection, some, chosen, subject));
    const table = html("table", { class: "forms" }, tableHead(HEADINGS), bodies);
    table.style.setProperty("--columns", columnsOf(rows));
    return [
      ...(await introducing.run({
        subject,
        forms,
        kept,
        first,
        hasExample: Boolean(example),
        isFree: Boolean(rows[0]?.statement.free),
      })),
      problem && alertOf(`The link’s member was left out. ${problem}`),
      rows.length === 0
        ? paragraph(`No form has this ${conductor === undefined ? "residue" : "conductor"}.`)
        : table,
    ];
  };
}
