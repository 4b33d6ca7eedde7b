//! A row as a list of its terms. When the powers hold the multiplicity too, few of them occur.

use crate::error::Result;

/// A list is merged when it has grown to this many times its merged length. More trades memory for time.
const SLACK: usize = 3;

#[derive(Debug, Default)]
pub(in crate::census::counting::halves) struct Sparse {
    /// Powers with their counts, in no order. A power may stand several times.
    terms: Vec<(u32, u32)>,
    /// How many were left by the last merge.
    merged: usize,
    len: usize,
}

impl Sparse {
    pub fn new(terms: Vec<(u32, u32)>) -> Self {
        let len = terms.iter().map(|&(power, _)| power as usize + 1).max().unwrap_or(0);
        Sparse { terms, merged: 0, len }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Adds the terms of `other` from the power `first` on, each lowered by that much.
    pub fn add(&mut self, other: &Sparse, first: usize) -> Result<()> {
        self.len = self.len.max(other.len - first);
        self.terms.try_reserve(other.terms.len())?;
        let mut kept = self.terms.len();
        self.terms.extend_from_slice(&other.terms);
        // Without a branch, since which terms stay cannot be predicted.
        for &(power, count) in &other.terms {
            self.terms[kept] = (power.wrapping_sub(first as u32), count);
            kept += usize::from(power as usize >= first);
        }
        self.terms.truncate(kept);
        if kept > SLACK * self.merged + 64 { self.merge() } else { Ok(()) }
    }

    /// There are fewer than 2³¹ terms in memory, each below 2³², so this cannot wrap a cell whose top bit is clear.
    pub fn add_to(&self, sums: &mut Vec<u64>) -> Result<()> {
        sums.try_reserve_exact(self.len.saturating_sub(sums.len()))?;
        sums.resize(self.len.max(sums.len()), 0);
        self.terms.iter().for_each(|&(power, count)| sums[power as usize] += u64::from(count));
        Ok(())
    }

    /// Adds each term to the last one with the same hash, if that has its power and the sum fits. What this misses is
    /// still right, and it takes a fraction of the time of sorting.
    fn merge(&mut self) -> Result<()> {
        let bits = self.terms.len().ilog2() + 2;
        let mut latest: Vec<u32> = Vec::new();
        latest.try_reserve_exact(1 << bits)?;
        latest.resize(1 << bits, 0);
        self.merged = 1;
        for index in 1..self.terms.len() {
            let (power, count) = self.terms[index];
            let place = &mut latest[(power.wrapping_mul(0x9E37_79B9) >> (32 - bits)) as usize];
            let earlier = &mut self.terms[*place as usize];
            match earlier.1.checked_add(count).filter(|_| earlier.0 == power) {
                Some(sum) => earlier.1 = sum,
                None => {
                    (*place, self.terms[self.merged]) = (self.merged as u32, (power, count));
                    self.merged += 1;
                }
            }
        }
        self.terms.truncate(self.merged);
        Ok(())
    }
}
