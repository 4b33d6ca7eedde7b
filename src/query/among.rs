//! The semigroups that a query chooses from.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::steps::TreeKind;
use crate::{Error, Result, Semigroup, limits};

/// The semigroups that a [`Query`](crate::Query) chooses from.
///
/// ```
/// use arf_explorer::{Among, Census, Query, Work};
///
/// let count = |among| Census::of(&Query::new().among(among).frobenius(35))?.count(&mut Work::silent());
/// assert_eq!([count(Among::All)?, count(Among::Med)?, count(Among::Arf)?], [292_081, 8_959, 440]);
/// # Ok::<(), arf_explorer::Error>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Among {
    /// The Arf semigroups.
    #[default]
    Arf,
    /// Those of maximal embedding dimension.
    Med,
    /// All numerical semigroups.
    All,
    /// Some given ones, in their own order and with their repeats.
    Table(Table),
}

impl Among {
    /// The least tree that holds them.
    #[doc(hidden)]
    pub fn tree(&self) -> TreeKind {
        match self {
            Among::Arf => TreeKind::Arf,
            Among::Med => TreeKind::Med,
            Among::All | Among::Table(_) => TreeKind::All,
        }
    }

    /// The name of an invariant that is the same on each of them, and that has bounds and quick counts.
    pub(crate) fn simplest<'a>(&self, name: &'a str) -> &'a str {
        if name == "embeddingDimension" && matches!(self, Among::Arf | Among::Med) {
            "multiplicity"
        } else {
            name
        }
    }

    /// Refuses any choice but Arf, for what only Arf semigroups have.
    pub(crate) fn require_arf(&self, expected: &'static str) -> Result<()> {
        let found = match self {
            Among::Arf => return Ok(()),
            Among::Med => "“med”",
            Among::All => "“all”",
            Among::Table(_) => "a table",
        };
        Err(Error::malformed("among", expected, found))
    }
}

/// A list of numerical semigroups. A clone shares its rows.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Table {
    /// The minimal generators of each.
    pub(crate) rows: Arc<Vec<Vec<u32>>>,
    /// The least and the greatest genus, conductor and multiplicity.
    pub(crate) ends: [(u32, u32); 3],
}

impl Table {
    /// Refuses more rows than the [limit](limits::PASTED_ROWS).
    pub fn new(semigroups: impl IntoIterator<Item = Semigroup>) -> Result<Self> {
        let (mut rows, mut ends) = (Vec::new(), [(u32::MAX, 0); 3]);
        for semigroup in semigroups {
            limits::PASTED_ROWS.check(rows.len() + 1)?;
            let values = [semigroup.genus(), semigroup.conductor(), semigroup.multiplicity()];
            for ((least, greatest), value) in ends.iter_mut().zip(values) {
                (*least, *greatest) = (value.min(*least), value.max(*greatest));
            }
            rows.push(semigroup.generators().to_vec());
        }
        Ok(Table { rows: rows.into(), ends })
    }
}
