//! The exports that the page never calls. Its own build leaves them out, to load sooner.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::page::{exports, read_arf, typed};
use super::session::with_census;
use super::{arguments, set, to_js};
use crate::notation::{self, Reading};
use crate::report::{self, Description};
use crate::{Result, Sequence, diagram};

/// The number of Arf semigroups in a selection.
#[wasm_bindgen(unchecked_return_type = "bigint")]
pub fn count(#[wasm_bindgen(unchecked_param_type = "Selection")] selection: JsValue) -> Result<JsValue> {
    with_census(&selection, |census, work| census.count(work)).map(to_js)
}

/// The count for each value of `axis`, ascending from the least value that occurs to the greatest.
#[wasm_bindgen(js_name = countBy, unchecked_return_type = "CountRow[]")]
pub fn count_by(
    #[wasm_bindgen(unchecked_param_type = "Axis")] axis: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Selection")] selection: JsValue,
) -> Result<JsValue> {
    let axis = arguments::axis(&axis)?;
    with_census(&selection, |census, work| census.count_by(axis, work)).map(to_js)
}

/// The children of a node of the Arf tree, in ascending lexicographic order.
#[wasm_bindgen(unchecked_return_type = "Sequence[]")]
pub fn children(#[wasm_bindgen(unchecked_param_type = "Sequence")] sequence: JsValue) -> Result<JsValue> {
    Ok(to_js(Sequence::new(arguments::array("the sequence", &sequence, arguments::natural)?)?.children()))
}

/// The members of a selection, and the covers of inclusion among them.
#[wasm_bindgen(unchecked_return_type = "Hasse")]
pub fn hasse(#[wasm_bindgen(unchecked_param_type = "Selection")] selection: JsValue) -> Result<JsValue> {
    with_census(&selection, diagram::hasse).map(to_js)
}

#[derive(Serialize)]
struct Alternative {
    reading: String,
    generators: Vec<u32>,
}

#[wasm_bindgen(typescript_custom_section)]
const ALTERNATIVES: &str = r#"
export interface Description {
    /** Other likely readings of the text, likeliest first. */
    alternatives: { reading: string; generators: number[] }[];
}
"#;

/// The invariants of any numerical semigroup, Arf or not, in any typed form.
#[wasm_bindgen(unchecked_return_type = "Description")]
pub fn describe(#[wasm_bindgen(unchecked_param_type = "string")] text: JsValue) -> Result<JsValue> {
    let mut reading = notation::read(&arguments::text(&text)?)?;
    let alternative = |other: Reading| Alternative {
        generators: other.semigroup.generators().to_vec(),
        reading: other.how,
    };
    let alternatives: Vec<_> = reading.alternatives.drain(..).map(alternative).collect();
    // The crate's `Description` is public and exhaustive, so only JavaScript's can gain a field.
    let description = to_js(Description::of(reading)?);
    set(&description, "alternatives", to_js(alternatives));
    Ok(description)
}

/// Disjoint patterns that together give every Arf semigroup of one multiplicity.
#[wasm_bindgen(unchecked_return_type = "Family[]")]
pub fn families(#[wasm_bindgen(unchecked_param_type = "number")] multiplicity: JsValue) -> Result<JsValue> {
    crate::families::families(arguments::natural("The multiplicity", &multiplicity)?).map(to_js)
}

exports! {
    fn download(selection: "Selection", offset: "bigint", format: "Format", columns: "Column[]") -> "Chunk" {
        let (offset, format, columns) = (arguments::offset(&offset)?, typed(&format)?, typed::<Vec<_>>(&columns)?);
        with_census(&selection, |census, work| report::download(census, offset, format, &columns, work))?
    }
    fn treeGraph(selection: "Selection", view: "TreeView", label: "Label") -> "Graph" {
        with_census(&selection, |census, work| diagram::tree_graph(census, &typed(&view)?, typed(&label)?, work))?
    }
    fn editTree(selection: "Selection", view: "TreeView", edit: "TreeEdit") -> "TreeView" {
        with_census(&selection, |census, work| diagram::edit_tree(census, &typed(&view)?, &typed(&edit)?, work))?
    }
    fn hasseGraph(selection: "Selection", focus: "Focus", label: "Label") -> "Graph" {
        with_census(&selection, |census, work| diagram::hasse_graph(census, &typed(&focus)?, typed(&label)?, work))?
    }
    fn ancestors(text: "string") -> "Named[]" { report::ancestors(&read_arf(&text)?) }
}
