//! The exports for the list and its downloads.

use arf_explorer::report::{Field, ListFile, Row};
use arf_explorer::wasm::arguments::{self, typed};
use arf_explorer::wasm::session::with_census;
use arf_explorer::{Among, Expression, Result, exports};
use js_sys::{Array, Uint8Array};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::pasted;

#[wasm_bindgen(typescript_custom_section)]
const FIELD: &str = "/** The name of a list or an invariant, or else an expression in a list of one. */ export type Field = string | [string];";

/// A browser stores bytes several times faster than text.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Stretch {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array<ArrayBuffer>")]
    bytes: Uint8Array,
    rows: usize,
    longest_line: usize,
}

fn fields(value: &JsValue) -> Result<Vec<Field>> {
    arguments::array("columns", value, |name, field| match field.as_string() {
        Some(name) => Field::named(&name).map_or_else(|| Expression::parse(&name).map(Field::from), Ok),
        None => Expression::parse(&arguments::expression(name, &Array::from(field).get(0))?).map(Field::from),
    })
}

exports! {
    fn listRows(selection: "Selection", offset: "bigint", limit: "number", columns: "Field[]") -> "Row[]" {
        let members = with_census(&selection, |census, work| census.list_steps(arguments::offset(&offset)?, typed(&limit)?, work))?;
        let fields = fields(&columns)?;
        members.iter().map(|member| Row::at(member, &fields)).collect::<Result<Vec<_>>>()?
    }
    fn stretch(selection: "Selection", offset: "bigint", rows: "number", format: "Format", columns: "Field[]") -> "Stretch" {
        let (offset, file) = (arguments::offset(&offset)?, ListFile::new(typed(&format)?, fields(&columns)?));
        let part = with_census(&selection, |census, work| {
            let file = if census.query().among == Among::Arf { file } else { file.beyond_arf() };
            file.stretch(census, offset, typed(&rows)?, work)
        })?;
        Stretch { bytes: part.bytes[..].into(), rows: part.rows, longest_line: part.longest_line }
    }
    fn pastedTable(text: "string") -> "PastedTable" { pasted::table(&arguments::table_text(&text)?)? }
    fn onlyAxis(selection: "Selection") -> "Axis | undefined" {
        with_census(&selection, |census, _| census.only_axis())?
    }
}
