//! How much of a query lies at and below a node of its tree, found without visiting it.

use rustc_hash::FxHashMap;

use super::Census;
use super::scan::Scan;
use super::scan::index::{Block, Index};
use super::walk::Memo;
use super::walk::{Fork, Span, Tail};
use crate::arf::steps::is_ancestor;
use crate::steps::Steps;
use crate::{Axis, Result, Work};

/// The members that are one node or its descendants.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Subtree {
    pub members: u32,
    /// The members with no member below them.
    pub ends: u32,
    /// The greatest genus of a member.
    pub deepest: u32,
}

/// The choices that lead to a node and its descendants: they keep every step but the last, and may raise that.
#[derive(Clone, Default)]
pub struct Choices(Option<Fork>);

impl Choices {
    pub fn at(census: &mut Census, node: &Steps) -> Choices {
        Choices(census.counting().ok().and_then(|counting| counting.scope.fork_below(node.arf()?)))
    }

    /// The choices of `child`, given that these are its parent's.
    pub fn of_child(&self, child: &Steps) -> Choices {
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

/// Measures the subtrees of one census: after a scan from its index, and otherwise from the front, with a memo.
/// It must have fewer than 2³² members below the node.
#[derive(Default)]
pub struct Subtrees {
    memo: Memo<Endings>,
    steps: u64,
    opened: Opened,
}

impl Subtrees {
    pub fn measure(
        &mut self,
        census: &mut Census,
        node: &Steps,
        choices: &Choices,
        work: &mut Work,
    ) -> Result<Subtree> {
        if census.is_filtered() {
            let index = census.index(work)?;
            return self.opened.measure(node, &mut census.scan, &index, work);
        }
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

    /// The members of each multiplicity, indexed by it, if one table has them all. That does not see the
    /// ends, so `ends` and `deepest` are upper bounds.
    pub fn by_multiplicity(census: &mut Census, work: &mut Work) -> Result<Option<Vec<Subtree>>> {
        let counting = census.counting()?;
        let Some(start) = counting.scope.start().filter(|_| counting.has_table_by_multiplicity()) else {
            return Ok(None);
        };
        let mut subtrees = Vec::new();
        for row in counting.by(Axis::Multiplicity, work)? {
            let (multiplicity, members) = (row.value as u32, row.count as u32);
            let later_gaps = start.tail.after(multiplicity, 1).map_or(0, |tail| tail.most_gaps());
            subtrees.resize(multiplicity as usize, Subtree::default());
            subtrees.push(Subtree { members, ends: members, deepest: multiplicity - 1 + later_gaps });
        }
        Ok(Some(subtrees))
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

impl Tail {
    /// Exact under a single bound, and an upper bound otherwise.
    fn most_gaps(&self) -> u32 {
        self.required.depth(self.largest_conductor(), |_, _| false).0.min(self.largest_genus())
    }
}

/// Neighbouring nodes end in the same blocks. This many entries of their members, about 8 MB, are kept for those.
const MOST_KEPT_ENTRIES: usize = 1_500_000;

/// The members of the blocks that have been looked into, by the block's first position.
#[derive(Default)]
struct Opened {
    blocks: FxHashMap<u32, Run>,
    entries: usize,
}

/// Members one after another.
#[derive(Default)]
struct Run {
    steps: Vec<u32>,
    members: Vec<Listed>,
}

struct Listed {
    place: (u32, u32),
    genus: u32,
    /// Whether it comes after a member that is not above it.
    follows_end: bool,
}

impl Run {
    fn steps_of(&self, member: &Listed) -> &[u32] {
        &self.steps[member.place.0 as usize..member.place.1 as usize]
    }
}

impl Opened {
    /// A subtree is a range of the lexicographic order, so it is some whole blocks and at most two parts of one.
    fn measure(&mut self, node: &Steps, scan: &mut Scan, index: &Index, work: &mut Work) -> Result<Subtree> {
        let (node, mut subtree) = (node.steps(), Subtree::default());
        let is_not_after = |steps: &[u32]| steps < node || is_ancestor(node, steps);
        let first = index.blocks.partition_point(|block| block.last.as_slice() < node);
        let end = index.blocks.partition_point(|block| is_not_after(&block.first));
        for (at, block) in index.blocks.iter().enumerate().take(end).skip(first) {
            let mut part = Subtree { members: block.members, ends: block.ends, deepest: block.deepest };
            if block.first.as_slice() < node || !is_ancestor(node, &block.last) {
                let run = self.open(scan, block, work)?;
                let from = run.members.partition_point(|member| run.steps_of(member) < node);
                let within = &run.members
                    [from..run.members.partition_point(|member| is_not_after(run.steps_of(member)))];
                part = Subtree {
                    members: within.len() as u32,
                    ends: within.iter().skip(1).map(|member| u32::from(member.follows_end)).sum(),
                    deepest: within.iter().map(|member| member.genus).max().unwrap_or(0),
                };
            }
            let leads_on = at + 1 < end && is_ancestor(&block.last, &index.blocks[at + 1].first);
            subtree.members += part.members;
            subtree.ends += part.ends + u32::from(part.members > 0 && !leads_on);
            subtree.deepest = subtree.deepest.max(part.deepest);
        }
        Ok(subtree)
    }

    fn open(&mut self, scan: &mut Scan, block: &Block, work: &mut Work) -> Result<&Run> {
        if !self.blocks.contains_key(&block.start) {
            let mut run = Run::default();
            scan.revisit(block, work, &mut |_, found| {
                let steps = &found.path.steps;
                let follows_end =
                    run.members.last().is_some_and(|last| !is_ancestor(run.steps_of(last), steps));
                let start = run.steps.len() as u32;
                run.steps.extend_from_slice(steps);
                run.members.push(Listed {
                    place: (start, run.steps.len() as u32),
                    genus: found.path.genus(),
                    follows_end,
                });
                Ok(true)
            })?;
            if self.entries > MOST_KEPT_ENTRIES {
                *self = Opened::default();
            }
            self.entries += run.steps.len();
            self.blocks.insert(block.start, run);
        }
        Ok(&self.blocks[&block.start])
    }
}
