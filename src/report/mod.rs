//! Plain data for people and programs: everything that the page shows is assembled here.

mod curve;
mod description;
mod download;
mod families;
pub(crate) mod overview;
mod pictures;
mod relatives;
mod rows;
mod sections;

#[allow(deprecated)]
pub use crate::compat::{Chunk, Column, download, rows};
pub use curve::{Curve, curve};
pub use description::{Description, describe};
pub use download::{Format, ListFile, Stretch};
pub use families::{
    FamilyPage, FamilyQuery, FormulaPage, PaperForm, family_page, formula_page, paper_form_members,
};
pub use overview::{Overview, overview};
pub use pictures::{Pictures, pictures};
pub use relatives::{Irreducibles, TreePlace, ancestors, irreducibles, tree_place};
pub use rows::{Field, Row};
pub use sections::{BlowUps, Closures, KunzReport, blow_ups, closures, kunz_report};

use serde::Serialize;
use tsify::Tsify;

use crate::arf::Sequence;
use crate::notation::{self, Notation};
use crate::semigroup::Semigroup;

/// Lists on the page are cut to this many items.
const SHOWN_ITEMS: usize = 40;

/// A semigroup to link to.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Tsify)]
pub struct Named {
    /// The text that stands for it in a link.
    pub name: String,
    /// What to show.
    pub label: String,
}

impl From<&Semigroup> for Named {
    fn from(semigroup: &Semigroup) -> Self {
        let label = match Sequence::of(semigroup) {
            Some(sequence) => notation::write_arf(&sequence, Notation::Generators, 12),
            None => notation::write(semigroup, Notation::Generators, 12),
        };
        Named { name: notation::name(semigroup), label }
    }
}

impl From<&Sequence> for Named {
    fn from(sequence: &Sequence) -> Self {
        Named::from(&sequence.semigroup())
    }
}
