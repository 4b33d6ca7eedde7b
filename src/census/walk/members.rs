//! The lazy enumeration of a selection, in lexicographic order.

use super::Counter;
use super::{Fork, Span, Tail};
use crate::invariants::Subject;
use crate::{Error, Expression, Result, Sequence, Work};

/// What each member found adds to the budget of a search past the limit for wide selections.
const STEPS_PER_MEMBER: u64 = 100;

/// The members of a selection, one at a time. It prunes by every condition as it goes.
///
/// An item is an error when the search passes a limit, and nothing follows that.
pub struct Members<'a, 'w> {
    steps: Vec<u32>,
    /// The choices not yet tried, each with the number of steps that lead to it.
    pub(crate) forks: Vec<(usize, Fork)>,
    counter: &'a mut Counter,
    pub(crate) work: &'a mut Work<'w>,
    /// How many steps to spend on finding out whether a branch is empty.
    patience: u64,
    /// What the iterator tests on each candidate.
    condition: Option<&'a Expression>,
    /// Why there are too many of those to start.
    refusal: Option<Error>,
}

impl<'a, 'w> Members<'a, 'w> {
    /// Starts after `steps`, with the choices of `fork`.
    pub(crate) fn new(
        steps: &[u32],
        fork: Option<Fork>,
        counter: &'a mut Counter,
        work: &'a mut Work<'w>,
    ) -> Self {
        let forks = fork.map(|fork| (steps.len(), fork)).into_iter().collect();
        Members {
            steps: steps.to_vec(),
            forks,
            counter,
            work,
            patience: 2000,
            condition: None,
            refusal: None,
        }
    }

    pub(crate) fn filtered(self, condition: Option<&'a Expression>, refusal: Option<Error>) -> Self {
        Members { condition, refusal, ..self }
    }

    fn next_member(&mut self) -> Result<Option<Sequence>> {
        self.refusal.take().map_or(Ok(()), Err)?;
        let (condition, mut marks) = (self.condition, Vec::new());
        while let Some(steps) = self.next_steps()? {
            if condition
                .map_or(Ok(true), |condition| condition.accepts(&mut Subject::new(steps, &mut marks)))?
            {
                return Ok(Some(Sequence::from_steps(steps)));
            }
        }
        Ok(None)
    }

    /// The steps of the next member, without its final 1 and without allocating.
    pub fn next_steps(&mut self) -> Result<Option<&[u32]>> {
        self.work.extend(STEPS_PER_MEMBER);
        Ok(self.advance()?.then_some(&self.steps))
    }

    /// Leaves the next member in `steps`, if there is one.
    fn advance(&mut self) -> Result<bool> {
        while let Some((length, fork)) = self.forks.last_mut() {
            self.steps.truncate(*length);
            if std::mem::take(&mut fork.may_end) {
                fork.is_untouched = false;
                return Ok(true);
            }
            let (mut chosen, is_first) = (None, std::mem::replace(&mut fork.is_untouched, false));
            while chosen.is_none() && !fork.entries.is_empty() {
                let entry = fork.entries.low;
                fork.entries.low += 1;
                self.work.spend(1)?;
                chosen = fork.tail.after(entry, 1).map(|tail| (entry, tail));
            }
            let is_only_choice = is_first && fork.entries.is_empty();
            if fork.entries.is_empty() {
                self.forks.pop();
            }
            let Some((entry, tail)) = chosen else { continue };
            self.steps.push(entry);
            if let Some(ending) = tail.only_ending() {
                ending.for_each(|(entry, times)| self.steps.resize(self.steps.len() + times as usize, entry));
                return Ok(true);
            }
            self.enter(entry, tail, is_only_choice)?;
        }
        Ok(false)
    }

    fn enter(&mut self, entry: u32, mut tail: Tail, is_only_choice: bool) -> Result<()> {
        match tail.single_bound() {
            // Far from the lower bound, an entry that leaves a run of d works at every point of the run or at none.
            Some((weight, span)) if tail.required.repeatable() == Some(entry) && span.low > 8 * entry => {
                self.work.spend(entry.into())?;
                if (2..entry).all(|exit| tail.after(exit, 1).is_none()) {
                    let times = (span.low - 4 * entry) / weight.of(entry);
                    let Some(later) = tail.after(entry, times) else { return Ok(()) };
                    self.steps.resize(self.steps.len() + times as usize, entry);
                    tail = later;
                }
            }
            Some(_) => {}
            None if is_only_choice => {}
            // Under several conditions only the count tells for certain whether the branch is alive. One that is
            // slow to count is large, and is entered rather than waited for.
            None => match self.work.attempt(self.patience, |work| self.counter.count(tail.clone(), work))? {
                Some(0) => return Ok(()),
                Some(_) => {}
                None => self.patience *= 2,
            },
        }
        self.forks.push((self.steps.len(), tail.fork()));
        Ok(())
    }

    /// Passes over `rank` members of `fork`. Gives the fork in which the next one lies, if that is further in.
    pub(crate) fn skip_into(&mut self, fork: Fork, rank: &mut u128) -> Result<Option<Fork>> {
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

impl Iterator for Members<'_, '_> {
    type Item = Result<Sequence>;

    fn next(&mut self) -> Option<Self::Item> {
        let next = self.next_member();
        if next.is_err() {
            self.forks.clear();
        }
        next.transpose()
    }
}
