//! Invariants for the page: those of one semigroup, and the cells of a tally.

use super::rows::Value;
use crate::arf::Sequence;
use crate::invariants;

/// The value of each invariant in the catalogue, as text.
pub(crate) fn invariant_values(member: &Sequence) -> Vec<String> {
    invariants::ALL.iter().map(|invariant| Value::of_invariant(invariant, member).shown()).collect()
}
