//! Counts by genus under a bound on the conductor, and the other way round.
//!
//! The two differ by the number of steps, so it is enough to count the sequences of weight `v` with at most `n` steps.
//! With `t` for a step, a pattern gives `tˡ qᶠ / ∏ (1 - t qʷ)`, and a further factor with `w = 0` sums over `n`. The
//! weights `w` are distinct, so partial fractions in `t` turn the coefficient of `tⁿ` into `qᶠ Σ q⁽ⁿ⁻ˡ⁾ʷ A(q)`, with
//! one series `A = ∏ 1 / (1 - qᵘ⁻ʷ)` for each `w`, over the other weights `u`.

use std::ops::{Range, RangeInclusive};

use rustc_hash::FxHashMap;

use super::pattern::{PatternEntry, Weight, linear_form, visit_patterns};
use super::series::expand;
use crate::arf::Required;
use crate::{Result, Work};

/// How many patterns have each number of fixed entries, and each weight of those.
type Terms = FxHashMap<(usize, usize), u128>;

/// Patterns, by the weights of their repeated entries.
pub(crate) struct ByLength {
    weight: Weight,
    fractions: FxHashMap<Vec<usize>, Terms>,
    largest_entry: usize,
}

impl ByLength {
    pub fn new(weight: Weight) -> Self {
        ByLength { weight, fractions: FxHashMap::default(), largest_entry: 0 }
    }

    /// Adds the sequences that start with `first`, and then meet `required`.
    pub fn add(&mut self, first: u32, required: &Required) {
        self.largest_entry = self.largest_entry.max(first as usize);
        visit_patterns(required, &mut vec![PatternEntry { entry: first, repeated: false }], &mut |pattern| {
            let (fixed, repeated) = linear_form(pattern, self.weight);
            let term = (pattern.len() - repeated.len(), fixed as usize);
            let weights = repeated.into_iter().chain([0]).map(|weight| weight as usize).collect();
            *self.fractions.entry(weights).or_default().entry(term).or_default() += 1;
        });
    }

    /// For each weight up to the last of `values`, the number of sequences whose other weight is in `other`. Only the
    /// counts for `values` are filled in.
    pub fn counts(
        &self,
        values: Range<usize>,
        other: RangeInclusive<u32>,
        work: &mut Work,
    ) -> Result<Vec<u128>> {
        let mut sums = Sums { counts: vec![0; values.end], weight: self.weight, other };
        for (done, (weights, terms)) in self.fractions.iter().enumerate() {
            let longest = terms.keys().map(|&(length, _)| length).max().unwrap_or(0);
            // A sequence this heavy is longer than any fixed part, so there all the terms can be taken at once.
            let heavy = (longest * self.largest_entry).clamp(values.start, values.end);
            sums.add(weights, terms, 0..=longest, heavy..values.end);
            for length in 1..=longest {
                sums.add(weights, terms, length..=length, values.start..heavy);
            }
            work.report(done as u32, self.fractions.len() as u32)?;
        }
        Ok(sums.counts)
    }
}

/// The terms have both signs, so the counts wrap around until all are in.
struct Sums {
    counts: Vec<u128>,
    weight: Weight,
    other: RangeInclusive<u32>,
}

impl Sums {
    /// Adds the terms with these `lengths` to the counts for `values`.
    fn add(
        &mut self,
        weights: &[usize],
        terms: &Terms,
        lengths: RangeInclusive<usize>,
        values: Range<usize>,
    ) {
        let (low, high) = (i64::from(*self.other.start()), i64::from(*self.other.end()));
        let longest = *lengths.end();
        for (place, &own) in weights.iter().enumerate().filter(|_| !values.is_empty()) {
            // The weights descend, and each smaller one gives 1 / (1 - q⁻ᵈ) = -qᵈ / (1 - qᵈ).
            let smaller = &weights[place + 1..];
            let shift: usize = smaller.iter().map(|weight| own - weight).sum();
            let mut numerator = vec![0; values.end];
            for (&(length, fixed), count) in terms.iter().filter(|((length, _), _)| lengths.contains(length))
            {
                if let Some(term) = numerator.get_mut(shift + fixed + (longest - length) * own) {
                    *term += count;
                }
            }
            let steps: Vec<usize> =
                weights.iter().map(|weight| weight.abs_diff(own)).filter(|&step| step > 0).collect();
            let series = expand(&numerator, &steps, values.end);
            for value in values.clone() {
                let with_at_most = |length: i64| {
                    let copies = length - longest as i64;
                    let power = value as i64 - copies * own as i64;
                    if copies < 0 || power < 0 { 0 } else { series[power as usize] }
                };
                let (fewest, most) = match self.weight {
                    Weight::Genus => (low - value as i64, high - value as i64),
                    Weight::Conductor => (value as i64 - high, value as i64 - low),
                };
                let term = with_at_most(most).wrapping_sub(with_at_most(fewest - 1));
                let signed = if smaller.len().is_multiple_of(2) { term } else { term.wrapping_neg() };
                self.counts[value] = self.counts[value].wrapping_add(signed);
            }
        }
    }
}
