//! The *candidates* are the semigroups within a query's scope, before any condition is tested. They are numbered in
//! lexicographic order, and a walk over them can start at any number, at any one of them, or below a node of the tree.

use super::counting::{CountRow, Counting};
use super::scope::Scope;
use super::walk::Members;
use super::walk::{Span, Tail};
use crate::{Axis, Result, Sequence, Work, limits};

/// From this offset on, counting every multiplicity at once beats counting the first few from the front.
const FAR_OFFSET: u128 = 20_000;

/// A jump counts a branch again to enter it. With this many further budgets, what can be counted can be listed.
const COUNTS_PER_JUMP: u64 = 3;

/// From further below a lower bound, a free walk passes through so much that avoiding it is quicker.
const SHORTFALL: u32 = 128;

pub(crate) struct Candidates {
    pub counting: Counting,
    by_multiplicity: Option<Vec<CountRow>>,
}

impl Candidates {
    pub fn new(scope: Scope) -> Self {
        Candidates { counting: Counting::new(scope), by_multiplicity: None }
    }

    /// Those that are `root` or its descendants in the Arf tree.
    pub fn below<'a, 'w>(&'a mut self, root: &Sequence, work: &'a mut Work<'w>) -> Members<'a, 'w> {
        self.counting.set_budget(work);
        let steps = root.steps().split_last().map_or(&[][..], |(_, earlier)| earlier);
        Members::new(steps, self.counting.scope.fork_below(root), &mut self.counting.counter, work)
    }

    /// A walk with no choices yet. With required numbers, nearly all that it passes through could fall short.
    fn walk_after<'a, 'w>(&'a mut self, steps: &[u32], work: &'a mut Work<'w>) -> Members<'a, 'w> {
        let mut members = Members::new(steps, None, &mut self.counting.counter, work);
        members.shortfall = if self.counting.scope.required.numbers().is_empty() { SHORTFALL } else { 0 };
        members
    }

    /// Those from the one with these steps on.
    pub fn starting_at<'a, 'w>(&'a mut self, steps: &[u32], work: &'a mut Work<'w>) -> Members<'a, 'w> {
        let mut current = self.counting.scope.start();
        let mut members = self.walk_after(steps, work);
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
        let mut members = self.walk_after(&[], work);
        while let Some(fork) = current {
            current = members.skip_into(fork, &mut rank)?;
        }
        Ok(members)
    }
}
