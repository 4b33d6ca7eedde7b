//! What to offer in place of a Hasse diagram that is past its limit.

use arf_explorer::Result;
use arf_explorer::Work;
use arf_explorer::diagram::Part;
use arf_explorer::internal::largest_part;
use arf_explorer::report::Named;
use arf_explorer::{Census, Query};
use serde::Serialize;
use tsify::Tsify;

/// A diagram of up to this many nodes opens with all of its covers and many names.
const READABLE_NODES: usize = 300;

/// A part of a selection that can be read.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct ReadablePart {
    /// The widest narrower bound that leaves few nodes.
    pub part: Option<Part>,
    /// The first member, whose neighbours can be drawn where no bound helps.
    pub first: Option<Named>,
}

pub(crate) fn readable_part(query: &Query) -> Result<ReadablePart> {
    let is_readable = |census: &mut Census| {
        let mut work = Work::silent();
        let members: Result<Vec<_>> = census.members(&mut work).take(READABLE_NODES + 1).collect();
        members.is_ok_and(|members| members.len() <= READABLE_NODES)
    };
    let mut census = Census::of(query)?;
    // Where covers skip layers, a node's neighbours need the whole diagram.
    let first =
        if census.skips_layers() { None } else { census.members(&mut Work::silent()).next().transpose()? };
    Ok(ReadablePart { part: largest_part(query, &is_readable)?, first: first.as_ref().map(Named::from) })
}
