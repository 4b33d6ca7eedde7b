//! The members among what a count by halves finds.

use super::{Class, Halves, Share};
use crate::arf::Sequence;
use crate::census::scope::Scope;
use crate::error::Result;
use crate::families::Weight;
use crate::query::Axis;
use crate::work::Work;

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
