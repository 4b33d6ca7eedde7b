//! A semigroup as one bit for each gap. A search changes it in place, and the rules beyond Arf read it.

use super::Semigroup;

#[derive(Debug, Clone, Default)]
pub struct GapSet {
    /// The minimal ones, ascending.
    pub(crate) generators: Vec<u32>,
    pub(crate) conductor: u32,
    words: Vec<u64>,
}

impl GapSet {
    pub(crate) fn of(semigroup: &Semigroup) -> Self {
        let mut set = GapSet::without_gaps(semigroup.generators().to_vec(), semigroup.conductor());
        for (residue, &least) in (0..).zip(semigroup.apery()) {
            (residue..least).step_by(semigroup.apery().len()).for_each(|gap| set.flip(gap));
        }
        set
    }

    /// `{0, m, →}`, for the multiplicity `m`.
    pub(crate) fn ordinary(multiplicity: u32) -> Self {
        let conductor = if multiplicity == 1 { 0 } else { multiplicity };
        let mut set = GapSet::without_gaps((multiplicity..2 * multiplicity).collect(), conductor);
        (1..multiplicity).for_each(|gap| set.flip(gap));
        set
    }

    fn without_gaps(generators: Vec<u32>, conductor: u32) -> Self {
        GapSet { generators, conductor, words: vec![0; conductor as usize / 64 + 1] }
    }

    /// Becomes a copy without allocating.
    pub(crate) fn copy(&mut self, other: &GapSet) {
        self.generators.clone_from(&other.generators);
        self.words.clone_from(&other.words);
        self.conductor = other.conductor;
    }

    #[inline(always)]
    fn flip(&mut self, number: u32) {
        self.words[number as usize / 64] ^= 1 << (number % 64);
    }

    #[inline(always)]
    pub(crate) fn multiplicity(&self) -> u32 {
        self.generators[0]
    }

    #[inline(always)]
    pub(crate) fn contains(&self, number: u32) -> bool {
        self.words.get(number as usize / 64).is_none_or(|word| word >> (number % 64) & 1 == 0)
    }

    /// Bit `i` says that `start + i` is a gap.
    #[inline(always)]
    pub(crate) fn gaps_from(&self, start: u32) -> u64 {
        let word = |at: usize| self.words.get(at).copied().unwrap_or(0);
        let (at, shift) = (start as usize / 64, start % 64);
        word(at) >> shift | word(at + 1) << 1 << (63 - shift)
    }

    /// The generators below the conductor.
    #[inline(always)]
    pub(crate) fn left_generators(&self) -> impl Iterator<Item = u32> + Clone {
        self.generators.iter().copied().take_while(|&generator| generator < self.conductor)
    }

    /// The pseudo-Frobenius numbers, 64 to a word. It leaves out the −1 of ℕ.
    #[inline(always)]
    pub(crate) fn pseudo_frobenius_bits(&self) -> impl Iterator<Item = u64> + Clone {
        (0..self.conductor.div_ceil(64)).map(|at| {
            let in_reach = self.generators.iter().map(|generator| 64 * at + generator);
            let in_reach = in_reach.take_while(|&start| start < self.conductor);
            in_reach.fold(self.words[at as usize], |bits, start| bits & !self.gaps_from(start))
        })
    }

    /// The same as numbers, ascending.
    pub(crate) fn pseudo_frobenius(&self) -> impl Iterator<Item = u32> + Clone {
        (0..).zip(self.pseudo_frobenius_bits()).flat_map(|(at, bits)| {
            let rests = std::iter::successors(Some(bits), |rest| Some(rest & rest.wrapping_sub(1)));
            rests.take_while(|&rest| rest != 0).map(move |rest| 64 * at + rest.trailing_zeros())
        })
    }

    /// The least element of each residue modulo the multiplicity, by residue.
    pub(crate) fn apery(&self) -> Vec<u32> {
        let least = |mut number| {
            while !self.contains(number) {
                number += self.multiplicity();
            }
            number
        };
        (0..self.multiplicity()).map(least).collect()
    }

    pub(crate) fn semigroup(&self) -> Semigroup {
        Semigroup { apery: self.apery(), generators: self.generators.clone(), conductor: self.conductor }
    }

    /// Whether `x + m` becomes a generator once `x` is removed, for a generator `x` from the conductor on that is not
    /// the multiplicity `m`. No other number can.
    #[inline(always)]
    pub(crate) fn gains_without(&self, x: u32) -> bool {
        let sum = x + self.multiplicity();
        let mut parts = self.generators[1..].iter().take_while(|&&part| 2 * part <= sum);
        !parts.any(|part| self.contains(sum - part))
    }

    /// Goes to the child without the generator at a position, and says whether that [gains](Self::gains_without) one.
    #[inline(always)]
    pub(crate) fn remove(&mut self, position: usize) -> bool {
        let x = self.generators[position];
        let (gains, sum) = (self.gains_without(x), x + self.multiplicity());
        // So few move that a call to copy them would take longer.
        let later = self.generators[position..].iter_mut().rev();
        later.fold(sum, |moved, slot| std::mem::replace(slot, moved));
        self.generators.truncate(self.generators.len() - usize::from(!gains));
        while self.words.len() <= x as usize / 64 {
            self.words.push(0);
        }
        self.flip(x);
        self.conductor = x + 1;
        gains
    }

    /// Takes back a removal, given the conductor before it and what it said.
    #[inline(always)]
    pub(crate) fn restore(&mut self, position: usize, conductor: u32, has_gained: bool) {
        let x = self.conductor - 1;
        let last =
            self.generators[position..].iter_mut().fold(x, |moved, slot| std::mem::replace(slot, moved));
        if !has_gained {
            self.generators.push(last);
        }
        self.flip(x);
        self.conductor = conductor;
    }
}
