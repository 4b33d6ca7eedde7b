use arf_explorer::Sequence;

use super::to_genus;
use crate::map::facts::{comparables, facts, path_to};

#[test]
fn a_candidate_fails_exactly_when_the_definition_does() {
    for node in to_genus(14).into_iter().skip(1) {
        for candidate in facts(&node.to_string()).unwrap().candidates {
            let semigroup = node.semigroup();
            let has = |number: u32| number != candidate.removed && semigroup.contains(number);
            let small: Vec<u32> = (0..=candidate.removed).filter(|&number| has(number)).collect();
            let is_arf = small
                .iter()
                .all(|&x| small.iter().all(|&y| small.iter().all(|&z| x < y || y < z || has(x + y - z))));
            assert_eq!((candidate.child.is_some(), candidate.witness.is_none()), (is_arf, is_arf), "{node}");
            let is_semigroup = small.iter().all(|&x| small.iter().all(|&y| has(x + y)));
            if let Some((x, y, z)) = candidate.witness {
                assert!(x >= y && y > z && [x, y, z].into_iter().all(has) && !has(x + y - z));
                assert_eq!(z > 0, is_semigroup, "{node}");
            }
        }
    }
}

#[test]
fn a_long_path_keeps_its_landmarks() {
    let keys =
        |key| path_to(key).unwrap().into_iter().map(|station| station.key).collect::<Vec<_>>().join(" ");
    assert_eq!(keys("3,2,1"), "1 2,1 3,1 3,2,1");
    assert_eq!(keys("24,12,6,6,1"), "1 24,1 24,12,1 24,12,6,4,1 24,12,6,5,1 24,12,6,6,1");
}

#[test]
fn cones_are_inclusion() {
    let found = comparables("3,2,1", to_genus(4).iter().map(Sequence::to_string).collect()).unwrap();
    assert_eq!(
        (found.above.join(" "), found.below.join(" ")),
        ("1 2,1 3,1 3,2,1".into(), "3,2,1 3,3,1 5,1".into())
    );
}
