//! The exports for programs that the page calls too.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::session::with_census;
use super::{arguments, to_js};
use crate::{Result, report};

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

/// At most `limit` members of a selection from position `offset` on, in ascending lexicographic order.
#[wasm_bindgen(unchecked_return_type = "Sequence[]")]
pub fn list(
    #[wasm_bindgen(unchecked_param_type = "Selection")] selection: JsValue,
    #[wasm_bindgen(unchecked_param_type = "bigint")] offset: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] limit: JsValue,
) -> Result<JsValue> {
    let (offset, limit) = (arguments::offset(&offset)?, arguments::natural("limit", &limit)?);
    let rows = Array::new();
    let take = &mut |steps: &[u32]| push_sequence(&rows, steps);
    with_census(&selection, |census, work| census.visit(offset, limit as usize, work, take))?;
    Ok(rows.into())
}

/// An engine optimises a function between its calls, so a loop in the one long call would stay slow.
#[inline(never)]
fn push_sequence(rows: &Array, steps: &[u32]) {
    let row = Numbers::new(steps.len() + 1);
    steps.iter().enumerate().for_each(|(index, &step)| row.set(index, step));
    row.set(steps.len(), 1);
    rows.push(&row);
}

/// The count for one multiplicity by conductor or genus, as a polynomial on each residue class. Gives at most
/// `limit` classes, from the residue `first` on.
#[wasm_bindgen(unchecked_return_type = "FormulaPage")]
pub fn formula(
    #[wasm_bindgen(unchecked_param_type = "number")] multiplicity: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Weight")] by: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] first: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] limit: JsValue,
) -> Result<JsValue> {
    let multiplicity = arguments::natural("The multiplicity", &multiplicity)?;
    let by = arguments::typed("by", "genus or conductor", &by)?;
    report::formula_page(
        multiplicity,
        by,
        arguments::natural("first", &first)?,
        arguments::natural("limit", &limit)?,
    )
    .map(to_js)
}

/// Every limit of the explorer.
#[wasm_bindgen(unchecked_return_type = "Limit[]")]
pub fn limits() -> JsValue {
    to_js(crate::limits::ALL)
}

/// The catalogue of invariants, whose names expressions and `countBy` take.
#[wasm_bindgen(unchecked_return_type = "Invariant[]")]
pub fn invariants() -> JsValue {
    to_js(crate::invariants::ALL)
}
