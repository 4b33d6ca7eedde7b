//! `arf`: the Arf explorer in a terminal. docs/terminal.md is its manual.

mod options;

use clap::Parser;

fn main() {
    options::Options::parse();
}
