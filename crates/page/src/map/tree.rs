//! A tree below a root, grown on demand. Each node knows how much of a selection lies below it.

use std::ops::Range;

use arf_explorer::census::{Axis, Bound, Census};
use arf_explorer::internal::{Base, Choices, Steps, Subtree, Subtrees, TreeKind};
use arf_explorer::{Among, Error, Result, Sequence, Work, limits};

/// Up to this genus, counting the ends of the whole tree is quicker than a visitor can notice.
const EXACT_TO_GENUS: i64 = 60;

/// An index into a [`Tree`].
pub(super) type Id = usize;
pub(super) const ROOT: Id = 0;

pub(super) struct TreeNode {
    pub steps: Steps,
    pub genus: u32,
    pub parent: Option<Id>,
    pub is_selected: bool,
    /// Whether it is counted. During a search, a selected node that the search has yet to reach is not.
    pub is_member: bool,
    pub subtree: Subtree,
    /// Whether only the subtree's `members` is exact, and the rest are upper bounds.
    pub is_rough: bool,
    choices: Choices,
    children: Option<Range<Id>>,
}

pub(super) struct Tree {
    pub census: Census,
    pub kind: TreeKind,
    nodes: Vec<TreeNode>,
    subtrees: Subtrees,
    /// A large tree opens with one bundle for each multiplicity, and one table counts those far sooner
    /// than the ends can be counted from the front. The ends of a multiplicity are counted when it is entered.
    by_multiplicity: Option<Vec<Subtree>>,
}

impl Tree {
    pub fn new(census: &Census, root: Steps, work: &mut Work) -> Result<Self> {
        if let Among::Table(_) = census.query().among {
            return Err(Error::Unreadable("The rows of a table form no tree.".into()));
        }
        let kind = census.query().among.tree();
        kind.check_node(&root)?;
        kind.check_depth(&root)?;
        let mut census = match root.arf() {
            Some(root) if kind == TreeKind::Arf => within_reach(census.share(), root, work)?,
            _ => census.share(),
        };
        let genus = census.bounds(Axis::Genus).high;
        let is_large = !census.is_filtered()
            && root.steps().len() < 2
            && genus > EXACT_TO_GENUS
            && genus <= i64::from(limits::TREE_GENUS.most);
        let by_multiplicity = if is_large { Subtrees::by_multiplicity(&mut census, work)? } else { None };
        // With few members, the ends are quickly counted, and give every end a row of the same height.
        let by_multiplicity = by_multiplicity.filter(|all| total(all).members > limits::DIAGRAM_NODES.most);
        let choices = Choices::at(&mut census, &root);
        let mut tree =
            Tree { census, kind, nodes: Vec::new(), subtrees: Subtrees::default(), by_multiplicity };
        tree.add(root, None, choices, None, work)?;
        Ok(tree)
    }

    /// How many nodes have been grown.
    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    /// Forgets every node but the root, and keeps the counts.
    pub fn prune(&mut self) {
        self.nodes.truncate(1);
        self.nodes[ROOT].children = None;
    }

    /// The children, whether or not they lead to members.
    pub fn children(&mut self, id: Id) -> Range<Id> {
        if let Some(known) = &self[id].children {
            return known.clone();
        }
        let (children, first) = (self.kind.children(&self[id].steps), self.nodes.len());
        let below = self[id].members_below();
        let is_handed_on = below == 0 || (children.len() == 1 && !self[id].is_rough);
        let inherited = is_handed_on.then_some(Subtree { members: below, ..self[id].subtree });
        for child in children {
            let choices = if below == 0 { Choices::default() } else { self[id].choices.of_child(&child) };
            self.add(child, Some(id), choices, inherited, &mut Work::silent())
                .expect("what the root has passed cannot fail below it");
        }
        self.nodes[id].children = Some(first..self.nodes.len());
        first..self.nodes.len()
    }

    /// The child of `id` on the way to `node`, which must be in the tree and lie strictly below it.
    pub fn child_towards(&mut self, id: Id, node: &Steps) -> Id {
        // Each subtree is a range of the order, and the children ascend.
        let children = self.children(id);
        children.start + self.nodes[children].partition_point(|child| child.steps <= *node) - 1
    }

