//! The exports that the explorer's page is built on. Semigroups come in as text, in any typed form.

use wasm_bindgen::prelude::*;

use super::session::with_census;
use super::{arguments, to_js};
use crate::notation::{self, WHOLE};
use crate::report::{self, Named};
use crate::{Result, Semigroup, Sequence};

pub(super) fn read(text: &JsValue) -> Result<Semigroup> {
    Ok(notation::read(&arguments::text(text)?)?.semigroup)
}

pub(super) fn read_arf(text: &JsValue) -> Result<Sequence> {
    notation::read_arf(&arguments::text(text)?)
}

pub(super) fn typed<T: serde::de::DeserializeOwned>(value: &JsValue) -> Result<T> {
    arguments::typed("An argument", "of its declared type", value)
}

/// Declares exports with their TypeScript types, and converts what their bodies return.
macro_rules! exports {
    ($(fn $name:ident($($argument:ident: $kind:literal),*) -> $returns:literal $body:block)*) => {$(
        /// For the explorer's own page.
        #[allow(non_snake_case)]
        #[wasm_bindgen(unchecked_return_type = $returns)]
        pub fn $name($(#[wasm_bindgen(unchecked_param_type = $kind)] $argument: JsValue),*) -> Result<JsValue> {
            let value = $body;
            Ok(to_js(value))
        }
    )*};
}
pub(super) use exports;

exports! {
    fn bounds(selection: "Selection", axis: "Axis") -> "[number, number]" {
        let bound = with_census(&selection, |census, _| Ok(census.bounds(typed(&axis)?)))?;
        (bound.low, bound.high)
    }

    fn pictures(text: "string") -> "Pictures" { report::pictures(&read(&text)?) }
    fn closures(text: "string") -> "Closures" { report::closures(&read(&text)?)? }
    fn blowUps(text: "string") -> "BlowUps" { report::blow_ups(&read(&text)?)? }
    fn kunzReport(text: "string") -> "KunzReport" { report::kunz_report(&read(&text)?) }
    fn treePlace(text: "string") -> "TreePlace" { report::tree_place(&read_arf(&text)?)? }
    fn irreducibles(text: "string") -> "Irreducibles" { report::irreducibles(&read_arf(&text)?)? }
    fn quotient(text: "string", divisor: "number") -> "Named" {
        Named::from(&read(&text)?.quotient(arguments::natural("The divisor", &divisor)?)?)
    }
    fn intersection(text: "string", other: "string") -> "Named" { Named::from(&read(&text)?.intersection(&read(&other)?)?) }
    fn nameOf(text: "string") -> "string" { notation::name(&read(&text)?) }
    fn written(text: "string", form: "Notation") -> "string" { notation::write(&read(&text)?, typed(&form)?, WHOLE) }
    fn generators(text: "string") -> "number[]" { read(&text)?.generators().to_vec() }

    fn familyPage(query: "FamilyQuery") -> "FamilyPage" { report::family_page(typed(&query)?)? }
}
