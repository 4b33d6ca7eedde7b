//! Answers to a [`Query`]: how many members it has, and which.
//!
//! The query's bounds say which semigroups are its *candidates*, and the `source` gives those. Arf `candidates` lie in a
//! `scope`, after any `tightening` by the condition. They are numbered by `counting`, which never looks at one of them,
//! and listed by a `walk`. Those `beyond` Arf, whatever is left of the condition, any order and any statistic need a
//! `scan`, which looks at each. Long questions split into `jobs`.

mod beyond;
mod candidates;
mod counting;
#[allow(missing_docs)]
pub(crate) mod cut;
mod jobs;
mod scan;
mod scope;
mod source;
mod structure;
#[allow(missing_docs)]
pub(crate) mod subtrees;
mod tightening;
mod walk;

#[allow(deprecated)]
pub use crate::compat::{CountPlan, Selection};
pub use crate::query::{Axis, Bound};
pub use counting::{CountJob, CountRow};
pub(crate) use counting::{Manner, Planned};
pub use jobs::{Answer, Job};
pub use scan::tally::Cell;
pub use structure::{Descendants, decomposition, descendants};
pub(crate) use tightening::check;
#[doc(hidden)]
pub use tightening::{Reach, reach};
pub use walk::Members;
pub(crate) use walk::STEPS_PER_CANDIDATE;

use std::sync::Arc;

use crate::steps::{Member, Steps};
use crate::{Expression, Query, Question, Result, Semigroup, Sequence, Work, limits};
use candidates::Candidates;
use counting::Counting;
use scan::Scan;
use scan::index::{Block, Index};
use scan::sorting::{Sorted, Sorting};
use source::Source;

/// Up to this position, walking to a member is quicker than indexing all of them.
const NEAR_OFFSET: u128 = 10_000;

/// About a second of a scan, and how many times quicker whole levels are counted.
const QUICK_STEPS: f64 = 3e8;
const LEVELS_SPEEDUP: f64 = 12.0;

/// What `among` must be where the answer has sequences.
const FOR_SEQUENCES: &str = "“arf” for an answer that has multiplicity sequences";

/// Gets each member in turn, and says whether to go on.
type Taker<'a> = &'a mut dyn FnMut(Member) -> Result<bool>;

/// Answers questions about one query. It remembers what it has counted, so that the next answer is quicker, but no
/// answer depends on what was asked before.
pub struct Census {
    query: Query,
    scan: Scan,
    /// What a scan or a shortcut has counted.
    count: Option<u128>,
    index: Option<Arc<Index>>,
    sorted: Sorted,
}

impl Census {
    /// Refuses a query that is malformed, has no end, or is past the limit on genus.
    pub fn of(query: &Query) -> Result<Self> {
        let (source, condition) = Source::of(query)?;
        Ok(Census::within(source, condition, query))
    }

    fn within(source: Source, condition: Option<Expression>, query: &Query) -> Self {
        let scan = Scan::new(source, condition);
        Census { query: query.clone(), scan, count: None, index: None, sorted: Sorted::default() }
    }

    /// Another census of the same members, perhaps for another thread. It need not repeat a scan that this one has done.
    pub fn share(&self) -> Self {
        let fresh = Census::within(self.scan.source.fresh(), self.scan.condition.clone(), &self.query);
        Census { index: self.index.clone(), ..fresh }
    }

    /// What it answers for.
    pub fn query(&self) -> &Query {
        &self.query
    }

    /// Whether each semigroup within its bounds has to be looked at, to test the condition or because it need not be
    /// Arf. The limits are then far lower.
    pub fn is_filtered(&self) -> bool {
        self.numbered().is_none()
    }

    /// The members, if they are numbered without looking at them.
    fn numbered(&self) -> Option<&Candidates> {
        self.scan.source.arf().filter(|_| self.scan.condition.is_none())
    }

    /// Whether `sequence` meets every condition.
    pub fn holds(&self, sequence: &Sequence) -> bool {
        self.meets(&sequence.clone().into()) == Ok(true)
    }

    /// As [`Census::holds`], for any semigroup and for a query whose condition may yet overflow.
    #[doc(hidden)]
    pub fn meets(&self, steps: &Steps) -> Result<bool> {
        let mut sieve = self.scan.source.sieve(self.scan.condition.as_ref());
        Ok(self.scan.source.has(steps) && sieve.accepts(&steps.member())?)
    }

