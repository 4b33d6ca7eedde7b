//! Selections of Arf semigroups: counting them, listing them, and finding the k-th.
//!
//! A checked selection is a `scope`. `strategy` chooses how to count it, and `counting` turns that into jobs, for
//! `halves` or for a `search`. A search reads sequences from the front (`tail`), to list them (`members`, `listing`) or
//! to count them with a memo (`counter`, `subtrees`). A `query` adds a condition and a sort order: what is simple in
//! those becomes bounds (`narrowing`), and the `scan` does the rest.

mod candidates;
mod counting;
mod scan;
mod scope;
mod structure;
#[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
mod subtrees;
mod walk;

#[allow(deprecated)]
pub use crate::compat::Selection;
pub use crate::query::{Axis, Bound};
pub use counting::{CountJob, CountPlan, CountRow};
#[cfg(all(feature = "page", target_arch = "wasm32"))]
pub(crate) use scan::Cell;
#[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
pub(crate) use scan::Index;
pub use structure::{Descendants, decomposition, descendants};
#[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
pub(crate) use subtrees::{Choices, Subtree, Subtrees};
pub use walk::Members;

use std::sync::Arc;

use crate::arf::Sequence;
use crate::error::{Error, Result};
use crate::expression::Expression;
use crate::invariants::Subject;
use crate::query::Query;
use scan::Findings;
use scope::Scope;
use walk::Counter;

/// Answers questions about one selection, and remembers what it has counted so that the next answer is quicker.
pub struct Census {
    scope: Scope,
    counter: Counter,
    by_multiplicity: Option<Vec<CountRow>>,
    query: Query,
    /// What is left to test on each member of the scope.
    condition: Option<Arc<Expression>>,
    index: Option<Arc<scan::Index>>,
    findings: Findings,
}

impl Census {
    /// Refuses a query that is malformed, has no end, or is past the limit on genus.
    pub fn of(query: &Query) -> Result<Self> {
        let narrowed = query.narrowed()?;
        let scope = match Scope::new(&narrowed) {
            // Whether infinitely many meet the condition is not known.
            Err(Error::InfiniteSelection) if narrowed.condition.is_some() => Err(Error::EndlessSearch),
            scope => scope,
        }?;
        Ok(Census {
            query: query.clone(),
            condition: narrowed.condition.map(Arc::new),
            ..Census::within(scope)
        })
    }

    fn within(scope: Scope) -> Self {
        let (counter, by_multiplicity, query, condition, index, findings) = Default::default();
        Census { scope, counter, by_multiplicity, query, condition, index, findings }
    }

    /// What it answers for.
    pub fn query(&self) -> &Query {
        &self.query
    }

    /// Another census of the same members, for another thread perhaps. It need not repeat a scan that this one has done.
    pub fn share(&self) -> Self {
        let (query, condition, index) = (self.query.clone(), self.condition.clone(), self.index.clone());
        Census { query, condition, index, ..Census::within(self.scope.clone()) }
    }

    #[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
    pub(crate) fn with_index(self, index: Index) -> Self {
        Census { index: Some(Arc::new(index)), ..self }
    }

    /// Whether `sequence` meets every condition.
    pub fn holds(&self, sequence: &Sequence) -> bool {
        self.meets(sequence) == Ok(true)
    }

    /// As [`Census::holds`], for a query whose condition may yet overflow.
    pub(crate) fn meets(&self, sequence: &Sequence) -> Result<bool> {
        match (&self.condition, self.scope.holds(sequence)) {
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
