//! Counts that never look at a single semigroup. The `strategy` chooses among `halves`, the patterns of small
//! multiplicities, and a search that reads sequences from the front. docs/counting.md explains each.

mod forward;
mod halves;
pub(super) mod strategy;
pub(super) mod two_way;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::scope::Scope;
use super::walk::Span;
use super::walk::{Counter, Fork};
use crate::families::ByLength;
use crate::{Axis, Result, Work, limits};
use forward::count_forward;
use halves::{Halves, Share};
use strategy::{Strategy, passed_search_limit};

/// The most shares of one count. They repeat a fifth of the work, and each further one would add to that and to the
/// memory in use at once.
const MOST_SHARES: u32 = 4;
/// Each shard has its own memory, but past this many the shares hardly shrink.
const MOST_SHARDED_SHARES: u32 = 32;
/// A table longer than this shows its first half early, which adds a tenth to its time.
const LONGEST_STAGE: u32 = 1_000;
/// A search along any other axis is one pass, and so one job.
const MULTIPLICITIES_PER_JOB: u32 = 16;
/// From this many values on, expanding each generating function once beats taking its coefficients one by one.
const LONG_RANGE: u32 = 100;

/// How many members have one value of an invariant.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[allow(missing_docs)]
pub struct CountRow {
    pub value: i32,
    pub count: u128,
}

/// One part of a count along an axis.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, Tsify)]
pub struct CountJob {
    axis: Axis,
    /// The values to count. A Frobenius number is given as its conductor.
    values: (u32, u32),
    /// Which of how many shares of a count by halves. Without it, the job is a search.
    share: Option<(u32, u32)>,
}

impl CountJob {
    /// A table takes time that grows about as the fourth power of its last value.
    pub(super) fn size(&self) -> f64 {
        f64::from(self.values.1 + 1).powi(4)
    }

    pub(super) fn shares(&self) -> Option<usize> {
        self.share.map(|(_, count)| count as usize)
    }

    pub(super) fn has_values_of(&self, other: &CountJob) -> bool {
        self.values == other.values
    }
}

/// Whom a plan is for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Manner {
    /// A few workers, and someone who watches.
    Shared,
    /// One thread that only wants the answer.
    Alone,
    /// Any number of threads on each of so many machines.
    Batch { shards: u32, is_list: bool },
}

/// A count that is done, or else its jobs, those for low values first. Rows with the same value add up.
pub(crate) enum Planned {
    Rows(Vec<CountRow>),
    Jobs(Vec<CountJob>),
}

/// Counts the semigroups of one scope, and remembers what may serve again.
pub(crate) struct Counting {
    pub scope: Scope,
    pub counter: Counter,
}

impl Counting {
    pub fn new(scope: Scope) -> Self {
        Counting { scope, counter: Counter::default() }
    }

    pub fn total(&mut self, work: &mut Work) -> Result<u128> {
        Ok(self.alone(None, work)?.iter().map(|row| row.count).sum())
    }

    /// A row for each value of `axis`, from the least that occurs to the greatest.
    pub fn by(&mut self, axis: Axis, work: &mut Work) -> Result<Vec<CountRow>> {
        let rows = self.alone(Some(axis), work)?;
        let values = rows.iter().map(|row| row.value);
        let Some((first, last)) = values.clone().min().zip(values.max()) else { return Ok(Vec::new()) };
        let mut counts: Vec<CountRow> = (first..=last).map(|value| CountRow { value, count: 0 }).collect();
        rows.iter().for_each(|row| counts[(row.value - first) as usize].count += row.count);
        Ok(counts)
    }

    fn alone(&mut self, axis: Option<Axis>, work: &mut Work) -> Result<Vec<CountRow>> {
        let jobs = match self.plan(Manner::Alone, axis, work)? {
            Planned::Rows(rows) => return Ok(rows),
            Planned::Jobs(jobs) => jobs,
        };
        let mut rows = Vec::new();
        for job in jobs {
            rows.extend(self.run(&job, work)?);
        }
        Ok(rows)
    }

