//! A second look at text that the grammar refuses: it may be LaTeX, GAP or prose.

mod bars;
mod names;
mod pattern;
mod pieces;
