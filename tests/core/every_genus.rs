//! Verdicts, forms, formulas and counts for every genus, against the evaluation of each semigroup.

use std::collections::BTreeMap;

use arf_explorer::families::{Weight, forms};
use arf_explorer::internal::finding;
use arf_explorer::report::{FormulaPage, forms_where, formula_page, formula_page_where};
use arf_explorer::{
    Axis, Census, Decision, Error, Expression, Query, Question, Sequence, Value, Verdict, Work, decide,
    limits,
};
use num_rational::BigRational;
use proptest::prelude::*;

use crate::forms::members_of_forms;
use crate::plain::{count, count_by, members, seeded};
use crate::random_expressions::{conditions, linear_conditions};

fn of(multiplicity: u32) -> Query {
    Query::new().multiplicity(i64::from(multiplicity))
}

fn decided(claim: &str, query: &Query) -> Decision {
    decide(&Expression::parse(claim).unwrap(), query, &mut Work::silent()).unwrap()
}

fn failing_genus(claim: &str, query: &Query) -> Option<u32> {
    let decision = decided(claim, query);
    assert_eq!(
        (decision.reason, decision.verdict == Verdict::True),
        (None, decision.counterexample.is_none()),
        "{claim}"
    );
    decision.counterexample.map(|least| least.genus())
}

/// Those at which a condition has one truth value, by genus. It is `None` where the condition overflows.
fn having(truth: bool, condition: &str, bounds: &Query) -> Option<Vec<Sequence>> {
    let (condition, mut found) = (Expression::parse(condition).ok()?, Vec::new());
    for member in members(bounds) {
        found.extend((condition.evaluate(&member).ok()? == Some(Value::Truth(truth))).then_some(member));
    }
    found.sort_by_key(Sequence::genus);
    Some(found)
}

fn tallied(members: &[Sequence], value: fn(&Sequence) -> u32) -> BTreeMap<u32, u128> {
    let mut counts = BTreeMap::new();
    members.iter().for_each(|member| *counts.entry(value(member)).or_default() += 1);
    counts
}

fn by_formula(page: &FormulaPage, value: u32) -> BigRational {
    let number = |text: String| text.parse::<BigRational>().unwrap();
    match page.exceptions.iter().find(|exception| exception.value == value) {
        _ if value < page.least => number("0".into()),
        Some(exception) => number(exception.count.to_string()),
        None => page.classes[(value % page.period) as usize].coefficients.iter().rev().fold(
            number("0".into()),
            |sum, term| {
                sum * number(value.to_string()) + number(format!("{}/{}", term.numerator, term.denominator))
            },
        ),
    }
}

