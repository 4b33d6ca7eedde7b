//! Arf semigroups as multiplicity sequences: closures, the Arf tree and the inclusion order.

mod closure;
mod inclusion;
mod offspring;
mod required;
#[allow(missing_docs)]
pub(crate) mod rounds;
mod sequence;
pub(crate) mod steps;
mod tree;

pub(crate) use closure::characters_of_closure;
pub(crate) use offspring::Offspring;
pub(crate) use required::Required;
pub use sequence::Sequence;
pub use tree::Branch;
