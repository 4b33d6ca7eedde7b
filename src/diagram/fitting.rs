//! The largest part of a selection that a diagram can show.

use serde::Serialize;
use tsify::Tsify;

use super::hasse::{all_members, covers_in};
use super::tree::{Base, TreeShape};
use crate::{Axis, Bound, Census, Query, Result, Work};

/// A narrower bound on one invariant.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Part {
    pub axis: Axis,
    pub low: i32,
    pub high: i32,
}

/// Lowers the top of the selection's own range, or else of its multiplicity, until the diagram fits. The diagram is
/// the tree if there is a `tree`, and otherwise the Hasse diagram.
pub fn fitting_part(query: &Query, tree: Option<&TreeShape>) -> Result<Option<Part>> {
    let root = tree.map(TreeShape::root).transpose()?;
    largest_part(query, &|census| match &root {
        Some(root) => Base::new(census, root.clone(), &mut Work::silent()).is_ok(),
        None => all_members(census, &mut Work::silent())
            .is_ok_and(|nodes| !census.skips_layers() || covers_in(census, &nodes).is_ok()),
    })
}

/// As [`fitting_part`], for any test that the smaller parts pass.
pub fn largest_part(query: &Query, passes: &dyn Fn(&mut Census) -> bool) -> Result<Option<Part>> {
    let (census, mut query) = (Census::of(query)?, query.narrowed()?);
    for axis in Axis::ALL {
        if axis != Axis::Multiplicity && query.bound_mut(axis).is_none() {
            continue;
        }
        let Bound { low, high } = census.bounds(axis);
        let narrowed = |top| Census::of(&query.clone().with_bound(axis, low..=top));
        let fits = |top| narrowed(top).is_ok_and(|mut census| passes(&mut census));
        // Doubling from below keeps the probes near the answer, where they are cheap.
        let (mut good, mut bad) = (low - 1, high + 1);
        while bad - good > 1 {
            let probe = good.midpoint(bad).min(2 * good - low + 2).max(good + 1);
            *(if fits(probe) { &mut good } else { &mut bad }) = probe;
        }
        if (low..high).contains(&good)
            && narrowed(good)?.first_members(1).is_ok_and(|first| !first.is_empty())
        {
            return Ok(Some(Part { axis, low: low as i32, high: good as i32 }));
        }
    }
    Ok(None)
}
