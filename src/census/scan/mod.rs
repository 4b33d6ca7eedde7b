//! A *scan* looks at the candidates one by one, as a condition, a sort order or a statistic needs. It skips the subtrees
//! that the condition rules out, so its limit is on an `estimate` of its work.
//!
//! A scan splits into parts that can run side by side. It leaves an `index` of bounded size. A page of the list, in
//! lexicographic or `sorting` order, is then found by looking at a few blocks again. A `tally` counts by any expressions,
//! and some counts have `shortcuts`.

pub(crate) mod estimate;
pub(super) mod index;
mod shortcuts;
pub(super) mod sorting;
pub(super) mod tally;

use super::candidates::Candidates;
use super::walk::{Members, Path, Sieve};
use crate::expression::{Evaluator, Number};
use crate::{Expression, Result, Work, limits};
use estimate::{Estimate, Part, most_steps, path_of};
use index::Block;

const STEPS_PER_REPORT: u64 = 1 << 16;
/// A scan that is past the limit may still find its first members. It gets about a tenth of a second for that.
const STEPS_PER_TRY: u64 = 20_000_000;

/// A member, as a scan finds it.
pub(crate) struct Found<'a> {
    /// Its `kept` entries are those of the member before.
    pub path: &'a Path,
    /// The scan's so far, to which the visitor adds its own.
    pub steps: u64,
}

/// Gets each member, and says whether to go on.
pub(crate) type Visitor<'a> = &'a mut dyn FnMut(&mut Found) -> Result<bool>;

/// An expression that is evaluated at the members.
pub(super) struct Measure<'a>(pub &'a Expression, Evaluator<'a>);

impl<'a> Measure<'a> {
    pub fn new(expression: &'a Expression) -> Self {
        Measure(expression, expression.evaluator())
    }

    #[inline(always)]
    pub fn at(&mut self, found: &mut Found) -> Result<Number> {
        let value =
            self.1.value(&found.path.member()).map_err(|cause| self.0.refusal(cause, &found.path.steps));
        found.steps += self.1.steps + 2;
        value
    }
}

/// A stretch of the candidates.
#[derive(Default)]
pub(crate) struct Route<'a> {
    /// The steps of the first, or in a table its row. By default it starts at the very first.
    pub first: &'a [u32],
    pub row: u32,
    /// It ends before these steps.
    pub until: Option<&'a [u32]>,
    /// About how many steps it takes.
    pub expected: u64,
    /// What each member found adds to the budget.
    pub reward: u64,
}

impl Route<'_> {
    /// Gives `task` the route of the first of `parts`.
    pub fn of_part<T>(parts: &[Part], task: impl FnOnce(&Route) -> T) -> T {
        let (first, until) =
            (path_of(&parts[0].first).steps, parts.get(1).map(|next| path_of(&next.first).steps));
        task(&Route { first: &first, until: until.as_deref(), expected: parts[0].steps, ..Route::default() })
    }
}

/// Goes through the candidates of one [`Source`].
pub(crate) trait Walk<'w> {
    /// Moves the path to the next candidate, and says whether it is a member.
    fn next_candidate(&mut self) -> Result<Option<bool>>;

    fn parts(&mut self) -> (&mut Path, &mut Work<'w>);
}

impl<'w> Walk<'w> for Members<'_, 'w> {
    #[inline(always)]
    fn next_candidate(&mut self) -> Result<Option<bool>> {
        Members::next_candidate(self)
    }

    #[inline(always)]
    fn parts(&mut self) -> (&mut Path, &mut Work<'w>) {
        (&mut self.path, self.work)
    }
}

/// Finds the members among the candidates.
pub(crate) struct Scan {
    pub candidates: Candidates,
    /// There is none where every candidate is a member.
    pub condition: Option<Expression>,
    /// The estimate's, once it has been made with no other expression.
    steps: Option<f64>,
}

impl Scan {
    pub fn new(candidates: Candidates, condition: Option<Expression>) -> Self {
        Scan { candidates, condition, steps: None }
    }

    /// For a scan that also evaluates `others` at each member.
    pub fn estimate(&self, others: &[&Expression], work: &mut Work) -> Result<Estimate> {
        let scope = &self.candidates.counting.scope;
        Estimate::of(scope, Sieve::new(self.condition.as_ref(), scope), others, most_steps() as f64, work)
    }

