//! Members of a selection as the lines of a file. They are written into one buffer, as a file has millions.

use serde::{Deserialize, Serialize, Serializer};
use tsify::Tsify;

use super::rows::{Column, Value};
use crate::arf::Sequence;
use crate::census::Census;
use crate::error::Result;
use crate::notation::{append_in_full, ascii};
use crate::work::Work;

const STRETCH_BYTES: usize = 4_000_000;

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
        match self {
            Format::Csv => columns.iter().map(|column| column.field()).collect::<Vec<_>>().join(",") + "\r\n",
            Format::Jsonl => String::new(),
            Format::Gap => "LoadPackage(\"numericalsgps\");;\narfSemigroups := [];;\n".into(),
        }
    }

    /// One member, with its line end.
    pub fn line(self, member: &Sequence, columns: &[Column]) -> String {
        let mut text = Vec::new();
        self.append_line(&mut text, member, columns);
        ascii(text)
    }

    fn append_line(self, text: &mut Vec<u8>, member: &Sequence, columns: &[Column]) {
        let (opening, columns, closing) = match self {
            Format::Csv => ("", columns, "\r\n"),
            Format::Jsonl => ("{", columns, "}\n"),
            Format::Gap => {
                ("Add(arfSemigroups, NumericalSemigroupBySmallElements(", &[Column::Elements][..], "));\n")
            }
        };
        append(text, opening);
        for (index, &column) in columns.iter().enumerate() {
            text.extend((index > 0).then_some(b','));
            if self == Format::Jsonl {
                ["\"", column.field(), "\":"].into_iter().for_each(|part| append(text, part));
            }
            match column.value(member) {
                Value::List(numbers) => {
                    let (opening, closing) = self.brackets(column);
                    append(text, opening);
                    append_in_full(text, &numbers);
                    append(text, closing);
                }
                Value::Number(number) => {
                    text.extend((number < 0).then_some(b'-'));
                    append_in_full(text, &[number.unsigned_abs()]);
                }
                Value::Truth(truth) => append(text, if truth { "true" } else { "false" }),
            }
        }
        append(text, closing);
    }

    /// In CSV, the marks tell the reader of semigroups which list it is.
    fn brackets(self, column: Column) -> (&'static str, &'static str) {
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
    let Stretch { bytes, rows, .. } = stretch(census, offset, usize::MAX, format, columns, work)?;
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
    format: Format,
    columns: &[Column],
    work: &mut Work,
) -> Result<Stretch> {
    let bytes = if offset == 0 { format.header(columns).into_bytes() } else { Vec::new() };
    let mut stretch = Stretch { bytes, rows: 0, longest_line: 0 };
    stretch.bytes.reserve(most_rows.saturating_mul(1_000).min(STRETCH_BYTES + 100_000));
    for member in census.members_from(offset, work)?.take(most_rows) {
        let start = stretch.bytes.len();
        format.append_line(&mut stretch.bytes, &member?, columns);
        stretch.rows += 1;
        stretch.longest_line = stretch.longest_line.max(stretch.bytes.len() - start);
        if stretch.bytes.len() > STRETCH_BYTES {
            break;
        }
    }
    Ok(stretch)
}
