//! The bar on stderr. indicatif draws it only on a terminal.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

/// A quick answer gets no bar.
const DELAY: Duration = Duration::from_millis(400);
const LENGTH: u64 = 1_000_000_000;

#[derive(Clone)]
pub struct Progress {
    start: Instant,
    bar: Rc<RefCell<Option<ProgressBar>>>,
}

impl Progress {
    pub fn new() -> Self {
        Progress { start: Instant::now(), bar: Rc::default() }
    }

    pub fn show(&self, done: f64) {
        let position = (done * LENGTH as f64) as u64;
        match &mut *self.bar.borrow_mut() {
            Some(bar) => bar.set_position(position.max(bar.position())),
            none if self.start.elapsed() >= DELAY => {
                let style = ProgressStyle::with_template(
                    "{bar:30} {percent:>3}%  {elapsed_precise} so far, about {eta} left",
                );
                let bar = ProgressBar::new(LENGTH).with_style(style.expect("the template is a sound one"));
                // What a checkpoint had done says nothing of the speed.
                none.insert(bar.with_position(position).with_elapsed(self.start.elapsed())).reset_eta();
            }
            None => {}
        }
    }

    pub fn clear(&self) {
        self.bar.take().inspect(|bar| bar.finish_and_clear());
    }

    /// Takes the bar off the screen while `write` uses that.
    pub fn aside<T>(&self, write: impl FnOnce() -> T) -> T {
        match &*self.bar.borrow() {
            Some(bar) => bar.suspend(write),
            None => write(),
        }
    }
}
