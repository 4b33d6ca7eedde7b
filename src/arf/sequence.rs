use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, de};

use super::steps;
use crate::{Error, Result, Semigroup, limits};

/// An Arf semigroup, as its multiplicity sequence: the differences of its consecutive elements, largest first and
/// ending in one 1. `{0, 3, 5, →}` is `[3, 2, 1]`, and ℕ is `[1]`.
///
/// The paper's *Arf sequence* is the same list reversed, without the 1. Sequences compare lexicographically.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub struct Sequence(Vec<u32>);

impl<'de> Deserialize<'de> for Sequence {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        Sequence::new(Vec::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

impl Sequence {
    /// Checks that each entry belongs to the semigroup of the entries after it.
    pub fn new(entries: Vec<u32>) -> Result<Self> {
        let steps = match entries.split_last() {
            Some((1, steps)) if steps.iter().all(|&step| step > 1) => steps,
            _ => {
                let shown = format!("{:?}", &entries[..entries.len().min(12)]);
                let expected = "positive and end in its only 1";
                return Err(Error::malformed("A multiplicity sequence", expected, shown));
            }
        };
        let conductor = limits::CONDUCTOR.check(steps.iter().map(|&step| u64::from(step)).sum::<u64>())?;
        let sequence = Sequence(entries);
        let elements = sequence.small_elements();
        for (position, &entry) in sequence.steps().iter().enumerate().rev() {
            let sum = elements[position + 1] + entry;
            if sum < conductor && elements.binary_search(&sum).is_err() {
                let tail = elements[position + 1..].iter().map(|element| element - elements[position + 1]);
                let shown: String = tail.take(12).map(|element| format!("{element}, ")).collect();
                let more = if elements.len() - position > 13 { "…" } else { "→" };
                return Err(Error::NotArfSequence { entry, tail: format!("{{{shown}{more}}}") });
            }
        }
        Ok(sequence)
    }

    /// ℕ, the root of the Arf tree.
    pub fn naturals() -> Self {
        Sequence(vec![1])
    }

    /// The sequence of `semigroup`, if that is Arf.
    pub fn of(semigroup: &Semigroup) -> Option<Self> {
        semigroup.is_arf().then(|| Self::from_elements(&semigroup.small_elements().collect::<Vec<_>>()))
    }

    /// Appends the final 1 to entries that are known to be valid.
    #[doc(hidden)]
    pub fn from_steps(steps: &[u32]) -> Self {
        Sequence([steps, &[1]].concat())
    }

    /// Takes the elements of an Arf semigroup from 0 to its conductor or further.
    pub(super) fn from_elements(elements: &[u32]) -> Self {
        let steps = elements.windows(2).map(|pair| pair[1] - pair[0]).take_while(|&step| step > 1);
        Sequence(steps.chain([1]).collect())
    }

    /// The entries, with the final 1.
    pub fn entries(&self) -> &[u32] {
        &self.0
    }

    /// The entries without the final 1.
    pub fn steps(&self) -> &[u32] {
        &self.0[..self.0.len() - 1]
    }

    /// The first entry.
    pub fn multiplicity(&self) -> u32 {
        self.0[0]
    }

    /// The sum of the steps.
    pub fn conductor(&self) -> u32 {
        self.steps().iter().sum()
    }

    /// One less than the conductor.
    pub fn frobenius(&self) -> i32 {
        self.conductor() as i32 - 1
    }

    /// The sum of the steps, less one for each.
    pub fn genus(&self) -> u32 {
        self.conductor() - self.steps().len() as u32
    }

    /// The partial sums, from 0 to the conductor.
    pub fn small_elements(&self) -> Vec<u32> {
        steps::small_elements(self.steps()).collect()
    }

    /// The minimal generators, ascending: the multiplicity, and the least element of each other residue.
    pub fn generators(&self) -> Vec<u32> {
        let mut generators = Vec::new();
        steps::generators_into(&mut generators, self.steps(), self.conductor());
        generators
    }

    /// The semigroup of the partial sums and every larger integer.
    pub fn semigroup(&self) -> Semigroup {
        let (multiplicity, conductor) = (self.multiplicity(), self.conductor());
        let mut apery = vec![0; multiplicity as usize];
        for element in self.small_elements().into_iter().chain(conductor..conductor + multiplicity).rev() {
            apery[(element % multiplicity) as usize] = element;
        }
        Semigroup::from_apery_of_maximal_dimension(apery)
    }
}

/// The entries joined by commas: `3,2,1`.
impl fmt::Display for Sequence {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.steps().iter().try_for_each(|step| write!(formatter, "{step},"))?;
        formatter.write_str("1")
    }
}
