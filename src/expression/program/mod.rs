//! An expression compiled for a search, which evaluates it millions of times.

mod code;
mod word;
