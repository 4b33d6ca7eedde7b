//! Counting from the front, with a memo.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::memo::Memo;
use super::rest::{Fork, Rest};
use super::strategy::PATTERNS_FROM_GENUS;
use crate::arf::Required;
use crate::error::Result;
use crate::families::{Series, Weight};
use crate::limits;
use crate::work::Work;

/// Taking a coefficient costs about this many steps for each factor of a series.
const STEPS_PER_FACTOR: u64 = 8;

#[derive(Default)]
pub(super) struct Counter {
    memo: Memo<u128>,
    series: FxHashMap<(Required, Weight), Series>,
}

impl Counter {
    /// The number of sequences that take one of the fork's choices. Reports progress.
    pub fn count_fork(&mut self, fork: &Fork, work: &mut Work) -> Result<u128> {
        let mut total = u128::from(fork.may_end);
        for entry in fork.entries.low..=fork.entries.high {
            total += self.count_after(&fork.rest, entry, 1, work)?;
            work.report(entry, fork.entries.high)?;
        }
        Ok(total)
    }

    /// The number of sequences that go on with `times` copies of `entry`.
    pub fn count_after(&mut self, rest: &Rest, entry: u32, times: u32, work: &mut Work) -> Result<u128> {
        work.spend(1)?;
        rest.after(entry, times).map_or(Ok(0), |next| self.count(next, work))
    }

    /// The number of ways to finish a sequence.
    ///
    /// Loops on the largest entry and recurses on the others. Those at least halve the next entry's bound, so the
    /// stack stays shallow however long the sequences are.
    pub fn count(&mut self, rest: Rest, work: &mut Work) -> Result<u128> {
        let mut total = 0;
        let mut passed = Vec::new();
        let mut current = Some(rest);
        while let Some(mut rest) = current.take() {
            if let Some(known) = self.known(&mut rest, work)? {
                total += known;
                break;
            }
            work.spend(2)?;
            let (before, steps) = (total, work.steps());
            let fork = rest.fork();
            total += u128::from(fork.may_end);
            for entry in fork.entries.low..=fork.entries.high {
                work.spend(1)?;
                if let Some(earlier) = fork.rest.after(entry, 1).and_then(|next| current.replace(next)) {
                    total += self.count(earlier, work)?;
                }
            }
            passed.push((fork.rest, before, steps));
        }
        for (rest, before, steps) in passed {
            self.memo.keep(rest, total - before, work.steps() - steps);
        }
        Ok(total)
    }

    /// The count, if it needs no search.
    fn known(&mut self, rest: &mut Rest, work: &mut Work) -> Result<Option<u128>> {
        if rest.only_ending().is_some() {
            return Ok(Some(1));
        }
        let is_small = rest.required.numbers().last().is_some_and(|&n| n <= limits::FAMILY_MULTIPLICITY.most);
        match rest.single_bound().filter(|_| is_small && rest.largest_genus() > PATTERNS_FROM_GENUS) {
            Some((weight, span)) => {
                let series = self.series(&rest.required, weight, work)?;
                work.spend(series.cost() * STEPS_PER_FACTOR)?;
                Ok(Some(series.between(span.low, span.high)))
            }
            None => {
                // A tightened rest has two bounds, so those after it lose their patterns. Only deep ones need those.
                if rest.largest_genus() <= limits::CONTAINS_GENUS.most {
                    rest.tighten();
                }
                Ok(self.memo.get(rest))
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
