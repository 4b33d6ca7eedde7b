//! A form in free parameters: `⟨6, 12t + 6u + 8, …⟩` with `t, u ≥ 0`. A condition needs these where a step repeats several
//! entries, since the conductor can then no longer stand for the last step.
//!
//! Its *values* are those of its parameters and then its conductor, which follows from them.

use arf_explorer::families::{LinearForm, Weight};
use arf_explorer::internal::{Cone, parameters_of};
use arf_explorer::{Result, limits};

/// The values of the first member with a conductor, and with these ascending generators if any are given.
pub(super) fn values_of(cone: &Cone, generators: &[u32], conductor: u32) -> Option<Vec<u32>> {
    Some([parameters_of(cone, conductor, generators).ok()??, vec![conductor]].concat())
}

pub(super) fn moved(cone: &Cone, mut values: Vec<u32>, place: usize, value: u32) -> Result<Vec<u32>> {
    let last = cone.steps.len();
    values[place.min(last)] = value;
    let added = cone
        .steps
        .iter()
        .zip(&values)
        .map(|(step, &times)| u64::from(step.weight(Weight::Conductor)) * u64::from(times));
    values[last] = limits::CONDUCTOR.check(added.sum::<u64>() + u64::from(cone.conductor))?;
    Ok(values)
}

/// The ascending generators.
pub(super) fn member(cone: &Cone, values: &[u32]) -> Vec<u32> {
    let at = |linear: &Vec<u32>| {
        linear[0] + linear[1..].iter().zip(values).map(|(slope, value)| slope * value).sum::<u32>()
    };
    let mut generators: Vec<u32> = LinearForm::from(cone).generators.iter().map(at).collect();
    generators.sort_unstable();
    generators
}
