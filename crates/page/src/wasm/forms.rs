//! The exports for forms in generators. They keep the forms of the latest multiplicity.

use std::cell::RefCell;

use arf_explorer::internal::cones;
use wasm_bindgen::prelude::*;

use crate::forms::{self, Form};
use arf_explorer::wasm::arguments::{self, read_arf, typed};
use arf_explorer::{Result, exports};

thread_local! {
    static LATEST: RefCell<Option<(u32, Vec<Form>)>> = const { RefCell::new(None) };
}

fn with_forms<T>(multiplicity: u32, task: impl FnOnce(&[Form]) -> T) -> Result<T> {
    let kept = match LATEST.take().filter(|kept| kept.0 == multiplicity) {
        Some(kept) => kept,
        None => (multiplicity, cones(multiplicity)?.into_iter().map(Form).collect()),
    };
    Ok(LATEST.with_borrow_mut(|latest| task(&latest.insert(kept).1)))
}

exports! {
    fn formPage(multiplicity: "number", query: "FormQuery") -> "FormPage" {
        let multiplicity = arguments::natural("The multiplicity", &multiplicity)?;
        with_forms(multiplicity, |forms| forms::form_page(forms, multiplicity, &typed(&query)?))??
    }
    fn formStatements(multiplicity: "number", most: "number") -> "Statement[]" {
        let (multiplicity, most) = (typed(&multiplicity)?, typed(&most)?);
        with_forms(multiplicity, |forms| forms::statements(forms, multiplicity, most))?
    }
    fn formPlace(text: "string") -> "FormPlace" {
        let member = read_arf(&text)?;
        with_forms(member.multiplicity(), |forms| forms::form_place(forms, &member))?
    }
    fn movedInForm(text: "string", place: "number", value: "number") -> "[Named, number]" {
        let (member, place, value) = (read_arf(&text)?, typed(&place)?, typed(&value)?);
        with_forms(member.multiplicity(), |forms| forms::moved_in_form(forms, &member, place, value))??
    }
}
