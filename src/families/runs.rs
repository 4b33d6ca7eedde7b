//! Sequences of one multiplicity as runs of equal entries, of which some may be longer. A pattern is such a set, and so
//! is each part that it is split into here.

use smallvec::SmallVec;

use super::{PatternEntry, Weight};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Run {
    pub entry: u32,
    /// How often the least sequence has it.
    pub times: u32,
    /// Whether it may stand any number of further times. Each such run has a parameter, which counts those.
    pub is_free: bool,
}

#[derive(Debug, Clone)]
pub(crate) struct Runs(pub SmallVec<[Run; 10]>);

impl Runs {
    pub fn of(pattern: &[PatternEntry]) -> Self {
        let run = |same: &[PatternEntry]| Run {
            entry: same[0].entry,
            times: same.iter().filter(|part| !part.repeated).count() as u32,
            is_free: same.iter().any(|part| part.repeated),
        };
        Runs(pattern.chunk_by(|one, other| one.entry == other.entry).map(run).collect())
    }

    pub fn multiplicity(&self) -> u32 {
        self.0.first().map_or(1, |run| run.entry)
    }

    /// The entry of each parameter.
    pub fn free_entries(&self) -> impl Iterator<Item = u32> {
        self.0.iter().filter(|run| run.is_free).map(|run| run.entry)
    }

    /// The genus or conductor of the least sequence.
    pub fn least(&self, weight: Weight) -> u32 {
        self.0.iter().map(|run| run.times * weight.of(run.entry)).sum()
    }

    /// The entries of the least sequence.
    pub fn entries(&self) -> impl Iterator<Item = u32> {
        self.0.iter().flat_map(|run| std::iter::repeat_n(run.entry, run.times as usize))
    }

    /// Those in which the free run at `place` is as short as it can be, and the others.
    fn parted(mut self, place: usize) -> [Runs; 2] {
        let mut longer = self.clone();
        longer.0[place].times += 1;
        self.0[place].is_free = false;
        [self, longer]
    }

    /// The cells of a pattern, in which each starred entry is repeated never or at least once.
    pub fn cells(self) -> Vec<Runs> {
        let mut cells = vec![self];
        for place in 0..cells[0].0.len() {
            if cells[0].0[place].is_free {
                cells = cells.into_iter().flat_map(|cell| cell.parted(place)).collect();
            }
        }
        cells
    }

    /// Splits it into parts on which the generators are linear. There each free run has met every residue class that it
    /// can, so a further repeat only moves the generators that are still to come.
    pub fn linear_parts(self) -> Vec<Runs> {
        let (mut parts, mut waiting) = (Vec::new(), vec![self]);
        while let Some(runs) = waiting.pop() {
            match runs.first_too_short() {
                Some(place) => waiting.extend(runs.parted(place)),
                None => parts.push(runs),
            }
        }
        parts
    }

    fn first_too_short(&self) -> Option<usize> {
        let (multiplicity, mut element, mut met) = (self.multiplicity(), 0, 0_u64);
        self.0.iter().position(|run| {
            for _ in 0..run.times {
                element += run.entry;
                met |= 1 << (element % multiplicity);
            }
            // Every element so far is a multiple of a free entry.
            run.is_free && met.count_ones() < multiplicity / run.entry
        })
    }
}

const _: () = assert!(crate::limits::FAMILY_MULTIPLICITY.most <= u64::BITS, "a residue class needs a bit");
