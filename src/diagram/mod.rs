//! The Arf tree and Hasse diagrams as graphs, ready to be placed and drawn.

mod covers;
mod crossings;
pub(crate) mod fitting;
pub(crate) mod graph;
pub(crate) mod hasse;
#[allow(missing_docs)]
pub(crate) mod layering;
mod marks;
pub(crate) mod tree;

#[allow(deprecated)]
pub use crate::compat::{TreeEdit, TreeView, edit_tree, part_that_fits, tree_graph};
pub use fitting::{Part, fitting_part};
pub use graph::{Edge, Graph, Label, Node};
pub use hasse::{Focus, Hasse, hasse, hasse_graph};
pub(crate) use tree::Base;
pub use tree::{Mark, TreeAction, TreeShape};
