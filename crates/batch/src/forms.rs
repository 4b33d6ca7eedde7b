//! The forms in generators of a whole selection.

use arf_explorer::families::{self, LinearForm};
use arf_explorer::internal::reach;
use arf_explorer::{Error, Query, Result, Work, limits, report};

/// Those of each multiplicity in turn. The query needs only a bound on that.
pub fn of(query: &Query, work: &mut Work) -> Result<Vec<LinearForm>> {
    let reach = reach(query)?;
    let greatest = limits::FAMILY_MULTIPLICITY.check(reach.greatest.ok_or(Error::EndlessMultiplicity)?)?;
    let mut plain = Query::new();
    (plain.multiplicity, plain.order) = (query.multiplicity, query.order.clone());
    let mut forms = Vec::new();
    for multiplicity in reach.least..=greatest {
        forms.extend(if *query == plain {
            families::forms(multiplicity)?
        } else {
            report::forms_where(query, multiplicity, work)?
        });
    }
    Ok(forms)
}
