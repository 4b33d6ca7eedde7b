//! The catalogue's quick rules against the definitions, and against GAP.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use arf_explorer::invariants::{self, InvariantKind};
use arf_explorer::{Axis, Sequence};
use num_integer::Integer;

use crate::plain::{Gaps, json_lines, members, select};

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
        _ => panic!("{name} needs its definition here"),
    })
}

#[test]
fn every_quick_rule_meets_its_definition() {
    assert_eq!(SETS.len(), members(&select(Axis::Genus, 0, GENUS.into())).len());
    for &set in SETS.iter() {
        let sequence = set.sequence();
        for invariant in invariants::ALL {
            let name = invariant.name;
            assert_eq!(invariant.of(&sequence), by_definition(name, set), "{name} of {sequence}");
        }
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
