//! Where the candidates come from. This is the one place that tells the choices of [`Among`] apart: a scan, its index,
//! its sorting and its tallies take the candidates as they come.

use super::beyond::Bounds;
use super::beyond::rows::Rows;
use super::beyond::tree::TreeWalk;
use super::candidates::Candidates;
use super::scan::estimate::Sampler;
use super::scan::{Route, Visitor, run};
use super::tightening;
use super::walk::{Sieve, Span};
use crate::steps::Steps;
use crate::{Among, Axis, Expression, Query, Result, Work};

pub(crate) enum Source {
    /// Only these can be counted and numbered without a visit, and only their subtrees can be skipped.
    Arf(Box<Candidates>),
    Tree(Bounds),
    Table(Rows),
}

impl Source {
    /// The candidates of a query, and what is left of its condition to test on each.
    pub fn of(query: &Query) -> Result<(Self, Option<Expression>)> {
        let query = query.narrowed()?;
        Ok(match &query.among {
            Among::Arf => {
                let (scope, condition) = tightening::scope_of(query)?;
                (Source::Arf(Candidates::new(scope).into()), condition)
            }
            Among::Med | Among::All => (Source::Tree(Bounds::in_tree(&query)?), query.condition),
            Among::Table(table) => (Source::Table(Rows::new(table, &query)?), query.condition),
        })
    }

    /// The same candidates, without what has been counted of them.
    pub fn fresh(&self) -> Self {
        match self {
            Source::Arf(candidates) => Source::Arf(Candidates::new(candidates.counting.scope.clone()).into()),
            Source::Tree(bounds) => Source::Tree(bounds.clone()),
            Source::Table(rows) => Source::Table(rows.clone()),
        }
    }

    pub fn arf(&self) -> Option<&Candidates> {
        if let Source::Arf(candidates) = self { Some(candidates) } else { None }
    }

    pub fn arf_mut(&mut self) -> Option<&mut Candidates> {
        if let Source::Arf(candidates) = self { Some(candidates) } else { None }
    }

    /// Its bounds, if they hold whole levels that have a quicker count.
    pub fn levels(&self) -> Option<&Bounds> {
        if let Source::Tree(bounds) = self { Some(bounds).filter(|bounds| bounds.are_levels()) } else { None }
    }

    /// The values that `axis` can take at most. The Frobenius number is given as the conductor.
    pub fn span(&self, axis: Axis) -> Span {
        match self {
            Source::Arf(candidates) => candidates.counting.scope.span(axis),
            Source::Tree(bounds) | Source::Table(Rows { bounds, .. }) => bounds.span(axis),
        }
    }

    pub fn has(&self, steps: &Steps) -> bool {
        match self {
            Source::Arf(candidates) => steps.arf().is_some_and(|own| candidates.counting.scope.holds(own)),
            Source::Tree(bounds) => bounds.holds(steps.member()),
            Source::Table(rows) => rows.has(steps),
        }
    }

    pub fn sieve<'a>(&self, condition: Option<&'a Expression>) -> Sieve<'a> {
        let anywhere = || Sieve::within(condition, Span::ALL, Span::ALL);
        self.arf().map_or_else(anywhere, |candidates| Sieve::new(condition, &candidates.counting.scope))
    }

    /// Adds to an estimate, from a sample of some size. It may stop once that is past `enough` steps.
    pub fn sample(&self, sampler: &mut Sampler, size: f64, enough: f64, work: &mut Work) -> Result<()> {
        match self {
            Source::Arf(candidates) => sampler.descend(&candidates.counting.scope, size, enough, work),
            Source::Tree(bounds) => bounds.sample(sampler, size, enough, work),
            Source::Table(rows) => rows.sample(sampler, size, work),
        }
    }

    /// Gives `visit` the candidates on a route that meet a condition.
    pub fn scan(
        &mut self,
        condition: Option<&Expression>,
        route: &Route,
        work: &mut Work,
        visit: Visitor,
    ) -> Result<()> {
        let sieve = self.sieve(condition);
        match self {
            Source::Arf(candidates) => {
                let until = route.until.map(<[u32]>::to_vec);
                run(candidates.starting_at(route.first, work).sifted(sieve, until), route, visit)
            }
            Source::Tree(bounds) => run(TreeWalk::new(bounds, route, sieve, work), route, visit),
            Source::Table(rows) => run(rows.walk(route, sieve, work), route, visit),
        }
    }
}
