//! Selections of Arf semigroups: counting them, listing them, and finding the k-th.
//!
//! A checked selection is a `scope`. `strategy` chooses how to count it, and `counting` turns that into jobs, for
//! `halves` or for a `search`. A search reads sequences from the front (`tail`), to list them (`members`, `listing`) or
//! to count them with a memo (`counter`, `subtrees`). A `query` adds a condition and a sort order: what is simple in
//! those becomes bounds (`narrowing`), and the `scan` does the rest.

mod candidates;
mod counting;
#[cfg(any(test, target_arch = "wasm32"))]
mod narrowing;
mod query;
mod scan;
mod scope;
mod selection;
mod structure;
#[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
mod subtrees;
mod walk;

pub use counting::{CountJob, CountPlan, CountRow};
pub(crate) use query::Query;
#[cfg(all(feature = "page", target_arch = "wasm32"))]
pub(crate) use scan::Cell;
#[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
pub(crate) use scan::Index;
pub use selection::{Axis, Bound, Selection};
pub use structure::{Descendants, decomposition, descendants};
#[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
pub(crate) use subtrees::{Choices, Subtree, Subtrees};
pub use walk::Members;

use crate::arf::Sequence;
use crate::error::{Error, Result};
use crate::invariants::Subject;
use scan::Findings;
use scope::Scope;
use walk::Counter;

/// Answers questions about one selection, and remembers what it has counted so that the next answer is quicker.
pub struct Census {
    scope: Scope,
    counter: Counter,
    by_multiplicity: Option<Vec<CountRow>>,
    query: Query,
    findings: Findings,
}

impl Census {
    /// Refuses a selection that is malformed, infinite, or past the limit on genus.
    pub fn new(selection: &Selection) -> Result<Self> {
        Scope::new(selection).map(Census::of)
    }

    pub(crate) fn asking(query: &Query) -> Result<Self> {
        match Census::new(&query.selection) {
            // Whether infinitely many meet the condition is not known.
            Err(Error::InfiniteSelection) if query.condition.is_some() => Err(Error::EndlessSearch),
            census => Ok(Census { query: query.clone(), ..census? }),
        }
    }

    fn of(scope: Scope) -> Self {
        let (counter, by_multiplicity, query, findings) = Default::default();
        Census { scope, counter, by_multiplicity, query, findings }
    }

    /// Whether `sequence` meets every condition.
    pub fn holds(&self, sequence: &Sequence) -> bool {
        self.meets(sequence) == Ok(true)
    }

    /// As [`Census::holds`], for a query whose condition may yet overflow.
    pub(crate) fn meets(&self, sequence: &Sequence) -> Result<bool> {
        match (&self.query.condition, self.scope.holds(sequence)) {
            (Some(condition), true) => {
                condition.accepts(&mut Subject::new(sequence.steps(), &mut Vec::new()))
            }
            (_, is_candidate) => Ok(is_candidate),
        }
    }

    /// Whether a cover of inclusion among the members may add several gaps.
    pub(crate) fn skips_layers(&self) -> bool {
        self.is_filtered() || self.scope.children.is_some()
    }

    /// Bounds within which every member's value of `axis` lies. They need not be attained.
    pub fn bounds(&self, axis: Axis) -> Bound {
        let (span, shift) = (self.scope.span(axis), i64::from(axis == Axis::Frobenius));
        Bound::between(i64::from(span.low) - shift, i64::from(span.high) - shift)
    }
}
