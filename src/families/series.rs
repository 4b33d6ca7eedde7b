//! Generating functions of patterns.

use rustc_hash::FxHashMap;

use super::pattern::{Family, PatternEntry, Weight, linear_form, visit_patterns};
use crate::arf::Required;

/// A sum of fractions `N(q) / ∏ (1 - q^w)`, whose coefficient of `qⁿ` counts the sequences of weight `n`.
#[derive(Debug, Default)]
pub(crate) struct Series {
    /// The numerator's coefficients, for each list of weights `w`.
    pub(super) fractions: FxHashMap<Vec<usize>, Vec<u128>>,
}

impl Series {
    /// Counts the sequences that meet a non-empty requirement.
    pub fn of_requirement(required: &Required, weight: Weight) -> Self {
        let mut series = Series::default();
        visit_patterns(required, &mut Vec::new(), &mut |pattern| series.add(pattern, weight));
        series
    }

    pub fn of_families(families: &[Family], weight: Weight) -> Self {
        let mut series = Series::default();
        families.iter().for_each(|family| series.add(&family.pattern, weight));
        series
    }

    fn add(&mut self, pattern: &[PatternEntry], weight: Weight) {
        let (fixed, repeated) = linear_form(pattern, weight);
        self.add_term(repeated.into_iter().map(|step| step as usize).collect(), fixed as usize, 1);
    }

    /// Adds `count qᵖ / ∏ (1 - q^w)` for the power `p`, and says by how many coefficients it has grown.
    pub fn add_term(&mut self, weights: Vec<usize>, power: usize, count: u128) -> usize {
        let numerator = self.fractions.entry(weights).or_default();
        let growth = (power + 1).saturating_sub(numerator.len());
        numerator.resize(numerator.len() + growth, 0);
        numerator[power] += count;
        growth
    }

    /// The number of sequences of weight `n`.
    pub fn at(&self, n: u64) -> u128 {
        self.fractions.iter().map(|(weights, numerator)| coefficient(numerator, weights.clone(), n)).sum()
    }

    /// The numbers of sequences for `length` weights in a row, from `first` on.
    pub fn stretch(&self, first: u64, length: usize) -> Vec<u128> {
        let mut counts = vec![0; length];
        for (weights, numerator) in &self.fractions {
            let more = coefficients(numerator, weights, first, length);
            counts.iter_mut().zip(more).for_each(|(count, more)| *count += more);
        }
        counts
    }

    /// The number of sequences with a weight from `low` to `high`.
    pub fn between(&self, low: u32, high: u32) -> u128 {
        if low == high {
            return self.at(low.into());
        }
        let up_to = |n: u32| -> u128 {
            let cumulative = |(weights, numerator): (&Vec<usize>, &Vec<u128>)| {
                coefficient(numerator, [&weights[..], &[1]].concat(), n.into())
            };
            self.fractions.iter().map(cumulative).sum()
        };
        up_to(high) - low.checked_sub(1).map_or(0, up_to)
    }

    /// How many patterns it sums.
    pub fn patterns(&self) -> u64 {
        self.fractions.values().flatten().sum::<u128>() as u64
    }

    /// The work of taking a coefficient, as the number of factors and numerators.
    pub fn cost(&self) -> u64 {
        self.fractions.keys().map(|weights| weights.len() as u64 + 1).sum()
    }

    /// Adds the coefficient of `qⁿ` to `counts[n]`, for every `n`.
    pub fn add_to(&self, counts: &mut [u128]) {
        for (weights, numerator) in &self.fractions {
            let expanded = expand(numerator, weights, counts.len());
            counts.iter_mut().zip(expanded).for_each(|(count, more)| *count += more);
        }
    }
}

/// The first `length` coefficients of one fraction. Here and below, a negative number is one that has wrapped around.
pub(crate) fn expand(numerator: &[u128], weights: &[usize], length: usize) -> Vec<u128> {
    let mut coefficients = numerator.to_vec();
    coefficients.resize(length, 0);
    for &weight in weights {
        for n in weight..length {
            coefficients[n] = coefficients[n].wrapping_add(coefficients[n - weight]);
        }
    }
    coefficients
}

/// Coefficients in a row of one fraction, in log `first` rounds like those of `coefficient`.
fn coefficients(numerator: &[u128], weights: &[usize], first: u64, length: usize) -> Vec<u128> {
    let reach = numerator.len() + weights.iter().sum::<usize>();
    if first <= 4 * (reach + length) as u64 {
        return expand(numerator, weights, first as usize + length).split_off(first as usize);
    }
    // Without its numerator and the factors 1 + q^w, the fraction is one in q².
    let odd = || weights.iter().copied().filter(|weight| weight % 2 == 1);
    let start = (first - (numerator.len() + odd().sum::<usize>()) as u64) & !1;
    let skipped = (first - start) as usize;
    let halved: Vec<usize> =
        weights.iter().map(|&weight| if weight % 2 == 0 { weight / 2 } else { weight }).collect();
    let mut row: Vec<u128> = coefficients(&[1], &halved, start / 2, (skipped + length).div_ceil(2))
        .into_iter()
        .flat_map(|half| [half, 0])
        .collect();
    for weight in odd() {
        (weight..row.len()).rev().for_each(|power| row[power] += row[power - weight]);
    }
    let mut found = vec![0; length];
    for (power, &count) in numerator.iter().enumerate().filter(|term| *term.1 > 0) {
        found.iter_mut().zip(&row[skipped - power..]).for_each(|(sum, more)| *sum += count * more);
    }
    found
}

/// One coefficient of one fraction, in log `n` rounds. Multiplying above and below by `1 + q^w` for each odd `w`
/// makes the denominator a function of `q²`, so only the numerator's terms with the parity of `n` matter.
pub(crate) fn coefficient(numerator: &[u128], mut weights: Vec<usize>, mut n: u64) -> u128 {
    if weights.is_empty() {
        return usize::try_from(n).ok().and_then(|n| numerator.get(n)).copied().unwrap_or(0);
    }
    let mut numerator = numerator.to_vec();
    while n > 0 {
        for weight in &mut weights {
            if weight.is_multiple_of(2) {
                *weight /= 2;
                continue;
            }
            numerator.resize(numerator.len() + *weight, 0);
            for power in (*weight..numerator.len()).rev() {
                numerator[power] = numerator[power].wrapping_add(numerator[power - *weight]);
            }
        }
        numerator = numerator.into_iter().skip((n % 2) as usize).step_by(2).collect();
        n /= 2;
    }
    numerator.first().copied().unwrap_or(0)
}
