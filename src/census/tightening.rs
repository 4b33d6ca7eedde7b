//! The bounds that a condition implies, by asking what a range of one invariant still allows.

use num_integer::Integer;

use super::scope::Scope;
use super::walk::{Sieve, Span};
use crate::arf::Required;
use crate::cells::{self, Depth};
use crate::steps::Member;
use crate::{Axis, Bound, Error, Expression, Query, Result, limits};

/// A prefix this long is taken to go on without end.
const LONGEST_PREFIX: usize = 2_000;

/// The scope of a narrowed query, and what is left of its condition there.
pub(super) fn scope_of(mut query: Query) -> Result<(Scope, Option<Expression>)> {
    let first = Scope::new(&query);
    let Some(condition) = query.condition.take() else { return Ok((first?, None)) };
    if let Err(malformed @ Error::Malformed { .. }) = first {
        return Err(malformed);
    }
    let (mut spans, mut is_settled) = (Scope::spans(&query)?, false);
    if let Ok(scope) = &first {
        spans[1].high = scope.conductor.high;
    }
    let least = query.contains.iter().copied().filter(|&number| number > 0).min();
    spans[2].high = spans[2].high.min(least.map_or(u32::MAX, |least| least.try_into().unwrap_or(u32::MAX)));
    let verdict = |[genus, conductor, first]: [Span; 3]| {
        Sieve::within(Some(&condition), genus, conductor).verdict(&[], 0, first)
    };
    // ℕ has no first entry, so the verdicts say nothing of it.
    let has_naturals = spans[0].low == 0 && spans[1].low == 0 && spans[2].low <= 1;
    let keeps_naturals = Sieve::within(Some(&condition), Span::ALL, Span::ALL).accepts(&Member::arf(&[], 0));
    for (at, axis) in [(2, Axis::Multiplicity), (0, Axis::Genus), (1, Axis::Conductor)] {
        let with = |low, high| {
            let mut part = spans;
            part[at] = part[at].meet(Span::new(low, high));
            part
        };
        // A cut that the other bounds imply would only hide that one of them is enough.
        let is_cut =
            |part: [Span; 3]| Sieve::within(Some(&condition), part[0], part[1]).has_extensions(part[2]);
        let Span { mut low, mut high } = spans[at];
        if let Some(end) = first_where(low + 1, |from| verdict(with(from, u32::MAX)) == Some(false))
            && is_cut(with(end, u32::MAX))
        {
            high = end - 1;
        }
        if axis == Axis::Multiplicity && !(has_naturals && keeps_naturals != Ok(false)) {
            low =
                first_where(low, |to| verdict(with(0, to)) != Some(false)).unwrap_or(low).min(high).max(low);
        }
        if spans[at] != Span::new(low, high) && low <= high {
            spans[at] = Span::new(low, high);
            *query.bound_mut(axis) =
                Some(Bound::between(low.into(), if high == u32::MAX { i64::MAX } else { high.into() }));
        }
        let has_naturals = has_naturals && spans[2].low <= 1;
        is_settled = verdict(spans) == Some(true) && (!has_naturals || keeps_naturals == Ok(true));
        if is_settled {
            break;
        }
    }
    let scope = match Scope::new(&query) {
        Err(Error::InfiniteSelection) => Scope::new(&with_end(query, &condition, spans)?)?,
        scope => scope?,
    };
    Ok((scope, (!is_settled).then_some(condition)))
}

/// Adds the bound that a condition implies, where those of the query leave infinitely many.
fn with_end(query: Query, condition: &Expression, spans: [Span; 3]) -> Result<Query> {
    let up_to = |span: Span, high: i64| span.low.into()..=high.max(span.low.into());
    if let Some(conductor) = deepest_conductor(&query, condition, spans) {
        return Ok(query.conductor(up_to(spans[1], conductor.into())));
    }
    limits::FAMILY_MULTIPLICITY.check(spans[2].high).map_err(|_| Error::EndlessSearch)?;
    match cells::depth(&Query { condition: Some(condition.clone()), ..query.clone() }, spans[2].values()) {
        Depth::Genus(genus) => Ok(query.genus(up_to(spans[0], genus))),
        Depth::Infinite => Err(Error::InfiniteSelection),
        Depth::Unknown => Err(Error::EndlessSearch),
    }
}

