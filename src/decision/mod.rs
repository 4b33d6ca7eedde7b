//! Decides a claim for every genus. The cells settle what they can, and a `search` by rising genus takes what is open.

mod search;

use serde::Serialize;
use tsify::Tsify;

use crate::cells::{Finding, Member, Open, finding};
use crate::census::{Reach, reach};
use crate::expression::Unary;
use crate::{Error, Expression, Query, Result, Sequence, Work, limits};
use search::Search;

/// Whether a claim holds for every member of a query.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Verdict {
    /// No member is a counterexample, whatever its genus.
    True,
    /// Some member is one.
    False,
    /// Neither has been shown.
    Undecided,
}

/// The answer of [`decide`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Decision {
    /// True, false or undecided.
    pub verdict: Verdict,
    /// The one of least genus, and among those the lexicographically first, unless the reason says otherwise.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub counterexample: Option<Sequence>,
    /// Why it is undecided and how far it was searched, or what must be said beside another verdict.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub reason: Option<String>,
}

/// Decides a claim for every member of a query, which needs only a bound on the multiplicity.
///
/// ```
/// use arf_explorer::{Expression, Query, Verdict, Work, decide};
///
/// let (claim, work) = (Expression::parse("10g <= 9c + 25")?, &mut Work::silent());
/// assert_eq!(decide(&claim, &Query::new().multiplicity(1..=10), work)?.verdict, Verdict::True);
///
/// let decision = decide(&claim, &Query::new().multiplicity(12), work)?;
/// assert_eq!(decision.counterexample.map(|least| least.genus()), Some(143));
/// # Ok::<(), arf_explorer::Error>(())
/// ```
pub fn decide(claim: &Expression, query: &Query, work: &mut Work) -> Result<Decision> {
    if !claim.is_condition() {
        return Err(Error::malformed("The claim", "true or false", claim));
    }
    let Reach { least, greatest, .. } = reach(query)?;
    let last = greatest.ok_or(Error::EndlessMultiplicity)?.min(limits::FAMILY_MULTIPLICITY.most);
    let (mut findings, mut before) = (Vec::<Finding>::new(), None);
    for multiplicity in least..=last {
        // The genus is at least m − 1, and a smaller multiplicity wins a tie.
        if before.is_some_and(|genus| genus < multiplicity.into())
            || findings.last().is_some_and(Finding::is_past_limit)
        {
            break;
        }
        findings.push(finding(claim, query, multiplicity, before, work)?);
        before = findings.last().and_then(|last| Some(last.counterexample.as_ref()?.genus)).or(before);
        // The cells number about the fifth power of the multiplicity.
        work.report(multiplicity.pow(5), last.pow(5) / 9 * 10 + 1)?;
    }
    work.within(9..10, 10, |work| Conclusion::of(claim, query, &findings, work)).map(Decision::from)
}

/// All that is known of a claim once the search is done too.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "page", derive(Tsify))]
#[serde(rename_all = "camelCase")]
#[doc(hidden)]
#[allow(missing_docs)]
pub struct Conclusion {
    pub verdict: Verdict,
    pub counterexample: Option<Member>,
    pub valueless: Option<Member>,
    /// Why the cells left something to the search, if they did.
    pub obstacle: Option<String>,
    /// The greatest multiplicity below what is open, if the query has one.
    pub settled_to: Option<u32>,
    /// The genus up to which nothing is open, unless the search has settled the matter.
    pub searched_to: Option<i128>,
    /// Whether the search got as far as any genus that is open.
    pub is_searched: bool,
}

impl Finding {
    fn is_past_limit(&self) -> bool {
        self.open.as_ref().is_some_and(|open| open.is_past_limit)
    }
}

