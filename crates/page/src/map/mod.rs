//! Both diagrams as maps: the part that a window can resolve, with exact counts for the rest.
//!
//! A node's place is its genus and one coordinate *across*, in which neighbours are about 1 apart. The page scales the
//! two freely.

pub(crate) mod facts;
pub(crate) mod hasse;
mod layers;
pub(crate) mod shown;
pub(crate) mod slice;
#[cfg(test)]
mod tests;
mod tree;
mod tree_slice;
