//! A search that skips subtrees, beside one that evaluates the condition at every semigroup.

use arf_explorer::invariants::{self, InvariantKind};
use arf_explorer::{Answer, Axis, Census, Error, Expression, Query, Question, Sequence, Value, Work};
use proptest::prelude::*;

use crate::plain::{count, members, seeded};
use crate::random_expressions::{conditions, numbers};

fn to_genus(genus: i64) -> Query {
    Query::new().genus(0..=genus)
}

/// There is none if evaluating fails anywhere.
fn filtered(all: &[Sequence], condition: &str) -> Option<Vec<Sequence>> {
    let condition = Expression::parse(condition).unwrap_or_else(|error| panic!("{condition}: {error}"));
    let values: Result<Vec<_>, _> = all.iter().map(|member| condition.evaluate(member)).collect();
    Some(
        all.iter()
            .zip(values.ok()?)
            .filter(|(_, value)| *value == Some(Value::Truth(true)))
            .map(|(member, _)| member.clone())
            .collect(),
    )
}

/// A search asks for a verdict only on large subtrees, so this asks on every one. Gives how many were settled.
fn check_verdicts(bounds: &Query, all: &[Sequence], condition: &str) -> usize {
    let Some(kept) = filtered(all, condition) else { return 0 };
    let mut census = Census::of(&bounds.clone().condition(condition).unwrap()).unwrap();
    assert!(census.list(0, usize::MAX, &mut Work::silent()).unwrap() == kept, "{condition} in {bounds:?}");
    let mut prefixes: Vec<_> = all
        .iter()
        .flat_map(|member| (0..member.steps().len()).map(|length| &member.steps()[..length]))
        .collect();
    prefixes.sort_unstable();
    prefixes.dedup();
    let [genus, conductor, first] =
        [Axis::Genus, Axis::Conductor, Axis::Multiplicity].map(|axis| census.bounds(axis));
    let is_within = |member: &&Sequence| {
        [(genus, member.genus()), (conductor, member.conductor()), (first, member.multiplicity())]
            .iter()
            .all(|(bound, value)| (bound.low..=bound.high).contains(&i64::from(*value)))
    };
    let narrowed = census.query().narrowed().unwrap();
    let candidates: Vec<_> = members(&narrowed.condition("").unwrap());
    let is_settled = |prefix: &&[u32]| {
        let Some(verdict) = census.verdict_below(&Sequence::from_steps(prefix)) else { return false };
        let later = &candidates[candidates.partition_point(|member| member.steps() <= *prefix)..];
        for member in later.iter().take_while(|member| member.steps().starts_with(prefix)).filter(is_within) {
            assert_eq!(
                kept.binary_search(member).is_ok(),
                verdict,
                "{condition} at {member} below {prefix:?} in {bounds:?}"
            );
        }
        true
    };
    prefixes.into_iter().filter(is_settled).count()
}

#[test]
fn every_invariant_has_its_values_within_what_a_prefix_tells() {
    for bounds in [to_genus(20), Query::new().genus(17..=21).conductor(0..=30)] {
        let (all, mut all_settled) = (members(&bounds), 0);
        for invariant in invariants::ALL {
            let name = invariant.name;
            let mut values: Vec<_> = all.iter().filter_map(|member| invariant.of(member)).collect();
            values.sort_unstable();
            values.dedup();
            let conditions: Vec<_> = match invariant.kind {
                InvariantKind::Boolean => vec![name.into(), format!("not {name}")],
                // The abs keeps it from becoming a bound.
                _ => values.iter().take(25).map(|value| format!("abs({name}) <= {value}")).collect(),
            };
            let settled: usize =
                conditions.iter().map(|condition| check_verdicts(&bounds, &all, condition)).sum();
            all_settled += settled;
        }
        assert!(all_settled > 10_000, "{all_settled}");
    }
}

fn bounds() -> impl Strategy<Value = Query> {
    prop::sample::select(vec![
        to_genus(13),
        to_genus(16),
        Query::new().genus(17),
        Query::new().conductor(9..=19),
        to_genus(22).conductor(20..=26).multiplicity(4..=12),
        to_genus(18).saturated(),
        to_genus(20).containing([12, 18]),
        to_genus(15).children(1),
        to_genus(60).multiplicity(4),
    ])
}

