//! The forms in generators for the page: a page of them, all of them, and the one that a semigroup is in.

mod free;
mod statement;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use arf_explorer::internal::Member;
use arf_explorer::report::Named;
use arf_explorer::{Error, Result, Sequence, limits, notation};
pub(crate) use statement::Form;
use statement::Statement;

/// The members named beside a form have about this many generators in all.
const NAMED_GENERATORS: usize = 40;
/// A run up to this long is written out to name its semigroup.
const LONG_RUN: u32 = 200;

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

/// Forms by residue of the conductor. A form is under each residue that it reaches, unless its parameters are free.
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

/// Names one that is within the limit on the conductor, in a time that does not grow with its runs.
pub(crate) fn member_name(member: &Member) -> Option<Named> {
    limits::CONDUCTOR.check(member.genus + member.runs.iter().map(|run| run.1).sum::<i128>()).ok()?;
    let multiplicity = member.runs.first().map_or(1, |run| run.0);
    let long = LONG_RUN.max(2 * multiplicity);
    let (mut steps, mut shifts) = (Vec::new(), Vec::new());
    for &(entry, times) in &member.runs {
        // A run meets its residues within m entries, and m more only move the later generators.
        let skipped = (times as u32).saturating_sub(long) / multiplicity * multiplicity;
        steps.extend(std::iter::repeat_n(entry, (times as u32 - skipped) as usize));
        shifts.extend((skipped > 0).then(|| (steps.iter().sum::<u32>(), skipped * entry)));
    }
    let short = Sequence::from_steps(&steps);
    let shift = |generator: u32| shifts.iter().filter(|run| generator > run.0).map(|run| run.1).sum::<u32>();
    let generators =
        Vec::from_iter(short.generators().into_iter().map(|generator| generator + shift(generator)));
    Some(if shifts.is_empty() { Named::from(&short) } else { named(&generators) })
}

pub(crate) fn form_page(forms: &[Form], multiplicity: u32, query: &FormQuery) -> Result<FormPage> {
    query.conductor.map(|conductor| limits::CONDUCTOR.check(conductor)).transpose()?;
    let only = query.conductor.or(query.residue).map(|value| value % multiplicity);
    let is_met = |form: &Form| query.conductor.is_none_or(|value| form.has_conductor(value));
    let modulus = if only.is_none() && forms.iter().any(|form| form.is_free) { 1 } else { multiplicity };
    let (periods, mut kept) = (Vec::from_iter(forms.iter().map(Form::period)), Vec::new());
    for residue in (0..modulus).filter(|&residue| only.is_none_or(|only| only == residue)) {
        let reaches = |index: usize| {
            modulus == 1 || residue % periods[index] == forms[index].conductor % periods[index]
        };
        let reaching = forms.iter().enumerate().filter(|&(index, form)| reaches(index) && is_met(form));
        kept.extend(reaching.map(|(index, _)| (index, residue)));
    }
    let size = query.size.max(1);
    let of_wanted = || {
        Some(
            kept.iter().position(|&row| {
                Some(row) == query.wanted.map(|(index, residue)| (index, residue % modulus))
            })? / size,
        )
    };
    let first = query.page.or_else(of_wanted).unwrap_or(0).min(kept.len().saturating_sub(1) / size) * size;
    let row = |&(index, residue): &(usize, u32)| {
        let form = &forms[index];
        let statement = form.statement(residue, modulus);
        let most = query.conductor.map_or(1, |_| (NAMED_GENERATORS / multiplicity as usize).max(1));
        let mut conductors = (statement.least..).filter(|conductor| conductor % modulus == residue);
        let conductor =
            query.conductor.or_else(|| conductors.find(|&conductor| form.has_conductor(conductor)));
        let members =
            form.members(conductor.unwrap_or(0), most).iter().map(|generators| named(generators)).collect();
        FormRow { index, statement, members, count: query.conductor.map(|value| form.count(value)) }
    };
    let rows = kept[first..].iter().take(size).map(row).collect();
    Ok(FormPage { forms: forms.len(), kept: kept.len(), first, rows })
}

/// Every form, under each residue modulo the multiplicity if that makes at most `most`, and else once under its own.
pub(crate) fn statements(forms: &[Form], multiplicity: u32, most: u32) -> Vec<Statement> {
    if forms.iter().any(|form| form.is_free) {
        return forms.iter().map(|form| form.statement(0, 1)).collect();
    }
    let is_split = forms.iter().map(|form| multiplicity / form.period()).sum::<u32>() <= most;
    let mut all = Vec::new();
    for form in forms {
        let (period, modulus) = (form.period(), if is_split { multiplicity } else { form.period() });
        let residues = (form.conductor % period..modulus).step_by(period as usize);
        all.extend(residues.map(|residue| form.statement(residue, modulus)));
    }
    all.sort_by_key(|statement| (statement.modulus, statement.residue));
    all
}

/// `forms` are those of its multiplicity.
pub(crate) fn form_place(forms: &[Form], member: &Sequence) -> Result<FormPlace> {
    let (generators, conductor, multiplicity) =
        (member.generators(), member.conductor(), member.multiplicity());
    let mut places = forms.iter().enumerate();
    let (index, values) = places
        .find_map(|(index, form)| Some((index, form.values_of(&generators, conductor)?)))
        .ok_or_else(|| Error::NotSelected(named(&generators).label))?;
    let statement = forms[index].statement(conductor % multiplicity, multiplicity);
    Ok(FormPlace { index, statement, values, named: named(&generators), genus: member.genus() })
}

/// The member of the same form with one value changed and the others as near as can be, and its conductor.
pub(crate) fn moved_in_form(
    forms: &[Form],
    member: &Sequence,
    place: usize,
    value: u32,
) -> Result<(Named, u32)> {
    let FormPlace { index, values, .. } = form_place(forms, member)?;
    let values = forms[index].moved(values, place, value)?;
    Ok((named(&forms[index].member(&values)), values[values.len() - 1]))
}
