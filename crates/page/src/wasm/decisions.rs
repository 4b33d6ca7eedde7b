//! The exports with which the page decides a claim for every genus, a multiplicity to each worker.

use arf_explorer::internal::{self, Conclusion, Finding, Member, Reach, Role};
use arf_explorer::report::Named;
use arf_explorer::wasm::arguments::{self, typed};
use arf_explorer::wasm::session::with_progress;
use arf_explorer::{Error, exports, limits};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::expressions::expression;
use crate::forms;

/// A member for a sentence.
#[derive(Serialize, Tsify)]
struct MemberName {
    /// There is none for a semigroup that is too large to be inspected.
    named: Option<Named>,
    sequence: String,
}

exports! {
    fn multiplicitiesOf(selection: "Selection") -> "[least: number, greatest: number | undefined]" {
        internal::reach(&arguments::query(&selection)?.0).map(|reach| (reach.least, reach.greatest))?
    }
    fn findingAt(claim: "string", selection: "Selection", multiplicity: "number") -> "Finding" {
        let (claim, query) = (expression(Role::Condition, &claim)?, arguments::query(&selection)?.0);
        with_progress(|work| internal::finding(&claim, &query, typed(&multiplicity)?, None, work))?
    }
    fn conclusion(claim: "string", selection: "Selection", findings: "Finding[]") -> "Conclusion" {
        let (claim, query) = (expression(Role::Condition, &claim)?, arguments::query(&selection)?.0);
        with_progress(|work| Conclusion::of(&claim, &query, &typed::<Vec<Finding>>(&findings)?, work))?
    }
    fn memberName(member: "Member") -> "MemberName" {
        let member: Member = typed(&member)?;
        MemberName { named: forms::member_name(&member), sequence: member.to_string() }
    }
    fn certificate(claim: "string", selection: "Selection") -> "string" {
        let (claim, query) = (expression(Role::Condition, &claim)?, arguments::query(&selection)?.0);
        let Reach { least, greatest, .. } = internal::reach(&query)?;
        let greatest = limits::FAMILY_MULTIPLICITY.check(greatest.ok_or(Error::EndlessMultiplicity)?)?;
        with_progress(|work| internal::certificate(&claim, &query, least..=greatest, work))?
    }
}
