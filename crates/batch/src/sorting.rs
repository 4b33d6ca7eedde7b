//! Sorts a list of any length in bounded memory. Each job gives sorted *runs* of lines, and a temporary file holds them
//! until they are merged. A line starts with its key and a tab.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::Range;

use arf_explorer::Value;
use num_rational::Ratio;
use tempfile::SpooledTempFile;

const RUN_BYTES: usize = 4_000_000;
/// Runs go to the disk past this size, and merging shares as much among them.
const MEMORY_BYTES: usize = 32_000_000;
const READ_BYTES: Range<usize> = 1_000..64_000;

/// A member without a value comes last.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    Value(Ratio<i128>),
    None,
}

impl Key {
    fn of(value: Option<Value>) -> Self {
        match value {
            Some(Value::Number(top, bottom)) => Key::Value(Ratio::new_raw(top, bottom)),
            Some(Value::Truth(truth)) => Key::Value(i128::from(truth).into()),
            _ => Key::None,
        }
    }

    fn read(text: &[u8]) -> Self {
        let parts = str::from_utf8(text).ok().and_then(|text| text.split_once('/'));
        Key::of(parts.and_then(|(top, bottom)| Some(Value::Number(top.parse().ok()?, bottom.parse().ok()?))))
    }
}

/// The lines of one job, of which only the first `most` in order are wanted.
pub(crate) struct Run {
    text: Vec<u8>,
    lines: Vec<(Key, Range<usize>)>,
    most: u64,
    /// The `most` least keys so far, if there is a limit.
    least: BinaryHeap<Key>,
}

impl Run {
    pub fn new(most: u64) -> Self {
        Run { text: Vec::new(), lines: Vec::new(), most, least: BinaryHeap::new() }
    }

    pub fn add<E>(
        &mut self,
        value: Option<Value>,
        write: impl FnOnce(&mut Vec<u8>) -> Result<(), E>,
    ) -> Result<(), E> {
        let (key, start) = (Key::of(value), self.text.len());
        if self.least.len() as u64 == self.most {
            match self.least.peek_mut() {
                Some(mut last) if key < *last => *last = key,
                _ => return Ok(()),
            }
        } else if self.most < u64::MAX {
            self.least.push(key);
        }
        write(&mut self.text)?;
        self.lines.push((key, start..self.text.len()));
        Ok(())
    }

    pub fn is_full(&self) -> bool {
        self.text.len() >= RUN_BYTES
    }

    /// Ties stay as they came.
    pub fn take(&mut self) -> Vec<u8> {
        self.lines.sort_by_key(|line| line.0);
        let mut piece = Vec::new();
        for (key, line) in self.lines.drain(..).take(self.most.try_into().unwrap_or(usize::MAX)) {
            if let Key::Value(value) = key {
                write!(piece, "{}/{}", value.numer(), value.denom()).expect("a vector takes any bytes");
            }
            piece.push(b'\t');
            piece.extend_from_slice(&self.text[line]);
        }
        self.text.clear();
        piece
    }
}

pub struct Sorter {
    file: SpooledTempFile,
    runs: Vec<Range<u64>>,
}

impl Default for Sorter {
    fn default() -> Self {
        Sorter { file: SpooledTempFile::new(MEMORY_BYTES), runs: Vec::new() }
    }
}

impl Sorter {
    pub fn add(&mut self, run: &[u8]) -> io::Result<()> {
        let start = self.runs.last().map_or(0, |last| last.end);
        self.runs.push(start..start + run.len() as u64);
        self.file.write_all(run).map_err(|error| {
            io::Error::other(format!(
                "A sorted list needs room in {}: {error}",
                std::env::temp_dir().display()
            ))
        })
    }

    pub fn finish(self) -> io::Result<Sorted> {
        let step = (MEMORY_BYTES / self.runs.len().max(1)).clamp(READ_BYTES.start, READ_BYTES.end) as u64;
        let runs =
            self.runs.into_iter().map(|unread| Reader { unread, text: Vec::new(), line: 0..0 }).collect();
        let mut sorted = Sorted { file: self.file, runs, step, next: BinaryHeap::new(), latest: None };
        (0..sorted.runs.len()).try_for_each(|run| sorted.advance(run))?;
        Ok(sorted)
    }
}

struct Reader {
    /// In the file.
    unread: Range<u64>,
    text: Vec<u8>,
    /// The present one in `text`, without its key.
    line: Range<usize>,
}

/// The lines in order. Ties go to the earlier run.
pub struct Sorted {
    file: SpooledTempFile,
    runs: Vec<Reader>,
    step: u64,
    next: BinaryHeap<Reverse<(Key, usize)>>,
    latest: Option<usize>,
}

impl Sorted {
    pub fn next_line(&mut self) -> io::Result<Option<&[u8]>> {
        self.latest.take().map_or(Ok(()), |run| self.advance(run))?;
        self.latest = self.next.pop().map(|Reverse((_, run))| run);
        Ok(self.latest.map(|run| &self.runs[run].text[self.runs[run].line.clone()]))
    }

    fn advance(&mut self, run: usize) -> io::Result<()> {
        let Reader { unread, text, line } = &mut self.runs[run];
        let mut start = line.end;
        let length = loop {
            match memchr::memchr(b'\n', &text[start..]) {
                Some(end) => break end + 1,
                None if unread.is_empty() => return Ok(()),
                None => {
                    text.drain(..std::mem::take(&mut start));
                    let (kept, more) =
                        (text.len(), self.step.max(text.len() as u64).min(unread.end - unread.start));
                    text.resize(kept + more as usize, 0);
                    self.file.seek(SeekFrom::Start(unread.start))?;
                    self.file.read_exact(&mut text[kept..])?;
                    unread.start += more;
                }
            }
        };
        let key = text[start..].split(|&byte| byte == b'\t').next().unwrap_or_default();
        *line = start + key.len() + 1..start + length;
        self.next.push(Reverse((Key::read(key), run)));
        Ok(())
    }
}
