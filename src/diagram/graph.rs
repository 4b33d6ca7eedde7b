//! What the tree and the Hasse diagram have in common.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::arf::{Branch, Sequence};
use crate::notation::{self, Notation};
use crate::steps::{Steps, TreeKind};
use crate::{Result, limits};

/// A label with more items than this gives way to the Arf characters.
const LABEL_ITEMS: usize = 24;

/// What to write on the nodes.
#[derive(Debug, Clone, Copy, Deserialize, Tsify)]
pub struct Label {
    /// The notation of the text.
    pub notation: Notation,
    /// Whether to add the partition of the Young diagram.
    pub young: bool,
    /// Whether to work out which nodes are Arf-irreducible.
    #[serde(default)]
    #[tsify(optional)]
    pub irreducible: bool,
}

/// Nodes and edges. Within each genus, the nodes are in their order across the picture.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Graph {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// How many of the view's opened or closed nodes do not exist.
    pub strays: usize,
}

/// A semigroup in a diagram.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Node {
    /// The multiplicity sequence: `3,2,1`. A semigroup that is not Arf has its generators here, which never end in 1.
    pub key: String,
    pub label: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub partition: Option<Vec<u32>>,
    pub genus: u32,
    pub conductor: u32,
    pub multiplicity: u32,
    pub saturated: bool,
    /// `false` unless it was asked for.
    pub irreducible: bool,
    pub branch: Branch,
    /// How many children it has in its tree, shown or not.
    pub children: usize,
    /// Whether it is in the selection.
    pub member: bool,
}

/// A cover of inclusion.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Edge {
    /// The index of the larger set.
    pub larger: usize,
    /// The index of the smaller set.
    pub smaller: usize,
    /// The element that the smaller lacks, or the largest of several.
    pub element: u32,
    /// Whether the larger is the smaller's parent in the Arf tree.
    pub in_tree: bool,
}

impl Node {
    #[doc(hidden)]
    pub fn new(steps: &Steps, tree: TreeKind, member: bool, label: Label) -> Self {
        Node {
            key: steps.to_string(),
            label: notation::write_steps(steps, label.notation, LABEL_ITEMS),
            partition: label.young.then(|| steps.semigroup().partition()),
            genus: steps.genus(),
            conductor: steps.conductor(),
            multiplicity: steps.multiplicity(),
            saturated: steps.arf().is_some_and(Sequence::is_saturated),
            irreducible: label.irreducible && steps.arf().is_some_and(Sequence::is_irreducible),
            branch: tree.branch(steps),
            children: tree.removable(steps).len(),
            member,
        }
    }
}

/// Stops a diagram as soon as it passes a limit.
#[derive(Default)]
pub struct Size {
    nodes: u32,
    conductors: u32,
}

impl Size {
    /// Counts one more node, which has this conductor.
    pub fn add(&mut self, conductor: u32) -> Result<()> {
        self.nodes = limits::DIAGRAM_NODES.check(self.nodes + 1)?;
        self.conductors = limits::DIAGRAM_SIZE.check(self.conductors + conductor)?;
        Ok(())
    }
}
