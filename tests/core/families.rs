//! Patterns, the paper's forms and the counting formulas against the enumeration.

use arf_explorer::families::{Formula, PatternEntry, Weight, families, paper_forms};
use arf_explorer::report::{FamilyQuery, family_page};
use arf_explorer::{Axis, Semigroup, Sequence};
use num_rational::BigRational;

use crate::plain::{count, count_by, members, narrow, select};

fn with_multiplicity(m: u32, axis: Axis, low: u32, high: u32) -> arf_explorer::Query {
    narrow(select(Axis::Multiplicity, m.into(), m.into()), axis, low.into(), high.into())
}

fn expand(pattern: &[PatternEntry], room: u32, steps: &mut Vec<u32>, found: &mut Vec<Sequence>) {
    let Some(first) = pattern.first() else {
        return found.push(Sequence::new([&steps[..], &[1]].concat()).unwrap());
    };
    if first.repeated {
        expand(&pattern[1..], room, steps, found);
    }
    if first.entry <= room {
        steps.push(first.entry);
        expand(&pattern[usize::from(!first.repeated)..], room - first.entry, steps, found);
        steps.pop();
    }
}

fn evaluate(formula: &Formula, value: u32) -> String {
    let coefficients = formula.class(value % formula.period()).coefficients;
    let parsed = coefficients
        .iter()
        .rev()
        .map(|c| format!("{}/{}", c.numerator, c.denominator).parse::<BigRational>().unwrap());
    let at = BigRational::from_integer(value.into());
    parsed.fold(BigRational::default(), |sum, coefficient| sum * &at + coefficient).to_string()
}

#[test]
fn patterns_give_each_semigroup_exactly_once() {
    for m in 1..=20 {
        let mut found = Vec::new();
        families(m)
            .unwrap()
            .iter()
            .for_each(|family| expand(&family.pattern, 100, &mut Vec::new(), &mut found));
        found.sort();
        assert_eq!(found, members(&with_multiplicity(m, Axis::Conductor, 0, 100)), "multiplicity {m}");
    }
    assert_eq!([6, 7, 12, 30, 60].map(|m| families(m).unwrap().len()), [8, 14, 66, 2140, 48_188]);
    assert!(families(0).is_err() && families(61).is_err());
}

#[test]
fn the_paper_s_forms_are_the_enumeration() {
    for (m, c) in (2..=6).flat_map(|m| (0..=100).map(move |c| (m, c))) {
        let generators = paper_forms(m).flat_map(|form| form.parameters(c).map(move |t| form.member(c, t)));
        let mut found: Vec<Sequence> =
            generators.map(|g| Sequence::of(&Semigroup::generated_by(&g).unwrap()).unwrap()).collect();
        found.sort();
        assert_eq!(found, members(&with_multiplicity(m, Axis::Conductor, c, c)), "m = {m}, c = {c}");
    }
    let form = paper_forms(6).nth(1).unwrap();
    assert_eq!([form.to_string(), form.range()], ["⟨6, 6u+2, 6u+4, c+1, c+3, c+5⟩", "1 ≤ u ≤ (c − 6)/6"]);
}

#[test]
fn the_derived_formulas_are_the_paper_s() {
    // Coefficients from the constant up, for each residue of the conductor.
    for (m, expected) in [
        (4, "0/1 1/4; ; -1/2 1/4; 1/1"),
        (5, "2/1; ; 1/1; 1/1; 2/1"),
        (6, "-2/1 1/2; ; -3/1 1/2; -1/2 1/6; -4/3 1/3; 1/6 1/6"),
    ] {
        let formula = Formula::new(m, Weight::Conductor).unwrap();
        let class = |residue| {
            let coefficients = formula.class(residue).coefficients;
            coefficients
                .iter()
                .map(|c| format!("{}/{}", c.numerator, c.denominator))
                .collect::<Vec<_>>()
                .join(" ")
        };
        assert_eq!((0..formula.period()).map(class).collect::<Vec<_>>().join("; "), expected);
        let exceptions: Vec<(u32, u128)> = formula.exceptions().iter().map(|e| (e.value, e.count)).collect();
        assert_eq!(exceptions, if m == 5 { vec![(5, 1)] } else { vec![] });
    }
}

#[test]
fn formulas_and_their_exceptions_are_the_plain_counts() {
    for (weight, axis) in [(Weight::Conductor, Axis::Conductor), (Weight::Genus, Axis::Genus)] {
        for m in 1..=20 {
            let formula = Formula::new(m, weight).unwrap();
            let exceptions = formula.exceptions();
            // To 200 the counts come from a search, with no use of patterns.
            let counts = count_by(axis, &with_multiplicity(m, axis, 0, 200));
            for value in formula.least()..=200 {
                let plain = counts.iter().find(|row| row.0 == value as i32).map_or(0, |row| row.1);
                let exception = exceptions.iter().find(|exception| exception.value == value);
                assert_eq!(
                    evaluate(&formula, value) != plain.to_string(),
                    exception.is_some(),
                    "{m} {axis:?} {value}"
                );
                assert!(
                    exception
                        .is_none_or(|exception| exception.count == plain && value < formula.holds_from())
                );
            }
        }
        for m in [30, 48, 60] {
            let expected = count(&with_multiplicity(m, axis, 999_960, 999_960)).to_string();
            assert_eq!(evaluate(&Formula::new(m, weight).unwrap(), 999_960), expected);
        }
    }
}

#[test]
fn a_page_of_families_narrows_by_residue_and_conductor() {
    let all = FamilyQuery { multiplicity: 12, residue: None, conductor: None, offset: 0, limit: 100 };
    for conductor in 96..108 {
        let page = family_page(FamilyQuery { conductor: Some(conductor), ..all }).unwrap();
        let total: u128 = page.families.iter().map(|family| family.members.unwrap()).sum();
        assert_eq!(total, count(&with_multiplicity(12, Axis::Conductor, conductor, conductor)));
        assert_eq!(
            family_page(FamilyQuery { residue: Some(conductor % 12), ..all }).unwrap().kept,
            page.kept
        );
        for family in page.families {
            let repeats: u32 =
                family.example.iter().zip(&family.conductor.1).map(|(times, step)| times * step).sum();
            assert_eq!(family.conductor.0 + repeats, conductor);
        }
    }
}

#[test]
fn a_page_of_classes_has_those_that_are_found_one_by_one() {
    for (multiplicity, first, limit) in [(1, 0, 5), (12, 0, 200), (24, 5, 150), (30, 36_000, 80)] {
        for weight in [Weight::Genus, Weight::Conductor] {
            let formula = Formula::new(multiplicity, weight).unwrap();
            let residues = first..formula.period().min(first + limit);
            let page = arf_explorer::report::formula_page(multiplicity, weight, first, limit).unwrap();
            assert_eq!(page.classes, residues.map(|residue| formula.class(residue)).collect::<Vec<_>>());
        }
    }
}
