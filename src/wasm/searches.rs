//! The exports with which the page shares a search among its workers.

use wasm_bindgen::prelude::*;

use super::expressions::expression;
use super::page::{exports, typed};
use super::session::{adopt, with_census};
use super::{arguments, to_js};
use crate::census::Index;
use crate::diagram::largest_part;
use crate::expression::Role;
use crate::report::TallyCell;
use crate::{Result, Work};

/// The number of members among some of the candidates, and then their survey.
#[wasm_bindgen(js_name = surveyPart)]
pub fn survey_part(
    #[wasm_bindgen(unchecked_param_type = "Selection")] selection: JsValue,
    from: u32,
    to: u32,
    candidates: u32,
) -> Result<Vec<u32>> {
    let mut words = with_census(&selection, |census, work| {
        let order = census.query().order.clone();
        Index::words_of(&mut census.scan, order.as_ref(), from..to, candidates, work)
    })?;
    words.insert(0, Index::from_words(&words).members());
    Ok(words)
}

/// Takes the surveys of a search's parts, in order and without their numbers of members.
#[wasm_bindgen(js_name = adoptSurvey)]
pub fn adopt_survey(
    #[wasm_bindgen(unchecked_param_type = "Selection")] selection: JsValue,
    words: &[u32],
) -> Result<()> {
    let (query, stage) = arguments::query(&selection)?;
    adopt(crate::Census::of(&query)?.with_index(Index::from_words(words)), stage);
    Ok(())
}

exports! {
    fn needsSearch(selection: "Selection") -> "boolean" {
        with_census(&selection, |census, _| Ok(census.is_filtered() || census.query().order.is_some()))?
    }
    fn searchParts(selection: "Selection") -> "number[]" { with_census(&selection, |census, work| census.scan.candidates.parts(work))? }
    fn searchablePart(selection: "Selection") -> "Part | undefined" {
        let candidates = arguments::query(&selection)?.0.narrowed()?.condition("")?;
        largest_part(&candidates, &|census| census.scan.candidates.total(&mut Work::silent()).is_ok())?
    }
    fn tallyPart(selection: "Selection", from: "number", to: "number", axes: "[string, number][]", measure: "string | undefined") -> "TallyCell[]" {
        let axes = arguments::array("axes", &axes, |name, axis| {
            let axis: &js_sys::Array = axis.unchecked_ref();
            Ok((expression(Role::Any, &axis.get(0))?, arguments::integer(name, &axis.get(1))?))
        })?;
        let measure = (!measure.is_undefined()).then(|| expression(Role::Any, &measure)).transpose()?;
        let part = typed(&from)?..typed(&to)?;
        let cells = with_census(&selection, |census, work| crate::census::tally(&mut census.scan, &axes, measure.as_ref(), part, work))?;
        cells.into_iter().map(TallyCell::from).collect::<Vec<_>>()
    }
}
