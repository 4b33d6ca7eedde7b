use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::arf::Required;
use crate::{Error, Result, limits};

/// One entry of a pattern.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
pub struct PatternEntry {
    /// The number in the multiplicity sequence.
    pub entry: u32,
    /// Whether it stands any number of times, none included, rather than once.
    pub repeated: bool,
}

/// The multiplicity sequences that match one pattern.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Tsify)]
pub struct Family {
    /// The entries without the final 1. The repeated ones form a chain of divisors of the multiplicity.
    pub pattern: Vec<PatternEntry>,
}

/// An invariant that is a sum over the steps of a sequence.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Weight {
    /// A step weighs one less than itself.
    Genus,
    /// A step weighs itself.
    Conductor,
}

impl Weight {
    /// What one step adds.
    pub fn of(self, step: u32) -> u32 {
        step - u32::from(self == Weight::Genus)
    }
}

impl Family {
    /// The genus or conductor of a member: a constant, and what each copy of each repeated entry adds.
    pub fn linear_form(&self, weight: Weight) -> (u32, Vec<u32>) {
        linear_form(&self.pattern, weight)
    }
}

pub(super) fn linear_form(pattern: &[PatternEntry], weight: Weight) -> (u32, Vec<u32>) {
    let weights = |repeated| {
        pattern.iter().filter(move |part| part.repeated == repeated).map(|part| weight.of(part.entry))
    };
    (weights(false).sum(), weights(true).collect())
}

/// Splits the Arf semigroups of one multiplicity into disjoint families.
pub fn families(multiplicity: u32) -> Result<Vec<Family>> {
    if limits::FAMILY_MULTIPLICITY.check(multiplicity)? == 0 {
        return Err(Error::malformed("The multiplicity", "at least 1", 0));
    }
    if multiplicity == 1 {
        return Ok(vec![Family { pattern: Vec::new() }]);
    }
    let mut found = Vec::new();
    let mut pattern = vec![PatternEntry { entry: multiplicity, repeated: false }];
    visit_patterns(&Required::new(&[multiplicity], false), &mut pattern, &mut |pattern| {
        found.push(Family { pattern: pattern.to_vec() });
    });
    Ok(found)
}

/// Visits every way to finish `pattern`. This ends because each entry lowers the largest required number or the
/// least, except a repeatable entry, which is starred rather than followed.
pub(super) fn visit_patterns(
    required: &Required,
    pattern: &mut Vec<PatternEntry>,
    visit: &mut impl FnMut(&[PatternEntry]),
) {
    let length = pattern.len();
    let repeatable = required.repeatable();
    pattern.extend(repeatable.map(|entry| PatternEntry { entry, repeated: true }));
    visit(pattern);
    for entry in (2..=required.least()).filter(|&entry| Some(entry) != repeatable) {
        pattern.push(PatternEntry { entry, repeated: false });
        visit_patterns(&required.after(entry), pattern, visit);
        pattern.pop();
    }
    pattern.truncate(length);
}
