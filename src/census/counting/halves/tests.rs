//! The method beside a plain walk, other cuts and the families. `npm run check:counts` runs the ignored tests, which go
//! much further.

use std::collections::BTreeMap;

use num_integer::Integer;

use super::row::{Row, add_exactly, repeat_exactly};
use super::{Class, Halves, Share, Span};
use crate::families::Weight;
use crate::{Axis, Bound, Census, Error, Query, Work};

type Counts = BTreeMap<Class, u64>;

const WEIGHTS: [Weight; 2] = [Weight::Genus, Weight::Conductor];

fn totals(weight: Weight, bound: u32) -> Halves {
    let weights = Span::new(0, bound);
    Halves { weight, weights, is_saturated: false, steps: None, multiplicities: None, by_children: false }
}

fn counted(halves: Halves, cut: u32, shares: u32) -> Counts {
    let mut counts = Counts::new();
    for index in 0..shares {
        let tally = &mut |class, count| *counts.entry(class).or_default() += count;
        halves.count_with_cut(cut, Share { index, count: shares }, &mut Work::silent(), tally).unwrap();
    }
    counts
}

/// Visits every sequence from the back, where an entry is any element of the semigroup of those after it.
struct Walk {
    weight: Weight,
    bound: u32,
    is_saturated: bool,
    /// Smallest first.
    steps: Vec<u32>,
    counts: rustc_hash::FxHashMap<[u32; 4], u64>,
}

impl Walk {
    fn counts(weight: Weight, bound: u32, is_saturated: bool) -> Counts {
        let mut walk = Walk { weight, bound, is_saturated, steps: Vec::new(), counts: Default::default() };
        walk.extend(0, 0, [true, true]);
        let class = |[weight, steps, multiplicity, children]: [u32; 4]| Class {
            weight,
            steps,
            multiplicity,
            children,
        };
        walk.counts.into_iter().map(|(key, count)| (class(key), count)).collect()
    }

    fn extend(&mut self, weight: u32, conductor: u32, [may_raise, may_append]: [bool; 2]) {
        let (mut entry, mut unused) = (0, self.steps.len());
        loop {
            entry += if unused > 0 { self.steps[unused - 1] } else { 1 + u32::from(entry == 0) };
            unused = unused.saturating_sub(1);
            let heavier = weight + self.weight.of(entry);
            if heavier > self.bound {
                return;
            }
            self.steps.push(entry);
            // The rest of a saturated semigroup is saturated too.
            if !self.is_saturated || self.each_is_at_most_the_gcd() {
                let allowed = [may_raise && entry != conductor, may_append && entry != conductor + 1];
                let children = u32::from(allowed[0]) + u32::from(allowed[1]);
                *self.counts.entry([heavier, self.steps.len() as u32, entry, children]).or_default() += 1;
                self.extend(heavier, conductor + entry, allowed);
            }
            self.steps.pop();
        }
    }

    fn each_is_at_most_the_gcd(&self) -> bool {
        let mut divisor = 0;
        self.steps.iter().rev().all(|step| {
            let fits = divisor == 0 || *step <= divisor;
            divisor = step.gcd(&divisor);
            fits
        })
    }
}

/// What `halves` should give, from counts that tell everything apart.
fn as_asked(all: &Counts, halves: Halves) -> Counts {
    let mut counts = Counts::new();
    let kept = |span: Option<Span>, value| span.map_or(Some(0), |span| span.contains(value).then_some(value));
    for (&Class { weight, steps, multiplicity, children }, count) in all {
        let children = if halves.by_children { children } else { 0 };
        let both = kept(halves.steps, steps).zip(kept(halves.multiplicities, multiplicity));
        if let Some((steps, multiplicity)) = both.filter(|_| halves.weights.contains(weight)) {
            *counts.entry(Class { weight, steps, multiplicity, children }).or_default() += count;
        }
    }
    counts
}

/// Every combination of what a count can tell apart.
fn variants(base: Halves) -> impl Iterator<Item = Halves> {
    let all = Span::new(0, base.weights.high + 1);
    (0..8).map(move |bits| Halves {
        steps: (bits & 1 > 0).then_some(all),
        multiplicities: (bits & 2 > 0).then_some(all),
        by_children: bits & 4 > 0,
        ..base
    })
}

fn equals_the_walk(bound: u32) {
    for (weight, is_saturated) in WEIGHTS.into_iter().flat_map(|weight| [(weight, false), (weight, true)]) {
        let all = Walk::counts(weight, bound, is_saturated);
        let base = Halves { is_saturated, ..totals(weight, bound) };
        let part = Halves {
            weights: Span::new(bound - 9, bound),
            steps: Some(Span::new(3, 17)),
            multiplicities: Some(Span::new(bound / 5, bound / 3)),
            ..base
        };
        for halves in variants(base).chain([part]) {
            assert!(counted(halves, halves.best_cut(), 2) == as_asked(&all, halves), "{halves:?}");
        }
    }
}

#[test]
fn every_table_equals_the_walk() {
    equals_the_walk(140);
}

#[test]
#[ignore = "takes minutes"]
fn every_table_equals_the_walk_far() {
    equals_the_walk(300);
}

