//! Counting whole tables by meeting in the middle. `docs/counting.md` has the method, and a worked example.
//!
//! Each entry is the sum of the next few, which it *covers*. The `front` chooses only what covers what, until an entry
//! counts so often in the conductor that its value must be small. The `back` chooses values from there on, and the
//! `ending` covers the final 1s. They meet in tables with a `row` for each `open` set.

mod back;
mod ending;
mod front;
mod open;
mod row;
mod scale;
#[cfg(test)]
mod tests;

use std::mem::replace;

use crate::census::scope::Scope;
use crate::census::walk::Span;
use crate::families::Weight;
use crate::{Axis, Result, Sequence, Work};
use back::{Back, Layer};
use front::Front;
use open::OpenSets;
use scale::Scale;

/// A count of the sequences with a weight in `weights`, but for that of ℕ, and what it tells them apart by.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Halves {
    pub weight: Weight,
    pub weights: Span,
    /// Counts only saturated semigroups. Their rule is about values, so they have no front.
    pub is_saturated: bool,
    /// Counts those with these numbers of steps, a layer at a time.
    pub steps: Option<Span>,
    /// Counts those with these multiplicities, as a second variable.
    pub multiplicities: Option<Span>,
    /// Counts by the number of children in the Arf tree, saturated or not.
    pub by_children: bool,
}

/// Sequences that the count does not tell apart. What it was not asked for is 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Class {
    pub weight: u32,
    pub steps: u32,
    pub multiplicity: u32,
    pub children: u32,
}

/// One of `count` disjoint parts of a count, which add up to it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Share {
    pub index: u32,
    pub count: u32,
}

/// Takes the number of sequences in a class.
pub(crate) type Tally<'a> = &'a mut dyn FnMut(Class, u64);

impl Halves {
    /// Gives one share of each class to `tally`, and reports progress.
    pub fn count(&self, share: Share, work: &mut Work, tally: Tally) -> Result<()> {
        self.count_with_cut(self.best_cut(), share, work, tally)
    }

    /// A larger cut has more open sets and fewer states in the back. The work is nearly flat around 0.6 √bound.
    fn best_cut(&self) -> u32 {
        if self.is_saturated { 0 } else { (36 * self.weights.high).isqrt() / 10 + 1 }
    }

    /// `cut` is the largest coefficient in the front. Any cut gives the same counts.
    fn count_with_cut(&self, cut: u32, share: Share, work: &mut Work, tally: Tally) -> Result<()> {
        let scale = Scale::new(self.weight, self.weights.high, cut, self.multiplicities.is_some());
        let front = &Front::new(cut, scale, share);
        let open = &OpenSets::below(front.inner.iter().chain(&front.exits).map(|fronts| &fronts.open));
        let back = Back { method: self, scale, front, open };
        let Some(steps) = self.steps else {
            let mut layer = Layer::default();
            back.read(&mut layer, None, work)?;
            return self.tally(layer, &back, tally);
        };
        let mut next = Layer::of_length(1);
        for length in 1..=steps.high {
            let mut layer = replace(&mut next, Layer::of_length(length + 1));
            back.read(&mut layer, Some(&mut next), work)?;
            if steps.contains(length) {
                self.tally(layer, &back, tally)?;
            }
            // Most of the work is in the first layers.
            work.report(length.pow(2), length.pow(2) + 150)?;
        }
        Ok(())
    }

    fn tally(&self, layer: Layer, back: &Back, tally: Tally) -> Result<()> {
        let steps = layer.steps.unwrap_or(0);
        for (counts, children) in layer.ended.counts(back.open, self.by_children)?.into_iter().zip(0..) {
            for (unspent, count) in counts.into_iter().enumerate().filter(|&(_, count)| count > 0) {
                let (weight, multiplicity) = back.scale.parts(back.scale.whole() - unspent);
                if weight < self.weights.low {
                    break;
                }
                if self.multiplicities.is_none_or(|span| span.contains(multiplicity)) {
                    tally(Class { weight, steps, multiplicity, children }, count);
                }
            }
        }
        Ok(())
    }
}

/// The invariants of some members. Only those that the count tells apart have a meaning.
#[derive(Clone, Copy)]
pub(crate) struct Kind {
    genus: u32,
    conductor: u32,
    multiplicity: u32,
    pub children: u32,
}

impl Kind {
    const NATURALS: Kind = Kind { genus: 0, conductor: 0, multiplicity: 1, children: 1 };

    fn of(Class { weight, steps, multiplicity, children }: Class, own: Weight) -> Self {
        let (genus, conductor) =
            if own == Weight::Genus { (weight, weight + steps) } else { (weight - steps, weight) };
        Kind { genus, conductor, multiplicity, children }
    }

    /// A Frobenius number is given as its conductor.
    pub fn value(self, axis: Axis) -> u32 {
        match axis {
            Axis::Genus => self.genus,
            Axis::Conductor | Axis::Frobenius => self.conductor,
            Axis::Multiplicity => self.multiplicity,
        }
    }
}

impl Scope {
    /// Gives one share of the members to `tally`. `halves` is the count for this scope, or for a wider one.
    pub(crate) fn count_by_halves(
        &self,
        halves: Halves,
        share: Share,
        work: &mut Work,
        tally: &mut dyn FnMut(Kind, u64),
    ) -> Result<()> {
        if share.index == 0 && self.holds(&Sequence::naturals()) {
            tally(Kind::NATURALS, 1);
        }
        let own = Axis::of(halves.weight);
        let multiplicities = halves.multiplicities.map(|_| self.span(Axis::Multiplicity));
        Halves { weights: self.span(own), multiplicities, ..halves }.count(
            share,
            work,
            &mut |class, count| {
                let kind = Kind::of(class, halves.weight);
                let is_within = self.genus.contains(kind.genus) && self.conductor.contains(kind.conductor);
                if (is_within || halves.steps.is_none())
                    && self.children.is_none_or(|wanted| wanted == kind.children)
                {
                    tally(kind, count);
                }
            },
        )
    }
}
