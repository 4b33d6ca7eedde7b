//! The back: entries with their values, read while the open set closes.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::mem::take;

use super::Halves;
use super::ending::Ended;
use super::front::{Front, Fronts};
use super::open::OpenSets;
use super::row::{Row, Table};
use super::scale::Scale;
use crate::arf::Required;
use crate::{Result, Work};

/// What the entries so far require of the rest.
///
/// An entry lowers the sum of the numbers, or splits the only one in two. So taking the greatest state first settles
/// each once. It keeps a third fewer cells waiting than taking the one with the largest number.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct State {
    sum: u32,
    size: Reverse<usize>,
    required: Required,
    /// Whether only saturation asks for the least number, and no entry's cover ends there. A child need not be
    /// saturated, so it is free of that number.
    is_loose: bool,
}

impl State {
    fn new(required: Required, is_loose: bool) -> Self {
        let numbers = required.numbers();
        State { sum: numbers.iter().sum(), size: Reverse(numbers.len()), required, is_loose }
    }

    /// In a saturated semigroup the least number is the gcd. A cover ends there if it is the entry's own, or if one
    /// ended at the gcd before and the entry leaves just so much of it.
    fn after(&self, entry: u32, method: &Halves) -> Self {
        let required = self.required.after(entry).reduced();
        let least = required.least();
        let is_covered = entry == least || !self.is_loose && entry + least == self.required.least();
        State::new(required, method.is_saturated && method.by_children && !is_covered)
    }

    fn may_append(&self) -> bool {
        self.is_loose || self.required.least() > 1
    }
}

/// The sequences with one number of steps, or with any number where that is not wanted.
#[derive(Default)]
pub(super) struct Layer {
    pub steps: Option<u32>,
    /// Each table is from just after an entry, before any element closes.
    waiting: BTreeMap<State, Table>,
    pub ended: Ended,
}

impl Layer {
    pub fn of_length(steps: u32) -> Self {
        Layer { steps: Some(steps), ..Layer::default() }
    }

    fn table_of(&mut self, state: State) -> &mut Table {
        self.waiting.entry(state).or_default()
    }
}

/// The [`Fronts`] of one layer, with the index of their open set and the largest value of their next entry.
struct Start {
    set: usize,
    coefficient: usize,
    largest: u32,
    row: Row,
}

pub(super) struct Back<'a> {
    pub method: &'a Halves,
    pub scale: Scale,
    pub front: &'a Front,
    pub open: &'a OpenSets,
}

impl Back<'_> {
    /// Ends every sequence of `layer`, and hands on its continuations: to `next` if given, and else within the layer.
    pub fn read(&self, layer: &mut Layer, mut next: Option<&mut Layer>, work: &mut Work) -> Result<()> {
        let nothing = Required::new(&[], self.method.is_saturated);
        for Start { set, coefficient, mut row, .. } in self.starts(&self.front.inner, layer)? {
            // The last entry is in the front, and covers two 1s or more.
            row.repeat(coefficient)?;
            layer.ended.all_at(true).add(set, &row, self.scale.cost(2, coefficient))?;
        }
        let exits = self.starts(&self.front.exits, layer)?;
        let largest = exits.iter().map(|exit| exit.largest).max().unwrap_or(0);
        (2..=largest).for_each(|first| _ = layer.table_of(State::new(nothing.after(first), false)));

        while let Some((state, mut table)) = layer.waiting.pop_last() {
            let repeatable = state.required.repeatable().filter(|_| !state.is_loose);
            if let Some(first) = repeatable {
                // The exits join a state only now, since until then they would just take up memory.
                for exit in exits.iter().filter(|exit| first <= exit.largest) {
                    table.add(exit.set, &exit.row, self.scale.cost(first, exit.coefficient))?;
                }
            }
            let (least, ended) = (state.required.least(), layer.ended.all_at(state.may_append()));
            let is_run = repeatable.is_some() && next.is_none();
            let table = if is_run { self.close_run(least, table, ended)? } else { self.close(table, ended)? };

            let next = next.as_deref_mut().unwrap_or(layer);
            // Every row has been added to that of the empty set, after which an entry costs least.
            let longest = table.0.first().map_or(0, Row::len);
            for entry in (2..=least - u32::from(is_run)).take_while(|&entry| self.cost(entry, 0) < longest) {
                next.table_of(state.after(entry, self.method))
                    .add_all(&table, |set| self.cost(entry, set))?;
            }
            if self.method.by_children && least > 1 && !state.is_loose {
                let pinned = next.ended.pinned_at(state.after(least, self.method).may_append());
                pinned.add_all(&table, |set| self.cost(least, set))?;
            }
            if next.steps.is_none() {
                work.report((largest - state.sum).pow(2), largest.pow(2))?;
            }
            work.go_on()?;
        }
        Ok(())
    }

    fn starts(&self, fronts: &[Fronts], layer: &Layer) -> Result<Vec<Start>> {
        let mut starts = Vec::new();
        for fronts in fronts {
            let row = fronts.row(layer.steps, self.scale)?;
            let (coefficient, largest) = (fronts.coefficient, self.largest_entry(fronts.coefficient));
            if row.len() > 0 && largest > 1 {
                starts.push(Start { set: self.open.index(&fronts.open), coefficient, largest, row });
            }
        }
        Ok(starts)
    }

    /// The largest value that an entry with this coefficient can have.
    fn largest_entry(&self, coefficient: usize) -> u32 {
        let (in_conductor, in_multiplicity) = self.scale.parts(coefficient);
        // By genus it is discounted, and so are the fewer than `in_conductor` entries before it.
        let by_weight = self.method.weights.high / in_conductor + 1;
        self.method.multiplicities.map_or(by_weight, |span| by_weight.min(span.high / in_multiplicity))
    }

    #[inline(always)]
    fn cost(&self, entry: u32, set: usize) -> usize {
        self.scale.cost(entry, self.scale.coefficient(self.open[set].sum))
    }

    /// Adds the sequences of `table` to `ended`, and gives the table from which they go on.
    fn close(&self, mut table: Table, ended: &mut Table) -> Result<Table> {
        ended.add_all(&table, |_| 0)?;
        self.open.close_any(&mut table).map(|()| table)
    }

    /// As [`Back::close`], after any number of further copies of `entry`, which leave the state as it is. Each copy
    /// feeds a row into itself and those of its subsets, so the rows are solved from the largest set down.
    fn close_run(&self, entry: u32, mut table: Table, ended: &mut Table) -> Result<Table> {
        let mut closed = Table::default();
        for (set, row) in table.0.iter_mut().enumerate().rev() {
            let (mut row, cost) = (take(row), self.cost(entry, set));
            closed.0.get(set).map_or(Ok(()), |from_larger| row.add(from_larger, cost))?;
            row.repeat(cost)?;
            ended.add(set, &row, 0)?;
            self.open.subsets[set].iter().rev().try_for_each(|&subset| closed.add(subset, &row, 0))?;
        }
        Ok(closed)
    }
}
