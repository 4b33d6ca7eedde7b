// The paper's forms in generators, for multiplicities 2 to 6.

import { lanes } from "../../engine/lane.js";
import { html, joined, table } from "../../ui/dom.js";
import { semigroupLink, stateLink } from "../../ui/links.js";
import { grouped } from "../../ui/words.js";

/** @import { PaperForm } from "../../generated/core/arf_explorer.js" */
/** @import { Job } from "../../engine/lane.js" */
/** @import { Store } from "../../state/store.js" */

const MEMBERS_SHOWN = 50;

/** @param {string} text */
const withItalics = (text) =>
  text.split(/([a-z])/).map((part, index) => (index % 2 ? html("i", {}, part) : part));

/**
 * @param {Store} store
 * @param {{ multiplicity: number, conductor: number | undefined }} subject
 * @param {Job} job
 */
export async function paperFormsSection(store, { multiplicity, conductor }, job) {
  const all = await lanes.view.call(job, "paperForms", multiplicity, conductor, MEMBERS_SHOWN);
  if (all.length === 0) return undefined;
  const forms = all.filter((form) => conductor === undefined || form.residue === conductor % multiplicity);
  const members = (/** @type {PaperForm} */ { members, count }) => {
    const more =
      count > members.length &&
      stateLink(store, { view: "list" }, `and ${grouped(count - members.length)} more`);
    return count === 0
      ? "none"
      : joined([...members.map((member) => semigroupLink(store, member)), ...(more ? [more] : [])], ", ");
  };
  const row = (/** @type {PaperForm} */ form) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, withItalics(`c ≡ ${form.residue}`)),
      html("td", {}, withItalics(form.form)),
      html("td", {}, withItalics(form.range)),
      conductor !== undefined && html("td", { class: "wraps" }, members(form)),
    );
  const headings = [
    `Modulo ${multiplicity}`,
    "Generators",
    "Range",
    conductor !== undefined && `Members with conductor ${grouped(conductor)}`,
  ];
  return html(
    "section",
    {},
    html("h2", {}, "The paper’s forms in generators"),
    html(
      "p",
      {},
      "Here ",
      html("i", {}, "c"),
      " is the conductor.",
      conductor === undefined && " Choose an exact conductor above to list each form’s members.",
      multiplicity === 5 &&
        " The paper starts the first form at conductor 5, where it has multiplicity 3; it holds from 10 on.",
    ),
    forms.length > 0
      ? html(
          "div",
          { class: "wide", tabindex: 0, role: "region", "aria-label": "Forms" },
          table("ruled", headings, forms.map(row)),
        )
      : html("p", {}, "No form has this conductor."),
  );
}
