// What is known of a statement for every genus, and just how far that reaches.

import { workers } from "../../engine/workers.js";
import { save } from "../../export/save.js";
import { LIMITS } from "../../generated/limits.js";
import { hasDepthBound, hasEnd, without } from "../../state/selection.js";
import { DEFAULTS } from "../../state/state.js";
import { permalink } from "../../state/store.js";
import { aside, div, html, paragraph, tableRow } from "../../ui/dom.js";
import { semigroupLink, stateLink } from "../../ui/links.js";
import { inPrint } from "../../ui/typeset.js";
import { button } from "../../ui/widgets.js";
import { conditionTitle, grouped, selectionInWords } from "../../ui/words.js";
import { reasonList } from "./reasons.js";
import { foldedTable } from "./verdict.js";

/** @import { Decision, Example, Question } from "../../engine/decisions.js" */
/** @import { Caller } from "../../engine/workers.js" */
/** @import { Reason, Selection } from "../../generated/core/arf_explorer.js" */
/** @import { App } from "../../ui/app.js" */
/** @import { Child } from "../../ui/dom.js" */

/**
 * @typedef {object} Plan
 * @property {Question} question
 * @property {Selection} chosen the selection above the view
 * @property {boolean} hasMore that allows greater multiplicities than the question has
 * @property {"members" | "none"} [followsSearch] what the ordinary search above its verdict had to test
 */

/** Up to here it takes a moment, and so is done unasked. */
const USUAL_MULTIPLICITY = 30;
const SEARCHED = "left to the search";

/**
 * @param {Caller} caller
 * @param {string} claim
 * @param {Selection} selection the semigroups to decide it for, if their multiplicities are not too many
 * @returns {Promise<Pick<Plan, "question" | "hasMore"> | undefined>} nothing if it allows no multiplicity
 */
export async function questionFor(caller, claim, selection) {
  const [least, greatest = Infinity] = await workers.view.call(caller, "multiplicitiesOf", selection);
  if (least > greatest) return undefined;
  const isAskedFor = greatest <= LIMITS.FAMILY_MULTIPLICITY.most || hasEnd(selection.multiplicity);
  const last = isAskedFor ? greatest : Math.max(least, USUAL_MULTIPLICITY);
  return {
    question: { claim, selection: { ...selection, multiplicity: [least, last] } },
    hasMore: last < greatest,
  };
}

/** The least counterexample that is known. @param {Decision} decision */
export function leastOf({ findings, conclusion }) {
  const all = findings.flatMap(({ counterexample }) => counterexample ?? []);
  return conclusion
    ? conclusion.counterexample
    : all.find((one) => all.every(({ genus }) => one.genus <= genus));
}

/** @param {Example} example */
const nameOf = ({ named, sequence }) => (named ? semigroupLink(named) : `the sequence ${inPrint(sequence)}`);

/** @type {(least: number, greatest: number) => string} */
const rangeOf = (least, greatest) => (least === greatest ? `${least}` : `${least} to ${greatest}`);

/** @type {(least: number, greatest: number) => string} */
const multiplicities = (least, greatest) =>
  `multiplicity ${least === 1 && greatest > 1 ? `up to ${greatest}` : rangeOf(least, greatest)}`;

/** @param {Decision["findings"][number]} finding */
function outcomeOf({ counterexample, valueless, open, isEverTrue }) {
  if (counterexample)
    return `fails ${open && open.from <= counterexample.genus ? "by" : "first at"} genus ${grouped(counterexample.genus)}`;
  if (open) return SEARCHED;
  if (!isEverTrue) return valueless ? "has no value" : "nothing is selected";
  return valueless ? "has no counterexample" : "always holds";
}

/**
 * Neighbours with one outcome share a row. There is no table where the verdict says it all.
 * @param {Decision} decision
 * @param {[number, number]} multiplicities
 */
function byMultiplicity({ findings, conclusion }, [least, greatest]) {
  const each = findings.map((one) => ({
    from: one.multiplicity,
    to: one.multiplicity,
    outcome: outcomeOf(one),
    example: one.counterexample,
  }));
  const from = least + findings.length;
  if (from <= greatest)
    each.push({ from, to: greatest, outcome: conclusion ? SEARCHED : "unfinished", example: undefined });
  /** @type {typeof each} */
  const runs = [];
  for (const one of each) {
    const run = runs.at(-1);
    if (run && !one.example && run.outcome === one.outcome) run.to = one.to;
    else runs.push(one);
  }
  const example = conclusion?.counterexample;
  const own = example && (example.runs[0]?.[0] ?? 1);
  const searched = runs.find(
    ({ from, to, outcome }) => own && outcome === SEARCHED && from <= own && own <= to,
  );
  if (searched && example)
    Object.assign(searched, { outcome: `fails first at genus ${grouped(example.genus)}`, example });
  if (runs.filter(({ to }) => to > 1).length < 2) return [];
  const rows = runs.map(({ from, to, outcome, example }) =>
    tableRow(rangeOf(from, to), [outcome, example && nameOf(example)]),
  );
  const last = runs.some(({ example }) => example) ? "Counterexample" : "";
  return foldedTable(
    "numbers outcomes",
    ["Multiplicity", "The statement", last],
    rows,
    "The greater multiplicities",
  );
}

/**
 * @param {App} app
 * @param {Plan} plan
 */