    /// For tests: whether the sequences that go on from this one's steps are all members or none is, if a search can tell.
    #[doc(hidden)]
    pub fn verdict_below(&self, prefix: &Sequence) -> Option<bool> {
        let first = self.scan.source.arf()?.counting.scope.multiplicity;
        let next = prefix.steps().last().map_or(first, |&last| walk::Span::new(2, last));
        self.scan.source.sieve(self.scan.condition.as_ref()).verdict(prefix.steps(), prefix.conductor(), next)
    }

    /// Whether a cover of inclusion among the members may add several gaps.
    #[doc(hidden)]
    pub fn skips_layers(&self) -> bool {
        self.numbered().is_none_or(|members| members.counting.scope.children.is_some())
    }

    /// Bounds within which every member's value of `axis` lies. They need not be attained.
    pub fn bounds(&self, axis: Axis) -> Bound {
        let (span, shift) = (self.scan.source.span(axis), i64::from(axis == Axis::Frobenius));
        Bound::between(i64::from(span.low) - shift, i64::from(span.high) - shift)
    }

    /// The number of members.
    pub fn count(&mut self, work: &mut Work) -> Result<u128> {
        match self.count_without_scan(work)? {
            Some(count) => Ok(count),
            None if self.scan.source.levels().is_some() => {
                let count = self.ask(&Question::Count(Vec::new()), work)?.total();
                Ok(*self.count.insert(count))
            }
            None => {
                let (parts, mut count) = (self.scan.parts(&[], Manner::Alone, work)?, 0);
                let add = &mut |_: &mut scan::Found| {
                    count += 1;
                    Ok(true)
                };
                self.scan.part(&parts, work, add)?;
                Ok(*self.count.insert(count))
            }
        }
    }

    /// The same, unless that takes a scan.
    #[doc(hidden)]
    pub fn count_without_scan(&mut self, work: &mut Work) -> Result<Option<u128>> {
        let total = |rows: Vec<CountRow>| rows.iter().map(|row| row.count).sum();
        match &self.index {
            _ if !self.is_filtered() => match self.scan.past_bounds(&self.query, None, work)? {
                Some(rows) => Ok(Some(total(rows))),
                None => self.counting()?.total(work).map(Some),
            },
            Some(index) => Ok(Some(index.members().into())),
            None if self.count.is_some() => Ok(self.count),
            None => {
                self.count = self.scan.shortcut(&self.query, None, work)?.map(total);
                Ok(self.count)
            }
        }
    }

    /// The number of members for each value of `axis`, from the least value that occurs to the greatest.
    pub fn count_by(&mut self, axis: Axis, work: &mut Work) -> Result<Vec<CountRow>> {
        if self.query.condition.is_none() && !self.is_filtered() {
            return self.counting()?.by(axis, work);
        }
        let counts = self.ask(&Question::count_by(&[axis.name()])?, work)?.counts_along(0)?;
        Ok(counts.into_iter().map(|(value, count)| CountRow { value: value as i32, count }).collect())
    }

    /// The whole answer to a question, found on this thread.
    pub fn ask(&mut self, question: &Question, work: &mut Work) -> Result<Answer> {
        let jobs = jobs::split(self, question, Manner::Alone, work)?;
        let total = jobs.len() as u32;
        let answers =
            (0..).zip(&jobs).map(|(at, job)| work.within(at..at + 1, total, |work| self.perform(job, work)));
        Answer::merge(answers.collect::<Result<Vec<_>>>()?)
    }

    /// A question as one or more jobs, which can run side by side and whose answers [merge](Answer::merge). The same
    /// question always gives the same jobs.
    pub fn jobs(&mut self, question: &Question, work: &mut Work) -> Result<Vec<Job>> {
        jobs::split(self, question, Manner::Shared, work)
    }

    /// Does a job of this census's query, with the help of what it has already counted.
    pub fn perform(&mut self, job: &Job, work: &mut Work) -> Result<Answer> {
        jobs::perform(self, job, work)
    }

    /// At most `limit` members in the query's order, from position `offset` on. The query must be among Arf semigroups,
    /// as for every method that gives sequences.
    pub fn list(&mut self, offset: u128, limit: usize, work: &mut Work) -> Result<Vec<Sequence>> {
        let mut members = Vec::new();
        self.visit_sequences(offset, limit, work, &mut |steps| members.push(Sequence::from_steps(steps)))?;
        Ok(members)
    }

    /// As [`Census::list`], with the sequences run together. Each ends at its 1.
    pub fn list_entries(&mut self, offset: u128, limit: usize, work: &mut Work) -> Result<Vec<u32>> {
        let mut entries = Vec::new();
        self.visit_sequences(offset, limit, work, &mut |steps| entries.extend(steps.iter().chain(&[1])))?;
        Ok(entries)
    }

