//! A *scan* looks at each candidate, as a condition, a sort order or a statistic needs.
//!
//! Candidates are numbered, so a scan splits into parts that can run side by side. It leaves an `index` of bounded
//! size. A page of the list, in lexicographic or `sorting` order, is then found by looking at a few blocks again. A
//! `tally` counts by any expressions.

pub(super) mod estimate;
pub(super) mod index;
pub(super) mod sorting;
pub(super) mod tally;

use std::ops::Range;

use super::candidates::Candidates;
use crate::expression::{Expression, Number};
use crate::invariants::Subject;
use crate::{Result, Work};
use index::Block;

const CANDIDATES_PER_REPORT: u32 = 4096;

/// Gets each member with its number, and says whether to go on.
pub(super) type Visitor<'a> = &'a mut dyn FnMut(u32, &mut Subject) -> Result<bool>;

impl Expression {
    /// Whether a condition is true, rather than false or without a value.
    #[inline(always)]
    pub(super) fn accepts(&self, subject: &mut Subject) -> Result<bool> {
        Ok(matches!(self.value(subject)?, Number::Small(1)))
    }
}

/// Finds the members among the candidates.
pub(crate) struct Scan {
    pub candidates: Candidates,
    /// There is none where every candidate is a member.
    pub condition: Option<Expression>,
}

impl Scan {
    /// Visits the members among some of the candidates, each with its number as a candidate.
    pub fn part(&mut self, part: Range<u32>, work: &mut Work, visit: Visitor) -> Result<()> {
        let (condition, mut marks) = (&self.condition, Vec::new());
        let mut candidates = self.candidates.skipping(part.start.into(), work)?;
        for number in part.clone() {
            let Some(steps) = candidates.next_steps()? else { break };
            let subject = &mut Subject::new(steps, &mut marks);
            if condition.as_ref().map_or(Ok(true), |condition| condition.accepts(subject))?
                && !visit(number, subject)?
            {
                break;
            }
            if number % CANDIDATES_PER_REPORT == 0 {
                candidates.work.report(number - part.start, part.end - part.start)?;
            }
        }
        Ok(())
    }

    /// Visits the members of a block, each with its position. Says whether `visit` wanted them all.
    pub fn revisit(&mut self, block: &Block, work: &mut Work, visit: Visitor) -> Result<bool> {
        work.go_on()?;
        let (condition, mut marks, mut work) = (&self.condition, Vec::new(), work.aside());
        let (mut candidates, mut position) =
            (self.candidates.starting_at(&block.first, &mut work), block.start);
        while position < block.end()
            && let Some(steps) = candidates.next_steps()?
        {
            let subject = &mut Subject::new(steps, &mut marks);
            if condition.as_ref().map_or(Ok(true), |condition| condition.accepts(subject))? {
                if !visit(position, subject)? {
                    return Ok(false);
                }
                position += 1;
            }
        }
        Ok(true)
    }
}
