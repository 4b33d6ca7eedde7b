//! Indices, sets, quantifiers and derived semigroups, against the definitions and against the built-in invariants.

use arf_explorer::{Error, Expression, Query, Sequence, Value, invariants};
use proptest::prelude::*;

use crate::plain::{ALL, ARF, Gaps, json_lines, members, seeded};
use crate::random_expressions::{conditions, numbers};

fn value(text: &str, sequence: &Sequence) -> Option<i64> {
    match Expression::parse(text).and_then(|expression| expression.evaluate(sequence)) {
        Ok(Some(Value::Number(number, 1))) => Some(number as i64),
        Ok(Some(Value::Truth(truth))) => Some(truth.into()),
        Ok(None) => None,
        other => panic!("{text} at {sequence}: {other:?}"),
    }
}

fn gaps(set: Gaps) -> Vec<u32> {
    (0..64).filter(|&number| !set.has(number)).collect()
}

fn elements(set: Gaps) -> impl Iterator<Item = u32> {
    (0..).filter(move |&number| set.has(number))
}

fn of_elements(has: impl Fn(u32) -> bool) -> Gaps {
    Gaps((1..63).filter(|&number| !has(number)).map(|gap| 1 << gap).sum())
}

fn quotient(set: Gaps, divisor: u32) -> Gaps {
    of_elements(|number| set.has(divisor * number))
}

/// The semigroup that the multiplicity and each element less that generate.
fn blow_up(set: Gaps) -> Gaps {
    let (least, mut has) = (set.generators()[0], [true; 64]);
    for number in 1..64 {
        has[number] = (1..=number)
            .any(|part| (part as u32 == least || set.has(part as u32 + least)) && has[number - part]);
    }
    of_elements(|number| has[number as usize])
}

fn saturated_closure(set: Gaps) -> Gaps {
    Gaps(
        ARF.iter()
            .filter(|other| other.is_saturated() && other.includes(set))
            .fold(0, |gaps, other| gaps | other.0),
    )
}

fn pseudo_frobenius(set: Gaps) -> Vec<i64> {
    let has = |number: i64| number >= 0 && set.has(number as u32);
    (-1..64).filter(|&x| !has(x) && (1..64).all(|element| !has(element) || has(x + element))).collect()
}

#[test]
fn indices_and_sets_are_those_of_the_definitions() {
    for &set in ARF.iter().filter(|set| set.genus() <= 10) {
        let (sequence, generators, gaps) = (set.sequence(), set.generators(), gaps(set));
        let is = |text: String, expected: Option<u32>| {
            assert_eq!(value(&text, &sequence), expected.map(i64::from), "{text} at {sequence}")
        };
        for k in 0..14_u32 {
            let nth = |items: &[u32]| items.get((k as usize).wrapping_sub(1)).copied();
            let blown_up = (1..k).fold(set, |set, _| blow_up(set));
            is(format!("m[{k}]"), (k > 0).then(|| blown_up.generators()[0]));
            is(format!("s[{k}]"), elements(set).nth(k as usize));
            is(
                format!("w[{k}]"),
                (k < generators[0])
                    .then(|| elements(set).find(|element| element % generators[0] == k).unwrap()),
            );
            is(format!("generator[{k}]"), nth(&generators));
            is(format!("gap[{k}]"), nth(&gaps));
            is(format!("{k} in generators"), Some(generators.contains(&k).into()));
            is(
                format!("{k} in apery"),
                Some((set.has(k) && (k < generators[0] || !set.has(k - generators[0]))).into()),
            );
            is(format!("{k} in pseudoFrobenius"), Some(pseudo_frobenius(set).contains(&k.into()).into()));
            is(
                format!("{k} in characters"),
                Some((k > 0 && set.has(k) && Gaps(set.0 | 1 << k).is_arf()).into()),
            );
            is(format!("{k} in specialGaps"), Some((!set.has(k) && Gaps(set.0 ^ 1 << k).is_arf()).into()));
            is(
                format!("count(x in gaps: x > {k})"),
                Some(gaps.iter().filter(|&&gap| gap > k).count() as u32),
            );
            is(format!("min({{x in gaps: x > {k}}})"), gaps.iter().copied().find(|&gap| gap > k));
        }
        is("sum(x in generators: x^2)".into(), Some(generators.iter().map(|x| x * x).sum()));
        is("max(gaps)".into(), gaps.last().copied());
        is("count(leftElements) + 1 = count(smallElements)".into(), Some(1));
    }
}

