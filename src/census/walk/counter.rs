//! Counting from the front, with a memo.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::{Fork, Tail};
use crate::arf::Required;
use crate::census::counting::strategy::PATTERNS_FROM_GENUS;
use crate::families::{Series, Weight};
use crate::{Result, Work, limits};

/// Taking a coefficient costs about this many steps for each factor of a series.
const STEPS_PER_FACTOR: u64 = 8;

#[derive(Default)]
pub(crate) struct Counter {
    memo: Memo<u128>,
    series: FxHashMap<(Required, Weight), Series>,
}

impl Counter {
    /// The number of sequences that take one of the fork's choices. Reports progress.
    pub fn count_fork(&mut self, fork: &Fork, work: &mut Work) -> Result<u128> {
        let mut total = u128::from(fork.may_end);
        for entry in fork.entries.low..=fork.entries.high {
            total += self.count_after(&fork.tail, entry, 1, work)?;
            work.report(entry, fork.entries.high)?;
        }
        Ok(total)
    }

    /// The number of sequences that go on with `times` copies of `entry`.
    pub fn count_after(&mut self, tail: &Tail, entry: u32, times: u32, work: &mut Work) -> Result<u128> {
        work.spend(1)?;
        tail.after(entry, times).map_or(Ok(0), |next| self.count(next, work))
    }

    /// The number of ways to finish a sequence.
    ///
    /// Loops on the largest entry and recurses on the others. Those at least halve the next entry's bound, so the
    /// stack stays shallow however long the sequences are.
    pub fn count(&mut self, tail: Tail, work: &mut Work) -> Result<u128> {
        let mut total = 0;
        let mut passed = Vec::new();
        let mut current = Some(tail);
        while let Some(mut tail) = current.take() {
            if let Some(known) = self.known(&mut tail, work)? {
                total += known;
                break;
            }
            work.spend(2)?;
            let (before, steps) = (total, work.steps());
            let fork = tail.fork();
            total += u128::from(fork.may_end);
            for entry in fork.entries.low..=fork.entries.high {
                work.spend(1)?;
                if let Some(earlier) = fork.tail.after(entry, 1).and_then(|next| current.replace(next)) {
                    total += self.count(earlier, work)?;
                }
            }
            passed.push((fork.tail, before, steps));
        }
        for (tail, before, steps) in passed {
            self.memo.keep(tail, total - before, work.steps() - steps);
        }
        Ok(total)
    }

    /// The count, if it needs no search.
    fn known(&mut self, tail: &mut Tail, work: &mut Work) -> Result<Option<u128>> {
        if tail.only_ending().is_some() {
            return Ok(Some(1));
        }
        let is_small = tail.required.numbers().last().is_some_and(|&n| n <= limits::FAMILY_MULTIPLICITY.most);
        match tail.single_bound().filter(|_| is_small && tail.largest_genus() > PATTERNS_FROM_GENUS) {
            Some((weight, span)) => {
                let series = self.series(&tail.required, weight, work)?;
                work.spend(series.cost() * STEPS_PER_FACTOR)?;
                Ok(Some(series.between(span.low, span.high)))
            }
            None => {
                // A tightened tail has two bounds, so those after it lose their patterns. Only deep ones need those.
                if tail.largest_genus() <= limits::CONTAINS_GENUS.most {
                    tail.tighten();
                }
                Ok(self.memo.get(tail))
            }
        }
    }

    pub fn series(&mut self, required: &Required, weight: Weight, work: &mut Work) -> Result<&Series> {
        Ok(match self.series.entry((required.clone(), weight)) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(place) => {
                let series = place.insert(Series::of_requirement(required, weight));
                work.spend(series.patterns())?;
                series
            }
        })
    }
}

/// This many entries take up to 170 MB. Only the widest selections with several conditions come near it.
const CAPACITY: usize = 1_700_000;
/// Counts that took fewer steps than this are cheaper to redo than to keep.
const WORTH_KEEPING: u64 = 8;

/// What has been counted, within a bound on memory.
pub(crate) struct Memo<T>(FxHashMap<Tail, T>);

impl<T> Default for Memo<T> {
    fn default() -> Self {
        Memo(FxHashMap::default())
    }
}

impl<T: Copy> Memo<T> {
    pub fn get(&self, tail: &Tail) -> Option<T> {
        self.0.get(tail).copied()
    }

    /// Keeps a value that took `steps` to find. A full memo drops the shallow tails, which are the quickest to count
    /// again: starting afresh would repeat the deep ones over and over.
    pub fn keep(&mut self, tail: Tail, value: T, steps: u64) {
        if steps < WORTH_KEEPING {
            return;
        }
        if self.0.len() == CAPACITY {
            let mut depths: Vec<u32> = self.0.keys().map(Tail::largest_genus).collect();
            depths.sort_unstable();
            let median = depths[CAPACITY / 2];
            let deep: Vec<_> = self.0.drain().filter(|(tail, _)| tail.largest_genus() > median).collect();
            self.0.extend(deep);
        }
        self.0.insert(tail, value);
    }
}
