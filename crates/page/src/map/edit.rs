//! Opening, closing, revealing and changing the root.

use arf_explorer::Result;
use arf_explorer::Work;
use arf_explorer::arf::Sequence;
use arf_explorer::diagram::{Mark, TreeAction, TreeShape};
use arf_explorer::internal::Size;
use arf_explorer::limits;

use super::shown::TreeMap;
use super::tree::{Id, ROOT};

impl TreeMap {
    /// The shape after an edit. Fails if that would open more nodes than a link may hold.
    pub fn edit(&mut self, node: Sequence, action: TreeAction, work: &mut Work) -> Result<TreeShape> {
        // The marks are about to differ from the shape that they were read from, even if this fails.
        self.shape = None;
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
                    self.move_root(&if is_near { Sequence::naturals() } else { node.clone() }, work)?;
                    self.reveal(&node);
                    self.expand(&node, u32::from(!is_near))?;
                }
            }
        }
        let marked = self.effective_marks();
        TreeShape::new(self.root(), &marked)
    }

    fn expand(&mut self, node: &Sequence, levels: u32) -> Result<()> {
        let (mut waiting, mut size) = (Vec::from_iter(self.find_shown(node)), Size::default());
        let last = node.genus().saturating_add(levels);
        while let Some(id) = waiting.pop() {
            size.add(&self.tree[id].sequence)?;
            if self.tree[id].genus < last {
                self.marks.insert(id, Mark::Open);
                waiting.extend(self.tree.children(id));
            }
        }
        Ok(())
    }

    /// Opens what hides `node`, provided that it is below the root and not too far below what is shown.
    fn reveal(&mut self, node: &Sequence) -> bool {
        let nearest = self.nearest_shown(node);
        let Some(mut id) =
            nearest.filter(|&id| node.genus() - self.tree[id].genus <= limits::TREE_GENUS.most)
        else {
            return false;
        };
        for _ in self.tree[id].genus..node.genus() {
            let child = self.tree.child_towards(id, node);
            if !self.children(id).contains(&child) {
                self.marks.insert(id, Mark::Open);
            }
            id = child;
        }
        true
    }

    fn move_root(&mut self, root: &Sequence, work: &mut Work) -> Result<()> {
        let mut marked = self.effective_marks();
        marked.retain(|(node, _)| {
            node.genus().abs_diff(root.genus()) <= self.depth() + limits::TREE_GENUS.most
        });
        *self = TreeMap::plain(&self.census, root.clone(), work)?;
        self.set_marks(&marked);
        Ok(())
    }

    fn depth(&self) -> u32 {
        self.extent(ROOT).deepest - self.tree[ROOT].genus
    }

    /// The marks that are on show and change something.
    fn effective_marks(&mut self) -> Vec<(Sequence, Mark)> {
        let marks: Vec<(Id, Mark)> = self.marks.iter().map(|(&id, &mark)| (id, mark)).collect();
        let mut kept = Vec::new();
        for (id, mark) in marks {
            let changes = match mark {
                Mark::Open => self.tree.children(id).any(|child| self.tree[child].subtree.members == 0),
                _ => self.tree[id].members_below() > 0,
            };
            let node = self.tree[id].sequence.clone();
            if changes && self.find_shown(&node).is_some() {
                kept.push((node, mark));
            }
        }
        kept
    }
}
