//! The WebAssembly exports: conversion and nothing else. The package has them all. The page's module has those in
//! `shared`, and crates/page adds its own with the means here.

#![cfg(target_arch = "wasm32")]

pub mod arguments;
#[cfg(not(feature = "page"))]
mod compat;
#[cfg(not(feature = "page"))]
mod package;
pub mod session;
mod shared;

use wasm_bindgen::prelude::*;

use crate::Error;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** A multiplicity sequence, largest entry first and ending in one 1: [3, 2, 1]. ℕ is [1]. */
export type Sequence = number[];
/** Exactly one value, or [from, to] inclusive. `to` may be Infinity. */
export type Bound = number | [number, number];
/** The semigroups that meet every given condition. */
export interface Selection {
    /** The Arf semigroups by default, those of maximal embedding dimension, all, or the rows of a text as for `describeAll`. */
    among?: "arf" | "med" | "all" | { table: string };
    genus?: Bound;
    conductor?: Bound;
    frobenius?: Bound;
    multiplicity?: Bound;
    contains?: number[];
    /** true keeps only the saturated ones; false is no condition. */
    saturated?: boolean;
    /** The number of children in the Arf tree: 0, 1 or 2. */
    children?: number;
    /** A condition in the invariants, such as "almost symmetric and wilf > 0". */
    where?: string;
    /** An expression to list by, ascending: "wilf", or "-wilf" for descending. Ties stay lexicographic. */
    sort?: string;
}
/** What a call throws when it cannot be answered. */
export interface Refusal extends Error {
    code: "limit" | "infinite" | "bad-argument" | "unreadable" | "not-semigroup" | "not-arf" | "no-diagram" | "memory" | "overflow";
    /** The name of the limit, when the code is "limit". */
    limit?: string;
    /** The text of an expression that has a mistake. */
    expression?: string;
    /** Where in it the mistake starts and ends, as for `slice`. */
    position?: [number, number];
    /** The name that was probably meant there. */
    suggestion?: string;
}
"#;

#[wasm_bindgen(start, skip_typescript)]
fn start() {
    console_error_panic_hook::set_once();
}

/// A JavaScript `Error` with a `code`. One for a limit also has the limit's name in its `limit` property.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string()).into();
        set(&thrown, "code", error.code().into());
        match error {
            Error::Limit(limit) => set(&thrown, "limit", limit.name.into()),
            // The page says “infinitely many” only where that is known.
            Error::EndlessSearch if cfg!(feature = "page") => set(&thrown, "mayEnd", true.into()),
            Error::Expression { expression, position, suggestion, .. } => {
                set(&thrown, "expression", expression.into());
                set(&thrown, "position", to_js(position));
                suggestion.into_iter().for_each(|name| set(&thrown, "suggestion", name.into()));
            }
            _ => {}
        }
        thrown
    }
}

fn set(object: &JsValue, key: &str, value: JsValue) {
    js_sys::Reflect::set(object, &key.into(), &value).expect("a new object is extensible");
}

pub fn to_js(value: impl serde::Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(&value).expect("reports hold only numbers, text, lists and records")
}

/// Declares exports with their TypeScript types, and converts what their bodies return.
#[doc(hidden)]
#[macro_export]
macro_rules! exports {
    ($($(#[$doc:meta])+ fn $name:ident($($argument:ident: $kind:literal),*) -> $returns:literal $body:block)*) => {$(
        $(#[$doc])+
        #[allow(non_snake_case)]
        #[wasm_bindgen(unchecked_return_type = $returns)]
        pub fn $name($(#[wasm_bindgen(unchecked_param_type = $kind)] $argument: JsValue),*) -> $crate::Result<JsValue> {
            let value = $body;
            Ok($crate::wasm::to_js(value))
        }
    )*};
    ($(fn $name:ident $arguments:tt -> $returns:literal $body:block)*) => {
        $crate::exports! { $(#[doc = "For the explorer's own page."] fn $name $arguments -> $returns $body)* }
    };
}
