//! Counts of the members by one or two expressions, in one pass.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::estimate::Part;
use super::{Found, Measure, Scan};
use crate::expression::{Expression, Inexact, Number};
use crate::steps::Steps;
use crate::text::quoted;
use crate::{Error, Result, Semigroup, Sequence, Value, Work, limits};

/// The members that share their values.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cell {
    /// For each expression counted by, the least value of its bin. There is none where the expression has no value.
    pub values: [Option<i64>; 2],
    /// How many they are.
    pub count: u128,
    /// The least and the greatest value of the measure, each with the first member that has it. A fraction is rounded
    /// down here, and is exact in [`Self::exact_extremes`]. Only a query among Arf semigroups has these.
    pub extremes: Option<Box<[(i64, Sequence); 2]>>,
    /// The same for any query, with exact values and the members' steps.
    #[serde(default)]
    ends: Option<Box<[Extreme; 2]>>,
}

type Extreme = (Number, Vec<u32>);

impl Cell {
    pub(crate) fn new(values: [Option<i64>; 2], count: u128) -> Self {
        Cell { values, count, extremes: None, ends: None }
    }

    /// The least and the greatest value of the measure, as numbers.
    pub fn exact_extremes(&self) -> Option<[Value; 2]> {
        let exact = |(end, _): &Extreme| end.parts().map(|(top, bottom)| Value::Number(top, bottom));
        let [least, greatest] = self.ends.as_deref()?.each_ref().map(exact);
        Some([least?, greatest?])
    }

    /// The first members that have those values, whether or not they are Arf.
    pub fn extreme_semigroups(&self) -> Option<[Semigroup; 2]> {
        Some(self.ends.as_deref()?.each_ref().map(|(_, steps)| Steps::new(steps).semigroup()))
    }

    /// Sets `extremes`, for members that are Arf.
    pub(crate) fn give_sequences(&mut self) {
        let whole = |end: Number| end.parts().map_or(0, |(top, bottom)| top.div_euclid(bottom) as i64);
        let pair = |(end, steps): &Extreme| (whole(*end), Sequence::from_steps(steps));
        self.extremes = self.ends.as_deref().map(|ends| ends.each_ref().map(pair).into());
    }

    /// Adds another cell to this one if it has the same values, and says whether it had.
    pub(crate) fn absorb(&mut self, other: &Cell) -> bool {
        if self.values != other.values {
            return false;
        }
        self.count += other.count;
        other.ends.as_deref().into_iter().flatten().for_each(|(exact, steps)| self.measure(*exact, steps));
        true
    }

    fn measure(&mut self, exact: Number, steps: &[u32]) {
        let own = || (exact, steps.to_vec());
        let ends = self.ends.get_or_insert_with(|| Box::new([own(), own()]));
        for (end, beyond) in ends.iter_mut().zip([Ordering::Less, Ordering::Greater]) {
            if exact.cmp(&end.0) == beyond || (exact == end.0 && steps < &end.1[..]) {
                *end = own();
            }
        }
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
        // Nearly every member has a cell already, and `get` with a pair finds it sooner than `entry` with an array.
        let key = (values[0], values[1]);
        let place = places.get(&key).copied().unwrap_or(cells.len());
        if place == cells.len() {
            places.insert(key, place);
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
            && cell.ends.as_deref().is_none_or(|[least, greatest]| exact < least.0 || exact > greatest.0)
            && integer(exact.floor().unwrap_or(exact), measure, found)?.is_some()
        {
            cell.measure(exact, &found.path.steps);
        }
        Ok(true)
    })?;
    Ok(cells)
}
