//! Counts of the members by one or two expressions, in one pass.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Scan;
use super::index::keep;
use crate::error::{Error, Result};
use crate::expression::{Expression, Number};
use crate::invariants::Subject;
use crate::limits;
use crate::work::Work;

/// The members that share their values.
#[derive(Default)]
pub(crate) struct Cell {
    /// For each axis, the least value of its bin. A member may have none.
    pub values: [Option<i64>; 2],
    pub count: u32,
    /// The least and the greatest value of the measure, each with the steps of the first member that has it.
    pub extremes: Option<[(i64, Vec<u32>); 2]>,
}

fn integer(expression: &Expression, subject: &mut Subject) -> Result<Option<i64>> {
    match expression.value(subject)? {
        Number::Small(value) => Ok(Some(value)),
        Number::Undefined => Ok(None),
        Number::Fraction(..) => Err(Error::malformed("What is counted by", "an integer", expression)),
    }
}

/// The cells of some of the candidates, in the order of their first members. Each axis has the width of its bins.
pub(crate) fn tally(
    scan: &mut Scan,
    axes: &[(Expression, i64)],
    measure: Option<&Expression>,
    part: Range<u32>,
    work: &mut Work,
) -> Result<Vec<Cell>> {
    let (mut cells, mut places, mut entries) = (Vec::<Cell>::new(), FxHashMap::default(), 0);
    scan.part(part, work, &mut |_, subject| {
        let mut values = [None; 2];
        for (value, &(ref axis, width)) in values.iter_mut().zip(axes) {
            *value = integer(axis, subject)?
                .map(|value| if width > 1 { value - value.rem_euclid(width) } else { value });
        }
        let place = *places.entry(values).or_insert(cells.len());
        if place == cells.len() {
            limits::TALLY_VALUES.check(place + 1)?;
            if measure.is_some() {
                entries = limits::LIST_ENTRIES.check(entries + 2 * subject.steps.len() as u32)?;
            }
            cells.push(Cell { values, ..Cell::default() });
        }
        let cell = &mut cells[place];
        cell.count += 1;
        if let Some(value) = measure.map_or(Ok(None), |measure| integer(measure, subject))? {
            let [least, greatest] =
                cell.extremes.get_or_insert([(i64::MAX, Vec::new()), (i64::MIN, Vec::new())]);
            for (is_passed, extreme) in [(value < least.0, least), (value > greatest.0, greatest)] {
                if is_passed {
                    extreme.0 = value;
                    keep(&mut extreme.1, subject.steps);
                }
            }
        }
        Ok(true)
    })?;
    Ok(cells)
}
