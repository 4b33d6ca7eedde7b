//! The part of the Arf tree that is on show: the members, their ancestors, and what the user opened or closed.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::graph::{Edge, Graph, Label, Node, Size};
use super::marks;
use crate::steps::{Steps, TreeKind};
use crate::{Census, Error, Result, Sequence, Work, notation};

/// How a tree differs from the plain picture of its query, as a permalink holds it.
///
/// ```
/// use arf_explorer::diagram::{Label, Mark, TreeShape};
/// use arf_explorer::{Census, Query, Sequence, Work, notation::Notation};
///
/// // The tree to genus 1, with the children of ⟨2, 3⟩ too.
/// let shape = TreeShape::new(&Sequence::naturals(), &[(Sequence::new(vec![2, 1])?, Mark::Open)])?;
/// let label = Label { notation: Notation::Generators, young: false, irreducible: false };
/// let graph = shape.graph(&mut Census::of(&Query::new().genus(0..=1))?, label, &mut Work::silent())?;
/// assert_eq!(graph.nodes[2].label, "⟨2, 5⟩");
/// # Ok::<(), arf_explorer::Error>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TreeShape {
    /// The root in any typed form, or empty for ℕ.
    pub root: String,
    /// The opened and closed nodes, in the format of the link's key.
    pub marks: Option<String>,
    /// Further opened nodes, ascending, as links of format 1 have them. Each is a position in a depth-first reading of
    /// the tree as shown, with children in lexicographic order.
    pub open: Vec<u32>,
    /// Further closed nodes, likewise.
    pub closed: Vec<u32>,
}

impl TreeShape {
    /// Takes nodes at or below `root`. Refuses more than a link may hold.
    pub fn new(root: &Sequence, marked: &[(Sequence, Mark)]) -> Result<Self> {
        let marked: Vec<_> = marked.iter().map(|(node, mark)| (node.clone().into(), *mark)).collect();
        TreeShape::in_tree(TreeKind::Arf, &root.clone().into(), &marked)
    }

    #[doc(hidden)]
    pub fn in_tree(tree: TreeKind, root: &Steps, marked: &[(Steps, Mark)]) -> Result<Self> {
        if let Some((node, _)) = marked.iter().find(|(node, _)| !root.is_ancestor_of(node)) {
            return Err(Error::malformed("A marked node", "at or below the root", node));
        }
        let marks = marks::write(tree, root, &Vec::from_iter(BTreeMap::from_iter(marked.iter().cloned())));
        marks::read(tree, root, &marks)?;
        let root = if root.genus() == 0 { String::new() } else { notation::name(&root.semigroup()) };
        Ok(TreeShape { root, marks: Some(marks).filter(|marks| !marks.is_empty()), ..TreeShape::default() })
    }

    /// The whole tree on show, in depth-first order, for a query among Arf semigroups.
    pub fn graph(&self, census: &mut Census, label: Label, work: &mut Work) -> Result<Graph> {
        let base = Base::new(census, self.root()?, work)?;
        let (marked, strays) = self.marked_below(TreeKind::Arf, &base.root.clone().into(), Some(&base))?;
        let marks = FxHashMap::from_iter(marked.iter().filter_map(|(node, mark)| Some((node.arf()?, *mark))));
        let shown = base.unfold(|_, node| marks.get(node).copied())?;
        let node = |node: &Shown| {
            Node::new(
                &node.sequence.clone().into(),
                TreeKind::Arf,
                base.is_member.get(&node.sequence) == Some(&true),
                label,
            )
        };
        let edge = |(smaller, node): (usize, &Shown)| {
            let larger = node.parent?;
            Some(Edge { larger, smaller, element: node.sequence.conductor() - 1, in_tree: true })
        };
        let edges = shown.iter().enumerate().filter_map(edge).collect();
        Ok(Graph { nodes: shown.iter().map(node).collect(), edges, strays })
    }

    pub(crate) fn root(&self) -> Result<Sequence> {
        if self.root.is_empty() { Ok(Sequence::naturals()) } else { notation::read_arf(&self.root) }
    }

    /// The opened and closed nodes, and how many more are named but cannot be found. Positions need the `base`.
    #[doc(hidden)]
    pub fn marked_below(
        &self,
        tree: TreeKind,
        root: &Steps,
        base: Option<&Base>,
    ) -> Result<(Vec<(Steps, Mark)>, usize)> {
        let (mut marked, lost) = marks::read(tree, root, self.marks.as_deref().unwrap_or_default())?;
        let shown = base.map(|base| base.unfold_positions(self)).transpose()?.unwrap_or_default();
        let strays = self.open.iter().chain(&self.closed).filter(|&&at| at as usize >= shown.len()).count();
        marked.extend(shown.into_iter().filter_map(|node| Some((node.sequence.into(), node.mark?))));
        Ok((marked, lost + strays))
    }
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

/// What the user has done to a node.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mark {
    /// It shows all of its children.
    Open,
    /// It shows none.
    Closed,
}

pub(crate) struct Shown {
    pub sequence: Sequence,
    pub parent: Option<usize>,
    pub mark: Option<Mark>,
}

/// The members below a root, and the nodes on the way to them.
pub struct Base {
    pub(crate) root: Sequence,
    is_member: FxHashMap<Sequence, bool>,
}

impl Base {
    /// Refuses a tree that is past the limits of a diagram.
    pub fn new(census: &mut Census, root: Sequence, work: &mut Work) -> Result<Self> {
        let mut is_member = FxHashMap::from_iter([(root.clone(), false)]);
        let mut size = Size::default();
        for member in census.members_below(&root, work) {
            let mut node = Some(member?).map(|member| (member, true));
            while let Some((sequence, member)) = node.take() {
                if let Some(known) = is_member.get_mut(&sequence) {
                    *known |= member;
                } else {
                    size.add(sequence.conductor())?;
                    node = sequence.parent().map(|parent| (parent, false));
                    is_member.insert(sequence, member);
                }
            }
        }
        Ok(Base { root, is_member })
    }

    /// Reads the tree depth first. A mark that changes nothing is dropped.
    pub(crate) fn unfold(
        &self,
        mut mark_of: impl FnMut(u32, &Sequence) -> Option<Mark>,
    ) -> Result<Vec<Shown>> {
        let (mut shown, mut size) = (Vec::new(), Size::default());
        let mut waiting = vec![(self.root.clone(), None)];
        while let Some((sequence, parent)) = waiting.pop() {
            size.add(sequence.conductor())?;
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

    pub(crate) fn unfold_positions(&self, shape: &TreeShape) -> Result<Vec<Shown>> {
        self.unfold(|position, _| {
            let is_in = |positions: &[u32]| positions.binary_search(&position).is_ok();
            is_in(&shape.closed).then_some(Mark::Closed).or(is_in(&shape.open).then_some(Mark::Open))
        })
    }
}
