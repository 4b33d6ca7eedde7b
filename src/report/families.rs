//! The families view, a page at a time.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::Named;
use crate::census::check;
use crate::families::{
    Exception, Family, Form, Formula, LinearForm, PatternEntry, ResidueClass, Series, Weight, families,
    paper_forms,
};
use crate::{Query, Result, Semigroup, Work, cells, limits};

/// Some residue classes of a counting formula.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FormulaPage {
    /// The modulus of the classes.
    pub period: u32,
    /// The count is 0 before this value.
    pub least: u32,
    /// The polynomials hold from this value on.
    pub holds_from: u32,
    /// Where they fail between the two.
    pub exceptions: Vec<Exception>,
    /// The classes asked for.
    pub classes: Vec<ResidueClass>,
}

/// The formula for one multiplicity, with at most `limit` classes from the residue `first` on.
pub fn formula_page(multiplicity: u32, weight: Weight, first: u32, limit: u32) -> Result<FormulaPage> {
    page_of(&Formula::new(multiplicity, weight)?, first, limit)
}

/// As [`formula_page`], for just the members of a query. Refuses a condition that [`decide`](crate::decide) has no rule for.
pub fn formula_page_where(
    query: &Query,
    multiplicity: u32,
    weight: Weight,
    first: u32,
    limit: u32,
    work: &mut Work,
) -> Result<FormulaPage> {
    check(query)?;
    let (series, period) = cells::series(query, multiplicity, weight, work)?;
    page_of(&Formula::of(series, period)?, first, limit)
}

/// As [`forms`](crate::families::forms), for just the members of a query. Refuses a condition that
/// [`decide`](crate::decide) has no rule for.
///
/// ```
/// use arf_explorer::{Query, Work, report::forms_where};
///
/// // ⟨2, 4a + 5⟩
/// let forms = forms_where(&Query::new().condition("genus is even")?, 2, &mut Work::silent())?;
/// assert_eq!(forms[0].generators, [[2, 0], [5, 4]]);
/// # Ok::<(), arf_explorer::Error>(())
/// ```
pub fn forms_where(query: &Query, multiplicity: u32, work: &mut Work) -> Result<Vec<LinearForm>> {
    check(query)?;
    Ok(cells::cones_of(query, multiplicity, work)?.iter().map(LinearForm::from).collect())
}

fn page_of(formula: &Formula, first: u32, limit: u32) -> Result<FormulaPage> {
    let exceptions = formula.exceptions();
    let residues = first..formula.period().min(first.saturating_add(limit));
    limits::TABLE_ROWS.check(residues.len())?;
    Ok(FormulaPage {
        period: formula.period(),
        least: formula.least(),
        holds_from: exceptions.last().map_or(formula.least(), |last| last.value + 1),
        exceptions,
        classes: formula.classes(first, residues.len()),
    })
}

/// Which families to show.
#[derive(Debug, Clone, Copy, Deserialize, Tsify)]
#[allow(missing_docs)]
pub struct FamilyQuery {
    pub multiplicity: u32,
    /// Keeps the families that reach this residue of the conductor, modulo the multiplicity.
    #[tsify(optional)]
    pub residue: Option<u32>,
    /// Keeps the families that have a member with this conductor.
    #[tsify(optional)]
    pub conductor: Option<u32>,
    pub offset: usize,
    pub limit: usize,
}

/// Some families of one multiplicity.
#[derive(Debug, Serialize, Tsify)]
pub struct FamilyPage {
    /// How many the multiplicity has.
    pub all: usize,
    /// How many of them the query keeps.
    pub kept: usize,
    /// Those from its offset on.
    pub families: Vec<FamilyRow>,
}

/// A family, with its conductor and genus as a constant and a coefficient for each repeated entry.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct FamilyRow {
    /// Its place among all families of the multiplicity.
    pub index: usize,
    pub pattern: Vec<PatternEntry>,
    pub conductor: (u32, Vec<u32>),
    pub genus: (u32, Vec<u32>),
    /// How many members have the query's conductor, if it has one.
    pub members: Option<u128>,
    /// The repeats of a member with the query's conductor, or else of the smallest.
    pub example: Vec<u32>,
}

/// The families that a query keeps.
pub fn family_page(query: FamilyQuery) -> Result<FamilyPage> {
    family_page_among(query, &mut |families| Ok(vec![true; families.len()]))
}

/// The same among those that `choose` marks.
pub fn family_page_among(
    query: FamilyQuery,
    choose: &mut dyn FnMut(&[&Family]) -> Result<Vec<bool>>,
) -> Result<FamilyPage> {
    let all = families(query.multiplicity)?;
    query.conductor.map(|conductor| limits::CONDUCTOR.check(conductor)).transpose()?;
    // The last repeated entry divides the others, so it alone decides which conductors occur.
    let is_kept = |(_, family): &(usize, &Family)| {
        let (fixed, repeated) = family.linear_form(Weight::Conductor);
        let in_step =
            |value: u32| repeated.last().map_or(value == fixed, |step| value % step == fixed % step);
        query.residue.is_none_or(in_step)
            && query.conductor.is_none_or(|value| value >= fixed && in_step(value))
    };
    let mut kept: Vec<(usize, &Family)> = all.iter().enumerate().filter(is_kept).collect();
    let mut marks = choose(&Vec::from_iter(kept.iter().map(|kept| kept.1)))?.into_iter();
    kept.retain(|_| marks.next() == Some(true));
    let row = |&(index, family): &(usize, &Family)| {
        let conductor = family.linear_form(Weight::Conductor);
        let mut left = query.conductor.map_or(0, |value| value - conductor.0);
        let mut example = Vec::new();
        for step in &conductor.1 {
            example.push(left / step);
            left %= step;
        }
        let series = Series::of_families(std::slice::from_ref(family), Weight::Conductor);
        FamilyRow {
            index,
            pattern: family.pattern.clone(),
            genus: family.linear_form(Weight::Genus),
            members: query.conductor.map(|value| series.at(value.into())),
            conductor,
            example,
        }
    };
    let families = kept.iter().skip(query.offset).take(query.limit).map(row).collect();
    Ok(FamilyPage { all: all.len(), kept: kept.len(), families })
}

/// One of the paper's forms in generators.
#[derive(Debug, Serialize, Tsify)]
pub struct PaperForm {
    /// The conductor modulo the multiplicity.
    pub residue: u32,
    /// `⟨6, 6u+2, 6u+4, c+1, c+3, c+5⟩`
    pub form: String,
    /// `1 ≤ u ≤ (c − 6)/6`
    pub range: String,
    /// How many members have the conductor asked for.
    pub count: usize,
    /// The first of them.
    pub members: Vec<Named>,
}

/// The paper's forms for a multiplicity, each with at most `limit` of its members for `conductor`.
pub fn paper_form_members(multiplicity: u32, conductor: Option<u32>, limit: usize) -> Result<Vec<PaperForm>> {
    let conductor = limits::CONDUCTOR.check(conductor.unwrap_or(0))?;
    // Naming a member takes a pass over its small elements.
    let limit = limit.min(limits::DIAGRAM_SIZE.most as usize / conductor.max(1) as usize);
    let describe = |form: Form| {
        let member =
            |parameter| Ok(Named::from(&Semigroup::generated_by(&form.member(conductor, parameter))?));
        Ok(PaperForm {
            residue: form.residue,
            form: form.to_string(),
            range: form.range(),
            count: form.parameters(conductor).count(),
            members: form.parameters(conductor).take(limit).map(member).collect::<Result<_>>()?,
        })
    };
    paper_forms(multiplicity).map(describe).collect()
}
