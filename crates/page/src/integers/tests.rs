//! The rounds and the proofs beside the definitions, on plain sets.

use std::collections::BTreeSet;

use arf_explorer::{Semigroup, notation};

use super::{IntegerKind, Integers};

fn of(generators: &[u32]) -> Integers {
    Integers::new(Semigroup::generated_by(generators).unwrap())
}

/// All with up to three generators to 14, and ℕ.
fn samples() -> impl Iterator<Item = Integers> {
    let triples = (1..15).flat_map(|a| (a..15).flat_map(move |b| (b..15).map(move |c| [a, b, c])));
    triples.filter_map(|generators| Semigroup::generated_by(&generators).ok()).map(Integers::new)
}

#[test]
fn each_round_adds_just_the_sums_of_the_set_before() {
    for integers in samples().chain([of(&[16, 24, 52, 107]), of(&[20, 37])]) {
        let end = integers.semigroup.conductor();
        let mut set: BTreeSet<u32> = integers.semigroup.small_elements().collect();
        let described = integers.closure_rounds().unwrap();
        for round in 1.. {
            let (mut differences, mut added) = (BTreeSet::new(), BTreeSet::new());
            for &x in &set {
                differences.extend(set.range(..=x).map(|z| x - z));
                added.extend(differences.iter().map(|d| x + d).filter(|n| *n < end && !set.contains(n)));
            }
            if added.is_empty() {
                assert_eq!(described.len(), round - 1);
                break;
            }
            assert_eq!(described[round - 1].count, added.len());
            for &number in &added {
                let (found, (x, y, z)) = integers.round_of(number).unwrap();
                assert_eq!((found, x + y - z), (round, number));
                assert!(x >= y && y >= z && [x, y, z].iter().all(|term| set.contains(term)));
            }
            set.extend(added);
        }
        assert!((0..end).all(|number| set.contains(&number) == integers.facts(number).is_in_closure));
    }
}

#[test]
fn the_number_of_rounds_is_gap_s() {
    // Computed with GAP 4.12.1 and numericalsgps 1.4.0.
    let known: [(&[u32], usize); 6] = [
        (&[3, 5, 7], 0),
        (&[6, 9, 20], 1),
        (&[5, 7], 2),
        (&[5, 24], 2),
        (&[11, 23, 31], 3),
        (&[7, 8, 13], 3),
    ];
    for (generators, rounds) in known {
        assert_eq!(of(generators).closure_rounds().unwrap().len(), rounds, "{generators:?}");
    }
}

#[test]
fn every_proof_holds_and_every_neighbour_is_the_nearest() {
    for integers in samples().step_by(5) {
        let semigroup = &integers.semigroup;
        let (has, end) = (|number| semigroup.contains(number), 2 * semigroup.conductor() + 4);
        for number in 0..semigroup.conductor() + semigroup.multiplicity() + 1 {
            let facts = integers.facts(number);
            let neighbour = facts.neighbour.map(|named| notation::read(&named.name).unwrap().semigroup);
            let differing = |other: &Semigroup| -> Vec<u32> {
                (0..end).filter(|&one| other.contains(one) != has(one)).collect()
            };
            if has(number) {
                assert_eq!(facts.terms.iter().map(|(term, times)| term * times).sum::<u32>(), number);
                let is_generator = number > 0 && (1..number).all(|part| !has(part) || !has(number - part));
                assert_eq!(facts.kind == IntegerKind::Generator, is_generator);
                assert_eq!(neighbour.as_ref().map(differing), is_generator.then(|| vec![number]));
            } else {
                assert!(facts.below.iter().all(|generator| !has(number - generator)));
                assert_eq!(facts.is_pseudo_frobenius, (1..end).all(|one| !has(one) || has(number + one)));
                let is_reached = |one: u32| (0..=one / number).any(|times| has(one - times * number));
                let added: Vec<u32> = (0..end).filter(|&one| !has(one) && is_reached(one)).collect();
                assert_eq!(differing(&neighbour.unwrap()), added);
                assert_eq!(facts.partner.is_none(), added == [number]);
                assert!(facts.partner.is_none_or(|partner| !has(number + partner)));
            }
        }
    }
}

#[test]
fn a_large_picture_comes_in_blocks_that_have_the_number_asked_for() {
    assert_eq!(of(&[2, 101]).block(0).cells.len(), 51);
    let integers = of(&[1000, 1001]);
    for number in [0, 999, 123_456, 999_999] {
        let cells: Vec<_> = integers.block(number).cells.into_iter().flatten().collect();
        assert!(cells.len() <= 2000 && cells.iter().any(|cell| cell.number == number));
    }
    assert_eq!(integers.block(5_000_003).cells.last().unwrap()[3].number, 999_003);
    assert!(integers.closure_rounds().is_some());
}
