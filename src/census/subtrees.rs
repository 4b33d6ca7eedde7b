//! How much of a selection lies at and below a node of the Arf tree, found without visiting it.

use super::Census;
use super::walk::Memo;
use super::walk::{Fork, Span, Tail};
use crate::arf::Sequence;
use crate::error::Result;
use crate::query::Axis;
use crate::work::Work;

/// The members that are one node or its descendants.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Subtree {
    pub members: u32,
    /// The members with no member below them.
    pub ends: u32,
    /// The greatest genus of a member.
    pub deepest: u32,
}

/// The choices that lead to a node and its descendants: they keep every step but the last, and may raise that.
#[derive(Clone, Default)]
pub(crate) struct Choices(Option<Fork>);

impl Choices {
    /// The choices of `child`, given that these are its parent's.
    pub fn of_child(&self, child: &Sequence) -> Choices {
        let from = |last| move |fork: Fork| fork.only(Span::new(last, u32::MAX));
        Choices(match *child.steps() {
            [.., kept, 2] => {
                let fork = self.0.as_ref().filter(|fork| fork.entries.contains(kept));
                fork.and_then(|fork| fork.tail.after(kept, 1)).map(Tail::fork).map(from(2))
            }
            _ => self.0.clone().map(from(child.steps().last().copied().unwrap_or(1))),
        })
    }
}

/// The ways to finish a sequence, as its next entries are taken in ascending order.
#[derive(Clone, Copy, Default)]
struct Endings {
    count: u32,
    /// The ends of the tree among those that read a further entry, but for the one below.
    ends: u32,
    /// The most gaps that one of them adds.
    gaps: u32,
    /// Whether the largest entry so far can only be the last. Raising it is all that could lead further down.
    stops_at_largest: bool,
}

impl Endings {
    fn ends(self) -> u32 {
        self.ends + u32::from(self.stops_at_largest)
    }

    fn with(self, entry: u32, after: Endings) -> Self {
        if after.count == 0 {
            return self;
        }
        Endings {
            count: self.count + after.count,
            ends: self.ends + after.ends(),
            gaps: self.gaps.max(entry - 1 + after.gaps),
            stops_at_largest: after.gaps == 0,
        }
    }
}

/// Measures subtrees from the front, with a memo. The selection must have fewer than 2³² members below the node.
#[derive(Default)]
pub(crate) struct Subtrees {
    memo: Memo<Endings>,
    steps: u64,
}

impl Subtrees {
    pub fn measure(&mut self, node: &Sequence, choices: &Choices, work: &mut Work) -> Result<Subtree> {
        let Some(fork) = &choices.0 else { return Ok(Subtree::default()) };
        let mut endings = Endings { count: fork.may_end.into(), ..Endings::default() };
        for entry in fork.entries.low..=fork.entries.high {
            if let Some(tail) = fork.tail.after(entry, 1) {
                endings = endings.with(entry, self.endings(tail));
            }
            work.report(entry, fork.entries.high)?;
        }
        let kept_gaps = node.genus() - node.steps().last().map_or(0, |last| last - 1);
        // ℕ alone is an end that reads no entry.
        let ends = endings.ends().max(endings.count.min(1));
        Ok(Subtree { members: endings.count, ends, deepest: kept_gaps + endings.gaps })
    }

    /// Loops on the largest entry and recurses on the others, so that the stack stays shallow.
    fn endings(&mut self, mut tail: Tail) -> Endings {
        let mut passed = Vec::new();
        let mut below = loop {
            if let Some(runs) = tail.only_ending() {
                let gaps = runs.map(|(entry, times)| (entry - 1) * times).sum();
                break Endings { count: 1, ends: u32::from(gaps > 0), gaps, stops_at_largest: false };
            }
            tail.tighten();
            if let Some(known) = self.memo.get(&tail) {
                break known;
            }
            let (steps, fork) = (self.steps, tail.fork());
            let (mut found, mut largest) =
                (Endings { count: fork.may_end.into(), ..Endings::default() }, None);
            for entry in fork.entries.low..=fork.entries.high {
                self.steps += 2;
                let next = fork.tail.after(entry, 1);
                if let Some((entry, earlier)) = next.and_then(|next| largest.replace((entry, next))) {
                    found = found.with(entry, self.endings(earlier));
                }
            }
            let Some((entry, next)) = largest else { break found };
            passed.push((fork.tail, found, entry, steps));
            tail = next;
        };
        for (tail, found, entry, steps) in passed.into_iter().rev() {
            below = found.with(entry, below);
            self.memo.keep(tail, below, self.steps - steps);
        }
        below
    }
}

impl Census {
    pub(crate) fn choices_at(&self, node: &Sequence) -> Choices {
        Choices(self.fork_below(node))
    }

    /// The members of each multiplicity, indexed by it, if one table has them all. That does not see the
    /// ends, so `ends` and `deepest` are upper bounds.
    pub(crate) fn subtrees_by_multiplicity(&mut self, work: &mut Work) -> Result<Option<Vec<Subtree>>> {
        let Some(start) = self.scope.start().filter(|_| self.has_table_by_multiplicity()) else {
            return Ok(None);
        };
        let mut subtrees = Vec::new();
        for row in self.count_by(Axis::Multiplicity, work)? {
            let (multiplicity, members) = (row.value as u32, row.count as u32);
            let later_gaps = start.tail.after(multiplicity, 1).map_or(0, |tail| tail.most_gaps());
            subtrees.resize(multiplicity as usize, Subtree::default());
            subtrees.push(Subtree { members, ends: members, deepest: multiplicity - 1 + later_gaps });
        }
        Ok(Some(subtrees))
    }
}

impl Tail {
    /// Exact under a single bound, and an upper bound otherwise.
    fn most_gaps(&self) -> u32 {
        self.required.depth(self.largest_conductor(), |_, _| false).0.min(self.largest_genus())
    }
}
