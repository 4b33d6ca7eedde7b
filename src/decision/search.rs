//! The search by rising genus, for what the cells leave open.

use crate::cells::Member;
use crate::census::STEPS_PER_CANDIDATE;
use crate::expression::Node;
use crate::{Bound, Census, Error, Expression, Query, Question, Result, Work, limits};

const FIRST_STRIDE: i128 = 8;
/// Planning a round takes time too.
const MOST_ROUNDS: u64 = 100;

pub(super) struct Search {
    pub query: Query,
    /// What is open has a genus in this range, which lies within the query's own.
    pub from: i128,
    pub to: Option<i128>,
}

impl Search {
    /// The least member that meets a condition, or else the genus at which the search had to stop short of its end.
    ///
    /// Each round starts again from the root, as a lower bound on the genus would slow it more than that does.
    pub fn least(&self, condition: Node, work: &mut Work) -> Result<(Option<Member>, Option<i128>)> {
        let mut query = self.query.narrowed()?;
        let node =
            query.condition.iter().fold(condition, |node, own| own.node().clone().junction(false, node));
        query.condition = Some(Expression::of_condition(node));
        let own = query.genus.unwrap_or(Bound::at_least(0));
        let question = Question::Statistic { by: Vec::new(), measure: Some(Expression::parse("genus")?) };
        let most = limits::RISING_SEARCH.in_force() * STEPS_PER_CANDIDATE;
        let end = self.to.unwrap_or(i128::MAX);
        let (mut reached, mut stride, mut spent) = (self.from - 1, FIRST_STRIDE, 0);
        while reached < end {
            let top = end.min(reached + stride).min(limits::GENUS.most.into());
            if top <= reached || spent >= most {
                return Ok((None, Some(reached)));
            }
            query.genus = Some(Bound::between(own.low, top as i64));
            let round = &mut work.aside_for(most - spent);
            match Census::of(&query).and_then(|mut census| census.ask(&question, round)) {
                Ok(answer) => {
                    if let Some([(_, least), _]) =
                        answer.cells().first().and_then(|cell| cell.extremes.as_deref())
                    {
                        return Ok((Some(least.into()), None));
                    }
                    (reached, stride) = (
                        top,
                        (2 * stride).min(if round.steps() < most / 1000 { top + 1 } else { top / 5 + 1 }),
                    );
                }
                Err(Error::Stopped) => return Err(Error::Stopped),
                // A shorter round may be within the limit, or short of an overflow.
                Err(_) => stride = (top - reached) / 2,
            }
            spent += round.steps() + most / MOST_ROUNDS;
            work.report((spent.min(most) * 1000 / most) as u32, 1000)?;
        }
        Ok((None, None))
    }
}
