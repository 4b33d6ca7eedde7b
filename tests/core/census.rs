//! Every way to count and list against filtering a plain list.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use arf_explorer::{Axis, Bound, Census, Error, Query, Sequence, Work, limits};
use proptest::prelude::*;

use crate::plain::{count, count_by, members, narrow, seeded, select};

const AXES: [Axis; 4] = [Axis::Genus, Axis::Conductor, Axis::Frobenius, Axis::Multiplicity];

/// The tree to genus 44, grown child by child.
static TREE: LazyLock<Vec<Sequence>> = LazyLock::new(|| {
    let levels = std::iter::successors(Some(vec![Sequence::naturals()]), |level| {
        Some(level.iter().flat_map(Sequence::children).collect())
    });
    let mut all: Vec<Sequence> = levels.take(45).flatten().collect();
    all.sort();
    all
});

fn value(axis: Axis, sequence: &Sequence) -> i32 {
    match axis {
        Axis::Genus => sequence.genus() as i32,
        Axis::Conductor => sequence.conductor() as i32,
        Axis::Frobenius => sequence.frobenius(),
        Axis::Multiplicity => sequence.multiplicity() as i32,
    }
}

fn meets(selection: &Query, sequence: &Sequence) -> bool {
    let bounds = [selection.genus, selection.conductor, selection.frobenius, selection.multiplicity];
    let within = |(axis, bound): (Axis, Option<Bound>)| {
        bound.is_none_or(|b| (b.low..=b.high).contains(&i64::from(value(axis, sequence))))
    };
    AXES.into_iter().zip(bounds).all(within)
        && selection.contains.iter().all(|&number| sequence.semigroup().contains(number as u32))
        && (!selection.saturated || sequence.semigroup().is_saturated())
        && selection.children.is_none_or(|children| sequence.children().len() == children as usize)
}

fn tally(axis: Axis, sequences: &[Sequence]) -> Vec<(i32, u128)> {
    let mut counts = BTreeMap::new();
    sequences.iter().for_each(|sequence| *counts.entry(value(axis, sequence)).or_insert(0) += 1);
    let ends = counts.keys().next().zip(counts.keys().last());
    ends.map_or(vec![], |(&first, &last)| {
        (first..=last).map(|at| (at, counts.get(&at).copied().unwrap_or(0))).collect()
    })
}

fn check(selection: &Query, expected: &[Sequence], axes: &[Axis]) {
    let (mut census, mut work) = (Census::of(selection).unwrap(), Work::silent());
    assert_eq!(census.count(&mut work).unwrap(), expected.len() as u128, "{selection:?}");
    for &axis in axes {
        assert_eq!(count_by(axis, selection), tally(axis, expected), "{axis:?} {selection:?}");
        let Bound { low, high } = census.bounds(axis);
        assert!(
            expected.iter().all(|member| (low..=high).contains(&i64::from(value(axis, member)))),
            "{selection:?}"
        );
    }
    let length = expected.len();
    for offset in [0, 1, length / 7, length / 3, length / 2, length.saturating_sub(2), length, length + 5] {
        let wanted = &expected[offset.min(length)..(offset + 30).min(length)];
        assert_eq!(census.list(offset as u128, 30, &mut work).unwrap(), wanted, "{offset} {selection:?}");
    }
}

fn bound(most: i64) -> impl Strategy<Value = Bound> {
    (0..=most, 0..=most, 0..3).prop_map(|(a, b, kind)| match kind {
        0 => Bound::exactly(a),
        1 => Bound::between(0, a),
        _ => Bound::between(a.min(b), a.max(b)),
    })
}

prop_compose! {
    fn any_selection()(
        (axis, within_tree) in (0..3_usize, bound(44)),
        others in [bound(50), bound(80), bound(80), bound(24)].map(|bound| prop::option::weighted(0.3, bound)),
        contains in prop_oneof![Just(vec![]), prop::collection::vec(0..50_u64, 1..4)],
        saturated in prop::bool::weighted(0.25),
        children in prop::option::weighted(0.2, 0..3_u32),
    ) -> Query {
        let mut selection = Query::new().containing(contains);
        [selection.genus, selection.conductor, selection.frobenius, selection.multiplicity] = others;
        (selection.saturated, selection.children) = (saturated, children);
        narrow(selection, AXES[axis], within_tree.low, within_tree.high)
    }
}

