//! The exports that both programs and the page call.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::arguments;
use super::arguments::{read, read_arf, typed};
use super::session::with_census;
use crate::notation::{self, WHOLE};
use crate::report::{self, Named};
use crate::{Result, exports};

#[wasm_bindgen]
extern "C" {
    /// An array filled without boxing each number, which is most of the time that a long list would otherwise take.
    #[wasm_bindgen(js_name = Array)]
    type Numbers;
    #[wasm_bindgen(constructor, js_class = Array)]
    fn new(length: usize) -> Numbers;
    #[wasm_bindgen(method, indexing_setter)]
    fn set(this: &Numbers, index: usize, value: u32);
}

/// At most `limit` members of a selection from position `offset` on, in ascending lexicographic order. The selection
/// must be among Arf semigroups.
#[wasm_bindgen(unchecked_return_type = "Sequence[]")]
pub fn list(
    #[wasm_bindgen(unchecked_param_type = "Selection")] selection: JsValue,
    #[wasm_bindgen(unchecked_param_type = "bigint")] offset: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] limit: JsValue,
) -> Result<JsValue> {
    let (offset, limit) = (arguments::offset(&offset)?, arguments::natural("limit", &limit)?);
    let rows = Array::new();
    let take = &mut |steps: &[u32]| push_row(&rows, steps, Some(1));
    with_census(&selection, |census, work| census.visit_sequences(offset, limit as usize, work, take))?;
    Ok(rows.into())
}

/// An engine optimises a function between its calls, so a loop in the one long call would stay slow.
#[inline(never)]
pub(super) fn push_row(rows: &Array, numbers: &[u32], last: Option<u32>) {
    let row = Numbers::new(numbers.len() + usize::from(last.is_some()));
    numbers.iter().enumerate().for_each(|(index, &number)| row.set(index, number));
    last.into_iter().for_each(|last| row.set(numbers.len(), last));
    rows.push(&row);
}

exports! {
    /// Every limit of the explorer.
    fn limits() -> "Limit[]" { crate::limits::ALL }
    /// The catalogue of invariants, whose names expressions and `countBy` take.
    fn invariants() -> "Invariant[]" { crate::invariants::ALL }
}

// Semigroups come in as text, in any typed form.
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
