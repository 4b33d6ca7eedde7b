//! The points of an Enriques diagram. A point is proximate to an earlier one when its multiplicity is among those that
//! add up to the earlier one's.

use arf_explorer::arf::Sequence;
use arf_explorer::internal::last_proximate;
use serde::Serialize;
use tsify::Tsify;

/// Of a longer run of like points, only the ends are given.
const LONGEST_RUN: usize = 6;

/// An infinitely near point.
#[derive(Debug, PartialEq, Eq, Serialize, Tsify)]
pub(crate) struct NearPoint {
    /// Counted from 0. Where it skips, the points between are like this one.
    pub place: usize,
    pub multiplicity: u32,
    /// The places of the points that it is proximate to, besides the one before it. A free point has none.
    pub proximates: Vec<usize>,
}

/// The points up to the last satellite.
pub(crate) fn enriques(sequence: &Sequence) -> Vec<NearPoint> {
    let steps = sequence.steps();
    let reaches = (0..steps.len()).map(|place| (place, last_proximate(steps, place)));
    let reaches: Vec<_> = reaches.filter(|&(place, last)| last > place + 1).collect();
    let end = reaches.iter().map(|&(_, last)| last + 1).max().unwrap_or(1);

    // Points are alike between these places.
    let mut cuts: Vec<_> =
        reaches.iter().flat_map(|&(place, last)| [place + 1, place + 2, last + 1]).chain([0, end]).collect();
    cuts.sort_unstable();
    cuts.dedup();
    let shown = cuts.windows(2).flat_map(|pair| match *pair {
        [first, end] if end - first > LONGEST_RUN => vec![first, first + 1, end - 2, end - 1],
        _ => (pair[0]..pair[1]).collect(),
    });
    let point = |place: usize| {
        let sources = reaches.iter().filter(|&&(source, last)| (source + 2..=last).contains(&place));
        let proximates = sources.map(|&(source, _)| source).collect();
        NearPoint { place, multiplicity: steps.get(place).copied().unwrap_or(1), proximates }
    };
    shown.map(point).collect()
}
