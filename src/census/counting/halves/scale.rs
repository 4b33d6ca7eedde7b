//! What the powers in a row stand for.

use super::row::Row;
use crate::error::Result;
use crate::families::Weight;

/// A power is `unit × weight + multiplicity`, so that a second variable needs no second kind of arithmetic. An entry's
/// coefficient is written likewise: how often a unit of it counts in the conductor, and in the first entry. Where the
/// multiplicity is not wanted, `unit` is 1 and that part is 0.
#[derive(Debug, Clone, Copy)]
pub(super) struct Scale {
    unit: usize,
    /// What an entry weighs less than itself, as a power.
    discount: usize,
    bound: usize,
}

impl Scale {
    pub fn new(weight: Weight, bound: u32, cut: u32, by_multiplicity: bool) -> Self {
        // This exceeds any multiplicity on the way, where a front may have given back `cut`, and any coefficient.
        let unit = if by_multiplicity { (bound + 2 * cut + 2) as usize } else { 1 };
        Scale { unit, discount: unit * usize::from(weight == Weight::Genus), bound: bound as usize }
    }

    /// The coefficient of an entry, given the sum of those of the entries that cover it.
    #[inline(always)]
    pub fn coefficient(self, covering: usize) -> usize {
        self.unit + covering
    }

    /// The first entry is the multiplicity itself.
    pub fn first_coefficient(self) -> usize {
        self.unit + usize::from(self.unit > 1)
    }

    /// The two parts of a coefficient, or of what has been spent: the weight and the multiplicity.
    pub fn parts(self, power: usize) -> (u32, u32) {
        ((power / self.unit) as u32, (power % self.unit) as u32)
    }

    /// What an entry spends, in itself and in the entries that cover it.
    #[inline(always)]
    pub fn cost(self, entry: u32, coefficient: usize) -> usize {
        entry as usize * coefficient - self.discount
    }

    /// What is unspent before the first entry.
    pub fn whole(self) -> usize {
        (self.bound + 1) * self.unit - 1
    }

    /// Takes the number of fronts of each length. They have spent nothing, and by genus each entry gives one back.
    pub fn row_of_fronts(self, counts: impl Iterator<Item = (usize, u32)>) -> Result<Row> {
        let terms = counts.map(|(length, count)| ((self.whole() + length * self.discount) as u32, count));
        if self.unit > 1 { Row::sparse(terms.collect()) } else { Row::dense(terms.collect()) }
    }
}
