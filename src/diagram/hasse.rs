//! Inclusion among the members of a selection.
//!
//! If `S ⊂ T` are members, so is `S ∪ {max(T ∖ S)}`, under every condition but the number of children. So a cover
//! within a selection adds one gap, and the diagram is layered by genus.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::crossings::order_layers;
use super::graph::{Edge, Graph, Label, Node, Size};
use crate::arf::Sequence;
use crate::census::Census;
use crate::error::{Error, Result};
use crate::notation::{self, Notation};
use crate::work::Work;

/// A Hasse diagram.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Tsify)]
pub struct Hasse {
    /// In lexicographic order.
    pub nodes: Vec<Sequence>,
    /// Indices into `nodes`: the larger set, then the smaller.
    pub covers: Vec<(usize, usize)>,
}

/// The part of a Hasse diagram to show. Semigroups are in any typed form, and empty text is none.
#[derive(Debug, Clone, Default, Deserialize, Tsify)]
pub struct Focus {
    /// The centre of a neighbourhood, or one end of an interval.
    pub node: String,
    /// The other end of the interval.
    pub other: String,
    /// How many edges the neighbourhood reaches.
    pub distance: u32,
}

/// The members of a selection and their covers.
pub fn hasse(census: &mut Census, work: &mut Work) -> Result<Hasse> {
    let nodes = all_members(census, work)?;
    let covers = covers(&nodes).iter().map(|edge| (edge.larger, edge.smaller)).collect();
    Ok(Hasse { nodes, covers })
}

/// The diagram or a part of it, with each layer ordered for few crossings. A part needs no more than its own nodes.
pub fn hasse_graph(census: &mut Census, focus: &Focus, label: Label, work: &mut Work) -> Result<Graph> {
    let (nodes, edges) = ordered_diagram(census, focus, work)?;
    Ok(Graph { nodes: nodes.iter().map(|node| Node::new(node, true, label)).collect(), edges, strays: 0 })
}

/// The nodes of [`hasse_graph`], layer by layer, and its edges.
pub(crate) fn ordered_diagram(
    census: &mut Census,
    focus: &Focus,
    work: &mut Work,
) -> Result<(Vec<Sequence>, Vec<Edge>)> {
    let mut nodes =
        if focus.node.is_empty() { all_members(census, work)? } else { focused_members(census, focus)? };
    nodes.sort_unstable();
    let edges = covers(&nodes);
    let genera: Vec<u32> = nodes.iter().map(Sequence::genus).collect();
    let order =
        order_layers(&genera, &edges.iter().map(|edge| (edge.larger, edge.smaller)).collect::<Vec<_>>());
    let mut place = vec![0; order.len()];
    order.iter().enumerate().for_each(|(at, &node)| place[node] = at);
    let moved = |edge: Edge| Edge { larger: place[edge.larger], smaller: place[edge.smaller], ..edge };
    Ok((order.iter().map(|&node| nodes[node].clone()).collect(), edges.into_iter().map(moved).collect()))
}

pub(super) fn all_members(census: &mut Census, work: &mut Work) -> Result<Vec<Sequence>> {
    refuse_gapped_selection(census)?;
    let mut size = Size::default();
    census.members(work).map(|member| member.and_then(|member| size.add(&member).map(|()| member))).collect()
}

fn refuse_gapped_selection(census: &Census) -> Result<()> {
    if census.asks_for_children() { Err(Error::HasseByChildren) } else { Ok(()) }
}

fn covers(nodes: &[Sequence]) -> Vec<Edge> {
    let index: FxHashMap<&Sequence, usize> = nodes.iter().zip(0..).collect();
    let mut edges = Vec::new();
    for (larger, node) in nodes.iter().enumerate() {
        edges.extend(node.covers_below().filter_map(|(element, below)| {
            Some(Edge {
                larger,
                smaller: *index.get(&below)?,
                element,
                in_tree: element + 1 == below.conductor(),
            })
        }));
    }
    edges
}

fn focused_members(census: &Census, focus: &Focus) -> Result<Vec<Sequence>> {
    refuse_gapped_selection(census)?;
    let label = |sequence: &Sequence| notation::write_arf(sequence, Notation::Generators, 12);
    let member = |text: &str| {
        let sequence = notation::read_arf(text)?;
        if census.holds(&sequence) { Ok(sequence) } else { Err(Error::NotSelected(label(&sequence))) }
    };
    let node = member(&focus.node)?;
    if focus.other.is_empty() {
        return spread(census, node, focus.distance, true, |_| true);
    }
    let mut ends = [node, member(&focus.other)?];
    if ends[0].genus() > ends[1].genus() {
        ends.reverse();
    }
    let [top, bottom] = ends;
    let floor = bottom.semigroup();
    if !top.semigroup().includes(&floor) {
        return Err(Error::Incomparable(label(&top), label(&bottom)));
    }
    spread(census, top, u32::MAX, false, |element| !floor.contains(element))
}

/// The members within `distance` covers of `start`, going down or both ways, by elements that `may_change`.
fn spread(
    census: &Census,
    start: Sequence,
    distance: u32,
    both_ways: bool,
    may_change: impl Fn(u32) -> bool,
) -> Result<Vec<Sequence>> {
    let mut seen = FxHashSet::from_iter([start.clone()]);
    let mut queue = VecDeque::from([(start, 0)]);
    let mut size = Size::default();
    while let Some((node, steps)) = queue.pop_front().filter(|(_, steps)| *steps < distance) {
        let above = both_ways.then(|| node.covers_above()).into_iter().flatten();
        for (element, next) in node.covers_below().chain(above) {
            if may_change(element) && census.holds(&next) && seen.insert(next.clone()) {
                size.add(&next)?;
                queue.push_back((next, steps + 1));
            }
        }
    }
    Ok(seen.into_iter().collect())
}
