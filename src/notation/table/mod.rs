//! Many semigroups in one text. It is cut into `records` of `cells`, and `columns` chooses those that give each
//! semigroup. Their text then goes to the one reader of semigroups.

mod cells;
mod columns;
mod records;

use std::collections::BTreeMap;
use std::fmt;

use super::{Reading, quoted, read, unreadable};
use crate::{Error, Result, Semigroup, Sequence, limits};

/// What a text with many semigroups gives.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct TableReading<T = Semigroup> {
    /// In the order of the text.
    pub rows: Vec<T>,
    /// The rows that give none.
    pub refused: Vec<RefusedRow>,
    /// Sentences on how the table was understood, such as which of its columns were read.
    pub notes: Vec<String>,
}

/// A row that gives no semigroup. It prints as a message that names its place and the cause.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct RefusedRow {
    /// The line of the text on which it starts, from 1.
    pub line: usize,
    /// The part that was to be read.
    pub text: String,
    /// The cause.
    pub error: Error,
}

impl fmt::Display for RefusedRow {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Line {}, {}: {}", self.line, quoted(&self.text), self.error)
    }
}

impl<T> TableReading<T> {
    /// The rows, or an error that names the first ones that were refused.
    pub fn whole(self) -> Result<Vec<T>> {
        const MOST_NAMED: usize = 3;

        let named: Vec<_> = self.refused.iter().take(MOST_NAMED).map(RefusedRow::to_string).collect();
        match self.refused.len() - named.len() {
            _ if named.is_empty() => Ok(self.rows),
            0 => Err(unreadable(named.join(" "))),
            more => Err(unreadable(format!("{} Further rows that cannot be read: {more}.", named.join(" ")))),
        }
    }
}

/// Reads one semigroup a line in any typed form, a list from GAP or Python, or a table from a spreadsheet, LaTeX or
/// Markdown. A bad row does not spoil the others.
///
/// ```
/// let table = arf_explorer::notation::read_table("name\tgaps\nA\t1, 2, 4\nB\t2\nC\t1")?;
/// assert_eq!([table.rows[0].generators(), table.rows[1].generators()], [&[3, 5, 7][..], &[2, 3]]);
/// assert_eq!(table.refused[0].line, 3);
/// # Ok::<(), arf_explorer::Error>(())
/// ```
pub fn read_table(text: &str) -> Result<TableReading> {
    let mut guesses = Guesses::default();
    let mut table = read_rows(text, &mut |row| {
        let guessed = || Ok(guesses.noting(row, reading_of_row(row)?));
        plainly_generated(row).map_or_else(guessed, Ok)
    })?;
    table.notes.extend(guesses.note());
    Ok(table)
}

/// The first row of each kind that has bare numbers, and is not plainly a list of generators, with how it was read.
#[derive(Default)]
struct Guesses(BTreeMap<String, String>);

impl Guesses {
    fn noting(&mut self, row: &str, Reading { semigroup, how, .. }: Reading) -> Semigroup {
        let (kind, numbers) = how.split_at(how.find(char::is_numeric).unwrap_or(0));
        // A first 0 suggests elements, and a first 1 gaps or a row number.
        let is_plain =
            kind.ends_with(cells::GENERATORS) && !numbers.starts_with("0,") && !numbers.starts_with("1,");
        if cells::is_bare(row) && !is_plain {
            let guess = || format!("{} was read as {}", quoted(row), kind.trim_end());
            self.0.entry(kind.into()).or_insert_with(guess);
        }
        semigroup
    }

    fn note(self) -> Option<String> {
        let guesses = Vec::from_iter(self.0.into_values()).join(", and ");
        (!guesses.is_empty()).then(|| {
            format!("Some rows do not say what their numbers are: {guesses}. If that is wrong, say what they are in a heading.")
        })
    }
}

