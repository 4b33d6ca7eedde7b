//! A selection with a condition and a sort order. [`Selection`] is released, and cannot gain fields for them.

use std::sync::Arc;

use super::scan::Index;
use super::selection::{Axis, Bound, Selection};
use crate::expression::Expression;

#[derive(Clone, Default)]
pub(crate) struct Query {
    /// With the bounds that the condition implies. Its members are the *candidates*.
    pub selection: Selection,
    /// None where the selection says it all.
    pub(super) condition: Option<Arc<Expression>>,
    pub(super) order: Option<Arc<Expression>>,
    /// For the page's first results: how many parts of the search `index` holds, if not all of them.
    pub stage: u32,
    /// The search, if it has been done elsewhere.
    pub index: Option<Arc<Index>>,
}

impl Query {
    /// Blank text is no condition, or the lexicographic order.
    #[cfg(any(test, target_arch = "wasm32"))]
    pub fn new(mut selection: Selection, condition: &str, order: &str) -> crate::Result<Self> {
        use super::narrowing::narrow;
        use crate::expression::Role;

        let parse = |role, text: &str| {
            (!text.trim().is_empty()).then(|| Expression::parse_as(role, text).map(Arc::new)).transpose()
        };
        let condition =
            parse(Role::Condition, condition)?.filter(|condition| !narrow(&mut selection, condition.node()));
        Ok(Query { selection, condition, order: parse(Role::Order, order)?, ..Query::default() })
    }

    /// The same question with another bound.
    pub fn with_bound(&self, axis: Axis, bound: Bound) -> Self {
        let mut query = Query { stage: 0, index: None, ..self.clone() };
        *query.selection.bound_mut(axis) = Some(bound);
        query
    }
}

impl From<&Selection> for Query {
    fn from(selection: &Selection) -> Self {
        Query { selection: selection.clone(), ..Query::default() }
    }
}

/// Whether they ask the same.
impl PartialEq for Query {
    fn eq(&self, other: &Self) -> bool {
        (&self.selection, &self.condition, &self.order, self.stage)
            == (&other.selection, &other.condition, &other.order, other.stage)
    }
}
