//! The exports for forms in generators. They keep the forms of the latest multiplicity.

use std::cell::RefCell;

use wasm_bindgen::prelude::*;

use super::page::{exports, read_arf, typed};
use super::{arguments, to_js};
use crate::families::{Cone, cones};
use crate::{Result, report};

thread_local! {
    static LATEST: RefCell<Option<(u32, Vec<Cone>)>> = const { RefCell::new(None) };
}

fn with_cones<T>(multiplicity: u32, task: impl FnOnce(&[Cone]) -> T) -> Result<T> {
    let kept = match LATEST.take().filter(|kept| kept.0 == multiplicity) {
        Some(kept) => kept,
        None => (multiplicity, cones(multiplicity)?),
    };
    Ok(LATEST.with_borrow_mut(|latest| task(&latest.insert(kept).1)))
}

exports! {
    fn formPage(multiplicity: "number", query: "FormQuery") -> "FormPage" {
        let multiplicity = arguments::natural("The multiplicity", &multiplicity)?;
        with_cones(multiplicity, |cones| report::form_page(cones, multiplicity, &typed(&query)?))??
    }
    fn formStatements(multiplicity: "number", most: "number") -> "Statement[]" {
        let (multiplicity, most) = (typed(&multiplicity)?, typed(&most)?);
        with_cones(multiplicity, |cones| report::statements(cones, multiplicity, most))?
    }
    fn formPlace(text: "string") -> "FormPlace" {
        let member = read_arf(&text)?;
        with_cones(member.multiplicity(), |cones| report::form_place(cones, &member))?
    }
    fn movedInForm(text: "string", place: "number", value: "number") -> "[Named, number]" {
        let (member, place, value) = (read_arf(&text)?, typed(&place)?, typed(&value)?);
        with_cones(member.multiplicity(), |cones| report::moved_in_form(cones, &member, place, value))??
    }
}
