//! Queries among MED, all and given semigroups, against the plain list of every semigroup and against published counts.

use arf_explorer::{
    Among, Answer, Axis, Census, Error, Expression, Query, Question, Semigroup, Table, Value, Work, limits,
};
use proptest::prelude::*;

use crate::plain::{ALL, Gaps, count, count_by, seeded};

fn all() -> Query {
    Query::new().among(Among::All)
}

fn listed(query: &Query) -> Vec<Gaps> {
    let semigroups = Census::of(query).unwrap().semigroups(0, usize::MAX, &mut Work::silent());
    semigroups.unwrap().iter().map(Gaps::of).collect()
}

fn counts(axis: Axis, query: &Query) -> Vec<u128> {
    count_by(axis, query).into_iter().map(|row| row.1).collect()
}

/// The answer from jobs that have each been through serde, and are merged backwards.
fn shared(query: &Query, question: &Question) -> (usize, Answer) {
    let jobs = Census::of(query).unwrap().jobs(question, &mut Work::silent()).unwrap();
    let sent = |job| serde_json::from_value::<arf_explorer::Job>(serde_json::to_value(job).unwrap()).unwrap();
    (
        jobs.len(),
        Answer::merge(jobs.iter().rev().map(|job| sent(job).run(&mut Work::silent()).unwrap())).unwrap(),
    )
}

#[test]
fn the_counts_are_the_published_ones() {
    // OEIS A007323 and A124506.
    let by_genus = counts(Axis::Genus, &all().genus(0..=30));
    assert_eq!(by_genus[..16], [1, 1, 2, 4, 7, 12, 23, 39, 67, 118, 204, 343, 592, 1001, 1693, 2857]);
    assert_eq!([by_genus[20], by_genus[30]], [37_396, 5_646_773]);
    let by_frobenius = counts(Axis::Frobenius, &all().frobenius(1..=15));
    assert_eq!(by_frobenius, [1, 1, 2, 2, 5, 4, 11, 10, 21, 22, 51, 40, 106, 103, 200]);
    let at_35 =
        [Among::All, Among::Med, Among::Arf].map(|among| count(&Query::new().among(among).frobenius(35)));
    assert_eq!(at_35, [292_081, 8_959, 440]);
}

#[test]
fn whole_levels_have_the_counts_of_a_scan() {
    for query in
        [all().genus(0..=22), all().genus(19).multiplicity(7..=15), all().genus(55..=62).multiplicity(1..=5)]
    {
        let scanned = query.clone().condition("wilf >= 0").unwrap();
        for axis in [Axis::Genus, Axis::Multiplicity] {
            assert_eq!(count_by(axis, &query), count_by(axis, &scanned), "{query:?}");
        }
    }
    let (query, question) = (all().genus(0..=28), Question::count_by(&["genus"]).unwrap());
    let (jobs, answer) = shared(&query, &question);
    assert!(jobs > 10);
    assert_eq!(
        answer.cells(),
        Census::of(&query).unwrap().ask(&question, &mut Work::silent()).unwrap().cells()
    );
}

#[test]
fn small_multiplicities_go_deep() {
    // A semigroup of multiplicity 3 is a pair of Kunz coordinates.
    let pairs = (1..300).filter(|&x| 300 - x <= 2 * x && x <= 2 * (300 - x) + 1).count();
    assert_eq!(count(&all().genus(300).multiplicity(3)), pairs as u128);
    let of_type_1 = all().genus(1..=200).multiplicity(3).condition("type = 1 and e = 2").unwrap();
    assert_eq!(count(&of_type_1), (4..=201).filter(|other| other % 3 != 0).count() as u128);
}

