//! The part of the Arf tree that is on show: a selection, its ancestors, and what the user opened or closed.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::graph::{Edge, Graph, Label, Node, Size};
use crate::arf::Sequence;
use crate::census::Census;
use crate::error::Result;
use crate::notation;
use crate::work::Work;

/// Revealing a node further than this below what is shown makes it the root instead.
const LONGEST_PATH: usize = 60;

/// How a tree differs from the plain picture of its selection.
///
/// Nodes are given by their position in a depth-first reading of the tree as shown, with children in lexicographic
/// order. That keeps links short wherever the nodes lie, and stored links depend on this order.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, Tsify)]
pub struct TreeView {
    /// The root in any typed form, or empty for ℕ.
    pub root: String,
    /// The nodes that show all of their children, ascending.
    pub open: Vec<u32>,
    /// The nodes that show none, ascending.
    pub closed: Vec<u32>,
}

/// A change to a [`TreeView`].
#[derive(Debug, Clone, Deserialize, Tsify)]
pub struct TreeEdit {
    /// An Arf semigroup in any typed form.
    pub node: String,
    /// What to do with it.
    pub action: TreeAction,
}

/// What to do with a node.
#[derive(Debug, Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum TreeAction {
    /// Show this many levels below it.
    Expand(u32),
    /// Hide everything below it.
    Collapse,
    /// Make it the root.
    Root,
    /// Open the way to it.
    Reveal,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mark {
    Open,
    Closed,
}

struct Shown {
    sequence: Sequence,
    parent: Option<usize>,
    mark: Option<Mark>,
}

/// The members below a root, and the nodes on the way to them.
pub(crate) struct Base {
    root: Sequence,
    is_member: FxHashMap<Sequence, bool>,
}

impl Base {
    pub fn new(census: &mut Census, root: Sequence, work: &mut Work) -> Result<Self> {
        let mut is_member = FxHashMap::from_iter([(root.clone(), false)]);
        let mut size = Size::default();
        for member in census.members_below(&root, work) {
            let mut node = Some(member?).map(|member| (member, true));
            while let Some((sequence, member)) = node.take() {
                if let Some(known) = is_member.get_mut(&sequence) {
                    *known |= member;
                } else {
                    size.add(&sequence)?;
                    node = sequence.parent().map(|parent| (parent, false));
                    is_member.insert(sequence, member);
                }
            }
        }
        Ok(Base { root, is_member })
    }

    /// Reads the tree depth first. A mark that changes nothing is dropped.
    fn unfold(&self, mut mark_of: impl FnMut(u32, &Sequence) -> Option<Mark>) -> Result<Vec<Shown>> {
        let (mut shown, mut size) = (Vec::new(), Size::default());
        let mut waiting = vec![(self.root.clone(), None)];
        while let Some((sequence, parent)) = waiting.pop() {
            size.add(&sequence)?;
            let mut children = sequence.children();
            let usual = children.iter().filter(|child| self.is_member.contains_key(child)).count();
            let mark = mark_of(shown.len() as u32, &sequence);
            let mark = mark.filter(|&mark| usual != if mark == Mark::Open { children.len() } else { 0 });
            children.retain(|child| {
                mark.map_or_else(|| self.is_member.contains_key(child), |mark| mark == Mark::Open)
            });
            waiting.extend(children.into_iter().rev().map(|child| (child, Some(shown.len()))));
            shown.push(Shown { sequence, parent, mark });
        }
        Ok(shown)
    }

    fn unfold_view(&self, view: &TreeView) -> Result<Vec<Shown>> {
        self.unfold(|position, _| {
            let is_in = |positions: &[u32]| positions.binary_search(&position).is_ok();
            is_in(&view.closed).then_some(Mark::Closed).or(is_in(&view.open).then_some(Mark::Open))
        })
    }
}

pub(super) fn root_of(view: &TreeView) -> Result<Sequence> {
    if view.root.is_empty() { Ok(Sequence::naturals()) } else { notation::read_arf(&view.root) }
}