#[test]
fn derived_semigroups_are_those_of_the_definitions() {
    let written = |set: Gaps| format!("<{}>", format!("{:?}", set.generators()).trim_matches(['[', ']']));
    for &set in ALL.iter().filter(|set| set.genus() <= 7) {
        // One that is not Arf can only be written out.
        let (name, at) =
            if set.is_arf() { ("S".into(), set.sequence()) } else { (written(set), Sequence::naturals()) };
        let parent = (set.0 > 0).then(|| Gaps(set.0 ^ 1 << (set.conductor() - 1)));
        for (text, expected) in [
            (format!("{name}/2"), Some(quotient(set, 2))),
            (format!("{name}/3"), Some(quotient(set, 3))),
            (format!("blowUp({name})"), Some(blow_up(set))),
            (format!("blowUp({name}/2)"), Some(blow_up(quotient(set, 2)))),
            (format!("parent({name})"), parent),
            (format!("saturatedClosure({name})"), Some(saturated_closure(set))),
        ] {
            let is = |form: &str, expected: Option<i64>| {
                assert_eq!(value(&form.replace('#', &text), &at), expected, "{form} of {text} at {at}")
            };
            is("sum(x in gaps(#): 2^x)", expected.map(|derived| derived.0 as i64));
            is("type(#)", expected.map(|derived| pseudo_frobenius(derived).len() as i64));
            is("e(#)", expected.map(|derived| derived.generators().len() as i64));
            is("5 in #", expected.map(|derived| derived.has(5).into()));
            is(&format!("# subset {name}"), expected.map(|derived| set.includes(derived).into()));
            is("<3, 5> subset #", expected.map(|derived| (derived.has(3) && derived.has(5)).into()));
            is(&format!("# = {name}"), expected.map(|derived| (derived == set).into()));
        }
    }
}

#[test]
fn the_invariants_of_any_semigroup_are_gap_s() {
    for row in json_lines(include_str!("../data/gap-semigroups.jsonl")) {
        let semigroup = format!("<{}>", row["generators"].to_string().trim_matches(['[', ']']));
        let number = |name: &str| row[name].as_i64().unwrap();
        let (embedding, length) =
            (row["generators"].as_array().unwrap().len() as i64, number("conductor") - number("genus"));
        let pseudo_frobenius = row["pseudoFrobenius"].as_array().unwrap().len() as i64;
        for (name, expected) in [
            ("genus", number("genus")),
            ("frobenius", number("frobenius")),
            ("multiplicity", number("multiplicity")),
            ("type", pseudo_frobenius),
            ("embedding dimension", embedding),
            ("wilf", embedding * length - number("conductor")),
            ("symmetric", (2 * number("genus") == number("conductor")).into()),
            ("almostSymmetric", (2 * number("genus") == number("frobenius") + pseudo_frobenius).into()),
            ("saturated", row["isSaturated"].as_bool().unwrap().into()),
        ] {
            assert_eq!(
                value(&format!("{name}({semigroup})"), &Sequence::naturals()),
                Some(expected),
                "{name} of {semigroup}"
            );
        }
    }
}

#[test]
fn the_language_gives_the_built_in_invariants() {
    let all = members(&Query::new().genus(0..=22));
    for (name, text) in [
        ("weight", "sum(gaps) - sum(1..g)"),
        ("weight", "sum(k in 1..length: (k - 1)(m[k] - 1))"),
        ("fengRao", "min(k in 1..length + 1: m[k] + k - 1)"),
        ("fengRao", "min(x in 1..m: count(y in 0..c + x: y in S and y - x not in S))"),
        ("perfect", "all(x in gaps: not (x - 1 in S and x + 1 in S))"),
        ("perfect", "not 2 in sequence"),
        ("inductive", "all(k in 1..length: m[k + 1] divides m[k])"),
        ("saturated", "S = saturatedClosure(S)"),
        ("saturated", "all(k in 1..length: s[k] + gcd(j in 1..k: m[j]) in S)"),
        ("symmetric", "all(x in gaps: F - x in S)"),
        ("type", "count(pseudoFrobenius)"),
        ("ratio", "generator[2]"),
        ("genus", "sum(i in 0..m - 1: floor(w[i] / m))"),
        ("conductor", "conductor(blowUp(S)) + m[1] * min(g, 1)"),
    ] {
        let (invariant, expression) = (invariants::named(name).unwrap(), Expression::parse(text).unwrap());
        for member in &all {
            let found = expression.evaluate(member).unwrap().map(|value| match value {
                Value::Number(number, 1) => number as i64,
                other => (other == Value::Truth(true)).into(),
            });
            assert_eq!(found, invariant.of(member), "{text} at {member}");
        }
    }
}

