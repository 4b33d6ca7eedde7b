//! What a prefix of a sequence still allows. An *extension* has the prefix's entries, and then at least one more above 1.

use super::Subject;
use super::range::{EXACT, Range, product};

/// The least and the greatest value. The second may be infinite.
pub(crate) type Ends = (f64, f64);

/// A factor up to this keeps the two terms of a range exact.
const MOST_FACTOR: f64 = (1 << 20) as f64;

/// A prefix, and bounds on what its extensions add to it.
pub(crate) struct Outlook<'a> {
    /// The semigroup whose sequence ends with the prefix.
    pub prefix: Subject<'a>,
    /// The next entry, which no later one exceeds.
    pub next: Ends,
    gaps: Ends,
    /// The sum of the entries to come.
    sum: Ends,
    entries: Ends,
}

impl<'a> Outlook<'a> {
    /// Each entry `x` adds `x - 1` gaps, so the three bounds narrow each other.
    pub fn new(prefix: Subject<'a>, next: Ends, gaps: Ends, sum: Ends) -> Self {
        let least = next.0.max(2.0);
        let gaps = (gaps.0.max(least - 1.0).max((sum.0 / 2.0).ceil()), gaps.1.min(sum.1 - 1.0));
        let sum = (sum.0.max(gaps.0 + 1.0), sum.1.min(2.0 * gaps.1 - (least - 2.0)));
        let next = (least, next.1.min(gaps.1 + 1.0));
        let fewest = (gaps.0 / (next.1 - 1.0)).max(sum.0 / next.1).ceil().max(sum.0 - gaps.1).max(1.0);
        let most = (gaps.1 - (least - 2.0)).min(sum.1 - gaps.0).min((sum.1 / 2.0).floor());
        Outlook { prefix, next, gaps, sum, entries: (fewest, most) }
    }

    /// Whether its bounds contradict each other, so that there is no extension.
    pub fn is_empty(&self) -> bool {
        [self.next, self.gaps, self.sum, self.entries].iter().any(|(low, high)| low > high)
    }

