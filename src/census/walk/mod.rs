//! Reading sequences one entry at a time, to list them (`members`) or to count them (`counter`). After each entry, the
//! [`Tail`] holds what the selection still asks of the entries to come. A list goes on more quickly once it is `free` of
//! lower bounds, and a `sieve` tests a condition on its way.

mod counter;
mod free;
mod members;
mod sieve;

pub(crate) use counter::Counter;
pub(crate) use counter::Memo;
pub use members::Members;
pub(crate) use members::{STEPS_PER_MEMBER, STEPS_PER_TAIL};
pub(crate) use sieve::{STEPS_PER_CANDIDATE, Sieve};

use crate::arf::{Offspring, Required};
use crate::families::Weight;
use crate::semigroup::GapSet;
use crate::steps::Member;

/// The integers from `low` to `high`. A `high` of `u32::MAX` is no bound.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Span {
    pub low: u32,
    pub high: u32,
}

impl Span {
    pub const ALL: Span = Span { low: 0, high: u32::MAX };

    pub fn new(low: u32, high: u32) -> Self {
        Span { low, high }
    }

    pub fn meet(self, other: Span) -> Self {
        Span::new(self.low.max(other.low), self.high.min(other.high))
    }

    pub fn contains(self, value: u32) -> bool {
        self.low <= value && value <= self.high
    }

    pub fn is_empty(self) -> bool {
        self.low > self.high
    }

    pub fn values(self) -> std::ops::RangeInclusive<u32> {
        self.low..=self.high
    }

    fn less(self, spent: u32) -> Option<Self> {
        let high = if self.high == u32::MAX { u32::MAX } else { self.high.checked_sub(spent)? };
        Some(Span::new(self.low.saturating_sub(spent), high))
    }
}

/// The entries read so far.
#[derive(Default, Clone)]
pub(crate) struct Path {
    pub steps: Vec<u32>,
    pub conductor: u32,
    /// How many entries have stayed as they were since this was last set.
    pub kept: usize,
    /// The same semigroup. Only a walk beyond Arf keeps it, and says whether that is not Arf.
    pub set: GapSet,
    pub is_other: bool,
    /// Its place in a table.
    pub row: u32,
}

impl Path {
    #[inline(always)]
    pub fn member(&self) -> Member<'_> {
        Member { steps: &self.steps, conductor: self.conductor, other: self.is_other.then_some(&self.set) }
    }

    pub fn genus(&self) -> u32 {
        self.conductor - self.steps.len() as u32
    }

    #[inline(always)]
    fn push(&mut self, entry: u32) {
        self.steps.push(entry);
        self.conductor += entry;
    }

    #[inline(always)]
    fn pop(&mut self) -> u32 {
        let entry = self.steps.pop().unwrap_or(0);
        (self.conductor, self.kept) = (self.conductor - entry, self.kept.min(self.steps.len()));
        entry
    }

    /// Takes back some entries that are all alike.
    #[inline(always)]
    fn pop_run(&mut self, times: usize) {
        let length = self.steps.len() - times;
        (self.conductor, self.kept) =
            (self.conductor - self.steps[length] * times as u32, self.kept.min(length));
        self.steps.truncate(length);
    }

    pub fn extend(&mut self, entry: u32, times: u32) {
        self.steps.resize(self.steps.len() + times as usize, entry);
        self.conductor += entry * times;
    }

    fn truncate(&mut self, length: usize) {
        self.conductor -= self.steps.drain(length..).sum::<u32>();
        self.kept = self.kept.min(length);
    }
}

/// The conditions on the entries still to come.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Tail {
    pub required: Required,
    genus: Span,
    conductor: Span,
    /// Only the closure of `required` has enough gaps, so every further entry is the largest allowed.
    is_forced: bool,
    offspring: Option<Box<Offspring>>,
}

/// The choices at one point of a sequence: to end it, or to read one of `entries`.
#[derive(Debug, Clone)]
pub(crate) struct Fork {
    pub tail: Tail,
    pub may_end: bool,
    pub entries: Span,
    /// Whether an enumeration has yet to take any of them.
    pub is_untouched: bool,
}

impl Fork {
    /// Keeps the choices in `entries`, where the end of the sequence counts as the entry 1.
    pub fn only(self, entries: Span) -> Self {
        Fork { may_end: self.may_end && entries.contains(1), entries: self.entries.meet(entries), ..self }
    }
}

impl Tail {
    /// Gives `None` if nothing can meet the conditions.
    pub fn new(required: Required, genus: Span, conductor: Span, children: Option<u32>) -> Option<Self> {
        let offspring = children.map(|wanted| Box::new(Offspring::wanting(wanted)));
        Tail { required, genus, conductor, is_forced: false, offspring }.if_alive()
    }

