// The view Families: the forms in generators of one multiplicity, its counting formula and its patterns.

import { Task } from "../../engine/tasks.js";
import { Refusal } from "../../engine/workers.js";
import { LIMITS } from "../../generated/limits.js";
import { isAxis } from "../../state/invariants.js";
import { without } from "../../state/selection.js";
import { bringIntoSight, div, fill, html, joined, paragraph, refill, viewOf } from "../../ui/dom.js";
import { stateLink } from "../../ui/links.js";
import "../../styles/forms.css";
import { button } from "../../ui/widgets.js";
import { conditionInWords, grouped, list, selectionInWords } from "../../ui/words.js";
import { createFormsSection } from "./forms.js";
import { formulaSection } from "./formula.js";
import { patternsSection } from "./patterns.js";

/** @import { Bound, Selection } from "../../generated/core/arf_explorer.js" */
/** @import { Child } from "../../ui/dom.js" */
/** @import { CreateView } from "../../ui/app.js" */

/**
 * @typedef {object} Subject
 * @property {number} multiplicity
 * @property {number} [conductor]
 * @property {number} [residue] that of the conductor, where only that is chosen
 * @property {Selection} [condition] what the selection asks beyond its bounds, as far as it can be followed
 */

const WIDEST_PLOT = 520;
const SUGGESTED = [2, 3, 4, 5, 6, 7, 8, 12, 30, 60];

/** @param {Bound | undefined} bound */
const exactValue = (bound) => (Array.isArray(bound) ? (bound[0] === bound[1] ? bound[0] : undefined) : bound);

/** @param {Selection} selection */
function conditionOf(selection) {
  const entries = Object.entries(selection).filter(
    ([key, value]) => !isAxis(key) && value !== undefined && value !== false,
  );
  return entries.length > 0 ? /** @type {Selection} */ (Object.fromEntries(entries)) : undefined;
}

/**
 * A section that its condition takes past a limit says so, and leaves the others standing.
 * @param {Promise<Child[]>} content
 * @param {string} heading
 * @param {Selection} selection
 */
const unlessTooLarge = (content, heading, selection) =>
  content.catch((error) => {
    const isOfCondition =
      error instanceof Refusal && selection.where && ["limit", "overflow"].includes(error.code);
    if (!isOfCondition || error.limit === "FAMILY_MULTIPLICITY") throw error;
    const link = stateLink({ selection: without(selection, "where") }, "Drop the condition");
    return [
      html("h2", {}, heading),
      paragraph(
        error.limit === "CONDUCTOR"
          ? `The condition leads past the limit of conductor ${grouped(LIMITS.CONDUCTOR.most)}. `
          : `${error.message} `,
        link,
        error.limit === "PERIOD" && [" · ", stateLink({ by: "conductor", classes: 0 }, "Count by conductor")],
      ),
    ];
  });

/**
 * Names the conditions that the status line has and this view does not follow.
 * @param {Selection} selection
 * @param {Subject} subject
 * @param {string} reason why it does not follow the expression, if it does not
 */
function ignoredNote(selection, { multiplicity, conductor, condition = {} }, reason) {
  /** @type {Record<string, number | undefined>} */
  const followed = {
    multiplicity,
    conductor,
    frobenius: conductor === undefined ? undefined : conductor - 1,
  };
  const named = /** @type {(keyof Selection)[]} */ (Object.keys(selection))
    .filter((key) =>
      isAxis(key)
        ? (exactValue(selection[key]) ?? NaN) !== followed[key]
        : key === "where" && !condition.where,
    )
    .map((key) => `“${conditionInWords(selection, key)}”`);
  const subject = selectionInWords({ multiplicity, conductor, ...condition });
  const words = `Families ignores ${list.format(named)}, and so shows all the ${subject}. ${reason}The other views follow every condition.`;
  return named.length > 0 && html("p", { class: "advice" }, words);
}

