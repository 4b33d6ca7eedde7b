//! `arf`: the Arf explorer in a terminal. docs/terminal.md is its manual.

mod aligning;
mod options;
mod output;
mod progress;

use clap::Parser;

fn main() {
    options::Options::parse();
}
