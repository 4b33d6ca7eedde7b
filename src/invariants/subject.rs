//! The semigroup that a rule looks at, and the rules too long for the catalogue.

use crate::semigroup::GapSet;
use crate::steps::Member;
use crate::{Result, Work, factoring};

/// The effort of a rule that has passed the limit on factoring. Its value is then void.
pub(crate) const REFUSED: u64 = 1 << 62;

/// A semigroup by its steps, which are the differences of its elements up to the conductor. It has scratch space that
/// one semigroup hands on to the next.
pub(crate) struct Subject<'a> {
    pub steps: &'a [u32],
    /// The semigroup, if it is not Arf.
    pub other: Option<&'a GapSet>,
    /// The steps of a search that the slower rules have taken.
    pub effort: u64,
    pub(super) conductor: u32,
    pub(super) marks: &'a mut Vec<bool>,
}

impl<'a> Subject<'a> {
    #[inline(always)]
    pub fn new(steps: &'a [u32], marks: &'a mut Vec<bool>) -> Self {
        Subject::carrying(steps, steps.iter().sum(), marks)
    }

    /// For a walk, which knows the conductor already.
    #[inline(always)]
    pub fn carrying(steps: &'a [u32], conductor: u32, marks: &'a mut Vec<bool>) -> Self {
        Subject::of(Member::arf(steps, conductor), marks)
    }

    #[inline(always)]
    pub fn of(Member { steps, conductor, other }: Member<'a>, marks: &'a mut Vec<bool>) -> Self {
        Subject { steps, other, effort: 0, conductor, marks }
    }

    /// For a rule that may take long.
    pub(super) fn slowly(&mut self, rule: impl FnOnce(&mut Work) -> Result<i64>) -> Option<i64> {
        let mut work = factoring::limited();
        let value = rule(&mut work).ok();
        self.effort += if value.is_some() { work.steps() } else { REFUSED };
        value
    }

    /// The entry at a position counted from 0, in the sequence continued with 1s.
    pub fn entry(&self, position: usize) -> u32 {
        self.steps.get(position).copied().unwrap_or(1)
    }

    pub fn multiplicity(&self) -> i64 {
        self.entry(0).into()
    }

    pub fn conductor(&self) -> i64 {
        self.conductor.into()
    }

    pub fn length(&self) -> i64 {
        self.steps.len() as i64
    }

    pub fn genus(&self) -> i64 {
        self.conductor() - self.length()
    }

    pub fn depth(&self) -> i64 {
        self.conductor.div_ceil(self.entry(0)).into()
    }

    /// From the generators below the conductor, and the sums among the `m` integers from the conductor on.
    pub fn eliahou(&self, left_generators: i64, sums: i64) -> i64 {
        left_generators * self.length() + self.depth() * (self.multiplicity() - sums) - self.conductor()
    }

    /// The generators below the conductor of an Arf semigroup: one for each residue that occurs there.
    pub fn left_generators(&mut self) -> i64 {
        let (multiplicity, mut residue, mut count) = (self.entry(0), 0, 0);
        self.clear_marks(multiplicity);
        for step in &self.steps[..self.steps.len().saturating_sub(1)] {
            residue += step;
            residue -= if residue >= multiplicity { multiplicity } else { 0 };
            count += i64::from(!std::mem::replace(&mut self.marks[residue as usize], true));
        }
        count
    }

    /// The number of entries that equal the first.
    pub fn first_run(&self) -> usize {
        self.steps.iter().take_while(|&&step| step == self.entry(0)).count()
    }

    /// The mₖ − 1 gaps of step k each lie above k − 1 positive elements.
    pub fn weight(&self) -> i64 {
        (0..).zip(self.steps).map(|(below, &step)| below * i64::from(step - 1)).sum()
    }

    /// The least mₖ + k − 1 among the steps.
    pub fn least_shifted_step(&self) -> i64 {
        (0..).zip(self.steps).map(|(k, &step)| k + i64::from(step)).fold(i64::MAX, i64::min)
    }

    /// mₖ + k − 1 at the start of each run of equal entries, the 1s among them.
    pub fn shifted_run_starts(&self) -> Vec<i64> {
        let starts = (0..=self.steps.len()).filter(|&k| k == 0 || self.entry(k) != self.entry(k - 1));
        starts.map(|k| k as i64 + i64::from(self.entry(k))).collect()
    }

    pub fn is_inductive(&self) -> bool {
        self.steps.windows(2).all(|pair| pair[0].is_multiple_of(pair[1]))
    }

    pub fn contains(&self, number: i64) -> bool {
        number >= self.conductor()
            || elements_and_steps(self.steps).any(|(end, step)| (end - step) as i64 == number)
    }

    /// From 0 to the conductor.
    pub fn small_elements(&self) -> impl Iterator<Item = i64> + use<'a> {
        [0].into_iter().chain(elements_and_steps(self.steps).map(|(element, _)| element as i64))
    }

    /// The least element of each residue modulo the multiplicity, ascending.
    pub fn apery(&mut self, found: &mut Vec<i64>) {
        let (multiplicity, conductor) = (self.multiplicity(), self.conductor());
        self.clear_marks(multiplicity as u32);
        let (mut element, mut residue) = (0, 0);
        for position in 0.. {
            if !std::mem::replace(&mut self.marks[residue as usize], true) {
                found.push(element);
            }
            let step = i64::from(self.entry(position));
            (element, residue) = (element + step, residue + step);
            residue -= if residue >= multiplicity { multiplicity } else { 0 };
            if element >= conductor + multiplicity {
                break;
            }
        }
    }

    fn clear_marks(&mut self, count: u32) {
        self.marks.clear();
        self.marks.resize(count as usize, false);
    }

    /// Consecutive elements `s < t` force `2t - s`. The characters are the elements up to one past the conductor that
    /// nothing forces.
    pub fn characters(&mut self) -> i64 {
        self.clear_marks(self.conductor + 2);
        let mut characters = self.length() + 1;
        for (element, step) in elements_and_steps(self.steps) {
            if let Some(is_forced) = self.marks.get_mut(element + step) {
                characters -= i64::from(!std::mem::replace(is_forced, true));
            }
        }
        characters
    }

    /// Adding a gap splits the step that ends at `t` into `a + b`. The entries before it are still sums of later ones,
    /// so the result is Arf exactly when `a ≥ b`, and both `t + b` and `t + a - b` are elements.
    ///
    /// A prefix has not `ended`, and counts only those that no later entry can take away.
    pub fn special_gaps(&mut self, ended: bool) -> i64 {
        self.clear_marks(self.conductor + self.entry(0));
        self.marks[self.conductor as usize..].fill(ended);
        elements_and_steps(self.steps).for_each(|(element, _)| self.marks[element] = true);
        let splits = |(element, step): (usize, usize)| {
            let onward = &self.marks[element..];
            (1..step / 2 + 1).filter(|&last| onward[last] & onward[step - 2 * last]).count() as i64
        };
        elements_and_steps(self.steps).map(splits).sum()
    }
}

/// Each positive element up to the conductor, with the step that ends at it.
fn elements_and_steps(steps: &[u32]) -> impl Iterator<Item = (usize, usize)> {
    let mut element = 0;
    steps.iter().map(move |&step| {
        element += step as usize;
        (element, step as usize)
    })
}
