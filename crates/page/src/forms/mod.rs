//! The forms in generators for the page: a page of them, all of them, and the one that a semigroup is in.

mod statement;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use arf_explorer::report::Named;
use arf_explorer::{Result, Sequence, limits, notation};
pub(crate) use statement::Form;
use statement::Statement;

/// The members named beside a form have about this many generators in all.
const NAMED_GENERATORS: usize = 40;

/// Which forms to show.
#[derive(Debug, Deserialize, Tsify)]
pub(crate) struct FormQuery {
    /// Keeps those for this residue of the conductor, modulo the multiplicity.
    pub residue: Option<u32>,
    /// Keeps those that have a member with this conductor.
    pub conductor: Option<u32>,
    /// The form to have on the page, and the residue under which.
    pub wanted: Option<(usize, u32)>,
    /// From 0. It comes before `wanted`.
    pub page: Option<usize>,
    pub size: usize,
}

/// Forms by residue of the conductor. A form is under each residue that it reaches.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct FormPage {
    /// How many forms the multiplicity has.
    pub forms: usize,
    /// How many rows the query keeps, and the place of the first of `rows` among them.
    pub kept: usize,
    pub first: usize,
    pub rows: Vec<FormRow>,
}

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct FormRow {
    pub index: usize,
    pub statement: Statement,
    /// The first that have the query's conductor, or else the least one.
    pub members: Vec<Named>,
    /// How many have the query's conductor.
    pub count: Option<u128>,
}

/// Where an Arf semigroup is among the forms.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct FormPlace {
    pub index: usize,
    pub statement: Statement,
    /// Those of the parameters, and then the conductor.
    pub values: Vec<u32>,
    pub named: Named,
    pub genus: u32,
}

/// Takes time for the generators alone, however large the conductor.
fn named(generators: &[u32]) -> Named {
    let text = notation::list(generators, notation::WHOLE);
    Named { name: text.replace(' ', "").replace('…', "..."), label: format!("⟨{text}⟩") }
}

pub(crate) fn form_page(forms: &[Form], multiplicity: u32, query: &FormQuery) -> Result<FormPage> {
    query.conductor.map(|conductor| limits::CONDUCTOR.check(conductor)).transpose()?;
    let only = query.conductor.or(query.residue).map(|value| value % multiplicity);
    let allows = |form: &Form, value| value >= form.least_conductor() && (multiplicity > 1 || value == 0);
    let is_met = |form: &Form| query.conductor.is_none_or(|value| allows(form, value));
    let mut kept = Vec::new();
    for residue in (0..multiplicity).filter(|&residue| only.is_none_or(|only| only == residue)) {
        let reaching = forms.iter().enumerate().filter(|(_, form)| form.reaches(residue) && is_met(form));
        kept.extend(reaching.map(|(index, _)| (index, residue)));
    }
    let size = query.size.max(1);
    let of_wanted = || Some(kept.iter().position(|&row| Some(row) == query.wanted)? / size);
    let first = query.page.or_else(of_wanted).unwrap_or(0).min(kept.len().saturating_sub(1) / size) * size;
    let row = |&(index, residue): &(usize, u32)| {
        let form = &forms[index];
        let statement = form.statement(residue, multiplicity);
        let most = query.conductor.map_or(1, |_| (NAMED_GENERATORS / multiplicity as usize).max(1));
        let members = form.members(query.conductor.unwrap_or(statement.least)).take(most);
        let members = members.map(|generators| named(&generators)).collect();
        FormRow { index, statement, members, count: query.conductor.map(|value| form.count(value)) }
    };
    let rows = kept[first..].iter().take(size).map(row).collect();
    Ok(FormPage { forms: forms.len(), kept: kept.len(), first, rows })
}

/// Every form, under each residue modulo the multiplicity if that makes at most `most`, and else once under its own.
pub(crate) fn statements(forms: &[Form], multiplicity: u32, most: u32) -> Vec<Statement> {
    let is_split = forms.iter().map(|form| multiplicity / form.period()).sum::<u32>() <= most;
    let modulus_of = |form: &Form| if is_split { multiplicity } else { form.period() };
    let mut all = Vec::new();
    for modulus in (1..=multiplicity).filter(|&modulus| multiplicity.is_multiple_of(modulus)) {
        for residue in 0..modulus {
            let reaching = forms.iter().filter(|form| modulus_of(form) == modulus && form.reaches(residue));
            all.extend(reaching.map(|form| form.statement(residue, modulus)));
        }
    }
    all
}

/// `forms` are those of its multiplicity.
pub(crate) fn form_place(forms: &[Form], member: &Sequence) -> FormPlace {
    let (generators, conductor, multiplicity) =
        (member.generators(), member.conductor(), member.multiplicity());
    let mut places = forms.iter().enumerate();
    let (index, values) = places
        .find_map(|(index, form)| Some((index, form.values_of(&generators, conductor)?)))
        .expect("the forms are complete");
    let statement = forms[index].statement(conductor % multiplicity, multiplicity);
    FormPlace { index, statement, values, named: named(&generators), genus: member.genus() }
}

/// The member of the same form with one value changed and the others as near as can be, and its conductor.
pub(crate) fn moved_in_form(
    forms: &[Form],
    member: &Sequence,
    place: usize,
    value: u32,
) -> Result<(Named, u32)> {
    let FormPlace { index, values, .. } = form_place(forms, member);
    let values = forms[index].moved(values, place, value)?;
    Ok((named(&forms[index].member(&values)), values[values.len() - 1]))
}
