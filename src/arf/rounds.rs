//! The rounds that lead from a semigroup to its Arf closure. Each adds every `x + y - z` for elements `x ≥ y ≥ z`.

use std::collections::VecDeque;

use crate::{Result, Semigroup, Sequence, Work};

/// Elements `x ≥ y > z`, which stand for `x + y - z`.
pub type Sum = (u32, u32, u32);

/// The set after a round. It is closed under adding the multiplicity, so its least element in each class gives it.
pub struct Round {
    least: Vec<u32>,
    /// The sum that gave each least element, where that is new.
    sums: Vec<Option<Sum>>,
}

impl Round {
    pub fn contains(&self, number: u32) -> bool {
        number >= self.least[number as usize % self.least.len()]
    }

    /// For a number that this round adds.
    pub fn sum_for(&self, number: u32) -> Option<Sum> {
        let residue = number as usize % self.least.len();
        self.sums[residue].map(|(x, y, z)| (x + number - self.least[residue], y, z))
    }

    /// The set after one more round. Raising `z` by the multiplicity keeps a sum's class and lowers it, so only
    /// differences `y - z` below the multiplicity matter.
    fn after(before: &[u32], work: &mut Work) -> Result<Round> {
        let modulus = before.len() as u32;
        let mut round = Round { least: before.to_vec(), sums: vec![None; before.len()] };
        let (mut is_difference, mut differences) = (vec![false; before.len()], Vec::new());
        let mut recent = VecDeque::new();
        for row in (modulus..).step_by(before.len()) {
            if round.least.iter().all(|&least| least <= row) {
                break;
            }
            for x in (row..row + modulus).filter(|&x| x >= before[(x - row) as usize]) {
                while recent.front().is_some_and(|&z| z + modulus <= x) {
                    recent.pop_front();
                }
                for &z in recent.iter().rev() {
                    if !std::mem::replace(&mut is_difference[(x - z) as usize], true) {
                        differences.push((x, z));
                    }
                }
                recent.push_back(x);
                for &(y, z) in &differences {
                    let (sum, residue) = (x + y - z, ((x + y - z) % modulus) as usize);
                    if sum < round.least[residue] {
                        (round.least[residue], round.sums[residue]) = (sum, Some((x, y, z)));
                    }
                }
                work.spend((recent.len() + differences.len()) as u64)?;
            }
        }
        Ok(round)
    }
}

/// Every round that adds something.
pub fn rounds(semigroup: &Semigroup, work: &mut Work) -> Result<Vec<Round>> {
    let (closure, mut rounds) = (Sequence::arf_closure(semigroup).semigroup(), Vec::<Round>::new());
    loop {
        let before = rounds.last().map_or(semigroup.apery(), |round| &round.least);
        if before == closure.apery() {
            return Ok(rounds);
        }
        rounds.push(Round::after(before, work)?);
    }
}
