// What a test of a statement found.

import { membersIn } from "../../engine/answers.js";
import { casesOf, withCondition, withValue } from "../../state/invariants.js";
import { hasDepthBound, withoutDepthBound } from "../../state/selection.js";
import { showing } from "../../state/state.js";
import { aside, div, html, joined, paragraph, table, tableRow } from "../../ui/dom.js";
import { countLink, semigroupLink, stateLink } from "../../ui/links.js";
import { conditionTitle, counted, grouped, percent, selectionInWords } from "../../ui/words.js";
import { reasonList } from "./reasons.js";

/** @import { Tally } from "../../engine/answers.js" */
/** @import { Reason, Selection, TallyCell } from "../../generated/core/arf_explorer.js" */
/** @import { Child } from "../../ui/dom.js" */

/** @typedef {{ selection: Selection, claim: string, width: number, greatest: number }} Test its rows have `width` genera */

const FURTHER_GENERA = { arf: [30, 100, 150, 200], med: [20, 35, 50], all: [15, 25, 32] };
const ROWS_IN_SIGHT = 8;

/**
 * A table whose later rows are folded away under `summary`.
 * @type {(kind: string, headings: string[], rows: HTMLElement[], summary: string) => Child[]}
 */
export function foldedTable(kind, headings, rows, summary) {
  const part = (/** @type {HTMLElement[]} */ some) => div("wide", table(kind, headings, some));
  const later = rows.slice(ROWS_IN_SIGHT);
  return [
    part(rows.slice(0, ROWS_IN_SIGHT)),
    later.length > 0 && html("details", {}, html("summary", {}, summary), part(later)),
  ];
}

/**
 * The cells are ascending by genus, and each knows its first member of least genus.
 * @type {(cell: TallyCell) => Child}
 */
const smallestIn = ({ extremes }) => extremes && semigroupLink(extremes[0][1]);

/**
 * @param {Test} test
 * @param {TallyCell[]} failing
 * @param {TallyCell[]} cells
 * @param {Selection} against the counterexamples
 */
function byGenus({ selection, width }, failing, cells, against) {
  const rows = failing.map((cell) => {
    const [low = 0] = cell.values;
    const high = low + width - 1;
    const all = membersIn(cells.filter(({ values }) => values[0] === low));
    return tableRow(width > 1 ? `${grouped(low)} to ${grouped(high)}` : low, [
      countLink(BigInt(cell.count), withValue(against, "genus", low, high)),
      countLink(BigInt(all), withValue(selection, "genus", low, high)),
      smallestIn(cell),
    ]);
  });
  return foldedTable("numbers", ["Genus", "Fails for", "Among", "First to fail"], rows, "The greater genera");
}

/**
 * Links to the same test on more, where the genus is the only bound on depth.
 * @param {Test} test
 */
function further({ selection, greatest }) {
  const { among = "arf", genus, conductor, frobenius } = selection;
  const tops = (typeof among === "string" ? FURTHER_GENERA[among] : []).filter(
    (top) => Array.isArray(genus) && genus[1] === greatest && top > greatest,
  );
  const [low] = [genus ?? 0].flat();
  const links = tops.map((top) => stateLink({ selection: { ...selection, genus: [low, top] } }, top));
  if (links.length === 0 || (conductor ?? frobenius) !== undefined) return undefined;
  return paragraph("Test it up to genus ", joined(links, ", "), ".");
}

/** @param {Tally} found */
export const hasCounterexample = ({ cells }) => cells.some(({ values }) => values[1] === 0);

/** Whether a finished search has found it true, and nowhere false. @param {Tally} found */
export const holdsIn = (found) =>
  found.done === 1 && !hasCounterexample(found) && found.cells.some(({ values }) => values[1] === 1);

/** A link to the statement's fate at each multiplicity, unless the selection has just one. @param {Test} test */
function byMultiplicity({ selection }) {
  if (selection.among || !hasDepthBound(selection) || typeof selection.multiplicity === "number")
    return undefined;
  return paragraph(
    stateLink({ selection: withoutDepthBound(selection) }, "Decide it for each multiplicity"),
    ", with no bound on the genus.",
  );
}

/**
 * The smallest counterexample, or else the smallest semigroup at which the statement has no value.
 * @param {Tally} found
 */
export const toExplain = ({ cells }) =>
  (cells.find(({ values }) => values[1] === 0) ?? cells.find(({ values }) => values[1] === undefined))
    ?.extremes?.[0][1];

/**
 * @param {Test} test
 * @param {Tally} found
 * @param {Reason[]} reasons those of `toExplain`
 * @param {{ content: Child[], isSettled: boolean, isFalse: boolean }} [beyond] what is known past the selection
 * @returns {Child[]}
 */
export function verdictOn(test, { cells, total, done }, reasons, beyond) {
  const { selection, claim } = test;
  const [failing, holding, open] = [0, 1, undefined].map((truth) =>
    cells.filter(({ values }) => values[1] === truth),
  );
  const [meeting, against, unsettled] = casesOf(claim).map((where) => withCondition(selection, where));
  const statement = html("code", {}, conditionTitle(claim));
  const range = selectionInWords(selection).replace(/^Arf semigroups with/, "of");
  const all = countLink(BigInt(total), selection);
  /** @type {(kind: string, ...words: Child[]) => HTMLElement} */
  const verdict = (kind, ...words) => html("p", { class: `verdict ${kind}`, role: "status" }, words);
  const soFar =
    done < 1 &&
    aside(
      `Only ${percent(done)} of the search is done. The numbers may rise, and a smaller counterexample may turn up.`,
    );
  const undecided =
    open.length > 0 &&
    paragraph(
      "It is neither true nor false for ",
      countLink(BigInt(membersIn(open)), unsettled),
      membersIn(open) > 1 ? ", such as " : ", which is ",
      smallestIn(open[0]),
      ".",
    );
  if (failing.length > 0) {
    const count = counted(membersIn(failing), "counterexample");
    const listed = stateLink({ ...showing("list", against), sort: "genus" }, count);
    const among = done < 1 ? " tested so far." : ` ${range}.`;
    return [
      verdict("no", statement, " is false: ", listed, " among the ", all, among),
      html(
        "p",
        { class: "smallest" },
        `The smallest${done < 1 ? " so far" : ""} is `,
        smallestIn(failing[0]),
        `, of genus ${grouped(failing[0].extremes?.[0][0] ?? 0)}.`,
      ),
      reasonList(reasons),
      soFar,
      undecided,
      ...byGenus(test, failing, cells, against),
      done === 1 && byMultiplicity(test),
    ];
  }
  if (done < 1)
    return [
      verdict("", statement, ` has no counterexample among the ${grouped(total)} tested so far.`),
      soFar,
    ];
  const rest = [...(beyond?.content ?? []), !beyond?.isSettled && further(test)];
  if (total === 0)
    return [verdict("", "The selection is empty, so there is nothing to test."), ...(beyond?.content ?? [])];
  if (open.length === 0)
    return [verdict(beyond?.isFalse ? "" : "yes", statement, " holds for all ", all, ` ${range}.`), ...rest];
  if (holding.length === 0)
    return [
      verdict("", statement, " has no value at any of the ", all, ` ${range}.`),
      reasonList(reasons),
      ...(beyond?.content ?? []),
    ];
  const holds = countLink(BigInt(membersIn(holding)), meeting);
  return [
    verdict("", statement, " holds for ", holds, " of the ", all, ` ${range}, and has no counterexample.`),
    undecided,
    reasonList(reasons),
    ...rest,
  ];
}
