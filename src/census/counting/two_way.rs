//! Tables of two invariants: counts by genus, in a series for each conductor or number of children.

use serde::{Deserialize, Serialize};

use super::forward::count_forward;
use super::halves::{Halves, Share};
use super::strategy::{Strategy, halves_for, steps_of};
use super::{CountRow, Counting, rows, shares_of};
use crate::census::scope::Scope;
use crate::census::walk::Span;
use crate::{Axis, Result, Work, limits};

/// What tells the series apart.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) enum SeriesKey {
    Conductor,
    Children,
}

pub(crate) struct TwoWay<'a> {
    pub scope: &'a Scope,
    pub key: SeriesKey,
}

impl TwoWay<'_> {
    /// The number of jobs, which can run side by side: the shares of a count by halves, one pass from the front, or
    /// else one for each series.
    pub fn jobs(&self) -> Result<u32> {
        if self.scope.start().is_none() {
            return Ok(0);
        }
        if self.key == SeriesKey::Conductor {
            limits::HEAT_MAP_GENUS.check(self.scope.largest_genus())?;
        }
        Ok(match self.halves() {
            Some(halves) => shares_of(&halves),
            None if self.is_one_pass() => 1,
            None => self.keys().values().count() as u32,
        })
    }

    /// The counts by genus for some keys. Those of different jobs add up.
    pub fn run(&self, job: u32, work: &mut Work) -> Result<Vec<(u32, Vec<CountRow>)>> {
        let (keys, genera) = (self.keys(), self.scope.span(Axis::Genus));
        let halves = self.halves();
        if halves.is_none() && !self.is_one_pass() {
            let key = keys.low + job;
            let rows = Counting::new(self.part(key)).by(Axis::Genus, work)?;
            return Ok(vec![(key, rows)]);
        }
        let mut table = vec![vec![0; genera.values().count()]; keys.values().count()];
        let mut tally = |key: u32, genus: u32, count: u64| {
            table[(key - keys.low) as usize][(genus - genera.low) as usize] += u128::from(count);
        };
        if let Some(halves) = halves {
            let share = Share { index: job, count: shares_of(&halves) };
            self.scope.count_by_halves(halves, share, work, &mut |kind, count| {
                let key =
                    if self.key == SeriesKey::Children { kind.children } else { kind.value(Axis::Conductor) };
                tally(key, kind.value(Axis::Genus), count);
            })?;
        } else if let Some(start) = self.scope.start() {
            // The conductor and the genus are the two digits of one weight.
            let base = genera.high + 1;
            let weigh = |entry| entry * base + entry - 1;
            count_forward(&start, &weigh, work, &mut |weight, count| {
                tally(weight / base, weight % base, count)
            })?;
        }
        let series = |(key, counts)| (key, rows(Axis::Genus, genera.low, counts));
        Ok(keys.values().zip(table).map(series).collect())
    }

    fn is_one_pass(&self) -> bool {
        self.key == SeriesKey::Conductor && matches!(Strategy::choose(self.scope, None), Strategy::Search)
    }

    fn keys(&self) -> Span {
        match (self.key, self.scope.children) {
            (SeriesKey::Conductor, _) => self.scope.span(Axis::Conductor),
            (SeriesKey::Children, Some(children)) => Span::new(children, children),
            (SeriesKey::Children, None) => Span::new(0, 2),
        }
    }

    fn part(&self, key: u32) -> Scope {
        match self.key {
            SeriesKey::Conductor => self.scope.narrowed(Axis::Conductor, Span::new(key, key)),
            SeriesKey::Children => Scope { children: Some(key), ..self.scope.clone() },
        }
    }

    /// The three series of children are worth a try each where the selection may be narrow. A thousand are not.
    fn halves(&self) -> Option<Halves> {
        match self.key {
            SeriesKey::Conductor => halves_for(self.scope, Some(Axis::Genus))
                .map(|halves| Halves { steps: Some(steps_of(self.scope)), ..halves }),
            SeriesKey::Children => match Strategy::choose(&self.part(0), Some(Axis::Genus)) {
                Strategy::Halves(halves) => Some(halves),
                _ => None,
            },
        }
    }
}
