//! The exports of the Families view. Each takes a `condition`, which is a selection that the semigroups must meet. The
//! forms of the latest multiplicity and condition are kept.

use std::cell::RefCell;

use arf_explorer::internal::{cones, cones_of};
use arf_explorer::wasm::arguments::{self, read_arf, typed};
use arf_explorer::wasm::session::with_progress;
use arf_explorer::{Census, Query, Result, exports, report};
use wasm_bindgen::prelude::*;

use crate::forms::{self, Form};
use crate::patterns::pattern_page;

type Subject = (u32, Option<Query>);

thread_local! {
    static LATEST: RefCell<Option<(Subject, Vec<Form>)>> = const { RefCell::new(None) };
}

fn query(condition: &JsValue) -> Result<Option<Query>> {
    (!condition.is_undefined()).then(|| Ok(arguments::query(condition)?.0)).transpose()
}

fn with_forms<T>(multiplicity: u32, condition: &JsValue, task: impl FnOnce(&[Form]) -> T) -> Result<T> {
    let subject = (multiplicity, query(condition)?);
    let forms = match (LATEST.take().filter(|kept| kept.0 == subject), &subject.1) {
        (Some(kept), _) => kept.1,
        (_, Some(query)) => Form::all(with_progress(|work| cones_of(query, multiplicity, work))?),
        _ => Form::all(cones(multiplicity)?),
    };
    Ok(LATEST.with_borrow_mut(|latest| task(&latest.insert((subject, forms)).1)))
}

exports! {
    fn formPage(multiplicity: "number", query: "FormQuery", condition: "Selection | undefined") -> "FormPage" {
        let multiplicity = arguments::natural("The multiplicity", &multiplicity)?;
        with_forms(multiplicity, &condition, |forms| forms::form_page(forms, multiplicity, &typed(&query)?))??
    }
    fn formStatements(multiplicity: "number", most: "number", condition: "Selection | undefined") -> "Statement[]" {
        let (multiplicity, most) = (typed(&multiplicity)?, typed(&most)?);
        with_forms(multiplicity, &condition, |forms| forms::statements(forms, multiplicity, most))?
    }
    fn formPlace(text: "string", condition: "Selection | undefined") -> "FormPlace" {
        let member = read_arf(&text)?;
        with_forms(member.multiplicity(), &condition, |forms| forms::form_place(forms, &member))??
    }
    fn movedInForm(text: "string", place: "number", value: "number", condition: "Selection | undefined") -> "[Named, number]" {
        let (member, place, value) = (read_arf(&text)?, typed(&place)?, typed(&value)?);
        with_forms(member.multiplicity(), &condition, |forms| forms::moved_in_form(forms, &member, place, value))??
    }
    fn formulaPage(multiplicity: "number", by: "Weight", first: "number", limit: "number", condition: "Selection | undefined") -> "FormulaPage" {
        let (multiplicity, first) = (arguments::natural("The multiplicity", &multiplicity)?, arguments::natural("first", &first)?);
        let (by, limit) = (typed(&by)?, typed(&limit)?);
        match query(&condition)? {
            Some(query) => with_progress(|work| report::formula_page_where(&query, multiplicity, by, first, limit, work))?,
            None => report::formula_page(multiplicity, by, first, limit)?,
        }
    }
    fn isSelected(text: "string", condition: "Selection") -> "boolean" {
        let member = read_arf(&text)?;
        let query = arguments::query(&condition)?.0.genus(i64::from(member.genus()));
        Census::of(&query)?.holds(&member)
    }
    fn patternPage(page: "FamilyQuery", condition: "Selection | undefined") -> "[page: FamilyPage, partly: number[]]" {
        match query(&condition)? {
            Some(query) => with_progress(|work| pattern_page(typed(&page)?, &query, work))?,
            None => (report::family_page(typed(&page)?)?, Vec::new()),
        }
    }
}
