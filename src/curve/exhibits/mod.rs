//! What the page shows of a branch beyond its invariants. Only the page uses this.

mod enriques;
mod resolution;
#[cfg(test)]
mod tests;
mod trace;

#[cfg(target_arch = "wasm32")]
pub(crate) use {
    enriques::{NearPoint, enriques},
    resolution::Resolution,
    trace::Trace,
};
