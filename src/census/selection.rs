use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::families::Weight;

/// The integers from `low` to `high`, inclusive.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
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

/// The Arf semigroups that meet every condition given.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Selection {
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
}

impl Selection {
    /// The condition on one invariant.
    pub fn bound_mut(&mut self, axis: Axis) -> &mut Option<Bound> {
        match axis {
            Axis::Genus => &mut self.genus,
            Axis::Conductor => &mut self.conductor,
            Axis::Frobenius => &mut self.frobenius,
            Axis::Multiplicity => &mut self.multiplicity,
        }
    }
}

/// An invariant to count along.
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
    /// As the catalogue of invariants has it.
    pub(crate) fn name(self) -> &'static str {
        ["genus", "conductor", "frobenius", "multiplicity"][self as usize]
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