proptest! {
    #![proptest_config(seeded(1500))]
    #[test]
    fn any_selection_is_the_filtered_tree(selection in any_selection()) {
        let expected: Vec<Sequence> = TREE.iter().filter(|sequence| meets(&selection, sequence)).cloned().collect();
        prop_assert_eq!(&members(&selection), &expected);
        check(&selection, &expected, &AXES);
        let census = Census::of(&selection).unwrap();
        prop_assert!(TREE.iter().step_by(37).all(|sequence| census.holds(sequence) == meets(&selection, sequence)));
    }
}

#[test]
fn counts_to_250_are_the_baseline_s() {
    let rows = include_str!("../data/counts.csv").lines().skip(1);
    let rows: Vec<Vec<u128>> =
        rows.map(|row| row.split(',').map(|cell| cell.parse().unwrap()).collect()).collect();
    for (axis, column) in [(Axis::Genus, 1), (Axis::Conductor, 2)] {
        let expected: Vec<(i32, u128)> = rows.iter().map(|row| (row[0] as i32, row[column])).collect();
        assert_eq!(count_by(axis, &select(axis, 0, 250)), expected);
    }
    assert_eq!(count(&select(Axis::Genus, 300, 300)), 10_750_168);
}

#[test]
fn parts_of_a_level_and_far_offsets_agree_with_the_enumeration() {
    let level = select(Axis::Genus, 201, 201);
    let all = members(&level);
    for selection in [
        level.clone(),
        level.clone().children(0),
        narrow(level.clone(), Axis::Conductor, 205, 260),
        narrow(level.clone(), Axis::Multiplicity, 40, 150),
    ] {
        let expected: Vec<Sequence> =
            all.iter().filter(|sequence| meets(&selection, sequence)).cloned().collect();
        check(&selection, &expected, &[Axis::Conductor, Axis::Multiplicity]);
    }
}

#[test]
fn patterns_agree_with_the_tree_past_genus_200() {
    // Below its first step a node keeps its multiplicity, so the tree gives these without any pruning.
    let mut all: Vec<Sequence> = (2..=9).map(|m| Sequence::new(vec![m, 1]).unwrap()).collect();
    let mut waiting: Vec<Sequence> = (2..=9).map(|m| Sequence::new(vec![m, 2, 1]).unwrap()).collect();
    while let Some(node) = waiting.pop() {
        waiting.extend(node.children().into_iter().filter(|child| child.genus() <= 330));
        all.push(node);
    }
    all.sort();
    for axis in [Axis::Genus, Axis::Conductor] {
        for (low, high) in [(330, 330), (329, 329), (215, 330), (0, 215)] {
            let base = narrow(select(axis, low, high), Axis::Multiplicity, 2, 9);
            for selection in [
                base.clone().saturated(),
                base.clone().containing([12, 18]),
                narrow(base.clone(), Axis::Multiplicity, 8, 8),
                base,
            ] {
                let expected: Vec<Sequence> =
                    all.iter().filter(|sequence| meets(&selection, sequence)).cloned().collect();
                check(&selection, &expected, &AXES);
            }
        }
    }
}

#[test]
fn a_small_multiplicity_reaches_conductor_a_million() {
    let selection = narrow(select(Axis::Multiplicity, 6, 6), Axis::Conductor, 999_996, 999_996);
    assert_eq!(count(&selection), 499_996);
    let rows = Census::of(&selection).unwrap().list(499_994, 5, &mut Work::silent()).unwrap();
    assert_eq!(rows.len(), 2);
    assert_eq!(rows[1].steps(), vec![6; 166_666]);
    assert_eq!(Sequence::new(rows[0].entries().to_vec()).unwrap().conductor(), 999_996);

    let wide = narrow(select(Axis::Multiplicity, 1, 30), Axis::Conductor, 0, 1_000_000);
    assert!(count(&wide) > u128::from(u64::MAX));
    assert_eq!(count_by(Axis::Multiplicity, &wide).iter().map(|row| row.1).sum::<u128>(), count(&wide));
}

