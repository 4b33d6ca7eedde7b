//! The benchmark's peer: the method of `docs/counting.md` in its plainest form, native and on one thread. Every cell
//! has 64 bits, and nothing is tuned. It shares no code with the crate.
//!
//! `trial genus 1000` prints `value,count` for each genus up to 1,000, and `trial conductor 1000` likewise.

use std::collections::{BTreeMap, BTreeSet, HashMap};

/// An open set, with bit c set for the coefficient c.
type Mask = u128;
/// For each open set in order of sum, the number of ways to leave each weight unspent.
type Grid = Vec<Vec<u64>>;

fn members(mask: Mask) -> impl Iterator<Item = usize> {
    (1..Mask::BITS as usize).filter(move |bit| mask >> bit & 1 == 1)
}

fn submasks(mask: Mask) -> impl Iterator<Item = Mask> {
    std::iter::successors(Some(mask), move |&part| (part > 0).then(|| (part - 1) & mask))
}

/// Adds `source` to `target`, less `cost` of what is unspent.
fn pour(target: &mut Vec<u64>, source: &[u64], cost: usize) {
    let source = source.get(cost..).unwrap_or_default();
    target.resize(target.len().max(source.len()), 0);
    for (sum, term) in target.iter_mut().zip(source) {
        *sum += term;
    }
}

fn pay_any_number_of_times(cells: &mut [u64], cost: usize) {
    for unspent in (cost..cells.len()).rev() {
        cells[unspent - cost] += cells[unspent];
    }
}

/// What must still be met after `entry`, ascending.
fn step(needs: &[usize], entry: usize) -> Vec<usize> {
    let later = needs.iter().map(|need| need - entry).filter(|&need| need > 0);
    BTreeSet::from_iter(later.chain([entry])).into_iter().collect()
}

/// Leaves out each number that the Arf closure of the smaller ones holds anyway.
fn essential(needs: Vec<usize>) -> Vec<usize> {
    let mut kept = vec![needs[0]];
    for &need in &needs[1..] {
        let (mut walk, mut element) = (kept.clone(), 0);
        while element < need {
            element += walk[0];
            walk = step(&walk, walk[0]);
        }
        kept.extend((element > need).then_some(need));
    }
    kept
}

/// The sets that fronts leave open, and their subsets.
struct Sets {
    masks: Vec<Mask>,
    place: HashMap<Mask, usize>,
    /// That of the entry which each set covers.
    coefficients: Vec<usize>,
    /// A set and that set less one element, grouped by the element.
    drops: Vec<(usize, usize)>,
}

impl Sets {
    fn new(cut: usize) -> Self {
        let mut masks: Vec<Mask> = vec![0];
        for largest in 1..=cut {
            let fitting = masks.iter().filter(|&&mask| members(mask).sum::<usize>() < largest);
            masks.extend(fitting.map(|mask| mask | 1 << largest).collect::<Vec<_>>());
        }
        masks.sort_by_cached_key(|&mask| members(mask).sum::<usize>());
        let place: HashMap<_, _> = masks.iter().enumerate().map(|(at, &mask)| (mask, at)).collect();
        let mut drops = Vec::new();
        for bit in (1..=cut).map(|element| 1 << element) {
            drops.extend(
                masks.iter().filter(|&mask| mask & bit > 0).map(|mask| (place[mask], place[&(mask ^ bit)])),
            );
        }
        let coefficients = masks.iter().map(|&mask| 1 + members(mask).sum::<usize>()).collect();
        Sets { masks, place, coefficients, drops }
    }

    fn let_any_close(&self, grid: &mut Grid) {
        for &(from, to) in &self.drops {
            if let Some((smaller, [cells, ..])) = grid.split_at_mut_checked(from) {
                pour(&mut smaller[to], cells, 0);
            }
        }
    }
}

/// Takes what an entry weighs less than itself.
fn table(top: usize, rebate: usize) -> Vec<u64> {
    let cut = (0.58 * (top as f64).sqrt()) as usize + 2;
    let sets = Sets::new(cut);
    let cost = |entry: usize, at: usize| entry * sets.coefficients[at] - rebate;
    let carry = |target: &mut Grid, source: &Grid, entry: usize| {
        for (at, cells) in source.iter().enumerate().filter(|(at, cells)| cells.len() > cost(entry, *at)) {
            target.resize(target.len().max(at + 1), Vec::new());
            pour(&mut target[at], cells, cost(entry, at));
        }
    };

    // A front whose last entry covers two 1s or more is a whole sequence. The others go on into the back.
    let (mut fronts, mut last): (Grid, Grid) =
        (vec![vec![]; sets.masks.len()], vec![vec![]; sets.masks.len()]);
    fronts[0] = (0..=top).map(|unspent| u64::from(unspent == top)).collect();
    for (at, &coefficient) in sets.coefficients.iter().enumerate().filter(|&(_, &next)| next <= cut) {
        let mut cells = std::mem::take(&mut fronts[at]);
        cells.splice(..0, vec![0; rebate]);
        for staying in submasks(sets.masks[at]) {
            pour(&mut fronts[sets.place[&(staying | 1 << coefficient)]], &cells, 0);
        }
        pay_any_number_of_times(&mut cells, coefficient);
        pour(&mut last[at], &cells, 2 * coefficient);
    }

    let mut queue: BTreeMap<(usize, Vec<usize>), Grid> =
        (2..=top / cut + 1).map(|first| ((first, vec![first]), Grid::new())).collect();
    while let Some(((_, needs), mut grid)) = queue.pop_last() {
        let mut greatest = needs[0];
        if needs.len() == 1 {
            carry(&mut grid, &fronts, greatest);
            let mut again = vec![vec![]; grid.len()];
            for (at, cells) in grid.iter_mut().enumerate().rev() {
                pour(cells, &again[at], cost(greatest, at));
                pay_any_number_of_times(cells, cost(greatest, at));
                submasks(sets.masks[at]).for_each(|staying| pour(&mut again[sets.place[&staying]], cells, 0));
            }
            greatest -= 1;
        }
        last.iter_mut().zip(&grid).for_each(|(sums, cells)| pour(sums, cells, 0));
        sets.let_any_close(&mut grid);
        for entry in 2..=greatest {
            let next = essential(step(&needs, entry));
            let target =
                if next[0] == 1 { &mut last } else { queue.entry((next[next.len() - 1], next)).or_default() };
            carry(target, &grid, entry);
        }
    }

    // Each element that is open at the last entry covers any number of 1s, the largest element first.
    for at in (1..last.len()).rev() {
        let (mut cells, largest) = (std::mem::take(&mut last[at]), sets.masks[at].ilog2());
        pay_any_number_of_times(&mut cells, largest as usize);
        pour(&mut last[sets.place[&(sets.masks[at] ^ 1 << largest)]], &cells, 0);
    }
    let count = |weight| last[0].get(top - weight).unwrap_or(&0) + u64::from(weight == 0);
    (0..=top).map(count).collect()
}

fn main() {
    let mut words = std::env::args().skip(1);
    let axis = words.next().unwrap_or_default();
    let rebate = ["conductor", "genus"].iter().position(|name| *name == axis);
    let top = words.next().and_then(|word| word.parse::<usize>().ok());
    let (rebate, top) = rebate.zip(top).expect("give genus or conductor, and a number");
    for (value, count) in table(top, rebate).iter().enumerate() {
        println!("{value},{count}");
    }
}
