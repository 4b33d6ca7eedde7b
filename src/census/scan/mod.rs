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

use super::beyond::levels;
use super::candidates::Candidates;
use super::counting::Manner;
use super::source::Source;
use super::walk::{Members, Path, STEPS_PER_MEMBER};
use crate::expression::{Evaluator, Number};
use crate::{Axis, Expression, Result, Work, limits};
use estimate::{Estimate, Part, most_steps, path_of};
use index::Block;

const STEPS_PER_REPORT: u64 = 1 << 16;
/// A scan that is past the limit may still find its first members. It gets about a tenth of a second for that.
const STEPS_PER_TRY: u64 = 20_000_000;
/// A scan of all the semigroups up to the limit on their genus would take this many times the limit on a search. Levels
/// past it may take as long.
const LEVELS_PER_SEARCH: f64 = 25.0;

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
    /// It ends before these steps, or in a table before this row.
    pub until: Option<&'a [u32]>,
    pub until_row: Option<u32>,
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
        let (row, until_row) = (parts[0].row(), parts.get(1).map(Part::row));
        task(&Route {
            first: &first,
            row,
            until: until.as_deref(),
            until_row,
            expected: parts[0].steps,
            reward: 0,
        })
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
    pub source: Source,
    /// There is none where every candidate is a member.
    pub condition: Option<Expression>,
    /// The estimate's, once it has been made with no other expression.
    steps: Option<f64>,
}

impl Scan {
    pub fn new(source: Source, condition: Option<Expression>) -> Self {
        Scan { source, condition, steps: None }
    }

    /// For a scan that also evaluates `others` at each member.
    pub fn estimate(&self, others: &[&Expression], manner: Manner, work: &mut Work) -> Result<Estimate> {
        Estimate::of(
            &self.source,
            self.source.sieve(self.condition.as_ref()),
            others,
            (most_steps() as f64, manner),
            work,
        )
    }

    pub fn steps(&mut self, work: &mut Work) -> Result<f64> {
        let steps = self
            .steps
            .map_or_else(|| self.estimate(&[], Manner::Alone, work).map(|estimate| estimate.steps), Ok)?;
        Ok(*self.steps.insert(steps))
    }

    /// A scan that also evaluates `others`, as one part or as several to share. Refuses one that is past the limit.
    pub fn parts(&mut self, others: &[&Expression], manner: Manner, work: &mut Work) -> Result<Vec<Part>> {
        // Each of a page's jobs would carry the whole table.
        let is_whole = manner == Manner::Shared && matches!(self.source, Source::Table(_));
        let manner = if is_whole { Manner::Alone } else { manner };
        let estimate = if others.is_empty() && manner == Manner::Alone {
            Estimate::known(self.steps(work)?)
        } else {
            self.estimate(others, manner, work)?
        };
        if estimate.is_within_limit() {
            Ok(estimate.parts(manner))
        } else {
            Err((&limits::CANDIDATES).into())
        }
    }

    /// The estimate of counting whole levels, if the members are such. Refuses those that are past the limit.
    pub fn levels_estimate(&self, manner: Manner, work: &mut Work) -> Result<Option<Estimate>> {
        let Some(levels) = self.source.levels().filter(|_| self.condition.is_none()) else { return Ok(None) };
        let (genus, multiplicity) = (levels.span(Axis::Genus).high, levels.span(Axis::Multiplicity).high);
        let most = match genus {
            _ if limits::ALL_GENUS.check(genus).is_ok() => f64::INFINITY,
            ..=levels::MOST_GENUS => LEVELS_PER_SEARCH * most_steps() as f64,
            // Only a scan goes deeper, and only with small multiplicities.
            _ if multiplicity <= levels::MOST_GENUS => return Ok(None),
            _ => return Err((&limits::ALL_GENUS).into()),
        };
        let estimate = Estimate::of(&self.source, self.source.sieve(None), &[], (most, manner), work)?;
        if estimate.steps <= most { Ok(Some(estimate)) } else { Err((&limits::ALL_GENUS).into()) }
    }

    /// The budget of a caller that may want only the first few members.
    fn first_budget(&mut self, work: &mut Work) -> Result<u64> {
        Ok(if self.steps(work)? <= most_steps() as f64 { 2 * most_steps() } else { STEPS_PER_TRY })
    }

    /// The Arf semigroups that `start` leads to, for a caller that may want only the first few.
    pub fn lazily<'a, 'w>(
        &'a mut self,
        work: &'a mut Work<'w>,
        start: impl FnOnce(&'a mut Candidates, &'a mut Work<'w>) -> Members<'a, 'w>,
    ) -> Members<'a, 'w> {
        let budget = self.condition.is_some().then(|| self.first_budget(work));
        let sieve = self.source.sieve(self.condition.as_ref());
        let members = start(self.source.arf_mut().expect("the caller has checked"), work);
        let Some(budget) = budget else { return members };
        let mut members = members.sifted(sieve, None);
        members.work.allow(*budget.as_ref().unwrap_or(&0), &limits::CANDIDATES);
        members.refusal = budget.err();
        members
    }

    /// Visits the members from the first on, for a caller that may want only a few.
    pub fn first_members(&mut self, work: &mut Work, visit: Visitor) -> Result<()> {
        self.members_on(&Route::default(), work, visit)
    }

    /// The same from the start of a route.
    pub fn members_on(&mut self, route: &Route, work: &mut Work, visit: Visitor) -> Result<()> {
        let budget = self.first_budget(work)?;
        work.allow(budget, &limits::CANDIDATES);
        let route = Route { expected: self.steps(work)? as u64, reward: STEPS_PER_MEMBER, ..*route };
        self.source.scan(self.condition.as_ref(), &route, work, visit)
    }

    /// Visits the members of the first of `parts`.
    pub fn part(&mut self, parts: &[Part], work: &mut Work, visit: Visitor) -> Result<()> {
        // An estimate may be too low, so the limit is kept here too.
        work.allow(2 * most_steps(), &limits::CANDIDATES);
        Route::of_part(parts, |route| self.source.scan(self.condition.as_ref(), route, work, visit))
    }

    /// Visits the members of a block, each with its position. Says whether `visit` wanted them all.
    pub fn revisit(
        &mut self,
        block: &Block,
        work: &mut Work,
        visit: &mut dyn FnMut(u32, &mut Found) -> Result<bool>,
    ) -> Result<bool> {
        work.go_on()?;
        let route = Route { first: &block.first, row: block.row, ..Route::default() };
        let (mut position, mut is_wanted) = (block.start, true);
        self.source.scan(self.condition.as_ref(), &route, &mut work.aside(), &mut |found| {
            is_wanted = visit(position, found)?;
            position += 1;
            Ok(is_wanted && position < block.end())
        })?;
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