#[test]
fn a_small_multiplicity_is_counted_along_either_axis() {
    for (own, other) in [(Axis::Conductor, Axis::Genus), (Axis::Genus, Axis::Conductor)] {
        for (multiplicity, value) in [(12, 3200), (32, 1200), (60, 1100)] {
            let selection = narrow(select(Axis::Multiplicity, multiplicity, multiplicity), own, value, value);
            let mut enumerated = BTreeMap::new();
            let (mut census, mut work) = (Census::of(&selection).unwrap(), Work::silent());
            let mut members = census.members(&mut work);
            while let Some(steps) = members.next_steps().unwrap() {
                let length = if other == Axis::Genus { -1 } else { 1 } * steps.len() as i32;
                *enumerated.entry(value as i32 + length).or_insert(0) += 1;
            }
            let counted = count_by(other, &selection).into_iter().filter(|row| row.1 > 0);
            assert_eq!(counted.collect::<BTreeMap<_, _>>(), enumerated, "{selection:?}");
        }
        let deep = narrow(select(Axis::Multiplicity, 1, 12), own, 1000, 200_000);
        assert_eq!(count_by(other, &deep).iter().map(|row| row.1).sum::<u128>(), count(&deep));
    }
}

#[test]
fn required_numbers_can_bound_a_selection() {
    let containing = |numbers: &[u64]| Query::new().containing(numbers.to_vec());
    for selection in [
        containing(&[5, 7]),
        containing(&[1]),
        containing(&[12, 18, 23, 5_000_000_000]),
        narrow(containing(&[4, 6]), Axis::Multiplicity, 3, 3),
        narrow(containing(&[4, 6]), Axis::Multiplicity, 5, 9),
        select(Axis::Multiplicity, 0, 1),
    ] {
        let small = selection.clone().containing(selection.contains.iter().map(|&n| n.min(999)));
        let expected: Vec<Sequence> =
            TREE.iter().filter(|sequence| meets(&small, sequence)).cloned().collect();
        check(&selection, &expected, &AXES);
    }
    for infinite in [Query::new(), containing(&[4, 6]), containing(&[0]), select(Axis::Multiplicity, 6, 6)] {
        assert_eq!(Census::of(&infinite).err(), Some(Error::InfiniteSelection));
    }
}

#[test]
fn a_number_of_children_can_bound_a_selection() {
    let containing = [vec![], vec![12], vec![9, 15], vec![10], vec![8, 18], vec![14, 21], vec![18, 24]];
    for (multiplicity, contains) in (1..=9).flat_map(|m| containing.clone().map(|numbers| (m, numbers))) {
        for (children, saturated) in (0..3).flat_map(|children| [(children, false), (children, true)]) {
            let mut others = Query::new().containing(contains.clone());
            others.saturated = saturated;
            let others = narrow(others, Axis::Multiplicity, multiplicity, multiplicity);
            // Without the condition, nothing that depends on it can bound these.
            let mut expected = members(&narrow(others.clone(), Axis::Conductor, 0, 200));
            expected.retain(|member| member.children().len() == children as usize);
            let selection = others.children(children);
            if expected.iter().any(|member| member.conductor() > 150) {
                assert_eq!(Census::of(&selection).err(), Some(Error::InfiniteSelection), "{selection:?}");
            } else {
                check(&selection, &expected, &AXES);
                check(&narrow(selection, Axis::Genus, 0, 1100), &expected, &AXES);
            }
        }
    }
    assert_eq!(count(&Query::new().saturated().children(0)), 0);
}

#[test]
fn a_long_narrow_selection_is_counted_along_either_axis() {
    let base = narrow(select(Axis::Genus, 0, 1100), Axis::Multiplicity, 2, 3);
    let all = members(&base);
    for selection in [
        base.clone().children(1),
        narrow(base.clone(), Axis::Multiplicity, 3, 3).containing([999]),
        narrow(base, Axis::Conductor, 0, 1500),
    ] {
        let expected: Vec<Sequence> =
            all.iter().filter(|member| meets(&selection, member)).cloned().collect();
        for axis in AXES {
            assert_eq!(count_by(axis, &selection), tally(axis, &expected), "{axis:?} {selection:?}");
        }
    }
}

