//! A page of the members in the order of an expression, without sorting them all.
//!
//! A heap keeps the least keys so far, and blocks are visited by their own least key until none can add to it. So the
//! first page looks at few of them. A far page starts from a *fence*: a key whose position one pass has counted.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::index::Index;
use super::{Found, Measure, STEPS_PER_TRY, Scan};
use crate::expression::{Expression, Number};
use crate::steps::Steps;
use crate::{Error, Result, Work, limits};

/// Rows found on each side of a page, so that scrolling needs no search.
const MARGIN: u32 = 600;
/// Up to this position, a larger heap costs less than counting the fences.
const UNFENCED: u32 = 5_000;

/// A member's value, and then its position without an order.
type Key = (Number, u32);

/// What is kept for the next page.
#[derive(Default)]
pub(crate) struct Sorted {
    /// The latest rows found, and the position of the first.
    rows: Vec<Steps>,
    start: u32,
    /// Ascending, each with the number of members before it.
    fences: Vec<(Key, u32)>,
}

/// The members of an indexed scan, in one order.
pub(crate) struct Sorting<'a> {
    pub scan: &'a mut Scan,
    pub index: &'a Index,
    pub order: &'a Expression,
    pub known: &'a mut Sorted,
}

impl Scan {
    /// The first members in an order, with no index. It skips each subtree whose values all come after the last that it
    /// has so far. Gives `None` if that is not quick.
    pub fn first_by(
        &mut self,
        order: &Expression,
        most: usize,
        work: &mut Work,
    ) -> Result<Option<Vec<Steps>>> {
        let is_worth = most <= UNFENCED as usize && self.steps(work)? >= STEPS_PER_TRY as f64;
        let (sieve, mut work) = (self.source.sieve(self.condition.as_ref()), work.aside());
        let Some(candidates) = self.source.arf_mut().filter(|_| is_worth) else { return Ok(None) };
        work.allow(STEPS_PER_TRY, &limits::CANDIDATES);
        let mut members = candidates.starting_at(&[], &mut work).sifted(sieve.below(order), None);
        let (mut kept, mut measure) = (BinaryHeap::new(), Measure::new(order));
        let mut search = || {
            while let Some(is_member) = members.next_candidate()? {
                let found = &mut Found { path: &members.path, steps: 0 };
                let Some(key) = is_member.then(|| measure.at(found)).transpose()? else { continue };
                if kept.len() < most || kept.peek().is_some_and(|(last, _)| key < *last) {
                    found.steps += 40 + found.path.steps.len() as u64 * 4;
                    kept.push((key, found.path.member().owned()));
                    if kept.len() > most {
                        kept.pop();
                    }
                }
                members.work.spend(found.steps)?;
                if let Some((last, _)) = kept.peek().filter(|_| kept.len() == most) {
                    members.sieve.iter_mut().for_each(|sieve| sieve.lower_ceiling(*last));
                }
            }
            Ok(())
        };
        match search() {
            Err(Error::Limit(limit)) if *limit == limits::CANDIDATES => Ok(None),
            done => {
                done.map(|()| Some(kept.into_sorted_vec().into_iter().map(|(_, member)| member).collect()))
            }
        }
    }
}

impl Sorting<'_> {
    /// The members at some positions. One call can hold `most_rows`.
    pub fn rows(
        &mut self,
        Range { start, end }: Range<u32>,
        most_rows: u32,
        work: &mut Work,
    ) -> Result<&[Steps]> {
        let spare = most_rows.saturating_sub(limits::LIST_ROWS.check(end - start)?);
        if start == end {
            return Ok(&[]);
        }
        if start < self.known.start || end > self.known.start + self.known.rows.len() as u32 {
            let margin = MARGIN.min(spare / 2);
            let (first, last) = (start.saturating_sub(margin), (end + margin).min(self.index.members()));
            let keys = self.keys_at(first, last, work)?;
            (self.known.rows, self.known.start) = (self.members_with(&keys, work)?, first);
        }
        Ok(&self.known.rows[(start - self.known.start) as usize..(end - self.known.start) as usize])
    }

    /// The keys from the position `start` to `end` in sorted order.
    fn keys_at(&mut self, start: u32, end: u32, work: &mut Work) -> Result<Vec<Key>> {
        let (order, index) = (self.order, self.index);
        if start > UNFENCED && self.known.fences.is_empty() {
            self.known.fences = self.fences(work)?;
        }
        let fence = self.known.fences.iter().rfind(|(_, before)| *before <= start).copied();
        let (is_wanted, before) =
            (|key| fence.is_none_or(|(floor, _)| key >= floor), fence.map_or(0, |fence| fence.1));
        let (mut waiting, mut kept, most) = (BinaryHeap::new(), BinaryHeap::new(), (end - before) as usize);
        for (at, block) in (0..).zip(&index.blocks) {
            if is_wanted((order.at(Steps::new(&block.greatest).member())?, block.end() - 1)) {
                waiting.push(Reverse((order.at(Steps::new(&block.least).member())?, at)));
            }
        }
        let (blocks, mut measure) = (waiting.len() as u32, Measure::new(order));
        while let Some(Reverse((least, at))) = waiting.pop() {
            let block = &index.blocks[at as usize];
            if kept.len() == most && kept.peek() < Some(&(least, block.start)) {
                break;
            }
            self.scan.revisit(block, work, &mut |position, found| {
                let key = (measure.at(found)?, position);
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
    fn fences(&mut self, work: &mut Work) -> Result<Vec<(Key, u32)>> {
        let (order, index, mut sample) = (self.order, self.index, BinaryHeap::new());
        for block in &index.blocks {
            sample.push((order.at(Steps::new(&block.first).member())?, block.start));
        }
        let sample = sample.into_sorted_vec();
        let (mut just_before, mut measure) = (vec![0; sample.len() + 1], Measure::new(order));
        for block in &index.blocks {
            self.scan.revisit(block, work, &mut |position, found| {
                let key = (measure.at(found)?, position);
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
    fn members_with(&mut self, keys: &[Key], work: &mut Work) -> Result<Vec<Steps>> {
        let mut places: Vec<(u32, u32)> = keys.iter().map(|key| key.1).zip(0..).collect();
        places.sort_unstable();
        let (mut rows, mut wanted, mut entries) = (vec![Steps::naturals(); keys.len()], &places[..], 0);
        for block in &self.index.blocks {
            let is_within = |wanted: &[(u32, u32)]| wanted.first().is_some_and(|next| next.0 < block.end());
            if is_within(wanted) {
                self.scan.revisit(block, work, &mut |position, found| {
                    if position == wanted[0].0 {
                        entries = limits::LIST_ENTRIES.check(entries + found.path.steps.len() as u32 + 1)?;
                        (rows[wanted[0].1 as usize], wanted) = (found.path.member().owned(), &wanted[1..]);
                    }
                    Ok(is_within(wanted))
                })?;
            }
        }
        Ok(rows)
    }
}
