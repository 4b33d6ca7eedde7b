//! Counts that read sequences from the front: with the memo, or from the patterns of small multiplicities.

use super::Census;
use super::counter::Counter;
use super::counting::{CountRow, rows};
use super::forward::count_forward;
use super::rest::{Fork, Span};
use super::selection::Axis;
use super::strategy::passed_search_limit;
use crate::error::Result;
use crate::families::ByLength;
use crate::limits;
use crate::work::Work;

/// From this many values on, expanding each generating function once beats taking its coefficients one by one.
const LONG_RANGE: u32 = 100;

impl Census {
    /// A search past its limit gets only the time that a narrow one needs. It starts from nothing, since what earlier
    /// calls had counted would let it pass where it failed before.
    pub(super) fn set_budget(&mut self, work: &mut Work) {
        match passed_search_limit(&self.scope) {
            Some(limit) => {
                self.counter = Counter::default();
                work.allow(limits::SEARCH_STEPS.most.into(), limit)
            }
            None => work.allow(u64::MAX, &limits::SEARCH_STEPS),
        }
    }

    pub(super) fn search(
        &mut self,
        start: &Fork,
        axis: Option<Axis>,
        work: &mut Work,
    ) -> Result<Vec<CountRow>> {
        match axis {
            Some(axis) => self.search_each(axis, self.scope.span(axis), work),
            None => Ok(vec![CountRow { value: 0, count: self.counter.count_fork(start, work)? }]),
        }
    }

    pub(super) fn search_each(&mut self, axis: Axis, values: Span, work: &mut Work) -> Result<Vec<CountRow>> {
        let mut counts = Vec::new();
        for (value, done) in values.values().zip(0..) {
            work.spend(2)?;
            let start = self.scope.narrowed(axis, Span::new(value, value)).start();
            let count = |work: &mut Work| start.map_or(Ok(0), |start| self.counter.count_fork(&start, work));
            counts.push(work.within(done..done + 1, values.high - values.low + 1, count)?);
        }
        Ok(rows(axis, values.low, counts))
    }

    /// The counts for many values of `axis`. Only those of the multiplicity share a memo.
    pub(super) fn search_together(
        &mut self,
        axis: Axis,
        values: Span,
        work: &mut Work,
    ) -> Result<Vec<CountRow>> {
        let Some((weight, start)) = axis.weight().zip(self.scope.narrowed(axis, values).start()) else {
            return self.search_each(axis, values, work);
        };
        let mut counts = vec![0; values.values().count()];
        count_forward(&start, &|entry| weight.of(entry), work, &mut |value, count| {
            counts[(value - values.low) as usize] += u128::from(count);
        })?;
        Ok(rows(axis, values.low, counts))
    }

    /// A search takes a total or a few values from the patterns by itself. Whole tables are expanded here.
    pub(super) fn count_patterns(
        &mut self,
        start: &Fork,
        axis: Option<Axis>,
        work: &mut Work,
    ) -> Result<Vec<CountRow>> {
        let Some(((axis, weight), (own, span))) =
            axis.zip(axis.and_then(Axis::weight)).zip(start.rest.single_bound())
        else {
            return self.search(start, axis, work);
        };
        let values = self.scope.span(axis);
        let firsts =
            (start.entries.low..=start.entries.high).map(|entry| (entry, start.rest.required.after(entry)));
        let mut counts;
        if own != weight {
            let mut patterns = ByLength::new(weight);
            firsts.for_each(|(entry, required)| patterns.add(entry, &required));
            counts =
                patterns.counts(values.low as usize..values.high as usize + 1, span.low..=span.high, work)?;
        } else if values.high - values.low > LONG_RANGE {
            counts = vec![0; values.high as usize + 1];
            for (entry, required) in firsts {
                let later = counts.get_mut(weight.of(entry) as usize..).unwrap_or_default();
                self.counter.series(&required, weight, work)?.add_to(later);
                work.report(entry, start.entries.high)?;
            }
        } else {
            return self.search_each(axis, values, work);
        }
        counts[0] = start.may_end.into();
        Ok(rows(axis, values.low, counts.split_off(values.low as usize)))
    }
}
