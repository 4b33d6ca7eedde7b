//! Puts the nodes of a Hasse diagram in order across their layers. An edge that passes a layer has a *bend* there, which
//! is ordered like a node, so that the edge runs between nodes and never through one.

use super::crossings::order_layers;
use super::graph::Edge;

/// With more bends than this, the edges are too dense to follow, and stay straight.
const MOST_BENDS: usize = 12_000;

/// The *places* are the nodes, in their given order, and then the bends.
pub struct Layering {
    pub genus: Vec<u32>,
    /// Layer by layer, and in order across each.
    pub order: Vec<usize>,
    /// The pieces of the edges, each between adjacent layers.
    pub pieces: Vec<(usize, usize)>,
    /// The bends of each edge, from the top.
    pub bends: Vec<std::ops::Range<usize>>,
}

impl Layering {
    pub fn new(mut genus: Vec<u32>, edges: &[Edge]) -> Self {
        let mut layers = genus.clone();
        layers.sort_unstable();
        layers.dedup();
        let layer_of: Vec<usize> =
            genus.iter().map(|own| layers.partition_point(|other| other < own)).collect();
        let passed = |edge: &Edge| &layers[layer_of[edge.larger] + 1..layer_of[edge.smaller]];
        let has_bends = edges.iter().map(|edge| passed(edge).len()).sum::<usize>() <= MOST_BENDS;
        let (mut pieces, mut bends) = (Vec::new(), Vec::new());
        for edge in edges {
            let first = genus.len();
            if has_bends || passed(edge).is_empty() {
                genus.extend_from_slice(passed(edge));
                let mut above = edge.larger;
                for below in (first..genus.len()).chain([edge.smaller]) {
                    pieces.push((std::mem::replace(&mut above, below), below));
                }
            }
            bends.push(first..genus.len());
        }
        Layering { order: order_layers(&genus, &pieces), genus, pieces, bends }
    }
}
