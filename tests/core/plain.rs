//! Semigroups as bit sets, straight from the definitions, and small helpers for the other tests.

use std::sync::LazyLock;

use arf_explorer::{Axis, Census, Query, Semigroup, Sequence, Work};
use proptest::test_runner::{Config, RngSeed};

/// Bit `n` is set when `n` is a gap.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Gaps(pub u64);

/// Every numerical semigroup to genus 15, by genus.
pub static ALL: LazyLock<Vec<Gaps>> = LazyLock::new(|| {
    let mut all = vec![Gaps(0)];
    let mut next = 0;
    while all[next].genus() < 15 {
        let parent = all[next];
        let candidates = (parent.conductor().max(1)..32).map(|gap| Gaps(parent.0 | 1 << gap));
        all.extend(candidates.filter(|candidate| candidate.is_semigroup()));
        next += 1;
    }
    all
});

pub static ARF: LazyLock<Vec<Gaps>> =
    LazyLock::new(|| ALL.iter().copied().filter(|set| set.is_arf()).collect());

impl Gaps {
    pub fn of(semigroup: &Semigroup) -> Self {
        Gaps(semigroup.gaps().map(|gap| 1 << gap).sum())
    }

    pub fn has(self, number: u32) -> bool {
        number >= 64 || self.0 >> number & 1 == 0
    }

    pub fn genus(self) -> u32 {
        self.0.count_ones()
    }

    pub fn conductor(self) -> u32 {
        64 - self.0.leading_zeros()
    }

    pub fn elements(self) -> Vec<u32> {
        (0..=self.conductor() + 1).filter(|&number| self.has(number)).collect()
    }

    pub fn includes(self, other: Gaps) -> bool {
        self.0 & !other.0 == 0
    }

    pub fn is_semigroup(self) -> bool {
        self.elements().iter().all(|x| self.elements().iter().all(|y| self.has(x + y)))
    }

    pub fn is_arf(self) -> bool {
        let all = self.elements();
        (0..all.len()).all(|x| (0..=x).all(|y| (0..=y).all(|z| self.has(all[x] + all[y] - all[z]))))
    }

    pub fn is_saturated(self) -> bool {
        let all = self.elements();
        let gcd_up_to = |s: u32| (1..=s).rev().find(|d| all.iter().all(|e| *e > s || e % d == 0)).unwrap();
        all[1..].iter().all(|&s| self.has(s + gcd_up_to(s)))
    }

    pub fn generators(self) -> Vec<u32> {
        (1..64)
            .filter(|&n| self.has(n) && (1..n).all(|part| !(self.has(part) && self.has(n - part))))
            .collect()
    }

    pub fn semigroup(self) -> Semigroup {
        Semigroup::generated_by(&self.generators()).unwrap()
    }

    pub fn sequence(self) -> Sequence {
        Sequence::new(self.elements().windows(2).map(|pair| pair[1] - pair[0]).collect()).unwrap()
    }
}

pub fn select(axis: Axis, low: i64, high: i64) -> Query {
    narrow(Query::new(), axis, low, high)
}

pub fn narrow(selection: Query, axis: Axis, low: i64, high: i64) -> Query {
    selection.with_bound(axis, low..=high)
}

pub fn members(selection: &Query) -> Vec<Sequence> {
    Census::of(selection).unwrap().members(&mut Work::silent()).map(Result::unwrap).collect()
}

pub fn count(selection: &Query) -> u128 {
    Census::of(selection).unwrap().count(&mut Work::silent()).unwrap()
}

pub fn count_by(axis: Axis, selection: &Query) -> Vec<(i32, u128)> {
    let rows = Census::of(selection).unwrap().count_by(axis, &mut Work::silent()).unwrap();
    rows.iter().map(|row| (row.value, row.count)).collect()
}

pub fn read(text: &str) -> Semigroup {
    arf_explorer::notation::read(text).unwrap_or_else(|error| panic!("{text:?}: {error}")).semigroup
}

pub fn refusal(text: &str) -> String {
    arf_explorer::notation::read(text).map(|reading| reading.how).expect_err(text).to_string()
}

#[track_caller]
pub fn give(generators: &[u32], texts: &[&str]) {
    let outcome =
        |text| arf_explorer::notation::read(text).map(|reading| reading.semigroup.generators().to_vec());
    let wrong: Vec<_> = texts
        .iter()
        .map(|text| (text, outcome(text)))
        .filter(|(_, found)| found.as_deref() != Ok(generators))
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[track_caller]
pub fn refuse(cases: &[(&str, &str)]) {
    let outcome = |text| {
        arf_explorer::notation::read(text).map(|reading| reading.how).map_err(|error| error.to_string())
    };
    let outcomes = cases.iter().map(|&(text, cause)| (text, cause, outcome(text)));
    let wrong: Vec<_> = outcomes
        .filter(|(_, cause, found)| !found.as_ref().is_err_and(|message| message.contains(cause)))
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

pub fn arf(text: &str) -> Sequence {
    Sequence::of(&read(text)).unwrap()
}

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2017), failure_persistence: None, ..Config::default() }
}

pub fn json_lines(text: &str) -> Vec<serde_json::Value> {
    text.lines().map(|row| row.parse().unwrap()).collect()
}
