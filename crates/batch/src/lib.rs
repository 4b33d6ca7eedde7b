//! What the Arf explorer's command line and Python package share. It is no interface for others, and may change in any
//! release.
//!
//! Text from options or a [`link`] gives a [`Selection`]. A [`Request`] is its query with a [`Task`], and a [`Plan`] cuts
//! that into jobs. Each job gives *pieces* of bytes, which are always passed on in the order of the jobs, whether they
//! come from [`threads`], a [`Checkpoint`], a [`shard`] or another machine. [`Totals`] and [`Lines`] make the answer of them.

mod checkpoint;
mod columns;
pub mod describing;
mod failure;
pub mod forms;
pub mod limits;
mod lines;
pub mod link;
mod plan;
mod records;
mod request;
mod selection;
pub mod shard;
mod sorting;
pub mod threads;
mod totals;

pub use checkpoint::Checkpoint;
pub use columns::{Column, Layout};
pub use failure::{Failure, Result};
pub use lines::Lines;
pub use plan::Plan;
pub use request::{Request, Task, Typed};
pub use selection::{KEYS, Selection};
pub use shard::Shard;
pub use totals::{Example, Outcome, Totals};

/// What a run passes on.
pub enum Event<'a> {
    Piece(&'a [u8]),
    /// The job with this number has given all of its pieces.
    Done(usize),
    /// The share of the work that is done. It comes about ten times a second.
    Progress(f64),
}

/// A failure ends the run.
pub type Listener<'a> = &'a mut dyn FnMut(Event) -> Result<()>;
