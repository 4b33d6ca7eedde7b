//! The count for one multiplicity as a polynomial on each residue class.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use serde::Serialize;
use tsify::Tsify;

use super::pattern::{Weight, families};
use super::series::{Series, expand};
use crate::{Error, Result};

/// The number of Arf semigroups with one multiplicity, as a function of their conductor or genus.
pub struct Formula {
    series: Series,
    period: u32,
}

/// The polynomial that gives the count on one residue class.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Tsify)]
pub struct ResidueClass {
    /// The remainder on division by the period.
    pub residue: u32,
    /// From the constant term up, without zeros at the end.
    pub coefficients: Vec<Fraction>,
}

/// A rational number in lowest terms, in decimal digits since it may pass 128 bits.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Fraction {
    pub numerator: String,
    pub denominator: String,
}

/// A conductor or genus at which the polynomial is wrong, with the true count.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Exception {
    pub value: u32,
    pub count: u128,
}

impl Formula {
    /// Derives the formula from the families of `multiplicity`.
    pub fn new(multiplicity: u32, weight: Weight) -> Result<Self> {
        let series = Series::of_families(&families(multiplicity)?, weight);
        let period =
            series.fractions.keys().flatten().fold(1, |period, &weight| period.lcm(&(weight as u32)));
        Ok(Formula { series, period })
    }

    /// For any series whose counts have this period. Refuses one whose counts might overflow where they are interpolated.
    pub(crate) fn of(series: Series, period: u32) -> Result<Self> {
        let formula = Formula { series, period };
        let last = formula.degree_bound() as f64 + f64::from(period) * (formula.terms() + 1) as f64;
        // All parameters but one fix a member of a given weight.
        let most = |(weights, numerator): (&Vec<usize>, &Vec<u128>)| {
            weights.iter().skip(1).fold(numerator.iter().sum::<u128>() as f64, |most, &weight| {
                most * (last / weight as f64 + 1.0)
            })
        };
        if formula.series.fractions.iter().map(most).sum::<f64>() < i128::MAX as f64 {
            Ok(formula)
        } else {
            Err(Error::Overflow)
        }
    }

    /// The modulus of the residue classes. Without a condition, it is the lcm of the weights of the repeated entries.
    pub fn period(&self) -> u32 {
        self.period
    }

    /// The least value that occurs; the count is 0 before it.
    pub fn least(&self) -> u32 {
        let firsts = self
            .series
            .fractions
            .values()
            .filter_map(|numerator| numerator.iter().position(|&count| count > 0));
        firsts.min().unwrap_or(0) as u32
    }

    /// The value from which the polynomials hold without exception.
    pub fn holds_from(&self) -> u32 {
        self.exceptions().last().map_or(self.least(), |last| last.value + 1)
    }

    /// Where the polynomials fail, from [`Formula::least`] on.
    ///
    /// With `k` weights that sum to `s`, the polynomial for `q^b / ∏ (1 - q^w)` is right for `n > b - s`. At smaller
    /// `n` it gives `(-1)^(k-1)` times the number of ways to make `b - s - n` from the weights, rather than 0.
    pub fn exceptions(&self) -> Vec<Exception> {
        let mut errors = vec![0_i128; self.degree_bound()];
        for (weights, numerator) in &self.series.fractions {
            let reversed: Vec<u128> = numerator.iter().rev().copied().collect();
            let ways = expand(&reversed, weights, numerator.len().saturating_sub(weights.iter().sum()));
            let sign = if weights.len().is_odd() { 1 } else { -1 };
            errors.iter_mut().zip(ways.iter().rev()).for_each(|(error, &ways)| *error += sign * ways as i128);
        }
        let wrong =
            Vec::from_iter((self.least()..errors.len() as u32).filter(|&value| errors[value as usize] != 0));
        let counts = self.series.stretch(0, wrong.last().map_or(0, |&last| last as usize + 1));
        wrong.into_iter().map(|value| Exception { value, count: counts[value as usize] }).collect()
    }

    /// The polynomial on one class, by Newton interpolation at points past every exception.
    pub fn class(&self, residue: u32) -> ResidueClass {
        self.classes(residue, 1).remove(0)
    }

    /// The classes of `length` residues in a row, whose points are found together.
    pub(crate) fn classes(&self, first: u32, length: usize) -> Vec<ResidueClass> {
        let period = u64::from(self.period());
        let skipped = (self.degree_bound() as u64).saturating_sub(first.into()).div_ceil(period);
        let start = u64::from(first) + skipped * period;
        let counts: Vec<_> =
            (0..self.terms()).map(|step| self.series.stretch(start + step * period, length)).collect();
        let class = |place: usize| ResidueClass {
            residue: first + place as u32,
            coefficients: interpolated(start + place as u64, period, counts.iter().map(|row| row[place])),
        };
        (0..length).map(class).collect()
    }

    /// Of a polynomial. With finitely many members it has none.
    fn terms(&self) -> u64 {
        self.series.fractions.keys().map(Vec::len).max().unwrap_or(0) as u64
    }

    /// One more than the largest degree of a numerator.
    fn degree_bound(&self) -> usize {
        self.series.fractions.values().map(Vec::len).max().unwrap_or(0)
    }
}

/// The coefficients of the polynomial that has these values at `start`, `start + period` and so on. With `k + 1` values,
/// all have the denominator `k! periodᵏ`, so they are integers until they are reduced.
fn interpolated(start: u64, period: u64, values: impl ExactSizeIterator<Item = u128>) -> Vec<Fraction> {
    let terms = values.len();
    let denominator: BigInt = (1..terms as u64).map(|order| BigInt::from(order * period)).product();
    let mut differences: Vec<BigInt> = values.map(|value| &denominator * BigInt::from(value)).collect();
    for order in 1..terms {
        for index in (order..terms).rev() {
            differences[index] =
                (&differences[index] - &differences[index - 1]) / BigInt::from(order as u64 * period);
        }
    }
    // Horner's rule turns Newton's form into coefficients, in place.
    for step in (0..terms).rev().skip(1) {
        let point = BigInt::from(start + step as u64 * period);
        for index in step..terms - 1 {
            differences[index] = &differences[index] - &differences[index + 1] * &point;
        }
    }
    while differences.last() == Some(&BigInt::ZERO) {
        differences.pop();
    }
    let fraction = |numerator| {
        let value = BigRational::new(numerator, denominator.clone());
        Fraction { numerator: value.numer().to_string(), denominator: value.denom().to_string() }
    };
    differences.into_iter().map(fraction).collect()
}
