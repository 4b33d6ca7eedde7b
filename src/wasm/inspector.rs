//! The inspector's exports that only the page's build has.

use wasm_bindgen::prelude::*;

use super::page::{exports, read_arf, typed};
use super::{arguments, to_js};
use crate::report::{self, Field, Named, branch};
use crate::{Result, invariants, notation};

exports! {
    fn inspection(text: "string") -> "[Overview, BranchReport | undefined]" {
        let (reading, branch) = notation::read_with_branch(&arguments::text(&text)?)?;
        (report::overview_of(reading), branch.as_ref().map(branch::report).transpose()?)
    }
    fn resolution(text: "string", most: "number") -> "Resolution" {
        notation::read_branch(&arguments::text(&text)?)?.resolution(typed(&most)?)?
    }
    fn curvesWith(text: "string") -> "CurvesWith" { branch::curves_with(&read_arf(&text)?) }
    fn invariantValues(text: "string") -> "string[]" {
        let member = read_arf(&text)?;
        invariants::ALL.iter().map(|invariant| Field::from(invariant).text(&member)).collect::<Result<Vec<_>>>()?
    }
    fn offers(text: "string") -> "[string, Named][]" {
        let readings = notation::offers(&arguments::text(&text)?);
        readings.into_iter().map(|reading| (reading.how, Named::from(&reading.semigroup))).collect::<Vec<_>>()
    }
}
