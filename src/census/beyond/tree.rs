//! A depth-first walk of the tree of all numerical semigroups, or of a subtree, which is in lexicographic order.
//!
//! A child lacks one generator from the conductor on. Only `{0, m, →}` has a child of another multiplicity, so the walk
//! starts afresh from each of those.

use super::Bounds;
use crate::arf::steps;
use crate::census::scan::{Route, Walk};
use crate::census::walk::{Path, STEPS_PER_CANDIDATE, Sieve};
use crate::semigroup::GapSet;
use crate::steps::{TreeKind, step_down};
use crate::{Result, Work};

/// What it takes to go back up from a child.
#[derive(Clone, Copy)]
pub(super) struct Descent {
    position: usize,
    conductor: u32,
    length: usize,
    has_gained: bool,
    was_other: bool,
}

impl Path {
    pub(super) fn ordinary(multiplicity: u32) -> Self {
        let set = GapSet::ordinary(multiplicity);
        let steps = Vec::from_iter((multiplicity > 1).then_some(multiplicity));
        Path { steps, conductor: set.conductor, set, ..Path::default() }
    }

    #[inline(always)]
    fn is_arf_without(&self, generator: u32) -> bool {
        let has_child =
            |(may_append, may_raise)| if generator == self.conductor { may_raise } else { may_append };
        !self.is_other && generator <= self.conductor + 1 && has_child(steps::offspring(&self.steps))
    }

    /// Removes the generator at a position.
    #[inline(always)]
    pub(super) fn descend(&mut self, position: usize) -> Descent {
        let (generator, conductor, was_other) =
            (self.set.generators[position], self.conductor, self.is_other);
        let length = self.steps.len();
        self.is_other = !self.is_arf_without(generator);
        step_down(&mut self.steps, conductor, generator);
        (self.conductor, self.kept) =
            (generator + 1, self.kept.min(length - usize::from(generator == conductor)));
        Descent { position, conductor, length, was_other, has_gained: self.set.remove(position) }
    }

    #[inline(always)]
    fn ascend(&mut self, Descent { position, conductor, length, has_gained, was_other }: Descent) {
        let was_raised = self.steps.len() == length;
        self.steps.truncate(length);
        self.steps[length - 1] -= u32::from(was_raised);
        self.set.restore(position, conductor, has_gained);
        (self.conductor, self.is_other) = (conductor, was_other);
        self.kept = self.kept.min(length - usize::from(was_raised));
    }
}

impl Bounds {
    /// The position of the generator to remove for the next child, among those before `end`. A larger generator gives an
    /// earlier child. It leaves out a child that has no candidate at or below it, where that is plain to see.
    #[inline(always)]
    pub(super) fn next_child(&self, path: &Path, end: usize) -> Option<usize> {
        let genus = path.genus();
        if genus >= self.genus.high {
            return None;
        }
        // The elements below the conductor never become fewer.
        let too_large = self.conductor.high.saturating_sub(self.genus.low.saturating_sub(genus + 1));
        let positions = (1..end).rev().map(|position| (position, path.set.generators[position]));
        let is_allowed = |&(_, generator): &(usize, u32)| {
            generator < too_large
                && (self.contains.is_empty() || self.contains.binary_search(&generator).is_err())
                && match self.kind {
                    TreeKind::All => true,
                    TreeKind::Med => path.set.gains_without(generator),
                    TreeKind::Arf => path.is_arf_without(generator),
                }
        };
        Some(positions.take_while(|&(_, generator)| generator >= path.conductor).find(is_allowed)?.0)
    }

    /// The least multiplicity after `last`, if there is one.
    pub(super) fn multiplicity_after(&self, last: u32) -> Option<u32> {
        Some(self.multiplicity.low.max(last + 1))
            .filter(|&next| next <= self.multiplicity.high && !self.is_empty())
    }
}

pub(crate) struct TreeWalk<'a, 'w> {
    bounds: &'a Bounds,
    pub(super) path: Path,
    descents: Vec<Descent>,
    /// The children still to visit lack a generator before this position.
    untried: usize,
    /// Whether the path is at the first node, which has yet to be given.
    is_at_start: bool,
    /// The walk ends before the node with this conductor and these steps.
    pub(super) until: Option<(u32, Vec<u32>)>,
    sieve: Sieve<'a>,
    pub(super) work: &'a mut Work<'w>,
}

impl<'a, 'w> TreeWalk<'a, 'w> {
    /// The route must start and end at nodes that the walk comes to. With no steps, it starts at the first.
    pub fn new(bounds: &'a Bounds, route: &Route, sieve: Sieve<'a>, work: &'a mut Work<'w>) -> Self {
        let first = route.first.first().copied().or(bounds.multiplicity_after(0));
        let (mut path, mut descents, mut element) = (Path::ordinary(first.unwrap_or(1)), Vec::new(), 0);
        for (at, step) in route.first.iter().enumerate() {
            for gap in (element + 1..element + step).filter(|_| at > 0) {
                descents.push(path.descend(path.set.generators.partition_point(|&other| other < gap)));
            }
            element += step;
        }
        let (untried, until) =
            (path.set.generators.len(), route.until.map(|steps| (steps.iter().sum(), steps.to_vec())));
        TreeWalk { bounds, path, descents, untried, is_at_start: first.is_some(), until, sieve, work }
    }

    /// Moves to the next node, if there is one.
    #[inline(always)]
    pub(super) fn advance(&mut self) -> bool {
        if std::mem::take(&mut self.is_at_start) {
            return true;
        }
        loop {
            if let Some(position) = self.bounds.next_child(&self.path, self.untried) {
                self.descents.push(self.path.descend(position));
                break;
            } else if let Some(descent) = self.descents.pop() {
                self.path.ascend(descent);
                self.untried = descent.position;
            } else if let Some(next) = self.bounds.multiplicity_after(self.path.set.multiplicity()) {
                self.path = Path::ordinary(next);
                break;
            } else {
                return false;
            }
        }
        self.untried = self.path.set.generators.len();
        let Path { conductor, steps, .. } = &self.path;
        self.until.as_ref().is_none_or(|until| until.0 != *conductor || !until.1.iter().eq(steps))
    }

    /// Leaves out the descendants of this node that have its multiplicity.
    pub(super) fn skip_below(&mut self) {
        self.untried = 0;
    }
}

impl<'w> Walk<'w> for TreeWalk<'_, 'w> {
    #[inline(always)]
    fn next_candidate(&mut self) -> Result<Option<bool>> {
        if !self.advance() {
            return Ok(None);
        }
        let member = self.path.member();
        let is_member = self.bounds.ends_at(member) && self.sieve.accepts(&member)?;
        self.work.spend(steps_to(&self.path) + std::mem::take(&mut self.sieve.steps))?;
        Ok(Some(is_member))
    }

    #[inline(always)]
    fn parts(&mut self) -> (&mut Path, &mut Work<'w>) {
        (&mut self.path, self.work)
    }
}

/// The steps of a search that it takes to reach a node.
#[inline(always)]
pub(super) fn steps_to(path: &Path) -> u64 {
    STEPS_PER_CANDIDATE + path.steps.len() as u64 / 8
}