#[test]
fn the_jobs_of_a_scan_give_the_answers_of_one_thread() {
    for among in [Among::All, Among::Med] {
        let genus = if among == Among::All { 24 } else { 37 };
        let query = Query::new().among(among).genus(0..=genus).condition("weight mod 7 = 0").unwrap();
        let by = vec![(Expression::parse("type").unwrap(), 1)];
        let question = Question::Statistic { by, measure: Expression::parse("wilf / c").ok() };
        let (jobs, answer) = shared(&query, &question);
        let (census, work) = (&mut Census::of(&query).unwrap(), &mut Work::silent());
        assert!(jobs > 2, "{jobs}");
        assert_eq!(answer.cells(), census.ask(&question, work).unwrap().cells());
        let mut indexed = shared(&query, &Question::Index).1.into_census().unwrap();
        assert_eq!(indexed.count(work), Ok(answer.total()));
        assert_eq!(indexed.semigroups(9_000, 3_000, work), census.semigroups(9_000, 3_000, work));
    }
}

const CONDITIONS: [&str; 12] = [
    "",
    "",
    "e = 3",
    "not arf",
    "children <= 2",
    "not (children = 1)",
    "type > 2 and g <= 9",
    "7 in S and m < 6",
    "med",
    "m[2] >= 1",
    "saturated or symmetric",
    "genus(arfClosure(S)) + 2 = g",
];
const ORDERS: [&str; 5] = ["", "", "-wilf", "multiplicity", "characters"];

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn a_query_has_the_members_that_meet_it_in_its_order(
        kind in 0..3_usize,
        rows in prop::collection::vec(0..1_412_usize, 0..60),
        (genus, conductor, multiplicity) in ((0..13_i64, 0..6_i64), prop::option::of((0..20_i64, 0..6_i64)), prop::option::of((0..9_i64, 0..4_i64))),
        contains in prop::collection::vec(0..20_u64, 0..3),
        (saturated, children) in (prop::bool::weighted(0.1), prop::option::weighted(0.1, 0..3_u32)),
        (condition, order) in (prop::sample::select(&CONDITIONS[..]), prop::sample::select(&ORDERS[..])),
    ) {
        let mut sets: Vec<Gaps> = ALL.iter().copied().filter(|set| set.genus() <= 12).collect();
        sets.sort_by_cached_key(|set| set.elements().windows(2).map(|pair| pair[1] - pair[0]).collect::<Vec<_>>());
        let among = match kind {
            0 => Among::All,
            1 => Among::Med,
            _ => Among::Table(Table::new(rows.iter().map(|&row| sets[row].semigroup())).unwrap()),
        };
        let sets = if kind == 2 { rows.iter().map(|&row| sets[row]).collect() } else { sets };
        let range = |(low, more): (i64, i64)| low..=low + more;
        let genus = genus.0..=12.min(genus.0 + genus.1);
        let mut query = Query::new().among(among).genus(genus.clone()).containing(contains.clone());
        (query.conductor, query.multiplicity) = (conductor.map(range).map(Into::into), multiplicity.map(range).map(Into::into));
        (query.saturated, query.children) = (saturated, children);
        let query = query.condition(condition).unwrap().order(order).unwrap();
        let value = |expression: &Expression, set: &Gaps| expression.evaluate_any(&set.semigroup()).unwrap();
        let meets = |set: &Gaps| {
            genus.contains(&set.genus().into())
                && conductor.is_none_or(|ends| range(ends).contains(&set.conductor().into()))
                && multiplicity.is_none_or(|ends| range(ends).contains(&set.elements()[1].into()))
                && contains.iter().all(|&number| set.has(number as u32))
                && (kind != 1 || set.generators().len() as u32 == set.elements()[1])
                && (!saturated || set.is_saturated())
                && children.is_none_or(|count| set.is_arf() && set.sequence().children().len() == count as usize)
                && query.condition.as_ref().is_none_or(|own| value(own, set) == Some(Value::Truth(true)))
        };
        let mut expected: Vec<Gaps> = sets.into_iter().filter(meets).collect();
        if let Some(order) = &query.order {
            expected.sort_by_cached_key(|set| if let Some(Value::Number(key, _)) = value(order, set) { key } else { i128::MAX });
        }
        prop_assert_eq!(&listed(&query), &expected);
        prop_assert_eq!(count(&query), expected.len() as u128);
        let page = shared(&query, &Question::Index).1.into_census().unwrap().semigroups(2, 5, &mut Work::silent());
        prop_assert!(page.unwrap().iter().map(Gaps::of).eq(expected.into_iter().skip(2).take(5)));
    }
}

