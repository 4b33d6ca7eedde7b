//! Runs jobs on threads, and passes their pieces on in order.
//!
//! Each thread takes the next job. The pieces of later jobs wait for their turn, and a thread pauses while too many do,
//! so memory stays flat behind a slow reader. A job that fails stops only those after it. The failure that is reported
//! is therefore the first, with any number of threads.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU32, AtomicUsize};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use arf_explorer::Work;

use crate::failure::{Result, wrong};
use crate::plan::Kept;
use crate::{Event, Listener, Plan};

const WAITING_BYTES_PER_THREAD: usize = 8_000_000;
const SHORT_PIECE: usize = 4_000;
const BETWEEN_REPORTS: Duration = Duration::from_millis(100);
/// Progress is counted in so many parts of a job.
const WHOLE: u32 = 10_000;

/// One for each core that this process may use.
pub fn usual() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

#[derive(Default)]
struct Slot {
    pieces: Vec<Vec<u8>>,
    end: Option<Result<()>>,
}

struct Queue {
    /// One for each job to run.
    slots: Vec<Slot>,
    /// The slot whose turn it is.
    head: usize,
    waiting_bytes: usize,
    /// Pieces that have been passed on and emptied. New memory would take a third of the time of a list.
    spare: Vec<Vec<u8>>,
}

struct Run<'a> {
    plan: &'a Plan,
    jobs: &'a [usize],
    queue: Mutex<Queue>,
    has_news: Condvar,
    has_room: Condvar,
    most_waiting: usize,
    /// The places in `jobs` of the next to start, and of the first that is no longer wanted.
    next: AtomicUsize,
    end: AtomicUsize,
    progress: Vec<AtomicU32>,
}

/// Runs those of `jobs` that follow the first `done`.
pub fn run(plan: &Plan, jobs: &[usize], done: usize, threads: usize, listener: Listener) -> Result<()> {
    let threads = threads.max(1).min(plan.most_at_once()).min(jobs.len() - done);
    let slots = jobs.iter().map(|_| Slot::default()).collect();
    let run = &Run {
        plan,
        jobs,
        queue: Mutex::new(Queue { slots, head: done, waiting_bytes: 0, spare: Vec::new() }),
        has_news: Condvar::new(),
        has_room: Condvar::new(),
        most_waiting: threads * WAITING_BYTES_PER_THREAD,
        next: done.into(),
        end: jobs.len().into(),
        progress: (0..jobs.len()).map(|place| if place < done { WHOLE } else { 0 }.into()).collect(),
    };
    std::thread::scope(|scope| {
        let start = |_| std::thread::Builder::new().spawn_scoped(scope, || run.work()).map(drop);
        let result = (0..threads).try_for_each(start).map_err(Into::into).and_then(|()| run.listen(listener));
        run.stop_from(0);
        result
    })
}

impl Run<'_> {
    fn queue(&self) -> MutexGuard<'_, Queue> {
        self.queue.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn stop_from(&self, place: usize) {
        let _held = self.queue();
        self.end.fetch_min(place, Relaxed);
        self.has_room.notify_all();
    }

    fn work(&self) {
        let kept = &mut Kept::default();
        while let place = self.next.fetch_add(1, Relaxed)
            && place < self.end.load(Relaxed)
        {
            let is_unwanted = || place >= self.end.load(Relaxed);
            let mut note =
                |fraction| self.progress[place].store((fraction * f64::from(WHOLE)) as u32, Relaxed);
            let work = &mut Work::reporting(&mut note).stopping_when(&is_unwanted);
            let give = &mut |piece: &mut Vec<u8>| self.give(place, piece);
            // Otherwise the listener would wait for this job for ever.
            let end =
                catch_unwind(AssertUnwindSafe(|| self.plan.perform(self.jobs[place], kept, work, give)))
                    .unwrap_or_else(|_| wrong("A job has crashed, which is a fault of the explorer."));
            if end.is_err() {
                self.stop_from(place + 1);
            }
            self.progress[place].store(WHOLE, Relaxed);
            self.queue().slots[place].end = Some(end);
            self.has_news.notify_one();
        }
    }

    /// Says whether the job is still wanted.
    fn give(&self, place: usize, piece: &mut Vec<u8>) -> bool {
        let is_wanted = || place < self.end.load(Relaxed);
        // The job whose turn it is must never wait for room that later ones have taken.
        let must_wait = |queue: &mut Queue| {
            let is_awaited = queue.head == place && queue.slots[place].pieces.is_empty();
            is_wanted() && queue.waiting_bytes > self.most_waiting && !is_awaited
        };
        let mut queue =
            self.has_room.wait_while(self.queue(), must_wait).unwrap_or_else(PoisonError::into_inner);
        // A short piece is copied, as many may have to wait.
        let piece = match piece.len() {
            ..SHORT_PIECE => piece.split_off(0),
            _ => std::mem::replace(
                piece,
                queue.spare.pop().unwrap_or_else(|| Vec::with_capacity(piece.capacity())),
            ),
        };
        queue.waiting_bytes += piece.capacity();
        queue.slots[place].pieces.push(piece);
        if queue.head == place {
            self.has_news.notify_one();
        }
        is_wanted()
    }

    fn listen(&self, listener: Listener) -> Result<()> {
        let mut reported = Instant::now();
        loop {
            let has_none = |Queue { slots, head, .. }: &mut Queue| {
                slots.get(*head).is_some_and(|slot| slot.pieces.is_empty() && slot.end.is_none())
            };
            let waited = self.has_news.wait_timeout_while(self.queue(), BETWEEN_REPORTS, has_none);
            let mut queue = waited.unwrap_or_else(PoisonError::into_inner).0;
            let place = queue.head;
            let Some(Slot { pieces, end }) = queue.slots.get_mut(place).map(std::mem::take) else {
                return Ok(());
            };
            queue.head += usize::from(end.is_some());
            queue.waiting_bytes -= pieces.iter().map(Vec::capacity).sum::<usize>();
            drop(queue);
            self.has_room.notify_all();
            for mut piece in pieces {
                listener(Event::Piece(&piece))?;
                if piece.len() >= SHORT_PIECE {
                    piece.clear();
                    self.queue().spare.push(piece);
                }
            }
            if end.transpose()?.is_some() {
                listener(Event::Done(self.jobs[place]))?;
            }
            if reported.elapsed() >= BETWEEN_REPORTS {
                reported = Instant::now();
                listener(Event::Progress(self.share_done()))?;
            }
        }
    }

    fn share_done(&self) -> f64 {
        let sizes = self.jobs.iter().map(|&job| self.plan.size(job));
        let done = sizes.clone().zip(&self.progress).map(|(size, part)| size * f64::from(part.load(Relaxed)));
        done.sum::<f64>() / sizes.sum::<f64>() / f64::from(WHOLE)
    }
}
