//! The catalogue of the invariants of a numerical semigroup. Conditions, sort orders, columns, colours, labels, the axes of
//! counts and the inspector's rows are all derived from [`ALL`].

mod general;
pub(crate) mod lists;
mod outlook;
pub(crate) mod range;
mod subject;

pub(crate) use outlook::{Ends, Outlook};
pub(crate) use range::Range;
pub(crate) use subject::{REFUSED, Subject};

use num_integer::Integer;
use serde::Serialize;
use tsify::Tsify;

use crate::arf::{Sequence, steps};
use crate::semigroup::GapSet;
use crate::steps::{Member, Steps};
use crate::{Result, Semigroup, limits};

/// Whether an invariant is a number or a property.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum InvariantKind {
    /// An integer.
    Number,
    /// True or false.
    Boolean,
}

/// One entry of the catalogue.
#[derive(Debug, Serialize, Tsify)]
#[non_exhaustive]
pub struct Invariant {
    /// Its name in expressions and links.
    pub name: &'static str,
    /// Whether it is a number or a property.
    pub kind: InvariantKind,
    /// Its name in a sentence. Expressions take this too.
    pub title: &'static str,
    /// One or two sentences.
    pub definition: &'static str,
    /// Further names that expressions take.
    #[serde(skip)]
    pub(crate) aliases: &'static [&'static str],
    #[serde(skip)]
    rule: Rule,
    #[serde(skip)]
    beyond: Beyond,
    /// Holds its value at every extension of a prefix. A search skips what this rules out.
    #[serde(skip)]
    pub(crate) ahead: fn(&mut Outlook) -> Range,
    #[serde(skip)]
    pub(crate) on_cell: OnCell,
}

/// How it changes as a cell's entries are repeated further. A verdict for every genus rests on this, so
/// docs/every-genus.md must prove it.
#[derive(Debug)]
pub(crate) enum OnCell {
    /// The multiplicity alone fixes it.
    OfMultiplicity,
    Constant,
    Linear,
    /// It is the least of these numbers, each of which is linear.
    LeastOf(fn(&Subject) -> Vec<i64>),
    /// It equals this expression in the others.
    Expression(&'static str),
    /// Nothing is claimed.
    Other,
}

#[derive(Debug)]
enum Rule {
    Number(fn(&mut Subject) -> i64),
    /// A number that some semigroups lack.
    Partial(fn(&mut Subject) -> Option<i64>),
    Property(fn(&mut Subject) -> bool),
}

/// The value at a semigroup that is not Arf.
#[derive(Debug)]
enum Beyond {
    Meaningless,
    /// The rule holds for the differences of its elements too.
    SameRule,
    /// Only Arf semigroups have the property.
    False,
    /// It holds for Arf semigroups too, and a test holds their quicker rule to it.
    Rule(fn(&mut Subject, &GapSet) -> Option<i64>),
}

impl PartialEq for Invariant {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Invariant {
    pub(crate) fn is_partial(&self) -> bool {
        matches!(self.rule, Rule::Partial(_))
    }

    pub(crate) fn needs_arf(&self) -> bool {
        matches!(self.beyond, Beyond::Meaningless)
    }

    /// Its value, where true is 1 and false is 0. The ratio of ℕ has none, and nor has a catenary degree that is past
    /// the limit on work.
    pub fn of(&self, sequence: &Sequence) -> Option<i64> {
        self.checked(Subject::new(sequence.steps(), &mut Vec::new())).ok()?
    }

    /// The same for any numerical semigroup. What only Arf semigroups have has no value at the others.
    ///
    /// ```
    /// use arf_explorer::{Semigroup, invariants};
    ///
    /// let value = |name| invariants::named(name).unwrap().of_any(&Semigroup::generated_by(&[3, 4])?);
    /// assert_eq!((value("embeddingDimension")?, value("characters")?), (Some(2), None));
    /// # Ok::<(), arf_explorer::Error>(())
    /// ```
    pub fn of_any(&self, semigroup: &Semigroup) -> Result<Option<i64>> {
        self.at(&semigroup.into())
    }

    #[doc(hidden)]
    pub fn at(&self, steps: &Steps) -> Result<Option<i64>> {
        self.at_member(steps.member())
    }

    pub(crate) fn at_member(&self, member: Member) -> Result<Option<i64>> {
        self.checked(Subject::of(member, &mut Vec::new()))
    }

