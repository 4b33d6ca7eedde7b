//! Standard output, as an aligned table, CSV, JSON Lines or GAP code.

use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};
use std::time::{Duration, Instant};

use arf_explorer::notation;
use arf_explorer_batch::{Layout, Result};
use serde_json::Value;

use crate::aligning::Aligner;
use crate::progress::Progress;

/// A terminal waits no longer than this for lines to align with.
const LONGEST_WAIT: Duration = Duration::from_millis(700);
/// A longer list in a table loses its middle.
const MOST_ITEMS: usize = 24;

/// One value of a record.
pub enum Datum {
    Json(Value),
    /// A list that every reader of semigroups must take for generators.
    Generators(Value),
    /// It may be too large for a [`Value`].
    Count(u128),
}

impl From<Value> for Datum {
    fn from(value: Value) -> Self {
        Datum::Json(value)
    }
}

impl Datum {
    pub fn written(&self, layout: Layout) -> String {
        match (self, layout) {
            (Datum::Count(count), Layout::Table) => notation::grouped(count),
            (Datum::Count(count), _) => count.to_string(),
            (Datum::Json(value) | Datum::Generators(value), Layout::Jsonl) => value.to_string(),
            (Datum::Json(value) | Datum::Generators(value), Layout::Gap) => in_gap(value),
            (Datum::Generators(list), Layout::Table) => format!("⟨{}⟩", in_table(list)),
            (Datum::Json(value), Layout::Table) => in_table(value),
            (Datum::Generators(list), Layout::Csv) => {
                in_csv(&list.to_string().replace('[', "<").replace(']', ">"))
            }
            (Datum::Json(Value::Null), Layout::Csv) => String::new(),
            (Datum::Json(Value::String(text)), Layout::Csv) => in_csv(text),
            (Datum::Json(value), Layout::Csv) if value.is_number() => value.to_string(),
            (Datum::Json(value), Layout::Csv) => in_csv(&value.to_string()),
        }
    }
}

fn in_table(value: &Value) -> String {
    match value {
        Value::Null => "none".into(),
        Value::Bool(truth) => if *truth { "yes" } else { "no" }.into(),
        Value::Number(number) => number.to_string(),
        Value::String(text) => text.replace(char::is_control, " "),
        Value::Array(items) if items.is_empty() => "none".into(),
        Value::Array(items) => match serde_json::from_value::<Vec<u32>>(value.clone()) {
            Ok(numbers) => notation::list(&numbers, MOST_ITEMS),
            Err(_) => Vec::from_iter(items.iter().map(in_table)).join(", "),
        },
        Value::Object(parts) => {
            Vec::from_iter(parts.iter().map(|(key, part)| format!("{key} = {}", in_table(part)))).join(", ")
        }
    }
}

/// Text that starts with a sign gets brackets, so that no spreadsheet takes it for a formula.
fn in_csv(text: &str) -> String {
    let text = if text.starts_with(['=', '+', '-', '@']) { format!("({text})") } else { text.into() };
    if text.contains([',', '"', '\n', '\r']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

fn in_gap(value: &Value) -> String {
    match value {
        Value::Null => "fail".into(),
        Value::String(text) => Value::from(text.replace(char::is_control, " ")).to_string(),
        Value::Array(items) => format!("[{}]", Vec::from_iter(items.iter().map(in_gap)).join(",")),
        Value::Object(parts) => gap_record(parts.iter().map(|(key, part)| (&**key, in_gap(part)))),
        _ => value.to_string(),
    }
}

fn gap_record<'a>(parts: impl Iterator<Item = (&'a str, String)>) -> String {
    let is_name = |key: &str| {
        key.chars().all(|letter| letter.is_ascii_alphabetic()) && !["true", "false"].contains(&key)
    };
    let part = |(key, value)| {
        if is_name(key) { format!("{key} := {value}") } else { format!("({}) := {value}", Value::from(key)) }
    };
    format!("rec({})", Vec::from_iter(parts.map(part)).join(", "))
}

pub struct Output {
    pub asked: Option<Layout>,
    pub is_terminal: bool,
    pub progress: Progress,
    /// That of the page, if a link has given one.
    pub address: Option<String>,
    /// To exit with.
    pub status: u8,
    stdout: BufWriter<StdoutLock<'static>>,
    /// It goes out with the first lines, so that a refused list leaves nothing.
    header: String,
    aligner: Option<Aligner>,
    /// The list that records are added to in GAP.
    variable: &'static str,
    flushed: Instant,
}

