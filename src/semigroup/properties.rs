//! Properties of a semigroup, each decided in one pass over its small elements or its Apéry set.

use num_integer::Integer;
use serde::Serialize;
use tsify::Tsify;

use super::Semigroup;

/// Elements `x ≥ y ≥ z` whose `x + y - z` is missing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct ArfWitness {
    pub x: u32,
    pub y: u32,
    pub z: u32,
    pub missing: u32,
}

impl Semigroup {
    /// Shows that the semigroup is not Arf, if it is not.
    ///
    /// Consecutive elements `z < x` suffice: `2x - z` belongs for all of them exactly when their differences form
    /// a multiplicity sequence.
    pub fn arf_witness(&self) -> Option<ArfWitness> {
        let elements = self.small_elements();
        let (z, x) = elements.clone().zip(elements.skip(1)).find(|(z, x)| !self.contains(2 * x - z))?;
        Some(ArfWitness { x, y: x, z, missing: 2 * x - z })
    }

    /// Whether `x + y - z` belongs for all elements `x ≥ y ≥ z`.
    pub fn is_arf(&self) -> bool {
        self.arf_witness().is_none()
    }

    /// Whether each element, plus the gcd of the elements up to it, belongs.
    pub fn is_saturated(&self) -> bool {
        let mut divisor = 0;
        self.small_elements().all(|element| {
            divisor = element.gcd(&divisor);
            self.contains(element + divisor)
        })
    }

    /// Whether the number of generators equals the multiplicity.
    pub fn has_maximal_embedding_dimension(&self) -> bool {
        self.generators.len() == self.apery.len()
    }

    /// Whether half of the integers below the conductor are gaps.
    pub fn is_symmetric(&self) -> bool {
        2 * self.genus() == self.conductor
    }

    /// Whether the last interval of gaps is no longer than the one before it, if there is one.
    pub fn is_acute(&self) -> bool {
        let elements = self.small_elements().rev();
        let between = elements.clone().zip(elements.skip(1)).map(|(above, below)| above - below - 1);
        let mut intervals = between.filter(|&gaps| gaps > 0);
        intervals.next().zip(intervals.next()).is_none_or(|(last, previous)| last <= previous)
    }

    /// The non-elements that every positive element carries into the semigroup, ascending.
    pub fn pseudo_frobenius(&self) -> Vec<i32> {
        let multiplicity = self.multiplicity();
        if multiplicity == 1 {
            return vec![-1];
        }
        let with_residue = |&generator: &u32| (generator, (generator % multiplicity) as usize);
        let steps: Vec<_> = self.generators[1..].iter().map(with_residue).collect();
        let least = |residue| self.apery[super::construct::wrap(residue, self.apery.len())];
        let is_maximal = |&(residue, &element): &(usize, &u32)| {
            let mut in_reach =
                steps.iter().take_while(|(step, _)| element + step < self.conductor + multiplicity);
            self.has_maximal_embedding_dimension()
                || in_reach.all(|(step, shift)| element + step != least(residue + shift))
        };
        let maximal = self.apery.iter().enumerate().skip(1).filter(is_maximal);
        let mut numbers: Vec<u32> = maximal.map(|(_, element)| element - multiplicity).collect();
        numbers.sort_unstable();
        numbers.into_iter().map(|number| number as i32).collect()
    }
}
