//! A long question as the command line and Python run it: in many more jobs than a page has use for, which share one plan.

use serde::{Deserialize, Serialize};

use super::counting::Manner;
use super::counting::strategy::Strategy;
use super::jobs::{Method, cells_of, method_for};
use super::scan::Route;
use super::scan::estimate::PAGE_STEPS;
use super::{Cell, Census, Taker};
use crate::steps::Steps;
use crate::{Axis, Question, Result, Work, limits};

/// How a question is split. Checkpoints store it, so a release must read what an earlier one wrote.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Cut(Method);

impl Cut {
    pub fn jobs(&self) -> usize {
        self.0.jobs()
    }

    /// As [`Job::size`](crate::Job::size).
    pub fn size(&self, job: usize) -> f64 {
        self.0.size(job)
    }

    /// As [`Job::most_at_once`](crate::Job::most_at_once).
    pub fn most_at_once(&self) -> usize {
        self.0.most_at_once()
    }

    /// What one job needs of it, and the job's number there.
    pub fn around(&self, job: usize) -> (Cut, usize) {
        let near = |parts: &[_]| parts[job..parts.len().min(job + 2)].to_vec();
        match &self.0 {
            Method::Scan(parts) => (Cut(Method::Scan(near(parts))), 0),
            Method::Levels(parts) => (Cut(Method::Levels(near(parts))), 0),
            _ => (self.clone(), job),
        }
    }
}

/// Where a list has got to: its latest member, and that one's row if it is of a table.
#[derive(Default)]
pub struct Bookmark(Option<(Vec<u32>, u32)>);

#[doc(hidden)]
impl Census {
    /// Splits a question into enough jobs for so many shards. [`Question::Index`] stands for a list.
    pub fn cut(&mut self, question: &Question, shards: u32, work: &mut Work) -> Result<Cut> {
        let manner = Manner::Batch { shards, is_list: *question == Question::Index };
        method_for(self, question, manner, work).map(Cut)
    }

    /// Does one job of a count. Cells with the same values add up.
    pub fn tally(
        &mut self,
        question: &Question,
        cut: &Cut,
        job: usize,
        work: &mut Work,
    ) -> Result<Vec<Cell>> {
        cells_of(self, question, &cut.0, job, work)
    }

    /// Does one job of a list, or with none the whole list, whatever the query's order.
    pub fn each_member(&mut self, job: Option<(&Cut, usize)>, work: &mut Work, take: Taker) -> Result<()> {
        match job {
            Some((Cut(Method::Scan(parts)), job)) => {
                self.scan.part(&parts[job..], work, &mut |found| take(found.path.member()))
            }
            _ => self.walk(0, work, take),
        }
    }

    /// Goes on with a list after a bookmark, and moves that along. It looks no further than `take` asks.
    pub fn each_member_after(&mut self, bookmark: &mut Bookmark, work: &mut Work, take: Taker) -> Result<()> {
        let (first, row) = bookmark.0.clone().unwrap_or_default();
        let mut is_seen = bookmark.0.is_some();
        self.scan.members_on(&Route { first: &first, row, ..Route::default() }, work, &mut |found| {
            if std::mem::take(&mut is_seen) {
                return Ok(true);
            }
            bookmark.0 = Some((found.path.steps.clone(), found.path.row));
            take(found.path.member())
        })
    }

    /// The first members in the query's order, if skipping finds them at once.
    pub fn first_in_order(&mut self, most: usize, work: &mut Work) -> Result<Option<Vec<Steps>>> {
        let Some(order) = self.order().cloned() else { return Ok(None) };
        self.scan.first_by(&order, most, work)
    }

    /// Whether looking at each member would take more than a page allows, or may do so. The estimate of a deep scan
    /// can be far too low.
    pub fn is_long_scan(&mut self, work: &mut Work) -> Result<bool> {
        Ok(self.bounds(Axis::Genus).high > limits::WIDE_GENUS.most.into()
            || self.scan.steps(work)? > PAGE_STEPS as f64)
    }

    /// Whether a question is within the limits in force, as far as that shows before any of its work is done.
    pub fn takes(&self, question: &Question) -> bool {
        let (by, is_count) = match question {
            Question::Count(by) => (by.clone(), true),
            Question::Statistic { by, .. } => (by.iter().map(|(axis, _)| axis.clone()).collect(), false),
            Question::Index => (Vec::new(), false),
        };
        let names: Vec<_> = by.iter().map(|axis| self.query.among.simplest(axis.canonical())).collect();
        let axis = names.first().and_then(|name| Axis::named(name));
        let is_along_axis = is_count && names.len() == usize::from(axis.is_some());
        match self.numbered() {
            Some(members) if is_along_axis => !matches!(
                Strategy::choose(&members.counting.scope, axis),
                Strategy::Refusal(_) | Strategy::ShortSearch
            ),
            Some(members) if is_count && names == ["conductor", "genus"] => {
                limits::HEAT_MAP_GENUS.check(members.counting.scope.largest_genus()).is_ok()
            }
            _ if is_along_axis
                && axis.is_none_or(|axis| matches!(axis, Axis::Genus | Axis::Multiplicity)) =>
            {
                self.scan
                    .levels_estimate(Manner::Alone, &mut Work::silent())
                    .is_ok_and(|levels| levels.is_some())
                    || self.can_scan(&by)
            }
            _ => self.can_scan(&by),
        }
    }
}
