//! The answer to a count or a test, from its pieces.

use std::collections::BTreeMap;

use arf_explorer::census::Cell;
use arf_explorer::{Decision, Semigroup, Verdict, limits, notation};
use serde::{Deserialize, Serialize};

use crate::failure::Result;
use crate::request::Typed;

/// A semigroup that an answer points to.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Example {
    pub genus: u32,
    pub generators: Vec<u32>,
    /// For a link.
    pub name: String,
}

impl From<&Semigroup> for Example {
    fn from(own: &Semigroup) -> Self {
        Example { genus: own.genus(), generators: own.generators().to_vec(), name: notation::name(own) }
    }
}

/// The members that share some values: how many, and in a test the first of least genus.
type Group = (u128, Option<Example>);

/// What one job has found. Checkpoints and shards store it.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Finding {
    Groups(Vec<([Option<i64>; 2], Group)>),
    Decided(Outcome),
}

impl From<Vec<Cell>> for Finding {
    fn from(cells: Vec<Cell>) -> Self {
        let group = |cell: &Cell| (cell.count, cell.extreme_semigroups().map(|[least, _]| (&least).into()));
        Finding::Groups(cells.iter().map(|cell| (cell.values, group(cell))).collect())
    }
}

impl From<Decision> for Finding {
    fn from(decision: Decision) -> Self {
        Finding::Decided(Outcome {
            holds: (decision.verdict != Verdict::Undecided).then_some(decision.verdict == Verdict::True),
            counts: None,
            counterexample: decision.counterexample.map(|least| (&least.semigroup()).into()),
            reason: decision.reason,
        })
    }
}

/// What has become of a claim.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    /// It has none if it is undecided.
    pub holds: Option<bool>,
    /// The members at which it is true, is false and has no value. A decision for every genus counts none.
    pub counts: Option<[u128; 3]>,
    /// The first of least genus.
    pub counterexample: Option<Example>,
    /// What must be said beside the verdict.
    pub reason: Option<String>,
}

impl Outcome {
    /// As the module's `decide` has it.
    pub fn verdict(&self) -> &'static str {
        self.holds.map_or("undecided", |holds| if holds { "true" } else { "false" })
    }

    /// In a few sentences.
    pub fn in_words(&self, Typed(claim): &Typed) -> String {
        let (claim, counted) = (claim.title(), |count, noun| {
            format!("{} {noun}{}", notation::grouped(count), if count == 1 { "" } else { "s" })
        });
        let verdict = match (self.holds, self.counts) {
            (None, _) => format!("“{claim}” is undecided."),
            (Some(true), None) => format!("“{claim}” holds for every semigroup of the selection."),
            (Some(false), None) => format!("“{claim}” is false."),
            (Some(true), Some([0, ..])) => "The selection is empty, so there is nothing to test.".into(),
            (Some(true), Some([1, _, 0])) => {
                format!("“{claim}” holds for the one semigroup of the selection.")
            }
            (Some(true), Some([all, _, 0])) => {
                format!("“{claim}” holds for all {}.", counted(all, "semigroup"))
            }
            (Some(true), Some([some, ..])) => {
                format!("“{claim}” holds for {}, and has no counterexample.", counted(some, "semigroup"))
            }
            (Some(false), Some(counts)) => {
                let (failing, all) =
                    (counted(counts[1], "counterexample"), counted(counts.iter().sum(), "semigroup"));
                format!("“{claim}” is false: {failing} among {all}.")
            }
        };
        let least = (self.counterexample.as_ref()).map(|own| {
            format!("The smallest is {}, of genus {}.", own.label(), notation::grouped(own.genus))
        });
        Vec::from_iter([Some(verdict), least, self.reason.clone()].into_iter().flatten()).join("\n")
    }
}

impl Example {
    fn label(&self) -> String {
        if self.genus == 0 { "ℕ".into() } else { format!("⟨{}⟩", notation::list(&self.generators, 24)) }
    }
}

#[derive(Default)]
pub struct Totals {
    groups: BTreeMap<[Option<i64>; 2], Group>,
    decided: Option<Outcome>,
}

impl Totals {
    /// Pieces must come in the order of their jobs, as the earlier of two examples is kept.
    pub fn add(&mut self, piece: &[u8]) -> Result<()> {
        match serde_json::from_slice(piece)? {
            Finding::Decided(outcome) => self.decided = Some(outcome),
            Finding::Groups(groups) => {
                for (values, (count, example)) in groups {
                    let (sum, least) = self.groups.entry(values).or_default();
                    *sum += count;
                    *least = [least.take(), example].into_iter().flatten().min_by_key(|own| own.genus);
                }
            }
        }
        limits::TALLY_VALUES.check(self.groups.len()).map_err(arf_explorer::Error::from)?;
        Ok(())
    }

    pub fn total(&self) -> u128 {
        self.groups.values().map(|group| group.0).sum()
    }

    /// The count for each value of so many expressions, ascending, and that of the members which lack a value. As in the
    /// module, one expression also has a row for each value between that does not occur, unless those are too many.
    pub fn rows(&self, expressions: usize) -> (Vec<(Vec<i64>, u128)>, u128) {
        let row = |(values, group): (&[Option<i64>; 2], &Group)| {
            Some((values[..expressions].iter().copied().collect::<Option<Vec<_>>>()?, group.0))
        };
        let mut rows = Vec::from_iter(self.groups.iter().filter_map(row));
        if let (1, Some((first, last))) = (expressions, rows.first().zip(rows.last()))
            && last.0[0].abs_diff(first.0[0]) < limits::TALLY_VALUES.most.into()
        {
            let count = |value| self.groups.get(&[Some(value), None]).map_or(0, |group| group.0);
            rows = (first.0[0]..=last.0[0]).map(|value| (vec![value], count(value))).collect();
        }
        let lacking = self.total() - rows.iter().map(|row| row.1).sum::<u128>();
        (rows, lacking)
    }

    pub fn outcome(mut self) -> Outcome {
        self.decided.unwrap_or_else(|| {
            let [holding, failing, open] =
                [Some(1), Some(0), None].map(|truth| self.groups.remove(&[truth, None]).unwrap_or_default());
            let is_undecided = holding.0 + failing.0 == 0 && open.0 > 0;
            let reason = |least: Example| match open.0 {
                _ if is_undecided => "It has no value at any semigroup of the selection.".into(),
                1 => format!("It has no value at {}.", least.label()),
                many => format!(
                    "It has no value at {} semigroups, such as {}.",
                    notation::grouped(many),
                    least.label()
                ),
            };
            Outcome {
                holds: (!is_undecided).then_some(failing.0 == 0),
                counts: Some([holding.0, failing.0, open.0]),
                counterexample: failing.1,
                reason: open.1.map(reason),
            }
        })
    }
}
