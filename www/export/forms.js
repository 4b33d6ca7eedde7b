// All forms of a multiplicity, as a theorem in LaTeX and as a function in GAP.

import { conductorOf, generatorsOf, genusOf, lettersOf, over, plus, rangesOf } from "../ui/forms.js";
import { groupBy } from "../ui/groups.js";
import { indented, toLatex } from "./latex.js";

/** @import { Statement } from "../generated/core/arf_explorer.js" */

/** TeX breaks no list at a comma by itself. Up to this many generators fit a column, and more get places to break. */
const UNBROKEN_GENERATORS = 6;

/** @param {Statement[]} statements */
const byCase = (statements) => [
  ...groupBy(statements, ({ modulus, residue }) => `${residue} ${modulus}`).values(),
];

/** @param {Statement} statement */
function claim(statement) {
  const generators = generatorsOf(statement).map(toLatex);
  const comma = generators.length > UNBROKEN_GENERATORS ? ",\\allowbreak " : ", ";
  const conditions = [...rangesOf(statement), conductorOf(statement)].map((one) => `$${toLatex(one)}$`);
  return `$S = \\langle ${generators.join(comma)}\\rangle$\n      with ${conditions.join(", ")} and $g = ${toLatex(genusOf(statement))}$`;
}

/**
 * @param {Statement[]} statements
 * @param {string} link
 * @param {{ conductor?: number, residue?: number }} [only] the one conductor, or the one residue of it, that it is about
 */
export function formsTheorem(statements, link, only) {
  const [{ multiplicity }] = statements;
  const most = statements.reduce((most, one) =>
    one.parameters.length > most.parameters.length ? one : most,
  );
  const letters = lettersOf(most).slice(0, -1);
  const quantified =
    letters.length > 0 ? ` for some integer${letters.length > 1 ? "s" : ""} $${letters.join(", ")}$` : "";
  const congruence = (/** @type {Statement} */ { residue, modulus }) =>
    `$c \\equiv ${residue} \\pmod{${modulus}}$`;
  const claims = (/** @type {Statement[]} */ some) =>
    `  \\begin{itemize}\n${some.map((one) => `    \\item ${claim(one)}`).join(", or\n")}.\n  \\end{itemize}\n`;
  const cases = byCase(statements).map((some) => `  \\item ${congruence(some[0])}, and\n${claims(some)}`);
  const conductor =
    only?.conductor !== undefined ? `$c = ${only.conductor}$` : only ? congruence(statements[0]) : "$c$";
  const body = only ? claims(statements) : `\\begin{enumerate}\n${cases.join("")}\\end{enumerate}\n`;
  return `% ${link}
% Needs \\usepackage{amsmath}.
\\ifdefined\\theorem\\else\\newtheorem{theorem}{Theorem}\\fi
\\begin{theorem}
\\raggedright\\binoppenalty10000 \\relpenalty10000 \\def\\labelitemi{--}%
A set $S$ is an Arf numerical semigroup with multiplicity $${multiplicity}$, conductor ${conductor} and genus $g$
if and only if one of the following holds${quantified}.
No semigroup arises twice.
${body}\\end{theorem}
`;
}

/**
 * The loops run from the last parameter inwards, as each is bounded by the one after it.
 * @param {Statement} statement
 */
function loops(statement) {
  const { multiplicity, parameters, offsets } = statement;
  const letters = lettersOf(statement);
  const generators = [
    multiplicity,
    ...parameters.flatMap(({ step, offsets }, level) =>
      offsets.map((by) => plus(`${step}*${letters[level]}`, by)),
    ),
    ...offsets.map((by) => plus("c", by)),
  ];
  const adding = [`Add(found, NumericalSemigroup([${generators.join(", ")}]));`];
  if (parameters.length === 0)
    return [`if ${conductorOf(statement).replace("≥", ">=")} then`, ...indented(adding), "fi;"];
  return parameters.reduce((inner, { ratio, shift }, level) => {
    const most = over(letters[level + 1], -shift, ratio);
    return [`for ${letters[level]} in [1 .. Int(${most})] do`, ...indented(inner), "od;"];
  }, adding);
}

/**
 * @param {Statement[]} statements
 * @param {string} link
 */
export function formsFunction(statements, link) {
  const [{ multiplicity }] = statements;
  const locals = new Set(["found", ...statements.flatMap((one) => lettersOf(one).slice(0, -1))]);
  const cases = byCase(statements).map((some) => {
    const lines = some.flatMap(loops).map((line) => `    ${line.replaceAll("−", "-")}\n`);
    return `  if c mod ${some[0].modulus} = ${some[0].residue} then\n${lines.join("")}  fi;\n`;
  });
  return `# ${link}
LoadPackage("numericalsgps");;

# The Arf numerical semigroups with multiplicity ${multiplicity} and conductor c, each once.
ArfSemigroupsWithMultiplicity${multiplicity} := function(c)
  local ${[...locals].join(", ")};
  found := [];
${cases.join("")}  return found;
end;;
`;
}
