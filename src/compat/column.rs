use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::notation::ascii;
use crate::report::{Field, Format, ListFile, Row};
use crate::{Census, Result, Sequence, Work};

/// A column of the list.
#[deprecated(note = "use `Field`, which may be any invariant or expression")]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Column {
    Generators,
    Elements,
    Sequence,
    Characters,
    Gaps,
    Kunz,
    Multiplicity,
    Genus,
    Conductor,
    Frobenius,
    Saturated,
    Children,
}

impl From<Column> for Field {
    fn from(column: Column) -> Self {
        Field::named(&format!("{column:?}").to_lowercase()).expect("each column is a list or an invariant")
    }
}

fn fields(columns: &[Column]) -> Vec<Field> {
    columns.iter().copied().map(Field::from).collect()
}

/// The rows to show for `members`.
#[deprecated(note = "use `Row::new`")]
pub fn rows(members: &[Sequence], columns: &[Column]) -> Vec<Row> {
    let fields = fields(columns);
    members.iter().map(|member| Row::new(member, &fields).expect("only an expression can fail")).collect()
}

impl Format {
    /// What a file starts with.
    #[deprecated(note = "use `ListFile::header`")]
    pub fn header(self, columns: &[Column]) -> String {
        ListFile::new(self, fields(columns)).header()
    }

    /// One member, with its line end.
    #[deprecated(note = "use `ListFile::append_line`")]
    pub fn line(self, member: &Sequence, columns: &[Column]) -> String {
        let mut text = Vec::new();
        ListFile::new(self, fields(columns))
            .append_line(&mut text, member)
            .expect("only an expression can fail");
        ascii(text)
    }
}

/// A stretch of a download.
#[deprecated(note = "use `Stretch`")]
#[derive(Debug, Serialize, Tsify)]
pub struct Chunk {
    /// The lines, after the header if this is the first stretch.
    pub text: String,
    /// How many members they hold. None means that the download is complete.
    pub rows: usize,
}

/// A few megabytes of a download, from position `offset` on.
#[deprecated(note = "use `ListFile::stretch`")]
pub fn download(
    census: &mut Census,
    offset: u128,
    format: Format,
    columns: &[Column],
    work: &mut Work,
) -> Result<Chunk> {
    let stretch = ListFile::new(format, fields(columns)).stretch(census, offset, usize::MAX, work)?;
    Ok(Chunk { text: ascii(stretch.bytes), rows: stretch.rows })
}