    pub fn fork(self) -> Fork {
        let may_end = self.genus.low == 0
            && self.conductor.low == 0
            && self.offspring.as_deref().is_none_or(Offspring::is_met);
        // Each entry x uses up x - 2 of twice the genus less the conductor.
        let spare = self.genus.high.saturating_mul(2) - self.conductor.low;
        let largest = self.required.least().min(self.largest_genus() + 1).min(spare.saturating_add(2));
        // The entries number conductor less genus, and the next is the largest of them.
        let most_entries = (self.largest_conductor() - self.genus.low).max(1);
        let smallest = if self.is_forced { largest } else { self.conductor.low.div_ceil(most_entries) };
        Fork { tail: self, may_end, is_untouched: true, entries: Span::new(smallest.max(2), largest) }
    }

    /// The conditions after `times` copies of an allowed entry, unless they can be seen to have no solution.
    pub fn after(&self, entry: u32, times: u32) -> Option<Self> {
        let genus = self.genus.less((entry - 1).checked_mul(times)?)?;
        let conductor = self.conductor.less(entry.checked_mul(times)?)?;
        let mut next = Tail { genus, conductor, ..self.clone() };
        next.required.read(entry, times);
        if let Some(offspring) = &mut next.offspring {
            offspring.read(entry, times, &next.required);
        }
        next.if_alive()
    }

    /// The semigroups that contain a given one take every smaller genus, and as Frobenius number each of its gaps.
    /// So comparing with the deepest candidate is exact under a single bound, and a safe filter otherwise.
    fn if_alive(mut self) -> Option<Self> {
        let (genus, conductor, ceiling) = (self.genus.low, self.conductor.low, self.largest_conductor());
        if self.genus.is_empty() || genus > self.largest_genus() || conductor > ceiling {
            return None;
        }
        self.required.forget_from(ceiling);
        if self.is_forced || (genus == 0 && conductor == 0) {
            return Some(self);
        }
        let deepest = self.required.depth(ceiling, |gaps, reached| gaps > genus && reached >= conductor);
        self.is_forced = deepest.0 == genus;
        if deepest.0 < genus || deepest.1 < conductor {
            return None;
        }
        // With one ending left, the children are settled.
        let offspring = self.offspring.take_if(|_| self.is_forced);
        offspring
            .is_none_or(|offspring| offspring.holds_after(self.required.closure_runs(ceiling)))
            .then_some(self)
    }

    /// Drops what the closure of `required` makes slack. Tails with the same endings then meet in a memo far more often.
    pub fn tighten(&mut self) {
        let (genus, conductor) = self.required.depth(self.largest_conductor(), |_, _| false);
        if self.genus.low == 0 && self.conductor.low == 0 {
            (self.genus.high, self.conductor.high) = (self.genus.high.min(genus), conductor);
            self.required.forget_from(conductor);
        } else {
            self.required.forget_from(conductor + 2);
        }
        if let Some(offspring) = &mut self.offspring {
            offspring.forget_past(conductor);
        }
    }

    /// Whether only upper bounds and `required` are left.
    pub fn is_free(&self) -> bool {
        self.genus.low == 0 && self.conductor.low == 0 && self.offspring.is_none() && !self.is_forced
    }

    /// Whether it is free but for one lower bound, which so many gaps can reach.
    pub fn is_within(&self, gaps: u32) -> bool {
        self.genus.low.max(self.conductor.low / 2) < gaps && self.single_bound().is_some()
    }

    /// The entries to come, if they can be only one sequence.
    pub fn only_ending(&self) -> Option<impl Iterator<Item = (u32, u32)> + use<>> {
        self.is_forced.then(|| self.required.closure_runs(self.largest_conductor()))
    }

    pub fn largest_genus(&self) -> u32 {
        self.genus.high.min(self.conductor.high.saturating_sub(1))
    }

    pub fn largest_conductor(&self) -> u32 {
        self.conductor.high.min(self.genus.high.saturating_mul(2))
    }

    /// The bound on genus or on conductor, when it is the only condition besides `required`.
    pub fn single_bound(&self) -> Option<(Weight, Span)> {
        single_bound_of(self.genus, self.conductor).filter(|_| self.offspring.is_none())
    }
}

/// The one of the two bounds that implies the other.
#[inline(always)]
pub(crate) fn single_bound_of(genus: Span, conductor: Span) -> Option<(Weight, Span)> {
    if conductor.low <= genus.low + u32::from(genus.low > 0) && conductor.high >= genus.high.saturating_mul(2)
    {
        Some((Weight::Genus, genus))
    } else if genus.low <= conductor.low.div_ceil(2) && genus.high >= conductor.high.saturating_sub(1) {
        Some((Weight::Conductor, conductor))
    } else {
        None
    }
}
