//! The data of the inspector's pictures. Large semigroups get outlines, since their cells would not be legible.

use serde::Serialize;
use tsify::Tsify;

use crate::{Semigroup, Sequence};

const MOST_COLUMNS: u32 = 30;
const MOST_ROWS: u32 = 40;
const OUTLINE_POINTS: usize = 300;

/// What to draw for one semigroup.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Pictures {
    pub multiplicity: u32,
    /// The number of rows that reach the largest Apéry element.
    pub rows: u32,
    /// The role of each integer in those rows. Empty when they are too many.
    pub roles: Vec<Role>,
    /// Evenly spread residues, each with its number of gaps.
    pub columns: Vec<(u32, u32)>,
    /// The multiplicity sequence as entries, each with the number of times that it stands.
    pub steps: Vec<(u32, u32)>,
    /// The number of rows of the Young diagram.
    pub parts: u32,
    /// Evenly spread rows of the Young diagram, each with its length.
    pub partition: Vec<(u32, u32)>,
    /// The hook lengths by row. Empty when they are too many.
    pub hooks: Vec<Vec<u32>>,
}

/// What an integer is to a semigroup. Every generator but the multiplicity is in the Apéry set too.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Role {
    Gap,
    Frobenius,
    Element,
    Apery,
    Generator,
}

/// The integers in rows of the multiplicity, the multiplicity sequence, and the Young diagram.
pub fn pictures(semigroup: &Semigroup) -> Pictures {
    let (multiplicity, partition) = (semigroup.multiplicity(), semigroup.partition());
    let rows = (semigroup.conductor().div_ceil(multiplicity) + 1).max(2);
    let role = |number: u32| match semigroup.contains(number) {
        false if number + 1 == semigroup.conductor() => Role::Frobenius,
        false => Role::Gap,
        true if semigroup.generators().binary_search(&number).is_ok() => Role::Generator,
        true if semigroup.apery()[(number % multiplicity) as usize] == number => Role::Apery,
        true => Role::Element,
    };
    let cells = if multiplicity <= MOST_COLUMNS && rows <= MOST_ROWS { rows * multiplicity } else { 0 };
    let hook_rows = if semigroup.genus() <= MOST_COLUMNS { partition.len() } else { 0 };
    let hooks_of =
        |element: u32| semigroup.gaps().rev().map_while(move |gap| gap.checked_sub(element)).collect();
    let closure = Sequence::arf_closure(semigroup);
    Pictures {
        multiplicity,
        rows,
        roles: (0..cells).map(role).collect(),
        columns: thinned(&[&[0], &semigroup.kunz()[..]].concat()),
        steps: closure.entries().chunk_by(|a, b| a == b).map(|run| (run[0], run.len() as u32)).collect(),
        parts: partition.len() as u32,
        partition: thinned(&partition),
        hooks: semigroup.small_elements().take(hook_rows).map(hooks_of).collect(),
    }
}

fn thinned(values: &[u32]) -> Vec<(u32, u32)> {
    (0..).zip(values.iter().copied()).step_by(values.len().div_ceil(OUTLINE_POINTS).max(1)).collect()
}
