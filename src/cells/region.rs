//! A part of a cell that linear inequalities describe, with its least member and its greatest genus.

use rustc_hash::FxHashMap;

use super::linear::Linear;
use super::solving::has_solution;
use crate::{Result, Work};

/// Many cells ask the same, and so many answers take a few megabytes.
const MOST_KEPT: usize = 20_000;

/// Its variables are integers from 0 on: the cell's parameters, and after them one for each quotient.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Region {
    pub parameters: usize,
    /// Each is a function of earlier variables, divided by a number and rounded down.
    quotients: Vec<(Linear, i128)>,
    pub rows: Vec<Linear>,
}

/// Whether some regions have members.
#[derive(Default)]
pub(super) struct Known(FxHashMap<Region, bool>);

impl Region {
    pub fn whole(parameters: usize) -> Self {
        Region { parameters, ..Region::default() }
    }

    /// `number / divisor`, rounded down. Only what the divisor leaves of each coefficient needs a variable, which is
    /// therefore never negative.
    pub(super) fn quotient(&mut self, number: &Linear, divisor: i128) -> Result<Linear> {
        let whole = number.divided(divisor);
        let rest = number.combined(1, -divisor, &whole)?;
        if rest.slopes().is_empty() {
            return Ok(whole);
        }
        let common = rest.divisor(divisor);
        let own = (rest.divided(common), divisor / common);
        let place = self.quotients.iter().position(|other| *other == own).unwrap_or(self.quotients.len());
        self.quotients.extend((place == self.quotients.len()).then_some(own));
        whole.combined(1, 1, &Linear::variable(self.parameters + 1 + place))
    }

    /// The same row with fewer quotients: `⌊x/k⌋ + y ≥ 0` says `x + ky ≥ 0`.
    pub(super) fn simplified(&self, mut row: Linear) -> Result<Linear> {
        loop {
            row.tighten();
            let last = row.slopes().len();
            if last <= self.parameters || row.at(last).abs() > 1 {
                return Ok(row);
            }
            let ((number, divisor), sign) = (&self.quotients[last - self.parameters - 1], row.at(last));
            let rest = row.combined(1, -sign, &Linear::variable(last))?;
            row = rest.combined(*divisor, sign, number)?.plus(if sign < 0 { divisor - 1 } else { 0 })?;
        }
    }

    /// Each quotient that matters, as its remainder, whose last variable it is. They descend.
    pub(super) fn remainders(&self) -> Result<Vec<Linear>> {
        let mut remainders = Vec::new();
        for (place, (number, divisor)) in self.quotients.iter().enumerate().rev() {
            let variable = self.parameters + 1 + place;
            if self.rows.iter().chain(&remainders).any(|row| row.at(variable) != 0) {
                remainders.push(number.combined(1, -divisor, &Linear::variable(variable))?);
            }
        }
        Ok(remainders)
    }

    fn all_rows(&self) -> Result<Vec<Linear>> {
        let mut rows: Vec<Linear> =
            self.rows.iter().cloned().chain((1..=self.parameters).map(Linear::variable)).collect();
        for remainder in self.remainders()? {
            let divisor = -remainder.at(remainder.slopes().len());
            rows.extend([remainder.negated().plus(divisor - 1)?, remainder]);
        }
        Ok(rows)
    }

    /// The same members, without the rows that the others imply.
    pub(super) fn without_implied_rows(&self, work: &mut Work) -> Result<Region> {
        let mut region = self.clone();
        for place in (0..self.rows.len()).rev().filter(|_| self.rows.len() > 1) {
            region.rows[place] = self.rows[place].opposite();
            if has_solution(region.all_rows()?, work)? {
                region.rows[place] = self.rows[place].clone();
            } else {
                region.rows.remove(place);
            }
        }
        Ok(region)
    }

    /// Whether a member meets `row` too.
    pub fn meets(&self, row: Linear, work: &mut Work) -> Result<bool> {
        let mut rows = self.all_rows()?;
        rows.push(row);
        has_solution(rows, work)
    }

    /// The same, for a row that may have quotients and may have been asked before.
    pub(super) fn allows(&mut self, row: Linear, known: &mut Known, work: &mut Work) -> Result<bool> {
        self.rows.push(row);
        work.spend(self.rows.len() as u64)?;
        let answer = match known.0.get(self) {
            Some(&answer) => answer,
            None => {
                if known.0.len() * self.rows.len() > 4 * MOST_KEPT {
                    known.0.clear();
                }
                let answer =
                    self.rows.iter().all(|row| row.constant() >= 0) || has_solution(self.all_rows()?, work)?;
                *known.0.entry(self.clone()).or_insert(answer)
            }
        };
        self.rows.pop();
        Ok(answer)
    }

    /// The parameters of its member with the least `weight`, and among those the lexicographically first. It has members.
    pub fn least(&self, weight: &Linear, work: &mut Work) -> Result<Vec<i128>> {
        let (mut region, mut values) = (self.clone(), Vec::new());
        for measure in [weight.clone()].into_iter().chain((1..=self.parameters).map(Linear::variable)) {
            let at_most = |value| measure.negated().plus(value);
            let least = first_from(measure.constant(), &mut |value| region.meets(at_most(value)?, work))?;
            region.rows.extend([at_most(least)?, measure.clone().plus(-least)?]);
            values.push(least);
        }
        Ok(values.split_off(1))
    }

    /// The greatest `weight` of a member, or `known` if that is more. It has members, and with infinitely many it is `None`.
    pub fn greatest(&self, weight: &Linear, known: i128, work: &mut Work) -> Result<Option<i128>> {
        let mut directions = self.all_rows()?;
        directions.push(weight.clone());
        for row in &mut directions {
            *row = row.clone().plus(-row.constant())?;
        }
        directions.extend(directions.last().map(|rise| rise.clone().plus(-1)).transpose()?);
        if has_solution(directions, work)? {
            return Ok(None);
        }
        first_from(known, &mut |value| Ok(!self.meets(weight.clone().plus(-value - 1)?, work)?)).map(Some)
    }
}

/// The least number from `low` on that passes a test which all later ones pass too. It doubles, and then halves.
fn first_from(mut low: i128, passes: &mut dyn FnMut(i128) -> Result<bool>) -> Result<i128> {
    let (mut high, mut reach) = (low, 1);
    while !passes(high)? {
        (low, high, reach) = (high + 1, high + reach, 2 * reach);
    }
    while low < high {
        let middle = low + (high - low) / 2;
        if passes(middle)? { high = middle } else { low = middle + 1 }
    }
    Ok(high)
}
