//! What a scan keeps of its members, which may be millions: a summary of each block of candidates that has members.

use serde::{Deserialize, Serialize};

use super::estimate::Part;
use super::{Measure, Scan};
use crate::census::walk::{Path, STEPS_PER_CANDIDATE};
use crate::expression::{Expression, Number};
use crate::{Result, Work};

/// More blocks take more memory, and longer ones take longer to look at again.
const MOST_BLOCKS: u64 = 4096;
const LEAST_STEPS: u64 = 256 * STEPS_PER_CANDIDATE;

pub(crate) struct Index {
    pub blocks: Vec<Block>,
}

/// Members that are consecutive in lexicographic order, or in a table.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Block {
    /// The position of the first among all members.
    #[serde(skip)]
    pub start: u32,
    /// The row of the first in a table.
    pub row: u32,
    pub members: u32,
    /// How many, besides the last, have no member below them in the tree.
    pub ends: u32,
    pub deepest: u32,
    pub first: Vec<u32>,
    pub last: Vec<u32>,
    /// Members with the least and the greatest sort key.
    pub least: Vec<u32>,
    pub greatest: Vec<u32>,
}

/// Copies without allocating, once `copy` has had its longest content.
fn keep(copy: &mut Vec<u32>, steps: &[u32]) {
    copy.clear();
    copy.extend_from_slice(steps);
}

impl Index {
    /// Takes blocks in lexicographic order.
    pub fn new(mut blocks: Vec<Block>) -> Self {
        let mut start = 0;
        for block in &mut blocks {
            (block.start, start) = (start, start + block.members);
        }
        Index { blocks }
    }

    pub fn members(&self) -> u32 {
        self.blocks.last().map_or(0, Block::end)
    }
}

impl Block {
    pub fn end(&self) -> u32 {
        self.start + self.members
    }

    /// Scans the part `number`. Its blocks are of about equal work.
    pub fn all_in(
        scan: &mut Scan,
        order: Option<&Expression>,
        (parts, number): (&[Part], usize),
        work: &mut Work,
    ) -> Result<Vec<Block>> {
        let size = (parts.iter().map(|part| part.steps).sum::<u64>() / MOST_BLOCKS).max(LEAST_STEPS);
        let (mut blocks, mut block, mut block_ends) = (Vec::new(), Block::default(), 0);
        let (mut order, mut least, mut greatest) =
            (order.map(Measure::new), Number::Undefined, Number::Undefined);
        scan.part(&parts[number..], work, &mut |found| {
            let (Path { steps, kept, .. }, is_first) = (found.path, found.steps >= block_ends);
            if is_first {
                blocks.extend((block.members > 0).then(|| block.clone()));
                // They grow if the estimate was far too low.
                block_ends = found.steps + size.max(found.steps / MOST_BLOCKS);
                (block.row, block.members, block.ends, block.deepest) = (found.path.row, 0, 0, 0);
                keep(&mut block.first, steps);
            } else {
                // A member's descendants come straight after it, and keep all its entries but the last.
                block.ends += u32::from(kept.saturating_add(1) < block.last.len());
            }
            block.last.truncate(*kept);
            // So few change that a call to copy them would take longer.
            for &step in &steps[block.last.len()..] {
                block.last.push(step);
            }
            if let Some(order) = &mut order {
                let key = order.at(found)?;
                if is_first || key < least {
                    least = key;
                    keep(&mut block.least, steps);
                }
                if is_first || key > greatest {
                    greatest = key;
                    keep(&mut block.greatest, steps);
                }
            }
            block.members += 1;
            block.deepest = block.deepest.max(found.path.genus());
            Ok(true)
        })?;
        blocks.extend((block.members > 0).then_some(block));
        Ok(blocks)
    }
}
