//! Writes semigroups in forms that `read` takes back.

use std::fmt::Write;

use serde::Deserialize;
use tsify::Tsify;

use crate::steps::Steps;
use crate::{Semigroup, Sequence};

/// A way to write a semigroup.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Notation {
    /// `⟨3, 5, 7⟩`
    Generators,
    /// `{0, 3, 5, →}`
    Elements,
    /// `[3, 2, 1]`. For a semigroup that is not Arf, this is read back as its Arf closure.
    Sequence,
    /// `Arf(3, 5)`. For a semigroup that is not Arf, this is its Arf closure.
    Characters,
    /// `ℕ ∖ {1, 2, 4}`
    Gaps,
    /// `Kunz(2, 1)`
    Kunz,
    /// `Ap(0, 7, 5)`, by residue.
    Apery,
}

/// As `most`, writes every item.
pub const WHOLE: usize = usize::MAX;

/// Writes `semigroup`. A list of more than `most` items is cut short, and then cannot be read back.
pub fn write(semigroup: &Semigroup, notation: Notation, most: usize) -> String {
    match notation {
        Notation::Generators | Notation::Gaps if semigroup.conductor() == 0 => "ℕ".into(),
        Notation::Generators => format!("⟨{}⟩", list(semigroup.generators(), most)),
        Notation::Elements => {
            format!("{{{}, →}}", list(&semigroup.small_elements().collect::<Vec<_>>(), most))
        }
        Notation::Gaps => format!("ℕ ∖ {{{}}}", list(&semigroup.gaps().collect::<Vec<_>>(), most)),
        Notation::Kunz => format!("Kunz({})", shortened(powers(&semigroup.kunz()), most)),
        Notation::Apery => format!("Ap({})", list(semigroup.apery(), most)),
        Notation::Sequence | Notation::Characters => {
            write_arf(&Sequence::arf_closure(semigroup), notation, most)
        }
    }
}

/// Writes an Arf semigroup. Where the list would be cut short, it gives the Arf characters, which are always few.
pub fn write_arf(sequence: &Sequence, notation: Notation, most: usize) -> String {
    let text = match notation {
        Notation::Sequence => return format!("[{}]", shortened(powers(sequence.entries()), WHOLE)),
        Notation::Characters => return format!("Arf({})", list(&sequence.characters(), WHOLE)),
        Notation::Elements => format!("{{{}, →}}", list(&sequence.small_elements(), most)),
        _ => write(&sequence.semigroup(), notation, most),
    };
    if text.contains("more") { write_arf(sequence, Notation::Characters, most) } else { text }
}

/// Writes any semigroup. One that is not Arf has its generators in place of a notation that only Arf ones have.
pub fn write_steps(steps: &Steps, notation: Notation, most: usize) -> String {
    match (steps.arf(), notation) {
        (Some(sequence), _) => write_arf(sequence, notation, most),
        (None, Notation::Sequence | Notation::Characters) => write_steps(steps, Notation::Generators, most),
        (None, _) => write(&steps.semigroup(), notation, most),
    }
}

/// What a sentence calls a member of a list or a diagram.
pub fn label(steps: &Steps) -> String {
    write_steps(steps, Notation::Generators, 12)
}

/// What a message calls a semigroup.
pub(super) fn brief(semigroup: &Semigroup) -> String {
    write(semigroup, Notation::Generators, 12)
}

/// The paper's `S(2, 3)`.
pub fn arf_sequence(sequence: &Sequence) -> String {
    let ascending: Vec<u32> = sequence.steps().iter().rev().copied().collect();
    format!("S({})", shortened(powers(&ascending), WHOLE))
}

/// A short ASCII name, for links: `3,5,7`, or `arf:20,33` where the generators are many.
pub fn name(semigroup: &Semigroup) -> String {
    let compact = |numbers: &[u32]| list(numbers, WHOLE).replace(' ', "").replace('…', "...");
    let generators = compact(semigroup.generators());
    match Some(semigroup).filter(|_| generators.len() > 24).and_then(Sequence::of) {
        Some(sequence) => format!("arf:{}", compact(&sequence.characters())),
        None => generators,
    }
}

/// Joins numbers by commas, with `6..11` for four or more in a row and `2, 4, …, 20` for six or more in step.
pub fn list(numbers: &[u32], most: usize) -> String {
    let (mut runs, mut rest) = (Vec::new(), numbers);
    while let Some(&first) = rest.first() {
        let step = rest.get(1).and_then(|second| second.checked_sub(first)).unwrap_or(0);
        let in_step = |pair: &&[u32]| step > 0 && pair[1].checked_sub(pair[0]) == Some(step);
        let length = 1 + rest.windows(2).take_while(in_step).count();
        let count = if matches!((step, length), (1, 4..) | (2.., 6..)) { length } else { 1 };
        runs.push(Run { first, step, count });
        rest = &rest[count..];
    }
    shortened(runs, most)
}

fn powers(numbers: &[u32]) -> Vec<Run> {
    let runs = numbers.chunk_by(|a, b| a == b).flat_map(|equal| {
        let count = if equal.len() < 6 { 1 } else { equal.len() };
        std::iter::repeat_n(Run { first: equal[0], step: 0, count }, equal.len() / count)
    });
    runs.collect()
}

/// Numbers in step that are written as one item.
#[derive(Clone, Copy)]
struct Run {
    first: u32,
    step: u32,
    count: usize,
}

fn shortened(runs: Vec<Run>, most: usize) -> String {
    let (most, end) = (most.max(4), runs.len());
    let hidden = if end > most { most - 3..end - 2 } else { end..end };
    let omitted: usize = runs[hidden.clone()].iter().map(|run| run.count).sum();
    let mut text = String::with_capacity(6 * end.min(most));
    for (place, Run { first, step, count }) in runs.into_iter().enumerate() {
        let last = first + step * (count as u32 - 1);
        match (count, step) {
            _ if place == hidden.start => write!(text, "… {omitted} more …, "),
            _ if hidden.contains(&place) => continue,
            (1, _) => write!(text, "{first}, "),
            (_, 0) => write!(text, "{first}^{count}, "),
            (_, 1) => write!(text, "{first}..{last}, "),
            _ => write!(text, "{first}, {}, …, {last}, ", first + step),
        }
        .expect("a string takes any text");
    }
    text.truncate(text.len().saturating_sub(2));
    text
}
