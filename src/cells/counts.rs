//! Counts under a condition, from the generating functions of cones.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use num_integer::Integer;
use rustc_hash::{FxHashMap, FxHashSet};

use super::cutting::{Column, cut};
use super::linear::Linear;
use super::pieces::{Pieces, weight_on};
use super::region::Region;
use super::selection::{hypothesis, regions};
use super::{cells, limited, reduced};
use crate::expression::Node;
use crate::families::series::{coefficient, expand};
use crate::families::{Runs, Series, Weight};
use crate::{Axis, Error, Query, Result, Work, limits};

/// A step of the limit takes about as long as this many additions.
const ADDITIONS_PER_STEP: usize = 32;
/// Terms of a numerator that are further apart than this are taken one by one.
const WIDEST_GAP: u32 = 2_000;

/// The coefficient of each power. With signs, these wrap around until all are in.
type Numerator = BTreeMap<u32, u128>;

/// For each region with the slopes of the weight on it, the least weights of the cells that have it. Many cells differ
/// in nothing else, and so are cut only once.
fn grouped(
    node: &Node,
    (multiplicity, cells): (u32, impl Iterator<Item = Runs>),
    (weight, greatest): (Weight, Option<u32>),
    work: &mut Work,
) -> Result<FxHashMap<(Linear, Region), Numerator>> {
    let (terms, [selected]) = reduced([node], multiplicity, work);
    let (mut pieces, mut groups) = (Pieces::new(&terms, work), FxHashMap::<_, Numerator>::default());
    for cell in cells.filter(|cell| greatest.is_none_or(|greatest| cell.least(weight) <= greatest)) {
        let (least, greatest) = (cell.least(weight), greatest.map(|greatest| (weight, greatest)));
        for region in regions(&mut pieces, &cell, selected.holds, greatest)? {
            let slopes = weight_on(&cell, weight).plus(-i128::from(least))?;
            *groups.entry((slopes, region)).or_default().entry(least).or_default() += 1;
        }
    }
    Ok(groups)
}

fn weights_of(steps: &[Column], greatest: u32) -> Vec<usize> {
    let mut weights: Vec<usize> =
        steps.iter().filter(|step| step[0] <= greatest.into()).map(|step| step[0] as usize).collect();
    weights.sort_unstable();
    weights
}

/// Fractions `N(q) / ∏ (1 - q^w)`, by the range of powers for which they count and by their weights `w`.
#[derive(Default)]
pub(super) struct Sums(FxHashMap<(u32, u32), FxHashMap<Vec<usize>, Numerator>>);

impl Sums {
    /// Adds the members of some cells of a multiplicity that meet a condition, and have a weight from `low` to `high`.
    pub fn add(
        &mut self,
        node: &Node,
        cells: (u32, impl Iterator<Item = Runs>),
        (weight, low, high): (Weight, u32, u32),
        work: &mut Work,
    ) -> Result<()> {
        for ((slopes, region), starts) in grouped(node, cells, (weight, Some(high)), work)? {
            let greatest = i64::from(high - starts.keys().next().unwrap_or(&0));
            cut(&region, &[slopes], Some(greatest), work, &mut |part, work| {
                let weights = weights_of(&part.steps, high);
                work.spend(2 * starts.len() as u64)?;
                for (&start, &count) in &starts {
                    let [first, last, power] =
                        [part.weights.0, part.weights.1, part.point[0]].map(|own| own + i64::from(start));
                    let (first, last) = (
                        if part.weights.0 > 0 { first.max(low.into()) } else { low.into() },
                        last.min(high.into()),
                    );
                    if first.max(power) <= last {
                        let fractions = self.0.entry((first as u32, last as u32)).or_default();
                        let term =
                            fractions.entry(weights.clone()).or_default().entry(power as u32).or_default();
                        *term = if part.is_negative {
                            term.wrapping_sub(count)
                        } else {
                            term.wrapping_add(count)
                        };
                    }
                }
                Ok(())
            })?;
        }
        Ok(())
    }

    pub fn total(&self, work: &mut Work) -> Result<u128> {
        let mut total = 0_u128;
        for (&(low, high), fractions) in &self.0 {
            for (weights, numerator) in fractions {
                let (terms, summed) = (Vec::from_iter(numerator), [&weights[..], &[1]].concat());
                for near in terms.chunk_by(|one, next| next.0 - one.0 <= WIDEST_GAP) {
                    let (first, last) = (*near[0].0, *near[near.len() - 1].0);
                    let length = (last - first) as usize + 1;
                    work.spend(
                        (summed.len() * (2 * length + 20 * summed.iter().sum::<usize>()) / ADDITIONS_PER_STEP)
                            as u64
                            + 20,
                    )?;
                    let mut dense = vec![0; length];
                    near.iter().for_each(|&(power, count)| dense[(power - first) as usize] = *count);
                    let before = |end: u32| {
                        end.checked_sub(first + 1)
                            .map_or(0, |n| coefficient(&dense, summed.clone(), n.into()))
                    };
                    total = total.wrapping_add(before(high + 1)).wrapping_sub(before(low));
                }
            }
        }
        Ok(total)
    }

