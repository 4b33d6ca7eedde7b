//! Counts of the members by one or two expressions, in one pass.

use std::cmp::Ordering;
use std::ops::Range;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::Scan;
use crate::expression::{Expression, Number};
use crate::invariants::Subject;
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
    axes: &[(&Expression, i64)],
    measure: Option<&Expression>,
    part: Range<u32>,
    work: &mut Work,
) -> Result<Vec<Cell>> {
    let (mut cells, mut places, mut entries) = (Vec::<Cell>::new(), FxHashMap::default(), 0);
    scan.part(part, work, &mut |_, subject| {
        let mut values = [None; 2];
        for (value, &(axis, width)) in values.iter_mut().zip(axes) {
            *value = integer(axis, subject)?
                .map(|value| if width > 1 { value - value.rem_euclid(width) } else { value });
        }
        let place = *places.entry(values).or_insert(cells.len());
        if place == cells.len() {
            limits::TALLY_VALUES.check(place + 1)?;
            if measure.is_some() {
                entries = limits::LIST_ENTRIES.check(entries + 2 * subject.steps.len() as u32)?;
            }
            cells.push(Cell { values, count: 0, extremes: None });
        }
        let cell = &mut cells[place];
        cell.count += 1;
        if let Some(value) = measure.map_or(Ok(None), |measure| integer(measure, subject))? {
            cell.measure(value, subject.steps);
        }
        Ok(true)
    })?;
    Ok(cells)
}
