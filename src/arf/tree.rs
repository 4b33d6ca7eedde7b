//! The Arf tree, in which the parent of a semigroup is that semigroup with its Frobenius number added.

use serde::Serialize;
use tsify::Tsify;

use super::{Sequence, steps};

/// How much of the tree lies below a node.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Branch {
    /// Nothing.
    Leaf,
    /// Finitely many descendants.
    Finite,
    /// Infinitely many descendants.
    Infinite,
}

impl Sequence {
    /// Lowers the last step by one. ℕ has no parent.
    pub fn parent(&self) -> Option<Sequence> {
        let (&last, earlier) = self.steps().split_last()?;
        let lowered: &[u32] = if last == 2 { &[] } else { &[last - 1] };
        Some(Self::from_steps(&[earlier, lowered].concat()))
    }

    /// The children in lexicographic order: with a 2 appended, and with the last step raised, where valid.
    pub fn children(&self) -> Vec<Sequence> {
        let (may_append, may_raise) = steps::offspring(self.steps());
        let appended = may_append.then(|| Self::from_steps(&[self.steps(), &[2]].concat()));
        let raised = self.steps().split_last().filter(|_| may_raise);
        let raised = raised.map(|(last, earlier)| Self::from_steps(&[earlier, &[last + 1]].concat()));
        appended.into_iter().chain(raised).collect()
    }

    /// How much of the tree lies below it.
    pub fn branch(&self) -> Branch {
        match steps::offspring(self.steps()) {
            _ if !steps::has_finite_branch(self.steps()) => Branch::Infinite,
            (false, false) => Branch::Leaf,
            _ => Branch::Finite,
        }
    }

    /// Whether `other` is this node or lies below it.
    pub fn is_ancestor_of(&self, other: &Sequence) -> bool {
        steps::is_ancestor(self.steps(), other.steps())
    }
}
