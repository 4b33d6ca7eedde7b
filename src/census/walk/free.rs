//! The walk below a prefix that has met every lower bound. There each sequence is a candidate, and so is each of its
//! prefixes, so no branch can be dead and no [`Tail`] is needed. It also serves a little short of a lower bound, where
//! passing through the sequences that do not reach it is quicker than avoiding them.
//!
//! Consecutive elements `s < t` force `2t - s`, and the next entry may reach at most the nearest forced number. One
//! array counts what forces each number, and an entry is taken back by undoing its one mark.

use num_integer::Integer;

use super::{Path, Tail};
use crate::arf::Required;

#[derive(Default)]
pub(super) struct FreeWalk {
    /// One for the prefix, and one for each entry after it that has been opened.
    frames: Vec<Frame>,
    /// By the distance from the prefix's conductor.
    forced: Vec<u8>,
    /// What the prefix forces.
    required: Required,
    /// The prefix's conductor, and the least and the greatest genus and conductor of a candidate.
    start: u32,
    least: (u32, u32),
    most: (u32, u32),
    /// The last entries of the path that are this walk's and have no frame.
    unframed: usize,
    /// The 2s that are still to be appended to those.
    twos: u32,
}

#[derive(Clone, Copy)]
struct Frame {
    /// The entries still to try.
    next: u32,
    last: u32,
    /// The distance to the nearest forced number.
    nearest: u32,
    /// The gcd of the entries if the semigroup must be saturated, and else 0.
    divisor: u32,
}

impl FreeWalk {
    /// Starts below `path`, whose tail is free or nearly so, and allows entries up to `last`.
    pub fn start(&mut self, path: &Path, tail: &Tail, last: u32) {
        let room = tail.largest_conductor();
        (self.start, self.most) =
            (path.conductor, (path.genus() + tail.largest_genus(), path.conductor + room));
        self.least = (path.genus() + tail.genus.low, path.conductor + tail.conductor.low);
        // The last walk has undone its own marks.
        self.required.numbers().iter().for_each(|&number| self.forced[number as usize] = 0);
        self.forced.resize(self.forced.len().max(2 * room as usize + 2), 0);
        self.required = tail.required.clone();
        self.required.forget_from(room + 1);
        self.required.numbers().iter().for_each(|&number| self.forced[number as usize] = 1);
        let divisor = tail.required.divisor().unwrap_or(0);
        self.frames.push(Frame { next: 2, last, nearest: tail.required.least(), divisor });
    }

    /// Moves the path to the next sequence that is not below an unopened one. Gives the frame that would open it.
    #[inline(always)]
    pub fn advance(&mut self, path: &mut Path) -> Option<Opening> {
        if self.unframed > 0 {
            path.pop_run(std::mem::take(&mut self.unframed));
        }
        loop {
            let frame = self.frames.last_mut()?;
            if frame.next <= frame.last {
                let (entry, parent) = (frame.next, *frame);
                frame.next += 1;
                path.push(entry);
                self.unframed = 1;
                return Some(Opening(self.frame_after(entry, parent, path)));
            }
            self.frames.pop();
            if !self.frames.is_empty() {
                let reached = path.conductor - self.start;
                self.forced[(reached + path.pop()) as usize] -= 1;
            }
        }
    }

    #[inline(always)]
    fn frame_after(&self, entry: u32, parent: Frame, path: &Path) -> Frame {
        let room = (self.most.0 - path.genus() + 1).min(self.most.1 - path.conductor);
        let mut divisor = parent.divisor;
        let nearest = if room < 2 {
            1
        } else if divisor > 0 {
            divisor = if entry == divisor { divisor } else { entry.gcd(&divisor) };
            self.nearest_within(divisor, path)
        } else if entry < parent.nearest {
            entry.min(parent.nearest - entry)
        } else {
            self.nearest_within(entry, path)
        };
        Frame { next: 2, last: nearest.min(room), nearest, divisor }
    }

    #[inline(always)]
    fn nearest_within(&self, most: u32, path: &Path) -> u32 {
        let ahead = &self.forced[(path.conductor - self.start) as usize..];
        (1..most)
            .find(|&distance| ahead.get(distance as usize).is_some_and(|&marks| marks > 0))
            .unwrap_or(most)
    }

    /// Has the walk go below the sequence that it is at.
    #[inline(always)]
    pub fn open(&mut self, Opening(frame): Opening, path: &Path) {
        self.forced[(path.conductor - self.start + path.steps[path.steps.len() - 1]) as usize] += 1;
        self.frames.push(frame);
        self.unframed = 0;
    }

    /// Only 2s follow a 2, and four in five sequences end in one. So such a run gets no frames and no marks. It goes on
    /// until it would pass a forced number.
    #[inline(always)]
    pub fn open_twos(&mut self, path: &Path) {
        let room = (self.most.0 - path.genus()).min((self.most.1 - path.conductor) / 2);
        let ahead = &self.forced[(path.conductor - self.start) as usize..];
        self.twos = (1..room).find(|&twos| ahead[2 * twos as usize + 1] > 0).unwrap_or(room);
    }

    /// Whether the path has yet to reach a lower bound.
    #[inline(always)]
    pub fn falls_short(&self, path: &Path) -> bool {
        path.genus() < self.least.0 || path.conductor < self.least.1
    }

    /// Moves a path that falls short to the first candidate in its run of 2s. With none there, it drops the run.
    #[inline(always)]
    pub fn jump_twos(&mut self, path: &mut Path) -> bool {
        let lacking = self
            .least
            .0
            .saturating_sub(path.genus())
            .max(self.least.1.saturating_sub(path.conductor).div_ceil(2));
        let Some(left) = std::mem::take(&mut self.twos).checked_sub(lacking) else { return false };
        (self.twos, self.unframed) = (left, self.unframed + lacking as usize);
        path.extend(2, lacking);
        true
    }

    /// Moves the path on within such a run, if it can.
    #[inline(always)]
    pub fn append_two(&mut self, path: &mut Path) -> bool {
        let may_append = self.twos > 0;
        if may_append {
            (self.twos, self.unframed) = (self.twos - 1, self.unframed + 1);
            path.push(2);
        }
        may_append
    }

    pub fn stop(&mut self) {
        self.frames.clear();
        (self.unframed, self.twos) = (0, 0);
    }
}

/// The way below one sequence.
#[derive(Clone, Copy)]
pub(super) struct Opening(Frame);

impl Opening {
    /// The largest entry that may follow. Below 2, none may.
    pub fn last(self) -> u32 {
        self.0.last
    }
}
