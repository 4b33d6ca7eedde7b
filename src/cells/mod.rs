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
    own.allow(limits::CELL_STEPS.most.into(), &limits::CELL_STEPS);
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
