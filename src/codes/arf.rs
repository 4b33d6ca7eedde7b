//! The quick rules for an Arf semigroup. They also need its tails: the semigroups left when its first entries go.

use crate::arf::Sequence;

pub(super) struct Rules {
    /// The sums σ(k) of the first k entries, up to the conductor.
    sums: Vec<u32>,
    /// Where each run of equal entries above 1 starts. There are at most about 2·log₂ of the multiplicity.
    runs: Vec<usize>,
}

impl Rules {
    pub fn new(sequence: &Sequence) -> Self {
        let steps = sequence.steps();
        let runs = (0..steps.len()).filter(|&place| place == 0 || steps[place] != steps[place - 1]).collect();
        Rules { sums: sequence.small_elements(), runs }
    }

    fn sum(&self, entries: usize) -> u64 {
        self.sums[entries].into()
    }

    fn entry(&self, place: usize) -> u64 {
        self.sums.get(place + 1).map_or(1, |&next| u64::from(next) - self.sum(place))
    }

    fn length(&self) -> usize {
        self.sums.len() - 1
    }

    fn conductor(&self, tail: usize) -> u64 {
        self.sum(self.length()) - self.sum(tail)
    }

    /// How many k ≥ 1, up to the length of the tail, have c + σ(k) ≤ x in it.
    fn passed(&self, tail: usize, x: u64) -> usize {
        let (conductor, start) = (self.conductor(tail), self.sum(tail));
        self.sums[tail + 1..].partition_point(|&sum| conductor + u64::from(sum) - start <= x)
    }

    /// δ¹(x) is x + 1 − 2g from 2c − 1 on. Below that it is 2k, for the least k ≥ 1 with x < c + σ(k).
    pub fn first(&self, tail: usize, x: u64) -> u64 {
        let conductor = self.conductor(tail);
        let genus = conductor - (self.length() - tail) as u64;
        match x {
            0 => 1,
            _ if x >= (2 * conductor).saturating_sub(1) => (x - 2 * genus).saturating_add(1),
            _ => 2 * (self.passed(tail, x) as u64 + 1),
        }
    }

    /// With e the first entry and T the tail after it, from c + e on δ²(x) is the lesser of δ²_T(x − 2e) + 3 and
    /// δ¹_T(x − e) + 2. Unrolled, the second kind grows along a run of equal entries, so only its start can be least.
    pub fn second(&self, x: u64) -> u64 {
        let depth = self.passed(0, x);
        let exits = self.runs.iter().take_while(|&&place| place < depth).map(|&place| {
            (3 * place as u64 + 2)
                .saturating_add(self.first(place + 1, x - self.sum(place) - self.sum(place + 1)))
        });
        let rest = self.second_at_start(depth, x - 2 * self.sum(depth));
        exits.fold(rest.saturating_add(3 * depth as u64), u64::min)
    }

    /// δ²(x) for ℕ, or below c + e.
    fn second_at_start(&self, tail: usize, x: u64) -> u64 {
        if tail == self.length() || x == 0 {
            return x.saturating_add(2);
        }
        let (conductor, entry) = (self.conductor(tail), self.entry(tail));
        // The last entry is 2 just when c − 2 is an element.
        let last_three = match (entry, self.entry(self.length() - 1)) {
            (2, _) => 2,
            (_, 2) => conductor + entry - 3,
            _ => conductor + entry - 2,
        };
        match x {
            _ if x <= last_three => 3,
            _ if self.entry(tail + 1) == entry || x <= 2 * entry => 4,
            _ => 5,
        }
    }
}
