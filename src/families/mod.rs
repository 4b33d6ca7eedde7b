//! The Arf semigroups of one multiplicity as finitely many patterns or forms, and the counts that follow from them.

#[allow(missing_docs)]
pub(crate) mod cone;
mod formula;
mod lengths;
mod paper_forms;
mod pattern;
mod runs;
pub(crate) mod series;

pub use cone::{LinearForm, forms};
pub use formula::{Exception, Formula, Fraction, ResidueClass};
pub(crate) use lengths::ByLength;
pub use paper_forms::{Form, Generator, paper_forms};
pub use pattern::{Family, PatternEntry, Weight, families};
pub(crate) use runs::Runs;
pub(crate) use series::Series;