#[test]
fn any_bound_cut_and_number_of_shares_will_do() {
    for weight in WEIGHTS {
        let all = Walk::counts(weight, 40, false);
        for halves in [0, 1, 2, 3, 4, 7, 18, 40].into_iter().flat_map(|bound| variants(totals(weight, bound)))
        {
            for (cut, shares) in [(0, 1), (0, 3), (1, 1), (2, 2), (3, 7), (5, 1), (9, 4)] {
                assert_eq!(counted(halves, cut, shares), as_asked(&all, halves), "{halves:?} {cut} {shares}");
            }
        }
    }
}

fn cuts_agree(halves: Halves) {
    let best = halves.best_cut();
    assert!(counted(halves, best * 3 / 4, 3) == counted(halves, best + 3, 4), "{halves:?}");
    assert!(counted(halves, best, 1) == counted(halves, best + 1, 2), "{halves:?}");
}

#[test]
fn different_cuts_give_the_same_table() {
    WEIGHTS.into_iter().for_each(|weight| cuts_agree(Halves { by_children: true, ..totals(weight, 800) }));
}

#[test]
#[ignore = "takes minutes"]
fn different_cuts_give_the_same_table_far() {
    for weight in WEIGHTS {
        cuts_agree(Halves { by_children: true, ..totals(weight, crate::limits::LEVEL_GENUS.most + 1) });
        variants(totals(weight, 1000)).skip(1).take(2).for_each(cuts_agree);
    }
}

/// A level's nodes have the next level as their children.
#[test]
fn the_children_of_a_level_are_the_next() {
    let counts = counted(Halves { by_children: true, ..totals(Weight::Genus, 1200) }, 21, 1);
    let (mut nodes, mut children) = (vec![0; 1202], vec![0; 1202]);
    for (class, count) in counts {
        nodes[class.weight as usize] += count;
        children[class.weight as usize + 1] += count * u64::from(class.children);
    }
    assert_eq!(nodes[2..=1200], children[2..=1200]);
    assert_eq!(nodes[1000], 23_374_331_645);
}

/// The families give each small multiplicity from generating functions, which share no code with the method's rows.
fn agrees_with_the_families(bound: u32, most: u32) {
    for (weight, is_saturated) in [(Weight::Genus, false), (Weight::Conductor, false), (Weight::Genus, true)]
    {
        let halves =
            Halves { multiplicities: Some(Span::new(2, most)), is_saturated, ..totals(weight, bound) };
        let mut expected = Counts::new();
        for multiplicity in 2..=most {
            let exactly = Some(Bound::exactly(multiplicity.into()));
            let mut selection = Query { multiplicity: exactly, saturated: is_saturated, ..Query::new() };
            *selection.bound_mut(Axis::of(weight)) = Some(Bound::between(0, bound.into()));
            let rows =
                Census::of(&selection).unwrap().count_by(Axis::of(weight), &mut Work::silent()).unwrap();
            let class = |value| Class { weight: value as u32, steps: 0, multiplicity, children: 0 };
            expected.extend(
                rows.iter().filter(|row| row.count > 0).map(|row| (class(row.value), row.count as u64)),
            );
        }
        assert!(
            !expected.is_empty() && counted(halves, halves.best_cut().min(12), 1) == expected,
            "{halves:?}"
        );
    }
}

#[test]
fn small_multiplicities_agree_with_the_families() {
    agrees_with_the_families(700, 24);
}

#[test]
#[ignore = "takes minutes"]
fn small_multiplicities_agree_with_the_families_far() {
    agrees_with_the_families(crate::limits::LEVEL_GENUS.most, 60);
}

fn cells(row: &Row) -> Vec<u64> {
    let mut cells = Vec::new();
    row.add_to(&mut cells).map(|()| cells).unwrap()
}

#[test]
fn a_row_widens_as_it_must_and_never_wraps() {
    let mut row = Row::dense(vec![(0, 1), (40, 3)]).unwrap();
    for doublings in 1..=61 {
        let mut copy = Row::Empty;
        copy.add(&row, 0).and_then(|()| row.add(&copy, 0)).unwrap();
        assert_eq!([cells(&row)[0], cells(&row)[40]], [1 << doublings, 3 << doublings]);
    }
    let mut narrow = Row::dense(vec![(0, 100)]).unwrap();
    narrow.add(&row, 40).unwrap();
    assert_eq!(cells(&narrow), [100 + (3 << 61)]);
    assert_eq!(narrow.add(&row, 40), Err(Error::Overflow));
    assert_eq!(add_exactly(&mut vec![1 << 62], &[1_u64 << 62]), Err(Error::Overflow));
    assert_eq!(repeat_exactly(&mut [1 << 62; 9], 1), Err(Error::Overflow));
}

#[test]
fn a_sparse_row_keeps_sums_that_one_term_cannot_hold() {
    let (mut row, terms) = (Row::Empty, Row::sparse(vec![(9, u32::MAX), (7, 1), (1, 5)]).unwrap());
    (0..1000).for_each(|_| row.add(&terms, 7).unwrap());
    assert_eq!(cells(&row), [1000, 0, 1000 * u64::from(u32::MAX)]);
}
