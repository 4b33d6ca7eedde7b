//! The forms in generators against the enumeration and the paper.

use arf_explorer::families::{LinearForm, forms, paper_forms};
use arf_explorer::{Axis, Semigroup, Sequence};

use crate::plain::{members, narrow, select};

fn at(linear: &[u32], parameters: &[u32]) -> u32 {
    linear[0]
        + linear[1..].iter().zip(parameters).map(|(coefficient, value)| coefficient * value).sum::<u32>()
}

/// The members up to a conductor, each checked against what the form says of it.
fn members_of(form: &LinearForm, most: u32, parameters: &mut Vec<u32>, found: &mut Vec<Sequence>) {
    if at(&form.conductor, parameters) > most {
        return;
    }
    if parameters.len() + 1 < form.conductor.len() {
        parameters.push(0);
        while at(&form.conductor, parameters) <= most {
            members_of(form, most, parameters, found);
            *parameters.last_mut().unwrap() += 1;
        }
        parameters.pop();
        return;
    }
    let mut generators: Vec<u32> = form.generators.iter().map(|linear| at(linear, parameters)).collect();
    generators.sort();
    let semigroup = Semigroup::generated_by(&generators).unwrap();
    assert_eq!(semigroup.generators(), generators);
    assert_eq!(semigroup.conductor(), at(&form.conductor, parameters));
    assert_eq!(semigroup.genus(), at(&form.genus, parameters));
    found.push(Sequence::of(&semigroup).unwrap());
}

fn all_members(multiplicity: u32, most: u32) -> Vec<Sequence> {
    members_of_forms(&forms(multiplicity).unwrap(), most)
}

pub fn members_of_forms(forms: &[LinearForm], most: u32) -> Vec<Sequence> {
    let mut found = Vec::new();
    for form in forms {
        members_of(form, most, &mut Vec::new(), &mut found);
    }
    found.sort();
    found
}

#[test]
fn forms_give_each_semigroup_exactly_once() {
    for m in (1..=32).chain([36, 48, 60]) {
        // Far enough for the last form to have a second member.
        let latest = forms(m).unwrap().iter().map(|form| form.conductor[0]).max().unwrap();
        let most = if m <= 32 { (latest + m).max(100) } else { 3 * m };
        let selection =
            narrow(select(Axis::Multiplicity, m.into(), m.into()), Axis::Conductor, 0, most.into());
        assert!(all_members(m, most) == members(&selection), "multiplicity {m}");
    }
    assert!(forms(0).is_err() && forms(61).is_err());
}

#[test]
fn small_multiplicities_have_the_paper_s_semigroups_in_no_more_forms() {
    for m in 2..=6 {
        let member =
            |generators: Vec<u32>| Sequence::of(&Semigroup::generated_by(&generators).unwrap()).unwrap();
        let of_form = |form: arf_explorer::families::Form| {
            (0..=200).flat_map(move |c| form.parameters(c).map(move |t| form.member(c, t)))
        };
        let mut papers: Vec<Sequence> = paper_forms(m).flat_map(of_form).map(member).collect();
        papers.sort();
        assert_eq!(all_members(m, 200), papers);
        let cases: u32 = forms(m).unwrap().iter().map(|form| m / form.conductor.last().unwrap()).sum();
        assert!(cases as usize <= paper_forms(m).count());
    }
}

#[test]
fn merging_shortens_the_answer() {
    // With a case for each small number of repeats, these have 14, 14, 34, 180, 478 and 7,356 forms.
    assert_eq!([6, 7, 8, 12, 16, 30].map(|m| forms(m).unwrap().len()), [5, 14, 11, 29, 106, 996]);
}
