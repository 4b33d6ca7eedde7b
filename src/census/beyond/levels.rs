//! Counts of all numerical semigroups by multiplicity and genus, many times quicker than a scan.
//!
//! Below a node, three words are enough for each semigroup. They are the numbers just above the multiplicity `m`, those
//! just below the Frobenius number `F`, and the generators past `F`. A child with the Frobenius number `x` gains the
//! generator `x + m` unless `m + i` and `x − i` are elements for some `i`, and one `and` tests every `i` at once.

use super::Bounds;
use super::tree::{TreeWalk, steps_to};
use crate::arf::steps::is_ancestor;
use crate::census::scan::Route;
use crate::census::walk::{Path, Sieve, Span};
use crate::steps::TreeKind;
use crate::{Result, Work};

/// Up to this genus, the generators past `F` fit a word, and so does the half of the `i` that needs testing.
pub(crate) const MOST_GENUS: u32 = 62;
/// A node with more levels below it, and more children, is split. Its subtree could take seconds, with no way to stop.
const LARGE: (u32, u32) = (6, 10);

#[derive(Clone, Copy)]
struct Words {
    /// Bit `i` says that `m + i` is an element.
    low: u64,
    /// Bit `i` says that `F − i` is a positive element.
    high: u64,
    /// Bit `i` says that `F + i` is a generator other than `m`.
    removable: u64,
    /// `F + 1 − m`.
    distance: u32,
}

impl Words {
    fn of(Path { set, conductor, .. }: &Path) -> Self {
        let elements = (0..64.min(conductor.saturating_sub(1))).filter(|i| set.contains(conductor - 1 - i));
        let removable = set.generators[1..].iter().filter_map(|generator| generator.checked_sub(*conductor));
        Words {
            low: !set.gaps_from(set.multiplicity()),
            high: elements.map(|i| 1 << i).sum(),
            removable: removable.map(|past| 2 << past).sum(),
            distance: conductor.saturating_sub(set.multiplicity()),
        }
    }

    /// The child without the least removable generator, which is then taken off this one's. `gain` is bit `m`.
    #[inline(always)]
    fn take_child(&mut self, gain: u64) -> Words {
        let step = self.removable.trailing_zeros();
        self.removable &= self.removable - 1;
        let distance = self.distance + step;
        let low = self.low & !1_u64.checked_shl(distance - 1).unwrap_or(0);
        let high = (self.high << step) | ((1 << step) - 2);
        Words {
            low,
            high,
            distance,
            removable: (self.removable >> step) | if low & high == 0 { gain } else { 0 },
        }
    }

    #[inline(always)]
    fn children(&self) -> u64 {
        self.removable.count_ones().into()
    }

    /// Adds its grandchildren to the first of `counts`, their children to the next, and so on.
    fn count_below(mut self, gain: u64, counts: &mut [u64]) {
        let [grandchildren, deeper @ ..] = counts else { return };
        while self.removable != 0 {
            let mut child = self.take_child(gain);
            *grandchildren += child.children();
            match deeper {
                [] => {}
                [last] => {
                    while child.removable != 0 {
                        *last += child.take_child(gain).children();
                    }
                }
                _ if child.removable == 0 => {}
                _ => child.count_below(gain, deeper),
            }
        }
    }
}

impl Bounds {
    /// Whether they hold whole levels of the tree of all semigroups, for some multiplicities.
    pub fn are_levels(&self) -> bool {
        let Span { low, high } = self.genus;
        self.kind == TreeKind::All
            && self.contains.is_empty()
            && self.conductor == Span::new(low.saturating_add((low > 0).into()), high.saturating_mul(2))
    }

    /// The counts on a route, each after its genus and multiplicity.
    pub fn count_levels(&self, route: &Route, work: &mut Work) -> Result<Vec<(u32, u32, u64)>> {
        let levels = self.genus.high as usize + 1;
        let mut table = vec![vec![0; levels]; levels + 1];
        let mut walk = TreeWalk::new(self, route, Sieve::within(None, Span::ALL, Span::ALL), work);
        let (mut done, mut reported) = (0, 0);
        while walk.advance() {
            let (path, node) = (&walk.path, Words::of(&walk.path));
            let counts = &mut table[path.set.multiplicity() as usize][path.genus() as usize..];
            let (before, each) = (counts.iter().sum::<u64>(), steps_to(path));
            counts[0] += 1;
            let is_large = counts.len() as u32 > LARGE.0 && node.children() > LARGE.1.into();
            let leads_to_end = walk.until.as_ref().is_some_and(|until| is_ancestor(&path.steps, &until.1));
            if let ([_, children, deeper @ ..], false) = (&mut *counts, is_large || leads_to_end) {
                *children += node.children();
                node.count_below(1 << path.set.multiplicity(), deeper);
                walk.skip_below();
            }
            done += (counts.iter().sum::<u64>() - before) * each;
            if done - reported > 1 << 22 {
                reported = done;
                walk.work.report((done * 1000 / route.expected).min(990) as u32, 1000)?;
            }
        }
        let of_multiplicity =
            |(m, counts): (u32, Vec<u64>)| (0..).zip(counts).map(move |(g, count)| (g, m, count));
        let rows = (0..).zip(table).flat_map(of_multiplicity);
        Ok(rows.filter(|&(genus, _, count)| count > 0 && genus >= self.genus.low).collect())
    }
}
