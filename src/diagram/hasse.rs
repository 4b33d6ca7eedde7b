//! Inclusion among the members of a selection.
//!
//! If `S ⊂ T` are members, so is `S ∪ {max(T ∖ S)}`, under bounds, required elements and saturation. A cover then adds
//! one gap. Under a number of children or an expression it may add several, and skip layers of genus.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::covers;
use super::graph::{Edge, Graph, Label, Node, Size};
use super::layering::Layering;
use crate::notation::{self, Notation};
use crate::{Census, Error, Result, Sequence, Work};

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
    census.require_sequences()?;
    let nodes = all_members(census, work)?;
    let covers = covers_in(census, &nodes)?.iter().map(|edge| (edge.larger, edge.smaller)).collect();
    Ok(Hasse { nodes, covers })
}

/// The diagram or a part of it, with each layer ordered for few crossings. A part needs no more than its own nodes.
pub fn hasse_graph(census: &mut Census, focus: &Focus, label: Label, work: &mut Work) -> Result<Graph> {
    let (nodes, edges) = focused_diagram(census, focus, work)?;
    let mut order = Layering::new(nodes.iter().map(Sequence::genus).collect(), &edges).order;
    order.retain(|&place| place < nodes.len());
    let edges = renumbered(edges, &order, nodes.len());
    let nodes = order.iter().map(|&node| Node::new(&nodes[node], true, label)).collect();
    Ok(Graph { nodes, edges, strays: 0 })
}

/// The edges among the `kept` of `count` nodes, which take their numbers from that list.
pub fn renumbered(edges: Vec<Edge>, kept: &[usize], count: usize) -> Vec<Edge> {
    let mut place = vec![None; count];
    kept.iter().enumerate().for_each(|(at, &node)| place[node] = Some(at));
    let moved =
        |edge: Edge| Some(Edge { larger: place[edge.larger]?, smaller: place[edge.smaller]?, ..edge });
    edges.into_iter().filter_map(moved).collect()
}

/// The nodes of [`hasse_graph`] in lexicographic order, and its edges.
pub fn focused_diagram(
    census: &mut Census,
    focus: &Focus,
    work: &mut Work,
) -> Result<(Vec<Sequence>, Vec<Edge>)> {
    let mut nodes = match (&*focus.node, &*focus.other) {
        ("", _) => all_members(census, work)?,
        (centre, "") if census.skips_layers() => {
            return far_neighbours(member(census, centre)?, focus.distance, census, work);
        }
        (centre, "") => spread(member(census, centre)?, focus.distance, true, &|_, next| census.holds(next))?,
        (one, other) => interval(census, [member(census, one)?, member(census, other)?])?,
    };
    nodes.sort_unstable();
    let edges = covers_in(census, &nodes)?;
    Ok((nodes, edges))
}

pub(super) fn all_members(census: &mut Census, work: &mut Work) -> Result<Vec<Sequence>> {
    let (mut members, mut size) = (Vec::new(), Size::default());
    census.walk(0, work, &mut |member| {
        members.push(Sequence::from_steps(member.steps));
        size.add(&members[members.len() - 1]).map(|()| true)
    })?;
    Ok(members)
}

pub(super) fn covers_in(census: &Census, nodes: &[Sequence]) -> Result<Vec<Edge>> {
    if census.skips_layers() { covers::among_any(nodes) } else { Ok(covers::by_single_gaps(nodes)) }
}

fn label(sequence: &Sequence) -> String {
    notation::write_arf(sequence, Notation::Generators, 12)
}

fn member(census: &Census, text: &str) -> Result<Sequence> {
    let sequence = notation::read_arf(text)?;
    if census.meets(&sequence.clone().into())? {
        Ok(sequence)
    } else {
        Err(Error::NotSelected(label(&sequence)))
    }
}

fn interval(census: &Census, mut ends: [Sequence; 2]) -> Result<Vec<Sequence>> {
    if ends[0].genus() > ends[1].genus() {
        ends.reverse();
    }
    let [top, bottom] = ends;
    let floor = bottom.semigroup();
    if !top.semigroup().includes(&floor) {
        return Err(Error::Incomparable(label(&top), label(&bottom)));
    }
    // Where covers skip layers, the way to a member may lead through others.
    let may_pass =
        |element, next: &Sequence| !floor.contains(element) && (census.skips_layers() || census.holds(next));
    let mut members = Vec::new();
    for node in spread(top, u32::MAX, false, &may_pass)? {
        members.extend(census.meets(&node.clone().into())?.then_some(node));
    }
    Ok(members)
}

/// A cover that skips layers could lie anywhere, so only the whole diagram tells a node's neighbours.
fn far_neighbours(
    centre: Sequence,
    distance: u32,
    census: &mut Census,
    work: &mut Work,
) -> Result<(Vec<Sequence>, Vec<Edge>)> {
    let nodes = all_members(census, work)?;
    let edges = covers::among_any(&nodes)?;
    let mut is_near: Vec<bool> = nodes.iter().map(|node| *node == centre).collect();
    for _ in 0..distance {
        let before = is_near.clone();
        for edge in edges.iter().filter(|edge| before[edge.larger] || before[edge.smaller]) {
            (is_near[edge.larger], is_near[edge.smaller]) = (true, true);
        }
        if is_near == before {
            break;
        }
    }
    let kept: Vec<usize> = (0..nodes.len()).filter(|&node| is_near[node]).collect();
    Ok((kept.iter().map(|&node| nodes[node].clone()).collect(), renumbered(edges, &kept, nodes.len())))
}

/// What is within `distance` single gaps of `start`, going down or both ways, by the steps that `may_pass`.
fn spread(
    start: Sequence,
    distance: u32,
    both_ways: bool,
    may_pass: &dyn Fn(u32, &Sequence) -> bool,
) -> Result<Vec<Sequence>> {
    let mut seen = FxHashSet::from_iter([start.clone()]);
    let mut queue = VecDeque::from([(start, 0)]);
    let mut size = Size::default();
    while let Some((node, steps)) = queue.pop_front().filter(|(_, steps)| *steps < distance) {
        let above = both_ways.then(|| node.covers_above()).into_iter().flatten();
        for (element, next) in node.covers_below().chain(above) {
            if may_pass(element, &next) && seen.insert(next.clone()) {
                size.add(&next)?;
                queue.push_back((next, steps + 1));
            }
        }
    }
    Ok(seen.into_iter().collect())
}
