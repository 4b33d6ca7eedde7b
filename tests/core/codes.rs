//! The Feng–Rao distances against their definition and GAP, and the Garcia–Stichtenoth tower against its own.

use std::collections::BTreeSet;

use arf_explorer::{FengRao, Semigroup, notation};
use serde_json::json;

use crate::plain::{ALL, give, json_lines, read, refuse};

#[test]
fn the_distances_are_gap_s() {
    let rows = json_lines(include_str!("../data/feng-rao.jsonl"));
    assert_eq!(rows.len(), 24);
    for row in rows {
        let distances = FengRao::new(&read(&format!("<{}>", row["generators"]))).unwrap();
        let places = 1..=row["first"].as_array().unwrap().len() as u64;
        assert_eq!(json!(places.clone().map(|x| distances.first(x)).collect::<Vec<_>>()), row["first"]);
        assert_eq!(json!(places.map(|x| distances.second(x)).collect::<Vec<_>>()), row["second"]);
    }
}

#[test]
fn the_distances_are_those_of_the_definition() {
    let small =
        ALL.iter().filter(|set| set.genus() <= 9).map(|set| Semigroup::from_membership(32, |n| set.has(n)));
    let larger = [&[8, 9][..], &[8, 10, 12, 13], &[7, 19, 30], &[2, 67]].map(Semigroup::generated_by);
    for semigroup in small.chain(larger).map(Result::unwrap) {
        let last = 2 * semigroup.conductor() + 4;
        let elements: Vec<u32> =
            (0..last + 2 * semigroup.conductor() + 3).filter(|&n| semigroup.contains(n)).collect();
        let divisors = |x: u32| elements.iter().filter(|&&a| a <= x && semigroup.contains(x - a)).collect();
        let sets: Vec<BTreeSet<_>> = elements.iter().copied().map(divisors).collect();
        let best_pairs: Vec<_> = (0..sets.len())
            .map(|one| sets[one + 1..].iter().map(|other| sets[one].union(other).count()).min())
            .collect();
        let distances = FengRao::new(&semigroup).unwrap();
        for x in 0..=last {
            let from = elements.partition_point(|&element| element < x);
            let first = sets[from..].iter().map(BTreeSet::len).min().unwrap() as u64;
            let second = *best_pairs[from..].iter().flatten().min().unwrap() as u64;
            assert_eq!(
                (distances.first(x.into()), distances.second(x.into())),
                (first, second),
                "{semigroup:?} at {x}"
            );
        }
    }
}

#[test]
fn each_level_of_the_tower_is_made_from_the_one_before() {
    for (q, levels) in [(2u32, 12), (3, 7), (4, 6), (5, 5), (9, 4), (128, 2)] {
        let mut before = read("1");
        assert_eq!(read(&format!("GS({}, 1)", q * q)), before);
        for n in 2..=levels {
            let (level, end) = (read(&format!("GS({}, {n})", q * q)), q.pow(n) - q.pow(n.div_ceil(2)));
            assert!(
                (0..end + 3).all(|x| level.contains(x) == (x >= end || x % q == 0 && before.contains(x / q)))
            );
            assert_eq!(level.genus(), (q.pow(n / 2) - 1) * (q.pow(n.div_ceil(2)) - 1));
            assert!(level.is_arf());
            before = level;
        }
    }
}

#[test]
fn the_tower_is_read_by_field_size_and_level() {
    give(
        &[8, 10, 12, 13, 14, 15, 17, 19],
        &[
            "GS(4, 4)",
            "gs 4 4",
            "GS(q=2, n=4)",
            "GS(level = 4, q = 2)",
            "tower(2^2, 4)",
            "GarciaStichtenoth(4, 4)",
            "García–Stichtenoth tower, field size 4, level 4",
            r"the 4th level of the Garcia-Stichtenoth tower over $\mathbb{F}_{4}$",
            r"level 4 of the tower over $\mathbb{F}_{q^2}$, q = 2",
            "GS tower over GF(4), n = 4",
            "level 4 of the Garcia–Stichtenoth tower over the field of 4 elements (q = 2)",
        ],
    );
    give(&[3, 5], &["GS = <3, 5>"]);
    assert_eq!(notation::read("GS(4, 3)").unwrap().alternatives[0].semigroup, read("GS(16, 3)"));
    assert!(notation::read("GS(q = 2, n = 3)").unwrap().alternatives.is_empty());
    refuse(&[
        ("GS(2, 4)", "type GS(q = 2, n = 4)"),
        ("GS(36, 2)", "36 is no such size"),
        ("GS(q = 6, n = 2)", "prime power"),
        ("GS(1, 2)", "prime power"),
        ("GS(0, 2)", "prime power"),
        ("GS(q = 3, field = 4, n = 2)", "with q = 3"),
        ("GS(4, 0)", "count from 1"),
        ("GS(4)", "one field size and one level"),
        ("GS(4, 3, 2)", "one field size and one level"),
        ("GS(4, -3)", "“-”"),
        ("GS(4, 2.5)", "“2.5”"),
        ("GS(4, 3)/2", "“/”"),
        ("GS(4, 16)", "limit of multiplicity"),
        ("GS(4, 99999999999)", "limit of multiplicity"),
        ("GS(q = 2048, n = 2)", "conductor 2,000,000"),
    ]);
}
