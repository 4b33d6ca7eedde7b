//! Factorizations and presentations against their definitions, and against GAP.

use std::collections::{BTreeMap, BTreeSet};

use arf_explorer::{Semigroup, limits};
use proptest::prelude::*;
use serde_json::json;

use crate::plain::{ALL, json_lines, seeded};

/// Ascending, by trying every count for every generator.
pub fn plain_factorizations(generators: &[u32], element: u32) -> Vec<Vec<u32>> {
    let Some((first, others)) = generators.split_first() else {
        return Vec::from_iter((element == 0).then(Vec::new));
    };
    let taking = |times| {
        plain_factorizations(others, element - times * first)
            .into_iter()
            .map(move |rest| [vec![times], rest].concat())
    };
    (0..=element / first).flat_map(taking).collect()
}

fn classes(all: &[Vec<u32>], are_joined: impl Fn(&[u32], &[u32]) -> bool) -> usize {
    let (mut left, mut classes): (Vec<_>, _) = (all.iter().collect(), 0);
    while let Some(first) = left.pop() {
        let mut reached = vec![first];
        while let Some(one) = reached.pop() {
            reached.extend(left.extract_if(.., |other| are_joined(one, other)));
        }
        classes += 1;
    }
    classes
}

fn common(one: &[u32], other: &[u32]) -> u32 {
    one.iter().zip(other).map(|(a, b)| a.min(b)).sum()
}

/// Past the last Betti element.
fn elements(semigroup: &Semigroup) -> impl Iterator<Item = Vec<Vec<u32>>> {
    let last = 2 * (semigroup.conductor() + semigroup.multiplicity());
    (0..=last)
        .map(|element| plain_factorizations(semigroup.generators(), element))
        .filter(|all| !all.is_empty())
}

/// One fewer for each element than it has classes of factorizations that share generators.
pub fn plain_relations(semigroup: &Semigroup) -> i64 {
    elements(semigroup).map(|all| classes(&all, |one, other| common(one, other) > 0) as i64 - 1).sum()
}

pub fn plain_catenary_degree(semigroup: &Semigroup) -> i64 {
    let distance =
        |one: &[u32], other: &[u32]| one.iter().sum::<u32>().max(other.iter().sum()) - common(one, other);
    let degree =
        |all: Vec<_>| (0..).find(|&most| classes(&all, |one, other| distance(one, other) <= most) == 1);
    elements(semigroup).filter_map(degree).max().unwrap().into()
}

fn plain_delta_set(generators: &[u32], last: u32) -> Vec<u32> {
    let mut lengths = vec![BTreeSet::from([0])];
    for element in 1..=last {
        let rests = generators.iter().filter_map(|&generator| element.checked_sub(generator));
        lengths.push(rests.flat_map(|rest| &lengths[rest as usize]).map(|length| length + 1).collect());
    }
    let steps =
        lengths.iter().flat_map(|own| own.iter().zip(own.iter().skip(1)).map(|(one, next)| next - one));
    Vec::from_iter(BTreeSet::from_iter(steps))
}

#[test]
fn the_relations_connect_all_factorizations_and_are_fewest() {
    for semigroup in ALL.iter().filter(|set| set.genus() <= 8).map(|set| set.semigroup()) {
        let presentation = semigroup.presentation().unwrap();
        let is_step = |one: &[u32], other: &[u32]| {
            let by = |from: &[u32], to: &[u32]| {
                (0..one.len()).all(|at| one[at] >= from[at] && one[at] - from[at] + to[at] == other[at])
            };
            presentation.relations.iter().any(|(left, right)| by(left, right) || by(right, left))
        };
        assert!(elements(&semigroup).all(|all| classes(&all, is_step) == 1), "{semigroup:?}");
        assert_eq!(presentation.relations.len() as i64, plain_relations(&semigroup));
        assert_eq!(i64::from(presentation.catenary_degree), plain_catenary_degree(&semigroup));
        let value =
            |counts: &[u32]| counts.iter().zip(semigroup.generators()).map(|(a, b)| a * b).sum::<u32>();
        let values: BTreeMap<_, _> =
            presentation.relations.iter().map(|(one, other)| (value(one), value(other))).collect();
        assert!(
            values.keys().eq(&presentation.betti_elements)
                && values.values().eq(&presentation.betti_elements)
        );
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn factorizations_and_delta_sets_meet_their_definitions(numbers in prop::collection::vec(1..36_u32, 2..6), element in 0..130_u32) {
        let Ok(semigroup) = Semigroup::generated_by(&numbers) else { return Ok(()) };
        let generators = semigroup.generators();
        prop_assert_eq!(semigroup.factorizations(element).unwrap(), plain_factorizations(generators, element));
        let last = 2 * generators[generators.len() - 1].pow(2);
        prop_assert_eq!(semigroup.delta_set().unwrap(), plain_delta_set(generators, last));
    }
}

#[test]
fn every_value_is_gap_s() {
    let rows = json_lines(include_str!("../data/any-semigroup.jsonl"));
    assert_eq!(rows.len(), 80);
    for row in rows {
        let semigroup =
            Semigroup::generated_by(&serde_json::from_value::<Vec<u32>>(row["generators"].clone()).unwrap())
                .unwrap();
        let presentation = semigroup.presentation().unwrap();
        let all = semigroup.factorizations(row["element"].as_u64().unwrap() as u32).unwrap();
        let lengths = BTreeSet::from_iter(all.iter().map(|counts| counts.iter().sum::<u32>()));
        assert_eq!(
            json!([
                presentation.relations.len(),
                presentation.betti_elements,
                presentation.delta_set,
                all.len(),
                lengths
            ]),
            json!([
                row["relations"],
                row["bettiElements"],
                row["deltaSet"],
                row["factorizations"],
                row["lengths"]
            ]),
        );
        for (name, expected) in row.as_object().unwrap() {
            let expected = expected.as_i64().or(expected.as_bool().map(i64::from));
            if expected.is_some() && !["element", "factorizations"].contains(&&**name) {
                let invariant = arf_explorer::invariants::named(name).unwrap();
                assert_eq!(invariant.of_any(&semigroup), Ok(expected), "{name} of {}", row["generators"]);
            }
        }
    }
}

#[test]
fn a_delta_set_may_lack_multiples_of_its_least_member() {
    // The lengths of every element up to 9,000,000 give these same sets, which takes minutes.
    let deltas = |numbers: &[u32]| Semigroup::generated_by(numbers).unwrap().delta_set();
    assert_eq!(deltas(&[701, 902, 1041]).unwrap(), [1, 2, 3, 4, 5, 6, 11, 17]);
    assert_eq!(deltas(&[1009, 1511, 9007]).unwrap(), [2, 4, 6, 8, 10, 12, 22, 34, 46, 80]);
    assert_eq!(deltas(&[4, 999_999, 1_000_002]).err().map(|error| error.code()), Some("limit"));
}

#[test]
fn large_elements_are_factored_or_refused_by_a_limit() {
    let factorizations =
        |numbers: &[u32], element| Semigroup::generated_by(numbers).unwrap().factorizations(element);
    assert_eq!(factorizations(&[1000, 1001], 3_003_000_000).unwrap().len(), 3001);
    assert_eq!(factorizations(&[1], 7).unwrap(), [[7]]);
    assert_eq!(factorizations(&[10, 11, 12, 13], 100_000), Err((&limits::FACTORIZATIONS).into()));
}
