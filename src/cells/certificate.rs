//! A claim on the cells of some multiplicities, as a problem in SMT-LIB 2.6 that has no solution if the claim holds.

use std::fmt::Write;
use std::ops::RangeInclusive;

use super::linear::Linear;
use super::pieces::invariant_on;
use super::selection::hypothesis;
use super::terms::{Id, Sign, Term, Terms};
use super::{cells, limited, reduced};
use crate::families::Runs;
use crate::{Expression, Query, Result, Work};

/// A multiplicity within the limit has at most five parameters.
const LETTERS: [&str; 5] = ["r1", "r2", "r3", "r4", "r5"];

/// z3 is quickest on groups of about this size. All at once, it may take minutes.
const CELLS_PER_GROUP: usize = 10;

const EXPLANATION: &str = "\
; A solution of this file would be a counterexample, so the answer \"unsat\" confirms that there is none.
; Run it with: z3 FILE
;
; Each line of the list of cells stands for the multiplicity sequences in its comment, where 6^(2+r1) is the
; entry 6, written 2 + r1 times. It passes their invariants to the negated statement.
;
; The solver checks the arithmetic and the logic. It takes these on trust:
; 1. The cells of a multiplicity hold all of its Arf semigroups.
; 2. The invariants on each line are right for every value of r1, r2, ...
;    The explorer's manual proves both, under \"Every genus\".
; 3. The definitions below say what the statement and the selection say. Fractions are multiplied out, and
;    whatever the multiplicity alone fixes has been evaluated, which is everything at multiplicity 1.
;    A part that has no rule is a free constant, named unknown-..., so that nothing rests on its value.

; For z3, take a group of cells at a time, and try another method where one stalls. Other solvers may ignore this.
(set-option :tactic.default_tactic |(then (or-else split-clause skip) simplify (or-else (try-for smt 100)
  (try-for (using-params smt :arith.solver 2) 1000) (try-for qflia 2000) smt))|)
(set-logic ALL)
";

/// The file for the members of a query with these multiplicities.
pub fn certificate(
    claim: &Expression,
    query: &Query,
    multiplicities: RangeInclusive<u32>,
    work: &mut Work,
) -> Result<String> {
    let (least, greatest) = multiplicities.clone().into_inner();
    let node = hypothesis(&Query { multiplicity: None, ..query.clone() });
    let range = if least == greatest { least.to_string() } else { format!("{least} to {greatest}") };
    let selection =
        if node.is_constant() { String::new() } else { format!("; Selection: {}\n", node.text()) };
    let mut text = format!(
        "; Statement: {}\n{selection}; For the Arf semigroups of every genus with multiplicity {range}.\n;\n",
        claim.canonical()
    );
    text += EXPLANATION;
    LETTERS
        .iter()
        .for_each(|letter| text += &format!("(declare-const {letter} Int)\n(assert (>= {letter} 0))\n"));
    text += "(define-fun least ((x Int) (y Int)) Int (ite (<= x y) x y))\n";
    let mut lines = String::new();
    for multiplicity in multiplicities {
        let (terms, [selected, claim]) = reduced([&node, claim.node()], multiplicity, &mut limited(work));
        let cells: Vec<Runs> = cells(multiplicity)?.collect();
        let most_runs = cells.iter().map(|cell| cell.0.len()).max().unwrap_or(0);
        let writer = Writer::new(&terms, multiplicity, [selected.holds, claim.fails], most_runs);
        text += &format!(
            "\n; Multiplicity {multiplicity}\n{}",
            writer.definitions([selected.holds, claim.fails])
        );
        for group in cells.chunks(CELLS_PER_GROUP) {
            lines += &format!(
                " (or false\n{} )\n",
                group.iter().map(|cell| writer.line(cell)).collect::<String>()
            );
        }
        work.report(multiplicity.pow(5), greatest.pow(5) + 1)?;
    }
    lines.insert_str(0, &(text + "\n; The cells\n(assert (or false\n"));
    Ok(lines + "))\n(check-sat)\n")
}

fn integer(number: i128) -> String {
    if number < 0 { format!("(- {})", -number) } else { number.to_string() }
}

fn linear(function: &Linear) -> String {
    let term = |(&slope, letter): (&i128, &str)| {
        if slope == 1 { format!(" {letter}") } else { format!(" (* {} {letter})", integer(slope)) }
    };
    let terms: String = function.slopes().iter().zip(LETTERS).filter(|term| *term.0 != 0).map(term).collect();
    if terms.is_empty() {
        integer(function.constant())
    } else {
        format!("(+ {}{terms})", integer(function.constant()))
    }
}

struct Writer<'a> {
    terms: &'a Terms,
    multiplicity: u32,
    /// How often each term is an operand of one that matters.
    uses: Vec<u32>,
    /// The most runs of a cell, if the terms look at them, and else 0.
    runs: usize,
}

impl<'a> Writer<'a> {
    fn new(terms: &'a Terms, multiplicity: u32, roots: [Id; 2], most_runs: usize) -> Self {
        let (mut uses, mut runs) = (vec![0; terms.list.len()], 0);
        roots.into_iter().for_each(|root| uses[root] += 1);
        for id in (0..uses.len()).rev() {
            if let (Term::Apply(sign, operands), 1..) = (terms.list[id].0, uses[id]) {
                operands.into_iter().for_each(|operand| uses[operand] += 1);
                runs = if matches!(sign, Sign::Entry | Sign::Element | Sign::IsElement) {
                    most_runs
                } else {
                    runs
                };
            }
        }
        Writer { terms, multiplicity, uses, runs }
    }

    fn used(&self) -> impl Iterator<Item = (Id, Term)> {
        self.terms.list.iter().map(|entry| entry.0).enumerate().filter(|&(id, _)| self.uses[id] > 0)
    }

