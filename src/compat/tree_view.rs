use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::diagram::{Base, Graph, Label, Mark, TreeAction, TreeShape};
use crate::{Census, Result, Sequence, Work, notation};

/// Revealing a node further than this below what is shown makes it the root instead.
const LONGEST_PATH: usize = 60;

/// How a tree differs from the plain picture of its selection.
///
/// Nodes are given by their position in a depth-first reading of the tree as shown, with children in lexicographic
/// order.
#[deprecated(note = "use `TreeShape`, whose marks do not depend on the query")]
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
#[deprecated(note = "use `TreeShape`, whose marks do not depend on the query")]
#[derive(Debug, Clone, Deserialize, Tsify)]
pub struct TreeEdit {
    /// An Arf semigroup in any typed form.
    pub node: String,
    /// What to do with it.
    pub action: TreeAction,
}

impl From<&TreeView> for TreeShape {
    fn from(view: &TreeView) -> Self {
        let TreeView { root, open, closed } = view.clone();
        TreeShape { root, marks: None, open, closed }
    }
}

/// The tree on show, in depth-first order.
#[deprecated(note = "use `TreeShape::graph`")]
pub fn tree_graph(census: &mut Census, view: &TreeView, label: Label, work: &mut Work) -> Result<Graph> {
    TreeShape::from(view).graph(census, label, work)
}

/// The view after an edit. Fails, and so changes nothing, if that tree would be past a limit.
#[deprecated(note = "use `TreeShape::new` with the nodes to open and close")]
pub fn edit_tree(census: &mut Census, view: &TreeView, edit: &TreeEdit, work: &mut Work) -> Result<TreeView> {
    let (node, shape) = (notation::read_arf(&edit.node)?, TreeShape::from(view));
    let mut base = Base::new(census, shape.root()?, work)?;
    let shown = base.unfold_positions(&shape)?;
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
    let root = TreeShape::new(&base.root, &[])?.root;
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
