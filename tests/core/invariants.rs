//! The catalogue's quick rules against the definitions, and against GAP.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use arf_explorer::invariants::{self, InvariantKind};
use arf_explorer::{Axis, Sequence};
use num_integer::Integer;

use crate::factoring::{plain_catenary_degree, plain_relations};
use crate::plain::{ALL, Gaps, json_lines, members, select};

const GENUS: u32 = 19;

/// From the definition of a child, so that no sequence is involved.
static SETS: LazyLock<Vec<Gaps>> = LazyLock::new(|| {
    let mut sets = vec![Gaps(0)];
    let mut next = 0;
    while sets[next].genus() < GENUS {
        sets.extend(children(sets[next]));
        next += 1;
    }
    sets
});

fn children(set: Gaps) -> Vec<Gaps> {
    (set.conductor().max(1)..63).map(|gap| Gaps(set.0 | 1 << gap)).filter(|child| child.is_arf()).collect()
}

fn gaps(set: Gaps) -> impl Iterator<Item = u32> + Clone {
    (0..64).filter(move |&number| !set.has(number))
}

fn holds(set: Gaps, number: i64) -> bool {
    number >= 0 && set.has(number as u32)
}

fn pseudo_frobenius(set: Gaps) -> usize {
    let carries = |x: i64| (1..100).all(|s| !holds(set, s) || holds(set, x + s));
    (-1..64).filter(|&x| !holds(set, x) && carries(x)).count()
}

/// Those made from ℕ by steps S → aS ∪ [ab, ∞), where b is at least the conductor of S.
static INDUCTIVE: LazyLock<BTreeSet<Gaps>> = LazyLock::new(|| {
    let (mut found, mut waiting) = (BTreeSet::from([Gaps(0)]), vec![Gaps(0)]);
    while let Some(set) = waiting.pop() {
        for (a, b) in (2..=40).flat_map(|a| (set.conductor().max(1)..=40 / a).map(move |b| (a, b))) {
            let next = Gaps((1..a * b).filter(|n| n % a != 0 || !set.has(n / a)).map(|gap| 1 << gap).sum());
            waiting.extend(found.insert(next).then_some(next));
        }
    }
    found
});

/// The sequences that Euclid's algorithm gives for every Puiseux characteristic.
static PLANE: LazyLock<BTreeSet<Vec<u32>>> = LazyLock::new(|| {
    let mut found = BTreeSet::new();
    let mut waiting: Vec<(u32, Vec<u32>)> = (1..=GENUS + 1).map(|n| (n, Vec::new())).collect();
    while let Some((divisor, steps)) = waiting.pop() {
        if divisor == 1 {
            found.insert(steps);
            continue;
        }
        let least = if steps.is_empty() { divisor + 1 } else { 1 };
        for rise in (least..=2 * GENUS + 1).filter(|rise| rise % divisor != 0) {
            let (mut a, mut b, mut steps) = (rise, divisor, steps.clone());
            while b > 1 {
                steps.extend(std::iter::repeat_n(b, (a / b) as usize));
                (a, b) = (b, a % b);
            }
            if steps.iter().map(|step| step - 1).sum::<u32>() <= GENUS {
                waiting.push((rise.gcd(&divisor), steps));
            }
        }
    }
    found
});

/// A finite branch has a deepest node, and none of those here is past genus 150.
fn has_finite_branch(set: Gaps) -> bool {
    let mut waiting = vec![set.sequence()];
    while let Some(node) = waiting.pop() {
        if node.genus() > 150 {
            return false;
        }
        waiting.extend(node.children());
    }
    true
}

/// The set with every x + y − z, unless it has them all.
fn with_arf_sums(set: Gaps) -> Option<Gaps> {
    let all = set.elements();
    let triples = (0..all.len()).flat_map(|x| (0..=x).flat_map(move |y| (0..=y).map(move |z| (x, y, z))));
    let sums = triples.map(|(x, y, z)| all[x] + all[y] - all[z]).filter(|&sum| sum < 64);
    Some(Gaps(sums.fold(set.0, |gaps, sum| gaps & !(1 << sum)))).filter(|&next| next != set)
}