    fn invariants(&self) -> impl Iterator<Item = &'static crate::invariants::Invariant> {
        self.used().filter_map(|(_, term)| {
            if let Term::Invariant(place) = term { Some(self.terms.invariants[place]) } else { None }
        })
    }

    fn for_runs(&self, each: impl Fn(usize) -> String) -> String {
        (1..=self.runs).map(each).collect()
    }

    /// A term that is used twice has a name, unless it is being given that.
    fn term(&self, id: Id, is_named: bool) -> String {
        let (sign, operands) = match self.terms.list[id].0 {
            Term::Truth(truth) => return truth.to_string(),
            Term::Integer(number) => return integer(number),
            Term::Invariant(place) => return self.terms.invariants[place].name.into(),
            Term::Unknown(place) => return format!("unknown-{}-{place}", self.multiplicity),
            Term::Apply(..) if is_named && self.uses[id] > 1 => return format!("t{id}"),
            Term::Apply(sign, operands) => (sign, operands),
        };
        let of_runs = |name| {
            (format!("{name}-{}{}", self.multiplicity, self.for_runs(|run| format!(" d{run} n{run}"))), 1)
        };
        let (name, count) = match sign {
            Sign::Add => ("+".into(), 2),
            Sign::Subtract => ("-".into(), 2),
            Sign::Multiply => ("*".into(), 2),
            Sign::Quotient => ("div".into(), 2),
            Sign::Remainder => ("mod".into(), 2),
            Sign::If => ("ite".into(), 3),
            Sign::AtMost => ("<=".into(), 2),
            Sign::Equal => ("=".into(), 2),
            Sign::Not => ("not".into(), 1),
            Sign::And => ("and".into(), 2),
            Sign::Or => ("or".into(), 2),
            Sign::Entry => of_runs("entry"),
            Sign::Element => of_runs("element"),
            Sign::IsElement => of_runs("has"),
        };
        format!(
            "({name}{})",
            operands[..count]
                .iter()
                .map(|&operand| format!(" {}", self.term(operand, true)))
                .collect::<String>()
        )
    }

    fn definitions(&self, [selected, fails]: [Id; 2]) -> String {
        let (m, runs) = (self.multiplicity, self.for_runs(|run| format!("(d{run} Int) (n{run} Int) ")));
        let mut text = String::new();
        if self.runs > 0 {
            text += "; m[x], s[x] and \"x in S\", for the sequence d1^n1, d2^n2, ...\n";
            // Each walks the runs, and takes from x what a run has used up.
            for (name, sort, span, inside, past) in [
                ("entry", "Int", "n#", "d#", "1"),
                ("element", "Int", "n#", "(+ s (* d# x))", "(+ s x)"),
                ("has", "Bool", "(* d# n#)", "(and (>= x 0) (= (mod x d#) 0))", "true"),
            ] {
                let step =
                    format!("\n  (ite (<= x {span}) {inside} (let ((x (- x {span})) (s (+ s (* d# n#))))");
                let walk = self.for_runs(|run| step.replace('#', &run.to_string()));
                text += &format!(
                    "(define-fun {name}-{m} ({runs}(x Int)) {sort} (let ((s 0)){walk} {past}{}))\n",
                    "))".repeat(self.runs)
                );
            }
        }
        let (mut names, mut closing) = (String::new(), String::new());
        for (id, term) in self.used() {
            if let Term::Unknown(_) = term {
                text += &format!("(declare-const {} Bool)\n", self.term(id, true));
            } else if matches!(term, Term::Apply(..)) && self.uses[id] > 1 {
                names += &format!("\n  (let ((t{id} {}))", self.term(id, false));
                closing += ")";
            }
        }
        let sort = |is_property| if is_property { "Bool" } else { "Int" };
        let invariants: String =
            self.invariants().map(|one| format!("({} {}) ", one.name, sort(one.is_property()))).collect();
        let (parameters, [selected, fails]) =
            (invariants + &runs, [selected, fails].map(|id| self.term(id, true)));
        let body = if selected == "true" { fails } else { format!("(and {selected}\n    {fails})") };
        text + &format!("(define-fun fails-{m} ({}) Bool{names}\n  {body}{closing})\n", parameters.trim_end())
    }

    fn line(&self, cell: &Runs) -> String {
        let mut arguments = String::new();
        for invariant in self.invariants() {
            let parts = invariant_on(cell, invariant);
            let least = parts.iter().map(linear).reduce(|least, part| format!("(least {least} {part})"));
            let truth = invariant.is_property().then(|| (parts[0].constant() == 1).to_string());
            arguments += &format!(" {}", truth.or(least).unwrap_or_default());
        }
        let (mut letters, mut sequence) = (LETTERS.iter(), String::new());
        for run in &cell.0 {
            let (entry, letter) = (run.entry, run.is_free.then(|| letters.next()).flatten());
            let _ = match (letter, run.times) {
                (Some(letter), times) => write!(sequence, "{entry}^({times}+{letter}), "),
                (None, 1) => write!(sequence, "{entry}, "),
                (None, times) => write!(sequence, "{entry}^{times}, "),
            };
            if self.runs > 0 {
                arguments += &letter.map_or_else(
                    || format!(" {entry} {}", run.times),
                    |letter| format!(" {entry} (+ {} {letter})", run.times),
                );
            }
        }
        arguments += &" 1 0".repeat(self.runs.saturating_sub(cell.0.len()));
        let call = format!("fails-{}{arguments}", self.multiplicity);
        format!("  {} ; [{sequence}1]\n", if arguments.is_empty() { call } else { format!("({call})") })
    }
}