    fn checked(&self, mut subject: Subject) -> Result<Option<i64>> {
        let value = self.general_value(&mut subject);
        if subject.effort >= REFUSED { Err((&limits::FACTORING_STEPS).into()) } else { Ok(value) }
    }

    pub(crate) fn is_property(&self) -> bool {
        self.kind == InvariantKind::Boolean
    }

    /// For a subject that may not be Arf.
    #[inline(always)]
    pub(crate) fn general_value(&self, subject: &mut Subject) -> Option<i64> {
        match (subject.other, &self.beyond) {
            (None, _) | (_, Beyond::SameRule) => self.value(subject),
            (Some(other), Beyond::Rule(rule)) => rule(subject, other),
            (_, Beyond::False) => Some(0),
            (_, Beyond::Meaningless) => None,
        }
    }

    const fn ahead(mut self, ahead: fn(&mut Outlook) -> Range) -> Self {
        self.ahead = ahead;
        self
    }

    const fn on_cell(mut self, on_cell: OnCell) -> Self {
        self.on_cell = on_cell;
        self
    }

    const fn beyond_arf(mut self, beyond: Beyond) -> Self {
        self.beyond = beyond;
        self
    }

    #[inline(always)]
    pub(crate) fn value(&self, subject: &mut Subject) -> Option<i64> {
        match self.rule {
            Rule::Number(rule) => Some(rule(subject)),
            Rule::Partial(rule) => rule(subject),
            Rule::Property(rule) => Some(rule(subject).into()),
        }
    }
}

/// The invariant with exactly this name.
pub fn named(name: &str) -> Option<&'static Invariant> {
    ALL.iter().find(|invariant| invariant.name == name)
}

const fn entry(names: &'static [&'static str], definition: &'static str, rule: Rule) -> Invariant {
    let [name, title, aliases @ ..] = names else { panic!("an invariant needs a name and a title") };
    let kind = if matches!(rule, Rule::Property(_)) { InvariantKind::Boolean } else { InvariantKind::Number };
    let ahead: fn(&mut Outlook) -> Range =
        if matches!(rule, Rule::Property(_)) { |_| Range::EITHER } else { |_| Range::ANY };
    let (beyond, on_cell) = (Beyond::Meaningless, OnCell::Other);
    Invariant { ahead, name, kind, title, definition, aliases, rule, beyond, on_cell }
}

