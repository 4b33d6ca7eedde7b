//! No answer, and no refusal, depends on what a census was asked before.

use arf_explorer::{Axis, Census, Query, Result, Work};
use proptest::prelude::*;

use crate::plain::{narrow, seeded, select};

#[derive(Debug, Clone, Copy)]
enum Question {
    Count,
    CountBy(Axis),
    List(u128),
}

fn ask(census: &mut Census, question: Question) -> Result<String> {
    let work = &mut Work::silent();
    Ok(match question {
        Question::Count => census.count(work)?.to_string(),
        Question::CountBy(axis) => format!("{:?}", census.count_by(axis, work)?),
        Question::List(offset) => format!("{:?}", census.list(offset, 3, work)?),
    })
}

fn with_steps(genus: i64, steps: i64) -> Query {
    narrow(select(Axis::Genus, genus, genus), Axis::Conductor, genus + steps, genus + steps)
}

fn any_question() -> impl Strategy<Value = Question> {
    prop_oneof![
        3 => Just(Question::Count),
        1 => prop::sample::select(&[Axis::Genus, Axis::Conductor, Axis::Multiplicity][..]).prop_map(Question::CountBy),
        2 => (0..24_u32).prop_map(|bits| Question::List((1 << bits) - 1)),
    ]
}

/// Most are near the limit on searches, on either side of it.
fn any_selection() -> impl Strategy<Value = Query> {
    prop_oneof![
        (2500..6000_i64).prop_map(|genus| with_steps(genus, 3)),
        (1001..1200_i64, 3..6_i64).prop_map(|(genus, steps)| with_steps(genus, steps)),
        (301..700_i64, 61..120_u64).prop_map(|(genus, n)| select(Axis::Genus, genus, genus).containing([n])),
        (1001..9000_i64, 2..24_i64).prop_map(|(genus, m)| narrow(
            select(Axis::Genus, genus, genus),
            Axis::Multiplicity,
            m,
            m
        )),
        (90..150_i64, 2..60_i64).prop_map(|(genus, m)| narrow(
            select(Axis::Genus, 0, genus),
            Axis::Multiplicity,
            m,
            200
        )),
    ]
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn a_used_census_answers_as_a_new_one(selection in any_selection(), questions in prop::collection::vec(any_question(), 4)) {
        let mut used = Census::of(&selection).unwrap();
        for question in questions {
            prop_assert_eq!(ask(&mut used, question), ask(&mut Census::of(&selection).unwrap(), question));
        }
    }
}

#[test]
fn asking_again_does_not_wear_a_limit_down() {
    let mut census = Census::of(&with_steps(5000, 3)).unwrap();
    assert!((0..8).all(|_| census.count(&mut Work::silent()).is_err()));
}

#[test]
fn what_can_only_just_be_counted_can_be_listed_to_its_end() {
    let counted = |genus| Census::of(&with_steps(genus, 3)).unwrap().count(&mut Work::silent());
    let genera: Vec<i64> = (2700..5000).collect();
    let genus = genera[genera.partition_point(|&genus| counted(genus).is_ok()) - 1];
    let total = counted(genus).unwrap();
    for (offset, rows) in [(total / 3, 3), (total / 2, 3), (total - 1, 1)] {
        let listed = Census::of(&with_steps(genus, 3)).unwrap().list(offset, 3, &mut Work::silent());
        assert_eq!(listed.unwrap().len(), rows);
    }
}
