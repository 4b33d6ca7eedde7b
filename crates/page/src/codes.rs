//! The inspector's fold on codes.
//!
//! The code at x is checked by the functions whose pole order is below x. So its redundancy is the number of elements
//! below x, and its minimum distance is at least δ¹(x), which is at least Goppa's x + 1 − 2g.

use arf_explorer::{FengRao, Result, Semigroup};
use serde::Serialize;
use tsify::Tsify;

/// A plot has no room for more, and both distances only rise between them.
const MOST_PLOTTED: u32 = 1000;

pub(crate) struct Codes {
    pub semigroup: Semigroup,
    distances: FengRao,
    genus: u32,
}

#[derive(Serialize, Tsify)]
pub(crate) struct CodesReport {
    /// Rows of distances, evenly spread from the first to the last.
    plotted: Vec<[i32; 4]>,
    /// The last x, which is a little past 2c − 1. From there on δ¹ is the Goppa bound.
    last: u32,
    /// The greatest designed distance, which is δ¹ there.
    greatest: u32,
    /// The designed distance from which on both bounds ask for the same redundancy.
    agreeing: u32,
}

impl Codes {
    pub fn new(semigroup: Semigroup) -> Result<Self> {
        Ok(Codes { distances: FengRao::new(&semigroup)?, genus: semigroup.genus(), semigroup })
    }

    pub fn report(&self) -> CodesReport {
        let last = (2 * self.semigroup.conductor() + 1).max(5);
        let steps = (last - 1).min(MOST_PLOTTED);
        let x = |step: u32| 1 + (u64::from(step) * u64::from(last - 1) / u64::from(steps)) as u32;
        let greatest = self.distances.first(last.into()) as u32;
        let rows = self.redundancy_rows(1).take(greatest as usize);
        let differing = rows.filter(|&[_, _, own, goppa]| own != goppa).last();
        CodesReport {
            plotted: (0..=steps).map(|step| self.distance_row(x(step))).collect(),
            last,
            greatest,
            agreeing: differing.map_or(1, |[distance, ..]| distance as u32 + 1),
        }
    }

    /// x, δ¹(x), δ²(x) and the Goppa bound.
    pub fn distance_row(&self, x: u32) -> [i32; 4] {
        let [first, second] = [self.distances.first(x.into()), self.distances.second(x.into())];
        [x as i32, first as i32, second as i32, x as i32 + 1 - 2 * self.genus as i32]
    }

    /// For each designed distance from `first` on: it, the least x at which δ¹ reaches it, the redundancy there, and the
    /// redundancy at which the Goppa bound reaches it.
    pub fn redundancy_rows(&self, first: u32) -> impl Iterator<Item = [i32; 4]> {
        let (mut x, mut elements) = (0, 0);
        (first..).map(move |distance| {
            while self.distances.first(x.into()) < u64::from(distance) {
                (x, elements) = (x + 1, elements + u32::from(self.semigroup.contains(x)));
            }
            [distance, x, elements, distance + self.genus - 1].map(|number| number as i32)
        })
    }
}
