//! A page of the members in the order of an expression, without sorting them all.
//!
//! A heap keeps the least keys so far, and blocks are visited by their own least key until none can add to it. So the
//! first page looks at few of them. A far page starts from a *fence*: a key whose position one pass has counted.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::index::Index;
use crate::arf::Sequence;
use crate::census::Census;
use crate::error::Result;
use crate::expression::{Expression, Number};
use crate::limits;
use crate::work::Work;

/// Rows found on each side of a page, so that scrolling needs no search.
const MARGIN: u32 = 600;
/// Up to this position, a larger heap costs less than counting the fences.
const UNFENCED: u32 = 5_000;

/// A member's value, and then its lexicographic position.
type Key = (Number, u32);

#[derive(Default)]
pub(super) struct Sorted {
    /// The latest rows found, and the position of the first.
    rows: Vec<Sequence>,
    start: u32,
    /// Ascending, each with the number of members before it.
    fences: Vec<(Key, u32)>,
}

impl Census {
    pub(crate) fn is_sorted(&self) -> bool {
        self.query.order.is_some()
    }

    /// The most rows of any length that one call can hold.
    pub(crate) fn rows_that_fit(&self) -> u32 {
        limits::LIST_ENTRIES.most / (self.scope.largest_conductor() / 2 + 1)
    }

    /// As [`Census::walk`], in the query's order and for at most `limit` members.
    pub(crate) fn walk_in_order(
        &mut self,
        offset: u128,
        limit: usize,
        work: &mut Work,
        take: &mut dyn FnMut(&[u32]) -> Result<bool>,
    ) -> Result<()> {
        let Some(order) = self.query.order.clone() else {
            let mut left = limit;
            return self.walk(offset, work, &mut |steps| {
                left = left.saturating_sub(1);
                Ok(limit > 0 && take(steps)? && left > 0)
            });
        };
        let index = work.within(0..1, 2, |work| self.index(work))?;
        let [start, end] =
            [offset, offset.saturating_add(limit as u128)].map(|at| at.min(index.members().into()) as u32);
        let spare = self.rows_that_fit().saturating_sub(limits::LIST_ROWS.check(end - start)?);
        let known = &self.findings.sorted;
        if start < end && (start < known.start || end > known.start + known.rows.len() as u32) {
            let margin = MARGIN.min(spare / 2);
            let (first, last) = (start.saturating_sub(margin), (end + margin).min(index.members()));
            let keys = work.within(1..2, 2, |work| self.keys_at(first, last, &order, &index, work))?;
            (self.findings.sorted.rows, self.findings.sorted.start) =
                (self.members_with(&keys, &index)?, first);
        }
        let known = &self.findings.sorted;
        for position in start..end {
            if !take(known.rows[(position - known.start) as usize].steps())? {
                break;
            }
        }
        Ok(())
    }

    /// The keys from the position `start` to `end` in sorted order.
    fn keys_at(
        &mut self,
        start: u32,
        end: u32,
        order: &Expression,
        index: &Index,
        work: &mut Work,
    ) -> Result<Vec<Key>> {
        if start > UNFENCED && self.findings.sorted.fences.is_empty() {
            self.findings.sorted.fences = self.fences(order, index, work)?;
        }
        let fence = self.findings.sorted.fences.iter().rfind(|(_, before)| *before <= start).copied();
        let (is_wanted, before) =
            (|key| fence.is_none_or(|(floor, _)| key >= floor), fence.map_or(0, |fence| fence.1));
        let (mut waiting, mut kept, most) = (BinaryHeap::new(), BinaryHeap::new(), (end - before) as usize);
        for (at, block) in (0..).zip(&index.blocks) {
            if is_wanted((order.at(&block.greatest)?, block.end() - 1)) {
                waiting.push(Reverse((order.at(&block.least)?, at)));
            }
        }
        let blocks = waiting.len() as u32;
        while let Some(Reverse((least, at))) = waiting.pop() {
            let block = &index.blocks[at as usize];
            if kept.len() == most && kept.peek() < Some(&(least, block.start)) {
                break;
            }
            self.revisit(block, &mut |position, subject| {
                let key = (order.value(subject)?, position);
                if is_wanted(key) && (kept.len() < most || Some(&key) < kept.peek()) {
                    kept.push(key);
                    if kept.len() > most {
                        kept.pop();
                    }
                }
                Ok(true)
            })?;
            work.report(blocks - waiting.len() as u32, blocks)?;
        }
        Ok(kept.into_sorted_vec().split_off((start - before) as usize))
    }

    /// The first members of the blocks are an even sample, so their keys cut the order into short stretches.
    fn fences(&mut self, order: &Expression, index: &Index, work: &mut Work) -> Result<Vec<(Key, u32)>> {
        let mut sample = BinaryHeap::new();
        for block in &index.blocks {
            sample.push((order.at(&block.first)?, block.start));
        }
        let sample = sample.into_sorted_vec();
        let mut just_before = vec![0; sample.len() + 1];
        for block in &index.blocks {
            self.revisit(block, &mut |position, subject| {
                let key = (order.value(subject)?, position);
                just_before[sample.partition_point(|fence| *fence <= key)] += 1;
                Ok(true)
            })?;
            work.report(block.end(), index.members())?;
        }
        let mut before = 0;
        let counted = |(key, count)| {
            before += count;
            (key, before)
        };
        Ok(sample.into_iter().zip(just_before).map(counted).collect())
    }

    /// The members with these keys, in the same order. Each block is visited once at most.
    fn members_with(&mut self, keys: &[Key], index: &Index) -> Result<Vec<Sequence>> {
        let mut places: Vec<(u32, u32)> = keys.iter().map(|key| key.1).zip(0..).collect();
        places.sort_unstable();
        let (mut rows, mut wanted, mut entries) = (vec![Sequence::naturals(); keys.len()], &places[..], 0);
        for block in &index.blocks {
            let is_within = |wanted: &[(u32, u32)]| wanted.first().is_some_and(|next| next.0 < block.end());
            if is_within(wanted) {
                self.revisit(block, &mut |position, subject| {
                    if position == wanted[0].0 {
                        entries = limits::LIST_ENTRIES.check(entries + subject.steps.len() as u32 + 1)?;
                        (rows[wanted[0].1 as usize], wanted) =
                            (Sequence::from_steps(subject.steps), &wanted[1..]);
                    }
                    Ok(is_within(wanted))
                })?;
            }
        }
        Ok(rows)
    }
}
