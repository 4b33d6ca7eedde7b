//! Branches against reference values, plain linear algebra, the formulas for the plane, and changes that change nothing.

use arf_explorer::report::{Curve, curve, describe};
use arf_explorer::{Semigroup, Sequence};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::plain::{ARF, json_lines, seeded};

type Terms = Vec<(usize, i32)>;
type Dense = Vec<BigRational>;

fn invariants(text: &str) -> Curve {
    curve(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn sum(terms: &Terms, parameter: &str) -> String {
    let terms: Vec<_> = terms.iter().map(|(power, factor)| format!("{factor}*{parameter}^{power}")).collect();
    format!("({})", terms.join("+"))
}

fn listed(coordinates: impl IntoIterator<Item = String>) -> String {
    format!("({})", coordinates.into_iter().collect::<Vec<_>>().join(", "))
}

fn written(branch: &[Terms], parameter: &str) -> String {
    listed(branch.iter().map(|terms| sum(terms, parameter)))
}

/// Even orders and small coefficients make much cancel.
fn branches(coordinates: std::ops::Range<usize>) -> impl Strategy<Value = Vec<Terms>> {
    let factor = || prop::sample::select(vec![-1, 1, 1, 1, 2, 3]);
    let coordinate =
        (prop::sample::select(vec![4, 4, 6, 6, 8, 9, 10, 12]), factor(), vec((1..9usize, factor()), 0..3))
            .prop_map(|(order, lead, later)| {
                [(order, lead)]
                    .into_iter()
                    .chain(later.into_iter().map(|(gap, factor)| (order + gap, factor)))
                    .collect()
            });
    vec(coordinate, coordinates).prop_filter("a cover", |branch: &Vec<Terms>| {
        !curve(&written(branch, "t")).is_err_and(|error| error.code() == "not-semigroup")
    })
}

fn zero() -> BigRational {
    BigInt::ZERO.into()
}

fn order(series: &Dense) -> usize {
    series.iter().position(|coefficient| *coefficient != zero()).unwrap_or(series.len())
}

fn dense(terms: &Terms, length: usize) -> Dense {
    let at = |power| terms.iter().filter(|term| term.0 == power).map(|term| term.1).sum::<i32>();
    (0..length).map(|power| BigInt::from(at(power)).into()).collect()
}

/// The orders below `length` of the span of all products of coordinates.
fn plain_values(branch: &[Terms], length: usize) -> Vec<u32> {
    let (mut basis, mut waiting) = (vec![None::<Dense>; length], vec![dense(&vec![(0, 1)], length)]);
    while let Some(mut series) = waiting.pop() {
        while let Some(Some(known)) = basis.get(order(&series)) {
            let factor = &series[order(known)] / &known[order(known)];
            series.iter_mut().zip(known).skip(order(known)).for_each(|(own, other)| *own -= &factor * other);
        }
        let Some(slot) = basis.get_mut(order(&series)) else { continue };
        waiting.extend(branch.iter().map(|terms| {
            let at = |power: usize| {
                let parts = terms.iter().filter(|term| term.0 <= power);
                parts.map(|term| &series[power - term.0] * BigInt::from(term.1)).sum()
            };
            (0..length).map(at).collect()
        }));
        *slot = Some(series);
    }
    (0..length as u32).filter(|&value| basis[value as usize].is_some()).collect()
}

/// Blows up series that all start with `length` coefficients.
fn plain_sequence(branch: &[Terms], length: usize) -> Vec<u32> {
    let (mut chart, mut sequence): (Vec<Dense>, _) =
        (branch.iter().map(|terms| dense(terms, length)).collect(), vec![]);
    while sequence.last() != Some(&1) {
        chart.sort_by_key(order);
        let (divisor, multiplicity) = (chart[0].clone(), order(&chart[0]));
        sequence.push(multiplicity as u32);
        for series in &mut chart[1..] {
            let mut quotient = Dense::new();
            for power in multiplicity..series.len().min(divisor.len()) {
                let taken: BigRational =
                    quotient.iter().zip(0..).map(|(one, at)| one * &divisor[power - at]).sum();
                quotient.push((&series[power] - taken) / &divisor[multiplicity]);
            }
            quotient[0] = zero();
            *series = quotient;
        }
    }
    sequence
}

/// Euclid's algorithm on each difference of a characteristic, with each divisor as often as its quotient.
fn euclid(characteristic: &[u32]) -> Vec<u32> {
    let (mut sequence, mut divisor, mut last) = (Vec::new(), characteristic[0], 0);
    for &exponent in &characteristic[1..] {
        let mut number = exponent - std::mem::replace(&mut last, exponent);
        loop {
            sequence.extend(std::iter::repeat_n(divisor, (number / divisor) as usize));
            if number % divisor == 0 {
                break;
            }
            (number, divisor) = (divisor, number % divisor);
        }
    }
    sequence.retain(|&entry| entry > 1);
    [sequence, vec![1]].concat()
}

#[test]
fn the_reference_branches_have_their_invariants() {
    let rows = json_lines(include_str!("../data/curves.jsonl"));
    assert_eq!(rows.len(), 30);
    for mut row in rows {
        let text = row.as_object_mut().unwrap().remove("text").unwrap();
        let ours = invariants(text.as_str().unwrap());
        assert_eq!(serde_json::to_value(&ours).unwrap(), row, "{text}");
        assert_eq!(describe(text.as_str().unwrap()).unwrap().generators, ours.value_semigroup);
    }
}

#[test]
fn the_example_of_singular_s_manual() {
    for text in
        ["(28; 64, 66, 77)", "(t^28, t^64 + t^66 + t^77)", "(t^28, t^64 + t^66 + t^77, t^92 + t^94 + t^105)"]
    {
        let ours = invariants(text);
        assert_eq!(
            ours.multiplicity_sequence.entries(),
            [&[28; 2][..], &[8; 3], &[4; 2], &[2; 7], &[1]].concat()
        );
        assert_eq!(ours.value_semigroup, [28, 64, 450, 911]);
    }
}

#[test]
fn coordinates_of_one_order_and_late_values_are_not_lost() {
    let equal_orders = vec![
        vec![(12, 1), (13, -2), (19, -2)],
        vec![(12, -2), (13, 3)],
        vec![(6, 9), (9, -2)],
        vec![(12, 2), (17, 1)],
    ];
    let late =
        vec![vec![(4, 3), (13, -2)], vec![(8, 1)], vec![(10, -2), (11, 3), (12, 3), (13, -2)], vec![(12, 1)]];
    for (branch, generators) in [(equal_orders, [6, 13, 15, 17]), (late, [4, 10, 17, 23])] {
        assert_eq!(invariants(&written(&branch, "t")).value_semigroup, generators);
        assert_eq!(Semigroup::generated_by(&plain_values(&branch, 40)).unwrap().generators(), generators);
    }
}

#[test]
fn cancellation_that_floats_or_a_prime_would_miss_decides() {
    let square = "(t^2 + t^3)^2";
    assert_eq!(invariants(&format!("(t^2 + t^3, {square} + t^101)")).value_semigroup, [2, 101]);
    for tiny in ["10^-40", "2^61 - 1", "2^64", "1000000007 * 998244353"] {
        let text = format!("(t^2 + t^3, {square} + ({tiny})t^5 + t^101)");
        assert_eq!(invariants(&text).value_semigroup, [2, 5]);
    }
    assert_eq!(invariants("(t^2, t^4 + 0.1t^5 + 0.2t^5 - 0.3t^5 + t^9)").value_semigroup, [2, 9]);
}

#[test]
fn smooth_and_degenerate_branches() {
    for (text, puiseux) in
        [("(t)", None), ("(t, t^2)", Some(vec![1])), ("(3, t + t^2)", Some(vec![1])), ("(t^2, t, 0)", None)]
    {
        let ours = invariants(text);
        assert_eq!((ours.multiplicity_sequence, ours.delta), (Sequence::naturals(), 0));
        assert_eq!((ours.arf_characters, ours.value_semigroup, ours.puiseux), (vec![1], vec![1], puiseux));
    }
    assert_eq!(invariants("(t^2, 0, t^3, t^2, t^5)").value_semigroup, [2, 3]);
    // The whole curve is traced twice, but this branch only once.
    assert_eq!(invariants("((t + t^2)^2, (t + t^2)^3)").value_semigroup, [2, 3]);
    assert_eq!(invariants("(t^2, t^4 + t^9999)").delta, 4999);
    assert_eq!(invariants("(t^999, t^1000)").delta, 998 * 999 / 2);
}

#[test]
fn the_monomial_curve_on_the_characters_has_any_sequence() {
    for set in ARF.iter() {
        let sequence = Sequence::of(&Semigroup::from_membership(32, |n| set.has(n)).unwrap()).unwrap();
        let text = listed(sequence.characters().iter().map(|power| format!("t^{power}")));
        assert_eq!(invariants(&text).multiplicity_sequence, sequence);
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn the_answers_are_those_of_plain_series(branch in branches(2..5)) {
        let ours = invariants(&written(&branch, "t"));
        let values = Semigroup::generated_by(&ours.value_semigroup).unwrap();
        let length = values.conductor() + values.multiplicity();
        let elements: Vec<u32> = (0..length).filter(|&n| values.contains(n)).collect();
        prop_assert_eq!(plain_values(&branch, length as usize), elements);
        let length = ours.multiplicity_sequence.conductor() as usize + 4;
        prop_assert_eq!(plain_sequence(&branch, length), ours.multiplicity_sequence.entries());
    }

    #[test]
    fn a_change_of_parameter_changes_nothing(branch in branches(2..4), a in 1..4, b in -3..4, c in -3..4) {
        let parameter = format!("({a}s/2 + {b}s^2 + {c}/3 s^3)");
        prop_assert_eq!(invariants(&written(&branch, &parameter)), invariants(&written(&branch, "t")));
    }

    #[test]
    fn a_change_of_coordinates_changes_nothing(branch in branches(2..4), a in -3..4, b in -3..4, c in 1..9) {
        let mut moved: Vec<String> = branch.iter().map(|terms| sum(terms, "t")).collect();
        let last = moved.len() - 1;
        moved[0] = format!("({}/{c} + {a}{} + {b}{1}^2)", moved[0], moved[last]);
        moved[last] = format!("{} + {b}{} + {a}{1}^2 + {c}", moved[last], moved[0]);
        moved.rotate_left(1);
        prop_assert_eq!(invariants(&listed(moved)), invariants(&written(&branch, "t")));
    }

    #[test]
    fn a_coordinate_that_is_a_polynomial_in_the_others_changes_nothing(branch in branches(2..3), a in -3..4) {
        let [x, y] = [0, 1].map(|place| sum(&branch[place], "t"));
        let mut plane = invariants(&written(&branch, "t"));
        plane.puiseux = None;
        prop_assert_eq!(invariants(&format!("({x}, {x}*{y} + {a}{x} - {y}^2, {y})")), plane);
    }

    #[test]
    fn the_plane_formulas_agree_with_the_blow_ups(
        n in prop::sample::select(vec![4u32, 6, 8, 12, 16, 18, 24, 30]),
        terms in vec((1..12u32, 1..4), 1..8),
    ) {
        let (mut characteristic, mut divisor, mut power, mut y) = (vec![n], n, n, Terms::new());
        for (gap, factor) in terms {
            power += gap;
            y.push((power as usize, factor));
            characteristic.extend((power % divisor != 0).then_some(power));
            divisor = divisor.gcd(&power);
        }
        let text = format!("(t^{n}, {})", sum(&y, "t"));
        if divisor > 1 {
            let covered = format!("{divisor} times");
            prop_assert!(curve(&text).unwrap_err().to_string().contains(&covered));
            return Ok(());
        }
        let (ours, sequence) = (invariants(&text), euclid(&characteristic));
        prop_assert_eq!(ours.multiplicity_sequence.entries(), &sequence);
        prop_assert_eq!(ours.delta, sequence.iter().map(|entry| entry * (entry - 1) / 2).sum::<u32>());
        prop_assert_eq!(&ours, &invariants(&format!("Puiseux {characteristic:?}")));
        prop_assert_eq!(ours.puiseux, Some(characteristic));
    }

    #[test]
    fn a_cover_is_refused_with_a_parametrisation_that_is_none(branch in branches(2..4), order in 2..4, a in -2..3, b in 1..4) {
        let error = curve(&written(&branch, &format!("({b}t^{order} + {a}t^4/3)"))).unwrap_err();
        let (message, covered) = (error.to_string(), format!("{order} times"));
        prop_assert!(error.code() == "not-semigroup" && message.contains(&covered), "{}", message);
        if let Some((_, advice)) = message.split_once("so type ") {
            prop_assert_eq!(invariants(advice), invariants(&written(&branch, "t")));
        }
    }
}
