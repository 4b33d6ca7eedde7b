// The counting formula of one multiplicity, as MathML and as LaTeX, and its plot.

import { countBy } from "../../engine/answers.js";
import { workers } from "../../engine/workers.js";
import { plotItems } from "../../export/menus.js";
import { LIMITS } from "../../generated/limits.js";
import { integer } from "../../state/values.js";
import { div, html, joined, math, paragraph, scrolling, span, tableRow, toolbar } from "../../ui/dom.js";
import { countLink } from "../../ui/links.js";
import { withItalics } from "../../ui/typeset.js";
import { choice, copyButton, field, menu, pager } from "../../ui/widgets.js";
import { grouped, selectionInWords } from "../../ui/words.js";
import { aligned } from "../counts/panels.js";
import { countsPlot } from "../counts/plots.js";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { FormulaPage, Fraction, Selection } from "../../generated/core/arf_explorer.js" */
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
 * @param {Selection} selection with one multiplicity
 * @param {string} variable
 */
function formulaLatex({ period, least, holdsFrom, exceptions, classes }, selection, variable) {
  const { multiplicity, ...condition } = selection;
  const about =
    Object.keys(condition).length > 0
      ? `% The ${selectionInWords(selection).replace(/\s+/g, " ")}. There are none with ${variable} < ${least}.\n`
      : "";
  const name = (/** @type {string | number} */ at) => `N_{${multiplicity}}(${at})`;
  const cases = classes.map(
    ({ residue, coefficients }) =>
      `  ${polynomialLatex(coefficients, variable)} & \\text{if } ${variable} \\equiv ${residue} \\pmod{${period}}`,
  );
  if (classes.length < period) cases.push("  \\vdots");
  const special = exceptions.map(({ value, count }) => `$${name(value)} = ${count}$`).join(", ");
  return `${about}% Needs \\usepackage{amsmath}.\n\\[ ${name(variable)} = \\begin{cases}\n${cases.join(" \\\\\n")}\n\\end{cases} \\qquad (${variable} \\ge ${holdsFrom}) \\]\n${special && `Exceptions before that: ${special}.\n`}`;
}

/** A condition may leave many exceptions. They are then folded away, and past the second number left to the LaTeX. */
const [EXCEPTIONS_IN_SIGHT, MOST_EXCEPTIONS] = [12, 500];

/**
 * The counts where the formula starts, unless that is too far out to be counted.
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {{ axis: "genus" | "conductor", least: number, span: number, width: number }} range
 */
async function plotOf(caller, selection, { axis, least, span, width }) {
  const start = least > span / 2 ? least : 0;
  if (start + span > LIMITS.GENUS.most) return undefined;
  const plotted = { ...selection, [axis]: [start, start + span] };
  const counts = aligned(axis, [
    { name: "count", selection: plotted, rows: await countBy(caller, plotted, axis) },
  ]);
  return countsPlot(counts, { log: false }, width, 280);
}

/**
 * Where the polynomials hold, and the counts where they do not.
 * @param {FormulaPage} formula
 * @param {Selection} selection
 * @param {"genus" | "conductor"} axis
 * @param {boolean} isFinite
 */
function validity({ period, least, holdsFrom, exceptions }, selection, axis, isFinite) {
  const variable = axis[0];
  const named = exceptions
    .slice(0, MOST_EXCEPTIONS)
    .map(({ value, count }) =>
      span("whole", withItalics(`N(${value}) = `), countLink(count, { ...selection, [axis]: value })),
    );
  const values = [
    ...joined(named, ", "),
    exceptions.length > named.length ? ", and more in the LaTeX." : ".",
  ];
  const isFolded = exceptions.length > EXCEPTIONS_IN_SIGHT;
  const sentence = isFinite
    ? `There are only finitely many. The number N(${variable}) with ${axis} ${variable} is 0 for every ${variable} ≥ ${holdsFrom}.`
    : `The number N(${variable}) with ${axis} ${variable} is a polynomial on each residue class modulo ${grouped(period)}, for every ${variable} ≥ ${holdsFrom}.`;
  const before = isFinite
    ? " Before that, "
    : ` The polynomials hold from ${least} on too, with the only exception${exceptions.length > 1 ? "s" : ""} `;
  return [
    paragraph(
      withItalics(sentence),
      exceptions.length > 0 && !isFolded && [before, ...values],
      least > 0 && withItalics(` There are none with ${variable} < ${least}.`),
    ),
    isFolded &&
      html(
        "details",
        {},
        html(
          "summary",
          {},
          isFinite ? "The counts before that" : `The ${grouped(exceptions.length)} exceptions before that`,
        ),
        paragraph(values),
      ),
  ];
}

/**
 * @param {App} app
 * @param {Caller} caller
 * @param {{ multiplicity: number, axis: "genus" | "conductor", first: number, width: number, condition?: Selection }} page `first` is a residue
 */
export async function formulaSection(
  { store, attempt },
  caller,
  { multiplicity, axis, first, width, condition },
) {
  const variable = axis[0];
  const formula = await workers.view.call(
    caller,
    "formulaPage",
    multiplicity,
    axis,
    first,
    CLASSES_PER_PAGE,
    condition,
  );
  const { period, least, exceptions, classes } = formula;
  if (classes.length === 0)
    throw new Error(`The link asks for residue ${grouped(first)}, but the period is ${grouped(period)}.`);
  const selection = { multiplicity, ...condition };
  const heading = html(
    "h2",
    {},
    `How many have multiplicity ${multiplicity}`,
    condition && " and meet the condition",
  );
  const isFinite = Boolean(condition) && period === 1 && classes[0].coefficients.length === 0;
  if (isFinite && exceptions.length === 0) return [heading, paragraph("There are none.")];
  const plot = await plotOf(caller, selection, { axis, least, span: Math.max(60, 8 * multiplicity), width });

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
  // A file names its selection, and the plot follows no bound.
  const files =
    plot &&
    plotItems((savePlot) => attempt(() => savePlot(plot, { ...store.state, view: "families", selection })));
  return [
    heading,
    toolbar(
      by.element,
      copyButton("Copy as LaTeX", () => formulaLatex(formula, selection, variable)),
      period > CLASSES_PER_PAGE && residue.element,
      files && menu("Download", ...files),
    ),
    ...validity(formula, selection, axis, isFinite),
    pager({ first, size: CLASSES_PER_PAGE, total: period, from: 0 }, "classes", (classes) =>
      store.update({ classes }),
    ),
    div(
      "beside",
      !isFinite &&
        scrolling("formula", "The formula", html("table", {}, html("tbody", {}, classes.map(row)))),
      plot,
    ),
  ];
}
