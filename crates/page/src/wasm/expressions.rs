//! The exports by which the page learns all that it needs of an expression, since it never reads one itself.

use arf_explorer::internal::{self, Role, Run};
use arf_explorer::wasm::arguments;
use arf_explorer::{Expression, Result, exports};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// The texts that the page shows for an expression, and builds its links from.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct ExpressionTexts {
    /// As it was typed, for a sentence.
    title: String,
    /// As it was understood, with each name in full.
    print: Vec<Run>,
    /// What the letters with an index stand for there.
    notes: Vec<&'static str>,
    /// In ASCII, for a file.
    plain: String,
    /// The conditions that it is true, is false and has no value, each fit to stand beside “and”. A number has none.
    #[tsify(type = "[holds: string, fails: string, undecided: string] | undefined")]
    cases: Option<[String; 3]>,
    /// The canonical form of its column. The minus of a whole sort order is no part of that.
    key: String,
    /// The sort orders by that column.
    #[tsify(type = "[ascending: string, descending: string]")]
    orders: [String; 2],
    is_descending: bool,
    /// A part that has a value only at an Arf semigroup.
    #[tsify(type = "[title: string, definition: string] | undefined")]
    arf_only: Option<[&'static str; 2]>,
}

pub(super) fn expression(role: Role, text: &JsValue) -> Result<Expression> {
    Expression::parse_as(role, &arguments::expression("The expression", text)?)
}

exports! {
    fn checkExpression(text: "string", role: "'any' | 'condition' | 'order'") -> "ExpressionTexts" {
        let role = match role.as_string().as_deref() {
            Some("condition") => Role::Condition,
            Some("order") => Role::Order,
            _ => Role::Any,
        };
        let expression = expression(role, &text)?;
        let (key, orders, is_descending) = expression.column();
        let (title, plain) = (expression.title().into(), expression.to_string());
        let (print, notes) = expression.in_print();
        let (cases, arf_only) = (expression.cases(), expression.arf_only());
        ExpressionTexts { title, print, notes, plain, cases, key, orders, is_descending, arf_only }
    }
    fn reasons(condition: "string", text: "string") -> "Reason[]" {
        expression(Role::Condition, &condition)?.reasons(&(&arguments::read(&text)?).into())?
    }
    fn words() -> "Word[]" { internal::words() }
}
