//! The tree on show: a selection and its ancestors, changed by what the user opened or closed.

use arf_explorer::diagram::{Mark, TreeAction, TreeShape};
use arf_explorer::internal::{Base, Size, Steps};
use arf_explorer::{Census, Result, Work, limits};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::tree::{Id, ROOT, Tree};

/// Past this many grown nodes, which take some tens of megabytes, the tree is grown afresh.
const MOST_GROWN: usize = 150_000;

/// The room that a shown subtree takes.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    /// One for each end. Below a rough node, one for each member.
    pub rows: f64,
    pub deepest: u32,
    /// The nodes strictly below that lead to no member.
    pub outside: u32,
}

/// A tree of any size, which keeps what it has counted for the next window.
pub(crate) struct TreeMap {
    /// Of the whole query, as the tree's own may be narrowed.
    census: Census,
    pub(super) tree: Tree,
    marks: FxHashMap<Id, Mark>,
    pub(super) strays: usize,
    /// What `marks` was read from.
    shape: Option<TreeShape>,
    /// For the marked nodes and those above them.
    extents: FxHashMap<Id, Extent>,
}

impl TreeMap {
    /// The map of a selection and a shape. It reuses `kept` if that has the same selection and root. The root comes
    /// apart from the shape's name for it, so that the first screen needs no reader.
    pub fn new(
        kept: Option<Self>,
        census: &Census,
        root: Steps,
        shape: &TreeShape,
        work: &mut Work,
    ) -> Result<Self> {
        let mut map = match kept.filter(|map| map.census.query() == census.query() && *map.root() == root) {
            Some(map) => map,
            None => Self::plain(census, root.clone(), work)?,
        };
        if map.tree.size() > MOST_GROWN {
            map.tree.prune();
            map.shape = None;
        }
        if map.shape.as_ref() != Some(shape) {
            // Positions were only ever given to a tree small enough to be read through.
            let has_positions = !shape.open.is_empty() || !shape.closed.is_empty();
            let top = root.arf().filter(|_| has_positions);
            let base = top.and_then(|top| Base::new(&mut map.tree.census, top.clone(), work).ok());
            let marked = |base| shape.marked_below(map.tree.kind, &root, base);
            let (marked, strays) = marked(base.as_ref()).or_else(|_| marked(None))?;
            map.set_marks(&marked);
            (map.shape, map.strays) = (Some(shape.clone()), strays);
        }
        Ok(map)
    }

    fn plain(census: &Census, root: Steps, work: &mut Work) -> Result<Self> {
        let tree = Tree::new(census, root, work)?;
        let (marks, extents) = Default::default();
        Ok(TreeMap { census: census.share(), tree, marks, strays: 0, shape: None, extents })
    }

    fn root(&self) -> &Steps {
        &self.tree[ROOT].steps
    }

    /// Leaves out the nodes that are not below the root.
    fn set_marks(&mut self, marked: &[(Steps, Mark)]) {
        self.marks = marked.iter().filter_map(|(node, mark)| Some((self.tree.find(node)?, *mark))).collect();
        let mut altered = vec![false; self.tree.size()];
        for &id in self.marks.keys() {
            let _ = self.tree.upward(id).find(|&above| std::mem::replace(&mut altered[above], true));
        }
        self.extents.clear();
        // Children are grown after their parents, so this order has them first.
        for id in (0..altered.len()).rev().filter(|&id| altered[id]) {
            let mut extent = Extent { rows: 0.0, deepest: self.tree[id].genus, outside: 0 };
            for child in self.children(id) {
                let below = self.extent(child);
                extent.rows += below.rows;
                extent.deepest = extent.deepest.max(below.deepest);
                extent.outside += below.outside + u32::from(self.tree[child].subtree.members == 0);
            }
            extent.rows = if extent.rows == 0.0 { 1.0 } else { extent.rows * self.rows_per_child_row(id) };
            self.extents.insert(id, extent);
        }
    }

    /// 1, except at a rough node, whose band is shared among the ends below it.
    fn rows_per_child_row(&mut self, id: Id) -> f64 {
        if !self.tree[id].is_rough {
            return 1.0;
        }
        let ends: u32 = self.tree.children(id).map(|child| self.tree[child].subtree.ends).sum();
        f64::from(self.tree[id].subtree.ends) / f64::from(ends)
    }

    pub(super) fn extent(&self, id: Id) -> Extent {
        let subtree = self.tree[id].subtree;
        let plain = Extent { rows: subtree.ends.max(1).into(), deepest: subtree.deepest, outside: 0 };
        self.extents.get(&id).copied().unwrap_or(plain)
    }