#[test]
fn what_does_not_exist_has_no_value() {
    let sequence = Sequence::new(vec![3, 2, 1]).unwrap();
    let none = "m[0] ¦ m[1/2] ¦ s[-1] ¦ w[3] ¦ gap[4] ¦ generator[0] ¦ min(1..0) ¦ max(x in {}: x) ¦ genus(S/(m - 3)) ¦ genus(<m, 6>)
        genus(parent(N)) ¦ sum(k in 0..2: m[k]) ¦ count(k in 0..2: m[k] > 1) ¦ all(k in 0..2: m[k] > 1) ¦ 1 in 1..gap[9] ¦ plane(<m, 4>)";
    for text in none.split(" ¦ ").flat_map(str::lines) {
        assert_eq!(value(text, &sequence), None, "{text}");
    }
    let holding = "all(k in 1..0: false) ¦ not any(k in 1..0: true) ¦ sum(k in 1..0: k) = 0 ¦ not all(k in 0..2: m[k] > 2) ¦ m[10^18] = 1
        any(k in 0..2: m[k] = 2) ¦ 0 divides 0 ¦ not 0 divides 3 ¦ sum(x in gaps: 1/x) = 7/4 ¦ count({3, m, 4}) = 2 ¦ 5/2 not in 2..3 ¦ 5/2 ∈ [2, 3]
        sum(1/2..7/2) = 6 ¦ all(m in 1..m: m <= 3) ¦ all(k in 1..2: all(k in k..k: k < 3)) ¦ sequence = [3, 2, 1] ¦ gaps = {4, 2, 1} ¦ gaps != [4, 2, 1] ¦ pseudoFrobenius = {F/2, F} ¦ gaps != {F/3} ¦ S = <m, c, c + 2>";
    for text in holding.split(" ¦ ").flat_map(str::lines) {
        assert_eq!(value(text, &sequence), Some(1), "{text}");
    }
}

#[test]
fn too_many_steps_are_refused() {
    let refusal = Some(Error::from(&arf_explorer::limits::EXPRESSION_STEPS));
    for text in
        ["any(k in 1..10^12: k > 3)", "all(i in 1..1000: all(j in 1..1000: all(k in 1..1000: i + j > k)))"]
    {
        assert_eq!(Expression::parse(text).err(), refusal, "{text}");
    }
    for text in [
        "any(k in 1..10^12 * m: k > 3)",
        "sum(i in 1..9999m: sum(j in 1..9999m: i + j))",
        "(2^61 - 1)m is prime",
    ] {
        assert_eq!(Expression::parse(text).unwrap().evaluate(&Sequence::naturals()).err(), refusal, "{text}");
    }
}

fn line(runs: &[arf_explorer::internal::Run]) -> String {
    runs.iter()
        .map(|run| {
            if run.level == 0 {
                run.text.clone()
            } else {
                format!("{}{{{}}}", if run.level < 0 { '_' } else { '^' }, run.text)
            }
        })
        .collect()
}

#[test]
fn a_condition_is_shown_as_it_was_understood() {
    for (text, expected) in [
        ("2tn > 3c", "2 · type · length > 3 · conductor"),
        ("W(S) >= e - F^2", "Wilf number ≥ embedding dimension − Frobenius number^{2}"),
        ("m_{k+1} | m_k for all k", "for every k ∈ {1, …, length + 1}: m_{k + 1} divides m_{k}"),
        ("saturated => not plane(S/2)", "if S is saturated, then S/2 is not plane"),
        ("plane and perfect or 7 ∉ S", "(S is plane and S is perfect) or 7 ∉ S"),
        ("c ≢ 1 (mod m) and F odd", "conductor ≢ 1 (mod multiplicity) and Frobenius number is odd"),
        (
            "|PF(S)| = ⌈c/m⌉ + g mod 2",
            "size(pseudo-Frobenius numbers) = ⌈conductor / multiplicity⌉ + (genus mod 2)",
        ),
        ("sum(x in gaps: x + 1) > n_2", "(sum of (x + 1) over x ∈ gaps) > minimal generator_{2}"),
        (
            "#{s ∈ S : s < F} = 3",
            "(number of x ∈ S ∩ {0, …, Frobenius number} such that x < Frobenius number) = 3",
        ),
        ("(3 in gaps) = false", "3 ∈ gaps if and only if false"),
        ("<7,5,10> subset blowUp(S)", "⟨5, 7⟩ ⊆ blow-up(S)"),
    ] {
        assert_eq!(line(&Expression::parse(text).unwrap().in_print().0), expected);
    }
}

