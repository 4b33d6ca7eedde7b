//! Cuts a region into cones. A cone is a point and some steps, each of which may be taken any number of times.

use std::iter::repeat;

use num_integer::Integer;
use smallvec::SmallVec;

use super::linear::Linear;
use super::region::Region;
use crate::{Error, Result, Work};

/// A point or a step, as the value or the slope of each function asked for, and then of each of the region's rows.
pub(super) type Column = SmallVec<[i64; 12]>;

/// Up to this many cones, cutting exactly is as quick as any other way.
const FEW_CONES: f64 = 30.0;
/// Past this many points at once, each counts as several, which keeps their memory within some 100 MB.
const MANY_POINTS: f64 = 2_000.0;

#[derive(Clone)]
pub(super) struct Part {
    pub point: Column,
    pub steps: Vec<Column>,
    /// Only in a count: whether its members are taken away, and the weights of those that it is about.
    pub is_negative: bool,
    pub weights: (i64, i64),
    /// It meets the rows before this place of a column.
    next: usize,
}

/// Gives `visit` disjoint cones with just the members of `region`.
///
/// A count needs no more than cones that add up to those, and with signs a large constant makes no more cones than a small
/// one. So give it the `greatest` weight that is wanted, which is the first of the `functions`.
pub(super) fn cut(
    region: &Region,
    functions: &[Linear],
    greatest: Option<i64>,
    work: &mut Work,
    visit: &mut dyn FnMut(&Part, &mut Work) -> Result<()>,
) -> Result<()> {
    let region = region.without_implied_rows(work)?;
    // A quotient comes just before the first row that needs it, so the others have left fewer cones to split by residues.
    let (rows, remainders) = (&region.rows, region.remainders()?);
    let mut rows = Vec::from_iter(remainders.iter().zip(repeat(true)).chain(rows.iter().zip(repeat(false))));
    rows.sort_by_key(|(row, _)| row.slopes().len().max(region.parameters));
    let all = || functions.iter().zip(repeat(false)).chain(rows.iter().copied());
    let column = |place: usize| -> Result<Column> {
        all().map(|(row, _)| fitting(row.at(place).try_into().ok())).collect()
    };
    let quotient =
        |(row, is_remainder): (&Linear, bool)| is_remainder.then(|| column(row.slopes().len())).transpose();
    let quotients = all().map(quotient).collect::<Result<Vec<_>>>()?;

    let (point, steps) = (column(0)?, (1..=region.parameters).map(column).collect::<Result<_>>()?);
    let weights = (0, greatest.unwrap_or(i64::MAX));
    let mut waiting = vec![Part { point, steps, is_negative: false, weights, next: functions.len() }];
    while let Some(mut part) = waiting.pop() {
        work.spend(2 + waiting.len() as u64 / 65_536)?;
        let end =
            (part.next..quotients.len()).find(|&row| quotients[row].is_some()).unwrap_or(quotients.len());
        let is_lost = |row| part.point[row] < 0 && part.slopes(row).all(|slope| slope <= 0);
        if part.point.first() > Some(&part.weights.1) || (part.next..end).any(is_lost) {
            continue;
        }
        let is_open = |&row: &usize| part.point[row] < 0 || part.slopes(row).any(|slope| slope < 0);
        part.next = (part.next..end).find(is_open).unwrap_or(end);
        match quotients.get(part.next) {
            None => visit(&part, work)?,
            Some(Some(quotient)) => part.split_by_residues(quotient, &mut waiting, work)?,
            _ if greatest.is_some() && part.cut_with_signs(&mut waiting, work)? => {}
            _ => part.cut_exactly(&mut waiting)?,
        }
    }
    Ok(())
}

/// Far below overflow, so that a number may be negated and 1 added.
fn fitting(number: Option<i64>) -> Result<i64> {
    match number {
        Some(number) if number.unsigned_abs() < 1 << 62 => Ok(number),
        _ => Err(Error::Overflow),
    }
}

/// `own` times one column, and `times` times the other.
fn combined(own: i64, one: &Column, times: i64, other: &Column) -> Result<Column> {
    let scaled =
        |factor: i64, number: i64| if factor == 1 { Some(number) } else { factor.checked_mul(number) };
    one.iter()
        .zip(other)
        .map(|(&a, &b)| fitting(scaled(own, a).zip(scaled(times, b)).and_then(|(a, b)| a.checked_add(b))))
        .collect()
}

impl Part {
    fn slopes(&self, row: usize) -> impl Iterator<Item = i64> {
        self.steps.iter().map(move |step| step[row])
    }

    /// The step along which the next row, times `sign`, rises most, if it rises along any.
    fn steepest(&self, sign: i64) -> Option<usize> {
        let places = (0..self.steps.len()).rev().filter(|&place| sign * self.steps[place][self.next] > 0);
        places.max_by_key(|&place| sign * self.steps[place][self.next])
    }

    fn cut_exactly(mut self, waiting: &mut Vec<Part>) -> Result<()> {
        let (mut other, row) = (self.clone(), self.next);
        match (self.steepest(1), self.steepest(-1)) {
            // Elliott's reduction: the rising step is taken at least as often as the falling one, or less often.
            (Some(up), Some(down)) => {
                let both = combined(1, &self.steps[up], 1, &self.steps[down])?;
                other.point = combined(1, &self.point, 1, &self.steps[down])?;
                (self.steps[down], other.steps[up]) = (both.clone(), both);
            }
            // Every slope leads towards 0. The steepest step is never taken, or else at least once.
            (up, down) => {
                let step = self.steps.remove(up.or(down).expect("the row is not settled"));
                let is_alone = up.is_some() && self.steepest(1).is_none();
                let times = if is_alone { -self.point[row].div_euclid(step[row]) } else { 1 };
                other.point = combined(1, &self.point, times, &step)?;
            }
        }
        waiting.extend([other, self]);
        Ok(())
    }

