//! The lazy enumeration of a selection, in lexicographic order.

use super::free::{FreeWalk, Opening};
use super::{Counter, Fork, Path, STEPS_PER_CANDIDATE, Sieve, Span, Tail};
use crate::steps::Member;
use crate::{Error, Result, Sequence, Work};

/// A search counts a node that needs a tail as this many steps.
pub(crate) const STEPS_PER_TAIL: u64 = 4 * STEPS_PER_CANDIDATE;
/// The first of the steps to spend on finding out whether a branch is empty.
const PATIENCE: u64 = 2000;

/// What each member found adds to the budget of a search past the limit for wide selections.
pub(crate) const STEPS_PER_MEMBER: u64 = 100;

/// The members of a selection, one at a time. It prunes by every condition as it goes.
///
/// An item is an error when the search passes a limit, and nothing follows that.
pub struct Members<'a, 'w> {
    pub(crate) path: Path,
    /// The choices not yet tried, each with the number of steps that lead to it.
    pub(crate) forks: Vec<(usize, Fork)>,
    free: FreeWalk,
    /// There is none in a walk that is refused.
    counter: Option<&'a mut Counter>,
    pub(crate) work: &'a mut Work<'w>,
    /// How many steps to spend on finding out whether a branch is empty.
    patience: u64,
    /// How many gaps short of its lower bound the free walk may start.
    pub(crate) shortfall: u32,
    /// With none, every candidate is a member.
    pub(crate) sieve: Option<Sieve<'a>>,
    /// The sieve keeps every sequence that is longer than this and starts as the path does.
    sure_below: usize,
    /// The walk ends before this sequence.
    until: Option<Vec<u32>>,
    /// Why it cannot start.
    pub(crate) refusal: Option<Error>,
}

impl<'a, 'w> Members<'a, 'w> {
    /// Starts after `steps`, with the choices of `fork`.
    pub(crate) fn new(
        steps: &[u32],
        fork: Option<Fork>,
        counter: &'a mut Counter,
        work: &'a mut Work<'w>,
    ) -> Self {
        Members {
            path: Path { steps: steps.to_vec(), conductor: steps.iter().sum(), ..Path::default() },
            forks: fork.map(|fork| (steps.len(), fork)).into_iter().collect(),
            counter: Some(counter),
            ..Members::none(None, work)
        }
    }

    /// It has only its refusal, if any.
    pub(crate) fn none(refusal: Option<Error>, work: &'a mut Work<'w>) -> Self {
        Members {
            path: Path::default(),
            forks: Vec::new(),
            free: FreeWalk::default(),
            counter: None,
            work,
            patience: PATIENCE,
            shortfall: 0,
            sieve: None,
            sure_below: usize::MAX,
            until: None,
            refusal,
        }
    }

    /// Keeps what `sieve` does, up to the sequence `until`.
    pub(crate) fn sifted(mut self, mut sieve: Sieve<'a>, until: Option<Vec<u32>>) -> Self {
        // A walk that starts midway learns what one from the start would know there.
        let steps = &self.path.steps;
        let mut asked = (0..steps.len().min(33))
            .chain((6..32).map(|power| 1 << power).filter(|&length| length < steps.len()));
        let is_sure = |&length: &usize| {
            let (prefix, largest) =
                (&steps[..length], length.checked_sub(1).map_or(u32::MAX, |last| steps[last]));
            sieve.verdict(prefix, prefix.iter().sum(), Span::new(2, largest)) == Some(true)
        };
        self.sure_below = asked.find(is_sure).unwrap_or(usize::MAX);
        Members { sieve: Some(sieve), until, ..self }
    }

    /// The steps of the next member, without its final 1 and without allocating.
    pub fn next_steps(&mut self) -> Result<Option<&[u32]>> {
        self.refusal.take().map_or(Ok(()), Err)?;
        self.work.extend(STEPS_PER_MEMBER);
        while let Some(is_member) = self.next_candidate()? {
            if is_member {
                return Ok(Some(&self.path.steps));
            }
        }
        Ok(None)
    }

