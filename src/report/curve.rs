use serde::Serialize;
use tsify::Tsify;

use crate::arf::Sequence;
use crate::error::Result;
use crate::notation;

/// The invariants of a branch of a curve.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Curve {
    /// The multiplicities of its blow-ups. This need not be the sequence of its value semigroup.
    pub multiplicity_sequence: Sequence,
    /// Those of the Arf semigroup with that sequence.
    pub arf_characters: Vec<u32>,
    /// The minimal generators of the orders of the polynomials in its coordinates.
    pub value_semigroup: Vec<u32>,
    /// The number of gaps of the value semigroup.
    pub delta: u32,
    /// The Puiseux characteristic, from the multiplicity on. Present when it has two coordinates.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub puiseux: Option<Vec<u32>>,
}

/// The invariants of a branch at t = 0, given by polynomials in t over ℚ or by its Puiseux characteristic.
///
/// ```
/// let curve = arf_explorer::report::curve("(t^4, t^6 + t^7)")?;
/// assert_eq!(curve.multiplicity_sequence.entries(), [4, 2, 2, 1]);
/// assert_eq!(curve.value_semigroup, [4, 6, 13]);
/// # Ok::<(), arf_explorer::Error>(())
/// ```
pub fn curve(text: &str) -> Result<Curve> {
    let branch = notation::read_branch(text)?;
    Ok(Curve {
        arf_characters: branch.sequence.characters(),
        multiplicity_sequence: branch.sequence,
        value_semigroup: branch.values.generators().to_vec(),
        delta: branch.values.genus(),
        puiseux: branch.characteristic.map(|characteristic| characteristic.numbers().to_vec()),
    })
}
