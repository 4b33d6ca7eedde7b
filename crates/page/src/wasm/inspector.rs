//! The exports for the inspector.

use std::cell::RefCell;

use arf_explorer::internal::{offered_readings, overview_of, read_branch, read_with_branch};
use arf_explorer::report::{Field, Named};
use arf_explorer::wasm::arguments::{self, read, read_arf, typed};
use arf_explorer::{Result, exports, invariants};
use wasm_bindgen::prelude::*;

use crate::codes::Codes;
use crate::curves;

thread_local! {
    /// The distances of the latest semigroup, which are given in rows of four numbers.
    static LATEST: RefCell<Option<Codes>> = const { RefCell::new(None) };
}

fn with_codes<T>(text: &JsValue, task: impl FnOnce(&Codes) -> T) -> Result<T> {
    let semigroup = read(text)?;
    let codes =
        LATEST.take().filter(|kept| kept.semigroup == semigroup).map_or_else(|| Codes::new(semigroup), Ok)?;
    Ok(LATEST.with_borrow_mut(|latest| task(latest.insert(codes))))
}

exports! {
    fn inspection(text: "string") -> "[Overview, BranchReport | undefined]" {
        let (reading, branch) = read_with_branch(&arguments::text(&text)?)?;
        (overview_of(reading), branch.as_ref().map(curves::report).transpose()?)
    }
    fn resolution(text: "string", most: "number") -> "Resolution" {
        curves::resolution(&read_branch(&arguments::text(&text)?)?, typed(&most)?)?
    }
    fn curvesWith(text: "string") -> "CurvesWith" { curves::curves_with(&read_arf(&text)?) }
    fn invariantValues(text: "string") -> "string[]" {
        let member = read_arf(&text)?;
        invariants::ALL.iter().map(|invariant| Field::from(invariant).text(&member)).collect::<Result<Vec<_>>>()?
    }
    fn offers(text: "string") -> "[string, Named][]" {
        let readings = offered_readings(&arguments::text(&text)?);
        readings.into_iter().map(|reading| (reading.how, Named::from(&reading.semigroup))).collect::<Vec<_>>()
    }
    fn codesReport(text: "string") -> "CodesReport" { with_codes(&text, Codes::report)? }
    fn distanceRows(text: "string", first: "number", last: "number") -> "number[][]" {
        let places = arguments::natural("first", &first)?..=arguments::natural("last", &last)?;
        with_codes(&text, |codes| places.map(|x| codes.distance_row(x)).collect::<Vec<_>>())?
    }
    fn redundancyRows(text: "string", first: "number", last: "number") -> "number[][]" {
        let (first, last) = (arguments::natural("first", &first)?, arguments::natural("last", &last)?);
        with_codes(&text, |codes| codes.redundancy_rows(first).take((first..=last).count()).collect::<Vec<_>>())?
    }
}