/// Their definitions go through every factorization, which only a small genus allows.
const SLOW: [&str; 3] = ["relations", "catenaryDegree", "completeIntersection"];
const ONLY_ARF: [&str; 6] =
    ["children", "characters", "specialGaps", "arfIrreducible", "plane", "finiteBranch"];

fn by_definition(name: &str, set: Gaps) -> Option<i64> {
    let (genus, conductor) = (i64::from(set.genus()), i64::from(set.conductor()));
    let (frobenius, multiplicity) = (conductor - 1, i64::from(set.generators()[0]));
    let length = (0..conductor).filter(|&n| holds(set, n)).count() as i64;
    let mirrors = |n: i64| holds(set, n) != holds(set, frobenius - n);
    let larger = || SETS.iter().filter(move |other| other.includes(set) && **other != set);
    Some(match name {
        "multiplicity" => multiplicity,
        "genus" => genus,
        "conductor" => conductor,
        "frobenius" => frobenius,
        "ratio" => (1..99).find(|&n| holds(set, n) && n % multiplicity != 0)?,
        "type" => pseudo_frobenius(set) as i64,
        "children" => children(set).len() as i64,
        "length" => length,
        "depth" => (0..).find(|depth| depth * multiplicity >= conductor)?,
        "weight" => gaps(set).map(i64::from).sum::<i64>() - (1..=genus).sum::<i64>(),
        "wilf" => set.generators().len() as i64 * length - conductor,
        // A character is in every Arf generating set, so the rest of the elements are Arf without it.
        "characters" => (1..63).filter(|&n| set.has(n) && Gaps(set.0 | 1 << n).is_arf()).count() as i64,
        "specialGaps" => gaps(set).filter(|gap| Gaps(set.0 ^ 1 << gap).is_arf()).count() as i64,
        "fengRao" => {
            (1..50).map(|x| (0..99).filter(|&s| holds(set, s) && !holds(set, s - x)).count()).min()? as i64
        }
        "saturated" => set.is_saturated().into(),
        "symmetric" => (0..=frobenius).all(mirrors).into(),
        "pseudoSymmetric" => {
            (frobenius % 2 == 0 && (0..=frobenius).all(|n| 2 * n == frobenius || mirrors(n))).into()
        }
        "almostSymmetric" => (2 * genus == frobenius + pseudo_frobenius(set) as i64).into(),
        "arfIrreducible" => (!larger().any(|one| larger().any(|other| one.0 | other.0 == set.0))).into(),
        "perfect" => (!gaps(set).any(|gap| set.has(gap - 1) && set.has(gap + 1))).into(),
        "inductive" => INDUCTIVE.contains(&set).into(),
        "plane" => PLANE.contains(set.sequence().steps()).into(),
        "finiteBranch" => has_finite_branch(set).into(),
        "embeddingDimension" => set.generators().len() as i64,
        "eliahou" => {
            let (generators, depth) = (set.generators(), by_definition("depth", set)?);
            let left = generators.iter().filter(|&&n| i64::from(n) < conductor).count() as i64;
            let sums =
                (conductor..conductor + multiplicity).filter(|&n| !generators.contains(&(n as u32))).count();
            left * length - depth * sums as i64 + depth * multiplicity - conductor
        }
        "closureRounds" => std::iter::successors(Some(set), |&set| with_arf_sums(set)).count() as i64 - 1,
        "relations" => plain_relations(&set.semigroup()),
        "catenaryDegree" => plain_catenary_degree(&set.semigroup()),
        "arf" => set.is_arf().into(),
        "med" => (set.generators().len() as i64 == multiplicity).into(),
        "acute" => {
            let bits = format!("{:b}", set.0);
            let runs: Vec<&str> = bits.split('0').filter(|run| !run.is_empty()).collect();
            (runs.len() < 2 || runs[0].len() <= runs[1].len()).into()
        }
        // Each larger semigroup contains one that has a single gap fewer.
        "irreducible" => (gaps(set).filter(|gap| Gaps(set.0 ^ 1 << gap).is_semigroup()).count() <= 1).into(),
        "nearlyGorenstein" => {
            let canonical: Vec<i64> = (0..=2 * conductor).filter(|&x| !holds(set, frobenius - x)).collect();
            let is_dual = |x: i64| canonical.iter().all(|k| holds(set, x + k));
            set.generators()
                .iter()
                .all(|&n| {
                    canonical
                        .iter()
                        .chain(&[n.into()])
                        .any(|k| is_dual(i64::from(n) - k) && !holds(set, frobenius - k))
                })
                .into()
        }
        "completeIntersection" => {
            (plain_relations(&set.semigroup()) + 1 == set.generators().len() as i64).into()
        }
        _ => panic!("{name} needs its definition here"),
    })
}