fn multiplicities() -> impl Strategy<Value = u32> {
    prop::sample::select(&[1, 2, 3, 4, 5, 6, 6, 8, 8, 9, 10, 12, 12][..])
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_claim_of_the_class_is_decided_as_a_search_would(claim in linear_conditions(), hypothesis in linear_conditions(), m in multiplicities()) {
        for hypothesis in ["true", &hypothesis] {
            let Some(failing) = having(true, &format!("{hypothesis} and not {claim}"), &of(m).genus(0..=110)) else { return Ok(()) };
            let Decision { verdict, counterexample, reason, .. } = decided(&claim, &of(m).condition(hypothesis).unwrap());
            prop_assert!(reason.as_ref().is_none_or(|reason| reason.starts_with("The claim has no value")), "{reason:?}");
            prop_assert_eq!(verdict == Verdict::False, counterexample.is_some());
            prop_assert_eq!(counterexample.as_ref().filter(|least| least.genus() <= 110), failing.first());
            if let Some(least) = counterexample {
                let value = |text| Expression::parse(text).unwrap().evaluate(&Sequence::new(least.entries().into()).unwrap()).unwrap();
                prop_assert_eq!([value(hypothesis), value(&claim)], [true, false].map(|truth| Some(Value::Truth(truth))));
            }
        }
    }

    #[test]
    fn the_cells_claim_nothing_wrong_of_any_statement(claim in conditions(), m in multiplicities()) {
        let Some(failing) = having(false, &claim, &of(m).genus(0..=30)) else { return Ok(()) };
        let found = finding(&Expression::parse(&claim).unwrap(), &of(m), m, None, &mut Work::silent()).unwrap();
        let least = found.counterexample.map(|least| least.sequence().unwrap()).filter(|least| least.genus() <= 30);
        prop_assert!(least.as_ref().is_none_or(|least| failing.contains(least)));
        let is_open = |first: &Sequence| found.open.as_ref().is_some_and(|open| (open.from..=open.to.unwrap_or(99)).contains(&first.genus().into()));
        prop_assert!(least.as_ref() == failing.first() || failing.first().is_some_and(is_open));
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn forms_and_formulas_have_just_those_that_meet_a_condition(condition in linear_conditions(), m in multiplicities()) {
        let Some(mut expected) = having(true, &condition, &of(m).conductor(0..=100)) else { return Ok(()) };
        let (query, work) = (Query::new().condition(&condition).unwrap(), &mut Work::silent());
        expected.sort();
        prop_assert!(members_of_forms(&forms_where(&query, m, work).unwrap(), 100) == expected);
        for (weight, value, most) in [(Weight::Conductor, Sequence::conductor as fn(&Sequence) -> u32, 100), (Weight::Genus, Sequence::genus, 50)] {
            let (page, counts) = (formula_page_where(&query, m, weight, 0, 101, work).unwrap(), tallied(&expected, value));
            for value in 0..=most {
                prop_assert_eq!(by_formula(&page, value).to_string(), counts.get(&value).unwrap_or(&0).to_string());
            }
        }
    }

    #[test]
    fn a_count_too_deep_to_search_starts_as_the_search_does(condition in linear_conditions(), m in prop::sample::select(&[6, 8, 12][..])) {
        let Some(expected) = having(true, &condition, &of(m).genus(0..=120)) else { return Ok(()) };
        for (axis, value) in [(Axis::Genus, Sequence::genus as fn(&Sequence) -> u32), (Axis::Conductor, Sequence::conductor)] {
            let deep = of(m).with_bound(axis, 0..=20_000).condition(&condition).unwrap();
            let rows = count_by(axis, &deep);
            let first = rows.iter().filter(|row| row.0 <= 120 && row.1 > 0).map(|row| (row.0 as u32, row.1));
            prop_assert_eq!(Vec::from_iter(first), Vec::from_iter(tallied(&expected, value).into_iter().filter(|row| row.0 <= 120)));
            prop_assert_eq!(rows.iter().map(|row| row.1).sum::<u128>(), count(&deep));
        }
    }

    #[test]
    fn a_condition_of_the_class_is_known_to_have_an_end_or_none(condition in linear_conditions(), m in 2..=8_u32) {
        let Ok(query) = of(m).condition(&condition) else { return Ok(()) };
        let forms = forms_where(&query, m, &mut Work::silent()).unwrap();
        match Census::of(&query) {
            Ok(mut census) => {
                prop_assert!(forms.iter().all(|form| form.genus.len() == 1));
                prop_assert_eq!(census.count(&mut Work::silent()), Ok(forms.len() as u128));
            }
            Err(error) => prop_assert!(error == Error::InfiniteSelection && forms.iter().any(|form| form.genus.len() > 1)),
        }
    }
}

#[test]
fn the_worked_claims_fail_where_a_search_finds_that_they_do() {
    for (claim, genera) in [
        ("2g >= c", [None; 4]),
        ("4g >= 3c", [10, 16, 22, 43].map(Some)),
        ("10g <= 9c + 25", [None, Some(143), Some(71), Some(44)]),
    ] {
        for (m, genus) in [8, 12, 16, 30].into_iter().zip(genera) {
            assert_eq!(failing_genus(claim, &of(m)), genus);
            assert_eq!(
                decided(claim, &of(m)).counterexample.as_ref(),
                having(false, claim, &of(m).genus(0..=genus.unwrap_or(80).into())).unwrap().first()
            );
        }
    }
    let all = Query::new().multiplicity(1..=30);
    let least = having(false, "10g <= 9c + 25", &all.clone().genus(0..=50)).unwrap();
    assert_eq!(decided("10g <= 9c + 25", &all).counterexample.as_ref(), least.first());
}

#[test]
fn large_constants_are_decided() {
    let all = Query::new().multiplicity(1..=30);
    assert_eq!(decided("g <= 1000000", &all).counterexample.unwrap().steps(), vec![2; 1_000_001]);
    assert_eq!(failing_genus("g <= 1000000", &of(30)), Some(1_000_001));
    assert_eq!(failing_genus("g >= 1000000 implies c > 1000000", &all), None);
    assert_eq!(failing_genus("1000001 in S", &of(2)), Some(500_001));
    assert_eq!(failing_genus("m[1000000] = 1", &of(3)), Some(1_999_999));
    assert_eq!(failing_genus("g mod 1000003 != 1000002", &of(12)), Some(1_000_002));
    // Each 12 raises 10g − 9c by 2, and a last 11 by 1.
    assert_eq!(failing_genus("10g <= 9c + 1000000", &of(12)), Some(11 * 500_000 + 10));
    assert_eq!(decided("g < 5", &of(3).condition("10^20 < g < 10^21").unwrap()).verdict, Verdict::False);
    let far = decided("g <= 10^20", &of(2));
    assert_eq!((far.verdict, far.counterexample), (Verdict::False, None));
    assert!(far.reason.unwrap().contains("[2^100000000000000000001, 1]"));
}

#[test]
fn overflow_and_the_limit_give_no_verdict() {
    for (claim, m, cause) in [
        ("10^30 * g * 10^30 >= 0", 2, "too large"),
        ("g <= 10^50", 6, "cannot be held exactly"),
        ("g >= 1", 61, "multiplicity 60"),
        ("sum(k in 1..40: (g mod (k + 50)) + (c mod (k + 100))) >= 0", 12, "limit of 10,000,000 steps"),
    ] {
        let decision = decided(claim, &of(m).genus(100_000..));
        assert_eq!(decision.verdict, Verdict::Undecided, "{claim}");
        assert!(decision.reason.as_ref().unwrap().contains(cause), "{decision:?}");
    }
}

#[test]
fn what_is_open_past_a_clamped_bound_stays_open() {
    let query = of(3).condition("g <= 10^20").unwrap();
    assert_eq!(decided("g < 10^18 or weight < 0", &query).verdict, Verdict::Undecided);
}

#[test]
fn what_is_outside_the_class_is_blamed_and_searched() {
    let late = decided("weight <= 100g", &of(30));
    assert_eq!(
        (late.verdict, late.counterexample.unwrap().genus(), late.reason),
        (Verdict::False, 254, None)
    );
    for (claim, part) in [
        ("weight >= 0 and g >= 1", "“weight”"),
        ("g * c + 1 > 0", "“genus * conductor”"),
        ("all(x in gaps: x < c)", "“all(x in gaps"),
    ] {
        let Decision { verdict, reason, .. } = decided(claim, &of(2));
        assert_eq!(verdict, Verdict::Undecided);
        assert!(
            reason.as_ref().is_some_and(
                |reason| reason.starts_with(part) && reason.contains("no counterexample up to genus")
            ),
            "{reason:?}"
        );
    }
}

#[test]
fn the_other_parts_may_settle_a_claim() {
    for claim in ["weight > 5 or 2g >= c", "c > 2g implies g * c = 7", "g <= 60 implies weight <= 100g"] {
        assert_eq!(failing_genus(claim, &of(12)), None);
    }
    assert_eq!(failing_genus("weight >= 0 and 10g <= 9c + 25", &of(12)), Some(143));
    // The part that is outside fails first.
    let claim = "weight <= 20g and 10g <= 9c + 25";
    assert_eq!(
        decided(claim, &of(12)).counterexample.as_ref(),
        having(false, claim, &of(12).genus(0..=100)).unwrap().first()
    );
    let far = decided("weight mod 3 != 2 and g <= 1000000", &of(2));
    assert_eq!((far.verdict, far.counterexample.unwrap().genus()), (Verdict::False, 1_000_001));
    assert!(far.reason.unwrap().contains("may be a smaller counterexample"));
}

#[test]
fn a_claim_without_a_value_is_not_simply_true() {
    let some = decided("ratio > m", &Query::new().multiplicity(1..=9));
    assert_eq!((some.verdict, some.reason.unwrap().ends_with("the least is [1].")), (Verdict::True, true));
    assert_eq!(decided("g / (m - 5) > 0", &of(5)).verdict, Verdict::Undecided);
}

#[test]
fn any_bound_on_the_multiplicity_will_do_and_one_is_needed() {
    for query in [
        Query::new().containing([11]),
        Query::new().condition("type <= 9").unwrap(),
        Query::new().genus(0..=40),
    ] {
        let expected = having(true, "g > 30", &query.clone().genus(0..=40)).unwrap();
        assert_eq!(decided("g <= 30", &query).counterexample.as_ref(), expected.first());
    }
    assert_eq!(failing_genus("m <= 65", &Query::new().genus(0..=70).multiplicity(60..)), Some(65));
    let refusal =
        |query| decide(&Expression::parse("plane").unwrap(), &query, &mut Work::silent()).unwrap_err();
    assert_eq!(refusal(Query::new().saturated()), Error::EndlessMultiplicity);
    assert_eq!(refusal(of(5).children(3)).code(), "bad-argument");
}

#[test]
fn a_condition_that_always_holds_changes_no_form_or_formula() {
    let (query, work) = (Query::new().condition("2g >= c").unwrap(), &mut Work::silent());
    for m in [1, 5, 12, 24] {
        assert_eq!(forms_where(&query, m, work), forms(m));
        let [own, plain] = [
            formula_page_where(&query, m, Weight::Genus, 3, 20, work),
            formula_page(m, Weight::Genus, 3, 20),
        ];
        assert_eq!(format!("{own:?}"), format!("{plain:?}"));
    }
}

#[test]
fn forms_that_cannot_be_given_are_refused() {
    let refusal = |condition| {
        forms_where(&Query::new().condition(condition).unwrap(), 12, &mut Work::silent()).unwrap_err()
    };
    assert_eq!(refusal("g <= 1000000"), Error::Limit(&limits::FORMS));
    assert!(refusal("plane and weight > 3").to_string().contains("“weight”"));
}

#[test]
fn a_condition_and_its_opposite_make_up_all_to_genus_a_million() {
    for condition in [
        "plane",
        "10g <= 9c + 25",
        "c mod 7 = 3",
        "length <= 200000",
        "wilf > 654321",
        "g <= 500000 or perfect",
        "children = 1",
        "100001 in S",
        "m[100000] = 3",
    ] {
        for bounds in [
            of(12).genus(0..=1_000_000),
            of(12).genus(1_000_000),
            Query::new().multiplicity(2..=8).conductor(0..=1_000_000),
        ] {
            let [meeting, failing] = [condition.into(), format!("not ({condition})")].map(|text| {
                Census::of(&bounds.clone().condition(&text).unwrap())
                    .unwrap()
                    .count(&mut Work::silent())
                    .expect(&text)
            });
            assert_eq!(meeting + failing, count(&bounds), "{condition}");
        }
    }
    // The length is c − g, and bounds are counted in another way.
    let level = of(12).genus(20_000);
    let by_conductor: u128 =
        count_by(Axis::Conductor, &level).iter().filter(|row| row.0 <= 24_000).map(|row| row.1).sum();
    assert_eq!(count(&level.condition("length <= 4000").unwrap()), by_conductor);
}

#[test]
fn counts_that_subtract_cones_agree_with_a_search() {
    let by_search = |query: &Query| {
        let question = Question::count_by(&["genus + 0"]).unwrap();
        let rows =
            Census::of(query).unwrap().ask(&question, &mut Work::silent()).unwrap().counts_along(0).unwrap();
        Vec::from_iter(rows.into_iter().filter(|row| row.1 > 0).map(|(genus, count)| (genus as i32, count)))
    };
    for condition in [
        "length <= 90 and wilf > 300",
        "g <= 250 or perfect",
        "g > 200 and c mod 3 = 0 or depth < 12",
        "c < 390 or ratio > 150",
        "20g <= 17c + 300",
        "201 in S",
    ] {
        let [near, deep] = [400, 100_000].map(|genus| of(12).genus(0..=genus).condition(condition).unwrap());
        let first = count_by(Axis::Genus, &deep).into_iter().filter(|row| row.0 <= 400 && row.1 > 0);
        assert_eq!(Vec::from_iter(first), by_search(&near), "{condition}");
    }
}
