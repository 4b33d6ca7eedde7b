//! Members of a query as the lines of a file. They are written into one buffer, as a file has millions.

use serde::Deserialize;
use tsify::Tsify;

use super::rows::{Field, Value};
use crate::expression::Number;
use crate::notation::{append_in_full, append_number};
use crate::steps::{Member, Steps};
use crate::{Census, Result, Semigroup, Sequence, Work};

const STRETCH_BYTES: usize = 4_000_000;
/// A sorted stretch is found whole before it is written.
const SORTED_ROWS: u32 = 50_000;

/// A file format for lists.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Format {
    /// Lists are quoted and bracketed, so that no spreadsheet takes one for a number or date.
    Csv,
    /// One object a line, with the field names of `describe`.
    Jsonl,
    /// Statements that fill the list `arfSemigroups`. It has no columns.
    Gap,
}

/// Writes members as a file.
///
/// ```
/// use arf_explorer::report::{Field, Format, ListFile};
/// use arf_explorer::{Census, Query, Work};
///
/// let file = ListFile::new(Format::Csv, ["generators", "wilf"].into_iter().flat_map(Field::named).collect());
/// let stretch = file.stretch(&mut Census::of(&Query::new().genus(1))?, 0, 10, &mut Work::silent())?;
/// assert_eq!(stretch.bytes, b"generators,wilf\r\n\"<2,3>\",0\r\n");
/// # Ok::<(), arf_explorer::Error>(())
/// ```
#[non_exhaustive]
pub struct ListFile {
    format: Format,
    /// Each with its heading as the format writes it.
    fields: Vec<(Field, String)>,
    /// What GAP's statements start with, and each of them.
    gap_starts: [&'static str; 2],
    csv_line_end: &'static str,
}

impl ListFile {
    /// GAP takes no fields, and gets the small elements.
    pub fn new(format: Format, fields: Vec<Field>) -> Self {
        let fields = if format == Format::Gap { Vec::from_iter(Field::named("elements")) } else { fields };
        let headed = |field: Field| match field.heading() {
            heading if format == Format::Jsonl || heading.contains(',') => (field, format!("\"{heading}\"")),
            heading => (field, heading),
        };
        let gap_starts = ["arfSemigroups := [];;\n", "Add(arfSemigroups, NumericalSemigroupBySmallElements("];
        ListFile {
            format,
            fields: fields.into_iter().map(headed).collect(),
            gap_starts,
            csv_line_end: "\r\n",
        }
    }

    /// For members that need not be Arf, which GAP's statements put in the list `semigroups`.
    pub fn beyond_arf(self) -> Self {
        ListFile {
            gap_starts: ["semigroups := [];;\n", "Add(semigroups, NumericalSemigroupBySmallElements("],
            ..self
        }
    }

    /// For a pipe, where a carriage return would stick to the last column.
    #[doc(hidden)]
    pub fn with_line_feeds(self) -> Self {
        ListFile { csv_line_end: "\n", ..self }
    }

    /// What the file starts with.
    pub fn header(&self) -> String {
        match self.format {
            Format::Csv => {
                self.fields.iter().map(|(_, heading)| &**heading).collect::<Vec<_>>().join(",")
                    + self.csv_line_end
            }
            Format::Jsonl => String::new(),
            Format::Gap => ["LoadPackage(\"numericalsgps\");;\n", self.gap_starts[0]].concat(),
        }
    }

    /// Adds one member to `text`, with its line end.
    pub fn append_line(&self, text: &mut Vec<u8>, member: &Sequence) -> Result<()> {
        self.append_member(text, Member::arf(member.steps(), member.conductor()), &mut Vec::new())
    }

    /// The same for any numerical semigroup. A field that it lacks is empty, or `null`.
    pub fn append_any(&self, text: &mut Vec<u8>, member: &Semigroup) -> Result<()> {
        self.append_member(text, Steps::from(member).member(), &mut Vec::new())
    }

    /// `numbers` is room to work in.
    #[doc(hidden)]
    pub fn append_member(&self, text: &mut Vec<u8>, member: Member, numbers: &mut Vec<u32>) -> Result<()> {
        let (opening, closing) = match self.format {
            Format::Csv => ("", self.csv_line_end),
            Format::Jsonl => ("{", "}\n"),
            Format::Gap => (self.gap_starts[1], "));\n"),
        };
        append(text, opening);
        for (index, (field, heading)) in self.fields.iter().enumerate() {
            append(text, if index > 0 { "," } else { "" });
            if self.format == Format::Jsonl {
                append(text, heading);
                text.push(b':');
            }
            match field.value(member, numbers)? {
                Value::List(list) => {
                    let (opening, closing) =
                        if self.format == Format::Csv { list.in_csv } else { ("[", "]") };
                    append(text, opening);
                    append_in_full(text, numbers);
                    append(text, closing);
                }
                Value::Number(Number::Small(number @ 0..0xffff_ffff)) => append_number(text, number as u32),
                Value::Number(Number::Undefined) if self.format == Format::Jsonl => append(text, "null"),
                // A spreadsheet would take 7/2 for a date.
                Value::Number(Number::Fraction(top, bottom @ 2..)) => {
                    append(text, &(top as f64 / bottom as f64).to_string())
                }
                Value::Number(number) => append(text, &number.to_string()),
                Value::Truth(truth) => append(text, if truth { "true" } else { "false" }),
            }
        }
        append(text, closing);
        Ok(())
    }

    /// A few megabytes of the file and at most `most_rows` members, from position `offset` on.
    pub fn stretch(
        &self,
        census: &mut Census,
        offset: u128,
        most_rows: usize,
        work: &mut Work,
    ) -> Result<Stretch> {
        let bytes = if offset == 0 { self.header().into_bytes() } else { Vec::new() };
        let mut stretch = Stretch { bytes, rows: 0, longest_line: 0 };
        stretch.bytes.reserve(most_rows.saturating_mul(1_000).min(STRETCH_BYTES + 100_000));
        let sorted = census.order().is_some().then(|| census.rows_that_fit().min(SORTED_ROWS));
        let most_rows = sorted.map_or(most_rows, |sorted| most_rows.min(sorted as usize));
        let numbers = &mut Vec::new();
        census.walk_in_order(offset, most_rows, work, &mut |member| {
            let start = stretch.bytes.len();
            self.append_member(&mut stretch.bytes, member, numbers)?;
            stretch.rows += 1;
            stretch.longest_line = stretch.longest_line.max(stretch.bytes.len() - start);
            Ok(stretch.bytes.len() <= STRETCH_BYTES)
        })?;
        Ok(stretch)
    }
}

/// Most parts are a byte or two, for which a call to copy them takes longer.
#[inline(always)]
fn append(text: &mut Vec<u8>, part: &str) {
    if part.len() > 4 {
        text.extend_from_slice(part.as_bytes())
    } else {
        part.bytes().for_each(|byte| text.push(byte))
    }
}

/// A part of a [`ListFile`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Stretch {
    /// The lines in ASCII, after the header if this is the first part.
    pub bytes: Vec<u8>,
    /// How many members they hold. With none, the file is complete.
    pub rows: usize,
    /// In bytes.
    pub longest_line: usize,
}
