//! Released items that have a better twin. Each is deprecated, is still found at its old path, and only converts its
//! arguments. Nothing else in the crate uses them.

#![allow(deprecated)]

mod column;
mod count_plan;
mod selection;

pub use column::{Chunk, Column, download, rows};
pub use count_plan::CountPlan;
pub use selection::{Selection, part_that_fits};