    /// About how many cones cutting exactly would make.
    fn exact_cost(&self) -> f64 {
        let size = |place: usize| self.steps[place][self.next].abs() as f64;
        if let Some((up, down)) = self.steepest(1).zip(self.steepest(-1)) {
            return (size(up) / size(down)).max(size(down) / size(up));
        }
        let distance = self.point[self.next].abs() as f64;
        let sloped = (0..self.steps.len()).filter(|&place| size(place) > 0.0);
        sloped.zip(1..).map(|(place, order)| 1.0 + distance / size(place) / f64::from(order)).product()
    }

    /// Where the point fails the row, what meets it is a polyhedron with a vertex on each rising step. By Brion's theorem
    /// that is the sum of the cones at those vertices, once their edges all point to greater weights. Where the point
    /// meets the row, the same is done for what fails, and taken from the whole. It says whether it has cut.
    fn cut_with_signs(&self, waiting: &mut Vec<Part>, work: &mut Work) -> Result<bool> {
        let (row, exact_cost) = (self.next, self.exact_cost());
        if exact_cost <= FEW_CONES || self.slopes(0).any(|weight| weight <= 0) {
            return Ok(false);
        }
        let done = Part { next: row + 1, ..self.clone() };
        let cross = |one: &Column, other: &Column| i128::from(one[row]) * i128::from(other[0]);
        let are_parallel = |one: &Column, other: &Column| cross(one, other) == cross(other, one);
        if self.steps.len() > 1 && self.steps.iter().all(|step| are_parallel(step, &self.steps[0])) {
            // The row is a bound on the weight itself.
            let (step, (low, high)) = (&self.steps[0], self.weights);
            let reach = fitting(cross(&self.point, step).div_euclid(step[row].abs().into()).try_into().ok())?;
            let weights = if step[row] > 0 {
                (low.max(self.point[0] - reach), high)
            } else {
                (low, high.min(self.point[0] + reach))
            };
            waiting.push(Part { weights, ..done });
            return Ok(true);
        }
        let sign = if self.point[row] < 0 { 1 } else { -1 };
        let others = |vertex: usize| [&self.steps[..vertex], &self.steps[vertex + 1..]].concat();
        let vertices = || self.steps.iter().enumerate().filter(|(_, step)| sign * step[row] > 0);
        let is_level = |(vertex, own)| others(vertex).iter().any(|other| are_parallel(own, other));
        let cost = vertices().map(|(vertex, own)| self.residues(own, &others(vertex))).sum::<f64>();
        if vertices().any(is_level) || cost > exact_cost {
            return Ok(false);
        }
        for (vertex, own) in vertices() {
            let (points, edges) = self.along_row(own, &others(vertex), work)?;
            let mut part = Part {
                steps: vec![own.clone()],
                is_negative: self.is_negative == (sign > 0),
                ..done.clone()
            };
            let mut shift = combined(0, own, 0, own)?;
            for edge in edges {
                part.steps.push(combined(edge[0].signum(), &edge, 0, &edge)?);
                if edge[0] < 0 {
                    (shift, part.is_negative) = (combined(1, &shift, -1, &edge)?, !part.is_negative);
                }
            }
            for point in points {
                let value = if sign > 0 { point[row] } else { -point[row] - 1 };
                let point = combined(1, &point, -value.div_euclid(own[row].abs()), own)?;
                waiting.push(Part { point: combined(1, &point, 1, &shift)?, ..part.clone() });
            }
        }
        waiting.extend((sign < 0).then_some(done));
        Ok(true)
    }

    /// Makes the next row, which is a remainder, constant on each cone. The quotient is then linear.
    fn split_by_residues(&self, quotient: &Column, waiting: &mut Vec<Part>, work: &mut Work) -> Result<()> {
        let (points, steps) = self.along_row(quotient, &self.steps, work)?;
        for point in points {
            let point = combined(1, &point, point[self.next].div_euclid(-quotient[self.next]), quotient)?;
            waiting.push(Part { point, steps: steps.clone(), next: self.next + 1, ..*self });
        }
        Ok(())
    }

    /// How often `other` is to be taken for a multiple of `own` to make up for it in the next row.
    fn period(&self, own: &Column, other: &Column) -> i64 {
        own[self.next].abs() / own[self.next].gcd(&other[self.next])
    }

    fn residues(&self, own: &Column, others: &[Column]) -> f64 {
        others.iter().map(|other| self.period(own, other) as f64).product()
    }

    /// The points that `others` reach within their periods, and for each of them the step that keeps the next row as it is.
    fn along_row(
        &self,
        own: &Column,
        others: &[Column],
        work: &mut Work,
    ) -> Result<(Vec<Column>, Vec<Column>)> {
        let points = self.residues(own, others);
        work.spend((points * (1.0 + points / MANY_POINTS)).min(1e18) as u64)?;
        let (mut points, mut steps) = (vec![self.point.clone()], Vec::new());
        for other in others {
            let times = self.period(own, other);
            steps.push(combined(times, other, -other[self.next] / (own[self.next] / times), own)?);
            let further =
                points.iter().flat_map(|point| (0..times).map(|taken| combined(1, point, taken, other)));
            points = further.collect::<Result<_>>()?;
        }
        Ok((points, steps))
    }
}
