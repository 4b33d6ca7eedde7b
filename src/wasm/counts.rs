//! The exports for the counts view and the list, in the page's build alone.

use wasm_bindgen::prelude::*;

use super::page::{exports, typed};
use super::session::with_census;
use super::to_js;
use crate::Result;

exports! {
    fn splitJobs(selection: "Selection", split: "Split") -> "number" {
        with_census(&selection, |census, _| census.split_jobs(typed(&split)?))?
    }
    fn splitJob(selection: "Selection", split: "Split", job: "number") -> "Series[]" {
        with_census(&selection, |census, work| census.run_split(typed(&split)?, typed(&job)?, work))?
    }
    fn isCountedOnly(selection: "Selection") -> "boolean" {
        with_census(&selection, |census, _| Ok(census.is_counted_only()))?
    }
}