proptest! {
    #![proptest_config(seeded(1200))]

    #[test]
    fn a_verdict_holds_for_every_extension(condition in conditions(), bounds in bounds()) {
        check_verdicts(&bounds, &members(&bounds), &condition);
    }

    #[test]
    fn a_condition_that_is_given_an_end_has_no_member_past_it(one in conditions(), bound in "m <= 4|5 in S|type = 2|6 in S or 4 in S") {
        let condition = format!("({bound}) and {one}");
        match Census::of(&Query::new().condition(&condition).unwrap()) {
            Ok(mut census) if census.bounds(Axis::Genus).high < 40 => {
                if let Some(expected) = filtered(&members(&to_genus(60).multiplicity(1..=6)), &condition) {
                    prop_assert_eq!(census.list(0, usize::MAX, &mut Work::silent()).unwrap(), expected);
                }
            }
            other => prop_assert!(matches!(other.err(), None | Some(Error::EndlessSearch | Error::InfiniteSelection | Error::Limit(_)))),
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_deeper_search_finds_what_a_filter_keeps(condition in conditions()) {
        let bounds = to_genus(45);
        if let Some(expected) = filtered(&members(&bounds), &condition) {
            let (mut census, work) = (Census::of(&bounds.condition(&condition).unwrap()).unwrap(), &mut Work::silent());
            prop_assert_eq!(census.count(work).unwrap(), expected.len() as u128);
            let mut indexed = census.ask(&Question::Index, work).unwrap().into_census().unwrap();
            prop_assert!(indexed.list(0, usize::MAX, work).unwrap() == expected);
        }
    }

    #[test]
    fn an_expression_is_an_axis(axis in numbers()) {
        let (axis, all) = (Expression::parse(&format!("floor({axis})")).unwrap(), members(&to_genus(12)));
        if let Ok(answer) = Census::of(&to_genus(12)).unwrap().ask(&Question::Count(vec![axis.clone()]), &mut Work::silent()) {
            for cell in answer.cells() {
                let value = Ok(cell.values[0].map(|value| Value::Number(value.into(), 1)));
                prop_assert_eq!(cell.count, all.iter().filter(|member| axis.evaluate(member) == value).count() as u128);
            }
        }
    }
}

#[test]
fn a_small_answer_is_within_reach() {
    let counted = |genus, condition| count(&to_genus(genus).condition(condition).unwrap());
    let by_genus = |query: Query| count(&query.genus(0..=250));
    assert_eq!(counted(250, "type = 2"), by_genus(Query::new().multiplicity(3)));
    assert_eq!(counted(250, "|PF(S)| = 2"), counted(250, "type = 2"));
    assert_eq!(counted(250, "|L| <= 2"), counted(250, "length <= 2"));
    assert_eq!(counted(1_000_000, "type = 2"), count(&to_genus(1_000_000).multiplicity(3)));
    assert_eq!(counted(250, "c = g + 1"), 250);
    // ℕ, the ordinary ones, and the pairs a ≥ b ≥ 2 with a + b ≤ 252.
    assert_eq!(counted(250, "length <= 2"), 1 + 250 + (2..=126).map(|b| 253 - 2 * b).sum::<u128>());
    assert_eq!(
        counted(250, "ratio <= 7") as usize,
        filtered(&members(&to_genus(250).multiplicity(1..=6)), "ratio <= 7").unwrap().len()
    );
    assert_eq!(counted(250, "not saturated"), by_genus(Query::new()) - by_genus(Query::new().saturated()));
    let by_frobenius =
        Census::of(&to_genus(250)).unwrap().count_by(Axis::Frobenius, &mut Work::silent()).unwrap();
    assert_eq!(
        counted(250, "F is odd"),
        by_frobenius.iter().filter(|row| row.value % 2 != 0).map(|row| row.count).sum()
    );
    assert_eq!([counted(300, "symmetric"), counted(300, "almost symmetric")], [301, 30_301]);
    assert_eq!(counted(1000, "wilf >= 0"), count(&to_genus(1000)));
}

#[test]
fn a_condition_may_give_the_end_itself() {
    let all = members(&to_genus(70).multiplicity(1..=9));
    for condition in [
        "m = 5 and depth <= 3",
        "5 in S and (7 in S or 8 in S)",
        "S = <3, 5, 7>",
        "<7, 9> subset S",
        "ratio <= 5",
        "type = 3 and length <= 4",
        "g * c < 80",
        "sequence = [4, 2, 2, 1]",
        "gaps subset 1..8",
        "max(generators) <= 12",
    ] {
        assert_eq!(
            members(&Query::new().condition(condition).unwrap()),
            filtered(&all, condition).unwrap(),
            "{condition}"
        );
    }
    // The cells of a small multiplicity show that there is no end.
    for (condition, refusal) in [
        ("m = 5 and perfect", Error::InfiniteSelection),
        ("4 in S and (6 in S or 7 in S)", Error::InfiniteSelection),
        ("depth <= 3", Error::EndlessSearch),
        ("weight <= 3", Error::EndlessSearch),
    ] {
        assert_eq!(
            Census::of(&Query::new().condition(condition).unwrap()).err(),
            Some(refusal),
            "{condition}"
        );
    }
}

/// These are large enough for a shortcut to be tried.
#[test]
fn a_count_by_a_shortcut_is_that_of_the_scan() {
    for condition in ["not saturated", "20 not in S", "m[2] > 2", "length is even", "3c < 4g or g mod 7 = 1"]
    {
        let (mut census, work) =
            (Census::of(&to_genus(170).condition(condition).unwrap()).unwrap(), &mut Work::silent());
        assert!(census.count_without_scan(work).unwrap().is_some(), "{condition}");
        let question = Question::Statistic { by: vec![(Expression::parse("F").unwrap(), 1)], measure: None };
        let scanned =
            Answer::merge(census.jobs(&question, work).unwrap().iter().map(|job| job.run(work).unwrap()))
                .unwrap();
        assert_eq!(census.count(work), Ok(scanned.total()), "{condition}");
        assert_eq!(
            census.ask(&Question::count_by(&["F"]).unwrap(), work).unwrap().cells(),
            scanned.cells(),
            "{condition}"
        );
    }
}

#[test]
fn the_first_rows_of_an_order_are_those_of_its_index() {
    let work = &mut Work::silent();
    for order in ["-m", "length", "-wilf", "c / m", "m[2] + 1/m"] {
        let mut census = Census::of(&to_genus(122).order(order).unwrap()).unwrap();
        let first = census.list(40, 60, work).unwrap();
        let mut indexed = census.ask(&Question::Index, work).unwrap().into_census().unwrap();
        assert_eq!(first, indexed.list(40, 60, work).unwrap(), "{order}");
    }
    let [by_multiplicity, plain] =
        ["m", ""].map(|order| Census::of(&to_genus(600).order(order).unwrap())?.list(1 << 33, 5, work));
    assert_eq!(by_multiplicity.unwrap(), plain.unwrap());
    assert_eq!(
        Census::of(&to_genus(400).order("-m").unwrap()).unwrap().list(0, 1, work).unwrap()[0].entries(),
        [401, 1]
    );
}

/// Each is far enough from the limit for an estimate to decide it.
#[test]
fn a_search_is_refused_by_its_work() {
    let jobs = |genus, condition| {
        Census::of(&to_genus(genus).condition(condition)?)?.jobs(&Question::Index, &mut Work::silent())
    };
    for (genus, condition) in
        [(270, "weight mod 3 = 1"), (5000, "m[2] = 5"), (100, "count(x in gaps: x + m in S) is odd")]
    {
        assert!(jobs(genus, condition).is_ok(), "{condition}");
    }
    // Nearly all of its prefixes are in runs that the walk jumps.
    let deep = Query::new().genus(100_000).multiplicity(6).condition("weight mod 3 = 1").unwrap();
    assert!(Census::of(&deep).unwrap().jobs(&Question::Index, &mut Work::silent()).is_ok());
    for (genus, condition) in [
        (370, "weight mod 3 = 1"),
        (1_000_000, "plane"),
        (60, "sum(a in 1..20c: sum(b in 1..20c: a b mod 7)) is odd"),
        (200, "count(x in gaps: count(y in gaps: x + y in S) is odd) is odd"),
        (100, "sum(x in gaps: sum(y in gaps: sum(z in gaps: x y mod z))) is odd"),
    ] {
        assert_eq!(
            jobs(genus, condition).err(),
            Some((&arf_explorer::limits::CANDIDATES).into()),
            "{condition}"
        );
    }
}
