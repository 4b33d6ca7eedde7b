//! The one format of checkpoints and shards. docs/terminal.md describes it.
//!
//! After a line with the kind of file and its version come *records*. Each is a line with its name, its length and a
//! hash, and then its bytes and a line end. The hash of the one before is the seed, so none can be lost or moved unseen.

use std::io::{self, BufRead, Read, Write};

use arf_explorer::Among;
use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

use crate::failure::Result;
use crate::{Event, Plan, Request, Shard};

pub(crate) const VERSION: u32 = 1;
/// No line that starts a file or a record is longer.
const LONGEST_LINE: u64 = 64;

/// A request as a file has it. A table is there only as a hash.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Identity {
    pub request: Request,
    table: Option<String>,
}

impl Identity {
    pub fn of(request: &Request) -> Result<Self> {
        let (mut request, mut table) = (request.clone(), None);
        if let Among::Table(rows) = &request.query.among {
            (table, request.query.among) = (Some(hash_of(rows)?), Among::All);
        }
        Ok(Identity { request, table })
    }

    pub fn in_words(&self) -> String {
        match &self.table {
            Some(hash) => {
                format!("“{}” on the table with hash {hash}", self.request).replace(" --among all", "")
            }
            None => format!("“{}”", self.request),
        }
    }
}

/// The first record of either file.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Heading {
    #[serde(flatten)]
    pub identity: Identity,
    pub shard: Shard,
    /// Those of all shards together.
    pub jobs: usize,
    /// The hash of the way in which the question was cut.
    pub cut: String,
}

impl Heading {
    pub fn of(plan: &Plan, shard: Shard) -> Result<Self> {
        Ok(Heading {
            identity: Identity::of(&plan.request)?,
            shard,
            jobs: plan.jobs(),
            cut: hash_of(&plan.way)?,
        })
    }
}

fn hash_of(value: &impl Serialize) -> Result<String> {
    Ok(format!("{:016x}", xxh3_64(&serde_json::to_vec(value)?)))
}

pub(crate) fn first_line(kind: &str) -> String {
    format!("arf {kind}, version {VERSION}\n")
}

/// Where a file has got to.
#[derive(Clone, Copy, Default)]
pub(crate) struct Place {
    pub offset: u64,
    seed: u64,
}

/// Why a file cannot be read further.
pub(crate) enum Flaw {
    Cut,
    Damaged,
    /// It is no file of this kind.
    Foreign,
    /// It is a checkpoint where a shard is wanted, or the other way round.
    OtherKind,
    Version(String),
    /// It goes on after its end.
    Longer,
    Io(io::Error),
}

impl From<io::Error> for Flaw {
    fn from(error: io::Error) -> Self {
        Flaw::Io(error)
    }
}

impl Flaw {
    /// What follows the name of a file of some kind.
    pub fn in_words(&self, kind: &str) -> String {
        match self {
            Flaw::Cut => "is cut short: its run has not finished, or it was not copied whole".into(),
            Flaw::Damaged => "is damaged: its bytes or its line ends have been changed".into(),
            Flaw::Foreign => format!("is not a {kind}"),
            Flaw::OtherKind if kind == "shard" => {
                "is a checkpoint. For its shard, run its command again and keep what that prints".into()
            }
            Flaw::OtherKind => format!("is a shard, and not a {kind}"),
            Flaw::Longer => "goes on after its end. Give each shard as a file of its own".into(),
            Flaw::Version(version) => {
                format!("is a {kind} of version {version}, and this release of arf reads version {VERSION}")
            }
            Flaw::Io(error) => format!("cannot be read: {error}"),
        }
    }
}

fn line_of(file: &mut impl BufRead) -> io::Result<String> {
    let mut line = Vec::new();
    file.take(LONGEST_LINE).read_until(b'\n', &mut line)?;
    Ok(String::from_utf8_lossy(&line).into())
}

