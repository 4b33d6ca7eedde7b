//! Counts of the members by one or two expressions, in one pass.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::estimate::Part;
use super::{Found, Measure, Scan};
use crate::expression::{Expression, Inexact, Number};
use crate::text::quoted;
use crate::{Error, Result, Sequence, Value, Work, limits};

/// The members that share their values.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cell {
    /// For each expression counted by, the least value of its bin. There is none where the expression has no value.
    pub values: [Option<i64>; 2],
    /// How many they are.
    pub count: u128,
    /// The least and the greatest value of the measure, each with the lexicographically first member that has it. A
    /// fraction is rounded down here, and is exact in [`Self::exact_extremes`].
    pub extremes: Option<Box<[(i64, Sequence); 2]>>,
    /// Both values, if one of them is no integer.
    #[serde(default)]
    fractions: Option<Box<[Number; 2]>>,
}

impl Cell {
    pub(crate) fn new(values: [Option<i64>; 2], count: u128) -> Self {
        Cell { values, count, extremes: None, fractions: None }
    }

    /// The least and the greatest value of the measure, as numbers.
    pub fn exact_extremes(&self) -> Option<[Value; 2]> {
        let [least, greatest] =
            self.ends()?.map(|end| end.parts().map(|(top, bottom)| Value::Number(top, bottom)));
        Some([least?, greatest?])
    }

    #[inline(always)]
    fn ends(&self) -> Option<[Number; 2]> {
        let whole = || Some(self.extremes.as_deref()?.each_ref().map(|(value, _)| Number::Small(*value)));
        self.fractions.as_deref().copied().or_else(whole)
    }

    /// Adds another cell to this one if it has the same values, and says whether it had.
    pub(crate) fn absorb(&mut self, other: &Cell) -> bool {
        if self.values != other.values {
            return false;
        }
        self.count += other.count;
        let extremes = other.extremes.as_deref().into_iter().flatten();
        for (exact, (whole, member)) in other.ends().into_iter().flatten().zip(extremes) {
            self.measure(exact, *whole, member.steps());
        }
        true
    }

    fn measure(&mut self, exact: Number, whole: i64, steps: &[u32]) {
        let (own, mut ends) = (|| (whole, Sequence::from_steps(steps)), self.ends().unwrap_or([exact; 2]));
        let extremes = self.extremes.get_or_insert_with(|| Box::new([own(), own()]));
        for (at, beyond) in [Ordering::Less, Ordering::Greater].into_iter().enumerate() {
            if exact.cmp(&ends[at]) == beyond || (exact == ends[at] && steps < extremes[at].1.steps()) {
                (ends[at], extremes[at]) = (exact, own());
            }
        }
        self.fractions = ends.iter().any(|end| !matches!(end, Number::Small(_))).then(|| ends.into());
    }
}

/// JavaScript needs a value, and the start of its bin, to be exact as a float.
const GREATEST_VALUE: u64 = if cfg!(target_arch = "wasm32") { 1 << 52 } else { u64::MAX };

/// A value that `measure` has at `found`.
#[inline(always)]
fn integer(value: Number, measure: &Measure, found: &Found) -> Result<Option<i64>> {
    match value {
        Number::Small(value) if value.unsigned_abs() < GREATEST_VALUE => Ok(Some(value)),
        Number::Undefined => Ok(None),
        Number::Fraction(_, 2..) => Err(Error::malformed(
            &format!("On an axis of counts, {}", quoted(&measure.0.to_string())),
            "an integer",
            value,
        )),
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
            *value = integer(axis.at(found)?, axis, found)?
                .map(|value| if *width > 1 { value - value.rem_euclid(*width) } else { value });
        }
        let place = *places.entry(values).or_insert(cells.len());
        if place == cells.len() {
            limits::TALLY_VALUES.check(place + 1)?;
            if measure.is_some() {
                entries = limits::LIST_ENTRIES.check(entries + 2 * found.path.steps.len() as u32)?;
            }
            cells.push(Cell::new(values, 0));
        }
        let cell = &mut cells[place];
        cell.count += 1;
        // The members come in order, so one that only equals an extreme is not the first.
        if let Some(measure) = &mut measure
            && let exact = measure.at(found)?
            && cell.ends().is_none_or(|[least, greatest]| exact < least || exact > greatest)
            && let Some(whole) = integer(exact.floor().unwrap_or(exact), measure, found)?
        {
            cell.measure(exact, whole, &found.path.steps);
        }
        Ok(true)
    })?;
    Ok(cells)
}