function evidence({ attempt }, { question: { claim, selection }, chosen }) {
  const [least, last] = selection.multiplicity;
  const download = () =>
    attempt(async (caller) => {
      const state = { ...DEFAULTS, view: /** @type {const} */ ("conjecture"), selection: chosen, claim };
      const file = await workers.download.call(caller, "certificate", claim, selection);
      await save(
        new Blob([`; ${permalink(state)}\n`, file]),
        { ...state, selection: { ...selection, multiplicity: least < last ? [least, last] : last } },
        ".smt2",
      );
    });
  return div(
    "evidence on-screen",
    button("Download as SMT-LIB", download),
    aside(
      "The solver z3 answers “unsat” to this file. It takes the cells, their invariants and the translation of the statement on trust. ",
      html(
        "a",
        { href: "manual/every-genus.html", target: "_blank" },
        "The manual has the method and its proofs",
      ),
      ".",
    ),
  );
}

/**
 * @param {Plan} plan
 * @param {boolean} [isWorthTrying]
 */
function greaterMultiplicities({ question, chosen, hasMore, followsSearch }, isWorthTrying = true) {
  const [[least, last], { most }] = [question.selection.multiplicity, LIMITS.FAMILY_MULTIPLICITY];
  const link = stateLink(
    { selection: { ...chosen, multiplicity: [least, most] } },
    `Go on to multiplicity ${most}`,
  );
  const words = followsSearch
    ? `For a multiplicity above ${last}, nothing past the selection has been examined. `
    : `A multiplicity above ${last} has not been examined. `;
  return hasMore && paragraph(words, isWorthTrying && last < most && [link, "."]);
}

/**
 * @param {App} app
 * @param {Plan} plan
 * @param {Decision} decision
 * @param {Reason[]} reasons those of `leastOf`
 * @returns {Child[]}
 */
export function decisionOn(app, plan, decision, reasons) {
  const [{ question, followsSearch }, { findings, conclusion }] = [plan, decision];
  const [least, last] = question.selection.multiplicity;
  const others = without(question.selection, "multiplicity");
  const among = Object.keys(others).length > 0 ? `, among the ${selectionInWords(others)}` : "";
  const subject = followsSearch === "members" ? "It" : html("code", {}, conditionTitle(question.claim));
  /** @type {(kind: string, ...words: Child[]) => HTMLElement} */
  const verdict = (kind, ...words) =>
    html("p", { class: `${followsSearch ? "beyond" : "verdict"} ${kind}`, role: "status" }, words);
  const [counterexample, rows, reach] = [
    leastOf(decision),
    byMultiplicity(decision, [least, last]),
    multiplicities(least, last),
  ];
  const { obstacle, searchedTo, settledTo, valueless } = conclusion ?? {};

  if (counterexample) {
    const isLeast = conclusion && searchedTo === undefined;
    const kept = followsSearch && among ? `${among},` : "";
    return [
      followsSearch
        ? verdict("no", "The statement is false past the selection.")
        : verdict("no", subject, ` is false${among}.`),
      html(
        "p",
        { class: "smallest" },
        isLeast
          ? `The least counterexample with ${reach}${kept} is `
          : `The least counterexample found so far${kept} is `,
        nameOf(counterexample),
        `, of genus ${grouped(counterexample.genus)}.`,
      ),
      reasonList(reasons),
      !conclusion && aside("The rest is unfinished, and a smaller counterexample may turn up."),
      searchedTo !== undefined &&
        paragraph(`${obstacle} So there may be a smaller one, of a genus above ${grouped(searchedTo)}.`),
      ...rows,
      conclusion && counterexample.genus > last && greaterMultiplicities(plan),
    ];
  }
  if (!conclusion) {
    const open = findings.findIndex((finding) => finding.open);
    const settled = least - 1 + (open < 0 ? findings.length : open);
    const soFar = ` has no counterexample of any genus with ${multiplicities(least, settled)}${among}. The rest is unfinished.`;
    return [verdict("", subject, settled > Math.max(least - 1, 1) ? soFar : " is not decided yet.")];
  }
  if (searchedTo !== undefined) {
    const searched = multiplicities(settledTo ? settledTo + 1 : least, last);
    return [
      verdict("", subject, ` is undecided${followsSearch ? " past the selection" : ""}. ${obstacle}`),
      paragraph(
        settledTo !== undefined &&
          `It has no counterexample of any genus with ${multiplicities(least, settledTo)}${among}. `,
        conclusion.isSearched
          ? `A search by rising genus found no counterexample up to genus ${grouped(searchedTo)}, with ${searched}${among}.`
          : `For ${searched}, the semigroups or the numbers are too large for a search too.`,
      ),
      ...rows,
      greaterMultiplicities(plan, false),
    ];
  }
  if (conclusion.verdict === "undecided")
    return [verdict("", subject, ` has no value at any semigroup with ${reach}${among}.`)];
  if (!obstacle && !findings.some(({ isEverTrue }) => isEverTrue))
    return [
      verdict("", `Nothing with ${reach} is selected, whatever the genus.`),
      greaterMultiplicities(plan),
    ];
  const extent = hasDepthBound(others) ? "" : " for every genus,";
  return [
    verdict(
      "yes",
      subject,
      ` is true${extent} ${least === last ? "at" : "for each"} ${reach}${among}${valueless ? ", wherever it has a value" : ""}.`,
    ),
    valueless && paragraph("The least at which it has no value is ", nameOf(valueless), "."),
    obstacle
      ? aside(
          `${obstacle} That part matters for only finitely many semigroups, and a search has tested those.`,
        )
      : evidence(app, plan),
    !plan.hasMore &&
      !hasEnd(plan.chosen.multiplicity) &&
      paragraph("The selection allows no other multiplicity, so that proves it for all."),
    greaterMultiplicities(plan),
  ];
}
