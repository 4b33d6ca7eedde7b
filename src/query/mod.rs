//! What can be asked, as plain data. A [`Census`](crate::Census) gives the answers.

mod among;
mod narrowing;
mod question;

pub use among::{Among, Table};
pub use question::Question;

use std::ops::{RangeFrom, RangeInclusive};

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::error::{Error, Result};
use crate::expression::{Expression, Role};
use crate::families::Weight;

/// The semigroups that meet every condition given, in some order. These are its *members*. They are Arf semigroups,
/// unless it is [among](Query::among) others.
///
/// ```
/// use arf_explorer::{Census, Query, Work};
///
/// let query = Query::new().genus(0..=30).containing([12]).condition("plane")?.order("-wilf")?;
/// let first = Census::of(&query)?.list(0, 1, &mut Work::silent())?;
/// assert!(first[0].semigroup().contains(12));
/// # Ok::<(), arf_explorer::Error>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Query {
    /// The semigroups to choose from.
    #[serde(default)]
    pub among: Among,
    /// The number of gaps.
    pub genus: Option<Bound>,
    /// ℕ has conductor 0, and no semigroup has conductor 1.
    pub conductor: Option<Bound>,
    /// ℕ has Frobenius number −1.
    pub frobenius: Option<Bound>,
    /// ℕ has multiplicity 1.
    pub multiplicity: Option<Bound>,
    /// Numbers that must be elements.
    pub contains: Vec<u64>,
    /// Keeps only the saturated ones; `false` is no condition.
    pub saturated: bool,
    /// The number of children in the Arf tree: 0, 1 or 2.
    pub children: Option<u32>,
    /// Keeps those at which it is true, rather than false or without a value.
    pub condition: Option<Expression>,
    /// Lists ascend by its value. Ties, and lists without an order, are lexicographic, or in a table's own order.
    pub order: Option<Expression>,
}

impl Query {
    /// Every Arf semigroup. A census needs an end to them, from a bound, required elements or the condition.
    pub fn new() -> Self {
        Query::default()
    }

    /// Chooses from other semigroups than the Arf ones.
    pub fn among(self, among: Among) -> Self {
        Query { among, ..self }
    }

    /// Bounds the genus.
    pub fn genus(self, bound: impl Into<Bound>) -> Self {
        self.with_bound(Axis::Genus, bound)
    }

    /// Bounds the conductor.
    pub fn conductor(self, bound: impl Into<Bound>) -> Self {
        self.with_bound(Axis::Conductor, bound)
    }

    /// Bounds the Frobenius number.
    pub fn frobenius(self, bound: impl Into<Bound>) -> Self {
        self.with_bound(Axis::Frobenius, bound)
    }

    /// Bounds the multiplicity.
    pub fn multiplicity(self, bound: impl Into<Bound>) -> Self {
        self.with_bound(Axis::Multiplicity, bound)
    }

    /// Bounds one invariant, in place of any earlier bound on it.
    pub fn with_bound(mut self, axis: Axis, bound: impl Into<Bound>) -> Self {
        *self.bound_mut(axis) = Some(bound.into());
        self
    }

    /// Requires these numbers to be elements.
    pub fn containing(self, numbers: impl IntoIterator<Item = u64>) -> Self {
        Query { contains: numbers.into_iter().collect(), ..self }
    }

    /// Keeps only the saturated semigroups.
    pub fn saturated(self) -> Self {
        Query { saturated: true, ..self }
    }

    /// Keeps those with this many children in the Arf tree.
    pub fn children(self, children: u32) -> Self {
        Query { children: Some(children), ..self }
    }

    /// Sets the condition from text such as `almost symmetric and wilf > 0`. Blank text is no condition.
    pub fn condition(self, text: &str) -> Result<Self> {
        Ok(Query { condition: unless_blank(Role::Condition, text)?, ..self })
    }

    /// Sets the order from text such as `wilf`, or `-wilf` to descend. Blank text is the lexicographic order.
    pub fn order(self, text: &str) -> Result<Self> {
        Ok(Query { order: unless_blank(Role::Order, text)?, ..self })
    }

    #[doc(hidden)]
    pub fn bound_mut(&mut self, axis: Axis) -> &mut Option<Bound> {
        match axis {
            Axis::Genus => &mut self.genus,
            Axis::Conductor => &mut self.conductor,
            Axis::Frobenius => &mut self.frobenius,
            Axis::Multiplicity => &mut self.multiplicity,
        }
    }

    /// The same members, with the bounds that the condition implies. It has no condition if those say it all.
    ///
    /// ```
    /// # use arf_explorer::Query;
    /// assert_eq!(Query::new().condition("2g < 10 and saturated")?.narrowed()?, Query::new().genus(0..=4).saturated());
    /// # Ok::<(), arf_explorer::Error>(())
    /// ```
    pub fn narrowed(&self) -> Result<Self> {
        let mut query = self.clone();
        if let Some(condition) = &self.condition {
            if !condition.is_condition() {
                return Err(Error::malformed("The condition", "true or false", condition));
            }
            if narrowing::narrow(&mut query, condition.node()) {
                query.condition = None;
            }
        }
        Ok(query)
    }
}

fn unless_blank(role: Role, text: &str) -> Result<Option<Expression>> {
    (!text.trim().is_empty()).then(|| Expression::parse_as(role, text)).transpose()
}

/// The integers from `low` to `high`, inclusive. A number converts to one, and so do `2..=6` and `2..`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[allow(missing_docs)]
pub struct Bound {
    pub low: i64,
    pub high: i64,
}

impl Bound {
    /// One value.
    pub fn exactly(value: i64) -> Self {
        Bound { low: value, high: value }
    }

    /// From `low` to `high`, inclusive.
    pub fn between(low: i64, high: i64) -> Self {
        Bound { low, high }
    }

    /// From `low` on, with no end.
    pub fn at_least(low: i64) -> Self {
        Bound { low, high: i64::MAX }
    }

    pub(crate) fn has_end(self) -> bool {
        self.high < i64::MAX || self.low == self.high
    }
}

impl From<i64> for Bound {
    fn from(value: i64) -> Self {
        Bound::exactly(value)
    }
}

impl From<RangeInclusive<i64>> for Bound {
    fn from(range: RangeInclusive<i64>) -> Self {
        Bound::between(*range.start(), *range.end())
    }
}

impl From<RangeFrom<i64>> for Bound {
    fn from(range: RangeFrom<i64>) -> Self {
        Bound::at_least(range.start)
    }
}

/// An invariant that a query can bound, and that is counted along without looking at each member.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Axis {
    Genus,
    Conductor,
    Frobenius,
    Multiplicity,
}

impl Axis {
    pub(crate) const ALL: [Axis; 4] = [Axis::Genus, Axis::Conductor, Axis::Frobenius, Axis::Multiplicity];

    /// As the catalogue of invariants has it.
    pub(crate) fn name(self) -> &'static str {
        ["genus", "conductor", "frobenius", "multiplicity"][self as usize]
    }

    pub(crate) fn named(name: &str) -> Option<Self> {
        Axis::ALL.into_iter().find(|axis| axis.name() == name)
    }

    /// The weight that gives this invariant.
    pub(crate) fn weight(self) -> Option<Weight> {
        match self {
            Axis::Genus => Some(Weight::Genus),
            Axis::Conductor | Axis::Frobenius => Some(Weight::Conductor),
            Axis::Multiplicity => None,
        }
    }

    pub(crate) fn of(weight: Weight) -> Self {
        if weight == Weight::Genus { Axis::Genus } else { Axis::Conductor }
    }
}
