//! `arf`: the Arf explorer in a terminal. docs/terminal.md is its manual.

mod aligning;
mod answers;
mod input;
mod options;
mod output;
mod progress;
mod running;

use clap::Parser;

/// The exit status of anything but an answer. A counterexample has 1.
const TROUBLE: u8 = 2;

fn main() {
    options::Options::parse();
}