#[test]
fn an_index_0_is_pointed_out_where_it_has_no_value() {
    for (text, warns) in
        [("m[0] = 4", true), ("sum(k in 0..n: gap[k])", true), ("sum(k in 0..n: m[k + 1] + s[k])", false)]
    {
        let (_, notes) = Expression::parse(text).unwrap().in_print();
        assert_eq!(notes[0].starts_with("Index 0 has no value"), warns, "{text}");
    }
}

#[test]
fn a_counterexample_has_its_sides_and_its_variable() {
    let sequence = Sequence::new(vec![6, 4, 2, 2, 1]).unwrap();
    for (text, expected) in [
        ("wilf > 2g", "Wilf number > 2 · genus false; Wilf number 10; 2 · genus 20"),
        ("plane and all(k in 1..length: m[k] > 2)", "k = 3 m_{k} > 2 false; m_{k} 2"),
        (
            "saturated implies all(x in gaps: all(y in 1..x: x + y != 10))",
            "S is saturated true | x = 5 y = 5 x + y ≠ 10 false; x + y 10",
        ),
        ("not any(x in generators: x > 2m)", "x = 14 x > 2 · multiplicity true; 2 · multiplicity 12"),
        (
            "any(x in generators: x = 7)",
            "for some x ∈ minimal generators: x = 7 false; minimal generators {6, 10, 14, 15, 17, 19}",
        ),
        ("S/2 = blowUp(S)", "S/2 = blow-up(S) false; S/2 ⟨3, 5, 7⟩; blow-up(S) ⟨4, 6, 9, 11⟩"),
        ("F ≡ 0 mod 2", "Frobenius number ≡ 0 (mod 2) false; Frobenius number 13"),
        ("c ≡ 1 mod 2", "conductor ≡ 1 (mod 2) false; conductor 14"),
        ("F ≡ 0 mod m", "Frobenius number ≡ 0 (mod multiplicity) false; Frobenius number 13; multiplicity 6"),
        (
            "S/2 subset blowUp(S)",
            "S/2 ⊆ blow-up(S) false; S/2 ⟨3, 5, 7⟩; blow-up(S) ⟨4, 6, 9, 11⟩; the least element that is missing 3",
        ),
        ("gap[99] > 1", "gap_{99} > 1 none; gap_{99} none"),
    ] {
        let reasons = Expression::parse(text).unwrap().reasons(&sequence.clone().into()).unwrap();
        let said = reasons.iter().map(|reason| {
            let values: String =
                reason.values.iter().map(|(side, value)| format!("; {} {value}", line(side))).collect();
            let holds = reason.holds.map_or("none".into(), |holds| holds.to_string());
            format!("{} {} {holds}{values}", reason.at.join(" "), line(&reason.statement)).trim().to_owned()
        });
        assert_eq!(said.collect::<Vec<_>>().join(" | "), expected);
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn every_form_of_an_expression_has_its_value(text in prop_oneof![conditions(), numbers()]) {
        let expression = Expression::parse(&text).unwrap();
        prop_assert!(!expression.in_print().0.is_empty() && expression.to_string().is_ascii());
        for form in [expression.canonical(), &expression.to_string(), expression.title()] {
            let again = Expression::parse(form).map_err(|error| TestCaseError::fail(format!("{form}: {error}")))?;
            prop_assert_eq!(again.canonical(), expression.canonical());
            for entries in [vec![1], vec![6, 4, 2, 2, 1], vec![5, 5, 3, 1]] {
                let sequence = Sequence::new(entries).unwrap();
                let values = [&again, &expression].map(|each| each.evaluate(&sequence).map_err(|error| error.code()));
                prop_assert_eq!(&values[0], &values[1], "{}", form);
                prop_assert!(!expression.is_condition() || expression.reasons(&sequence.clone().into()).is_ok() == values[0].is_ok());
            }
        }
    }
}
