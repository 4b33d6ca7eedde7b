//! The inspector's exports that only the page's build has.

use wasm_bindgen::prelude::*;

use super::page::{exports, read_arf};
use super::{arguments, to_js};
use crate::report::{self, Named};
use crate::{Result, notation};

exports! {
    fn invariantValues(text: "string") -> "string[]" { report::invariant_values(&read_arf(&text)?) }
    fn offers(text: "string") -> "[string, Named][]" {
        let readings = notation::offers(&arguments::text(&text)?);
        readings.into_iter().map(|reading| (reading.how, Named::from(&reading.semigroup))).collect::<Vec<_>>()
    }
}