/// Refuses a query that is malformed, or that cannot be followed to every genus as it is not among Arf semigroups.
pub(crate) fn check(query: &Query) -> Result<()> {
    query.among.require_arf("“arf” for an answer for every genus")?;
    Scope::spans(&query.narrowed()?).map(drop)
}

/// The least and the greatest multiplicity that a query allows, and the greatest genus. Either may have no end.
#[allow(missing_docs)]
pub struct Reach {
    pub least: u32,
    pub greatest: Option<u32>,
    pub deepest: Option<u32>,
}

/// Unlike a census, this needs no end.
pub fn reach(query: &Query) -> Result<Reach> {
    check(query)?;
    let query = query.narrowed()?;
    let [genus, conductor, first] = Scope::spans(&query)?;
    let is_ruled_out = |from| {
        Sieve::within(query.condition.as_ref(), genus, conductor).verdict(&[], 0, Span::new(from, u32::MAX))
            == Some(false)
    };
    // A verdict says nothing of ℕ.
    let ruled_out = query.condition.as_ref().and_then(|_| first_where(2, is_ruled_out));
    let element =
        query.contains.iter().filter(|&&number| number > 0).map(|&number| number.min(1 << 31) as u32).min();
    let deepest = Some(genus.high.min(conductor.high)).filter(|&genus| genus < u32::MAX);
    let ends = [Some(first.high), element, ruled_out.map(|from| from - 1), deepest.map(|genus| genus + 1)];
    let greatest = ends.into_iter().flatten().min().filter(|&greatest| greatest < u32::MAX);
    Ok(Reach { least: first.low, greatest, deepest })
}

/// A number from `low` on that passes a test, which is the least if all after it pass too.
fn first_where(low: u32, passes: impl Fn(u32) -> bool) -> Option<u32> {
    let (mut low, mut high) =
        (low, Some(2 * limits::CONDUCTOR.most).filter(|&high| low <= high && passes(high))?);
    while low < high {
        let middle = low.midpoint(high);
        if passes(middle) { high = middle } else { low = middle + 1 }
    }
    Some(high)
}

/// A bound on the conductor, if the condition rules out every prefix that has infinitely many extensions. Those are the
/// prefixes whose required numbers have a common divisor. The largest entries come first, as an endless run has them.
fn deepest_conductor(
    query: &Query,
    condition: &Expression,
    [genus, conductor, first]: [Span; 3],
) -> Option<u32> {
    let ceiling = limits::CONDUCTOR.most + 3;
    let mut numbers: Vec<u32> = query
        .contains
        .iter()
        .filter(|&&number| (1..ceiling.into()).contains(&number))
        .map(|&number| number as u32)
        .collect();
    numbers.sort_unstable();
    numbers.dedup();
    let mut sieve = Sieve::within(Some(condition), genus, conductor);
    limits::MULTIPLICITY.check(first.high).ok()?;
    let mut forks =
        vec![(Required::new(&numbers, query.saturated).reduced(), first.meet(Span::new(2, u32::MAX)), 0)];
    let (mut steps, mut deepest) = (Vec::new(), 0);
    while let Some((required, entries, reached)) = forks.last_mut() {
        if entries.is_empty() {
            forks.pop();
            steps.pop();
            continue;
        }
        let (entry, required) = (entries.high, required.after(entries.high));
        let (reached, next) = (*reached + entry, Span::new(2, required.least()));
        entries.high -= 1;
        steps.push(entry);
        deepest = deepest.max(reached);
        let is_open = sieve.verdict(&steps, reached, next) != Some(false);
        if steps.len() > LONGEST_PREFIX || sieve.steps > 20 * u64::from(limits::SEARCH_STEPS.most) {
            return None;
        } else if is_open && required.numbers().iter().fold(0, |divisor, number| number.gcd(&divisor)) > 1 {
            forks.push((required, next, reached));
        } else {
            deepest =
                deepest.max(reached + if is_open { required.depth(ceiling, |_, _| false).1 } else { 0 });
            steps.pop();
        }
    }
    Some(deepest)
}
