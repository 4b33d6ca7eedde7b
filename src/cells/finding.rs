//! What the cells of one multiplicity show of a claim.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::pieces::{Outcome, Pieces, weight_on};
use super::selection::hypothesis;
use super::{STEPS_PER_CELL, cells, limited, reduced};
use crate::families::{Runs, Weight};
use crate::{Error, Expression, Query, Result, Sequence, Work, limits};

/// A semigroup of any size. Members ascend by genus, and then lexicographically.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct Member {
    pub genus: i128,
    /// Each entry above 1, with how often it stands.
    pub runs: Vec<(u32, i128)>,
}

impl Member {
    fn of(cell: &Runs, parameters: &[i128]) -> Self {
        let mut further = parameters.iter();
        let mut times = |is_free| if is_free { further.next().copied().unwrap_or(0) } else { 0 };
        Member::with(
            cell.0.iter().map(|run| (run.entry, i128::from(run.times) + times(run.is_free))).collect(),
        )
    }

    fn with(runs: Vec<(u32, i128)>) -> Self {
        Member { genus: runs.iter().map(|&(entry, times)| i128::from(entry - 1) * times).sum(), runs }
    }

    /// Written out, if that is within the limit on the entries of a list.
    pub fn sequence(&self) -> Option<Sequence> {
        limits::LIST_ENTRIES.check(self.runs.iter().map(|run| run.1).sum::<i128>()).ok()?;
        let steps = self.runs.iter().flat_map(|&(entry, times)| std::iter::repeat_n(entry, times as usize));
        Some(Sequence::from_steps(&steps.collect::<Vec<_>>()))
    }
}

impl From<&Sequence> for Member {
    fn from(sequence: &Sequence) -> Self {
        Member::with(sequence.steps().chunk_by(u32::eq).map(|run| (run[0], run.len() as i128)).collect())
    }
}

/// Its multiplicity sequence, as in `[12^13, 1]`.
impl fmt::Display for Member {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let run = |&(entry, times): &(u32, i128)| {
            if times == 1 { format!("{entry}, ") } else { format!("{entry}^{times}, ") }
        };
        write!(formatter, "[{}1]", self.runs.iter().map(run).collect::<String>())
    }
}

/// What the cells of one multiplicity show of a claim. Beside a counterexample, the rest may be incomplete.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Finding {
    #[allow(missing_docs)]
    pub multiplicity: u32,
    /// Whether the claim is true at any member.
    pub is_ever_true: bool,
    /// The least outside of what is open.
    pub counterexample: Option<Member>,
    /// The least at which the claim has no value.
    pub valueless: Option<Member>,
    #[allow(missing_docs)]
    pub open: Option<Open>,
}

/// The members for which the cells do not settle a claim.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Open {
    /// A sentence.
    pub reason: String,
    /// Whether a greater multiplicity is not worth trying.
    pub is_past_limit: bool,
    /// Their genus is at least this.
    pub from: i128,
    /// And at most this, if they are finitely many.
    pub to: Option<i128>,
}

impl Open {
    /// All from a multiplicity on.
    pub(crate) fn past_limit(reason: String, multiplicity: u32) -> Self {
        Open { reason, is_past_limit: true, from: (multiplicity - 1).into(), to: None }
    }
}

/// Examines a claim on the members of a query that have one multiplicity, and a genus below `before` if that is given.
pub fn finding(
    claim: &Expression,
    query: &Query,
    multiplicity: u32,
    before: Option<i128>,
    work: &mut Work,
) -> Result<Finding> {
    let mut found = Finding { multiplicity, ..Finding::default() };
    match found.examine(claim, query, before.unwrap_or(i128::MAX), &mut limited(work)) {
        Err(Error::Limit(limit)) => found.open = Some(Open::past_limit(limit.to_string(), multiplicity)),
        Err(Error::Overflow) => {
            let reason = "A number grew too large to be held exactly. Use smaller constants.".into();
            found.open = Some(Open::past_limit(reason, multiplicity));
        }
        other => other?,
    }
    Ok(found)
}

impl Finding {
    fn examine(&mut self, claim: &Expression, query: &Query, before: i128, work: &mut Work) -> Result<()> {
        let (terms, [selected, claim]) = reduced([&hypothesis(query), claim.node()], self.multiplicity, work);
        let mut pieces = Pieces::new(&terms, work);
        for cell in cells(self.multiplicity)? {
            let genus = i128::from(cell.least(Weight::Genus));
            if genus >= before || self.counterexample.as_ref().is_some_and(|least| genus > least.genus) {
                continue;
            }
            pieces.work.extend(STEPS_PER_CELL);
            pieces.of(&cell, &mut |piece| {
                let is_selected = piece.outcome(selected.holds)?;
                if is_selected == Outcome::False {
                    return Ok(());
                }
                let fails = piece.outcome(claim.fails)?;
                let holds =
                    if fails == Outcome::False { piece.outcome(claim.holds)? } else { Outcome::False };
                match (holds, fails, is_selected) {
                    (Outcome::True, ..) => self.is_ever_true = true,
                    (Outcome::Unknown(reason), ..)
                    | (_, Outcome::Unknown(reason), _)
                    | (.., Outcome::Unknown(reason)) => self.leave_open(piece, reason)?,
                    (_, Outcome::True, _) => lower(&mut self.counterexample, piece, before)?,
                    _ => lower(&mut self.valueless, piece, before)?,
                }
                Ok(())
            })?;
            // The other cells could add nothing.
            if let Some(open @ Open { to: None, .. }) =
                self.open.as_mut().filter(|_| terms.is_unknown(claim.fails))
            {
                open.from = (self.multiplicity - 1).into();
                break;
            }
        }
        Ok(())
    }

    fn leave_open(&mut self, piece: &mut Pieces, reason: usize) -> Result<()> {
        let genus = weight_on(&piece.cell, Weight::Genus);
        let reason = || format!("{}.", piece.terms.reasons[reason]);
        let open = self.open.get_or_insert_with(|| Open {
            reason: reason(),
            is_past_limit: false,
            from: 1 << 100,
            to: Some(0),
        });
        if genus.constant() < open.from
            && piece.region.meets(genus.negated().plus(open.from - 1)?, piece.work)?
        {
            open.from = Member::of(&piece.cell, &piece.region.least(&genus, piece.work)?).genus;
        }
        open.to =
            open.to.map(|known| piece.region.greatest(&genus, known, piece.work)).transpose()?.flatten();
        Ok(())
    }
}

/// Puts the least member of a piece in place of `least`, if it comes before that and has a genus below `before`.
fn lower(least: &mut Option<Member>, piece: &mut Pieces, before: i128) -> Result<()> {
    let genus = weight_on(&piece.cell, Weight::Genus);
    // A further repeat makes a sequence lexicographically later, so only a cell that starts earlier can win a tie.
    let most = least.as_ref().map_or(before - 1, |least| {
        least.genus - i128::from(Member::of(&piece.cell, &[]).runs >= least.runs)
    });
    if most >= genus.constant()
        && (most == i128::MAX - 1 || piece.region.meets(genus.negated().plus(most)?, piece.work)?)
    {
        let own = Member::of(&piece.cell, &piece.region.least(&genus, piece.work)?);
        *least = least.take().into_iter().chain([own]).min();
    }
    Ok(())
}