#[test]
fn every_quick_rule_meets_its_definition() {
    assert_eq!(SETS.len(), members(&select(Axis::Genus, 0, GENUS.into())).len());
    for &set in SETS.iter() {
        let sequence = set.sequence();
        for invariant in invariants::ALL.iter().filter(|one| set.genus() <= 9 || !SLOW.contains(&one.name)) {
            let name = invariant.name;
            assert_eq!(invariant.of(&sequence), by_definition(name, set), "{name} of {sequence}");
        }
    }
}

#[test]
fn every_general_rule_meets_its_definition() {
    for &set in ALL.iter().filter(|set| set.genus() <= 12 && !set.is_arf()) {
        for invariant in invariants::ALL.iter().filter(|one| set.genus() <= 8 || !SLOW.contains(&one.name)) {
            let name = invariant.name;
            let expected = if ONLY_ARF.contains(&name) { None } else { by_definition(name, set) };
            assert_eq!(invariant.of_any(&set.semigroup()), Ok(expected), "{name} of {:?}", set.generators());
        }
    }
}

#[test]
fn the_general_rules_hold_past_one_word_of_gaps() {
    for generators in [&[11, 13, 29][..], &[14, 22, 23], &[20, 21, 37, 55], &[30, 41, 52, 53, 77, 79]] {
        let semigroup = arf_explorer::Semigroup::generated_by(generators).unwrap();
        let value = |name| invariants::named(name).unwrap().of_any(&semigroup).unwrap().unwrap() as usize;
        let lacking = |x: u32| {
            (0..600).filter(|&s| semigroup.contains(s) && (s < x || !semigroup.contains(s - x))).count()
        };
        assert_eq!(value("type"), semigroup.pseudo_frobenius().len());
        assert_eq!(Some(value("fengRao")), (1..100).map(lacking).min());
    }
}

#[test]
fn the_counts_are_those_of_the_lists_on_deeper_semigroups() {
    let of = |name, sequence: &Sequence| invariants::named(name).unwrap().of(sequence).unwrap() as usize;
    for sequence in members(&select(Axis::Genus, 60, 60)) {
        assert_eq!(of("characters", &sequence), sequence.characters().len(), "{sequence}");
        assert_eq!(of("specialGaps", &sequence), sequence.special_gaps().len(), "{sequence}");
    }
}

#[test]
fn every_value_is_gap_s() {
    let rows = json_lines(include_str!("../data/invariants.jsonl"));
    assert_eq!(rows.len(), 111);
    for row in rows {
        let sequence = Sequence::new(serde_json::from_value(row["sequence"].clone()).unwrap()).unwrap();
        for (name, expected) in row.as_object().unwrap().iter().filter(|(name, _)| *name != "sequence") {
            let invariant = invariants::named(name).unwrap();
            assert_eq!(invariant.kind == InvariantKind::Boolean, expected.is_boolean(), "{name}");
            let expected = expected.as_i64().or(expected.as_bool().map(i64::from));
            assert_eq!(invariant.of(&sequence), expected, "{name} of {sequence}");
        }
    }
}
