//! The rows of a table as candidates.

use super::Bounds;
use crate::census::scan::estimate::Sampler;
use crate::census::scan::{Route, Walk};
use crate::census::walk::{Path, Sieve, Span};
use crate::steps::Steps;
use crate::{Query, Result, Semigroup, Table, Work};

#[derive(Clone)]
pub(crate) struct Rows {
    table: Table,
    pub bounds: Bounds,
}

impl Rows {
    pub fn new(table: &Table, query: &Query) -> Result<Self> {
        let mut bounds = Bounds::of(query)?;
        let spans = [&mut bounds.genus, &mut bounds.conductor, &mut bounds.multiplicity];
        for (span, (least, greatest)) in spans.into_iter().zip(table.ends) {
            *span = span.meet(Span::new(least.min(greatest + 1), greatest));
        }
        Ok(Rows { table: table.clone(), bounds })
    }

    /// A row, and the steps of a search that it takes to write out.
    fn row(&self, number: usize) -> Result<(Steps, u64)> {
        let generators = &self.table.rows[number];
        let semigroup = Semigroup::generated_by(generators)?;
        let steps =
            200 + u64::from(semigroup.conductor()) + generators.len() as u64 * u64::from(generators[0]);
        Ok((Steps::from(&semigroup), steps))
    }

    pub fn has(&self, steps: &Steps) -> bool {
        self.bounds.holds(steps.member()) && self.table.rows.contains(&steps.generators())
    }

    /// Adds to the sampler's estimate, from about `size` evenly spaced rows.
    pub fn sample(&self, sampler: &mut Sampler, size: f64, work: &mut Work) -> Result<()> {
        let stride = self.table.rows.len() / size as usize + 1;
        for number in (0..self.table.rows.len()).step_by(stride) {
            work.go_on()?;
            let ((row, steps), weight) = (self.row(number)?, stride as f64);
            let is_candidate = self.bounds.holds(row.member());
            let testing = if is_candidate { sampler.testing(row.member(), false, weight) } else { 0.0 };
            sampler.add(vec![(number as u32, 0)], weight * (steps as f64 + testing));
        }
        Ok(())
    }

    pub fn walk<'a, 'w>(
        &'a self,
        route: &Route,
        sieve: Sieve<'a>,
        work: &'a mut Work<'w>,
    ) -> RowWalk<'a, 'w> {
        let end = route.until_row.map_or(self.table.rows.len(), |row| row as usize);
        RowWalk { rows: self, next: route.row as usize, end, path: Path::default(), sieve, work }
    }
}

pub(crate) struct RowWalk<'a, 'w> {
    rows: &'a Rows,
    next: usize,
    end: usize,
    path: Path,
    sieve: Sieve<'a>,
    work: &'a mut Work<'w>,
}

impl<'w> Walk<'w> for RowWalk<'_, 'w> {
    fn next_candidate(&mut self) -> Result<Option<bool>> {
        if self.next >= self.end {
            return Ok(None);
        }
        let (row, steps) = self.rows.row(self.next)?;
        let is_member = self.rows.bounds.holds(row.member()) && self.sieve.accepts(&row.member())?;
        let place = Path { conductor: row.conductor(), row: self.next as u32, ..Path::default() };
        self.path = match row {
            Steps::Arf(sequence) => Path { steps: sequence.steps().to_vec(), ..place },
            Steps::Other(other) => Path { steps: other.0, set: other.1, is_other: true, ..place },
        };
        self.next += 1;
        self.work.spend(steps + std::mem::take(&mut self.sieve.steps))?;
        Ok(Some(is_member))
    }

    fn parts(&mut self) -> (&mut Path, &mut Work<'w>) {
        (&mut self.path, self.work)
    }
}
