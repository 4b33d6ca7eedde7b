//! The exports that the page never calls. Its own build leaves them out, to load sooner.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::arguments::{read, read_arf, typed};
use super::session::{with_census, with_progress};
use super::{arguments, set, to_js};
use crate::expression::{Inexact, Role};
use crate::notation::{self, Reading};
use crate::report::{self, Description};
use crate::{Expression, FengRao, Query, Question, Result, Value, diagram, exports};

/// A `CountRow` whose value may pass 32 bits, as a weight does.
#[derive(Serialize)]
struct WideRow {
    value: i64,
    count: u128,
}

/// The value of an expression at one Arf semigroup. There is none where it depends on a division by zero or on the
/// ratio of ℕ. A fraction is rounded, and an integer is exact or refused.
#[wasm_bindgen(unchecked_return_type = "number | boolean | undefined")]
pub fn evaluate(
    #[wasm_bindgen(unchecked_param_type = "string")] expression: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Sequence")] sequence: JsValue,
) -> Result<JsValue> {
    let expression = Expression::parse(&arguments::expression("The expression", &expression)?)?;
    let sequence = arguments::sequence(&sequence)?;
    Ok(match expression.evaluate(&sequence)? {
        None => JsValue::UNDEFINED,
        Some(Value::Truth(truth)) => truth.into(),
        Some(Value::Number(top, bottom)) => {
            float(top, bottom).ok_or_else(|| expression.refusal(Inexact::Overflow, sequence.steps()))?.into()
        }
    })
}

/// The nearest float, unless that could pass for a different integer.
fn float(numerator: i128, denominator: i128) -> Option<f64> {
    let float = numerator as f64 / denominator as f64;
    let odd_part = numerator.unsigned_abs().checked_shr(numerator.trailing_zeros()).unwrap_or(0);
    let is_true = if denominator == 1 { odd_part >> f64::MANTISSA_DIGITS == 0 } else { float.fract() != 0.0 };
    is_true.then_some(float)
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

/// The r-th Feng–Rao distance of a semigroup in any typed form. `x` is a positive value and no index, and may be a gap.
#[wasm_bindgen(js_name = fengRao)]
pub fn feng_rao(
    #[wasm_bindgen(unchecked_param_type = "string")] text: JsValue,
    #[wasm_bindgen(unchecked_param_type = "1 | 2")] r: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] x: JsValue,
) -> Result<f64> {
    let r = arguments::within("r", "1 or 2", 1..=2, &r)?;
    // A distance is at most x + 2 from there on, and so is exact as a float.
    let x = arguments::within("x", "an integer from 1 to 2^53 - 2", 1..=(1 << 53) - 2, &x)?;
    let distances = FengRao::new(&read(&text)?)?;
    Ok(if r == 1 { distances.first(x) } else { distances.second(x) } as f64)
}

/// Disjoint forms in generators that together give every Arf semigroup of one multiplicity, or just those that meet a
/// condition.
#[wasm_bindgen(unchecked_return_type = "LinearForm[]")]
pub fn forms(
    #[wasm_bindgen(unchecked_param_type = "number")] multiplicity: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string")] r#where: JsValue,
) -> Result<JsValue> {
    let multiplicity = arguments::natural("The multiplicity", &multiplicity)?;
    Ok(to_js(match optional_condition(&r#where)? {
        Some(query) => with_progress(|work| report::forms_where(&query, multiplicity, work))?,
        None => crate::families::forms(multiplicity)?,
    }))
}

/// The count for one multiplicity by conductor or genus, as a polynomial on each residue class, of all or just of those
/// that meet a condition. Gives at most `limit` classes, from the residue `first` on.
#[wasm_bindgen(unchecked_return_type = "FormulaPage")]
pub fn formula(
    #[wasm_bindgen(unchecked_param_type = "number")] multiplicity: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Weight")] by: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] first: JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] limit: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string")] r#where: JsValue,
) -> Result<JsValue> {
    let multiplicity = arguments::natural("The multiplicity", &multiplicity)?;
    let by = arguments::named("by", "genus or conductor", &by)?;
    let (first, limit) = (arguments::natural("first", &first)?, arguments::natural("limit", &limit)?);
    Ok(to_js(match optional_condition(&r#where)? {
        Some(query) => {
            with_progress(|work| report::formula_page_where(&query, multiplicity, by, first, limit, work))?
        }
        None => report::formula_page(multiplicity, by, first, limit)?,
    }))
}

/// A number is no condition, since `[4, 6].map(forms)` passes an index there.
fn optional_condition(text: &JsValue) -> Result<Option<Query>> {
    if text.is_null_or_undefined() || text.as_f64().is_some() {
        return Ok(None);
    }
    let query = Query::new().condition(&arguments::expression("where", text)?)?;
    Ok(Some(query).filter(|query| query.condition.is_some()))
}

exports! {
    /// The number of Arf semigroups in a selection.
    fn count(selection: "Selection") -> "bigint" { with_census(&selection, |census, work| census.count(work))? }
    /// The count for each value of `axis`, which is any expression with whole values, ascending from the least value that occurs to the greatest.
    fn countBy(axis: "Axis | (string & {})", selection: "Selection") -> "CountRow[]" {
        let question = match arguments::axis(&axis) {
            Ok(axis) => return with_census(&selection, |census, work| census.count_by(axis, work)).map(to_js),
            Err(_) => Question::Count(vec![arguments::numeric_axis(&axis)?]),
        };
        let counts = with_census(&selection, |census, work| census.ask(&question, work)?.counts_along(0))?;
        counts.into_iter().map(|(value, count)| WideRow { value, count }).collect::<Vec<_>>()
    }
    /// The children of a node of the Arf tree, in ascending lexicographic order.
    fn children(sequence: "Sequence") -> "Sequence[]" { arguments::sequence(&sequence)?.children() }
    /// The members of a selection, and the covers of inclusion among them.
    fn hasse(selection: "Selection") -> "Hasse" { with_census(&selection, diagram::hasse)? }
    /// Disjoint patterns that together give every Arf semigroup of one multiplicity.
    fn families(multiplicity: "number") -> "Family[]" {
        crate::families::families(arguments::natural("The multiplicity", &multiplicity)?)?
    }
    /// Decides a claim for every genus. The selection needs only a bound on the multiplicity.
    fn decide(claim: "string", selection: "Selection") -> "Decision" {
        let claim = Expression::parse_as(Role::Condition, &arguments::expression("The claim", &claim)?)?;
        with_progress(|work| crate::decide(&claim, &arguments::query(&selection)?.0, work))?
    }
    /// The invariants of a branch at t = 0, given by polynomials over ℚ or by its Puiseux characteristic.
    fn curve(text: "string") -> "Curve" { report::curve(&arguments::text(&text)?)? }
}

// Semigroups come in as text, in any typed form.
exports! {
    fn hasseGraph(selection: "Selection", focus: "Focus", label: "Label") -> "Graph" {
        with_census(&selection, |census, work| diagram::hasse_graph(census, &typed(&focus)?, typed(&label)?, work))?
    }
    fn paperForms(multiplicity: "number", conductor: "number | undefined", limit: "number") -> "PaperForm[]" {
        report::paper_form_members(typed(&multiplicity)?, typed(&conductor)?, typed(&limit)?)?
    }
    fn overview(text: "string") -> "Overview" { report::overview(&arguments::text(&text)?)? }
    fn ancestors(text: "string") -> "Named[]" { report::ancestors(&read_arf(&text)?) }
}
