//! The patterns of multiplicity sequences that have a member in a query.

use arf_explorer::families::Family;
use arf_explorer::internal::{PatternShare, family_page_among, patterns_of};
use arf_explorer::report::{FamilyPage, FamilyQuery};
use arf_explorer::{Expression, Query, Result, Work};

/// Each row counts and names only members. With the page come the indices of those that have other semigroups too.
pub(crate) fn pattern_page(
    wanted: FamilyQuery,
    query: &Query,
    work: &mut Work,
) -> Result<(FamilyPage, Vec<usize>)> {
    let (multiplicity, mut narrower) = (wanted.multiplicity, query.clone());
    narrower.conductor = wanted.conductor.map(|conductor| i64::from(conductor).into());
    if let Some(residue) = wanted.residue {
        let congruence = Expression::parse(&format!("c mod {multiplicity} = {residue}"))?;
        narrower.condition =
            Some(query.condition.as_ref().map_or(Ok(congruence.clone()), |own| own.and(&congruence))?);
    }
    let mut page =
        family_page_among(wanted, &mut |families| patterns_of(&narrower, multiplicity, families, work))?;
    let mut partly = Vec::new();
    for row in &mut page.families {
        let share = PatternShare::of(
            &Family { pattern: row.pattern.clone() },
            query,
            &narrower,
            wanted.conductor,
            work,
        )?;
        if !share.is_whole {
            (row.members, row.example) = (share.members, share.example);
            partly.push(row.index);
        }
    }
    Ok((page, partly))
}
