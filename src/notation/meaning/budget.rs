//! Keeps a short text from asking for many large semigroups.

use crate::{Result, Semigroup, limits};

/// This many numbers in a list, or below a conductor, count as one more part of the text.
const NUMBERS_PER_PART: usize = 10_000;
/// Finding generators takes multiplicity × embedding dimension steps, and this many cost what one number does.
const STEPS_PER_NUMBER: usize = 200;

#[derive(Default)]
pub(super) struct Budget {
    parts: usize,
}

impl Budget {
    /// Pays for one part that handles so many numbers.
    pub fn spend(&mut self, numbers: usize) -> Result<()> {
        self.parts += 1 + numbers / NUMBERS_PER_PART;
        Ok(limits::TEXT_PARTS.check(self.parts).map(drop)?)
    }

    /// Pays for a semigroup that has just been built.
    pub fn built(&mut self, semigroup: Result<Semigroup>) -> Result<Semigroup> {
        let semigroup = semigroup?;
        let steps = semigroup.multiplicity() as usize * semigroup.generators().len();
        self.spend(semigroup.conductor() as usize + steps / STEPS_PER_NUMBER).map(|()| semigroup)
    }
}
