//! The exports for the fold on codes. They keep the distances of the latest semigroup, and give rows of four numbers.

use std::cell::RefCell;

use wasm_bindgen::prelude::*;

use super::page::{exports, read};
use super::{arguments, to_js};
use crate::Result;
use crate::report::codes::Codes;

thread_local! {
    static LATEST: RefCell<Option<Codes>> = const { RefCell::new(None) };
}

fn with_codes<T>(text: &JsValue, task: impl FnOnce(&Codes) -> T) -> Result<T> {
    let semigroup = read(text)?;
    let codes =
        LATEST.take().filter(|kept| kept.semigroup == semigroup).map_or_else(|| Codes::new(semigroup), Ok)?;
    Ok(LATEST.with_borrow_mut(|latest| task(latest.insert(codes))))
}

exports! {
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
