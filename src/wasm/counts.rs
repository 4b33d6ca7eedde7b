//! The exports for the counts view and the list, in the page's build alone.

use wasm_bindgen::prelude::*;

use super::page::{exports, typed};
use super::session::with_census;
use super::{arguments, to_js};
use crate::report::{self, Field, Layout};
use crate::{Expression, Result};

#[wasm_bindgen(typescript_custom_section)]
const FIELD: &str =
    "/** A column, or an expression in a list of one. */ export type Field = Column | [string];";

fn fields(value: &JsValue) -> Result<Vec<Field>> {
    arguments::array("columns", value, |name, field| match field.dyn_ref::<js_sys::Array>() {
        Some(list) => Expression::parse(&arguments::expression(name, &list.get(0))?).map(Field::Expression),
        None => typed(field).map(Field::Column),
    })
}

exports! {
    fn listRows(selection: "Selection", offset: "bigint", limit: "number", columns: "Field[]") -> "Row[]" {
        let members = with_census(&selection, |census, work| census.list(arguments::offset(&offset)?, typed(&limit)?, work))?;
        report::rows_with(&members, &fields(&columns)?)?
    }
    fn stretch(selection: "Selection", offset: "bigint", rows: "number", format: "Format", columns: "Field[]") -> "Stretch" {
        let (offset, layout) = (arguments::offset(&offset)?, Layout::new(typed(&format)?, fields(&columns)?));
        with_census(&selection, |census, work| report::stretch(census, offset, typed(&rows)?, &layout, work))?
    }
    fn onlyAxis(selection: "Selection") -> "Axis | undefined" {
        with_census(&selection, |census, _| if census.is_filtered() { Ok(None) } else { census.counting().only_axis() })?
    }
}
