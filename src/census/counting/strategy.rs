//! The one choice of how to count a selection. `docs/counting.md` has it as a table.

use super::halves::Halves;
use crate::census::scope::Scope;
use crate::census::walk::{Span, single_bound_of};
use crate::families::Weight;
use crate::limits::{self, Limit};
use crate::{Axis, Result};

/// Past this genus, patterns count a small multiplicity faster than any search.
pub(crate) const PATTERNS_FROM_GENUS: u32 = 200;

#[derive(Debug, Clone, Copy)]
pub(crate) enum Strategy {
    /// The generating functions of a small multiplicity's families, at any depth.
    Patterns,
    /// Whole levels, by meeting in the middle.
    Halves(Halves),
    /// A part of those levels. It may be narrow, so a search first gets this many steps.
    SearchThenHalves(u64, Halves),
    /// From the front, with a memo, for the conditions that `Halves` cannot see.
    Search,
    /// The same past a limit, where it is refused unless it turns out to be narrow.
    ShortSearch,
    /// Whole levels past a limit, which are certain to be wide.
    Refusal(&'static Limit),
}

impl Strategy {
    /// For the counts along `axis`, or just the total.
    pub fn choose(scope: &Scope, axis: Option<Axis>) -> Self {
        if follows_patterns(scope) {
            return Strategy::Patterns;
        }
        let halves = halves_for(scope, axis);
        let is_whole = scope.required.numbers().is_empty()
            && single_bound(scope).is_some()
            && !limits_multiplicity(scope);
        let limit = match halves {
            Some(Halves { steps: None, multiplicities: None, .. }) => &limits::LEVEL_GENUS,
            _ => search_limit(scope),
        };
        match (limit.check(scope.largest_genus()), halves) {
            (Err(limit), _) if is_whole => Strategy::Refusal(limit),
            (Err(_), _) => Strategy::ShortSearch,
            (Ok(_), Some(halves)) if is_whole => Strategy::Halves(halves),
            (Ok(_), Some(halves)) => Strategy::SearchThenHalves(steps_as_long_as(&halves), halves),
            (Ok(_), None) => Strategy::Search,
        }
    }

    pub fn halves(self) -> Option<Halves> {
        match self {
            Strategy::Halves(halves) | Strategy::SearchThenHalves(_, halves) => Some(halves),
            _ => None,
        }
    }
}

pub(crate) fn only_axis(scope: &Scope) -> Result<Option<Axis>> {
    match (Strategy::choose(scope, Some(Axis::Multiplicity)), Strategy::choose(scope, None)) {
        _ if scope.start().is_none() => Ok(None),
        (_, Strategy::Refusal(limit)) => Err(limit.into()),
        (Strategy::Refusal(_), Strategy::Halves(halves)) => Ok(Some(Axis::of(halves.weight))),
        _ => Ok(None),
    }
}

/// The limit that a search of the selection is past, and so a list of it too.
pub(crate) fn passed_search_limit(scope: &Scope) -> Option<&'static Limit> {
    search_limit(scope).check(scope.largest_genus()).err().filter(|_| !follows_patterns(scope))
}

/// Whether it would be past that limit if nothing were raised. Other methods are then worth a try.
pub(crate) fn is_deep(scope: &Scope) -> bool {
    scope.largest_genus() > search_limit(scope).most && !follows_patterns(scope)
}

fn search_limit(scope: &Scope) -> &'static Limit {
    if scope.required.numbers().is_empty() { &limits::WIDE_GENUS } else { &limits::CONTAINS_GENUS }
}

fn follows_patterns(scope: &Scope) -> bool {
    let most = limits::FAMILY_MULTIPLICITY.most;
    scope.largest_genus() > PATTERNS_FROM_GENUS
        && scope.span(Axis::Multiplicity).high <= most
        && scope.required.numbers().iter().all(|&number| number <= most)
        && scope.children.is_none()
        && single_bound(scope).is_some()
}

/// The weight whose bound implies that on the other, if there is one.
fn single_bound(scope: &Scope) -> Option<Weight> {
    single_bound_of(scope.genus, scope.conductor).map(|(weight, _)| weight)
}

