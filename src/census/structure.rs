//! Facts about one Arf semigroup that take a search among others.

use super::Census;
use crate::arf::{Branch, Sequence};
use crate::{Query, Result, Semigroup, Work, limits};

/// The part of the Arf tree strictly below a node.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Descendants {
    /// There is no end to them.
    Infinite,
    /// Finitely many.
    Finite {
        /// Their number, unless counting them passes the limit on searches.
        count: Option<u128>,
        /// The Arf closure of the elements below the conductor, which all the others contain.
        deepest: Sequence,
    },
}

fn oversemigroups(numbers: &[u32]) -> Query {
    Query::new().containing(numbers.iter().map(|&number| number.into()))
}

/// Counts the descendants of `node`.
pub fn descendants(node: &Sequence) -> Result<Descendants> {
    if node.branch() == Branch::Infinite {
        return Ok(Descendants::Infinite);
    }
    let elements = node.small_elements();
    let deepest = Sequence::closure_of(&elements[..elements.len() - 1], false)?;
    let mut work = Work::silent();
    work.allow(limits::SEARCH_STEPS.most.into(), &limits::SEARCH_STEPS);
    let count = Census::of(&oversemigroups(&deepest.characters())).ok().and_then(|mut census| {
        let counting = census.counting().ok()?;
        let fork = counting.scope.fork_below(node)?;
        Some(counting.counter.count_fork(&fork, &mut work).ok()? - 1)
    });
    Ok(Descendants::Finite { count, deepest })
}

/// Arf-irreducible semigroups whose intersection is `sequence`, none of which can be left out.
///
/// An intersection of oversemigroups is `sequence` when it lacks every Arf special gap. The lexicographically first
/// oversemigroup with a given Frobenius number is maximal among those, and so irreducible.
pub fn decomposition(sequence: &Sequence) -> Result<Vec<Sequence>> {
    let special_gaps = sequence.special_gaps();
    if special_gaps.len() <= 1 {
        return Ok(vec![sequence.clone()]);
    }
    let query = oversemigroups(&sequence.characters());
    let mut parts: Vec<(Sequence, Semigroup)> = Vec::new();
    let mut work = Work::silent();
    for &gap in special_gaps.iter().rev() {
        if parts.iter().all(|(_, part)| part.contains(gap)) {
            let first = Census::of(&query.clone().frobenius(i64::from(gap)))?
                .members(&mut work)
                .next()
                .transpose()?;
            parts.extend(first.map(|part| (part.clone(), part.semigroup())));
            if work.steps() > u64::from(limits::SEARCH_STEPS.most) {
                return Err((&limits::SEARCH_STEPS).into());
            }
        }
    }
    let mut lacking: Vec<usize> = special_gaps
        .iter()
        .map(|&gap| parts.iter().filter(|(_, part)| !part.contains(gap)).count())
        .collect();
    parts.retain(|(_, part)| {
        let lacked =
            || special_gaps.iter().enumerate().filter(|&(_, &gap)| !part.contains(gap)).map(|(at, _)| at);
        let is_needed = lacked().any(|at| lacking[at] == 1);
        if !is_needed {
            lacked().for_each(|at| lacking[at] -= 1);
        }
        is_needed
    });
    Ok(parts.into_iter().map(|(part, _)| part).collect())
}
