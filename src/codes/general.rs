//! The distances of any semigroup, from the definition, with each D(x) as a row of bits.

use std::sync::OnceLock;

use crate::{Result, Semigroup, limits};

/// Each table goes to 2c. From 2c − 1 on, both distances rise by 1 at each step.
pub(super) struct Tables {
    semigroup: Semigroup,
    first: Vec<u32>,
    second: OnceLock<Vec<u32>>,
}

/// D(x) for each x up to `last`. That of a gap is empty.
fn divisors(semigroup: &Semigroup, last: u32) -> Vec<Vec<u64>> {
    let mut elements = vec![0u64; last as usize / 64 + 1];
    for element in (0..=last).filter(|&number| semigroup.contains(number)) {
        elements[element as usize / 64] |= 1 << (element % 64);
    }
    // Bit a tells whether x − a is an element, so each x shifts the row up by one.
    let mut mirrored = vec![0u64; elements.len()];
    let row = |x: u32| {
        let (used, mut carry) = (&mut mirrored[..=x as usize / 64], u64::from(semigroup.contains(x)));
        used.iter_mut().for_each(|word| (*word, carry) = (*word << 1 | carry, *word >> 63));
        used.iter().zip(&elements).map(|(word, elements)| word & elements).collect()
    };
    (0..=last).map(row).collect()
}

fn size(row: &[u64]) -> u32 {
    row.iter().map(|word| word.count_ones()).sum()
}

/// For each x up to 2c, the least `cost` at an element from x on. `cost` gets the least so far, which it need not beat.
fn least_from(semigroup: &Semigroup, cost: impl Fn(u32, u32) -> u32) -> Vec<u32> {
    let (mut table, mut least) = (vec![0; 2 * semigroup.conductor() as usize + 1], u32::MAX);
    for x in (0..=2 * semigroup.conductor()).rev() {
        if semigroup.contains(x) {
            least = least.min(cost(x, least));
        }
        table[x as usize] = least;
    }
    table
}

fn look_up(table: &[u32], x: u64) -> u64 {
    let within = x.min(table.len() as u64 - 1);
    (x - within).saturating_add(table[within as usize].into())
}

impl Tables {
    pub fn new(semigroup: &Semigroup) -> Result<Self> {
        let rows = divisors(semigroup, 2 * limits::CODE_CONDUCTOR.check(semigroup.conductor())?);
        let first = least_from(semigroup, |x, _| size(&rows[x as usize]));
        Ok(Tables { semigroup: semigroup.clone(), first, second: OnceLock::new() })
    }

    pub fn first(&self, x: u64) -> u64 {
        look_up(&self.first, x)
    }

    pub fn second(&self, x: u64) -> u64 {
        look_up(self.second.get_or_init(|| seconds(&self.semigroup)), x)
    }
}

/// D(y − m) ⊂ D(y), so the larger element is at most m above the smaller, or else the least of its residue.
fn seconds(semigroup: &Semigroup) -> Vec<u32> {
    let multiplicity = semigroup.multiplicity();
    let rows = divisors(semigroup, 2 * semigroup.conductor() + multiplicity);
    least_from(semigroup, |x, mut least| {
        let (row, own) = (&rows[x as usize], size(&rows[x as usize]));
        let near = (x + 1..=x + multiplicity).filter(|&y| semigroup.contains(y));
        for y in near.chain(semigroup.apery().iter().copied().filter(|&y| y > x + multiplicity)) {
            // The top words have most of what is new, so a hopeless union is soon given up.
            let mut words = rows[y as usize].iter().enumerate().rev();
            let union = words.try_fold(own, |union, (place, word)| {
                Some(union + (word & !row.get(place).unwrap_or(&0)).count_ones())
                    .filter(|&union| union < least)
            });
            least = union.unwrap_or(least);
        }
        least
    })
}
