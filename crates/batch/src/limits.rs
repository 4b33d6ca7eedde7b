//! The limits of this process, by name.

use arf_explorer::Error;
use arf_explorer::internal::{RAISABLE, Raisable};
use arf_explorer::notation::grouped;

use crate::failure::{Failure, Result, quoted, wrong};

/// Lifts every limit from the page's value to the usual one outside a browser.
pub fn leave_browser() {
    RAISABLE.iter().for_each(|own| own.set(own.usual));
}

/// Each limit that can be raised, with its present value.
pub fn in_force() -> Vec<(&'static str, u64)> {
    RAISABLE.iter().map(|own| (own.limit.name, own.limit.in_force())).collect()
}

/// Takes a name in any case, and a value from the page's to the ceiling.
pub fn set(name: &str, most: u64) -> Result<()> {
    let is_named = |own: &&Raisable| own.limit.name.eq_ignore_ascii_case(&name.trim().replace('-', "_"));
    let Some(own) = RAISABLE.iter().find(is_named) else {
        let names = Vec::from_iter(RAISABLE.iter().map(|own| own.limit.name)).join(", ");
        return wrong(format!("{} is no limit that can be raised. Those are {names}.", quoted(name)));
    };
    if !(own.limit.most.into()..=own.ceiling).contains(&most) {
        let (least, greatest) = (grouped(own.limit.most), grouped(own.ceiling));
        return wrong(format!("{} must be from {least} to {greatest}.", own.limit.name));
    }
    own.set(most);
    Ok(())
}

/// How to allow more, if a limit has refused and can be raised. `setting` writes what sets a limit to a value.
pub fn way_out(failure: &Failure, setting: impl Fn(&str, u64) -> String) -> Option<String> {
    let Failure::Refused(Error::Limit(limit)) = failure else { return None };
    let own = RAISABLE.iter().find(|own| own.limit == *limit && limit.in_force() < own.ceiling)?;
    Some(format!("{} lifts that limit as far as it goes.", setting(limit.name, own.ceiling)))
}
