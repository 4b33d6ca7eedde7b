//! Power series cut off at the bound of a count, and tables of them.

mod dense;
mod sparse;

use crate::error::Result;
use dense::Dense;
pub(super) use dense::{add_exactly, repeat_exactly};
use sparse::Sparse;

/// The number of ways to reach some point of a sequence, by the power that is still unspent. Spending lowers the
/// powers, and drops those that fall below 0, so a row is only as long as it needs to be.
#[derive(Debug, Default)]
pub(super) enum Row {
    #[default]
    Empty,
    Dense(Dense),
    Sparse(Sparse),
}

impl Row {
    /// Takes powers with their counts, and gives a row with a cell for every power.
    pub fn dense(terms: Vec<(u32, u32)>) -> Result<Self> {
        let (mut cells, mut row) = (Vec::new(), Row::Empty);
        Sparse::new(terms).add_to(&mut cells)?;
        row.add(&Row::Dense(Dense::Longs(cells)), 0).map(|()| row)
    }

    pub fn sparse(terms: Vec<(u32, u32)>) -> Result<Self> {
        Ok(Row::Sparse(Sparse::new(terms)))
    }

    /// One more than the greatest power.
    #[inline(always)]
    pub fn len(&self) -> usize {
        match self {
            Row::Empty => 0,
            Row::Dense(row) => row.len(),
            Row::Sparse(row) => row.len(),
        }
    }

    /// Adds `other`, after spending `spent`.
    pub fn add(&mut self, other: &Row, spent: usize) -> Result<()> {
        if other.len() <= spent {
            return Ok(());
        }
        match (&mut *self, other) {
            (Row::Dense(row), Row::Dense(other)) => return row.add(other, spent),
            (Row::Sparse(row), Row::Sparse(other)) => return row.add(other, spent),
            (Row::Empty, Row::Dense(_)) => *self = Row::Dense(Dense::Bytes(Vec::new())),
            (Row::Empty, Row::Sparse(_)) => *self = Row::Sparse(Sparse::default()),
            _ => unreachable!("the rows of one count are of one kind"),
        }
        self.add(other, spent)
    }

    /// Spends `spent` any number of times, by 1 / (1 - y) = (1 + y)(1 + y²)(1 + y⁴)…, which keeps the row's kind.
    pub fn repeat(&mut self, mut spent: usize) -> Result<()> {
        while spent < self.len() {
            let mut later = Row::Empty;
            later.add(self, spent)?;
            self.add(&later, 0)?;
            spent *= 2;
        }
        Ok(())
    }

    /// Adds each count to the cell of its power.
    pub fn add_to(&self, sums: &mut Vec<u64>) -> Result<()> {
        match self {
            Row::Empty => Ok(()),
            Row::Dense(row) => row.add_to(sums),
            Row::Sparse(row) => row.add_to(sums),
        }
    }
}

/// A row for each open set, by its index, up to the last that is not empty.
#[derive(Default)]
pub(super) struct Table(pub Vec<Row>);

impl Table {
    /// Adds `row` to the row of `set`, after spending `spent`.
    #[inline(always)]
    pub fn add(&mut self, set: usize, row: &Row, spent: usize) -> Result<()> {
        if row.len() <= spent {
            return Ok(());
        }
        if set >= self.0.len() {
            self.0.try_reserve_exact((set + 1).next_multiple_of(32) - self.0.len())?;
            self.0.resize_with(set + 1, Row::default);
        }
        self.0[set].add(row, spent)
    }

    /// Adds each row of `other`, after spending what `spent` gives for its set. The last goes first, so that the table
    /// grows once.
    pub fn add_all(&mut self, other: &Table, spent: impl Fn(usize) -> usize) -> Result<()> {
        other.0.iter().enumerate().rev().try_for_each(|(set, row)| self.add(set, row, spent(set)))
    }
}
