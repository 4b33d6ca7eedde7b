//! Counts under a condition that need not visit the members, because whole subtrees or cells are counted at once.

use std::collections::BTreeMap;

use super::estimate::Estimate;
use super::{Scan, run};
use crate::census::counting::two_way::{SeriesKey, TwoWay};
use crate::census::counting::{CountRow, Counting};
use crate::census::scope::Scope;
use crate::census::walk::{Sieve, Span};
use crate::{Axis, Error, Query, Result, Work, limits};

/// A scan of fewer steps takes less time than trying anything else.
const LEAST_STEPS: f64 = 2e7;
/// A shortcut runs on one core with no first results, so it must take no more than about a second.
const MOST_STEPS: f64 = 2e8;

/// By the value of an axis. A total has the value 0.
type Counts = BTreeMap<i32, u128>;

impl Scan {
    /// The counts along `axis`, or with none some rows that add up to the total. It is `None` if there is no shortcut.
    pub fn shortcut(
        &mut self,
        query: &Query,
        axis: Option<Axis>,
        work: &mut Work,
    ) -> Result<Option<Vec<CountRow>>> {
        let steps = self.steps(work)?;
        if steps < LEAST_STEPS {
            return Ok(None);
        }
        let counts = by_bounds(query, axis, work)
            .transpose()
            .or_else(|| self.by_complement(axis, (steps / 4.0).min(MOST_STEPS), work).transpose())
            .or_else(|| self.by_cells(axis, work).transpose())
            .transpose();
        let rows =
            |counts: Counts| counts.into_iter().map(|(value, count)| CountRow { value, count }).collect();
        match counts {
            // The scan has limits of its own.
            Err(Error::Limit(_)) => Ok(None),
            counts => Ok(counts?.map(rows)),
        }
    }

    /// All the candidates, less those that fail. That scan skips each subtree in which all are members.
    fn by_complement(&mut self, axis: Option<Axis>, most: f64, work: &mut Work) -> Result<Option<Counts>> {
        let scope = self.candidates.counting.scope.clone();
        let sieve = || Sieve::new(self.condition.as_ref(), &scope).inverted();
        let steps = Estimate::of(&scope, sieve(), &[], most, work)?.steps;
        if steps > most {
            return Ok(None);
        }
        let mut counts = work.within(0..1, 2, |work| counts_of(&mut self.candidates.counting, axis, work))?;
        work.within(1..2, 2, |work| {
            work.allow(10 * MOST_STEPS as u64, &limits::CANDIDATES);
            run(
                self.candidates.starting_at(&[], work).sifted(sieve(), None),
                steps as u64 + 1,
                &mut |found| {
                    let multiplicity = found.path.steps.first().copied().unwrap_or(1);
                    counts
                        .entry(value(axis, found.path.genus(), found.path.conductor, multiplicity))
                        .and_modify(|count| *count -= 1);
                    Ok(true)
                },
            )
        })?;
        Ok(Some(counts))
    }

    /// From the table by genus and conductor, if those two settle the condition.
    fn by_cells(&mut self, axis: Option<Axis>, work: &mut Work) -> Result<Option<Counts>> {
        let scope = &self.candidates.counting.scope;
        let table = TwoWay { scope, key: SeriesKey::Conductor };
        let jobs = table.jobs()?;
        let is_met = |genus, conductor| {
            let mut sieve = Sieve::within(
                self.condition.as_ref(),
                Span::new(genus, genus),
                Span::new(conductor, conductor),
            );
            if genus == 0 { sieve.accepts(&[], 0).ok() } else { sieve.verdict(&[], 0, scope.multiplicity) }
        };
        let mut cells = scope
            .span(Axis::Genus)
            .values()
            .flat_map(|genus| (genus..=2 * genus).map(move |conductor| (genus, conductor)));
        if axis == Some(Axis::Multiplicity)
            || !cells.all(|(genus, conductor)| is_met(genus, conductor).is_some())
        {
            return Ok(None);
        }
        let mut counts = BTreeMap::new();
        for job in 0..jobs {
            for (conductor, rows) in work.within(job..job + 1, jobs, |work| table.run(job, work))? {
                for row in rows.iter().filter(|row| is_met(row.value as u32, conductor) == Some(true)) {
                    *counts.entry(value(axis, row.value as u32, conductor, 0)).or_default() += row.count;
                }
            }
        }
        Ok(Some(counts))
    }
}

/// All within the query's own bounds, less those that fail, if bounds describe those too. They do for `not saturated`.
fn by_bounds(query: &Query, axis: Option<Axis>, work: &mut Work) -> Result<Option<Counts>> {
    let Some(condition) = query.condition.as_ref().filter(|condition| !condition.node().may_lack_value())
    else {
        return Ok(None);
    };
    let failing = Query { condition: Some(condition.negation()?), ..query.clone() }.narrowed()?;
    let (Ok(all), None) = (Scope::new(query), &failing.condition) else { return Ok(None) };
    let mut counts = work.within(0..1, 2, |work| counts_of(&mut Counting::new(all), axis, work))?;
    for (value, fewer) in
        work.within(1..2, 2, |work| counts_of(&mut Counting::new(Scope::new(&failing)?), axis, work))?
    {
        counts.entry(value).and_modify(|count| *count -= fewer);
    }
    Ok(Some(counts))
}

fn counts_of(counting: &mut Counting, axis: Option<Axis>, work: &mut Work) -> Result<Counts> {
    Ok(match axis {
        Some(axis) => counting.by(axis, work)?.iter().map(|row| (row.value, row.count)).collect(),
        None => [(0, counting.total(work)?)].into(),
    })
}

fn value(axis: Option<Axis>, genus: u32, conductor: u32, multiplicity: u32) -> i32 {
    match axis {
        None => 0,
        Some(Axis::Genus) => genus as i32,
        Some(Axis::Conductor) => conductor as i32,
        Some(Axis::Frobenius) => conductor as i32 - 1,
        Some(Axis::Multiplicity) => multiplicity as i32,
    }
}