    /// Moves the path to the next candidate that the sieve has not skipped, and says whether it is a member.
    #[inline(always)]
    pub(crate) fn next_candidate(&mut self) -> Result<Option<bool>> {
        if !self.free.append_two(&mut self.path) && !self.advance_freely() && !self.advance()? {
            return Ok(None);
        }
        if self.is_past_end() {
            return Ok(None);
        }
        let Some(sieve) = &mut self.sieve else { return self.work.spend(1).map(|()| Some(true)) };
        let Path { steps, conductor, .. } = &self.path;
        let is_member = steps.len() > self.sure_below || sieve.accepts(&Member::arf(steps, *conductor))?;
        self.work.spend(STEPS_PER_CANDIDATE + steps.len() as u64 / 8 + std::mem::take(&mut sieve.steps))?;
        Ok(Some(is_member))
    }

    #[inline(always)]
    fn advance_freely(&mut self) -> bool {
        while let Some(opening) = self.free.advance(&mut self.path) {
            self.open_freely(opening);
            if !self.free.falls_short(&self.path) || self.free.jump_twos(&mut self.path) {
                return true;
            }
        }
        false
    }

    #[inline(always)]
    fn open_freely(&mut self, opening: Opening) {
        self.forget_verdict(self.path.steps.len() - 1);
        let is_asked = opening.last() >= 2 && self.is_asked(opening.last());
        if opening.last() >= 2 && !is_asked && self.path.steps.last() == Some(&2) {
            self.free.open_twos(&self.path);
        } else if opening.last() >= 2 && (!is_asked || self.may_have_members(Span::new(2, opening.last()))) {
            self.free.open(opening, &self.path);
        }
    }

    #[inline(always)]
    fn is_past_end(&mut self) -> bool {
        let is_past = self.until.as_ref().is_some_and(|until| self.path.steps >= *until);
        if is_past {
            self.stop();
        }
        is_past
    }

    fn stop(&mut self) {
        self.forks.clear();
        self.free.stop();
    }

    /// For a path that has just changed after its first `length` entries.
    #[inline(always)]
    fn forget_verdict(&mut self, length: usize) {
        if length < self.sure_below {
            self.sure_below = usize::MAX;
        }
    }

    /// Whether a verdict is sought below the path, where no entry is above `largest`.
    #[inline(always)]
    fn is_asked(&self, largest: u32) -> bool {
        let is_worth = |sieve: &Sieve| sieve.is_worth_asking(&self.path.steps, self.path.conductor, largest);
        self.sure_below == usize::MAX && self.sieve.as_ref().is_some_and(is_worth)
    }

    /// Whether any sequence that goes on from the path, with an entry in `next`, may be a member.
    #[inline(never)]
    fn may_have_members(&mut self, next: Span) -> bool {
        let (is_asked, Path { steps, conductor, .. }) = (self.is_asked(next.high), &self.path);
        let verdict =
            self.sieve.as_mut().filter(|_| is_asked).and_then(|sieve| sieve.verdict(steps, *conductor, next));
        if verdict == Some(true) {
            self.sure_below = steps.len();
        }
        verdict != Some(false)
    }

    /// Moves the path to the next candidate that needs a tail, if there is one.
    #[inline(never)]
    fn advance(&mut self) -> Result<bool> {
        while let Some((length, fork)) = self.forks.last_mut() {
            let length = *length;
            self.path.truncate(length);
            let (mut chosen, is_first) = (None, std::mem::replace(&mut fork.is_untouched, false));
            let may_end = std::mem::take(&mut fork.may_end);
            while !may_end && chosen.is_none() && !fork.entries.is_empty() {
                let entry = fork.entries.low;
                fork.entries.low += 1;
                self.work.spend(
                    self.sieve.as_mut().map_or(1, |sieve| STEPS_PER_TAIL + std::mem::take(&mut sieve.steps)),
                )?;
                chosen = fork.tail.after(entry, 1).map(|tail| (entry, tail));
            }
            let is_only_choice = is_first && fork.entries.is_empty();
            if fork.entries.is_empty() {
                self.forks.pop();
            }
            self.forget_verdict(length);
            let Some((entry, tail)) = chosen else {
                if may_end {
                    return Ok(true);
                }
                continue;
            };
            self.path.push(entry);
            if let Some(ending) = tail.only_ending() {
                ending.for_each(|(entry, times)| self.path.extend(entry, times));
                return Ok(true);
            } else if tail.is_free() || tail.is_within(self.shortfall) {
                let Fork { entries, tail, may_end, .. } = tail.fork();
                if !entries.is_empty() && self.may_have_members(entries) {
                    self.free.start(&self.path, &tail, entries.high);
                }
                if may_end || self.advance_freely() {
                    return Ok(true);
                }
            } else if !self.is_past_end() {
                self.enter(entry, tail, is_only_choice)?;
            }
        }
        Ok(false)
    }

