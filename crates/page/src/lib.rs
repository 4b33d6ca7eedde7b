//! What only the explorer's page needs of Rust. It asks the core crate, and turns the answers into records to draw.
//!
//! The `map` of a diagram gives the part that a window can resolve. `integers`, `curves`, `codes`, `factoring`, `forms` and `patterns`
//! make the records of a semigroup's page and of the Families view, `pasted` that of a table, and `wasm` has the exports that the page's
//! workers call.

// The exports are the only users of the rest. Other targets compile it for its tests.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod codes;
mod curves;
mod factoring;
mod forms;
mod integers;
mod map;
mod pasted;
mod patterns;
#[cfg(target_arch = "wasm32")]
mod wasm;
