//! Counts under a condition that need not visit the members, because whole subtrees, cones or cells of a table are counted at once.

use std::collections::BTreeMap;

use super::estimate::{Estimate, PAGE_STEPS};
use super::{Route, Scan, run};
use crate::census::counting::two_way::{SeriesKey, TwoWay};
use crate::census::counting::{CountRow, Counting, Manner, strategy};
use crate::census::scope::Scope;
use crate::census::walk::{Sieve, Span};
use crate::families::Weight;
use crate::steps::Member;
use crate::{Axis, Error, Query, Result, Work, cells, limits};

/// A scan of fewer steps takes less time than trying anything else.
const LEAST_STEPS: f64 = 2e7;
/// A shortcut runs on one core with no first results, so it must take no more than about a second.
const MOST_STEPS: f64 = 2e8;
/// The cones get about half of the time that the scan would take.
const SCAN_STEPS_PER_CELL_STEP: f64 = 60.0;

/// By the value of an axis. A total has the value 0.
type Counts = BTreeMap<i32, u128>;

impl Scan {
    /// Only Arf semigroups have shortcuts.
    fn scope(&self) -> &Scope {
        &self.source.arf().expect("the caller has checked").counting.scope
    }

    /// The counts along `axis`, or with none some rows that add up to the total. It is `None` if there is no shortcut.
    pub fn shortcut(
        &mut self,
        query: &Query,
        axis: Option<Axis>,
        work: &mut Work,
    ) -> Result<Option<Vec<CountRow>>> {
        if self.source.arf().is_none() {
            return Ok(None);
        }
        let steps = self.steps(work)?;
        if steps < LEAST_STEPS {
            // The estimate of a deep scan may be far too low.
            let is_deep = self.scope().largest_genus() > limits::WIDE_GENUS.most;
            return Ok(if is_deep { self.by_cones(query, axis, LEAST_STEPS, work)?.map(rows) } else { None });
        }
        // Bounds may be past their own limit, where the cones are not.
        let counts = (unless_past_limit(by_bounds(query, axis, work)).transpose())
            .or_else(|| self.by_cones(query, axis, steps, work).transpose())
            .or_else(|| self.by_complement(axis, (steps / 4.0).min(MOST_STEPS), work).transpose())
            .or_else(|| self.by_table(axis, work).transpose())
            .transpose();
        Ok(unless_past_limit(counts)?.map(rows))
    }

    /// The same for a condition that has become bounds, if they are too deep to be counted as such.
    pub fn past_bounds(
        &self,
        query: &Query,
        axis: Option<Axis>,
        work: &mut Work,
    ) -> Result<Option<Vec<CountRow>>> {
        if query.condition.is_none() || !strategy::is_deep(self.scope()) {
            return Ok(None);
        }
        Ok(self.by_cones(query, axis, f64::INFINITY, work)?.map(rows))
    }

    /// From the cones of a small multiplicity, unless that takes longer than a scan of so many `steps`.
    fn by_cones(
        &self,
        query: &Query,
        axis: Option<Axis>,
        steps: f64,
        work: &mut Work,
    ) -> Result<Option<Counts>> {
        let scope = self.scope();
        let multiplicities = scope.span(Axis::Multiplicity);
        if multiplicities.high > limits::FAMILY_MULTIPLICITY.most {
            return Ok(None);
        }
        // A bound on the other weight is one more cut, unless it follows from this one.
        let [genus, conductor, _] = Scope::spans(&query.narrowed()?)?;
        let is_by_genus = conductor.high == u32::MAX || genus.high == scope.largest_genus();
        let weight = axis.and_then(Axis::weight).unwrap_or(if is_by_genus {
            Weight::Genus
        } else {
            Weight::Conductor
        });
        let Span { low, high } = scope.span(Axis::of(weight));
        let most_steps =
            if steps > PAGE_STEPS as f64 { u64::MAX } else { (steps / SCAN_STEPS_PER_CELL_STEP) as u64 };
        let manner = (axis.and_then(Axis::weight).is_some(), most_steps);
        let rows = match cells::counts(query, multiplicities.values(), (weight, low, high), manner, work) {
            Err(Error::Stopped) => return Err(Error::Stopped),
            rows => rows.ok(),
        };
        let row = |(at, count)| (value(axis.or(Some(Axis::Multiplicity)), at, at, at), count);
        Ok(rows.map(|rows| rows.into_iter().map(row).collect()))
    }

    /// All the candidates, less those that fail. That scan skips each subtree in which all are members.
    fn by_complement(&mut self, axis: Option<Axis>, most: f64, work: &mut Work) -> Result<Option<Counts>> {
        let scope = self.scope().clone();
        let sieve = || Sieve::new(self.condition.as_ref(), &scope).inverted();
        let steps = Estimate::of(&self.source, sieve(), &[], (most, Manner::Alone), work)?.steps;
        let Some(candidates) = self.source.arf_mut().filter(|_| steps <= most) else { return Ok(None) };
        let mut counts = work.within(0..1, 2, |work| counts_of(&mut candidates.counting, axis, work))?;
        work.within(1..2, 2, |work| {
            work.allow(10 * MOST_STEPS as u64, &limits::CANDIDATES);
            run(
                candidates.starting_at(&[], work).sifted(sieve(), None),
                &Route { expected: steps as u64, ..Route::default() },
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
    fn by_table(&mut self, axis: Option<Axis>, work: &mut Work) -> Result<Option<Counts>> {
        let scope = self.scope();
        let table = TwoWay { scope, key: SeriesKey::Conductor };
        let jobs = table.jobs()?;
        let is_met = |genus, conductor| {
            let mut sieve = Sieve::within(
                self.condition.as_ref(),
                Span::new(genus, genus),
                Span::new(conductor, conductor),
            );
            if genus == 0 {
                sieve.accepts(&Member::arf(&[], 0)).ok()
            } else {
                sieve.verdict(&[], 0, scope.multiplicity)
            }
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

/// The scan has limits of its own.
fn unless_past_limit(counts: Result<Option<Counts>>) -> Result<Option<Counts>> {
    if let Err(Error::Limit(_)) = counts { Ok(None) } else { counts }
}

fn rows(counts: Counts) -> Vec<CountRow> {
    counts.into_iter().map(|(value, count)| CountRow { value, count }).collect()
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