/// Every invariant. An entry gives its name, its title and any aliases; its definition; and its rule. It may add
/// how it behaves on a cell, what a prefix tells of it, and its value beyond Arf.
///
/// The rule is for Arf semigroups. It takes time in proportion to the conductor at most and allocates nothing, unless it
/// goes [slowly](Subject::slowly). Below, the steps are m₁, m₂, ….
pub static ALL: &[Invariant] = &[
    entry(
        &["multiplicity", "multiplicity", "m"],
        "The least positive element.",
        Rule::Number(|s| s.multiplicity()),
    )
    .on_cell(OnCell::OfMultiplicity)
    .ahead(|o| o.entry(0))
    .beyond_arf(Beyond::SameRule),
    entry(
        &["genus", "genus", "g"],
        "The number of gaps, which are the positive integers that are not elements.",
        Rule::Number(|s| s.genus()),
    )
    .on_cell(OnCell::Linear)
    .ahead(|o| o.genus())
    .beyond_arf(Beyond::SameRule),
    entry(
        &["conductor", "conductor", "c"],
        "The least number from which on every integer is an element.",
        Rule::Number(|s| s.conductor()),
    )
    .on_cell(OnCell::Linear)
    .ahead(|o| o.conductor())
    .beyond_arf(Beyond::SameRule),
    entry(
        &["frobenius", "Frobenius number", "F"],
        "The largest integer that is not an element: one less than the conductor.",
        Rule::Number(|s| s.conductor() - 1),
    )
    .on_cell(OnCell::Linear)
    .ahead(|o| o.conductor() + -1)
    .beyond_arf(Beyond::SameRule),
    entry(
        &["ratio", "ratio"],
        "The least element that the multiplicity does not divide. ℕ has none.",
        Rule::Partial(|s| {
            let run = s.first_run();
            (run > 0).then(|| run as i64 * s.multiplicity() + i64::from(s.entry(run)))
        }),
    )
    .on_cell(OnCell::Linear)
    .ahead(|o| match (o.prefix.first_run(), o.prefix.steps) {
        (0, _) => Range::at_least(o.next.0 + 1.0),
        (run, steps) if run < steps.len() => Range::exactly(steps[..=run].iter().sum::<u32>().into()),
        _ => o.later_elements(),
    })
    .beyond_arf(Beyond::Rule(general::ratio)),
    entry(
        &["type", "type", "t"],
        "The number of pseudo-Frobenius numbers.",
        // An Arf semigroup has maximal embedding dimension. ℕ has the one pseudo-Frobenius number −1.
        Rule::Number(|s| (s.multiplicity() - 1).max(1)),
    )
    .on_cell(OnCell::OfMultiplicity)
    .ahead(|o| o.entry(0) + -1)
    .beyond_arf(Beyond::Rule(general::pseudo_frobenius_count)),
    entry(
        &["children", "children", "number of children"],
        "In the Arf tree, the number of Arf semigroups whose parent it is: 0, 1 or 2.",
        Rule::Number(|s| {
            let (may_append, may_raise) = steps::offspring(s.steps);
            i64::from(may_append) + i64::from(may_raise)
        }),
    )
    .on_cell(OnCell::Constant)
    .ahead(|_| Range::between(0.0, 2.0)),
    entry(
        &["length", "length", "n", "ℓ"],
        "The number of elements below the conductor, 0 among them.",
        Rule::Number(|s| s.length()),
    )
    .on_cell(OnCell::Linear)
    .ahead(|o| o.length())
    .beyond_arf(Beyond::SameRule),
    entry(
        &["depth", "depth", "q"],
        "The conductor divided by the multiplicity, rounded up.",
        Rule::Number(|s| s.depth()),
    )
    .on_cell(OnCell::Expression("ceil(conductor / multiplicity)"))
    .ahead(|o| -o.floor(o.quotient(-o.conductor(), o.entry(0))))
    .beyond_arf(Beyond::SameRule),
    entry(
        &["weight", "weight"],
        "The sum of the gaps, less 1 + 2 + ⋯ + g for the genus g.",
        Rule::Number(|s| s.weight()),
    )
    .ahead(|o| {
        // Each gap to come lies above the prefix's elements, and the most above others if every entry is 2.
        let gaps = o.genus() + -o.prefix.genus();
        let most = o.flat(gaps).high;
        o.times(gaps, Range::exactly(o.prefix.length()))
            + Range::between(0.0, most * (most - 1.0) / 2.0)
            + o.prefix.weight()
    })
    .beyond_arf(Beyond::SameRule),
    entry(
        &["wilf", "Wilf number", "W"],
        "The embedding dimension times the number of elements below the conductor, less the conductor.",
        Rule::Number(|s| s.multiplicity() * s.length() - s.conductor()),
    )
    .on_cell(OnCell::Linear)
    .ahead(|o| {
        // It is the sum of the m₁ − mₖ.
        let wilf = o.times(o.entry(0), o.length()) - o.conductor();
        if o.entry(0).only().is_some() { wilf } else { Range::between(0.0, o.flat(wilf).high) }
    })
    .beyond_arf(Beyond::Rule(general::wilf)),
    entry(
        &["characters", "number of Arf characters", "Arf characters", "number of characters"],
        "How many Arf characters it has: the fewest numbers whose Arf closure it is.",
        Rule::Number(|s| s.characters()),
    )
    .on_cell(OnCell::Constant)
    .ahead(|o| {
        // Of the prefix's own, only the one past its conductor may be lost.
        Range::between((o.prefix.characters() as f64 - 1.0).max(2.0), o.entry(0).high)
    }),
    entry(
        &["specialGaps", "number of Arf special gaps", "Arf special gaps", "number of special gaps"],
        "How many of its gaps leave an Arf semigroup when they are added.",
        Rule::Number(|s| s.special_gaps(true)),
    )
    .on_cell(OnCell::Constant)
    .ahead(|o| {
        // The Frobenius number is one more.
        Range::between(o.prefix.special_gaps(false) as f64 + 1.0, o.entry(0).high - 1.0)
    }),
    entry(
        &["fengRao", "second Feng–Rao number", "Feng–Rao number"],
        "The least number, over all x ≥ 1, of elements s for which s − x is not an element.",
        // The final 1 counts too.
        Rule::Number(|s| s.least_shifted_step().min(s.length() + 1)),
    )
    .on_cell(OnCell::LeastOf(|s| s.shifted_run_starts()))
    .ahead(|o| {
        let (least, length) = (o.prefix.least_shifted_step() as f64, o.prefix.length() as f64);
        Range::between(least.min(length + 2.0), least.min(length + o.next.1))
    })
    .beyond_arf(Beyond::Rule(general::feng_rao)),
    entry(
        &["saturated", "saturated"],
        "Each element, plus the gcd of the elements up to it, is an element. Saturated semigroups are Arf.",
        Rule::Property(|s| steps::is_saturated(s.steps)),
    )
    .on_cell(OnCell::Constant)
    .ahead(|o| Range::unless_lost(steps::is_saturated(o.prefix.steps)))
    .beyond_arf(Beyond::False),
    entry(
        &["symmetric", "symmetric"],
        "Exactly half of the natural numbers below the conductor are gaps.",
        Rule::Property(|s| 2 * s.genus() == s.conductor()),
    )
    .on_cell(OnCell::Constant)
    .ahead(|o| o.is_zero(o.genus() - o.length()))
    .beyond_arf(Beyond::SameRule),
    entry(
        &["pseudoSymmetric", "pseudo-symmetric"],
        "Twice the genus is the Frobenius number plus 2.",
        Rule::Property(|s| 2 * s.genus() == s.conductor() + 1),
    )
    .on_cell(OnCell::Constant)
    .ahead(|o| o.is_zero(o.genus() - o.length() + -1))
    .beyond_arf(Beyond::SameRule),
    entry(
        &["almostSymmetric", "almost symmetric"],
        "Twice the genus is the Frobenius number plus the type.",
        // The steps descend, so this says that none after the first exceeds 2.
        Rule::Property(|s| s.entry(1) <= 2),
    )
    .on_cell(OnCell::Constant)
    .ahead(|o| Range::truth(o.entry(1).high > 2.0, o.entry(1).low <= 2.0))
    .beyond_arf(Beyond::Rule(general::is_almost_symmetric)),
    entry(
        &["arfIrreducible", "Arf-irreducible"],
        "It is not the intersection of two larger Arf semigroups.",
        Rule::Property(|s| s.special_gaps(true) <= 1),
    )
    .on_cell(OnCell::Constant)
    .ahead(|o| Range::unless_lost(o.prefix.special_gaps(false) == 0)),
    entry(
        &["perfect", "perfect"],
        "No gap has an element just before it and just after it.",
        Rule::Property(|s| s.steps.last() != Some(&2)),
    )
    .on_cell(OnCell::Constant)
    .ahead(|o| Range::unless_lost(o.next.1 > 2.0))
    .beyond_arf(Beyond::Rule(general::is_perfect)),
    entry(
        &["inductive", "inductive"],
        "It is made from ℕ by steps that each multiply by some a, \
        and then add every integer from a multiple of a on.",
        Rule::Property(|s| s.is_inductive()),
    )
    .on_cell(OnCell::Constant)
    .ahead(|o| Range::unless_lost(o.prefix.is_inductive()))
    .beyond_arf(Beyond::False),
    entry(
        &["plane", "plane"],
        "Its multiplicity sequence is that of a branch of a plane curve.",
        Rule::Property(|s| steps::is_plane(s.steps)),
    )
    .on_cell(OnCell::Constant)
    .ahead(|o| Range::unless_lost(steps::is_plane_to(o.prefix.steps, o.prefix.steps.len()))),
    entry(
        &["finiteBranch", "finite branch"],
        "It has finitely many descendants in the Arf tree, or none.",
        Rule::Property(|s| steps::has_finite_branch(s.steps)),
    )
    .on_cell(OnCell::Constant)
    .ahead(|o| Range::truth(o.prefix.steps.iter().fold(0, |divisor, step| step.gcd(&divisor)) != 1, true)),
    entry(
        &["embeddingDimension", "embedding dimension", "e", "ν"],
        "The number of minimal generators.",
        Rule::Number(|s| s.multiplicity()),
    )
    .on_cell(OnCell::OfMultiplicity)
    .ahead(|o| o.entry(0))
    .beyond_arf(Beyond::Rule(general::embedding_dimension)),
    entry(
        &["eliahou", "Eliahou number"],
        "With p generators below the conductor c and r from it on, it is p × length + r × depth − c. \
        It is at most the Wilf number.",
        // Each residue that has no generator below the conductor has one from it on.
        Rule::Number(|s| {
            let left = s.left_generators();
            s.eliahou(left, left)
        }),
    )
    .ahead(|_| Range::at_least(0.0))
    .beyond_arf(Beyond::Rule(general::eliahou)),
    entry(
        &["closureRounds", "rounds to the Arf closure", "number of closure rounds"],
        "How often every x + y − z, for elements x ≥ y ≥ z, must be added to reach the Arf closure.",
        Rule::Number(|_| 0),
    )
    .on_cell(OnCell::OfMultiplicity)
    .ahead(|_| Range::exactly(0))
    .beyond_arf(Beyond::Rule(general::closure_rounds)),
    entry(
        &["relations", "number of relations"],
        "The number of relations in a minimal presentation.",
        // There is one for each two generators other than the multiplicity, equal or not.
        Rule::Number(|s| s.multiplicity() * (s.multiplicity() - 1) / 2),
    )
    .on_cell(OnCell::OfMultiplicity)
    .ahead(|o| o.floor(o.quotient(o.times(o.entry(0), o.entry(0) + -1), Range::exactly(2))))
    .beyond_arf(Beyond::Rule(general::relations)),
    entry(
        &["catenaryDegree", "catenary degree"],
        "The least d such that any two factorizations of an element are joined by steps that each exchange at most d \
        generators.",
        Rule::Number(general::arf_catenary_degree),
    )
    .beyond_arf(Beyond::Rule(general::catenary_degree)),
    entry(
        &["arf", "Arf"],
        "It contains x + y − z for all of its elements x ≥ y ≥ z.",
        Rule::Property(|_| true),
    )
    .on_cell(OnCell::OfMultiplicity)
    .ahead(|_| Range::exactly(1))
    .beyond_arf(Beyond::False),
    entry(
        &["med", "maximal embedding dimension"],
        "It has as many minimal generators as its multiplicity, which is the most that it can have. This is called MED.",
        Rule::Property(|_| true),
    )
    .on_cell(OnCell::OfMultiplicity)
    .ahead(|_| Range::exactly(1))
    .beyond_arf(Beyond::Rule(general::is_med)),
    entry(
        &["acute", "acute"],
        "Its last run of gaps is no longer than the one before it, if there is one.",
        Rule::Property(|_| true),
    )
    .on_cell(OnCell::OfMultiplicity)
    .ahead(|_| Range::exactly(1))
    .beyond_arf(Beyond::Rule(general::is_acute)),
    entry(
        &["irreducible", "irreducible"],
        "It is not the intersection of two larger numerical semigroups. So it is symmetric or pseudo-symmetric.",
        Rule::Property(|s| 2 * s.genus() <= s.conductor() + 1),
    )
    .on_cell(OnCell::Constant)
    .ahead(|o| {
        let [below, at, above] = o.signs(o.genus() - o.length() + -1);
        Range::truth(above, below || at)
    })
    .beyond_arf(Beyond::SameRule),
    entry(
        &["nearlyGorenstein", "nearly Gorenstein"],
        "Each positive element lies in K + (S − K), where K holds each x for which F − x is no element.",
        // With maximal embedding dimension, it is the same as almost symmetric (Herzog, Hibi and Stamate).
        Rule::Property(|s| s.entry(1) <= 2),
    )
    .on_cell(OnCell::Constant)
    .ahead(|o| Range::truth(o.entry(1).high > 2.0, o.entry(1).low <= 2.0))
    .beyond_arf(Beyond::Rule(general::is_nearly_gorenstein)),
    entry(
        &["completeIntersection", "complete intersection"],
        "A minimal presentation has one relation fewer than there are generators.",
        Rule::Property(|s| s.multiplicity() <= 2),
    )
    .on_cell(OnCell::OfMultiplicity)
    .ahead(|o| Range::truth(o.entry(0).high > 2.0, o.entry(0).low <= 2.0))
    .beyond_arf(Beyond::Rule(general::is_complete_intersection)),
];

#[cfg(test)]
mod tests {
    use super::{ALL, Beyond, GapSet, Subject};
    use crate::{Census, Query, Work};

    #[test]
    fn each_quick_rule_agrees_with_the_general_one() {
        let mut census = Census::of(&Query::new().genus(0..=36)).unwrap();
        for sequence in census.members(&mut Work::silent()).map(Result::unwrap) {
            let set = GapSet::of(&sequence.semigroup());
            for invariant in ALL {
                let Beyond::Rule(general) = invariant.beyond else { continue };
                let value = general(&mut Subject::new(sequence.steps(), &mut Vec::new()), &set);
                assert_eq!(invariant.of(&sequence), value, "{} of {sequence}", invariant.name);
            }
        }
    }
}