#[test]
fn a_few_multiplicities_of_a_deep_level_are_counted_by_conductor() {
    for children in [None, Some(1)] {
        let mut level = Query::new().genus(1000).multiplicity(60..=62);
        level.children = children;
        let rows = count_by(Axis::Conductor, &level);
        assert_eq!(rows.iter().map(|row| row.1).sum::<u128>(), count(&level));
        for &(conductor, members) in rows.iter().step_by(97) {
            assert_eq!(members, count(&level.clone().conductor(i64::from(conductor))));
        }
    }
}

#[test]
fn narrow_selections_pass_the_limit_for_wide_ones() {
    assert_eq!(count(&narrow(select(Axis::Genus, 20_000, 20_000), Axis::Conductor, 20_002, 20_002)), 10_000);
    assert_eq!(count(&Query::new().containing([2, 20_001])), 10_001);
    assert_eq!(count(&Query::new().containing([2, 1_600_001])), 800_001);
    // Three steps x ≥ y ≥ z are a sequence when x is y, y + z, or more.
    let ends = (2..=2703).flat_map(|y| (2..=y).map(move |z| (2703 - y - z, y, z)));
    let expected = ends.filter(|&(x, y, z)| x == y || x >= y + z).count();
    assert_eq!(
        count(&narrow(select(Axis::Genus, 2700, 2700), Axis::Conductor, 2703, 2703)),
        expected as u128
    );
    assert_eq!(count(&narrow(select(Axis::Genus, 3, 3), Axis::Conductor, 0, i64::MAX)), 3);
    assert_eq!(count(&narrow(select(Axis::Genus, 3, 3), Axis::Conductor, i64::MAX, i64::MAX)), 0);
}

#[test]
fn work_past_a_limit_is_refused_by_name() {
    let refusal =
        |selection: Query| Census::of(&selection).and_then(|mut census| census.count(&mut Work::silent()));
    assert_eq!(refusal(select(Axis::Genus, 5000, 5000)), Err(Error::Limit(&limits::LEVEL_GENUS)));
    assert_eq!(refusal(select(Axis::Conductor, 0, 1_000_000)), Err(Error::Limit(&limits::LEVEL_GENUS)));
    let part = narrow(select(Axis::Genus, 1001, 1001), Axis::Multiplicity, 100, 500);
    assert_eq!(refusal(part), Err(Error::Limit(&limits::WIDE_GENUS)));
    assert_eq!(refusal(select(Axis::Genus, i64::MAX, i64::MAX)), Err(Error::Limit(&limits::GENUS)));
    assert_eq!(refusal(select(Axis::Frobenius, -1, i64::MAX - 1)), Err(Error::Limit(&limits::GENUS)));
    let open = Query::new().genus(5..);
    assert_eq!(refusal(open), Err(Error::InfiniteSelection));
    let wide = select(Axis::Genus, 900, 900).containing([700]);
    assert_eq!(refusal(wide), Err(Error::Limit(&limits::CONTAINS_GENUS)));
    let far = Query::new().containing([2, 9_000_000_001]);
    assert_eq!(refusal(far), Err(Error::Limit(&limits::GENUS)));
    assert!(refusal(select(Axis::Genus, 6, 3)).unwrap_err().to_string().contains("6..3"));
    assert!(limits::GENUS.to_string().contains("1,000,000"));
}

#[test]
fn a_census_can_move_to_another_thread() {
    let mut census = Census::of(&select(Axis::Genus, 0, 6)).unwrap();
    assert_eq!(std::thread::spawn(move || census.count(&mut Work::silent())).join().unwrap(), Ok(25));
}

#[test]
fn progress_never_goes_back() {
    for selection in [
        select(Axis::Genus, 0, 120).containing([150]),
        narrow(select(Axis::Genus, 250, 260), Axis::Multiplicity, 2, 12),
        narrow(select(Axis::Genus, 0, 200), Axis::Conductor, 150, 300),
    ] {
        for axis in AXES {
            let mut heard = Vec::new();
            let hear = &mut |fraction| heard.push(fraction);
            Census::of(&selection).unwrap().count_by(axis, &mut Work::reporting(hear)).unwrap();
            let goes_back = heard.windows(2).any(|pair| pair[1] < pair[0] - 1e-9);
            assert!(!goes_back && heard.iter().all(|&part| part <= 1.0 + 1e-9), "{axis:?} {selection:?}");
        }
    }
}
