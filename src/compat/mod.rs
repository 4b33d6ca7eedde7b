//! Released items that have a better twin. Each is deprecated and is still found at its old path, and nothing else in
//! the crate uses it. All but `edit_tree`, which has released rules of its own, only convert their arguments.

#![allow(deprecated)]

mod column;
mod selection;
mod tree_view;

pub use column::{Chunk, Column, download, rows};
pub use selection::{CountPlan, Selection, part_that_fits};
pub use tree_view::{TreeEdit, TreeView, edit_tree, tree_graph};
