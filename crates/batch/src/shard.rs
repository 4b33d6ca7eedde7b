//! Parts of a question for separate machines, and their merging. The jobs are dealt in turn, so that the errors in their
//! estimated sizes mostly cancel.

use std::fmt;
use std::fs::File;
use std::io::{BufRead, BufReader, Seek, SeekFrom, Write};
use std::path::PathBuf;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::failure::{Failure, Result, wrong};
use crate::records::{Flaw, Heading, Place, first_line};
use crate::{Event, Listener, Plan, Request};

const KIND: &str = "shard";
const MOST_SHARDS: u32 = 10_000;
/// A refusal names at most so many.
const MOST_NAMED: usize = 20;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    /// From 1.
    pub number: u32,
    pub count: u32,
}

impl Shard {
    pub const WHOLE: Shard = Shard { number: 1, count: 1 };

    /// Its own among so many.
    pub fn jobs(self, all: usize) -> Vec<usize> {
        (self.number as usize - 1..all).step_by(self.count as usize).collect()
    }
}

impl FromStr for Shard {
    type Err = Failure;

    fn from_str(text: &str) -> Result<Self> {
        let number = |digits: &str| digits.trim().parse().ok();
        match text.split_once('/').and_then(|(own, all)| number(own).zip(number(all))) {
            Some((_, count)) if count > MOST_SHARDS => {
                wrong(format!("There may be up to {MOST_SHARDS} shards."))
            }
            Some((number, count)) if (1..=count).contains(&number) => Ok(Shard { number, count }),
            Some((_, count @ 1..)) => wrong(format!("The shards are numbered from 1 to {count}.")),
            _ => wrong("A shard is written as 3/16, for the third of sixteen."),
        }
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}/{}", self.number, self.count)
    }
}

/// Writes a shard, from the events that `run` gives its listener.
pub fn write(
    plan: &Plan,
    shard: Shard,
    file: &mut dyn Write,
    run: impl FnOnce(Listener) -> Result<()>,
) -> Result<()> {
    let mut place = Place::default();
    file.write_all(first_line(KIND).as_bytes())?;
    place.write(file, "question", &serde_json::to_vec(&Heading::of(plan, shard)?)?)?;
    // What a killed run leaves then says whose it was.
    file.flush()?;
    run(&mut |event| Ok(place.write_event(file, &event)?))?;
    Ok(place.write(file, "end", b"").and_then(|()| file.flush())?)
}

struct Part {
    path: PathBuf,
    heading: Heading,
    /// That of its next job.
    place: Place,
}

impl Part {
    /// Reads the whole file. A flaw comes with what was known by then.
    fn checked(path: &PathBuf) -> (Option<Part>, Option<Flaw>) {
        let mut part = None;
        let mut check = || {
            if path.as_os_str() == "-" || path.exists() && !path.is_file() {
                return Err(
                    std::io::Error::other("a shard is read twice, and so must be a plain file").into()
                );
            }
            let reader = &mut BufReader::new(File::open(path)?);
            let mut place = Place::start(reader, KIND)?;
            let heading: Heading = place.read_json(reader, "question")?;
            let jobs = heading.shard.jobs(heading.jobs);
            part = Some(Part { path: path.clone(), heading, place });
            jobs.into_iter().try_for_each(|job| place.read_job::<Flaw>(reader, job, &mut |_| Ok(())))?;
            match place.read(reader)? {
                (name, _) if name != "end" => Err(Flaw::Damaged),
                _ if reader.fill_buf()?.is_empty() => Ok(()),
                _ => Err(Flaw::Longer),
            }
        };
        let flaw = check().err();
        (part, flaw)
    }

    /// Whether both come from the same run.
    fn goes_with(&self, Part { heading: theirs, .. }: &Part) -> bool {
        let Heading { identity, shard, cut, .. } = &self.heading;
        (identity, shard.count, cut) == (&theirs.identity, theirs.shard.count, &theirs.cut)
    }
}

/// Every shard of one question, each once and whole.
pub struct Shards(Vec<Part>);

