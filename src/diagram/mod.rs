//! The Arf tree and Hasse diagrams as graphs, ready to be placed and drawn.

mod covers;
mod crossings;
mod fitting;
mod graph;
mod hasse;
mod layering;
mod marks;
mod tree;

#[allow(deprecated)]
pub use crate::compat::{TreeEdit, TreeView, edit_tree, part_that_fits, tree_graph};
pub use fitting::{Part, fitting_part};
pub use graph::{Edge, Graph, Label, Node};
pub use hasse::{Focus, Hasse, hasse, hasse_graph};
pub(crate) use tree::Base;
pub use tree::{Mark, TreeAction, TreeShape};
#[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
pub(crate) use {
    fitting::largest_part,
    graph::Size,
    hasse::{focused_diagram, renumbered},
    layering::Layering,
};
