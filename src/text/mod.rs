//! What the three grammars share: those of lists and of curves in `notation`, and that of `expression`.
//!
//! `spellings` knows how Unicode and LaTeX write each symbol, `scan` takes one number, name or sign from a text, and a
//! `Mistake` says why a grammar stops.

mod mistake;
pub(crate) mod scan;
pub(crate) mod spellings;

pub(crate) use mistake::{Mistake, NEVER_CLOSED, NEVER_OPENED, Parsed, quoted};