    /// The same for the blow-ups, if the first entry is known.
    pub fn blown_up(&mut self) -> Option<Outlook<'_>> {
        let prefix = Subject::new(self.prefix.steps.get(1..)?, self.prefix.marks);
        Some(Outlook { prefix, ..*self })
    }

    pub fn genus(&self) -> Range {
        Range { gaps: 1.0, ..Range::exactly(self.prefix.genus()) }
    }

    pub fn length(&self) -> Range {
        Range { entries: 1.0, ..Range::exactly(self.prefix.length()) }
    }

    pub fn conductor(&self) -> Range {
        self.genus() + self.length()
    }

    /// At a position counted from 0, in the sequence continued with 1s.
    pub fn entry(&self, position: usize) -> Range {
        let ahead = position as f64 - self.prefix.steps.len() as f64;
        match self.prefix.steps.get(position) {
            Some(&step) => Range::exactly(step.into()),
            None if ahead == 0.0 => Range::between(self.next.0, self.next.1),
            None if ahead >= self.entries.1 => Range::exactly(1),
            None => Range::between(if ahead < self.entries.0 { 2.0 } else { 1.0 }, self.next.1),
        }
    }

    /// The elements that the prefix does not have yet.
    pub fn later_elements(&self) -> Range {
        Range::at_least(self.prefix.conductor() as f64 + self.next.0)
    }

    /// The same values without the two terms. With G gaps and L entries to come, the terms are written in turn with
    /// G, G + L, G − L and (largest entry − 1)L − G, as each of those has bounds of its own.
    pub fn flat(&self, range: Range) -> Range {
        if range.is_flat() || range.is_none() {
            return Range { gaps: 0.0, entries: 0.0, ..range };
        }
        let Range { gaps: a, entries: b, .. } = range;
        let times = |factor: f64, (low, high): Ends| {
            let (one, other) = (product(factor, low), product(factor, high));
            if factor < 0.0 { (other, one) } else { (one, other) }
        };
        let (mut low, mut high) = (f64::NEG_INFINITY, f64::INFINITY);
        let mut narrow = |factor: f64, ends: Ends, for_entries: f64| {
            let (one, other) = (times(factor, ends), times(for_entries, self.entries));
            (low, high) = (low.max(one.0 + other.0), high.min(one.1 + other.1));
        };
        narrow(a, self.gaps, b);
        narrow(a, self.sum, b - a);
        narrow(
            a,
            (self.next.0 - 2.0, if self.next.1 == 2.0 { 0.0 } else { self.gaps.1 - self.entries.0 }),
            a + b,
        );
        if self.next.1.is_finite() && (a * self.next.1).abs() < MOST_FACTOR {
            narrow(-a, (0.0, f64::INFINITY), a * (self.next.1 - 1.0) + b);
        }
        Range::between(low, high) + Range { gaps: 0.0, entries: 0.0, ..range }
    }

    pub fn times(&self, one: Range, other: Range) -> Range {
        for (factor, range) in [(one, other), (other, one)] {
            if let Some(only) = factor.only().map(|only| only as f64)
                && (range.gaps.abs() + range.entries.abs()) * only.abs() < MOST_FACTOR
            {
                return range.scaled(only).or_none(factor.may_lack);
            }
        }
        let product = self.corners(one, other, product);
        Range { is_whole: one.is_whole && other.is_whole, ..product }.rounded_outward()
    }

    pub fn quotient(&self, top: Range, bottom: Range) -> Range {
        let (top, bottom) = (self.flat(top), self.flat(bottom));
        if bottom.low <= 0.0 && bottom.high >= 0.0 {
            return if bottom.only().is_some() { Range::NONE } else { Range::ANY };
        }
        // Where both are endless, the corners beside that one give the ends.
        let quotient = self.corners(top, bottom, |top, bottom| top / bottom);
        // A quotient of such integers that rounds to an integer is one.
        let are_small = [top, bottom].iter().all(|range| {
            range.is_whole && [range.low, range.high].iter().all(|end| end.is_infinite() || end.abs() < EXACT)
        });
        let is_exact = |end: f64| are_small && end.floor() == end;
        let wide = Range { is_whole: false, ..quotient }.rounded_outward();
        let low = if is_exact(quotient.low) { quotient.low } else { wide.low };
        let high = if is_exact(quotient.high) { quotient.high } else { wide.high };
        Range { low, high, is_whole: low == high, ..quotient }
    }

    /// For an operation that has its extremes where each operand has one. The result is not yet rounded outward.
    pub fn corners(&self, one: Range, other: Range, operation: fn(f64, f64) -> f64) -> Range {
        let (one, other) = (self.flat(one), self.flat(other));
        if one.is_none() || other.is_none() {
            return Range::NONE;
        }
        let corners =
            [(one.low, other.low), (one.low, other.high), (one.high, other.low), (one.high, other.high)];
        let corners = corners.map(|(one, other)| operation(one, other));
        let (low, high) = (
            corners.into_iter().fold(f64::INFINITY, f64::min),
            corners.into_iter().fold(f64::NEG_INFINITY, f64::max),
        );
        Range { low, high, ..one.join(other) }
    }

    pub fn floor(&self, range: Range) -> Range {
        let flat = self.flat(range);
        if range.is_whole {
            range
        } else {
            Range { low: flat.low.floor(), high: flat.high.floor(), is_whole: true, ..flat }
        }
    }

    /// Whether a number may be negative, may be 0 and may be positive.
    pub fn signs(&self, range: Range) -> [bool; 3] {
        let Range { low, high, .. } = self.flat(range);
        [low < 0.0, low <= 0.0 && high >= 0.0, high > 0.0].map(|may_be| may_be && low <= high)
    }

    pub fn is_zero(&self, range: Range) -> Range {
        let [below, at, above] = self.signs(range);
        Range::truth(below || above, at).or_none(range.may_lack)
    }

    /// Whether a number is an element.
    pub fn contains(&self, number: Range) -> Range {
        let (flat, known) = (self.flat(number), self.prefix.conductor() as f64);
        let truth = match flat.only() {
            _ if flat.is_none() => Range::NONE,
            Some(only) if flat.high <= known => Range::exactly(self.prefix.contains(only).into()),
            _ if flat.high < 0.0 || flat.low > known && flat.high < known + self.next.0 => Range::exactly(0),
            _ if flat.is_whole && !self.signs(number - self.conductor())[0] => Range::exactly(1),
            Some(_) if self.next.0 == self.next.1 && flat.low == known + self.next.0 => Range::exactly(1),
            _ => Range::EITHER,
        };
        truth.or_none(number.may_lack)
    }
}
