// The counting formula of one multiplicity, as MathML and as LaTeX, and its plot.

import { countBy } from "../../engine/answers.js";
import { workers } from "../../engine/workers.js";
import { plotItems } from "../../export/menus.js";
import { integer } from "../../state/values.js";
import { div, html, joined, math, paragraph, scrolling, span, tableRow, toolbar } from "../../ui/dom.js";
import { countLink } from "../../ui/links.js";
import { withItalics } from "../../ui/typeset.js";
import { choice, copyButton, field, menu, pager } from "../../ui/widgets.js";
import { grouped } from "../../ui/words.js";
import { aligned } from "../counts/panels.js";
import { countsPlot } from "../counts/plots.js";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { FormulaPage, Fraction } from "../../generated/core/arf_explorer.js" */
/** @import { App } from "../../ui/app.js" */

/**
 * The non-zero terms, highest power first.
 * @param {Fraction[]} coefficients
 */
function terms(coefficients) {
  return coefficients
    .map(({ numerator, denominator }, power) => ({
      isNegative: numerator.startsWith("-"),
      size: numerator.replace("-", ""),
      denominator,
      power,
    }))
    .filter(({ size }) => size !== "0")
    .map((term) => ({ ...term, size: term.size === "1" && term.power > 0 ? "" : term.size }))
    .reverse();
}

/**
 * @param {Fraction[]} coefficients from the constant term up
 * @param {string} variable
 */
function polynomialMath(coefficients, variable) {
  const parts = terms(coefficients).flatMap(({ isNegative, size, denominator, power }, index) => {
    const factor =
      power > 1 ? math("msup", math("mi", variable), math("mn", power)) : power === 1 && math("mi", variable);
    const top = math("mrow", size !== "" && math("mn", size), factor);
    return [
      (isNegative || index > 0) && math("mo", isNegative ? "−" : "+"),
      denominator === "1" ? top : math("mfrac", top, math("mn", denominator)),
    ];
  });
  const element = math("math", parts.length > 0 ? parts : math("mn", 0));
  element.setAttribute("displaystyle", "true");
  return element;
}

/**
 * @param {Fraction[]} coefficients from the constant term up
 * @param {string} variable
 */
function polynomialLatex(coefficients, variable) {
  const parts = terms(coefficients).map(({ isNegative, size, denominator, power }, index) => {
    const top = size + (power > 1 ? `${variable}^{${power}}` : power === 1 ? variable : "");
    return (
      (isNegative ? "- " : index > 0 ? "+ " : "") +
      (denominator === "1" ? top : `\\frac{${top}}{${denominator}}`)
    );
  });
  return parts.join(" ") || "0";
}

/** Every formula by conductor fits one page. Those by genus can have millions of classes. */
const CLASSES_PER_PAGE = 60;

/**
 * @param {FormulaPage} formula
 * @param {number} multiplicity
 * @param {string} variable
 */
function formulaLatex({ period, holdsFrom, exceptions, classes }, multiplicity, variable) {
  const name = (/** @type {string | number} */ at) => `N_{${multiplicity}}(${at})`;
  const cases = classes.map(
    ({ residue, coefficients }) =>
      `  ${polynomialLatex(coefficients, variable)} & \\text{if } ${variable} \\equiv ${residue} \\pmod{${period}}`,
  );
  if (classes.length < period) cases.push("  \\vdots");
  const special = exceptions.map(({ value, count }) => `$${name(value)} = ${count}$`).join(", ");
  return `% Needs \\usepackage{amsmath}.\n\\[ ${name(variable)} = \\begin{cases}\n${cases.join(" \\\\\n")}\n\\end{cases} \\qquad (${variable} \\ge ${holdsFrom}) \\]\n${special && `Exceptions before that: ${special}.\n`}`;
}

/**
 * @param {App} app
 * @param {Caller} caller
 * @param {{ multiplicity: number, axis: "genus" | "conductor", first: number, width: number }} page `first` is a residue
 */
export async function formulaSection({ store, attempt }, caller, { multiplicity, axis, first, width }) {
  const variable = axis[0];
  const formula = await workers.view.call(caller, "formula", multiplicity, axis, first, CLASSES_PER_PAGE);
  const { period, least, holdsFrom, exceptions, classes } = formula;
  if (classes.length === 0)
    throw new Error(`The link asks for residue ${grouped(first)}, but the period is ${grouped(period)}.`);
  /** @type {import("../../generated/core/arf_explorer.js").Selection} */
  const plotted = { multiplicity, [axis]: [0, Math.max(60, 8 * multiplicity)] };
  const counts = aligned(axis, [
    { name: "count", selection: plotted, rows: await countBy(caller, plotted, axis) },
  ]);
  const plot = countsPlot(counts, { log: false }, width, 280);

  const by = choice("Count by", { conductor: "conductor", genus: "genus" }, (by) =>
    store.update({ by, classes: 0 }),
  );
  by.input.value = axis;
  const residue = field("From residue", integer(0), (from) => store.update({ classes: from % period }), {
    name: "residue",
    size: 8,
    value: first,
  });
  const row = (/** @type {FormulaPage["classes"][number]} */ { residue, coefficients }) =>
    tableRow(math("math", math("mi", variable), math("mo", "≡"), math("mn", residue)), [
      polynomialMath(coefficients, variable),
    ]);
  const exceptional = exceptions.map(({ value, count }) =>
    span("whole", withItalics(`N(${value}) = `), countLink(count, { multiplicity, [axis]: value })),
  );
  // A file names its selection, and the plot follows no other condition.
  const files = plotItems((savePlot) =>
    attempt(() => savePlot(plot, { ...store.state, view: "families", selection: { multiplicity } })),
  );
  return [
    html("h2", {}, `How many have multiplicity ${multiplicity}`),
    toolbar(
      by.element,
      copyButton("Copy as LaTeX", () => formulaLatex(formula, multiplicity, variable)),
      period > CLASSES_PER_PAGE && residue.element,
      menu("Download", ...files),
    ),
    paragraph(
      withItalics(
        `The number N(${variable}) with ${axis} ${variable} is a polynomial on each residue class modulo ${grouped(period)}, for every ${variable} ≥ ${holdsFrom}.`,
      ),
      exceptions.length > 0 && [
        ` The polynomials hold from ${least} on too, with the only exception${exceptions.length > 1 ? "s" : ""} `,
        ...joined(exceptional, ", "),
        ".",
      ],
      least > 0 && withItalics(` There are none with ${variable} < ${least}.`),
    ),
    pager({ first, size: CLASSES_PER_PAGE, total: period, from: 0 }, "classes", (classes) =>
      store.update({ classes }),
    ),
    div(
      "beside",
      scrolling("formula", "The formula", html("table", {}, html("tbody", {}, classes.map(row)))),
      plot,
    ),
  ];
}
