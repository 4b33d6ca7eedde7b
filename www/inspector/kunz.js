// The inspector's fold for the Apéry set, the Kunz coordinates and the criteria that read them.

import { workers } from "../engine/workers.js";
import { html, table } from "../ui/dom.js";
import { term } from "../ui/terms.js";
import { facts, listed } from "./facts.js";

/** @import { KunzReport, Violation } from "../generated/core/arf_explorer.js" */
/** @import { Child } from "../ui/dom.js" */
/** @import { Section } from "./facts.js" */

/** @param {Violation | undefined} violation */
function outcome(violation) {
  if (!violation) return "every inequality holds";
  const { i, j, terms, constant, total } = violation;
  const sum = (/** @type {(part: Violation["terms"][number]) => Child[]} */ write) => [
    ...terms.flatMap((part, index) => [index === 0 ? "" : part.sign > 0 ? " + " : " − ", ...write(part)]),
    constant === 0 ? "" : ` ${constant > 0 ? "+" : "−"} ${Math.abs(constant)}`,
  ];
  return [
    "fails at (",
    html("i", {}, "i"),
    ", ",
    html("i", {}, "j"),
    `) = (${i}, ${j}), which needs `,
    ...sum(({ index }) => [html("i", {}, "x"), html("sub", {}, index)]),
    " ≥ 0, but ",
    ...sum(({ value }) => [value]),
    ` = −${-total}`,
  ];
}

/** @param {KunzReport} report */
function cocycleTable({ residues, cocycle, arfViolation }) {
  const cell = (/** @type {number} */ value, /** @type {number} */ i, /** @type {number} */ j) =>
    html("td", {}, i === arfViolation?.i && j === arfViolation.j ? html("mark", {}, value) : value);
  const rows = residues.map((i, row) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, i),
      residues.map((j, column) => cell(cocycle[row][column], i, j)),
    ),
  );
  return html(
    "div",
    { class: "wide", tabindex: 0, role: "region", "aria-label": "Cocycle table" },
    table("numbers tight", [html("i", {}, "h"), ...residues], rows),
  );
}

/** @type {Section} */
export const kunzSection = {
  title: "Apéry set and Kunz criterion",
  async build(subject) {
    const report = await workers.inspector.call(subject.caller, "kunzReport", subject.name);
    const isPart = report.residues.length < subject.overview.multiplicity;
    return [
      facts([
        ["Apéry set", listed(report.apery, subject, "apery")],
        ["Kunz coordinates", listed(report.kunz, subject, "kunz")],
        ["criterion for maximal embedding dimension", outcome(report.medViolation)],
        ["criterion for Arf", outcome(report.arfViolation)],
      ]),
      html("p", {}, term("cocycle"), isPart && ", on the first residues and any that fail", ":"),
      cocycleTable(report),
    ];
  },
};
