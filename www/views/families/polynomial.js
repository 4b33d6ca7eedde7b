// A polynomial with rational coefficients, as MathML and as LaTeX.

import { math } from "../../ui/dom.js";

/** @import { Fraction } from "../../generated/core/arf_explorer.js" */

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
export function polynomialMath(coefficients, variable) {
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
export function polynomialLatex(coefficients, variable) {
  const parts = terms(coefficients).map(({ isNegative, size, denominator, power }, index) => {
    const top = size + (power > 1 ? `${variable}^{${power}}` : power === 1 ? variable : "");
    return (
      (isNegative ? "- " : index > 0 ? "+ " : "") +
      (denominator === "1" ? top : `\\frac{${top}}{${denominator}}`)
    );
  });
  return parts.join(" ") || "0";
}