impl Conclusion {
    /// `findings` are those of the query's multiplicities in a row, from the least on. Any others are open.
    pub fn of(claim: &Expression, query: &Query, findings: &[Finding], work: &mut Work) -> Result<Self> {
        let Reach { least, greatest, deepest } = reach(query)?;
        let (next, greatest) = (least + findings.len() as u32, greatest.ok_or(Error::EndlessMultiplicity)?);
        let mut counterexample = findings.iter().filter_map(|one| one.counterexample.clone()).min();
        let mut valueless = findings.iter().filter_map(|one| one.valueless.clone()).min();
        let reason = format!(
            "Answers for every genus have a limit of multiplicity {}.",
            limits::FAMILY_MULTIPLICITY.most
        );
        let rest = Open::past_limit(reason, next);
        let mut open: Vec<_> =
            findings.iter().filter_map(|one| Some(([one.multiplicity; 2], one.open.as_ref()?))).collect();
        open.extend((next <= greatest).then_some(([next, greatest], &rest)));
        open.retain(|(ends, open)| {
            counterexample.as_ref().is_none_or(|known| {
                (open.from, ends[0]) <= (known.genus, known.runs.first().map_or(1, |run| run.0))
            })
        });
        let mut is_searched = false;
        let (mut searched_to, mut is_ever_true) = (None, findings.iter().any(|one| one.is_ever_true));
        if let Some((first, last)) = open.first().zip(open.last()) {
            let to = open.iter().try_fold(0, |to, (_, open)| Some(open.to?.max(to)));
            let to = [to, deepest.map(i128::from), counterexample.as_ref().map(|known| known.genus)]
                .into_iter()
                .flatten()
                .min();
            let from = open.iter().map(|(_, open)| open.from).min().unwrap_or(0);
            let from = from.max(query.narrowed()?.genus.map_or(0, |bound| bound.low.into()));
            let search = Search {
                query: query.clone().multiplicity(i64::from(first.0[0])..=last.0[1].into()),
                from,
                to,
            };
            let found;
            (found, searched_to) = search.least(claim.node().opposite(), work)?;
            counterexample = counterexample.into_iter().chain(found).min();
            is_searched = searched_to.is_none_or(|genus| genus >= from);
            if counterexample.is_none() && searched_to.is_none() && claim.node().may_lack_value() {
                valueless = valueless
                    .into_iter()
                    .chain(
                        search.least(claim.node().clone().unary(Unary::IsDefined).unary(Unary::Not), work)?.0,
                    )
                    .min();
                is_ever_true = is_ever_true || search.least(claim.node().clone(), work)?.0.is_some();
            }
        }
        let verdict = match (&counterexample, searched_to) {
            (Some(_), _) => Verdict::False,
            (None, None) if is_ever_true || valueless.is_none() => Verdict::True,
            _ => Verdict::Undecided,
        };
        Ok(Conclusion {
            verdict,
            counterexample,
            valueless,
            obstacle: open.first().map(|first| first.1.reason.clone()),
            settled_to: open.first().map(|first| first.0[0] - 1).filter(|&settled| settled >= least.max(2)),
            searched_to,
            is_searched,
        })
    }
}

impl From<Conclusion> for Decision {
    fn from(
        Conclusion { verdict, counterexample, valueless, obstacle, settled_to, searched_to, is_searched }: Conclusion,
    ) -> Self {
        let sequence = counterexample.as_ref().and_then(Member::sequence);
        let searched = |genus| match verdict {
            Verdict::False => format!("There may be a smaller counterexample, of a genus above {genus}."),
            _ if !is_searched => "The semigroups or the numbers are too large for a search too.".into(),
            _ => {
                let beyond =
                    settled_to.map(|most| format!(", and none of any genus with multiplicity up to {most}"));
                format!("There is no counterexample up to genus {genus}{}.", beyond.unwrap_or_default())
            }
        };
        let too_long = |member: &Member| {
            format!("The counterexample {member}, of genus {}, is too long to write out.", member.genus)
        };
        let lacking = |member| match (verdict, searched_to) {
            (Verdict::Undecided, None) => "The claim has no value at any member.".into(),
            _ => format!("The claim has no value at some members, of which the least is {member}."),
        };
        let sentences = [
            obstacle.filter(|_| searched_to.is_some()),
            searched_to.map(searched),
            counterexample.as_ref().filter(|_| sequence.is_none()).map(too_long),
            valueless.filter(|_| verdict != Verdict::False).map(lacking),
        ];
        let reason = sentences.into_iter().flatten().reduce(|first, next| format!("{first} {next}"));
        Decision { verdict, counterexample: sequence, reason }
    }
}
