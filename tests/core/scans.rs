//! Each use of a query beside the plain way: list everything, evaluate each member, filter and sort.

use arf_explorer::internal::{Choices, Subtree, Subtrees};
use arf_explorer::{Axis, Census, Error, Expression, Query, Sequence, Value, Work, diagram};
use proptest::prelude::*;

use crate::plain::seeded;

fn to_genus(genus: i64) -> Query {
    Query::new().genus(0..=genus)
}

fn ask(selection: &Query, condition: &str, order: &str) -> Census {
    Census::of(&selection.clone().condition(condition).and_then(|query| query.order(order)).unwrap()).unwrap()
}

fn plainly(selection: &Query, condition: &str) -> Vec<Sequence> {
    let condition = Expression::parse(condition).unwrap();
    let mut members = Census::of(selection).unwrap().list(0, usize::MAX, &mut Work::silent()).unwrap();
    members.retain(|member| condition.evaluate(member).unwrap() == Some(Value::Truth(true)));
    members
}

fn cases() -> [(Query, &'static str); 7] {
    [
        (to_genus(45), "wilf > 20"),
        (to_genus(45), "plane"),
        (to_genus(30), "wilf < 0"),
        (Query::new().genus(50).saturated(), "ratio mod 3 != 1"),
        (to_genus(40).conductor(30..=60).containing([24]), "not perfect"),
        (to_genus(40).children(1), "specialGaps > 2"),
        (to_genus(230).multiplicity(6), "weight is odd"),
    ]
}

#[test]
fn a_query_counts_and_lists_what_a_filter_keeps() {
    for (selection, condition) in cases() {
        let (expected, work) = (plainly(&selection, condition), &mut Work::silent());
        let mut census = ask(&selection, condition, "");
        assert_eq!(census.list(0, usize::MAX, work).unwrap(), expected, "{condition}");
        assert_eq!(census.members(work).map(Result::unwrap).collect::<Vec<_>>(), expected);
        assert_eq!(census.count(work).unwrap(), expected.len() as u128);
        for offset in (0..expected.len() + 300).step_by(97) {
            let page: Vec<_> = expected.iter().skip(offset).take(300).cloned().collect();
            assert_eq!(census.list(offset as u128, 300, work).unwrap(), page, "{condition} from {offset}");
            let from = census.members_from(offset as u128, work).unwrap();
            assert_eq!(from.take(300).map(Result::unwrap).collect::<Vec<_>>(), page);
        }
        for row in census.count_by(Axis::Frobenius, work).unwrap() {
            assert_eq!(row.count, expected.iter().filter(|one| one.frobenius() == row.value).count() as u128);
        }
        assert_eq!(census.list(0, 0, work).unwrap(), []);
    }
}

#[test]
fn any_page_of_a_sorted_list_is_that_of_a_stable_sort() {
    for (condition, order) in [
        ("true", "wilf"),
        ("true", "-ratio"),
        ("true", "-plane"),
        ("true", "weight/genus - c/7"),
        ("depth > 2", "-m"),
        ("wilf < 0", "g"),
    ] {
        let (key, work) = (Query::new().order(order).unwrap().order.unwrap(), &mut Work::silent());
        let mut expected = plainly(&to_genus(48), condition);
        // Those without a value come last, and this scale keeps unequal fractions apart.
        expected.sort_by_cached_key(|member| match key.evaluate(member).unwrap() {
            Some(Value::Number(top, bottom)) => (top << 40).div_euclid(bottom),
            Some(Value::Truth(truth)) => truth.into(),
            _ => i128::MAX,
        });
        let mut census = ask(&to_genus(48), condition, order);
        for offset in [0, 700, 4_990, 9_000, 15_001, expected.len().saturating_sub(20), 3, 12_000, 99_999] {
            let page: Vec<_> = expected.iter().skip(offset).take(50).cloned().collect();
            assert_eq!(census.list(offset as u128, 50, work).unwrap(), page, "{order} from {offset}");
        }
        assert_eq!(census.list(0, usize::MAX, work).unwrap(), expected, "{order}");
    }
    let list = |order| ask(&to_genus(2), "", order).list(0, 9, &mut Work::silent()).unwrap();
    assert_eq!([list("ratio").pop(), list("-ratio").pop()], [(); 2].map(|()| Some(Sequence::naturals())));
    assert_eq!(list("-symmetric").pop().unwrap().entries(), [3, 1]);
}

#[test]
fn every_subtree_has_the_members_below_its_node() {
    for condition in ["wilf > 20", "plane", "genus mod 5 = 0", "weight mod 97 != 96"] {
        let (members, mut census) = (plainly(&to_genus(26), condition), ask(&to_genus(26), condition, ""));
        let mut subtrees = Subtrees::default();
        let is_end =
            |one: &&Sequence| members.iter().all(|other| other == *one || !one.is_ancestor_of(other));
        let ends: Vec<_> = members.iter().filter(is_end).collect();
        for node in plainly(&to_genus(27), "true") {
            let below = members.iter().filter(|member| node.is_ancestor_of(member));
            let expected = Subtree {
                members: below.clone().count() as u32,
                ends: ends.iter().filter(|end| node.is_ancestor_of(end)).count() as u32,
                deepest: below.map(Sequence::genus).max().unwrap_or(0),
            };
            let found =
                subtrees.measure(&mut census, &node.clone().into(), &Choices::default(), &mut Work::silent());
            assert_eq!(found, Ok(expected), "{condition} below {node}");
        }
    }
}

#[test]
fn covers_are_those_among_the_members_whatever_layers_they_skip() {
    let deep = to_genus(75).multiplicity(2..=4);
    let leaves = to_genus(15).children(0);
    for (selection, condition) in
        [(to_genus(14), "perfect"), (to_genus(12), "g mod 3 = 0"), (leaves, ""), (deep, "c mod 17 = 0")]
    {
        let hasse = diagram::hasse(&mut ask(&selection, condition, ""), &mut Work::silent()).unwrap();
        let sets: Vec<_> = hasse.nodes.iter().map(Sequence::semigroup).collect();
        let (all, is_above) = (0..sets.len(), |a: usize, b: usize| a != b && sets[a].includes(&sets[b]));
        let mut expected: Vec<_> = all.clone().flat_map(|a| all.clone().map(move |b| (a, b))).collect();
        expected.retain(|&(a, b)| is_above(a, b) && !all.clone().any(|c| is_above(a, c) && is_above(c, b)));
        assert!(expected.iter().any(|&(a, b)| sets[a].genus() + 1 < sets[b].genus()), "{condition}");
        let mut covers = hasse.covers;
        covers.sort_unstable();
        assert_eq!(covers, expected, "{condition}");
    }
}

#[test]
fn simple_conditions_become_bounds() {
    let count = |condition| {
        let mut census = Census::of(&Query::new().condition(condition)?)?;
        Ok((census.count(&mut Work::silent())?, census.is_filtered()))
    };
    for (condition, is_filtered) in [
        ("genus <= 12", false),
        ("not (2g > 25 or m < 3) and saturated and children = 1", false),
        ("3 <= F/2 < 9.5 and 8 in S", false),
        ("5 in S and 7 in S", false),
        ("g < 0", false),
        ("g = 5/2 and plane", false),
        ("genus <= 20 and plane", true),
        ("g + 2c <= 40", true),
        ("g < 9 or c = 20", true),
        ("g > 10 implies false", false),
    ] {
        assert_eq!(
            count(condition),
            Ok((plainly(&to_genus(30), condition).len() as u128, is_filtered)),
            "{condition}"
        );
    }
    assert_eq!(count("genus = 600"), Ok((730_867_726, false)));
    assert_eq!(count("genus <= 30 or plane"), Err(Error::EndlessSearch));
    assert_eq!(count("genus >= 30"), Err(Error::InfiniteSelection));
}

fn conditions() -> impl Strategy<Value = String> {
    let term = "(-|2 ?|-3\\*|)(g|c|F|m|children|ratio)(/2|/-3|/0| \\+ m| - c| \\+ 3|||||)";
    let comparison =
        format!("({term}|-?[0-9]|1[0-9](\\.5)?)( (<|<=|=|!=|>=|>) ({term}|-?[0-9]|1[0-9](\\.5)?)){{1,2}}");
    let simple = proptest::string::string_regex(&comparison).unwrap();
    prop_oneof![4 => simple, 1 => "saturated|plane|true|false|1/0 = 1|-?[0-9] in S"].prop_recursive(
        3,
        6,
        2,
        |inner| {
            let parts = ("not ||", inner.clone(), "and|and|or|implies|iff", inner);
            parts.prop_map(|(not, left, sign, right)| format!("{not}(({left}) {sign} ({right}))"))
        },
    )
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn narrowing_neither_loses_nor_adds_a_member(condition in conditions(), children in prop::option::weighted(0.2, 0..3_u32), low in 0..4_i64) {
        let mut selection = Query::new().genus(low..=13);
        selection.children = children;
        let listed = ask(&selection, &condition, "").list(0, usize::MAX, &mut Work::silent()).unwrap();
        prop_assert_eq!(listed, plainly(&selection, &condition));
    }
}

/// The module has 1 MB of stack.
#[test]
fn the_deepest_conditions_need_half_of_the_module_s_stack() {
    let count = |text: &str| ask(&to_genus(12), text, text).count(&mut Work::silent());
    let test = move || {
        for (link, end) in [
            ("--", "g<9"),
            ("+", "g<9"),
            ("!!", "g<9"),
            ("0+", "g<9"),
            ("1*", "g<9"),
            ("1^", "1>0 and g<9"),
            ("1^-", "1>0 and g<9"),
            ("g-g+", "g<9"),
            ("g<9&", "g<9"),
            ("g<9∨", "g<9"),
            ("1>0→", "g<9"),
        ] {
            let text = link.repeat((1000 - end.len()) / link.chars().count()) + end;
            assert_eq!(count(&text), Ok(48), "{link}");
        }
    };
    std::thread::Builder::new().stack_size(500_000).spawn(test).unwrap().join().unwrap();
}