/// Only ℕ has multiplicity 1, and it is counted apart.
fn limits_multiplicity(scope: &Scope) -> bool {
    let largest = scope.conductor.high.min(scope.genus.high.saturating_add(1));
    scope.multiplicity.low > 2 || scope.multiplicity.high < largest
}

/// The cheapest count by halves that tells the members from the rest, and gives their values of `axis`.
pub(crate) fn halves_for(scope: &Scope, axis: Option<Axis>) -> Option<Halves> {
    let (is_saturated, by_children) = (scope.required.is_saturated(), scope.children.is_some());
    if !scope.required.numbers().is_empty() {
        return None;
    }
    let (genus, conductor) = (scope.span(Axis::Genus), scope.span(Axis::Conductor));
    let own = single_bound(scope).filter(|&own| axis.and_then(Axis::weight).is_none_or(|asked| asked == own));
    // A table to conductor c costs about as much as one to genus 7c/8.
    let weight =
        own.unwrap_or(if genus.high * 8 < conductor.high * 7 { Weight::Genus } else { Weight::Conductor });
    let by_multiplicity = axis == Some(Axis::Multiplicity) || limits_multiplicity(scope);
    Some(Halves {
        weight,
        weights: if weight == Weight::Genus { genus } else { conductor },
        is_saturated,
        steps: own.is_none().then(|| steps_of(scope)),
        multiplicities: by_multiplicity.then(|| scope.span(Axis::Multiplicity)),
        by_children,
    })
}

/// A sequence's steps number its conductor less its genus.
pub(crate) fn steps_of(scope: &Scope) -> Span {
    let (genus, conductor) = (scope.span(Axis::Genus), scope.span(Axis::Conductor));
    Span::new(
        conductor.low.saturating_sub(genus.high),
        genus.high.min(conductor.high.saturating_sub(genus.low)),
    )
}

/// About the steps of a search that take half as long as `halves` would, from timings to genus 1,000.
fn steps_as_long_as(halves: &Halves) -> u64 {
    let for_each_cube = if halves.multiplicities.is_some() { 12_000 } else { 1_500 };
    1_000 + u64::from(halves.weights.high).pow(3) * for_each_cube / 1_000_000
}

#[cfg(test)]
mod tests {
    use super::{Axis, Scope, Strategy};
    use crate::{Bound, Query};

    #[test]
    fn each_row_of_the_manual_s_table_takes_its_strategy() {
        let between = |low, high| Some(Bound::between(low, high));
        let level = |genus| Query { genus: between(genus, genus), ..Query::new() };
        for (selection, axis, expected) in [
            (Query { multiplicity: between(2, 60), ..level(9000) }, None, "Patterns"),
            (level(2000), Some(Axis::Genus), "Halves"),
            (Query { children: Some(0), ..level(2000) }, None, "Halves"),
            (Query { saturated: true, ..level(2000) }, None, "Halves"),
            (
                Query { multiplicity: between(0, 2001), conductor: between(0, 4000), ..level(2000) },
                None,
                "Halves",
            ),
            (level(1000), Some(Axis::Multiplicity), "Halves"),
            (level(1000), Some(Axis::Frobenius), "Halves"),
            (Query { conductor: between(1010, 1010), ..level(1000) }, None, "SearchThenHalves"),
            (Query { multiplicity: between(2, 61), ..level(1000) }, None, "SearchThenHalves"),
            (Query { contains: vec![99], ..level(300) }, None, "Search"),
            (Query { saturated: true, children: Some(1), ..level(1000) }, None, "Halves"),
            (Query { contains: vec![99], ..level(301) }, None, "ShortSearch"),
            (Query { multiplicity: between(2, 61), ..level(1001) }, None, "ShortSearch"),
            (level(1001), Some(Axis::Multiplicity), "Refusal"),
            (level(9000), None, "Refusal"),
        ] {
            let strategy = format!("{:?}", Strategy::choose(&Scope::new(&selection).unwrap(), axis));
            assert_eq!(strategy.split('(').next(), Some(expected), "{selection:?} {axis:?}");
        }
    }
}