    /// As [`Census::list`], for any query. Without an order, they ascend lexicographically by their elements, which for
    /// Arf semigroups is the order of their sequences. A table keeps its own order.
    ///
    /// ```
    /// use arf_explorer::{Among, Census, Query, Work};
    ///
    /// let all = Census::of(&Query::new().among(Among::All).genus(3))?.semigroups(0, 2, &mut Work::silent())?;
    /// assert_eq!([all[0].generators(), all[1].generators()], [[2, 7], [3, 4]]);
    /// # Ok::<(), arf_explorer::Error>(())
    /// ```
    pub fn semigroups(&mut self, offset: u128, limit: usize, work: &mut Work) -> Result<Vec<Semigroup>> {
        Ok(self.list_steps(offset, limit, work)?.iter().map(Steps::semigroup).collect())
    }

    #[doc(hidden)]
    pub fn list_steps(&mut self, offset: u128, limit: usize, work: &mut Work) -> Result<Vec<Steps>> {
        let mut members = Vec::new();
        self.visit(offset, limit, work, &mut |member| members.push(member.owned()))?;
        Ok(members)
    }

    /// At most so many, whatever the query's order.
    #[doc(hidden)]
    pub fn first_members(&mut self, most: usize) -> Result<Vec<Steps>> {
        let mut members = Vec::new();
        self.walk(0, &mut Work::silent(), &mut |member| {
            members.push(member.owned());
            Ok(members.len() < most)
        })?;
        Ok(members)
    }

    /// Every member, in lexicographic order whatever the query's.
    pub fn members<'a, 'w>(&'a mut self, work: &'a mut Work<'w>) -> Members<'a, 'w> {
        self.members_below(&Sequence::naturals(), work)
    }

    /// The members that are `root` or its descendants in the Arf tree.
    pub fn members_below<'a, 'w>(&'a mut self, root: &Sequence, work: &'a mut Work<'w>) -> Members<'a, 'w> {
        match self.require_sequences() {
            Ok(()) => self.scan.lazily(work, |candidates, work| candidates.below(root, work)),
            Err(refusal) => Members::none(Some(refusal), work),
        }
    }

    /// The members from position `offset` on, in lexicographic order. It skips whole branches by their counts.
    pub fn members_from<'a, 'w>(
        &'a mut self,
        offset: u128,
        work: &'a mut Work<'w>,
    ) -> Result<Members<'a, 'w>> {
        self.require_sequences()?;
        if !self.is_filtered() {
            return self.candidates()?.skipping(offset, work);
        }
        let mut first = None;
        self.walk(offset, work, &mut |member| {
            first = Some(member.steps.to_vec());
            Ok(false)
        })?;
        Ok(self.scan.lazily(work, |candidates, work| match first {
            Some(steps) => candidates.starting_at(&steps, work),
            None => Members::none(None, work),
        }))
    }

    pub(crate) fn require_sequences(&self) -> Result<()> {
        self.query.among.require_arf(FOR_SEQUENCES)
    }

    /// Gives `take` the steps of each member that [`Census::list`] would have.
    pub(crate) fn visit_sequences(
        &mut self,
        offset: u128,
        limit: usize,
        work: &mut Work,
        take: &mut dyn FnMut(&[u32]),
    ) -> Result<()> {
        self.require_sequences()?;
        self.visit(offset, limit, work, &mut |member| take(member.steps))
    }

    /// Gives `take` each member that [`Census::semigroups`] would have.
    pub(crate) fn visit(
        &mut self,
        offset: u128,
        limit: usize,
        work: &mut Work,
        take: &mut dyn FnMut(Member),
    ) -> Result<()> {
        let (mut rows, mut entries) = (0, 0);
        self.walk_in_order(offset, limit, work, &mut |member| {
            rows = limits::LIST_ROWS.check(rows + 1)?;
            entries = limits::LIST_ENTRIES.check(entries + member.steps.len() as u32)? + 1;
            take(member);
            Ok(true)
        })
    }