impl Place {
    /// Reads the first line.
    pub fn start(file: &mut impl BufRead, kind: &str) -> std::result::Result<Self, Flaw> {
        let (line, wanted) = (line_of(file)?, first_line(kind));
        match line.strip_prefix(wanted.trim_end_matches(|end: char| end.is_numeric() || end == '\n')) {
            _ if line == wanted => Ok(Place { offset: line.len() as u64, seed: 0 }),
            _ if wanted.starts_with(&line) => Err(Flaw::Cut),
            Some(version) if version.trim() == VERSION.to_string() => Err(Flaw::Damaged),
            Some(version) => Err(Flaw::Version(version.trim().replace(char::is_control, " "))),
            None if line.starts_with("arf ") && line.contains(", version ") => Err(Flaw::OtherKind),
            None => Err(Flaw::Foreign),
        }
    }

    fn line_for(&mut self, name: &str, bytes: &[u8]) -> String {
        self.seed = xxh3_64_with_seed(bytes, xxh3_64_with_seed(name.as_bytes(), self.seed));
        let line = format!("{name} {} {:016x}\n", bytes.len(), self.seed);
        self.offset += (line.len() + bytes.len() + 1) as u64;
        line
    }

    /// The name and the bytes of the next record.
    pub fn read(&mut self, file: &mut impl BufRead) -> std::result::Result<(String, Vec<u8>), Flaw> {
        let line = line_of(file)?;
        if !line.ends_with('\n') && file.fill_buf()?.is_empty() {
            return Err(Flaw::Cut);
        }
        let mut words = line.split(' ');
        let (name, length) =
            words.next().zip(words.next().and_then(|word| word.parse::<u32>().ok())).ok_or(Flaw::Damaged)?;
        let mut bytes = Vec::new();
        if file.take(u64::from(length) + 1).read_to_end(&mut bytes)? <= length as usize {
            return Err(Flaw::Cut);
        }
        let is_sound = bytes.pop() == Some(b'\n') && self.line_for(name, &bytes) == line;
        if is_sound { Ok((name.into(), bytes)) } else { Err(Flaw::Damaged) }
    }

    /// The next record, which must have this name and be JSON.
    pub fn read_json<T: for<'de> Deserialize<'de>>(
        &mut self,
        file: &mut impl BufRead,
        name: &str,
    ) -> std::result::Result<T, Flaw> {
        let (found, bytes) = self.read(file)?;
        serde_json::from_slice(&bytes).ok().filter(|_| found == name).ok_or(Flaw::Damaged)
    }

    /// Gives `take` the pieces of the next job, which must be `job`.
    pub fn read_job<E: From<Flaw>>(
        &mut self,
        file: &mut impl BufRead,
        job: usize,
        take: &mut dyn FnMut(Event) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        loop {
            match self.read(file)? {
                (name, bytes) if name == "piece" => take(Event::Piece(&bytes))?,
                (name, bytes) if name == "done" && bytes == job.to_string().as_bytes() => {
                    return take(Event::Done(job));
                }
                _ => return Err(Flaw::Damaged.into()),
            }
        }
    }

    pub fn write(&mut self, file: &mut dyn Write, name: &str, bytes: &[u8]) -> io::Result<()> {
        [self.line_for(name, bytes).as_bytes(), bytes, b"\n"].iter().try_for_each(|part| file.write_all(part))
    }

    pub fn write_event(&mut self, file: &mut dyn Write, event: &Event) -> io::Result<()> {
        match event {
            Event::Piece(piece) => self.write(file, "piece", piece),
            Event::Done(job) => self.write(file, "done", job.to_string().as_bytes()),
            Event::Progress(_) => Ok(()),
        }
    }
}

/// Only a file that was sound a moment ago is read for its pieces.
impl From<Flaw> for crate::Failure {
    fn from(_: Flaw) -> Self {
        crate::Failure::Wrong("A checkpoint or a shard has changed while it was being read.".into())
    }
}
