//! The forms in generators that García-Sánchez, Heredia, Karakaş and Rosales give for multiplicities 2 to 6.

use std::fmt;
use std::ops::RangeInclusive;

/// A generator other than the multiplicity `m`, in terms of the conductor `c` and a parameter `t`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Generator {
    /// `c` plus this.
    Conductor(i32),
    /// `m t` plus this.
    Parameter(u32),
}

/// The semigroups `⟨m, generators…⟩` whose conductor has one residue modulo `m`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Form {
    /// `m`.
    pub multiplicity: u32,
    /// The conductor modulo `m`.
    pub residue: u32,
    /// The least conductor for which the form has a member.
    pub least_conductor: u32,
    /// The other generators.
    pub generators: &'static [Generator],
}

use Generator::{Conductor as C, Parameter as T};

/// Multiplicity, least conductor and generators. A parameter runs from 1, and gains one value each time that the
/// conductor grows by the multiplicity.
const FORMS: &[(u32, u32, &[Generator])] = &[
    (2, 2, &[C(1)]),
    (3, 3, &[C(1), C(2)]),
    (3, 5, &[C(0), C(2)]),
    (4, 4, &[T(2), C(1), C(3)]),
    (4, 6, &[T(2), C(1), C(3)]),
    (4, 7, &[C(0), C(2), C(3)]),
    // The paper starts this one at conductor 5, where it has multiplicity 3.
    (5, 10, &[C(-2), C(1), C(2), C(4)]),
    (5, 5, &[C(1), C(2), C(3), C(4)]),
    (5, 7, &[C(0), C(1), C(2), C(4)]),
    (5, 8, &[C(0), C(1), C(3), C(4)]),
    (5, 9, &[C(-2), C(0), C(2), C(4)]),
    (5, 9, &[C(0), C(2), C(3), C(4)]),
    (6, 6, &[C(1), C(2), C(3), C(4), C(5)]),
    (6, 12, &[T(2), T(4), C(1), C(3), C(5)]),
    (6, 12, &[T(3), C(1), C(2), C(4), C(5)]),
    (6, 12, &[T(4), T(8), C(1), C(3), C(5)]),
    (6, 8, &[T(2), T(4), C(1), C(3), C(5)]),
    (6, 14, &[T(3), C(0), C(2), C(3), C(5)]),
    (6, 14, &[T(4), T(8), C(1), C(3), C(5)]),
    (6, 9, &[T(3), C(1), C(2), C(4), C(5)]),
    (6, 10, &[T(2), T(4), C(1), C(3), C(5)]),
    (6, 10, &[T(4), T(8), C(1), C(3), C(5)]),
    (6, 11, &[C(0), C(2), C(3), C(4), C(5)]),
    (6, 11, &[T(3), C(0), C(2), C(3), C(5)]),
];

/// The paper's forms for one multiplicity, by residue of the conductor. There are none past multiplicity 6.
pub fn paper_forms(multiplicity: u32) -> impl Iterator<Item = Form> {
    FORMS.iter().filter(move |form| form.0 == multiplicity).map(move |&(_, least_conductor, generators)| {
        Form { multiplicity, residue: least_conductor % multiplicity, least_conductor, generators }
    })
}

impl Form {
    /// The parameter's letter, if there is one: `u` where the paper stops it one value early, and `t` elsewhere.
    pub fn parameter(&self) -> Option<char> {
        let letter = if self.least_conductor >= 2 * self.multiplicity { 'u' } else { 't' };
        self.generators.iter().any(|generator| matches!(generator, T(_))).then_some(letter)
    }

    /// The parameter's values at this conductor: just 1 for a form with no parameter, and none if it has no member.
    pub fn parameters(&self, conductor: u32) -> RangeInclusive<u32> {
        let applies = conductor >= self.least_conductor && conductor % self.multiplicity == self.residue;
        1..=match self.parameter() {
            _ if !applies => 0,
            Some(_) => (conductor - self.least_conductor) / self.multiplicity + 1,
            None => 1,
        }
    }

    /// The generators of one member.
    pub fn member(&self, conductor: u32, parameter: u32) -> Vec<u32> {
        let value = |generator: &Generator| match *generator {
            C(offset) => conductor.saturating_add_signed(offset),
            T(offset) => self.multiplicity * parameter + offset,
        };
        [self.multiplicity].into_iter().chain(self.generators.iter().map(value)).collect()
    }

    /// For which conductors and parameters the form holds: `1 ≤ u ≤ (c − 6)/6`, or `c ≥ 10`.
    pub fn range(&self) -> String {
        match (self.parameter(), self.least_conductor - self.multiplicity) {
            (None, _) => format!("c ≥ {}", self.least_conductor),
            (Some(letter), 0) => format!("1 ≤ {letter} ≤ c/{}", self.multiplicity),
            (Some(letter), shift) => format!("1 ≤ {letter} ≤ (c − {shift})/{}", self.multiplicity),
        }
    }
}

impl fmt::Display for Form {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "⟨{}", self.multiplicity)?;
        for generator in self.generators {
            match *generator {
                C(0) => write!(formatter, ", c"),
                C(offset) => write!(formatter, ", c{}{}", if offset < 0 { '−' } else { '+' }, offset.abs()),
                T(offset) => {
                    write!(formatter, ", {}{}+{offset}", self.multiplicity, self.parameter().unwrap_or('t'))
                }
            }?;
        }
        formatter.write_str("⟩")
    }
}
