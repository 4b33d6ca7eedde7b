//! How many of a search's members lie below a node of the tree. A subtree is a range of the lexicographic order, so it
//! is some whole blocks and at most two parts of one.

use rustc_hash::FxHashMap;

use super::index::Index;
use crate::arf::Sequence;
use crate::arf::steps::is_ancestor;
use crate::census::{Census, Subtree};

/// Neighbouring nodes end in the same blocks. This many entries of their members, about 8 MB, are kept for those.
const MOST_KEPT_ENTRIES: usize = 1_500_000;

/// The members of the blocks that have been looked into, by the block's first position.
#[derive(Default)]
pub(super) struct Opened {
    blocks: FxHashMap<usize, Run>,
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

impl Census {
    /// The members at and below `node`.
    pub(crate) fn filtered_subtree(&mut self, node: &Sequence, index: &Index) -> Subtree {
        let (node, mut subtree) = (node.steps(), Subtree::default());
        let is_not_after = |steps: &[u32]| steps < node || is_ancestor(node, steps);
        let first = index.blocks.partition_point(|block| block.last.as_slice() < node);
        let end = index.blocks.partition_point(|block| is_not_after(&block.first));
        for (at, block) in index.blocks.iter().enumerate().take(end).skip(first) {
            let mut part = Subtree { members: block.members, ends: block.ends, deepest: block.deepest };
            if block.first.as_slice() < node || !is_ancestor(node, &block.last) {
                let run = self.opened(index, at);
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
        subtree
    }

    fn opened(&mut self, index: &Index, at: usize) -> &Run {
        if !self.findings.opened.blocks.contains_key(&at) {
            let mut run = Run::default();
            let visited = self.revisit(&index.blocks[at], &mut |_, subject| {
                let follows_end =
                    run.members.last().is_some_and(|last| !is_ancestor(run.steps_of(last), subject.steps));
                let start = run.steps.len() as u32;
                run.steps.extend_from_slice(subject.steps);
                run.members.push(Listed {
                    place: (start, run.steps.len() as u32),
                    genus: subject.genus() as u32,
                    follows_end,
                });
                Ok(true)
            });
            visited.expect("the search has passed these candidates before");
            let opened = &mut self.findings.opened;
            if opened.entries > MOST_KEPT_ENTRIES {
                *opened = Opened::default();
            }
            opened.entries += run.steps.len();
            opened.blocks.insert(at, run);
        }
        &self.findings.opened.blocks[&at]
    }
}
