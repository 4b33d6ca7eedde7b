//! The integers as one semigroup sees them: what each is, and the sum that proves it.

#[cfg(test)]
mod tests;

use arf_explorer::internal::{Round, Sum, limited, rounds};
use arf_explorer::report::Named;
use arf_explorer::{Semigroup, Sequence, notation};
use serde::Serialize;
use tsify::Tsify;

/// A larger picture could not be read, and is given in blocks of this size.
const MOST_COLUMNS: u32 = 40;
const MOST_ROWS: u32 = 50;
/// A narrow picture may have more rows, up to this many cells.
const NARROW_CELLS: u32 = 400;
/// A sentence has room for this many numbers, and for this many sums.
const SHOWN_NUMBERS: usize = 24;
const SHOWN_SUMS: usize = 4;

pub(crate) struct Integers {
    pub semigroup: Semigroup,
    closure: Semigroup,
    pseudo_frobenius: Vec<i32>,
    rounds: Option<Vec<Round>>,
}

/// Every generator but the multiplicity is in the Apéry set too, and the Frobenius number is a gap.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum IntegerKind {
    Gap,
    Frobenius,
    Element,
    Apery,
    Generator,
}

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct IntegerCell {
    number: u32,
    kind: IntegerKind,
    /// The round that adds it to the Arf closure, from 1.
    round: Option<usize>,
}

/// The integers in rows of the multiplicity, up to the last generator or Apéry element, or a block of them.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct IntegerBlock {
    cells: Vec<Vec<IntegerCell>>,
    /// The size of the whole picture.
    columns: u32,
    rows: u32,
}

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct ClosureRound {
    count: usize,
    /// As text, which is shortened if it is long.
    added: String,
    /// The first numbers, each with the `x`, `y` and `z` that give it.
    sums: Vec<(u32, (u32, u32, u32))>,
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct IntegerFacts {
    kind: IntegerKind,
    /// For an element, the generators that add up to it, each with how many times it is taken.
    terms: Vec<(u32, u32)>,
    /// For a gap, the generators below it. Taking any of them from it leaves a gap.
    below: Vec<u32>,
    /// Whether there are more of those than are given.
    has_more_below: bool,
    is_pseudo_frobenius: bool,
    /// For a gap that cannot be added alone, an element or itself, whose sum with it is a gap too.
    partner: Option<u32>,
    is_in_closure: bool,
    /// The round that adds it to the Arf closure, and the `x`, `y` and `z` that give it.
    round: Option<(usize, (u32, u32, u32))>,
    /// The semigroup without a generator, or the least one with a gap, unless that is past a limit.
    neighbour: Option<Named>,
    is_neighbour_arf: bool,
}

impl Integers {
    pub fn new(semigroup: Semigroup) -> Self {
        Integers {
            closure: Sequence::arf_closure(&semigroup).semigroup(),
            pseudo_frobenius: semigroup.pseudo_frobenius(),
            rounds: rounds(&semigroup, &mut limited()).ok(),
            semigroup,
        }
    }

    fn kind(&self, number: u32) -> IntegerKind {
        let semigroup = &self.semigroup;
        match semigroup.contains(number) {
            false if number + 1 == semigroup.conductor() => IntegerKind::Frobenius,
            false => IntegerKind::Gap,
            true if semigroup.generators().binary_search(&number).is_ok() => IntegerKind::Generator,
            true if semigroup.apery()[(number % semigroup.multiplicity()) as usize] == number => {
                IntegerKind::Apery
            }
            true => IntegerKind::Element,
        }
    }

    fn round_of(&self, number: u32) -> Option<(usize, Sum)> {
        let rounds = self.rounds.as_ref().filter(|_| !self.semigroup.contains(number))?;
        let index = rounds.iter().position(|round| round.contains(number))?;
        Some((index + 1, rounds[index].sum_for(number)?))
    }

    /// The block that has a number, or the last one in its column.
    pub fn block(&self, number: u32) -> IntegerBlock {
        let columns = self.semigroup.multiplicity();
        let rows = (self.semigroup.conductor().div_ceil(columns) + 1).max(2);
        let span = |place: u32, most: u32, all: u32| (place - place % most..all).take(most as usize);
        let cell = |number| IntegerCell {
            number,
            kind: self.kind(number),
            round: self.round_of(number).map(|(round, _)| round),
        };
        let row = |row: u32| {
            span(number % columns, MOST_COLUMNS, columns).map(|column| cell(row * columns + column)).collect()
        };
        let most_rows = MOST_ROWS.max(NARROW_CELLS / columns);
        let cells = span((number / columns).min(rows - 1), most_rows, rows).map(row).collect();
        IntegerBlock { cells, columns, rows }
    }

    pub fn closure_rounds(&self) -> Option<Vec<ClosureRound>> {
        let mut added = vec![Vec::new(); self.rounds.as_ref()?.len()];
        for gap in self.semigroup.gaps() {
            if let Some((round, _)) = self.round_of(gap) {
                added[round - 1].push(gap);
            }
        }
        let with_sum = |&number: &u32| Some((number, self.round_of(number)?.1));
        let describe = |added: &Vec<u32>| ClosureRound {
            count: added.len(),
            added: notation::list(added, SHOWN_NUMBERS),
            sums: added.iter().take(SHOWN_SUMS).filter_map(with_sum).collect(),
        };
        Some(added.iter().map(describe).collect())
    }

    /// The multiplicity leads down to the Apéry set. A generator that does not fit after that never will.
    fn terms(&self, number: u32) -> Vec<(u32, u32)> {
        let multiplicity = self.semigroup.multiplicity();
        let mut rest = self.semigroup.apery()[(number % multiplicity) as usize];
        let mut terms =
            Vec::from_iter((number > rest).then(|| (multiplicity, (number - rest) / multiplicity)));
        for &generator in &self.semigroup.generators()[1..] {
            let fits = |times: &u32| self.semigroup.contains(rest - times * generator);
            if let Some(times) = (1..=rest / generator).take_while(fits).last() {
                rest -= times * generator;
                terms.push((generator, times));
            }
        }
        terms
    }

    pub fn facts(&self, number: u32) -> IntegerFacts {
        let (semigroup, kind) = (&self.semigroup, self.kind(number));
        let (generators, is_gap) = (semigroup.generators(), !semigroup.contains(number));
        let below = if is_gap { &generators[..generators.partition_point(|&one| one < number)] } else { &[] };
        let leaves_gap = |other: &u32| is_gap && !semigroup.contains(number + other);
        let neighbour = match kind {
            IntegerKind::Generator => {
                let belongs = |other| other != number && semigroup.contains(other);
                Semigroup::from_membership(semigroup.conductor().max(number + 1), belongs).ok()
            }
            _ if is_gap => Semigroup::generated_by(&[generators, &[number]].concat()).ok(),
            _ => None,
        };
        IntegerFacts {
            kind,
            terms: if is_gap { Vec::new() } else { self.terms(number) },
            below: below.iter().copied().take(SHOWN_SUMS).collect(),
            has_more_below: below.len() > SHOWN_SUMS,
            is_pseudo_frobenius: is_gap && self.pseudo_frobenius.binary_search(&(number as i32)).is_ok(),
            partner: generators.iter().copied().chain([number]).find(leaves_gap),
            is_in_closure: self.closure.contains(number),
            round: self.round_of(number),
            is_neighbour_arf: neighbour.as_ref().is_some_and(Semigroup::is_arf),
            neighbour: neighbour.as_ref().map(Named::from),
        }
    }
}
