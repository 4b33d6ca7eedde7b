//! Answers for every genus, one multiplicity at a time. docs/every-genus.md has the method and its proofs.
//!
//! The semigroups of a multiplicity fall into finitely many *cells*, on which most invariants are constant or linear.
//! `reducing` turns a statement into `terms`, by way of `fractions`, and evaluating those splits a cell into `pieces`.
//! Each piece is a `region` of linear inequalities, and `solving` tells whether it has a member.
//!
//! A `finding` needs no more than that, and a `certificate` lets another program repeat it. For `counts` and `forms`,
//! the regions of a `selection` go through `cutting` into cones.

mod fractions;
mod linear;
mod pieces;
mod reducing;
mod region;
mod solving;
mod terms;
