//! The columns of a list, and how a member becomes a line.

use std::sync::LazyLock;

use arf_explorer::internal::Visited;
use arf_explorer::report::{Field, Format, ListFile};
use arf_explorer::{Among, Expression, invariants};
use regex_lite::Regex;
use serde::{Deserialize, Serialize};

use crate::failure::{Result, wrong};
use crate::request::Typed;
use crate::selection::pattern;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Column {
    /// A list or an invariant, as for [`Field::named`].
    Named(String),
    Expression(Typed),
}

impl Column {
    /// It also takes the headings of a file, and the names of a link.
    pub fn read(text: &str) -> Result<Self> {
        let text = text.trim();
        let is_headed = |name: &&str| Field::named(name).is_some_and(|field| field.heading() == text);
        Ok(match ["elements", "sequence", "characters", "saturated"].into_iter().find(is_headed) {
            Some(name) => Column::Named(name.into()),
            None if Field::named(text).is_some() => Column::Named(text.into()),
            None if text == "charactersCount" => Column::Expression(Typed(Expression::parse("characters")?)),
            None => Column::Expression(Typed(Expression::parse(text)?)),
        })
    }

    /// Whether it is the heading of a list that gives a semigroup.
    pub(crate) fn is_list(heading: &str) -> bool {
        matches!(Column::read(heading), Ok(Column::Named(name)) if invariants::named(&name).is_none() || heading == "arfCharacters")
    }

    /// Cuts a text at its commas. One in brackets is part of an expression, and so is one that joins a number to
    /// thousands or to a bare number, as in `1,000 * g` and `<3,5,7>`.
    pub fn split(text: &str) -> Vec<&str> {
        static JOINED: LazyLock<Regex> = LazyLock::new(|| pattern(r"^,(\d{3}\b|\s*\d+\s*($|[,>]))"));

        let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
        for (at, letter) in text.char_indices() {
            let joins_numbers = || text[..at].ends_with(char::is_numeric) && JOINED.is_match(&text[at..]);
            match letter {
                '(' | '[' | '{' | '⟨' => depth += 1,
                ')' | ']' | '}' | '⟩' => depth -= 1,
                ',' if depth <= 0 && !joins_numbers() => {
                    parts.push(&text[std::mem::replace(&mut start, at + 1)..at])
                }
                _ => {}
            }
        }
        parts.into_iter().chain([&text[start..]]).map(str::trim).filter(|part| !part.is_empty()).collect()
    }

    pub fn read_all(texts: &[impl AsRef<str>]) -> Result<Vec<Self>> {
        if texts.is_empty() {
            return wrong("A list needs a column, such as generators.");
        }
        texts.iter().map(|text| Column::read(text.as_ref())).collect()
    }

    /// Those that the page's list opens with.
    pub fn usual(among: &Among) -> Vec<Self> {
        let names = match among {
            Among::Arf => "generators sequence multiplicity genus conductor",
            _ => "generators multiplicity genus conductor embeddingDimension arf",
        };
        names.split(' ').map(|name| Column::Named(name.into())).collect()
    }

    pub fn name(&self) -> &str {
        match self {
            Column::Named(name) => name,
            Column::Expression(Typed(expression)) => expression.title(),
        }
    }

    pub fn field(&self) -> Result<Field> {
        match self {
            Column::Named(name) => {
                Field::named(name).map_or_else(|| wrong(format!("There is no column {name}.")), Ok)
            }
            Column::Expression(Typed(expression)) => Ok(expression.clone().into()),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Layout {
    /// The page's cells, with tabs between them until they are aligned.
    Table,
    Csv,
    Jsonl,
    Gap,
}

impl Layout {
    pub const ALL: [Layout; 4] = [Layout::Table, Layout::Csv, Layout::Jsonl, Layout::Gap];

    pub fn name(self) -> &'static str {
        ["table", "csv", "jsonl", "gap"][self as usize]
    }
}

pub(crate) enum LineWriter {
    Table(Vec<Field>),
    /// With room to work in.
    File(ListFile, Vec<u32>),
}

impl LineWriter {
    pub fn new(columns: &[Column], layout: Layout, among: &Among) -> Result<Self> {
        let fields = columns.iter().map(Column::field).collect::<Result<_>>()?;
        let file = match layout {
            Layout::Table => return Ok(LineWriter::Table(fields)),
            Layout::Csv => ListFile::new(Format::Csv, fields).with_line_feeds(),
            Layout::Jsonl => ListFile::new(Format::Jsonl, fields),
            Layout::Gap => ListFile::new(Format::Gap, fields),
        };
        Ok(LineWriter::File(if *among == Among::Arf { file } else { file.beyond_arf() }, Vec::new()))
    }

    pub fn header(&self, columns: &[Column]) -> String {
        match self {
            LineWriter::Table(_) => Vec::from_iter(columns.iter().map(Column::name)).join("\t") + "\n",
            LineWriter::File(file, _) => file.header(),
        }
    }

    pub fn append(&mut self, text: &mut Vec<u8>, member: Visited) -> arf_explorer::Result<()> {
        match self {
            LineWriter::Table(fields) => {
                let member = member.owned();
                let cell = |field: &Field| match field.text_at(&member)? {
                    whole if whole == "ℕ" && field.heading() == "gaps" => Ok("{}".into()),
                    cell => Ok(for_terminal(cell)),
                };
                let cells = fields.iter().map(cell);
                text.extend((cells.collect::<arf_explorer::Result<Vec<_>>>()?.join("\t") + "\n").bytes());
                Ok(())
            }
            LineWriter::File(file, numbers) => file.append_member(text, member, numbers),
        }
    }
}

/// A heading already says that these are the gaps, and a program takes only a hyphen for a minus.
fn for_terminal(cell: String) -> String {
    cell.trim_start_matches("ℕ ∖ ").replace('−', "-")
}
