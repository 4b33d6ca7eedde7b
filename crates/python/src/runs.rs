//! A selection, and a question about it that threads or an executor answer.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use arf_explorer::internal::{FRAME_MEGABYTES, Steps};
use arf_explorer::{Among, Error, Query, Table};
use arf_explorer_batch::link::{self, Link};
use arf_explorer_batch::{
    Column, Event, Failure, Layout, Lines, Plan, Request, Result, Task, Totals, forms, threads,
};
use pyo3::prelude::*;
use serde_json::json;

use crate::calling::{Outcome, interruptibly, locked};
use crate::semigroup::Semigroup;

#[pyclass(frozen, module = "arf_explorer._core")]
pub struct Selection {
    pub query: Query,
    address: Option<String>,
    #[pyo3(get)]
    notes: Vec<String>,
}

#[pymethods]
impl Selection {
    #[new]
    fn new(
        py: Python,
        keys: Vec<(String, String)>,
        link: Option<String>,
        table: Option<Vec<Semigroup>>,
    ) -> Outcome<Self> {
        interruptibly(py, move |_| {
            let link = link.as_deref().map(Link::read).transpose()?;
            let mut own = arf_explorer_batch::Selection::of(link.as_ref(), &keys, table.is_some())?;
            if let Some(rows) = table {
                own.query.among = Among::Table(Table::new(rows.iter().map(|row| row.0.semigroup()))?);
            }
            Ok(Selection {
                notes: own.notes(),
                query: own.query,
                address: link.and_then(|link| link.address),
            })
        })
    }

    #[getter]
    fn is_sorted(&self) -> bool {
        self.query.order.is_some()
    }

    fn usual_columns(&self) -> Vec<String> {
        Column::usual(&self.query.among).iter().map(|column| column.name().into()).collect()
    }

    #[staticmethod]
    fn split(text: &str) -> Vec<&str> {
        Column::split(text)
    }

    fn forms(&self, py: Python) -> Outcome<String> {
        let query = self.query.clone();
        interruptibly(py, move |call| Ok(json!(forms::of(&query, &mut call.work())?).to_string()))
    }

    fn count(&self, py: Python, by: Vec<String>) -> Outcome<Run> {
        self.run(py, Task::count_by(&by)?)
    }

    fn test(&self, py: Python, claim: &str) -> Outcome<Run> {
        self.run(py, Task::test(claim)?)
    }

    fn rows(&self, py: Python, columns: Vec<String>, limit: Option<u64>) -> Outcome<Run> {
        self.run(py, Task::List { columns: Column::read_all(&columns)?, layout: Layout::Jsonl, limit })
    }
}

impl Selection {
    fn run(&self, py: Python, task: Task) -> Outcome<Run> {
        let request = Request::new(self.query.clone(), task);
        let found = Found { lines: Lines::of(&request)?, text: Vec::new(), totals: Totals::default() };
        let plan = interruptibly(py, move |call| Plan::new(request, 1, &mut call.work()))?;
        Ok(Run { plan: plan.into(), found: Arc::new(found.into()), address: self.address.clone() })
    }
}

/// What the pieces so far have given: the lines of a list, or else totals.
struct Found {
    lines: Option<Lines>,
    text: Vec<u8>,
    totals: Totals,
}

impl Found {
    fn add(&mut self, piece: &[u8]) -> Result<()> {
        match &mut self.lines {
            Some(lines) => lines.add(piece, &mut |more| keep(&mut self.text, more)),
            None => self.totals.add(piece),
        }
    }

    fn finish(&mut self) -> Result<Vec<u8>> {
        self.lines.take().map_or(Ok(()), |lines| lines.finish(&mut |more| keep(&mut self.text, more)))?;
        Ok(std::mem::take(&mut self.text))
    }
}

fn keep(text: &mut Vec<u8>, more: &[u8]) -> Result<()> {
    text.extend_from_slice(more);
    FRAME_MEGABYTES.check(text.len().div_ceil(1_000_000)).map_err(Error::from)?;
    Ok(())
}

/// Says whether more pieces are wanted.
fn unless_enough(result: Result<()>) -> Result<bool> {
    if let Err(Failure::Enough) = result { Ok(false) } else { result.map(|()| true) }
}

#[pyclass(frozen, module = "arf_explorer._core")]
pub struct Run {
    plan: Arc<Plan>,
    found: Arc<Mutex<Found>>,
    address: Option<String>,
}

#[pymethods]
impl Run {
    /// Does every job here.
    fn perform(&self, py: Python, threads: Option<usize>) -> Outcome<bool> {
        let (plan, found) = (self.plan.clone(), self.found.clone());
        interruptibly(py, move |call| {
            let (jobs, threads) = (Vec::from_iter(0..plan.jobs()), threads.unwrap_or_else(threads::usual));
            unless_enough(threads::run(&plan, &jobs, 0, threads, &mut |event| match event {
                _ if (call.is_abandoned)() => Err(Failure::Enough),
                Event::Piece(piece) => locked(&found).add(piece),
                _ => Ok(()),
            }))
        })
    }

    #[getter]
    fn jobs(&self) -> usize {
        self.plan.jobs()
    }

    fn packed(&self, py: Python, job: usize) -> Outcome<Vec<u8>> {
        Ok(py.detach(|| self.plan.packed(job))?)
    }

    /// Takes a piece of a job that was done elsewhere.
    fn add(&self, py: Python, piece: &[u8]) -> Outcome<bool> {
        Ok(py.detach(|| unless_enough(locked(&self.found).add(piece)))?)
    }

    fn total(&self) -> u128 {
        locked(&self.found).totals.total()
    }

    /// With whether each expression is a condition.
    fn rows(&self) -> (Vec<(Vec<i64>, u128)>, Vec<bool>) {
        let by = if let Task::Count { by } = &self.plan.request.task { &by[..] } else { &[] };
        (locked(&self.found).totals.rows(by.len()).0, by.iter().map(|axis| axis.0.is_condition()).collect())
    }

    fn outcome(&self) -> String {
        let Task::Test { claim } = &self.plan.request.task else { return String::new() };
        let outcome = std::mem::take(&mut locked(&self.found).totals).outcome();
        let link = outcome
            .counterexample
            .as_ref()
            .map(|least| link::to_semigroup(self.address.as_deref(), &least.name));
        json!([outcome.verdict(), outcome.in_words(claim), link, outcome]).to_string()
    }

    fn lines(&self, py: Python) -> Outcome<Vec<u8>> {
        let found = self.found.clone();
        interruptibly(py, move |_| locked(&found).finish())
    }

    /// For a list of just the elements, without the first so many.
    fn semigroups(&self, py: Python, skipped: usize) -> Outcome<Vec<Semigroup>> {
        let found = self.found.clone();
        interruptibly(py, move |_| {
            let text = locked(&found).finish()?;
            let semigroup = |line: &[u8]| {
                let record: BTreeMap<&str, Vec<u32>> = serde_json::from_slice(line)?;
                let elements = Vec::from_iter(record.into_values().flatten());
                Ok(Steps::new(&Vec::from_iter(elements.windows(2).map(|pair| pair[1] - pair[0]))).into())
            };
            text.split_inclusive(|&byte| byte == b'\n').skip(skipped).map(semigroup).collect()
        })
    }
}
