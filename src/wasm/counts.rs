//! The exports for the counts view and the list, in the page's build alone.

use wasm_bindgen::prelude::*;

use super::page::{exports, typed};
use super::session::with_census;
use super::{arguments, to_js};
use crate::{Result, report};

exports! {
    fn splitJobs(selection: "Selection", split: "Split") -> "number" {
        with_census(&selection, |census, _| census.split_jobs(typed(&split)?))?
    }
    fn splitJob(selection: "Selection", split: "Split", job: "number") -> "Series[]" {
        with_census(&selection, |census, work| census.run_split(typed(&split)?, typed(&job)?, work))?
    }
    fn stretch(selection: "Selection", offset: "bigint", rows: "number", format: "Format", columns: "Column[]") -> "Stretch" {
        let (offset, format, columns) = (arguments::offset(&offset)?, typed(&format)?, typed::<Vec<_>>(&columns)?);
        with_census(&selection, |census, work| report::stretch(census, offset, typed(&rows)?, format, &columns, work))?
    }
    fn onlyAxis(selection: "Selection") -> "Axis | undefined" {
        with_census(&selection, |census, _| census.only_axis())?
    }
}
