//! Where an enumeration starts: at the first member, at the k-th, or below a node of the Arf tree.

use super::Census;
use super::counting::CountRow;
use super::walk::Members;
use super::walk::{Fork, Span, Tail};
use crate::arf::Sequence;
use crate::error::Result;
use crate::limits;
use crate::query::Axis;
use crate::work::Work;

/// From this offset on, counting every multiplicity at once beats counting the first few from the front.
const FAR_OFFSET: u128 = 20_000;

/// A jump counts a branch again to enter it. With this many further budgets, what can be counted can be listed.
const COUNTS_PER_JUMP: u64 = 3;

impl Census {
    /// At most `limit` members, from position `offset` on.
    pub fn list(&mut self, offset: u128, limit: usize, work: &mut Work) -> Result<Vec<Sequence>> {
        let mut members = Vec::new();
        self.visit(offset, limit, work, &mut |steps| members.push(Sequence::from_steps(steps)))?;
        Ok(members)
    }

    /// As [`Census::list`], with the sequences run together. Each ends at its 1.
    pub fn list_entries(&mut self, offset: u128, limit: usize, work: &mut Work) -> Result<Vec<u32>> {
        let mut entries = Vec::new();
        self.visit(offset, limit, work, &mut |steps| entries.extend(steps.iter().chain(&[1])))?;
        Ok(entries)
    }

    /// Gives `take` the steps of each member that [`Census::list`] would have.
    pub(crate) fn visit(
        &mut self,
        offset: u128,
        limit: usize,
        work: &mut Work,
        take: &mut dyn FnMut(&[u32]),
    ) -> Result<()> {
        let (mut rows, mut entries) = (0, 0);
        self.walk_in_order(offset, limit, work, &mut |steps| {
            rows = limits::LIST_ROWS.check(rows + 1)?;
            entries = limits::LIST_ENTRIES.check(entries + steps.len() as u32)? + 1;
            take(steps);
            Ok(true)
        })
    }

    /// Every member, in lexicographic order.
    pub fn members<'a, 'w>(&'a mut self, work: &'a mut Work<'w>) -> Members<'a, 'w> {
        self.members_below(&Sequence::naturals(), work)
    }

    /// The members that are `root` or its descendants in the Arf tree.
    pub fn members_below<'a, 'w>(&'a mut self, root: &Sequence, work: &'a mut Work<'w>) -> Members<'a, 'w> {
        let refusal = if self.is_filtered() { self.candidates(work).err() } else { None };
        self.set_budget(work);
        let steps = root.steps().split_last().map_or(&[][..], |(_, earlier)| earlier);
        let members = Members::new(steps, self.fork_below(root), &mut self.counter, work);
        members.filtered(self.condition.as_deref(), refusal)
    }

    /// The candidates from the one with these steps on.
    pub(super) fn members_starting_at<'a, 'w>(
        &'a mut self,
        steps: &[u32],
        work: &'a mut Work<'w>,
    ) -> Members<'a, 'w> {
        let (mut members, mut current) =
            (Members::new(steps, None, &mut self.counter, work), self.scope.start());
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
    pub(super) fn table_by_multiplicity(&mut self, work: &mut Work) -> Result<&[CountRow]> {
        if self.by_multiplicity.is_none() && self.has_table_by_multiplicity() {
            let count = |work: &mut Work| self.count_candidates_by(Axis::Multiplicity, work);
            self.by_multiplicity = Some(work.within(0..1, 10, count)?);
        }
        Ok(self.by_multiplicity.as_deref().unwrap_or_default())
    }

    /// A descendant keeps every step but the last, which it may raise.
    pub(super) fn fork_below(&self, root: &Sequence) -> Option<Fork> {
        let mut fork = self.scope.start()?;
        let Some((&last, earlier)) = root.steps().split_last() else { return Some(fork) };
        for &entry in earlier {
            fork = fork.tail.after(entry, 1).filter(|_| fork.entries.contains(entry))?.fork();
        }
        Some(fork.only(Span::new(last, u32::MAX)))
    }

    /// The members from position `offset` on. It skips whole branches by their counts.
    // Of a query, these are the candidates. `walk` gives its members.
    pub fn members_from<'a, 'w>(
        &'a mut self,
        offset: u128,
        work: &'a mut Work<'w>,
    ) -> Result<Members<'a, 'w>> {
        let (mut rank, mut current) = (offset, self.scope.start());
        if offset >= FAR_OFFSET && self.has_table_by_multiplicity() {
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
        self.set_budget(work);
        work.extend(if offset > 0 { COUNTS_PER_JUMP * u64::from(limits::SEARCH_STEPS.most) } else { 0 });
        let mut members = Members::new(&[], None, &mut self.counter, work);
        while let Some(fork) = current {
            current = members.skip_into(fork, &mut rank)?;
        }
        Ok(members)
    }
}

impl Members<'_, '_> {
    /// Passes over `rank` members of `fork`. Gives the fork in which the next one lies, if that is further in.
    fn skip_into(&mut self, fork: Fork, rank: &mut u128) -> Result<Option<Fork>> {
        if *rank == 0 {
            self.forks.push((self.steps.len(), fork));
            return Ok(None);
        }
        *rank -= u128::from(fork.may_end);
        for entry in fork.entries.low..=fork.entries.high {
            let count = self.counter.count_after(&fork.tail, entry, 1, self.work)?;
            if *rank >= count {
                *rank -= count;
                continue;
            }
            // Members with more copies of a repeatable entry come later, so bisection finds the run's length.
            let (mut times, mut with_times) = (1, count);
            let repeats = fork.tail.required.repeatable() == Some(entry);
            let mut too_many = if repeats { fork.tail.largest_genus() / (entry - 1) + 1 } else { 2 };
            while too_many - times > 1 {
                let middle = times.midpoint(too_many);
                let later = self.counter.count_after(&fork.tail, entry, middle, self.work)?;
                if count - later <= *rank {
                    (times, with_times) = (middle, later);
                } else {
                    too_many = middle;
                }
            }
            *rank -= count - with_times;
            let next = fork.tail.after(entry, times);
            self.forks.push((self.steps.len(), fork.only(Span::new(entry + 1, u32::MAX))));
            self.steps.resize(self.steps.len() + times as usize, entry);
            return Ok(next.map(|tail| tail.fork()));
        }
        Ok(None)
    }
}
