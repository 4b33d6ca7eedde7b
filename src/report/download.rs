//! Members of a selection as the lines of a file. They are written into one buffer, as a file has millions.

use serde::{Deserialize, Serialize, Serializer};
use tsify::Tsify;

use super::rows::{Column, Field, Value};
use crate::arf::Sequence;
use crate::census::Census;
use crate::error::Result;
use crate::expression::Number;
use crate::notation::{append_in_full, ascii};
use crate::work::Work;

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

impl Format {
    /// What a file starts with.
    pub fn header(self, columns: &[Column]) -> String {
        Layout::new(self, Field::all(columns)).header()
    }

    /// One member, with its line end.
    pub fn line(self, member: &Sequence, columns: &[Column]) -> String {
        let mut text = Vec::new();
        Layout::new(self, Field::all(columns))
            .append_line(&mut text, member)
            .expect("only an expression can fail");
        ascii(text)
    }

    /// In CSV, the marks tell the reader of semigroups which list it is.
    fn brackets(self, field: &Field) -> (&'static str, &'static str) {
        let Field::Column(column) = field else { return ("", "") };
        match (self, column) {
            (Format::Csv, Column::Generators) => ("\"<", ">\""),
            (Format::Csv, Column::Elements) => ("\"{", ",->}\""),
            (Format::Csv, Column::Characters) => ("\"Arf(", ")\""),
            (Format::Csv, Column::Gaps) => ("\"Gaps(", ")\""),
            (Format::Csv, Column::Kunz) => ("\"Kunz(", ")\""),
            (Format::Csv, _) => ("\"[", "]\""),
            _ => ("[", "]"),
        }
    }
}

/// A format with its columns and their headings.
pub(crate) struct Layout {
    format: Format,
    fields: Vec<(Field, String)>,
}

impl Layout {
    pub fn new(format: Format, fields: Vec<Field>) -> Self {
        let fields = if format == Format::Gap { vec![Field::Column(Column::Elements)] } else { fields };
        let headed = |field: Field| match field.heading() {
            heading if format == Format::Jsonl || heading.contains(',') => (field, format!("\"{heading}\"")),
            heading => (field, heading),
        };
        Layout { format, fields: fields.into_iter().map(headed).collect() }
    }

    fn header(&self) -> String {
        match self.format {
            Format::Csv => {
                self.fields.iter().map(|(_, heading)| &**heading).collect::<Vec<_>>().join(",") + "\r\n"
            }
            Format::Jsonl => String::new(),
            Format::Gap => "LoadPackage(\"numericalsgps\");;\narfSemigroups := [];;\n".into(),
        }
    }

    fn append_line(&self, text: &mut Vec<u8>, member: &Sequence) -> Result<()> {
        let (opening, closing) = match self.format {
            Format::Csv => ("", "\r\n"),
            Format::Jsonl => ("{", "}\n"),
            Format::Gap => ("Add(arfSemigroups, NumericalSemigroupBySmallElements(", "));\n"),
        };
        append(text, opening);
        for (index, (field, heading)) in self.fields.iter().enumerate() {
            text.extend((index > 0).then_some(b','));
            if self.format == Format::Jsonl {
                append(text, heading);
                text.push(b':');
            }
            match field.value(member)? {
                Value::List(numbers) => {
                    let (opening, closing) = self.format.brackets(field);
                    append(text, opening);
                    append_in_full(text, &numbers);
                    append(text, closing);
                }
                Value::Number(Number::Small(number @ 0..0xffff_ffff)) => {
                    append_in_full(text, &[number as u32])
                }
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
}

fn append(text: &mut Vec<u8>, part: &str) {
    text.extend_from_slice(part.as_bytes());
}

/// A stretch of a download.
#[derive(Debug, Serialize, Tsify)]
pub struct Chunk {
    /// The lines, after the header if this is the first stretch.
    pub text: String,
    /// How many members they hold. None means that the download is complete.
    pub rows: usize,
}

/// A few megabytes of a download, from position `offset` on.
pub fn download(
    census: &mut Census,
    offset: u128,
    format: Format,
    columns: &[Column],
    work: &mut Work,
) -> Result<Chunk> {
    let Stretch { bytes, rows, .. } =
        stretch(census, offset, usize::MAX, &Layout::new(format, Field::all(columns)), work)?;
    Ok(Chunk { text: ascii(bytes), rows })
}

/// A [`Chunk`] as the page takes it. A browser stores bytes several times faster than text.
#[derive(Serialize)]
#[cfg_attr(feature = "page", derive(Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Stretch {
    #[serde(serialize_with = "as_bytes")]
    #[cfg_attr(feature = "page", tsify(type = "Uint8Array<ArrayBuffer>"))]
    bytes: Vec<u8>,
    rows: usize,
    longest_line: usize,
}

fn as_bytes<S: Serializer>(bytes: &[u8], serializer: S) -> std::result::Result<S::Ok, S::Error> {
    serializer.serialize_bytes(bytes)
}

pub(crate) fn stretch(
    census: &mut Census,
    offset: u128,
    most_rows: usize,
    layout: &Layout,
    work: &mut Work,
) -> Result<Stretch> {
    let bytes = if offset == 0 { layout.header().into_bytes() } else { Vec::new() };
    let mut stretch = Stretch { bytes, rows: 0, longest_line: 0 };
    stretch.bytes.reserve(most_rows.saturating_mul(1_000).min(STRETCH_BYTES + 100_000));
    let most_rows = if census.query().order.is_some() {
        most_rows.min(census.rows_that_fit().min(SORTED_ROWS) as usize)
    } else {
        most_rows
    };
    census.walk_in_order(offset, most_rows, work, &mut |steps| {
        let start = stretch.bytes.len();
        layout.append_line(&mut stretch.bytes, &Sequence::from_steps(steps))?;
        stretch.rows += 1;
        stretch.longest_line = stretch.longest_line.max(stretch.bytes.len() - start);
        Ok(stretch.bytes.len() <= STRETCH_BYTES)
    })?;
    Ok(stretch)
}
