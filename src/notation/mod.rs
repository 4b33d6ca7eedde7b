//! Reading semigroups as people type and paste them, and writing them so that they can be read back.
//!
//! Text passes through `clean` (Unicode, sessions, LaTeX, PDF), `syntax` (brackets, calls and operators) and
//! `meaning` (words, and what the numbers are). `geometry` reads curves, and `reading` chooses between the two.
//! Where both refuse, `excerpt` finds the phrases that are worth another look. What both grammars share with that of
//! expressions is in `text`. A `table` is cut into texts that each have one semigroup.

mod clean;
mod digits;
mod excerpt;
mod geometry;
mod meaning;
pub(crate) mod reading;
mod syntax;
mod table;
mod transcript;
mod write;

#[doc(hidden)]
pub use digits::grouped;
pub use digits::in_full;
pub(crate) use digits::{append_in_full, append_number, ascii};
pub(crate) use reading::read_branch;
pub use reading::{Reading, read};
pub use table::{RefusedRow, TableReading, read_table};
#[doc(hidden)]
pub use table::{read_rows, reading_of_row};
pub use write::{Notation, WHOLE, arf_sequence, list, name, write, write_arf};
#[doc(hidden)]
pub use write::{label, write_steps};

use crate::text::quoted;
use crate::{Error, Result, Sequence};
use write::brief;

/// Reads a semigroup that must be Arf.
pub fn read_arf(text: &str) -> Result<Sequence> {
    let semigroup = read(text)?.semigroup;
    Sequence::of(&semigroup).ok_or_else(|| Error::NotArf(brief(&semigroup)))
}

fn unreadable(message: impl Into<String>) -> Error {
    Error::Unreadable(message.into())
}