    /// The children on show.
    pub(super) fn children(&mut self, id: Id) -> SmallVec<[Id; 2]> {
        match self.marks.get(&id) {
            Some(Mark::Open) => self.tree.children(id).collect(),
            Some(_) => SmallVec::new(),
            None if self.tree[id].members_below() == 0 => SmallVec::new(),
            None => self.tree.children(id).filter(|&child| self.tree[child].subtree.members > 0).collect(),
        }
    }

    /// The last node on show on the way from the root to `node`, which is `node` itself if that is on show.
    fn nearest_shown(&mut self, node: &Steps) -> Option<Id> {
        let (mut id, genus) = (self.tree.has(node).then_some(ROOT)?, node.genus());
        while self.tree[id].genus < genus {
            let child = self.tree.child_towards(id, node);
            if !self.children(id).contains(&child) {
                break;
            }
            id = child;
        }
        Some(id)
    }

    pub(super) fn find_shown(&mut self, node: &Steps) -> Option<Id> {
        self.nearest_shown(node).filter(|&id| self.tree[id].genus == node.genus())
    }

    /// The shape after an edit. Fails if that would open more nodes than a link may hold.
    pub fn edit(&mut self, node: Steps, action: TreeAction, work: &mut Work) -> Result<TreeShape> {
        // The marks are about to differ from the shape that they were read from, even if this fails.
        self.shape = None;
        self.tree.kind.check_node(&node)?;
        match action {
            TreeAction::Expand(levels) => self.expand(&node, levels)?,
            TreeAction::Collapse => {
                let id = self.find_shown(&node);
                self.marks.extend(id.map(|id| (id, Mark::Closed)));
            }
            TreeAction::Root => {
                let old_root = self.root().clone();
                self.move_root(&node, work)?;
                self.reveal(&old_root);
                self.expand(&node, 1)?;
            }
            TreeAction::Reveal => {
                if !self.reveal(&node) {
                    let is_near = node.genus() <= limits::TREE_GENUS.most;
                    self.move_root(&if is_near { Steps::naturals() } else { node.clone() }, work)?;
                    self.reveal(&node);
                    self.expand(&node, u32::from(!is_near))?;
                }
            }
        }
        let marked = self.effective_marks();
        TreeShape::in_tree(self.tree.kind, self.root(), &marked)
    }

    fn expand(&mut self, node: &Steps, levels: u32) -> Result<()> {
        let (mut waiting, mut size) = (Vec::from_iter(self.find_shown(node)), Size::default());
        let last = node.genus().saturating_add(levels);
        while let Some(id) = waiting.pop() {
            size.add(self.tree[id].steps.conductor())?;
            self.tree.kind.check_depth(&self.tree[id].steps)?;
            if self.tree[id].genus < last {
                self.marks.insert(id, Mark::Open);
                waiting.extend(self.tree.children(id));
            }
        }
        Ok(())
    }

    /// Opens what hides `node`, provided that it is below the root and not too far below what is shown.
    fn reveal(&mut self, node: &Steps) -> bool {
        let Some(mut id) = self.nearest_shown(node) else { return false };
        if node.genus() - self.tree[id].genus > limits::TREE_GENUS.most {
            return false;
        }
        for _ in self.tree[id].genus..node.genus() {
            let child = self.tree.child_towards(id, node);
            if !self.children(id).contains(&child) {
                self.marks.insert(id, Mark::Open);
            }
            id = child;
        }
        true
    }

    fn move_root(&mut self, root: &Steps, work: &mut Work) -> Result<()> {
        let mut marked = self.effective_marks();
        let reach = self.extent(ROOT).deepest - self.tree[ROOT].genus + limits::TREE_GENUS.most;
        marked.retain(|(node, _)| node.genus().abs_diff(root.genus()) <= reach);
        *self = TreeMap::plain(&self.census, root.clone(), work)?;
        self.set_marks(&marked);
        Ok(())
    }

    /// The marks that are on show and change something.
    fn effective_marks(&mut self) -> Vec<(Steps, Mark)> {
        let marks: Vec<(Id, Mark)> = self.marks.iter().map(|(&id, &mark)| (id, mark)).collect();
        let mut kept = Vec::new();
        for (id, mark) in marks {
            let changes = match mark {
                Mark::Open => self.tree.children(id).any(|child| self.tree[child].subtree.members == 0),
                _ => self.tree[id].members_below() > 0,
            };
            let node = self.tree[id].steps.clone();
            if changes && self.find_shown(&node).is_some() {
                kept.push((node, mark));
            }
        }
        kept
    }
}
