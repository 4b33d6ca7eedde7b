//! Invariants for the page: those of one semigroup, and the cells of a tally.

use serde::Serialize;
use tsify::Tsify;

use super::Named;
use super::rows::Value;
use crate::arf::Sequence;
use crate::census::Cell;
use crate::invariants;

/// The members that share the values of a tally's axes.
#[derive(Serialize, Tsify)]
pub(crate) struct TallyCell {
    values: [Option<i64>; 2],
    count: u32,
    /// The least and the greatest value of the measure, each with the first member that has it.
    extremes: Option<[(i64, Named); 2]>,
}

impl From<Cell> for TallyCell {
    fn from(Cell { values, count, extremes }: Cell) -> Self {
        let named = |(value, steps): (i64, Vec<u32>)| (value, Named::from(&Sequence::from_steps(&steps)));
        TallyCell { values, count, extremes: extremes.map(|pair| pair.map(named)) }
    }
}

/// The value of each invariant in the catalogue, as text.
pub(crate) fn invariant_values(member: &Sequence) -> Vec<String> {
    invariants::ALL.iter().map(|invariant| Value::of_invariant(invariant, member).shown()).collect()
}
