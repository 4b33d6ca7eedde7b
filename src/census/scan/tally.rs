//! Counts of the members by one or two expressions, in one pass.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::estimate::Part;
use super::{Found, Measure, Scan};
use crate::expression::{Expression, Inexact, Number};
use crate::{Error, Result, Sequence, Work, limits};

/// The members that share their values.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cell {
    /// For each expression counted by, the least value of its bin. There is none where the expression has no value.
    pub values: [Option<i64>; 2],
    /// How many they are.
    pub count: u128,
    /// The least and the greatest value of the measure, each with the lexicographically first member that has it.
    pub extremes: Option<Box<[(i64, Sequence); 2]>>,
}

impl Cell {
    /// Adds another cell to this one if it has the same values, and says whether it had.
    pub(crate) fn absorb(&mut self, other: &Cell) -> bool {
        if self.values != other.values {
            return false;
        }
        self.count += other.count;
        for (value, member) in other.extremes.as_deref().into_iter().flatten() {
            self.measure(*value, member.steps());
        }
        true
    }

    fn measure(&mut self, value: i64, steps: &[u32]) {
        let own = || (value, Sequence::from_steps(steps));
        let extremes = self.extremes.get_or_insert_with(|| Box::new([own(), own()]));
        for (extreme, beyond) in extremes.iter_mut().zip([Ordering::Less, Ordering::Greater]) {
            if value.cmp(&extreme.0) == beyond || (value == extreme.0 && steps < extreme.1.steps()) {
                *extreme = own();
            }
        }
    }
}

/// JavaScript needs a value, and the start of its bin, to be exact as a float.
const GREATEST_VALUE: u64 = if cfg!(target_arch = "wasm32") { 1 << 52 } else { u64::MAX };

#[inline(always)]
fn integer(measure: &mut Measure, found: &mut Found) -> Result<Option<i64>> {
    match measure.at(found)? {
        Number::Small(value) if value.unsigned_abs() < GREATEST_VALUE => Ok(Some(value)),
        Number::Undefined => Ok(None),
        Number::Fraction(_, 2..) => Err(Error::malformed("What is counted by", "an integer", measure.0)),
        _ => Err(measure.0.refusal(Inexact::Overflow, &found.path.steps)),
    }
}

/// The cells of the first of `parts`, in the order of their first members. Each axis has the width of its bins.
pub(crate) fn tally(
    scan: &mut Scan,
    axes: &[(&Expression, i64)],
    measure: Option<&Expression>,
    parts: &[Part],
    work: &mut Work,
) -> Result<Vec<Cell>> {
    let (mut cells, mut places, mut entries) = (Vec::<Cell>::new(), FxHashMap::default(), 0);
    let mut axes: Vec<_> = axes.iter().map(|&(axis, width)| (Measure::new(axis), width)).collect();
    let mut measure = measure.map(Measure::new);
    scan.part(parts, work, &mut |found| {
        let mut values = [None; 2];
        for (value, (axis, width)) in values.iter_mut().zip(&mut axes) {
            *value = integer(axis, found)?
                .map(|value| if *width > 1 { value - value.rem_euclid(*width) } else { value });
        }
        let place = *places.entry(values).or_insert(cells.len());
        if place == cells.len() {
            limits::TALLY_VALUES.check(place + 1)?;
            if measure.is_some() {
                entries = limits::LIST_ENTRIES.check(entries + 2 * found.path.steps.len() as u32)?;
            }
            cells.push(Cell { values, count: 0, extremes: None });
        }
        let cell = &mut cells[place];
        cell.count += 1;
        if let Some(value) = measure.as_mut().map_or(Ok(None), |measure| integer(measure, found))? {
            // The members come in order, so one that only equals an extreme is not the first.
            if cell
                .extremes
                .as_deref()
                .is_none_or(|[least, greatest]| !(least.0..=greatest.0).contains(&value))
            {
                cell.measure(value, &found.path.steps);
            }
        }
        Ok(true)
    })?;
    Ok(cells)
}
