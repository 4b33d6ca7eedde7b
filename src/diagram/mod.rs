//! The Arf tree and Hasse diagrams as graphs, ready to be placed and drawn.

mod crossings;
mod fitting;
mod graph;
mod hasse;
mod tree;

pub use fitting::{Part, part_that_fits};
pub use graph::{Edge, Graph, Label, Node};
pub use hasse::{Focus, Hasse, hasse, hasse_graph};
pub use tree::{TreeAction, TreeEdit, TreeView, edit_tree, tree_graph};
#[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
pub(crate) use {
    fitting::largest_part,
    graph::Size,
    hasse::ordered_diagram,
    tree::{Base, Mark, marked_nodes, root_of},
};
