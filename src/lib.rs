//! Arf numerical semigroups: counting, listing, the Arf tree, Hasse diagrams and parametric families.
//!
//! A numerical semigroup is *Arf* when it holds `x + y - z` for all of its elements `x ≥ y ≥ z`. Such a
//! semigroup is determined by its multiplicity [`Sequence`], as in García-Sánchez, Heredia, Karakaş and
//! Rosales, *Parametrizing Arf numerical semigroups*.
//!
//! ```
//! use arf_explorer::{Census, Query, Sequence, Work, notation};
//!
//! let genus_100 = Query::new().genus(100);
//! assert_eq!(Census::of(&genus_100)?.count(&mut Work::silent())?, 40_412);
//!
//! let semigroup = notation::read("<3, 5>")?.semigroup;
//! assert!(!semigroup.is_arf());
//! assert_eq!(Sequence::arf_closure(&semigroup).entries(), [3, 2, 1]);
//! # Ok::<(), arf_explorer::Error>(())
//! ```

pub mod arf;
pub mod census;
mod codes;
mod compat;
#[allow(missing_docs)]
mod curve;
pub mod diagram;
mod error;
mod expression;
pub mod families;
#[doc(hidden)]
pub mod internal;
pub mod invariants;
pub mod limits;
pub mod notation;
mod query;
pub mod report;
pub mod semigroup;
mod text;
#[doc(hidden)]
pub mod wasm;
mod work;

pub use arf::Sequence;
pub use census::{Answer, Census, Job};
pub use codes::FengRao;
#[allow(deprecated)]
pub use compat::Selection;
pub use error::{Error, Result};
pub use expression::{Expression, Value};
pub use query::{Axis, Bound, Query, Question};
pub use semigroup::Semigroup;
pub use work::Work;
