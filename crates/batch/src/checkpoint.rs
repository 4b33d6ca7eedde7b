//! A run that can be killed at any moment. Its file gets each piece before anyone else does, and only grows. So whatever
//! is left of it holds some first jobs whole, and the next run passes their pieces on again and does the rest.

use std::fs::{File, TryLockError};
use std::io::{BufReader, BufWriter, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crate::failure::{Failure, Result, wrong};
use crate::records::{Flaw, Heading, Identity, Place, first_line};
use crate::{Event, Listener, Plan, Request, Shard, threads};

const KIND: &str = "checkpoint";
/// The system has each job at once. This bounds what a loss of power can take.
const BETWEEN_SYNCS: Duration = Duration::from_secs(10);

pub struct Checkpoint {
    path: PathBuf,
    file: File,
    shard: Shard,
    /// That of the first job.
    start: Place,
}

impl Checkpoint {
    /// Gives the plan of the file, or starts a file for the one that `make_plan` gives. It refuses any other file, and
    /// leaves that as it is.
    pub fn open(
        path: &Path,
        request: Request,
        shard: Shard,
        make_plan: impl FnOnce(Request) -> Result<Plan>,
    ) -> Result<(Self, Plan)> {
        let (name, failed) = (path.display(), &Failure::of_file(path));
        if path.exists() && !path.is_file() {
            return wrong(format!("{name} is not a plain file, so it cannot be a checkpoint."));
        }
        let is_new = !path.exists();
        let mut file =
            File::options().read(true).write(true).create(true).truncate(false).open(path).map_err(failed)?;
        // Some network file systems have no locks, and a run goes on without one there.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            return wrong(format!("{name} is in use by another run. Give each run a checkpoint of its own."));
        }
        let (reader, identity) = (&mut BufReader::new(&file), Identity::of(&request)?);
        let stored = Place::start(reader, KIND).and_then(|mut place| {
            let heading: Heading = place.read_json(reader, "question")?;
            let is_same = (&heading.identity, heading.shard) == (&identity, shard);
            Ok((is_same.then(|| place.read_json(reader, "cut")).transpose()?, heading, place))
        });
        let (plan, start) = match stored {
            Ok((Some(way), _, place)) => (Plan { request, way }, place),
            Ok((None, Heading { identity, shard, .. }, _)) => {
                let part = if shard.count > 1 { format!("shard {shard} of ") } else { String::new() };
                let theirs = identity.in_words();
                return wrong(format!(
                    "{name} is the checkpoint of another question: {part}{theirs}. Name another file."
                ));
            }
            // It was killed before its first job.
            Err(Flaw::Cut) => {
                let plan =
                    make_plan(request).inspect_err(|_| _ = is_new.then(|| std::fs::remove_file(path)))?;
                let mut text = first_line(KIND).into_bytes();
                let mut place = Place::start(&mut &text[..], KIND)?;
                place.write(&mut text, "question", &serde_json::to_vec(&Heading::of(&plan, shard)?)?)?;
                place.write(&mut text, "cut", &serde_json::to_vec(&plan.way)?)?;
                file.set_len(0)
                    .and_then(|()| file.rewind())
                    .and_then(|()| file.write_all(&text))
                    .map_err(failed)?;
                (plan, place)
            }
            Err(flaw) => {
                return wrong(format!(
                    "{name} {}. It is left as it is. Name another file.",
                    flaw.in_words(KIND)
                ));
            }
        };
        Ok((Checkpoint { path: path.into(), file, shard, start }, plan))
    }

    /// Passes on what the file has, and then runs the other jobs of the shard. It does a damaged job again, and all after it.
    pub fn run(mut self, plan: &Plan, threads: usize, listener: Listener) -> Result<()> {
        let (jobs, failed) = (self.shard.jobs(plan.jobs()), &Failure::of_file(&self.path));
        let reader = &mut BufReader::new(&self.file);
        reader.seek(SeekFrom::Start(self.start.offset)).map_err(failed)?;
        let (mut end, mut done) = (self.start, 0);
        for &job in &jobs {
            let mut place = end;
            match place.read_job(reader, job, &mut |_| Ok(())) {
                Ok(()) => (end, done) = (place, done + 1),
                Err(Flaw::Io(error)) => return Err(failed(error)),
                Err(_) => break,
            }
        }
        reader.seek(SeekFrom::Start(self.start.offset)).map_err(failed)?;
        jobs[..done].iter().try_for_each(|&job| self.start.read_job(reader, job, listener))?;

        self.file.set_len(end.offset).and_then(|()| self.file.seek(SeekFrom::End(0))).map_err(failed)?;
        let (mut writer, mut synced) = (BufWriter::new(&self.file), Instant::now());
        threads::run(plan, &jobs, done, threads, &mut |event| {
            end.write_event(&mut writer, &event).map_err(failed)?;
            if let Event::Done(_) = event {
                writer.flush().map_err(failed)?;
                if synced.elapsed() > BETWEEN_SYNCS {
                    self.file.sync_data().map_err(failed)?;
                    synced = Instant::now();
                }
            }
            listener(event)
        })
    }
}
