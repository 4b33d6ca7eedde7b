//! The ways to write an element as a sum of minimal generators, and the relations among those ways.

mod deltas;
mod presentation;

pub use presentation::Presentation;
pub(crate) use presentation::{catenary_degree, relation_count};

use crate::{Result, Semigroup, Work, limits};

/// Work that is held to the limit on factoring.
pub fn limited() -> Work<'static> {
    let mut work = Work::silent();
    work.allow(limits::FACTORING_STEPS.in_force(), &limits::FACTORING_STEPS);
    work
}

impl Semigroup {
    /// Every way to write `element` as a sum, in ascending lexicographic order. Each says how often it takes each
    /// minimal generator. A gap has none.
    ///
    /// ```
    /// let semigroup = arf_explorer::Semigroup::generated_by(&[3, 5, 7])?;
    /// assert_eq!(semigroup.factorizations(10)?, [[0, 2, 0], [1, 0, 1]]);
    /// # Ok::<(), arf_explorer::Error>(())
    /// ```
    pub fn factorizations(&self, element: u32) -> Result<Vec<Vec<u32>>> {
        let mut all = Vec::new();
        each_factorization(self, element, &mut |counts| {
            let rows = limits::FACTORIZATIONS.check(all.len() + 1)?;
            limits::LIST_ENTRIES.check(u64::from(rows) * counts.len() as u64)?;
            all.push(counts.to_vec());
            Ok(())
        })?;
        all.sort_unstable();
        Ok(all)
    }
}

/// Gets how often a factorization takes each generator.
type Visitor<'a> = &'a mut dyn FnMut(&[u32]) -> Result<()>;

/// Visits the factorizations of an element, in time that is nearly in proportion to their number.
pub fn each_factorization(semigroup: &Semigroup, element: u32, visit: Visitor) -> Result<()> {
    let (generators, mut work) = (semigroup.generators(), limited());
    let usable = generators.partition_point(|&generator| generator <= element).max(1);
    // The tables take memory too.
    work.spend(8 * usable as u64 * u64::from(semigroup.multiplicity()))?;
    let least = least_sums(&generators[..usable]);
    Search { generators, least, counts: vec![0; generators.len()], visit, work }.split(element, usable)
}

/// For each `k`, the least sum of the generators up to position `k` in each residue modulo the first. This is the round
/// robin of Böcker and Lipták: twice round each cycle of residues passes its least entry, and then all the others.
fn least_sums(generators: &[u32]) -> Vec<Vec<u32>> {
    let modulus = generators[0] as usize;
    let mut least = vec![u32::MAX; modulus];
    least[0] = 0;
    let with = |&generator: &u32| {
        let cycles = num_integer::gcd(generator as usize, modulus);
        for start in 0..cycles {
            let mut residue = start;
            for _ in 0..2 * modulus / cycles {
                let sum = least[residue].saturating_add(generator);
                residue = (residue + generator as usize) % modulus;
                least[residue] = least[residue].min(sum);
            }
        }
        least.clone()
    };
    generators.iter().map(with).collect()
}

struct Search<'a> {
    generators: &'a [u32],
    least: Vec<Vec<u32>>,
    counts: Vec<u32>,
    visit: Visitor<'a>,
    work: Work<'static>,
}

impl Search<'_> {
    /// Goes through the ways to make `rest` from the first `usable` generators, by the largest one that each takes.
    fn split(&mut self, rest: u32, usable: usize) -> Result<()> {
        let multiplicity = self.generators[0];
        if rest.is_multiple_of(multiplicity) {
            self.counts[0] = rest / multiplicity;
            self.work.spend(self.counts.len() as u64)?;
            (self.visit)(&self.counts)?;
        }
        for (position, &generator) in self.generators[..usable].iter().enumerate().skip(1) {
            if generator > rest {
                break;
            }
            for times in 1..=rest / generator {
                let left = rest - times * generator;
                self.work.spend(1)?;
                if left >= self.least[position - 1][(left % multiplicity) as usize] {
                    self.counts[position] = times;
                    self.split(left, position)?;
                }
            }
            self.counts[position] = 0;
        }
        Ok(())
    }
}