impl Shards {
    /// A refusal names each file that is wrong, and the shards that are missing.
    pub fn open(paths: &[PathBuf]) -> Result<Self> {
        let (mut parts, mut problems) = (Vec::new(), Vec::new());
        for path in paths {
            let (part, flaw) = Part::checked(path);
            let own = part
                .as_ref()
                .map(|part| format!(", which is shard {},", part.heading.shard))
                .unwrap_or_default();
            problems.extend(flaw.map(|flaw| format!("{}{own} {}.", path.display(), flaw.in_words(KIND))));
            parts.extend(part);
        }
        let (mut usual, mut others) = (Vec::<Part>::new(), Vec::new());
        // The largest group is the question that is meant.
        while let Some(first) = parts.pop() {
            let mut group = Vec::from_iter(parts.extract_if(.., |part| part.goes_with(&first)));
            group.push(first);
            if group.len() >= usual.len() {
                std::mem::swap(&mut group, &mut usual);
            }
            others.append(&mut group);
        }
        usual.sort_by_key(|part| part.heading.shard.number);
        if let Some(first) = usual.first() {
            problems.extend(others.iter().map(|other| why_foreign(other, first)));
            problems.extend(
                usual.windows(2).filter(|pair| pair[0].heading.shard == pair[1].heading.shard).map(|pair| {
                    let [one, other] = [0, 1].map(|at| pair[at].path.display());
                    format!("Shard {} is given twice: as {one} and as {other}.", pair[0].heading.shard)
                }),
            );
            problems.extend(missing(&usual, first.heading.shard.count));
        }
        if let Some(more @ 2..) = problems.len().checked_sub(MOST_NAMED) {
            problems
                .splice(MOST_NAMED - 1..problems.len() - 1, [format!("There are {more} more such faults.")]);
        }
        match problems.is_empty() {
            true if usual.is_empty() => wrong("Name the shards to merge."),
            true => Ok(Shards(usual)),
            false => wrong(problems.join("\n")),
        }
    }

    pub fn request(&self) -> &Request {
        &self.0[0].heading.identity.request
    }

    /// Passes on the pieces as one run would have. There may be more shards than a process can keep open.
    pub fn replay(&mut self, listener: Listener) -> Result<()> {
        let (jobs, count) = (self.0[0].heading.jobs, self.0.len());
        for job in 0..jobs {
            let Part { path, place, .. } = &mut self.0[job % count];
            let mut file = File::open(&path).map_err(Failure::of_file(path))?;
            file.seek(SeekFrom::Start(place.offset)).map_err(Failure::of_file(path))?;
            place.read_job(&mut BufReader::new(file), job, listener)?;
            listener(Event::Progress((job + 1) as f64 / jobs as f64))?;
        }
        Ok(())
    }
}

fn why_foreign(part: &Part, usual: &Part) -> String {
    let ([name, other], [own, theirs]) =
        ([part, usual].map(|part| part.path.display()), [&part.heading, &usual.heading]);
    if own.identity != theirs.identity {
        let [own, theirs] = [own, theirs].map(|heading| heading.identity.in_words());
        format!("{name} is a shard of another question: {own}, while {other} is of {theirs}.")
    } else if own.shard.count != theirs.shard.count {
        format!(
            "{name} is one of {} shards, while {other} is one of {}.",
            own.shard.count, theirs.shard.count
        )
    } else {
        format!(
            "{name} cuts the question in another way than {other}. Make all shards with one release and the same limits."
        )
    }
}

fn missing(parts: &[Part], count: u32) -> Option<String> {
    let is_missing =
        |number: &u32| parts.binary_search_by_key(number, |part| part.heading.shard.number).is_err();
    let numbers = Vec::from_iter((1..=count).filter(is_missing));
    let named =
        Vec::from_iter(numbers.iter().take(MOST_NAMED).map(|&number| Shard { number, count }.to_string()));
    match (numbers.len(), named.join(", ")) {
        (0, _) => None,
        (1, named) => Some(format!("Shard {named} is missing.")),
        (..=MOST_NAMED, named) => Some(format!("The shards {named} are missing.")),
        (all, named) => Some(format!("The shards {named} and {} more are missing.", all - MOST_NAMED)),
    }
}
