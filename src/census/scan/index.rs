//! What a scan keeps of its members, which may be millions: a summary of each block of candidates that has members.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::Scan;
use crate::arf::steps::is_ancestor;
use crate::expression::{Expression, Number};
use crate::{Result, Work};

/// More blocks take more memory, and longer ones take longer to look at again.
const MOST_BLOCKS: u32 = 4096;
const LEAST_BLOCK: u32 = 256;

pub(crate) struct Index {
    pub blocks: Vec<Block>,
}

/// Members that are consecutive in lexicographic order.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Block {
    /// The position of the first among all members.
    #[serde(skip)]
    pub start: u32,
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

    /// Scans a part of the candidates, of which there are `candidates` in all.
    pub fn all_in(
        scan: &mut Scan,
        order: Option<&Expression>,
        part: Range<u32>,
        candidates: u32,
        work: &mut Work,
    ) -> Result<Vec<Block>> {
        let size = (candidates / MOST_BLOCKS).max(LEAST_BLOCK);
        let (mut blocks, mut block, mut block_ends) = (Vec::new(), Block::default(), 0);
        let (mut least, mut greatest) = (Number::Undefined, Number::Undefined);
        scan.part(part, work, &mut |number, subject| {
            let is_first = number >= block_ends;
            if is_first {
                blocks.extend((block.members > 0).then(|| block.clone()));
                (block.members, block.ends, block.deepest, block_ends) = (0, 0, 0, number + size);
                keep(&mut block.first, subject.steps);
            } else {
                // A member's descendants come straight after it.
                block.ends += u32::from(!is_ancestor(&block.last, subject.steps));
            }
            if let Some(order) = &order {
                let key = order.value(subject)?;
                if is_first || key < least {
                    least = key;
                    keep(&mut block.least, subject.steps);
                }
                if is_first || key > greatest {
                    greatest = key;
                    keep(&mut block.greatest, subject.steps);
                }
            }
            block.members += 1;
            block.deepest = block.deepest.max(subject.genus() as u32);
            keep(&mut block.last, subject.steps);
            Ok(true)
        })?;
        blocks.extend((block.members > 0).then_some(block));
        Ok(blocks)
    }
}
