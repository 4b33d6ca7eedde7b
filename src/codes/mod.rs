//! The Feng–Rao distances, which bound the weights of one-point algebraic-geometry codes.

mod arf;
mod general;
#[cfg(test)]
mod tests;

use crate::{Result, Semigroup, Sequence, limits};

/// The first two Feng–Rao distances of one semigroup.
///
/// Let D(x) be the elements a for which x − a is an element. The r-th distance at x is the least size of
/// D(x₁) ∪ … ∪ D(xᵣ) over elements x ≤ x₁ < … < xᵣ. Here x is a value and no index, and it may be a gap.
///
/// ```
/// let distances = arf_explorer::FengRao::new(&arf_explorer::Semigroup::generated_by(&[3, 5, 7])?)?;
/// assert_eq!((distances.first(8), distances.second(8)), (4, 6));
/// # Ok::<(), arf_explorer::Error>(())
/// ```
#[non_exhaustive]
pub struct FengRao(Method);

enum Method {
    Rules(arf::Rules),
    Definition(general::Tables),
}

impl FengRao {
    /// Takes any Arf semigroup, and any other within [`CODE_CONDUCTOR`](crate::limits::CODE_CONDUCTOR).
    pub fn new(semigroup: &Semigroup) -> Result<Self> {
        Ok(FengRao(match Sequence::of(semigroup) {
            Some(sequence) => Method::Rules(arf::Rules::new(&sequence)),
            None => Method::Definition(general::Tables::new(semigroup)?),
        }))
    }

    /// δ¹(x), the order bound on the minimum distance. It is 1 at 0.
    pub fn first(&self, x: u64) -> u64 {
        match &self.0 {
            Method::Rules(rules) => rules.first(0, x),
            Method::Definition(tables) => tables.first(x),
        }
    }

    /// δ²(x), which bounds the second generalised Hamming weight. It is 2 at 0.
    pub fn second(&self, x: u64) -> u64 {
        match &self.0 {
            Method::Rules(rules) => rules.second(x),
            Method::Definition(tables) => tables.second(x),
        }
    }
}

/// The Weierstrass semigroup at infinity of the second Garcia–Stichtenoth tower, at a level from 1 on. The field has q²
/// elements, where q ≥ 2.
///
/// Level 1 has ℕ. Level n has q times the semigroup before it, and everything from qⁿ − q^⌈n/2⌉ on.
pub(crate) fn tower(q: u32, level: u32) -> Result<Sequence> {
    limits::MULTIPLICITY.check(q.saturating_pow(level - 1))?;
    let mut steps: Vec<u32> = Vec::new();
    for n in 2..=level {
        let conductor = limits::CONDUCTOR.check(q.pow(n) - q.pow(n.div_ceil(2)))?;
        let ones = conductor / q - steps.iter().sum::<u32>();
        steps.resize(steps.len() + ones as usize, 1);
        steps.iter_mut().for_each(|step| *step *= q);
    }
    Ok(Sequence::from_steps(&steps))
}