/// The tree on show, in depth-first order.
pub fn tree_graph(census: &mut Census, view: &TreeView, label: Label, work: &mut Work) -> Result<Graph> {
    let base = Base::new(census, root_of(view)?, work)?;
    let shown = base.unfold_view(view)?;
    let node =
        |node: &Shown| Node::new(&node.sequence, base.is_member.get(&node.sequence) == Some(&true), label);
    let edge = |(smaller, node): (usize, &Shown)| {
        Some(Edge { larger: node.parent?, smaller, element: node.sequence.conductor() - 1, in_tree: true })
    };
    Ok(Graph {
        nodes: shown.iter().map(node).collect(),
        edges: shown.iter().enumerate().filter_map(edge).collect(),
        strays: strays(view, &shown),
    })
}

fn strays(view: &TreeView, shown: &[Shown]) -> usize {
    view.open.iter().chain(&view.closed).filter(|&&position| position as usize >= shown.len()).count()
}

/// The nodes at the view's positions, and how many positions have none.
#[cfg(any(test, all(feature = "page", target_arch = "wasm32")))]
pub(crate) fn marked_nodes(
    census: &mut Census,
    root: &Sequence,
    view: &TreeView,
    work: &mut Work,
) -> Result<(Vec<(Sequence, Mark)>, usize)> {
    if view.open.is_empty() && view.closed.is_empty() {
        return Ok(Default::default());
    }
    let shown = Base::new(census, root.clone(), work)?.unfold_view(view)?;
    let strays = strays(view, &shown);
    Ok((shown.into_iter().filter_map(|node| Some((node.sequence, node.mark?))).collect(), strays))
}

/// The view after an edit. Fails, and so changes nothing, if that tree would be past a limit.
pub fn edit_tree(census: &mut Census, view: &TreeView, edit: &TreeEdit, work: &mut Work) -> Result<TreeView> {
    let node = notation::read_arf(&edit.node)?;
    let mut base = Base::new(census, root_of(view)?, work)?;
    let shown = base.unfold_view(view)?;
    let mut marks: FxHashMap<Sequence, Mark> =
        shown.iter().filter_map(|shown| Some((shown.sequence.clone(), shown.mark?))).collect();
    let (mut root, mut opened_to) = (base.root.clone(), 0);
    match edit.action {
        TreeAction::Expand(levels) => opened_to = node.genus().saturating_add(levels),
        TreeAction::Collapse => marks.extend([(node.clone(), Mark::Closed)]),
        TreeAction::Root => {
            if !open_way(&base.root, &node, &mut marks) || !shown.iter().any(|shown| shown.parent.is_some()) {
                opened_to = node.genus() + 1;
            }
            root = node.clone();
        }
        TreeAction::Reveal if shown.iter().any(|shown| shown.sequence == node) => {}
        TreeAction::Reveal => {
            let tops = [base.root.clone(), Sequence::naturals()];
            root = tops.into_iter().find(|top| open_way(&node, top, &mut marks)).unwrap_or_else(|| {
                opened_to = node.genus() + 1;
                node.clone()
            });
        }
    }
    if root != base.root {
        base = Base::new(census, root, work)?;
    }
    let shown = base.unfold(|_, sequence| {
        let is_opened = sequence.genus() < opened_to && node.is_ancestor_of(sequence);
        if is_opened { Some(Mark::Open) } else { marks.get(sequence).copied() }
    })?;
    let marked =
        |mark| (0..).zip(&shown).filter(|(_, shown)| shown.mark == Some(mark)).map(|(at, _)| at).collect();
    let root = if base.root.genus() == 0 { String::new() } else { notation::name(&base.root.semigroup()) };
    Ok(TreeView { root, open: marked(Mark::Open), closed: marked(Mark::Closed) })
}

/// Opens the ancestors of `node` up to `top`, provided that `top` is one of them and not too far.
fn open_way(node: &Sequence, top: &Sequence, marks: &mut FxHashMap<Sequence, Mark>) -> bool {
    let distance = node.genus().saturating_sub(top.genus()) as usize;
    let is_near = top.is_ancestor_of(node) && distance <= LONGEST_PATH;
    if is_near {
        let ancestors = std::iter::successors(node.parent(), Sequence::parent).take(distance);
        marks.extend(ancestors.map(|ancestor| (ancestor, Mark::Open)));
    }
    is_near
}
