//! The lists of names that conditions and `--raise` take.

use arf_explorer::internal::RAISABLE;
use arf_explorer::invariants;
use arf_explorer_batch::Result;
use serde_json::json;

use crate::output::{Datum, Output};

pub fn names(output: &mut Output) -> Result<()> {
    let headings = ["name", "definition"];
    output.start_records("names", &headings);
    invariants::ALL.iter().try_for_each(|own| {
        output.add_record(headings.into_iter().zip([own.name, own.definition].map(|text| json!(text).into())))
    })
}

pub fn limits(output: &mut Output) -> Result<()> {
    let headings = ["name", "page", "here", "ceiling"];
    output.start_records("limits", &headings);
    RAISABLE.iter().try_for_each(|own| {
        let values =
            [own.limit.most.into(), own.limit.in_force(), own.ceiling].map(|most| Datum::Count(most.into()));
        output.add_record(headings.into_iter().zip([json!(own.limit.name).into()].into_iter().chain(values)))
    })
}
