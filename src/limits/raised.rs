//! The limits that only keep a browser's tab alive. The command line and Python raise them for their whole process.

use std::sync::atomic::{AtomicU64, Ordering};

use super::*;

/// A limit that can be raised, with its value outside a browser.
pub struct Raisable {
    pub limit: &'static Limit,
    /// What the command line and Python start with.
    pub usual: u64,
    /// The methods are not made for more.
    pub ceiling: u64,
    /// It is 0 until it has been raised.
    raised: AtomicU64,
}

const fn raisable(limit: &'static Limit, usual: u64, ceiling: u64) -> Raisable {
    Raisable { limit, usual, ceiling, raised: AtomicU64::new(0) }
}

/// The page has no use for this one.
pub static FRAME_MEGABYTES: Limit = Limit {
    name: "FRAME_MEGABYTES",
    most: 1_000,
    refusal: "A table in Python is limited to {} MB of values. Choose fewer rows or columns.",
};

/// A usual value allows about a day of one core, or some gigabytes. The last four are met with no warning and on one
/// core, so they start at seconds.
pub static RAISABLE: [Raisable; 15] = [
    raisable(&CANDIDATES, 10_u64.pow(13), 10_u64.pow(17)),
    raisable(&LEVEL_GENUS, 7_000, 10_000),
    raisable(&WIDE_GENUS, 1_500, 10_000),
    raisable(&CONTAINS_GENUS, 500, 10_000),
    raisable(&HEAT_MAP_GENUS, 1_500, 10_000),
    raisable(&ALL_GENUS, 62, 62),
    raisable(&BEYOND_GENUS, 3_000, 100_000),
    raisable(&TALLY_VALUES, 20_000_000, 1_000_000_000),
    raisable(&PASTED_ROWS, 20_000_000, 1_000_000_000),
    raisable(&PASTED_MEGABYTES, 2_000, 100_000),
    raisable(&FRAME_MEGABYTES, 1_000, 1_000_000),
    raisable(&RISING_SEARCH, 200_000_000, 10_u64.pow(14)),
    raisable(&CELL_STEPS, 100_000_000, 10_u64.pow(14)),
    raisable(&FORMS, 4_000_000, 1_000_000_000),
    raisable(&FACTORING_STEPS, 400_000_000, 100_000_000_000),
];

impl Raisable {
    /// Sets it anywhere from the page's value to the ceiling.
    pub fn set(&self, most: u64) {
        self.raised.store(most.min(self.ceiling), Ordering::Relaxed);
    }
}

impl Limit {
    /// The largest value allowed now.
    #[doc(hidden)]
    pub fn in_force(&self) -> u64 {
        let own = RAISABLE.iter().find(|own| std::ptr::eq(own.limit, self));
        own.map_or(0, |own| own.raised.load(Ordering::Relaxed)).max(self.most.into())
    }
}