    pub fn run(&mut self, job: &CountJob, work: &mut Work) -> Result<Vec<CountRow>> {
        let (axis, values) =
            (job.axis, self.scope.span(job.axis).meet(Span::new(job.values.0, job.values.1)));
        let Some((halves, (index, count))) =
            Strategy::choose(&self.scope, Some(axis)).halves().zip(job.share)
        else {
            self.set_budget(work);
            return self.search_together(axis, values, work);
        };
        let mut counts = vec![0; values.values().count()];
        self.scope.narrowed(axis, values).count_by_halves(
            halves,
            Share { index, count },
            work,
            &mut |kind, count| {
                counts[(kind.value(axis) - values.low) as usize] += u128::from(count);
            },
        )?;
        Ok(rows(axis, values.low, counts))
    }

    /// Whether the semigroups of every multiplicity are counted at once.
    pub fn has_table_by_multiplicity(&self) -> bool {
        Strategy::choose(&self.scope, Some(Axis::Multiplicity)).halves().is_some()
    }

    /// Plans the count along `axis`, or just the total. Rows with a count of 0 are left out.
    pub fn plan(&mut self, manner: Manner, axis: Option<Axis>, work: &mut Work) -> Result<Planned> {
        let Some(start) = self.scope.start() else { return Ok(Planned::Rows(Vec::new())) };
        let (at_once, later) = (Planned::Rows, Planned::Jobs);
        self.set_budget(work);
        Ok(match (Strategy::choose(&self.scope, axis), axis) {
            (Strategy::Refusal(limit), _) => return Err(limit.into()),
            (Strategy::Patterns, _) => at_once(self.count_patterns(&start, axis, work)?),
            (Strategy::Search, Some(axis)) => later(self.search_jobs(manner, axis)),
            // A few deep values are quicker one by one, from patterns, and a long run of narrow ones together.
            (Strategy::ShortSearch, Some(axis)) if axis.weight().is_some() => {
                let (steps, values) = (limits::SEARCH_STEPS.most.into(), self.scope.span(axis));
                work.extend(steps);
                let found = work.attempt(steps, |work| self.search_each(axis, values, work))?;
                at_once(found.map_or_else(|| self.search_together(axis, values, work), Ok)?)
            }
            (Strategy::Search | Strategy::ShortSearch, _) => at_once(self.search(&start, axis, work)?),
            (Strategy::Halves(halves), _) => later(self.halves_jobs(manner, halves, axis)),
            (Strategy::SearchThenHalves(steps, halves), _) => {
                // Halves are slowest in three variables, and there one pass settles any few multiplicities.
                let together = axis.filter(|_| halves.steps.is_some() && halves.multiplicities.is_some());
                let found = work.attempt(steps, |work| match together {
                    Some(axis) => self.search_together(axis, self.scope.span(axis), work),
                    None => self.search(&start, axis, work),
                })?;
                found.map_or_else(|| later(self.halves_jobs(manner, halves, axis)), at_once)
            }
        })
    }

    fn search_jobs(&self, manner: Manner, axis: Axis) -> Vec<CountJob> {
        let Span { low, high } = self.scope.span(axis);
        let is_split = manner != Manner::Alone && axis == Axis::Multiplicity;
        let length = if is_split { MULTIPLICITIES_PER_JOB } else { high + 1 };
        let job = |first| CountJob { axis, values: (first, high.min(first + length - 1)), share: None };
        (low..=high).step_by(length as usize).map(job).collect()
    }

    fn halves_jobs(&self, manner: Manner, halves: Halves, axis: Option<Axis>) -> Vec<CountJob> {
        let is_watched = manner == Manner::Shared && axis.and_then(Axis::weight) == Some(halves.weight);
        let axis = axis.unwrap_or(Axis::of(halves.weight));
        let Span { low, mut high } = self.scope.span(axis);
        let mut jobs = Vec::new();
        loop {
            let first = if is_watched && high > LONGEST_STAGE + 1 { low.max(high / 2 + 1) } else { low };
            let stage = Halves {
                weights: if is_watched { Span::new(first, high) } else { halves.weights },
                ..halves
            };
            let count = match (manner, shares_of(&stage)) {
                (Manner::Alone, _) => 1,
                (Manner::Batch { shards, .. }, MOST_SHARES) => shards.clamp(MOST_SHARES, MOST_SHARDED_SHARES),
                (_, count) => count,
            };
            let job = |index| CountJob { axis, values: (first, high), share: Some((index, count)) };
            jobs.splice(0..0, (0..count).map(job));
            if first == low {
                return jobs;
            }
            high = first - 1;
        }
    }