#[test]
fn required_elements_give_an_end_only_where_they_are_coprime() {
    let above =
        |numbers: [u32; 2]| ALL.iter().filter(move |set| numbers.iter().all(|&number| set.has(number)));
    assert_eq!(count(&all().containing([5, 7])), above([5, 7]).count() as u128);
    let of_five = above([5, 7]).filter(|set| set.elements()[1] == 5).count();
    assert_eq!(count(&all().containing([7]).multiplicity(5)), of_five as u128);
    for query in
        [all(), all().containing([4, 6]), all().multiplicity(3), all().containing([7]).multiplicity(5..)]
    {
        assert_eq!(Census::of(&query).err(), Some(Error::InfiniteSelection));
    }
    assert_eq!(count(&all().multiplicity(1)), 1);
}

#[test]
fn what_is_too_large_is_refused_by_its_limit() {
    let jobs =
        |query: Query| Census::of(&query)?.jobs(&Question::Count(Vec::new()), &mut Work::silent()).map(drop);
    let searched = |genus| all().genus(0..=genus).condition("wilf >= 0").unwrap();
    assert_eq!(
        [jobs(all().genus(45)), jobs(searched(37)), jobs(all().genus(60).multiplicity(1..=12))],
        [Ok(()), Ok(()), Ok(())]
    );
    for (query, limit) in [
        (all().genus(46), &limits::ALL_GENUS),
        (all().genus(62), &limits::ALL_GENUS),
        (searched(39), &limits::CANDIDATES),
        (all().genus(300), &limits::ALL_GENUS),
        (all().genus(300).multiplicity(1..=30), &limits::CANDIDATES),
        (all().frobenius(70), &limits::CANDIDATES),
        (Query::new().among(Among::Med).genus(100), &limits::CANDIDATES),
        (all().genus(301).multiplicity(2), &limits::BEYOND_GENUS),
        (all().genus(0..=1 << 40), &limits::ALL_GENUS),
        (all().containing([1_000_003, 1_000_004]), &limits::BEYOND_GENUS),
    ] {
        assert_eq!(jobs(query.clone()), Err(limit.into()), "{query:?}");
    }
}

#[test]
fn what_has_sequences_refuses_the_other_choices() {
    let table = Table::new([Semigroup::generated_by(&[2, 3]).unwrap()]).unwrap();
    for among in [Among::Med, Among::All, Among::Table(table)] {
        let query = Query::new().among(among).genus(0..=3);
        let (census, work) = (&mut Census::of(&query).unwrap(), &mut Work::silent());
        let refusals = [
            census.list(0, 1, work).err(),
            census.members(work).next().unwrap().err(),
            census.members_from(1, work).err(),
            arf_explorer::diagram::hasse(census, work).err(),
            arf_explorer::decide(&Expression::parse("arf").unwrap(), &query, work).err(),
            arf_explorer::report::forms_where(&query, 3, work).err(),
        ];
        assert!(
            refusals
                .iter()
                .all(|error| error.as_ref().is_some_and(|error| error.to_string().starts_with("among must")))
        );
    }
}

#[test]
fn e_is_the_embedding_dimension_and_still_bounds_the_multiplicity_of_arf_semigroups() {
    assert_eq!(
        Query::new().condition("e <= 4 and arf").unwrap().narrowed(),
        Ok(Query::new().multiplicity(0..=4))
    );
    let two_generators = listed(&all().genus(6).condition("e = 2").unwrap());
    assert_eq!(Vec::from_iter(two_generators.iter().map(|set| set.generators())), [[2, 13], [3, 7], [4, 5]]);
}
