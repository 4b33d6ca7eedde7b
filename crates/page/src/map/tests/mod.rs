//! The maps beside the plain graphs, which visit every node.

mod beyond;
mod facts;
mod hasse;
mod tree;

use arf_explorer::diagram::Label;
use arf_explorer::notation::Notation;
use arf_explorer::{Axis, Census, Query, Sequence, Work};

use super::slice::{Sight, Slice};

const LABEL: Label = Label { notation: Notation::Sequence, young: false, irreducible: false };

fn select(bounds: &[(Axis, i64, i64)]) -> Query {
    bounds.iter().fold(Query::new(), |query, &(axis, low, high)| query.with_bound(axis, low..=high))
}

fn to_genus(genus: i64) -> Vec<Sequence> {
    Census::of(&select(&[(Axis::Genus, 0, genus)]))
        .unwrap()
        .members(&mut Work::silent())
        .map(Result::unwrap)
        .collect()
}

/// A window of 1,000 by 600 pixels on part of the breadth.
fn sight(from: f64, to: f64) -> Sight {
    let (along, breadth) = ((0.0, f64::MAX), 600.0 / (to - from));
    Sight {
        across: (from, to),
        along,
        breadth,
        step: None,
        length: 1000.0,
        keep: Vec::new(),
        whole: false,
        label: LABEL,
        quantities: Vec::new(),
    }
}

/// The whole, and ever smaller parts of it, some of them cut short in genus too.
fn sights() -> impl Iterator<Item = Sight> {
    let parts = [(0.0, 1.0), (0.0, 0.2), (0.55, 0.6), (0.31, 0.312), (0.99, 1.1)];
    parts.into_iter().flat_map(|(from, to)| {
        [sight(from, to), Sight { along: (12.0, 24.0), step: Some(80.0), ..sight(from, to) }]
    })
}

/// The members drawn and bundled.
fn total(slice: &Slice) -> u128 {
    let at_spots = slice.spots.iter().map(|spot| spot.hidden + u32::from(spot.node.member));
    at_spots.chain(slice.links.iter().map(|link| link.skipped)).map(u128::from).sum()
}
