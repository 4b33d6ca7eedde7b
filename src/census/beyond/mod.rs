//! Candidates that need not be Arf. They cannot be counted from their sequences, so each is visited: by a walk of their
//! `tree`, or as one of the `rows` of a table. The `estimate` of a walk comes from a sample, and whole `levels` are
//! counted by a quicker walk.

mod estimate;
pub(super) mod levels;
pub(super) mod rows;
pub(super) mod tree;

use num_integer::Integer;

use super::scope::Scope;
use super::walk::Span;
use crate::arf::steps;
use crate::steps::{Member, TreeKind};
use crate::{Axis, Bound, Error, Query, Result, Semigroup, limits};

/// What a query asks besides its condition.
#[derive(Debug, Clone)]
pub(crate) struct Bounds {
    kind: TreeKind,
    genus: Span,
    conductor: Span,
    multiplicity: Span,
    /// Ascending. Any larger number is past every conductor.
    contains: Vec<u32>,
    saturated: bool,
    children: Option<u32>,
}

impl Bounds {
    fn of(query: &Query) -> Result<Self> {
        let [genus, conductor, multiplicity] = Scope::spans(query)?;
        let mut contains: Vec<u32> =
            query.contains.iter().filter_map(|&number| number.try_into().ok().filter(|&n| n > 0)).collect();
        contains.sort_unstable();
        let multiplicity = multiplicity.meet(Span::new(1, contains.first().copied().unwrap_or(u32::MAX)));
        let (saturated, children) = (query.saturated, query.children);
        let kind = if saturated || children.is_some() { TreeKind::Arf } else { query.among.tree() };
        Ok(Bounds { kind, genus, conductor, multiplicity, contains, saturated, children })
    }

    /// For the members of a tree, which must have an end.
    pub fn in_tree(query: &Query) -> Result<Self> {
        let mut bounds = Bounds::of(query)?;
        let deepest = bounds.deepest_conductor(query);
        if deepest.is_none()
            && ![query.genus, query.conductor, query.frobenius].into_iter().flatten().any(Bound::has_end)
        {
            let may_end = query.condition.is_some() || query.children.is_some();
            return Err(if may_end { Error::EndlessSearch } else { Error::InfiniteSelection });
        }
        bounds.conductor.high = bounds.conductor.high.min(deepest.unwrap_or(u32::MAX));
        Ok(bounds.tightened())
    }

    /// A member holds what its multiplicity and the required numbers generate. There is no end if that can have a divisor.
    fn deepest_conductor(&self, query: &Query) -> Option<u32> {
        let divisor = query.contains.iter().fold(0, |divisor: u64, number| divisor.gcd(number));
        let is_endless = |multiplicity: u32| divisor.gcd(&multiplicity.into()) > 1;
        // A multiplicity past these is past the limit anyway.
        let near = self.multiplicity.values().take(limits::BEYOND_GENUS.in_force() as usize + 2);
        let mut deepest = 0;
        for multiplicity in near {
            if is_endless(multiplicity) {
                return None;
            }
            let least = Semigroup::generated_by(&[&[multiplicity], &self.contains[..]].concat());
            deepest = deepest.max(least.map_or(u32::MAX / 2, |least| least.conductor()));
        }
        Some(deepest)
    }

    /// Narrows each span by the others, as m − 1 ≤ g < c ≤ 2g but for ℕ.
    fn tightened(mut self) -> Self {
        let least = self.conductor.low.div_ceil(2).max(self.multiplicity.low - 1);
        // The multiples of m are elements.
        let most = self.conductor.high - self.conductor.high.div_ceil(self.multiplicity.high.max(1));
        self.genus = self.genus.meet(Span::new(least, most));
        let Span { low, high } = self.genus;
        self.conductor = self.conductor.meet(Span::new(low + u32::from(low > 0), high.saturating_mul(2)));
        self.multiplicity = self.multiplicity.meet(Span::new(1, high.saturating_add(1)));
        self
    }

    fn is_empty(&self) -> bool {
        self.genus.is_empty() || self.conductor.is_empty() || self.multiplicity.is_empty()
    }

    pub fn span(&self, axis: Axis) -> Span {
        match axis {
            Axis::Genus => self.genus,
            Axis::Conductor | Axis::Frobenius => self.conductor,
            Axis::Multiplicity => self.multiplicity,
        }
    }

    pub fn holds(&self, member: Member) -> bool {
        let is_in_tree = member.other.is_none_or(|set| match self.kind {
            TreeKind::Arf => false,
            TreeKind::Med => set.generators.len() == set.multiplicity() as usize,
            TreeKind::All => true,
        });
        let mut elements = member.steps.iter().scan(0, |sum, step| Some(*sum + step).inspect(|&n| *sum = n));
        let mut required = self.contains.chunk_by(u32::eq).map(|equal| equal[0]);
        is_in_tree
            && self.multiplicity.contains(member.steps.first().copied().unwrap_or(1))
            && required.all(|number| number >= member.conductor || elements.any(|element| element == number))
            && self.ends_at(member)
    }

    /// What is left to test of a node that a walk has reached.
    #[inline(always)]
    fn ends_at(&self, Member { steps, conductor, .. }: Member) -> bool {
        let has = |children| {
            let (may_append, may_raise) = steps::offspring(steps);
            u32::from(may_append) + u32::from(may_raise) == children
        };
        self.genus.contains(conductor - steps.len() as u32)
            && self.conductor.contains(conductor)
            && (!self.saturated || steps::is_saturated(steps))
            && self.children.is_none_or(has)
    }
}