/** @type {CreateView} */
export function createView(app) {
  const { store } = app;
  const body = div("sheet families");
  const [forms, formula, patterns] = [html("section"), html("section"), html("section")];
  const formsSection = createFormsSection(store);
  /** @type {Task<Parameters<typeof formulaSection>[2], Child[]>} */
  const formulaPage = new Task((caller, page) => formulaSection(app, caller, page));
  /** @type {(name: string, section: HTMLElement) => HTMLElement} */
  const jump = (name, section) => button(name, () => bringIntoSight(section), { class: "link" });
  const further = html(
    "p",
    { class: "further on-screen" },
    "Further down: ",
    jump("how many", formula),
    " · ",
    jump("by sequence", patterns),
  );
  const lazyParts = () =>
    /** @type {HTMLElement[]} */ ([...body.querySelectorAll(".forms tbody, section + section")]);
  /** The member of a form that was last brought into sight. @type {string | undefined} */
  let member;
  return {
    leave() {
      member = undefined;
      formulaPage.stop();
    },
    element: viewOf(body),
    async show(state, caller, mount) {
      const { selection } = state;
      const [multiplicity, frobenius] = [exactValue(selection.multiplicity), exactValue(selection.frobenius)];
      if (multiplicity === undefined) {
        const links = SUGGESTED.map((value) => stateLink({ selection: { multiplicity: value } }, value));
        mount();
        return refill(
          body,
          html("h2", {}, "Choose one multiplicity"),
          paragraph(
            "The Arf semigroups of one multiplicity fall into finitely many families. Try ",
            joined(links, ", "),
            `, or type any up to ${LIMITS.FAMILY_MULTIPLICITY.most} above.`,
          ),
        );
      }
      const conductor =
        exactValue(selection.conductor) ?? (frobenius === undefined ? undefined : frobenius + 1);
      if ((conductor ?? 0) > LIMITS.CONDUCTOR.most)
        throw new Error(
          `Families goes to conductor ${grouped(LIMITS.CONDUCTOR.most)}. Leave the conductor out to see the forms for every one.`,
        );
      const width = Math.min((document.getElementById("stage")?.clientWidth ?? 0) - 32, WIDEST_PLOT);
      const residue =
        conductor === undefined && state.residue !== null ? state.residue % multiplicity : undefined;
      const axis = state.by === "genus" ? "genus" : "conductor";
      /** @type {Subject} */
      let subject = { multiplicity, conductor, residue, condition: conditionOf(selection) };
      const sections = async () => [
        await unlessTooLarge(
          formsSection(state, subject, caller),
          `Multiplicity ${multiplicity} in generators`,
          selection,
        ),
        await unlessTooLarge(
          formulaPage.run({ multiplicity, axis, first: state.classes, width, condition: subject.condition }),
          "How many",
          selection,
        ),
        await unlessTooLarge(
          patternsSection(store, state, subject, caller),
          "By multiplicity sequence",
          selection,
        ),
      ];
      let reason = "";
      const contents = await sections().catch((error) => {
        if (!(error instanceof Refusal && error.code === "bad-argument" && selection.where)) throw error;
        [subject, reason] = [
          { ...subject, condition: conditionOf(without(selection, "where")) },
          `${error.message} `,
        ];
        return sections();
      });
      // A link that has set up one of the lower sections is about that one.
      const meant =
        state.family > 0 || state.repeats.length > 0 || state.page > 1
          ? patterns
          : state.classes > 0 && formula;
      const isArriving = !body.isConnected;
      mount();
      const top = body.scrollTop;
      const heights = lazyParts().map(
        (part) => part.clientHeight - parseFloat(getComputedStyle(part).paddingTop),
      );
      // Sections that are put in anew are laid out only once they come into sight.
      if (!body.contains(document.activeElement)) fill(body);
      [forms, formula, patterns].forEach((section, index) => refill(section, contents[index]));
      refill(body, ignoredNote(selection, subject, reason), further, forms, formula, patterns);
      // Parts out of sight have only a guessed height, which would move what is in sight.
      lazyParts().forEach((part, index, all) => {
        if (all.length === heights.length) part.style.containIntrinsicBlockSize = `auto ${heights[index]}px`;
      });
      body.scrollTop = top;
      if (state.member && state.member !== member) bringIntoSight(body.querySelector(".chosen"), "nearest");
      else if (isArriving && meant) bringIntoSight(meant);
      member = state.member;
    },
  };
}