/// The same with any reader for the text of a row.
pub fn read_rows<T>(text: &str, read_row: &mut dyn FnMut(&str) -> Result<T>) -> Result<TableReading<T>> {
    limits::PASTED_MEGABYTES.check(text.len().div_ceil(1_000_000))?;
    let text = records::with_plain_lines(text);
    let (records, separator) = records::records(&text)?;
    let (texts, notes) = columns::texts(records, separator)?;
    limits::PASTED_ROWS.check(texts.len())?;
    let mut table = TableReading { rows: Vec::new(), refused: Vec::new(), notes };
    for (line, text) in texts {
        let text = text.map_err(|(text, cause)| (text, unreadable(cause)));
        match text.and_then(|text| read_row(&text).map_err(|error| (text, error))) {
            Ok(row) => table.rows.push(row),
            Err((text, error)) => table.refused.push(RefusedRow { line, text, error }),
        }
    }
    Ok(table)
}

/// A table cannot offer another reading for each row. So it refuses ℕ where that is what some other list gives by mistake.
pub fn reading_of_row(text: &str) -> Result<Reading> {
    let reading = read(text)?;
    let has_other_numbers = || text.contains(|symbol| ('2'..='9').contains(&symbol));
    match reading.alternatives.first().filter(|_| reading.semigroup.genus() == 0 && has_other_numbers()) {
        Some(other) => Err(unreadable(format!(
            "This gives ℕ if it is {}, but it may be {}. Say which in the row or in a heading.",
            reading.how, other.how
        ))),
        None => Ok(reading),
    }
}

/// Most rows are ascending generators, or Arf characters as a link has them. The reader takes twenty times as long.
fn plainly_generated(text: &str) -> Option<Semigroup> {
    let text = text.strip_prefix(cells::GENERATORS).unwrap_or(text);
    let within = |(start, end)| text.strip_prefix(start)?.strip_suffix(end);
    let marks = [("<", ">"), ("⟨", "⟩"), ("[", "]"), ("NumericalSemigroup(", ")"), ("arf:", ""), ("", "")];
    let mut numbers = Vec::new();
    for item in marks.into_iter().find_map(within)?.split(',').map(str::trim) {
        let number = |digits: &str| digits.parse().ok().filter(|_| !digits.starts_with(['0', '+']));
        // GAP’s `[13, 22..184]` goes in steps of 9.
        let (first, last) = item.split_once("..").filter(|_| !text.starts_with('[')).unwrap_or((item, item));
        let (first, last): (u32, u32) = (number(first)?, number(last)?);
        // A comma before three digits may mark thousands, and the reader decides that.
        let is_next = first > numbers.last().copied().unwrap_or(1) && first <= last && last < 1000;
        numbers.extend(is_next.then_some(first..=last)?);
    }
    if text.starts_with("arf:") {
        return Some(Sequence::closure_of(&numbers, false).ok()?.semigroup());
    }
    Semigroup::generated_by(&numbers).ok()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::{plainly_generated, read};

    proptest! {
        #![proptest_config(ProptestConfig { cases: 4000, rng_seed: RngSeed::Fixed(2017), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn the_quick_reading_of_a_row_is_the_reader_s(
            numbers in prop::collection::btree_set(prop_oneof![2..30_u32, 2..999_u32], 2..6),
            marks in prop::sample::select(vec![("<", ">"), ("⟨", "⟩"), ("[ ", " ]"), ("NumericalSemigroup(", ")"), ("arf:", ""), ("", ""), ("generators ", ""), ("generators [", "]")]),
            commas in prop::collection::vec(prop::sample::select(vec![",", ", ", ",", ".."]), 6),
        ) {
            let items: String = numbers.iter().zip(commas).map(|(number, comma)| format!("{number}{comma}")).collect();
            let text = [marks.0, items.trim_end_matches([',', ' ', '.']), marks.1].concat();
            if let Some(quick) = plainly_generated(&text) {
                prop_assert_eq!(Ok(quick), read(&text).map(|reading| reading.semigroup), "{}", text);
            }
        }
    }
}
