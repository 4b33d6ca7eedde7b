//! Answers for every genus, one multiplicity at a time. docs/every-genus.md has the method and its proofs.
//!
//! The semigroups of a multiplicity fall into finitely many *cells*, on which most invariants are constant or linear.
//! `reducing` turns a statement into `terms`, by way of `fractions`, and evaluating those splits a cell into `pieces`.
//! Each piece is a `region` of linear inequalities, and `solving` tells whether it has a member.
//!
//! A `finding` needs no more than that, and a `certificate` lets another program repeat it. For `counts` and `forms`,
//! the regions of a `selection` go through `cutting` into cones.

mod certificate;
mod counts;
mod cutting;
mod finding;
mod forms;
mod fractions;
mod linear;
mod pieces;
mod reducing;
mod region;
mod selection;
mod solving;
mod terms;

pub use certificate::certificate;
pub(crate) use counts::{counts, series};
pub use finding::{Finding, Member, Open, finding};
pub use forms::{PatternShare, cones_of, parameters_of, patterns_of};
pub(crate) use selection::{Depth, depth};

use crate::expression::Node;
use crate::families::{Runs, families};
use crate::{Result, Work, limits};
use fractions::Condition;
use reducing::Reducer;
use terms::Terms;

/// Each cell adds this to the limit on steps, as a greater multiplicity has more of them.
const STEPS_PER_CELL: u64 = 500;

/// Work within the limit for one multiplicity.
fn limited<'w>(work: &Work<'w>) -> Work<'w> {
    let mut own = work.aside();
    own.allow(limits::CELL_STEPS.in_force(), &limits::CELL_STEPS);
    own
}

fn reduced<const COUNT: usize>(
    nodes: [&Node; COUNT],
    multiplicity: u32,
    work: &mut Work,
) -> (Terms, [Condition; COUNT]) {
    let mut terms = Terms::new();
    let mut reducer = Reducer { terms: &mut terms, multiplicity, work, variables: Vec::new(), depth: 0 };
    let conditions = nodes.map(|node| reducer.condition(node));
    (terms, conditions)
}

fn cells(multiplicity: u32) -> Result<impl Iterator<Item = Runs>> {
    Ok(families(multiplicity)?.into_iter().flat_map(|family| Runs::of(&family.pattern).cells()))
}

#[cfg(test)]
mod tests {
    use super::cells;
    use super::pieces::invariant_on;
    use crate::invariants::{ALL, OnCell};
    use crate::{Expression, Sequence, Value};

    #[test]
    fn there_are_as_many_cells_as_the_manual_says() {
        assert_eq!([8, 12, 24, 30, 48].map(|m| cells(m).unwrap().count()), [52, 200, 2_356, 5_512, 41_368]);
    }

    #[test]
    fn each_invariant_behaves_on_a_cell_as_its_entry_declares() {
        for (multiplicity, cell) in
            (2..=24).chain([32, 36]).flat_map(|m| cells(m).unwrap().map(move |cell| (m, cell)))
        {
            for repeats in [[0, 0, 0, 0, 0], [1, 0, 2, 0, 1], [0, 3, 0, 1, 0], [2, 5, 1, 7, 3]] {
                let mut member = cell.clone();
                member
                    .0
                    .iter_mut()
                    .filter(|run| run.is_free)
                    .zip(repeats)
                    .for_each(|(run, more)| run.times += more);
                let member = Sequence::new(member.entries().chain([1]).collect()).unwrap();
                for invariant in ALL {
                    let declared = match invariant.on_cell {
                        OnCell::Other => continue,
                        OnCell::OfMultiplicity => {
                            invariant.of(&Sequence::from_steps(&[multiplicity])).map(i128::from)
                        }
                        OnCell::Expression(_) if multiplicity > 12 => continue,
                        OnCell::Expression(text) => {
                            match Expression::parse(text).unwrap().evaluate(&member).unwrap() {
                                Some(Value::Number(value, 1)) => Some(value),
                                _ => None,
                            }
                        }
                        _ => {
                            let at =
                                |place: usize| if place == 0 { 1 } else { i128::from(repeats[place - 1]) };
                            invariant_on(&cell, invariant)
                                .iter()
                                .map(|part| (0..6).map(|place| part.at(place) * at(place)).sum())
                                .min()
                        }
                    };
                    assert_eq!(
                        declared,
                        invariant.of(&member).map(i128::from),
                        "{} at {member}",
                        invariant.name
                    );
                }
            }
        }
    }

    #[test]
    fn the_manual_proves_the_rule_of_each_invariant_that_has_one() {
        let manual =
            std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/every-genus.md")).unwrap();
        let proofs = manual.split("\n## ").find(|section| section.starts_with("Why the rules hold")).unwrap();
        let heads: String =
            proofs.lines().filter_map(|line| line.strip_prefix("- ")?.split(':').next()).collect();
        for invariant in ALL {
            let has_rule = !matches!(invariant.on_cell, OnCell::Other);
            assert_eq!(heads.contains(&format!("`{}`", invariant.name)), has_rule, "{}", invariant.name);
        }
    }
}
