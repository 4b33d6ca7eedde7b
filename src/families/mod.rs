//! The Arf semigroups of one multiplicity as finitely many patterns or forms, and the counts that follow from them.

mod cone;
mod forms;
mod formula;
mod lengths;
mod paper_forms;
mod pattern;
mod series;
#[cfg(all(feature = "page", target_arch = "wasm32"))]
mod statement;

pub use forms::{LinearForm, forms};
pub use formula::{Exception, Formula, Fraction, ResidueClass};
pub(crate) use lengths::ByLength;
pub use paper_forms::{Form, Generator, paper_forms};
pub use pattern::{Family, PatternEntry, Weight, families};
pub(crate) use series::Series;
#[cfg(all(feature = "page", target_arch = "wasm32"))]
pub(crate) use {
    cone::{Cone, cones},
    statement::Statement,
};
