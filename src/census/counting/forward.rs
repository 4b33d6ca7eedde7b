//! Counts by genus, by conductor or by both, in one pass from the front. A search with a memo would start anew for each
//! value.
//!
//! Sequences with the same [`Tail`] go on alike, and share a row of counts by the weights that they have so far. Each
//! entry leaves fewer gaps to come, so taking the deepest tails first settles each once.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::census::walk::{Fork, Tail};
use crate::{Error, Result, Work, limits};

/// Adding so many cells takes about as long as a step of a search.
const CELLS_PER_STEP: u64 = 4;

/// Weights in ascending order, each with its count.
type Row = SmallVec<[(u32, u64); 1]>;

struct Pass<'a> {
    weigh: &'a dyn Fn(u32) -> u32,
    tally: &'a mut dyn FnMut(u32, u64),
    /// By the most gaps to come.
    waiting: BTreeMap<u32, FxHashMap<Tail, Row>>,
}

/// Gives `tally` each weight with a number of sequences, in parts that add up. A sequence's weight is the sum of what
/// `weigh` gives for its entries.
pub(super) fn count_forward(
    start: &Fork,
    weigh: &dyn Fn(u32) -> u32,
    work: &mut Work,
    tally: &mut dyn FnMut(u32, u64),
) -> Result<()> {
    let (mut pass, deepest) = (Pass { weigh, tally, waiting: BTreeMap::new() }, start.tail.largest_genus());
    pass.read(start, &[(0, 1)], work)?;
    while let Some((depth, tails)) = pass.waiting.pop_last() {
        for (tail, row) in tails {
            pass.read(&tail.fork(), &row, work)?;
        }
        work.report(deepest - depth, deepest)?;
    }
    Ok(())
}

impl Pass<'_> {
    fn read(&mut self, fork: &Fork, row: &[(u32, u64)], work: &mut Work) -> Result<()> {
        if fork.may_end {
            self.end(row, 0);
        }
        for entry in fork.entries.values() {
            work.spend(1 + row.len() as u64 / CELLS_PER_STEP)?;
            let (Some(mut tail), added) = (fork.tail.after(entry, 1), (self.weigh)(entry)) else { continue };
            if let Some(runs) = tail.only_ending() {
                let later: u32 = runs.map(|(entry, times)| (self.weigh)(entry) * times).sum();
                self.end(row, added + later);
                continue;
            }
            if tail.largest_genus() <= limits::CONTAINS_GENUS.most {
                tail.tighten();
            }
            let sums = self.waiting.entry(tail.largest_genus()).or_default().entry(tail).or_default();
            for &(weight, count) in row {
                match sums.binary_search_by_key(&(weight + added), |cell| cell.0) {
                    Ok(place) => sums[place].1 = sums[place].1.checked_add(count).ok_or(Error::Overflow)?,
                    Err(place) => sums.insert(place, (weight + added, count)),
                }
            }
        }
        Ok(())
    }

    fn end(&mut self, row: &[(u32, u64)], added: u32) {
        row.iter().for_each(|&(weight, count)| (self.tally)(weight + added, count));
    }
}
