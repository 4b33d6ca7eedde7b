//! `arf`: the Arf explorer in a terminal. docs/terminal.md is its manual.

mod aligning;
mod answers;
mod describe;
mod input;
mod options;
mod output;
mod progress;
mod references;
mod running;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use arf_explorer::Error;
use arf_explorer::limits::CANDIDATES;
use arf_explorer_batch::{Failure, Result, limits, threads};
use clap::{CommandFactory, Parser};
use unicode_width::UnicodeWidthStr;

use options::{Action, Options};
use output::Output;

/// The exit status of anything but an answer. A counterexample has 1.
const TROUBLE: u8 = 2;

fn main() -> ExitCode {
    let options = Options::parse();
    let output = &mut Output::new(options.format);
    let result = perform(options, output).and_then(|()| output.finish());
    output.progress.clear();
    match result {
        // The reader has all that it wants.
        Err(Failure::Io(error)) if error.kind() == ErrorKind::BrokenPipe => output.status.into(),
        Err(failure) => {
            _ = output.write_waiting();
            output.tell(&explained(&failure));
            TROUBLE.into()
        }
        Ok(()) => output.status.into(),
    }
}

fn perform(Options { action, threads, raise, .. }: Options, output: &mut Output) -> Result<()> {
    limits::leave_browser();
    raise.iter().try_for_each(|(name, most)| limits::set(name, *most))?;
    let threads = threads.map_or_else(threads::usual, usize::from);
    match action {
        Action::Count { by, run } => running::ask(run, threads, output, |_, _| input::count(&by)),
        Action::List { columns, sort, limit, run } => {
            let layout = output.layout();
            let result = running::ask(run, threads, output, |selection, link| {
                input::list(selection, link, (&columns, sort.as_deref()), layout, limit)
            });
            match result {
                Err(failure @ Failure::Refused(Error::Limit(own)))
                    if *own == CANDIDATES && limit.is_none() =>
                {
                    Err(Failure::Wrong(format!(
                        "{}\nWith --limit, its first rows may still be found.",
                        explained(&failure)
                    )))
                }
                result => result,
            }
        }
        Action::Test { claim, run } => running::ask(run, threads, output, |_, link| input::test(claim, link)),
        Action::Merge { files } => running::merge(&files, output),
        Action::Describe { semigroup, link, table } => {
            describe::run(&semigroup, link, table, threads, output)
        }
        Action::Forms { of, mut chosen } => {
            chosen.keys.0.extend(of.map(|text| ("multiplicity", text)));
            answers::forms(&input::selection(&chosen, output)?.0.query, output)
        }
        Action::Names => references::names(output),
        Action::Limits => references::limits(output),
        Action::Gap => Ok(output.write_all(include_bytes!("../arf.g"))?),
        Action::Completions { shell } => {
            // The generator would panic at a closed pipe.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Options::command(), "arf", &mut script);
            Ok(output.write_all(&script)?)
        }
    }
}

/// The page's message, with the place of a mistake or the way past a limit.
fn explained(failure: &Failure) -> String {
    match (failure, limits::way_out(failure, |name, most| format!("--raise {name}={most}"))) {
        (Failure::Refused(Error::Expression { expression, position: (start, end), .. }), _) => {
            let line = expression.replace(char::is_control, " ");
            let units = Vec::from_iter(line.encode_utf16());
            let width = |end: u32| String::from_utf16_lossy(&units[..units.len().min(end as usize)]).width();
            let marks = "^".repeat(width(*end).saturating_sub(width(*start)).max(1));
            format!("{failure}\n  {line}\n  {}{marks}", " ".repeat(width(*start)))
        }
        (_, Some(advice)) => format!("{failure}\n{advice}"),
        _ => failure.to_string(),
    }
}
