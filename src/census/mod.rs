//! Selections of Arf semigroups: counting them, listing them, and finding the k-th.
//!
//! A checked selection is a `scope`. `strategy` chooses how to count it, and `counting` turns that into jobs, for
//! `halves` or for a `search`. A search reads sequences from the front (`rest`), to list them (`members`, `listing`) or
//! to count them with a memo (`counter`, `subtrees`).

mod counter;
mod counting;
mod halves;
mod kind;
mod listing;
mod members;
mod memo;
mod rest;
mod scope;
mod search;
mod selection;
#[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
mod split;
mod strategy;
mod structure;
#[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
mod subtrees;

pub use counting::{CountJob, CountPlan, CountRow};
pub use members::Members;
pub use selection::{Axis, Bound, Selection};
pub use structure::{Descendants, decomposition, descendants};
#[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
pub(crate) use subtrees::{Choices, Subtree, Subtrees};

use crate::arf::Sequence;
use crate::error::Result;
use counter::Counter;
use scope::Scope;

/// Answers questions about one selection, and remembers what it has counted so that the next answer is quicker.
pub struct Census {
    scope: Scope,
    counter: Counter,
    by_multiplicity: Option<Vec<CountRow>>,
}

impl Census {
    /// Refuses a selection that is malformed, infinite, or past the limit on genus.
    pub fn new(selection: &Selection) -> Result<Self> {
        Scope::new(selection).map(Census::of)
    }

    fn of(scope: Scope) -> Self {
        Census { scope, counter: Counter::default(), by_multiplicity: None }
    }

    /// Whether `sequence` meets every condition.
    pub fn holds(&self, sequence: &Sequence) -> bool {
        self.scope.holds(sequence)
    }

    pub(crate) fn asks_for_children(&self) -> bool {
        self.scope.children.is_some()
    }

    /// Bounds within which every member's value of `axis` lies. They need not be attained.
    pub fn bounds(&self, axis: Axis) -> Bound {
        let (span, shift) = (self.scope.span(axis), i64::from(axis == Axis::Frobenius));
        Bound::between(i64::from(span.low) - shift, i64::from(span.high) - shift)
    }
}
