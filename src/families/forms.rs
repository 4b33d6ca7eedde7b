//! The forms in generators, as linear functions of free parameters.

use serde::Serialize;
use tsify::Tsify;

use super::cone::{Cone, cones};
use crate::error::Result;

/// Arf semigroups of one multiplicity, one for each choice of parameters among 0, 1, 2, ….
///
/// Each linear function is its constant, and then a coefficient for each parameter.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Tsify)]
#[non_exhaustive]
pub struct LinearForm {
    /// The minimal generators. They ascend where all parameters are 0, and may change places elsewhere.
    pub generators: Vec<Vec<u32>>,
    /// The conductor. Its coefficients are the multiplicity and a chain of its divisors.
    pub conductor: Vec<u32>,
    /// The genus.
    pub genus: Vec<u32>,
}

/// Disjoint forms that together give every Arf semigroup of one multiplicity.
///
/// ```
/// // ⟨2, 2a + 3⟩
/// assert_eq!(arf_explorer::families::forms(2)?[0].generators, [[2, 0], [3, 2]]);
/// # Ok::<(), arf_explorer::Error>(())
/// ```
pub fn forms(multiplicity: u32) -> Result<Vec<LinearForm>> {
    Ok(cones(multiplicity)?.iter().map(linear_form).collect())
}

fn linear_form(cone: &Cone) -> LinearForm {
    let linear = |constant: u32, coefficient: &dyn Fn(u32) -> u32| {
        [constant].into_iter().chain(cone.steps().map(coefficient)).collect()
    };
    let generator = |least: u32| linear(least, &|step| if least.is_multiple_of(step) { 0 } else { step });
    LinearForm {
        generators: cone.generators.iter().map(|&least| generator(least.into())).collect(),
        conductor: linear(cone.conductor.into(), &|step| step),
        genus: linear(cone.genus(), &|step| step - 1),
    }
}
