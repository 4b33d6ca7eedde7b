//! What is known of a number over many semigroups at once.

use std::ops::{Add, Neg, Sub};

/// Every integer below this is a float.
pub(crate) const EXACT: f64 = (1_u64 << 53) as f64;

/// Holds every value that a number takes on the extensions of a prefix. True is 1 and false is 0.
///
/// The value is `gaps` times the gaps still to come, plus `entries` times the entries still to come, plus something from
/// `low` to `high`. Those two terms let `c - g` cancel, where plain intervals would give nearly anything.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Range {
    pub low: f64,
    pub high: f64,
    pub gaps: f64,
    pub entries: f64,
    pub is_whole: bool,
    /// Whether it may have no value. If it never has one, `low` is above `high`.
    pub may_lack: bool,
}

impl Range {
    pub const NONE: Range = Range::between(f64::INFINITY, f64::NEG_INFINITY).or_none(true);
    pub const ANY: Range =
        Range { is_whole: false, ..Range::between(f64::NEG_INFINITY, f64::INFINITY).or_none(true) };
    pub const EITHER: Range = Range::between(0.0, 1.0);

    /// Integers.
    pub const fn between(low: f64, high: f64) -> Self {
        Range { low, high, gaps: 0.0, entries: 0.0, is_whole: true, may_lack: false }
    }

    pub const fn at_least(low: f64) -> Self {
        Range::between(low, f64::INFINITY)
    }

    pub fn exactly(value: i64) -> Self {
        Range::between(value as f64, value as f64).rounded_outward()
    }

    pub fn truth(may_fail: bool, may_hold: bool) -> Self {
        if may_fail || may_hold {
            Range::between(u8::from(!may_fail).into(), u8::from(may_hold).into())
        } else {
            Range::NONE
        }
    }

    /// For a property that the extensions of a prefix cannot regain.
    pub fn unless_lost(is_kept: bool) -> Self {
        Range::truth(true, is_kept)
    }

    pub const fn or_none(self, may_lack: bool) -> Self {
        Range { may_lack: self.may_lack || may_lack, ..self }
    }

    pub fn is_none(self) -> bool {
        self.low > self.high
    }

    pub fn is_flat(self) -> bool {
        self.gaps == 0.0 && self.entries == 0.0
    }

    /// The one integer that it is wherever it has a value.
    pub fn only(self) -> Option<i64> {
        (self.low == self.high && self.is_whole && self.is_flat() && self.low.abs() < EXACT)
            .then_some(self.low as i64)
    }

    /// Of a condition.
    pub fn may_be(self, truth: bool) -> bool {
        (self.low..=self.high).contains(&u8::from(truth).into())
    }

    /// Of a condition.
    pub fn is_always(self, truth: bool) -> bool {
        !self.may_be(!truth) && !self.may_lack
    }

    /// The values of either. Both must be flat.
    pub fn join(self, other: Range) -> Self {
        let (low, high) = (self.low.min(other.low), self.high.max(other.high));
        Range { low, high, is_whole: self.is_whole && other.is_whole, ..self.or_none(other.may_lack) }
    }

    /// Makes up for the rounding of the last operation on its ends.
    pub fn rounded_outward(self) -> Self {
        let is_exact = |end: f64| self.is_whole && end.abs() < EXACT || self.is_none();
        let low = if is_exact(self.low) { self.low } else { self.low.next_down() };
        Range { low, high: if is_exact(self.high) { self.high } else { self.high.next_up() }, ..self }
    }

    /// Times an integer. Its two terms must stay exact.
    pub fn scaled(self, factor: f64) -> Self {
        if self.is_none() {
            return self;
        }
        let [one, other] = [self.low, self.high].map(|end| product(end, factor));
        let (gaps, entries) = (self.gaps * factor, self.entries * factor);
        Range { low: one.min(other), high: one.max(other), gaps, entries, ..self }.rounded_outward()
    }
}

/// An endless range has only finite values, so 0 times its end is 0.
pub(crate) fn product(one: f64, other: f64) -> f64 {
    if one == 0.0 || other == 0.0 { 0.0 } else { one * other }
}

impl Add for Range {
    type Output = Range;

    fn add(self, other: Range) -> Range {
        if self.is_none() || other.is_none() {
            return Range::NONE;
        }
        let sum = Range {
            low: self.low + other.low,
            high: self.high + other.high,
            gaps: self.gaps + other.gaps,
            entries: self.entries + other.entries,
            is_whole: self.is_whole && other.is_whole,
            may_lack: self.may_lack || other.may_lack,
        };
        sum.rounded_outward()
    }
}

impl Add<i64> for Range {
    type Output = Range;

    fn add(self, other: i64) -> Range {
        self + Range::exactly(other)
    }
}

impl Neg for Range {
    type Output = Range;

    fn neg(self) -> Range {
        Range { low: -self.high, high: -self.low, gaps: -self.gaps, entries: -self.entries, ..self }
    }
}

impl Sub for Range {
    type Output = Range;

    fn sub(self, other: Range) -> Range {
        self + -other
    }
}
