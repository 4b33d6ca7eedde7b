//! The released exports that take or give the types in `compat`.

#![allow(deprecated)]

use wasm_bindgen::prelude::*;

use super::page::{exports, typed};
use super::session::with_census;
use super::to_js;
use crate::Result;

exports! {
    fn countPlan(selection: "Selection", axis: "Axis | undefined") -> "CountPlan" {
        with_census(&selection, |census, work| census.plan(typed(&axis)?, work))?
    }
    fn countJob(selection: "Selection", job: "CountJob") -> "CountRow[]" {
        with_census(&selection, |census, work| census.counting().run(&typed(&job)?, work))?
    }
}
