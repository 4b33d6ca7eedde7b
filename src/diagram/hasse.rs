//! Inclusion among the members of a selection.
//!
//! If `S ⊂ T` are members, so is `S ∪ {max(T ∖ S)}`, under bounds, required elements and saturation. A cover then adds
//! one gap. Under a number of children or an expression, and beyond Arf, it may add several and skip layers of genus.

use std::collections::{BTreeSet, VecDeque};

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::covers;
use super::graph::{Edge, Graph, Label, Node, Size};
use super::layering::Layering;
use crate::notation::{self, label};
use crate::steps::Steps;
use crate::{Among, Census, Error, Result, Sequence, Work};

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
    Ok(Hasse { nodes: nodes.iter().flat_map(Steps::arf).cloned().collect(), covers })
}

/// The diagram or a part of it, with each layer ordered for few crossings. A part needs no more than its own nodes.
pub fn hasse_graph(census: &mut Census, focus: &Focus, label: Label, work: &mut Work) -> Result<Graph> {
    let (nodes, edges) = focused_diagram(census, focus, work)?;
    let mut order = Layering::new(nodes.iter().map(Steps::genus).collect(), &edges).order;
    order.retain(|&place| place < nodes.len());
    let edges = renumbered(edges, &order, nodes.len());
    let nodes =
        order.iter().map(|&node| Node::new(&nodes[node], census.query().among.tree(), true, label)).collect();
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
) -> Result<(Vec<Steps>, Vec<Edge>)> {
    let mut nodes = match (&*focus.node, &*focus.other) {
        ("", _) => all_members(census, work)?,
        (centre, "") if census.skips_layers() => {
            return far_neighbours(member(census, centre)?, focus.distance, census, work);
        }
        (centre, "") => {
            spread(&member(census, centre)?, focus.distance, true, &|_, next| census.holds(next))?
        }
        (one, other) => interval([member(census, one)?, member(census, other)?], census, work)?,
    };
    nodes.sort_unstable();
    let edges = covers_in(census, &nodes)?;
    Ok((nodes, edges))
}

/// In lexicographic order, and each once.
pub(super) fn all_members(census: &mut Census, work: &mut Work) -> Result<Vec<Steps>> {
    members_that(&|_| true, census, work)
}

fn members_that(passes: &dyn Fn(&Steps) -> bool, census: &mut Census, work: &mut Work) -> Result<Vec<Steps>> {
    let (mut members, mut size) = (BTreeSet::new(), Size::default());
    census.walk(0, work, &mut |member| {
        if Some(member.owned()).filter(passes).is_some_and(|steps| members.insert(steps)) {
            size.add(member.conductor)?;
        }
        Ok(true)
    })?;
    Ok(members.into_iter().collect())
}

pub(super) fn covers_in(census: &Census, nodes: &[Steps]) -> Result<Vec<Edge>> {
    if census.skips_layers() { covers::among_any(nodes) } else { Ok(covers::by_single_gaps(nodes)) }
}

fn member(census: &Census, text: &str) -> Result<Steps> {
    let steps = Steps::from(&notation::read(text)?.semigroup);
    census.query().among.tree().check_node(&steps)?;
    if census.meets(&steps)? { Ok(steps) } else { Err(Error::NotSelected(label(&steps))) }
}

fn interval(mut ends: [Steps; 2], census: &mut Census, work: &mut Work) -> Result<Vec<Steps>> {
    ends.sort_by_key(Steps::genus);
    let [ceiling, floor] = ends.each_ref().map(Steps::semigroup);
    if !ceiling.includes(&floor) {
        return Err(Error::Incomparable(label(&ends[0]), label(&ends[1])));
    }
    if census.query().among != Among::Arf {
        let mut query = census.query().clone();
        query.contains.extend(floor.generators().iter().map(|&generator| u64::from(generator)));
        return members_that(&|node| ceiling.includes(&node.semigroup()), &mut Census::of(&query)?, work);
    }
    // Where covers skip layers, the way to a member may lead through others.
    let may_pass =
        |element, next: &Sequence| !floor.contains(element) && (census.skips_layers() || census.holds(next));
    let mut members = Vec::new();
    for node in spread(&ends[0], u32::MAX, false, &may_pass)? {
        members.extend(census.meets(&node)?.then_some(node));
    }
    Ok(members)
}

/// A cover that skips layers could lie anywhere, so only the whole diagram tells a node's neighbours.
fn far_neighbours(
    centre: Steps,
    distance: u32,
    census: &mut Census,
    work: &mut Work,
) -> Result<(Vec<Steps>, Vec<Edge>)> {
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

/// The Arf semigroups within `distance` single gaps of `start`, going down or both ways, by the steps that `may_pass`.
fn spread(
    start: &Steps,
    distance: u32,
    both_ways: bool,
    may_pass: &dyn Fn(u32, &Sequence) -> bool,
) -> Result<Vec<Steps>> {
    let mut seen = FxHashSet::from_iter(start.arf().cloned());
    let mut queue = VecDeque::from_iter(start.arf().map(|start| (start.clone(), 0)));
    let mut size = Size::default();
    while let Some((node, steps)) = queue.pop_front().filter(|(_, steps)| *steps < distance) {
        let above = both_ways.then(|| node.covers_above()).into_iter().flatten();
        for (element, next) in node.covers_below().chain(above) {
            if may_pass(element, &next) && seen.insert(next.clone()) {
                size.add(next.conductor())?;
                queue.push_back((next, steps + 1));
            }
        }
    }
    Ok(seen.into_iter().map(Steps::Arf).collect())
}
