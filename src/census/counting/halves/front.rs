//! The front: which entries cover which, before any value is chosen.

use super::Share;
use super::open::OpenSet;
use super::row::Row;
use super::scale::Scale;
use crate::error::Result;

/// The fronts that leave one set open.
pub(super) struct Fronts {
    pub open: OpenSet,
    /// That of the next entry.
    pub coefficient: usize,
    /// How many there are with each number of entries.
    counts: Vec<u32>,
}

impl Fronts {
    /// Those whose next entry is step number `step`, or all of them.
    pub fn row(&self, step: Option<u32>, scale: Scale) -> Result<Row> {
        let is_wanted = |length| step.is_none_or(|step| step as usize == length + 1);
        let counts = self.counts.iter().copied().enumerate();
        scale.row_of_fronts(counts.filter(|&(length, count)| count > 0 && is_wanted(length)))
    }
}

/// The fronts of one share.
pub(super) struct Front {
    /// Those whose next entry is in the front too. Only the first share has them.
    pub inner: Vec<Fronts>,
    /// Those whose next entry has a coefficient past the cut, and so starts the back.
    pub exits: Vec<Fronts>,
}

impl Front {
    /// The next entry joins the open set, and then any of the older elements may close. So the sum only grows.
    pub fn new(cut: u32, scale: Scale, share: Share) -> Self {
        let coefficient = scale.first_coefficient();
        let mut all = vec![Fronts { open: OpenSet::default(), coefficient, counts: vec![1] }];
        let mut done = 0;
        while let Some(next) = all.get(done).filter(|next| scale.parts(next.coefficient).0 <= cut) {
            let (joining, counts) = (next.coefficient, next.counts.clone());
            for open in next.open.subsets().into_iter().map(|kept| kept.with_largest(joining)) {
                let place = all.partition_point(|other| other.open < open);
                if all.get(place).is_none_or(|other| other.open != open) {
                    let coefficient = scale.coefficient(open.sum);
                    all.insert(place, Fronts { open, coefficient, counts: vec![0; cut as usize + 1] });
                }
                all[place].counts[1..].iter_mut().zip(&counts).for_each(|(count, more)| *count += more);
            }
            done += 1;
        }
        let exits = share_of(all.split_off(done), share);
        Front { inner: if share.index == 0 { all } else { Vec::new() }, exits }
    }
}

/// Shares repeat the work on the subsets that they have in common. So each takes a stretch of the exits in order of
/// their largest elements, where neighbours have most in common.
fn share_of(mut exits: Vec<Fronts>, share: Share) -> Vec<Fronts> {
    // Fitted to timings, under which four shares come within a fifth of their mean.
    let work = |exit: &Fronts| {
        1.0 / ((exit.coefficient as f64).powi(4) * *exit.open.elements.first().unwrap_or(&1) as f64)
    };
    exits.sort_unstable_by(|one, other| one.open.elements.cmp(&other.open.elements));
    let (whole, mut before) = (exits.iter().map(work).sum::<f64>(), 0.0);
    exits.retain(|exit| {
        let index = (before / whole * f64::from(share.count)) as u32;
        before += work(exit);
        index.min(share.count.saturating_sub(1)) == share.index
    });
    exits
}