    /// The count for each weight up to `greatest`. Over a common denominator, the numerator follows from the first few,
    /// and all the rest take one pass for each of its factors rather than for each fraction.
    fn rows(&self, greatest: u32, work: &mut Work) -> Result<Vec<u128>> {
        let mut rows = vec![0_u128; greatest as usize + 1];
        for (&(low, high), fractions) in &self.0 {
            let repeats = |weights: &Vec<usize>| {
                Vec::from_iter(
                    (0..weights.len())
                        .map(|at| (weights[at], at - weights.partition_point(|&w| w < weights[at]))),
                )
            };
            let common: Vec<usize> = FxHashSet::from_iter(fractions.keys().flat_map(repeats))
                .into_iter()
                .map(|factor| factor.0)
                .collect();
            let degree = fractions
                .values()
                .filter_map(|numerator| numerator.keys().next_back())
                .max()
                .map_or(0, |&power| power as usize);
            let (length, factors) =
                (high as usize + 1, fractions.keys().map(|weights| weights.len() + 2).sum::<usize>());
            let head = common.iter().fold(degree + 1, |sum, weight| (sum + weight).min(length));
            let additions = head as u64 * factors as u64 + (head + length) as u64 * (common.len() as u64 + 1);
            work.spend(additions / ADDITIONS_PER_STEP as u64)?;
            let mut sum = vec![0_u128; head];
            for (weights, numerator) in fractions {
                let mut dense = vec![0; head];
                numerator.iter().for_each(|(&power, &count)| dense[power as usize] = count);
                sum.iter_mut()
                    .zip(expand(&dense, weights, head))
                    .for_each(|(sum, more)| *sum = sum.wrapping_add(more));
            }
            for &weight in &common {
                (weight..head)
                    .rev()
                    .for_each(|power| sum[power] = sum[power].wrapping_sub(sum[power - weight]));
            }
            let counts = rows.iter_mut().zip(expand(&sum, &common, length)).skip(low as usize);
            counts.for_each(|(row, more)| *row = row.wrapping_add(more));
        }
        Ok(rows)
    }
}

/// The counts of a query that are not 0, by genus or conductor if `is_by_weight` and else by multiplicity. Its members
/// have these multiplicities and weights. It gives up once it has taken `most_steps` in all.
pub(crate) fn counts(
    query: &Query,
    multiplicities: RangeInclusive<u32>,
    range @ (weight, _, high): (Weight, u32, u32),
    (is_by_weight, most_steps): (bool, u64),
    work: &mut Work,
) -> Result<Vec<(u32, u128)>> {
    let mut others = query.clone();
    for axis in Axis::ALL.into_iter().filter(|axis| axis.weight() == Some(weight)) {
        *others.bound_mut(axis) = None;
    }
    let (node, mut sums, mut counts, mut own) =
        (hypothesis(&others), Sums::default(), Vec::new(), work.aside());
    let greatest = *multiplicities.end();
    for multiplicity in multiplicities {
        own.allow(
            most_steps.saturating_sub(own.steps()).min(limits::CELL_STEPS.in_force()),
            &limits::CELL_STEPS,
        );
        sums.add(&node, (multiplicity, cells(multiplicity)?), range, &mut own)?;
        if !is_by_weight {
            counts.push((multiplicity, std::mem::take(&mut sums).total(&mut own)?));
        }
        if own.steps() > most_steps {
            return Err((&limits::CELL_STEPS).into());
        }
        work.report(multiplicity.pow(5), greatest.pow(5) + 1)?;
    }
    if is_by_weight {
        own.extend(2 * limits::CELL_STEPS.in_force());
        counts = (0..).zip(sums.rows(high, &mut own)?).collect();
    }
    counts.retain(|row| row.1 > 0);
    Ok(counts)
}

/// The generating function of the members of one multiplicity, and a period of its counts.
pub(crate) fn series(
    query: &Query,
    multiplicity: u32,
    weight: Weight,
    work: &mut Work,
) -> Result<(Series, u32)> {
    let (work, mut series, mut period) = (&mut limited(work), Series::default(), 1_u32);
    for ((slopes, region), starts) in
        grouped(&hypothesis(query), (multiplicity, cells(multiplicity)?), (weight, None), work)?
    {
        let functions: Vec<Linear> =
            [slopes].into_iter().chain((1..=region.parameters).map(Linear::variable)).collect();
        let mut steps = FxHashSet::<Column>::default();
        cut(&region, &functions, None, work, &mut |part, work| {
            for (&start, &count) in &starts {
                let power = limits::CONDUCTOR.check(part.point[0] + i64::from(start))?;
                let added = series.add_term(weights_of(&part.steps, u32::MAX), power as usize, count);
                work.spend(4 + added as u64)?;
            }
            steps.extend(part.steps.iter().cloned());
            part.steps
                .iter()
                .try_for_each(|step| limits::CONDUCTOR.check(step[0]).map(drop).map_err(Error::from))
        })?;
        // Only the region's own edges give poles. Any other step is level with fewer of its walls than some edge is.
        let walls = |step: &Column| Vec::from_iter(step.iter().map(|&slope| slope == 0));
        let kinds = FxHashSet::from_iter(steps.iter().map(walls));
        let is_inside = |own: Vec<bool>| {
            kinds.iter().any(|other| *other != own && own.iter().zip(other).all(|(own, other)| own <= other))
        };
        for edge in steps.iter().filter(|step| !is_inside(walls(step))) {
            period = limits::PERIOD.check(u64::from(period).lcm(&(edge[0] as u64)))?;
        }
    }
    Ok((series, period))
}
