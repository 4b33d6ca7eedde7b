//! Arf numerical semigroups: counting, listing, the Arf tree, Hasse diagrams and parametric families.
//!
//! A numerical semigroup is *Arf* when it holds `x + y - z` for all of its elements `x ≥ y ≥ z`. Such a
//! semigroup is determined by its multiplicity [`Sequence`], as in García-Sánchez, Heredia, Karakaş and
//! Rosales, *Parametrizing Arf numerical semigroups*.
//!
//! # Asking about many semigroups
//!
//! A [`Query`] says which semigroups are meant, and in which order. Its [`Census`] counts and lists them, and answers
//! any [`Question`] about them. Each long call takes a [`Work`], which can report progress and stop the call.
//!
//! ```
//! use arf_explorer::{Census, Query, Question, Work};
//!
//! let work = &mut Work::silent();
//! assert_eq!(Census::of(&Query::new().genus(100))?.count(work)?, 40_412);
//!
//! let query = Query::new().genus(0..=30).condition("plane")?.order("-multiplicity")?;
//! let mut census = Census::of(&query)?;
//! assert_eq!(census.count(work)?, 1_037);
//! assert_eq!(census.list(0, 1, work)?[0].entries(), [31, 1]);
//!
//! let by_depth = census.ask(&Question::count_by(&["depth"])?, work)?;
//! assert_eq!(by_depth.counts_along(0)?[..2], [(0, 1), (1, 30)]);
//! # Ok::<(), arf_explorer::Error>(())
//! ```
//!
//! # Using every core
//!
//! A question splits into [`Job`]s, and their [`Answer`]s merge in any order. Both are plain data that serde can store
//! or send, so the jobs may run on threads or on other machines. The explorer's page gives them to its workers.
//!
//! ```
//! use arf_explorer::{Answer, Census, Query, Question, Result, Work};
//!
//! let mut census = Census::of(&Query::new().genus(0..=80).condition("perfect")?)?;
//! let jobs = census.jobs(&Question::count_by(&["genus"])?, &mut Work::silent())?;
//!
//! let threads: Vec<_> = jobs.into_iter().map(|job| std::thread::spawn(move || job.run(&mut Work::silent()))).collect();
//! let answers = threads.into_iter().map(|thread| thread.join().unwrap()).collect::<Result<Vec<_>>>()?;
//!
//! let answer = Answer::merge(answers)?;
//! assert!(answer.is_complete());
//! assert_eq!(answer.total(), census.count(&mut Work::silent())?);
//! # Ok::<(), arf_explorer::Error>(())
//! ```
//!
//! # Asking about every genus
//!
//! Under a bound on the multiplicity, [`decide`] proves a claim or finds its least counterexample, and
//! [`report::forms_where`] describes all the semigroups that meet a condition.
//!
//! # Asking about one
//!
//! [`notation::read`] takes a semigroup as people write it, whether or not it is Arf.
//!
//! ```
//! use arf_explorer::{Sequence, notation};
//!
//! let semigroup = notation::read("<3, 5>")?.semigroup;
//! assert!(!semigroup.is_arf());
//! assert_eq!(Sequence::arf_closure(&semigroup).entries(), [3, 2, 1]);
//! # Ok::<(), arf_explorer::Error>(())
//! ```
//!
//! [`diagram`] draws the members of a census as a tree or by inclusion, [`report`] writes them as rows and files, and
//! [`families`] describes all those of one multiplicity. An [`Expression`] is made of the [`invariants`].

pub mod arf;
#[allow(missing_docs)]
mod cells;
pub mod census;
mod codes;
mod compat;
#[allow(missing_docs)]
mod curve;
mod decision;
pub mod diagram;
mod error;
mod expression;
mod factoring;
pub mod families;
#[doc(hidden)]
pub mod internal;
pub mod invariants;
pub mod limits;
pub mod notation;
mod query;
pub mod report;
pub mod semigroup;
#[allow(missing_docs)]
mod steps;
mod text;
#[doc(hidden)]
pub mod wasm;
mod work;

pub use arf::Sequence;
pub use census::{Answer, Census, Job};
pub use codes::FengRao;
#[allow(deprecated)]
pub use compat::Selection;
pub use decision::{Decision, Verdict, decide};
pub use error::{Error, Result};
pub use expression::{Expression, Value};
pub use factoring::Presentation;
pub use query::{Among, Axis, Bound, Query, Question, Table};
pub use semigroup::Semigroup;
pub use work::Work;
