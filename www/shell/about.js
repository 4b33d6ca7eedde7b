// What each view is, in a few words beside it, and its part of the manual.

import { fill, html, paragraph, span } from "../ui/dom.js";
import { withItalics } from "../ui/typeset.js";

/** @import { State } from "../state/state.js" */

/** Formulas are between bars. Only a diagram has room for `words`. @type {Record<State["view"], { manual: string, words?: string }>} */
const ABOUT = {
  semigroup: { manual: "using.html#study-one-semigroup" },
  tree: {
    manual: "using.html#explore-the-tree",
    words:
      "Each step down makes a new largest gap. That can only be one or two past the last, as any larger n is |(n − 1) + (n − 1) − (n − 2).| So the tree is binary.",
  },
  hasse: {
    manual: "using.html#see-which-contains-which",
    words:
      "A line joins two semigroups when one contains the other, and none in the picture lies between them.",
  },
  list: { manual: "using.html#list-semigroups" },
  counts: { manual: "using.html#count-semigroups" },
  statistics: { manual: "questions.html#statistics" },
  conjecture: { manual: "questions.html#conjectures" },
  families: { manual: "families.html" },
};
/** The words for the tree beyond Arf. */
const WIDER_TREE =
  "Each step down removes a generator past the largest gap. The Arf semigroups form a binary tree within this one, drawn in bold.";
const MED = "It is MED when it has as many generators as its least positive element. ";
const DEFINITION =
  "A numerical semigroup is Arf when it contains |x + y − z| for all of its elements |x ≥ y ≥ z.|";

/** @param {string} text */
const typeset = (text) =>
  text
    .split("|")
    .flatMap((part, index) => (index % 2 ? span("whole", withItalics(part)) : withItalics(part)));

/**
 * @param {HTMLElement} element
 * @param {HTMLElement} link
 * @returns {(state: State) => void}
 */
export function createAbout(element, link) {
  const words = html("p", { class: "words" });
  fill(element, paragraph(typeset(DEFINITION)), words);
  return ({ view, selection: { among } }) => {
    fill(
      words,
      among === "med" && MED,
      typeset((view === "tree" && among ? WIDER_TREE : ABOUT[view].words) ?? ""),
    );
    link.setAttribute("href", `manual/${among && view !== "semigroup" ? "beyond.html" : ABOUT[view].manual}`);
  };
}
