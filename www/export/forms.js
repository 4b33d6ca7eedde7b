// The forms of a multiplicity, as a theorem in LaTeX and as a function in GAP.

import { CHECKED_CONDITIONS } from "../state/invariants.js";
import {
  conductorOf,
  generatorGroups,
  generatorsOf,
  genusOf,
  lettersOf,
  over,
  plus,
  rangesOf,
} from "../ui/forms.js";
import { groupBy } from "../ui/groups.js";
import { counted, list, selectionInWords } from "../ui/words.js";
import { indented, printToLatex, toLatex } from "./latex.js";

/** @import { Selection, Statement } from "../generated/core/arf_explorer.js" */

/** TeX breaks no list at a comma by itself. This many short generators fit a column, and others get places to break. */
const UNBROKEN_GENERATORS = 6;

/** @param {Statement[]} statements */
const byCase = (statements) => [
  ...groupBy(statements, ({ modulus, residue }) => `${residue} ${modulus}`).values(),
];

/** @param {Statement} statement */
function claim(statement) {
  const generators = generatorsOf(statement).map(toLatex);
  const comma = generators.length > UNBROKEN_GENERATORS || statement.free ? ",\\allowbreak " : ", ";
  const conditions = [...rangesOf(statement), conductorOf(statement)].map((one) => `$${toLatex(one)}$`);
  return `$S = \\langle ${generators.join(comma)}\\rangle$\n      with ${conditions.join(", ")} and $g = ${toLatex(genusOf(statement))}$`;
}

/** The letters of the parameters that any of them has. @param {Statement[]} statements */
const allLetters = (statements) => [...new Set(statements.flatMap((one) => lettersOf(one).slice(0, -1)))];

/** What the semigroups are to meet besides being saturated, as a clause. @param {Selection} condition */
function requirements({ contains = [], children, where }) {
  const parts = [
    contains.length > 0 && `contains ${list.format(contains.map((number) => `$${number}$`))}`,
    children !== undefined && `has ${counted(children, "child", "children")} in the Arf tree`,
  ].filter((part) => typeof part === "string");
  const print = where && printToLatex(CHECKED_CONDITIONS.get(where)?.print ?? [{ text: where, level: 0 }]);
  const clauses = [parts.length > 0 && `that ${list.format(parts)}`, print && `for which ${print},`];
  return clauses.some(Boolean) ? `\n${clauses.filter(Boolean).join(", and ")}` : "";
}

/**
 * @param {Statement[]} statements
 * @param {string} link
 * @param {{ conductor?: number, residue?: number }} [only] the one conductor, or the one residue of it, that it is about
 * @param {Selection} [condition]
 */
export function formsTheorem(statements, link, only, condition = {}) {
  const [{ multiplicity, free }] = statements;
  const letters = allLetters(statements);
  const quantified =
    letters.length > 0 ? ` for some integer${letters.length > 1 ? "s" : ""} $${letters.join(", ")}$` : "";
  const congruence = (/** @type {Statement} */ { residue, modulus }) =>
    `$c \\equiv ${residue} \\pmod{${modulus}}$`;
  const claims = (/** @type {Statement[]} */ some) =>
    `  \\begin{itemize}\n${some.map((one) => `    \\item ${claim(one)}`).join(", or\n")}.\n  \\end{itemize}\n`;
  const cases = byCase(statements).map((some) => `  \\item ${congruence(some[0])}, and\n${claims(some)}`);
  const conductor =
    only?.conductor !== undefined ? `$c = ${only.conductor}$` : only ? congruence(statements[0]) : "$c$";
  const body = only || free ? claims(statements) : `\\begin{enumerate}\n${cases.join("")}\\end{enumerate}\n`;
  return `% ${link}
% Needs \\usepackage{amsmath}.
\\ifdefined\\theorem\\else\\newtheorem{theorem}{Theorem}\\fi
\\begin{theorem}
\\raggedright\\binoppenalty10000 \\relpenalty10000 \\def\\labelitemi{--}%
A set $S$ is ${condition.saturated ? "a saturated" : "an"} Arf numerical semigroup with multiplicity $${multiplicity}$, conductor ${conductor} and genus $g$${requirements(condition)}
if and only if ${statements.length > 1 ? "one of " : ""}the following holds${quantified}.
No semigroup arises twice.
${body}\\end{theorem}
`;
}

/** @param {string} formula */
const inGap = (formula) => formula.replace(/(\d)([a-z])/g, "$1*$2").replace("≥", ">=");

/**
 * The loops run from the last parameter inwards, as each is bounded by the one after it. Free ones share out the conductor.
 * @param {Statement} statement
 */
function loops(statement) {
  const { free, least, parameters } = statement;
  const letters = lettersOf(statement);
  const generators = generatorGroups(statement).flatMap(([term, offsets]) =>
    offsets.map((by) => inGap(plus(term, by))),
  );
  const adding = [`Add(found, NumericalSemigroup([${generators.join(", ")}]));`];
  if (parameters.length === 0) {
    const steps = (free?.conductor ?? []).slice(1);
    return steps.reduceRight(
      (inner, step, place) => {
        const taken = steps.slice(0, place).map((earlier, at) => ` - ${earlier}*${letters[at]}`);
        return [
          `for ${letters[place]} in [0 .. Int((c - ${least}${taken.join("")})/${step})] do`,
          ...indented(inner),
          "od;",
        ];
      },
      [`if ${inGap(conductorOf(statement))} then`, ...indented(adding), "fi;"],
    );
  }
  return parameters.reduce((inner, { least, ratio, shift }, level) => {
    const most = over(letters[level + 1], -shift, ratio);
    return [
      `for ${letters[level]} in [${level === 0 ? least : 1} .. Int(${most})] do`,
      ...indented(inner),
      "od;",
    ];
  }, adding);
}

/**
 * @param {Statement[]} statements
 * @param {string} link
 * @param {Selection} [condition]
 */
export function formsFunction(statements, link, { where, ...others } = {}) {
  const [{ multiplicity, free }] = statements;
  const plain = where && (CHECKED_CONDITIONS.get(where)?.plain ?? where).replace(/\s+/g, " ");
  const only =
    Object.keys(others).length > 0 || where
      ? `\n# It gives just the ${selectionInWords(others)}${plain ? ` where ${plain}` : ""}.`
      : "";
  const suffix = only && (!where && Object.keys(others).join() === "saturated" ? "Saturated" : "Where");
  const cases = byCase(statements).map((some) => {
    const lines = some.flatMap(loops).map((line) => `${free ? "" : "  "}  ${line.replaceAll("−", "-")}\n`);
    return free
      ? lines.join("")
      : `  if c mod ${some[0].modulus} = ${some[0].residue} then\n${lines.join("")}  fi;\n`;
  });
  return `# ${link}
LoadPackage("numericalsgps");;

# The Arf numerical semigroups with multiplicity ${multiplicity} and conductor c, each once.${only}
ArfSemigroupsWithMultiplicity${multiplicity}${suffix} := function(c)
  local ${["found", ...allLetters(statements)].join(", ")};
  found := [];
${cases.join("")}  return found;
end;;
`;
}