    fn enter(&mut self, entry: u32, mut tail: Tail, is_only_choice: bool) -> Result<()> {
        let largest = tail.required.least().min(tail.largest_genus() + 1);
        if largest >= 2 && !self.may_have_members(Span::new(2, largest)) {
            self.forks.push((self.path.steps.len(), tail.fork().only(Span::new(1, 1))));
            return Ok(());
        }
        match tail.single_bound() {
            // Far from the lower bound, an entry that leaves a run of d works at every point of the run or at none.
            Some((weight, span)) if tail.required.repeatable() == Some(entry) && span.low > 8 * entry => {
                self.work.spend(entry.into())?;
                if (2..entry).all(|exit| tail.after(exit, 1).is_none()) {
                    let times = (span.low - 4 * entry) / weight.of(entry);
                    let Some(later) = tail.after(entry, times) else { return Ok(()) };
                    self.path.extend(entry, times);
                    tail = later;
                }
            }
            Some(_) => {}
            None if is_only_choice => {}
            // Under several conditions only the count tells for certain whether the branch is alive. One that is
            // slow to count is large, and is entered rather than waited for. A sieve may skip most of such a branch,
            // so there only dead ones earn more patience.
            None => match self
                .work
                .attempt(self.patience, |work| counter_of(&mut self.counter).count(tail.clone(), work))?
            {
                Some(0) => {
                    self.patience = self.patience.max(PATIENCE.min(2 * self.patience));
                    return Ok(());
                }
                Some(_) => {}
                None if self.sieve.is_some() => self.patience = self.patience / 2 + 8,
                None => self.patience *= 2,
            },
        }
        self.forks.push((self.path.steps.len(), tail.fork()));
        Ok(())
    }

    /// Passes over `rank` members of `fork`. Gives the fork in which the next one lies, if that is further in.
    pub(crate) fn skip_into(&mut self, fork: Fork, rank: &mut u128) -> Result<Option<Fork>> {
        if *rank == 0 {
            self.forks.push((self.path.steps.len(), fork));
            return Ok(None);
        }
        *rank -= u128::from(fork.may_end);
        for entry in fork.entries.low..=fork.entries.high {
            let count = counter_of(&mut self.counter).count_after(&fork.tail, entry, 1, self.work)?;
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
                let later =
                    counter_of(&mut self.counter).count_after(&fork.tail, entry, middle, self.work)?;
                if count - later <= *rank {
                    (times, with_times) = (middle, later);
                } else {
                    too_many = middle;
                }
            }
            *rank -= count - with_times;
            let next = fork.tail.after(entry, times);
            self.forks.push((self.path.steps.len(), fork.only(Span::new(entry + 1, u32::MAX))));
            self.path.extend(entry, times);
            return Ok(next.map(|tail| tail.fork()));
        }
        Ok(None)
    }
}

fn counter_of<'a>(counter: &'a mut Option<&mut Counter>) -> &'a mut Counter {
    counter.as_mut().expect("a walk that has forks has a counter")
}

impl Iterator for Members<'_, '_> {
    type Item = Result<Sequence>;

    fn next(&mut self) -> Option<Self::Item> {
        let next = self.next_steps().map(|steps| steps.map(Sequence::from_steps));
        if next.is_err() {
            self.stop();
        }
        next.transpose()
    }
}
