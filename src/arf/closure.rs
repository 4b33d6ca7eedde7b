//! Arf and saturated closures, and Arf characters: always read the largest entry that is allowed.

use num_integer::Integer;

use super::{Required, Sequence, steps};
use crate::semigroup::{Semigroup, coprime_ascending};
use crate::{Result, limits};

/// Walks the closure of positive ascending `numbers` until it has met them all, and on to its conductor if it has
/// one. Calls `visit` with each entry, the element reached, and whether earlier elements left that one unforced.
fn walk_closure(
    numbers: &[u32],
    saturated: bool,
    mut visit: impl FnMut(u32, u32, bool) -> Result<()>,
) -> Result<()> {
    let mut forced = Required::new(&[], saturated);
    let (mut element, mut divisor, mut ahead) = (0, 0, numbers);
    while !ahead.is_empty() || divisor == 1 {
        let entry = forced.least().min(ahead.first().map_or(u32::MAX, |number| number - element));
        element += entry;
        visit(entry, element, entry < forced.least())?;
        if entry == 1 {
            break;
        }
        forced.read(entry, 1);
        divisor = entry.gcd(&divisor);
        ahead = &ahead[ahead.partition_point(|&number| number <= element)..];
    }
    Ok(())
}

/// The few of these positive ascending numbers that have the same Arf closure as all of them.
pub(crate) fn characters_of_closure(numbers: &[u32]) -> Vec<u32> {
    let mut characters = Vec::new();
    let visit = |_, element, is_unforced| {
        characters.extend(Some(element).filter(|_| is_unforced));
        Ok(())
    };
    walk_closure(numbers, false, visit).expect("the visitor never fails");
    characters
}

impl Sequence {
    /// The least Arf semigroup, or the least saturated one, that contains `numbers`.
    pub fn closure_of(numbers: &[u32], saturated: bool) -> Result<Self> {
        let numbers = coprime_ascending(numbers)?;
        let mut steps = Vec::new();
        walk_closure(&numbers, saturated, |entry, element, _| {
            if entry > 1 {
                limits::CONDUCTOR.check(element)?;
                steps.push(entry);
            }
            Ok(())
        })?;
        Ok(Self::from_steps(&steps))
    }

    /// The least Arf oversemigroup. Its sequence lists the multiplicities of the blow-ups of `semigroup`.
    pub fn arf_closure(semigroup: &Semigroup) -> Self {
        Self::closure_of(semigroup.generators(), false).expect("a closure is no deeper than its semigroup")
    }

    /// The least saturated oversemigroup.
    pub fn saturated_closure(semigroup: &Semigroup) -> Self {
        Self::closure_of(semigroup.generators(), true).expect("a closure is no deeper than its semigroup")
    }

    /// The Arf characters, or minimal Arf generators: the least set whose Arf closure this is.
    pub fn characters(&self) -> Vec<u32> {
        let mut elements = self.small_elements();
        elements.push(self.conductor() + 1);
        characters_of_closure(&elements[1..])
    }

    /// Whether each entry is at most the gcd of those before it.
    pub fn is_saturated(&self) -> bool {
        steps::is_saturated(self.steps())
    }
}
