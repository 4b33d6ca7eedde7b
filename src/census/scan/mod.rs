//! Conditions, sort orders and statistics, which look at each *candidate*: each member of the scope.
//!
//! Candidates are numbered in lexicographic order, so a search splits into parts that can run side by side. It leaves a
//! `index` of bounded size, from which a page of the list, a page in `sorting` order or the size of a subtree (`branches`) is
//! found by looking at a few blocks again. A `tally` counts by any invariants.

mod index;
mod sorting;
#[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
mod subtrees;
mod tally;
#[cfg(test)]
mod tests;

pub(crate) use index::Index;
#[cfg(all(feature = "page", target_arch = "wasm32"))]
pub(crate) use tally::Cell;

use std::ops::Range;

use super::Census;
use super::counting::strategy::Strategy;
use super::walk::Counter;
use super::walk::Span;
use crate::error::Result;
use crate::expression::{Expression, Number};
use crate::invariants::Subject;
use crate::limits;
use crate::query::Axis;
use crate::work::Work;

/// Whole levels pass the limit on candidates by this genus, and up to it any count is quick.
const PROBED_GENUS: u32 = 220;
const CANDIDATES_PER_REPORT: u32 = 4096;

/// What a census remembers of its searches.
#[derive(Default)]
pub(super) struct Findings {
    candidates: Option<u32>,
    sorted: sorting::Sorted,
    #[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
    opened: subtrees::Opened,
}

/// Gets each member with its number, and says whether to go on.
type Visitor<'a> = &'a mut dyn FnMut(u32, &mut Subject) -> Result<bool>;

impl Expression {
    /// Whether a condition is true, rather than false or without a value.
    #[inline(always)]
    pub(super) fn accepts(&self, subject: &mut Subject) -> Result<bool> {
        Ok(matches!(self.value(subject)?, Number::Small(1)))
    }
}

impl Census {
    /// Whether a condition has to be tested on each candidate.
    pub(crate) fn is_filtered(&self) -> bool {
        self.condition.is_some()
    }

    /// How many there are. Too many are refused, from a part of them where the whole would be slow to count.
    pub(crate) fn candidates(&mut self, work: &mut Work) -> Result<u32> {
        if let Some(known) = self.findings.candidates {
            return Ok(known);
        }
        let conductor = u128::from(self.scope.largest_conductor());
        let check = |count: u128| -> Result<u32> {
            let candidates = limits::CANDIDATES.check(count)?;
            limits::CANDIDATE_SIZE.check((count * conductor).div_ceil(1_000_000))?;
            Ok(candidates)
        };
        if self.scope.largest_genus() > PROBED_GENUS {
            let shallow = self.scope.narrowed(Axis::Genus, Span::new(0, PROBED_GENUS));
            check(Census::within(shallow).count(&mut work.aside())?)?;
        }
        let depth = limits::CANDIDATE_GENUS.check(self.scope.largest_genus());
        let count = match (depth, Strategy::choose(&self.scope, None), self.scope.start()) {
            // Counting these by halves would take seconds, only to refuse them unless they are narrow.
            (Err(limit), Strategy::SearchThenHalves(..), Some(start)) => {
                let mut short = work.aside();
                short.allow(limits::SEARCH_STEPS.most.into(), limit);
                Counter::default().count_fork(&start, &mut short)?
            }
            (Err(limit), Strategy::Halves(_) | Strategy::Refusal(_), Some(_)) => return Err(limit.into()),
            _ => work.within(0..1, 10, |work| self.count_candidates(work))?,
        };
        let candidates = check(count)?;
        Ok(*self.findings.candidates.insert(candidates))
    }

    /// The numbers of the candidates at which the parts of a search start, and then their total. Where it can, a part
    /// starts with a multiplicity, which is reached with no counting from the front and so with no memo.
    #[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
    pub(crate) fn parts(&mut self, work: &mut Work) -> Result<Vec<u32>> {
        const MOST_PARTS: u32 = 24;
        /// About ten milliseconds of work.
        const LEAST_PART: u32 = 100_000;

        let total = self.candidates(work)?;
        let size = (total / MOST_PARTS).max(LEAST_PART);
        let (mut starts, mut start, mut reached) = (vec![0], 0, 0);
        let table = if total > size { self.table_by_multiplicity(work)? } else { &[] };
        for count in table.iter().map(|row| row.count as u32).chain(table.is_empty().then_some(total)) {
            reached += count;
            while reached - start >= size && reached.min(start + size) < total {
                start = if reached - start < 2 * size { reached } else { start + size };
                starts.push(start);
            }
        }
        starts.extend((start < total).then_some(total));
        Ok(starts)
    }

    /// Visits the members among some of the candidates, each with its number as a candidate.
    fn scan(&mut self, part: Range<u32>, work: &mut Work, visit: Visitor) -> Result<()> {
        let (condition, mut marks) = (self.condition.clone(), Vec::new());
        let mut candidates = self.members_from(part.start.into(), work)?;
        for number in part.clone() {
            let Some(steps) = candidates.next_steps()? else { break };
            let subject = &mut Subject::new(steps, &mut marks);
            if condition.as_ref().map_or(Ok(true), |condition| condition.accepts(subject))?
                && !visit(number, subject)?
            {
                break;
            }
            if number % CANDIDATES_PER_REPORT == 0 {
                candidates.work.report(number - part.start, part.end - part.start)?;
            }
        }
        Ok(())
    }

    /// Gives `take` the members from position `offset` on, in lexicographic order, for as long as it asks for more.
    pub(crate) fn walk(
        &mut self,
        offset: u128,
        work: &mut Work,
        take: &mut dyn FnMut(&[u32]) -> Result<bool>,
    ) -> Result<()> {
        if !self.is_filtered() {
            let mut members = self.members_from(offset, work)?;
            while members.next_steps()?.map_or(Ok(false), &mut *take)? {}
            return Ok(());
        }
        if offset == 0 && self.index.is_none() {
            let candidates = self.candidates(work)?;
            return self.scan(0..candidates, work, &mut |_, subject| take(subject.steps));
        }
        let index = self.index(work)?;
        for block in index.blocks.iter().filter(|block| u128::from(block.end()) > offset) {
            let visit: Visitor =
                &mut |position, subject| Ok(u128::from(position) < offset || take(subject.steps)?);
            if !self.revisit(block, visit)? {
                break;
            }
        }
        Ok(())
    }
}
