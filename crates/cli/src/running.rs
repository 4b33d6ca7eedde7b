//! The commands that run jobs, and the one that merges them.

use std::path::PathBuf;

use arf_explorer::Work;
use arf_explorer_batch::link::Link;
use arf_explorer_batch::shard::{self, Shards};
use arf_explorer_batch::{
    Checkpoint, Event, Failure, Lines, Listener, Plan, Request, Result, Selection, Shard, Task, Totals,
    threads,
};

use crate::options::Run;
use crate::output::Output;
use crate::{answers, input};

pub fn ask(
    run: Run,
    threads: usize,
    output: &mut Output,
    task: impl FnOnce(&mut Selection, Option<&Link>) -> Result<Task>,
) -> Result<()> {
    if run.shard.is_some() && output.is_terminal {
        return Err(Failure::Wrong("A shard is for “arf merge”. Send it to a file, as with: > part1".into()));
    }
    let (mut selection, link) = input::selection(&run.chosen, output)?;
    let task = task(&mut selection, link.as_ref())?;
    let (request, shard) = (Request::new(selection.query, task), run.shard.unwrap_or(Shard::WHOLE));
    let progress = output.progress.clone();
    let make_plan =
        |request| Plan::new(request, shard.count, &mut Work::reporting(&mut |done| progress.show(done)));
    let (checkpoint, plan) = match &run.checkpoint {
        Some(path) => {
            Checkpoint::open(path, request, shard, make_plan).map(|(own, plan)| (Some(own), plan))?
        }
        None => (None, make_plan(request)?),
    };
    progress.clear();
    let perform = |listener: Listener| {
        let listener = &mut |event: Event| {
            if let Event::Progress(done) = event {
                progress.show(done);
            }
            listener(event)
        };
        match checkpoint {
            Some(checkpoint) => checkpoint.run(&plan, threads, listener),
            None => threads::run(&plan, &shard.jobs(plan.jobs()), 0, threads, listener),
        }
    };
    if run.shard.is_some() {
        shard::write(&plan, shard, output, perform)
    } else {
        answer(&plan.request, output, perform)
    }
}

pub fn merge(files: &[PathBuf], output: &mut Output) -> Result<()> {
    let mut shards = Shards::open(files)?;
    let request = shards.request().clone();
    if let (Task::List { layout, .. }, Some(asked)) = (&request.task, output.asked)
        && *layout != asked
    {
        let (own, asked) = (layout.name(), asked.name());
        return Err(Failure::Wrong(format!(
            "These shards hold a list as {own}. For {asked}, make them with --format {asked}."
        )));
    }
    answer(&request, output, |listener| shards.replay(listener))
}

/// Writes the answer, from the events that `perform` gives its listener.
fn answer(
    request: &Request,
    output: &mut Output,
    perform: impl FnOnce(Listener) -> Result<()>,
) -> Result<()> {
    if let (Some(mut lines), Task::List { layout, .. }) = (Lines::of(request)?, &request.task) {
        output.start_lines(*layout, &lines.header);
        let result = perform(&mut |event| match event {
            Event::Piece(piece) => lines.add(piece, &mut |text| output.lines(text)),
            Event::Progress(_) => output.keep_up(),
            Event::Done(_) => Ok(()),
        });
        return match result {
            Ok(()) | Err(Failure::Enough) => lines.finish(&mut |text| output.lines(text)),
            failure => failure,
        };
    }
    let mut totals = Totals::default();
    perform(&mut |event| if let Event::Piece(piece) = event { totals.add(piece) } else { Ok(()) })?;
    output.progress.clear();
    match &request.task {
        Task::Test { claim } => answers::verdict(claim, totals.outcome(), output),
        Task::Count { by } => answers::counts(by, &totals, output),
        Task::List { .. } => Ok(()),
    }
}
