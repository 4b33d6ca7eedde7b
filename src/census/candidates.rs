//! The *candidates* are the semigroups within a query's scope, before any condition is tested. They are numbered in
//! lexicographic order, and a walk over them can start at any number, at any one of them, or below a node of the tree.

use super::counting::strategy::Strategy;
use super::counting::{CountRow, Counting};
use super::scope::Scope;
use super::walk::{Counter, Members};
use super::walk::{Span, Tail};
use crate::{Axis, Result, Sequence, Work, limits};

/// From this offset on, counting every multiplicity at once beats counting the first few from the front.
const FAR_OFFSET: u128 = 20_000;

/// A jump counts a branch again to enter it. With this many further budgets, what can be counted can be listed.
const COUNTS_PER_JUMP: u64 = 3;

/// Whole levels pass the limit on candidates by this genus, and up to it any count is quick.
const PROBED_GENUS: u32 = 220;

pub(crate) struct Candidates {
    pub counting: Counting,
    by_multiplicity: Option<Vec<CountRow>>,
    total: Option<u32>,
}

impl Candidates {
    pub fn new(scope: Scope) -> Self {
        Candidates { counting: Counting::new(scope), by_multiplicity: None, total: None }
    }

    /// How many there are. Too many to scan are refused, from a part of them where the whole would be slow to count.
    pub fn total(&mut self, work: &mut Work) -> Result<u32> {
        if let Some(known) = self.total {
            return Ok(known);
        }
        let scope = &self.counting.scope;
        let conductor = u128::from(scope.largest_conductor());
        let check = |count: u128| -> Result<u32> {
            let candidates = limits::CANDIDATES.check(count)?;
            limits::CANDIDATE_SIZE.check((count * conductor).div_ceil(1_000_000))?;
            Ok(candidates)
        };
        if scope.largest_genus() > PROBED_GENUS {
            let shallow = scope.narrowed(Axis::Genus, Span::new(0, PROBED_GENUS));
            check(Counting::new(shallow).total(&mut work.aside())?)?;
        }
        let depth = limits::CANDIDATE_GENUS.check(scope.largest_genus());
        let count = match (depth, Strategy::choose(scope, None), scope.start()) {
            // Counting these by halves would take seconds, only to refuse them unless they are narrow.
            (Err(limit), Strategy::SearchThenHalves(..), Some(start)) => {
                let mut short = work.aside();
                short.allow(limits::SEARCH_STEPS.most.into(), limit);
                Counter::default().count_fork(&start, &mut short)?
            }
            (Err(limit), Strategy::Halves(_) | Strategy::Refusal(_), Some(_)) => return Err(limit.into()),
            _ => work.within(0..1, 10, |work| self.counting.total(work))?,
        };
        let candidates = check(count)?;
        Ok(*self.total.insert(candidates))
    }

    /// The numbers of the candidates at which the parts of a scan start, and then their total. Where it can, a part
    /// starts with a multiplicity, which is reached with no counting from the front and so with no memo.
    pub fn parts(&mut self, work: &mut Work) -> Result<Vec<u32>> {
        const MOST_PARTS: u32 = 24;
        /// About ten milliseconds of work.
        const LEAST_PART: u32 = 100_000;

        let total = self.total(work)?;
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
        starts.extend((start < total || total == 0).then_some(total));
        Ok(starts)
    }

    /// Those that are `root` or its descendants in the Arf tree.
    pub fn below<'a, 'w>(&'a mut self, root: &Sequence, work: &'a mut Work<'w>) -> Members<'a, 'w> {
        self.counting.set_budget(work);
        let steps = root.steps().split_last().map_or(&[][..], |(_, earlier)| earlier);
        Members::new(steps, self.counting.scope.fork_below(root), &mut self.counting.counter, work)
    }

    /// Those from the one with these steps on.
    pub fn starting_at<'a, 'w>(&'a mut self, steps: &[u32], work: &'a mut Work<'w>) -> Members<'a, 'w> {
        let (mut members, mut current) =
            (Members::new(steps, None, &mut self.counting.counter, work), self.counting.scope.start());
        for (length, &entry) in steps.iter().enumerate() {
            let Some(fork) = current else { break };
            current = fork.tail.after(entry, 1).map(Tail::fork);
            let later = fork.only(Span::new(entry + 1, u32::MAX));
            members.forks.extend((!later.entries.is_empty()).then_some((length, later)));
        }
        members.forks.extend(current.map(|fork| (steps.len(), fork)));
        members
    }

    /// The candidates of each multiplicity, if one table has them all, and else nothing.
    fn table_by_multiplicity(&mut self, work: &mut Work) -> Result<&[CountRow]> {
        if self.by_multiplicity.is_none() && self.counting.has_table_by_multiplicity() {
            let count = |work: &mut Work| self.counting.by(Axis::Multiplicity, work);
            self.by_multiplicity = Some(work.within(0..1, 10, count)?);
        }
        Ok(self.by_multiplicity.as_deref().unwrap_or_default())
    }

    /// Those from the number `offset` on. It skips whole branches by their counts.
    pub fn skipping<'a, 'w>(&'a mut self, offset: u128, work: &'a mut Work<'w>) -> Result<Members<'a, 'w>> {
        let (mut rank, mut current) = (offset, self.counting.scope.start());
        if offset >= FAR_OFFSET && self.counting.has_table_by_multiplicity() {
            let mut least = u32::MAX;
            for row in self.table_by_multiplicity(work)? {
                if rank < row.count {
                    least = row.value as u32;
                    break;
                }
                rank -= row.count;
            }
            current = current.map(|fork| fork.only(Span::new(least, u32::MAX)));
        }
        self.counting.set_budget(work);
        work.extend(if offset > 0 { COUNTS_PER_JUMP * u64::from(limits::SEARCH_STEPS.most) } else { 0 });
        let mut members = Members::new(&[], None, &mut self.counting.counter, work);
        while let Some(fork) = current {
            current = members.skip_into(fork, &mut rank)?;
        }
        Ok(members)
    }
}