    pub fn steps(&mut self, work: &mut Work) -> Result<f64> {
        let steps = self.steps.map_or_else(|| self.estimate(&[], work).map(|estimate| estimate.steps), Ok)?;
        Ok(*self.steps.insert(steps))
    }

    /// A scan that also evaluates `others`, as one part or as several to share. Refuses one that is past the limit.
    pub fn parts(&mut self, others: &[&Expression], is_shared: bool, work: &mut Work) -> Result<Vec<Part>> {
        let estimate = if others.is_empty() && !is_shared {
            Estimate::known(self.steps(work)?)
        } else {
            self.estimate(others, work)?
        };
        estimate.parts(is_shared)
    }

    /// The members that `start` leads to, for a caller that may want only the first few.
    pub fn lazily<'a, 'w>(
        &'a mut self,
        work: &'a mut Work<'w>,
        start: impl FnOnce(&'a mut Candidates, &'a mut Work<'w>) -> Members<'a, 'w>,
    ) -> Members<'a, 'w> {
        let steps = self.condition.is_some().then(|| self.steps(work));
        let sieve = Sieve::new(self.condition.as_ref(), &self.candidates.counting.scope);
        let members = start(&mut self.candidates, work);
        let Some(steps) = steps else { return members };
        let mut members = members.sifted(sieve, None);
        let is_within_limit = steps.as_ref().is_ok_and(|&steps| steps <= most_steps() as f64);
        members
            .work
            .allow(if is_within_limit { 2 * most_steps() } else { STEPS_PER_TRY }, &limits::CANDIDATES);
        members.refusal = steps.err();
        members
    }

    /// Visits the members of the first of `parts`.
    pub fn part(&mut self, parts: &[Part], work: &mut Work, visit: Visitor) -> Result<()> {
        let sieve = Sieve::new(self.condition.as_ref(), &self.candidates.counting.scope);
        let until = parts.get(1).map(|next| path_of(&next.first).steps);
        // An estimate may be too low, so the limit is kept here too.
        work.allow(2 * most_steps(), &limits::CANDIDATES);
        let members = self.candidates.starting_at(&path_of(&parts[0].first).steps, work).sifted(sieve, until);
        run(members, &Route { expected: parts[0].steps, ..Route::default() }, visit)
    }

    /// Visits the members of a block, each with its position. Says whether `visit` wanted them all.
    pub fn revisit(
        &mut self,
        block: &Block,
        work: &mut Work,
        visit: &mut dyn FnMut(u32, &mut Found) -> Result<bool>,
    ) -> Result<bool> {
        work.go_on()?;
        let (sieve, mut work) =
            (Sieve::new(self.condition.as_ref(), &self.candidates.counting.scope), work.aside());
        let (mut position, mut is_wanted) = (block.start, true);
        run(
            self.candidates.starting_at(&block.first, &mut work).sifted(sieve, None),
            &Route::default(),
            &mut |found| {
                is_wanted = visit(position, found)?;
                position += 1;
                Ok(is_wanted && position < block.end())
            },
        )?;
        Ok(is_wanted)
    }
}

/// Gives `visit` the members, and reports the share that it has taken of the steps expected.
#[inline(never)]
pub(crate) fn run<'w>(mut walk: impl Walk<'w>, route: &Route, visit: Visitor) -> Result<()> {
    let start = walk.parts().1.steps();
    while stretch(&mut walk, start, route.reward, visit)? {
        let work = walk.parts().1;
        work.report(((work.steps() - start) * 1000 / route.expected.max(1)).min(990) as u32, 1000)?;
    }
    Ok(())
}

/// An engine optimises a function between its calls, so the loop is in one that is called often. It says whether to go on.
#[inline(never)]
fn stretch<'w>(walk: &mut impl Walk<'w>, start: u64, reward: u64, visit: Visitor) -> Result<bool> {
    let end = walk.parts().1.steps() + STEPS_PER_REPORT;
    while walk.parts().1.steps() < end {
        let Some(is_member) = walk.next_candidate()? else { return Ok(false) };
        if is_member {
            let (path, work) = walk.parts();
            let steps = work.steps() - start;
            let found = &mut Found { path, steps };
            if !visit(found)? {
                return Ok(false);
            }
            work.spend(found.steps - steps)?;
            if reward > 0 {
                work.extend(reward);
            }
            path.kept = usize::MAX;
        }
    }
    Ok(true)
}
