//! What the page keeps and says of a pasted table.

use arf_explorer::report::Named;
use arf_explorer::{Result, notation};
use serde::Serialize;
use tsify::Tsify;

/// The page shows this many of the first rows, and names this many of those that were refused.
const SHOWN_ROWS: usize = 4;
const NAMED_REFUSALS: usize = 200;

#[derive(Serialize, Tsify)]
pub(crate) struct PastedTable {
    /// The name of each semigroup on a line, which is the table of a selection.
    table: String,
    rows: usize,
    first: Vec<Named>,
    notes: Vec<String>,
    refused: usize,
    /// A message for each of the first that were refused.
    refusals: Vec<String>,
}

pub(crate) fn table(text: &str) -> Result<PastedTable> {
    let reading = notation::read_table(text)?;
    Ok(PastedTable {
        table: reading.rows.iter().map(notation::name).collect::<Vec<_>>().join("\n"),
        rows: reading.rows.len(),
        first: reading.rows.iter().take(SHOWN_ROWS).map(Named::from).collect(),
        refused: reading.refused.len(),
        refusals: reading.refused.iter().take(NAMED_REFUSALS).map(ToString::to_string).collect(),
        notes: reading.notes,
    })
}