impl Output {
    pub fn new(asked: Option<Layout>) -> Self {
        Output {
            asked,
            is_terminal: io::stdout().is_terminal(),
            progress: Progress::new(),
            address: None,
            status: 0,
            stdout: BufWriter::with_capacity(1 << 15, io::stdout().lock()),
            header: String::new(),
            aligner: None,
            variable: "",
            flushed: Instant::now(),
        }
    }

    pub fn layout(&self) -> Layout {
        self.asked.unwrap_or(if self.is_terminal { Layout::Table } else { Layout::Csv })
    }

    /// A message on stderr.
    pub fn tell(&self, message: &str) {
        _ = self.progress.aside(|| writeln!(io::stderr(), "arf: {message}"));
    }

    pub fn start_lines(&mut self, layout: Layout, header: &str) {
        (self.header, self.aligner) =
            (header.into(), (layout == Layout::Table).then(|| Aligner::new(!header.is_empty())));
    }

    /// Takes whole lines.
    pub fn lines(&mut self, text: &[u8]) -> Result<()> {
        for text in [std::mem::take(&mut self.header).as_bytes(), text] {
            match self.aligner.as_mut().map(|aligner| aligner.add(&String::from_utf8_lossy(text))) {
                Some(aligned) => self.write_all(aligned.as_bytes())?,
                None => self.write_all(text)?,
            }
        }
        Ok(())
    }

    pub fn start_records(&mut self, variable: &'static str, headings: &[&str]) {
        let header = match self.layout() {
            Layout::Table => headings.join("\t") + "\n",
            Layout::Csv => Vec::from_iter(headings.iter().map(|heading| in_csv(heading))).join(",") + "\n",
            Layout::Jsonl => String::new(),
            Layout::Gap => format!("{variable} := [];;\n"),
        };
        self.variable = variable;
        self.start_lines(self.layout(), &header);
    }

    pub fn add_record<'a>(&mut self, record: impl IntoIterator<Item = (&'a str, Datum)>) -> Result<()> {
        let line = self.line_of(record);
        let line = if self.layout() == Layout::Gap {
            format!("Add({}, {line});\n", self.variable)
        } else {
            line + "\n"
        };
        self.lines(line.as_bytes())
    }

    /// The whole of an answer that is one record.
    pub fn record<'a>(
        &mut self,
        variable: &'static str,
        record: impl IntoIterator<Item = (&'a str, Datum)>,
    ) -> Result<()> {
        let record = Vec::from_iter(record);
        if self.layout() == Layout::Gap {
            let line = self.line_of(record);
            return Ok(writeln!(self, "{variable} := {line};;")?);
        }
        self.start_records(variable, &Vec::from_iter(record.iter().map(|part| part.0)));
        self.add_record(record)
    }

    fn line_of<'a>(&self, record: impl IntoIterator<Item = (&'a str, Datum)>) -> String {
        let parts = record.into_iter().map(|(key, datum)| (key, datum.written(self.layout())));
        match self.layout() {
            Layout::Table => Vec::from_iter(parts.map(|part| part.1)).join("\t"),
            Layout::Csv => Vec::from_iter(parts.map(|part| part.1)).join(","),
            Layout::Jsonl => format!(
                "{{{}}}",
                Vec::from_iter(parts.map(|(key, value)| format!("{}:{value}", Value::from(key)))).join(",")
            ),
            Layout::Gap => gap_record(parts),
        }
    }

    /// Ends an answer. One without lines still has its header.
    pub fn finish(&mut self) -> Result<()> {
        self.lines(b"")?;
        self.write_waiting()
    }

    pub fn write_waiting(&mut self) -> Result<()> {
        let rest = self.aligner.as_mut().map(Aligner::take).unwrap_or_default();
        self.write_all(rest.as_bytes())?;
        self.flushed = Instant::now();
        Ok(self.stdout.flush()?)
    }

    /// For a run that takes its time. Only on a terminal may that change how a table is aligned.
    pub fn keep_up(&mut self) -> Result<()> {
        if self.is_terminal && self.flushed.elapsed() > LONGEST_WAIT {
            self.write_waiting()
        } else {
            Ok(self.flush()?)
        }
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.is_terminal {
            self.progress
                .aside(|| self.stdout.write_all(bytes).and_then(|()| self.stdout.flush()))
                .map(|()| bytes.len())
        } else {
            self.stdout.write(bytes)
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stdout.flush()
    }
}
