//! Whether linear inequalities have a solution in integers, by Pugh's Omega test (Supercomputing '91). Its work depends
//! on their slopes and not on their constants, and it ends even where they leave an endless strip with no integer point.

use super::linear::{Linear, product, quotient};
use crate::{Result, Work};

/// The variables may be negative, unless a row says otherwise.
pub(super) fn has_solution(mut rows: Vec<Linear>, work: &mut Work) -> Result<bool> {
    loop {
        work.spend((rows.len() * (1 + rows.len() / 32)) as u64)?;
        if !tidy(&mut rows) {
            return Ok(false);
        }
        let strip = narrowest_strip(&rows);
        match strip {
            Some((..=0, _)) => return Ok(false),
            Some((1, place)) => {
                solve_equation(rows[place].clone(), &mut rows, work)?;
                continue;
            }
            _ => {}
        }
        let Some((variable, mut edges)) = easiest_variable(&rows)? else { return Ok(true) };
        if edges.is_empty() {
            rows = shadow(&rows, variable, false, work)?;
            continue;
        } else if has_solution(shadow(&rows, variable, true, work)?, work)? {
            return Ok(true);
        } else if !has_solution(shadow(&rows, variable, false, work)?, work)? {
            return Ok(false);
        }
        // Any solution now lies near one of the edges, and it lies in any strip too.
        if let Some(strip) = strip.filter(|strip| strip.0 < total(&edges)) {
            edges = vec![strip];
        }
        for (values, place) in edges {
            for value in 0..values {
                let equation = rows[place].clone().plus(-value)?;
                if has_solution([&rows[..], &[equation.negated(), equation]].concat(), work)? {
                    return Ok(true);
                }
            }
        }
        return Ok(false);
    }
}

/// Keeps the strictest of parallel rows, and none without a variable. It is false if one of those fails.
fn tidy(rows: &mut Vec<Linear>) -> bool {
    rows.retain(|row| !row.slopes().is_empty() || row.constant() < 0);
    rows.iter_mut().for_each(Linear::tighten);
    rows.sort_unstable_by(|one, other| {
        (one.slopes(), one.constant()).cmp(&(other.slopes(), other.constant()))
    });
    rows.dedup_by(|row, kept| row.slopes() == kept.slopes());
    rows.first().is_none_or(|row| !row.slopes().is_empty())
}

/// How many values from 0 on are to be tried for the row at a place.
type Edge = (i128, usize);

fn total(edges: &[Edge]) -> i128 {
    edges.iter().fold(0, |sum, edge| edge.0.saturating_add(sum))
}

/// Two rows with opposite slopes leave each other only so many values.
fn narrowest_strip(rows: &[Linear]) -> Option<Edge> {
    let strip = |(place, row): (usize, &Linear)| {
        let is_opposite =
            |other: &&Linear| other.slopes().iter().map(|slope| -slope).eq(row.slopes().iter().copied());
        Some((rows[..place].iter().find(is_opposite)?.constant() + row.constant() + 1, place))
    };
    rows.iter().enumerate().filter_map(strip).min()
}

/// Changes the variables as in Euclid's algorithm until the equation has one with the slope ±1, and eliminates that.
fn solve_equation(mut equation: Linear, rows: &mut [Linear], work: &mut Work) -> Result<()> {
    loop {
        work.spend(rows.len() as u64)?;
        let slopes = (1..).zip(equation.slopes()).filter(|(_, slope)| **slope != 0);
        let (variable, &slope) = slopes.min_by_key(|(_, slope)| slope.abs()).expect("it has a variable");
        let mut change = equation.divided(slope.abs());
        if slope.abs() > 1 {
            change = change.combined(1, -slope.signum(), &Linear::variable(variable))?;
        }
        for row in rows.iter_mut().chain([&mut equation]).filter(|row| row.at(variable) != 0) {
            *row = row.combined(1, -row.at(variable) * slope.signum(), &change)?;
        }
        if slope.abs() == 1 {
            return Ok(());
        }
    }
}

/// The variable to eliminate, with the edges to try if its two shadows disagree. With no edges, they are the same.
fn easiest_variable(rows: &[Linear]) -> Result<Option<(usize, Vec<Edge>)>> {
    let mut best = None;
    for variable in 1..=rows.iter().map(|row| row.slopes().len()).max().unwrap_or(0) {
        let side = |sign: i128| {
            let slopes =
                rows.iter().map(move |row| if sign > 0 { row.at(variable) } else { -row.at(variable) });
            slopes.zip(0..).filter(|bound| bound.0 > 0)
        };
        let (below, above) = (side(1).count(), side(-1).count());
        for sign in [1, -1].into_iter().filter(|_| below + above > 0) {
            let (steepest, mut edges) = (side(-sign).map(|bound| bound.0).max().unwrap_or(1), Vec::new());
            for (slope, place) in side(sign).filter(|bound| bound.0 > 1 && steepest > 1) {
                edges.push((quotient(product(slope, steepest)? - slope, steepest), place));
            }
            let cost = (total(&edges), below * above);
            if best.as_ref().is_none_or(|(least, _)| cost < *least) {
                best = Some((cost, (variable, edges)));
            }
        }
    }
    Ok(best.map(|best| best.1))
}

/// The rows for the other variables. They leave this one a real value, or in the *dark* shadow surely an integer.
fn shadow(rows: &[Linear], variable: usize, is_dark: bool, work: &mut Work) -> Result<Vec<Linear>> {
    let side = |sign| rows.iter().filter(move |row| row.at(variable).signum() == sign);
    let mut others: Vec<Linear> = side(0).cloned().collect();
    for lower in side(1) {
        for upper in side(-1) {
            work.spend(1 + others.len() as u64 / 32)?;
            let (rising, falling) = (lower.at(variable), -upper.at(variable));
            let room = if is_dark { product(rising - 1, falling - 1)? } else { 0 };
            others.push(lower.combined(falling, rising, upper)?.plus(-room)?);
        }
    }
    Ok(others)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::{Linear, Work, has_solution};

    fn solves(rows: &[[i128; 4]]) -> bool {
        has_solution(rows.iter().map(|&row| Linear::from_iter(row)).collect(), &mut Work::silent()).unwrap()
    }

    proptest! {
        #![proptest_config(Config { cases: 3000, rng_seed: RngSeed::Fixed(2017), failure_persistence: None, ..Config::default() })]

        #[test]
        fn it_agrees_with_trying_every_point(strips in prop::collection::vec(([-20..20_i128, -9..9, -9..9, -9..9], 0..12_i128), 1..5)) {
            let mut rows = vec![[4, 1, 0, 0], [4, -1, 0, 0], [4, 0, 1, 0], [4, 0, -1, 0], [4, 0, 0, 1], [4, 0, 0, -1]];
            rows.extend(strips.iter().flat_map(|&([k, a, b, c], width)| [[k, a, b, c], [width - k, -a, -b, -c]]));
            let holds = |n: i128| rows.iter().all(|[k, a, b, c]| k + a * (n % 9 - 4) + b * (n / 9 % 9 - 4) + c * (n / 81 - 4) >= 0);
            prop_assert_eq!(solves(&rows), (0..729).any(holds));
        }
    }

    #[test]
    fn it_ends_in_an_endless_strip() {
        // x is 0 or 1 modulo 6, and then 3 or 4, or else 6 or 7, modulo 12.
        let strip = |low: i128| [[0, 1, -6, 0], [1, -1, 6, 0], [-low, 1, 0, -12], [low + 1, -1, 0, 12]];
        assert_eq!([3, 6].map(|low| solves(&strip(low))), [false, true]);
    }
}
