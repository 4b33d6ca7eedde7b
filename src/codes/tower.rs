//! The Weierstrass semigroups at infinity of the second Garcia–Stichtenoth tower.

use crate::arf::Sequence;
use crate::error::Result;
use crate::limits;

/// That of a level from 1 on, over the field of q² elements, where q ≥ 2.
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
