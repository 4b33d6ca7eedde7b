//! The end: each element that is open at the last entry covers some number of the final 1s.
//!
//! That also decides the children. An entry that covers the last one and none of the 1s *pins* it, so that it cannot be
//! raised. One that covers exactly one of the 1s rules out appending a 2.

use super::open::OpenSets;
use super::row::{Table, add_exactly, repeat_exactly};
use crate::error::Result;

/// Sequences at their last entry, in two tables by whether their back allows appending a 2.
#[derive(Default)]
pub(super) struct Ended {
    all: [Table; 2],
    /// Those among them whose last entry the back pins. They are kept only to tell the children.
    pinned: [Table; 2],
}

/// The children that a sequence must have.
#[derive(Clone, Copy)]
struct Wanted {
    raised: bool,
    appended: bool,
}

impl Ended {
    pub fn all_at(&mut self, may_append: bool) -> &mut Table {
        &mut self.all[usize::from(may_append)]
    }

    pub fn pinned_at(&mut self, may_append: bool) -> &mut Table {
        &mut self.pinned[usize::from(may_append)]
    }

    /// The number of whole sequences for each unspent power: one list, or those for 0, 1 and 2 children.
    pub fn counts(&self, open: &OpenSets, by_children: bool) -> Result<Vec<Vec<u64>>> {
        let with = |raised, appended| self.counts_with(Wanted { raised, appended }, open);
        let mut all = with(false, false)?;
        if !by_children {
            return Ok(vec![all]);
        }
        let (mut raised, mut appended, both) = (with(true, false)?, with(false, true)?, with(true, true)?);
        subtract(&mut all, &raised);
        subtract(&mut raised, &both);
        subtract(&mut appended, &both);
        subtract(&mut all, &appended);
        add_exactly(&mut raised, &appended)?;
        Ok(vec![all, raised, both])
    }

    fn counts_with(&self, wanted: Wanted, open: &OpenSets) -> Result<Vec<u64>> {
        let first = usize::from(wanted.appended);
        let mut counts = finish(&self.all[first..], 0, wanted, open)?;
        if wanted.raised {
            subtract(&mut counts, &finish(&self.pinned[first..], 0, wanted, open)?);
        }
        Ok(counts)
    }
}

fn subtract(counts: &mut [u64], among_them: &[u64]) {
    counts.iter_mut().zip(among_them).for_each(|(count, fewer)| *count -= fewer);
}

/// The sequences in which just `set` is still open, when every larger element has covered its 1s. Going depth first
/// holds one long row for each element, rather than one for each set.
fn finish(tables: &[Table], set: usize, wanted: Wanted, open: &OpenSets) -> Result<Vec<u64>> {
    let mut sums = Vec::new();
    tables.iter().filter_map(|table| table.0.get(set)).try_for_each(|row| row.add_to(&mut sums))?;
    let sets = tables.iter().map(|table| table.0.len()).max().unwrap_or(0);
    for &larger in open.extensions.get(set).into_iter().flatten().take_while(|&&larger| larger < sets) {
        let (mut row, element) = (finish(tables, larger, wanted, open)?, open[larger].elements[0]);
        let mut cover =
            |row: &[u64], ones| add_exactly(&mut sums, row.get(ones * element..).unwrap_or_default());
        if !wanted.raised {
            cover(&row, 0)?;
        }
        if !wanted.appended {
            cover(&row, 1)?;
        }
        repeat_exactly(&mut row, element)?;
        cover(&row, 2)?;
    }
    Ok(sums)
}
