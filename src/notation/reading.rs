//! The reader's face: a semigroup with how it was read, or a refusal with the readings that it leaves open.

use super::clean::{Clean, clean};
use super::geometry;
use super::meaning::Reader;
use super::syntax::parse;
use super::unreadable;
use crate::curve::Branch;
use crate::error::{Error, Result};
use crate::limits;
use crate::semigroup::Semigroup;

/// More than a few readings to choose from would not be likely ones.
const MOST_ALTERNATIVES: usize = 6;

/// A semigroup, and how the text was understood to give it.
#[derive(Debug, Clone)]
pub struct Reading {
    /// The semigroup meant.
    pub semigroup: Semigroup,
    /// In words: "the generators 3, 5, 7".
    pub how: String,
    /// Other likely readings that give other semigroups, likeliest first.
    pub alternatives: Vec<Reading>,
}

impl Reading {
    pub(super) fn new(semigroup: Semigroup, how: String) -> Self {
        Reading { semigroup, how, alternatives: Vec::new() }
    }

    /// Adds those of `others` that give a new semigroup.
    pub(super) fn with_alternatives(mut self, others: impl IntoIterator<Item = Reading>) -> Self {
        for other in others {
            let is_new =
                self.alternatives.iter().chain([&self]).all(|known| known.semigroup != other.semigroup);
            if is_new && self.alternatives.len() < MOST_ALTERNATIVES {
                self.alternatives.push(Reading::new(other.semigroup, other.how));
            }
        }
        self
    }
}

/// Reads a numerical semigroup from generators, small elements, gaps, Kunz coordinates, an Apéry set, a
/// multiplicity sequence, a closure, a ring, an equation, a branch of a curve or a level of the Garcia–Stichtenoth
/// tower, in plain text, Unicode, LaTeX or the text of a program.
pub fn read(text: &str) -> Result<Reading> {
    read_with_branch(text).map(|(reading, _)| reading)
}

/// Also gives the branch, where the semigroup is that of its values.
pub(crate) fn read_with_branch(text: &str) -> Result<(Reading, Option<Branch>)> {
    read_or_offer(text).map_err(|(error, _)| error)
}

/// Reads a text that must be a branch or a Puiseux characteristic.
pub(crate) fn read_branch(text: &str) -> Result<Branch> {
    geometry::read(text, true).transpose().map_err(|objection| objection.error)?.and_then(|(_, branch)| branch).ok_or_else(|| {
        unreadable(
            "This is no branch. Type polynomials in a parameter, as in (t^4, t^6 + t^7), or a Puiseux characteristic, as in (4; 6, 7).",
        )
    })
}

/// The readings to choose from when `text` is refused.
#[cfg(all(feature = "page", target_arch = "wasm32"))]
pub(crate) fn offers(text: &str) -> Vec<Reading> {
    read_or_offer(text).err().map_or(Vec::new(), |(_, offers)| offers)
}

type OrOffers<T> = std::result::Result<T, (Error, Vec<Reading>)>;

fn read_or_offer(text: &str) -> OrOffers<(Reading, Option<Branch>)> {
    limits::TEXT_BYTES.check(text.len()).map_err(|limit| (limit.into(), Vec::new()))?;
    let objection = match geometry::read(text, false) {
        Some(Ok(read)) => return Ok(read),
        other => other.and_then(|read| read.err()),
    };
    match (read_list(text), objection) {
        (Ok((_, exponents)), Some(objection)) if objection.overrules(exponents) => {
            Err((objection.error, Vec::new()))
        }
        (Ok((mut reading, _)), _) => {
            let others = std::mem::take(&mut reading.alternatives);
            Ok((reading.with_alternatives(geometry::alternative(text).into_iter().chain(others)), None))
        }
        (Err((_, offers)), Some(objection)) if objection.allows_offers() => Err((objection.error, offers)),
        (Err(_), Some(objection)) => Err((objection.error, Vec::new())),
        (Err(refusal), None) => Err(refusal),
    }
}

/// Also tells how many of the numbers were exponents.
fn read_list(text: &str) -> OrOffers<(Reading, usize)> {
    let plain = |error| (error, Vec::new());
    let Clean { text, comments } = clean(text).map_err(plain)?;
    let nodes = parse(&text).map_err(plain)?;
    let mut reader = Reader::default();
    let read = reader.read(&nodes, &comments).map(|reading| (reading, reader.exponents));
    read.map_err(|error| {
        let mut offers = reader.offers.into_iter().filter(|_| !matches!(error, Error::Limit(_)));
        let distinct = offers.next().map_or(Vec::new(), |first| {
            let mut first = first.with_alternatives(offers);
            let others = std::mem::take(&mut first.alternatives);
            [first].into_iter().chain(others).collect()
        });
        (error, distinct)
    })
}