    /// As [`Census::walk`], in the query's order and for at most `limit` members.
    pub(crate) fn walk_in_order(
        &mut self,
        offset: u128,
        limit: usize,
        work: &mut Work,
        take: Taker,
    ) -> Result<()> {
        let Some(order) = &self.order().cloned() else {
            let mut left = limit;
            return self.walk(offset, work, &mut |member| {
                left = left.saturating_sub(1);
                Ok(limit > 0 && take(member)? && left > 0)
            });
        };
        let end = usize::try_from(offset).unwrap_or(usize::MAX).saturating_add(limit);
        if let Some(rows) =
            self.index.is_none().then(|| self.scan.first_by(order, end, work)).transpose()?.flatten()
        {
            return rows
                .iter()
                .skip(end - limit)
                .try_fold(true, |is_wanted, row| Ok(is_wanted && take(row.member())?))
                .map(drop);
        }
        let (index, most_rows) = (&work.within(0..1, 2, |work| self.index(work))?, self.rows_that_fit());
        let [start, end] =
            [offset, offset.saturating_add(limit as u128)].map(|at| at.min(index.members().into()) as u32);
        let mut sorting = Sorting { scan: &mut self.scan, index, order, known: &mut self.sorted };
        for row in work.within(1..2, 2, |work| sorting.rows(start..end, most_rows, work))? {
            if !take(row.member())? {
                break;
            }
        }
        Ok(())
    }

    /// The order, unless the lexicographic one has the same effect.
    #[doc(hidden)]
    pub fn order(&self) -> Option<&Expression> {
        let is_lexicographic = !matches!(self.scan.source, Source::Table(_));
        self.query
            .order
            .as_ref()
            .filter(|order| !is_lexicographic || order.canonical() != Axis::Multiplicity.name())
    }

    /// The most rows of any length that one call can hold.
    pub(crate) fn rows_that_fit(&self) -> u32 {
        limits::LIST_ENTRIES.most / (self.scan.source.span(Axis::Conductor).high / 2 + 1)
    }

    /// Gives `take` the members from position `offset` on, whatever the query's order.
    pub(crate) fn walk(&mut self, offset: u128, work: &mut Work, take: Taker) -> Result<()> {
        if !self.is_filtered() {
            let mut members = self.candidates()?.skipping(offset, work)?;
            while members.next_steps()?.is_some() && take(members.path.member())? {}
            return Ok(());
        }
        if offset <= NEAR_OFFSET && self.index.is_none() {
            let mut passed = 0;
            return self.scan.first_members(work, &mut |found| {
                passed += 1;
                Ok(passed <= offset || take(found.path.member())?)
            });
        }
        for block in self.index(work)?.blocks.iter().filter(|block| u128::from(block.end()) > offset) {
            let visit = &mut |position, found: &mut scan::Found| {
                Ok(u128::from(position) < offset || take(found.path.member())?)
            };
            if !self.scan.revisit(block, work, visit)? {
                break;
            }
        }
        Ok(())
    }

    /// Scans the candidates, unless that has been done.
    fn index(&mut self, work: &mut Work) -> Result<Arc<Index>> {
        if let Some(known) = &self.index {
            return Ok(known.clone());
        }
        let order = self.order().cloned();
        let parts = self.scan.parts(&Vec::from_iter(&order), Manner::Alone, work)?;
        let blocks = Block::all_in(&mut self.scan, order.as_ref(), (&parts, 0), work)?;
        Ok(self.index.insert(Index::new(blocks).into()).clone())
    }

    /// Whether a scan that also evaluates `others` at each member is within the limit on work.
    #[doc(hidden)]
    pub fn can_scan(&self, others: &[Expression]) -> bool {
        self.scan
            .estimate(&Vec::from_iter(others.iter().chain(self.order())), Manner::Alone, &mut Work::silent())
            .is_ok_and(|estimate| estimate.is_within_limit())
    }

    /// Whether it takes no more than a second or two to count its members, or to evaluate `measure` at each.
    #[doc(hidden)]
    pub fn is_quick(&self, measure: Option<&Expression>) -> bool {
        let work = &mut Work::silent();
        let steps = match measure.map_or_else(|| self.scan.levels_estimate(Manner::Alone, work), |_| Ok(None))
        {
            Ok(Some(levels)) => Ok(levels.steps / LEVELS_SPEEDUP),
            _ => self
                .scan
                .estimate(&Vec::from_iter(measure), Manner::Alone, work)
                .map(|estimate| estimate.steps),
        };
        steps.is_ok_and(|steps| steps <= QUICK_STEPS)
    }

    /// The axis of whole levels that are too deep to list, or to count along any other. Refuses those too deep for that.
    #[doc(hidden)]
    pub fn only_axis(&self) -> Result<Option<Axis>> {
        self.numbered().map_or(Ok(None), |members| counting::strategy::only_axis(&members.counting.scope))
    }

    fn candidates(&mut self) -> Result<&mut Candidates> {
        self.require_sequences()?;
        Ok(self.scan.source.arf_mut().expect("it is among Arf semigroups"))
    }

    pub(crate) fn counting(&mut self) -> Result<&mut Counting> {
        Ok(&mut self.candidates()?.counting)
    }
}
