//! A form in free parameters: `⟨6, 12t + 6u + 8, …⟩` with `t, u ≥ 0`. A condition needs these where a step repeats several
//! entries, since the conductor can then no longer stand for the last step.
//!
//! Its *values* are those of its parameters and then its conductor, which follows from them.

use arf_explorer::families::{LinearForm, Weight};
use arf_explorer::internal::{Cone, parameters_of};
use arf_explorer::{Result, limits};
use num_integer::Integer;

/// The values of the semigroup with these ascending generators, if it is a member.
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

/// The first few with a conductor, by ascending parameters.
pub(super) fn members(cone: &Cone, conductor: u32, most: usize) -> Vec<Vec<u32>> {
    fn share(rest: u32, steps: &[u32], values: &mut Vec<u32>, take: &mut dyn FnMut(&[u32]) -> bool) -> bool {
        let Some((&step, later)) = steps.split_first() else { return take(values) };
        let divisor = later.iter().fold(0, |divisor, step| step.gcd(&divisor));
        // Only 0 is a multiple of 0, so the last step takes all that is left.
        let first = if later.is_empty() { rest / step } else { 0 };
        (first..=rest / step).filter(|times| u32::is_multiple_of(rest - times * step, divisor)).all(|times| {
            values.push(times);
            let may_go_on = share(rest - times * step, later, values, take);
            values.pop();
            may_go_on
        })
    }
    let mut found = Vec::new();
    share(conductor - cone.conductor, &Vec::from_iter(cone.steps()), &mut Vec::new(), &mut |values| {
        found.push(member(cone, values));
        found.len() < most
    });
    found
}
