//! Factorizations and a minimal presentation, as the page shows and copies them.

use std::collections::BTreeSet;

use arf_explorer::internal::each_factorization;
use arf_explorer::{Result, Semigroup, invariants, limits, notation};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The page has room for this many factorizations, relations, and items of a list.
const SHOWN_SUMS: usize = 12;
const SHOWN_RELATIONS: usize = 45;
const SHOWN_ITEMS: usize = 40;

/// A short list is written out, since “1, 2, 3, 5, …, 15” does not show that it goes on in steps of 2.
fn listed(numbers: &[u32]) -> String {
    if numbers.len() > SHOWN_ITEMS {
        return notation::list(numbers, SHOWN_ITEMS);
    }
    Vec::from_iter(numbers.iter().map(u32::to_string)).join(", ")
}

/// The generators that it takes, ascending, each with how many times.
#[derive(Serialize, Tsify, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Sum(Vec<(u32, u32)>);

impl Sum {
    fn of(counts: &[u32], semigroup: &Semigroup) -> Self {
        let terms = semigroup.generators().iter().copied().zip(counts.iter().copied());
        Sum(terms.filter(|&(_, times)| times > 0).collect())
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Factorizations {
    count: u32,
    /// Whether those are all. If not, a limit has cut them short.
    is_whole: bool,
    /// The shortest ones, each after its length.
    shortest: Vec<(u32, Sum)>,
    /// All the lengths, as text.
    lengths: String,
}

pub(crate) fn factorizations(semigroup: &Semigroup, element: u32) -> Factorizations {
    let (mut count, mut shortest, mut lengths) = (0, BTreeSet::<(u32, Sum)>::new(), BTreeSet::new());
    let outcome = each_factorization(semigroup, element, &mut |counts| {
        count = limits::FACTORIZATIONS.check(count + 1)?;
        let length = counts.iter().sum();
        lengths.insert(length);
        if shortest.len() < SHOWN_SUMS || shortest.last().is_some_and(|last| length <= last.0) {
            shortest.insert((length, Sum::of(counts, semigroup)));
            (shortest.len() > SHOWN_SUMS).then(|| shortest.pop_last());
        }
        Ok(())
    });
    let lengths = listed(&Vec::from_iter(lengths));
    Factorizations { count, is_whole: outcome.is_ok(), shortest: Vec::from_iter(shortest), lengths }
}

/// A part that is past a limit is left out, and the others stay.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct PresentationReport {
    count: Option<i64>,
    /// The first relations, each after its element.
    relations: Option<Vec<(u32, Sum, Sum)>>,
    betti_elements: String,
    delta_set: Option<String>,
    catenary_degree: Option<i64>,
}

pub(crate) fn report(semigroup: &Semigroup) -> Result<PresentationReport> {
    let value = |name| invariants::named(name)?.of_any(semigroup).ok()?;
    let shown = |(one, other): &(Vec<u32>, Vec<u32>)| {
        let [one, other] = [one, other].map(|counts| Sum::of(counts, semigroup));
        (one.0.iter().map(|(generator, times)| generator * times).sum(), one, other)
    };
    Ok(PresentationReport {
        betti_elements: listed(&semigroup.betti_elements()?),
        count: value("relations"),
        relations: semigroup
            .relations()
            .ok()
            .map(|all| all.iter().take(SHOWN_RELATIONS).map(shown).collect()),
        delta_set: semigroup.delta_set().ok().map(|deltas| listed(&deltas)),
        catenary_degree: value("catenaryDegree"),
    })
}

#[derive(Clone, Copy, Deserialize, Tsify)]
pub(crate) enum AlgebraSystem {
    Singular,
    Macaulay2,
}

/// The ideal of the monomial curve, in a ring whose variables have the generators as their degrees.
pub(crate) fn binomials(semigroup: &Semigroup, system: AlgebraSystem) -> Result<String> {
    let factor = |(index, &times): (u32, &u32)| {
        let variable = match system {
            AlgebraSystem::Singular => format!("x({index})"),
            AlgebraSystem::Macaulay2 => format!("x_{index}"),
        };
        (times > 0).then(|| if times > 1 { format!("{variable}^{times}") } else { variable })
    };
    let monomial = |counts: &[u32]| Vec::from_iter((1..).zip(counts).filter_map(factor)).join("*");
    let relations = semigroup.relations()?;
    let binomials = relations.iter().map(|(one, other)| format!("{} - {}", monomial(one), monomial(other)));
    let (ideal, last) = (Vec::from_iter(binomials).join(",\n  "), semigroup.generators().len());
    let degrees = Vec::from_iter(semigroup.generators().iter().map(u32::to_string)).join(", ");
    Ok(match system {
        AlgebraSystem::Singular => {
            let ideal = if relations.is_empty() { "0" } else { &ideal };
            format!("ring R = 0, (x(1..{last})), wp({degrees});\nideal I = {ideal};\n")
        }
        AlgebraSystem::Macaulay2 => {
            let ideal = if relations.is_empty() { "0_R" } else { &ideal };
            format!("R = QQ[x_1..x_{last}, Degrees => {{{degrees}}}];\nI = ideal({ideal});\n")
        }
    })
}