    /// Whether `node` is the root or lies below it, and is near enough to be looked for.
    pub fn has(&self, node: &Steps) -> bool {
        self.kind.has(node) && self.kind.check_depth(node).is_ok() && self[ROOT].steps.is_ancestor_of(node)
    }

    pub fn find(&mut self, node: &Steps) -> Option<Id> {
        let levels = self.has(node).then(|| node.genus() - self[ROOT].genus)?;
        Some((0..levels).fold(ROOT, |id, _| self.child_towards(id, node)))
    }

    /// `id` and the nodes above it, nearest first.
    pub fn upward(&self, id: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(id), |&id| self[id].parent)
    }

    fn add(
        &mut self,
        steps: Steps,
        parent: Option<Id>,
        choices: Choices,
        known: Option<Subtree>,
        work: &mut Work,
    ) -> Result<()> {
        let (genus, is_selected) = (steps.genus(), self.census.meets(&steps) == Ok(true));
        let rough = if known.is_none() { self.rough_subtree(&steps) } else { None };
        let mut subtree = match known.or(rough) {
            Some(known) => known,
            None => self.subtrees.measure(&mut self.census, &steps, &choices, work)?,
        };
        let is_member = is_selected && subtree.members > 0;
        let is_end = subtree.members == u32::from(is_member);
        if is_end {
            subtree = Subtree { ends: subtree.members, deepest: genus, ..subtree };
        }
        let is_rough = rough.is_some() && !is_end;
        let node = TreeNode {
            steps,
            genus,
            parent,
            is_selected,
            is_member,
            subtree,
            is_rough,
            choices,
            children: None,
        };
        self.nodes.push(node);
        Ok(())
    }

    /// `[m, 1]` is above every multiplicity from m on, and `[m, 2, 1]` above the rest of multiplicity m.
    fn rough_subtree(&self, node: &Steps) -> Option<Subtree> {
        let onward = self.by_multiplicity.as_ref()?.get(node.multiplicity() as usize..).unwrap_or_default();
        match *node.steps() {
            [] | [_] => Some(total(onward)),
            [multiplicity, 2] => {
                let all = onward.first().copied().unwrap_or_default();
                let members =
                    all.members - u32::from(self.census.holds(&Sequence::from_steps(&[multiplicity])));
                Some(Subtree { members, ends: members, ..all })
            }
            _ => None,
        }
    }
}

impl TreeNode {
    pub fn members_below(&self) -> u32 {
        self.subtree.members - u32::from(self.is_member)
    }
}

impl std::ops::Index<Id> for Tree {
    type Output = TreeNode;

    fn index(&self, id: Id) -> &TreeNode {
        &self.nodes[id]
    }
}

fn total(subtrees: &[Subtree]) -> Subtree {
    subtrees.iter().filter(|each| each.members > 0).fold(Subtree::default(), |sum, each| Subtree {
        members: sum.members + each.members,
        ends: sum.ends + each.ends,
        deepest: sum.deepest.max(each.deepest),
    })
}

/// Any tree is within reach up to `TREE_GENUS`, and past it one that could be drawn node by node.
fn within_reach(mut census: Census, root: &Sequence, work: &mut Work) -> Result<Census> {
    let (Bound { low, high }, most) = (census.bounds(Axis::Genus), i64::from(limits::TREE_GENUS.most));
    if high <= most || low > high {
        return Ok(census);
    }
    let query = census.query().clone();
    let between = |low, high| Census::of(&query.clone().genus(low..=high));
    // The bound need not be attained: conductor 600 allows genus 599, but not with multiplicity 2.
    if census.is_filtered() {
        let subtree =
            Subtrees::default().measure(&mut census, &root.clone().into(), &Choices::default(), work)?;
        if i64::from(subtree.deepest) <= most {
            return Ok(census);
        }
    } else if low <= most && between(most + 1, high)?.members_below(root, work).next().is_none() {
        return between(low, most);
    }
    match Base::new(&mut census, root.clone(), work) {
        Err(Error::Limit(limit)) if [&limits::DIAGRAM_NODES, &limits::DIAGRAM_SIZE].contains(&limit) => {
            Err((&limits::TREE_GENUS).into())
        }
        checked => checked.map(|_| census),
    }
}
