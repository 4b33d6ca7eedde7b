//! The library against the definitions, the paper and GAP.

mod branches;
mod census;
mod codes;
mod compat;
mod curves;
mod definitions;
mod diagrams;
mod downloads;
mod excerpts;
mod expressions;
mod families;
mod forms;
mod gap;
mod history;
mod inspector;
mod invariants;
mod items;
mod jobs;
mod notation;
mod paper;
mod pasted;
mod plain;
mod readings;
mod scans;
mod spellings;
mod transcripts;
