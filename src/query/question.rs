use serde::{Deserialize, Serialize};

use crate::{Expression, Result};

/// What to find out about all the members of a query.
///
/// ```
/// use arf_explorer::{Census, Expression, Query, Question, Work};
///
/// // Is every saturated semigroup of genus up to 20 inductive? If not, which has the least genus?
/// let claim = Expression::parse("saturated implies inductive")?;
/// let question = Question::Statistic { by: vec![(claim, 1)], measure: Some(Expression::parse("genus")?) };
/// let answer = Census::of(&Query::new().genus(0..=20))?.ask(&question, &mut Work::silent())?;
///
/// let failing = &answer.cells()[0];
/// assert_eq!(failing.values[0], Some(0));
/// let [(genus, counterexample), _] = failing.extremes.as_deref().unwrap();
/// assert_eq!((*genus, counterexample.entries()), (3, &[3, 2, 1][..]));
/// # Ok::<(), arf_explorer::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Question {
    /// How many have each value of up to two expressions, where true is 1 and false is 0.
    ///
    /// A query that is not [filtered](crate::Census::is_filtered) is counted without looking at its members, and so far
    /// further, by nothing, by one [`Axis`](crate::Axis), and by `conductor` or `children` and then `genus`.
    Count(Vec<Expression>),
    /// A count with bins and extremes, which always looks at each member.
    Statistic {
        /// Up to two expressions, each with the width of its bins.
        by: Vec<(Expression, i64)>,
        /// Each cell gets the least and the greatest value of this.
        measure: Option<Expression>,
    },
    /// Where the members lie. The answer [becomes a census](crate::Answer::into_census) that lists them at once.
    Index,
}

impl Question {
    /// A [`Question::Count`] from the text of its expressions.
    pub fn count_by(texts: &[&str]) -> Result<Self> {
        texts.iter().map(|text| Expression::parse(text)).collect::<Result<_>>().map(Question::Count)
    }
}