    /// A search past its limit gets only the time that a narrow one needs. It starts from nothing, since what earlier
    /// calls had counted would let it pass where it failed before.
    pub fn set_budget(&mut self, work: &mut Work) {
        match passed_search_limit(&self.scope) {
            Some(limit) => {
                self.counter = Counter::default();
                work.allow(limits::SEARCH_STEPS.most.into(), limit)
            }
            None => work.allow(u64::MAX, &limits::SEARCH_STEPS),
        }
    }

    fn search(&mut self, start: &Fork, axis: Option<Axis>, work: &mut Work) -> Result<Vec<CountRow>> {
        match axis {
            Some(axis) => self.search_each(axis, self.scope.span(axis), work),
            None => Ok(vec![CountRow { value: 0, count: self.counter.count_fork(start, work)? }]),
        }
    }

    fn search_each(&mut self, axis: Axis, values: Span, work: &mut Work) -> Result<Vec<CountRow>> {
        let mut counts = Vec::new();
        for (value, done) in values.values().zip(0..) {
            work.spend(2)?;
            let start = self.scope.narrowed(axis, Span::new(value, value)).start();
            let count = |work: &mut Work| start.map_or(Ok(0), |start| self.counter.count_fork(&start, work));
            counts.push(work.within(done..done + 1, values.high - values.low + 1, count)?);
        }
        Ok(rows(axis, values.low, counts))
    }

    /// The counts for many values of `axis`. Only those of the multiplicity share a memo.
    fn search_together(&mut self, axis: Axis, values: Span, work: &mut Work) -> Result<Vec<CountRow>> {
        let Some((weight, start)) = axis.weight().zip(self.scope.narrowed(axis, values).start()) else {
            return self.search_each(axis, values, work);
        };
        let mut counts = vec![0; values.values().count()];
        count_forward(&start, &|entry| weight.of(entry), work, &mut |value, count| {
            counts[(value - values.low) as usize] += u128::from(count);
        })?;
        Ok(rows(axis, values.low, counts))
    }

    /// A search takes a total or a few values from the patterns by itself. Whole tables are expanded here.
    fn count_patterns(&mut self, start: &Fork, axis: Option<Axis>, work: &mut Work) -> Result<Vec<CountRow>> {
        let Some(((axis, weight), (own, span))) =
            axis.zip(axis.and_then(Axis::weight)).zip(start.tail.single_bound())
        else {
            return self.search(start, axis, work);
        };
        let values = self.scope.span(axis);
        let firsts =
            (start.entries.low..=start.entries.high).map(|entry| (entry, start.tail.required.after(entry)));
        let mut counts;
        if own != weight {
            let mut patterns = ByLength::new(weight);
            firsts.for_each(|(entry, required)| patterns.add(entry, &required));
            counts =
                patterns.counts(values.low as usize..values.high as usize + 1, span.low..=span.high, work)?;
        } else if values.high - values.low > LONG_RANGE {
            counts = vec![0; values.high as usize + 1];
            for (entry, required) in firsts {
                let later = counts.get_mut(weight.of(entry) as usize..).unwrap_or_default();
                self.counter.series(&required, weight, work)?.add_to(later);
                work.report(entry, start.entries.high)?;
            }
        } else {
            return self.search_each(axis, values, work);
        }
        counts[0] = start.may_end.into();
        Ok(rows(axis, values.low, counts.split_off(values.low as usize)))
    }
}

/// A count of a tenth of a second is not worth starting another worker.
fn shares_of(halves: &Halves) -> u32 {
    match halves {
        Halves { is_saturated: true, .. } => 1,
        // Each share would finish most of the open sets again.
        Halves { multiplicities: Some(_), weights, .. } => 1 + u32::from(weights.high > 400),
        Halves { steps: Some(_), weights, .. } => 1 + u32::from(weights.high > 600),
        Halves { weights, .. } => {
            if weights.high > LONGEST_STAGE + 1 {
                MOST_SHARES
            } else {
                1
            }
        }
    }
}

/// Takes the counts for `first` and each value after it.
fn rows(axis: Axis, first: u32, counts: Vec<u128>) -> Vec<CountRow> {
    let values = first as i32 - i32::from(axis == Axis::Frobenius)..;
    values
        .zip(counts)
        .filter(|&(_, count)| count > 0)
        .map(|(value, count)| CountRow { value, count })
        .collect()
}
